"""Binary STL. Written here because loading a mesh library would take longer than the whole export."""

import struct

import numpy as np

from gearcad.export.formats import Job
from gearcad.export.mesh import Mesh, member_meshes

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attributes", "<u2")])


def stl_file(job: Job) -> bytes:
    members = job.design._members()
    tolerance = job.design._tolerance("mesh", job.output.tolerance)
    meshes = member_meshes(members, tolerance)
    if len(members) > 1:
        meshes = {body: _eased(mesh, tolerance / 100) for body, mesh in meshes.items()}
    facets = [_facets(meshes[member.body].placed(member.placement)) for member in members]
    header = f"gearcad, mm: {job.design.name}".encode("ascii", "replace")[:80].ljust(80)
    return b"".join(
        [header, struct.pack("<I", sum(map(len, facets))), *(part.view(np.uint8).data for part in facets)]
    )


def _eased(mesh: Mesh, gap: float) -> Mesh:
    """A hair thinner. STL knows no parts, so a reader would weld stacked ones into a broken mesh."""
    z, vertices = mesh.vertices[:, 2], mesh.vertices.copy()
    vertices[:, 2] = np.interp(z, (z.min(), z.max()), (z.min() + gap, z.max() - gap))
    return Mesh(vertices, mesh.triangles)


def _facets(mesh: Mesh) -> np.ndarray:
    corners = mesh.vertices.astype(np.float32).take(mesh.triangles, axis=0)
    a, b = (corners[:, 1] - corners[:, 0]).T, (corners[:, 2] - corners[:, 0]).T
    normals = np.array([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]])
    facets = np.zeros(len(corners), _FACET)
    facets["normal"] = (normals / np.maximum(np.sqrt((normals**2).sum(axis=0)), 1e-30)).T
    facets["corners"] = corners
    return facets
