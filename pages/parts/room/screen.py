"""What the projector shows: the way in and the count, and then the results."""

from functools import partial

import streamlit as st

from consent_core.answers import overview
from consent_core.model.errors import ConsentError
from consent_core.model.wording import counted
from consent_core.rooms.host import Host, check_somebody_voted
from consent_core.rooms.reach import qr_svg, vote_url
from consent_core.rooms.results import warnings, what_changed
from consent_core.rooms.room import WHO_SEES, NoRoom, Room
from consent_core.rooms.store import store
from consent_core.rooms.tally import Round, by_source
from consent_core.views.overview import SHORTLIST, finding
from pages.parts import draw, navigation
from pages.parts.room import notices, paper
from pages.parts.room.links import own_base, phones_base, shared_device_url
from pages.parts.room.room_access import stage
from pages.parts.room.steady import steady
from pages.parts.state import number_in, session
from pages.parts.verdicts import show_verdicts

_EXPLORE = {"results": "Open in Results", "why": "Ask why", "budget-game": "Play the budget game"}


def chosen_round(room: Room) -> int:
    """An earlier round if the link names one, and else the room's present one."""
    place = session().place("room")
    number = number_in(place, "round", 0, room.round) or room.round

    def choose(chosen: int | None) -> None:
        place.pop("round", None)
        if chosen and chosen < room.round:
            place["round"] = str(chosen)

    with st.container():
        if room.round > 1:
            st.segmented_control(
                "Round",
                range(1, room.round + 1),
                format_func="Round {}".format,
                required=True,
                wrap=True,
                label_visibility="collapsed",
                **steady(f"round-{stage(room)}", number, choose, "default"),
            )
    return number


def show(room: Room, number: int, host: Host | None) -> None:
    """One of the room's rounds in its present state."""
    about = f"Round {number} · Agreed rule: {room.rule.title}"
    if number in room.revealed:
        revealed = store().round(room.code, room.ticket, number)
        if number < room.round:
            about += f" · The room is now in round {room.round}"
        draw.heading(revealed.question, small=about)
        _results(revealed)
        _watch(room, count=False)
        return
    draw.heading(room.question, small=about)
    left, right = st.columns([2, 3], gap="medium")
    with left:
        if base := phones_base():
            draw.markup(f'<div class="cc-qr">{qr_svg(vote_url(base, room))}</div>', "qr")
    with right:
        draw.say(
            f"Scan the code, or go to {base.partition('://')[2]}/vote and type"
            if base
            else "The room's code"
        )
        draw.large(room.shown_code)
        _watch(room, count=True)
        if host:
            _closing(host, room)
            words, url = "Vote on this computer", shared_device_url(host, room)
        else:
            words, url = "Open your own ballot", vote_url(own_base(), room)
        st.link_button(words, url, type="tertiary", icon=":material/open_in_new:")
        draw.small(WHO_SEES)


def _closing(host: Host, room: Room) -> None:
    where, is_open = f"closing-{stage(room)}", room.state == "open"

    def ask() -> notices.Notice:
        check_somebody_voted(store().counts(room))
        text = f"Reveal round {room.round}? After that, no ballot can be added or changed."
        if paper.unadded(room):
            text += " The paper ballots that you typed are not added yet, and would not count."
        return notices.confirmation(text, "Yes, reveal", host.reveal)

    with st.container(horizontal=True):
        notices.button("Reveal the results", where, ask, type="primary", key=f"reveal-{where}")
        notices.button(
            "Close the vote" if is_open else "Open it again",
            where,
            partial(host.set_open, not is_open),
            key=f"{room.state}-{where}",
        )
    notices.show(where)


@st.fragment(run_every=2)
def _watch(room: Room, count: bool) -> None:
    """The live count. When the room moves on, so does the page."""
    try:
        now, counts = store().room(room.code), store().counts(room)
    except NoRoom:
        st.rerun()
    except ConsentError as error:
        draw.alert(str(error), kind="error")
        return
    if now != room:
        st.rerun()
    if count:
        draw.large(counted(sum(counts.values()), "ballot"))
        draw.small(
            f"They came {by_source(counts)}." if counts else "Nobody has voted yet.",
            f"Voting is {room.state}. Results stay hidden until the host reveals them.",
        )


def _results(revealed: Round) -> None:
    room, decision = revealed.room, revealed.decision
    draw.heading(finding(decision), level=2, small=SHORTLIST if decision.consented else "")
    if not decision.consented:
        draw.alert(*overview(decision, most=1).lead)
    if revealed.number > 1:
        before = store().round(room.code, room.ticket, revealed.number - 1)
        changes = what_changed(before, revealed)
        draw.table(changes, most=len(changes.rows))
    else:
        show_verdicts(decision, "room-verdicts", brief=True)
    draw.alert(*warnings(decision), kind="warning")
    with st.container(horizontal=True):
        for path, words in _EXPLORE.items():
            if st.button(words, type="primary" if path == "why" else "secondary"):
                session().open_room(room.code, room.ticket, revealed.number)
                navigation.go(path)
    draw.small(" ".join(map(str, revealed.profile.source.notes)))
