"""The section on tactical voting."""

from functools import partial

import streamlit as st

from consent_core.engine.model.message import sentences, tr
from consent_core.engine.rules import Decision, Verdict
from consent_core.engine.search.bounds import SECONDS
from consent_core.engine.search.tactics import find_lie
from consent_core.screens.why.tactics import (
    forcing,
    kinds_offered,
    liars_of,
    lie_finding,
    lie_table,
)
from pages.parts import draw, widgets
from pages.parts.adapter import per_visit, remembered
from pages.parts.why.searching import search


def show(decision: Decision, verdict: Verdict) -> None:
    """Say who could have turned this verdict, and whether one kind of ballot has a better one."""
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
    wish = ("lie", decision.spec, *liars.items())
    if found := search(
        profile, wish, tr("tactics-search"), find_lie, decision, liars, seconds=SECONDS
    ):
        draw.say(lie_finding(found))
        if found.lie and st.toggle(tr("why-try"), **remembered("lie-shown", False)):
            draw.table(lie_table(decision, liars, found.lie))
