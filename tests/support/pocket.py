"""The GOST 13561 wheel as a distance function, written from the standard's words and nothing else.

A pocket's frame has u along the floor, v away from the axis and w along the axis.
"""

import math

import numpy as np

from support.cutters import bisect, least_over_roll


class ReferenceWheel:
    def __init__(self, wheel):
        d, pitch, self.teeth = wheel.wire, wheel.pitch, wheel.teeth
        beta = math.pi / self.teeth
        self.wheel, self.disc, self.rim, self.swing = (
            wheel,
            (wheel.link_width - d) / 2,
            d / 2 + wheel.clearance,
            pitch - d,
        )
        self.level = 0.5 * (pitch / math.tan(beta / 2) - d * math.tan(beta / 2))
        self.half_spacing = (1.075 * pitch + d) / 2

        # The hinge is `swing` from A, on the next pocket's centre line.
        def hinge(slope):
            return self.half_spacing + self.swing * math.sin(slope), self.level - self.swing * math.cos(slope)

        self.slope = bisect(
            lambda s: np.dot(hinge(s), (math.sin(2 * beta), math.cos(2 * beta))) - self.level, 0, math.pi / 2
        )
        self.hinge = hinge(self.slope)

    def to_discs(self, u, v, w):
        """The distance to the nearest place of the disc, or to the space above one."""

        def to_stadium(leading_edge, height):
            aside = np.hypot(np.maximum(np.abs(u) - (leading_edge - self.disc), 0), w) - self.disc
            return np.hypot(np.maximum(aside, 0), np.maximum(height - v, 0))

        def on_arc(slope):
            slope = np.clip(slope, 0, self.slope)
            return to_stadium(
                self.hinge[0] - self.swing * np.sin(slope), self.hinge[1] + self.swing * np.cos(slope)
            )

        return np.minimum(
            least_over_roll(on_arc, 0, self.slope, 60), to_stadium(np.inf, self.hinge[1] + self.swing)
        )

    def depth(self, points):
        """How deep in the metal each point is: nil on the surface, and negative outside."""
        place, w = points[:, 0] + 1j * points[:, 1], points[:, 2]
        pitch = 2 * math.pi / self.teeth
        seen = np.abs(place) * np.exp(1j * ((np.angle(place) + pitch / 2) % pitch - pitch / 2))
        wheel = self.wheel
        groove = np.maximum(np.abs(w) - wheel.groove_width / 2, wheel.groove_diameter / 2 - np.abs(place))
        blank = np.minimum(wheel.outer_diameter / 2 - np.abs(place), wheel.width / 2 - np.abs(w))
        return np.minimum.reduce([self.to_discs(seen.imag, seen.real, w) - self.rim, groove, blank])
