"""Open a room, or go back to one."""

from functools import partial

import streamlit as st

from consent_core.model.errors import ConsentError
from consent_core.rooms.guard import new_rooms
from consent_core.rooms.room import DAYS, SMALLEST_GROUP, STATUS_QUO, WHO_SEES, with_status_quo
from consent_core.rooms.store import store
from pages.parts import draw, pickers
from pages.parts.room import notices
from pages.parts.room.links import phones_base
from pages.parts.room.room_access import room_access
from pages.parts.state import session


def _open() -> None:
    state, here, address = session(), room_access(), str(st.context.ip_address or "")
    if new_rooms.spent(address):
        raise ConsentError("Many rooms were opened from this network. Try again in a minute.")
    options = here.typed("room-options").splitlines()
    code, secret = store().create(
        here.typed("room-question"),
        with_status_quo(options) if here.drafts.get("room-status-quo", True) else options,
        state.rule,
        here.typed("room-groups").splitlines(),
    )
    new_rooms.charge(address, code)
    here.follow(f"{code}.{secret}")
    for name in ("room-question", "room-options", "room-groups"):
        here.drafts.pop(name, None)


def show() -> None:
    """The question, the options and the rule."""
    here = room_access()
    draw.heading(
        "Let everyone here vote from their phones",
        small=f"No accounts and no names. {WHO_SEES} A room is deleted after {DAYS} days.",
    )
    with st.container(horizontal=True, key="your-rooms"):
        for room in here.hosted():
            notices.button(
                draw.label(f"Back to your room: {room.question} ({room.shown_code})"),
                notices.TOP,
                partial(here.follow, here.links[room.code]),
                key=f"back-{room.code}",
            )
    st.text_input(
        "The question",
        placeholder="What should we do with the town square?",
        **here.draft("room-question"),
    )
    left, right = st.columns([3, 2])
    left.text_area("The options, one a line", height=130, **here.draft("room-options"))
    right.text_area(
        f"Groups to pick from, if any. Those under {SMALLEST_GROUP} stay unnamed.",
        height=130,
        **here.draft("room-groups"),
    )
    st.checkbox(f"Also offer “{STATUS_QUO}”", **here.draft("room-status-quo", True))
    pickers.rule_picker()
    draw.small(f"{session().rule.summary} The rule is fixed once the room opens.")
    notices.button("Open the room", "opening", _open, type="primary", key="open-room")
    notices.show("opening")
    phones_base()
