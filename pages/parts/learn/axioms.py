"""Rules against axioms: each cell opens its counterexample or its backing."""

from functools import partial

import streamlit as st

from consent_core.engine.model.message import tr
from consent_core.engine.rules import RULES, Rule
from consent_core.learn.axioms import Cell, Exhibit, axiom_grid, axiom_table, difference
from consent_core.learn.lessons import reference_tables
from pages.parts import acting, draw, navigation, widgets
from pages.parts.adapter import per_visit, session


def show() -> None:
    """Show the table, the chosen cell, and the two searches."""
    place = session().place("learn")
    cell = Cell.from_link(place.get("cell", ""))
    draw.heading(tr("learn-axioms"), small=tr("learn-axioms-help"))
    acting.show(axiom_grid(cell.axiom, cell.rule.id), "axioms")
    draw.downloads(axiom_table(), "axioms")
    draw.heading(*cell.heading, level=2)
    draw.alert(cell.grounds, kind="warning" if cell.exhibits else "info")
    _exhibit(cell.exhibits, "stored")
    if cell.papers_exhibits:
        draw.heading(tr("learn-papers-own"), level=2)
        _exhibit(cell.papers_exhibits, "paper")
    if st.button(tr("learn-check")):
        with st.spinner(tr("learn-checking")):
            breached, words = cell.check(session().profile)
        draw.alert(words, kind="warning" if breached else "success")
    theorem = reference_tables()["theorem-1"]
    draw.heading(theorem.title, tr("learn-theorem-axioms"), level=2)
    draw.table(theorem)
    draw.heading(tr("learn-differ"), level=2)
    found = per_visit("differences", dict[object, Exhibit | None])
    with st.container(horizontal=True, vertical_alignment="bottom"):
        pair = _pick("one", "dvc"), _pick("other", "awvc")
        if st.button(tr("learn-search")):
            with st.spinner(tr("learn-searching")):
                found[pair] = difference(*pair)
    if exhibit := found.get(pair):
        _exhibit([exhibit], "difference")
    elif pair in found:
        draw.say(tr("learn-agree"))


def _exhibit(exhibits: list[Exhibit], key: str) -> None:
    """Ballots, or those before and after a change side by side. Each can be opened."""
    columns = st.columns(len(exhibits), gap="medium", border=len(exhibits) > 1) if exhibits else []
    for side, (exhibit, column) in enumerate(zip(exhibits, columns, strict=True)):
        with column:
            for words in exhibit.words:
                draw.heading(words, level=3)
            draw.pictures(f"{key}-{side}", exhibit.picture)
            label = tr("learn-open-side", side=side) if len(exhibits) > 1 else tr("learn-open")
            if st.button(label, key=f"{key}-open-{side}"):
                _open(exhibit)


def _open(exhibit: Exhibit) -> None:
    state, profile = session(), exhibit.decision.profile
    state.load(profile, rule=exhibit.decision.spec)
    if exhibit.option is not None:
        state.option = profile.options[exhibit.option]
    navigation.go("results" if exhibit.option is None else "why")


def _pick(name: str, first: str) -> Rule:
    state, place = session(), session().place("learn")
    key = place[name] if place.get(name) in RULES else first
    captions, change = {k: state.setting(k).title for k in RULES}, partial(place.__setitem__, name)
    widgets.select(tr(f"learn-rule-{name}"), captions, key, change, f"differ-{name}")
    return state.setting(key)
