"""The frontier: for each k, the most objectors who all prefer the same k options."""

from bisect import insort
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from consent_core.model.measures import cached
from consent_core.model.profile import Bools, Ints, Profile, merge_rows
from consent_core.solve.coalition import Coalition, lower_sets, objectors
from consent_core.solve.subsets import set_sizes

MAX_EXACT = 20


@dataclass(frozen=True)
class Frontier:
    """An option is blocked iff, for some k, ``voters[k]`` can rule out the other m − k options."""

    voters: tuple[int, ...]
    better: tuple[int, ...]
    """The options that are shared at the k above 0 which comes closest to a block."""
    exact: bool
    """If not, a greedy search found these groups, and larger ones may exist."""


def frontier(profile: Profile, strongest: Coalition, everyone: bool = False) -> Frontier:
    """The frontier of the option that a strongest coalition is against."""
    key = ("frontier", strongest.option, everyone)
    return cached(profile, key, lambda: _frontier(profile, strongest, everyone))


def _frontier(profile: Profile, strongest: Coalition, everyone: bool) -> Frontier:
    c, m = strongest.option, len(profile.options)
    rows = objectors(profile, c, everyone)
    if not len(rows):
        return Frontier((0,) * m, (), exact=True)
    prefers = ~lower_sets(profile, c, rows)
    first, _, counts = merge_rows(prefers, profile.counts[rows])
    prefers = prefers[first]
    if m <= MAX_EXACT:
        found = _by_subsets(prefers, counts, c)
    else:
        # The second chain runs through the strongest coalition, so no block is missed.
        chains = (_greedy(prefers, counts, start) for start in {(), strongest.better})
        found = [max(steps) for steps in zip(*chains, strict=True)]
    voters = tuple(size for size, _ in found)
    k = max(range(1, m), key=lambda k: Fraction(voters[k], m - k), default=0)
    return Frontier(voters, found[k][1] if voters[k] else (), m <= MAX_EXACT)


def _by_subsets(prefers: Bools, counts: Ints, option: int) -> list[tuple[int, tuple[int, ...]]]:
    others = [d for d in range(prefers.shape[1]) if d != option]
    backing = np.zeros(1 << len(others), np.int64)
    backing[prefers[:, others] @ (1 << np.arange(len(others)))] = counts
    for bit in range(len(others)):
        halves = backing.reshape(-1, 2, 1 << bit)
        halves[:, 0] += halves[:, 1]
    sizes, found = set_sizes(len(others)), []
    for k in range(len(others) + 1):
        best = int(np.where(sizes == k, backing, -1).argmax())
        better = tuple(d for bit, d in enumerate(others) if best >> bit & 1)
        found.append((int(backing[best]), better))
    return found


def _greedy(
    prefers: Bools, counts: Ints, start: tuple[int, ...]
) -> list[tuple[int, tuple[int, ...]]]:
    """Add the option that keeps the most voters, those of ``start`` first."""
    m = prefers.shape[1]
    found: list[tuple[int, tuple[int, ...]]] = [(int(counts.sum()), ())]
    chosen: list[int] = []
    tally, first, left = counts @ prefers, np.isin(np.arange(m), start), np.ones(m, bool)
    while len(found) < m and len(counts):
        best = int(np.where(first if len(chosen) < len(start) else left, tally, -1).argmax())
        first[best] = left[best] = False
        insort(chosen, best)
        if tally[best] < found[-1][0]:
            stay = prefers[:, best]
            tally = tally - counts[~stay] @ prefers[~stay]
            prefers, counts = prefers[stay], counts[stay]
        found.append((int(tally[best]), tuple(chosen)))
    return found + [(0, ())] * (m - len(found))
