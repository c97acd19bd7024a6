"""The sprocket's construction, its section across the groove, and its chain."""

import cmath
import math

import numpy as np

from gearcad.base.language import Translator
from gearcad.base.messages import GearcadError, Message
from gearcad.families.round_link.dimensions import SprocketDimensions
from gearcad.families.round_link.drawing import sprocket_edge
from gearcad.families.round_link.links import link_places
from gearcad.families.round_link.sprocket import SprocketDesign
from gearcad.geometry.arrays import Points
from gearcad.geometry.outline import Loop
from gearcad.parts.blank.section import metal
from gearcad.reports import canvas
from gearcad.reports.canvas import DASH_DOT, Axes, Figure, dimension, sized, stroke
from gearcad.reports.colours import BLUE, GREEN, GREY, INK, METALS, RED
from gearcad.reports.shading import shaded


def construction(design: SprocketDesign, tr: Translator) -> Figure:
    wheel = design.sizes
    title = tr.heading(Message("Construction of the middle profile"), design.name)
    figure, (whole, close) = canvas.new_figure(title, (11, 5.4), columns=2, width_ratios=(1, 1.35))
    pocket, d = wheel.pocket, wheel.wire
    profile = design.region_of(Loop.of_pitch(design.form.middle, wheel.teeth))
    for axes in (whole, close):
        canvas.fill(axes, canvas.loops_of(profile, 1j), METALS[0])
        for name, symbol, diameter, colour, style in (
            (tr("outer circle"), "C", wheel.outer_diameter, INK, ":"),
            (tr("pitch circle"), "B", wheel.pitch_diameter, RED, DASH_DOT),
            (tr("groove"), "D", wheel.groove_diameter, GREEN, "--"),
        ):
            stroke(
                axes,
                canvas.arc(diameter / 2, count=3000),
                colour,
                linestyle=style,
                label=sized(tr, name, symbol, diameter, 1),
            )
    floor = wheel.floor_distance
    dimension(whole, 0j, 1j * floor, sized(tr, "", "K", floor, 1))
    canvas.frame(whole, *canvas.bounds(canvas.arc(wheel.outer_diameter / 2)), tr)

    # The pocket is shown on top, and its tooth on the right.
    corner, hinge = (1j * point.conjugate() for point in (pocket.corner, pocket.hinge))
    left, level = -corner.conjugate(), 1j * (wheel.outer_diameter / 2 + 0.4 * d)
    for point in (left, corner):
        stroke(close, [point, point.real + level + 0.2j * d], GREY, linewidth=0.6)
    dimension(close, left.real + level, corner.real + level, sized(tr, "", "M", wheel.pocket_spacing, 1))
    stroke(close, canvas.arc(pocket.rim, left), BLUE, linewidth=0.6)
    dimension(
        close,
        left,
        left - 1j * pocket.rim,
        sized(tr, "", "H", pocket.rim, 1),
        left + pocket.rim + 0.2 * d,
        ha="left",
    )
    on_flank = hinge + 1j * cmath.rect(wheel.flank_radius, 0.8 * pocket.first_slope)
    stroke(close, canvas.arc(wheel.flank_radius, hinge, math.pi / 2, math.pi), BLUE, linewidth=0.6)
    dimension(close, hinge, on_flank, sized(tr, "", "R", wheel.flank_radius, 1), hinge - 0.45j * d, va="top")
    for point in (left, corner):
        canvas.dot(close, point, BLUE, tr("centres of the root arcs"))
    canvas.dot(close, hinge, RED, tr("centre of the flank"), "s")
    low = complex(left.real - 1.5 * d, min(hinge.imag, floor) - 1.6 * d)
    canvas.frame(close, low, complex(hinge.real + 1.6 * d, level.imag + 0.7 * d), tr)
    canvas.legend(figure)
    return figure


