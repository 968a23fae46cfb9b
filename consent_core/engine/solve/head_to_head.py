"""Pairwise counts of the voters who put one option before another."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.cache import by_pairs, heavy
from consent_core.engine.model.profile import Ints, Profile
from consent_core.engine.progress import on_all_cores


@heavy(by_pairs)
def contest_counts(profile: Profile) -> Ints:
    """Return the matrix n(c, d) of the number of voters who accept c but not d, or reject both and prefer c."""
    return _among_those_who_answered(profile, np.where(profile.accepts, -1, profile.ranks))


@heavy(by_pairs)
def ranked_contests(profile: Profile) -> Ints:
    """Return the matrix of the number of voters who rank c above d, whatever they accept."""
    return _among_those_who_answered(profile, profile.ranks)


def _among_those_who_answered(profile: Profile, levels: NDArray[Any]) -> Ints:
    """Count the contests. Where blanks abstain, only those voters count who answered both options."""
    # An abstention on d is set level with the very best, and so is never behind c.
    behind = np.where(profile.answers, levels, -1) if profile.abstain else levels
    leads = profile.answers & (levels < behind.max(axis=1, keepdims=True))
    if not profile.abstain and 2 * np.count_nonzero(leads) > leads.size:
        return count_contests(levels, profile.counts)
    # Among mostly blank ballots, few put c before anything.
    counts = profile.counts.astype(np.int32)
    rows = enumerate(map(np.flatnonzero, leads.T))
    won = [np.einsum("r,rd->d", counts[own], levels[own, c, None] < behind[own]) for c, own in rows]
    return np.array(won, np.int64)


def count_contests(levels: NDArray[Any], counts: Ints) -> Ints:
    """For each pair of columns, count the voters who have the first at a lower (better) level than the second."""
    levels = np.ascontiguousarray(levels.T)
    all_single = (counts == 1).all()

    def wins(rows: NDArray[Any]) -> list[Any]:
        if all_single:
            return [np.bitwise_count(np.packbits(row < levels, axis=1)).sum(axis=1) for row in rows]
        return [np.einsum("db,b->d", row < levels, counts) for row in rows]

    parts = np.array_split(levels, 1 + len(levels) * levels.size // 100_000_000)
    return np.array([row for part in on_all_cores(wins, parts) for row in part], np.int64)
