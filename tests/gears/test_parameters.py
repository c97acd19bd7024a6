import copy
import inspect
import math
import pickle

import numpy as np
import pytest
import shapely
from pytest import approx

from gearcad import Gear, GearcadError, Rack, RingGear


def test_the_size_may_be_given_three_ways():
    normal = Gear(module=2.54, teeth=20, helix_angle=60)
    assert Gear(transverse_module=5.08, teeth=20, helix_angle=60).tip_diameter == approx(normal.tip_diameter)
    assert Gear(diametral_pitch=10, teeth=20, helix_angle=60).tip_diameter == approx(normal.tip_diameter)


def test_text_is_read_as_people_type_it():
    assert Gear(module="1,5", teeth=" 20 ", shift="−0,1", basic_rack="iso53-b") == Gear(
        module=1.5, teeth=np.int64(20), shift=-0.1, basic_rack="ISO 53 B"
    )


@pytest.mark.parametrize("more", [{}, {"helix_angle": 25}, {"backlash": 0.2}])
def test_auto_shift_is_the_least_without_undercut(more):
    gear = Gear(module=2, teeth=9, shift="auto", **more)
    assert not gear.undercut and gear.replace(shift=gear.shift - 1e-4).undercut
    assert gear.form_diameter == approx(gear.base_diameter)
    assert Gear(module=2, teeth=40, shift="auto", **more).shift == 0


def test_named_racks_and_the_root_radius_that_fits():
    assert Gear(module=2, teeth=30, basic_rack="ISO 53 D").root_diameter == approx(54.4)
    assert Gear(module=2, teeth=30, basic_rack="ISO 53 D").root_radius == 0.39
    assert Gear(module=2, teeth=30, root_radius=0.38).warnings == ()
    assert Gear(module=2, teeth=30, clearance=0.1).root_radius == approx(
        0.1 / (1 - math.sin(math.radians(20)))
    )
    steep = Gear(module=2, teeth=30, pressure_angle=25)
    assert 0.3 < steep.root_radius < 0.38 and not steep.standard_rack


def test_the_data_sheet_knows_standard_modules():
    assert [Gear(module=m, teeth=20).module_series for m in (2, 1.125, 2.1)] == [1, 2, None]


def test_replace_derives_again_what_was_derived():
    gear = Gear(module=2, teeth=20, bore=5)
    assert (gear.replace(teeth=30).tip_diameter, gear.replace(bore=None).bore) == (64, None)
    with pytest.raises(AttributeError, match="replace"):
        gear.teeth = 30


def test_parts_are_values():
    gear = Gear(module=2, teeth=10, shift="auto")
    assert pickle.loads(pickle.dumps(gear)) == copy.deepcopy(gear) == gear
    assert len({gear, gear.replace(), gear.replace(teeth=11)}) == 2
    assert "helix_angle" in inspect.signature(Gear).parameters


def test_errors_and_warnings_survive_pickling():
    with pytest.raises(GearcadError) as caught:
        Gear(module=2, teeth=10, diametral_pitch=8, name="{x}")
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
    assert pickle.loads(pickle.dumps(Gear(module=2, teeth=10).warnings)) == Gear(module=2, teeth=10).warnings


KEYED = dict(bore=10, keyway_width=3, keyway_depth=1.4)
HOLES = dict(holes=4, hole_diameter=3, hole_circle=30)
REFUSED = [
    *(
        (name, {name: value})
        for name in ("module", "teeth", "width", "bore")
        for value in (0, -1, math.nan, math.inf, "two", True)
    ),
    ("teeth", dict(teeth=5001)),
    ("teeth", dict(teeth=20.5)),
    ("teeth", dict(teeth="4,000")),
    ("teeth", dict(teeth=10**400)),
    ("teeth", dict(teeth=None)),
    ("module", dict(module=None)),
    ("module", dict(diametral_pitch=10)),
    ("modul", dict(modul=2)),
    ("backlash", dict(backlash=-0.1)),
    ("shift", dict(teeth=5, shift=-0.9)),
    ("shift", dict(teeth=4, shift=-1)),
    ("herringbone", dict(herringbone=True)),
    ("width", dict(helix_angle=45, width=1e5)),
    ("pressure_angle", dict(pressure_angle=35)),
    ("root_radius", dict(root_radius=0.5)),
    ("basic_rack", dict(basic_rack="ISO 53 E")),
    ("tip_diameter", dict(tip_diameter=40)),
    ("tip_diameter", dict(tip_diameter=60)),
    ("bore", dict(bore=43)),
    ("bore", dict(bore=40, bore_shape="hexagon")),
    ("bore_shape", dict(bore=10, bore_shape="d-flat")),
    ("bore_shape", dict(KEYED, bore_shape="hexagon")),
    ("bore_flat", dict(bore=10, bore_flat=10)),
    ("bore_flat", dict(bore_flat=4)),
    ("keyway_depth", dict(KEYED, bore=40, keyway_depth=1.5)),
    ("keyway_width", dict(KEYED, keyway_width=10)),
    ("keyway_width", dict(bore=10, keyway_width=3)),
    ("bore_chamfer", dict(bore=10, bore_chamfer=5)),
    ("bore_chamfer", dict(bore=41, bore_chamfer=1.5)),
    ("hub_diameter", dict(hub_diameter=44, hub_length=5)),
    ("hub_diameter", dict(hub_diameter=20)),
    ("bore", dict(hub_diameter=20, hub_length=5, bore=20)),
    ("holes", dict(holes=4)),
    ("hole_circle", dict(HOLES, hole_circle=41)),
    ("hole_circle", dict(HOLES, hub_diameter=28, hub_length=3)),
    ("hole_circle", HOLES | KEYED | dict(hole_circle=15)),
    ("hole_diameter", dict(HOLES, holes=40)),
    ("span_teeth", dict(span_teeth=24)),
    ("relief", dict(relief="arc")),
    ("relief_rack_height", dict(relief_rack_height=0.05, relief_rack_depth=0.001)),
    ("relief_height", dict(relief_height=9, relief_depth=0.02)),
    ("additional_shift_tolerance", dict(additional_shift_tolerance=50)),
    ("name", dict(name="two\nlines")),
]


