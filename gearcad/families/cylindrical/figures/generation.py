"""The rack's successive positions, enveloping the teeth."""

import math

import numpy as np

from gearcad.base.components import declarations
from gearcad.base.language import Translator
from gearcad.base.messages import Message
from gearcad.families.cylindrical.figures.cutting import rack_profile
from gearcad.families.cylindrical.gear import GearDesign
from gearcad.families.cylindrical.tooth_form import ToothForm
from gearcad.reports import canvas
from gearcad.reports.canvas import DASH_DOT, Axes, Figure, stroke
from gearcad.reports.colours import BLUE, GREEN, GREY, METALS, ORANGE, RED


def generation(gear: GearDesign, tr: Translator) -> Figure:
    figure, (axes,) = canvas.new_figure(tr.heading(Message("Generation by the rack"), gear.name), (9, 5.4))
    _cutting(axes, gear, [gear], 1.6, tr)
    canvas.legend(figure)
    return figure


def with_and_without_shift(gear: GearDesign, tr: Translator) -> Figure:
    figure, panels = canvas.new_figure(
        tr.heading(Message("With and without shift"), gear.name), (10, 4.8), columns=2
    )
    kept = (*declarations(ToothForm).parameters, "teeth")
    plain = GearDesign.make({name: value for name, value in gear.given.keywords.items() if name in kept})
    both = [plain, gear if gear.profile.shift else plain.replace(shift="auto" if plain.undercut else 0.5)]
    for axes, shown in zip(panels, both, strict=True):
        _cutting(axes, shown, both, 1.1, tr)
        facts = [
            f"x = {tr.number(shown.profile.shift, 3)}",
            canvas.sized(tr, "", "sa", shown.profile.tip_thickness),
        ]
        axes.set_title(";  ".join([*facts, tr("undercut")] if shown.undercut else facts))
    canvas.legend(figure)
    return figure


def _cutting(axes: Axes, gear: GearDesign, in_view: list[GearDesign], pitches: float, tr: Translator) -> None:
    radius, m, pitch = gear.profile.pitch_diameter / 2, gear.form.module, gear.form.transverse_pitch
    half = pitches * pitch
    top = max(g.profile.tip_diameter for g in in_view) / 2 + 0.9 * m
    bottom = (
        math.sqrt(max(min(g.profile.root_diameter for g in in_view) ** 2 / 4 - (0.75 * half) ** 2, 0))
        - 0.4 * m
    )
    rack = rack_profile(gear, 5)
    for roll in np.arange(-26, 27) * pitch / 12 / radius:
        points = 1j * (radius + rack - 1j * radius * roll) * np.exp(1j * roll)
        # Farther out, the rack only clutters the picture.
        points[np.abs(points) > gear.profile.tip_diameter / 2 + 6 * m] = np.nan
        stroke(axes, points, BLUE, linewidth=0.35, alpha=0.55, label=tr("positions of the rack"), zorder=1)
    canvas.fill(axes, canvas.loops_of(gear.region, 1j)[:1], METALS[0], linewidth=1.2, zorder=2)
    stroke(axes, 1j * (radius + rack), ORANGE, linewidth=1.8, label=tr("the rack"), zorder=4)
    across, spread = np.array([-half, half]), min(2 * half / radius, math.pi)
    stroke(
        axes,
        across + 1j * (radius + m * gear.profile.cutting_shift),
        ORANGE,
        linestyle=DASH_DOT,
        label=tr("datum line"),
        zorder=5,
    )
    stroke(axes, across + 1j * radius, GREEN, label=tr("rolling line"), zorder=3)
    stroke(
        axes,
        1j * canvas.arc(radius, 0j, -spread, spread),
        RED,
        linestyle=DASH_DOT,
        label=tr("pitch circle"),
        zorder=3,
    )
    stroke(
        axes,
        1j * canvas.arc(gear.profile.base_diameter / 2, 0j, -spread, spread),
        GREY,
        linestyle="--",
        label=tr("base circle"),
        zorder=3,
    )
    canvas.frame(axes, complex(-half, bottom), complex(half, top), tr)
