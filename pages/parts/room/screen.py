"""What the projector shows: the way in and the count, and then the results."""

import streamlit as st

from consent_core.errors import ConsentError
from consent_core.reasons.overview import SHORTLIST, finding, nothing_passes
from consent_core.rooms.reach import qr_svg, vote_url
from consent_core.rooms.room import NoRoom, Room
from consent_core.rooms.store import store
from consent_core.rooms.tally import by_source, what_changed
from consent_core.wording import counted
from pages.parts import draw, navigation
from pages.parts.room.seat import own_base, phones_base, seat
from pages.parts.state import desk
from pages.parts.verdicts import show_verdicts

_EXPLORE = {"results": "Open in Results", "why": "Ask why", "budget-game": "Play the budget game"}


def show(room: Room) -> None:
    """The room in its present state."""
    draw.heading(
        room.question,
        small=f"Round {room.round} · Agreed rule: {room.rule[0].title_at(room.rule[1])}",
    )
    if room.state == "revealed":
        _results(room)
        _watch(room)
        return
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
        _watch(room)
        if host := seat().host:
            is_open = room.state == "open"
            with st.container(horizontal=True):
                st.button(
                    "Reveal the results",
                    type="primary",
                    on_click=seat().attempt,
                    args=(host.reveal,),
                )
                st.button(
                    "Close the vote" if is_open else "Open it again",
                    on_click=seat().attempt,
                    args=(lambda: host.set_open(not is_open),),
                )
        st.link_button(
            "Vote on this computer",
            vote_url(own_base(), room),
            type="tertiary",
            icon=":material/open_in_new:",
        )


@st.fragment(run_every=2)
def _watch(room: Room) -> None:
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
    if room.state != "revealed":
        draw.large(counted(sum(counts.values()), "ballot"))
        sources = f"They came {by_source(counts)}. " * bool(counts)
        draw.small(
            f"{sources}Voting is {room.state}. Results stay hidden until the host reveals them."
        )


def _results(room: Room) -> None:
    *earlier, last = store().revealed(room.code)[-2:]
    decision, state = last.decision, desk()
    draw.heading(finding(decision), level=2, small=SHORTLIST * bool(decision.consented))
    draw.alert(*nothing_passes(decision))
    if earlier:
        draw.table(what_changed(earlier[0], last))
    else:
        show_verdicts(decision, "room-verdicts", brief=True)
    with st.container(horizontal=True):
        for path, words in _EXPLORE.items():
            if st.button(words, type="primary" if path == "why" else "secondary"):
                state.load(last.profile, own=True)
                state.use_rule(decision.spec, decision.value)
                state.option = ""
                navigation.go(path)
