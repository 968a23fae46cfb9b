"""Closer looks: two options side by side, the veto's strength, and the paper's steps."""

from fractions import Fraction
from functools import partial

import streamlit as st

from consent_core.exact import ratio_text
from consent_core.figures.evidence import evidence_pictures
from consent_core.figures.results import falling_order, omega_range
from consent_core.figures.strip import Strip
from consent_core.figures.style import captioned
from consent_core.reasons.changes import contrast
from consent_core.reasons.veto import STEPS, step_text
from consent_core.rules import RULES, Decision, Verdict
from consent_core.veto.excess import both_epsilons
from consent_core.whatif.steps import from_polarised
from pages.parts import draw, pickers
from pages.parts.records import records
from pages.parts.searching import search
from pages.parts.state import desk


def compare(decision: Decision, verdict: Verdict) -> None:
    """Why this and not that?"""
    others = sorted(
        (v for v in decision.verdicts if v is not verdict),
        key=lambda v: v.consent == verdict.consent,
    )
    other = decision[st.selectbox("Compare it with", [v.name for v in others], width=320)]
    draw.say(*contrast(decision, verdict, other, desk().notation))
    draw.heading(f"The same picture for {other.name}", level=2)
    draw.pictures("other", *evidence_pictures(decision, other, desk().notation))


def strength(decision: Decision, verdict: Verdict) -> None:
    """Raise ω, and see the options fall in order."""
    state, rule, profile = desk(), RULES["omega-dvc"], decision.profile
    reach = omega_range(decision)
    marks = [Fraction(w) for v in decision.verdicts if (w := v.critical_endowment) <= reach]
    start = rule.default if decision.spec is rule else Fraction(1)
    pickers.parameter_dial(rule, "strength", reach, marks, start)
    draw.chart(
        falling_order(decision, state.values.get(rule.id, start)),
        "falling",
        "Each bar ends at the strongest veto that its option survives (ω*). The fair veto is 1.",
    )
    if state.notation:
        key, ask = ("epsilons", verdict.column), "Work out ε* for this option"
        if found := search(profile, key, ask, both_epsilons, profile, verdict.column):
            draw.say(
                f"For {verdict.name}: ω* = {ratio_text(verdict.critical_endowment)}; local excess "
                f"budget ε* = {ratio_text(found[0])}; Chooi et al.'s critical ε = {ratio_text(found[1])}."
            )


def steps(decision: Decision, verdict: Verdict) -> None:
    """From a polarised profile to the real ballots."""
    group = verdict.strongest
    step = (
        st.segmented_control(
            "Step", range(1, len(STEPS) + 1), default=1, required=True, key="step-number"
        )
        - 1
    )
    draw.heading(
        *step_text(decision.profile, group, step, desk().notation, decision.value), level=2
    )
    draw.pictures("step", Strip(from_polarised(decision.profile, group)[step], group.option, group))


def save(decision: Decision, verdict: Verdict) -> None:
    """The decision's records, and this option's pictures."""
    records(decision)
    with st.container(horizontal=True):
        for place, picture in enumerate(evidence_pictures(decision, verdict, desk().notation), 1):
            draw.save(
                f"Picture {place} as SVG",
                partial(captioned, picture.svg(), draw.hypothetical()),
                f"picture-{place}.svg",
                quiet=True,
            )
