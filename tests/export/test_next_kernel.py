"""One step past the solid: its joins, and what a kernel's chamfer, fillet and booleans make of it."""

import math
import random

import cadquery as cq
import pytest
from OCP.StdFail import StdFail_NotDone
from pytest import approx
from support.joins import join_angles
from support.readback import step_shape
from support.samples import long_after

from gearcad import Gear, Rack, RingGear, Sprocket

SIZE = 0.2
# The section of what each takes off a square edge, at a size of 1.
TAKEN = {"chamfer": 1 / 2, "fillet": 1 - math.pi / 4}


def named(part):
    return getattr(part, "name", part)


@pytest.mark.parametrize(
    "part",
    [
        Gear(module=1, teeth=24),
        Gear(module=2, teeth=12, shift="auto", helix_angle=45, width=60),
        Gear(module=2, teeth=30, relief="arc", relief_height=0.5, relief_depth=0.02),
        RingGear(module=2, teeth=40, helix_angle=-15, herringbone=True),
        Rack(module=2, teeth=3, helix_angle=20),
        Sprocket(wire=18, pitch=64, link_width=60, teeth=7),
        Sprocket(chain="10x28", teeth=6),
        Sprocket(chain="10x28", teeth=5, flat=True, section=9),
        Sprocket(chain="10x28", teeth=5, flat=True, section=9, section_method="drawn"),
    ],
    ids=named,
)
def test_faces_meet_tangentially_or_at_a_real_corner(part):
    joins = [angles for _, angles in join_angles(part.to_cadquery())]
    slight = [max(angles) for angles in joins if max(angles) < 1]
    assert len(slight) > 10 and max(slight) < 1e-3


def assert_eased(solid, edges, how, size=SIZE):
    eased = solid.chamfer(size, None, edges) if how == "chamfer" else solid.fillet(size, edges)
    assert eased.isValid()
    taken = TAKEN[how] * size**2 * sum(edge.Length() for edge in edges)
    assert solid.Volume() - eased.Volume() == approx(taken, rel=0.35)


@pytest.mark.parametrize("how", TAKEN)
@pytest.mark.parametrize(
    "part",
    [
        Gear(module=1, teeth=15),
        Gear(module=1, teeth=24),
        pytest.param(Gear(module=2, teeth=30), marks=pytest.mark.long),
        Rack(module=4, teeth=3, helix_angle=20),
        Sprocket(chain="10x28", teeth=6),
        Sprocket(chain="10x28", teeth=5, flat=True, section=9),
    ],
    ids=named,
)
def test_a_whole_end_of_the_step_file_can_be_eased(part, how):
    part.export("part.step")
    solid = step_shape("part.step")
    assert_eased(solid, cq.Workplane(obj=solid).faces(">Z").edges().vals(), how)


@pytest.mark.parametrize("how", TAKEN)
def test_so_can_the_pockets_of_a_wheel_without_side_walls(how):
    solid = Sprocket(chain="10x28", teeth=6, width=22).to_cadquery()
    edges = cq.Workplane(obj=solid).faces(">Z").edges().vals()
    eased = solid.chamfer(SIZE, None, edges) if how == "chamfer" else solid.fillet(SIZE, edges)
    assert eased.isValid() and 5 < solid.Volume() - eased.Volume() < 12


def random_gear(seed):
    dice = random.Random(seed)
    values = dict(module=dice.choice([1, 1.5, 2, 3]), helix_angle=dice.choice([0, dice.randint(-30, 30)]))
    values |= dict(pressure_angle=dice.choice([20, 20, 14.5, 25]), backlash=dice.choice([0, 0.05]))
    if seed % 5 == 0:
        return RingGear(teeth=dice.randint(26, 45), **values)
    return Gear(teeth=dice.randint(13, 30), shift=dice.choice([0, "auto", 0.1]), **values)


def test_seeded_gears_take_a_chamfer_and_a_fillet():
    """The kernel's solver gives up at isolated sizes, as docs/files.md says. One in this sample of 30 is known."""
    given_up = []
    for seed in range(15):
        gear = random_gear(seed)
        solid = gear.to_cadquery()
        # Every pitch is alike, and the kernel is slow, so one will do.
        edges = [
            edge
            for edge in solid.Faces()[0].Edges()
            if not edge.IsClosed()
            and 1e-3 < math.atan2(edge.Center().y, edge.Center().x) < math.tau / gear.teeth + 1e-3
        ]
        for how in TAKEN:
            try:
                assert_eased(solid, edges, how)
            except StdFail_NotDone:
                given_up.append((gear, how))
                assert_eased(solid, edges, how, SIZE - 0.01)
                assert_eased(solid, edges, how, SIZE + 0.01)
    assert len(given_up) <= 1, given_up


@pytest.mark.parametrize("seed", long_after(6, range(15)))
def test_seeded_gears_take_a_boolean(seed):
    gear = random_gear(seed)
    solid = gear.to_cadquery()
    box = cq.Solid.makeBox(200, 200, 200, (gear.pitch_diameter * 0.45, -99, 0.3 * gear.width))
    rest, cut_off = solid.cut(box), solid.intersect(box)
    assert rest.isValid() and cut_off.isValid() and cut_off.Volume() > 1
    assert rest.Volume() + cut_off.Volume() == approx(solid.Volume(), rel=1e-4)
