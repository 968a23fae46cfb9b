"""The Room page, which lets everyone present vote from their phones."""

import secrets

import streamlit as st

from consent_core.rooms.model import Room
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.screens.visit import TOP, RoomVisit
from pages.parts import draw
from pages.parts.adapter import Callback, session
from pages.parts.room import controls, opening, projector
from pages.parts.room.shared import notice, room_visit, show_step


def show(here: RoomVisit, room: Room) -> None:
    host = here.host(room)
    actions = HostActions(here, host, room) if host else None
    if actions and here.must_save_link(room):
        controls.ask_to_save_link(actions)
        return
    steps, number = st.container(), projector.chosen_round(room)
    with st.container(key="cc-projector"):
        step = projector.show(room, number, actions)
    if actions:
        with steps:
            show_step(step)
        # While the verdicts are revealed one by one, the host's tabs would give them away.
        if not session().presenting and step != "reveal":
            controls.show(actions, number)
            projector.listener_switch(actions)


here, hidden, top = room_visit(), st.container(key="cc-hidden-keeper"), st.container()
visit = st.session_state.setdefault("keeper-visit", secrets.token_hex(8))
here.hear((st.session_state.get("keeper") or {}).get("stored"), visit)
with here.notices.drawing_page():
    if room := here.room():
        session().top = f"{room.code} {room.round} {room.state == 'revealed'}"
        show(here, room)
    else:
        session().top = "opening"
        opening.show()
with top:
    notice(TOP)
with hidden:
    draw.component("keeper")(data=here.to_keep(visit), key="keeper", on_stored_change=Callback())
