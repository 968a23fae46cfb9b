"""Exact maximum flow from groups of voters to the options that they may pay for."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.profile import Bools, Ints

Amounts = NDArray[Any]
"""Whole numbers: int64, or Python integers (dtype object) where those would overflow."""

_BITS = 30
_MOST = 2**_BITS - 1
_MANY_EDGES, _SAMPLED = 400_000, 20


@dataclass(frozen=True)
class Flow:
    """A flow of coins. The parallel arrays ``groups``, ``options`` and ``amounts`` list the non-zero payments."""

    groups: Ints
    options: Ints
    amounts: Amounts
    unspent: Amounts
    """For each group, the supply that it could not place."""
    room: Amounts
    """For each option, the capacity that is left."""


def scaled(weights: Ints, factor: int) -> Amounts:
    """``weights * factor``, in a type in which even the sum cannot overflow."""
    if max(1, int(weights.sum())) * factor < 2**62:
        return weights * factor
    return np.asarray(weights.astype(object) * factor)


Problem = tuple[Bools, Amounts, Amounts]
"""Which row may pay for which column, each row's supply, and each column's capacity."""


def max_flow(allowed: Bools, supply: Amounts, capacity: Amounts) -> Flow:
    """Place as much of each row's supply as the columns' capacities allow.

    In a large graph a sample of the edges usually carries the same flow, and ``stuck`` checks whether it does.
    """
    if np.count_nonzero(allowed) > _MANY_EDGES:
        flow = max_flows([(_sample(allowed), supply, capacity)])[0]
        if not flow.unspent.any() or stuck(allowed, flow)[flow.unspent > 0].all():
            return flow
    return max_flows([(allowed, supply, capacity)])[0]


def _sample(allowed: Bools) -> Bools:
    """Return a random sample of the edges, with some from each row and from each column."""
    draws = np.random.default_rng(0).integers(0, 255, allowed.shape, np.uint8)
    degrees = (allowed.sum(axis, np.int32, keepdims=True).clip(min=1) for axis in (0, 1))
    odds = [(255 * _SAMPLED // each + 1).clip(max=255).astype(np.uint8) for each in degrees]
    return np.asarray(allowed & (draws < np.maximum(*odds)))


def max_flows(problems: Sequence[Problem]) -> list[Flow]:
    """Solve several problems as one graph, since a call to SciPy costs more than a small flow."""
    tops, lefts = (np.cumsum([0, *(len(p[side]) for p in problems)]).tolist() for side in (1, 2))
    edges = [np.divmod(np.flatnonzero(allowed), allowed.shape[1]) for allowed, _, _ in problems]
    whole = _solve(
        np.concatenate([rows + top for (rows, _), top in zip(edges, tops, strict=False)]),
        np.concatenate([columns + left for (_, columns), left in zip(edges, lefts, strict=False)]),
        np.concatenate([supply for _, supply, _ in problems]),
        np.concatenate([capacity for _, _, capacity in problems]),
    )
    cuts = np.searchsorted(whole.groups, tops).tolist()
    return [
        Flow(
            whole.groups[a:b] - top,
            whole.options[a:b] - left,
            whole.amounts[a:b],
            whole.unspent[top:bottom],
            whole.room[left:right],
        )
        for (a, b), (top, bottom), (left, right) in zip(
            *map(pairwise, (cuts, tops, lefts)), strict=True
        )
    ]


def _solve(rows: Ints, columns: Ints, supply: Amounts, capacity: Amounts) -> Flow:
    """Return a maximum flow by capacity scaling, because SciPy holds capacities in only 32 bits.

    Each round solves the residual problem with the low bits cut off, which leaves less than one of that round's
    units per edge for the next.
    """
    if object in (supply.dtype, capacity.dtype):
        supply, capacity = supply.astype(object), capacity.astype(object)
    paid = np.zeros(len(rows), supply.dtype)
    unspent, room = supply.copy(), capacity.copy()
    bound = sum(supply.tolist())
    while bound and len(rows):
        shift = max(0, bound.bit_length() - _BITS)
        more = _round(rows, columns, *(_narrow(a, shift) for a in (unspent, room, paid)))
        moved = np.flatnonzero(more)
        step = more[moved].astype(supply.dtype) << shift
        paid[moved] += step
        np.subtract.at(unspent, rows[moved], step)
        np.subtract.at(room, columns[moved], step)
        edges = len(supply) + len(capacity) + int(np.count_nonzero(paid))
        bound = min(sum(unspent.tolist()), edges << shift) if shift else 0
    used = np.flatnonzero(paid)
    return Flow(rows[used], columns[used], paid[used], unspent, room)


def _narrow(amounts: Amounts, shift: int) -> NDArray[np.int32]:
    narrow: NDArray[np.int32] = np.minimum(amounts >> shift, _MOST).astype(np.int32)
    return narrow


def _round(rows: Ints, columns: Ints, supply: Amounts, room: Amounts, paid: Amounts) -> Amounts:
    """Return one 32-bit flow on the residual graph: the change on each row-to-column edge."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import maximum_flow

    g, m = len(supply), len(room)
    source, sink = g + m, g + m + 1
    back = np.flatnonzero(paid)
    back = back[np.argsort(columns[back], kind="stable")]
    # The matrix's rows are built in order: groups, then options with the sink last, then the source.
    ends = np.cumsum(np.bincount(columns[back], minlength=m))
    heads = np.concatenate(
        [g + columns, np.insert(rows[back], ends, sink), np.arange(g)], dtype=np.int32
    )
    limits = np.concatenate(
        [np.full(len(rows), _MOST, np.int32), np.insert(paid[back], ends, room), supply]
    )
    starts = np.searchsorted(rows, np.arange(g + 1))
    starts = np.concatenate(
        [starts, len(rows) + ends + np.arange(1, m + 1), [len(heads)] * 2], dtype=np.int32
    )
    graph = csr_array((limits, heads, starts), shape=(sink + 1, sink + 1))
    flow = maximum_flow(graph, source, sink).flow
    end = flow.indptr[g]
    # A group's row lists its options in order, and then the edge back to the source.
    flow.sort_indices()
    change: Amounts = flow.data[:end][flow.indices[:end] < source]
    return change


def stuck(allowed: Bools, flow: Flow) -> Bools:
    """Return the groups that cannot reach an option with room, even if others move their coins.

    Together they form the largest set of groups that maximises its supply minus the capacity of its options.
    """
    free = np.zeros(len(allowed), bool)
    seen = fresh = np.asarray(flow.room > 0, bool)
    while fresh.any():
        free |= allowed.T[fresh].any(axis=0)
        fresh = np.zeros(len(seen), bool)
        fresh[flow.options[free[flow.groups]]] = True
        fresh &= ~seen
        seen = seen | fresh
    return ~free
