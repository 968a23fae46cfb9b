"""Work is a job: it runs in another process, has a deadline, tells its progress, and can be ended.

A flow holds the GIL and cannot be interrupted, so the only way to stop one is to kill its process.
"""

import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from typing import Any, Generic, ParamSpec, TypeVar, cast

from consent_core import locales
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg
from consent_core.workers import pool
from consent_core.workers.clock import keep, progress
from consent_core.workers.pool import WORKERS, stop

__all__ = ["WORKERS", "Job", "Stopped", "TooSlow", "keep", "progress", "run", "stop", "submit"]

P = ParamSpec("P")
T = TypeVar("T")
Watcher = Callable[["Job[Any]"], None]
"""Is called again and again while a job is awaited, and once when it is done. If it raises, the job ends."""

SECONDS, HEAVY = 300.0, 5_000_000
"""The deadline unless another is given; and the cost, in cells × options, of about 0.1 s."""
SMALL_SECONDS = 2.0
"""After that a job is large, and must leave the lane that is kept for small ones."""
_TICK = 0.05
_watcher = ContextVar[Watcher | None]("watcher", default=None)
_NOTHING: Any = object()


class Stopped(ConsentError):
    """The job was ended on request."""


class TooSlow(ConsentError):
    """The job had nothing to show by its deadline."""


class Job(Generic[T]):
    """It starts at once, or as soon as there is room."""

    def __init__(
        self, work: Callable[[], T], seconds: float = SECONDS, is_large: bool = False
    ) -> None:
        import cloudpickle

        self._lane = pool.LARGE if is_large else pool.SMALL
        self._payload = cloudpickle.dumps((locales.language.get(), work))
        self._seconds, self._kept = seconds, _NOTHING
        self._outcome: tuple[bool, Any] = False, None
        self._ended, self._cancelled = threading.Event(), threading.Event()
        self.born = time.monotonic()
        self.part: float | None = None
        """How much is done, if the work says."""
        self.is_waiting = True
        threading.Thread(target=self._live, daemon=True).start()

    @property
    def is_done(self) -> bool:
        """Whether it has ended, for better or worse."""
        return self._ended.is_set()

    def cancel(self) -> None:
        """End it, wherever it is."""
        self._cancelled.set()

    def result(self) -> T:
        """Wait for it. At its deadline, that is what it has asked to :func:`keep`."""
        watch = _watcher.get()
        try:
            while not self._ended.wait(_TICK):
                if watch:
                    watch(self)
        finally:
            self.cancel()
        if watch and time.monotonic() - self.born > _TICK:
            watch(self)
        worked, value = self._outcome
        if not worked:
            raise value
        return cast(T, value)

    def _live(self) -> None:
        try:
            self._outcome = True, self._with_retries()
        except Exception as error:
            self._outcome = False, error
        finally:
            self._payload = b""
            self._ended.set()

    def _with_retries(self) -> Any:
        lane, deaths = self._lane, 0
        while deaths < 2:
            self.is_waiting = True
            with pool.place(lane, self._check) as place:
                try:
                    return self._attempt(place)
                except pool.Died:
                    deaths += 1
                except _Outgrown:
                    lane = pool.LARGE
        raise ConsentError(msg("job-died"))

    def _check(self) -> None:
        if self._cancelled.is_set():
            raise Stopped(msg("job-stopped"))

    def _attempt(self, place: pool.Place) -> Any:
        self.is_waiting = False
        place.worker.send(self._payload)
        started = math.inf
        while True:
            self._check()
            kind, value = place.worker.receive(_TICK)
            match kind:
                case "started":
                    started = time.monotonic()
                case "progress":
                    self.part = value
                case "kept":
                    self._kept = value
                case "result":
                    return value
                case "error":
                    raise value
            spent = time.monotonic() - started
            if spent > self._seconds and self._kept is not _NOTHING:
                return self._kept
            if spent > self._seconds:
                raise TooSlow(msg("job-too-slow", seconds=round(self._seconds)))
            if spent > SMALL_SECONDS and not place.make_way():
                raise _Outgrown


class _Outgrown(Exception):
    """The lane of large jobs is full, so this one must wait there and start again."""


def submit(work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> Job[T]:
    """Start ``work`` in another process. Cancel it, or ask for its result."""
    return Job(partial(work, *args, **kwargs))


def run(work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """Do ``work`` in another process, and wait for it."""
    return submit(work, *args, **kwargs).result()


def apart(cost: float, work: Callable[[], T], seconds: float = SECONDS) -> T:
    """Do ``work`` here, unless it is heavy and this process serves other people too.

    A cost that is not known is ``math.inf``.
    """
    if cost <= HEAVY or not pool.serving.is_set():
        return work()
    return Job(work, seconds, is_large=100 * HEAVY < cost < math.inf).result()


def start_serving() -> None:
    """From now on heavy work leaves this process, and a worker stands ready for it."""
    pool.serving.set()
    pool.keep_one_ready()


@contextmanager
def watched(watcher: Watcher) -> Iterator[None]:
    """Let a watcher show, and end, the jobs that are awaited meanwhile."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
