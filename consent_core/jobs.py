"""Jobs, which run in another process, have a deadline, report progress, and can be cancelled.

A maximum-flow computation holds the GIL and cannot be interrupted, so the only way to stop one is to kill its
process. A job normally starts in the lane for small jobs. One that takes long moves to the lane for large jobs,
where it runs at a low priority, so a small job never waits for a large one to end.

Each worker is a Pebble pool of one process. With one pool for each lane, a job that changes lanes would have to
start again.
"""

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
from typing import Any, Generic, ParamSpec, TypeVar

import cloudpickle

from consent_core import locales
from consent_core.engine import progress
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.progress import SECONDS

WORKERS = max(2, min(4, os.cpu_count() or 1))
MOST_WAITING = 128
_PRELOADED = (
    "scipy.sparse.csgraph",
    "scipy.optimize",
    "consent_core.screens.why.screen",
    "consent_core.engine.geometry.core",
    "fluent.runtime",
    "jinja2",
)
# A worker must use only one thread for numerics, and must not import from the current folder.
_ENVIRONMENT = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "PYTHONSAFEPATH"), "1"
)
P = ParamSpec("P")
T = TypeVar("T")
Watcher = Callable[["Job[Any]"], None]
"""A callback that runs repeatedly while a job is awaited, and once when it is done. Raising cancels the job."""
SMALL_SECONDS = 2.0
"""After this time a job counts as large, and must leave the lane that is kept for small ones."""
_TICK = 0.05
_watcher = ContextVar[Watcher | None]("watcher", default=None)
_NOTHING: Any = object()
serving = threading.Event()
_changed = threading.Condition()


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


@dataclass
class Lane:
    """A count of free slots for jobs, and the queue of jobs that wait for one."""

    free: int
    niceness: int
    waiting: deque[object] = field(default_factory=deque)


SMALL, LARGE = Lane(WORKERS, niceness=3), Lane(WORKERS, niceness=12)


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
        self.enter(SMALL)
        _workers.add(self)

    @property
    def is_ready(self) -> bool:
        """Whether it can take another job: it is alive, and its last job was not cut short."""
        if self.job and (not self.job.done() or isinstance(self.job.exception(), OSError)):
            return False
        return bool(self._pool.active)

    def enter(self, lane: Lane) -> None:
        """Join a lane, and set its priority once the process has started. Windows has no call for that."""

        def renice(pid: Future[int]) -> None:
            with suppress(OSError, RuntimeError):
                own = os.getpriority(os.PRIO_PROCESS, 0)
                os.setpriority(os.PRIO_PROCESS, pid.result(), own + lane.niceness)

        self.lane = lane
        if hasattr(os, "setpriority"):
            self._pid.add_done_callback(renice)

    def make_way(self) -> bool:
        """Move to the lane for large jobs. Return False if that lane has no free slot."""
        with _changed:
            if self.lane is SMALL and LARGE.free and not LARGE.waiting:
                SMALL.free, LARGE.free = SMALL.free + 1, LARGE.free - 1
                self.enter(LARGE)
                _changed.notify_all()
                keep_one_ready()
            return self.lane is LARGE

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


_workers: set[Worker] = set()
_idle: list[Worker] = []


@contextmanager
def _worker_in(lane: Lane, check: Callable[[], None]) -> Iterator[Worker]:
    """Wait for a slot in a lane, and yield a worker. ``check`` is polled meanwhile, and may raise to cancel."""
    _wait_for(lane, check)
    worker = None
    try:
        with _changed:
            _idle[:] = [each for each in _idle if each.is_ready]
            worker = _idle.pop() if _idle else Worker()
            worker.enter(lane)
            keep_one_ready()
        yield worker
    finally:
        with _changed:
            (worker.lane if worker else lane).free += 1
            # Stop a large job's worker, to free its memory and because its priority cannot be raised.
            if worker and worker.is_ready and worker.lane is SMALL and len(_idle) <= WORKERS:
                _idle.append(worker)
            elif worker:
                threading.Thread(target=worker.stop, daemon=True).start()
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


