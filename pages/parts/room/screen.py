"""What the projector shows: the way in and the count, and then the results."""

from functools import partial

import streamlit as st

from consent_core import jobs
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, sentences, tr
from consent_core.rooms.documents import minutes, page_to_send_round
from consent_core.rooms.model import ListChange, NoRoom, Room, deletion_warning, moment_text
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.screens.projector import (
    RevealState,
    arrivals_html,
    cards_of,
    outcome_html,
    warnings,
    what_changed,
)
from consent_core.rooms.storage.store import store
from consent_core.rooms.tally import Round, by_source
from consent_core.rooms.voting.public_url import shared_device_url, vote_url
from consent_core.session.link import number_in
from pages.parts import acting, draw, navigation
from pages.parts.adapter import bound, session
from pages.parts.room import on_map, phones
from pages.parts.room.shared import access, button, notice, own_base, phones_base


def chosen_round(room: Room) -> int:
    """Return an earlier round if the link names one, and else the room's present one."""
    number, slot = number_in(access().place(), "round", 0, room.round) or room.round, st.container()
    if room.round > 1:
        turn = partial(access().turn_to, room)
        slot.segmented_control(
            tr("host-rounds"),
            range(1, room.round + 1),
            format_func=lambda number: tr("host-round", round=number),
            required=True,
            wrap=True,
            label_visibility="collapsed",
            **bound(f"round-{room.code}-{room.round}", number, turn, "default"),
        )
    return number


def is_decided(revealed: Round) -> bool:
    """Tell whether a round ends the meeting: an option has consent, or things stay as they are."""
    has_consent = any(consent for _, consent in revealed.outcome.verdicts)
    return has_consent or revealed.room.procedure.fallback == "leave"


def show(room: Room, number: int, actions: HostActions | None) -> str:
    """Show one of the room's rounds, and return the step of the meeting that this is."""
    key = "host-about-earlier" if number < room.round else "host-about"
    about = tr(key, round=number, rule=room.rule.title, now=room.round)
    with st.container():
        draw.alert(deletion_warning(room) or "", kind="warning")
    # Whoever has watched the vote goes through the options. Others start at the shortlist.
    name = f"{room.code}-{number}"
    if number in room.revealed and room.procedure.scene:
        on_map.show_result(
            room, number, about, session().memory.pop(("slide", name), None) is not None
        )
        _watch(room, count=False)
        return "decide"
    if number in room.revealed:
        revealed = store().round(room.code, room.ticket, number)
        step = "decide" if is_decided(revealed) else "amend"
        has_tabs = actions is not None and not session().presenting
        draw.heading(revealed.question, small=about)
        draw.alert(*revealed.turnout.warnings, kind="warning")
        if revealed.withheld:
            draw.markup(outcome_html(revealed), "room-outcome")
            _ending(revealed, has_tabs)
        elif _slides(
            revealed, name, has_cards=has_tabs and step == "amend" and number == room.round
        ):
            _ending(revealed, has_tabs)
        else:
            step = "reveal"
        _watch(room, count=False, notes=(number, store().shown_notes(room, number)))
        return step
    session().memory["slide", name] = 0
    draw.heading(room.question, small=about)
    left, right = st.columns([2, 3], gap="medium")
    base = phones_base(room)
    with left:
        phones.way_in(room, actions)
    with right:
        draw.say(tr("host-scan", address=base.partition("://")[2]) if base else tr("host-code"))
        draw.say(room.shown_code, kind="cc-large")
        lists_members = actions and access().place().get("view", "members") == "members"
        listed = store().counts(room) if lists_members and room.procedure.members else None
        _watch(room, count=True, listed=listed, base=base)
        if actions:
            _closing(actions)
            words, url = "host-vote-here", shared_device_url(own_base(), room, actions.host.secret)
        else:
            words, url = "host-own-ballot", vote_url(own_base(), room)
        st.link_button(tr(words), url, type="tertiary", icon=":material/open_in_new:")
        closes = room.closes and moment_text(room.closes, room.procedure.zone)
        dates = [tr("meeting-closes", moment=closes)] if closes and room.state == "open" else []
        draw.small(*dates, *room.agreement, room.procedure.who_sees)
    _list_change(room.list_change)
    return "vote"


