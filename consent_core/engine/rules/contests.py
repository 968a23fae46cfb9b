"""Rules that compare options two at a time: DSS, DSS∘AWVC and DPS."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import numpy as np

from consent_core.engine.model.cache import by_pairs, heavy
from consent_core.engine.model.profile import Bools, Ints, Profile
from consent_core.engine.rules.base import Rule, Space, T
from consent_core.engine.rules.cores import Veto, VetoWithSupport
from consent_core.engine.solve.head_to_head import contest_counts


def smith_set(counts: Ints) -> Bools:
    """Find the Smith set: the option that loses least, and all that reach it by wins or ties."""
    holds = counts >= counts.T
    top: Bools = np.arange(len(counts)) == holds.sum(axis=1).argmax()
    fresh = top
    while fresh.any():
        fresh = holds[:, fresh].any(axis=1) & ~top
        top = top | fresh
    return top


@dataclass(frozen=True, eq=False)
class Contests:
    """An option's standing in the contests among some options."""

    option: int
    among: tuple[int, ...]
    top: tuple[int, ...]
    """The Smith set: the smallest set of these options whose members each beat all the rest."""
    counts: Ints = field(repr=False)

    @property
    def consent(self) -> bool:
        return self.option in self.top

    def record(self, profile: Profile) -> dict[str, Any]:
        """List the members of the Smith set that beat the option, by falling margin."""
        won, lost = self.counts[:, self.option].tolist(), self.counts[self.option].tolist()
        rivals = sorted((d for d in self.top if won[d] > lost[d]), key=lambda d: lost[d] - won[d])
        scores = [{"option": profile.options[d], "for": won[d], "against": lost[d]} for d in rivals]
        return {"beaten_by": scores}


@dataclass(frozen=True)
class Staged:
    """Evidence in two stages: the veto, and the contests for an option that it does not block."""

    veto: Veto
    contests: Contests | None

    @property
    def consent(self) -> bool:
        return self.contests is not None and self.contests.consent

    def record(self, profile: Profile) -> dict[str, Any]:
        if self.contests is None:
            return {**self.veto.record(profile), "stage": "awvc"}
        return {**self.veto.record(profile), "stage": "dss", **self.contests.record(profile)}


@dataclass(frozen=True, eq=False)
class Dominance:
    """The options that are as good as this one for everyone, and better for someone."""

    option: int
    dominated_by: tuple[int, ...]
    """The dominating options, sorted so that the one that the most voters favour over this option is first."""
    counts: Ints = field(repr=False)

    @property
    def consent(self) -> bool:
        return not self.dominated_by

    def record(self, profile: Profile) -> dict[str, Any]:
        return {"dominated_by": [profile.options[d] for d in self.dominated_by]}


def hold_contests(profile: Profile, among: Sequence[int]) -> dict[int, Contests]:
    """Return the standing of each of some options, when they meet one another."""
    if not among:
        return {}
    counts = contest_counts(profile)
    top = smith_set(counts[np.ix_(among, among)])
    everyone, winners = tuple(among), tuple(np.array(among)[top].tolist())
    return {option: Contests(option, everyone, winners, counts) for option in among}


@heavy(by_pairs)
def _dominance(profile: Profile) -> list[Dominance]:
    counts = contest_counts(profile)
    dominates = counts > 0
    for option, row in enumerate(dominates):
        rows = profile.objects[:, option]
        ranks = profile.ranks[rows]
        row &= ((ranks[:, option, None] <= ranks) | ~profile.answers[rows]).all(axis=0)
    order = np.argsort(-counts, axis=0, kind="stable").T
    return [
        Dominance(option, tuple(rivals[dominates[rivals, option]].tolist()), counts)
        for option, rivals in enumerate(order)
    ]


class HeadToHead(Rule):
    id, name = "dss", "DSS"
    formula = (
        r"c \mathrel{R^*} d \quad \forall d \in C, \qquad c \mathrel{R} d \iff n(c,d) \ge n(d,c)"
    )
    research = has_power = True

    def apply(self, space: Space[T]) -> T:
        return space.contests(after_veto=None)

    def power(self, size: int, voters: int) -> Fraction:
        return Fraction(2 * size > voters)

    def options_ruled_out(self, size: int, voters: int, options: int) -> int:
        return options - 1 if self.power(size, voters) else 0


class VetoThenBest(VetoWithSupport):
    id, name = "dss-awvc", "DSS∘AWVC"
    formula = (
        r"c \in D \text{ and } c \mathrel{R^*(D)} d \quad \forall d \in D, \qquad D = \mathrm{AWVC}"
    )
    by_coins = False

    def apply(self, space: Space[T]) -> T:
        return space.contests(after_veto=self.price)


class NothingPlainlyBetter(Rule):
    id, name = "dps", "DPS"
    formula = r"d \mathrel{P^*} c \text{ for no } d \in C"
    research = needs_list = True

    def apply(self, space: Space[T]) -> T:
        return space.one_by_one(_dominance)


DSS, DSS_AWVC, DPS = HeadToHead(), VetoThenBest(), NothingPlainlyBetter()
