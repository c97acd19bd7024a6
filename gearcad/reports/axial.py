"""A round part cut through its axis. A point is z + i radius."""

import numpy as np

from gearcad.geometry.arrays import Points
from gearcad.parts.features import Bored, Drilled
from gearcad.sprockets.sprocket import Sprocket


def sprocket_edge(wheel: Sprocket, through_tooth: bool) -> Points:
    """The outside, from -z to +z, through the middle of a tooth or of a pocket."""
    pocket, half, radius = wheel._pocket, wheel.width / 2, wheel.outer_diameter / 2

    def reach(w: float) -> float:
        return min(pocket.point_radius(w), radius) if through_tooth else pocket.seat - float(pocket.sag(w))

    if wheel.flat:
        return np.array([-half, half]) + 1j * reach(abs(wheel.section or 0))
    side = [complex(0, wheel.groove_diameter / 2)]
    if wheel.stack:
        for plate in (plate for plate in wheel.stack if plate.top > 0):
            at = {"groove": wheel.groove_diameter / 2, "side": radius}.get(plate.kind) or reach(plate.section)
            side += [complex(max(plate.bottom, 0), at), complex(plate.top, at)]
    else:
        inner, last = wheel.groove_width / 2, min(half, pocket.half_width)
        planes = pocket.plane(np.linspace(pocket.across(inner), pocket.across(last), 25))
        side += [side[0] + inner, *(complex(w, reach(w)) for w in planes)]
        side += [complex(last, radius), complex(half, radius)] * (half > last)
    return np.concatenate([-np.conj(side[:0:-1]), side[1:]])


def metal(part: Bored, edge: Points, toward_x: bool) -> list[Points]:
    """The polygons of one half of the section, inside an outer edge that runs from -z to +z."""
    bottom, top = edge[0].real, edge[-1].real
    hub, end = (part.hub_diameter or 0) / 2, top + (part.hub_length or 0)

    def level(radius: float) -> list[complex]:
        return [complex(bottom, radius), complex(end if radius < hub else top, radius)]

    bore, chamfer = bore_radius(part, toward_x), part.bore_chamfer or 0
    inner = [
        complex(z, bore + out)
        for z, out in ((bottom, chamfer), (bottom + chamfer, 0), (end - chamfer, 0), (end, chamfer))
    ]
    borders = [inner, *map(level, hole_radii(part, toward_x)), edge.tolist()]
    polygons = []
    for below, above in zip(borders[::2], borders[1::2], strict=True):
        step = [complex(end, hub), complex(top, hub)] * (below[-1].real != above[-1].real)
        polygons.append(np.array([*below, *step, *above[::-1]]))
    return polygons


def bore_radius(part: Bored, toward_x: bool) -> float:
    radius = (part.bore or 0) / 2
    return (
        radius
        if not toward_x
        else part.bore_flat - radius
        if part.bore_flat
        else radius + (part.keyway_depth or 0)
    )


def hole_radii(part: Drilled, toward_x: bool) -> list[float]:
    """Where the section enters and leaves a hole, if it meets one."""
    if not (part.holes and part.hole_circle and part.hole_diameter) or (part.holes % 2 and not toward_x):
        return []
    return [(part.hole_circle - part.hole_diameter) / 2, (part.hole_circle + part.hole_diameter) / 2]
