"""A list of options as a space: every test is exact, and leaves evidence for each option."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from consent_core.model.profile import Profile
from consent_core.rules.base import Evidence, Price, Unanswered
from consent_core.rules.contests import Staged, hold_contests
from consent_core.rules.cores import Veto
from consent_core.rules.threshold import Count
from consent_core.solve.strength import strongest_coalitions, strongest_of_everyone


@dataclass(frozen=True)
class ListSpace:
    """The tests of :class:`~consent_core.rules.base.Space` on a profile."""

    profile: Profile

    def count(self, share: Fraction) -> Sequence[Evidence]:
        return [Count(approvals, share * n) for n, approvals in self._tallies()]

    def veto(self, price: Price, everyone: bool) -> Sequence[Veto]:
        coalitions = (strongest_of_everyone if everyone else strongest_coalitions)(self.profile)
        return [
            Veto(coalition, price(n, approvals), n if everyone else n - approvals, everyone)
            for coalition, (n, approvals) in zip(coalitions, self._tallies(), strict=True)
        ]

    def _tallies(self) -> Iterable[tuple[int, int]]:
        return zip(self.profile.turnout, self.profile.approvals, strict=True)

    def contests(self, after_veto: Price | None) -> Sequence[Evidence]:
        turnout = self.profile.turnout
        answered = [option for option, n in enumerate(turnout) if n]
        if after_veto is None:
            standings = hold_contests(self.profile, answered)
            return [standings.get(option) or Unanswered() for option in range(len(turnout))]
        vetoes = self.veto(after_veto, everyone=False)
        standings = hold_contests(self.profile, [c for c in answered if vetoes[c].consent])
        return [Staged(veto, standings.get(option)) for option, veto in enumerate(vetoes)]

    def one_by_one(self, test: Callable[[Profile], Sequence[Evidence]]) -> Sequence[Evidence]:
        return test(self.profile)
