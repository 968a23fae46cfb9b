"""A sum against its bar: the picture for coins, counts and scores alike."""

from dataclasses import dataclass
from fractions import Fraction

from consent_core.model.exact import rounded_pair
from consent_core.render.style import COIN, CONSENT, GREY, clipped, svg, svg_text, text_width
from consent_core.rules import Decision, Verdict
from consent_core.rules.threshold import Count
from consent_core.rules.utility import Shortfall, Utility
from consent_core.solve.coalition import Coalition
from consent_core.views.money import Money


@dataclass(frozen=True)
class Bars:
    """Two amounts on one scale, each with its words. The second may be cut into equal parts."""

    amount: Fraction
    amount_words: str
    bar: Fraction
    bar_words: str
    colour: str = CONSENT
    parts: int = 1

    def svg(self, width: int = 900) -> str:
        """The picture, laid out for a wide or a narrow screen."""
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
    """A group's coins against the price of all that it must buy."""
    cost = group.cost(money.price)
    if not group.size or isinstance(cost, float) or cost <= 0:
        return None
    return Bars(
        Fraction(group.coins),
        f"The group holds {money.amount(group.coins)}",
        cost,
        f"A block takes more than {money.number(cost)}",
        COIN,
        len(group.lower),
    )


def sum_bars(decision: Decision, verdict: Verdict) -> Bars | None:
    """The threshold's count or a baseline's sum, against its bar."""
    evidence = verdict.evidence
    if isinstance(evidence, Count):
        has, needs = evidence.approvals, evidence.needed
        return Bars(Fraction(has), f"Accepted by {has:,}", Fraction(needs), f"It needs {needs:,}")
    if isinstance(evidence, Utility | Shortfall):
        total, bar = rounded_pair(evidence.total, evidence.bar)
        words = ("Its scores", "The voters' lines")
        if isinstance(evidence, Shortfall):
            words = ("Its shortfall", "The least shortfall")
        return Bars(evidence.total, f"{words[0]}: {total}", evidence.bar, f"{words[1]}: {bar}")
    return None
