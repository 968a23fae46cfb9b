"""A reload goes on with the same visit: its history, its uploads and all that was typed.

A page that is being left names its visit in a cookie of a few seconds. Nothing is stored for this:
a visit can be found only while the app still holds its session, which is two minutes after the
browser has left. Otherwise the link is all that a reload has.
"""

import secrets
from collections import deque
from typing import Any
from weakref import WeakValueDictionary

COOKIE = "consent-resume"
_visits: WeakValueDictionary[str, "Visit"] = WeakValueDictionary()


class Visit:
    """What a reload needs. It can be found by its token for as long as somebody holds it."""

    def __init__(self) -> None:
        self._token, self._values = secrets.token_urlsafe(), dict[str, Any]()
        self._queries = deque[dict[str, str]](maxlen=3)  # The address bar can be a step behind.
        _visits[self._token] = self

    def offer(self, values: dict[str, Any], query: dict[str, str]) -> dict[str, str]:
        """Note the visit as it stands. Returns the cookie that finds it again."""
        self._values = values
        if query in self._queries:
            self._queries.remove(query)
        self._queries.append(query)
        return {"name": COOKIE, "value": self._token}

    @staticmethod
    def left(token: str, query: dict[str, str]) -> dict[str, Any]:
        """The values of the visit that has just left this very link, if there is one."""
        visit = _visits.pop(token, None)
        return visit._values if visit and query in visit._queries else {}
