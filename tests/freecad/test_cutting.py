"""Export DXF for cutting."""

import math

import ezdxf
import pytest
import shapely
from pytest import approx
from support.readback import dxf_contours, dxf_polygon

from gearcad import Gear


@pytest.mark.parametrize("with_ezdxf", [True, False])
def test_a_plain_gear_is_the_commands_own_outline_of_arcs(freecad, ezdxf_folder, with_ezdxf):
    freecad.run(
        "outlines.plain_gear", path="theirs.dxf", kerf=0.2, library=ezdxf_folder if with_ezdxf else None
    )
    Gear(module=2, teeth=10, bore=6).export("ours.dxf", kerf=0.2)
    assert dxf_polygon("theirs.dxf").equals_exact(dxf_polygon("ours.dxf"), 1e-6)
    assert ezdxf.readfile("theirs.dxf").header["$INSUNITS"] == 4


def test_the_real_section_of_a_body_a_link_and_a_part(freecad):
    (warning,) = freecad.run("outlines.gear_with_pockets")
    assert "not the same right through" in warning
    teeth = shapely.Polygon(Gear(module=4, teeth=10, shift=0.5).outline().points(1e-5))
    ellipse = shapely.affinity.scale(shapely.Point(-10, 0).buffer(2, 500), 2, 1)
    holes = shapely.union_all(
        [shapely.Point(0, 0).buffer(3, 500), shapely.Point(10, 0).buffer(2, 500), ellipse]
    )
    for name, scale in (("body", 1), ("feature", 1), ("link", 1), ("twice", 2)):
        wanted = shapely.affinity.scale(teeth - holes, scale, scale, origin=(0, 0)).buffer(0.1, 64)
        assert dxf_polygon(f"{name}.dxf", 64).symmetric_difference(wanted).area < 1e-3 * wanted.length, name
    space = ezdxf.readfile("body.dxf").modelspace()
    assert sorted(circle.dxf.radius for circle in space.query("CIRCLE")) == approx([1.9, 2.9])
    assert all(
        any(vertex.dxf.bulge for vertex in line.vertices) and len(line) < 1000
        for line in space.query("POLYLINE")
    )
    assert dxf_polygon("plate.dxf", 64).area == approx(600 + 10 + math.pi / 100, rel=1e-5)


def test_a_drive_gives_its_members_with_their_own_features(freecad):
    freecad.run("outlines.drive_with_a_pocket")
    assert len(dxf_contours("drive.dxf")) == 3
