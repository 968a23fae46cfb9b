"""What the Room page's sections share: buttons with their notices, drafts and addresses."""

from collections.abc import Sequence
from functools import partial
from typing import Any, TypeVar

import streamlit as st

from consent_core.engine.model.message import tr
from consent_core.rooms.model import Room
from consent_core.rooms.screens.visit import Action, Notice, RoomVisit
from consent_core.rooms.voting import listener
from consent_core.rooms.voting.public_url import public_base
from consent_core.ui.templates import fill
from pages.parts import draw, navigation
from pages.parts.adapter import Callback, bound, per_visit, session

T = TypeVar("T")


def access() -> RoomVisit:
    """Return this visitor's state on the Room page."""
    return per_visit("room_access", lambda: RoomVisit(partial(session().place, "room")))


def vote_again() -> None:
    """Go to the room that the ballots came from, or else to a new one with their options."""
    if room := session().room:
        access().visit(room.code, room.ticket)
    else:
        access().propose(session().ballots.options)
    navigation.go("room")


def draft(name: str, default: str | bool = "", key: str = "") -> dict[str, Any]:
    """Arguments for a widget whose content outlasts other tabs, a reload and a restart."""
    value = access().draft(name, default)
    return bound(key or name, value, partial(access().type_in, name), "value")


def button(message: str, where: str, action: Action, **settings: Any) -> None:
    """Show a button, by its message's id, that acts once however often it is clicked."""
    settings.setdefault("key", f"{message}-{where}")
    st.button(tr(message), on_click=Callback(access().notices.once(where, action)), **settings)


def notice(where: str) -> None:
    """Show the notice that belongs here, if any. Call this below the buttons, so that they stay put."""
    with st.container():
        if shown := access().notices.at(where):
            with st.container(key="notice", gap="small"):
                draw_notice(shown, where)
                with st.container(key="cc-hidden-notice"):
                    draw.component("notice")(data={"id": shown.id}, key="notice-in-view")


def draw_notice(shown: Notice, where: str) -> None:
    """Draw a notice with its buttons."""
    draw.alert(shown.text, kind=shown.kind)
    if shown.buttons:
        answers = st.container(horizontal=True)
        for k, (text, action) in enumerate(shown.buttons.items()):
            once = access().notices.once(where, action)
            kind: Any = "primary" if shown.recommends_first and not k else "secondary"
            key = f"answer-{shown.id}-{k}"
            answers.button(draw.label(text), key, on_click=Callback(once), type=kind)


def one_page(items: Sequence[T], size: int, key: str) -> Sequence[T]:
    """Return the items of the chosen page. If there are several pages, a box chooses."""
    pages, chosen = -(-len(items) // size), per_visit("room-pages", dict[str, int])
    page = max(1, min(chosen.get(key, 1), pages))
    if pages > 1:
        turn = bound(f"{key}-of-{pages}", page, partial(chosen.__setitem__, key), "value")
        st.number_input(tr("host-page-of", pages=pages), 1, pages, width=140, **turn)
    return items[(page - 1) * size : page * size]


def own_base() -> str:
    """Return the app's address as this browser sees it."""
    url = str(st.context.url or "http://localhost")
    return url.partition("?")[0].rstrip("/").removesuffix("/room")


def outside_base() -> str | None:
    """Return the app's address for other devices, if they can reach it."""
    return public_base(own_base(), st.get_option("server.address"), st.get_option("server.port"))


def phones_base(room: Room) -> str | None:
    """Return the address at which phones reach a room: that of its listener, or else the app's."""
    return listener.url_of(room.code) or outside_base()


def show_step(step: str) -> None:
    """Show the host which step of the meeting this is."""
    if not session().presenting:
        st.html(fill("steps.html", current=step))
