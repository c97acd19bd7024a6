"""Two gears in mesh, whole and close up. The pinion is on the origin, and the pitch point on +X."""

import cmath
import math
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from gearcad.drives.drive import Drive
from gearcad.drives.meshing import Meshing
from gearcad.gears.rack import Rack
from gearcad.geometry.arrays import Numbers, Points
from gearcad.reports.figures import canvas
from gearcad.reports.figures.canvas import BLUE, DASH_DOT, GREEN, GREY, INK, ORANGE, PURPLE, RED, stroke
from gearcad.reports.words import Words


def mesh(drive: Drive, words: Words) -> Figure:
    meshings = drive._meshings()
    size = (10.5, 1.4 + 5 * len(meshings))
    figure, panels = canvas.new_figure(
        f"{words('The mesh')}: {drive.name}", size, len(meshings), 2, width_ratios=(1.25, 1)
    )
    for (meshing, titles), whole, close in zip(meshings, panels[::2], panels[1::2], strict=True):
        scene = _Scene(meshing, words)
        outlines = scene.draw(whole, thick=False)
        scene.draw(close, thick=True)
        canvas.frame(whole, *canvas.bounds(outlines), words)
        reach = max(1.35 * drive.transverse_pitch, 0.7 * np.ptp(meshing.active()))
        canvas.frame(
            close, scene.pitch_point - reach * (0.75 + 1j), scene.pitch_point + reach * (0.75 + 1j), words
        )
        angles = " / ".join(
            f"{words.number(math.degrees(abs(end - start)), 2)}°" for _, _, start, end in scene.overlaps()
        )
        whole.set_title(f"{words('{first} and {second}', first=titles[0], second=titles[1])}:  φα = {angles}")
        angle = canvas.sized(words, "", "αtw", math.degrees(meshing.angle), 2)
        ratio = canvas.sized(words, "", "εα", meshing.contact_ratio())
        close.set_title(
            f"{angle}°;  {ratio};  c = {' / '.join(words.number(c, 3) for c in meshing.clearances)}"
        )
    canvas.legend(figure, columns=4)
    return figure


@dataclass
class _Scene:
    """At the moment when a flank of the pinion drives through the pitch point."""

    meshing: Meshing
    words: Words

    @property
    def base(self) -> float:
        return self.meshing.pinion.base_diameter / 2

    @property
    def pitch_point(self) -> float:
        return self.base / math.cos(self.meshing.angle)

    def on_line(self, roll: Numbers) -> Numbers:
        return (self.base + 1j * roll) * cmath.rect(1, -self.meshing.angle)

    def poses(self, roll: float) -> list[tuple[complex, complex]]:
        """Each part's turn and offset while the contact is at a roll length."""
        meshing, pinion = self.meshing, self.meshing.pinion
        t = pinion._toothing
        angle = (roll - meshing.pitch_roll) / self.base - float(
            t.half_angle(pinion.teeth, pinion.cutting_shift, self.pitch_point)
        )
        lag = meshing.backlash / math.cos(t.beta) / pinion.pitch_diameter
        # A rack lies under its pinion, so that scene is turned a quarter turn.
        quarter = 0 if meshing.side else math.pi / 2
        turn, offset = meshing.mate_pose(angle - lag - quarter)
        if isinstance(meshing.mate, Rack):
            offset += meshing.mate.transverse_pitch * round(quarter / math.tau * pinion.teeth)
        return [(cmath.rect(1, angle), 0j), (cmath.rect(1, turn + quarter), offset * cmath.rect(1, quarter))]

    def overlaps(self) -> list[tuple[complex, float, float, float]]:
        """For each round part: its centre, its working radius, and the angles between which a tooth works."""
        meshing = self.meshing
        start, end = ((roll - meshing.pitch_roll) / self.base for roll in meshing.active())
        found = [(0j, self.pitch_point, start, end)]
        if meshing.side:
            ratio = -meshing.side * meshing.pinion.teeth / meshing.mate.teeth
            center = meshing.side * meshing.distance
            found.append((complex(center), self.pitch_point - center, start * ratio, end * ratio))
        return found

    def draw(self, axes: Axes, thick: bool) -> Points:
        """Returns the points of both outlines."""
        meshing, words = self.meshing, self.words
        poses, outlines = self.poses(meshing.pitch_roll), []
        for part, pose, colour in zip((meshing.pinion, meshing.mate), poses, canvas.METALS, strict=False):
            loops = canvas.loops_of(part.outline(), *pose)
            canvas.fill(axes, loops, colour, linewidth=0.9 if thick else 0.4)
            outlines.append(loops[0])
        self._circles(axes, thick)
        for center, radius, start, end in self.overlaps():
            wedge = np.append(canvas.arc(radius, center, start, end), center)
            canvas.fill(
                axes, [wedge], PURPLE + "22", edgecolor=PURPLE, linewidth=0.6, label=words("overlap angle")
            )
        start, end = meshing.active()
        far = {1: meshing.length, -1: -meshing.length, 0: 0}[meshing.side]
        line = self.on_line(np.array([min(0, far), max(far, end + 0.3 * (end - start))]))
        stroke(axes, line, INK, linewidth=0.8, label=words("line of action"), zorder=6)
        stroke(
            axes,
            self.on_line(np.array([start, end])),
            RED,
            linewidth=2.4,
            label=words("its active part"),
            zorder=7,
        )
        if thick:
            self._active_flanks(axes)
            self._clearances(axes)
        canvas.dot(axes, self.pitch_point, INK, words("pitch point"))
        return np.concatenate(outlines)

    def _circles(self, axes: Axes, close: bool) -> None:
        meshing, words = self.meshing, self.words
        spread = min(16 / meshing.pinion.teeth, math.pi) if close else math.pi
        for part, (center, radius, _, _) in zip(
            (meshing.pinion, meshing.mate), self.overlaps(), strict=False
        ):
            assert not isinstance(part, Rack)
            for size, colour, style, name in (
                (2 * abs(radius), RED, DASH_DOT, words("working pitch circles")),
                (part.base_diameter, GREY, "--", words("base circles")),
                (part.tip_diameter, INK, ":", words("tip and root circles")),
                (part.root_diameter, INK, ":", ""),
            ):
                points = canvas.arc(math.copysign(size / 2, radius), center, -spread, spread, 1500)
                stroke(axes, points, colour, linestyle=style, linewidth=0.7, label=name)

    def _active_flanks(self, axes: Axes) -> None:
        meshing = self.meshing
        rolls, pitch = np.linspace(*meshing.active(), 30), meshing.pinion._toothing.transverse_base_pitch
        for index, colour in enumerate((BLUE, ORANGE)):
            # The path of the contact, as that part sees it.
            seen = np.array(
                [
                    (self.on_line(roll) - self.poses(roll)[index][1]) / self.poses(roll)[index][0]
                    for roll in rolls
                ]
            )
            for tooth in (-1, 0, 1):
                turn, offset = self.poses(meshing.pitch_roll + tooth * pitch)[index]
                label = (
                    self.words("active flank of the mate")
                    if index
                    else self.words("active flank of the pinion")
                )
                stroke(axes, seen * turn + offset, colour, linewidth=2.4, label=label, zorder=5)

    def _clearances(self, axes: Axes) -> None:
        pinion = self.meshing.pinion
        for start, gap in zip(
            (pinion.tip_diameter / 2, pinion.root_diameter / 2), self.meshing.clearances, strict=True
        ):
            stroke(
                axes,
                [start, start + gap],
                GREEN,
                linewidth=2.6,
                solid_capstyle="butt",
                label=self.words("clearance"),
                zorder=8,
            )
