"""The bootstrap over voters: the same rule on samples drawn from the ballots, with replacement.

Only the counts change from draw to draw. Among few options, all draws of a chunk therefore share
one table of lower sets, and the subset sums run over the draws side by side. Each draw's verdicts
are exact, and depend on the seed and its number alone, however the draws are cut into chunks.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property

import numpy as np
from numpy.typing import NDArray

from consent_core.model.profile import Bools, Ints, Profile
from consent_core.rules import judge
from consent_core.rules.base import Evidence, Price, Rule
from consent_core.rules.contests import smith_set
from consent_core.solve import subsets
from consent_core.solve.coalition import opponents

Floats = NDArray[np.float64]
MAX_DRAWS = 100_000


@dataclass(frozen=True)
class Draws:
    """A row a draw, and a column an option."""

    consent: Bools
    endowments: Floats


def chunks(profile: Profile, rule: Rule, draws: int) -> list[range]:
    """The draws in pieces of well under a second, unless a single one takes longer."""
    if _has_few_options(profile) and not rule.needs_list:
        size = min(250, 2_000_000 // len(profile.counts))
    else:
        size = min(25, 100_000 // profile.ranks.size)
    size = max(1, size)
    return [range(draws)[start : start + size] for start in range(0, draws, size)]


def judge_draws(profile: Profile, rule: Rule, seed: int, draws: range) -> Draws:
    """One chunk of the work. Its arguments and its result can be pickled."""
    counts = np.array([drawn_counts(profile, seed, draw) for draw in draws])
    if _has_few_options(profile):
        space = _DrawSpace(profile, counts)
        return Draws(rule.apply(space) & (space.turnout > 0), space.endowments)
    verdicts = [judge(recounted(profile, row), rule).verdicts for row in counts]
    return Draws(
        np.array([[each.consent for each in row] for row in verdicts]),
        np.array([[float(each.critical_endowment) for each in row] for row in verdicts]),
    )


def drawn_counts(profile: Profile, seed: int, draw: int) -> Ints:
    """As many people as there are, drawn with replacement. Each keeps their weight."""
    rng, rows = np.random.default_rng([seed, draw]), len(profile.counts)
    if profile.is_weighted or profile.voters == rows:
        return np.bincount(rng.integers(rows, size=rows), minlength=rows) * profile.counts
    return rng.multinomial(profile.voters, profile.counts / profile.voters)


def recounted(profile: Profile, counts: Ints) -> Profile:
    """The same ballots with other counts, without those that count 0."""
    rows = np.flatnonzero(counts)
    tables = ("ranks", "accepts", "numbers", "blanks", "scores", "thresholds")
    kept = {key: t[rows] for key in tables if (t := getattr(profile, key)) is not None}
    nobody = ("",) * len(rows)
    return replace(profile, counts=counts[rows], labels=nobody, names=nobody, **kept)


def _has_few_options(profile: Profile) -> bool:
    return len(profile.options) <= subsets.MAX_OPTIONS


@dataclass(frozen=True)
class _DrawSpace:
    """The tests of :class:`~consent_core.rules.base.Space` on many draws at once."""

    profile: Profile
    counts: Ints
    """A row a draw."""

    def _voters(self, who: Bools) -> Ints:
        # Sums of counts stay far below 2⁵³, so floats add them exactly, and faster.
        return np.asarray(self._floats @ who.astype(float), np.int64)

    @cached_property
    def _floats(self) -> Floats:
        return self.counts.astype(float)

    @cached_property
    def turnout(self) -> Ints:
        return self._voters(self.profile.answers)

    @cached_property
    def _unit(self) -> Fraction:
        """The p* that a density of 1 stands for. Every group's density is then whole."""
        m = len(self.profile.options)
        return Fraction(m, math.lcm(*range(1, m + 1)))

    @cached_property
    def _objection(self) -> Ints:
        return self._densities(everyone=False)

    @property
    def endowments(self) -> Floats:
        strengths = self._objection * float(self._unit.numerator)
        voters = self.turnout * float(self._unit.denominator)
        found = np.full(voters.shape, np.inf)
        np.divide(voters, strengths, out=found, where=strengths > 0)
        return found

    def _densities(self, everyone: bool) -> Ints:
        """p* in whole units: over the sets T that hold c, the most backing for each option in T."""
        from scipy.sparse import csr_array

        m, opposed = len(self.profile.options), opponents(self.profile, everyone)
        kind = np.int16 if self.counts.sum(axis=1).max() < 2**15 else np.int64
        counts = np.ascontiguousarray(self.counts.T, kind)
        per_option = math.lcm(*range(1, m + 1)) // np.arange(1, m + 1)
        found = []
        for c, bits in enumerate(subsets.lower_bits(self.profile).T):
            rows = np.flatnonzero(opposed[:, c])
            others = bits[rows] >> c + 1 << c | bits[rows] & (1 << c) - 1
            shape = 1 << m - 1, len(counts)
            table = csr_array((np.ones(len(rows), kind), (others, rows)), shape) @ counts
            for bit in range(m - 1):
                halves = table.reshape(-1, 2, len(self.counts) << bit)
                halves[:, 1] += halves[:, 0]
            most = np.array([table[sets].max(axis=0) for sets in _sets_by_size(m - 1)], np.int64)
            found.append((most * per_option[:, None]).max(axis=0))
        return np.array(found).T

    def _bars(self, bar: Callable[[int, int], int]) -> tuple[Ints, Ints]:
        """Each cell's approvals, and a number that follows from those and its turnout."""
        approvals = self._voters(self.profile.accepts)
        tallies = self.turnout.ravel().tolist(), approvals.ravel().tolist()
        return approvals, np.array(list(map(cache(bar), *tallies))).reshape(approvals.shape)

    def count(self, share: Fraction) -> Bools:
        approvals, needed = self._bars(lambda n, _: math.ceil(share * n))
        return np.asarray(approvals >= needed)

    def veto(self, price: Price, everyone: bool) -> Bools:
        def most_allowed(voters: int, approvals: int) -> int:
            cost = price(voters, approvals)
            return 2**62 if cost == math.inf else max(0, min(int(cost // self._unit), 2**62))

        densities = self._densities(everyone) if everyone else self._objection
        return np.asarray(densities <= self._bars(most_allowed)[1])

    def contests(self, after_veto: Price | None) -> Bools:
        profile, kept = self.profile, self.turnout > 0
        if after_veto:
            kept &= self.veto(after_veto, everyone=False)
        levels = np.where(profile.accepts, -1, profile.ranks)
        behind = np.where(profile.answers, levels, -1)
        wins = [
            self._voters(answered[:, None] & (level[:, None] < behind))
            for level, answered in zip(levels.T, profile.answers.T, strict=True)
        ]
        for running, table in zip(kept, np.stack(wins, axis=1), strict=True):
            if running.sum() > 1:
                running[running] = smith_set(table[running][:, running])
        return kept

    def one_by_one(self, test: Callable[[Profile], Sequence[Evidence]]) -> Bools:
        drawn = (recounted(self.profile, row) for row in self.counts)
        return np.array([[each.consent for each in test(profile)] for profile in drawn])


@cache
def _sets_by_size(options: int) -> list[Ints]:
    sizes = subsets.set_sizes(options)
    return [np.flatnonzero(sizes == size) for size in range(options + 1)]
