"""Two or more gears on one axis, as one solid or as flat layers."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, Self

from gearcad.base.components import component, declarations, like
from gearcad.base.given import Given
from gearcad.base.language import Translator
from gearcad.base.messages import GearcadError, Message
from gearcad.base.parameters import Parameter, parameter
from gearcad.base.results import result
from gearcad.families.cylindrical.compound_stack import Stack
from gearcad.families.cylindrical.gear import GearDesign
from gearcad.families.cylindrical.profile import Profile
from gearcad.families.cylindrical.tooth_form import ToothForm
from gearcad.geometry.body import Body, Member
from gearcad.geometry.outline import Loop, Region
from gearcad.model.drawing import DrawingSheet
from gearcad.model.shapes import Flat
from gearcad.parts.blank.alignment import with_alignment_holes
from gearcad.parts.blank.blank import Blank
from gearcad.parts.blank.features import SOLID_FEATURES
from gearcad.parts.blank.finish import ToothFinish
from gearcad.parts.blank.holes import HoleCircle
from gearcad.parts.blank.solid import blank_body
from gearcad.parts.composition import Composition
from gearcad.parts.design import Design
from gearcad.parts.drawing import declared_row, feature_rows, rim_views, tier_circles, tier_marks
from gearcad.parts.drive import named_point_rows
from gearcad.parts.drive_member import of_part
from gearcad.parts.public import Outline, Part

MOST_LAYERS = 8
_OF_EACH = ("module", "teeth", "width", "shift", "helix_angle")
_OF_ALL = ("pressure_angle", "backlash", "herringbone")
_LARGEST_PIN = 3  # mm, for the alignment holes


def _for_each(owner: type, name: str, help: str, **changes: Any) -> Any:
    return like(owner, name, help=help, count=MOST_LAYERS, flexible=True, **changes)


@component
class CompoundGearDesign(Design):
    kind, public_name, title = "compound", "CompoundGear", Message("Compound gear")

    module: tuple[float, ...] = _for_each(
        ToothForm,
        "module",
        "Normal module of all the layers, or of each.",
        required=True,
        derived=False,
        example=(1.0,),
    )
    teeth: tuple[int, ...] = _for_each(
        Profile, "teeth", "Teeth of each layer, from the bottom up.", example=(40, 18)
    )
    width: tuple[float, ...] = _for_each(
        ToothForm,
        "width",
        "Face width of all the layers, or of each. By default, five modules.",
        example=None,
    )
    shift: tuple[float, ...] = _for_each(
        Profile,
        "shift",
        "Profile shift of all the layers, or of each; auto avoids undercut.",
        default=None,
        derived=True,
    )
    helix_angle: tuple[float, ...] = _for_each(
        ToothForm, "helix_angle", "Helix angle of all the layers, or of each.", default=None, derived=True
    )
    herringbone: bool = like(
        ToothForm, "herringbone", help="Reverse the helix of each helical layer at half its width."
    )
    pressure_angle: float = like(ToothForm, "pressure_angle", group="Main")
    backlash: float = like(Profile, "backlash")
    spacer: float | None = parameter(
        float,
        "Spacer",
        "Length of a plain collar between the layers. By default there is one only where their teeth would run together.",
        unit="mm",
        minimum=0.001,
    )
    stack: Stack
    blank: Blank

    @classmethod
    def component_types(cls) -> Iterable[type]:
        return Composition, CompoundGearDesign, ToothFinish, *SOLID_FEATURES

    @classmethod
    def redeclared(cls) -> Mapping[str, Parameter]:
        help = Message("Keep this many teeth of the largest layer, about +X.")
        return {"sector_teeth": like(ToothFinish, "sector_teeth", help=help)}

    @classmethod
    def build(cls, given: Given) -> Self:
        stack = Stack.of(_layers(given), given["spacer"])
        if given["set_screw"] and not given["hub_diameter"]:
            raise GearcadError(
                "{parameter} would run out between the layers: give it a hub.", parameter="set_screw"
            )
        own: dict[str, Any] = {name: tuple(layer.value(name) for layer in stack.layers) for name in _OF_EACH}
        name = Message("compound_{size}", size=f"m{own['module'][0]:.4g}_z{'_'.join(map(str, own['teeth']))}")
        return cls(
            given=given,
            name=given.or_else("name", name),
            **given.of(cls, pressure_angle=stack.main.form.pressure_angle) | own,
            stack=stack,
            blank=Blank.read(given, SOLID_FEATURES, stack.core),
        )

    def components(self) -> Iterable[object]:
        return ToothFinish(**self.given.of(ToothFinish)), *self.blank.features

    def titled_members(self) -> Sequence[tuple[Message, GearDesign]]:
        return [(Message("layer {number}", number=n), layer) for n, layer in enumerate(self.stack.layers, 1)]

    @property
    def fineness(self) -> float:
        return min(layer.fineness for layer in self.stack.layers)

    @cached_property
    def region(self) -> Region:
        return self.stack.main.region_of(self.stack.main_rim.loop, self.blank.loops())

    @cached_property
    def body(self) -> Body:
        return blank_body(self.blank, [self.stack.main_rim.wall()])

    def members(self) -> list[Member]:
        return [Member(self.name, self.body)]

    @cached_property
    def _aligned(self) -> Blank:
        """Any layer may turn by a whole hole, since nothing ties its teeth to another's."""
        return with_alignment_holes(self.blank, 3, _LARGEST_PIN, self.given["hole_allowance"])

    def flats(self) -> list[Flat]:
        through = [
            opening.loop
            for opening in self._aligned.openings()
            if 2 * opening.radius < self.blank.narrowest[0]
        ]
        flats = [
            Flat(
                layer.name,
                layer.region_of(
                    layer.rim.loop, self._aligned.loops() if layer is self.stack.main else through
                ),
            )
            for layer in self.stack.layers
        ]
        for number, (diameter, _) in self.stack.spacers.items():
            flats.append(
                Flat(f"spacer_{number}", Region(Loop.circle(diameter / 2), through, self.tolerance("flat")))
            )
        return flats

    def point_rows(self, tolerance: float) -> Iterable[Sequence[Any]]:
        return named_point_rows([(layer.name, layer) for layer in self.stack.layers], tolerance)

    def assembly_remarks(self) -> list[Message]:
        thick = [(layer.name, layer.form.width) for layer in self.stack.layers]
        thick += [
            (Message("spacer_{number}", number=n), length) for n, (_, length) in self.stack.spacers.items()
        ]
        remarks = [Message("{name}: {width:g} mm thick", name=name, width=width) for name, width in thick]
        holes = self._aligned.find(HoleCircle)
        if not holes or holes.hole_circle > self.blank.narrowest[0]:
            remarks.append(Message("No alignment holes pass through every layer: line them up on the bore."))
        return [*dict.fromkeys(r for layer in self.stack.layers for r in layer.assembly_remarks()), *remarks]

    def drawing_sheets(self, tr: Translator) -> list[DrawingSheet]:
        main = self.stack.main
        views = rim_views(self.blank, self.region, self.stack.main_rim, main.profile.pitch_diameter / 2)
        views = views._replace(
            section_marks=[*views.section_marks, *tier_marks(self.blank.core)],
            end_marks=[*views.end_marks, *tier_circles(self.blank.core)],
        )

        def row(name: str) -> tuple[str, str, str]:
            rows = [declared_row(layer, name, tr) for layer in self.stack.layers]
            return *rows[0][:2], " / ".join(row[2] for row in rows)

        main_data = [
            "module",
            "teeth",
            *(["helix_angle"] if any(self.helix_angle) else []),
            "pressure_angle",
            "shift",
        ]
        table = [
            [row(name) for name in names]
            for names in (main_data, ("span", "span_teeth"), ("pitch_diameter",))
        ]
        table[-1] += feature_rows(self, tr)
        return [DrawingSheet(self.name, self.title, views, table)]

    def find_warnings(self) -> Iterator[Message]:
        for title, layer in self.titled_members():
            # Each is judged with what passes through it.
            features = [
                feature
                for feature in self.blank.features
                if layer is self.stack.main or (feature.reach() or (0,))[0] < layer.profile.root_diameter
            ]
            own = replace(layer, blank=Blank(layer.blank.core, tuple(features)))
            yield from (
                Message("{part}: {problem}", part=title, problem=warning) for warning in own.find_warnings()
            )

    def find_notes(self) -> Iterator[Message]:
        for number, (_, length) in self.stack.spacers.items() if not self.spacer else ():
            yield Message(
                "A collar of {length:g} mm parts the layers {first} and {second}, whose teeth would run together.",
                length=length,
                first=number,
                second=number + 1,
            )
        yield from self.blank.notes()

    @result("Gears", group="")
    def gears(self) -> tuple[GearDesign, ...]:
        """The layers from the bottom up, each as a plain gear."""
        return self.stack.layers

    @result("Length", "mm", symbol="L")
    def length(self) -> float:
        """Over the layers and their collars, without any hub."""
        return self.stack.bottoms[-1] + self.stack.layers[-1].form.width


