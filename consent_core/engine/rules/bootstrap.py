"""The bootstrap over voters: the same rule on samples drawn from the ballots, with replacement.

Only the counts change from draw to draw, so all draws of a chunk are solved side by side: by subset
sums among few options, and by balancing loads among many. Each draw's verdicts are exact, and depend
on the seed and its number alone, however the draws are cut into chunks.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.profile import Bools, Ints, Profile, merge_rows
from consent_core.engine.progress import on_all_cores
from consent_core.engine.rules.base import Evidence, Price, Rule
from consent_core.engine.rules.contests import smith_set
from consent_core.engine.solve import strength
from consent_core.engine.solve.coalition import lower_sets, objectors, opponents
from consent_core.engine.solve.densest import densest_of_each
from consent_core.engine.solve.reweighted import densest_under

Floats = NDArray[np.float64]
MAX_DRAWS = 100_000
_BALANCED_CELLS = 750_000_000


@dataclass(frozen=True)
class Draws:
    """The results of some draws, with a row for each draw and a column for each option."""

    consent: Bools
    endowments: Floats


def chunks(profile: Profile, rule: Rule, draws: int) -> list[range]:
    """Split the draws into chunks that take about a second or less, unless a single draw takes longer."""
    size = min(250, 2_000_000 // len(profile.counts))
    if not _has_few_options(profile):
        size = min(size, _BALANCED_CELLS // (profile.ranks.size * len(profile.options)))
    if rule.needs_list:
        size = min(size, 25, 100_000 // profile.ranks.size)
    size = max(1, size)
    return [range(draws)[start : start + size] for start in range(0, draws, size)]


def judge_draws(profile: Profile, rule: Rule, seed: int, draws: range) -> Draws:
    """Judge one chunk of the draws. Its arguments and its result can be pickled."""
    counts = np.array([drawn_counts(profile, seed, draw) for draw in draws])
    space = _DrawSpace(profile, counts)
    return Draws(rule.apply(space) & (space.turnout > 0), space.endowments)


def drawn_counts(profile: Profile, seed: int, draw: int) -> Ints:
    """Draw as many people as there are, with replacement, and return each ballot's count.

    People keep their weights.
    """
    rng, rows = np.random.default_rng([seed, draw]), len(profile.counts)
    if profile.is_weighted or profile.voters == rows:
        return np.bincount(rng.integers(rows, size=rows), minlength=rows) * profile.counts
    return rng.multinomial(profile.voters, profile.counts / profile.voters)


def recounted(profile: Profile, counts: Ints) -> Profile:
    """Return the ballots with other counts, leaving out those whose count is 0."""
    rows = np.flatnonzero(counts)
    tables = ("ranks", "accepts", "numbers", "blanks", "scores", "thresholds")
    kept = {key: t[rows] for key in tables if (t := getattr(profile, key)) is not None}
    nobody = ("",) * len(rows)
    return replace(profile, counts=counts[rows], labels=nobody, names=nobody, **kept)


def _has_few_options(profile: Profile) -> bool:
    return len(profile.options) <= strength.MAX_OPTIONS


@dataclass(frozen=True)
class _DrawSpace:
    """The tests of :class:`~consent_core.engine.rules.base.Space` on many draws at once."""

    profile: Profile
    counts: Ints
    """Each ballot's count, with a row for each draw."""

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
    def _objection(self) -> tuple[Ints, Ints]:
        return self._strongest(everyone=False)

    @property
    def endowments(self) -> Floats:
        (voters, options), m = self._objection, len(self.profile.options)
        found = np.full(voters.shape, np.inf)
        np.divide(self.turnout * options, m * voters, out=found, where=voters > 0)
        return found

    def _strongest(self, everyone: bool) -> tuple[Ints, Ints]:
        """For each draw and option, return the size of a strongest group and the size of its lower set."""
        method = self._by_subsets if _has_few_options(self.profile) else self._by_balancing
        return method(everyone)

    def _by_balancing(self, everyone: bool) -> tuple[Ints, Ints]:
        """Find most of the strongest groups by balancing loads for all draws at once, and the rest by a flow."""
        profile, counts = self.profile, self.counts

        def against(c: int) -> tuple[Ints, Ints]:
            if not len(rows := objectors(profile, c, everyone)):
                return np.zeros(len(counts), np.int64), np.ones(len(counts), np.int64)
            lower = lower_sets(profile, c, rows)
            first, kind, _ = merge_rows(lower, profile.counts[rows])
            order = np.argsort(kind, kind="stable")
            starts = np.searchsorted(kind[order], np.arange(len(first)))
            lower, weights = lower[first], np.add.reduceat(counts[:, rows[order]], starts, axis=1)
            voters, options, proved = densest_under(lower, weights)
            left = np.flatnonzero(~proved)
            problems = [(lower[drawn > 0], drawn[drawn > 0]) for drawn in weights[left]]
            for k, (sets, drawn), inside in zip(
                left, problems, densest_of_each(problems), strict=True
            ):
                voters[k], options[k] = drawn[inside].sum(), sets[inside].any(axis=0).sum()
            return voters, options

        found = list(on_all_cores(against, range(len(profile.options))))
        voters, options = np.array(found).transpose(1, 2, 0)
        return voters, options

    def _by_subsets(self, everyone: bool) -> tuple[Ints, Ints]:
        """For each option c, find the set T of options, including c, that maximises ``strength.backing`` / |T|."""
        from scipy.sparse import csr_array

        m, opposed = len(self.profile.options), opponents(self.profile, everyone)
        kind = np.int16 if self.counts.sum(axis=1).max() < 2**15 else np.int64
        counts = np.ascontiguousarray(self.counts.T, kind)
        per_option = math.lcm(*range(1, m + 1)) // np.arange(1, m + 1)
        found = []
        for c, bits in enumerate(strength.lower_bits(self.profile).T):
            rows = np.flatnonzero(opposed[:, c])
            others = bits[rows] >> c + 1 << c | bits[rows] & (1 << c) - 1
            shape = 1 << m - 1, len(counts)
            table = csr_array((np.ones(len(rows), kind), (others, rows)), shape) @ counts
            for bit in range(m - 1):
                halves = table.reshape(-1, 2, len(self.counts) << bit)
                halves[:, 1] += halves[:, 0]
            most = np.array([table[sets].max(axis=0) for sets in _sets_by_size(m - 1)], np.int64)
            best = (most * per_option[:, None]).argmax(axis=0)
            found.append((most[best, np.arange(len(best))], best + 1))
        voters, options = np.array(found).transpose(1, 2, 0)
        return voters, options

    def _for_each(self, number: Callable[..., Any], *more: Ints) -> Any:
        """Return ``number(turnout, approvals, *more)`` for each draw and option."""
        tables = self.turnout, self._voters(self.profile.accepts), *more
        found = map(cache(number), *(table.ravel().tolist() for table in tables))
        return np.array(list(found)).reshape(self.turnout.shape)

    def count(self, share: Fraction) -> Bools:
        return np.asarray(self._for_each(lambda voters, approvals: approvals >= share * voters))

    def veto(self, price: Price, everyone: bool) -> Bools:
        m, price_at = len(self.profile.options), cache(price)

        def most_allowed(voters: int, approvals: int, options: int) -> int:
            if (cost := price_at(voters, approvals)) == math.inf:
                return 2**62
            top, bottom = cost.as_integer_ratio()
            return max(0, min(top * options // (bottom * m), 2**62))

        voters, options = self._strongest(everyone) if everyone else self._objection
        return np.asarray(voters <= self._for_each(most_allowed, options))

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
    sizes = strength.set_sizes(options)
    return [np.flatnonzero(sizes == size) for size in range(options + 1)]
