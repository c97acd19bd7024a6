"""Any part or drive, flat and in the round."""

import cmath
from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from gearcad.base.language import Translator
from gearcad.export.cutting import cut_part, laid_apart
from gearcad.export.options import Output
from gearcad.geometry.body import Member
from gearcad.model.shapes import Flat, Placed
from gearcad.reports.canvas import bounds, fill, frame, loops_of, new_figure
from gearcad.reports.colours import METALS
from gearcad.reports.shading import shaded


def flat_and_shaded(
    title: str, placed: Sequence[Placed], members: Sequence[Member], tr: Translator
) -> Figure:
    figure, (flat, solid) = new_figure(title, (10, 5), columns=2)
    shapes = [loops_of(item.region, cmath.rect(1, item.angle), item.offset, coarser=10) for item in placed]
    parts = [item.region.outer if item.part is None else item.part for item in placed]
    for loops, part in zip(shapes, parts, strict=True):
        fill(flat, loops, METALS[list(dict.fromkeys(parts)).index(part) % len(METALS)])
    frame(flat, *bounds(np.concatenate([loops[0] for loops in shapes])), tr)
    size = max(max(np.ptp(loops[0].real), np.ptp(loops[0].imag)) for loops in shapes)
    solid.imshow(shaded(members, size))
    solid.set_axis_off()
    return figure


def side_by_side(flats: Sequence[Flat]) -> list[Placed]:
    """As a file for cutting lays them out."""
    at_origin = [cut_part(flat, Output(tolerance=flat.region.drawn_tolerance()), []) for flat in flats]
    return [
        Placed(flat.region, 0, apart.low - home.low)
        for flat, home, apart in zip(flats, at_origin, laid_apart(at_origin), strict=True)
    ]
