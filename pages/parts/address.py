"""The address bar: read once when a visit starts, and rewritten after every change."""

from typing import cast
from urllib.parse import urlencode

import streamlit as st
from streamlit import runtime
from streamlit.runtime.scriptrunner import get_script_run_ctx

from consent_core.model.message import msg
from consent_core.workspace.visits import COOKIE, Visit
from pages.parts import language
from pages.parts.draw import component
from pages.parts.state import session


def resume() -> Visit:
    """This visit. After a reload it goes on with the one before, and if dropped, from its link."""
    state = st.session_state
    if "visit" not in state:
        if (link := state.pop("dropped", None)) is not None:
            state["link-of-dropped"] = link
        left = Visit.left(str(st.context.cookies.get(COOKIE, "")), st.query_params.to_dict())
        state.update(left | {"per-visit": left, "visit": _new_visit()})
    return cast(Visit, state["visit"])


def _new_visit() -> Visit:
    context = get_script_run_ctx()
    assert context is not None
    # Streamlit has no public way to free a session's state from outside its own runs.
    name, uploads, state = (
        context.session_id,
        context.uploaded_file_mgr,
        context.session_state._state,
    )

    def is_present() -> bool:
        return not runtime.exists() or runtime.get_instance().is_active_session(name)

    def release(link: dict[str, str]) -> None:
        uploads.remove_session_files(name)
        type(state).__init__(state)
        state["dropped"] = link

    return Visit(is_present, release)


def presenting() -> bool:
    """Whether the switch is on, even before the session is set."""
    if "session" in st.session_state:
        return session().presenting
    return st.query_params.get("presenting") == "1"


def restore(path: str) -> None:
    """Set the session from the link that opened this visit."""
    if "session" not in st.session_state:
        dropped = st.session_state.pop("link-of-dropped", None)
        session().restore(path, dropped or st.query_params.to_dict())
        if dropped is not None:
            session().trouble = session().trouble or msg("job-dropped")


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
        "visit": st.session_state["visit"].offer(query),
    }
    component("address", "clicks")(data=data, key="address")
    if asked := state.for_browser(query):
        asked["visit"] = str(id(state))
        component("kept")(data=asked, key="kept", on_answer_change=_answered)


def _answered() -> None:
    name, content = st.session_state["kept"].get("answer") or ("", "")
    session().from_browser(str(name), content)
