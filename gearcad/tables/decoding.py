"""From a file's bytes to rows of cells, before any meaning is given to them."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any

from gearcad.base.messages import GearcadError

MOST_UNPACKED_BYTES = 100_000_000
MOST_COLUMNS = 200
# Stands for a formula that was saved without its result.
UNCALCULATED = "#UNCALCULATED!"

Grid = Iterable[list[str]]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def grids(content: bytes, encoding: str | None) -> Iterator[tuple[str, Grid]]:
    """Each way to see the file as rows, with its delimiter: one for each delimiter, or for each sheet."""
    if content.startswith(b"PK\x03\x04"):
        yield from (("", sheet) for sheet in _sheets(content))
        return
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise GearcadError("it is an old or encrypted Excel file. Save it as xlsx or CSV")
    text = decode(content, encoding).lstrip("\ufeff").rstrip("\x1a\x00")
    declared = re.match(r'"?sep=(.)"?[\r\n]', text, re.IGNORECASE)
    for delimiter in declared[1] if declared else ",;\t|":
        yield delimiter, csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)


def decode(content: bytes, encoding: str | None) -> str:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if not marked and content[:200].count(0) > len(content[:200]) / 8:
        marked = "utf-16-be" if content[:200:2].count(0) > content[1:200:2].count(0) else "utf-16-le"
    try:
        return content.decode(marked or encoding or "utf-8")
    except LookupError:
        raise GearcadError(
            "there is no {parameter} called {name!r}", parameter="encoding", name=encoding
        ) from None
    except UnicodeError:
        if marked or encoding:
            raise GearcadError("it is not valid {name} text", name=marked or encoding) from None
    text = content.decode("cp1251", errors="replace")
    # Other code pages show as signs that Russian does not use, or as Cyrillic letters inside Latin words.
    stray = re.search(r"\w{0,20}[^\x00-\x7fА-яЁёІіЇїЄє№°µ±–—«»“”„’…·\xa0]\w*", text)
    if not (stray or re.search("[А-я]{4}", text)):
        stray = re.search(r"\w{0,20}(?:[a-z][А-я]|[А-я][a-z])\w*", text)
    if stray:
        raise GearcadError(
            "its code page is unclear: as Windows-1251, line {line} holds {word!r}. Save it as UTF-8, "
            "or give the {parameter}, such as cp1252",
            line=text.count("\n", 0, stray.start()) + 1,
            word=stray[0][:40],
            parameter="encoding",
        )
    return text


def _sheets(content: bytes) -> Iterator[Grid]:
    from openpyxl import load_workbook

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise GearcadError(
                "it unpacks to more than the limit of {limit} MB", limit=MOST_UNPACKED_BYTES // 10**6
            )
        if "content.xml" in archive.namelist():
            raise GearcadError("it is an OpenDocument file. Save it as xlsx or CSV")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
        results, formulas = (
            load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
            for data_only in (True, False)
        )
    for sheet, written in zip(results.worksheets, formulas.worksheets, strict=True):
        if sheet.sheet_state == "visible":
            yield _rows(sheet, written)


def _rows(sheet: Any, written: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()
    written.reset_dimensions()
    for cells, sources in zip(sheet.iter_rows(), written.iter_rows(), strict=True):
        yield [_text(cell, source) for cell, source in zip(cells[:MOST_COLUMNS], sources, strict=False)]


def _text(cell: Any, source: Any) -> str:
    if cell.value is None:
        return UNCALCULATED if source.data_type == "f" and cell.data_type == "n" else ""
    return str(int(cell.value) if isinstance(cell.value, float) and cell.value.is_integer() else cell.value)
