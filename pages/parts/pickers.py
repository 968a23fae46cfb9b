"""The widgets that choose a rule, its parameter and an option."""

from collections.abc import Iterable
from fractions import Fraction

import streamlit as st

from consent_core.model.errors import ConsentError
from consent_core.model.exact import plain_text
from consent_core.rules import RULES, Decision, Rule, Verdict
from pages.parts import draw, widgets
from pages.parts.state import bound, session

_RESEARCH = "research"
_SHARES = {Fraction(k, 20) for k in range(21)} | {Fraction(1, 3), Fraction(2, 3)}


def rule_picker(among: Iterable[Rule] | None = None, dial: bool = True) -> None:
    """The main rules one click apart, and the research rules one click further."""
    state, rules = session(), list(among or RULES.values())
    main = [rule.id for rule in rules if not rule.research]
    research = [rule.id for rule in rules if rule.research]

    def choose(key: str) -> None:
        state.use_rule(state.setting(research[0] if key == _RESEARCH else key))

    def caption(key: str) -> str:
        if key == _RESEARCH:
            return "Research rules"
        return str(RULES[key].plain_name if RULES[key].name == key else RULES[key].caption)

    current = (
        state.rule.id if state.rule.id in main else _RESEARCH if state.rule.id in research else None
    )
    st.segmented_control(
        "Rule",
        main + [_RESEARCH] * bool(research),
        format_func=caption,
        required=True,
        wrap=True,
        label_visibility="collapsed",
        **bound("rule", current, lambda key: choose(key or main[0])),
    )
    if current == _RESEARCH:
        st.selectbox(
            "Research rule",
            research,
            index=0,
            format_func=lambda key: str(RULES[key].caption),
            label_visibility="collapsed",
            width=360,
            **bound("research", state.rule.id, choose),
        )
    if dial and current and state.rule.parameter:
        parameter_dial(state.rule, "dial")
    if state.notation and current:
        st.latex(rf"c \text{{ has consent}} \iff {state.rule.formula}")


def parameter_dial(
    rule: Rule,
    key: str,
    reach: Fraction = Fraction(4),
    marks: Iterable[Fraction] = (),
) -> None:
    """A slider with exact stops, and a box for any other number."""
    state, parameter = session(), rule.parameter
    assert parameter is not None
    value = rule.value
    stops = (
        _SHARES
        if parameter.key == "alpha"
        else {Fraction(k, 10) for k in range(int(reach * 10) + 1)}
    )
    name = "Support needed (α)" if parameter.key == "alpha" else "Veto strength (ω)"

    def choose(text: str) -> None:
        try:
            state.use_rule(rule.at(text))
        except ConsentError as error:
            st.session_state[f"{key}-mistake"] = str(error)

    with st.container(horizontal=True, vertical_alignment="center", wrap=False, gap="medium"):
        st.select_slider(
            name,
            [str(stop) for stop in sorted({*stops, *marks, value}) if parameter.allows(stop)],
            format_func=lambda text: plain_text(Fraction(text)),
            **bound(f"{key}-{rule.id}", str(value), choose),
        )
        typed = plain_text(value) if 100 % value.denominator == 0 and value < 1000 else str(value)
        st.text_input("Exactly", width=90, **bound(f"{key}-exact", typed, choose))
    draw.alert(st.session_state.pop(f"{key}-mistake", ""), kind="error")


def option_picker(decision: Decision) -> Verdict:
    """Choose the option that a page is about."""
    state = session()
    verdict = state.verdict(decision)
    widgets.select(
        "Option",
        {name: name for name in decision.profile.options},
        verdict.name,
        lambda name: setattr(state, "option", name),
        "option",
        width=320,
        label_visibility="collapsed",
    )
    return verdict