def _layers(given: Given) -> list[GearDesign]:
    count = len(given["teeth"])
    if count < 2:
        raise GearcadError("{parameter} needs the teeth of two layers or more.", parameter="teeth")
    for name in _OF_EACH:
        if len(given.or_else(name, [0])) not in (1, count):
            raise GearcadError(
                "{parameter} has {found} values, but must have one, or one for each of the {count} layers.",
                parameter=name,
                found=len(given[name]),
                count=count,
            )
    each = [
        {name: given[name][n % len(given[name])] for name in _OF_EACH if name in given} for n in range(count)
    ]
    largest = max(
        each, key=lambda own: own["module"] * own["teeth"] / math.cos(math.radians(own.get("helix_angle", 0)))
    )
    shared = {
        name: given[name] for name in (*_OF_ALL, *declarations(ToothFinish).parameters) if name in given
    }
    layers = []
    for number, own in enumerate(each, 1):
        values = shared | own | ({} if own is largest else {"sector_teeth": None})
        if not own.get("helix_angle"):
            values["herringbone"] = None
        try:
            layers.append(replace(GearDesign.make(values), name=Message("layer_{number}", number=number)))
        except GearcadError as error:
            raise of_part(Message("layer {number}", number=number), error) from None
    return layers


class CompoundGear(Part, shows=CompoundGearDesign):
    """Two or more gears on one axis: `CompoundGear(module=1, teeth=(40, 12))`.

    The first starts at z = 0. As a solid it is one piece; a flat file has each layer, with holes to line them up.
    """

    def outline(self) -> Outline:
        """The largest layer, with its holes."""
        return Outline(self._composition.region)
