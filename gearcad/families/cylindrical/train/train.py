"""A train of spur gears on its plate: a pinion, compound gears, and a wheel."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any, Self

from gearcad.base.components import component, like
from gearcad.base.given import Given
from gearcad.base.messages import GearcadError, Message
from gearcad.base.parameters import parameter
from gearcad.base.results import result
from gearcad.families.cylindrical.compound import CompoundGearDesign
from gearcad.families.cylindrical.drives.drive import Drive, unchecked_warnings
from gearcad.families.cylindrical.drives.pair import GearPairDesign
from gearcad.families.cylindrical.gear import GearDesign
from gearcad.families.cylindrical.tooth_form import ToothForm
from gearcad.families.cylindrical.train.plate import PlateDesign
from gearcad.families.cylindrical.train.request import TrainRequest
from gearcad.geometry.body import Member
from gearcad.model.shapes import Motion, Placed
from gearcad.parts.blank.allowance import Allowance
from gearcad.parts.blank.finish import ToothFinish
from gearcad.parts.checks import Finding, above_zero, steps_from
from gearcad.parts.composition import Composition
from gearcad.parts.design import Design
from gearcad.parts.drive import CheckedDrive, named_point_rows
from gearcad.parts.drive_member import of_part
from gearcad.parts.poses import Pose, motion_of, posed_members, posed_outlines
from gearcad.parts.public import Part

# Rules of thumb, in modules: an axle, the gap between layers, the plate's margin, and a shift to spare over undercut.
_AXLE, _GAP, _MARGIN, _SPARE_SHIFT = 3, 0.5, 2, 0.08
_PASSED_ON = ("pressure_angle", "hole_allowance", "chamfer")


@component
class GearTrainDesign(CheckedDrive):
    kind, public_name, title = "train", "GearTrain", Message("Gear train")
    is_flat = True

    module: float = like(
        ToothForm, "module", help="Of every gear. By default 1.", example=None, excludes=("diametral_pitch",)
    )
    diametral_pitch: float = like(ToothForm, "diametral_pitch", excludes=())
    pressure_angle: float = like(ToothForm, "pressure_angle")
    width: float = like(
        ToothForm,
        "width",
        help="Of every gear, and the thickness of the plate. By default, five modules.",
        example=None,
    )
    backlash: float = like(
        Drive, "backlash", help="Play in each mesh, shared equally by its gears.", derived=False, default=0.0
    )
    spacer: float = parameter(
        float,
        "Spacer",
        "The gap between two layers of gears. By default, half a module.",
        unit="mm",
        minimum=0.001,
        derived=True,
    )
    bore: float = parameter(
        float,
        "Bore",
        "Of the axles: in every gear, and in the plate. By default, three modules.",
        unit="mm",
        minimum=0.01,
        derived=True,
        group="Bore",
    )
    hole_allowance: float | None = like(Allowance, "hole_allowance", needs=())
    chamfer: float | None = like(ToothFinish, "chamfer", excludes=())
    request: TrainRequest
    pairs: Sequence[GearPairDesign]  # plain, for the meshes
    parts: Sequence[GearDesign | CompoundGearDesign]  # one for each axle

    @classmethod
    def component_types(cls) -> Iterable[type]:
        return Composition, TrainRequest, CheckedDrive, GearTrainDesign

    @classmethod
    def build(cls, given: Given) -> Self:
        request = TrainRequest.read(given)
        size = (
            {"diametral_pitch": given["diametral_pitch"]}
            if "diametral_pitch" in given
            else {"module": given.or_else("module", 1.0)}
        )
        size |= {"pressure_angle": given["pressure_angle"], "width": given["width"]}
        pairs = [_stage(size, teeth, given) for teeth in request.chosen]
        form = pairs[0].form
        sizes: dict[str, Any] = {
            name: getattr(form, name) for name in ("module", "diametral_pitch", "pressure_angle", "width")
        }
        own = given.of(cls, **sizes, spacer=_GAP * form.module, bore=round(_AXLE * form.module, 6))
        name = given.or_else(
            "name", Message("train_{size}", size=f"m{form.module:.4g}_z{'_'.join(map(str, request.teeth))}")
        )
        return cls(
            given=given,
            name=name,
            angle=given["angle"],
            request=request,
            pairs=pairs,
            parts=_parts(pairs, own),
            **own,
        )

    def components(self) -> Iterable[object]:
        return (self.request,)

    @cached_property
    def _axles(self) -> list[complex]:
        """In a row. A coaxial train goes to and fro, or with three stages round a triangle."""
        turn = (math.tau / 3 if len(self.pairs) == 3 else math.pi) if self.request.coaxial else 0
        steps = (cmath.rect(pair.center_distance, number * turn) for number, pair in enumerate(self.pairs))
        return [
            complex(round(axle.real, 10), round(axle.imag, 10)) + 0 for axle in accumulate(steps, initial=0j)
        ]

    def _layers(self) -> Iterator[tuple[int, GearDesign]]:
        """Each toothing, with the number of its axle."""
        for number, part in enumerate(self.parts):
            yield from (
                (number, layer) for layer in (part.gears if isinstance(part, CompoundGearDesign) else [part])
            )

    @cached_property
    def _plate(self) -> PlateDesign:
        reaches = [
            (self._axles[n], (layer.profile.tip_diameter / 2 + _MARGIN * self.module) * (1 + 1j))
            for n, layer in self._layers()
        ]
        low, high = ([axle + side * reach for axle, reach in reaches] for side in (-1, 1))
        corners = (
            complex(min(p.real for p in low), min(p.imag for p in low)),
            complex(max(p.real for p in high), max(p.imag for p in high)),
        )
        hole = self.bore + (self.hole_allowance or 0)
        axles = list(dict.fromkeys(self._axles))
        return PlateDesign(
            given=Given({}, {}),
            name=Message("plate"),
            corners=corners,
            axles=axles,
            hole=hole,
            thickness=self.width,
        )

    def titled_members(self) -> Sequence[tuple[Message, Design]]:
        titles = [
            Message("input"),
            *(Message("compound_{size}", size=n) for n in range(1, len(self.pairs))),
            Message("output"),
        ]
        return [*zip(titles, self.parts, strict=True), (Message("plate"), self._plate)]

    def _poses(self, angle: float) -> list[Pose]:
        angles = [angle]
        for pair, (start, end) in zip(self.pairs, pairwise(self._axles), strict=True):
            bearing = cmath.phase(end - start)
            angles.append(bearing + pair.mesh.mate_pose(angles[-1] - bearing)[0])
        rise, names = self.width + self.spacer, list(self.member_designs())
        poses = [
            Pose(names[n], part, angles[n], self._axles[n], max(n - 1, 0) * rise)
            for n, part in enumerate(self.parts)
        ]
        return [*poses, Pose("plate", self._plate, 0, 0j, -rise)]

    def members(self) -> list[Member]:
        return posed_members(self._poses(math.radians(self.angle)))

    def _outlines(self, angle: float) -> list[Placed]:
        """From the lowest layer up."""
        poses = self._poses(angle)
        return posed_outlines(
            [poses[-1], *(poses[n]._replace(part=layer) for n, layer in self._bored_layers)]
        )

    @cached_property
    def _bored_layers(self) -> list[tuple[int, GearDesign]]:
        return [(n, layer.replace(bore=self.bore)) for n, layer in self._layers()]

    def in_mesh(self) -> list[Placed]:
        return self._outlines(math.radians(self.angle))

    def motion(self) -> Motion:
        return motion_of(self._outlines, self.request.teeth[0] * max(1, 1 / self.request.ratio))

    def point_rows(self, tolerance: float) -> Iterable[Sequence[Any]]:
        names = list(self.member_designs())
        layers = [(f"{names[n]}_z{layer.profile.teeth}", layer) for n, layer in self._layers()]
        return named_point_rows(layers, tolerance)

    def assembly_remarks(self) -> list[Message]:
        layers = Message(
            "Gears and plate are {width:g} mm thick. Each stage stands {rise:g} mm above the one before.",
            width=self.width,
            rise=self.width + self.spacer,
        )
        return [
            layers,
            *(
                remark
                for remark in super().assembly_remarks()
                if "width" not in remark.values["problem"].values
            ),
        ]

    def findings(self) -> Iterator[Finding]:
        others = range(1, len(self.request.found) + 1) if "ratio" in self.given else ()
        more_teeth = steps_from(self.request.min_teeth, 2, 5) if others and not self.request.owned else ()
        remedies = self.trying(min_teeth=more_teeth, candidate=others)
        for number, pair in enumerate(self.pairs, 1):
            for check in (finding.check for finding in pair.findings()):
                label = Message("Stage {number}: {check}", number=number, check=check.label)
                yield Finding(replace(check, name=f"stage_{number}_{check.name}", label=label), remedies)
        gaps = [
            abs(axle - self._axles[n]) - (layer.profile.tip_diameter + self.bore) / 2
            for n, layer in self._layers()
            for axle in self._axles
            if axle != self._axles[n]
        ]
        check = above_zero("axle_clearance", Message("From the wheels to the other axles"), min(gaps), "mm")
        yield Finding(
            check,
            self.trying(
                bore=[round(share * self.bore, 2) for share in (0.8, 0.6, 0.4)],
                candidate=others,
                min_teeth=more_teeth,
            ),
        )

    def own_warnings(self, member: Design) -> Iterable[Message]:
        if isinstance(member, CompoundGearDesign):
            checked = [warning for layer in member.gears for warning in layer.check_warnings()]
            return [warning for warning in member.find_warnings() if warning.values["problem"] not in checked]
        return unchecked_warnings(member) if isinstance(member, GearDesign) else ()

    def find_warnings(self) -> Iterator[Message]:
        if self.request.ratio_error and self.request.ratio_tolerance is None:
            yield Message(
                "No train within these limits is exact, and this one gives {ratio:.9g}. Give a ratio_tolerance of {error:g} to accept it, or allow more stages or teeth.",
                ratio=self.request.ratio,
                error=math.ceil(abs(self.request.ratio_error) * 100 + 1e-6) / 1e6,
            )
        yield from super().find_warnings()

    @result("Gears", group="")
    def gears(self) -> tuple[GearDesign | CompoundGearDesign, ...]:
        """What stands on each axle, from the input to the output."""
        return tuple(self.parts)

    @result("Centre distances", "mm", symbol="a", group="Main")
    def center_distances(self) -> tuple[float, ...]:
        """Of each stage."""
        return tuple(pair.center_distance for pair in self.pairs)

    @result("Output turns backwards", group="Main")
    def reverses(self) -> bool:
        """Whether the output turns against the input."""
        return len(self.pairs) % 2 == 1


def _stage(size: dict[str, Any], teeth: tuple[int, int], given: Given) -> GearPairDesign:
    """The mate gives up the shift that a small gear needs, as far as it can. A coaxial train must keep its distances."""
    least = [GearDesign.make(size | {"teeth": count}).least_shift + _SPARE_SHIFT for count in teeth]
    needs = [round(max(shift, 0), 2) for shift in least]
    shifts = [
        round(own or max(-other, floor), 2)
        for own, other, floor in zip(needs, needs[::-1], least, strict=True)
    ]
    if given["owned"]:
        shifts = [0, 0]
    elif given["coaxial"]:
        shifts = [shift - sum(shifts) / 2 for shift in shifts]
    own = size | {"backlash": given["backlash"] / 2}
    gears = [
        GearDesign.make(own | {"teeth": count, "shift": shift})
        for count, shift in zip(teeth, shifts, strict=True)
    ]
    return GearPairDesign.make({"gears": gears})


def _parts(pairs: Sequence[GearPairDesign], own: dict[str, Any]) -> list[GearDesign | CompoundGearDesign]:
    shared = {name: own[name] for name in ("module", "width", "bore", *_PASSED_ON)} | {
        "backlash": own["backlash"] / 2
    }
    teeth, shifts = [z for pair in pairs for z in pair.teeth], [x for pair in pairs for x in pair.shift]
    parts: list[GearDesign | CompoundGearDesign] = []
    try:
        parts.append(GearDesign.make(shared | {"teeth": teeth[0], "shift": shifts[0], "name": "input"}))
        for n in range(1, len(pairs)):
            layers = {
                "teeth": teeth[2 * n - 1 : 2 * n + 1],
                "shift": shifts[2 * n - 1 : 2 * n + 1],
                "spacer": own["spacer"],
            }
            parts.append(CompoundGearDesign.make(shared | layers | {"name": f"compound_{n}"}))
        parts.append(GearDesign.make(shared | {"teeth": teeth[-1], "shift": shifts[-1], "name": "output"}))
    except GearcadError as error:
        raise of_part(Message("axle {number}", number=len(parts) + 1), error) from None
    return parts


class GearTrain(Part, shows=GearTrainDesign):
    """Spur gears for a ratio, in mesh on a plate: `GearTrain(ratio=60, stages=2, module=1)`.

    The input is on the Z axis, and each stage stands one layer higher than the one before.
    """