@pytest.mark.parametrize(("name", "change"), REFUSED, ids=lambda value: str(value)[:60])
def test_impossible_input_is_refused_by_name(name, change):
    with pytest.raises(GearcadError, match=name) as caught:
        Gear(**(dict(module=2, teeth=24, width=10) | change))
    assert isinstance(caught.value, ValueError) and caught.value.parameter == name


@pytest.mark.parametrize(
    ("kind", "name", "change"),
    [
        (RingGear, "tip_diameter", dict(tip_diameter=110)),
        (RingGear, "outer_diameter", dict(outer_diameter=124)),
        (RingGear, "cutter_teeth", dict(cutter_teeth=60)),
        (RingGear, "root_radius", dict(root_radius=0.45)),
        (RingGear, "shift", dict(teeth=20, shift=1)),
        (RingGear, "hole_circle", dict(holes=4, hole_diameter=4, hole_circle=126)),
        (RingGear, "bore", dict(bore=10)),
        (Rack, "pitch_height", dict(pitch_height=2.5)),
        (Rack, "backlash", dict(backlash=4)),
        (Rack, "shift", dict(shift=0.2)),
    ],
)
def test_impossible_rings_and_racks(kind, name, change):
    with pytest.raises(GearcadError, match=name):
        kind(**(dict(module=2, teeth=60) | change))


@pytest.mark.parametrize(
    ("part", "word"),
    [
        (Gear(module=2, teeth=10), "undercut"),
        (Gear(module=2, teeth=12, shift=0.7), "thin"),
        (Gear(module=2, teeth=10, shift=1), "pointed"),
        (Gear(module=2, teeth=30, root_radius=0.45), "fillet"),
        (Gear(module=2, teeth=30, tip_diameter=56), "no involute"),
        (RingGear(module=2, teeth=24), "base circle"),
    ],
)
def test_a_poor_design_is_built_with_a_warning(part, word):
    assert any(word in warning for warning in part.warnings)


@pytest.mark.parametrize(("module", "teeth"), [(2, 150), (1, 40)])
def test_no_spike_or_gap_where_root_meets_flank(module, teeth):
    gear = Gear(module=module, teeth=teeth)
    points = gear.outline().points(1e-5) @ [1, 1j]
    steps = np.roll(points, -1) - points
    corners = np.abs(np.angle(steps / np.roll(steps, 1))) > 0.05
    assert corners.sum() == 2 * teeth
    assert np.abs(points[corners]) == approx(gear.tip_diameter / 2)


def test_small_teeth_do_not_sink_into_the_body():
    gear = Gear(module=0.5, teeth=6)
    assert gear.undercut and gear.root_diameter == approx(1.75)
    assert 2 * np.hypot(*gear.outline().points().T).min() == approx(1.75)


@pytest.mark.parametrize("kind", [Gear, RingGear, Rack])
def test_backlash_loosens_every_kind_and_leaves_the_tip(kind):
    tight, loose = (
        kind(module=2, teeth=50, backlash=j, **({"outer_diameter": 120} if kind is RingGear else {}))
        for j in (0, 0.3)
    )
    metal, less = (
        shapely.Polygon(part.outline().points(), part.outline().holes()) for part in (tight, loose)
    )
    assert metal.buffer(2e-3).contains(less) and less.area < metal.area - 40
    assert tight.tooth_thickness - loose.tooth_thickness == approx(0.3)
    assert getattr(loose, "tip_diameter", 0) == getattr(tight, "tip_diameter", 0)


@pytest.mark.parametrize("helix_angle", [0, 20])
def test_racks_butt_together_on_pitch(helix_angle):
    three, six = (Rack(module=2, teeth=teeth, helix_angle=helix_angle) for teeth in (3, 6))
    joined = three.to_cadquery().fuse(three.to_cadquery().translate((three.length, 0, 0)))
    assert len(joined.Solids()) == 1
    assert joined.intersect(six.to_cadquery()).Volume() == approx(six.to_cadquery().Volume())
    assert joined.Volume() == approx(six.to_cadquery().Volume())
