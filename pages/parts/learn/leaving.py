"""Following a link in Learn, to another page or to another part of Learn, and coming back."""

from collections.abc import Mapping
from urllib.parse import parse_qsl, urlencode

import streamlit as st

from pages.parts import draw, navigation
from pages.parts.adapter import Callback, per_visit, session


def leave_for(path: str, link: Mapping[str, str], afresh: bool = False) -> None:
    """Open a page as its link says. An action asks for this, and the run that follows does it.

    With ``afresh``, the page forgets where it was.
    """
    state = session()
    if path == "learn":
        per_visit("origins", list[str]).append(urlencode(state.query(path)))
    else:
        per_visit("leaving", list[str]).append(path)
    if afresh:
        state.place(path).clear()
    state.place(path).update(link)
    state.opened += 1


def follow() -> None:
    """Go where an action has asked to, or where the browser's Back or Forward leads."""
    if asked := per_visit("leaving", list[str]):
        navigation.go(asked.pop())
    origins = per_visit("origins", list[str])
    data = {"jumps": len(origins), "origin": origins[-1] if origins else ""}
    with st.container(key="cc-hidden-back"):
        draw.component("back")(data=data, key="back", on_query_change=Callback(_moved))


def _moved() -> None:
    if query := st.session_state["back"].get("query"):
        session().move_to("learn", dict(parse_qsl(str(query))))
        session().opened += 1
