"""Reading a part list, and checking every row before anything is built."""

import contextlib
import math
import os
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import product
from typing import Any

from gearcad.base.messages import GearcadError, Message, without
from gearcad.base.parameters import Parameter
from gearcad.base.quantities import Headed, Notation, read_quantity
from gearcad.batch.columns import (
    FIRST_KINDS,
    asks_for_rating,
    is_of_load,
    parameter_of,
    read_kind,
    vocabulary,
)
from gearcad.parts.design import Design
from gearcad.parts.documents import KEY_RESULTS
from gearcad.parts.registry import KINDS
from gearcad.tables.headings import Vocabulary
from gearcad.tables.reader import read_tables
from gearcad.tables.table import Row, Table, checked_quantity

MOST_PIECES = 10_000
_QUANTITY = Parameter(int, "Quantity", "", minimum=0, maximum=MOST_PIECES, name="quantity")
_LONGEST_NAME = 200  # bytes; file systems stop at 255
_WINDOWS_ONLY = re.compile(r'[<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)', re.IGNORECASE)


@dataclass
class Entry:
    """One row, and what became of it."""

    row: int
    name: str
    kind: str
    table: int = 0  # its index among the list's tables
    columns: dict[str, str] = field(default_factory=dict)  # for each parameter, the name of its column
    others: dict[str, str] = field(default_factory=dict)  # the user's own cells, by heading
    values: dict[str, Any] = field(default_factory=dict)
    quantity: int = 1
    results: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    remarks: list[Message] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    error: str | None = None
    input_at_fault: bool = True

    def design(self) -> Design:
        return KINDS[self.kind].load().make(self.values)


class PartList:
    def __init__(self, path: str, encoding: str | None) -> None:
        self.path = path
        self.tables, self.warnings = read_tables(path, _vocabulary_of(path, encoding), encoding)
        for table, column in product(self.tables, vocabulary(()).essential):
            if column not in table.columns:
                raise GearcadError("{path} has no column called {column}.", path=table.place, column=column)
        self.rows = [
            (index, row)
            for index, table in enumerate(self.tables)
            for row in table.rows
            if not self._is_total(table, row)
        ]
        if not self.rows:
            raise GearcadError("{path} has no rows under its headings.", path=path)

    def _is_total(self, table: Table, row: Row) -> bool:
        is_total = row.cells.keys() == {"quantity"} or (
            "kind" not in row.cells and row.is_labelled_total("name")
        )
        if is_total:
            self.warnings.append(
                table.locate(row.number, None, Message("it holds totals or means, and is left out."))
            )
        return is_total

    @cached_property
    def input_files(self) -> list[str]:
        """The list and every table that a row names, which no output may replace."""
        tables = (row.cells["accuracy_table"] for _, row in self.rows if "accuracy_table" in row.cells)
        return [self.path, *map(self._beside_list, dict.fromkeys(tables))]

    def _beside_list(self, path: str) -> str:
        return os.path.join(os.path.dirname(self.path), path)

    def checked(self, reserved: re.Pattern[str]) -> Iterator[Entry]:
        """Each row in turn; a bad one carries its error. `reserved` matches names that other files have."""
        first_use: dict[str, Entry] = {}
        for index, row in self.rows:
            entry = Entry(
                row.number, row.cells.get("name", ""), row.cells.get("kind", ""), index, others=row.others
            )
            try:
                if row.fault:
                    raise GearcadError(row.fault)
                _check_name(entry, first_use, reserved)
                self._fill(entry, self.tables[index], row)
            except GearcadError as error:
                self.blame(entry, error.message, error.parameter)
            yield entry

    def blame(self, entry: Entry, problem: str, parameter: str | None) -> None:
        entry.error = self.tables[entry.table].locate(
            entry.row, entry.columns.get(parameter or "", parameter), problem
        )

    def _fill(self, entry: Entry, table: Table, row: Row) -> None:
        kind = read_kind(entry.kind)
        entry.kind = kind.name
        table.check_unit_column(row)
        if "quantity" in row.cells:
            entry.quantity = _QUANTITY.read(table.headed(row, "quantity"))
        for column in (column for column in row.cells if column not in ("kind", "quantity", "unit", "hand")):
            name = parameter_of(column, kind)
            if column == "material":
                entry.others = entry.others | {table.columns[column].heading: row.cells[column]}
                if row.cells.keys().isdisjoint(("torque", "power")) or column not in kind.load().parameters():
                    continue
            if (
                name is None
                or (is_of_load(column) and name not in kind.load().parameters())
                or (name != column and name in row.cells)
            ):
                entry.warnings.append(
                    Message(
                        "Column {heading} is not used for this {kind}.",
                        heading=table.columns[column].heading,
                        kind=kind.name,
                    )
                )
            elif name not in kind.load().typed_parameters():
                raise GearcadError(
                    "a {kind} has no {parameter}: leave this cell empty.", kind=kind.name, parameter=name
                )
            else:
                entry.columns[name] = column
                entry.values[name] = (
                    table.headed(row, column) if table.columns[column].unit else row.cells[column]
                )
        if "hand" in row.cells:
            entry.values |= _with_hand(kind.load(), entry.values, row.cells["hand"])
        if "accuracy_table" in entry.values:
            entry.values["accuracy_table"] = self._beside_list(row.cells["accuracy_table"])
        design = entry.design()
        entry.warnings += design.warnings
        entry.results = {name: design.value(name) for name in KEY_RESULTS if name in design.declared()}


