"""A body as a watertight mesh that faces outward, straight from its curves."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from manifold3d import Manifold, Mesh64, triangulate

from gearcad.geometry.arrays import Indices, Reals, from_xy
from gearcad.geometry.body import Body, Member, bodies_of
from gearcad.geometry.cap_mesh import fill_ring
from gearcad.geometry.revolved import Meridian
from gearcad.geometry.stacking import merging_distance
from gearcad.geometry.walls import Wall, WallEnd

_FINER = (1, 1 / 4, 1 / 16, 1 / 64)  # of the tolerance


class Mesh(NamedTuple):
    vertices: Reals
    triangles: Indices

    def placed(self, placement: Reals) -> "Mesh":
        if np.array_equal(placement, np.eye(4)):
            return self
        return Mesh(self.vertices @ placement[:3, :3].T + placement[:3, 3], self.triangles)


def body_mesh(body: Body, tolerance: float) -> Mesh:
    """Where two loops of a cap stand closer than the tolerance, their chords may cross: it is then made finer."""
    for share in _FINER:
        mesh, is_folded = _closed_mesh(body, share * tolerance)
        if not is_folded:
            break
    return _drilled(mesh, body.cutters, tolerance) if body.cutters else mesh


def _closed_mesh(body: Body, tolerance: float) -> tuple[Mesh, bool]:
    """The mesh, and whether a triangle of a flat cap faces the wrong way."""
    meshes = {wall: wall.mesh(body.wall_tolerance(tolerance)) for wall in (*body.walls, *body.hole_walls)}
    first: dict[Wall, int] = {}
    triangles, count = [], 0
    for wall, mesh in meshes.items():
        first[wall] = count
        triangles.append((mesh.triangles[:, ::-1] if wall in body.hole_walls else mesh.triangles) + count)
        count += len(mesh.vertices)
    vertices = np.concatenate([mesh.vertices for mesh in meshes.values()])

    def loop(end: WallEnd) -> Indices:
        return (meshes[end.wall].top if end.top else meshes[end.wall].bottom) + first[end.wall]

    is_folded = False
    for cap in body.caps:
        loops = [loop(end) for end in cap.ends]
        if cap.surface is None:
            triangles.append(_filled(vertices, loops, cap.up))
            a, b, c = from_xy(vertices)[triangles[-1]].T
            areas = ((b - a).conjugate() * (c - a)).imag * (1 if cap.up else -1)
            is_folded |= bool(areas.min() < -((tolerance / 100) ** 2))
        else:
            added, found = fill_ring(
                Meridian(cap.surface, cap.up),
                vertices[loops[0]],
                vertices[loops[1]],
                tolerance,
                _triangulated,
            )
            numbers = np.concatenate([*loops, len(vertices) + np.arange(len(added))])
            triangles.append(numbers[found if cap.up else found[:, ::-1]])
            vertices = np.concatenate([vertices, added])
    for wall, mesh in meshes.items():
        triangles += [_filled(mesh.vertices, ledge, up) + first[wall] for ledge, up in mesh.ledges]
    return Mesh(vertices, np.concatenate(triangles)), is_folded


def _drilled(mesh: Mesh, cutters: Sequence[Member], tolerance: float) -> Mesh:
    def solid(of: Mesh) -> Manifold:
        return Manifold(
            Mesh64(np.ascontiguousarray(of.vertices), np.ascontiguousarray(of.triangles, np.uint64))
        )

    left = solid(mesh)
    for cutter in cutters:
        left -= solid(body_mesh(cutter.body, tolerance).placed(cutter.placement))
    # Without the slivers, whose corners would merge in a file of single precision.
    found = left.simplify(merging_distance(mesh.vertices, tolerance)).to_mesh64()
    return Mesh(np.array(found.vert_properties[:, :3]), np.array(found.tri_verts, int))


def member_meshes(members: Sequence[Member], tolerance: float) -> dict[Body, Mesh]:
    """One mesh for each body, at its own origin."""
    return {body: body_mesh(body, tolerance) for body in bodies_of(members)}


def assembled_meshes(members: Sequence[Member], tolerance: float) -> list[Mesh]:
    """Each member in its place, for a file that holds them all as one mesh."""
    meshes = member_meshes(members, tolerance)
    if len(members) > 1:
        meshes = {body: _eased(mesh, tolerance / 100) for body, mesh in meshes.items()}
    return [meshes[member.body].placed(member.placement) for member in members]


def _eased(mesh: Mesh, gap: float) -> Mesh:
    """A hair thinner, since a reader would weld stacked parts into a broken mesh."""
    z, vertices = mesh.vertices[:, 2], mesh.vertices.copy()
    vertices[:, 2] = np.interp(z, (z.min(), z.max()), (z.min() + gap, z.max() - gap))
    return Mesh(vertices, mesh.triangles)


def _filled(vertices: Reals, loops: Sequence[Indices], up: bool) -> Indices:
    triangles = np.concatenate(loops)[_triangulated([vertices[loop, :2] for loop in loops])]
    return triangles if up else triangles[:, ::-1]


def _triangulated(loops: list[Reals]) -> Indices:
    """Triangles over counter-clockwise loops, the outer one first. They use every vertex, collinear or not."""
    outer, *holes = np.split(
        np.arange(sum(map(len, loops))), np.cumsum([len(loop) for loop in loops[:-1]], dtype=int)
    )
    turned, points = [outer, *(hole[::-1] for hole in holes)], np.concatenate(loops)
    return np.concatenate(turned)[triangulate([points[loop] for loop in turned], allow_convex=False)]
