"""The address bar: read once when a visit starts, and rewritten after every change."""

from urllib.parse import urlencode

import streamlit as st

from consent_core.workspace.visits import COOKIE, Visit
from pages.parts import language
from pages.parts.draw import component
from pages.parts.state import session, visit_values


def resume() -> None:
    """After a reload, go on with the same visit."""
    if "visit" not in st.session_state:
        left = Visit.left(str(st.context.cookies.get(COOKIE, "")), st.query_params.to_dict())
        st.session_state.update(left | {"visit": Visit()})


def presenting() -> bool:
    """Whether the switch is on, even before the session is set."""
    if "session" in st.session_state:
        return session().presenting
    return st.query_params.get("presenting") == "1"


def restore(path: str) -> None:
    """Set the session from the link that opened this visit."""
    if "session" not in st.session_state:
        session().restore(path, st.query_params.to_dict())


def publish(path: str) -> None:
    """Write the state into the address bar, so that a reload or a copied link keeps it."""
    state, spoken = session(), language.for_browser()
    query = state.query(path) | ({"lang": spoken["link"]} if spoken["link"] else {})
    # After a restart, a tab sends the query that Streamlit last knew of, and only if there is none,
    # the address bar's. The component keeps this from showing, so it must have been drawn before.
    if "address" in st.session_state and st.query_params.to_dict() not in ({}, query):
        st.query_params.clear()
    data = {
        "query": urlencode(query),
        "page": path,
        "language": spoken,
        "tried": repr([state.to_undo, state.to_redo]) if path == "why" else state.top or None,
        "opened": str(state.opened),
        "visit": st.session_state["visit"].offer(visit_values(), query),
    }
    component("address", "clicks")(data=data, key="address")
    if asked := state.for_browser(query):
        asked["visit"] = str(id(state))
        component("kept")(data=asked, key="kept", on_answer_change=_answered)


def _answered() -> None:
    name, content = st.session_state["kept"].get("answer") or ("", "")
    session().from_browser(str(name), content)
