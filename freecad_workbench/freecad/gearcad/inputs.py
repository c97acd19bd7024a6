"""Declared parameters as FreeCAD properties. These names are stored in documents, and never change.

A parameter keeps its Python name; one with two values becomes name_1 and name_2, and one with any number is text.
Where it can be left to gearcad, name_auto says so, and the property then shows the value in force. Elsewhere 0 means
none.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any

from freecad.gearcad.look import label_of, tr

from gearcad.base.messages import Message
from gearcad.base.parameters import Parameter
from gearcad.parts.registry import KINDS

_SCALES = {"µm": 1e-3}  # FreeCAD keeps lengths in millimetres


def number_type(unit: str) -> str:
    # Not PropertyLength, which would turn a negative into 0 without a word.
    return {"mm": "Distance", "µm": "Distance", "deg": "Angle"}.get(unit, "Float")


@dataclass(frozen=True)
class Input:
    parameter: Parameter

    @property
    def names(self) -> list[str]:
        name, count = self.parameter.name, self.parameter.count
        return (
            [name]
            if count == 1 or self.parameter.flexible
            else [f"{name}_{number}" for number in range(1, count + 1)]
        )

    @property
    def options(self) -> list[str]:
        """Of an enumeration; otherwise none."""
        p = self.parameter
        if p.type is not str or not p.choices:
            return []
        return list(p.choices) if p.default else ["auto" if p.derived else str(Message("none")), *p.choices]

    @property
    def flag(self) -> str | None:
        p = self.parameter
        return f"{p.name}_auto" if not self.options and (p.derived or p.choices) else None

    @property
    def property_type(self) -> str:
        p = self.parameter
        if self.options:
            return "Enumeration"
        if p.flexible:
            return "String"
        if p.unit == "deg" and (p.maximum or 0) > 360:
            return "Float"  # PropertyAngle stops at one turn
        return {bool: "Bool", int: "Integer", str: "String"}.get(p.type) or number_type(p.unit)

    def add_to(self, obj: Any, fresh: bool) -> None:
        """Add what is missing. In an older document, a new parameter starts where it changes nothing."""
        p = self.parameter
        for name in self.names if self.options else ():
            if name in obj.PropertiesList and obj.getEnumerationsOfProperty(name) != self.options:
                chosen = getattr(obj, name)
                setattr(obj, name, self.options)
                setattr(obj, name, chosen)
        if p.name in obj.PropertiesList and "Output" in obj.getTypeOfProperty(p.name):
            self._make_editable(obj)
        start = p.example if fresh and p.example is not None else p.default
        if self.names[0] not in obj.PropertiesList:
            self._add_properties(obj)
            for name in self.names if self.options else ():
                setattr(obj, name, self.options)
            if start is not None:
                self.write(obj, start)
        if self.flag and self.flag not in obj.PropertiesList:
            tip = tr("Leave {name} to gearcad. Setting it turns this off.", name=p.name)
            obj.addProperty("App::PropertyBool", self.flag, tr(p.group), tip)
            setattr(obj, self.flag, start is None)

    def _add_properties(self, obj: Any) -> None:
        p = self.parameter
        for name in self.names:
            obj.addProperty(
                f"App::Property{self.property_type}", name, tr(p.group), f"{label_of(p)}. {tr(p.help)}"
            )

    def _make_editable(self, obj: Any) -> None:
        """An older document holds it as a read-only result. Expressions find the new property by its name."""
        value = getattr(obj, self.parameter.name)
        obj.removeProperty(self.parameter.name)
        self._add_properties(obj)
        setattr(obj, self.parameter.name, value)

    def shown(self, obj: Any) -> list[Any]:
        """What the properties hold, in the parameter's own unit."""
        values = [getattr(obj, name) for name in self.names]
        return [
            value.Value / _SCALES.get(self.parameter.unit, 1) if hasattr(value, "Value") else value
            for value in values
        ]

    def is_bound(self, obj: Any) -> bool:
        return any(path.lstrip(".") in self.names for path, _ in obj.ExpressionEngine)

    def is_automatic(self, obj: Any) -> bool:
        return bool(self.flag and getattr(obj, self.flag)) and not self.is_bound(obj)

    def given(self, obj: Any) -> Any:
        """The value to build with; None leaves it out."""
        p, values = self.parameter, self.shown(obj)
        if self.is_automatic(obj):
            return p.choices[0] if p.choices and not p.derived else None
        if p.flexible:
            return values[0] or None
        if p.shared:
            return tuple(None if [value] == self.options[:1] else value or None for value in values)
        optional = p.default is None and not (p.required or self.flag)
        if optional and (values[0] == self.options[0] if self.options else not any(values)):
            return None
        if not self.flag and values == [p.default]:
            return None
        return values[0] if p.count == 1 else tuple(values)

    def write(self, obj: Any, value: Any) -> None:
        p = self.parameter
        if p.flexible:
            value = " ".join(item if isinstance(item, str) else f"{item:.12g}" for item in value)
        for index, item in enumerate(value if len(self.names) > 1 else [value]):
            self.write_one(obj, index, item)

    def write_one(self, obj: Any, index: int, value: Any) -> None:
        p = self.parameter
        kind: Any = str if p.flexible else p.type
        plain: Any = kind(value) if value is not None else self.options[0] if self.options else kind()
        if plain != self.shown(obj)[index]:
            setattr(obj, self.names[index], plain * _SCALES[p.unit] if p.unit in _SCALES else plain)


@cache
def inputs_of(kind: str) -> dict[str, Input]:
    """The object's Label stands in for the name."""
    return {
        name: Input(parameter)
        for name, parameter in KINDS[kind].load().typed_parameters().items()
        if name != "name"
    }
