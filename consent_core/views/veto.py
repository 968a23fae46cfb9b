"""Sentences about coalitions and their coins."""

from fractions import Fraction

import numpy as np

from consent_core.model.exact import plain_text, ratio_text
from consent_core.model.measures import cached
from consent_core.model.profile import Profile, merge_rows
from consent_core.model.wording import agree, counted
from consent_core.rules import Rule
from consent_core.rules.cores import AWVC, Veto
from consent_core.solve.coalition import Coalition, coalition_of, lower_sets, objectors
from consent_core.solve.densest import densest
from consent_core.solve.strength import endowment
from consent_core.views.groups import opening, option_list, who
from consent_core.views.money import Money


def stance(profile: Profile, group: Coalition, everyone: bool = False) -> list[str]:
    """Who the group is, what it prefers, and what else it must buy."""
    size, name = group.size, opening(who(profile, group))
    objects = (
        agree(size, "is against it", "join against it")
        if everyone
        else agree(size, "objects", "both object" if size == 2 else "all object")
    )
    if group.purse == 1:
        return [f"{name} {objects}, and there is no other option."]
    if len(group.lower) == 1:
        return [f"{name} {objects}, and {agree(size, 'ranks', 'rank')} it last."]
    if not group.better:
        shared = agree(size, "prefers no other option", "share no option that they prefer")
        return [f"{name} {objects}, but {shared} to it, and so would have to buy the whole list."]
    rest = [d for d in group.lower if d != group.option]
    return [
        f"{name} {objects}, and {agree(size, 'prefers', 'prefer')} "
        f"{option_list(profile, group.better)} to it.",
        f"To be rid of it they must also buy away {option_list(profile, rest)}, which "
        f"{agree(size, 'they like', 'at least one of them likes')} no more.",
    ]


def sums(group: Coalition, money: Money) -> str:
    """The group's coins against what it must buy, so that one can check it with a pencil."""
    cost, bought = group.cost(money.price), len(group.lower)
    takes = money.number(cost)
    if bought > 1:
        takes = f"{bought:,} × {money.number(money.price)} = {takes}"
    holds = money.number(group.coins)
    if group.size > 1:
        holds = f"{group.size:,} × {money.number(group.purse)} = {holds}"
    if group.coins > cost:
        end = ", which is enough."
    elif group.coins == cost:
        end = ". Exactly enough does not block."
    else:
        end = f", which is {money.number(cost - group.coins)} short."
    return f"A block takes more than {takes}, and they hold {holds}{end}"


def _prices(rule: Rule, money: Money) -> str:
    basis = ""
    if rule.price is AWVC.price and not money.budgets:
        basis = f" (one for each voter who accepts this {agree(money.purse, 'one', 'option')})"
    return (
        f"Think of every voter as holding {money.amount(money.purse)}, and of every option as "
        f"costing {money.number(money.price)}{basis}."
    )


def veto_sentences(
    profile: Profile, rule: Rule, veto: Veto, money: Money, group: Coalition | None = None
) -> list[str]:
    """The whole case, for the strongest coalition or for another group that blocks."""
    group = group or veto.coalition
    if not group.size:
        return ["Nobody objects, so there is no group that could block it."]
    if isinstance(veto.price, float):
        return ["At a veto strength of 0 the voters' coins buy nothing, so no group can block it."]
    if veto.price <= 0:
        return [
            "With so little support its price is nothing, so any one objector can block it, "
            f"and {counted(veto.objectors, 'voter')} {agree(veto.objectors, 'objects', 'object')}."
        ]
    case = [*stance(profile, group, veto.everyone), _prices(rule, money), sums(group, money)]
    if veto.consent:
        return ["No group can afford to block it. Here is the one that comes closest.", *case]
    if group.size < veto.objectors and not veto.everyone:
        case.insert(0, f"Among its {veto.objectors:,} objectors, one group is enough.")
    if not group.better and group.purse > 1:
        case.append("Their number alone settles it, whatever their rankings are.")
    return case


def veto_short(profile: Profile, veto: Veto, money: Money) -> str:
    """The case in one line."""
    group = veto.coalition
    if not group.size:
        return "Nobody objects."
    if isinstance(veto.price, float):
        return "At strength 0 nobody has a veto."
    if veto.price <= 0:
        return "With so little support, any one objector can block it."
    name, size = who(profile, group), group.size
    figures = f"{money.amount(group.coins)}; a block takes more than "
    figures += f"{money.number(group.cost(veto.price))}."
    if veto.consent:
        return f"Closest to a block: {name}, with {figures}"
    return f"{opening(name)} {agree(size, 'blocks', 'block')} it with {figures}"


