"""The host's cards after a reveal: read the objectors' notes, reword options, and ask again."""

from functools import partial

import streamlit as st

from consent_core.engine.model.message import tr
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.screens.projector import Card, cards_of
from consent_core.rooms.tally import Round
from pages.parts import draw, widgets
from pages.parts.adapter import bound, remembered
from pages.parts.room import meeting
from pages.parts.room.shared import button, draft, notice, one_page

_NOTES_A_PAGE = 10


def show(actions: HostActions, revealed: Round) -> None:
    """Show a card for each option that came close, and fold the others away.

    The host's screen may be the projected one, so notes that are not ticked appear only on request.
    """
    where, is_latest = _where(revealed), revealed.number == actions.room.round
    with st.container():
        private = bool(revealed.notes) and st.toggle(
            tr("amend-read-notes", count=len(revealed.notes)),
            **remembered(actions.name(where), False),
        )
        if private:
            draw.small(tr("host-who-reads-notes"))
        elif not revealed.notes and not revealed.withheld:
            draw.small(tr("host-no-notes"))
    cards = cards_of(revealed, private)
    _in_pairs(actions, revealed, [card for card in cards if card.is_close], private)
    if others := [card for card in cards if not card.is_close]:
        title = tr("amend-others" if is_latest else "amend-others-earlier", count=len(others))
        with st.expander(title):
            _in_pairs(actions, revealed, others, private)
    with st.container():
        if private and revealed.ticked:
            button(
                "host-untick", where, partial(actions.host.in_round(revealed.number).show_notes, [])
            )
    notice(where)
    if is_latest:
        _next_round(actions)


def _where(revealed: Round) -> str:
    return f"notes-{revealed.room.code}-{revealed.number}"


def _in_pairs(actions: HostActions, revealed: Round, cards: list[Card], private: bool) -> None:
    for start in range(0, len(cards), 2):
        for column, card in zip(st.columns(2), cards[start : start + 2], strict=False):
            with column, st.container(border=True, gap="xsmall", key=f"card-{card.column}"):
                st.html(card.html(with_notes=not private))
                with st.container(gap=None):
                    if private:
                        _notes(actions, revealed, card)
                if revealed.number == actions.room.round:
                    st.text_input(
                        draw.label(tr("host-amend", option=card.name)),
                        placeholder=tr("host-taken-off", option=card.name),
                        **draft(actions.name(f"amend-{card.column}"), card.name),
                    )


def _notes(actions: HostActions, revealed: Round, card: Card) -> None:
    """Show a card's notes, each with the box that lets everyone see it."""
    host, where = actions.host.in_round(revealed.number), _where(revealed)

    def tick(places: tuple[int, ...], shown: bool) -> None:
        actions.access.notices.attempt(where, partial(host.tick, places, shown))

    for note in one_page(card.notes, _NOTES_A_PAGE, f"page-{where}-{card.column}"):
        box = bound(
            f"{where}-{note.places[0]}", note.is_ticked, partial(tick, note.places), "value"
        )
        words = tr("amend-note", text=note.text, count=len(note.places))
        st.checkbox(draw.label(words), wrap=True, **box)


def _next_round(actions: HostActions) -> None:
    room = actions.room
    with st.expander(tr("amend-more")):
        st.text_input(tr("host-question"), **draft(actions.name("question"), room.question))
        st.text_area(tr("host-new-options"), **draft(actions.name("new")))
    if room.is_meeting or room.details:
        listed = actions.next_options()
        meeting.descriptions(actions.form, listed, listed)
        with widgets.row(width=520):
            meeting.closing(actions.form, room.procedure.zone)
    draw.small(tr("host-how-to-amend"))
    where = actions.name("next")
    is_warned = bool((shown := actions.access.notices.at(where)) and shown.buttons)
    button("host-ask-again", where, actions.ask_again, type="secondary" if is_warned else "primary")
    notice(where)