def keep_one_ready() -> None:
    """In a server, start a spare worker, so that the next job finds its modules loaded."""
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


class Stopped(ConsentError):
    """The job was ended on request."""


class TooSlow(ConsentError):
    """The job reached its deadline without a result, even a partial one."""


class Job(Generic[T]):
    """Work in another process. It starts at once, or as soon as a worker is free."""

    def __init__(
        self, work: Callable[[], T], seconds: float = SECONDS, is_large: bool = False
    ) -> None:
        payload = cloudpickle.dumps((locales.language.get(), work))
        self._seconds, self._kept = seconds, _NOTHING
        self._outcome, self._cancelled = Future[T](), threading.Event()
        self.born = time.monotonic()
        self.part: float | None = None
        """The fraction that is done, or None if the work has reported no progress."""
        self.is_waiting = True
        lane = LARGE if is_large else SMALL
        threading.Thread(target=self._live, args=(lane, payload), daemon=True).start()

    @property
    def is_done(self) -> bool:
        """Whether it has ended, with a result or an error."""
        return self._outcome.done()

    def cancel(self) -> None:
        """End the job, whether it is waiting or running."""
        self._cancelled.set()

    def result(self) -> T:
        """Wait for the result. If the deadline comes first, return what the job last passed to ``keep``."""
        watch = _watcher.get()
        try:
            while not wait([self._outcome], _TICK).done:
                if watch:
                    watch(self)
        finally:
            self.cancel()
        if watch and time.monotonic() - self.born > _TICK:
            watch(self)
        return self._outcome.result()

    def _live(self, lane: Lane, payload: bytes) -> None:
        try:
            self._outcome.set_result(self._with_retries(lane, payload))
        except Exception as error:
            self._outcome.set_exception(error)

    def _with_retries(self, lane: Lane, payload: bytes) -> Any:
        deaths = 0
        while deaths < 2:
            self.is_waiting = True
            with _worker_in(lane, self._check) as worker:
                self.is_waiting = False
                if not self._follow(future := worker.start(payload, self._seconds), worker):
                    lane = LARGE  # That lane is full, so the job waits there and starts again.
                    continue
                try:
                    return pickle.loads(future.result())
                except TimeoutError:
                    if self._kept is _NOTHING:
                        raise TooSlow(msg("job-too-slow", seconds=round(self._seconds))) from None
                    return self._kept
                except (OSError, BrokenExecutor):  # Pebble's ProcessExpired is an OSError.
                    deaths += 1
        raise ConsentError(msg("job-died"))

    def _check(self) -> None:
        if self._cancelled.is_set():
            raise Stopped(msg("job-stopped"))

    def _follow(self, future: Future[bytes], worker: Worker) -> bool:
        """Collect the job's reports until it ends. Return False if it must first restart in the other lane."""
        started = time.monotonic()
        while True:
            is_done = wait([future], _TICK).done
            for kind, value in worker.reports():
                if kind == "progress":
                    self.part = value
                else:
                    self._kept = value
            if is_done:
                return True
            self._check()
            if not future.running():  # The worker is still starting.
                started = time.monotonic()
            elif time.monotonic() - started > SMALL_SECONDS and not worker.make_way():
                return False


def run(work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """Do ``work`` in another process, and wait for it."""
    return Job(partial(work, *args, **kwargs)).result()


def start_serving() -> None:
    """Send heavy work to other processes from now on, and keep a worker ready for it."""
    progress.run_elsewhere = lambda work, seconds, is_large: Job(work, seconds, is_large).result()
    serving.set()
    keep_one_ready()


@contextmanager
def watched(watcher: Watcher) -> Iterator[None]:
    """Within the block, pass each awaited job to ``watcher``, which can show its progress or cancel it."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
