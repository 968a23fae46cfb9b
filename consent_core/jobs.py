"""The code that runs inside a worker process."""

import atexit
import os
import pickle
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future, wait
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from importlib import import_module
from multiprocessing.connection import Connection
from typing import Any, Generic, ParamSpec, TypeVar, cast

import cloudpickle

from consent_core import locales
from consent_core.engine import progress
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.progress import SECONDS


def _initialize(server: Connection, modules: tuple[str, ...]) -> None:
    """Connect a new worker to the process that started it, and import ``modules`` in advance."""
    os.dup2(2, 1)  # What a solver prints must not appear in the output of a command.
    threading.Thread(target=_exit_with, args=(server,), daemon=True).start()
    progress.listener.set(lambda kind, value: server.send_bytes(cloudpickle.dumps((kind, value))))
    for module in modules:
        import_module(module)


def _exit_with(server: Connection) -> None:
    """End this process when the server's end of the pipe closes, even if the server was killed.

    Process ids cannot tell us that: in a Windows venv, a launcher stands between the two processes.
    """
    with suppress(EOFError, OSError):
        server.recv_bytes()
    os._exit(0)


def _run_pickled(payload: bytes) -> bytes:
    """Run a pickled job in its visitor's language, and return the pickled result."""
    try:
        language, work = pickle.loads(payload)
        with locales.speaking(language):
            return bytes(cloudpickle.dumps(work()))
    except ConsentError:
        raise
    except Exception:  # Other exceptions may not survive pickling.
        raise RuntimeError(traceback.format_exc()) from None


WORKERS = max(2, min(4, os.cpu_count() or 1))
MOST_WAITING = 128
_PRELOADED = (
    "scipy.sparse.csgraph",
    "scipy.optimize",
    "consent_core.screens.why.screen",
    "fluent.runtime",
    "jinja2",
)
# A worker has one core's worth of work, and must not import from the current folder.
_ENVIRONMENT = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "PYTHONSAFEPATH"), "1"
)
serving = threading.Event()
_changed = threading.Condition()


class Worker:
    """One worker process, with a pipe on which its job reports progress."""

    def __init__(self) -> None:
        import pebble
        from joblib.externals.loky.backend.context import LokyContext

        pebble.CONSTS.term_timeout = 0.1  # A solver that holds the GIL ignores SIGTERM.
        # The standard library's "spawn" would run the main script again in each worker.
        context = LokyContext()
        context.Process = partial(context.Process, env=_ENVIRONMENT)
        self._reports, child_end = context.Pipe()
        preloaded = _PRELOADED if serving.is_set() else ()
        self._pool: Any = pebble.ProcessPool(1, 0, _initialize, (child_end, preloaded), context)
        self._pid = self._pool.schedule(os.getpid)
        child_end.close()
        self.job: Future[bytes] | None = None
        self.lower(SMALL)
        _workers.add(self)

    @property
    def is_ready(self) -> bool:
        """Whether it can take another job: it is alive, and its last job was not cut short."""
        if self.job and (not self.job.done() or isinstance(self.job.exception(), OSError)):
            return False
        return bool(self._pool.active)

    def lower(self, lane: "Lane") -> None:
        """Lower its priority to that of a lane, as soon as it has started. Windows has no such call."""

        def renice(pid: Future[int]) -> None:
            with suppress(OSError, RuntimeError):
                own = os.getpriority(os.PRIO_PROCESS, 0)
                os.setpriority(os.PRIO_PROCESS, pid.result(), own + lane.niceness)

        if hasattr(os, "setpriority"):
            self._pid.add_done_callback(renice)

    def start(self, payload: bytes, seconds: float) -> Future[bytes]:
        """Start a pickled job, which Pebble ends after ``seconds``."""
        job: Future[bytes] = self._pool.schedule(_run_pickled, (payload,), timeout=seconds)
        self.job = job
        return job

    def reports(self) -> Iterator[tuple[str, Any]]:
        """Yield what the job has reported since the last call."""
        with suppress(EOFError, OSError):
            while self._reports.poll():
                yield pickle.loads(self._reports.recv_bytes())

    def stop(self) -> None:
        """End the process, whatever it is doing."""
        self._pool.stop()
        self._pool.join()
        _workers.discard(self)


