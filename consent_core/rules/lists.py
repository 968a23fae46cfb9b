"""A list of options as a space: every test is exact, and leaves evidence for each option."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from consent_core.model.profile import Profile
from consent_core.rules.base import Evidence, Price
from consent_core.rules.contests import Staged, hold_contests
from consent_core.rules.cores import Veto
from consent_core.rules.threshold import Count
from consent_core.solve.strength import strongest_coalitions, strongest_of_everyone


@dataclass(frozen=True)
class ListSpace:
    """The tests of :class:`~consent_core.rules.base.Space` on a profile."""

    profile: Profile

    def count(self, share: Fraction) -> Sequence[Evidence]:
        bar = share * self.profile.voters
        return [Count(approvals, bar) for approvals in self.profile.approvals]

    def veto(self, price: Price, everyone: bool) -> Sequence[Veto]:
        n = self.profile.voters
        coalitions = (strongest_of_everyone if everyone else strongest_coalitions)(self.profile)
        return [
            Veto(coalition, price(n, approvals), n if everyone else n - approvals, everyone)
            for coalition, approvals in zip(coalitions, self.profile.approvals, strict=True)
        ]

    def contests(self, after_veto: Price | None) -> Sequence[Evidence]:
        if after_veto is None:
            return list(hold_contests(self.profile, range(len(self.profile.options))).values())
        vetoes = self.veto(after_veto, everyone=False)
        spared = [option for option, veto in enumerate(vetoes) if veto.consent]
        standings = hold_contests(self.profile, spared)
        return [Staged(veto, standings.get(option)) for option, veto in enumerate(vetoes)]

    def one_by_one(self, test: Callable[[Profile], Sequence[Evidence]]) -> Sequence[Evidence]:
        return test(self.profile)
