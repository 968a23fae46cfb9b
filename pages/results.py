"""Which options have consent, under which rule?"""

import streamlit as st

from consent_core.render.results import comparison, consent_chart, consent_chart_note, in_order
from consent_core.search.changes import every_rule
from consent_core.views.overview import SHORTLIST, cautions, finding, how_it_works, nothing_passes
from pages.parts import draw, frame, pickers
from pages.parts.records import records
from pages.parts.state import remembered, session
from pages.parts.verdicts import show_verdicts

state = session()
frame.in_use()
pickers.rule_picker()
decision = state.decision()
values = {rule.id: rule.value for rule in state.settings}

draw.heading(finding(decision), small=how_it_works(decision, state.notation))
draw.alert(*nothing_passes(decision))
show_verdicts(decision, "verdicts")
draw.alert(*cautions(decision), kind="warning")
draw.small(SHORTLIST * bool(decision.consented), " ".join(map(str, state.profile.source.notes)))


def compare() -> None:
    research = st.toggle("Include the research rules", **remembered("compare-research", False))
    draw.table(
        comparison(every_rule(state.profile, state.settings, research), in_order(decision)),
        "rules",
        12,
    )


def chart() -> None:
    shown = consent_chart(decision, values, state.notation)
    draw.chart(shown, "consent-chart", consent_chart_note(decision))


draw.sections(
    "results-view",
    {
        "Compare the rules": compare,
        "Consent chart": chart,
        "Save a record": lambda: records(decision),
    },
)
