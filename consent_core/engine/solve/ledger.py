"""Ledgers say where the voters' coins go, so that anyone can check a verdict by adding up.

They are also the plays of the budget game, in which an option is out once its price is met.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from consent_core.engine.model.profile import Bools, Ints, Profile, Ranks, merge_rows
from consent_core.engine.solve.coalition import (
    Coalition,
    coalition_of_rows,
    lower_sets,
    objectors,
    union_of,
)
from consent_core.engine.solve.densest import densest
from consent_core.engine.solve.flow import Amounts, Flow, max_flow, scaled

MAX_EDGES_BY_RANK = 30_000
"""With more possible payments than this, a ledger is still valid, but does not favour the least liked options."""


@dataclass(frozen=True, eq=False)
class Ledger:
    """Payments by the ballots in ``rows``. Ballots of one kind pay alike, voter for voter."""

    option: int
    price: Fraction
    rows: Ints
    counts: Ints
    kinds: Ints
    """Each row's kind."""
    paid: Amounts
    """What all voters of a kind pay for each option together, in ``unit``s."""
    unit: Fraction

    @cached_property
    def totals(self) -> tuple[Fraction, ...]:
        """The total that is paid for each option."""
        return tuple(int(amount) * self.unit for amount in self.paid.sum(axis=0))

    @property
    def leftover(self) -> Fraction:
        """The coins that are left over for the judged option itself. It is blocked iff they exceed the price."""
        return self.totals[self.option]

    @cached_property
    def _each(self) -> list[dict[int, Fraction]]:
        voters = np.zeros(len(self.paid), np.int64)
        np.add.at(voters, self.kinds, self.counts)
        return [
            {d: int(row[d]) * self.unit / size for d in np.flatnonzero(row).tolist()}
            for row, size in zip(self.paid, voters.tolist(), strict=True)
        ]

    def per_voter(self, row: int) -> dict[int, Fraction]:
        """Return what one voter of a ballot pays for each option."""
        place = int(np.searchsorted(self.rows, row))
        if place == len(self.rows) or self.rows[place] != row:
            return {}
        return self._each[int(self.kinds[place])]

    def payments(self) -> Iterator[tuple[int, int, Fraction]]:
        """Yield each payment's row, option and amount.

        The amount is for all voters of that ballot together.
        """
        columns = (self.rows.tolist(), self.kinds.tolist(), self.counts.tolist())
        for row, kind, count in zip(*columns, strict=True):
            for option, amount in self._each[kind].items():
                yield row, option, amount * count


def ledger(profile: Profile, option: int, price: Fraction, everyone: bool = False) -> Ledger:
    """Return a ledger in which objectors pay for other options that they like no more, and the rest on this one."""
    price = max(price, Fraction(0))
    m = len(profile.options)
    rows = objectors(profile, option, everyone)
    counts = profile.counts[rows]
    allowed = lower_sets(profile, option, rows)
    allowed[:, option] = False
    ranks = profile.ranks[rows]
    first, kinds, weights = merge_rows(ranks, counts)
    by_rank = np.count_nonzero(allowed[first]) <= MAX_EDGES_BY_RANK
    if not by_rank:
        first, kinds, weights = merge_rows(allowed, counts)
    supply = scaled(weights, m * price.denominator)
    capacity = scaled(np.ones(m, np.int64), price.numerator)
    paid = place_coins(allowed[first], ranks[first] if by_rank else None, supply, capacity)
    paid[:, option] = supply - paid.sum(axis=1)
    return Ledger(option, price, rows, counts, kinds, paid, Fraction(1, price.denominator))


def place_coins(allowed: Bools, ranks: Ranks | None, supply: Amounts, capacity: Amounts) -> Amounts:
    """Return a matrix of payments that places the most coins. With ``ranks``, the least liked options go first."""
    flow = max_flow(allowed, supply, capacity)
    paid = np.zeros(allowed.shape, flow.amounts.dtype)
    paid[flow.groups, flow.options] = flow.amounts
    if ranks is None or not len(flow.amounts) or paid.dtype == object:
        return paid
    cheapest = _cheapest(allowed, ranks, supply, capacity, flow)
    return paid if cheapest is None else cheapest


def _cheapest(
    allowed: Bools, ranks: Ranks, supply: Amounts, capacity: Amounts, flow: Flow
) -> Amounts | None:
    """Return a min-cost flow by rank. The solver works in floats, so its answer is checked in integers."""
    from scipy.optimize import linprog
    from scipy.sparse import coo_array

    g, m = allowed.shape
    rows, columns = np.nonzero(allowed)
    edges = np.arange(len(rows))
    sums = coo_array(
        (np.ones(2 * len(rows)), (np.concatenate([rows, g + columns]), np.tile(edges, 2))),
        shape=(g + m, len(rows)),
    )
    steps_up = ranks.max(axis=1)[rows] - ranks[rows, columns]
    # Placing one more coin is worth more than any chain of moves that it may take.
    result = linprog(
        steps_up - float(m * m),
        A_ub=sums,
        b_ub=np.concatenate([supply, capacity]),
        method="highs-ds",
    )
    if not result.success:
        return None
    paid = np.zeros(allowed.shape, np.int64)
    paid[rows, columns] = np.rint(result.x)
    sound = (
        paid.min() >= 0
        and paid.sum() == flow.amounts.sum()
        and (paid.sum(axis=1) <= supply).all()
        and (paid.sum(axis=0) <= capacity).all()
    )
    return paid if sound else None


def stable_play(profile: Profile, option: int, price: Fraction) -> Ledger:
    """Return the play in which all voters buy all the other options, in equal shares.

    Each pays for what they like least, so that no swap of payments helps all who take part. For 0 < price ≤ n,
    every voter has some coins left.
    """
    (rows, m), n = profile.ranks.shape, profile.voters
    first, kinds, weights = merge_rows(profile.ranks, profile.counts)
    allowed = np.tile(np.arange(m) != option, (len(first), 1))
    by_rank = profile.ranks[first] if allowed.sum() <= MAX_EDGES_BY_RANK else None
    paid = place_coins(allowed, by_rank, scaled(weights, m - 1), np.full(m, n, np.int64))
    return Ledger(option, price, np.arange(rows), profile.counts, kinds, paid, price / n)


@dataclass(frozen=True)
class PlayOutcome:
    """The options that survive a play, and a group of objectors who could do better with their own coins."""

    survivors: tuple[int, ...]
    deviation: Coalition | None
    """A group that could do better, if there is one. Its ``lower`` holds the options that it would buy instead."""


def judge_play(
    profile: Profile,
    option: int,
    price: Fraction,
    placed: Mapping[int, Fraction],
    everyone: bool = False,
) -> PlayOutcome:
    """Judge a play from the coins on each option. Each voter values it by the worst option that survives.

    A group can do better iff it can afford every option that some member likes no more than their worst survivor.
    """
    m = len(profile.options)
    survivors = tuple(d for d in range(m) if placed.get(d, 0) < price)
    rows = objectors(profile, option, everyone)
    if not survivors or not len(rows):
        return PlayOutcome(survivors, None)
    ranks = profile.ranks[rows]
    lower = ranks >= ranks[:, survivors].max(axis=1, keepdims=True)
    first, kind, weights = merge_rows(lower, profile.counts[rows])
    inside = densest(lower[first], weights)[kind]
    group = coalition_of_rows(profile, option, rows[inside], union_of(lower[inside]))
    return PlayOutcome(survivors, group if group.blocks(price) else None)
