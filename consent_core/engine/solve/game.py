"""The budget game: voters place coins, and an option whose price is met is out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from consent_core.engine.model.profile import Ints, Profile, merge_rows
from consent_core.engine.solve.coalition import Coalition, objectors, union_of
from consent_core.engine.solve.densest import densest
from consent_core.engine.solve.flow import scaled
from consent_core.engine.solve.ledger import MAX_EDGES_BY_RANK, Ledger, place_coins


def purchase(
    profile: Profile, option: int, rows: Ints, wanted: Sequence[int], price: Fraction
) -> Ledger:
    """Return the ballots in ``rows`` buy exactly ``wanted``, in equal shares.

    Each pays for what they like least, so that no swap of payments helps all who take part.
    """
    counts, ranks = profile.counts[rows], profile.ranks[rows]
    first, kinds, weights = merge_rows(ranks, counts)
    size, m = int(counts.sum()), len(profile.options)
    allowed = np.zeros((len(first), m), bool)
    allowed[:, list(wanted)] = True
    by_rank = ranks[first] if len(first) * len(wanted) <= MAX_EDGES_BY_RANK else None
    capacity = np.full(m, size, np.int64)
    paid = place_coins(allowed, by_rank, scaled(weights, len(wanted)), capacity)
    return Ledger(option, price, rows, counts, kinds, paid, price / size)


def stable_play(profile: Profile, option: int, price: Fraction) -> Ledger:
    """Everyone buys all the other options. For 0 < price ≤ n each keeps something back."""
    others = [d for d in range(len(profile.options)) if d != option]
    return purchase(profile, option, np.arange(len(profile.counts)), others, price)


@dataclass(frozen=True)
class Outcome:
    """What a play leaves, and which objectors could do better on their own coins."""

    survivors: tuple[int, ...]
    deviation: Coalition | None
    """Its ``lower`` is what it would buy instead."""


def judge_play(
    profile: Profile,
    option: int,
    price: Fraction,
    placed: Mapping[int, Fraction],
    everyone: bool = False,
) -> Outcome:
    """Judge a play from the coins on each option. A voter is as well off as their worst survivor.

    A group can do better iff it can afford all that some member likes no more than that.
    """
    m = len(profile.options)
    survivors = tuple(d for d in range(m) if placed.get(d, 0) < price)
    rows = objectors(profile, option, everyone)
    if not survivors or not len(rows):
        return Outcome(survivors, None)
    ranks = profile.ranks[rows]
    lower = ranks >= ranks[:, survivors].max(axis=1, keepdims=True)
    first, kind, weights = merge_rows(lower, profile.counts[rows])
    inside = densest(lower[first], weights)[kind]
    counts = profile.counts[rows[inside]]
    bought = union_of(lower[inside])
    group = Coalition(option, rows[inside], counts, int(counts.sum()), bought, m)
    return Outcome(survivors, group if group.blocks(price) else None)
