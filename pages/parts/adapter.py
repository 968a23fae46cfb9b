"""Connect Streamlit to a visitor's state. Every workaround for Streamlit is here, with its reason.

The state lives in our own store of visits, because Streamlit cannot bound the memory of its
sessions. ``st.session_state`` holds only the visit's id and the widgets' own values.
"""

import hashlib
import secrets
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, TypeVar, cast

import streamlit as st
from streamlit import net_util, runtime
from streamlit.runtime.scriptrunner import get_script_run_ctx

from consent_core.rooms.storage.store import ballots_of
from consent_core.session import visits
from consent_core.session.session import Session
from consent_core.session.visits import Query, Visit

T = TypeVar("T")


def stop_address_lookups() -> None:
    """Keep Streamlit from asking a web service for this machine's public address.

    It does that whenever a WebSocket comes from a foreign origin, which it then refuses anyway.
    """
    vars(net_util)["get_external_ip"] = lambda: None


def is_in_a_run() -> bool:
    """Say whether this thread runs a page, a fragment or a callback. There is no public call for it."""
    return get_script_run_ctx(suppress_warning=True) is not None


def begin_visit() -> Visit:
    """Return this tab's visit, starting one on the first run and after the last one was dropped."""
    old_id = st.session_state.get("visit", "")
    if known := visits.find(old_id):
        return known
    context = get_script_run_ctx()
    assert context is not None
    name = context.session_id
    # Streamlit has no event for a browser that leaves, and keeps its uploads for minutes after.
    new = Visit(
        is_present=lambda: not runtime.exists() or runtime.get_instance().is_active_session(name),
        on_drop=partial(context.uploaded_file_mgr.remove_session_files, name),
    )
    if old_id:
        st.session_state.clear()
        new.values["link-of-dropped"] = visits.link_of_dropped(old_id)
    else:
        new.take_over(str(st.context.cookies.get(visits.COOKIE, "")), st.query_params.to_dict())
    st.session_state["visit"] = new.id
    return new


def visit() -> Visit:
    """Return this tab's visit. A fragment that has outlived its visit reruns the whole page."""
    return visits.find(st.session_state.get("visit", "")) or st.rerun()


def per_visit(key: str, make: Callable[[], T]) -> T:
    """Return a value that lasts for the visit, reloads included. It is made on first use."""
    values = visit().values
    if key not in values:
        values[key] = make()
    return cast(T, values[key])


def session() -> Session:
    """Return this visitor's session."""
    return per_visit("session", partial(Session, look_up=ballots_of))


class Callback:
    """A widget's callback that can be released. Wrap every callback in this.

    Streamlit keeps a callback until long after its visitor has left, and with it all the ballots
    that it refers to. This one lets go of them when the visit is dropped.
    """

    def __init__(self, function: Callable[..., object] = lambda: None, *arguments: object) -> None:
        self._call: Callable[[], object] | None = partial(function, *arguments)
        visit().attached.add(self)

    def __call__(self) -> None:
        if self._call:
            self._call()

    def close(self) -> None:
        self._call = None


def listening(key: str, event: str, take: Callable[[Any], object]) -> dict[str, Any]:
    """Return the arguments that make a component pass the values of one of its events to ``take``.

    If an event arrives just after a change of page, Streamlit has forgotten its value but still
    calls the callback. Such an event is ignored.
    """

    def heard() -> None:
        if value := st.session_state.get(key, {}).get(event):
            take(value)

    return {"key": key, f"on_{event}_change": Callback(heard)}


def uploader(
    label: str, key: str, take: Callable[[dict[str, bytes]], object], many: bool = False
) -> None:
    """Show a box for files, and pass their contents by name to ``take`` whenever they change.

    The widget keeps its own copy of each file, which is closed when the visit is dropped.
    """

    def changed() -> None:
        chosen = st.session_state[key]
        files = chosen if many else [chosen] if chosen else []
        visit().attached.update(files)
        take({file.name: file.getvalue() for file in files})

    st.file_uploader(label, accept_multiple_files=many, key=key, on_change=Callback(changed))


def bound(key: str, value: T, change: Callable[[T], object], argument: str = "") -> dict[str, Any]:
    """Return the arguments that make a widget show ``value`` and report its changes.

    Where the widget has an argument for its default, name it in ``argument``. Otherwise the value
    goes through the session state, which sends it only once. A widget that has not appeared by the
    next run then misses it, shows its default, and reports that as a change.
    """
    state, own = st.session_state, key
    arguments: dict[str, Any] = {"on_change": Callback(lambda: change(state[own]))}
    if argument:
        # The value is passed as the widget's default, so a change from elsewhere needs a new widget.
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


def bound_to(owner: object, name: str, key: str = "", argument: str = "") -> dict[str, Any]:
    """Return the arguments that tie a widget to an attribute."""
    return bound(key or name, getattr(owner, name), partial(setattr, owner, name), argument)


def remembered(key: str, default: object, argument: str = "") -> dict[str, Any]:
    """Return the arguments for a widget that keeps its content while hidden, when Streamlit would forget it."""
    typed = per_visit("remembered", dict[str, object])
    return bound(key, typed.get(key, default), partial(typed.__setitem__, key), argument)


def bound_choice(
    captions: dict[T, str], value: T | None, change: Callable[[T], object], key: str
) -> dict[str, Any]:
    """Return the arguments for a select box or radio buttons whose captions may change.

    The browser sends back a caption, not a value, so each set of captions is a widget of its own.
    """

    def chosen(option: T | None) -> None:
        if option is not None and option in captions:
            change(option)

    version = hashlib.sha256(repr(captions).encode()).hexdigest()[:8]
    shown = value if value in captions else None
    return bound(f"{key}-{version}", shown, chosen, "index") | {
        "index": None if shown is None else list(captions).index(shown),
        "options": list(captions),
        "format_func": captions.__getitem__,
    }


def tabs(key: str, labels: Mapping[str, str], open_slug: str) -> Any:
    """Show tabs with ``open_slug`` open. Changed labels make a new widget, so the open tab is set again."""
    shown, now = per_visit("tabs", dict[str, object]), (labels, session().opened)
    if (key not in st.session_state or shown.get(key, now) != now) and open_slug in labels:
        st.session_state[key] = labels[open_slug]
    shown[key] = now
    return st.tabs(list(labels.values()), key=key, on_change="rerun")


def forget_stale_query(query: Query) -> None:
    """Clear the query that Streamlit last knew of, once the address bar has moved on from it.

    After a restart, a tab sends that query if there is one, and only otherwise the address bar's.
    Our address component hides the clearing from the browser, so it must have been drawn before.
    """
    if "address" in st.session_state and st.query_params.to_dict() not in ({}, query):
        st.query_params.clear()
