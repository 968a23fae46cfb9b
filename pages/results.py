"""The Results page: which options have consent, under which rule?"""

from consent_core.engine.model.message import sentences
from consent_core.engine.rules import offered_rules
from consent_core.engine.search.changes import every_rule
from consent_core.explanation.long_list import SHORT_LIST, in_order
from consent_core.screens.results import plain_vote
from consent_core.screens.results.details import comparison, consent_chart, consent_chart_note
from consent_core.screens.results.screen import ResultsState
from pages.parts import acting, draw, frame, pickers
from pages.parts.adapter import session
from pages.parts.records import another_sample, records
from pages.parts.room.shared import vote_again

state = session()
frame.in_use()
screen = ResultsState.of(state)
decision = screen.selection.decision
acting.show(screen, "results", again=lambda _: vote_again())
pickers.formula(state.rule)


def compare() -> None:
    decisions = every_rule(state.profile, offered_rules(state.settings, state.rule))
    draw.table(comparison(decisions, in_order(decision)), "rules", SHORT_LIST)


def chart() -> None:
    shown = consent_chart(decision, state.settings, state.notation)
    draw.chart(shown, "consent-chart", consent_chart_note(decision))


views = {
    "plain-vote": lambda: draw.markup(plain_vote.compare(decision, state.settings).html(), "vote"),
    "compare-the-rules": compare,
    "consent-chart": chart,
    "another-sample": lambda: another_sample(decision),
    "save-a-record": lambda: records(decision),
}
if state.profile.source.agreed:  # A room's voters are the whole group, not a sample of it.
    del views["another-sample"]
draw.sections("results-view", views, "results-tab", closed=True)
draw.small(sentences(state.profile.source.notes))
