"""Bracketed roots and minima. The core has no scipy, because FreeCAD's Python may not."""

from collections.abc import Callable

import numpy as np

from gearcad.geometry.arrays import Numbers, Reals

_MOST_STEPS = 100


def find_root(f: Callable[[float], float], low: float, high: float, precision: float = 1e-14) -> float:
    """Where f changes sign (Anderson-Björck). Without a sign change, the end that is nearer to zero."""
    a, b, fa, fb = low, high, f(low), f(high)
    if fa * fb >= 0:
        return a if abs(fa) <= abs(fb) else b
    least_step = precision * max(abs(low), abs(high))
    for step in range(_MOST_STEPS):
        # Halving now and then bounds the time spent on a flat function.
        c = (a + b) / 2 if step % 6 == 5 else b - fb * (b - a) / (fb - fa)
        fc = f(c)
        if fc == 0 or abs(b - a) <= least_step or (abs(c - b) <= least_step and abs(fc) < abs(fb)):
            return float(c)
        if fc * fb < 0:
            a, fa = b, fb
        else:
            damping = 1 - fc / fb
            fa *= damping if damping > 1e-3 else 0.5
        b, fb = c, fc
    return float(b)


def find_roots(f: Callable[[Reals], Reals], low: Numbers, high: Numbers, precision: float = 1e-12) -> Reals:
    """`find_root` for many brackets at once. It stops when every |f| is within `precision`."""
    fa, fb = f(np.asarray(low, float)), f(np.asarray(high, float))
    a, b, fa, fb = (np.array(v, float) for v in np.broadcast_arrays(low, high, fa, fb))
    unbracketed = ~(fa * fb < 0)
    b = np.where(unbracketed & (np.abs(fa) <= np.abs(fb)), a, b)
    busy = ~unbracketed
    for step in range(_MOST_STEPS):
        if not busy.any():
            break
        with np.errstate(divide="ignore", invalid="ignore"):
            c = np.where(busy, (a + b) / 2 if step % 6 == 5 else b - fb * (b - a) / (fb - fa), b)
            fc = f(c)
            damping = 1 - fc / fb
        crossed = fc * fb < 0
        a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa * np.where(damping > 1e-3, damping, 0.5))
        b, fb = c, fc
        busy &= (np.abs(fb) > precision) & (np.abs(b - a) > 1e-15 * np.abs(b))
    return b


def find_minimum(f: Callable[[Reals], Reals], low: float, high: float, rounds: int = 4) -> float:
    """Where f is least, by sampling ever closer round the best sample."""
    for _ in range(rounds):
        x = np.linspace(low, high, 65)
        best = int(np.argmin(f(x)))
        low, high = x[max(best - 1, 0)], x[min(best + 1, 64)]
    return float(x[best])
