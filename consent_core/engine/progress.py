"""Let a running job read its deadline and report progress. Outside a job, both do nothing."""

import math
import os
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from typing import Any, TypeVar, cast

T = TypeVar("T")
U = TypeVar("U")
SECONDS = 300.0
"""A job's deadline, unless another is given."""
HEAVY = 5_000_000
"""Work that costs more than this is heavy. It is about 0.1 s, and the unit is ballot cells times options."""
run_elsewhere: Callable[[Callable[[], Any], float, bool], Any] | None = None
"""A server sets this to run heavy work as a job, given its deadline and whether it is very large."""

_deadline = ContextVar("deadline", default=math.inf)
listener = ContextVar[Callable[[str, object], None] | None]("listener", default=None)


class OutOfTime(Exception):
    """The deadline has passed. Whoever set it catches this, and shows what has been proved so far."""


@contextmanager
def within(seconds: float) -> Iterator[None]:
    """Set a deadline for the block. If an earlier deadline is already set, that one stays in force."""
    token = _deadline.set(min(_deadline.get(), time.monotonic() + seconds))
    try:
        yield
    finally:
        _deadline.reset(token)


def time_left() -> float:
    """Seconds until the deadline."""
    return max(0.0, _deadline.get() - time.monotonic())


def check_time() -> None:
    """Raise :class:`OutOfTime` once the deadline has passed."""
    if not time_left():
        raise OutOfTime


def progress(part: float) -> None:
    """Say how much of the job is done, from 0 to 1."""
    if tell := listener.get():
        tell("progress", part)


def keep(result: object) -> None:
    """Report a provisional result, which the job returns if it runs out of time before it reports another."""
    if tell := listener.get():
        tell("kept", result)


def counted(items: Sequence[T]) -> Iterator[T]:
    """Yield the items, and report progress after each."""
    for done, item in enumerate(items, 1):
        yield item
        progress(done / len(items))


def on_all_cores(work: Callable[[U], T], items: Sequence[U]) -> Iterator[T]:
    """Map with threads, for work that spends its time in NumPy. The deadline holds in them too."""
    if len(items) < 2:
        yield from map(work, items)
        return
    from threadpoolctl import threadpool_limits

    context, threads = copy_context(), ThreadPoolExecutor(min(4, os.cpu_count() or 1))
    try:
        with threadpool_limits(1, "blas"):  # Its own threads would compete with these.
            yield from threads.map(lambda item: context.copy().run(work, item), items)
    finally:
        threads.shutdown(cancel_futures=True)


def offload(cost: float, work: Callable[[], T], seconds: float = SECONDS) -> T:
    """Return ``work()``. If it is heavy and this process is a server, run it as a job in a worker process.

    Give ``math.inf`` for a cost that is not known.
    """
    if cost <= HEAVY or run_elsewhere is None:
        return work()
    return cast(T, run_elsewhere(work, seconds, 100 * HEAVY < cost < math.inf))
