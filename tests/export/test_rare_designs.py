"""Rare designs that the long sweep has found at fault, each through every format."""

import pytest
from support.random_parts import check_every_format

from gearcad import Gear, GearcadError, GearPair, Planetary, RingGear, Sprocket

RARE = {
    "a tip chamfer from the base circle": lambda: RingGear(module=60, teeth=20, width=200, tip_chamfer=50),
    "both chamfers from the base circle": lambda: RingGear(
        module=1, teeth=20, width=8, chamfer=0.1, tip_chamfer=0.8, chamfer_ends="bottom"
    ),
    "a chamfer from the base circle": lambda: Gear(module=51, teeth=6, width=200, shift="auto", chamfer=4.9),
    "a ring that only a negative shift lets a cutter reach": lambda: GearPair(
        module=12.06, teeth=(19, 27), internal=True, pressure_angle=29.29, center_distance=47.7955
    ),
    "a planetary set whose best shifts ask too much of the ring": lambda: Planetary(
        module=4, sun_teeth=14, planet_teeth=13, ring_teeth=39, addendum=1.16, clearance=0.39
    ),
    "a section in the groove": lambda: Sprocket(chain="DIN 766 4x16", teeth=5, section=0.75),
}


@pytest.mark.parametrize("name", RARE)
def test_a_rare_design_is_sound(name, tmp_path):
    check_every_format(RARE[name](), tmp_path, reads_step=False)


def test_a_chamfer_through_an_undercut_neck_is_refused():
    with pytest.raises(GearcadError, match="takes away the teeth"):
        Gear(module=1, teeth=25, helix_angle=19.3, shift=-0.797, chamfer=0.748)
