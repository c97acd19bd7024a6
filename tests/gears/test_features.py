"""Bores, hubs and holes, against CadQuery's own modelling of them."""

import math

import cadquery as cq
import numpy as np
import pytest
from pytest import approx
from support.readback import assert_sound_mesh, facet_points, is_end_face, some, step_shape

from gearcad import Gear, Sprocket

PLAIN = Gear(module=2, teeth=30, width=10)


def sketch(shape, growth):
    round_bore = cq.Face.makeFromWires(cq.Wire.makeCircle(6 + growth, (0, 0, 0), (0, 0, 1)))
    if shape == "d-flat":
        return round_bore.cut(cq.Face.makePlane(30, 30, (19.5 + growth, 0, 0)))
    if shape == "keyway":
        return round_bore.fuse(cq.Face.makePlane(4 + 2 * growth, 7.8 + growth, ((7.8 + growth) / 2, 0, 0)))
    if shape == "hexagon":
        return cq.Face.makeFromWires(
            cq.Workplane().polygon(6, (12 + 2 * growth) / math.cos(math.pi / 6)).val()
        )
    return round_bore


SHAPES = {
    "round": {},
    "hexagon": {"bore_shape": "hexagon"},
    "d-flat": {"bore_flat": 10.5},
    "keyway": {"keyway_width": 4, "keyway_depth": 1.8},
}


@pytest.mark.parametrize("chamfer", [None, 0.9])
@pytest.mark.parametrize("shape", SHAPES)
def test_a_bore_removes_what_it_should(shape, chamfer):
    gear = PLAIN.replace(bore=12, bore_chamfer=chamfer, **SHAPES[shape])
    assert gear.bore_shape == shape
    size = chamfer or 0
    narrow, middle, wide = (sketch(shape, size * share).Area() for share in (0, 0.5, 1))
    expected = narrow * (10 - 2 * size) + 2 * size * (narrow + 4 * middle + wide) / 6
    gear.export("g.step")
    PLAIN.export("plain.step")
    assert step_shape("g.step").isValid()
    assert step_shape("plain.step").Volume() - step_shape("g.step").Volume() == approx(expected, abs=0.02)
    assert_sound_mesh(gear.to_trimesh())
    assert PLAIN.to_trimesh(1e-3).volume - gear.to_trimesh(1e-3).volume == approx(expected, abs=0.4)


@pytest.mark.parametrize(
    ("hole_circle", "hole_length"), [(42, 10), (20, 18)], ids=["beside the hub", "through the hub"]
)
def test_hub_and_holes(hole_circle, hole_length):
    gear = PLAIN.replace(
        bore=8, hub_diameter=30, hub_length=8, holes=5, hole_diameter=4, hole_circle=hole_circle
    )
    solid = gear.to_cadquery()
    assert solid.isValid() and solid.BoundingBox().zmax == approx(18, abs=1e-3)
    assert solid.Volume() - PLAIN.to_cadquery().Volume() == approx(
        math.pi * (225 * 8 - 16 * 18 - 5 * 4 * hole_length), abs=0.01
    )
    assert gear.to_trimesh().euler_number == 2 - 2 * 6
    assert np.mean(gear.outline().holes()[1], axis=0) == approx((hole_circle / 2, 0), abs=1e-9)


def test_a_herringbone_keeps_its_bore_and_flat_ends():
    Gear(module=1, teeth=15, width=5, helix_angle=25, herringbone=True, bore=5).export("g.step")
    solid = step_shape("g.step")
    assert solid.ShapeType() == "Solid" and solid.isValid()
    ends = [face for face in solid.Faces() if is_end_face(face)]
    assert sorted(face.Center().z for face in ends) == approx([0, 5])
    assert [len(face.innerWires()) for face in ends] == [1, 1]
    assert not solid.isInside((0, 0, 2.5)) and solid.isInside((3, 0, 2.5))


@pytest.mark.parametrize("helix_angle", [0, 20])
def test_step_has_true_cylinders_and_planes(helix_angle):
    gear = PLAIN.replace(helix_angle=helix_angle, bore=12, hub_diameter=24, hub_length=6)
    gear.export("g.step")
    faces = step_shape("g.step").Faces()
    diameters = [
        round(2 * face._geomAdaptor().Radius(), 6) for face in faces if face.geomType() == "CYLINDER"
    ]
    assert sorted(diameters) == approx([12, 24] + [gear.root_diameter] * 30 + [gear.tip_diameter] * 30)
    assert sum(map(is_end_face, faces)) == 3


@pytest.mark.parametrize(
    "part",
    [PLAIN, PLAIN.replace(helix_angle=20), Sprocket(chain="DIN 766 10x28", teeth=6)],
    ids=["spur", "helical", "sprocket"],
)
def test_the_solid_can_be_cut_further(part):
    solid = part.to_cadquery()
    assert isinstance(solid, cq.Solid)
    drilled = cq.Workplane(obj=solid).faces(">Z").workplane(centerOption="CenterOfBoundBox").hole(8).val()
    assert drilled.isValid()
    assert solid.Volume() - drilled.Volume() == approx(math.pi * 16 * part.width, rel=1e-4)
    halves = [solid.intersect(cq.Solid.makeBox(400, 400, 400, (x, -200, -200))) for x in (3.3, -396.7)]
    assert all(half.isValid() for half in halves)
    assert sum(half.Volume() for half in halves) == approx(solid.Volume(), rel=1e-4)


@pytest.mark.parametrize("shape", SHAPES)
def test_a_chamfered_bores_mesh_is_within_tolerance_of_its_solid(shape):
    gear = PLAIN.replace(bore=12, bore_chamfer=2.5, **SHAPES[shape])
    mesh = gear.to_trimesh()
    in_bore = (np.hypot(*mesh.triangles[:, :, :2].T) < 13).all(axis=0) & (
        np.abs(mesh.face_normals[:, 2]) < 0.9
    )
    faces = cq.Compound.makeCompound(
        [face for face in gear.to_cadquery().Faces()[2:] if face.Center().Length < 18]
    )
    points = some(facet_points(mesh, in_bore), 250)
    assert max(faces.distance(cq.Vertex.makeVertex(*point)) for point in points) <= 0.01
