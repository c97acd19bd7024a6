"""What all walls share: joining rings of edges into faces, and rings of points into triangles."""

from collections.abc import Sequence

import numpy as np

from gearcad.geometry.arrays import Indices, Points, Reals, to_xyz, turns
from gearcad.geometry.boundary import (
    Circle,
    Coedge,
    Edge,
    Face,
    Frame,
    Plane,
    Straight,
    Surface,
    Vertex,
    Z,
    backwards,
    straight_on_surface,
)
from gearcad.geometry.curves import Arc, Line, Segment
from gearcad.geometry.splines import Spline
from gearcad.geometry.walls import WallMesh


def space_point(point: complex, z: float = 0) -> Reals:
    return np.array([point.real, point.imag, z])


def ring_edges(segments: Sequence[Segment], z: float, copies: int, tolerance: float) -> list[Edge]:
    """The edges of one pitch of a loop at height z."""
    vertices = [Vertex(space_point(segment.start, z), copies) for segment in segments]
    return [
        level_edge(
            segment, vertices[i], vertices[(i + 1) % len(vertices)], int(i == len(vertices) - 1), tolerance
        )
        for i, segment in enumerate(segments)
    ]


def level_edge(segment: Segment, start: Vertex, end: Vertex, end_copy: int = 0, tolerance: float = 0) -> Edge:
    z = start.point[2]
    if isinstance(segment, Line):
        chord = segment.end - segment.start
        return Edge(
            Straight(start.point, space_point(chord / abs(chord))), 0, abs(chord), start, end, end_copy
        )
    if isinstance(segment, Arc):
        toward_start = space_point(np.exp(1j * segment.angle))
        frame = Frame(space_point(segment.center, z), Z * np.sign(segment.sweep), toward_start)
        return Edge(Circle(frame, segment.radius), 0, abs(segment.sweep), start, end, end_copy)
    spline = segment.spline(tolerance)
    poles = np.column_stack([spline.poles, np.full(len(spline.poles), z)])
    return Edge(Spline(spline.basis, poles), 0, 1, start, end, end_copy)


def side_face(
    surface: Surface,
    index: int,
    rings: tuple[Sequence[Edge], Sequence[Edge]],
    risers: Sequence[Edge],
    corners: Sequence[tuple[float, float]] = (),
    inward: bool | None = None,
) -> Face:
    """The face over one segment. `corners` are the surface's parameters at the start and the end of the
    lower edge, then of the upper edge; a plane needs none, and must face outward.

    They tell whether the surface faces `inward`, unless the lower edge has no length.
    """
    lower, upper = rings[0][index], rings[1][index]
    left, right = risers[index], risers[(index + 1) % len(risers)]
    loop = [Coedge(lower), Coedge(right, copy=lower.end_copy), Coedge(upper, False), Coedge(left, False)]
    if isinstance(surface, Plane):
        return Face(surface, [loop], copies=lower.copies)
    a, b, c, d = corners
    loop = [
        coedge._replace(on_surface=straight_on_surface(coedge.edge, *ends))
        for coedge, ends in zip(loop, ((a, b), (b, d), (c, d), (a, c)), strict=True)
    ]
    if inward is None:
        inward = (b[0] - a[0]) * (c[1] - a[1]) < (b[1] - a[1]) * (c[0] - a[0])
    return Face(surface, [backwards(loop) if inward else loop], inward, lower.copies)


def tube_mesh(rows: Points, heights: Reals, count: int) -> WallMesh:
    """Triangles between rows of points, each one pitch of a loop, from the bottom up. A height is a row's, or a point's."""
    rings = (rows[:, None, :] * turns(count)[:, None]).reshape(len(rows), -1)
    numbers = np.arange(rings.size).reshape(rings.shape)
    return WallMesh(
        to_xyz(rings, heights.reshape(len(rows), -1)).reshape(-1, 3),
        tube_triangles(numbers),
        *numbers[[0, -1]],
    )


def merging_distance(points: Reals | Points, tolerance: float) -> float:
    """Points that are closer than this may merge in a file of single precision."""
    return max(tolerance / 200, 4e-7 * float(np.abs(points).max()))


def welded_tube(rows: Points, heights: Reals, count: int, tolerance: float) -> WallMesh:
    """The same, where a point that would merge with the next in a file of single precision is left to that one."""
    rings = (rows[:, None, :] * turns(count)[:, None]).reshape(len(rows), -1)
    points = to_xyz(rings, np.tile(np.broadcast_to(heights, rows.shape), count))
    least = merging_distance(points, tolerance)
    kept = np.linalg.norm(np.roll(points, -1, axis=1) - points, axis=2) > least
    counts = kept.sum(axis=1, keepdims=True)
    numbers = (np.cumsum(kept, axis=1) - kept) % counts + (np.cumsum(counts) - counts[:, 0])[:, None]
    triangles = tube_triangles(numbers)
    triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
    return WallMesh(points[kept], triangles, numbers[0, kept[0]], numbers[-1, kept[-1]])


def tube_triangles(numbers: Indices) -> Indices:
    """Two triangles for each cell of a grid of vertex numbers whose rows close on themselves."""
    following = np.roll(numbers, -1, axis=1)
    a, b, c, d = numbers[:-1], following[:-1], following[1:], numbers[1:]
    return np.stack([a, b, c, a, c, d], axis=-1).reshape(-1, 3)


def distinct_points(points: Points, following: complex, tolerance: float) -> Indices:
    """Which of a pitch's points to keep so that none merge in a file of single precision."""
    least = merging_distance(points, tolerance)
    return np.flatnonzero(np.abs(np.diff(points, append=following)) > least)
