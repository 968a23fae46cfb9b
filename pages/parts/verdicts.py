"""The list of verdicts."""

import streamlit as st

from consent_core.render.results import in_order, verdict_list
from consent_core.rules import Decision
from pages.parts import draw, navigation
from pages.parts.state import remembered, session

_MOST = 12


def show_verdicts(decision: Decision, key: str, brief: bool = False) -> None:
    """Each option with its verdict; unless ``brief``, also its reason and a way to ask why."""

    def ask_why(column: str) -> None:
        session().option = decision.profile.options[int(column)]
        navigation.go("why")

    verdicts = in_order(decision)
    every = remembered(f"{key}-all", False)
    shown = verdicts if st.session_state[every["key"]] else verdicts[:_MOST]
    draw.markup(
        verdict_list(decision, shown, session().notation, not brief, not brief), key, ask_why
    )
    if len(verdicts) > _MOST:
        st.toggle(f"Show all {len(verdicts):,} options", **every)