@dataclass
class Lane:
    """Room for so many jobs at once. The others wait their turn."""

    free: int
    niceness: int
    waiting: deque[object] = field(default_factory=deque)


SMALL, LARGE = Lane(WORKERS, niceness=3), Lane(WORKERS, niceness=12)
_workers: set[Worker] = set()
_idle: list[Worker] = []


@dataclass
class Slot:
    """A job's worker, in a lane."""

    lane: Lane
    worker: Worker

    def make_way(self) -> bool:
        """Move over to the large jobs. False if there is no room among them."""
        with _changed:
            if self.lane is SMALL and LARGE.free and not LARGE.waiting:
                SMALL.free, LARGE.free, self.lane = SMALL.free + 1, LARGE.free - 1, LARGE
                self.worker.lower(LARGE)
                _changed.notify_all()
                keep_one_ready()
            return self.lane is LARGE


@contextmanager
def _slot(lane: Lane, check: Callable[[], None]) -> Iterator[Slot]:
    """Wait for a place in a lane, unless ``check`` raises first."""
    _wait_for(lane, check)
    taken = None
    try:
        taken = Slot(lane, _take_worker())
        taken.worker.lower(lane)
        yield taken
    finally:
        with _changed:
            (taken.lane if taken else lane).free += 1
            # A large job's worker goes too: that frees its memory, and its priority is spent.
            if taken and taken.worker.is_ready and taken.lane is SMALL and len(_idle) <= WORKERS:
                _idle.append(taken.worker)
            elif taken:
                threading.Thread(target=taken.worker.stop, daemon=True).start()
            _changed.notify_all()


def _wait_for(lane: Lane, check: Callable[[], None]) -> None:
    turn = object()
    with _changed:
        if len(lane.waiting) >= MOST_WAITING:
            raise ConsentError(msg("model-server-busy"))
        lane.waiting.append(turn)
        try:
            while not (lane.free and lane.waiting[0] is turn):
                check()
                _changed.wait(0.1)
            check()
            lane.free -= 1
        finally:
            lane.waiting.remove(turn)
            _changed.notify_all()


def _take_worker() -> Worker:
    with _changed:
        _idle[:] = [worker for worker in _idle if worker.is_ready]
        worker = _idle.pop() if _idle else Worker()
        keep_one_ready()
    return worker


def keep_one_ready() -> None:
    """In a server, the next job finds a worker that has loaded what it needs."""
    with _changed:
        if serving.is_set() and not _idle and SMALL.free:
            _idle.append(Worker())


@atexit.register
def stop() -> None:
    """End all workers. From now on heavy work stays in this process."""
    progress.run_elsewhere = None
    serving.clear()
    with _changed:
        _idle.clear()
    for worker in list(_workers):
        worker.stop()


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
        self._lane = LARGE if is_large else SMALL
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
            with _slot(lane, self._check) as slot:
                try:
                    return self._attempt(slot)
                except _Died:
                    deaths += 1
                except _Outgrown:
                    lane = LARGE
        raise ConsentError(msg("job-died"))

    def _check(self) -> None:
        if self._cancelled.is_set():
            raise Stopped(msg("job-stopped"))

    def _attempt(self, slot: Slot) -> Any:
        self.is_waiting = False
        future, started = slot.worker.start(self._payload, self._seconds), time.monotonic()
        while True:
            is_done = wait([future], _TICK).done
            for kind, value in slot.worker.reports():
                if kind == "progress":
                    self.part = value
                else:
                    self._kept = value
            if is_done:
                return self._result_of(future)
            self._check()
            if not future.running():  # The worker is still starting.
                started = time.monotonic()
            elif time.monotonic() - started > SMALL_SECONDS and not slot.make_way():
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
    serving.set()
    keep_one_ready()


@contextmanager
def watched(watcher: Watcher) -> Iterator[None]:
    """Let a watcher show, and end, the jobs that are awaited meanwhile."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
