"""Clock pairs and reducers, turned as their exported outlines."""

import csv
import itertools
import math
from pathlib import Path

import numpy as np
import pytest
import shapely
from pytest import approx
from support.readback import dxf_contours, dxf_polygon, step_parts

from gearcad import ClockPair, CycloidDrive, GearcadError
from gearcad.parts.public import to_private

EXAMPLE = dict(pins=10, pin_circle=160, pin_diameter=20, eccentricity=4)


def test_the_table_of_bs_978():
    rows = list(csv.DictReader((Path(__file__).parent / "bs978.csv").read_text().splitlines()))
    assert len(rows) == 38
    for row in rows:
        leaves, teeth = int(row["pinion_leaves"]), round(int(row["pinion_leaves"]) * float(row["ratio"]))
        wheel = ClockPair(module=1, teeth=(leaves, teeth)).gears[1]
        height = np.hypot(*wheel.outline().points().T).max() - teeth / 2
        assert (height, wheel.addendum_radius) == approx(
            (float(row["addendum_factor"]), float(row["radius_factor"])), abs=9e-4
        )


def test_a_clock_tooths_tip_is_an_arc_that_bulges_out():
    wheel = ClockPair(module=1, teeth=(8, 64)).gears[1]
    points = wheel.outline().points(1e-5) @ [1, 1j]
    tip = points[(np.abs(points) >= 32 - 1e-9) & (np.angle(points) >= 0) & (np.angle(points) < math.pi / 64)]
    x, y, _ = np.linalg.lstsq(
        np.column_stack([2 * tip.real, 2 * tip.imag, np.ones(len(tip))]), np.abs(tip) ** 2
    )[0]
    assert np.abs(tip - complex(x, y)) == approx(2.173, abs=6e-4) and y < 0


def metal(drive, name):
    drive.export("m.dxf", member=name, tolerance=1e-4)
    if name == "pinion" and getattr(drive, "form", "") == "lantern":
        pins = drive.gears[0].outline().holes(1e-4)
        return shapely.MultiPolygon([shapely.Polygon(pin) for pin in pins[-drive.teeth[0] :]])
    if name == "output":
        return shapely.MultiPolygon([shapely.Polygon(pin) for pin in dxf_contours("m.dxf")[1:-1]])
    return dxf_polygon("m.dxf", 24)


def placed(shapes, drive, angle):
    members = {member.name: member.placement for member in to_private(drive.replace(angle=angle)).members()}
    return {
        name: shapely.affinity.affine_transform(shape, [*members[name][:2, :2].flat, *members[name][:2, 3]])
        for name, shape in shapes.items()
    }


def gap(first, second):
    """Only what lies near the other is searched, as the search is by brute force."""
    return shapely.distance(first & second.envelope.buffer(1), second & first.envelope.buffer(1))


def gaps(drive, steps=24):
    shapes = {gear.name: metal(drive, gear.name) for gear in drive.gears}
    shapes = {name: shape.buffer(-2e-3) for name, shape in shapes.items()}
    return (
        np.array(
            [
                gap(*placed(shapes, drive, 360 / drive.teeth[0] * step / steps).values())
                for step in range(steps)
            ]
        )
        - 4e-3
    )


@pytest.mark.parametrize(
    "values",
    [
        dict(teeth=(6, 18)),
        dict(teeth=(7, 56), leaf_form="round"),
        dict(teeth=(8, 64)),
        dict(teeth=(12, 12), leaf_form="high ogive"),
        dict(teeth=(16, 48)),
    ],
)
def test_a_clock_pair_turns_freely(values):
    assert 0.05 < gaps(ClockPair(module=1, **values), 12).min() < 0.3


@pytest.mark.parametrize(
    "values",
    [
        dict(form="cycloidal", teeth=(12, 31)),
        dict(form="cycloidal", teeth=(20, 20), rolling_diameter=5),
        dict(form="cycloidal", teeth=(14, 9), rack=True),
        dict(form="lantern", teeth=(10, 24)),
        dict(form="lantern", teeth=(8, 60), pin_diameter=1.3),
    ],
)
def test_conjugate_teeth_always_touch_and_never_overlap(values):
    pair = ClockPair(module=1, **values)
    assert pair.passed and gaps(pair, 14) == approx(0, abs=1e-3)
    assert gaps(pair.replace(backlash=0.1), 5) == approx(0.05, abs=0.012)


def test_a_lanterns_plates_and_arbor_clear_its_wheel():
    ClockPair(module=1, teeth=(6, 14), form="lantern", backlash=0.1, angle=30).export("p.step")
    lantern, wheel = step_parts("p.step").values()
    assert lantern.isValid() and len(lantern.Solids()) == 1 and lantern.distance(wheel) > 0.04


@pytest.mark.parametrize(
    "values",
    [
        EXAMPLE,
        dict(pins=25, pin_circle=100, pin_diameter=3, eccentricity=1.7),
        dict(pins=5, pin_circle=60, pin_diameter=9, eccentricity=2),
    ],
)
@pytest.mark.parametrize("clearance", [0, 0.1])
def test_every_pin_touches_both_discs(values, clearance):
    drive = CycloidDrive(**values, discs=2, clearance=clearance)
    shapes = {name: metal(drive, name) for name in ("disc", "disc_2", "ring", "output")}
    centres = drive.pin_circle / 2 * np.exp(2j * np.pi * np.arange(drive.pins) / drive.pins)
    for angle in (0, 17, 100, 1000):
        parts = placed(shapes, drive, angle)
        for disc, side in ((parts["disc"], 1), (parts["disc_2"], -1)):
            assert shapely.distance(disc, shapely.points(centres.real, centres.imag)) == approx(
                drive.pin_diameter / 2 + clearance, abs=1e-3
            )
            pins = shapely.centroid(shapely.get_parts(parts["output"]))
            assert shapely.distance(disc, pins) == approx(drive.output_pin_diameter / 2 + clearance, abs=1e-3)
            cam = side * drive.eccentricity * np.exp(1j * math.radians(angle))
            assert disc.distance(shapely.Point(cam.real, cam.imag)) == approx(
                drive.eccentric_diameter / 2 + clearance, abs=1e-3
            )
            assert not disc.buffer(clearance - 3e-3).intersects(parts["ring"])


def test_the_assembled_solids_share_no_volume():
    CycloidDrive(**EXAMPLE, discs=2, clearance=0.1, bore=20, angle=50).export("d.step")
    parts = step_parts("d.step")
    assert list(parts) == ["eccentric", "disc", "disc_2", "ring", "output"]
    assert all(part.isValid() for part in parts.values())
    assert min(a.distance(b) for a, b in itertools.combinations(parts.values(), 2)) == approx(0.1, abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (dict(eccentricity=7, pin_diameter=34), "undercut the disc: the limit is 33.097"),
        (dict(pin_diameter=50), "overlap: the limit is 49.443"),
        (dict(eccentricity=8), "loops: the limit is 8.000"),
        (dict(output_pin_diameter=40), "break through"),
    ],
)
def test_impossible_pins_are_refused_with_their_limits(changes, words):
    with pytest.raises(GearcadError, match=words):
        CycloidDrive(**EXAMPLE | changes)
