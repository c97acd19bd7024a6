"""One tooth, with its circles, form point, undercut and relief."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from gearcad.base.messages import Message
from gearcad.gears.external import Gear
from gearcad.gears.rack import Rack
from gearcad.gears.wheel import Wheel
from gearcad.reports.figures import canvas
from gearcad.reports.figures.canvas import BLUE, DASH_DOT, GREEN, GREY, INK, ORANGE, PURPLE, RED, stroke
from gearcad.reports.words import Words

_CURVES = {
    "tip": (INK, Message("tip land")),
    "relief": (PURPLE, Message("tip relief")),
    "involute": (BLUE, Message("involute")),
    "fillet": (ORANGE, Message("fillet")),
    "root": (GREEN, Message("root land")),
}


def tooth(part: Wheel | Rack, words: Words) -> Figure:
    figure, (axes,) = canvas.new_figure(f"{words('One tooth')}: {part.name}", (9, 5))
    # Always with its tip upward.
    up = 1 if isinstance(part, Rack) else 1j * part._side
    canvas.fill(axes, canvas.loops_of(part.outline(), up), canvas.METALS[0], linewidth=0.5)
    runs = [(label, segment.chords(part._tolerance("flat")) * up) for label, segment in part._tooth()]
    for wanted, (colour, name) in _CURVES.items():
        for points in (points for label, points in runs if label == wanted):
            straight = wanted == "involute" and isinstance(part, Rack)
            stroke(
                axes,
                points,
                colour,
                linewidth=2.2,
                label=words("flank") if straight else words(name),
                zorder=5,
            )
    low, high = canvas.bounds(np.concatenate([points for _, points in runs]), 0.12)
    if isinstance(part, Rack):
        stroke(
            axes,
            np.array([low.real, high.real]) + 1j * part.pitch_height,
            RED,
            linestyle=DASH_DOT,
            label=words("pitch line"),
        )
    else:
        _circles(axes, part, up, low, high, words)
        _marks(axes, part, up, words)
    canvas.frame(axes, low, high, words)
    canvas.legend(figure, "outside right center", 1)
    return figure


def _circles(axes: Axes, gear: Wheel, up: complex, low: complex, high: complex, words: Words) -> None:
    spread = min(4 * math.pi / gear.teeth, math.pi)
    for name, symbol, diameter, colour, style in (
        (words("tip circle"), "da", gear.tip_diameter, INK, ":"),
        (words("pitch circle"), "d", gear.pitch_diameter, RED, DASH_DOT),
        (words("base circle"), "db", gear.base_diameter, GREY, "--"),
        (words("root circle"), "df", gear.root_diameter, GREEN, ":"),
    ):
        if low.imag < (up * diameter / 2).imag < high.imag:
            points = canvas.arc(diameter / 2, 0j, -spread, spread) * up
            stroke(axes, points, colour, linestyle=style, label=canvas.sized(words, name, symbol, diameter))


def _marks(axes: Axes, gear: Wheel, up: complex, words: Words) -> None:
    for label, name, symbol, colour in (
        ("involute", words("form point"), "dl", RED),
        ("relief", words("relief starts"), "dg", PURPLE),
    ):
        for start in (branch.start for branch in gear._flank.branches if branch.edge.label == label):
            for point in (start, start.conjugate()):
                canvas.dot(axes, point * up, colour, canvas.sized(words, name, symbol, 2 * abs(start)))
    if isinstance(gear, Gear) and gear.undercut:
        # What the tooth would have kept, had its involute run down to the base circle and on radially.
        fillet = gear._flank.branches[0]
        cut = fillet.point(np.linspace(fillet.low, fillet.high, 200))
        kept = np.abs(cut) * np.exp(
            1j * gear._toothing.half_angle(gear.teeth, gear.cutting_shift, np.abs(cut))
        )
        lost = np.angle(cut) <= np.angle(kept) + 1e-9
        region = np.concatenate([cut[lost], kept[lost][::-1]])
        for side in (region, region.conj()) * bool(region.size):
            canvas.fill(
                axes, [side * up], "#f3b9b3", edgecolor=RED, linewidth=0.6, label=words("undercut"), zorder=4
            )
