"""The path of a round tool beside a loop: what a kerf needs.

The loop is fitted with arcs, each arc is offset exactly, and the result is walked from a point known to
be on the true path, turning off wherever a later piece crosses. That drops the swallowtails of tight
fillets and the gaps that the tool cannot enter.
"""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from gearcad.geometry.arrays import Indices, Numbers, Points, Reals
from gearcad.geometry.curves import Arc, Line, Segment
from gearcad.geometry.fitting import offset_from_arc
from gearcad.geometry.outline import Loop

_CHUNK = 64


class NoRoomError(Exception):
    """The tool does not fit inside the loop."""


@dataclass(frozen=True)
class _Pieces:
    """Arcs and lines alike, by start, unit tangent, curvature and length."""

    start: Points
    tangent: Points
    curvature: Reals
    length: Reals

    def __getitem__(self, index: Numbers) -> "_Pieces":
        return _Pieces(self.start[index], self.tangent[index], self.curvature[index], self.length[index])

    def point(self, along: Numbers) -> Points:
        half = self.curvature * along / 2
        return self.start + self.tangent * along * np.sinc(half / np.pi) * np.exp(1j * half)

    def heading(self, along: Numbers) -> Points:
        return self.tangent * np.exp(1j * self.curvature * along)

    def along(self, points: Numbers) -> Reals:
        local, curvature = (points - self.start) / self.tangent, self.curvature
        straight = np.abs(curvature) < 1e-12
        return np.where(straight, local.real, np.angle(1 + 1j * curvature * local) / (curvature + straight))

    def distance(self, point: complex) -> float:
        along = self.along(point)
        beside = np.abs(offset_from_arc(point, self.start, self.tangent, self.curvature))
        return float(
            np.where((along >= 0) & (along <= self.length), beside, np.abs(point - self.start)).min()
        )

    def turned(self, turn: Numbers) -> "_Pieces":
        return _Pieces(self.start * turn, self.tangent * turn, self.curvature, self.length)


def offset_loop(loop: Loop, distance: float, tolerance: float) -> tuple[Loop, float]:
    """The loop grown by `distance` (shrunk, if negative), and the depth of the most metal left uncut."""
    if circle := loop.as_circle():
        if circle.radius + distance <= tolerance:
            raise NoRoomError
        return Loop.circle(circle.radius + distance, circle.center), 0.0
    inward, reach = distance < 0, abs(distance)
    points, sweeps = loop.pitch_arcs(0.8 * tolerance)
    turn = cmath.rect(1, math.tau / loop.count)
    points = np.append(points, points[0] * turn)
    if inward:
        points, sweeps, turn = points[::-1], -sweeps[::-1], 1 / turn
    chords = np.diff(points)
    lengths = np.abs(chords) / np.sinc(sweeps / math.tau)
    source = _Pieces(points[:-1], chords / np.abs(chords) * np.exp(-0.5j * sweeps), sweeps / lengths, lengths)

    raw = _beside(source, turn, reach, tolerance / 20)
    first = _piece_on_path(raw, source, turn, reach, inward)
    order = np.arange(first, first + len(raw.start) + 1)
    chain = raw[order % len(raw.start)].turned(np.where(order >= len(raw.start), turn, 1))
    segments, uncut = _walk(chain, turn, reach, tolerance)
    if inward:
        segments = [segment.reversed() for segment in segments[::-1]]
    return Loop(tuple(segments), loop.count), uncut


def _beside(source: _Pieces, turn: complex, reach: float, negligible: float) -> _Pieces:
    """Each piece moved to its right, with an arc round each corner. Those that turn inside out get a
    negative length."""
    ends, arriving = source.point(source.length), source.heading(source.length)
    corner = np.angle(np.append(source.tangent[1:], source.tangent[0] * turn) / arriving)
    stretch = 1 + source.curvature * reach
    stretch[np.abs(stretch) < 1e-9] = -1e-9
    both = (
        (source.start - 1j * reach * source.tangent, ends - 1j * reach * arriving),
        (source.tangent, arriving),
        (source.curvature / stretch, np.full(len(ends), 1 / reach)),
        (source.length * stretch, corner * reach),
    )
    raw = _Pieces(*(np.column_stack(pair).ravel() for pair in both))
    return raw[np.column_stack([np.ones(len(ends), bool), np.abs(corner) * reach > negligible]).ravel()]


def _piece_on_path(raw: _Pieces, source: _Pieces, turn: complex, reach: float, inward: bool) -> int:
    """A piece whose middle is on the true path: the outermost, or in a hole the innermost."""
    middles = raw.point(raw.length / 2)
    neighbours = [source] if abs(turn - 1) < 1e-9 else [source, source.turned(turn), source.turned(1 / turn)]
    for index in np.argsort(np.abs(middles) * (1 if inward else -1)):
        if raw.length[index] > 0 and all(n.distance(middles[index]) > reach * (1 - 1e-6) for n in neighbours):
            return int(index)
    raise NoRoomError


