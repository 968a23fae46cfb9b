"""The address bar: read once when a visit starts, and rewritten after every change."""

from urllib.parse import urlencode

import streamlit as st

from consent_core.engine.model.message import msg
from pages.parts import language
from pages.parts.adapter import Callback, forget_stale_query, session, visit
from pages.parts.draw import component


def presenting() -> bool:
    """Say whether the Presenting switch is on, even before the session has been restored."""
    if "session" in visit().values:
        return session().presenting
    return st.query_params.get("presenting") == "1"


def restore(path: str) -> None:
    """Set the session from the link that opened this visit, or from that of a dropped visit."""
    values = visit().values
    if "session" not in values:
        was_dropped = "link-of-dropped" in values
        session().restore(path, values.pop("link-of-dropped", None) or st.query_params.to_dict())
        if was_dropped:
            session().trouble = session().trouble or msg("job-dropped")


def publish(path: str) -> None:
    """Write the state into the address bar, so that a reload or a copied link keeps it."""
    state, spoken = session(), language.for_browser()
    query = state.query(path) | ({"lang": spoken["link"]} if spoken["link"] else {})
    forget_stale_query(query)
    data = {
        "query": urlencode(query),
        "page": path,
        "language": spoken,
        "tried": repr([state.to_undo, state.to_redo]) if path == "why" else state.top or None,
        "opened": str(state.opened),
        "visit": visit().note_link(query),
    }
    component("address", "clicks")(data=data, key="address")
    if asked := state.for_browser(query):
        asked["visit"] = str(id(state))
        component("kept")(data=asked, key="kept", on_answer_change=Callback(_answered))


def _answered() -> None:
    name, content = st.session_state["kept"].get("answer") or ("", "")
    session().from_browser(str(name), content)
