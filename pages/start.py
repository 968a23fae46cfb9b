"""The first page: what the app is for, a short introduction, and three ways in."""

import streamlit as st

from consent_core.engine.model.message import msg, tr
from consent_core.formats.examples import FIRST, LARGE, in_our_language
from consent_core.screens.start.screen import StartState
from pages.parts import acting, draw, navigation
from pages.parts.adapter import session

state = session()
draw.alert(state.trouble, kind="error")
draw.heading("Collective Consent Explorer", msg("start-purpose"))
acting.show(StartState().load(state), "town")

for column, door in zip(st.columns(3, border=True), ("ballots", "room", "learn"), strict=True):
    with column:
        if st.button(tr(f"start-door-{door}"), type="tertiary", icon=":material/arrow_forward:"):
            if door == "ballots":  # The page would otherwise open on the examples.
                state.place(door)["view"] = "upload"
            navigation.go(door)
        draw.small(msg(f"start-behind-{door}"))
with st.container(horizontal=True):
    for example in (FIRST, LARGE):
        if st.button(tr(f"start-explore-{example}"), type="tertiary", icon=":material/explore:"):
            state.load_example(in_our_language(example))
            navigation.go("results")
