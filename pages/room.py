"""Let everyone here vote from their phones."""

import secrets

import streamlit as st

from consent_core.rooms.hosting import Hosting
from consent_core.rooms.notices import TOP
from pages.parts import draw
from pages.parts.room import controls, opening, screen
from pages.parts.room.shared import access, notice
from pages.parts.state import session

here, hidden, top = access(), st.container(key="cc-hidden-keeper"), st.container()
visit = st.session_state.setdefault("keeper-visit", secrets.token_hex(8))
here.hear((st.session_state.get("keeper") or {}).get("stored"), visit)
here.notices.begin_page()
session().top = "opening"
if room := here.room():
    session().top = f"{room.code} {room.round} {room.state == 'revealed'}"
    host, number = here.host(room), screen.chosen_round(room)
    hosting = Hosting(here, host, room) if host else None
    with st.container(key="cc-projector"):
        screen.show(room, number, hosting)
    if hosting and not session().presenting:
        controls.show(hosting, number)
else:
    opening.show()
here.notices.end_page()
with top:
    notice(TOP)
with hidden:
    draw.component("keeper")(data=here.to_keep(visit), key="keeper", on_stored_change=lambda: None)
