"""The answer itself: the sentences, and the pictures of their evidence."""

import streamlit as st

from consent_core.render.bars import coin_bars
from consent_core.render.coins import Payments
from consent_core.render.contests import contest_graph
from consent_core.render.evidence import evidence_pictures
from consent_core.render.strip import Strip
from consent_core.rules import Decision, Verdict, veto_stage
from consent_core.rules.cores import Veto
from consent_core.search.smallest import smallest_coalition
from consent_core.views import with_remedy
from consent_core.views.changes import PROOFS
from consent_core.views.game import ledger_finding, ledger_proof
from consent_core.views.money import Money
from consent_core.views.overview import COINS, wishes
from consent_core.views.veto import coalition_notation, veto_sentences
from pages.parts import draw
from pages.parts.searching import search
from pages.parts.state import remembered, session

_GROUPS = ("Strongest group", "Smallest group")


def show(decision: Decision, verdict: Verdict) -> None:
    """Why the option has consent or is blocked."""
    profile, notation = decision.profile, session().notation
    told, veto = with_remedy(decision, verdict, notation), veto_stage(verdict.evidence)
    sentences, pictures = told.sentences, evidence_pictures(decision, verdict, notation)
    money = Money(len(profile.options), veto.price if veto else 1, notation)
    group = veto.coalition if veto else None
    which = remembered("group", _GROUPS[0]) if veto and not veto.consent else {}
    if veto and which and st.session_state[which["key"]] == _GROUPS[1]:
        key = ("smallest", verdict.column, veto.price, veto.everyone)
        if found := search(profile, key, "", smallest_coalition, profile, veto):
            group = found.group
            sentences = (
                *veto_sentences(profile, decision.spec, veto, money, group),
                PROOFS[found.proof],
            )
            pictures = [
                *filter(None, [coin_bars(group, money)]),
                Strip(profile, verdict.column, group, None, money),
            ]
    exact = coalition_notation(profile, group, money) if notation and group else ""
    draw.heading(told.headline, " ".join(sentences), exact)
    draw.alert(*told.notes, kind="warning")
    draw.pictures("evidence", *pictures)
    if graph := contest_graph(decision, verdict):
        draw.table(graph.table(), "contests", 12)
    if notes := wishes(profile, verdict.name):
        draw.heading(
            "What would make it acceptable?", *(f"“{note}”" for note in notes[:20]), level=2
        )
    if which:
        st.segmented_control(
            "Show the", _GROUPS, required=True, label_visibility="collapsed", **which
        )
    elif veto and veto.coalition.size:
        _no_group_does_better(decision, veto, money)
    if veto and veto.coalition.size:
        draw.small(COINS)


def _no_group_does_better(decision: Decision, veto: Veto, money: Money) -> None:
    if isinstance(veto.price, float) or not st.toggle(
        "Show the ledger: no group does better", **remembered("show-ledger", False)
    ):
        return
    ledger = veto.ledger(decision.profile)
    assert ledger is not None
    draw.heading(
        ledger_finding(decision.profile, ledger, money),
        ledger_proof(decision.spec),
        level=2,
    )
    payments = Payments(decision.profile, ledger, money)
    draw.table(payments.table(len(payments.steps)), "ledger")
