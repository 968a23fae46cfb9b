"""The sections that let a reader check a verdict."""

from functools import partial

import streamlit as st

from consent_core.engine.model.message import msg, sentences, tr
from consent_core.engine.rules import Decision, Verdict, veto_stage
from consent_core.engine.search.smallest import smallest_coalition
from consent_core.engine.solve.excess import both_epsilons
from consent_core.explanation.ballot_strip import Strip
from consent_core.screens.why import details
from consent_core.screens.why.details import Builder, Passage
from consent_core.screens.why.evidence import evidence_pictures
from consent_core.ui.style import captioned
from pages.parts import draw, pickers
from pages.parts.adapter import Callback, bound, per_visit, remembered, session
from pages.parts.records import records
from pages.parts.why.searching import search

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
    """Whole numbers to add up: for the strongest group or the smallest, and the ledger."""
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
    """Show every group's ballot and line."""
    veto = veto_stage(verdict.evidence)
    group = veto.coalition if veto else None
    strip = Strip(decision.profile, verdict.column, group, most=2 * _PAGE)
    draw.pictures("ballots", strip.page(_page(strip.kinds, strip.most, "ballots-page")))


def builder(decision: Decision, verdict: Verdict) -> None:
    """Tick ballots, and watch the group's coins against what it must buy."""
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
    """Show the paper's own terms."""
    profile, c = decision.profile, verdict.column
    _show(details.in_notation(decision, verdict), "notation")
    pickers.formula(decision.spec, always=True)
    if found := search(profile, ("ε", c), tr("why-work-out"), both_epsilons, profile, c):
        draw.say(details.epsilons_text(found))


def save(decision: Decision, verdict: Verdict) -> None:
    """Show the decision's records, and this option's pictures."""
    records(decision)
    pictures = evidence_pictures(decision, verdict, session().notation)
    with st.container(horizontal=True):
        for place, picture in enumerate(pictures, 1):
            made = partial(captioned, picture.svg(), session().mark)
            name = f"picture-{place}.svg"
            draw.save(msg("why-picture", number=place), made, name, quiet=True, key=name)
