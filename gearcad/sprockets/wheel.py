"""The outside of the pocket wheel: two rows of teeth, the groove between them, and the side walls."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

from gearcad.geometry.body import Lid, Rim, Wall, WallFaces, WallMesh
from gearcad.geometry.outline import Loop
from gearcad.geometry.swept import SweptWall
from gearcad.sprockets.bands import ToothRow
from gearcad.sprockets.row_faces import row_faces
from gearcad.sprockets.row_mesh import row_mesh, turned_over


@dataclass(frozen=True, eq=False)
class _RowWall:
    row: ToothRow
    sign: int
    upper_mesh: Callable[[float], WallMesh]

    def faces(self, tolerance: float) -> WallFaces:
        return row_faces(self.row, self.sign, tolerance)

    def mesh(self, tolerance: float) -> WallMesh:
        return self.upper_mesh(tolerance) if self.sign > 0 else turned_over(self.upper_mesh(tolerance))


def wheel_walls(row: ToothRow, groove_radius: float) -> tuple[list[Wall], list[Lid]]:
    """The walls from the bottom up, and the lids between them."""
    upper_mesh = cache(partial(row_mesh, row))
    lower, upper = _RowWall(row, -1, upper_mesh), _RowWall(row, 1, upper_mesh)
    groove = SweptWall.upright(Loop.circle(groove_radius), -row.inner, row.inner)
    walls: list[Wall] = [lower, groove, upper]
    lids = [
        Lid(Rim(lower, True), [Rim(groove, False)], up=True),
        Lid(Rim(upper, False), [Rim(groove, True)], up=False),
    ]
    if row.walled and not row.has_collar:
        # The teeth stay pointed, so the pockets run together and each side wall is a whole ring.
        circle = Loop.circle(row.radius)
        below, above = (
            SweptWall.upright(circle, -row.outer, -row.last),
            SweptWall.upright(circle, row.last, row.outer),
        )
        walls = [below, *walls, above]
        lids += [
            Lid(Rim(below, True), [Rim(lower, False)], up=True),
            Lid(Rim(above, False), [Rim(upper, True)], up=False),
        ]
    return walls, lids
