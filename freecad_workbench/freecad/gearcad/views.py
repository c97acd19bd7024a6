"""The view provider. Documents record this module and its class by name: never move or rename them."""

from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from freecad.gearcad.look import icon, tr
from freecad.gearcad.stateless import Stateless

_DEFAULT_EDIT = 0


class View(Stateless):
    _kind = "workbench"

    def __init__(self, view: Any) -> None:
        view.Proxy = self
        self.attach(view)

    def attach(self, view: Any) -> None:
        self._kind = getattr(view.Object, "gearcad_kind", self._kind)

    def getIcon(self) -> str:
        return icon(self._kind)

    def doubleClicked(self, view: Any) -> bool:
        if not Gui.Control.activeDialog():
            edit(view.Object)
        return True

    def setEdit(self, view: Any, mode: int = _DEFAULT_EDIT) -> bool | None:
        """None leaves other modes, such as Transform, to FreeCAD."""
        from freecad.gearcad.panel import Panel

        if mode != _DEFAULT_EDIT:
            return None
        if not App.getActiveTransaction():
            App.setActiveTransaction(tr("Edit {name}", name=view.Object.Label), True)
        self.panel = Panel(view.Object)
        Gui.Control.showDialog(self.panel)
        return True

    def unsetEdit(self, view: Any, mode: int = _DEFAULT_EDIT) -> bool | None:
        if mode != _DEFAULT_EDIT:
            return None
        self.panel.stop()
        Gui.Control.closeDialog()
        return True


def edit(obj: Any) -> None:
    Gui.getDocument(obj.Document.Name).setEdit(obj, _DEFAULT_EDIT)