def groove(design: SprocketDesign, tr: Translator) -> Figure:
    wheel = design.sizes
    _need_pockets(design)
    title = tr.heading(Message("Section across the groove"), design.name)
    figure, (at_pocket, at_tooth) = canvas.new_figure(title, (10, 5.8), columns=2, sharey=True)
    pocket, d = wheel.pocket, wheel.wire
    top, bottom = wheel.outer_diameter / 2, wheel.groove_diameter / 2
    standing = (wheel.standing_link_diameter + wheel.link_width) / 2
    flat_bars = [complex(w, pocket.seat) for w in (-pocket.disc, pocket.disc)]
    standing_bars = [1j * (standing + w) for w in (-pocket.disc, pocket.disc)]
    for axes, through_tooth, bars in ((at_pocket, False, flat_bars), (at_tooth, True, standing_bars)):
        for polygon in metal(design.blank, sprocket_edge(design.form, through_tooth).tolist(), True):
            canvas.fill(axes, [polygon], METALS[0], hatch="///")
        for center in bars:
            canvas.fill(axes, [canvas.arc(d / 2, center)], METALS[1], label=tr("the link's bars"))
        half, highest = wheel.width / 2 + 0.5 * d, max(top, standing + wheel.link_width / 2)
        canvas.frame(axes, complex(-half, bottom - 1.3 * d), complex(half, highest + 0.8 * d), tr)
        axes.set_title(tr("through a tooth") if through_tooth else tr("through a pocket"))
    inner, across = wheel.groove_width / 2, 1j * (bottom + wheel.floor_distance) / 2
    dimension(at_pocket, across - inner, across + inner, sized(tr, "", "F", 2 * inner, 1), across + 0.25j * d)
    above = 1j * (top + 0.35 * d)
    dimension(at_pocket, above - wheel.width / 2, above + wheel.width / 2, tr.size(wheel.width, "mm", 1))
    for radius, symbol, colour in ((bottom, "D/2", GREEN), (wheel.floor_distance, "K", RED)):
        at_pocket.axhline(
            radius, color=colour, linestyle="--", linewidth=0.8, label=sized(tr, "", symbol, radius, 1)
        )
    canvas.legend(figure)
    return figure


def seated_chain(design: SprocketDesign, tr: Translator) -> Figure:
    wheel = design.sizes
    _need_pockets(design)
    figure, (flat, solid) = canvas.new_figure(
        tr.heading(Message("The chain, seated"), design.name), (11, 5.4), columns=2
    )
    section = design.region_of(design.form.section_loop(design.form.first_toothed_plane))
    canvas.fill(flat, canvas.loops_of(section), METALS[0], label=tr("section beside the groove"))
    stroke(flat, canvas.arc(wheel.groove_diameter / 2), GREEN, linestyle="--", label=tr("groove"))
    points = [
        canvas.arc(wheel.outer_diameter / 2),
        *(_link(flat, wheel, *place, tr) for place in link_places(wheel.pocket)),
    ]
    canvas.frame(flat, *canvas.bounds(np.concatenate(points)), tr)
    solid.imshow(
        shaded(design.replace(with_chain=True).members(), wheel.outer_diameter, turn=-2.75, tilt=1.25)
    )
    solid.set_axis_off()
    canvas.legend(figure, columns=4)
    return figure


def _link(
    axes: Axes, wheel: SprocketDimensions, center: complex, heading: float, is_flat: bool, tr: Translator
) -> Points:
    d, half_length = wheel.wire, wheel.pitch / 2 + wheel.wire

    def stadium(length: float, radius: float) -> Points:
        end = canvas.arc(radius, length - radius, -math.pi / 2, math.pi / 2, 40)
        return center + np.concatenate([end, -end]) * cmath.rect(1, heading)

    if is_flat:
        loops = [stadium(half_length, d / 2)]
        canvas.fill(axes, loops, METALS[1], label=tr("flat links"), zorder=4)
    else:
        loops = [
            stadium(half_length, wheel.link_width / 2),
            stadium(half_length - d, wheel.link_width / 2 - d),
        ]
        canvas.fill(axes, loops, "#d9a55fb0", label=tr("standing links"), zorder=3)
    return loops[0]


def _need_pockets(design: SprocketDesign) -> None:
    if design.form.flat:
        raise GearcadError(
            "This figure shows the pockets, and a {parameter} sprocket has none.", parameter="flat"
        )