def _vocabulary_of(path: str, encoding: str | None) -> Vocabulary:
    """Only the parameters of its kinds are headings. So a list's own column, such as Length, stays its own when a new kind has that."""
    tables, _ = read_tables(path, replace(vocabulary(FIRST_KINDS), minds_slips=False), encoding)
    names = list(FIRST_KINDS)
    for text in {row.cells.get("kind", "") for table in tables for row in table.rows}:
        with contextlib.suppress(GearcadError):
            names.append(read_kind(text).name)
    rows = (row for table in tables for row in table.rows if _can_be_rated(row.cells.get("kind", "")))
    with_load = any(asks_for_rating(heading for heading, text in row.others.items() if text) for row in rows)
    return vocabulary(tuple(name for name in KINDS if name in names), with_load)


@cache
def _can_be_rated(kind: str) -> bool:
    with contextlib.suppress(GearcadError):
        return "torque" in read_kind(kind).load().parameters()
    return False


def _with_hand(kind: type[Design], values: dict[str, Any], hand: str) -> dict[str, Any]:
    """A worm has a hand of its own. Elsewhere it is the sign of an angle."""
    if "hand" in kind.parameters():
        sign = read_quantity(f"1 {hand}", Notation("deg", handed=True))
        return {"hand": {1: "right", -1: "left"}.get(int(sign or 0), hand)}
    name = "spiral_angle" if "spiral_angle" in kind.parameters() else "helix_angle"
    return {name: _signed(name, values.get(name), hand)}


def _signed(name: str, angle: Headed | str | None, hand: str) -> float:
    if angle is None:
        raise without("hand", name)
    text, unit = (angle.text, angle.unit) if isinstance(angle, Headed) else (angle, "")
    notation = Notation("deg", handed=True)
    sign, size = read_quantity(f"1 {hand}", notation), checked_quantity(Headed(text, unit), notation)
    if sign not in (1, -1) or (size < 0 < sign):
        raise GearcadError(
            "{parameter} is {value!r}, but must be RH or LH, and agree with the angle's sign.",
            parameter="hand",
            value=hand[:60],
        )
    return math.copysign(size, sign)


def _check_name(entry: Entry, first_use: dict[str, Entry], reserved: re.Pattern[str]) -> None:
    name = entry.name
    # Most desktops' file systems ignore case and composition.
    folded = unicodedata.normalize("NFC", name).casefold()
    if not name:
        problem = Message("the part has no name.")
    elif re.search(r"[/\\]|^\.|^[a-zA-Z]:", name):
        problem = Message(
            "{name!r} must be a plain file name, with no folder in it and no dot at its start.",
            name=name[:60],
        )
    elif len(name.encode(errors="replace")) > _LONGEST_NAME or (
        os.name == "nt" and _WINDOWS_ONLY.search(name)
    ):
        problem = Message("{name!r} is too long for a file name, or is not allowed in one.", name=name[:60])
    elif reserved.fullmatch(folded):
        problem = Message("{name!r} is the name of the summary or of a sheet.", name=name)
    elif first_use.setdefault(folded, entry) is not entry:
        problem = Message("{name!r} is already the name of row {row}.", name=name, row=first_use[folded].row)
    else:
        return
    raise GearcadError("{problem}", problem=problem, parameter="name")
