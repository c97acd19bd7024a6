"""The base of every frozen, validated object with declared parameters and results."""

import dataclasses
import inspect
from collections.abc import Mapping
from typing import Any, ClassVar, Self, dataclass_transform

from gearcad.base.messages import ConflictError, GearcadError, MissingError, suggestion, without
from gearcad.base.parameters import Parameter
from gearcad.base.results import Result

_LAST_GROUPS = ("Bore", "Hub", "Holes", "Name")


@dataclass_transform(kw_only_default=True, eq_default=False)
class Declared:
    """Takes its declared parameters as keywords, checks them, and never changes afterwards."""

    _parameters: ClassVar[dict[str, Parameter[Any]]] = {}
    _results: ClassVar[dict[str, Result[Any]]] = {}

    def __init_subclass__(cls) -> None:
        members: dict[str, Any] = {}
        for base in reversed(cls.__mro__):
            members.update(vars(base))
        parameters = [member for member in members.values() if isinstance(member, Parameter)]
        parameters.sort(key=_place_in_list)
        cls._parameters = {parameter.name: parameter for parameter in parameters}
        cls._results = {name: member for name, member in members.items() if isinstance(member, Result)}
        if "__init__" not in vars(cls):
            cls.__signature__ = _signature(parameters)  # type: ignore[attr-defined]

    @classmethod
    def _typed_parameters(cls) -> dict[str, Parameter[Any]]:
        """Those that can be typed: on a command line, in a part list or in FreeCAD."""
        return {
            name: parameter for name, parameter in cls._parameters.items() if parameter.type is not object
        }

    @classmethod
    def _read_keywords(cls, values: Mapping[str, Any]) -> dict[str, Any]:
        """Those that are not None, each checked on its own."""
        for name in values:
            if name not in cls._parameters:
                hint = suggestion(name, cls._parameters)
                raise GearcadError(
                    "{owner} has no parameter {parameter}.{hint}",
                    owner=cls.__name__,
                    parameter=name,
                    hint=hint,
                )
        return {
            name: p.read(values[name]) for name, p in cls._parameters.items() if values.get(name) is not None
        }

    def __init__(self, /, **values: Any) -> None:
        self._given: dict[str, Any]
        self._values: dict[str, Any]
        given = self._read_keywords(values)
        for name, parameter in self._parameters.items():
            if parameter.required and name not in given:
                raise MissingError(
                    "{parameter} is missing: give {allowed}.", parameter=name, allowed=parameter.allowed()
                )
        defaults = {name: parameter.default for name, parameter in self._parameters.items()}
        vars(self).update(_given=given, _values=defaults | given)
        self._resolve()

    def _resolve(self) -> None:
        """Fill in derived parameters with `_derive`, and refuse what cannot be made."""

    def _derive(self, name: str, value: Any) -> None:
        """Set a parameter that was left out."""
        if self._values[name] is None:
            self._values[name] = value

    def _require(self, name: str, *others: str) -> None:
        """Refuse a parameter that would have no effect without the others."""
        missing = [other for other in others if not self._values[other]]
        if self._values[name] and missing:
            raise without(name, missing[0])

    def _exclude(self, *names: str) -> None:
        """Refuse parameters that contradict one another."""
        given = [name for name in names if self._given.get(name, False) is not False]
        if len(given) > 1:
            raise ConflictError(*given)

    def replace(self, **changes: Any) -> Self:
        """A copy with some parameters changed. What was derived is derived again; None removes a value."""
        return type(self)(**(self._given | changes))

    def to_dict(self) -> dict[str, Any]:
        """Every parameter and result by attribute name, unrounded, ready for JSON."""
        return {name: _plain(getattr(self, name)) for name in (*self._parameters, *self._results)}

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError(f"{type(self).__name__} cannot be changed; use replace({name}=...)")

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._values == other._values

    def __hash__(self) -> int:
        return hash((type(self), *self._values.values()))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{k}={v!r}' for k, v in self._given.items())})"

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (type(self), self._given)


def _place_in_list(parameter: Parameter[Any]) -> int:
    """The size comes first and the features last, whichever class declares them."""
    if parameter.group in _LAST_GROUPS:
        return _LAST_GROUPS.index(parameter.group)
    return -3 if parameter.name == "module" else -2 if parameter.example and parameter.type is int else -1


def _rebuild(cls: type[Declared], given: dict[str, Any]) -> Declared:
    return cls(**given)


def _signature(parameters: list[Parameter[Any]]) -> inspect.Signature:
    keyword, empty = inspect.Parameter.KEYWORD_ONLY, inspect.Parameter.empty
    return inspect.Signature(
        [inspect.Parameter(p.name, keyword, default=empty if p.required else p.default) for p in parameters]
    )


def _plain(value: Any) -> Any:
    if hasattr(value, "to_dict"):
        return value.to_dict()
    if dataclasses.is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    if isinstance(value, str):
        return str(value)
    return value.tolist() if hasattr(value, "tolist") else value
