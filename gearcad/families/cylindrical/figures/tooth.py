"""One tooth, with its circles, form point, undercut and relief."""

import math

import numpy as np

from gearcad.base.language import Translator
from gearcad.base.messages import Message
from gearcad.families.cylindrical.profile import Profile
from gearcad.families.cylindrical.rack import RackDesign
from gearcad.families.cylindrical.rack_profile import RackProfile
from gearcad.families.cylindrical.wheel import WheelDesign
from gearcad.reports import canvas
from gearcad.reports.canvas import DASH_DOT, Axes, Figure, stroke
from gearcad.reports.colours import BLUE, GREEN, GREY, INK, METALS, ORANGE, PURPLE, RED

_CURVES = {
    "tip": (INK, Message("tip land")),
    "rounding": (RED, Message("tip rounding")),
    "relief": (PURPLE, Message("tip relief")),
    "involute": (BLUE, Message("involute")),
    "fillet": (ORANGE, Message("fillet")),
    "root": (GREEN, Message("root land")),
}


def tooth(part: WheelDesign | RackDesign, tr: Translator) -> Figure:
    figure, (axes,) = canvas.new_figure(tr.heading(Message("One tooth"), part.name), (9, 5))
    profile = part.profile
    # Always with its tip upward.
    up = 1 if isinstance(profile, RackProfile) else 1j * profile.side
    canvas.fill(axes, canvas.loops_of(part.region, up), METALS[0], linewidth=0.5)
    runs = [(label, segment.chords(part.tolerance("flat")) * up) for label, segment in part.tooth()]
    for wanted, (colour, name) in _CURVES.items():
        for points in (points for label, points in runs if label == wanted):
            straight = wanted == "involute" and isinstance(profile, RackProfile)
            stroke(
                axes,
                points,
                colour,
                linewidth=2.2,
                label=tr("flank") if straight else tr(name),
                zorder=5,
            )
    low, high = canvas.bounds(np.concatenate([points for _, points in runs]), 0.12)
    if isinstance(profile, RackProfile):
        stroke(
            axes,
            np.array([low.real, high.real]) + 1j * profile.pitch_height,
            RED,
            linestyle=DASH_DOT,
            label=tr("pitch line"),
        )
    else:
        _circles(axes, profile, up, low, high, tr)
        _marks(axes, profile, up, tr)
    canvas.frame(axes, low, high, tr)
    canvas.legend(figure, "outside right center", 1)
    return figure


def _circles(axes: Axes, gear: Profile, up: complex, low: complex, high: complex, tr: Translator) -> None:
    spread = min(4 * math.pi / gear.teeth, math.pi)
    for name, symbol, diameter, colour, style in (
        (tr("tip circle"), "da", gear.tip_diameter, INK, ":"),
        (tr("pitch circle"), "d", gear.pitch_diameter, RED, DASH_DOT),
        (tr("base circle"), "db", gear.base_diameter, GREY, "--"),
        (tr("root circle"), "df", gear.root_diameter, GREEN, ":"),
    ):
        if low.imag < (up * diameter / 2).imag < high.imag:
            points = canvas.arc(diameter / 2, 0j, -spread, spread) * up
            stroke(axes, points, colour, linestyle=style, label=canvas.sized(tr, name, symbol, diameter))


def _marks(axes: Axes, gear: Profile, up: complex, tr: Translator) -> None:
    for label, name, symbol, colour in (
        ("involute", tr("form point"), "dl", RED),
        ("relief", tr("relief starts"), "dg", PURPLE),
    ):
        for start in (branch.start for branch in gear.flank.branches if branch.edge.label == label):
            for point in (start, start.conjugate()):
                canvas.dot(axes, point * up, colour, canvas.sized(tr, name, symbol, 2 * abs(start)))
    if gear.is_undercut:
        # What the tooth would have kept, had its involute run down to the base circle and on radially.
        fillet = gear.flank.branches[0]
        cut = fillet.point(np.linspace(fillet.low, fillet.high, 200))
        kept = np.abs(cut) * np.exp(1j * gear.system.half_angle(gear.teeth, gear.cutting_shift, np.abs(cut)))
        lost = np.angle(cut) <= np.angle(kept) + 1e-9
        region = np.concatenate([cut[lost], kept[lost][::-1]])
        for side in (region, region.conj()) if region.size else ():
            canvas.fill(
                axes, [side * up], "#f3b9b3", edgecolor=RED, linewidth=0.6, label=tr("undercut"), zorder=4
            )
