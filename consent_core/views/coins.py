"""The second depth of a veto: a coalition's coins against what it must buy, and the notation."""

from consent_core.model.exact import ratio_text
from consent_core.model.message import Message, msg
from consent_core.model.profile import Profile
from consent_core.rules import Rule
from consent_core.rules.cores import Veto
from consent_core.solve.coalition import Coalition
from consent_core.solve.strength import endowment
from consent_core.views.groups import option_list, who
from consent_core.views.money import Money


def stance(profile: Profile, group: Coalition, everyone: bool = False) -> list[Message]:
    """Who the group is, what it prefers, and what else it must buy."""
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
    """The group's coins against what it must buy, so that one can check it with a pencil."""
    cost, bought = group.cost(money.price), len(group.lower)

    def product(times: int, each: str, total: str) -> Message:
        return msg("coins-product", times=times, each=each, total=total)

    return msg(
        "coins-sums",
        takes=product(bought, money.number(money.price), money.number(cost)),
        holds=product(group.size, money.number(group.purse), money.number(group.coins)),
        outcome="enough" if group.coins > cost else "level" if group.coins == cost else "short",
        short=money.number(max(cost - group.coins, 0)),
    )


def veto_sentences(
    profile: Profile, rule: Rule, veto: Veto, money: Money, group: Coalition | None = None
) -> list[Message]:
    """The whole case, for the strongest coalition or for another group that blocks."""
    group = group or veto.coalition
    if not group.size:
        return [msg("reason-unopposed")]
    if veto.takes(1) is None:
        return [msg("coins-worthless")]
    if veto.price <= 0:
        return [msg("coins-free", count=veto.objectors)]
    prices = msg(
        "coins-prices",
        purse=money.amount(money.purse),
        price=money.number(money.price),
        by_support=rule.weighing == "support" and not money.budgets,
    )
    case = [*stance(profile, group, veto.everyone), prices, sums(group, money)]
    if veto.consent:
        return [msg("coins-closest"), *case]
    if group.size < veto.objectors and not veto.everyone:
        case.insert(0, msg("coins-one-group", count=veto.objectors))
    if not group.better and group.purse > 1:
        case.append(msg("coins-numbers-alone"))
    return case


def coalition_notation(profile: Profile, group: Coalition, money: Money) -> Message:
    """The same comparison as the paper writes it."""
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
    """A headline and sentences for a group that the user has put together."""
    if not veto.coalition.size:
        return [msg("coins-nobody-can-join"), msg("coins-all-accept")]
    if not group.size:
        return [msg("coins-tick"), msg("coins-each-member")]
    headline = msg("coins-trial", blocks=group.blocks(veto.price))
    if veto.takes(1) is None or veto.price <= 0:
        return [headline, msg("coins-no-price", free=veto.price <= 0)]
    return [headline, *stance(profile, group, veto.everyone), sums(group, money)]
