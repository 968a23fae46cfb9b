"""Coins, or the paper's budgets."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from consent_core.model.exact import Extended, plain_text, ratio_text, rough_text
from consent_core.model.message import tr


@dataclass(frozen=True)
class Money:
    """How to write amounts while one price holds.

    With the notation on, an option costs its measure 1/m, so a voter holds 1/price: that is 1/n
    under DVC. A price that is not positive and finite has no such scale, and stays in coins.
    """

    purse: int
    price: Extended
    notation: bool = False
    rough: bool = False
    """Whether awkward fractions of coins are rounded, and marked so."""
    scale: int = 1
    """Each coin is changed into so many, to make amounts whole."""

    @property
    def budgets(self) -> bool:
        """Whether amounts are the paper's budgets."""
        return self.notation and 0 < self.price < math.inf

    @property
    def unit(self) -> str:
        """What a column of amounts is headed."""
        return tr("coins-unit", budgets=self.budgets)

    @cached_property
    def coin(self) -> Fraction:
        """What one coin is written as."""
        return 1 / (self.purse * Fraction(self.price)) if self.budgets else Fraction(self.scale)

    def number(self, coins: Extended | int) -> str:
        """The bare amount."""
        write = ratio_text if self.budgets else rough_text if self.rough else plain_text
        return write(coins * self.coin)

    def exact(self, coins: Extended | int) -> str:
        """The bare amount, never rounded."""
        return replace(self, rough=False).number(coins)

    def amount(self, coins: Extended | int) -> str:
        """``30 coins``, or ``a budget of 3/10``."""
        number, coins = self.number(coins), coins * self.scale
        kind = "one" if coins == 1 else "part" if 0 < coins < 1 and "/" in number else "many"
        return tr("coins-amount", kind="budget" if self.budgets else kind, amount=number)
