"""The one reader of tables: readings, part lists and tolerance tables, from CSV or xlsx."""

import os
import re
import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from gearcad.base.files import PathLike
from gearcad.base.messages import GearcadError, Message, suggestion
from gearcad.base.values import read_number
from gearcad.tables.decoding import UNCALCULATED, Grid, grids

MOST_BYTES = 10_000_000
MOST_ROWS = 10_000
_HEADER_WITHIN = 50
_MOST_LINES = 1_100_000  # a spreadsheet's full height, empty rows included
_UNITS = {"mm": "mm", "мм": "mm", "um": "µm", "μm": "µm", "мкм": "µm", "deg": "deg", "град": "deg"}


@dataclass(frozen=True)
class Column:
    name: str
    unit: str  # as its heading states it, if it does
    heading: str
    letter: str


@dataclass(frozen=True)
class Row:
    """The filled cells of one row, by column name."""

    number: int
    cells: dict[str, str]
    fault: Message | None = None  # why its cells cannot be trusted


@dataclass(frozen=True)
class Table:
    path: str
    columns: dict[str, Column]
    rows: list[Row]
    warnings: list[Message]

    def locate(self, row: Row, name: str | None, problem: str) -> Message:
        """A problem, with the place where it is."""
        if name not in self.columns:
            return Message("{path}, row {row}: {problem}", path=self.path, row=row.number, problem=problem)
        column = self.columns[name]
        return Message(
            "{path}, row {row}, column {letter} ({heading}): {problem}",
            path=self.path,
            row=row.number,
            letter=column.letter,
            heading=column.heading,
            problem=problem,
        )

    def sound_rows(self) -> Iterator[Row]:
        for row in self.rows:
            if row.fault:
                raise GearcadError(self.locate(row, None, row.fault))
            yield row

    def number(self, row: Row, name: str) -> float | None:
        """The cell's number; None if it is empty."""
        if name not in row.cells:
            return None
        number = read_number(row.cells[name])
        if number is None:
            raise GearcadError(
                self.locate(row, name, Message("{text!r} is not a number.", text=row.cells[name][:60]))
            )
        return number


def read_table(
    path: PathLike, names: Collection[str], aliases: dict[str, str] | None = None, encoding: str | None = None
) -> Table:
    """The table whose headings are among `names`, or their aliases.

    A heading that is nearly one of them is an error. Any other column is left out: a note silently, and
    the rest with a warning.
    """
    known = {name: name for name in names} | {_key(alias): name for alias, name in (aliases or {}).items()}
    known |= dict.fromkeys(("note", "notes", "comment", "comments", "remark", "remarks", "примечание"), "")
    try:
        header, number, delimiter, rest = _find_header(_content(path), encoding, known)
        columns = _columns(header, known)
        rows = _rows(rest, number, columns, header, delimiter)
    except GearcadError as error:
        raise GearcadError(
            "Cannot read {path}: {reason}.", path=os.fspath(path), reason=error.message
        ) from None
    except Exception as error:  # a damaged workbook fails in whatever way its parser meets it
        reason = getattr(error, "strerror", None) or Message(
            "it is not a sound table ({error})", error=str(error)
        )
        raise GearcadError("Cannot read {path}: {reason}.", path=os.fspath(path), reason=reason) from error
    warnings = [
        Message(
            "{path}: column {letter} ({heading}) is unknown, and is left out.",
            path=os.fspath(path),
            letter=c.letter,
            heading=c.heading[:60],
        )
        for c in columns.values()
        if _name_and_unit(c.heading)[0] not in known
    ]
    return Table(os.fspath(path), {c.name: c for c in columns.values() if c.name}, rows, warnings)


