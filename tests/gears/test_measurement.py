"""Jaws and pins, laid on the exported outline."""

import numpy as np
import pytest
import shapely
from pytest import approx
from support.cutters import bisect
from support.readback import dxf_contours

from gearcad import Gear, RingGear

GEARS = [
    Gear(module=2, teeth=24),
    Gear(module=3, teeth=17, shift=0.4, backlash=0.1),
    Gear(module=1, teeth=9),
    Gear(module=4, teeth=41, pressure_angle=25, additional_shift=120, additional_shift_tolerance=100),
    RingGear(module=2, teeth=60),
    RingGear(module=3, teeth=45, shift=0.3, backlash=0.15),
]


def teeth_of(gear):
    gear.export("g.dxf", tolerance=1e-5)
    return dxf_contours("g.dxf", 24)[0] @ [1, 1j]


@pytest.mark.parametrize("gear", GEARS, ids=lambda gear: gear.name)
def test_the_span_is_what_jaws_find(gear):
    assert gear.span_measurable
    points, pitch, k = teeth_of(gear), 2 * np.pi / gear.teeth, gear.span_teeth
    # A ring's jaws go into its spaces, which lie half a pitch from its teeth.
    first = pitch / 2 if isinstance(gear, RingGear) else 0
    seen = points * np.exp(-1j * (first + (k - 1) * pitch / 2))
    held = (np.abs(np.angle(seen)) < k * pitch / 2) & (
        np.abs(points) > min(gear.form_diameter, gear.tip_diameter) / 2 + 1e-3
    )
    assert np.ptp(seen[held].imag) == approx(gear.span, abs=2e-4)


@pytest.mark.parametrize("gear", GEARS, ids=lambda gear: gear.name)
def test_the_size_over_pins_is_what_pins_find(gear):
    assert gear.pins_measurable
    points = teeth_of(gear)
    outline = shapely.LinearRing(np.column_stack([points.real, points.imag]))
    outward = 1 if isinstance(gear, Gear) else -1

    def seated(space):
        bearing = np.exp(2j * np.pi * (space + 0.5) / gear.teeth)

        def gap(radius):
            return (
                outline.distance(shapely.Point((radius * bearing).real, (radius * bearing).imag))
                - gear.pin / 2
            )

        return bearing * bisect(gap, gear.root_diameter / 2, gear.tip_diameter / 2 + outward * gear.pin)

    assert abs(seated(0) - seated(gear.teeth // 2)) + outward * gear.pin == approx(gear.over_pins, abs=2e-4)


def test_a_ball_on_a_helical_gear_touches_the_solid():
    import cadquery as cq

    gear = Gear(module=3, teeth=20, helix_angle=25, width=30)
    bearing = np.pi / 20 + 15 * np.tan(np.radians(25)) / (gear.pitch_diameter / 2)
    centre = (gear.over_pins - gear.pin) / 2 * np.exp(1j * bearing)
    assert gear.to_cadquery().distance(cq.Vertex.makeVertex(centre.real, centre.imag, 15)) == approx(
        gear.pin / 2, abs=2e-4
    )


def test_the_constant_chord_lies_on_the_flanks():
    gear = Gear(module=3, teeth=20, shift=0.3)
    end = shapely.Point(gear.tip_diameter / 2 - gear.constant_chord_height, gear.constant_chord / 2)
    assert shapely.LinearRing(gear.outline().points(1e-5)).distance(end) < 2e-5


@pytest.mark.parametrize(
    ("gear", "words"),
    [
        (Gear(module=2, teeth=24, span_teeth=7), "jaws miss"),
        (Gear(module=2, teeth=80, helix_angle=35, width=10), "too narrow"),
        (RingGear(module=2, teeth=60, helix_angle=15), "helical ring"),
        (Gear(module=2, teeth=24, pin=0.5), "miss the involute"),
        (Gear(module=2, teeth=24, pin=2.8), "below the tips"),
        (Gear(module=2, teeth=60, shift=1.3), "chordal thickness cannot"),
    ],
)
def test_it_says_when_a_measure_cannot_be_taken(gear, words):
    assert words in " ".join(gear.warnings + gear.notes)
    assert words in " ".join(gear.data_sheet().split())


@pytest.mark.parametrize("kind", [Gear, RingGear])
def test_limits_are_the_gears_at_both_ends(kind):
    gear = kind(module=3, teeth=50, additional_shift=100, additional_shift_tolerance=120)
    ends = [
        gear.replace(additional_shift=e, additional_shift_tolerance=None, pin=gear.pin) for e in (100, 220)
    ]
    for name in ("span", "over_pins", "form_diameter"):
        assert getattr(gear, f"{name}_limits") == approx(
            sorted(getattr(end, name) for end in ends), abs=1e-3 * (name == "form_diameter") + 1e-9
        )
    assert ends[0].tooth_thickness - ends[1].tooth_thickness == approx(2 * 0.12 * np.tan(np.radians(20)))


@pytest.mark.parametrize("shape", ["straight", "arc"])
@pytest.mark.parametrize(
    "size",
    [dict(teeth=14, shift=0.3), dict(teeth=80, helix_angle=20), dict(teeth=30, shift=-0.3, backlash=0.2)],
    ids=str,
)
def test_relief_asked_for_on_the_gear_gives_the_rack_that_cuts_it(shape, size):
    wanted = Gear(module=4, **size, relief=shape, relief_height=1.2, relief_depth=0.03)
    cut = Gear(
        module=4,
        **size,
        relief=shape,
        relief_rack_height=wanted.relief_rack_height,
        relief_rack_depth=wanted.relief_rack_depth,
    )
    assert (cut.relief_height, cut.relief_depth) == approx((1.2, 0.03), rel=1e-6)
    # At the tip, the relieved corner stands that far from the plain gear's flank.
    points = cut.outline().points() @ [1, 1j]
    on_first_tip = points[
        (np.abs(points) > cut.tip_diameter / 2 - 1e-9) & (np.abs(np.angle(points)) < np.pi / cut.teeth)
    ]
    corner = on_first_tip[on_first_tip.imag.argmax()]
    plain = shapely.LinearRing(
        Gear(module=4, **size, tip_diameter=cut.tip_diameter + 0.2).outline().points(1e-5)
    )
    assert plain.distance(shapely.Point(corner.real, corner.imag)) == approx(0.03, abs=5e-5)
