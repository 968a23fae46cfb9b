"""The first screen of Results."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Self

from markupsafe import Markup

from consent_core.explanation.answer import is_at_hand, overview
from consent_core.explanation.decision import DecisionView, closest, decision_html
from consent_core.explanation.long_list import SHORT_LIST, Query
from consent_core.explanation.option import OptionView
from consent_core.session.screen import BallotScreen
from consent_core.session.session import Session
from consent_core.ui.controls import MOST_OPTIONS_PREVIEWED, Dial, bar, rule_dial


@dataclass(frozen=True)
class ResultsState(BallotScreen):
    """The shortlist, and a row for each of the first ``most`` options that match a query."""

    most: int | None = SHORT_LIST
    query: Query = field(default_factory=Query)
    waits_for_search: bool = False
    held_scale: Fraction | None = None
    """While the dial is being dragged, the scale of the bars when the drag began."""

    @cached_property
    def view(self) -> DecisionView:
        """All that is said about the decision."""
        decision = self.selection.decision
        if self.held_scale is None:
            return overview(decision, self.most, self.waits_for_search, self.query)
        nearest = None if decision.consented else OptionView(decision, closest(decision).column)
        return DecisionView(decision, nearest, self.most, self.query, self.held_scale)

    @cached_property
    def dial(self) -> Dial | None:
        """The dial for the rule's strength. For ω its handle stands under the line, at 1/ω."""
        selection = self.selection
        short = selection.decision.verdicts if len(selection.decision) <= SHORT_LIST else ()
        scale = self.view.scale if selection.rule.adjustable else 0
        return rule_dial(selection.rule, selection.mistake, short, scale)

    def draw(self) -> Markup:
        results = decision_html(self.view, True, self.dial, notation=self.selection.notation)
        return bar(self.selection.rule, self.selection.rules) + results

    def likely_actions(self) -> list[str]:
        return self.selection.rule_switches()

    def next_states(self) -> Iterator[tuple[str, Self]]:
        yield from super().next_states()
        for stop in self.dial.stops if self.dial else ():
            yield stop.action, replace(self.after(stop.action), held_scale=self.view.scale)

    @property
    def identity(self) -> object:
        is_long = len(self.selection.ballots.options) > MOST_OPTIONS_PREVIEWED
        return None if is_long else (self.selection.identity, self.most, self.query)

    def after_search(self) -> Self | None:
        decision = self.selection.decision
        is_done = decision.consented or is_at_hand(decision, closest(decision).column)
        return None if is_done else replace(self, waits_for_search=True)

    def load(self, session: Session) -> Self:
        place = session.place("results")
        query = Query(place.get("find", ""), place.get("sort", ""))
        most = None if place.get("all") else SHORT_LIST
        return replace(super().load(session), most=most, query=query)
