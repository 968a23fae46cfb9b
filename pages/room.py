"""Let everyone here vote from their phones."""

import streamlit as st

from pages.parts.room import controls, notices, opening, screen
from pages.parts.room.room_access import room_access

here, hidden = room_access(), st.container(key="cc-hidden-keeper")
with notices.page():
    room = here.room()
    if room is None:
        opening.show()
    else:
        host, number = here.host(room), screen.chosen_round(room)
        screen.show(room, number, host)
        if host:
            controls.show(host, room, number)
with hidden:
    here.tell_browser()
