"""What is this? One live example: the majority says yes, and a minority can still say no."""

import streamlit as st

from consent_core.edits.hypothetical import won_over
from consent_core.formats.examples import FIRST, example_profile, examples
from consent_core.render.evidence import evidence_pictures
from consent_core.rules import decide
from consent_core.views import with_remedy
from consent_core.views.overview import COINS, SHORTLIST, finding
from pages.parts import draw, navigation, widgets
from pages.parts.state import session

town, option = example_profile(FIRST), examples()[FIRST].option
neighbours = town.labels.index("Neighbours")

draw.alert(session().trouble, kind="error")
draw.heading(
    "A majority says yes. Can a minority still say no?",
    "A vote picks a winner. Consent asks which options a group can live with at all. Here, "
    f"{town.voters} residents rank {len(town.options)} plans for their town square, and each draws "
    "a line under what they accept.",
)
dial = widgets.linked_number("persuaded", 0, 0, int(town.counts[neighbours]))
persuaded = st.session_state[dial["key"]]
decision = decide(won_over(town, town.index(option), {neighbours: persuaded}))
verdict = decision[option]
told = with_remedy(decision, verdict, session().notation)
draw.heading(told.headline, " ".join(told.sentences), level=2)
draw.pictures("start", *evidence_pictures(decision, verdict, session().notation))

with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
    st.slider("Try it: Neighbours who come to accept the night club", width=380, **dial)
    if st.button("Explore this example", type="primary"):
        session().load_example(FIRST)
        navigation.go("results")
    navigation.link("ballots", "Use your own ballots")
draw.small(f"{decision.title}: {finding(decision)}. {SHORTLIST}", COINS)
