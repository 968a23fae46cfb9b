"""The workers' processes, and the two lanes in which jobs wait for one.

Every job starts in the lane of small ones. One that takes long moves over to the other, where it
runs at a low priority. So no small job waits for a large one to end, and no click does.
"""

import atexit
import os
import pickle
import queue
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

from consent_core.model.errors import ConsentError
from consent_core.model.message import msg

WORKERS = max(2, min(4, os.cpu_count() or 1))
MOST_WAITING = 128
_START = (  # not shown
    "import sys; sys.path[:] = sys.argv[2:]; "
    "from consent_core.workers.child import main; main(int(sys.argv[1]), *{})"
)
_READY = (
    "scipy.sparse.csgraph",
    "scipy.optimize",
    "consent_core.answers.why",
    "fluent.runtime",
    "jinja2",
)
serving = threading.Event()
_changed = threading.Condition()


class Died(Exception):
    """A worker's process is gone."""


class Worker:
    """One process."""

    def __init__(self) -> None:
        start = _START.format(_READY if serving.is_set() else ())
        # Each has one core's worth of work, so threads of its own would only crowd the others.
        threads = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-c", start, str(os.getpid()), *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | threads,
        )
        self.is_busy = False
        self._heard = queue.SimpleQueue[tuple[str, Any]]()
        self.lower(SMALL)
        _workers.add(self)
        threading.Thread(target=self._listen, daemon=True).start()

    def lower(self, lane: "Lane") -> None:
        """Give it a lane's priority. That cannot be raised again."""
        if hasattr(os, "setpriority"):
            with suppress(OSError):
                own = os.getpriority(os.PRIO_PROCESS, 0)
                os.setpriority(os.PRIO_PROCESS, self.process.pid, own + lane.niceness)

    def _listen(self) -> None:
        assert self.process.stdout and self.process.stdin
        with suppress(Exception):  # A process that is killed leaves half a pickle.
            while True:
                self._heard.put(pickle.load(self.process.stdout))
        self.kill()
        self.process.wait()
        for pipe in (self.process.stdout, self.process.stdin):
            with suppress(OSError):
                pipe.close()
        _workers.discard(self)
        self._heard.put(("died", None))

    def send(self, payload: bytes) -> None:
        """Hand it a job."""
        assert self.process.stdin
        self.is_busy = True
        try:
            pickle.dump(payload, self.process.stdin)
            self.process.stdin.flush()
        except (OSError, ValueError):
            raise Died from None

    def receive(self, seconds: float) -> tuple[str, Any]:
        """Its next message; one of no kind, if none comes in time."""
        try:
            kind, value = self._heard.get(timeout=seconds)
        except queue.Empty:
            return "", None
        if kind == "died":
            raise Died
        self.is_busy = kind not in ("result", "error")
        return kind, value

    def kill(self) -> None:
        """End it, whatever it is doing."""
        self.process.kill()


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
class Place:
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
def place(lane: Lane, check: Callable[[], None]) -> Iterator[Place]:
    """Wait for a place in a lane, unless ``check`` raises first."""
    _wait_for(lane, check)
    taken = None
    try:
        taken = Place(lane, _take_worker())
        taken.worker.lower(lane)
        yield taken
    finally:
        with _changed:
            (taken.lane if taken else lane).free += 1
            # A large job's worker goes too: that frees its memory, and its priority is spent.
            if taken and (taken.worker.is_busy or taken.lane is LARGE or len(_idle) > WORKERS):
                taken.worker.kill()
            elif taken:
                _idle.append(taken.worker)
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
        _idle[:] = [worker for worker in _idle if worker.process.poll() is None]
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
        worker.kill()
