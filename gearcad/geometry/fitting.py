"""Chords and tangent arcs that follow an exact plane curve within a tolerance, with few vertices."""

from collections.abc import Callable

import numpy as np

from gearcad.geometry.arrays import Numbers, Points, Reals

# t from 0 to 1 -> points and unit tangents
PlaneFunction = Callable[[Numbers], tuple[Numbers, Numbers]]

# Errors are only seen at the samples, so the fit aims below the tolerance.
_MARGIN = 0.92


def fit_chords(exact: PlaneFunction, tolerance: float) -> Points:
    """The vertices of a polyline, both ends included."""

    def errors(breaks: Reals) -> Reals:
        points, _ = exact(_fill(breaks, 8))
        chords = points[:, -1:] - points[:, :1]
        return np.abs(((points - points[:, :1]) * np.exp(-1j * np.angle(chords))).imag).max(axis=1)

    return exact(partition(errors, 2, _MARGIN * tolerance))[0]


def fit_biarcs(exact: PlaneFunction, tolerance: float) -> tuple[Points, Reals]:
    """The vertices, both ends included, and the sweep angles of arcs that meet tangentially."""

    def errors(breaks: Reals) -> Reals:
        points, tangents = exact(_fill(breaks, 24))
        start, end, leaving, arriving = points[:, :1], points[:, -1:], tangents[:, :1], tangents[:, -1:]
        joint, first, second = _biarc(start, end, leaving, arriving)
        before_joint = ((points - joint) / (leaving * np.exp(1j * first))).real < 0
        off_first = offset_from_arc(points, start, leaving, 2 * np.sin(first / 2) / np.abs(joint - start))
        off_second = offset_from_arc(points, end, arriving, 2 * np.sin(second / 2) / np.abs(end - joint))
        return np.abs(np.where(before_joint, off_first, off_second)).max(axis=1)

    points, tangents = exact(partition(errors, 3, _MARGIN * tolerance))
    joints, first, second = _biarc(points[:-1], points[1:], tangents[:-1], tangents[1:])
    vertices = np.append(np.column_stack([points[:-1], joints]).ravel(), points[-1])
    return vertices, np.column_stack([first, second]).ravel()


def partition(errors: Callable[[Reals], Reals], order: int, limit: float) -> Reals:
    """Few breaks from 0 to 1 that keep each interval's error, which grows as length**order, in limit."""
    breaks = np.linspace(0, 1, 9)
    found = errors(breaks)
    for attempt in range(60):
        demand = np.concatenate([[0], np.cumsum((found / limit) ** (1 / order) + 1e-3)])
        count = int(np.ceil(demand[-1] * (1.02 + 0.03 * attempt)))
        if attempt > 2:
            count = max(count, len(breaks))
        breaks = np.interp(np.linspace(0, demand[-1], count + 1), demand, breaks)
        found = errors(breaks)
        if found.max() <= limit:
            return breaks
    raise ArithmeticError("a curve could not be fitted within the tolerance")


def offset_from_arc(points: Numbers, start: Numbers, tangent: Numbers, curvature: Numbers) -> Reals:
    """How far points lie to the right of a circle or line. Exact as the curvature goes to zero."""
    local = (points - start) / tangent
    return (curvature * np.abs(local) ** 2 - 2 * local.imag) / (1 + np.abs(1 + 1j * curvature * local))


def _fill(breaks: Reals, steps: int) -> Reals:
    return breaks[:-1, None] + np.diff(breaks)[:, None] * (np.arange(steps + 1) / steps)


def _biarc(start: Points, end: Points, leaving: Points, arriving: Points) -> tuple[Points, Reals, Reals]:
    """The joint that makes both chords equal, and the two sweeps."""
    chord = end - start
    out, back = np.angle(leaving / chord), np.angle(arriving / chord)
    lean = (out - back) / 4
    return start + chord / 2 * (1 + 1j * np.tan(lean)), 2 * (lean - out), 2 * (back + lean)
