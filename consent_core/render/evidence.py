"""The pictures that go with a verdict, for the app and for reports alike."""

from typing import Protocol

from consent_core.render.bars import coin_bars, sum_bars
from consent_core.render.contests import contest_graph
from consent_core.render.strip import Strip
from consent_core.rules import Decision, Verdict, veto_stage
from consent_core.views.money import Money

_MAX_LEDGER_CELLS = 2_000


class Picture(Protocol):
    """Anything that draws itself as SVG for a width."""

    def svg(self, width: int = ...) -> str:
        """The picture, laid out for a wide or a narrow screen."""


def evidence_pictures(
    decision: Decision, verdict: Verdict, notation: bool = False
) -> list[Picture]:
    """Contests, coins or sums, and the ballot strip."""
    profile, c = decision.profile, verdict.column
    if graph := contest_graph(decision, verdict):
        return [graph, Strip(profile, c)]
    pictures: list[Picture | None] = [sum_bars(decision, verdict), Strip(profile, c)]
    if veto := veto_stage(verdict.evidence):
        money = Money(len(profile.options), veto.price, notation)
        # Among many ballots the few rows that are drawn hold too few of the coins to tell anything.
        ledger = veto.ledger(profile) if profile.ranks.size <= _MAX_LEDGER_CELLS else None
        pictures = [
            coin_bars(veto.coalition, money),
            Strip(profile, c, veto.coalition, ledger, money),
        ]
    return [picture for picture in pictures if picture]
