"""What drives share that are made of named members and have checks."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from typing import Any, ClassVar

from gearcad.base.components import component
from gearcad.base.language import Translator
from gearcad.base.messages import GearcadError, Message, Term, listed
from gearcad.base.parameters import parameter
from gearcad.base.results import result
from gearcad.model.drawing import DrawingSheet
from gearcad.model.shapes import Flat
from gearcad.model.sheet import Verdict
from gearcad.parts.advice import Advised, advised
from gearcad.parts.checks import Check, Finding, Remedies, Remedy, table_of_checks, verdict_of_checks
from gearcad.parts.design import Design


def angle_parameter() -> Any:
    return parameter(
        float,
        "Angle",
        "How far the first gear is turned; the others follow in mesh.",
        unit="deg",
        default=0.0,
        minimum=-1e6,
        maximum=1e6,
        group="Position",
    )


def member_warnings(members: Iterable[tuple[Message, Iterable[Message]]]) -> Iterator[Message]:
    """Each once, after the titles of the members that have it."""
    titles: dict[Message, list[Message]] = {}
    for title, warnings in members:
        for warning in warnings:
            titles.setdefault(warning, []).append(title)
    for warning, parts in titles.items():
        yield Message("{part}: {problem}", part=listed(parts), problem=warning)


def named_point_rows(designs: Iterable[tuple[str, Design]], tolerance: float) -> list[Sequence[Any]]:
    """Their tables as one, with each name in a first column."""
    tables = [(name, list(design.point_rows(tolerance))) for name, design in designs]
    return [("gear", *tables[0][1][0]), *((name, *row) for name, rows in tables for row in rows[1:])]


@component
class CheckedDrive(Design):
    is_one_piece = False
    is_flat: ClassVar[bool] = False

    angle: float = angle_parameter()

    def titled_members(self) -> Sequence[tuple[Message, Design]]:
        raise NotImplementedError

    def findings(self) -> Iterator[Finding]:
        raise NotImplementedError

    def member_designs(self) -> Mapping[str, Design]:
        return dict[str, Design](self.titled_members())

    @property
    def fineness(self) -> float:
        return min(design.fineness for _, design in self.titled_members())

    @property
    def solid_tolerance(self) -> float:
        return max(design.solid_tolerance for _, design in self.titled_members())

    def trying(self, **steps: Iterable[Any]) -> Callable[[], Remedies]:
        """Remedies that set one parameter, each to ever bolder values."""

        def remedy(name: str, value: Any) -> Remedy:
            term = Term(name, self.parameters()[name].label)
            if isinstance(value, float | int):
                return Remedy(
                    Message("Set {parameter} to {value:g}.", parameter=term, value=value), name, value
                )
            items = [value] if isinstance(value, str) else value
            shown = listed(
                [Message(i) if isinstance(i, str) else Message("{value:g}", value=i) for i in items], " "
            )
            return Remedy(Message("Set {parameter} to {value}.", parameter=term, value=shown), name, value)

        return lambda: ([remedy(name, value) for value in values] for name, values in steps.items())

    def _failing_after(self, remedy: Remedy) -> set[str] | None:
        try:
            changed = self.replace(**{remedy.change: remedy.value})
        except GearcadError:
            return None
        return {finding.check.name for finding in changed.findings() if not finding.check.passed}

    @cached_property
    def _advised(self) -> Advised:
        return advised(list(self.findings()), cache(self._failing_after))

    def flats(self) -> list[Flat]:
        if not self.is_flat:
            raise self.not_flat_error()
        flats = []
        for name, design in self.member_designs().items():
            own = design.flats()
            flats += [flat._replace(name=f"{name}_{flat.name}" if len(own) > 1 else name) for flat in own]
        return flats

    def assembly_remarks(self) -> list[Message]:
        return list(
            member_warnings((title, design.assembly_remarks()) for title, design in self.titled_members())
        )

    def point_rows(self, tolerance: float) -> Iterable[Sequence[Any]]:
        return named_point_rows(self.member_designs().items(), tolerance)

    def drawing_sheets(self, tr: Translator) -> list[DrawingSheet]:
        return [
            sheet._replace(name=f"{tr.value(self.name)}: {tr(title)}")
            for title, design in self.titled_members()
            for sheet in design.drawing_sheets(tr)
        ]

    def verdict(self) -> Verdict:
        return verdict_of_checks(self.passed)

    def own_warnings(self, member: Design) -> Iterable[Message]:
        """Those of a member that no check reports."""
        return member.find_warnings()

    def find_warnings(self) -> Iterator[Message]:
        yield from self._advised.warnings
        yield from member_warnings(
            (title, self.own_warnings(design)) for title, design in self.titled_members()
        )

    def find_notes(self) -> Iterator[Message]:
        return member_warnings((title, design.find_notes()) for title, design in self.titled_members())

    @result("Checks", group="Checks", tabulate=table_of_checks)
    def checks(self) -> tuple[Check, ...]:
        """Each check's name, value, limit and passed, with advice where it fails."""
        return self._advised.checks

    @result("All checks pass", group="Main")
    def passed(self) -> bool:
        """Whether every check passes."""
        return all(check.passed for check in self.checks)
