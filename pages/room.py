"""Let everyone here vote from their phones."""

import secrets

import streamlit as st

from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.screens.visit import TOP
from pages.parts import draw
from pages.parts.adapter import Callback, session
from pages.parts.room import controls, host_link, opening, phones, screen
from pages.parts.room.shared import access, notice, show_step

here, hidden, top = access(), st.container(key="cc-hidden-keeper"), st.container()
visit = st.session_state.setdefault("keeper-visit", secrets.token_hex(8))
here.hear((st.session_state.get("keeper") or {}).get("stored"), visit)
here.notices.begin_page()
session().top = "opening"
if room := here.room():
    session().top = f"{room.code} {room.round} {room.state == 'revealed'}"
    host = here.host(room)
    actions = HostActions(here, host, room) if host else None
    if actions and here.must_save_link(room):
        host_link.show_step(actions)
    else:
        steps, number = st.container(), screen.chosen_round(room)
        with st.container(key="cc-projector"):
            step = screen.show(room, number, actions)
        if actions:
            with steps:
                show_step(step)
        # While the verdicts are revealed one by one, the host's tabs would give them away.
        if actions and not session().presenting and step != "reveal":
            controls.show(actions, number)
            phones.switch(actions)
else:
    opening.show()
here.notices.end_page()
with top:
    notice(TOP)
with hidden:
    draw.component("keeper")(data=here.to_keep(visit), key="keeper", on_stored_change=Callback())
