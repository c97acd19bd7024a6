"""The declaration of a parameter, from which options, batch columns, properties and docs derive."""

import os
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from gearcad.base.language import translate
from gearcad.base.messages import GearcadError, Message, Term, not_allowed, suggestion
from gearcad.base.quantities import (
    Headed,
    Notation,
    WrongUnitError,
    inch_fraction,
    is_dash,
    may_be_thousands,
    read_quantity,
    split_values,
)
from gearcad.base.units import loose
from gearcad.base.values import read_flag, read_number

LONGEST = 1e6  # mm; bounds every length, so that tolerances stay well above rounding
LONGEST_TEXT = 1000
# Controls, line breaks and what is no character: XML or a line of DXF cannot hold them.
_NOT_TEXT = "[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]"
_ROUND = ("bore", "pin", "wire", "set_screw")  # diameters whose names do not say so
_MEASURED_IN = {
    **dict.fromkeys(("mm", "µm"), Message("a length, such as 2 mm or 3/8 in")),
    "deg": Message("an angle, such as 20° or 15°30'"),
    "module": Message("a multiple of the module"),
    "1/in": Message("teeth for each inch of diameter"),
    "N·m": Message("a torque, such as 12 N·m or 100 lbf·in"),
    "kW": Message("a power, such as 1.5 kW or 200 W"),
    "rpm": Message("turns a minute"),
    "h": Message("a number of hours"),
    "MPa": Message("a stress, such as 430 MPa"),
}


