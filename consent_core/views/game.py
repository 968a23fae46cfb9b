"""Sentences for the budget game."""

from consent_core.model.profile import Profile
from consent_core.model.wording import agree
from consent_core.rules import Decision, Rule, Verdict
from consent_core.rules.contests import Staged
from consent_core.rules.cores import Veto
from consent_core.solve.game import Outcome, Play
from consent_core.solve.ledger import Ledger
from consent_core.views import reason
from consent_core.views.groups import member_word, opening, option_list, who
from consent_core.views.money import Money


def playable(profile: Profile, veto: Veto) -> bool:
    """Whether the paper's theorem covers this price."""
    return 0 < veto.price <= profile.voters


def scope(profile: Profile, veto: Veto) -> str:
    """Where the theorem applies."""
    name = profile.options[veto.coalition.option]
    if veto.price > profile.voters:
        return (
            "The paper proves its theorem for a veto strength of 1 or more. Below that the voters "
            "cannot afford to leave just one option, so only the ledger is shown."
        )
    if veto.price <= 0:
        return f"With so little support for {name} every option is free, so there is no game."
    against = "voters" if veto.everyone else "its objectors"
    return (
        f"The theorem: the veto blocks {name} exactly if, in every play that spares it, some group of "
        f"{against} can do better on its own coins. It holds for the veto rules at a strength of "
        "1 or more. Where the price depends on support, each option has a game of its own."
    )


def ledger_finding(profile: Profile, ledger: Ledger, money: Money) -> str:
    """What the ledger adds up to."""
    name, left, price = profile.options[ledger.option], ledger.leftover, ledger.price
    if not len(ledger.rows):
        return f"Nobody objects to {name}, so nobody pays"
    end = "more than" if left > price else "exactly" if left == price else "less than"
    verdict = "blocks" if left > price else "spares"
    return (
        f"Left over for {name}: {money.amount(left)}, {end} its price of {money.number(price)}, "
        f"so the veto {verdict} it"
    )


def after_the_veto(decision: Decision, verdict: Verdict) -> str:
    """Under a rule of two stages, what becomes of an option that the veto spares."""
    if not isinstance(verdict.evidence, Staged) or verdict.evidence.contests is None:
        return ""
    if verdict.consent:
        return f"The contests come after the veto. {verdict.name} passes them too, and has consent."
    return (
        f"{verdict.name} is blocked all the same, in the contests that follow the veto: "
        + reason(decision, verdict).short
    )


def ledger_rules(rule: Rule, name: str) -> str:
    """How a ledger is made."""
    return (
        f"Each {member_word(rule)} first pays for other options that they like no more than this "
        f"one, each up to its price. What they cannot place lands on {name}."
    )


def ledger_proof(rule: Rule) -> str:
    """Why a ledger shows that no group blocks."""
    return (
        f"Every {member_word(rule)}'s coins go to options that they like no more than this one, and "
        "no option takes more than its price. So no group has more than its own options cost."
    )


def stable_words(rule: Rule, name: str) -> str:
    """The play that leaves only one option."""
    return (
        "Everyone pays the same towards the other options, and keeps something back. Only "
        f"{name} is left, and no group of {member_word(rule)}s can do better."
    )


def overspent(play: Play, names: list[str], money: Money) -> list[str]:
    """A message for each group that breaks the one rule of the game."""
    return [
        f"{names[group]}: {money.amount(coins)} placed out of {money.number(play.purses[group])}. "
        "Voters must keep something back, so lower an amount."
        for group, coins in play.overspent.items()
    ]


def outcome_sentences(profile: Profile, veto: Veto, outcome: Outcome, money: Money) -> list[str]:
    """The answer to "can anyone do better?"."""
    c, group = veto.coalition.option, outcome.deviation
    name = profile.options[c]
    if not outcome.survivors:
        return ["No. Nothing is left, and a voter in this game likes that best."]
    if group is None:
        rivals = "voters" if veto.everyone else f"objectors to {name}"
        lines = [f"No. No group of {rivals} can improve every member's worst remaining option."]
    else:
        lines = [
            f"Yes. {opening(who(profile, group))} {agree(group.size, 'holds', 'hold')} "
            f"{money.amount(group.coins)}, and could buy {option_list(profile, group.lower)} for "
            f"{money.number(group.cost(veto.price))} instead. Whatever the others do, the worst "
            f"option left is then better for {agree(group.size, 'that voter', 'each of them')}."
        ]
    if c not in outcome.survivors:
        lines.append(f"{name} is out in this play. The theorem speaks of plays that spare it.")
    elif not veto.consent:
        lines.append(
            f"This happens in every play that spares {name}: that is why the veto blocks it."
        )
    elif group is None:
        lines.append(f"So this play is stable and spares {name}: that is why the veto spares it.")
    else:
        lines.append(f"The veto still spares {name}, because another play spares it and is stable.")
    return lines
