"""The address bar: read once when a visit starts, and rewritten after every change."""

from urllib.parse import urlencode

import streamlit as st

from consent_core.formats.examples import FIRST
from consent_core.formats.link import MAX_LINK
from consent_core.workspace import link
from pages.parts import resume
from pages.parts.draw import component
from pages.parts.state import session

_ROOM_FOR_HOST = 200
_WITHOUT_BALLOTS = ("map", "learn", "room", "lab")
_OWN = (*link.KEYS, "notation", "presenting", "scene")


def presenting() -> bool:
    """Whether the switch is on, even before the session is set."""
    return (
        session().presenting
        if "session" in st.session_state
        else st.query_params.get("presenting") == "1"
    )


def restore(path: str) -> None:
    """Set the session from the link that opened this visit."""
    if "session" in st.session_state:
        return
    large, state, query = presenting(), session(), st.query_params.to_dict()
    state.presenting = large
    state.notation = query.get("notation") == "1"
    state.places[path] = {key: value for key, value in query.items() if key not in _OWN}
    if "scene" in query:
        state.place("map")["scene"] = query["scene"]
    link.restore(state, query)


def link_query(path: str) -> dict[str, str]:
    """The query that restores this view. What does not fit in a link stands as "large"."""
    state = session()
    query = link.write(state)
    if path in _WITHOUT_BALLOTS and query.get("example") == FIRST and "tried" not in query:
        query.pop("option", None)
        del query["example"]
    query |= {"notation": "1"} if state.notation else {}
    query |= {"presenting": "1"} if state.presenting else {}
    query |= {key: value for key, value in state.place("map").items() if key == "scene"}
    query |= state.places.get(path, {})
    spare = (
        ("tried", "ballots", "scene") if path == "map" else ("scene", "tried", "ballots", "config")
    )
    for key in spare:
        if key in query and len(urlencode(query)) > MAX_LINK - _ROOM_FOR_HOST:
            query[key] = link.TOO_LARGE
    return query


def publish(path: str) -> None:
    """Write the state into the address bar, so that a reload or a copied link keeps it."""
    query = link_query(path)
    # After a restart, a tab sends the query that Streamlit last knew of, and only if there is none,
    # the address bar's. The component keeps this from showing, so it must have been drawn before.
    if "address" in st.session_state and st.query_params.to_dict() not in ({}, query):
        st.query_params.clear()
    tried = [session().to_undo, session().to_redo] if path == "why" else None
    data = {"query": urlencode(query), "page": path, "tried": tried and repr(tried)}
    data["opened"] = str(session().opened)
    component("address", "components/clicks.js")(
        data=data | {"visit": resume.offer(query)}, key="address"
    )
