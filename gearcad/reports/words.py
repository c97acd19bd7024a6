"""Text and numbers in the reader's language."""

from dataclasses import dataclass
from typing import Any

from gearcad.base.language import translate
from gearcad.base.messages import Message


@dataclass(frozen=True)
class Words:
    lang: str

    def __call__(self, template: str, /, **values: Any) -> str:
        return translate(Message(template, **values) if values else template, self.lang)

    def number(self, value: float, decimals: int = 4) -> str:
        text = f"{value:z.{decimals}f}" if abs(value) < 1e8 else f"{value:.3g}"
        text = text.rstrip("0").rstrip(".") if "." in text and "e" not in text else text
        return text.replace(".", ",") if self.lang == "ru" else text

    def unit(self, unit: str) -> str:
        return {"deg": "°", "module": "", "%": "%", "": ""}.get(unit, self(unit))

    def value(self, value: Any, unit: str = "") -> str:
        """Any result as a cell. Only a Message is translated: other text is the user's own."""
        if value is None:
            return "–"
        if isinstance(value, bool):
            return self("yes") if value else self("no")
        if isinstance(value, int | float):
            return self.number(value, {"µm": 1, "%": 2}.get(unit, 4))
        if isinstance(value, tuple):
            return " / ".join(self.value(item, unit) for item in value)
        return self(value) if isinstance(value, Message) else str(value)
