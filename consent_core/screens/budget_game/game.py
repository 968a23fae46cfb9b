"""The budget game about one option, and the sentences that describe it."""

from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from consent_core.engine.hypothetical import electorate
from consent_core.engine.model.cache import cached
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Argument, Message, Text, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Decision, Verdict, veto_stage
from consent_core.engine.rules.contests import Staged
from consent_core.engine.rules.cores import Veto
from consent_core.engine.solve.coalition import Coalition
from consent_core.engine.solve.ledger import Ledger, PlayOutcome, stable_play
from consent_core.explanation.coins import Money
from consent_core.explanation.terms import option_list, who


@dataclass(frozen=True)
class Game:
    """The budget game about one option. Get one from :func:`game_for`."""

    decision: Decision
    verdict: Verdict
    veto: Veto
    money: Money
    profile: Profile
    """The ballots that do not abstain on the option."""

    @property
    def ledger(self) -> Ledger | None:
        """How the objectors spend their coins, or None if vetoes are switched off (ω = 0)."""
        return self.veto.ledger(self.profile)

    @property
    def ledger_slug(self) -> str:
        """The name of the ledger's tab in a URL."""
        return "the-voters-ledger" if self.veto.everyone else "the-objectors-ledger"

    @property
    def playable(self) -> bool:
        """Whether the paper's theorem covers this price."""
        return 0 < self.veto.price <= self.profile.voters

    @property
    def has_stable_play(self) -> bool:
        """Whether :meth:`sparing_play` is stable, and there is another option to buy."""
        return self.playable and self.veto.consent and len(self.decision) > 1

    def sparing_play(self) -> Ledger:
        """Return the play in which everyone buys all the other options."""
        key = self.verdict.column, Fraction(self.veto.price)
        return cached(self.profile, ("stable", *key), lambda: stable_play(self.profile, *key))

    def words(self, key: str, **more: Argument) -> Message:
        """Return a message that may speak of the option, and of those who may veto it."""
        return msg(key, name=self.verdict.name, everyone=self.veto.everyone, **more)

    @property
    def price(self) -> Fraction:
        """What an option costs, unless vetoes are switched off."""
        return max(Fraction(self.veto.price), Fraction(0))

    @property
    def headline(self) -> Message:
        """The sentence that says whether a veto blocks the option."""
        if (ledger := self.ledger) is None:
            return msg("game-switched-off")
        if not len(ledger.rows):
            return self.words("game-nobody-pays")
        verdict = msg("game-spared" if self.veto.consent else "game-vetoed")
        amount, price = self.money.amount(ledger.leftover), self.money.number(self.price)
        return self.words("game-headline", verdict=verdict, amount=amount, price=price)

    @property
    def setting(self) -> tuple[Text, ...]:
        """The prices, who pays, and the rule's second stage if it has one."""
        if self.ledger is None:
            return (msg("game-raise-strength"),)
        money, voters = self.money, int(self.ledger.counts.sum())
        prices = msg("game-prices", purse=money.amount(money.purse), price=money.number(self.price))
        payers = msg("game-payers", everyone=self.veto.everyone, count=voters) if voters else ""
        told, evidence = (prices, msg("game-vetoes"), payers), self.verdict.evidence
        if not isinstance(evidence, Staged) or evidence.contests is None:
            return told
        second_stage = "game-passes-contests" if evidence.consent else "game-fails-contests"
        return *told, self.words(second_stage)

    @property
    def scope(self) -> Message:
        """A sentence on the prices at which the paper's theorem applies."""
        if self.playable:
            return self.words("game-scope")
        return self.words("game-scope-free" if self.veto.price <= 0 else "game-scope-weak")

    def reply(self, outcome: PlayOutcome) -> list[Message]:
        """Say whether any group can do better than a play, and what follows from that."""
        if not outcome.survivors:
            return [msg("game-nothing-left")]
        group, answer = outcome.deviation, self.words("game-no-better")
        if group:
            payers, options = who(self.profile, group), option_list(self.profile, group.lower)
            cost = self.money.number(group.cost(self.veto.price))
            sums = {"amount": self.money.amount(group.coins), "cost": cost}
            answer = msg("game-better", who=payers, count=group.size, options=options, **sums)
        if self.verdict.column not in outcome.survivors:
            case = "out"
        elif not self.veto.consent:
            case = "blocked"
        else:
            case = "spared" if group else "stable"
        return [answer, msg("game-moral", name=self.verdict.name, case=case)]


def game_for(decision: Decision, verdict: Verdict, notation: bool = False) -> Game:
    """Return the game about an option, under a rule that has a price."""
    veto = veto_stage(verdict.evidence)
    if veto is None:
        raise ConsentError(msg("blanks-no-game", name=verdict.name))
    profile, group = among_those_who_answered(decision.profile, veto.coalition)
    money = Money(len(decision), veto.price, notation, rough=True)
    return Game(decision, verdict, replace(veto, coalition=group), money, profile)


def among_those_who_answered(profile: Profile, group: Coalition) -> tuple[Profile, Coalition]:
    """Drop the ballots that abstain on a group's option, and renumber the group's rows."""
    c = group.option
    if not profile.abstain:
        return profile, group
    fewer = cached(profile, ("electorate", c, profile.labels), lambda: electorate(profile, c))
    rows = np.searchsorted(np.flatnonzero(profile.answers[:, c]), group.rows)
    return fewer, replace(group, rows=rows)


def against_price(key: str, name: Text, coins: Fraction, price: Fraction, money: Money) -> Message:
    """Return a message that compares the coins on an option with its price."""
    case = "more" if coins > price else "level" if coins == price else "less"
    return msg(key, name=name, amount=money.amount(coins), price=money.number(price), case=case)


def ledger_finding(profile: Profile, ledger: Ledger, money: Money) -> Message:
    """Say how many coins are left for the option, against its price."""
    name = profile.options[ledger.option]
    if not len(ledger.rows):
        return msg("game-nobody-pays", name=name)
    return against_price("game-left-over", name, ledger.leftover, ledger.price, money)
