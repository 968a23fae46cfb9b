"""Coins, or the paper's budgets."""

from dataclasses import dataclass
from fractions import Fraction

from consent_core.model.exact import Extended, plain_text, ratio_text, rough_text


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

    @property
    def budgets(self) -> bool:
        """Whether amounts are the paper's budgets."""
        return self.notation and not isinstance(self.price, float) and self.price > 0

    @property
    def unit(self) -> str:
        """What a column of amounts is headed."""
        return "Budget" if self.budgets else "Coins"

    @property
    def coin(self) -> Fraction:
        """What one coin is written as."""
        return 1 / (self.purse * Fraction(self.price)) if self.budgets else Fraction(1)

    def number(self, coins: Extended | int) -> str:
        """The bare amount."""
        if self.budgets:
            return ratio_text(coins * self.coin)
        return rough_text(coins) if self.rough else plain_text(coins)

    def amount(self, coins: Extended | int) -> str:
        """``30 coins``, or ``a budget of 3/10``."""
        if self.budgets:
            return f"a budget of {self.number(coins)}"
        if 0 < coins < 1 and "/" in self.number(coins):
            return f"{self.number(coins)} of a coin"
        return f"{self.number(coins)} coin{'s' * (coins != 1)}"
