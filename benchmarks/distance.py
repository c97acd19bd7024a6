"""How far a tool's STEP file lies from the tooth that the standard cutter leaves."""

import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from support.cutters import RackCutter
from support.readback import face_points, is_end_face, some, step_shape


def distance_from_cutter(path: str, module: float, teeth: int, helix: float) -> tuple[float, float]:
    """The greatest over the whole tooth, and over its working flank, in mm.

    The solid is first turned and given the hand that fit best, since tools differ in both.
    """
    sides = [face for face in step_shape(path).Faces() if not is_end_face(face)]
    points = some(np.concatenate([face_points(face, 9) for face in sides[:: len(sides) // 60 * 2 + 1]]), 2500)
    place, z = points[:, 0] + 1j * points[:, 1], points[:, 2] - points[:, 2].min()
    radius = RackCutter(module, teeth, helix_angle=helix).radius
    on_flank = np.abs(np.abs(place) - radius - 0.15 * module) < 0.75 * module

    def errors(turn: float, hand: int, chosen: np.ndarray) -> np.ndarray:
        turned = place[chosen] * np.exp(1j * turn)
        return np.abs(
            RackCutter(module, teeth, helix_angle=hand * helix).error(
                np.column_stack([turned.real, turned.imag, z[chosen]])
            )
        )

    few, step = np.flatnonzero(on_flank)[:40], 2 * np.pi / teeth / 16
    _, turn, hand = min(
        (errors(k * step, hand, few).max(), k * step, hand) for k in range(16) for hand in (1, -1)
    )
    for _ in range(24):
        step /= 2
        _, turn = min((errors(turn + nudge, hand, few).max(), turn + nudge) for nudge in (-step, 0, step))
    found = errors(turn, hand, np.arange(len(z)))
    return float(found.max()), float(found[on_flank].max())
