"""The rack's successive positions, enveloping the teeth."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from gearcad.gears.external import Gear
from gearcad.gears.rack_cutter import rack_edges
from gearcad.gears.tooth_form import ToothForm
from gearcad.geometry.arrays import Points
from gearcad.reports.figures import canvas
from gearcad.reports.figures.canvas import BLUE, DASH_DOT, GREEN, GREY, ORANGE, RED, stroke
from gearcad.reports.words import Words


def generation(gear: Gear, words: Words) -> Figure:
    figure, (axes,) = canvas.new_figure(f"{words('Generation by the rack')}: {gear.name}", (9, 5.4))
    _cutting(axes, gear, [gear], 1.6, words)
    canvas.legend(figure)
    return figure


def with_and_without_shift(gear: Gear, words: Words) -> Figure:
    figure, panels = canvas.new_figure(
        f"{words('With and without shift')}: {gear.name}", (10, 4.8), columns=2
    )
    plain = {name: value for name, value in gear._given.items() if name in (*ToothForm._parameters, "teeth")}
    shifted = gear if gear.shift else Gear(**plain, shift="auto" if Gear(**plain).undercut else 0.5)
    both = [Gear(**plain), shifted]
    for axes, shown in zip(panels, both, strict=True):
        _cutting(axes, shown, both, 1.1, words)
        thickness = canvas.sized(words, "", "sa", shown.tip_thickness)
        axes.set_title(
            f"x = {words.number(shown.shift, 3)};  {thickness}" + f";  {words('undercut')}" * shown.undercut
        )
    canvas.legend(figure)
    return figure


def _rack_profile(gear: Gear, teeth: int) -> Points:
    """In the cutter's own frame, `teeth` to each side."""
    t, shift = gear._toothing, gear.cutting_shift
    top = max(t.dedendum, (gear.tip_diameter - gear.pitch_diameter) / 2 / t.m - shift + 0.1)
    side = np.concatenate(
        [edge.at(np.linspace(0, 1, 24))[0] for edge in rack_edges(t, shift, top, gear._relief)]
    )
    side = side[(side.real <= t.m * (top + shift) + 1e-9) & (side.imag >= 0)]
    space = np.concatenate([side.conj(), side[::-1]])
    return (space + 1j * gear.transverse_pitch * np.arange(-teeth, teeth + 1)[:, None]).ravel()


def _cutting(axes: Axes, gear: Gear, in_view: list[Gear], pitches: float, words: Words) -> None:
    radius, m, pitch = gear.pitch_diameter / 2, gear.module, gear.transverse_pitch
    half = pitches * pitch
    top = max(g.tip_diameter for g in in_view) / 2 + 0.9 * m
    bottom = math.sqrt(max(min(g.root_diameter for g in in_view) ** 2 / 4 - (0.75 * half) ** 2, 0)) - 0.4 * m
    rack = _rack_profile(gear, 5)
    for roll in np.arange(-26, 27) * pitch / 12 / radius:
        points = 1j * (radius + rack - 1j * radius * roll) * np.exp(1j * roll)
        # Farther out, the rack only clutters the picture.
        points[np.abs(points) > gear.tip_diameter / 2 + 6 * m] = np.nan
        stroke(axes, points, BLUE, linewidth=0.35, alpha=0.55, label=words("positions of the rack"), zorder=1)
    canvas.fill(axes, canvas.loops_of(gear.outline(), 1j)[:1], canvas.METALS[0], linewidth=1.2, zorder=2)
    stroke(axes, 1j * (radius + rack), ORANGE, linewidth=1.8, label=words("the rack"), zorder=4)
    across, spread = np.array([-half, half]), min(2 * half / radius, math.pi)
    stroke(
        axes,
        across + 1j * (radius + m * gear.cutting_shift),
        ORANGE,
        linestyle=DASH_DOT,
        label=words("datum line"),
        zorder=5,
    )
    stroke(axes, across + 1j * radius, GREEN, label=words("rolling line"), zorder=3)
    stroke(
        axes,
        1j * canvas.arc(radius, 0j, -spread, spread),
        RED,
        linestyle=DASH_DOT,
        label=words("pitch circle"),
        zorder=3,
    )
    stroke(
        axes,
        1j * canvas.arc(gear.base_diameter / 2, 0j, -spread, spread),
        GREY,
        linestyle="--",
        label=words("base circle"),
        zorder=3,
    )
    canvas.frame(axes, complex(-half, bottom), complex(half, top), words)
