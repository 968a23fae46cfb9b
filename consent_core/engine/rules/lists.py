"""A list of options as a space: every test is exact, and leaves evidence for each option."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import starmap

from consent_core.engine.model.cache import OnDemand
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules.base import Evidence, Price, Unanswered
from consent_core.engine.rules.contests import Contests, Staged, hold_contests
from consent_core.engine.rules.cores import Veto
from consent_core.engine.rules.threshold import Count
from consent_core.engine.solve.coalition import Coalition
from consent_core.engine.solve.strength import (
    strongest_against,
    strongest_coalitions,
    strongest_of_everyone,
)


@dataclass(frozen=True)
class ListSpace:
    """The tests of :class:`~consent_core.engine.rules.base.Space` on a profile."""

    profile: Profile
    on_demand: bool = False
    """Whether only those options are judged that are asked about. Judging all at once is faster."""
    weighing: str = "share"
    """How the rule weighs a group, which each veto records."""

    def count(self, share: Fraction) -> Sequence[Evidence]:
        tallies = zip(self.profile.turnout, self.profile.approvals, strict=True)
        return [Count(approvals, share * n) for n, approvals in tallies]

    def veto(self, price: Price, everyone: bool) -> Sequence[Veto]:
        profile = self.profile

        def veto(option: int, coalition: Coalition) -> Veto:
            n, approvals = profile.turnout[option], profile.approvals[option]
            opponents = n if everyone else n - approvals
            return Veto(coalition, price(n, approvals), opponents, everyone, self.weighing)

        if self.on_demand:
            m = len(profile.options)
            return OnDemand(m, lambda c: veto(c, *strongest_against(profile, [c], everyone)))
        coalitions = (strongest_of_everyone if everyone else strongest_coalitions)(profile)
        return list(starmap(veto, enumerate(coalitions)))

    def contests(self, after_veto: Price | None) -> Sequence[Evidence]:
        profile = self.profile
        turnout, approvals = profile.turnout, profile.approvals
        answered = [option for option, n in enumerate(turnout) if n]
        if after_veto is None:
            standings = hold_contests(profile, answered)
            return [standings.get(option) or Unanswered() for option in range(len(turnout))]
        vetoes = self.veto(after_veto, everyone=False)

        @cache
        def among_the_spared() -> dict[int, Contests]:
            # Objectors who outnumber the price block without any flow.
            hopeful = [
                c
                for c in answered
                if turnout[c] - approvals[c] <= after_veto(turnout[c], approvals[c])
            ]
            strongest_against(profile, hopeful)
            return hold_contests(profile, [c for c in hopeful if vetoes[c].consent])

        def staged(option: int) -> Staged:
            veto = vetoes[option]
            return Staged(veto, among_the_spared().get(option) if veto.consent else None)

        return OnDemand(len(turnout), staged)

    def one_by_one(self, test: Callable[[Profile], Sequence[Evidence]]) -> Sequence[Evidence]:
        return test(self.profile)
