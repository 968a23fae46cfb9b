"""The widgets of the sections under the first screen of Why?."""

import zlib
from collections.abc import Callable, Hashable
from fractions import Fraction
from functools import partial
from typing import Any, TypeVar

import streamlit as st

from consent_core.engine import progress
from consent_core.engine.model.cache import cached
from consent_core.engine.model.exact import ratio_text
from consent_core.engine.model.message import msg, sentences, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.variants import publicly
from consent_core.engine.rules import Decision, Verdict, veto_stage
from consent_core.engine.search.changes import find_changes, is_quick
from consent_core.engine.search.smallest import SECONDS, smallest_coalition
from consent_core.engine.search.tactics import find_lie
from consent_core.engine.solve.excess import both_epsilons
from consent_core.explanation.answer import searched
from consent_core.explanation.ballot_strip import Strip
from consent_core.explanation.option import OptionView, option_html
from consent_core.screens.results.details import falling_order
from consent_core.screens.why import changes, details
from consent_core.screens.why.changes import ListEdit, Offer, ballot_offers, rule_offers
from consent_core.screens.why.details import Builder, Passage
from consent_core.screens.why.tactics import (
    forcing,
    kinds_offered,
    liars_of,
    lie_finding,
    lie_table,
)
from pages.parts import acting, draw, pickers, widgets
from pages.parts.adapter import Callback, bound, per_visit, remembered, session

T = TypeVar("T")


def search(
    profile: Profile,
    key: Hashable,
    ask: str,
    work: Callable[..., T],
    *args: Any,
    seconds: float = progress.SECONDS,
) -> T | None:
    """Return the cached result of ``work(*args)``, or None until the user presses the button labelled ``ask``.

    The button is skipped if ``ask`` is empty or the profile is small.
    """
    asked, wish = per_visit("asked", set[Hashable]), (profile.fingerprint, key)
    if ask and not is_quick(profile) and wish not in asked:
        st.button(ask, on_click=Callback(asked.add, wish), icon=":material/search:")
        return None
    asked.discard(wish)  # A search that is stopped must be requested again.
    found = cached(profile, key, lambda: searched(profile, partial(work, *args), seconds))
    asked.add(wish)
    return found


def what_if(decision: Decision, verdict: Verdict) -> None:
    """Show what another list, other ballots or another strength would do."""
    parts = [_lists, _offers, _strength]
    for part in reversed(parts) if session().place().get("first") == "strength" else parts:
        part(decision, verdict)


def _lists(decision: Decision, verdict: Verdict) -> None:
    state, offered_in = session(), session().state
    change = ListEdit.from_link(state.place().get("list", ""), decision.profile, verdict.column)

    def explore(_: str) -> None:
        if change and state.state is offered_in:
            state.try_ballots(change.apply(state.ballots), change.words(state.ballots))
            state.update_link(list="")

    acting.show(changes.lists_html(decision, verdict.column, change), "lists", explore=explore)


def _offers(decision: Decision, verdict: Verdict) -> None:
    """Show the changes that would reverse the verdict, each with a button that tries it."""
    draw.heading(tr("why-other-ballots"), level=2)
    state, c, offered_in = session(), verdict.column, session().state

    def attempt(offer: Offer) -> None:
        if offer.rule:
            state.try_rule(offer.rule)
        elif offer.edit and offer.words and state.state is offered_in:
            state.try_ballots(offer.edit(state.ballots), offer.words)

    key, ask = ("changes", decision.spec, c), tr("why-search")
    found = search(decision.profile, key, ask, find_changes, decision, c, seconds=SECONDS)
    edits = ballot_offers(decision, verdict, found, publicly(state.ballots)) if found else ()
    for offer in (*edits, *rule_offers(decision, verdict, state.settings)):
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            if offer.rule or offer.edit:
                # The key includes the offer's text, so that a late click cannot trigger another offer.
                name = f"try-{offer.text.id}-{zlib.crc32(repr(offer.text).encode())}"
                st.button(tr("why-try"), name, on_click=Callback(attempt, offer), width=90)
            draw.say(offer.text)


def compare(decision: Decision, verdict: Verdict) -> None:
    """Show why this option and another one get their verdicts."""
    others = [each for each in decision.verdicts if each is not verdict]
    others.sort(key=lambda each: each.consent == verdict.consent)
    picked = per_visit("compared", dict[str, str])
    other = next((each for each in others if each.name == picked.get("with")), others[0])
    names, pick = {each.name: each.name for each in others}, partial(picked.__setitem__, "with")
    widgets.select(tr("why-compare-with"), names, other.name, pick, "compare", width=320)
    draw.say(*changes.contrast(decision, verdict, other))
    view = OptionView(decision, other.column)
    draw.markup(option_html(view, level=2, depth="picture"), "other")


def _strength(decision: Decision, verdict: Verdict) -> None:
    """Show the order in which the options fall as ω rises."""
    omega = decision.parameters.get("omega", Fraction(1))
    draw.chart(falling_order(decision, omega), "falling", msg("why-falling"))


