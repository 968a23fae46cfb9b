"""Closer looks: two options side by side, the veto's strength, and the paper's steps."""

from contextlib import suppress
from fractions import Fraction
from functools import partial

import streamlit as st

from consent_core.model.errors import ConsentError
from consent_core.model.exact import plain_text, ratio_text
from consent_core.render.evidence import evidence_pictures
from consent_core.render.results import falling_order, omega_range
from consent_core.render.strip import Strip
from consent_core.render.style import captioned
from consent_core.rules import Decision, Verdict
from consent_core.rules.cores import OMEGA_DVC
from consent_core.search.steps import from_polarised
from consent_core.solve.excess import both_epsilons
from consent_core.views.changes import contrast
from consent_core.views.veto import STEPS, step_text
from pages.parts import draw, widgets
from pages.parts.records import records
from pages.parts.searching import search
from pages.parts.state import bound, per_visit, session


def compare(decision: Decision, verdict: Verdict) -> None:
    """Why this and not that?"""
    others = sorted(
        (v for v in decision.verdicts if v is not verdict),
        key=lambda v: v.consent == verdict.consent,
    )
    picked = per_visit("compared", dict[str, str])
    other = next((v for v in others if v.name == picked.get("with")), others[0])
    names = {v.name: v.name for v in others}
    widgets.select(
        "Compare it with",
        names,
        other.name,
        partial(picked.__setitem__, "with"),
        "compare",
        width=320,
    )
    draw.say(*contrast(decision, verdict, other, session().notation))
    draw.heading(f"The same picture for {other.name}", level=2)
    draw.pictures("other", *evidence_pictures(decision, other, session().notation))


def _dial(decision: Decision) -> Fraction:
    """An ω to look at. It is this section's own, and leaves the rule's ω as it is."""
    place, parameter, reach = session().place("why"), OMEGA_DVC.parameter, omega_range(decision)
    assert parameter is not None
    omega = decision.value if decision.spec.id == OMEGA_DVC.id else Fraction(1)
    with suppress(ConsentError):
        omega = parameter.read(place.get("strength", ""))
    mistake = per_visit("strength-mistake", dict[str, str])

    def choose(text: str) -> None:
        mistake.clear()
        try:
            place["strength"] = str(parameter.read(text))
        except ConsentError as error:
            mistake.update(typed=text, words=str(error))

    stops = {Fraction(k, 10) for k in range(int(reach * 10) + 1)} | {omega}
    stops |= {Fraction(w) for v in decision.verdicts if (w := v.critical_endowment) <= reach}
    with st.container(horizontal=True, vertical_alignment="center", wrap=False, gap="medium"):
        st.select_slider(
            "Look at a strength (ω) of",
            [str(stop) for stop in sorted(stops)],
            format_func=lambda text: plain_text(Fraction(text)),
            **bound("strength", str(omega), choose),
        )
        typed = plain_text(omega) if 100 % omega.denominator == 0 and omega < 1000 else str(omega)
        st.text_input(
            "Exactly this strength",
            width=140,
            **bound("strength-exact", mistake.get("typed", typed), choose),
        )
    draw.alert(mistake.get("words", ""), kind="error")
    return omega


def strength(decision: Decision, verdict: Verdict) -> None:
    """Raise ω, and see the options fall in order."""
    state, profile, omega = session(), decision.profile, _dial(decision)
    draw.chart(
        falling_order(decision, omega),
        "falling",
        "This is the adjustable veto, whichever rule is in use. Each bar ends at the strongest veto "
        "that its option survives (ω*). The fair veto is 1.",
    )
    if decision.spec != OMEGA_DVC.at(omega):
        st.button(
            f"Use the adjustable veto at strength {plain_text(omega)}",
            key="use-strength",
            on_click=state.use_rule,
            args=(OMEGA_DVC.at(omega),),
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
    numbers = range(1, len(STEPS) + 1)
    step = (
        st.segmented_control(
            "Step", numbers, required=True, **widgets.linked_choice("step", numbers)
        )
        - 1
    )
    draw.heading(
        *step_text(decision.profile, group, step, session().notation, decision.value), level=2
    )
    draw.pictures("step", Strip(from_polarised(decision.profile, group)[step], group.option, group))


def save(decision: Decision, verdict: Verdict) -> None:
    """The decision's records, and this option's pictures."""
    records(decision)
    with st.container(horizontal=True):
        for place, picture in enumerate(
            evidence_pictures(decision, verdict, session().notation), 1
        ):
            draw.save(
                f"Picture {place} as SVG",
                partial(captioned, picture.svg(), draw.hypothetical()),
                f"picture-{place}.svg",
                quiet=True,
            )
