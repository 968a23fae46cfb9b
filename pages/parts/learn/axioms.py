"""Rules against axioms: each cell opens its counterexample or its backing."""

from functools import partial

import streamlit as st

from consent_core import workers
from consent_core.model.wording import counted
from consent_core.render.axioms import axiom_grid, axiom_table
from consent_core.render.strip import Strip
from consent_core.rules import RULES, Decision, Rule, judge
from consent_core.search.axioms.checks import Breach
from consent_core.search.axioms.search import rules_differ, run_check
from consent_core.search.axioms.table import axioms, backing, cell_title, counterexample
from consent_core.views.overview import finding
from pages.parts import draw, navigation, widgets
from pages.parts.state import per_visit, session

_SECONDS = 5


def show() -> None:
    """The table, the chosen cell, and the two searches."""
    state, place = session(), session().place("learn")
    key, _, rule_id = place.get("cell", "").partition(".")
    key, rule_id = (
        (key, rule_id) if key in axioms() and rule_id in RULES else ("approval-monotonicity", "dss")
    )
    axiom, rule = axioms()[key], RULES[rule_id]
    draw.heading(
        "No rule has every virtue",
        small="Choose a cell to see its counterexample, or what backs it. ω and α are at their defaults.",
    )
    draw.markup(axiom_grid(key, rule_id), "axioms", lambda cell: place.update(cell=cell))
    draw.downloads(axiom_table(), "axioms")
    breach = counterexample(key, rule_id)
    draw.heading(cell_title(key, rule), axiom.definition, level=2)
    if breach:
        _breach(breach, "stored", "This is the smallest counterexample that a search found.")
    else:
        draw.alert(backing(key, rule_id))
    if st.button("Run this check on the ballots in use"):
        with st.spinner("Checking…"):
            # At the parameter that the table is for, whatever the other pages use.
            checked = workers.run(run_check, key, judge(state.profile, rule), _SECONDS)
        under = f"Under {rule.title}"
        if checked.breach:
            draw.alert(f"{under}: {checked.breach.words}", kind="warning")
        else:
            end = "" if checked.finished else f" The check was stopped after {_SECONDS} seconds."
            draw.alert(
                f"{under}: No breach on your ballots, in {counted(checked.tried, 'trial')}.{end}",
                kind="success",
            )
    _differ()


def _ballots(decision: Decision, option: int | None, title: str, key: str) -> None:
    draw.heading(f"{title}{finding(decision)}", level=3)
    draw.pictures(key, Strip(decision.profile, option))


def _open(decision: Decision, key: str) -> None:
    if st.button("Open in the explorer", key=key):
        session().load(decision.profile, rule=decision.spec)
        navigation.go("results")


def _breach(breach: Breach, key: str, note: str) -> None:
    draw.alert(f"{breach.words} {note}", kind="warning")
    _ballots(breach.before, breach.option, "Before: " * bool(breach.after), f"{key}-before")
    if breach.after:
        _ballots(breach.after, breach.option, "After: ", f"{key}-after")
    _open(breach.before, f"{key}-open")


def _pick(label: str, name: str, first: str) -> Rule:
    state, place = session(), session().place("learn")
    rule = RULES.get(place.get(name, ""), RULES[first])
    captions = {key: state.setting(key).title for key in RULES}
    widgets.select(label, captions, rule.id, partial(place.__setitem__, name), f"differ-{name}")
    return rule


def _differ() -> None:
    state, found = session(), per_visit("differences", dict[object, list[Decision]])
    draw.heading("Where do two rules differ?", level=2)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        picked = [_pick("One rule", "one", "dvc"), _pick("Another", "other", "awvc")]
        pair = tuple(state.setting(rule.id) for rule in picked)
        if st.button("Search"):
            with st.spinner("Searching…"):
                profile = workers.run(rules_differ, pair[0], pair[1])
            found[pair] = [judge(profile, each) for each in pair] if profile else []
    if found.get(pair):
        draw.say(*(f"{each.title}: {finding(each)}." for each in found[pair]))
        draw.pictures("difference", Strip(found[pair][0].profile))
        _open(found[pair][0], "difference-open")
    elif pair in found:
        draw.say("They agree on every small profile that the search tried.")
