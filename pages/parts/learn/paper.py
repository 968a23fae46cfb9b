"""The paper's index, and the pictures that a lecture on it needs."""

from collections.abc import Callable, Sequence

import streamlit as st

from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import RULES, Decision, Rule
from consent_core.engine.rules.contests import DSS, DSS_AWVC
from consent_core.lab.run import LabVisit
from consent_core.learn import paper
from consent_core.learn.course import served
from consent_core.learn.lessons import reference_tables
from consent_core.ui.controls import picker
from pages.parts import acting, draw, frame, widgets
from pages.parts.adapter import per_visit, remembered, session
from pages.parts.learn.leaving import leave_for
from pages.parts.learn.lessons import OURS


def _open(key: str) -> None:
    state, entry = session(), paper.entries().get(key)
    if entry is None or not entry.opens:
        return
    link = dict(entry.opens)
    path = link.pop("page")
    if "example" in link:
        state.load_example(link.pop("example"))
        state.use_rule(RULES[link.pop("rule")])
        state.option = link.pop("option", state.option)
    if "measure" in link:
        per_visit("lab", LabVisit).chosen["measure"] = link.pop("measure")
    if "lesson" in link and served():
        link["course"] = OURS
    leave_for(path, link, afresh=True)


def _index() -> None:
    acting.show(paper.index_html(session().place().get("kind", "")), "paper", open=_open)


def _in_use(rules: Sequence[Rule]) -> tuple[Decision, int]:
    """Return the row that picks an option and one of some rules, with what is picked."""
    state = session()
    frame.in_use()
    decision = state.decision(state.rule if state.rule in rules else rules[0])
    verdict = state.verdict(decision)
    if decision.spec != state.rule:
        draw.small(msg("paper-other-rule", chosen=state.rule.caption, shown=decision.title))
    acting.show(
        picker(decision.spec, rules, decision, verdict.column, state.mistake, all_rules=True),
        "picker",
    )
    return decision, verdict.column


def _flow() -> None:
    decision, column = _in_use([rule for rule in session().settings if rule.price])
    steps = paper.flow_steps(decision, column)
    labels = {k: paper.step_label(k, len(steps)) for k in range(len(steps))}
    key, number = f"path-{decision.profile.fingerprint}-{decision.spec.text}-{column}", 0
    if len(steps) > 1:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.text(tr("network-step"), width="content")
            number = widgets.segments(msg("network-step"), labels, **remembered(key, 0))
    draw.markup(steps[number].html(), "network")


def _contests() -> None:
    passage = paper.contests(*_in_use([DSS, DSS_AWVC]))
    draw.markup(passage.html(), "contests")


def _independence() -> None:
    draw.markup(paper.independence_html(), "independence")


def _glossary() -> None:
    draw.heading(reference_tables()["glossary"].title)
    draw.table(reference_tables()["glossary"], "glossary")


_PARTS: dict[str, Callable[[], None]] = {
    "index": _index,
    "flow": _flow,
    "contests": _contests,
    "independence": _independence,
    "glossary": _glossary,
}


def show() -> None:
    """Show the part that the link names."""
    captions = {part: msg(f"paper-part-{part}") for part in _PARTS}
    choice = widgets.linked_choice("part", list(_PARTS))
    _PARTS[widgets.segments(msg("paper-parts"), captions, **choice)]()
