"""The sections on what else could be: other ballots, another option, another strength."""

import zlib
from functools import partial

import streamlit as st

from consent_core.answers.changes import SECONDS, Offer, ballot_offers, find_changes, rule_offers
from consent_core.answers.closer import falling_rule
from consent_core.model.labels import publicly
from consent_core.model.message import msg, tr
from consent_core.render.figures import option_html
from consent_core.render.results import falling_order
from consent_core.rules import Decision, Verdict
from consent_core.views.changes import contrast
from consent_core.views.option import option_view
from pages.parts import draw, widgets
from pages.parts.state import per_visit, session
from pages.parts.why.searching import search


def offers(decision: Decision, verdict: Verdict) -> None:
    """The changes that would turn the verdict, each with a button that tries it."""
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
                st.button(tr("why-try"), name, on_click=attempt, args=(offer,), width=90)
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
    view = option_view(decision, other.column)
    draw.markup(option_html(view, decision.profile.options, level=2, aftermath=False), "other")


def strength(decision: Decision, verdict: Verdict) -> None:
    """The order in which the options fall as ω rises."""
    omega = falling_rule(decision.spec).value
    draw.chart(falling_order(decision, omega), "falling", msg("why-falling"))
