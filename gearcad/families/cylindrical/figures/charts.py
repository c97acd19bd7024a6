"""A drive's charts: sliding and pressure along the line of action, and the blocking contour."""

import numpy as np

from gearcad.base.language import Translator
from gearcad.base.messages import Message
from gearcad.families.cylindrical.drives.drive import Drive
from gearcad.families.cylindrical.drives.pair import GearPairDesign
from gearcad.geometry.arrays import from_xy
from gearcad.reports import canvas
from gearcad.reports.canvas import Figure, stroke
from gearcad.reports.colours import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED

# Towards a base circle both grow without bound, and would flatten the rest of the chart.
_STEEPEST = 12


def sliding(drive: Drive, tr: Translator) -> Figure:
    meshes = drive.meshes()
    title = tr.heading(Message("Specific sliding and pressure"), drive.name)
    figure, panels = canvas.new_figure(title, (9, 5.8), 2, len(meshes), sharex="col")
    colours = dict(zip((title for title, _ in drive.titled_members()), (BLUE, ORANGE, GREEN), strict=False))
    for (mesh, titles), top, bottom in zip(meshes, panels, panels[len(meshes) :], strict=False):
        points = [mesh.contact(roll) for roll in np.linspace(*mesh.active(), 200)]
        position, first, second, pressure = np.array(
            [(p.position * tr.scale(), p.sliding_1, p.sliding_2, p.pressure) for p in points]
        ).T
        for values, part in zip((first, second), titles, strict=True):
            top.plot(position, values, color=colours[part], linewidth=1.8, label=tr(part))
        bottom.plot(position, pressure, color=PURPLE, linewidth=1.8)
        top.set(
            ylabel=tr("specific sliding θ"),
            ylim=(max(1.08 * min(first.min(), second.min(), -0.1), -_STEEPEST), 1.05),
        )
        bottom.set(ylabel=tr("specific pressure γ"), ylim=(0, 1.08 * min(pressure.max(), _STEEPEST)))
        bottom.set_xlabel(f"{tr('from the pitch point')}, {tr.unit('mm')}")
        for axes in (top, bottom):
            axes.axvline(0, color=GREY, linestyle="--", label=tr("pitch point"))
            axes.grid(alpha=0.3)
    canvas.legend(figure, columns=4)
    return figure


def contour(pair: GearPairDesign, tr: Translator) -> Figure:
    found = pair.blocking_contour()
    figure, (axes,) = canvas.new_figure(tr.heading(Message("Blocking contour"), pair.name), (9, 6.5))
    for loop in found.region:
        canvas.fill(axes, [from_xy(loop)], "#e2f1e6", edgecolor="none", label=tr("the pair works"))
    styles = {"continuity": ("εα = 1", INK, "-", 1.8)}
    for number, (title, style) in enumerate(zip(pair.titles, ("-", "--"), strict=True), 1):
        styles[f"undercut_{number}"] = (tr("Undercut, {part}", part=title), RED, style, 1.5)
        styles[f"interference_{number}"] = (tr("Interference, {part}", part=title), ORANGE, style, 1.5)
        styles[f"pointed_tip_{number}"] = (f"sa{number} = 0", BLUE, style, 1.8)
        for least, colour in ((0.25, "#5b9bd0"), (0.4, "#a5c8e6")):
            styles[f"tip_thickness_{number}_{least}"] = (
                f"sa{number} = {tr.number(least)} m",
                colour,
                style,
                1,
            )
    for ratio, style in ((1.1, "--"), (1.2, "-."), (1.3, ":")):
        styles[f"contact_ratio_{ratio}"] = (f"εα = {tr.number(ratio)}", INK, style, 0.8)
    styles["equal_sliding"] = (tr("equal sliding"), PURPLE, "-", 1.2)
    for name, (label, colour, style, width) in styles.items():
        for line in (found.borders | found.lines)[name]:
            stroke(axes, from_xy(line), colour, linestyle=style, linewidth=width, label=label)
    x1, x2 = (tr.number(x, 3) for x in found.point)
    canvas.dot(axes, complex(*found.point), GREEN, f"x1 = {x1};  x2 = {x2}")
    axes.set(xlim=found.window[:2], ylim=found.window[2:], xlabel="x1", ylabel="x2", aspect="equal")
    axes.grid(alpha=0.25)
    canvas.legend(figure, "outside right center", 1)
    return figure
