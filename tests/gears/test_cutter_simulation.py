"""The exported files against a cutter that is rolled past them."""

import numpy as np
import pytest
import trimesh
from support.cutters import RackCutter, shaper_error
from support.readback import (
    assert_sound_mesh,
    dxf_contours,
    face_points,
    facet_points,
    is_end_face,
    some,
    step_shape,
)

from gearcad import Gear, Rack, RingGear

CASES = {
    "plain": dict(module=2, teeth=24),
    "undercut": dict(module=2, teeth=10),
    "deep undercut": dict(module=3, teeth=6, shift=-0.2),
    "at the threshold": dict(module=2, teeth=17, shift=0.00566),
    "helical": dict(module=3, teeth=24, shift=0.3, helix_angle=20),
    "left-handed undercut": dict(module=2, teeth=7, helix_angle=-30),
    "herringbone": dict(module=1, teeth=15, helix_angle=25, herringbone=True),
    "pointed": dict(module=2, teeth=9, shift=1.0),
    "root above the rolling line": dict(module=2, teeth=40, shift=1.4),
    "sharp cutter": dict(module=2, teeth=14, root_radius=0),
    "backlash": dict(module=4, teeth=30, backlash=0.4),
    "other rack": dict(module=5, teeth=19, pressure_angle=25, addendum=0.8, clearance=0.3, root_radius=0.3),
    "chosen tip": dict(module=2, teeth=30, tip_diameter=62.5),
    "fine": dict(module=0.2, teeth=12),
    "large": dict(module=50, teeth=60, helix_angle=10),
    "straight relief": dict(
        module=5.5,
        teeth=21,
        helix_angle=9,
        shift=0.6,
        relief="straight",
        relief_rack_height=0.45,
        relief_rack_depth=0.02,
    ),
    "arc relief": dict(
        module=5.5,
        teeth=21,
        helix_angle=9,
        shift=0.6,
        relief="arc",
        relief_rack_height=0.476,
        relief_rack_depth=0.049,
    ),
    "tight arc relief": dict(
        module=3, teeth=30, relief="arc", relief_rack_height=0.4, relief_rack_depth=0.12
    ),
}
every_case = pytest.mark.parametrize("values", CASES.values(), ids=CASES)


def gear_and_cutter(values):
    values = values | {"width": 8 * values["module"]}
    return Gear(**values), RackCutter(**values), min(1, values["module"])


@every_case
@pytest.mark.parametrize("options", [{}, {"lines_only": True}], ids=["arcs", "lines"])
def test_dxf_is_within_a_micrometre(values, options):
    gear, cutter, scale = gear_and_cutter(values)
    gear.export("g.dxf", **options)
    (outline,) = dxf_contours("g.dxf")
    assert np.abs(cutter.error(some(outline))).max() <= 1e-3 * scale


@every_case
def test_step_is_within_a_tenth_of_a_micrometre(values):
    gear, cutter, scale = gear_and_cutter(values)
    gear.export("g.step")
    solid = step_shape("g.step")
    assert solid.ShapeType() == "Solid" and solid.isValid()
    sides = [face for face in solid.Faces() if not is_end_face(face)]
    points = np.concatenate([face_points(face) for face in sides[:: len(sides) // 40 * 2 + 1]])
    assert np.abs(cutter.error(some(points, 2500))).max() <= 1e-4 * scale


@every_case
def test_stl_is_within_ten_micrometres(values):
    gear, cutter, scale = gear_and_cutter(values)
    gear.export("g.stl")
    mesh = trimesh.load("g.stl")
    assert_sound_mesh(mesh)
    points = facet_points(mesh, np.flatnonzero(np.ptp(mesh.triangles[:, :, 2], axis=1) > 0)[::7])
    assert np.abs(cutter.error(some(points))).max() <= 1e-2 * scale


@pytest.mark.parametrize(
    "change", [{"root_radius": 0.37}, {"shift": 0.003}, {"pressure_angle": 20.1}, {"backlash": 0.005}]
)
def test_the_simulation_sees_a_tooth_that_is_slightly_wrong(change):
    points = Gear(module=2, teeth=24, **change).outline().points()
    assert np.abs(RackCutter(module=2, teeth=24).error(some(points))).max() > 1e-3


def test_the_simulation_sees_the_wrong_hand():
    points = Gear(module=2, teeth=24, helix_angle=-15).to_trimesh().vertices
    assert np.abs(RackCutter(module=2, teeth=24, helix_angle=15).error(some(points))).max() > 0.1


def test_a_positive_helix_is_right_handed():
    gear = Gear(module=2, teeth=24, helix_angle=5, width=4)
    x, y, z = gear.to_trimesh().vertices.T
    first_tip_on_top = (z == 4) & (np.hypot(x, y) > gear.tip_diameter / 2 - 1e-9) & (x > 0) & (np.abs(y) < 3)
    assert y[first_tip_on_top].mean() > 0.3


@pytest.mark.parametrize("tolerance", [0.05, 0.0001])
def test_the_tolerance_is_used_and_kept(tolerance):
    Gear(module=2, teeth=10).export("g.dxf", tolerance=tolerance, lines_only=True)
    worst = np.abs(RackCutter(module=2, teeth=10).error(some(dxf_contours("g.dxf")[0]))).max()
    assert tolerance / 4 < worst <= tolerance


@pytest.mark.parametrize(
    "values",
    [
        dict(teeth=60),
        dict(teeth=50, shift=0.5, backlash=0.2),
        dict(teeth=90, shift=-0.3, cutter_teeth=40, root_radius=0.1),
    ],
    ids=str,
)
def test_a_ring_is_what_its_shaper_leaves(values):
    ring = RingGear(module=2, **values)
    ring.export("r.dxf")
    ring.export("r.step")
    assert np.abs(shaper_error(some(dxf_contours("r.dxf")[0]), ring)).max() <= 1e-3
    faces = [face for face in step_shape("r.step").Faces() if not is_end_face(face)]
    points = np.concatenate([face_points(face) for face in faces[1:30]])
    assert np.abs(shaper_error(points, ring)).max() <= 1e-4


@pytest.mark.parametrize("helix_angle", [0, 25])
def test_a_rack_is_the_basic_rack(helix_angle):
    rack = Rack(module=2, teeth=5, helix_angle=helix_angle, pitch_height=10, width=12)
    rack.export("r.step")
    x, y, z = np.concatenate(
        [face_points(face) for face in step_shape("r.step").Faces() if not is_end_face(face)]
    ).T
    beta = np.radians(helix_angle)
    across = (x * np.cos(beta) + z * np.sin(beta)) / 2 - np.pi / 2
    off = np.minimum(2 * RackCutter(module=2, teeth=1).to_tooth(across, (y - 10) / 2), 12 - y)
    assert np.abs(off[y > 7.5 - 1e-9]).max() <= 1e-4
