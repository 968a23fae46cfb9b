"""A sum against its bar: the picture for coins and areas."""

import math
from dataclasses import dataclass
from fractions import Fraction

from consent_core.model.message import Text, msg, tr
from consent_core.render.style import COIN, CONSENT, GREY, clipped, svg, svg_text, text_width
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
    caption: Text = ""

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
