"""The sections on what else could be: another list, other ballots, another strength or option."""

import zlib
from functools import partial

import streamlit as st

from consent_core.engine.model.labels import publicly
from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import Decision, Verdict
from consent_core.engine.search.bounds import SECONDS
from consent_core.engine.search.changes import find_changes
from consent_core.explanation.figures import option_html
from consent_core.explanation.option import OptionView
from consent_core.screens.results.details import falling_order
from consent_core.screens.why.changes import (
    Offer,
    ballot_offers,
    contrast,
    rule_offers,
)
from consent_core.screens.why.details import falling_rule
from consent_core.screens.why.lists import ListChange, lists_html
from pages.parts import acting, draw, widgets
from pages.parts.adapter import Callback, per_visit, session
from pages.parts.why.searching import search


def what_if(decision: Decision, verdict: Verdict) -> None:
    """Show what another list, other ballots or another strength would do."""
    parts = [_lists, _offers, _strength]
    for part in reversed(parts) if session().place().get("first") == "strength" else parts:
        part(decision, verdict)


def _lists(decision: Decision, verdict: Verdict) -> None:
    state, offered_in = session(), session().state
    change = ListChange.from_link(state.place().get("list", ""), decision.profile, verdict.column)

    def explore(_: str) -> None:
        if change and state.state is offered_in:
            state.try_ballots(change.apply(state.ballots), change.words(state.ballots))
            state.update_link(list="")

    acting.show(lists_html(decision, verdict.column, change), "lists", explore=explore)


def _offers(decision: Decision, verdict: Verdict) -> None:
    """Show the changes that would turn the verdict, each with a button that tries it."""
    draw.heading(tr("why-other-ballots"), level=2)
    state, c, offered_in = session(), verdict.column, session().state

    def attempt(offer: Offer) -> None:
        if offer.rule:
            state.try_rule(offer.rule)
        elif offer.edit and offer.words and state.state is offered_in:
            state.try_ballots(offer.edit(state.ballots), offer.words)

    key = ("changes", decision.spec, c)
    found = search(
        decision.profile, key, tr("why-search"), find_changes, decision, c, seconds=SECONDS
    )
    edits = ballot_offers(decision, verdict, found, publicly(state.ballots)) if found else ()
    for offer in (*edits, *rule_offers(decision, verdict, state.settings)):
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            if offer.rule or offer.edit:
                # With the claim in its key, a click that comes late finds no other offer.
                name = f"try-{offer.text.id}-{zlib.crc32(repr(offer.text).encode())}"
                st.button(tr("why-try"), name, on_click=Callback(attempt, offer), width=90)
            draw.say(offer.text)


def compare(decision: Decision, verdict: Verdict) -> None:
    """Why this and not that?"""
    others = [each for each in decision.verdicts if each is not verdict]
    others.sort(key=lambda each: each.consent == verdict.consent)
    picked = per_visit("compared", dict[str, str])
    other = next((each for each in others if each.name == picked.get("with")), others[0])
    names, pick = {each.name: each.name for each in others}, partial(picked.__setitem__, "with")
    widgets.select(tr("why-compare-with"), names, other.name, pick, "compare", width=320)
    draw.say(*contrast(decision, verdict, other))
    view = OptionView(decision, other.column)
    draw.markup(option_html(view, level=2, depth="picture"), "other")


def _strength(decision: Decision, verdict: Verdict) -> None:
    """Show the order in which the options fall as ω rises."""
    omega = falling_rule(decision.spec).value
    draw.chart(falling_order(decision, omega), "falling", msg("why-falling"))
