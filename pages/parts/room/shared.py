"""What the Room page's sections share: buttons with their notices, drafts and addresses."""

from collections.abc import Sequence
from functools import partial
from typing import Any, TypeVar

import streamlit as st

from consent_core.assets import APP_FOLDER
from consent_core.model.message import tr
from consent_core.rooms.access import RoomAccess
from consent_core.rooms.notices import Action, Notice
from consent_core.rooms.reach import public_base
from pages.parts import draw, navigation
from pages.parts.state import bound, per_visit, session

T = TypeVar("T")


def access() -> RoomAccess:
    """This visitor's."""
    return per_visit("room_access", lambda: RoomAccess(partial(session().place, "room")))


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
    """A button, by its message's id, that acts once however often it is clicked."""
    settings.setdefault("key", f"{message}-{where}")
    st.button(tr(message), on_click=access().notices.once(where, action), **settings)


def notice(where: str) -> None:
    """The notice that belongs here, if any. Call this below the buttons, so that they stay put."""
    with st.container():
        if shown := access().notices.at(where):
            with st.container(key="notice", gap="small"):
                draw_notice(shown, where)
                with st.container(key="cc-hidden-notice"):
                    draw.component("notice")(data={"id": shown.id}, key="notice-in-view")


def draw_notice(shown: Notice, where: str) -> None:
    """Its words, and its buttons."""
    draw.alert(shown.text, kind=shown.kind)
    if shown.buttons:
        answers = st.container(horizontal=True)
        for k, (text, action) in enumerate(shown.buttons.items()):
            once = access().notices.once(where, action)
            answers.button(draw.label(text), f"answer-{shown.id}-{k}", on_click=once)


def one_page(items: Sequence[T], size: int, key: str) -> Sequence[T]:
    """The items of the chosen page. If there are several pages, a box chooses."""
    pages, chosen = -(-len(items) // size), per_visit("room-pages", dict[str, int])
    page = max(1, min(chosen.get(key, 1), pages))
    if pages > 1:
        turn = bound(f"{key}-of-{pages}", page, partial(chosen.__setitem__, key), "value")
        st.number_input(tr("host-page-of", pages=pages), 1, pages, width=140, **turn)
    return items[(page - 1) * size : page * size]


def own_base() -> str:
    """The app's address as this browser sees it."""
    url = str(st.context.url or "http://localhost")
    return url.partition("?")[0].rstrip("/").removesuffix("/room")


def outside_base() -> str | None:
    """The app's address for other devices, if they can reach it."""
    return public_base(own_base(), st.get_option("server.address"), st.get_option("server.port"))


def phones_base() -> str | None:
    """The same; if there is none, say so, and how to get one."""
    base = outside_base()
    if base is None and st.get_option("server.address") in ("0.0.0.0", "::"):
        draw.alert(tr("host-no-address"), kind="warning")
    elif base is None:
        draw.alert(tr("host-unreachable"), kind="warning")
        command = "python3 run.py" if (APP_FOLDER / "run.py").exists() else "consent"  # not shown
        st.code(f"{command} --host 0.0.0.0", language=None)
    return base
