"""A chain of torus-ended links is run over the exported mesh: in, round and out again.

A link is everything within half a wire of its centre line, so it cuts metal exactly where that line comes
nearer than half a wire to the wheel.
"""

import itertools

import numpy as np
import pytest
import trimesh
from pytest import approx
from scipy.spatial import cKDTree
from support.cutters import bisect
from support.pocket import ReferenceWheel
from support.readback import face_points, step_parts

from gearcad import Sprocket

MESH_TOLERANCE = 0.01
WHEELS = [
    Sprocket(wire=18, pitch=64, link_width=60, teeth=7),
    Sprocket(chain="DIN 766 10x28", teeth=5),
    Sprocket(chain="EN 818-7 6x18", teeth=8),
]
every_wheel = pytest.mark.parametrize("wheel", WHEELS, ids=lambda wheel: wheel.name)


class Metal:
    def __init__(self, wheel):
        wheel.export("w.stl")
        mesh = trimesh.load("w.stl")
        self.triangles = trimesh.Trimesh(
            *trimesh.remesh.subdivide_to_size(mesh.vertices, mesh.faces, wheel.wire, 20)
        ).triangles
        centers = self.triangles.mean(axis=1)
        # Only the pocket on +X and its neighbours are visited.
        self.triangles = self.triangles[
            (np.abs(np.arctan2(centers[:, 1], centers[:, 0])) < 3.2 * np.pi / wheel.teeth)
            & (np.hypot(*centers[:, :2].T) > wheel.groove_diameter / 2 - wheel.wire)
        ]
        self.tree = cKDTree(self.triangles.mean(axis=1))

    def distance(self, points):
        near = self.tree.query(points, 120)[1]
        repeated = np.repeat(points, near.shape[1], axis=0)
        closest = trimesh.triangles.closest_point(self.triangles[near.ravel()], repeated)
        return np.linalg.norm(closest - repeated, axis=1).reshape(near.shape).min(axis=1)


def centre_line(wheel, start, heading, flat, pitch):
    """Of a link that runs from a hinge. Hinges are the wire centres of the flat links."""
    bend, length = (wheel.link_width - wheel.wire) / 2, pitch + wheel.wire
    round_end = length / 2 - bend + bend * np.exp(1j * np.linspace(-np.pi / 2, np.pi / 2, 25))
    bar = np.linspace(1, -1, 7) * (length / 2 - bend) + 1j * bend
    line = np.concatenate([round_end, bar, -round_end, -bar]) + length / 2 - (0 if flat else wheel.wire)
    place = start + (line.real if flat else line) * np.exp(1j * heading)
    return np.column_stack([place.real, place.imag, line.imag * flat])


def links(wheel, pitch, turned, side, loaded=True):
    """A flat link seated on +X, and the two that follow it off one side.

    The strand leaves the wheel `turned` of the way from straight to the next seat. A loaded strand pulls the
    seated link against the flank on its side. On the slack side the chain lies against the other flanks.
    """
    beta, d, level = np.pi / wheel.teeth, wheel.wire, wheel.floor_distance + wheel.wire / 2
    slack_end = np.sqrt(np.hypot(*ReferenceWheel(wheel).hinge) ** 2 - level**2)
    hinge = complex(level, wheel.pocket_spacing / 2 if loaded else slack_end)
    # The standing link turns until the next flat link reaches its floor, and then that one turns.
    seated = bisect(
        lambda angle: ((hinge + 1j * (pitch - d) * np.exp(1j * angle)) * np.exp(-2j * beta)).real - level,
        0,
        2 * beta,
    )
    headings = np.pi / 2 + np.array([0, min(2 * beta * turned, seated), 2 * beta * turned])
    starts = hinge - 1j * (pitch + d), hinge, hinge + (pitch - d) * np.exp(1j * headings[1])
    return [
        centre_line(wheel, *place, pitch) * [1, side, 1]
        for place in zip(starts, headings, (True, False, True), strict=True)
    ]


