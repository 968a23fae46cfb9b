"""The row that chooses a rule, its parameter and an option."""

from collections.abc import Iterable, Sequence

import streamlit as st

from consent_core.answers import overview
from consent_core.answers.screen import picker_screen
from consent_core.model.message import msg, tr
from consent_core.render.figures import finding_html, verdicts_html
from consent_core.rules import DEFAULT_RULE, RULES, Decision, Rule
from consent_core.views.decision import SHORT_LIST
from pages.parts import acting, draw
from pages.parts.state import remembered, session


def rule_picker(among: Iterable[Rule] | None = None, options: Decision | None = None) -> None:
    """The main rules one click apart and the others in a menu; beside them a decision's options."""
    state, rules = session(), list(among or RULES.values())
    rule = state.rule if any(each.id == state.rule.id for each in rules) else None
    column = state.verdict(options).column if options else 0
    acting.show(picker_screen(rule, rules, options, column, state.mistake()), "picker")
    if rule:
        formula(rule)


def rule_among(rules: Sequence[Rule], otherwise: str) -> Rule:
    """The rule in use if a page can show it. Else the fair veto, after the message that says so."""
    chosen = session().rule
    if any(each.id == chosen.id for each in rules):
        return chosen
    draw.alert(msg(otherwise, chosen=chosen.caption, shown=DEFAULT_RULE.title))
    return DEFAULT_RULE


def formula(rule: Rule, always: bool = False) -> None:
    """When an option has consent, if the paper's notation is on."""
    if always or session().notation:
        st.latex(rf"c \text{{ {tr('frame-has-consent')}}} \iff {rule.formula}")


def show_verdicts(decision: Decision, key: str, captioned: bool = False) -> None:
    """Each option with its verdict and its support; if ``captioned``, under the finding."""
    every = remembered(f"{key}-all", False)
    most = None if st.session_state[every["key"]] else SHORT_LIST
    view = overview(decision, most, wait=False)
    draw.markup(finding_html(view) if captioned else verdicts_html(view), key)
    if len(decision) > SHORT_LIST:
        st.toggle(tr("results-show-all", count=len(decision)), **every)
