"""A data sheet as tables of text, from the declared parameters and results."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from gearcad.accuracy.quantities import QUANTITIES
from gearcad.base.declared import Declared
from gearcad.base.messages import Message
from gearcad.base.parameters import Parameter
from gearcad.base.results import Result
from gearcad.parts.subject import Subject
from gearcad.reports.words import Words

_ORDER = ("Main", "Checks", "Measures", "Grades", "Chain", "Mesh", "Contact", "Dimensions", "Tooth")
# What a panel or a summary has room for, of whichever kind has them.
KEY_RESULTS = (
    "pitch_diameter",
    "tip_diameter",
    "root_diameter",
    "outer_diameter",
    "tip_thickness",
    "span",
    "span_teeth",
    "length",
    "height",
    "chain_per_turn",
    "center_distance",
    "ratio",
    "ratio_ring_fixed",
    "transverse_contact_ratio",
    "passed",
)
_ALWAYS_SHOWN = ("shift", "helix_angle", "backlash")


class Row(NamedTuple):
    key: str
    cells: Sequence[str]
    failed: bool = False


@dataclass
class Table:
    """`align` has a letter for each column: l for text and r for numbers."""

    title: str
    align: str
    header: Sequence[str] = ()
    rows: list[Row] = field(default_factory=list)
    is_verdict: bool = False


def sheet_tables(subject: Subject, words: Words) -> list[Table]:
    tables = _grouped([subject], words)
    if hasattr(subject, "_titled_parts"):
        titles, parts = zip(*subject._titled_parts(), strict=True)
        for table in _grouped(parts, words, subject):
            table.title = f"{words('Gears')}: {table.title.lower()}"
            table.header = table.header or ["", "", *map(words, titles), ""]
            tables.append(table)
    return tables


def key_results(subject: Subject, words: Words) -> list[Row]:
    members = subject._parameters | subject._results
    shown = [members[name] for name in KEY_RESULTS if name in members and _shown(subject, members[name])]
    return [
        row for member in shown for row in _rows(member.name, member, [getattr(subject, member.name)], words)
    ]


def _grouped(subjects: Sequence[Subject], words: Words, owner: Subject | None = None) -> list[Table]:
    """A table for each group, with a column for each subject. What their owner has shown is left out."""
    members: dict[str, Parameter[Any] | Result[Any]] = {}
    for subject in subjects:
        members |= {
            name: member
            for name, member in (subject._parameters | subject._results).items()
            if _shown(subject, member)
        }
    tables: dict[str, Table] = {}
    for name, member in members.items():
        values = [getattr(subject, name, None) for subject in subjects]
        if owner and all(value == getattr(owner, name, None) for value in values):
            continue
        if name in _LISTS:
            tables[member.group] = _LISTS[name](words(member.label), values[0], words)
            continue
        table = tables.setdefault(member.group, Table(words(member.group), "ll" + "r" * len(subjects) + "l"))
        table.rows += _rows(name, member, values, words)
    return [
        tables[group]
        for group in sorted(tables, key=lambda g: _ORDER.index(g) if g in _ORDER else len(_ORDER))
    ]


def _shown(subject: Subject, member: Parameter[Any] | Result[Any]) -> bool:
    value = getattr(subject, member.name)
    nested = isinstance(value, Subject) or (
        isinstance(value, tuple) and any(isinstance(v, Declared) for v in value)
    )
    if value is None or nested or member.group in ("", "Name"):
        return False
    if isinstance(member, Result) or member.name in _ALWAYS_SHOWN:
        return True
    return bool(value) and (
        member.name in subject._given
        or member.derived
        or value != member.default
        or member.name == "basic_rack"
    )


def _rows(name: str, member: Parameter[Any] | Result[Any], values: list[Any], words: Words) -> Iterator[Row]:
    if name == "tolerances":
        for key, quantity in QUANTITIES.items():
            cells = [(value or {}).get(key) for value in values]
            if any(cell is not None for cell in cells):
                texts = [words.value(cell, quantity.unit) for cell in cells]
                yield Row(key, [words(quantity.label), quantity.symbol, *texts, words.unit(quantity.unit)])
        return
    if isinstance(member, Parameter) and member.choices:
        values = [Message(value) if isinstance(value, str) else value for value in values]
    texts = [words.value(value, member.unit) for value in values]
    yield Row(name, [words(member.label), member.symbol, *texts, words.unit(member.unit)])


def _verdict(passed: bool | None, words: Words) -> str:
    return "–" if passed is None else words("pass") if passed else words("FAIL")


def _checks(title: str, checks: Any, words: Words) -> Table:
    rows = [
        Row(
            c.name,
            [
                words(c.label),
                words.value(c.value),
                words.value(c.limit),
                words.unit(c.unit),
                _verdict(c.passed, words),
            ],
            not c.passed,
        )
        for c in checks
    ]
    return Table(title, "lrrll", ["", words("value"), words("limit"), "", ""], rows, is_verdict=True)


def _measures(title: str, measures: Any, words: Words) -> Table:
    rows = []
    for m in measures:
        grade = words("{grade} or coarser", grade=m.grade) if m.or_coarser else words.value(m.grade)
        cells = [
            words(m.label),
            words.value(m.value, m.unit),
            words.unit(m.unit),
            grade,
            words.value(m.iso_class),
        ]
        rows.append(
            Row(m.name, [*cells, words.value(m.limit, m.unit), _verdict(m.passed, words)], m.passed is False)
        )
    return Table(
        title,
        "lrlrrrl",
        ["", words("value"), "", words("GOST grade"), words("ISO class"), words("limit"), ""],
        rows,
        is_verdict=True,
    )


def _records(*header: str) -> Any:
    def table(title: str, records: Any, words: Words) -> Table:
        align = "".join("l" if isinstance(value, str) else "r" for value in vars(records[0]).values())
        rows = [
            Row(str(index), [words.value(value) for value in vars(record).values()])
            for index, record in enumerate(records)
        ]
        return Table(title, align, [words(text) for text in header], rows)

    return table


_LISTS = {
    "checks": _checks,
    "measures": _measures,
    "contact_path": _records(
        Message("position, mm"),
        Message("ρ1, mm"),
        Message("ρ2, mm"),
        Message("sliding θ1"),
        Message("sliding θ2"),
        Message("pressure γ"),
    ),
    "stack": _records(
        Message("plate"), Message("kind"), Message("from z, mm"), Message("to z, mm"), Message("section, mm")
    ),
}
