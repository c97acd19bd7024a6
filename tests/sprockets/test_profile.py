import math

import numpy as np
import pytest
import shapely
from pytest import approx
from support.command import run, run_json
from support.pocket import ReferenceWheel
from support.readback import dxf_contours, some, step_shape

from gearcad import Chain, GearcadError, Sprocket

LARGE = Sprocket(chain=Chain(wire=18, pitch=64, width=60), teeth=7)
SHORT = Sprocket(wire=10, pitch=28, link_width=34, teeth=5)
KEYS = [
    "pitch_diameter",
    "pocket_spacing",
    "root_radius",
    "flank_radius",
    "outer_diameter",
    "groove_diameter",
    "groove_width",
    "floor_distance",
]


@pytest.mark.parametrize(
    ("wheel", "figures", "pointed"),
    [
        (LARGE, (288.205, 86.8, 9, 37, 324.205, 210.205, 22.5, 129.147), False),
        (SHORT, (91.218, 40.1, 5, 13, 111.218, 47.218, 12.5, 36.463), True),
    ],
)
def test_the_standards_dimensions(wheel, figures, pointed):
    assert [getattr(wheel, key) for key in KEYS] == approx(figures, abs=5e-4)
    assert wheel.pointed == pointed


@pytest.mark.parametrize("wheel", [LARGE, SHORT])
def test_the_wire_centres_close_luegers_polygon(wheel):
    sides = np.tile([wheel.pitch + wheel.wire, wheel.pitch - wheel.wire], wheel.teeth)
    corners = np.cumsum(sides * np.exp(1j * np.pi / wheel.teeth * np.arange(len(sides))))
    corners -= corners.mean()
    assert np.abs(corners) == approx(wheel.pitch_diameter / 2)
    assert abs(corners[0].imag) == approx(wheel.floor_distance + wheel.wire / 2)
    heights = (corners[:, None] * np.exp(1j * np.linspace(0, np.pi, 20001))).real.max(axis=0)
    assert wheel.speed_ripple == approx(100 * (1 - heights.min() / heights.max()), abs=0.01)
    assert wheel.chain_per_turn == approx(sides.sum())


def test_the_flank_is_an_arc_about_the_hinge():
    assert ReferenceWheel(LARGE).hinge == approx((83.909, 116.352), abs=5e-4)
    LARGE.export("s.dxf")
    v, u = dxf_contours("s.dxf")[0].T
    flank = (u > 52) & (u < 65) & (v > 135)
    assert flank.any() and np.hypot(u[flank] - 83.909, v[flank] - 116.352) == approx(37, abs=1e-3)


@pytest.mark.parametrize(
    ("wheel", "w"),
    [(LARGE, 11.25), (LARGE, 21), (LARGE, -27), (LARGE, 29.9), (SHORT, 7), (SHORT, 12.5), (SHORT, 16.5)],
)
def test_a_section_lies_on_the_swept_volume(wheel, w):
    wheel.replace(section=w).export("s.dxf")
    points = some(dxf_contours("s.dxf")[0], 600)
    ungrooved = ReferenceWheel(wheel.replace(groove_width=wheel.wire))
    assert np.abs(ungrooved.depth(np.column_stack([points, np.full(len(points), w)]))).max() <= 1e-3


@pytest.mark.parametrize(("w", "excess"), [(11.25, 0.013), (20, 0.27)])
def test_the_drawn_construction_leaves_a_little_more_metal(w, excess):
    drawn, swept = (
        LARGE.replace(section=w, section_method=method).outline().points(1e-4)
        for method in ("drawn", "swept")
    )
    assert shapely.Polygon(drawn).buffer(2e-4).contains(shapely.Polygon(swept))
    depth = ReferenceWheel(LARGE.replace(groove_width=18)).depth(
        np.column_stack([drawn, np.full(len(drawn), w)])[:400]
    )
    assert -depth.min() == approx(excess, rel=0.1)


