"""The face that every part and drive shows to its users.

The methods here load the exporters late: they are the only imports that run against the layers.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, ClassVar, Literal, Self
from warnings import warn

from gearcad.base.declared import Declared
from gearcad.base.files import PathLike
from gearcad.base.messages import GearcadWarning, Message
from gearcad.base.parameters import Parameter
from gearcad.base.results import result
from gearcad.geometry.body import Body, Member
from gearcad.geometry.outline import TOLERANCE, Flat, Outline, Stretch
from gearcad.parts.registry import KINDS

Purpose = Literal["solid", "flat", "mesh"]


class Design(Declared):
    """A part or a drive."""

    _kind: ClassVar[str]

    name: Parameter[str] = Parameter(
        str, "Name", "The name written into files. By default it is made from the size.", derived=True, group="Name"
    )

    @classmethod
    def _from_options(cls, /, **values: Any) -> Self:
        """Build from declared parameters alone, as commands, part lists and FreeCAD do."""
        return cls(**values)

    @property
    def _title(self) -> str:
        return KINDS[self._kind].title

    def _members(self) -> list[Member]:
        """The bodies, named and in place."""
        raise NotImplementedError

    def _flats(self) -> list[Flat]:
        """The outlines to cut, each at its own origin."""
        raise NotImplementedError

    def _tooth(self) -> list[Stretch]:
        """One tooth, curve by curve; nothing where there is no single tooth."""
        return []

    def _remarks(self) -> list[Message]:
        """What the person who cuts the flats needs to know to put them together."""
        return []

    def _warnings(self) -> Iterator[Message]:
        return iter(())

    def _notes(self) -> Iterator[Message]:
        return iter(())

    def _default_tolerance(self, purpose: Purpose) -> float:
        return {"solid": 1e-4, "flat": 1e-3, "mesh": 1e-2}[purpose]

    def _tolerance(self, purpose: Purpose, given: float | None = None) -> float:
        return self._default_tolerance(purpose) if given is None else TOLERANCE.read(given)

    @result("Warnings", group="")
    def warnings(self) -> tuple[str, ...]:
        """What is poor about the design, each with the change that would mend it."""
        return tuple(self._warnings())

    @result("Notes", group="")
    def notes(self) -> tuple[str, ...]:
        """What to keep in mind when reading the results."""
        return tuple(self._notes())

    def export(self, path: PathLike, **options: Any) -> None:
        """Write a file, whole or not at all. The extension picks the format.

        Options: kerf, tolerance, r12, lines_only, inch, reference, lang. Each of the design's warnings
        is issued as a GearcadWarning.
        """
        from gearcad.export.formats import export

        for message in (*self.warnings, *export(self, path, **options)):
            warn(str(message), GearcadWarning, stacklevel=2)

    def to_cadquery(self, tolerance: float | None = None) -> Any:
        """A cadquery.Solid; or, where there are several parts, a cadquery.Assembly of named solids."""
        from gearcad.solids.cadquery_shapes import cadquery_assembly, cadquery_solid

        members, chosen = self._members(), self._tolerance("solid", tolerance)
        if len(members) == 1:
            return cadquery_solid(members[0].body, chosen)
        return cadquery_assembly(self.name, members, chosen)

    def to_trimesh(self, tolerance: float | None = None) -> Any:
        """A trimesh.Trimesh; or, where there are several parts, a trimesh.Scene of named meshes."""
        from gearcad.export.trimesh_objects import to_trimesh

        return to_trimesh(self._members(), self._tolerance("mesh", tolerance))

    def data_sheet(self, lang: str = "en") -> str:
        """The parameters and results as readable text, in English ("en") or Russian ("ru")."""
        from gearcad.reports.sheet import sheet_text

        return sheet_text(self, lang)


class Part(Design):
    """A design that is one piece of metal."""

    def outline(self) -> Outline:
        """The flat shape, with its holes: for a gear, the transverse section at z = 0."""
        raise NotImplementedError

    def _make_body(self) -> Body:
        raise NotImplementedError

    @cached_property
    def _body(self) -> Body:
        return self._make_body()

    def _members(self) -> list[Member]:
        return [Member(self.name, self._body)]

    def _flats(self) -> list[Flat]:
        return [Flat(self.name, self.outline())]
