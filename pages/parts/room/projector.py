"""What the projector shows: the QR code and the count of ballots, and then the results."""

from collections.abc import Callable
from functools import partial
from urllib.parse import urlsplit

import streamlit as st

from consent_core import jobs
from consent_core.assets import APP_FOLDER
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, sentences, tr
from consent_core.explanation.pictures import unit_for
from consent_core.rooms.documents import minutes, page_to_send_round
from consent_core.rooms.model import Room, VetoShift, deletion_warning
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.screens.projector import RevealState, cards_of, warnings, what_changed
from consent_core.rooms.storage.rows import RoomRows
from consent_core.rooms.storage.store import store
from consent_core.rooms.tally import Round
from consent_core.rooms.voting import listener
from consent_core.rooms.voting.public_url import qr_svg, shared_device_url, vote_url
from consent_core.screens.map.state import show_revealed
from consent_core.session.workspace import NoRoom
from consent_core.ui.templates import fill
from pages.parts import acting, draw, navigation, widgets
from pages.parts.adapter import bound, session
from pages.parts.map_forms import map_state
from pages.parts.room.shared import button, notice, outside_base, own_base, phones_base, room_visit


def chosen_round(room: Room) -> int:
    """Show the row of rounds if there are several, and return the chosen one."""
    number = room_visit().round_shown(room)

    def turn_to(chosen: int) -> None:
        # The link names only an earlier round, so that it otherwise follows the room.
        session().update_link(round=str(chosen) if chosen < room.round else "")

    with st.container():
        if room.round > 1:
            rounds = {k: tr("host-round", round=k) for k in range(1, room.round + 1)}
            box = bound(f"round-{room.code}-{room.round}", number, turn_to, "default")
            widgets.segments(tr("host-rounds"), rounds, **box)
    return number


def show(room: Room, number: int, actions: HostActions | None) -> str:
    """Show one of the room's rounds, and return the step of the meeting that this is."""
    key = "host-about-earlier" if number < room.round else "host-about"
    about = tr(key, round=number, rule=room.rule.title, now=room.round)
    with st.container():
        draw.alert(deletion_warning(room) or "", kind="warning")
    # Whoever has watched the vote goes through the options. Others start at the shortlist.
    name, memory = f"{room.code}-{number}", session().memory
    if number not in room.revealed:
        memory["slide", name] = 0
        draw.heading(room.question, small=about)
        _voting(room, actions)
        return "vote"
    if room.procedure.scene:
        scene, has_watched = store().scene(room, number), memory.pop(("slide", name), None) == 0
        draw.heading(scene.title, msg("maproom-revealed", count=scene.n), small=about)
        if st.button(tr("maproom-show"), type="primary") or has_watched:
            show_revealed(map_state(), session(), scene, room.rule)
            navigation.go("map")
        step = "decide"
    else:
        revealed = store().round(room.code, room.ticket, number)
        draw.heading(revealed.question, small=about)
        step = _result(revealed, name, has_tabs=bool(actions) and not session().presenting)
    with store().reading(room) as rows:
        notes = rows.shown_notes(number)
    _watch(room, lambda rows: rows.shown_notes(number) != notes)
    return step


def _voting(room: Room, actions: HostActions | None) -> None:
    left, right = st.columns([2, 3], gap="medium")
    base = phones_base(room)
    with left:
        _way_in(room, actions)
    with right:
        draw.say(tr("host-scan", address=base.partition("://")[2]) if base else tr("host-code"))
        draw.say(room.shown_code, kind="cc-large")
        lists_members = actions and room_visit().place().get("view", "members") == "members"
        listed = store().turnout(room) if lists_members and room.procedure.members else None

        def is_outdated(rows: RoomRows) -> object:
            return base != phones_base(room) or (listed and listed != rows.turnout())

        _watch(room, is_outdated, count=True)
        if actions:
            where, is_open = actions.name("closing"), room.state == "open"
            with st.container(horizontal=True):
                kind = "primary" if base else "secondary"
                button("host-reveal", where, actions.ask_to_reveal, type=kind)
                turn = partial(actions.host.set_open, not is_open)
                button("host-close" if is_open else "host-reopen", where, turn)
            notice(where)
            words, url = "host-vote-here", shared_device_url(own_base(), room, actions.host.secret)
        else:
            words, url = "host-own-ballot", vote_url(own_base(), room)
        st.link_button(tr(words), url, type="tertiary", icon=":material/open_in_new:")
        closing = room.closing if room.state == "open" else ""
        draw.small(closing, *room.agreement, room.procedure.who_sees)
    _list_change(room.list_change)