def _walk(chain: _Pieces, turn: complex, reach: float, tolerance: float) -> tuple[list[Segment], float]:
    """From the middle of the first piece to its copy, which is the last."""
    crossings = _crossings(chain)
    last = len(chain.start) - 1
    kept: list[tuple[int, float, float]] = []
    index, entry, uncut = 0, chain.length[0] / 2, 0.0
    while index < last:
        ahead = [crossing for crossing in crossings.get(index, ()) if crossing[0] >= entry - 1e-12]
        leave, following, next_entry = min(ahead) if ahead else (chain.length[index], index + 1, 0.0)
        if chain.length[index] > 0:
            kept.append((index, entry, leave))
        if following > index + 1:
            skipped = chain[index + 1 : following + 1]
            corner = chain[index].point(leave)
            uncut = max(
                uncut, float(np.abs(skipped.start + 1j * reach * skipped.tangent - corner).max()) - reach
            )
        index, entry = following, next_entry
    # The two halves of the first piece are one.
    kept = [*kept[1:], (last, entry, kept[0][2])]
    indices, entries, leaves = (np.array(column) for column in zip(*kept, strict=True))
    wanted = leaves - entries > tolerance / 50
    pieces, entries, leaves = chain[indices[wanted]], entries[wanted], leaves[wanted]
    if not wanted.any():
        raise NoRoomError
    starts = pieces.point(entries)
    ends = np.append(starts[1:], starts[0] * turn)
    if np.abs(ends - pieces.point(leaves)).max() > tolerance:
        raise NoRoomError
    sweeps = pieces.curvature * (leaves - entries)
    return [
        Line(start, end) if abs(sweep) < 1e-7 else Arc.between(start, end, sweep)
        for start, end, sweep in zip(starts.tolist(), ends.tolist(), sweeps.tolist(), strict=True)
    ], uncut


def _crossings(chain: _Pieces) -> dict[int, list[tuple[float, int, float]]]:
    """For each piece: how far along it a later piece crosses to the right, which, and how far along."""
    earlier, later = _near_pairs(chain)
    a, b = chain[earlier], chain[later]
    # Along a, the point is start + tangent s / (1 - i k s / 2); b's equation is then quadratic in s.
    gap, bend = a.start - b.start, 0.5j * a.curvature
    slope = a.tangent - bend * gap
    square = b.curvature * np.abs(slope) ** 2 / 2 - (slope * bend / b.tangent).imag
    linear = b.curvature * (gap * slope.conj()).real - ((slope + gap * bend) / b.tangent).imag
    constant = b.curvature * np.abs(gap) ** 2 / 2 - (gap / b.tangent).imag
    found: dict[int, list[tuple[float, int, float]]] = {}
    with np.errstate(all="ignore"):
        q = -(linear + np.copysign(np.sqrt(linear**2 - 4 * square * constant), linear)) / 2
        for s in (q / square, constant / q):
            point = a.start + a.tangent * s / (1 - bend * s)
            on_a, on_b = a.along(point), b.along(point)
            real = (on_a > -1e-9) & (on_a < a.length + 1e-9) & (on_b > -1e-9) & (on_b < b.length + 1e-9)
            for k in np.flatnonzero(real & ((b.heading(on_b) / a.heading(on_a)).imag < -1e-6)):
                found.setdefault(int(earlier[k]), []).append((on_a[k], int(later[k]), on_b[k]))
    return found


def _near_pairs(chain: _Pieces) -> tuple[Indices, Indices]:
    """Pairs whose boxes meet, found chunk by chunk so that a long rack stays quick."""
    live = np.flatnonzero(chain.length > 0)
    pieces = chain[live]
    ends = np.stack([pieces.start, pieces.point(pieces.length)])
    bulge = np.abs(pieces.curvature) * pieces.length**2 / 8 + 1e-9
    low = np.stack([ends.real.min(0), ends.imag.min(0)]) - bulge
    high = np.stack([ends.real.max(0), ends.imag.max(0)]) + bulge

    def meeting(low_a: Reals, high_a: Reals, low_b: Reals, high_b: Reals) -> Numbers:
        return ((low_a[:, :, None] <= high_b[:, None]) & (high_a[:, :, None] >= low_b[:, None])).all(0)

    cuts = np.arange(0, len(live), _CHUNK)
    lows, highs = np.minimum.reduceat(low, cuts, axis=1), np.maximum.reduceat(high, cuts, axis=1)
    pairs = []
    for i, j in cuts[np.argwhere(np.triu(meeting(lows, highs, lows, highs)))]:
        rows, columns = slice(i, i + _CHUNK), slice(j, j + _CHUNK)
        near = np.argwhere(meeting(low[:, rows], high[:, rows], low[:, columns], high[:, columns]))
        pairs.append(near + np.array([i, j]))
    found = np.concatenate(pairs)
    found = live[found[found[:, 0] < found[:, 1]]]
    return found[:, 0], found[:, 1]
