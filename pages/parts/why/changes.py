"""What would change it: each claim with a button that tries it."""

import zlib
from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.edits.hypothetical import with_newcomers, won_over
from consent_core.edits.options import without_option
from consent_core.model.exact import rough_text
from consent_core.model.labels import publicly
from consent_core.model.profile import Profile
from consent_core.model.wording import counted
from consent_core.rules import RULES, Decision, Verdict
from consent_core.search.changes import (
    Changes,
    disagreeing,
    every_rule,
    find_changes,
    turning_omega,
)
from consent_core.views.changes import PROOFS, newcomers_text, omega_text, win_over_text
from pages.parts import draw
from pages.parts.searching import search
from pages.parts.state import session


def show(decision: Decision, verdict: Verdict) -> None:
    """List the changes that would turn the verdict."""
    state, profile, c = session(), decision.profile, verdict.column
    turn = "It would be blocked if" if verdict.consent else "It would pass if"
    ask = "Search for changes to the ballots (about 10 seconds at most)"
    found = search(
        profile, ("changes", decision.rule, decision.value, c), ask, find_changes, decision, c
    )
    if found:
        _voters(decision, verdict, found, turn)
    if (omega := turning_omega(decision, c)) is not None:
        attempt = partial(state.try_rule, RULES["omega-dvc"].at(omega))
        _offer(f"omega-{omega}", omega_text(verdict), attempt, f"Try {rough_text(omega)}")
    others = disagreeing(decision, c, every_rule(profile, state.settings, state.rule.research))
    if others:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.text("It is blocked under:" if verdict.consent else "It has consent under:")
            for rule in others:
                st.button(
                    str(rule.title),
                    key=f"try-{rule.id}",
                    on_click=state.try_rule,
                    args=(rule,),
                )
    else:
        draw.say(f"All the {'' if state.rule.research else 'main '}rules agree on this option.")
    if found and len(profile.options) > 1:
        _drops(decision, found, turn)


def _offer(key: str, text: str, attempt: Callable[[], None], button: str = "Try it") -> None:
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        st.button(button, key=f"try-{key}", on_click=attempt, type="primary", width=104)
        draw.say(text)


def _offer_edit(key: str, text: str, words: str, edit: Callable[[Profile], Profile]) -> None:
    state, offered_in = session(), session().state

    def attempt() -> None:
        if state.state is offered_in:
            state.try_ballots(edit(state.ballots), words)

    # The words are in the key, so that a click that comes late finds no other offer in its place.
    _offer(f"{key}-{zlib.crc32(text.encode())}", text, attempt)


def _voters(decision: Decision, verdict: Verdict, found: Changes, turn: str) -> None:
    c = verdict.column
    if best := found.win_over:
        members = best.group.members
        # The words stay with the ballots, so they must hold no name that can be switched off.
        words = win_over_text(publicly(session().ballots), best)
        text = f"{turn} {win_over_text(decision.profile, best)}. {PROOFS[best.proof]}"
        _offer_edit("win-over", text, words, lambda ballots: won_over(ballots, c, members))
    elif not verdict.consent:
        draw.say("Under this rule, winning over its objectors would not be enough.")
    if count := found.newcomers:
        words = newcomers_text(verdict, count)
        edit = partial(with_newcomers, option=c, count=count, supporters=not verdict.consent)
        _offer_edit("newcomers", f"{turn} {words}.", words, edit)


def _drops(decision: Decision, found: Changes, turn: str) -> None:
    options = decision.profile.options
    for other in found.drops[:3]:
        words = f"{options[other]} is dropped from the list"
        _offer_edit(
            f"drop-{other}", f"{turn} {words}.", words, partial(without_option, option=other)
        )
    if len(found.drops) > 3:
        draw.say(
            f"Dropping any one of {counted(len(found.drops) - 3, 'more option')} would turn it too."
        )
    if found.drops_tried < len(options) - 1:
        draw.say(
            f"Time allowed for dropping only {found.drops_tried:,} of the other options in turn."
        )
    elif not found.drops:
        draw.say("Dropping any one other option from the list would not turn it.")
    if found.drops and decision.spec.price:
        draw.small(
            "A veto covers a share of the list, so even a hopeless option or a near copy counts."
        )
