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
from consent_core.ui.controls import (
    MOST_OPTIONS_PREVIEWED,
    Dial,
    bar,
    rule_dial,
    stops,
    turned_by_dial,
)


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
        if (turned := turned_by_dial(selection.rule)) is None:
            return None
        if turned.adjustable is None:
            return rule_dial(turned, stops(turned)).refusing(selection.mistake)

        def at(omega: Fraction) -> float:
            return float(1 / max(omega * self.view.scale, Fraction(1)))

        short = selection.decision.verdicts if len(selection.decision) <= SHORT_LIST else ()
        values = {Fraction(5), Fraction(10)} | stops(turned, [v.critical_endowment for v in short])
        dial = rule_dial(turned, (each for each in values if at(each) < 1), at)
        dial = dial.refusing(selection.mistake)
        return dial if selection.rule.parameter else replace(dial, exact="")

    def draw(self) -> Markup:
        selection = self.selection
        return bar(selection.rule, selection.rules) + decision_html(
            self.view, True, self.dial, notation=selection.notation
        )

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
        return replace(
            super().load(session), most=None if place.get("all") else SHORT_LIST, query=query
        )
