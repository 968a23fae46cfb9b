"""What familiar voting rules would pick. ``docs/rules.md`` says how each treats ties and blanks."""

from collections.abc import Callable, Sequence
from fractions import Fraction

import numpy as np

from consent_core.engine.model.cache import by_pairs, heavy
from consent_core.engine.model.profile import Bools, Ints, Profile, borda_scores
from consent_core.engine.solve.head_to_head import ranked_contests

Winners = tuple[int, ...]


def _highest(scores: Sequence[int | Fraction]) -> Winners:
    best = max(scores)
    return tuple(c for c, score in enumerate(scores) if score == best)


def _first_places(top: Bools, sizes: Ints, counts: Ints) -> Fraction:
    """Return an option's first places. A ballot that ties ``sizes`` options on top gives each an equal part."""
    totals = np.zeros(sizes.max() + 1, np.int64)
    np.add.at(totals, sizes[top], counts[top])
    return sum((Fraction(int(totals[k]), int(k)) for k in np.flatnonzero(totals)), Fraction(0))


def plurality(profile: Profile) -> Winners:
    """Find the options with the most first places."""
    top = profile.ranks == 0
    sizes = top.sum(axis=1)
    return _highest([_first_places(column, sizes, profile.counts) for column in top.T])


def approval(profile: Profile) -> Winners:
    """Find the options that the most voters accept."""
    return _highest(profile.approvals)


def borda(profile: Profile) -> Winners:
    """Find the options with the most points.

    Each option that a ballot ranks lower gives one, and each tie a half.
    """
    return _highest((profile.counts @ borda_scores(profile.ranks)).tolist())


def condorcet(profile: Profile) -> Winners:
    """Return the option that beats every other, if there is one."""
    counts = ranked_contests(profile)
    return tuple(np.flatnonzero((counts > counts.T).sum(axis=1) == len(counts) - 1).tolist())


def instant_runoff(profile: Profile) -> Winners:
    """Drop all options with the fewest first places together, until those that are left are level."""
    ranks, counts, m = profile.ranks.copy(), profile.counts, len(profile.options)
    top, left = ranks == 0, np.ones(m, bool)
    while True:
        # Floats only narrow down which totals are worth working out exactly.
        sizes = top.sum(axis=1)
        rough = np.where(left, np.einsum("b,bc->c", counts / sizes, top), np.inf)
        near = np.flatnonzero(rough <= rough.min() * (1 + 1e-6))
        exact = [_first_places(top[:, c], sizes, counts) for c in near]
        out = near[list(_highest([-each for each in exact]))]
        if len(out) == left.sum():
            return tuple(out.tolist())
        left[out], top[:, out], ranks[:, out] = False, False, m
        moved = np.flatnonzero(~top.any(axis=1))
        top[moved] = ranks[moved] == ranks[moved].min(axis=1, keepdims=True)


METHODS: dict[str, Callable[[Profile], Winners]] = {
    "plurality": plurality,
    "approval": approval,
    "borda": borda,
    "condorcet": condorcet,
    "instant-runoff": instant_runoff,
}


@heavy(lambda profile: 2 + by_pairs(profile))
def winners(profile: Profile) -> dict[str, Winners]:
    """Return the options that tie for first under each method."""
    return {key: method(profile) for key, method in METHODS.items()}
