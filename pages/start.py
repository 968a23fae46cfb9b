"""What is this? One small town, in which most accept a night club and its neighbours object."""

import streamlit as st

from consent_core.answers.town import MOST_NEIGHBOURS, NEIGHBOURS, town_screen
from consent_core.formats.examples import FIRST, LARGE, in_our_language
from consent_core.model.message import msg, tr
from consent_core.workspace.link import number_in
from pages.parts import acting, draw, navigation
from pages.parts.state import session

state = session()
place = {"neighbours": str(NEIGHBOURS)} | state.place()
draw.alert(state.trouble, kind="error")
draw.heading(msg("start-question"), msg("start-story"))
acting.show(town_screen(number_in(place, "neighbours", 1, MOST_NEIGHBOURS)), "town")

for column, door in zip(st.columns(3, border=True), ("ballots", "room", "learn"), strict=True):
    with column:
        navigation.link(door, tr(f"start-door-{door}"))
        draw.small(msg(f"start-behind-{door}"))
with st.container(horizontal=True):
    for example in (FIRST, LARGE):
        if st.button(tr(f"start-explore-{example}"), type="tertiary", icon=":material/explore:"):
            state.load_example(in_our_language(example))
            navigation.go("results")