def _content(path: PathLike) -> bytes:
    with Path(path).open("rb") as file:
        content = file.read(MOST_BYTES + 1)
    if len(content) > MOST_BYTES:
        raise GearcadError("it is larger than the limit of {limit} MB", limit=MOST_BYTES // 10**6)
    return content


def _key(heading: str) -> str:
    return "_".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", heading).lower()))


def _name_and_unit(heading: str) -> tuple[str, str]:
    key = _key(heading)
    stem, _, last = key.rpartition("_")
    return (stem, _UNITS[last]) if stem and last in _UNITS else (key, "")


def _find_header(
    content: bytes, encoding: str | None, known: dict[str, str]
) -> tuple[list[str], int, str, Grid]:
    """The row with the most known headings, over every delimiter or sheet."""
    best: tuple[list[str], int, str, Grid] | None = None
    most, first_text = 0, ""
    for delimiter, grid in grids(content, encoding):
        lines = iter(grid)
        top = list(islice(lines, _HEADER_WITHIN))
        first_text = first_text or next((cell for cells in top for cell in cells if cell.strip()), "")
        for index, cells in enumerate(top):
            score = len({name for cell in cells if (name := known.get(_name_and_unit(cell)[0]))})
            if score > most:
                most, best = score, (cells, index + 1, delimiter, chain(top[index + 1 :], lines))
            elif score == most and best and not delimiter and cells == best[0] and index + 1 == best[1]:
                raise GearcadError("two of its sheets hold such a table. Keep one, or hide the other")
    if best is None:
        if not first_text:
            raise GearcadError("it is empty")
        wanted = ", ".join(islice(filter(None, dict.fromkeys(known.values())), 6))
        raise GearcadError("no row of headings was found, such as: {wanted}", wanted=wanted)
    return best


def _letter(index: int) -> str:
    return (_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _columns(header: list[str], known: dict[str, str]) -> dict[int, Column]:
    columns: dict[int, Column] = {}
    for index, heading in enumerate(header):
        key, unit = _name_and_unit(heading)
        if not heading.strip():
            continue
        if key not in known and (hint := suggestion(key[:60], known)):
            raise GearcadError(
                "column {letter} has the unknown heading {heading!r}.{hint} Columns of your own may be called note",
                letter=_letter(index),
                heading=heading[:60],
                hint=hint,
            )
        if known.get(key) and any(column.name == known[key] for column in columns.values()):
            raise GearcadError(
                "column {letter} repeats the heading {heading!r}", letter=_letter(index), heading=heading
            )
        columns[index] = Column(known.get(key, ""), unit, " ".join(heading.split()), _letter(index))
    return columns


def _rows(
    lines: Grid, header_number: int, columns: dict[int, Column], header: list[str], delimiter: str
) -> list[Row]:
    rows: list[Row] = []
    for number, line in enumerate(lines, header_number + 1):
        if number > _MOST_LINES or len(rows) > MOST_ROWS:
            break
        filled = {
            index: text for index, cell in enumerate(line) if (text := cell.strip().strip("\u200b\ufeff"))
        }
        if not filled or line == header:
            continue
        cells = {columns[i].name: text for i, text in filled.items() if i in columns and columns[i].name}
        fault = _fault(filled, columns, len(line) > len(header) and delimiter == ",")
        if cells or fault:
            rows.append(Row(number, cells, fault))
    else:
        if len(rows) <= MOST_ROWS:
            return rows
    raise GearcadError("it has more than the limit of {limit} rows", limit=MOST_ROWS)


def _fault(filled: dict[int, str], columns: dict[int, Column], extra_commas: bool) -> Message | None:
    # Surplus commas may be a spreadsheet's padding, unless two cells could be the halves of one number.
    halves = any(
        text.lstrip("+-").isdigit() and filled.get(i + 1, "").isdigit() for i, text in filled.items()
    )
    for index, text in filled.items():
        if index not in columns:
            return Message(
                "column {letter} holds {text!r} but has no heading. "
                "Where commas part the cells, a decimal comma needs quotes round its number.",
                letter=_letter(index),
                text=text[:60],
            )
        if text == UNCALCULATED:
            return Message(
                "column {letter} holds a formula with no saved result: open and save the file in a spreadsheet.",
                letter=_letter(index),
            )
    if extra_commas and halves:
        return Message(
            "it has more cells than there are headings. A decimal comma needs quotes round its number."
        )
    return None
