"""Which module writes which extension, and the export of one design."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from gearcad.base.files import PathLike, check_writable, write_files
from gearcad.base.messages import GearcadError, Message, suggestion
from gearcad.export.options import Output
from gearcad.parts.design import Design

if TYPE_CHECKING:
    from gearcad.export.cutting import CutPart


class Format(NamedTuple):
    writer: str  # module:function, which takes a Job and returns the file's bytes
    options: tuple[str, ...]  # those that change the file


_FLAT = ("tolerance", "kerf", "lines_only", "reference")
FORMATS = {
    "dxf": Format("export.dxf:dxf_file", (*_FLAT, "r12", "inch")),
    "svg": Format("export.svg:svg_file", _FLAT),
    "step": Format("export.step:step_file", ("tolerance",)),
    "stp": Format("export.step:step_file", ("tolerance",)),
    "stl": Format("export.stl:stl_file", ("tolerance",)),
    "3mf": Format("export.threemf:threemf_file", ("tolerance",)),
    "csv": Format("export.tooth_csv:tooth_file", ("tolerance",)),
    "png": Format("reports.preview:preview_file", ()),
}


@dataclass
class Job:
    """One design on its way into files, and what its user should be told."""

    design: Design
    output: Output
    warnings: list[Message] = field(default_factory=list)
    remarks: list[Message] = field(default_factory=list)

    @cached_property
    def cut_parts(self) -> "list[CutPart]":
        """The design's outlines as a cutter follows them, laid apart."""
        from gearcad.export.cutting import cut_part, laid_apart

        parts = [cut_part(flat, self.output, self.warnings) for flat in self.design._flats()]
        self.remarks += self.design._remarks()
        return laid_apart(parts)

    def content(self, extension: str) -> bytes:
        module, function = FORMATS[extension].writer.split(":")
        return getattr(import_module(f"gearcad.{module}"), function)(self)

    def contents(self, paths: Iterable[PathLike]) -> dict[Path, bytes]:
        """Every file's bytes. Nothing is built until all the paths are known to be good."""
        extensions = {Path(path): extension_of(path, FORMATS) for path in paths}
        check_writable(extensions)
        self.warnings += idle_options(self.output, extensions.values())
        return {path: self.content(extension) for path, extension in extensions.items()}


def extension_of(path: PathLike, known: Iterable[str]) -> str:
    extension = Path(path).suffix.lower().removeprefix(".")
    if extension not in known:
        raise GearcadError(
            "Cannot write {path}: its extension must be one of: {known}.{hint}",
            path=os.fspath(path),
            known=", ".join(known),
            hint=suggestion(extension, known),
        )
    return extension


def idle_options(output: Output, extensions: Iterable[str]) -> list[Message]:
    """A warning for each option that none of the formats uses."""
    used = {"lang", *(option for extension in extensions for option in FORMATS[extension].options)}
    return [
        Message(
            "{option} changes none of these files: it applies to {formats}.",
            option=name,
            formats=", ".join(extension for extension, format in FORMATS.items() if name in format.options),
        )
        for name, value in output._given.items()
        if value and name not in used
    ]


def export(design: Design, path: PathLike, /, **options: Any) -> list[Message]:
    """Write one file, and return the warnings that came of it."""
    job = Job(design, Output(**options))
    write_files(job.contents([path]))
    return job.warnings
