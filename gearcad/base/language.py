"""Translation. English text is the key; each JSON file in `locale/<language>/` holds one kind of text."""

import json
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

from gearcad.base.messages import Message

LANGUAGES = ("en", "ru")


@cache
def catalogue(lang: str) -> dict[str, str]:
    words: dict[str, str] = {}
    for path in sorted((Path(__file__).parent.parent / "locale" / lang).glob("*.json")):
        words.update(json.loads(path.read_text(encoding="utf-8")))
    return words


def translate(text: str, lang: str) -> str:
    """`text` in `lang`, or as it is where the catalogue lacks it. Users' own text must not be passed."""
    if lang == "en":
        return str(text)
    if not isinstance(text, Message):
        return catalogue(lang).get(text, text)
    template = catalogue(lang).get(text.template, text.template)
    values = {
        name: translate(value, lang) if isinstance(value, Message) else value
        for name, value in text.values.items()
    }
    return _DecimalComma().format(template, **values) if values else template


class _DecimalComma(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = super().format_field(value, format_spec)
        return text.replace(".", ",") if isinstance(value, float) else text
