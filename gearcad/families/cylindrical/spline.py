"""The shaft or the hub of an involute spline."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, Self

from gearcad.base.blame import nearest_working
from gearcad.base.components import component, declarations
from gearcad.base.given import Given
from gearcad.base.language import Translator
from gearcad.base.messages import GearcadError, Message, without
from gearcad.base.parameters import parameter
from gearcad.families.cylindrical.spline_sizes import SplineSizes
from gearcad.generation.pitch import centred
from gearcad.geometry.body import Member
from gearcad.geometry.outline import LabelledSegment, Loop, Region
from gearcad.geometry.swept import Level, SweptWall
from gearcad.geometry.teeth import Teeth
from gearcad.model.drawing import DrawingSheet
from gearcad.parts.blank.blank import Blank
from gearcad.parts.blank.core import size_parameter
from gearcad.parts.blank.features import RIM_FEATURES, SOLID_FEATURES
from gearcad.parts.blank.finish import ToothFinish
from gearcad.parts.blank.holes import outer_diameter_for
from gearcad.parts.blank.solid import blank_body
from gearcad.parts.blank.splines.designations import read_spline
from gearcad.parts.blank.splines.sizes import SplineSize
from gearcad.parts.blank.splines.teeth import hub_turn, no_teeth_error, spline_teeth
from gearcad.parts.blank.toothed_rim import ToothedRim, external_core, internal_core
from gearcad.parts.composition import Composition
from gearcad.parts.design import Design
from gearcad.parts.drawing import rim_views, rows_of
from gearcad.parts.public import Outline, Part

_HUB_WALL = 0.25  # of the major diameter; a rule of thumb


@component
class SplineDesign(Design):
    kind, public_name, title = "spline", "Spline", Message("Involute spline")

    spline: str = parameter(
        str,
        "Spline",
        'A designation: "DIN 5480 W 25x1.25x18", "ISO 4156 EXT 25z x 1m x 30P" or "ANSI B92.1 EXT 8/16 24T 30P".',
        required=True,
        positional=True,
        example="DIN 5480 W 25x1.25x18",
    )
    internal: bool = parameter(
        bool, "Internal", "Make the hub, whichever the designation names.", default=False, always_shown=True
    )
    width: float = size_parameter(
        "Face width", "Length of the teeth. By default, the pitch diameter.", "Main", derived=True
    )
    backlash: float = parameter(
        float,
        "Backlash",
        "Taken off the teeth of this part, on the pitch circle.",
        unit="mm",
        default=0.0,
        minimum=0,
        symbol="j",
    )
    tooth_thickness: float = size_parameter(
        "Tooth thickness",
        "Of the shaft's tooth, or the width of the hub's space. It may be given in place of backlash.",
        "Tooth",
        derived=True,
        excludes=("backlash",),
        symbol="s",
    )
    outer_diameter: float | None = size_parameter(
        "Outer diameter",
        "Of a hub. By default, half as much again as its major diameter.",
        "Dimensions",
        derived=True,
    )
    sizes: SplineSizes
    rim: ToothedRim
    blank: Blank

    @classmethod
    def component_types(cls) -> Iterable[type]:
        return Composition, *SOLID_FEATURES, SplineDesign, SplineSizes, ToothFinish

    @classmethod
    def build(cls, given: Given) -> Self:
        size, named_internal = read_spline(given["spline"])
        internal = bool(given["internal"] or named_internal)
        thickness = given.or_else(
            "tooth_thickness", size.thickness + (1 if internal else -1) * given["backlash"]
        )
        teeth, width = _teeth(given, size, internal, thickness), given.or_else("width", size.pitch_diameter)
        finish, turn = ToothFinish(**given.of(ToothFinish)), hub_turn(size) if internal else 0
        rim = ToothedRim(lambda: teeth, (Level(0), Level(width)), finish, turn=turn).checked()
        root, tip = 2 * abs(teeth.root), 2 * abs(teeth.tip)
        outer = outer_diameter_for(given, root, _HUB_WALL * root) if internal else None
        _check_features(given, internal)
        core = internal_core(rim, root, outer) if outer else external_core(rim, root, tip)
        own: dict[str, Any] = {
            "spline": size.designation(internal),
            "internal": internal,
            "tooth_thickness": thickness,
        }
        return cls(
            given=given,
            name=given.or_else("name", Message("spline_{size}", size=f"m{size.module:.4g}_z{size.teeth}")),
            **given.of(cls, width=width, outer_diameter=outer) | own,
            sizes=SplineSizes.read(given, size, teeth, thickness),
            rim=rim,
            blank=Blank.read(
                given.changed({"spline": None}), RIM_FEATURES if internal else SOLID_FEATURES, core
            ),
        )

    def components(self) -> Iterable[object]:
        return self.sizes, self.rim.finish, *self.blank.features

    @property
    def fineness(self) -> float:
        return min(1, self.sizes.module)

    @cached_property
    def region(self) -> Region:
        outer, holes = self.rim.loop, self.blank.loops()
        if self.outer_diameter:
            outer, holes = Loop.circle(self.outer_diameter / 2, role="rim"), [outer, *holes]
        pitch_circle = Loop.circle(self.sizes.pitch_diameter / 2).segments
        return Region(outer, holes, self.tolerance("flat"), pitch_circle)

    def members(self) -> list[Member]:
        if not self.internal:
            return [Member(self.name, blank_body(self.blank, [self.rim.wall()]))]
        outside = SweptWall.upright(self.region.outer, 0, self.width)
        return [Member(self.name, blank_body(self.blank, [outside], inner_walls=[self.rim.wall()]))]

    def tooth(self) -> list[LabelledSegment]:
        return centred(self.rim.teeth.pitch)

    def drawing_sheets(self, tr: Translator) -> list[DrawingSheet]:
        groups = (
            ("module", "teeth", "pressure_angle", "shift"),
            ("tooth_thickness", "over_pins", "pin"),
            ("pitch_diameter",),
        )
        table = rows_of(self, tr, *groups)
        views = rim_views(self.blank, self.region, self.rim, self.sizes.pitch_diameter / 2)
        return [DrawingSheet(self.name, self.title, views, table)]

    def find_warnings(self) -> Iterator[Message]:
        yield from self.sizes.warnings()
        yield from self.blank.warnings()

    def find_notes(self) -> Iterator[Message]:
        return self.sizes.size.notes(self.internal)


def _teeth(given: Given, size: SplineSize, internal: bool, thickness: float) -> Teeth:
    if teeth := spline_teeth(size, internal, thickness):
        return teeth
    if not spline_teeth(size, internal, size.thickness):
        raise no_teeth_error()
    limit = nearest_working(
        lambda trial: bool(spline_teeth(size, internal, trial)), thickness, size.thickness
    )
    name = "tooth_thickness" if "tooth_thickness" in given else "backlash"
    raise GearcadError(
        "{parameter} is {value:g}, which leaves no whole teeth: it can reach {limit:.3f}.",
        parameter=name,
        value=given[name],
        limit=limit if name == "tooth_thickness" else abs(limit - size.thickness) - 5e-4,
    )


def _check_features(given: Given, internal: bool) -> None:
    if not internal and "outer_diameter" in given:
        raise without("outer_diameter", "internal")
    of_a_shaft = (
        name for kind in SOLID_FEATURES if kind not in RIM_FEATURES for name in declarations(kind).parameters
    )
    for name in of_a_shaft if internal else ():
        if name != "spline" and given.acts(name):
            raise GearcadError(
                "{parameter} is for a shaft. For a hub that has it, give any other part this spline as its bore.",
                parameter=name,
            )
    # Elsewhere a spline is the bore, and so meets their need of one.
    for name in ("bore_chamfer", "set_screw"):
        if name in given and "bore" not in given:
            raise without(name, "bore")


class Spline(Part, shows=SplineDesign):
    """The shaft or the hub of an involute spline: `Spline("DIN 5480 W 25x1.25x18")`.

    It runs from z = 0 to its width, with the shaft's tooth and the hub's space centred on +X.
    """

    def outline(self) -> Outline:
        """The section with its holes. A hub's teeth are its first hole."""
        return Outline(self._composition.region)
