"""Errors and warnings that keep their template, so that they can be shown in another language."""

from typing import Any


class Message(str):
    """English text that remembers the template and the values it was made from."""

    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> "Message":
        message = super().__new__(cls, template.format(**values) if values else template)
        message.template, message.values = template, values
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.values


class GearcadError(ValueError):
    """Input that no part can be made from. `parameter` names the keyword at fault, where there is one."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.message = template if isinstance(template, Message) else Message(template, **values)
        self.parameter: str | None = values.get("parameter")
        super().__init__(self.message)


class GearcadWarning(UserWarning):
    """A design that can be made but is poor, issued when it is exported."""


class MissingLibraryError(ImportError):
    """A library that one output needs cannot be loaded. The message says what to install."""


def suggestion(word: str, known: Any) -> str:
    """A question naming the known word nearest to a misspelt one, or nothing."""
    from difflib import get_close_matches

    near = get_close_matches(word.lower(), list(known), n=1)
    return Message(" Did you mean {word}?", word=near[0]) if near else ""
