"""Open a room."""

from contextlib import suppress

import streamlit as st

from consent_core.errors import ConsentError
from consent_core.rooms.guard import new_rooms
from consent_core.rooms.room import DAYS, SMALLEST_GROUP, STATUS_QUO
from consent_core.rooms.store import store
from pages.parts import draw, pickers
from pages.parts.room.seat import phones_base, seat
from pages.parts.state import desk, remembered


def _open() -> None:
    state, typed, address = desk(), st.session_state, str(st.context.ip_address or "")
    if new_rooms.spent(address):
        raise ConsentError("Many rooms were opened from this network. Try again in a minute.")
    options = typed["room-options"].splitlines()
    if typed["room-status-quo"] and STATUS_QUO.casefold() not in typed["room-options"].casefold():
        options.append(STATUS_QUO)
    code, secret = store().create(
        typed["room-question"],
        options,
        state.rule,
        state.value(),
        typed["room-groups"].splitlines(),
    )
    new_rooms.charge(address, code)
    seat().take(code, secret)


def show() -> None:
    """The question, the options and the rule."""
    draw.heading(
        "Let everyone here vote from their phones",
        small=f"No accounts and no names. A room is deleted after {DAYS} days.",
    )
    with suppress(ConsentError):
        if (code := seat().latest.partition(".")[0]) and (room := store().room(code)):
            st.button(
                draw.label(f"Back to your room: {room.question}"),
                on_click=seat().follow,
                args=(seat().latest,),
            )
    st.text_input(
        "The question",
        placeholder="What should we do with the town square?",
        **remembered("room-question", ""),
    )
    left, right = st.columns([3, 2])
    left.text_area("The options, one a line", height=130, **remembered("room-options", ""))
    right.text_area(
        f"Groups to pick from, if any. Those under {SMALLEST_GROUP} stay unnamed.",
        height=130,
        **remembered("room-groups", ""),
    )
    st.checkbox(f"Also offer “{STATUS_QUO}”", **remembered("room-status-quo", True))
    pickers.rule_picker()
    draw.small(f"{desk().rule.summary} The rule is fixed once the room opens.")
    st.button("Open the room", type="primary", on_click=seat().attempt, args=(_open,))
    phones_base()
