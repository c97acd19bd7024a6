"""A planetary set: sun, planets and ring."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from gearcad.base.messages import GearcadError, Message
from gearcad.base.parameters import Parameter
from gearcad.base.results import Check, result
from gearcad.drives.checks import at_least, mesh_checks, part_checks
from gearcad.drives.drive import Drive, Pose, backlash_limits, bore_parameter
from gearcad.drives.meshing import Meshing, check_ring_size
from gearcad.gears.external import Gear
from gearcad.gears.ring import RingGear
from gearcad.gears.tooth_form import MOST_TEETH

_MESH = "Mesh"


def _teeth(label: str, help: str, example: int | None) -> Parameter[int]:
    given = example is not None
    return Parameter(
        int, label, help, required=given, derived=not given, minimum=3, maximum=MOST_TEETH, example=example
    )


def _shift(label: str, help: str, default: float | None) -> Parameter[float]:
    return Parameter(
        float, label, help, unit="module", default=default, derived=default is None, minimum=-10, maximum=10
    )


class Planetary(Drive):
    """A sun, its planets and a ring, in mesh about the origin.

    `helix_angle` is the sun's. `angle` turns the sun, with the ring held.
    """

    _kind = "planetary"

    sun_teeth: Parameter[int] = _teeth("Sun teeth", "Teeth of the sun.", 18)
    planet_teeth: Parameter[int] = _teeth("Planet teeth", "Teeth of each planet.", 21)
    ring_teeth: Parameter[int] = _teeth(
        "Ring teeth", "Teeth of the ring. By default, the sun's and two planets'.", None
    )
    planets: Parameter[int] = Parameter(
        int, "Planets", "Number of planets.", default=3, minimum=1, maximum=50
    )
    sun_shift: Parameter[float] = _shift("Sun shift", "Profile shift of the sun.", 0.0)
    planet_shift: Parameter[float] = _shift("Planet shift", "Profile shift of the planets.", 0.0)
    ring_shift: Parameter[float] = _shift(
        "Ring shift",
        "Profile shift of the ring. By default, what gives both meshes one centre distance.",
        None,
    )
    bore: Parameter[tuple[float, ...] | None] = bore_parameter(
        "Bores of the sun and of the planets; 0 for none.", 2
    )

    def _resolve(self) -> None:
        super()._resolve()
        self._derive("ring_teeth", self.sun_teeth + 2 * self.planet_teeth)
        check_ring_size(self.planet_teeth, self.ring_teeth, "ring_teeth")
        self._derive("ring_shift", self._matching_ring_shift)
        if self._values["ring_shift"] is None:
            raise GearcadError(
                "{parameter} is {value}, and no shift brings that ring to the planets: use about {usual}.",
                parameter="ring_teeth",
                value=self.ring_teeth,
                usual=self.sun_teeth + 2 * self.planet_teeth,
            )
        self._derive(
            "name", f"planetary_m{self.module:.4g}_z{self.sun_teeth}_{self.planet_teeth}_{self.ring_teeth}"
        )
        self._settle_backlash(self._inner, as_asked=True)
        if len(set(self._stations)) < self.planets:
            raise GearcadError(
                "{parameter} is {value}, but this set has places for at most {limit}.",
                parameter="planets",
                value=self.planets,
                limit=self.sun_teeth + self.ring_teeth,
            )
        self._outer  # noqa: B018 (a ring that cannot be made is refused now)

    @cached_property
    def _inner(self) -> Meshing:
        shortening = self._tip_shortening(
            self.sun_teeth + self.planet_teeth, self.sun_shift + self.planet_shift
        )
        bores = self.bore or (0, 0)
        sun, planet = (
            self._make(
                Gear,
                name,
                teeth=z,
                shift=x,
                helix_angle=hand * self.helix_angle,
                tip_shortening=shortening,
                bore=bore or None,
            )
            for name, z, x, hand, bore in (
                ("sun", self.sun_teeth, self.sun_shift, 1, bores[0]),
                ("planet", self.planet_teeth, self.planet_shift, -1, bores[1]),
            )
        )
        return Meshing.nominal(sun, planet)

    @cached_property
    def _outer(self) -> Meshing:
        planet = self._inner.mate
        assert isinstance(planet, Gear)
        return Meshing(
            planet, self._make_ring(planet, self.ring_teeth, self.ring_shift), self.center_distance
        )

    @property
    def _matching_ring_shift(self) -> float | None:
        t, teeth = self._toothing, self.ring_teeth - self.planet_teeth
        cosine = t.base_radius(teeth) / self.center_distance
        shift = (
            self.planet_shift + float(t.shift_for_angle(teeth, math.acos(cosine))) if cosine < 1 else math.inf
        )
        return round(shift, 12) + 0.0 if abs(shift) <= 10 else None

    @property
    def _stations(self) -> list[float]:
        """A planet meshes with both only at whole steps round the sun: these are the nearest to even."""
        steps = self.sun_teeth + self.ring_teeth
        return [math.tau * (round(k * steps / self.planets) % steps) / steps for k in range(self.planets)]

    def _poses(self, angle: float) -> list[Pose]:
        sun, planet, ring = self.gears
        carrier = angle / self.ratio_ring_fixed
        poses = [Pose("sun", sun, angle, 0j)]
        for number, station in enumerate(self._stations, 1):
            bearing = carrier + station
            turn = bearing + self._inner.mate_pose(angle - bearing)[0]
            poses.append(Pose(f"planet_{number}", planet, turn, cmath.rect(self.center_distance, bearing)))
        return [*poses, Pose("ring", ring, self._outer.mate_pose(self._inner.mate_pose(0)[0])[0], 0j)]

    def _meshings(self) -> list[tuple[Meshing, tuple[Message, Message]]]:
        return [
            (self._inner, (Message("sun"), Message("planet"))),
            (self._outer, (Message("planet"), Message("ring"))),
        ]

    def _remarks(self) -> list[Message]:
        angles = ", ".join(f"{angle:.3f}°" for angle in self.planet_angles)
        return [
            *super()._remarks(),
            Message("Centre distance: {distance:.4f} mm", distance=self.center_distance),
            Message("Planets at {angles}", angles=angles),
        ]

    def _checks(self) -> Iterator[Check]:
        yield from self._layout_checks()
        for title, part in self._titled_parts():
            yield from part_checks(part, title, title, self.min_tip_thickness)
        for meshing, (first, second) in self._meshings():
            for check in mesh_checks(meshing, (first, second), self.min_contact_ratio):
                label = Message(
                    "{check} ({first} and {second})", check=check.label, first=first, second=second
                )
                yield replace(check, name=f"{first}_{second}_{check.name}", label=label)

    def _layout_checks(self) -> Iterator[Check]:
        steps, planet, ring = self.sun_teeth + self.ring_teeth, self.gears[1], self.gears[2]
        left_over = steps % self.planets
        advice = Message(
            "The sun's and the ring's teeth add up to {steps}: make that a multiple of {planets}, or use the "
            "uneven planet_angles.",
            steps=steps,
            planets=self.planets,
        )
        yield Check(
            "equal_spacing",
            left_over,
            0,
            not left_over,
            Message("Equal spacing"),
            "",
            advice if left_over else "",
        )
        if self.planets > 1:
            nearest = math.tau * (steps // self.planets) / steps
            gap = 2 * self.center_distance * math.sin(nearest / 2) - planet.tip_diameter
            most = int(math.pi / math.asin(min(planet.tip_diameter / 2 / self.center_distance, 1)))
            advice = Message("Use at most {most} planets, or a larger sun.", most=min(most, self.planets - 1))
            yield at_least("neighbour_clearance", Message("Neighbour clearance"), gap, 0, "mm", advice, -1e-8)
        mismatch, limit = (
            abs(Meshing.nominal(planet, ring).distance - self.center_distance),
            1e-3 * min(self.module, 1),
        )
        advice = Message("Use a ring with {usual} teeth.", usual=self.sun_teeth + 2 * self.planet_teeth)
        if self._matching_ring_shift is not None:
            advice = Message(
                "Use a ring_shift of {shift:.4f}, or leave it out.", shift=self._matching_ring_shift
            )
        passed = mismatch <= limit
        yield Check(
            "common_center_distance",
            mismatch,
            limit,
            passed,
            Message("Common centre distance"),
            "mm",
            "" if passed else advice,
        )

    @result("Gears")
    def gears(self) -> tuple[Gear, Gear, RingGear]:
        """The sun, a planet and the ring."""
        assert isinstance(self._outer.mate, RingGear)
        return self._inner.pinion, self._outer.pinion, self._outer.mate

    @result("Centre distance", "mm", symbol="aw", group=_MESH)
    def center_distance(self) -> float:
        """From the sun's axis to a planet's."""
        return self._inner.distance

    @result("Planet angles", "deg", group=_MESH)
    def planet_angles(self) -> tuple[float, ...]:
        """Where the planets stand on the carrier: evenly if the teeth allow, or as nearly so as they mesh."""
        return tuple(math.degrees(station) for station in self._stations)

    @result("Ratio with the ring fixed", group=_MESH)
    def ratio_ring_fixed(self) -> float:
        """Turns of the sun for one of the carrier."""
        return 1 + self.ring_teeth / self.sun_teeth

    @result("Ratio with the sun fixed", group=_MESH)
    def ratio_sun_fixed(self) -> float:
        """Turns of the ring for one of the carrier."""
        return 1 + self.sun_teeth / self.ring_teeth

    @result("Ratio with the carrier fixed", group=_MESH)
    def ratio_carrier_fixed(self) -> float:
        """Turns of the sun for one of the ring, which runs the other way."""
        return -self.ring_teeth / self.sun_teeth

    @result("Working pressure angles", "deg", symbol="αtw", group=_MESH)
    def working_pressure_angles(self) -> tuple[float, float]:
        """Of the sun's mesh and of the ring's."""
        return math.degrees(self._inner.angle), math.degrees(self._outer.angle)

    @result("Transverse contact ratios", symbol="εα", group=_MESH)
    def transverse_contact_ratios(self) -> tuple[float, float]:
        """Of the sun's mesh and of the ring's."""
        return self._inner.contact_ratio(), self._outer.contact_ratio()

    @result("Backlash limits at the sun", "mm", symbol="j", group=_MESH)
    def sun_backlash_limits(self) -> tuple[float, float] | None:
        """Least and greatest backlash between sun and planet, from the tolerances of tooth thinning."""
        return backlash_limits(self._inner)

    @result("Backlash limits at the ring", "mm", symbol="j", group=_MESH)
    def ring_backlash_limits(self) -> tuple[float, float] | None:
        """The same between planet and ring."""
        return backlash_limits(self._outer)
