"""The row that chooses a rule, its parameter and an option."""

from collections.abc import Iterable

import streamlit as st

from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import RULES, Decision, Rule
from consent_core.explanation.answer import overview
from consent_core.explanation.decision import finding_html, verdicts_html
from consent_core.explanation.long_list import SHORT_LIST
from consent_core.ui.controls import picker
from pages.parts import acting, draw
from pages.parts.adapter import remembered, session


def rule_picker(among: Iterable[Rule] | None = None, options: Decision | None = None) -> None:
    """Show the row that picks a rule, and beside it a decision's options."""
    state, rules = session(), list(among or RULES.values())
    rule = state.rule if any(each.id == state.rule.id for each in rules) else None
    column = state.verdict(options).column if options else 0
    acting.show(picker(rule, rules, options, column, state.mistake), "picker")
    if rule:
        formula(rule)


def warn_of_other_rule(shown: Rule, message: str) -> None:
    """Show a notice if the page shows another rule than the one in use."""
    if shown != session().rule:
        draw.alert(msg(message, chosen=session().rule.caption, shown=shown.title))


def formula(rule: Rule, always: bool = False) -> None:
    """Show the condition for consent as a formula, if the paper's notation is on."""
    if always or session().notation:
        st.latex(rf"c \text{{ {tr('frame-has-consent')}}} \iff {rule.formula}")


def show_verdicts(decision: Decision, key: str, captioned: bool = False) -> None:
    """Show each option with its verdict and its support; if ``captioned``, under the finding."""
    every = remembered(f"{key}-all", False)
    most = None if st.session_state[every["key"]] else SHORT_LIST
    view = overview(decision, most, wait=False)
    draw.markup(finding_html(view) if captioned else verdicts_html(view), key)
    if len(decision) > SHORT_LIST:
        st.toggle(tr("results-show-all", count=len(decision)), **every)
