"""The rows with the most weight for the columns that they touch: plainly, and fast."""

from collections.abc import Generator, Sequence
from fractions import Fraction
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from consent_core.model.profile import Bools, Ints
from consent_core.solve.flow import Flow, Problem, max_flow, max_flows, scaled, stuck

Singles = NDArray[np.float32]
"""Floats only order and sample edges. They never touch a result."""
_SPARE = 4
"""The edges that a row or column keeps in a thinned graph, beyond three times what it must use."""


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


def densest_of_each(problems: Sequence[tuple[Bools, Ints]]) -> list[Bools]:
    """``densest`` for several problems, whose rounds share their calls to the solver."""
    answers = [np.zeros(len(lower), bool) for lower, _ in problems]
    searches = [
        _search(*problem, inside) for problem, inside in zip(problems, answers, strict=True)
    ]
    flows: Sequence[Flow | None] = [None] * len(searches)
    while True:
        asked = [(search, search.send(flow)) for search, flow in zip(searches, flows, strict=True)]
        searches = [search for search, problem in asked if problem]
        if not searches:
            return answers
        flows = max_flows([problem for _, problem in asked if problem])


def _search(
    lower: Bools, weights: Ints, inside: Bools
) -> Generator[Problem | None, Flow | None, None]:
    """Yields the flows that it needs, then marks its answer ``inside`` and yields None.

    It starts from a good guess, and offers the solver only a sample of the edges. ``stuck`` looks
    at all of them, so a flow that the sample has held back is noticed and solved again.
    """
    rows, thin = np.arange(len(lower)), True
    weight = size = 0
    while len(rows) > 1:
        # The solver starts greedily, so it gets the most constrained rows and columns first.
        cells = lower.astype(np.float32)
        degrees, lengths = (
            weights.astype(np.float32) @ cells,
            cells @ np.ones(cells.shape[1], np.float32),
        )
        short, rare = lengths.argsort(), degrees.argsort()[np.count_nonzero(degrees == 0) :]
        rows, weights, lower = rows[short], weights[short], lower.take(short, 0).take(rare, 1)
        if thin:
            weight, size = _guess(lower, weights)
        edges = (
            _thinned(lower, weights, degrees[rare], lengths[short], weight / size)
            if thin
            else lower
        )
        flow = yield edges, weights * size, np.full(len(rare), weight)
        assert flow is not None
        kept, left_over = stuck(lower, flow), flow.unspent > 0
        thin = not (left_over & ~kept).any()
        if thin:
            rows, lower, weights = rows[kept], lower[kept], weights[kept]
        if not left_over.any():
            break
    inside[rows] = True
    yield None


def _guess(lower: Bools, weights: Ints) -> tuple[int, int]:
    """A ratio that some group reaches: the first rows, or all who can do without the first columns."""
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
def _reaches(cells: int) -> Singles:
    return np.asarray(1 / np.maximum(np.random.default_rng(0).random(cells, np.float32), 1e-9))


def _thinned(
    lower: Bools, weights: Ints, degrees: Singles, lengths: Singles, ratio: float
) -> Bools:
    """A sample of the edges: enough for each row and column, and most of a row's first few."""
    reach = _reaches(1 << lower.size.bit_length())[: lower.size].reshape(lower.shape)
    columns, first = (
        np.arange(lower.shape[1], dtype=np.float32),
        lower.argmax(axis=1).astype(np.float32),
    )
    odds = np.minimum(
        columns / _SPARE - first[:, None] / _SPARE, degrees / np.float32(_SPARE + 3 * ratio)
    )
    np.minimum(
        odds, (lengths / (_SPARE + 3 * weights / ratio)).astype(np.float32)[:, None], out=odds
    )
    return np.asarray(lower & (odds < reach))