def _blocks_without_blanks(profile: Profile, veto: Veto) -> bool:
    """Whether some group blocks in which everyone has ranked the option."""
    option, m = veto.coalition.option, len(profile.options)
    rows = objectors(profile, option, veto.everyone)
    rows = rows[~profile.blanks[rows, option]]
    lower, counts = lower_sets(profile, option, rows), profile.counts[rows]
    # A group that buys k options holds only voters with k or fewer: that mostly saves the flow.
    sizes = lower.sum(axis=1)
    order = np.argsort(sizes)
    most = dict(zip(sizes[order].tolist(), counts[order].cumsum().tolist(), strict=True))
    if not any(m * voters > veto.price * k for k, voters in most.items()):
        return False
    first, kind, weights = merge_rows(lower, counts)
    inside = densest(lower[first], weights)[kind]
    members = dict(zip(rows[inside].tolist(), counts[inside].tolist(), strict=True))
    return coalition_of(profile, option, members).blocks(veto.price)


def silence_note(profile: Profile, veto: Veto) -> list[str]:
    """Say so if no group blocks without those who left the option blank."""
    group = veto.coalition
    apart = profile.source.approvals_apart
    if veto.consent or (apart and veto.objectors > veto.price):
        return []
    silent = profile.blanks[group.rows, group.option]
    key = ("blocks without blanks", group.option, veto.price, veto.everyone)
    if not silent.any() or cached(profile, key, lambda: _blocks_without_blanks(profile, veto)):
        return []
    return [
        f"This block rests on blanks: {int(group.counts[silent].sum()):,} of the {group.size:,} "
        f"left the option unranked, which counts as {'objecting and ' * (not apart)}ranking it last."
    ]


def coalition_notation(profile: Profile, group: Coalition, money: Money) -> str:
    """The same comparison as the paper writes it."""
    m, bought = group.purse, len(group.lower)
    if not group.size:
        return "No voter disapproves of c, so there is no S, and ω*(c) = ∞."
    sets = (
        f"|S| = {group.size:,}, B_S(c) = {{{option_list(profile, group.better, 8)}}}, "
        f"L_S = {{{option_list(profile, group.lower, 8)}}}."
    )
    if money.budgets:
        sign = ">" if group.blocks(money.price) else "≤"
        sets += f" μ(B_S(c)) = {m - bought}/{m} {sign} 1 − {money.number(group.coins)}."
    if profile.accepts[group.rows, group.option].any():
        return (
            f"{sets} S holds voters who accept c, so it counts under PVC only, and not for ω*(c)."
        )
    return f"{sets} S blocks under ω-DVC for ω > {ratio_text(endowment(profile, group))}."


def trial(profile: Profile, veto: Veto, group: Coalition, money: Money) -> list[str]:
    """A headline and sentences for a group that the user has put together."""
    if not veto.coalition.size:
        return ["Nobody can join", "Every voter accepts this option, so no group can be formed."]
    if not group.size:
        return [
            "Tick voters to form a group",
            "Each member brings coins, but may also add options that the group must buy.",
        ]
    headline = (
        "This group blocks it" if group.blocks(veto.price) else "This group does not block it"
    )
    if isinstance(veto.price, float) or veto.price <= 0:
        return [
            headline,
            "Its price is nothing." if veto.price <= 0 else "Coins buy nothing at strength 0.",
        ]
    return [headline, " ".join([*stance(profile, group, veto.everyone), sums(group, money)])]


STEP_NAMES = ("Polarised", "Reordered", "Moved down", "Lines drawn", "Real ballots")
STEPS = (
    (
        "Start where the block is plain",
        "Imagine that the group rejects everything, and that everyone else ranks the options the "
        "other way round. {case}",
        "polarised minority protection",
    ),
    (
        "The members reorder the other options",
        "Nothing moves from above {name} to below it, so their case is as good as before.",
        "weak independence of other candidates",
    ),
    (
        "They move it down to its real place",
        "Liking {name} less, or no more than before, cannot weaken an objection to it.",
        "candidate monotonicity",
    ),
    (
        "They accept what they really accept",
        "Being open to other options cannot weaken their objection to {name}.",
        "approval competition monotonicity",
    ),
    (
        "Everyone else votes as they really did",
        "A group's veto does not depend on voters outside it. These are the real ballots, and no "
        "step could lift the block on {name}.",
        "locality",
    ),
)


def step_text(
    profile: Profile, group: Coalition, step: int, notation: bool, omega: Fraction = Fraction(1)
) -> tuple[str, str]:
    """The title and the reason of a step from the polarised profile, counted from 0."""
    title, text, axiom = STEPS[step]
    name = profile.options[group.option]
    text = text.format(name=name, case=_plain_case(profile, group, omega))
    if not step and omega != 1:
        axiom = f"ω-{axiom}"
    return title, f"{text} (The axiom: {axiom}.)" if notation else text


def _plain_case(profile: Profile, group: Coalition, omega: Fraction) -> str:
    """Why the group blocks in the polarised profile: |L_S|/m < ω·|S|/n."""
    name, bought = profile.options[group.option], len(group.lower)
    target = f"It ranks {option_list(profile, group.lower)} last"
    if not group.better:
        target = f"To reach {name} it must strike out the whole list"
    share, rule = "its share of the voters", "a fair rule"
    if omega != 1:
        share, rule = f"{plain_text(omega)} times {share}", "a veto of this strength"
    return (
        f"{target}: {bought:,} of {counted(group.purse, 'option')}. That share is less than {share}, "
        f"{group.size:,} of {profile.voters:,}, so {rule} lets it block {name}."
    )
