"""The strongest coalition against each option, which settles every veto core.

Its strength is p* = max over S of m·|S|/|L_S|, and the paper's critical endowment is ω* = n/p*.
"""

import math
from fractions import Fraction

import numpy as np

from consent_core.exact import Extended
from consent_core.profile import Bools, Ints, Profile, merge_rows, per_profile
from consent_core.veto import subsets
from consent_core.veto.coalition import Coalition, lower_sets, objectors
from consent_core.veto.flow import max_flow, scaled, stuck


def critical_endowment(profile: Profile, option: str) -> Extended:
    """ω*: the largest ω at which ω-DVC spares the option; ``math.inf`` if nobody objects."""
    return endowment(profile, strongest_coalitions(profile)[profile.index(option)])


def endowment(profile: Profile, coalition: Coalition) -> Extended:
    """The ω above which a coalition blocks."""
    return profile.voters / coalition.strength if coalition.size else math.inf


@per_profile
def strongest_coalitions(profile: Profile) -> tuple[Coalition, ...]:
    """For each option, the union of all groups of its objectors that attain p*."""
    return _all_strongest(profile, everyone=False)


@per_profile
def strongest_of_everyone(profile: Profile) -> tuple[Coalition, ...]:
    """The same for Moulin's core, in which every voter counts as an objector."""
    return _all_strongest(profile, everyone=True)


def _all_strongest(profile: Profile, everyone: bool) -> tuple[Coalition, ...]:
    m = len(profile.options)
    if m > subsets.MAX_OPTIONS:
        return tuple(strongest_by_flow(profile, option, everyone) for option in range(m))
    objects = ~profile.accepts | everyone
    bits = subsets.lower_bits(profile)
    sets = subsets.densest_sets(subsets.backing(bits, objects, profile.counts))
    members = objects & (bits & ~sets == 0)
    return tuple(
        _whole_rows(
            profile, c, members[:, c].nonzero()[0], [d for d in range(m) if bought >> d & 1]
        )
        for c, bought in enumerate(sets.tolist())
    )


def strongest_by_flow(profile: Profile, option: int, everyone: bool = False) -> Coalition:
    """One option's strongest coalition, for any number of options."""
    rows = objectors(profile, option, everyone)
    if not len(rows):
        return _whole_rows(profile, option, rows, [])
    lower = lower_sets(profile, option, rows)
    first, kind, weights = merge_rows(lower, profile.counts[rows])
    inside = densest(lower[first], weights)[kind]
    bought = np.flatnonzero(lower[inside].any(axis=0))
    return _whole_rows(profile, option, rows[inside], bought.tolist())


def densest(lower: Bools, weights: Ints, sizes: Ints | None = None) -> Bools:
    """The largest set of rows with the most weight per size of the columns that they touch.

    Each round prices the columns at the ratio of the rows that are left, and keeps the rows
    whose coins then get stuck. When all of them do, no part of them has a higher ratio.
    """
    sizes = np.ones(lower.shape[1], np.int64) if sizes is None else sizes
    rows = np.arange(len(lower))
    while len(rows) > 1:
        allowed = lower[rows]
        touched = allowed.any(axis=0)
        allowed = allowed[:, touched]
        ratio = Fraction(int(weights[rows].sum()), int(sizes[touched].sum()))
        supply = scaled(weights[rows], ratio.denominator)
        kept = stuck(allowed, max_flow(allowed, supply, scaled(sizes[touched], ratio.numerator)))
        if kept.all():
            break
        rows = rows[kept]
    inside = np.zeros(len(lower), bool)
    inside[rows] = True
    return inside


def _whole_rows(profile: Profile, option: int, rows: Ints, lower: list[int]) -> Coalition:
    counts = profile.counts[rows]
    size = int(counts.sum())
    return Coalition(option, rows, counts, size, tuple(lower if size else ()), len(profile.options))