def _list_change(change: ListChange | None) -> None:
    draw.alert(sentences(change.announcement if change else ()), kind="warning")


def _closing(actions: HostActions) -> None:
    where, is_open = actions.name("closing"), actions.room.state == "open"
    with st.container(horizontal=True):
        kind = "primary" if phones_base(actions.room) else "secondary"
        button("host-reveal", where, actions.ask_to_reveal, type=kind)
        turn = partial(actions.host.set_open, not is_open)
        button("host-close" if is_open else "host-reopen", where, turn)
    notice(where)


@st.fragment(run_every=2)
def _watch(
    room: Room,
    count: bool,
    listed: dict[str, int] | None = None,
    base: str | None = None,
    notes: tuple[int, str] | None = None,
) -> None:
    """Show the live count. Rerun the page when the room, the phones' ``base`` or what was drawn changes.

    ``listed`` are the ballots behind the list of members, and ``notes`` a round with its ticked notes.
    """
    try:
        now, counts = store().room(room.code), store().counts(room)
        is_reticked = notes is not None and store().shown_notes(room, notes[0]) != notes[1]
        turnout = store().turnout(room) if count and room.is_meeting else None
    except NoRoom:
        st.rerun()
    except ConsentError as error:
        draw.alert(error.message, kind="error")
        return
    if (
        now != room
        or is_reticked
        or listed not in (None, counts)
        or (count and base != phones_base(room))
    ):
        st.rerun()
    if count:
        draw.markup(arrivals_html(sum(counts.values())), "arrivals")
        if turnout and (room.procedure.members or room.procedure.quorum):
            draw.say(sentences(turnout.so_far))
        came = tr("host-came", sources=by_source(counts)) if counts else tr("host-nobody-yet")
        draw.small(came, tr("host-voting-is", state=room.state))


def _slides(revealed: Round, name: str, has_cards: bool) -> bool:
    """Show the reveal, and tell whether it has reached its last slide.

    With ``has_cards``, the host's own cards follow, so the last slide does not repeat them.
    """
    room, decision = revealed.room, revealed.decision
    changes, cards = None, []
    if revealed.number > 1:
        before = store().round(room.code, room.ticket, revealed.number - 1)
        changes = None if before.withheld else what_changed(before, revealed)
    if not decision.consented and not has_cards:
        cards = [card for card in cards_of(revealed) if card.is_close]
    shown = RevealState(name, decision, len(decision), changes, revealed.what_next, cards)
    shown = shown.load(session())
    acting.show(shown, "room-verdicts")
    if shown.slide < len(decision):
        return False
    draw.say(sentences(revealed.what_next) if decision.consented else "")
    draw.alert(*warnings(decision), kind="warning")
    return True


def _ending(revealed: Round, has_tabs: bool) -> None:
    """Show what stands under a result. A host finds the records among their tabs instead."""
    _list_change(revealed.list_change)
    draw.small(sentences(revealed.turnout.so_far) if revealed.room.is_meeting else "")
    if not has_tabs:
        records(revealed)


def records(revealed: Round) -> None:
    """Offer the minutes, the page to send round, and the ways to a closer look."""
    room = revealed.room
    with st.container(horizontal=True):
        draw.save(msg("minutes-save"), partial(minutes_of, room), "minutes.html")
        page = partial(jobs.run, page_to_send_round, revealed, session().settings)
        draw.save(msg("publish-button"), page, "index.html")
        for path in () if revealed.withheld else ("results", "why"):
            if st.button(tr(f"host-go-{path}")):
                session().open_room(room.code, room.ticket, revealed.number)
                navigation.go(path)
    draw.small("" if revealed.withheld else sentences(revealed.profile.source.notes))


def minutes_of(room: Room) -> str:
    """Write the minutes of all rounds that are revealed by now."""
    return jobs.run(minutes, store().revealed(room.code))
