"""The detailed pictures of a verdict's evidence, for the app and the report."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from html import escape
from typing import Protocol

from consent_core.engine.model.message import Text, msg, tr
from consent_core.engine.rules import Decision, Verdict, veto_stage
from consent_core.engine.solve.coalition import Coalition
from consent_core.explanation.ballot_strip import NARROW, WIDE, Strip
from consent_core.explanation.coins import Money
from consent_core.screens.why.contest_graph import contest_graph
from consent_core.ui.style import COIN, CONSENT, GREY, clipped, isolated, svg, svg_text, text_width


@dataclass(frozen=True)
class Bars:
    """Two amounts on one scale, each with its words. The second may be cut into equal parts."""

    amount: Fraction
    amount_words: str
    bar: Fraction
    bar_words: str
    colour: str = CONSENT
    parts: int = 1
    caption: Text = ""

    def svg(self, width: int = 900) -> str:
        """Return the picture, laid out for a wide or a narrow screen."""
        beside = max(map(text_width, (self.amount_words, self.bar_words))) * 15 + 16
        left = beside if width > 500 and beside < width / 2 else 0
        scale = min(width - left - 4, 420) / float(max(self.amount, self.bar) or 1)
        shapes, y = [], 2
        for value, words, colour, parts in (
            (self.amount, self.amount_words, self.colour, 1),
            (self.bar, self.bar_words, GREY, self.parts if self.parts <= 30 else 1),
        ):
            shapes.append(svg_text(0, y + 15, clipped(words, width / 14), 15))
            y += 0 if left else 21
            length = float(value) * scale / parts
            shapes += [
                f'<rect x="{left + k * length:.1f}" y="{y}" height="20" rx="3" fill="{colour}" '
                f'width="{max(length - 2 * (k < parts - 1), 1):.1f}"/>'
                for k in range(parts)
            ]
            y += 26
        return svg(width, y, f"{self.amount_words}. {self.bar_words}.", shapes)


def coin_bars(group: Coalition, money: Money) -> Bars | None:
    """Return a group's coins against the price of all that it must buy."""
    cost = group.cost(money.price)
    if not group.size or not 0 < cost < math.inf:
        return None
    return Bars(
        Fraction(group.coins),
        tr("coins-holds", amount=money.amount(group.coins)),
        Fraction(cost),
        tr("coins-takes", amount=money.number(cost)),
        COIN,
        len(group.lower),
        msg("coins-bars-caption", blocks=group.blocks(money.price)),
    )


_MAX_LEDGER_CELLS = 2_000


class Picture(Protocol):
    """Anything that draws itself as SVG for a width. It may have a ``caption``."""

    def svg(self, width: int = ...) -> str:
        """Return the picture, laid out for a wide or a narrow screen."""


def evidence_pictures(
    decision: Decision, verdict: Verdict, notation: bool = False
) -> list[Picture]:
    """Return the pictures for “Check the sums”: the contests or the coins, and the ballots."""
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
    """Draw pictures in a wide and a narrow layout, over the first caption that any has."""
    layouts = "".join(
        f'<div class="{name}">{"".join(picture.svg(width) for picture in pictures)}</div>'
        for name, width in (("wide", WIDE), ("narrow", NARROW))
    )
    captions = filter(None, (getattr(picture, "caption", "") for picture in pictures))
    caption = escape(isolated(str(next(captions, ""))))
    return f'<figure class="cc-picture">{layouts}<figcaption>{caption}</figcaption></figure>'
