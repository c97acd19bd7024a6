"""Timing and peak memory. Each figure is the best of several runs, so that other load counts least."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence


def best_time(work: Callable[[], object], runs: int = 7, budget: float = 8) -> float:
    """Seconds, after one run to warm up. Slow work gets fewer runs, but at least two."""
    work()
    times: list[float] = []
    while len(times) < 2 or (len(times) < runs and sum(times) < budget):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def cold(arguments: Sequence[str], runs: int = 5) -> tuple[float, float]:
    """Seconds and peak megabytes of a whole Python process, or of the largest of its workers."""
    peaks = []

    def run() -> None:
        process = subprocess.Popen(
            [sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise RuntimeError(f"{arguments} failed")
        peaks.append(usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))

    return best_time(run, runs, 15), min(peaks)


def table(title: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    lines = [header, ["---"] * len(header), *rows]
    print(f"\n{title}\n", *(f"| {' | '.join(cells)} |" for cells in lines), sep="\n", flush=True)
