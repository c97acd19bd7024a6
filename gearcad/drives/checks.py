"""The checks of a mesh, each with the change that would pass it."""

import math
from collections.abc import Iterator

import numpy as np

from gearcad.base.messages import Message
from gearcad.base.results import Check
from gearcad.base.values import rounded_down, rounded_up
from gearcad.drives.meshing import Mate, Meshing
from gearcad.gears.external import Gear
from gearcad.gears.rack import Rack
from gearcad.gears.ring import RingGear
from gearcad.geometry.roots import find_minimum, find_root

_NOISE = 1e-8
# The standard root radius is rounded up, which lifts the form point this many modules into a rack's reach.
_ROUNDED_RADIUS = 2e-4


def at_least(
    name: str, label: Message, value: float, limit: float, unit: str, advice: str, slack: float = _NOISE
) -> Check:
    passed = bool(value >= limit - slack)
    return Check(name, float(value), float(limit), passed, label, unit, "" if passed else advice)


def part_checks(part: Mate, key: str, title: Message, least_tip: float) -> Iterator[Check]:
    if isinstance(part, Gear):
        advice = Message(
            "Use a shift of {shift:.4f} or more, or more teeth.", shift=rounded_up(part.least_shift, 4)
        )
        label = Message("Undercut, {part}", part=title)
        yield at_least(f"undercut_{key}", label, part.shift, part.least_shift, "module", advice)
    limit = least_tip * part.module
    advice = _thicker_tip(part, limit) if part.tip_thickness < limit else Message("")
    yield at_least(
        f"pointed_tip_{key}",
        Message("Tip thickness, {part}", part=title),
        part.tip_thickness,
        limit,
        "mm",
        advice,
    )


def mesh_checks(meshing: Meshing, titles: tuple[Message, Message], least_ratio: float) -> Iterator[Check]:
    yield from _interference(meshing, titles)
    ratio, t = meshing.contact_ratio(), meshing.pinion._toothing
    longer = (least_ratio - ratio) * t.transverse_base_pitch * math.sin(meshing.angle) / 2 / t.m
    advice = Message(
        "Lower the sum of shifts, remove any undercut, use more teeth, or add about {longer:.2f} to the addendum.",
        longer=rounded_up(1.4 * longer, 2),
    )
    yield at_least("continuity", Message("Transverse contact ratio"), ratio, least_ratio, "", advice)
    for number, (title, gap) in enumerate(zip(titles, meshing.clearances, strict=True), 1):
        advice = Message(
            "Shorten these tips by more than {excess:.3f} mm, or use more clearance.", excess=rounded_up(-gap)
        )
        yield at_least(
            f"clearance_{number}", Message("Tip clearance, {part}", part=title), gap, 0, "mm", advice, -_NOISE
        )
    if isinstance(meshing.mate, RingGear):
        yield from _ring_checks(meshing, meshing.mate)


def _thicker_tip(part: Mate, limit: float) -> Message:
    if isinstance(part, Rack):
        return Message("Use less backlash or a shorter addendum.")
    t, z = part._toothing, part.teeth

    def spare(diameter: float) -> float:
        half = t.half_angle(z, part.cutting_shift, diameter / 2)
        lost = part._side * (t.half_angle(z, part.cutting_shift, part.tip_diameter / 2) - half)
        return t.normal_thickness(z, part._flank.tip_side - lost, diameter / 2) - limit

    middle = (part.form_diameter + part.tip_diameter) / 2
    if spare(middle) < 0:
        return Message("Use less shift or backlash, or more teeth.")
    diameter = find_root(spare, middle, part.tip_diameter)
    rounded = rounded_down(diameter) if part._side > 0 else rounded_up(diameter)
    return Message("Use less shift, or cut the tips back to diameter {diameter:.3f}.", diameter=rounded)


