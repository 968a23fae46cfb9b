"""The pictures that go with a verdict, for the app and for reports alike."""

from collections.abc import Sequence
from html import escape
from typing import Protocol

from consent_core.render.bars import coin_bars
from consent_core.render.contests import contest_graph
from consent_core.render.strip import NARROW, WIDE, Strip
from consent_core.render.style import isolated
from consent_core.rules import Decision, Verdict, veto_stage
from consent_core.views.money import Money

_MAX_LEDGER_CELLS = 2_000


class Picture(Protocol):
    """Anything that draws itself as SVG for a width. It may have a ``caption``."""

    def svg(self, width: int = ...) -> str:
        """The picture, laid out for a wide or a narrow screen."""


def evidence_pictures(
    decision: Decision, verdict: Verdict, notation: bool = False
) -> list[Picture]:
    """The second depth: contests or coins, and the ballot strip."""
    profile, c = decision.profile, verdict.column
    if graph := contest_graph(decision, verdict):
        return [graph, Strip(profile, c)]
    pictures: list[Picture | None] = [Strip(profile, c)]
    if veto := veto_stage(verdict.evidence):
        money = Money(len(profile.options), veto.price, notation)
        # Among many ballots the few rows that are drawn hold too few of the coins to tell anything.
        ledger = veto.ledger(profile) if profile.ranks.size <= _MAX_LEDGER_CELLS else None
        pictures = [
            coin_bars(veto.coalition, money),
            Strip(profile, c, veto.coalition, ledger, money),
        ]
    return [picture for picture in pictures if picture]


def figure_html(pictures: Sequence[Picture]) -> str:
    """Pictures in both layouts, over the caption of the first that has one."""
    layouts = "".join(
        f'<div class="{name}">{"".join(picture.svg(width) for picture in pictures)}</div>'
        for name, width in (("wide", WIDE), ("narrow", NARROW))
    )
    captions = filter(None, (getattr(picture, "caption", "") for picture in pictures))
    caption = escape(isolated(str(next(captions, ""))))
    return f'<figure class="cc-picture">{layouts}<figcaption>{caption}</figcaption></figure>'
