"""Jobs, which run in another process, have a deadline, report progress, and can be ended.

A flow holds the GIL and cannot be interrupted, so the only way to stop one is to kill its process.
"""

import pickle
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future, wait
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from typing import Any, Generic, ParamSpec, TypeVar, cast

from consent_core import locales
from consent_core.engine import progress
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.progress import SECONDS
from consent_core.jobs import pool

P = ParamSpec("P")
T = TypeVar("T")
Watcher = Callable[["Job[Any]"], None]
"""Is called again and again while a job is awaited, and once when it is done. If it raises, the job ends."""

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
    """Work in another process. It starts at once, or as soon as a worker is free."""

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
        """Whether it has ended, with a result or an error."""
        return self._ended.is_set()

    def cancel(self) -> None:
        """End the job, whether it is waiting or running."""
        self._cancelled.set()

    def result(self) -> T:
        """Wait for the result. If the deadline comes first, return what the job last passed to ``keep``."""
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
                except _Died:
                    deaths += 1
                except _Outgrown:
                    lane = pool.LARGE
        raise ConsentError(msg("job-died"))

    def _check(self) -> None:
        if self._cancelled.is_set():
            raise Stopped(msg("job-stopped"))

    def _attempt(self, place: pool.Slot) -> Any:
        self.is_waiting = False
        future, started = place.worker.start(self._payload, self._seconds), time.monotonic()
        while True:
            is_done = wait([future], _TICK).done
            for kind, value in place.worker.reports():
                if kind == "progress":
                    self.part = value
                else:
                    self._kept = value
            if is_done:
                return self._result_of(future)
            self._check()
            if not future.running():  # The worker is still starting.
                started = time.monotonic()
            elif time.monotonic() - started > SMALL_SECONDS and not place.make_way():
                raise _Outgrown

    def _result_of(self, future: Future[bytes]) -> Any:
        try:
            return pickle.loads(future.result())
        except TimeoutError:
            if self._kept is _NOTHING:
                raise TooSlow(msg("job-too-slow", seconds=round(self._seconds))) from None
            return self._kept
        except (OSError, BrokenExecutor):  # Pebble's ProcessExpired is an OSError.
            raise _Died from None


class _Died(Exception):
    """The worker's process ended before its job did."""


class _Outgrown(Exception):
    """The lane of large jobs is full, so this one must wait there and start again."""


def submit(work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> Job[T]:
    """Start ``work`` in another process. Cancel it, or ask for its result."""
    return Job(partial(work, *args, **kwargs))


def run(work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """Do ``work`` in another process, and wait for it."""
    return submit(work, *args, **kwargs).result()


def start_serving() -> None:
    """Send heavy work to other processes from now on, and keep a worker ready for it."""
    progress.run_elsewhere = lambda work, seconds, is_large: Job(work, seconds, is_large).result()
    pool.serving.set()
    pool.keep_one_ready()


def stop() -> None:
    """End all workers. From now on heavy work stays in this process."""
    progress.run_elsewhere = None
    pool.stop()


@contextmanager
def watched(watcher: Watcher) -> Iterator[None]:
    """Let a watcher show, and end, the jobs that are awaited meanwhile."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
