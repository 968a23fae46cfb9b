"""Clocks and scales for the benchmarks."""

import time
import tracemalloc
from collections.abc import Callable
from statistics import median


def _timed(work: Callable[[], object], clock: Callable[[], float]) -> float:
    start = clock()
    work()
    return clock() - start


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The median time of some runs."""
    return median(_timed(work, time.perf_counter) for _ in range(repeats))


def cpu_seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The least CPU time of some runs, which other work on the machine disturbs least."""
    return min(_timed(work, time.process_time) for _ in range(repeats))


def race(
    ours: Callable[[], object], beside: Callable[[], object], rounds: int
) -> tuple[float, float]:
    """The median times of two pieces of work that take turns, so that both meet the same noise."""
    first, second = zip(*((seconds(ours), seconds(beside)) for _ in range(rounds)), strict=True)
    return median(first), median(second)


def megabytes(work: Callable[[], object]) -> float:
    """The most memory that Python and NumPy allocate during a run."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def report(name: str, ours: float, beside: float, what: str) -> None:
    """Print two times from this run, and their ratio."""
    ratio = f"{beside / ours:,.1f} × faster" if ours < beside else f"{ours / beside:.2f} × as long"
    print(f"{name}: {ours * 1000:,.2f} ms; {what}: {beside * 1000:,.2f} ms; {ratio}", flush=True)