def _interference(meshing: Meshing, titles: tuple[Message, Message]) -> Iterator[Check]:
    """Each mate's tip must stay on the involute, above the fillet. Lengths are on the line of action."""
    pinion, mate = meshing.pinion, meshing.mate
    slack = _ROUNDED_RADIUS * pinion.module
    form, tip = meshing.pinion_roll(pinion.form_diameter), meshing.pinion_roll(pinion.tip_diameter)

    def advice(excess: float) -> Message:
        return Message(
            "Use more shift on it, or shorten its mate's tips by {excess:.3f} mm.", excess=rounded_up(excess)
        )

    label = Message("Interference, {part}", part=titles[0])
    excess = abs(meshing.mate_tip - meshing.level_at(form))
    yield at_least(
        "interference_1", label, meshing.roll_at(meshing.mate_tip), form, "mm", advice(excess), slack
    )

    mate_form = meshing.roll_at(meshing.mate_form)
    excess = pinion.tip_diameter / 2 - math.hypot(pinion.base_diameter / 2, mate_form)
    # A ring or a rack has no base circle on this side, so there the pinion's roll lengths are compared.
    value, limit = (
        (meshing.mate_roll(tip), meshing.mate_roll(mate_form)) if isinstance(mate, Gear) else (mate_form, tip)
    )
    yield at_least(
        "interference_2",
        Message("Interference, {part}", part=titles[1]),
        value,
        limit,
        "mm",
        advice(excess),
        slack,
    )


def _ring_checks(meshing: Meshing, ring: RingGear) -> Iterator[Check]:
    pinion, a, t = meshing.pinion, meshing.distance, ring._toothing
    r1, ratio = pinion.tip_diameter / 2, pinion.teeth / ring.teeth
    # Under load, the play is all on one side.
    half_play = max(meshing.backlash, 0) / math.cos(t.beta) / ring.pitch_diameter

    def ring_corner(pinion_corner: np.ndarray | float, r2: float) -> np.ndarray | float:
        """The angle of the ring's tip corner that faces a pinion's tip corner."""
        half_space = min(t.half_angle(ring.teeth, ring.cutting_shift, r2), math.pi / ring.teeth)
        return (pinion_corner - pinion._flank.tip_side) * ratio + half_space - half_play

    def crossing(r2: float) -> tuple[float, float]:
        """Where the tip circles cross, seen from the pinion and from the ring."""
        cosines = (r2**2 - r1**2 - a**2) / (2 * a * r1), (r2**2 + a**2 - r1**2) / (2 * a * r2)
        first, second = np.arccos(np.clip(cosines, -1, 1))
        return first, second

    def leaving_gap(r2: float) -> float:
        on_pinion, on_ring = crossing(r2)
        return float(r2 * (ring_corner(on_pinion, r2) - on_ring))

    def radial_gap(r2: float) -> float:
        def gap(corner: np.ndarray | float) -> np.ndarray:
            return np.asarray(
                r2 * np.sin(np.minimum(ring_corner(corner, r2), math.pi / 2)) - r1 * np.sin(corner)
            )

        return float(gap(find_minimum(gap, 0, min(crossing(r2)[0], math.pi / 2))))

    tip, shortest = ring.tip_diameter / 2, ring.tip_diameter / 2 + 0.6 * ring.module
    for name, label, gap_at, otherwise in (
        ("tip_interference", Message("Tips leaving mesh"), leaving_gap, Message("more shift on the ring")),
        (
            "radial_assembly",
            Message("Radial assembly"),
            radial_gap,
            Message("slide the pinion in along its axis"),
        ),
    ):
        gap = gap_at(tip)
        advice = Message("Use a ring with more teeth, or {otherwise}.", otherwise=otherwise)
        if gap < 0 < gap_at(shortest):
            advice = Message(
                "Open the ring's tips to diameter {diameter:.3f}, use a ring with more teeth, or {otherwise}.",
                diameter=rounded_up(2 * find_root(gap_at, tip, shortest, 1e-9)),
                otherwise=otherwise,
            )
        yield at_least(name, label, gap, 0, "mm", advice)
