"""Worker processes, which Pebble runs, and the two lanes in which jobs wait for one.

Every job starts in the lane for small jobs. One that takes long moves to the lane for large jobs,
where it runs at a low priority, so a small job never waits for a large one to end.

Each worker is a Pebble pool of one process. With one pool for each lane, a job that changes lanes
would have to start again.
"""

import atexit
import os
import pickle
import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg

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

        from consent_core.jobs import child

        pebble.CONSTS.term_timeout = 0.1  # A solver that holds the GIL ignores SIGTERM.
        # The standard library's "spawn" would run the main script again in each worker.
        context = LokyContext()
        context.Process = partial(context.Process, env=_ENVIRONMENT)
        self._reports, child_end = context.Pipe()
        preloaded = _PRELOADED if serving.is_set() else ()
        self._pool: Any = pebble.ProcessPool(
            1, 0, child.initialize, (child_end, preloaded), context
        )
        self._pid = self._pool.schedule(os.getpid)
        self._run = child.run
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
        job: Future[bytes] = self._pool.schedule(self._run, (payload,), timeout=seconds)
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
def place(lane: Lane, check: Callable[[], None]) -> Iterator[Slot]:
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
    """End all workers."""
    serving.clear()
    with _changed:
        _idle.clear()
    for worker in list(_workers):
        worker.stop()
