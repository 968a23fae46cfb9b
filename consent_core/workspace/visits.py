"""Visits: a reload goes on with the same one, and all of them together hold only so much memory.

A page that is being left names its visit in a cookie of a few seconds. Nothing is stored for this:
a visit can be found for two minutes after its browser has left, or until its memory is needed.
Otherwise the link is all that a reload has.
"""

import ctypes
import gc
import math
import os
import secrets
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from consent_core.model.size import size_of

COOKIE = "consent-resume"
LINGER_SECONDS, IDLE_SECONDS, _MEASURE_SECONDS = 120, 20, 10
_OVERHEAD = 300_000
"""What Streamlit holds for any session."""
Query = dict[str, str]
_visits: dict[str, "Visit"] = {}
_tidying = threading.RLock()


def budget() -> int:
    """The bytes that all visits may hold. Those who have left get a quarter of it at most."""
    setting = os.environ.get("CONSENT_VISITS_MB", "")
    return (int(setting) if setting.isdecimal() else 400) * 2**20


class Visit:
    """One browser tab's."""

    def __init__(self, is_present: Callable[[], bool], release: Callable[[Query], None]) -> None:
        """``release`` frees all that the app holds for it. It is given the link to go on from."""
        self._token, self._values = secrets.token_urlsafe(), dict[str, Any]()
        self._queries = deque[Query]([{}], maxlen=3)  # The address bar can be a step behind.
        self._is_present, self._release = is_present, release
        self._runs, self._active, self._present = 0, time.monotonic(), time.monotonic()
        self._size, self._measured = 0, -math.inf
        with _tidying:
            _visits[self._token] = self

    @contextmanager
    def running(self, values: Callable[[], dict[str, Any]]) -> Iterator[None]:
        """A visit is never dropped while its page is being drawn. ``values`` gives all it holds."""
        with _tidying:
            self._runs += 1
        self._values = values()
        try:
            yield
        finally:
            with _tidying:
                self._runs, self._active = self._runs - 1, time.monotonic()

    def offer(self, query: Query) -> Query:
        """Note the visit's link. Returns the cookie that finds it again."""
        if query in self._queries:
            self._queries.remove(query)
        self._queries.append(query)
        return {"name": COOKIE, "value": self._token}

    @staticmethod
    def left(token: str, query: Query) -> dict[str, Any]:
        """Take over the values of the visit that has just left this very link, if there is one."""
        with _tidying:
            visit = _visits.get(token)
            if visit is None or query not in visit._queries:
                return {}
            # Its last run may not have ended, so it is dropped at the next tidying.
            values, visit._values, visit._present = visit._values, {}, -math.inf
        return values

    def _drop(self) -> None:
        del _visits[self._token]
        self._values = {}
        self._release(self._queries[-1])

    @property
    def size(self) -> int:
        """In bytes. While its visitor is clicking, it is measured only now and then."""
        now, has_changed = time.monotonic(), self._measured <= self._active
        if has_changed and (now - self._measured > _MEASURE_SECONDS or not self._is_present()):
            self._size, self._measured = _OVERHEAD + size_of(self._values), now
        return self._size


def tidy() -> int:
    """Drop those who have left long ago, and then the longest idle. Returns the bytes freed."""
    now, everyone = time.monotonic(), sorted(_visits.copy().values(), key=lambda v: v._active)
    sizes = {visit: visit.size for visit in everyone}
    gone = [visit for visit in everyone if not visit._is_present()]
    present = [visit for visit in everyone if visit not in gone]
    for visit in present:
        visit._present = now if visit._values else visit._present
    held, left, freed = sum(sizes.values()), sum(sizes[visit] for visit in gone), 0
    with _tidying:
        for visit in (*gone, *present):
            if visit in gone:
                expired = now - visit._present > LINGER_SECONDS
                due = expired or left - freed > budget() / 4 or held - freed > budget()
            else:  # Dropping a small visit would only annoy.
                is_idle = now - visit._active > IDLE_SECONDS
                due = is_idle and held - freed > budget() and sizes[visit] > 4 * _OVERHEAD
            if due and not visit._runs and visit._token in _visits:
                visit._drop()
                freed += sizes[visit]
    return freed


def keep_tidy(until: threading.Event) -> None:
    """Tidy every second, and now and then hand the memory back."""
    freed = 0
    while not until.wait(1):
        with suppress(RuntimeError):  # A visit has changed while it was being measured.
            freed += tidy()
        if freed > budget() / 16:
            freed = 0
            gc.collect()
            with suppress(AttributeError, OSError, TypeError):  # Only glibc hoards it.
                ctypes.CDLL(None).malloc_trim(0)
