"""The pocket wheel and its plates, against the swept volume."""

import itertools
import os
import random

import numpy as np
import pytest
import shapely
import trimesh
from pytest import approx
from support.command import run
from support.pocket import ReferenceWheel
from support.readback import (
    assert_sound_mesh,
    dxf_contours,
    face_points,
    facet_points,
    some,
    step_parts,
    step_shape,
)

from gearcad import Chain, Sprocket

LARGE = Sprocket(wire=18, pitch=64, link_width=60, teeth=7)
SHORT = Sprocket(wire=10, pitch=28, link_width=34, teeth=5)
WHEELS = {
    "18x64": LARGE,
    "pointed, with a shelf": SHORT,
    "pointed throughout": SHORT.replace(outer_diameter=130),
    "four teeth": SHORT.replace(teeth=4),
    "clearance": SHORT.replace(teeth=9, clearance=0.5),
    "a shelf up to the side wall": Sprocket(
        chain="11x31", teeth=5, clearance=1.0796993926028748, outer_diameter=124.27
    ),
    "as wide as the link": LARGE.replace(width=60),
    "open": LARGE.replace(width=50, groove_width=20, groove_diameter=200),
    "as wide as the floor": SHORT.replace(width=24),
    "narrower than the floor": SHORT.replace(width=20),
}


@pytest.mark.parametrize("wheel", WHEELS.values(), ids=WHEELS)
def test_every_face_lies_on_the_swept_volume(wheel):
    wheel.export("w.step")
    solid = step_shape("w.step")
    assert solid.ShapeType() == "Solid" and solid.isValid()
    assert {"PLANE", "CYLINDER", "TORUS"} <= {face.geomType() for face in solid.Faces()}
    points = np.concatenate([face_points(face, 4) for face in solid.Faces()])
    assert np.abs(ReferenceWheel(wheel).depth(points)).max() <= 1e-4


@pytest.mark.parametrize("wheel", WHEELS.values(), ids=WHEELS)
def test_the_mesh_lies_on_the_swept_volume(wheel):
    wheel.export("w.stl")
    mesh = trimesh.load("w.stl")
    assert_sound_mesh(mesh)
    assert np.abs(ReferenceWheel(wheel).depth(some(facet_points(mesh, slice(None)), 8000))).max() <= 0.01
    assert mesh.volume == approx(wheel.to_cadquery().Volume(), rel=5e-4)


EVERY_WHEEL = list(itertools.product(Chain.catalogue(), range(4, 21)))


@pytest.mark.parametrize(
    ("chain", "teeth"),
    EVERY_WHEEL if os.environ.get("GEARCAD_EVERY_CHAIN") else random.Random(13561).sample(EVERY_WHEEL, 5),
    ids=str,
)
def test_listed_chains_give_one_valid_solid_and_a_watertight_mesh(chain, teeth):
    wheel = Sprocket(chain=chain, teeth=teeth)
    solid = wheel.to_cadquery()
    assert solid.ShapeType() == "Solid" and solid.isValid()
    wheel.export("w.stl")
    mesh = trimesh.load("w.stl")
    assert_sound_mesh(mesh)
    assert mesh.volume == approx(solid.Volume(), rel=2e-3)


@pytest.mark.parametrize("thickness", [3, 4, 6.25])
def test_plates_keep_only_metal_that_the_wheel_has(thickness):
    stack = SHORT.replace(plates=thickness, bore=12)
    stack.export("p.step")
    solids, reference = step_parts("p.step"), ReferenceWheel(stack)
    assert list(solids) == [plate.name for plate in stack.stack]
    assert stack.stack[0].bottom == -stack.width / 2 and stack.stack[0].kind == "side"
    for plate in stack.stack:
        solid = solids[plate.name]
        assert solid.isValid() and (solid.BoundingBox().zmin, solid.BoundingBox().zmax) == approx(
            (plate.bottom, plate.top), abs=1e-3
        )
        depth = reference.depth(some(np.concatenate([face_points(face, 3) for face in solid.Faces()]), 500))
        assert depth.min() == approx(0, abs=2e-4)
    stack.export("p.stl")
    assert_sound_mesh(trimesh.load("p.stl"))


def test_plates_are_laid_apart_and_share_their_holes():
    result = run('sprocket --chain "DIN 766 10x28" --teeth 6 --plates 4 --bore 12 --kerf 0.2 -o plates.dxf')
    stack = Sprocket(chain="DIN 766 10x28", teeth=6, plates=4, bore=12)
    assert all(f"{plate.name}: {plate.kind}" in result.stdout for plate in stack.stack)
    assert 6 % stack.holes == 0 and not stack.warnings
    contours = dxf_contours("plates.dxf")
    plates = [contours[i : i + stack.holes + 2] for i in range(0, len(contours), stack.holes + 2)]
    assert len(plates) == len(stack.stack)
    for first, second in itertools.combinations(plates, 2):
        assert shapely.Polygon(first[-1]).distance(shapely.Polygon(second[-1])) > 1
        assert np.concatenate(first[:-1]) - first[0].mean(0) == approx(
            np.concatenate(second[:-1]) - second[0].mean(0), abs=1e-6
        )


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (dict(plates=12.2), "too thick to leave a useful tooth"),
        (dict(plates=4, width=45), "40 mm wide"),
        (dict(plates=4, holes=4, hole_diameter=4, hole_circle=30), "out of line"),
        (dict(plates=4, bore=46), "no room for alignment holes"),
        (dict(groove_diameter=60), "rest on the groove"),
    ],
)
def test_a_poor_wheel_says_what_to_change(change, words):
    assert words in " ".join(SHORT.replace(**change).warnings)
