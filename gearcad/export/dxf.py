"""DXF for cutting: one closed polyline or circle for each contour, and nothing else unless asked."""

from collections.abc import Sequence
from typing import Any

import ezdxf
import numpy as np

from gearcad.base.messages import GearcadError
from gearcad.base.units import INCH
from gearcad.export.cutting import CutPart, Polyline
from gearcad.export.dxf_document import document_bytes, literal_text, new_document
from gearcad.export.options import Output
from gearcad.geometry.arrays import to_xy
from gearcad.geometry.curves import Arc

_LONGEST_R12_TEXT = 255
_LONGEST_TEXT = 2049


def dxf_bytes(parts: Sequence[CutPart], output: Output) -> bytes:
    scale = 1 / INCH if output.inch else 1
    document = new_document(
        "R12" if output.r12 else "R2000", ezdxf.units.IN if output.inch else ezdxf.units.MM
    )
    space = document.modelspace()
    document.layers.add("CUT", color=7)
    if output.engrave:
        # First, while each part is still held by the sheet.
        document.layers.add("ENGRAVE", color=5)
        add = space.add_polyline2d if output.r12 else space.add_lwpolyline
        for line in (line for part in parts for line in part.engraving):
            add(to_xy(line * scale).round(10).tolist(), dxfattribs={"layer": "ENGRAVE"})
    for part in parts:
        for contour in part.contours:
            if isinstance(contour, Arc):
                space.add_circle(_xy(contour.center * scale), contour.radius * scale, {"layer": "CUT"})
            else:
                _add_polyline(space, contour, scale, output.r12)
    if output.reference:
        document.layers.add("REFERENCE", color=4)
        for part in parts:
            _check_label(document, part.name, output.r12)
            _add_reference(space, part, scale)
    corners = np.array([(part.low, part.high) for part in parts]) * scale
    low, high = (
        complex(corners.real.min(), corners.imag.min()),
        complex(corners.real.max(), corners.imag.max()),
    )
    return document_bytes(document, low, high)


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag


def _add_polyline(space: Any, contour: Polyline, scale: float, r12: bool) -> None:
    rows = np.zeros((len(contour.points), 5))  # x, y, two widths, bulge
    rows[:, 0], rows[:, 1] = contour.points.real * scale, contour.points.imag * scale
    rows[:, 4] = np.tan(contour.sweeps / 4)
    rows = rows.round(10) + 0.0
    if r12:
        space.add_polyline2d(
            rows[:, [0, 1, 4]].tolist(), format="xyb", close=True, dxfattribs={"layer": "CUT"}
        )
    else:
        # In one go: adding the points singly copies them all each time.
        space.add_lwpolyline([], close=True, dxfattribs={"layer": "CUT"}).lwpoints.extend(rows)


def _check_label(document: Any, name: str, r12: bool) -> None:
    """Before R2007, DXF writes a character as four hexadecimal digits at most, and limits a text's length."""
    too_long = len(document.encode(literal_text(name))) > (_LONGEST_R12_TEXT if r12 else _LONGEST_TEXT)
    if too_long or max(name) > "\uffff":
        raise GearcadError(
            "The {parameter} {name!r} does not fit in a DXF label, which takes no emoji and no long text: "
            "change it, or leave out reference.",
            parameter="name",
            name=name[:60],
        )


def _add_reference(space: Any, part: CutPart, scale: float) -> None:
    layer = {"layer": "REFERENCE"}
    for segment in part.reference:
        if isinstance(segment, Arc):
            space.add_circle(_xy(segment.center * scale), segment.radius * scale, layer)
        else:
            space.add_line(_xy(segment.start * scale), _xy(segment.end * scale), layer)
    label = space.add_text(literal_text(part.name), height=part.label_height * scale, dxfattribs=layer)
    label.set_placement(_xy(part.label_place * scale), align=ezdxf.enums.TextEntityAlignment.MIDDLE_CENTER)
