"""The report: one HTML page that needs no other file."""

import base64
import cmath
import math
from collections.abc import Sequence
from importlib.resources import files
from itertools import cycle
from typing import Any

import numpy as np
from jinja2 import Environment, StrictUndefined

from gearcad.base.language import Translator
from gearcad.base.version import VERSION
from gearcad.export.cutting import Polyline
from gearcad.export.svg import path_data
from gearcad.model.shapes import Motion
from gearcad.model.sheet import Picture, Record, Verdict
from gearcad.reports.canvas import bounds, loops_of
from gearcad.reports.colours import METALS
from gearcad.reports.sheet import sheet_tables


def page(
    record: Record, verdict: Verdict, pictures: Sequence[Picture], motion: Motion | None, tr: Translator
) -> str:
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    template = environment.from_string((files("gearcad.reports") / "page.html").read_text(encoding="utf-8"))
    return template.render(
        tr=tr,
        title=tr.heading(record.title, record.name),
        outcome=verdict.outcome,
        verdict=tr(verdict.text),
        warnings=[tr(warning) for warning in record.warnings],
        notes=[tr(note) for note in record.notes],
        tables=sorted(sheet_tables(record, tr), key=lambda table: not table.is_verdict),
        figures=[{"caption": tr(picture.caption), "source": _data_address(picture)} for picture in pictures],
        motion=motion and _scene(motion),
        version=VERSION,
    )


def _data_address(picture: Picture) -> str:
    return f"data:{picture.media_type};base64,{base64.b64encode(picture.content).decode()}"


def _scene(motion: Motion) -> dict[str, Any]:
    """Each part's shape, and how it moves for a radian of the first one: spin, orbit and slide."""
    regions = list(dict.fromkeys(placed.region for placed in motion.before))
    parts, points, swing = [], [], 0.0
    for first, later in zip(motion.before, motion.after, strict=True):
        orbit = (
            0 if first.slides or not first.offset else cmath.phase(later.offset / first.offset) / motion.step
        )
        slide = (later.offset - first.offset).real / motion.step if first.slides else 0
        outline = loops_of(first.region, cmath.rect(1, first.angle), first.offset, 20)[0]
        if first.slides:
            # To and fro, so that it never runs out.
            swing = min(np.ptp(outline.real) / 4 / slide, math.pi / 2)
            outline = np.concatenate([outline - swing * slide, outline + swing * slide])
        points.append(outline)
        spin = (later.angle - first.angle) / motion.step
        numbers = (first.angle, spin, first.offset.real, first.offset.imag, orbit, slide)
        parts.append(
            {"shape": regions.index(first.region), "motion": " ".join(f"{value:z.10f}" for value in numbers)}
        )
    low, high = bounds(np.concatenate(points), 0.03)
    paths = [
        "".join(path_data(Polyline(*loop.arcs(region.drawn_tolerance(5)))) for loop in region.loops)
        for region in regions
    ]
    return {
        "box": f"{low.real:.3f} {-high.imag:.3f} {(high - low).real:.3f} {(high - low).imag:.3f}",
        "shapes": list(zip(paths, cycle(METALS), strict=False)),
        "parts": parts,
        "swing": f"{swing:.6f}",
        "speed": f"{motion.speed:.6f}",
    }
