"""The workbench's icons, and its words in FreeCAD's language."""

from pathlib import Path
from typing import Any

import FreeCAD as App

from gearcad.base.language import translate
from gearcad.base.messages import Message

_ICONS = Path(__file__).parent / "icons"


def icon(name: str) -> str:
    """A part that has no icon of its own yet takes the workbench's."""
    own = _ICONS / f"{name}.svg"
    return str(own if own.exists() else _ICONS / "workbench.svg")


def language() -> str:
    if App.GuiUp:
        import FreeCADGui as Gui

        name = Gui.getLocale()
    else:
        name = App.ParamGet("User parameter:BaseApp/Preferences/General").GetString("Language")
    return "ru" if name == "Russian" else "en"


def tr(text: str, /, **values: Any) -> str:
    return translate(Message(text, **values) if values else text, language())
