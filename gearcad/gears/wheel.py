"""What external gears and rings share: their circles, tooth and outline."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import ClassVar

from gearcad.base.messages import GearcadError, Message
from gearcad.base.parameters import Parameter
from gearcad.base.results import result
from gearcad.gears.generation import Flank
from gearcad.gears.tooth import centred, pitch_of
from gearcad.gears.tooth_form import ToothForm, backlash_parameter, teeth_parameter
from gearcad.geometry.curves import Segment
from gearcad.geometry.outline import Loop, Stretch
from gearcad.geometry.swept import Level, SweptWall
from gearcad.parts.design import Part

LEAST_TIP_THICKNESS = 0.3  # modules
_MOST_TWIST = 10 * math.tau


def shift_parameter(help: str, *words: str) -> Parameter[float]:
    return Parameter(
        float, "Shift", help, unit="module", default=0.0, minimum=-10, maximum=10, choices=words, symbol="x"
    )


class Wheel(ToothForm, Part):
    _side: ClassVar[int]  # 1 if the teeth point outward, -1 if inward

    teeth: Parameter[int] = teeth_parameter(3, 24)
    shift: Parameter[float] = shift_parameter("Profile shift.")
    backlash: Parameter[float] = backlash_parameter()
    tip_diameter: Parameter[float] = Parameter(
        float,
        "Tip diameter",
        "Diameter of the blank at the tips. By default, from the addendum and the shift.",
        unit="mm",
        above=0,
        derived=True,
        group="Dimensions",
        symbol="da",
    )

    def _cut(self, shift: float) -> Flank:
        """The flank at a cutting shift."""
        raise NotImplementedError

    def _sunk(self, additional_shift: float) -> float:
        """How far the cutter is sunk, in modules, for the backlash and an additional shift in µm."""
        return self._toothing.shift_for_thinning(self.backlash) + additional_shift / 1000 / self.module

    @property
    def _drawn_additional_shift(self) -> float:
        return 0

    @cached_property
    def _flank(self) -> Flank:
        return self._cut(self.cutting_shift)

    @cached_property
    def _pitch(self) -> list[Stretch]:
        return pitch_of(self._flank, self.module)

    @cached_property
    def _toothed_loop(self) -> Loop:
        return Loop(tuple(stretch.segment for stretch in self._pitch), self.teeth)

    @property
    def _twist(self) -> float:
        return self._helix_width * math.tan(self._toothing.beta) / self._toothing.radius(self.teeth)

    @property
    def _reference(self) -> tuple[Segment, ...]:
        return Loop.circle(self.pitch_diameter / 2).segments

    @property
    def _involute_end(self) -> float:
        """The diameter at which the true involute ends, towards the tip."""
        return self.tip_diameter

    def _tooth(self) -> list[Stretch]:
        return centred(self._pitch)

    def _toothed_wall(self) -> SweptWall:
        return SweptWall(self._toothed_loop, self._levels(Level(self._helix_width, self._twist)))

    def _resolve_teeth(self) -> None:
        """Cut the tooth, once the shift and the blank are known."""
        self._derive("name", f"{self._kind}_m{self.module:.4g}_z{self.teeth}")
        if abs(self._twist) > _MOST_TWIST:
            raise GearcadError(
                "{parameter} is {value:g}, which winds the helix more than ten turns: it must be under {limit:.3f}.",
                parameter="width",
                value=self.width,
                limit=self.width * _MOST_TWIST / abs(self._twist),
            )
        if self._side * (self.tip_diameter - self.root_diameter) < 0.02 * self.module:
            raise GearcadError(
                "{parameter} is {value:g}, which leaves no tooth: it must be beyond the root diameter, {root:.3f}.",
                parameter="tip_diameter",
                value=self.tip_diameter,
                root=self.root_diameter,
            )
        reached = 2 * abs(self._flank.tip_height)
        if self._flank.pointed:
            if "tip_diameter" in self._given and abs(reached - self.tip_diameter) > 1e-6 * self.module:
                raise GearcadError(
                    "{parameter} is {value:g}, but the flanks meet in a point first: it must lie between "
                    "{root:.3f} and {point:.3f}.",
                    parameter="tip_diameter",
                    value=self.tip_diameter,
                    root=self.root_diameter,
                    point=reached,
                )
            self._values["tip_diameter"] = reached

    def _warnings(self) -> Iterator[Message]:
        yield from super()._warnings()
        if self._flank.start_of("involute") is None:
            yield Message(
                "The tooth has no involute, only fillet: it cannot mesh. Change the shift or the tip diameter."
            )
        yield from self._check_warnings()

    def _check_warnings(self) -> Iterator[Message]:
        """Those that a drive's checks stand in for."""
        if self.pointed:
            yield Message(
                "The teeth are pointed: their flanks meet at diameter {diameter:.3f}. "
                "Use less shift or backlash, or a shorter addendum.",
                diameter=self.tip_diameter,
            )
        elif self.tip_thickness < LEAST_TIP_THICKNESS * self.module:
            yield Message(
                "The tips are thin: {thickness:.3f} mm, under {least:g} modules. "
                "Use less shift or backlash, or a shorter addendum.",
                thickness=self.tip_thickness,
                least=LEAST_TIP_THICKNESS,
            )

    @result("Pitch diameter", "mm", symbol="d")
    def pitch_diameter(self) -> float:
        """Diameter of the reference circle."""
        return 2 * self._toothing.radius(self.teeth)

    @result("Base diameter", "mm", symbol="db")
    def base_diameter(self) -> float:
        """Diameter of the circle that the involute unwinds from."""
        return 2 * self._toothing.base_radius(self.teeth)

    @result("Root diameter", "mm", symbol="df")
    def root_diameter(self) -> float:
        """Diameter at the bottom of the spaces."""
        return self.pitch_diameter + 2 * self.module * (
            self.cutting_shift - self._side * self._toothing.dedendum
        )

    @result("Form diameter", "mm", symbol="dl")
    def form_diameter(self) -> float:
        """Diameter at which the involute meets the fillet."""
        return self._form_diameter(self._flank)

    def _form_diameter(self, flank: Flank) -> float:
        return 2 * abs(flank.start_of("involute") or flank.tip_height)

    @result("Lead", "mm", symbol="pz")
    def lead(self) -> float | None:
        """Axial length of one turn of the helix."""
        return (
            math.pi * self.pitch_diameter / abs(math.tan(self._toothing.beta)) if self.helix_angle else None
        )

    @result("Cutting shift", "module", symbol="xE", group="Tooth")
    def cutting_shift(self) -> float:
        """The shift with the backlash and any additional shift taken in."""
        return self.shift - self._side * self._sunk(self._drawn_additional_shift)

    @result("Tooth thickness", "mm", symbol="sn", group="Tooth")
    def tooth_thickness(self) -> float:
        """Normal thickness along the reference circle."""
        return self.module * (
            math.pi / 2 + 2 * self._side * self.cutting_shift * math.tan(self._toothing.alpha)
        )

    @result("Transverse tooth thickness", "mm", symbol="st", group="Tooth")
    def transverse_thickness(self) -> float:
        """Thickness along the reference circle, in the plane of rotation."""
        return self.tooth_thickness / math.cos(self._toothing.beta)

    @result("Tip thickness", "mm", symbol="sa", group="Tooth")
    def tip_thickness(self) -> float:
        """Normal thickness along the tip circle."""
        return float(self._toothing.normal_thickness(self.teeth, self._flank.tip_side, self.tip_diameter / 2))

    @result("Pointed", group="Tooth")
    def pointed(self) -> bool:
        """Whether the flanks meet before the blank's tip circle."""
        return self._flank.pointed
