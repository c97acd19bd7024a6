"""The declaration of a result, from which data sheets, JSON keys and read-only properties derive."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from gearcad.base.messages import Message

T = TypeVar("T")


class Result(cached_property[T]):
    """A cached attribute that is listed on the data sheet. None means that it does not apply."""

    def __init__(self, compute: Callable[[Any], T], label: str, unit: str, symbol: str, group: str) -> None:
        super().__init__(compute)
        self.label, self.unit, self.symbol, self.group = label, unit, symbol, group
        self.help = " ".join((compute.__doc__ or "").split())
        self.name = compute.__name__


def result(
    label: str, unit: str = "", *, symbol: str = "", group: str = "Dimensions"
) -> Callable[[Callable[[Any], T]], Result[T]]:
    """Declare a method as a result. Its docstring is its help."""
    return lambda compute: Result(compute, label, unit, symbol, group)


@dataclass(frozen=True)
class Check:
    """A value held against its limit. `advice` is the change that would pass a failed check."""

    name: str
    value: float
    limit: float
    passed: bool
    label: str = Message("")
    unit: str = ""
    advice: str = Message("")
