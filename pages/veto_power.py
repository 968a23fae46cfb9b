"""How much can a group of this size rule out?"""

import streamlit as st

from consent_core.model.limits import MAX_OPTIONS, MAX_VOTERS
from consent_core.model.message import msg, tr
from consent_core.render.power import coalition_table, power_chart
from consent_core.rules import DEFAULT_RULE, RULES
from consent_core.rules.power import showcase
from pages.parts import draw, frame, navigation, pickers
from pages.parts.state import remembered, session
from pages.parts.widgets import linked_number

state = session()
frame.in_use()
pickers.rule_picker([rule for rule in RULES.values() if rule.has_power])
rule = state.rule if state.rule.has_power else DEFAULT_RULE
if rule != state.rule:
    draw.alert(tr("power-unknown", chosen=state.rule.caption, shown=rule.title))
decision, picture = state.decision(rule), st.container()

with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
    group = st.container(width=400)
    voters = linked_number("voters", decision.profile.voters, 1, MAX_VOTERS)
    n = st.number_input(tr("power-all-voters"), width=140, **voters)
    options = linked_number("options", len(decision), 1, MAX_OPTIONS)
    m = st.number_input(tr("power-options"), width=140, **options)
    s = group.slider(tr("power-we-are"), **linked_number("we", (n + 3) // 4, 0, n))
    if st.button(tr("power-load")):
        state.try_ballots(showcase(rule, s, n, m), msg("power-made-up"), rule)
        navigation.go("results")

chart = power_chart(rule, state.settings, (s, n, m), decision, state.notation)
with picture:
    draw.chart(chart, "power", tr("power-whatever"), level=1, folded=False)
draw.small(tr("power-key"))
draw.table(chart.table, "power")
if st.toggle(tr("power-show-groups"), **remembered("power-groups", False)):
    draw.table(coalition_table(decision), "coalitions")
