"""An option's frontier: for each k, the largest number of objectors who all prefer the same k options to it."""

from dataclasses import dataclass

import numpy as np

from consent_core.engine.model.cache import cached
from consent_core.engine.model.profile import Bools, Ints, Profile, merge_rows
from consent_core.engine.solve.coalition import Coalition, lower_sets, objectors
from consent_core.engine.solve.strength import set_sizes

MAX_EXACT = 20


@dataclass(frozen=True)
class Frontier:
    """An option is blocked iff, for some k, ``voters[k]`` can rule out the other m − k options."""

    voters: tuple[int, ...]
    shared: tuple[int, ...]
    """For each k, the options that those voters all prefer, with a bit for each option."""
    exact: bool
    """Whether these are the true maxima. Otherwise a greedy search found the groups, and larger ones may exist."""


def frontier(profile: Profile, strongest: Coalition, everyone: bool = False) -> Frontier:
    """Return the frontier of the option that a strongest coalition is against."""
    key = ("frontier", strongest.option, everyone)
    return cached(profile, key, lambda: _frontier(profile, strongest, everyone))


def _frontier(profile: Profile, strongest: Coalition, everyone: bool) -> Frontier:
    c, m = strongest.option, len(profile.options)
    rows = objectors(profile, c, everyone)
    if not len(rows):
        return Frontier((0,) * m, (0,) * m, exact=True)
    prefers = ~lower_sets(profile, c, rows)
    first, _, counts = merge_rows(prefers, profile.counts[rows])
    prefers = prefers[first]
    if m <= MAX_EXACT:
        found = _by_subsets(prefers, counts, c)
    else:
        # The second chain runs through the strongest coalition, so no block is missed.
        chains = (_greedy(prefers, counts, start) for start in {(), strongest.better})
        found = [max(steps) for steps in zip(*chains, strict=True)]
    voters, shared = zip(*found, strict=True)
    return Frontier(voters, shared, m <= MAX_EXACT)


def _by_subsets(prefers: Bools, counts: Ints, option: int) -> list[tuple[int, int]]:
    others = [d for d in range(prefers.shape[1]) if d != option]
    backing = np.zeros(1 << len(others), np.int64)
    backing[prefers[:, others] @ (1 << np.arange(len(others)))] = counts
    for bit in range(len(others)):
        halves = backing.reshape(-1, 2, 1 << bit)
        halves[:, 0] += halves[:, 1]
    sizes, found = set_sizes(len(others)), []
    for k in range(len(others) + 1):
        best = int(np.where(sizes == k, backing, -1).argmax())
        better = sum(1 << d for bit, d in enumerate(others) if best >> bit & 1)
        found.append((int(backing[best]), better))
    return found


def _greedy(prefers: Bools, counts: Ints, start: tuple[int, ...]) -> list[tuple[int, int]]:
    """Approximate the frontier greedily: add the options in ``start``, then whichever keeps the most voters."""
    m = prefers.shape[1]
    found, chosen, staying = [(int(counts.sum()), 0)], 0, np.ones(len(counts), bool)
    # A chosen option's tally goes below 0. Options in ``start`` get a bonus that ensures that they come first.
    lead, rejects = found[0][0] + 1, np.ascontiguousarray(~prefers.T)
    tally = np.einsum("r,rd->d", counts, prefers) + lead * np.isin(np.arange(m), start)
    while len(found) < m and found[-1][0]:
        best = int(tally.argmax())
        voters, tally[best] = int(tally[best]) % lead, -1
        chosen |= 1 << best
        if voters < found[-1][0]:
            leaving = np.flatnonzero(staying & rejects[best])
            staying[leaving] = False
            tally -= np.einsum("r,rd->d", counts[leaving], prefers[leaving])
        found.append((voters, chosen))
    return found + [(0, 0)] * (m - len(found))
