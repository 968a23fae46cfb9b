"""How much can a group of this size rule out?"""

import streamlit as st

from consent_core.model.limits import MAX_OPTIONS, MAX_VOTERS
from consent_core.render.power import coalition_table, power_chart
from consent_core.rules import RULES, power
from pages.parts import draw, frame, navigation, pickers
from pages.parts.state import remembered, session
from pages.parts.widgets import linked_number

state = session()
frame.in_use()
pickers.rule_picker([rule for rule in RULES.values() if rule.has_power])
rule = state.rule if state.rule.has_power else RULES["dvc"]
if rule is not state.rule:
    draw.alert(
        f"The paper gives no veto power for {state.rule.caption}, so this shows {rule.title}."
    )
profile, title = state.profile, st.container()

with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
    group = st.container(width=400)
    n = st.number_input(
        "Of all voters", width=140, **linked_number("voters", profile.voters, 1, MAX_VOTERS)
    )
    m = st.number_input(
        "Options", width=140, **linked_number("options", len(profile.options), 1, MAX_OPTIONS)
    )
    s = group.slider("We are", **linked_number("we", (n + 3) // 4, 0, n))
    if st.button("Load ballots that show it"):
        ballots = power.showcase(rule, s, n, m)
        state.try_ballots(ballots, "made-up ballots that show a veto", rule)
        navigation.go("results")

decision = state.decision(rule)
chart = power_chart(rule, state.settings, (s, n, m), decision, state.notation)
with title:
    draw.heading(
        chart.title,
        small="That holds whatever the others do, for any options that the group picks.",
    )
draw.chart(chart, "power", level=0, open_table=True)
draw.small(
    "The curves hold for a very long list; the shaded staircase is exact for this many voters and "
    "options. AWVC and DSS∘AWVC share one curve. The marks are the strongest groups in the ballots "
    "in use, at the share of the list that each must buy: ✕ if the option is blocked, ● if not."
)
if st.toggle("Show those groups as a table", **remembered("power-groups", False)):
    draw.table(coalition_table(decision), "coalitions")
