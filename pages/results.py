"""Which options have consent, under which rule?"""

import streamlit as st

from consent_core.answers import familiar
from consent_core.answers.changes import every_rule
from consent_core.answers.results import results_screen
from consent_core.model.message import sentences, tr
from consent_core.render.familiar import vote_html
from consent_core.render.results import comparison, consent_chart, consent_chart_note
from consent_core.views.decision import SHORT_LIST, in_order
from consent_core.views.long_list import Query
from pages.parts import acting, draw, frame, pickers
from pages.parts.records import records
from pages.parts.resampling import another_sample
from pages.parts.room.shared import vote_again
from pages.parts.state import remembered, session

state = session()
frame.in_use()
decision = state.decision()
place = state.place("results")
most = None if place.get("all") else SHORT_LIST
query = Query(place.get("find", ""), place.get("sort", ""))
screen = results_screen(
    decision,
    state.settings,
    most=most,
    query=query,
    notation=state.notation,
    mistake=state.mistake(),
)
acting.show(screen, "results", again=lambda _: vote_again())
pickers.formula(state.rule)


def compare() -> None:
    research = st.toggle(tr("results-with-research"), **remembered("compare-research", False))
    decisions = every_rule(state.profile, state.settings, research)
    draw.table(comparison(decisions, in_order(decision)), "rules", SHORT_LIST)


def chart() -> None:
    shown = consent_chart(decision, state.settings, state.notation)
    draw.chart(shown, "consent-chart", consent_chart_note(decision))


views = {
    "plain-vote": lambda: draw.markup(
        vote_html(familiar.compare(decision, state.settings)), "vote"
    ),
    "compare-the-rules": compare,
    "consent-chart": chart,
    "another-sample": lambda: another_sample(decision),
    "save-a-record": lambda: records(decision),
}
draw.sections("results-view", views, "results-tab", closed=True)
draw.small(sentences(state.profile.source.notes))
