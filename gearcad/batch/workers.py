"""Building rows on every core. Workers only return bytes, so one that dies leaves no file behind.

Each worker has a pipe of its own. In the standard library's pools they share one, and a worker that dies
halfway through a long answer can hang the whole pool.
"""

import contextlib
import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from multiprocessing.connection import wait
from typing import Any, TypeVar, cast

Task = TypeVar("Task")
Answer = TypeVar("Answer")

# Spawned, a worker holds no end of the others' pipes, and so notices when the parent is gone.
_CONTEXT = multiprocessing.get_context("spawn")


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_all(
    work: Callable[[Task], Answer], tasks: Sequence[Task], jobs: int
) -> Iterator[tuple[Task, Answer | None]]:
    """Each task with its answer as it comes; None for a task whose worker died."""
    waiting = deque(tasks)
    processes: dict[Any, Any] = {}
    busy: dict[Any, Task] = {}

    def give_task(pipe: Any) -> None:
        busy[pipe] = waiting.popleft()
        with contextlib.suppress(OSError):  # its death shows when its answer is read
            pipe.send(busy[pipe])

    try:
        while waiting or busy:
            while waiting and len(busy) < jobs:
                pipe, far_end = _CONTEXT.Pipe()
                process = _CONTEXT.Process(target=_serve, args=(work, far_end), daemon=True)
                process.start()
                processes[pipe] = process
                far_end.close()
                give_task(pipe)
            for ready in cast(list[Any], wait(list(busy))):
                task = busy.pop(ready)
                try:
                    answer = ready.recv()
                except (EOFError, OSError):
                    answer = None
                if waiting and answer is not None:
                    give_task(ready)
                yield task, answer
    finally:
        for pipe, process in processes.items():
            process.kill()
            process.join()
            pipe.close()


def _serve(work: Callable[[Any], Any], pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    with contextlib.suppress(EOFError, ConnectionError):
        while True:
            pipe.send(work(pipe.recv()))
