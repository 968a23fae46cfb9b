"""Saving the host link, which is the only way into a room from another browser."""

from functools import partial

import streamlit as st

from consent_core.engine.model.message import msg, tr
from consent_core.rooms.model import day_text
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.voting.public_url import host_url
from pages.parts import draw
from pages.parts.adapter import per_visit
from pages.parts.room.shared import button, outside_base, own_base


def show(actions: HostActions) -> None:
    """Show the tab among the host's controls."""
    draw.say(tr("host-about-link"))
    _save_button(actions)
    draw.small(tr("host-projector"))


def show_step(actions: HostActions) -> None:
    """Stands in place of a long-lived room until its host has saved the link."""
    room = actions.room
    day = day_text(room.expires, room.procedure.zone)
    draw.heading(tr("host-save-first"), tr("host-why-save", question=room.question, date=day))
    with st.container(horizontal=True):
        _save_button(actions)
        done = partial(actions.access.saved.add, room.code)
        is_waiting = room.code not in _downloaded()
        button("host-link-saved", room.code, done, type="primary", disabled=is_waiting)


def _downloaded() -> set[str]:
    return per_visit("host-links-downloaded", set[str])


def _save_button(actions: HostActions) -> None:
    room = actions.room

    def content() -> str:
        _downloaded().add(room.code)
        return host_url(outside_base() or own_base(), actions.access.links[room.code]) + "\n"

    draw.save(msg("host-save-link"), content, f"host-link-{room.shown_code}.txt", marked=False)
