"""Paper ballots: print them, type them in, and correct them."""

from functools import partial
from string import ascii_uppercase

import streamlit as st

from consent_core.engine.model.message import msg, tr
from consent_core.rooms.documents import paper_ballots
from consent_core.rooms.paper import Entry, ballots_in
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.voting.public_url import shared_device_url
from pages.parts import draw
from pages.parts.room.shared import button, draft, notice, one_page, own_base


def show(actions: HostActions) -> None:
    """Show the ways to vote without a network."""
    room, name, batch = actions.room, actions.name("paper"), actions.access.batch
    procedure = room.procedure
    with st.container(horizontal=True):
        st.link_button(tr("host-pass"), shared_device_url(own_base(), room, actions.host.secret))
        if not procedure.is_sealed:
            draw.save(msg("host-print"), partial(paper_ballots, room), "paper-ballots.html")
    if procedure.is_sealed:
        draw.say(tr("roll-sealed-no-paper"))
        return
    if procedure.members:
        draw.say(tr("roll-about-paper", weighted=procedure.shares > 0))
    letters = zip(ascii_uppercase, room.options, strict=False)
    draw.small(" · ".join(f"{letter}: {option}" for letter, option in letters))
    example = f"B > A | C\n{' '.join(['3 x', *room.groups[:1]])}: A | B = C"
    example = "4: B > A | C\n1: A | B = C" if procedure.shares else example
    st.text_area(tr("host-paper"), placeholder=example, **draft(name, key=f"paper-{batch}"))
    button("host-add", name, actions.adding(), key=f"add-{batch}")
    notice(name)
    if entries := actions.host.paper():
        draw.heading(tr("host-paper-so-far", count=ballots_in(entries)), level=2)
        for entry in one_page(entries[::-1], 10, actions.name("paper-page")):
            _row(actions, entry)
    notice(actions.name("removed"))


def _row(actions: HostActions, entry: Entry) -> None:
    """Show an entry, or while it is being corrected, a box with its line."""
    where, title = actions.draft_of(entry), tr("host-entry", number=str(entry.number))
    with st.container(horizontal=True, vertical_alignment="center", key=f"row-{where}"):
        if where in actions.access.drafts:
            st.text_input(title, label_visibility="collapsed", **draft(where))
            button("host-save", where, actions.correcting(entry), type="primary")
            button("host-cancel", where, partial(actions.stop_correcting, entry))
        else:
            draw.say(f"{title} · {entry.text}")
            button("host-correct", where, partial(actions.start_correcting, entry))
            remove = partial(actions.remove, entry)
            button("host-remove", actions.name("removed"), remove, key=f"remove-{where}")
    notice(where)
