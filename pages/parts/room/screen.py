"""What the projector shows: the way in and the count, and then the results."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core import workers
from consent_core.answers import overview
from consent_core.answers.reveal import arrivals_html, reveal_screen
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg, sentences, tr
from consent_core.report.minutes import minutes
from consent_core.report.published import published_decision
from consent_core.rooms.dates import deletion_warning, moment_text
from consent_core.rooms.hosting import Hosting
from consent_core.rooms.reach import qr_html, shared_device_url, vote_url
from consent_core.rooms.results import outcome_html, warnings, what_changed
from consent_core.rooms.room import MAX_OPTIONS, NoRoom, Room
from consent_core.rooms.store import store
from consent_core.rooms.tally import Round, by_source
from consent_core.workspace.link import number_in
from pages.parts import acting, draw, navigation
from pages.parts.room.shared import access, button, notice, own_base, phones_base
from pages.parts.state import bound, per_visit, session


def chosen_round(room: Room) -> int:
    """An earlier round if the link names one, and else the room's present one."""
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


def show(room: Room, number: int, hosting: Hosting | None) -> None:
    """One of the room's rounds in its present state."""
    key = "host-about-earlier" if number < room.round else "host-about"
    about = tr(key, round=number, rule=room.rule.title, now=room.round)
    with st.container():
        draw.alert(deletion_warning(room) or "", kind="warning")
    # Whoever has watched the vote goes through the options. Others start at the shortlist.
    slides, name = per_visit("slides", dict[str, str]), f"{room.code}-{number}"
    if number in room.revealed:
        revealed = store().round(room.code, room.ticket, number)
        draw.heading(revealed.question, small=about)
        draw.alert(*revealed.turnout.warnings, kind="warning")
        if revealed.withheld:
            draw.markup(outcome_html(revealed), "room-outcome")
            _ending(revealed)
        else:
            slide = number_in(slides, name, 0, MAX_OPTIONS, MAX_OPTIONS)
            _results(revealed, slide, partial(slides.__setitem__, name))
        _watch(room, count=False)
        return
    slides[name] = "0"
    draw.heading(room.question, small=about)
    left, right = st.columns([2, 3], gap="medium")
    with left:
        if base := phones_base():
            draw.markup(qr_html(vote_url(base, room)), "qr")
    with right:
        draw.say(tr("host-scan", address=base.partition("://")[2]) if base else tr("host-code"))
        draw.say(room.shown_code, kind="cc-large")
        lists_members = hosting and access().place().get("view", "members") == "members"
        listed = store().counts(room) if lists_members and room.procedure.members else None
        _watch(room, count=True, listed=listed)
        if hosting:
            _closing(hosting)
            words, url = "host-vote-here", shared_device_url(own_base(), room, hosting.host.secret)
        else:
            words, url = "host-own-ballot", vote_url(own_base(), room)
        st.link_button(tr(words), url, type="tertiary", icon=":material/open_in_new:")
        closes = room.closes and moment_text(room.closes, room.procedure.zone)
        dates = [tr("meeting-closes", moment=closes)] if closes and room.state == "open" else []
        draw.small(*dates, *room.agreement, room.procedure.who_sees)


def _closing(hosting: Hosting) -> None:
    where, is_open = hosting.name("closing"), hosting.room.state == "open"
    with st.container(horizontal=True):
        button("host-reveal", where, hosting.ask_to_reveal, type="primary")
        turn = partial(hosting.host.set_open, not is_open)
        button("host-close" if is_open else "host-reopen", where, turn)
    notice(where)


@st.fragment(run_every=2)
def _watch(room: Room, count: bool, listed: dict[str, int] | None = None) -> None:
    """The live count. When the room moves on, or the ballots that are ``listed``, so does the page."""
    try:
        now, counts = store().room(room.code), store().counts(room)
        turnout = store().turnout(room) if count and room.is_meeting else None
    except NoRoom:
        st.rerun()
    except ConsentError as error:
        draw.alert(error.message, kind="error")
        return
    if now != room or listed not in (None, counts):
        st.rerun()
    if count:
        draw.markup(arrivals_html(sum(counts.values())), "arrivals")
        if turnout and (room.procedure.members or room.procedure.quorum):
            draw.say(sentences(turnout.so_far))
        came = tr("host-came", sources=by_source(counts)) if counts else tr("host-nobody-yet")
        draw.small(came, tr("host-voting-is", state=room.state))


def _results(revealed: Round, slide: int, turn: Callable[[str], None]) -> None:
    room, decision = revealed.room, revealed.decision
    view, changes = overview(decision), None
    if revealed.number > 1:
        before = store().round(room.code, room.ticket, revealed.number - 1)
        changes = None if before.withheld else what_changed(before, revealed)
    acting.show(reveal_screen(decision, slide, changes), "room-verdicts", slide=turn)
    if slide < len(decision):
        return
    if not decision.consented:
        draw.alert(*view.lead)
    elif not decision.choosing:
        draw.small(tr("results-shortlist"))
    draw.alert(*warnings(decision), kind="warning")
    _ending(revealed, "results", "why")
    draw.small(sentences(revealed.profile.source.notes))


def _ending(revealed: Round, *paths: str) -> None:
    """The turnout, the ways to a closer look, and the minutes."""
    room = revealed.room
    draw.small(sentences(revealed.turnout.so_far) if room.is_meeting else "")
    with st.container(horizontal=True):
        for path in paths:
            if st.button(tr(f"host-go-{path}"), type="primary" if path == "why" else "secondary"):
                session().open_room(room.code, room.ticket, revealed.number)
                navigation.go(path)
        draw.save(
            msg("minutes-save"),
            partial(minutes_of, room),
            "minutes.html",
        )
        if not revealed.withheld:
            page = partial(workers.run, published_decision, revealed.decision, revealed.question)
            draw.save(msg("publish-button"), page, "index.html")


def minutes_of(room: Room) -> str:
    """Of all rounds that are revealed by now."""
    return workers.run(minutes, store().revealed(room.code))
