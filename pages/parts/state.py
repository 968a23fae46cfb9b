"""One visitor's state. It carries over from page to page, and no other visitor sees it."""

import secrets
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar, cast

import streamlit as st

from consent_core.workspace.session import Session

T = TypeVar("T")


def visit_values() -> dict[str, Any]:
    """All that lasts for the visit."""
    if "dropped" in st.session_state:  # A fragment has outlived its visit.
        st.rerun()
    return cast(dict[str, Any], st.session_state.setdefault("per-visit", {}))


def per_visit(key: str, make: Callable[[], T]) -> T:
    """Something that lasts for the visit, reloads included, made on first use."""
    if key not in st.session_state:
        st.session_state[key] = visit_values()[key] = make()
    return cast(T, st.session_state[key])


def session() -> Session:
    """This visitor's session."""
    return per_visit("session", Session)


def bound(key: str, value: T, change: Callable[[T], object], argument: str = "") -> dict[str, Any]:
    """Arguments that make a widget show ``value`` and report changes. The value lives elsewhere.

    Name the widget's ``argument`` for its default where it has one. Without it the value goes
    through the session, which sends it only once: a widget that has not appeared by the next run
    misses it, shows its default, and reports that as a change.
    """
    state, own = st.session_state, key
    arguments: dict[str, Any] = {"on_change": lambda: change(state[own])}
    if argument:
        # The value is the default, so one that has changed elsewhere needs a new widget.
        keys = state.setdefault("bound-keys", {})
        own = keys.get(key, key)
        if state.get(own, value) != value:
            own = keys[key] = f"{key}-{secrets.token_hex(4)}"
        return arguments | {"key": own, argument: value}
    # On another page the same key is a new widget, which must be told the value again. Telling it
    # on every run would wipe what is being typed.
    pages = per_visit("bound-on", dict[str, str])
    if key not in state or state[key] != value or pages.get(key) != session().page:
        state[key], pages[key] = value, session().page
    return arguments | {"key": key}


def remembered(key: str, default: object, argument: str = "") -> dict[str, Any]:
    """Arguments for a widget whose content outlasts a visit to another tab or page."""
    typed = per_visit("remembered", dict[str, object])
    return bound(key, typed.get(key, default), partial(typed.__setitem__, key), argument)


def bound_to(owner: object, name: str, key: str = "", argument: str = "") -> dict[str, Any]:
    """Arguments that tie a widget to an attribute."""
    return bound(key or name, getattr(owner, name), partial(setattr, owner, name), argument)