@pytest.mark.parametrize("method", ["swept", "drawn"])
def test_every_section_is_a_simple_outline(method):
    wheel = Sprocket(chain="DIN 766 13x36", teeth=9, section_method=method, section=9)
    assert all(
        shapely.LinearRing(wheel.replace(section=w).outline().points()).is_simple
        for w in np.linspace(8.2, 22.5, 24)
    )


def test_sections_that_hold_no_tooth_say_so():
    assert "groove" in LARGE.replace(section=5).warnings[0]
    assert "ends below the tip" in LARGE.replace(section=27, section_method="drawn").warnings[0]
    assert np.hypot(*LARGE.replace(section=35).outline().points().T) == approx(LARGE.outer_diameter / 2)


def test_flat_extrudes_the_profile_symmetrically():
    flat = LARGE.replace(flat=True, width=10, bore=230)
    flat.export("s.step")
    solid = step_shape("s.step")
    assert solid.isValid() and {face.geomType() for face in solid.Faces()} == {"PLANE", "CYLINDER"}
    assert (solid.BoundingBox().zmin, solid.BoundingBox().zmax) == approx((-5, 5), abs=1e-6)
    assert solid.Volume() == approx(
        10 * (shapely.Polygon(LARGE.outline().points(1e-5)).area - math.pi * 115**2), rel=1e-6
    )


@pytest.mark.parametrize(
    "name",
    [
        "DIN 766 10x28",
        "din766 10×28",
        "DIN 766 10Х28",
        " 10 x 28 ",
        "10,0x28,0 mm",
        "din 766 10",
        "10x28 DIN-766",
    ],
)
def test_chain_names_are_matched_loosely(name):
    chain = Chain(name=name)
    assert (chain.name, chain.wire, chain.pitch, chain.width, chain.source) == (
        "DIN 766 10x28",
        10,
        28,
        36,
        "chains.ie",
    )


def test_a_decimal_comma_and_an_overriding_width():
    wheel = run_json('sprocket --chain "DIN 766 6х18,5" --link-width 20 --teeth 6')
    assert (wheel["pitch"], wheel["link_width"], wheel["chain"]["width"]) == (18.5, 20, 20)


def test_a_name_that_fits_several_chains_lists_them():
    with pytest.raises(GearcadError, match="DIN 766 8x24, EN 818-7 8x24, ISO 4565 8x24"):
        Chain(name="8x24")


def test_the_chains_are_listed_with_their_sources():
    assert len(run_json("chains")) == len(Chain.catalogue()) == 34
    assert "scic-chain.com" in run("chains").stdout


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("pitch", dict(pitch=20)),
        ("link_width", dict(link_width=29)),
        ("link_width", dict(link_width=48)),
        ("link_width", dict(link_width=None)),
        ("wire", dict(chain="10x28")),
        ("chain", dict(chain="11x99", wire=None, pitch=None)),
        ("teeth", dict(teeth=3)),
        ("bore", dict(bore=48)),
        ("keyway_depth", dict(bore=40, keyway_width=12, keyway_depth=4)),
        ("hole_circle", dict(holes=3, hole_diameter=5, hole_circle=45)),
        ("width", dict(width=12)),
        ("width", dict(width=34.001)),
        ("clearance", dict(clearance=4)),
        ("outer_diameter", dict(outer_diameter=90)),
        ("groove_diameter", dict(groove_diameter=75)),
        ("groove_width", dict(groove_width=9)),
        ("groove_width", dict(groove_width=25)),
        ("groove_width", dict(groove_width=13, flat=True)),
        ("section", dict(section=23)),
        ("section_method", dict(section_method="drawn")),
        ("plates", dict(plates=40)),
        ("plates", dict(plates=0.05)),
        ("plates", dict(plates=4, flat=True)),
        ("hub_diameter", dict(plates=4, hub_diameter=30, hub_length=5)),
    ],
    ids=str,
)
def test_impossible_chains_and_wheels_are_refused_by_name(name, change):
    with pytest.raises(GearcadError, match=name) as caught:
        SHORT.replace(**change)
    assert caught.value.parameter == name