def gaps(wheel, metal, pitch):
    """The least gap to the metal at each step of entering and of leaving, on the loaded side and the slack one."""
    found = []
    for (side, loaded), turned in itertools.product(((1, True), (-1, False)), np.linspace(0, 1, 13)):
        lines = links(wheel, pitch, turned, side, loaded)
        found.append(metal.distance(np.concatenate(lines)).min() - wheel.wire / 2)
    return np.array(found)


@every_wheel
def test_the_chain_runs_without_cutting_and_bears_on_floor_and_flank(wheel):
    metal = Metal(wheel)
    assert gaps(wheel, metal, wheel.pitch).min() >= -MESH_TOLERANCE
    seated = links(wheel, wheel.pitch, 1, 1)[0]
    bars = seated[np.abs(np.abs(seated[:, 2]) - (wheel.link_width - wheel.wire) / 2) < 1e-9]
    # Moved clear of the side walls, the bars touch only the floor; lifted off that, the end only the flank.
    assert metal.distance(bars * [1, 0.5, 0.9]) == approx(wheel.wire / 2, abs=MESH_TOLERANCE)
    end = seated[
        (seated[:, 1] > seated[:, 1].max() - wheel.wire)
        & (np.abs(seated[:, 2]) < 0.9 * np.abs(seated[:, 2]).max())
    ]
    assert metal.distance(end + np.array([0.05, 0.1, 0])).min() < wheel.wire / 2 - MESH_TOLERANCE


@every_wheel
def test_a_chain_with_a_tenth_more_pitch_cuts_metal(wheel):
    assert gaps(wheel, Metal(wheel), 1.1 * wheel.pitch).max() < -5 * MESH_TOLERANCE


def test_a_link_fills_its_pocket_at_the_stated_stretch():
    wheel = WHEELS[0]
    metal = Metal(wheel)
    for more, fits in ((0, True), (0.5, False)):
        link = links(wheel, wheel.pitch * (1 + (wheel.pitch_stretch + more) / 100), 1, 1)[0]
        assert (metal.distance(link).min() >= wheel.wire / 2 - MESH_TOLERANCE) == fits


@pytest.mark.parametrize("wheel", WHEELS[1:], ids=lambda wheel: wheel.name)
def test_the_chain_runs_on_the_plate_stack_too(wheel):
    metal = Metal(wheel.replace(plates=wheel.wire / 3))
    assert gaps(wheel, metal, wheel.pitch).min() >= -MESH_TOLERANCE
    assert gaps(wheel, metal, 1.2 * wheel.pitch).min() < -5 * MESH_TOLERANCE


def test_clearance_leaves_room_all_round():
    wheel = WHEELS[1].replace(clearance=0.4)
    link = links(WHEELS[1], wheel.pitch, 1, 1)[0]
    assert Metal(wheel).distance(link).min() == approx(wheel.wire / 2 + 0.4, abs=MESH_TOLERANCE)


@pytest.mark.parametrize("wheel", WHEELS[:2], ids=lambda wheel: wheel.name)
def test_the_exported_chain_is_linked_and_clear_of_the_wheel(wheel):
    wheel.replace(with_chain=True).export("w.step")
    parts = step_parts("w.step")
    chain = [solid for name, solid in parts.items() if name.startswith("link_")]
    assert parts["wheel"].isValid() and all(link.isValid() for link in chain) and len(chain) > wheel.teeth + 6
    depth = ReferenceWheel(wheel).depth(
        np.concatenate([face_points(face, 5) for link in chain for face in link.Faces()])
    )
    assert depth.max() == approx(0, abs=1e-6)
    for first, second in itertools.pairwise(chain[3:9]):
        assert first.distance(second) < 1e-4
        assert (first.Center() - second.Center()).Length <= wheel.pitch + 1e-6