def _may_listen() -> bool:
    """Tell whether phones need a listener, and whether this visitor may start one."""
    base_path = st.get_option("server.baseUrlPath") or urlsplit(own_base()).path
    is_own = listener.is_own_browser(st.context.headers, st.context.ip_address, base_path)
    return is_own and outside_base() is None


def _let_in_button(actions: HostActions, kind: str) -> None:
    def let_in() -> None:
        if not _may_listen():
            raise ConsentError(msg("phones-not-here"))
        listener.start(actions.host.room().code, st.get_option("server.port"))

    button("phones-let-in", "phones", let_in, type=kind)
    notice("phones")


def _way_in(room: Room, actions: HostActions | None) -> None:
    """Show the QR code, or else how to let phones reach the room."""
    if base := phones_base(room):
        draw.markup(fill("qr.html", svg=qr_svg(vote_url(base, room))), "qr")
    elif _may_listen() and actions:
        with st.container(border=True):
            draw.say(tr("phones-about"))
            _let_in_button(actions, "primary")
    elif _may_listen():
        draw.alert(tr("phones-wait"))
    elif st.get_option("server.address") in ("0.0.0.0", "::"):
        draw.alert(tr("host-no-address"), kind="warning")
    else:
        draw.alert(tr("host-unreachable"), kind="warning")
        command = "python3 run.py" if (APP_FOLDER / "run.py").exists() else "consent"
        st.code(f"{command} --host 0.0.0.0", language=None)


def listener_switch(actions: HostActions) -> None:
    """Offer to stop the room's listener, or after the reveal, to start it so that phones get the result."""
    code = actions.room.code
    with widgets.line():
        if url := listener.url_of(code):
            draw.small(tr("phones-are-in", address=url.partition("://")[2]))
            button("phones-stop", "phones", partial(listener.stop, code), type="tertiary")
        elif actions.room.state == "revealed" and _may_listen():
            _let_in_button(actions, "tertiary")


def _list_change(change: VetoShift | None) -> None:
    draw.alert(sentences(change.announcement if change else ()), kind="warning")


@st.fragment(run_every=2)
def _watch(room: Room, is_outdated: Callable[[RoomRows], object], count: bool = False) -> None:
    """Rerun the page when the room has changed or the page is outdated. Show the live count if asked."""
    try:
        with store().find(room.code) as rows:
            has_changed = rows.room != room or is_outdated(rows)
            turnout = rows.turnout() if count else None
    except NoRoom:
        has_changed = True
    except ConsentError as error:
        draw.alert(error.message, kind="error")
        return
    if has_changed:
        st.rerun()
    if turnout:
        ballots, sources = turnout.ballots, turnout.by_source
        draw.markup(fill("arrivals.html", ballots=ballots, unit=unit_for(ballots)), "arrivals")
        if room.is_meeting and (room.procedure.members or room.procedure.quorum):
            draw.say(sentences(turnout.so_far))
        came = tr("host-came", sources=sources) if ballots else tr("host-nobody-yet")
        draw.small(came, tr("host-voting-is", state=room.state))


def _result(revealed: Round, name: str, has_tabs: bool) -> str:
    """Show a round's result, and return the meeting's step. With ``has_tabs``, omit what the host's tabs show."""
    room, step = revealed.room, "decide" if revealed.is_decided else "amend"
    draw.alert(*revealed.turnout.warnings, kind="warning")
    if revealed.withheld:
        draw.markup(fill("outcome.html", revealed=revealed), "room-outcome")
    else:
        decision, changes, cards = revealed.decision, None, []
        if revealed.number > 1:
            before = store().round(room.code, room.ticket, revealed.number - 1)
            changes = None if before.withheld else what_changed(before, revealed)
        cards_follow = has_tabs and step == "amend" and revealed.number == room.round
        if not decision.consented and not cards_follow:
            cards = [card for card in cards_of(revealed) if card.is_close]
        slides = RevealState(name, decision, len(decision), changes, revealed.what_next, cards)
        acting.show(slides := slides.load(session()), "room-verdicts")
        if slides.slide < len(decision):
            return "reveal"
        draw.say(sentences(revealed.what_next) if decision.consented else "")
        draw.alert(*warnings(decision), kind="warning")
    _list_change(revealed.list_change)
    draw.small(sentences(revealed.turnout.so_far) if room.is_meeting else "")
    if not has_tabs:
        records(revealed)
    return step


def records(revealed: Round) -> None:
    """Show downloads of the minutes and the shareable page, and buttons that open Results and Why?."""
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
