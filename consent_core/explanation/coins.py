"""Explain a veto test in coins: what a coalition holds, compared with the price of what it must buy."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from consent_core.engine.model.exact import Extended, plain_text, ratio_text, rough_text
from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules.cores import Veto
from consent_core.engine.solve.coalition import Coalition
from consent_core.engine.solve.strength import endowment
from consent_core.explanation.terms import option_list, who

_LARGEST_SCALE = 100


@dataclass(frozen=True)
class Money:
    """Formats amounts of coins for one price.

    With the notation on, an option costs its measure 1/m, so a voter holds 1/price: that is 1/n
    under DVC. A price that is not positive and finite has no such scale, and stays in coins.
    """

    purse: int
    price: Extended
    notation: bool = False
    rough: bool = False
    """Whether awkward fractions of coins are rounded, and marked so."""

    @cached_property
    def scale(self) -> int:
        """The factor by which displayed coins are multiplied, so that a fractional price becomes whole."""
        parts = Fraction(self.price).denominator if self.price < math.inf else 1
        return parts if parts <= _LARGEST_SCALE else 1

    @property
    def budgets(self) -> bool:
        """Whether amounts are written as the paper's budgets, and not as coins."""
        return self.notation and 0 < self.price < math.inf

    @property
    def unit(self) -> str:
        """The heading for a column of amounts."""
        return tr("coins-unit", budgets=self.budgets)

    @cached_property
    def coin(self) -> Fraction:
        """The amount that one coin is written as."""
        return 1 / (self.purse * Fraction(self.price)) if self.budgets else Fraction(self.scale)

    def number(self, coins: Extended | int) -> str:
        """Write an amount without its unit."""
        write = ratio_text if self.budgets else rough_text if self.rough else plain_text
        return write(coins * self.coin)

    @cached_property
    def rounded(self) -> "Money":
        """A copy of this formatter that rounds awkward fractions."""
        return replace(self, rough=True)

    def exact(self, coins: Extended | int) -> str:
        """Write an amount without its unit, and never rounded."""
        return replace(self, rough=False).number(coins)

    def amount(self, coins: Extended | int) -> str:
        """Write an amount with its unit, such as ``30 coins`` or ``a budget of 3/10``."""
        number, coins = self.number(coins), coins * self.scale
        kind = "one" if coins == 1 else "part" if 0 < coins < 1 and "/" in number else "many"
        return tr("coins-amount", kind="budget" if self.budgets else kind, amount=number)


def stance(profile: Profile, group: Coalition, everyone: bool = False) -> list[Message]:
    """Say who the group is, what it prefers, and what else it must buy."""
    size = group.size
    opening = msg("coins-group", who=who(profile, group), count=size, everyone=everyone)
    if group.purse == 1:
        return [msg("coins-only-option", group=opening)]
    if len(group.lower) == 1:
        return [msg("coins-last", group=opening, count=size)]
    if not group.better:
        return [msg("coins-whole-list", group=opening, count=size)]
    rest = option_list(profile, [d for d in group.lower if d != group.option])
    return [
        msg("coins-prefers", group=opening, count=size, better=option_list(profile, group.better)),
        msg("coins-must-buy", rest=rest, count=size),
    ]


def sums(group: Coalition, money: Money) -> Message:
    """Compare the group's coins with what it must buy, in sums that a reader can check."""
    cost, bought = group.cost(money.price), len(group.lower)

    def product(times: int, each: Extended | int, total: Extended | int) -> Message:
        return msg("coins-product", times=times, each=money.number(each), total=money.number(total))

    takes, holds = product(bought, money.price, cost), product(group.size, group.purse, group.coins)
    outcome = "enough" if group.coins > cost else "level" if group.coins == cost else "short"
    short = money.number(max(cost - group.coins, 0))
    return msg("coins-sums", takes=takes, holds=holds, outcome=outcome, short=short)


def veto_sentences(
    profile: Profile, veto: Veto, money: Money, group: Coalition | None = None
) -> list[Message]:
    """Explain a veto in coins, for the strongest coalition or for another blocking group."""
    group = group or veto.coalition
    if not group.size:
        return [msg("reason-unopposed")]
    if veto.takes(1) is None:
        return [msg("coins-worthless")]
    if veto.price <= 0:
        return [msg("coins-free", count=veto.objectors)]
    purse, price = money.amount(money.purse), money.number(money.price)
    by_support = veto.weighing == "support" and not money.budgets
    prices = msg("coins-prices", purse=purse, price=price, by_support=by_support)
    case = [*stance(profile, group, veto.everyone), prices, sums(group, money)]
    if veto.consent:
        return [msg("coins-closest"), *case]
    if group.size < veto.objectors and not veto.everyone:
        case.insert(0, msg("coins-one-group", count=veto.objectors))
    if not group.better and group.purse > 1:
        case.append(msg("coins-numbers-alone"))
    return case


def coalition_notation(profile: Profile, group: Coalition, money: Money) -> Message:
    """Write a group's veto test in the paper's notation."""
    m, bought = group.purse, len(group.lower)
    if not group.size:
        return msg("coins-notation-empty")
    sign = ">" if group.blocks(money.price) else "≤"
    return msg(
        "coins-notation",
        size=group.size,
        better=option_list(profile, group.better, 8),
        lower=option_list(profile, group.lower, 8),
        budgets=money.budgets,
        comparison=f"{m - bought}/{m} {sign} 1 − {money.number(group.coins)}",
        accepted=bool(profile.accepts[group.rows, group.option].any()),
        omega=ratio_text(endowment(profile, group)),
    )


def trial(profile: Profile, veto: Veto, group: Coalition, money: Money) -> list[Message]:
    """Return a headline and sentences for a group that the user has put together."""
    if not veto.coalition.size:
        return [msg("coins-nobody-can-join"), msg("coins-all-accept")]
    if not group.size:
        return [msg("coins-tick"), msg("coins-each-member")]
    headline = msg("coins-trial", blocks=group.blocks(veto.price))
    if veto.takes(1) is None or veto.price <= 0:
        return [headline, msg("coins-no-price", free=veto.price <= 0)]
    return [headline, *stance(profile, group, veto.everyone), sums(group, money)]
