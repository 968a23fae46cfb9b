"""A reload goes on with the same visit: its history, its uploads and all that was typed.

A page that is being left names its visit in a cookie of a few seconds. Nothing is stored for this:
a visit can be found only while Streamlit still holds its session, which is two minutes after the
browser has left. Otherwise the link is all that a reload has.
"""

import secrets
from collections import deque
from dataclasses import dataclass, field
from typing import Any
from weakref import WeakValueDictionary

import streamlit as st

from pages.parts.state import visit_values

_COOKIE = "consent-resume"


@dataclass
class _Visit:
    token: str = field(default_factory=secrets.token_urlsafe)
    values: dict[str, Any] = field(default_factory=dict)
    queries: deque[dict[str, str]] = field(default_factory=lambda: deque(maxlen=3))
    """The latest links: the address bar can be a step behind."""


_visits: WeakValueDictionary[str, _Visit] = WeakValueDictionary()


def take_over() -> None:
    """In a new session, go on with the visit that has just left this very link."""
    if "visit" in st.session_state:
        return
    left = _visits.pop(str(st.context.cookies.get(_COOKIE, "")), None)
    if left and st.query_params.to_dict() in left.queries:
        st.session_state.update(left.values)
    st.session_state["visit"] = visit = _Visit()
    _visits[visit.token] = visit


def offer(query: dict[str, str]) -> dict[str, str]:
    """Note the visit as it stands. Returns the cookie that finds it again."""
    visit: _Visit = st.session_state["visit"]
    visit.values = visit_values()
    if query in visit.queries:
        visit.queries.remove(query)
    visit.queries.append(query)
    return {"name": _COOKIE, "value": visit.token}
