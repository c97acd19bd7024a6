"""From what is asked of a planetary set, to its shifts and its three gears."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from gearcad.base.messages import GearcadError, Message
from gearcad.families.cylindrical.drives.maker import GearMaker, plane_of
from gearcad.families.cylindrical.drives.mesh_kinds import check_ring_size, mesh_of
from gearcad.families.cylindrical.drives.planet_shifts import Shifts, candidates, for_ring_shift
from gearcad.families.cylindrical.drives.shift_plane import ShiftPlane
from gearcad.families.cylindrical.gear import GearDesign
from gearcad.families.cylindrical.profile import Profile
from gearcad.families.cylindrical.ring import RingGearDesign
from gearcad.families.cylindrical.tooth_form import WIDEST_SHIFT

_NAMES = ("sun_shift", "planet_shift")


@dataclass(frozen=True)
class PlanetaryRequest:
    maker: GearMaker
    teeth: tuple[int, int]  # of the sun and of a planet
    ring_teeth: int

    @classmethod
    def read(cls, maker: GearMaker) -> Self:
        sun, planet = maker.given["sun_teeth"], maker.given["planet_teeth"]
        ring = maker.given.or_else("ring_teeth", sun + 2 * planet)
        check_ring_size(planet, ring, "ring_teeth")
        return cls(maker, (sun, planet), ring)

    @property
    def _usual_ring_teeth(self) -> int:
        return self.teeth[0] + 2 * self.teeth[1]

    @cached_property
    def _plane(self) -> ShiftPlane:
        return plane_of(self.maker.system, *map(self.maker.plain_profile, ("sun", "planet"), self.teeth))

    def _fixed_shift(self, name: str) -> float | None:
        """The shift, if it was given as a number."""
        shift = self.maker.given.or_else(name, None)
        return None if shift == "auto" else shift

    def chosen_shifts(self, failing_with: Callable[[Shifts], list[str] | None]) -> Shifts:
        """The sun's and the planets'. Those left out stay 0 unless the ring's teeth call for more."""
        fixed = self._fixed_shift(_NAMES[0]), self._fixed_shift(_NAMES[1])
        automatic = [self.maker.given[name] == "auto" for name in _NAMES]
        sun, planet = (
            self.maker.plain_profile(name.removesuffix("_shift"), z).shift if auto else x or 0.0
            for name, z, auto, x in zip(_NAMES, self.teeth, automatic, fixed, strict=True)
        )
        ring_shift = self._fixed_shift("ring_shift")
        odd_ring = self.ring_teeth != self._usual_ring_teeth and ring_shift is None
        if None not in fixed or not (any(automatic) or odd_ring):
            return sun, planet
        failing = failing_with((sun, planet))
        if failing is not None and not any(any(automatic) or "ring" in name for name in failing):
            return sun, planet
        if not odd_ring:
            fixed = None if automatic[0] else sun, None if automatic[1] else planet
        if ring_shift is None:
            points = list(candidates(self._plane, self.ring_teeth, fixed, self.maker.limits))
        else:
            points = list(for_ring_shift(self._plane, self.ring_teeth, ring_shift, fixed))
        best = _least_failing(points, failing_with, math.inf if failing is None else len(failing))
        if best is None and failing is None and points and ring_shift is None:
            # Each of these may ask more shift of the ring than a cutter reaches.
            best = _least_failing(for_ring_shift(self._plane, self.ring_teeth, 0, fixed), failing_with)
        return best or (sun, planet)

    def _ring_out_of_reach(self) -> GearcadError:
        usual = self._usual_ring_teeth
        any_fixed = any(self._fixed_shift(name) is not None for name in _NAMES)
        if any_fixed and next(
            candidates(self._plane, self.ring_teeth, (None, None), self.maker.limits), None
        ):
            return GearcadError(
                "{parameter} is {value}, and these shifts do not bring the planets to that ring: "
                "set sun_shift and planet_shift to auto, or use about {usual}.",
                parameter="ring_teeth",
                value=self.ring_teeth,
                usual=usual,
            )
        return GearcadError(
            "{parameter} is {value}, and no shifts that leave working teeth bring the planets to that ring: use about {usual}.",
            parameter="ring_teeth",
            value=self.ring_teeth,
            usual=usual,
        )

    def gears_with(self, shifts: Shifts) -> tuple[GearDesign, GearDesign, RingGearDesign]:
        maker, helix_angle = self.maker, self.maker.given["helix_angle"]
        shortening = maker.tip_shortening(sum(self.teeth), shifts[0] + shifts[1])
        sun = maker.gear("sun", self.teeth[0], shifts[0], helix_angle, 0, shortening)
        planet = maker.gear("planet", self.teeth[1], shifts[1], -helix_angle, 1, shortening)
        ring_shift = self._fixed_shift("ring_shift")
        if ring_shift is None:
            ring_shift = matching_ring_shift(
                planet.profile, self.ring_teeth, mesh_of(sun.profile, planet.profile).distance
            )
        if ring_shift is None:
            raise self._ring_out_of_reach()
        if math.isnan(maker.system.working_angle(self.ring_teeth - self.teeth[1], ring_shift - shifts[1])):
            raise GearcadError(
                "{parameter} is {value:g}, {fault}: leave it out.",
                parameter="ring_shift",
                value=ring_shift,
                fault=Message("so the ring cannot mesh with the planets"),
            )
        places = self.teeth[0] + self.ring_teeth
        if maker.given["planets"] > places:
            raise GearcadError(
                "{parameter} is {value}, but this set has places for at most {limit}.",
                parameter="planets",
                value=maker.given["planets"],
                limit=places,
            )
        return sun, planet, maker.ring(planet.profile, self.ring_teeth, ring_shift)


def _least_failing(
    points: Iterable[Shifts], failing_with: Callable[[Shifts], list[str] | None], fewest: float = math.inf
) -> Shifts | None:
    """The first of those that fail the fewest checks, if any fails fewer than `fewest`."""
    best = None
    for shifts in points:
        if (failing := failing_with(shifts)) is not None and len(failing) < fewest:
            best, fewest = shifts, len(failing)
            if not fewest:
                break
    return best


def matching_ring_shift(planet: Profile, ring_teeth: int, distance: float) -> float | None:
    """The shift at which a ring meshes tightly with the planet at this distance, if there is one."""
    teeth = ring_teeth - planet.teeth
    cosine = planet.system.base_radius(teeth) / distance
    if cosine >= 1:
        return None
    shift = planet.shift + float(planet.system.shift_for_angle(teeth, math.acos(cosine)))
    return round(shift, 12) + 0.0 if abs(shift) <= WIDEST_SHIFT else None
