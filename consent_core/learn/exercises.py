"""Exercises from a seed, small enough for pencil and paper. Any right answer is accepted."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache

from consent_core.model.exact import plain_text, ratio_text, read_number
from consent_core.model.profile import Profile, Source, make_profile
from consent_core.model.wording import listed
from consent_core.rules import Decision, Verdict, decide
from consent_core.solve.coalition import coalition_of
from consent_core.solve.ledger import ledger
from consent_core.views import reason
from consent_core.views.groups import opening, option_list, who
from consent_core.views.money import Money
from consent_core.views.veto import stance, sums

_OPTIONS = ("Garden", "Gym", "Café", "Studio")
_GROUPS = ("Bakers", "Cyclists", "Nurses", "Painters")


@dataclass(frozen=True)
class Task:
    """A question and its worked solution."""

    title: str
    question: str
    solution: Sequence[str]


@dataclass(frozen=True)
class Mark:
    """Whether an answer is right, and why."""

    right: bool
    words: str


@dataclass(frozen=True)
class Exercises:
    """Four tasks on one set of ballots, under the fair veto."""

    seed: int
    decision: Decision
    blocked: Verdict
    spared: Verdict

    @property
    def profile(self) -> Profile:
        """The ballots."""
        return self.decision.profile

    @property
    def _money(self) -> Money:
        return Money(len(_OPTIONS), Fraction(self.profile.voters))

    @property
    def rules(self) -> str:
        """All that one needs to know."""
        n, m = self.profile.voters, len(_OPTIONS)
        return (
            f"{n} voters judge {m} options under the fair veto (DVC). Every voter holds {m} coins, and "
            f"every option costs {n}. A group of objectors blocks an option if it holds more than the "
            "price of that option and of all that any member likes no more."
        )

    @cached_property
    def tasks(self) -> tuple[Task, ...]:
        """In the order: consent set, coalition, ω*, coins."""
        profile, blocked, spared = self.profile, self.blocked, self.spared
        group, n, m = spared.strongest, profile.voters, len(_OPTIONS)
        payments = ledger(profile, spared.column, Fraction(n)).payments()
        return (
            Task(
                "The consent set",
                "Which options have consent?",
                [
                    f"{told.headline} {told.short}"
                    for told in (reason(self.decision, v) for v in self.decision.verdicts)
                ],
            ),
            Task(
                "A blocking coalition",
                f"Find a group that blocks {blocked.name}. Parts of groups may join.",
                [
                    *map(str, stance(profile, blocked.strongest)),
                    str(sums(blocked.strongest, self._money)),
                ],
            ),
            Task(
                "The critical endowment",
                f"Multiply everyone's coins by ω. What is the largest ω at which {spared.name} is spared?",
                [
                    f"The most coins for each option to buy are held by {who(profile, group)}.",
                    f"They hold ω × {group.coins} coins, "
                    f"and {option_list(profile, group.lower)} would cost {len(group.lower)} × {n}.",
                    f"The two are equal at ω* = {len(group.lower) * n}/{group.coins} "
                    f"= {ratio_text(spared.critical_endowment)}.",
                ],
            ),
            Task(
                "Place the coins",
                f"Show that nobody can block {spared.name}: place all {m} coins of each objector on options "
                f"that they like no more than {spared.name}, so that no option takes more than {n}.",
                [
                    f"The {profile.labels[row]} put {plain_text(coins)} on {profile.options[d]}."
                    for row, d, coins in payments
                ],
            ),
        )

    def mark_set(self, names: Sequence[str]) -> Mark:
        """Task 1."""
        wrong = [v for v in self.decision.verdicts if v.consent != (v.name in names)]
        if wrong:
            return Mark(False, str(reason(self.decision, wrong[0])))
        return Mark(True, f"{listed(self.decision.consented)}: no group can block any of these.")

    def mark_coalition(self, members: Mapping[int, int]) -> Mark:
        """Task 2: so many voters from each ballot."""
        profile, c = self.profile, self.blocked.column
        for row in (row for row, count in members.items() if count and profile.accepts[row, c]):
            return Mark(
                False,
                f"The {profile.labels[row]} accept {self.blocked.name}, so they may not help to block it.",
            )
        group = coalition_of(profile, c, members)
        if not group.size:
            return Mark(False, "The group is empty. Add some objectors.")
        return Mark(
            group.blocks(Fraction(profile.voters)),
            " ".join(map(str, [*stance(profile, group), sums(group, self._money)])),
        )

    def mark_endowment(self, text: str) -> Mark:
        """Task 3."""
        omega, truth = (
            read_number(text.replace(",", "."), "The answer"),
            self.spared.critical_endowment,
        )
        if omega == truth:
            return Mark(True, " ".join(self.tasks[2].solution))
        if abs(omega - Fraction(truth)) < Fraction(1, 100):
            return Mark(False, "That is close, but ω* is exact. Write it as a fraction, like 7/6.")
        if omega < truth:
            return Mark(
                False,
                "That is too low: at a slightly higher ω, still no group has more than it must pay.",
            )
        group = self.spared.strongest
        return Mark(
            False,
            f"That is too high. {opening(who(self.profile, group))} would hold "
            f"{plain_text(omega * group.coins)} coins, and a block takes more than "
            f"{len(group.lower) * self.profile.voters}.",
        )

    def mark_coins(self, typed: Mapping[tuple[int, int], str]) -> Mark:
        """Task 4: what each ballot's voters together put on each option."""
        profile, c = self.profile, self.spared.column
        placed = {
            (row, d): read_number(
                text.replace(",", "."),
                f"The amount of the {profile.labels[row]} on {profile.options[d]}",
            )
            for (row, d), text in typed.items()
            if text.strip()
        }
        for (row, d), coins in placed.items():
            if coins < 0:
                return Mark(False, "Coins cannot be taken off an option.")
            if coins and profile.ranks[row, d] < profile.ranks[row, c]:
                return Mark(
                    False,
                    f"The {profile.labels[row]} prefer {profile.options[d]} to {self.spared.name}, "
                    "so they do not pay for it.",
                )
        for row in self.objectors:
            spent, purse = (
                sum(v for (payer, _), v in placed.items() if payer == row),
                len(_OPTIONS) * int(profile.counts[row]),
            )
            if spent != purse:
                return Mark(
                    False,
                    f"The {profile.labels[row]} hold {purse} coins, and have placed {plain_text(spent)}.",
                )
        for d, name in enumerate(profile.options):
            if (
                taken := sum(v for (_, option), v in placed.items() if option == d)
            ) > profile.voters:
                return Mark(
                    False,
                    f"{name} takes {plain_text(taken)}, more than its price of {profile.voters}. Move some coins.",
                )
        return Mark(
            True,
            "Every coin is placed and no option is overpaid, so no group has more than its options cost.",
        )

    @property
    def objectors(self) -> list[int]:
        """The ballots that place coins in task 4."""
        return [
            row for row in range(len(_GROUPS)) if not self.profile.accepts[row, self.spared.column]
        ]


@lru_cache(maxsize=64)
def exercises(seed: int) -> Exercises:
    """The sheet for a seed. Links hold the seed, so this uses only what Python keeps stable."""
    chance, m = random.Random(seed).random, len(_OPTIONS)
    while True:
        ranks = [sorted(range(m), key=lambda _: chance()) for _ in _GROUPS]
        accepts = [
            [rank < line for rank in order] for order in ranks for line in [1 + int(3 * chance())]
        ]
        counts = [2 + int(3 * chance()) for _ in _GROUPS]
        decision = decide(
            make_profile(
                _OPTIONS,
                ranks,
                accepts,
                counts,
                labels=_GROUPS,
                source=Source(f"Exercise sheet {seed}"),
            )
        )
        # Worth a pencil: two groups must join, and buy more than the option itself.
        rich = [
            v for v in decision.verdicts if len(v.strongest.rows) > 1 and len(v.strongest.lower) > 1
        ]
        blocked, spared = ([v for v in rich if v.consent == consent] for consent in (False, True))
        if blocked and spared and len(set(map(tuple, ranks))) == len(ranks):
            return Exercises(seed, decision, blocked[0], spared[0])