def tactics(decision: Decision, verdict: Verdict) -> None:
    """Show who could have reversed this verdict, and whether some voters could gain by voting tactically."""
    profile, c = decision.profile, verdict.column
    key = ("forcing", decision.spec, c)
    told = search(profile, key, "", forcing, decision, c, seconds=2 * SECONDS) or ()
    draw.say(sentences(told))
    draw.small(tr("tactics-note"))

    draw.heading(tr("tactics-one-ballot"), level=2, small=tr("tactics-gain"))
    kinds, picked = kinds_offered(profile), per_visit("liars", dict[str, int])
    kind = picked["kind"] if picked.get("kind") in kinds else next(iter(kinds))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        pick = partial(picked.__setitem__, "kind")
        widgets.select(tr("tactics-whose"), kinds, kind, pick, "liars", width=320)
        together = st.toggle(tr("tactics-together"), **remembered("liars-together", True))
    liars = liars_of(profile, kind, together)
    wish, ask = ("lie", decision.spec, *liars.items()), tr("tactics-search")
    if found := search(profile, wish, ask, find_lie, decision, liars, seconds=SECONDS):
        draw.say(lie_finding(found))
        if found.lie and st.toggle(tr("why-try"), **remembered("lie-shown", False)):
            draw.table(lie_table(decision, liars, found.lie))


_PAGE = 6


def _show(passage: Passage, key: str) -> None:
    draw.heading(passage.heading, sentences(passage.sentences), level=2)
    draw.pictures(key, *passage.pictures)
    if passage.table:
        draw.table(passage.table, key, 12)


def _page(count: int, size: int, key: str) -> int:
    pages = -(-count // size)
    return st.number_input(tr("why-page", pages=pages), 1, pages, key=key) - 1 if pages > 1 else 0


def sums(decision: Decision, verdict: Verdict) -> None:
    """Show the sums in coins for the strongest group or the smallest, and the ledger."""
    profile, veto, found = decision.profile, veto_stage(verdict.evidence), None
    if veto and not veto.consent and st.toggle(tr("why-smallest"), **remembered("least", False)):
        key = ("smallest", verdict.column, veto.price, veto.everyone)
        found = search(profile, key, "", smallest_coalition, profile, veto)
    _show(details.sums(decision, verdict, session().notation, found), "contests")
    if veto and (ledger := details.ledger(decision, veto, session().notation)):
        _show(ledger, "ledger")
    if veto and veto.coalition.size:
        draw.small(msg("coins-illustrate"))


def ballots(decision: Decision, verdict: Verdict) -> None:
    """Show every group's ranking and approvals."""
    veto = veto_stage(verdict.evidence)
    group = veto.coalition if veto else None
    strip = Strip(decision.profile, verdict.column, group, most=2 * _PAGE)
    draw.pictures("ballots", strip.page(_page(strip.kinds, strip.most, "ballots-page")))


def builder(decision: Decision, verdict: Verdict) -> None:
    """Let the reader tick ballots, and show that group's coins against what it must buy."""
    veto = veto_stage(verdict.evidence)
    assert veto is not None
    group = Builder(decision, veto)
    chosen = per_visit(group.key, dict[int, int])

    def take(kinds: dict[int, int]) -> None:
        chosen.clear()
        chosen.update(kinds)

    left, right = st.columns([2, 3], gap="medium")
    with left:
        start = _page(len(group.order), _PAGE, f"{group.key}-page") * _PAGE
        for kind in group.order[start : start + _PAGE]:
            _members(group, kind, chosen)
        with st.container(horizontal=True):
            st.button(tr("why-take-strongest"), on_click=Callback(lambda: take(group.strongest())))
            st.button(tr("why-clear"), on_click=Callback(chosen.clear))
    with right:
        _show(group.judged(chosen, session().notation), "built")


def _members(group: Builder, kind: int, chosen: dict[int, int]) -> None:
    (name, voters), inside, key = group.kind(kind), chosen.get(kind, 0), f"{group.key}-{kind}"
    if not voters:
        draw.small(msg("why-cannot-join", name=name))
        return
    tick = bound(key, inside > 0, lambda ticked: chosen.update({kind: voters if ticked else 0}))
    st.checkbox(draw.label(name), wrap=True, **tick)
    if inside and voters > 1:
        part = bound(f"{key}-part", inside, partial(chosen.__setitem__, kind))
        words = draw.label(msg("why-how-many", name=name))
        st.slider(words, 1, voters, label_visibility="collapsed", **part)


def notation(decision: Decision, verdict: Verdict) -> None:
    """Show the verdict in the paper's notation."""
    profile, c = decision.profile, verdict.column
    _show(details.in_notation(decision, verdict), "notation")
    pickers.formula(decision.spec, always=True)
    if found := search(profile, ("ε", c), tr("why-work-out"), both_epsilons, profile, c):
        draw.say(msg("why-epsilons", local=ratio_text(found[0]), critical=ratio_text(found[1])))
