"""A wall through sections that differ, for a family whose teeth no other wall describes."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from gearcad.geometry.arrays import Points, Reals, from_xy
from gearcad.geometry.boundary import EXACT, Coedge, Edge, Vertex, every_copy
from gearcad.geometry.grids import fit_grid
from gearcad.geometry.limits import POLES_A_FACE
from gearcad.geometry.outline import Loop
from gearcad.geometry.splines import Spline, SplineSurface, fit_strips
from gearcad.geometry.stacking import side_face, tube_mesh
from gearcad.geometry.walls import Wall, WallFaces, WallMesh

_NUDGE = 1e-6  # of a parameter, for the normals
# Of the tooth's size. Below this tolerance a grid is slow to fit, and its size is scaled up from the grid here.
_FINEST_COUNTED = 1e-3


@dataclass(frozen=True, eq=False)
class LoftedWall(Wall):
    """t runs from 0 at the bottom to 1 at the top. Every section has the same count, and as many segments."""

    section: Callable[[float], Loop]
    place: Callable[
        [Points, float], Reals
    ]  # a section's points in space: on a plane, a cone or a sphere about Z

    @cached_property
    def _section_at(self) -> Callable[[float], Loop]:
        return cache(self.section)

    @cached_property
    def _surfaces(self) -> Callable[[float], list[SplineSurface]]:
        """One for each segment: u is t, and v runs from the segment's index to the next."""
        return cache(lambda tolerance: fit_strips(self._with_normals, self._borders, tolerance / 2))

    @cached_property
    def _grid(self) -> Callable[[float], Reals]:
        """One pitch of the mesh, as rows from the bottom up."""
        return cache(
            lambda tolerance: fit_grid(self._pitch, (0, 1), self._end_breaks(tolerance), tolerance)[:, :-1]
        )

    @property
    def _first(self) -> Loop:
        return self._section_at(0.0)

    @property
    def _borders(self) -> list[float]:
        return list(range(len(self._first.segments) + 1))

    def _end_breaks(self, tolerance: float) -> list[float]:
        """Values of v whose chords follow both ends. A grid would miss an end that bends within its own face."""
        breaks, ends = np.arange(2 * len(self._borders) - 1) / 2, np.array([0.0, 1.0])
        while True:
            middles, corners = (breaks[:-1] + breaks[1:]) / 2, self._pitch(ends, breaks)
            chords, bulges = np.diff(corners, axis=1), self._pitch(ends, middles) - corners[:, :-1]
            errors = np.linalg.norm(np.cross(chords, bulges), axis=-1) / np.linalg.norm(chords, axis=-1)
            if errors.max() <= tolerance:
                return breaks.tolist()
            breaks = np.union1d(breaks, middles[errors.max(axis=0) > tolerance])

    def _patch(self, index: int, t: Reals, s: Reals) -> Reals:
        return np.array([self.place(self._section_at(at).segments[index].at(s)[0], at) for at in t.tolist()])

    def _pitch(self, t: Reals, v: Reals) -> Reals:
        indices = np.minimum(v.astype(int), len(self._first.segments) - 1)
        return np.concatenate(
            [self._patch(i, t, v[indices == i] - i) for i in np.unique(indices).tolist()], axis=1
        )

    def _with_normals(self, index: int, t: Reals, v: Reals) -> tuple[Reals, Reals]:
        s = v - index
        below, above = (self._patch(index, np.clip(t + step, 0, 1), s) for step in (-_NUDGE, _NUDGE))
        before, after = (self._patch(index, t, np.clip(s + step, 0, 1)) for step in (-_NUDGE, _NUDGE))
        normals = np.cross(after - before, above - below)
        return self._patch(index, t, s), normals / np.linalg.norm(normals, axis=-1, keepdims=True)

    def faces(self, tolerance: float) -> WallFaces:
        surfaces, count = self._surfaces(tolerance), self._first.count

        def ring(row: int) -> list[Edge]:
            starts = [Vertex(surface.poles[row, 0], count) for surface in surfaces]
            return [
                Edge(
                    Spline(surface.v, surface.poles[row]),
                    i,
                    i + 1,
                    starts[i],
                    starts[(i + 1) % len(starts)],
                    (i + 1) // len(starts),
                    tolerance,
                )
                for i, surface in enumerate(surfaces)
            ]

        rings = ring(0), ring(-1)
        risers = [
            Edge(Spline(surface.u, surface.poles[:, 0]), 0, 1, lower.start, upper.start, tolerance=tolerance)
            for surface, lower, upper in zip(surfaces, *rings, strict=True)
        ]
        faces = [
            side_face(surface, i, rings, risers, ((0, i), (0, i + 1), (1, i), (1, i + 1))).named(
                self._first.role(i)
            )
            for i, surface in enumerate(surfaces)
        ]
        return WallFaces(faces, *(every_copy([Coedge(edge) for edge in edges]) for edges in rings))

    def mesh(self, tolerance: float) -> WallMesh:
        grid, count = self._grid(tolerance), self._first.count
        return tube_mesh(from_xy(grid), np.tile(grid[..., 2], count), count)

    def end_height(self, top: bool) -> float:
        z = self._pitch(np.array([float(top)]), np.linspace(0, self._borders[-1], 8 * len(self._borders)))[
            ..., 2
        ]
        return float(z.mean()) if np.ptp(z) < EXACT else math.nan

    def pole_count(self, tolerance: float) -> float:
        return self._first.count * sum(
            POLES_A_FACE + surface.poles[..., 0].size for surface in self._surfaces(tolerance)
        )

    def triangle_count(self, tolerance: float) -> float:
        size = max(abs(segment.end - segment.start) for segment in self._first.segments)
        counted = max(tolerance, _FINEST_COUNTED * size)
        return 2 * self._first.count * self._grid(counted)[..., 0].size * counted / tolerance
