"""The store of visits. A visit is everything that the server holds for one browser tab.

All visits together may use only a set amount of memory, so a background thread drops the ones
that are least likely to be missed. A dropped visit starts again from its link.

A page that is being closed names its visit in a cookie that lasts a few seconds, so that a reload
can take the visit over. That works for two minutes, or until the memory is needed.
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
from typing import Any, Protocol
from weakref import WeakSet

from cachetools import LRUCache

from consent_core.engine.model.cache import size_of

COOKIE = "consent-resume"
LINGER_SECONDS, IDLE_SECONDS, _MEASURE_SECONDS = 120, 20, 10
_OVERHEAD = 300_000
"""The bytes that Streamlit holds for any session."""
Query = dict[str, str]
_visits: dict[str, "Visit"] = {}
_links_of_dropped = LRUCache[str, Query](1_000)
_lock = threading.RLock()


class Closeable(Protocol):
    def close(self) -> None: ...


def budget() -> int:
    """Return the bytes that all visits may hold. Visits whose browser has left get at most a quarter."""
    setting = os.environ.get("CONSENT_VISITS_MB", "")
    return (int(setting) if setting.isdecimal() else 400) * 2**20


class Visit:
    """The values of one browser tab, with what is needed to decide when to drop them."""

    def __init__(
        self,
        is_present: Callable[[], bool] = lambda: True,
        on_drop: Callable[[], None] = lambda: None,
    ) -> None:
        self.id = secrets.token_urlsafe()
        self.values: dict[str, Any] = {}
        self.attached = WeakSet[Closeable]()
        """Objects that others keep alive, and that are closed when the visit is dropped."""
        self._links = deque[Query]([{}], maxlen=3)  # The address bar can be a step behind.
        self._is_present, self._on_drop = is_present, on_drop
        self._runs, self._last_active, self._last_seen = 0, time.monotonic(), time.monotonic()
        self._size, self._measured_at = 0, -math.inf
        self._is_taken_over = False
        with _lock:
            _visits[self.id] = self

    @contextmanager
    def running(self) -> Iterator[None]:
        """Keep the visit from being dropped while its page is drawn."""
        with _lock:
            self._runs += 1
        try:
            yield
        finally:
            with _lock:
                self._runs, self._last_active = self._runs - 1, time.monotonic()

    def note_link(self, query: Query) -> Query:
        """Record the visit's current link, and return the cookie that finds the visit again."""
        if query in self._links:
            self._links.remove(query)
        self._links.append(query)
        return {"name": COOKIE, "value": self.id}

    def take_over(self, cookie: str, query: Query) -> None:
        """Copy the values of the visit that ``cookie`` names, if it was just at the same link, as on a reload."""
        with _lock:
            old = _visits.get(cookie)
            if old and query in old._links and not old._is_taken_over:
                # Its last run may not have ended, so it is only dropped at the next tidying.
                self.values, old._is_taken_over = dict(old.values), True

    def _drop(self) -> None:
        del _visits[self.id]
        _links_of_dropped[self.id], self.values = self._links[-1], {}
        for each in list(self.attached):
            each.close()
        self._on_drop()

    @property
    def size(self) -> int:
        """The bytes that it holds. While its visitor is clicking, this is measured only now and then."""
        if self._is_taken_over:
            return _OVERHEAD
        now, has_changed = time.monotonic(), self._measured_at <= self._last_active
        if has_changed and (now - self._measured_at > _MEASURE_SECONDS or not self._is_present()):
            self._size, self._measured_at = _OVERHEAD + size_of(self.values), now
        return self._size


def find(visit_id: str) -> Visit | None:
    """Return the visit with this id, unless it has been dropped."""
    return _visits.get(visit_id)


def link_of_dropped(visit_id: str) -> Query | None:
    """Return the last link of a visit that was dropped recently."""
    with _lock:
        return _links_of_dropped.pop(visit_id, None)


def tidy() -> int:
    """Drop visits whose browser has left, and then large idle ones. Return the bytes freed."""
    now = time.monotonic()
    everyone = sorted(_visits.copy().values(), key=lambda visit: visit._last_active)
    sizes = {visit: visit.size for visit in everyone}
    gone = [visit for visit in everyone if not visit._is_present()]
    present = [visit for visit in everyone if visit not in gone]
    for visit in present:
        visit._last_seen = now
    held, left, freed = sum(sizes.values()), sum(sizes[visit] for visit in gone), 0
    with _lock:
        for visit in (*gone, *present):
            if visit in gone:
                expired = visit._is_taken_over or now - visit._last_seen > LINGER_SECONDS
                due = expired or left - freed > budget() / 4 or held - freed > budget()
            else:  # Dropping a small visit would annoy its visitor and free little.
                is_idle = now - visit._last_active > IDLE_SECONDS
                due = is_idle and held - freed > budget() and sizes[visit] > 4 * _OVERHEAD
            if due and not visit._runs and visit.id in _visits:
                visit._drop()
                freed += sizes[visit]
    return freed


def keep_tidy(until: threading.Event) -> None:
    """Tidy every second, and now and then hand the freed memory back to the system."""
    freed = 0
    while not until.wait(1):
        with suppress(RuntimeError):  # A visit has changed while it was being measured.
            freed += tidy()
        if freed > budget() / 16:
            freed = 0
            gc.collect()
            with suppress(AttributeError, OSError, TypeError):  # Only glibc has and needs this.
                ctypes.CDLL(None).malloc_trim(0)
