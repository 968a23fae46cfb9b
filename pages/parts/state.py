"""One visitor's state. It carries over from page to page, and no other visitor sees it."""

import secrets
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar, cast

import streamlit as st

from consent_core.model.profile import Profile
from consent_core.workspace.workspace import Workspace

T = TypeVar("T")


class Session(Workspace):
    """The workspace, with the switches and the places of the pages."""

    def __init__(self, ballots: Profile | None = None, example: str = "", **settings: Any) -> None:
        super().__init__(ballots, example)
        self.notation = self.presenting = False
        self.places: dict[str, dict[str, str]] = {}
        """For each page, what else its link holds, such as a lesson's step."""
        self.page = ""
        self.on_show = False
        """Whether the page that is being drawn is about the ballots."""
        self.opened = 0
        """How often a link has opened a section, which then scrolls into view."""
        self.afterwards: list[Callable[[], None]] = []
        """Work that waits until the page has been drawn."""
        vars(self).update(settings)

    def place(self, path: str) -> dict[str, str]:
        """What else a page's link holds. The page may change it."""
        return self.places.setdefault(path, {})


def number_in(
    place: dict[str, str], key: str, low: int, high: int, default: int | None = None
) -> int:
    """A number from a link; the default, or else ``low``, if it is missing or out of range."""
    text = place.get(key, "")[:12]
    if text.isdecimal() and low <= int(text) <= high:
        return int(text)
    return low if default is None else default


def per_visit(key: str, make: Callable[[], T]) -> T:
    """Something that lasts for the visit, reloads included, made on first use."""
    st.session_state.setdefault("per-visit", set()).add(key)
    if key not in st.session_state:
        st.session_state[key] = make()
    return cast(T, st.session_state[key])


def visit_values() -> dict[str, Any]:
    """All that :func:`per_visit` holds."""
    keys = {"per-visit", *st.session_state.get("per-visit", ())}
    return {key: st.session_state[key] for key in keys if key in st.session_state}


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