@dataclass(eq=False)
class Parameter:
    """One input: what it may be, and what it needs and excludes."""

    type: type  # float, int, bool or str; object for one that only Python can give
    label: str
    help: str
    _: KW_ONLY
    unit: str = ""  # one of _MEASURED_IN, or none
    default: Any = None
    required: bool = False
    derived: bool = False  # worked out when left out, and so a result as well
    minimum: float | None = None
    above: float | None = None  # an exclusive minimum
    maximum: float | None = None
    choices: tuple[str, ...] = ()  # of a text; or words that a number may be replaced by
    count: int = 1  # more than one: a tuple of that many values
    shared: bool = False  # one value may stand for all of them, and 0 or a dash for none
    flexible: bool = False  # there may be fewer
    positional: bool = False  # it may be given without its name
    example: Any = None  # what a form starts with where there is no default
    convert: Callable[[Any], Any] | None = None  # replaces the reading of a text, for richer objects
    group: str = "Main"
    symbol: str = ""
    needs: tuple[str | tuple[str, ...], ...] = ()  # each a name, or names of which one will do
    excludes: tuple[str, ...] = ()
    when_missing: Message | None = None  # the refusal, where it says more than what is allowed
    suggestions: Callable[[], Iterable[str]] | None = None  # a list for a form to offer
    handed: bool = False  # RH or LH may stand for its sign
    metric: bool = False  # it stays in millimetres on a page in inches
    leads_in_inches: bool = False  # on such a page it comes first
    always_shown: bool = False  # on a data sheet, even at its default
    name: str = ""  # this and the annotation are filled in by `component`
    annotation: Any = Any

    def __post_init__(self) -> None:
        if self.unit == "mm" and self.maximum is None:
            self.maximum = LONGEST

    @property
    def needed(self) -> list[tuple[str, ...]]:
        """For each need, the parameters that can meet it."""
        return [(need,) if isinstance(need, str) else need for need in self.needs]

    def missing_error(self) -> GearcadError:
        if self.when_missing:
            return GearcadError(self.when_missing.template, parameter=self.name)
        return GearcadError(
            "{parameter} is missing: give {allowed}.", parameter=self.name, allowed=self.allowed()
        )

    @property
    def measured_in(self) -> Message:
        """What kind of number it is, in words."""
        return _MEASURED_IN.get(self.unit) or (
            Message("a whole number") if self.type is int else Message("a number")
        )

    @property
    def notation(self) -> Notation:
        is_diameter = self.unit == "mm" and (
            self.name in _ROUND or self.name.endswith(("diameter", "circle"))
        )
        unit = self.unit or ("count" if self.type is int else "")
        return Notation(
            unit, self.symbol, is_diameter, self.handed, self.name == "tolerance", self.name == "ratio"
        )

    @property
    def _words(self) -> list[str]:
        """Its choices, in English and in Russian."""
        return [word for choice in self.choices for word in (choice, translate(choice, "ru"))]

    def read(self, value: Any) -> Any:
        """The checked value, from a Python value, from text, or from text under a heading."""
        stated, value = (value.unit, value.text) if isinstance(value, Headed) else ("", value)
        if stated and self.type not in (int, float):
            raise self._wrong_unit(value, stated)
        if self.convert is not None:
            return self.convert(value)
        if self.count == 1:
            return self._read_one(value, stated)
        if self.shared or self.flexible:
            return self._read_some(value, stated)
        items: Sequence[Any] | None
        if not isinstance(value, str):
            items = _items_of(value)
        elif self._choice(value):
            items = [value] * self.count
        else:
            items = split_values(value, self.count, self.notation, stated, self._words)
        if items is None or len(items) != self.count:
            raise self._refusal(
                value, Message("{count} values, each {allowed}", count=self.count, allowed=self.allowed())
            )
        pairs = ((item.text, item.unit) if isinstance(item, Headed) else (item, "") for item in items)
        return tuple(self._read_one(0 if is_dash(item) else item, unit) for item, unit in pairs)

    def _read_some(self, value: Any, stated: str) -> tuple[Any, ...] | None:
        counts = range(1, self.count + 1) if self.flexible else (self.count, 1)
        items: Sequence[Any] | None
        if not isinstance(value, str):
            items = _items_of(value)
        elif self.type is str:
            items = value.split(";")
        else:
            ways = (split_values(value, count, self.notation, stated, self._words) for count in counts)
            items = next(filter(None, ways), [Headed(value, stated)])
        if len(items) not in counts:
            many = (
                Message("one value, or up to {count}, each {allowed}")
                if self.flexible
                else Message("one value, or {count}, each {allowed}")
            )
            raise self._refusal(value, Message(many.template, count=self.count, allowed=self.allowed()))
        pairs = [(item.text, item.unit) if isinstance(item, Headed) else (item, stated) for item in items]
        if self.flexible:
            return tuple(self._read_one(0 if is_dash(item) else item, unit) for item, unit in pairs)
        found = tuple(None if _is_none(item) else self._read_one(item, unit) for item, unit in pairs)
        return found * (self.count // len(found)) if any(found) else None

    def doubt(self, value: Any) -> Message | None:
        """A warning for text that is read as ever, but may mean something else."""
        if (self.count == 2 or self.flexible) and self.unit == "mm" and inch_fraction(value):
            first, second = value.strip().split("/")
            return Message(
                "{parameter} {text} is read as two sizes, {first} mm and {second} mm. If {text} in is meant, write {text} in; {text} in.",
                parameter=Term(self.name, self.label),
                text=value.strip(),
                first=first,
                second=second,
            )
        return None

    def allowed(self) -> Message:
        """What may be given, in words."""
        if self.type is bool:
            return Message("yes or no")
        if self.type is str:
            if self.choices:
                return Message("one of: {choices}", choices=", ".join(self.choices))
            return Message("one line of text, up to {length} characters", length=LONGEST_TEXT)
        what = Message("a whole number") if self.type is int else Message("a number")
        if self.minimum is not None:
            what = Message("{what} from {low:.10g}", what=what, low=self.minimum)
        if self.above is not None:
            what = Message("{what} above {low:.10g}", what=what, low=self.above)
        if self.maximum is not None:
            what = Message("{what} up to {high:.10g}", what=what, high=self.maximum)
        return (
            Message("{what}, or {words}", what=what, words=", ".join(self.choices)) if self.choices else what
        )

    def _choice(self, value: Any) -> str | None:
        """In English or in Russian."""
        if not (self.choices and isinstance(value, str)):
            return None
        known = {loose(choice): choice for choice in self.choices}
        if not value.isascii():
            known |= {loose(translate(choice, "ru")): choice for choice in self.choices}
        return known.get(loose(value))

    def _read_one(self, value: Any, stated: str) -> Any:
        result: Any = self._choice(value)
        if result:
            return result
        if self.type is bool:
            result = read_flag(value)
        elif self.type is str:
            result = None if self.choices else _read_text(value)
        else:
            result = self._read_number(value, stated)
        if result is None:
            raise self._refusal(value, self.allowed())
        return result

    def _read_number(self, value: Any, stated: str) -> float | None:
        try:
            number = (
                read_quantity(Headed(value, stated), self.notation)
                if isinstance(value, str)
                else read_number(value)
            )
        except WrongUnitError as error:
            raise self._wrong_unit(value, error.args[0]) from None
        if may_be_thousands(value, self.notation):
            raise GearcadError(
                "{parameter} is {value!r}, whose mark may part thousands or decimals: write it without one, or with another number of decimals.",
                parameter=self.name,
                value=value[:60],
            )
        # "1,000" could be a thousand or one.
        is_unclear = isinstance(value, str) and re.match(r"\D*\d{1,3}[.,]000(?!\d)", value)
        if (
            number is None
            or (self.type is int and (is_unclear or not number.is_integer()))
            or (self.minimum is not None and number < self.minimum)
            or (self.above is not None and number <= self.above)
            or (self.maximum is not None and number > self.maximum)
        ):
            return None
        return int(number) if self.type is int else number + 0.0

    def _wrong_unit(self, value: Any, unit: str) -> GearcadError:
        return GearcadError(
            "{parameter} is {value!r} in the unit {unit}, but must be {wanted}.",
            parameter=self.name,
            value=str(value)[:60],
            unit=unit,
            wanted=_MEASURED_IN.get(self.unit) or Message("without a unit"),
        )

    def _refusal(self, value: Any, allowed: Message) -> GearcadError:
        shown = repr(value) if isinstance(value, str) and read_number(value) is None else str(value)
        hint = suggestion(value[:60], self.choices) if isinstance(value, str) else ""
        if self.unit == "mm" and self.count == 1 and re.fullmatch(r"[\d -]+/[\d ]+", str(value)):
            hint = Message(" For inches, write {text} in.", text=str(value).strip()[:20])
        return not_allowed(self.name, shown if len(shown) <= 60 else shown[:57] + "...", allowed, hint)


def parameter(type: type, label: str, help: str, **settings: Any) -> Any:
    """Declare a component's field as a parameter."""
    return Parameter(type, label, help, **settings)


def _items_of(value: Any) -> list[Any]:
    return list(value) if hasattr(value, "__iter__") and getattr(value, "shape", None) != () else [value]


def _is_none(item: Any) -> bool:
    return (
        item is None
        or is_dash(item)
        or read_number(item) == 0
        or str(item).strip().lower() in ("", "none", "нет")
    )


def _read_text(value: Any) -> str | None:
    text = os.fspath(value) if isinstance(value, os.PathLike) else value
    if not isinstance(text, str) or len(text) > LONGEST_TEXT or re.search(_NOT_TEXT, text):
        return None
    return text.strip() or None
