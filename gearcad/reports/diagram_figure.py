"""Diagrams as a picture, in colour: one sheet under another, each at its true size on paper."""

import cmath
import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb

from gearcad.base.language import Translator
from gearcad.base.units import INCH
from gearcad.geometry.arrays import Numbers, to_xy
from gearcad.geometry.curves import Arc
from gearcad.model.diagram import AngleSize, ArcStroke, Diagram, Element, Label, Size, Stroke, Tint
from gearcad.model.drawing import DrawingSheet
from gearcad.reports.canvas import Axes, Figure, fill
from gearcad.reports.colours import INK
from gearcad.reports.drawing.frame import HIGH, LOW, TITLE_BLOCK, TITLE_CORNER, lettered
from gearcad.reports.drawing.pens import PATTERNS, PENS
from gearcad.reports.sketch import ARROW, arrow_head

_POINTS = 72 / INCH  # in a millimetre
_CAPITAL = 0.73  # of the font's size
_TINT = 0.16  # of a pen's colour, on white
_FINE = 0.02  # mm


def diagram_figure(sheets: Sequence[DrawingSheet], tr: Translator) -> Figure:
    size = HIGH - LOW
    figure = Figure(figsize=(size.real / INCH, len(sheets) * size.imag / INCH))
    for index, sheet in enumerate(sheets):
        axes = figure.add_axes((0, 1 - (index + 1) / len(sheets), 1, 1 / len(sheets)))
        axes.set(xlim=(LOW.real, HIGH.real), ylim=(LOW.imag, HIGH.imag))
        axes.set_axis_off()
        assert isinstance(sheet.views, Diagram)
        half = complex(TITLE_BLOCK.real, TITLE_BLOCK.imag / 3)
        heading = [
            *lettered(tr(sheet.title), TITLE_CORNER + 1j * half.imag * 1.4, half, 6),
            *lettered(tr.value(sheet.name), TITLE_CORNER + 1j * half.imag * 0.6, half, 4.5),
        ]
        _draw(axes, [plain for element in (*sheet.views.elements, *heading) for plain in _plain(element)])
    return figure


def _draw(axes: Axes, elements: Sequence[Element]) -> None:
    lines: dict[str, list[Numbers]] = {layer: [] for layer in PENS}
    for element in elements:
        match element:
            case Stroke(points, layer):
                lines[layer].append(to_xy(np.asarray(points)))
            case Tint(loops, layer):
                fill(axes, loops, tuple(1 - _TINT * (1 - np.array(to_rgb(PENS[layer].colour)))), linewidth=0)
            case Label(text, at, height, centred):
                box = {"facecolor": "white", "edgecolor": "none", "pad": 0.5, "alpha": 0.75}
                place: dict[str, Any] = {"ha": "center" if centred else "left", "va": "center_baseline"}
                axes.text(
                    at.real, at.imag, text, size=height / _CAPITAL * _POINTS, color=INK, bbox=box, **place
                )
    for layer, pen in PENS.items():
        if lines[layer]:
            dashes = (0, [size / pen.width for size in PATTERNS[pen.pattern]]) if pen.pattern else "solid"
            look: dict[str, Any] = {
                "colors": pen.colour,
                "linewidths": pen.width * _POINTS,
                "linestyles": [dashes],
            }
            axes.add_collection(LineCollection(lines[layer], label=layer, **look), autolim=False)


def _plain(element: Element) -> list[Element]:
    """As strokes, tints and labels."""
    match element:
        case ArcStroke(arc, layer):
            return [Stroke(arc.chords(_FINE), layer)]
        case Size(start, end, through, upright, text, text_at):
            ends = [
                complex(through.real, p.imag) if upright else complex(p.real, through.imag)
                for p in (start, end)
            ]
            return [*_measured([start, end], np.array(ends)), Label(text, text_at)]
        case AngleSize(center, start, end, radius, text, text_at):
            sweep = cmath.phase((end - center) / (start - center)) % math.tau
            arc = Arc(center, radius, cmath.phase(start - center), sweep)
            return [*_measured([start, end], arc.chords(_FINE)), Label(text, text_at)]
    return [element]


def _measured(points: Sequence[complex], line: Numbers) -> list[Stroke]:
    """A dimension line with its extension lines. Its arrows stand outside one that is short."""
    strokes = [line]
    is_short = np.abs(np.diff(line)).sum() < 2.5 * ARROW
    for point, end, before in zip(points, line[[0, -1]], line[[1, -2]], strict=True):
        outward = (end - before) / abs(end - before)
        strokes += [[point, end], arrow_head(end, -outward if is_short else outward)]
        if is_short:
            strokes.append([end, end + 2 * ARROW * outward])
    return [Stroke(stroke, "DIMENSIONS") for stroke in strokes]
