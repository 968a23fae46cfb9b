"""Find the densest set of rows of a Boolean matrix: the one with the most weight per column that it touches."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.profile import Bools, Ints
from consent_core.engine.solve.flow import (
    Amounts,
    Flow,
    Problem,
    max_flow,
    max_flows,
    scaled,
    stuck,
)

Singles = NDArray[np.float32]
"""These floats are used only to order and sample edges. They never enter a result."""
_ALWAYS = 2**16 - 1
_SPARE = 4
"""How many edges a row or column keeps in a sampled graph, on top of three times the number that it needs."""


def densest(lower: Bools, weights: Ints, sizes: Ints | None = None) -> Bools:
    """Return a mask of the largest set of rows that maximises weight / total size of the columns touched.

    Each round runs a maximum flow with the columns priced at the remaining rows' ratio, and keeps the rows that
    cannot reach a column with spare capacity. Once all are kept, no subset of them has a higher ratio.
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


def densest_of_each(problems: Sequence[tuple[Bools, Ints]]) -> list[Bools]:
    """Solve :func:`densest` for several problems, whose rounds share their calls to the solver."""
    searches = [_Search(lower, weights) for lower, weights in problems]
    while running := [search for search in searches if not search.finished]:
        flows = max_flows([search.next_problem() for search in running])
        for search, flow in zip(running, flows, strict=True):
            search.narrow(flow)
    return [search.inside for search in searches]


def spend_all(problems: Sequence[tuple[Bools, Ints, Fraction]]) -> list[Flow]:
    """Return, for each problem, a flow that places all the rows' weight with at most ``ratio`` on any column.

    Amounts are in units of 1 / the ratio's denominator. A sample of the edges is nearly always enough.
    """
    searches = [_Search(lower, weights, ratio) for lower, weights, ratio in problems]
    flows = []
    for search, flow in zip(
        searches, max_flows([search.next_problem() for search in searches]), strict=True
    ):
        if flow.unspent.any():
            flow = max_flow(search.lower, *search.amounts)
        rows, columns = search.rows[flow.groups], search.columns[flow.options]
        flows.append(replace(flow, groups=rows, options=columns))
    return flows


class _Search:
    """The state of one densest-set search between its rounds of maximum flow.

    It starts from a good guess, and gives the solver only a sample of the edges. ``stuck`` looks at all the edges,
    so a flow that is too small because of the sampling is noticed and solved again.
    """

    def __init__(self, lower: Bools, weights: Ints, ratio: Fraction | None = None) -> None:
        self.lower, self.weights, self.all_rows = lower, weights, len(lower)
        self.rows, self.columns = np.arange(len(lower)), np.arange(lower.shape[1])
        self.known = ratio.as_integer_ratio() if ratio else None
        self.finished = len(lower) <= 1
        self.thin = True
        self.weight = self.size = 0

    def next_problem(self) -> Problem:
        # The solver starts greedily, so it gets the most constrained rows and columns first.
        # Unlike a matrix product, einsum starts no threads that would compete with ours.
        cells = self.lower.astype(np.float32)
        degrees = np.einsum("r,rd->d", self.weights.astype(np.float32), cells)
        lengths = np.einsum("rd->r", cells)
        short, rare = lengths.argsort(), degrees.argsort()[np.count_nonzero(degrees == 0) :]
        self.rows, self.weights = self.rows[short], self.weights[short]
        self.columns = self.columns[rare]
        edges = self.lower = self.lower.take(short, 0).take(rare, 1)
        if self.thin:
            self.weight, self.size = self.known or _guess(self.lower, self.weights)
            ratio = self.weight / self.size
            edges = _thinned(self.lower, self.weights, degrees[rare], lengths[short], ratio)
        return edges, *self.amounts

    @property
    def amounts(self) -> tuple[Amounts, Amounts]:
        return self.weights * self.size, np.full(len(self.columns), self.weight)

    def narrow(self, flow: Flow) -> None:
        kept, left_over = stuck(self.lower, flow), flow.unspent > 0
        self.thin = not (left_over & ~kept).any()
        if self.thin:
            self.rows, self.weights = self.rows[kept], self.weights[kept]
            self.lower = self.lower[kept]
        self.finished = len(self.rows) <= 1 or not left_over.any()

    @property
    def inside(self) -> Bools:
        inside = np.zeros(self.all_rows, bool)
        inside[self.rows] = True
        return inside


def _guess(lower: Bools, weights: Ints) -> tuple[int, int]:
    """Return the weight and size of a dense set: a prefix of the rows, or all that avoid the first columns."""
    unions = np.bitwise_or.accumulate(np.packbits(lower, axis=1))
    m, first = lower.shape[1], lower.argmax(axis=1)
    without = np.bincount(first, weights, m)[::-1].cumsum().astype(np.int64)
    totals = np.concatenate([weights.cumsum(), without])
    sizes = np.concatenate(
        [np.bitwise_count(unions).sum(axis=1, dtype=np.int64), np.arange(1, m + 1)]
    )
    best = (totals / sizes).argmax()
    return int(totals[best]), int(sizes[best])


@lru_cache(maxsize=4)
def _draws(cells: int) -> tuple[NDArray[np.uint16], NDArray[np.int16]]:
    """Return uniform random numbers, and for each how many of a row's first columns it keeps."""
    uniform = np.random.default_rng(0).integers(0, _ALWAYS, cells, np.uint16)
    return uniform, np.minimum(_SPARE * _ALWAYS / (uniform + 1.0), 2**15 - 1).astype(np.int16)


def _thinned(
    lower: Bools, weights: Ints, degrees: Singles, lengths: Singles, ratio: float
) -> Bools:
    """Return a sample of the edges that keeps enough for each row and column, and favours a row's first columns."""
    uniform, reach = (
        each[: lower.size].reshape(lower.shape) for each in _draws(1 << lower.size.bit_length())
    )
    of_column, of_row = (
        np.minimum(chance * _ALWAYS + 1, _ALWAYS).astype(np.uint16)
        for chance in ((_SPARE + 3 * ratio) / degrees, (_SPARE + 3 * weights / ratio) / lengths)
    )
    columns, first = (
        np.arange(lower.shape[1], dtype=np.int16),
        lower.argmax(axis=1).astype(np.int16),
    )
    kept = (uniform < of_column) | (uniform < of_row[:, None]) | (columns - first[:, None] <= reach)
    return np.asarray(lower & kept)
