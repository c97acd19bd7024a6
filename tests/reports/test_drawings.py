import itertools
import subprocess

import ezdxf
import pytest
from ezdxf import bbox
from pytest import approx

from gearcad import Gear, GearPair, Rack, RingGear, Sprocket

FULL = Gear(
    module=4,
    teeth=25,
    width=30,
    helix_angle=-12,
    accuracy="7-C",
    bore=25,
    keyway_width=8,
    keyway_depth=3.3,
    bore_chamfer=1,
    hub_diameter=45,
    hub_length=15,
    holes=6,
    hole_diameter=9,
    hole_circle=68,
)
RING = RingGear(module=2, teeth=60, holes=6, hole_diameter=4, hole_circle=135)
SPROCKET = Sprocket(wire=18, pitch=64, link_width=60, teeth=7, bore=60)
RACK = Rack(module=2, teeth=20)
PAIR = GearPair.design(module=8, teeth=(45, 170), helix_angle=18)


def drawn(design, lang="en"):
    design.drawing("d.dxf", lang)
    document = ezdxf.readfile("d.dxf")
    audit = document.audit()
    assert not audit.has_errors and not audit.has_fixes
    return document.modelspace()


def table(space):
    rows = itertools.groupby(space.query("TEXT"), key=lambda text: round(text.dxf.align_point.y, 6))
    return {cells[0]: cells[-1] for cells in ([text.dxf.text for text in row] for _, row in rows)}


@pytest.mark.parametrize(
    ("part", "sizes"),
    [
        (FULL, [FULL.tip_diameter, FULL.root_diameter, 30, 25, 28.3, 8, 1, 45, 45, 9, 68]),
        (Gear(module=0.5, teeth=8), [5, 2.75, 2.5]),
        (RING, [RING.tip_diameter, RING.root_diameter, RING.outer_diameter, 10, 4, 135]),
        (SPROCKET, [SPROCKET.outer_diameter, SPROCKET.groove_diameter, 22.5, 78, 60]),
        (RACK, [RACK.length, RACK.height, RACK.pitch_height, 10]),
    ],
    ids=lambda value: getattr(value, "name", ""),
)
def test_the_dimensions_are_real_and_measure_the_part(part, sizes):
    dimensions = drawn(part).query("DIMENSION")
    assert sorted(dimension.get_measurement() for dimension in dimensions) == approx(sorted(sizes))
    for dimension in dimensions:
        (text,) = (entity.text for entity in dimension.virtual_entities() if entity.dxftype() == "MTEXT")
        assert f"{dimension.get_measurement():.3f}".rstrip("0").rstrip(".") in text


def test_the_table_holds_the_gears_results():
    space = drawn(FULL)
    rows = table(space)
    assert (rows["Module"], rows["Teeth"], rows["Helix angle"], rows["Hand of the helix"]) == (
        "4",
        "25",
        "12°",
        "left",
    )
    assert (rows["Accuracy GOST 1643-81"], rows["Basic rack"]) == ("7-C", "GOST 13755")
    assert [float(end) for end in rows["Span"].split("…")] == approx(FULL.span_limits, abs=5e-4)
    assert float(rows["Pitch diameter"]) == approx(FULL.pitch_diameter, abs=5e-4)
    cells = [bbox.extents([cell]) for cell in space.query('LWPOLYLINE[layer=="TABLE"]')[:3]]
    assert [(cell.size.x, cell.size.y) for cell in cells] == [(65, 8), (10, 8), (35, 8)]
    assert (cells[2].extmax.x, cells[2].extmax.y) == (415, 292)


def test_a_sprockets_table_and_a_pairs_mates():
    rows = table(drawn(SPROCKET))
    assert [float(rows[name]) for name in ("Pitch diameter", "Pocket spacing", "Floor distance")] == [
        288.205,
        86.8,
        129.147,
    ]
    texts = [text.dxf.text for text in drawn(PAIR).query("TEXT")]
    assert [texts[i + 2] for i, text in enumerate(texts) if text == "Teeth of the mate"] == ["170", "45"]


@pytest.mark.parametrize(
    "part", [FULL, Gear(module=2, teeth=9), RING, SPROCKET, RACK, PAIR.gears[1]], ids=lambda part: part.name
)
def test_nothing_leaves_the_frame_and_no_texts_overlap(part):
    space = drawn(part, "ru")
    frame = bbox.extents([space.query('LWPOLYLINE[layer=="FRAME"]').first])
    views = bbox.extents(space.query('*[layer?"OUTLINE|DIMENSIONS|CENTER"]'))
    assert frame.contains(views) and not any(
        views.has_overlap(bbox.extents([cell])) for cell in space.query('LWPOLYLINE[layer=="TABLE"]')
    )
    texts = [
        *space.query("TEXT"),
        *(e for d in space.query("DIMENSION") for e in d.virtual_entities() if e.dxftype() == "MTEXT"),
    ]
    boxes = [ezdxf.math.BoundingBox2d(bbox.extents([text]).rect_vertices()) for text in texts]
    assert not any(a.has_overlap(b) for a, b in itertools.combinations(boxes, 2))


def test_cyrillic_survives():
    rows = table(drawn(FULL.replace(name="Колесо №1"), "ru"))
    assert (rows["Модуль"], rows["Направление линии зуба"], rows["Делительный диаметр"]) == (
        "4",
        "левое",
        "102,234",
    )
    assert "Колесо №1" in rows


def test_the_pdf_has_an_a3_page_for_each_part(program):
    PAIR.drawing("d.pdf")
    facts = subprocess.run(
        [program("pdfinfo"), "d.pdf"], capture_output=True, text=True, check=True
    ).stdout.split()
    assert facts[facts.index("Pages:") + 1] == "2" and "(A3)" in facts
