"""The densest group of the same rows under many different weights, as the bootstrap needs it.

Every row spreads its weight over its columns in proportion to the columns' *appeal*. Lowering the
appeal of overloaded columns balances the loads, and costs two matrix products for all weights at
once. The columns that stay contested suggest a group, whose density is an exact lower bound. The
highest load is an upper bound. Densities are fractions with small denominators, so once no other
fraction lies between the bounds, the group is proved to be the densest.
"""

from typing import Any

import numpy as np

from consent_core.engine.model.profile import Bools, Ints

_ROUNDS, _SEARCH_TURNS, _PROOF_TURNS = 5, 20, 10
_WORTH_BALANCING = 8
"""With fewer weight vectors than this, it is quicker to run a flow for each."""
_ROUNDING = 1 + 1e-9
"""Far more than the relative error of a sum of positive numbers in double precision."""


def densest_under(lower: Bools, weights: Ints) -> tuple[Ints, Ints, Bools]:
    """For each row of ``weights``, return a group's weight and column count, and whether it is proved densest."""
    cells, count = lower.astype(np.float32), len(weights)
    weight, size = np.zeros(count, np.int64), np.ones(count, np.int64)
    todo = np.flatnonzero(weights.any(axis=1))
    # The balance under the average weights is a good start for all of them.
    average = weights.mean(axis=0, keepdims=True)
    appeal = _balanced(cells, average, np.ones((1, lower.shape[1]), np.float32), 8).repeat(
        len(todo), 0
    )
    for _ in range(_ROUNDS if count >= _WORTH_BALANCING else 0):
        if not len(todo):
            break
        own = weights[todo]
        appeal = _balanced(cells, own, appeal, _SEARCH_TURNS)
        weight[todo], size[todo], inside = _best_prefix(lower, own, appeal)
        # In a proof, the other rows keep out of the group's columns.
        ledger = _balanced(cells, own, np.where(inside, appeal * 1e-6, appeal), _PROOF_TURNS)
        highest = _loads(lower.astype(float), own, ledger.astype(float)).max(axis=1)
        sizes = np.arange(1, lower.shape[1] + 1)
        next_fraction = ((weight[todo, None] * sizes // size[todo, None] + 1) / sizes).min(axis=1)
        is_open = ~(highest * _ROUNDING < next_fraction)
        todo, appeal = todo[is_open], appeal[is_open]
    return weight, size, ~np.isin(np.arange(count), todo)


def _loads(cells: Any, weights: Any, appeal: Any) -> Any:
    return weights / (appeal @ cells.T) @ cells * appeal


def _balanced(cells: Any, weights: Any, appeal: Any, iterations: int) -> Any:
    """Return the appeals after lowering those of the fullest columns. Early rounds overshoot to converge faster."""
    weights = (weights / weights.max(axis=1, keepdims=True)).astype(np.float32)
    for iteration in range(iterations):
        loads = _loads(cells, weights, appeal)
        excess = np.maximum(loads / (0.8 * loads.max(axis=1, keepdims=True)), 1)
        appeal = appeal / excess ** (1 if iteration >= iterations - 4 else 1.8)
    return np.maximum(appeal / appeal.max(axis=1, keepdims=True), 1e-25)


def _best_prefix(lower: Bools, weights: Ints, appeal: Any) -> tuple[Ints, Ints, Bools]:
    """Among the least appealing columns, find the set with the most weight inside it for its size."""
    count, m = appeal.shape
    place = appeal.argsort(axis=1).argsort(axis=1).astype(np.uint8 if m < 256 else np.uint16)
    last = (place.T[:, None, :] * lower.T[:, :, None]).max(axis=0).T
    totals = np.bincount((last + m * np.arange(count)[:, None]).ravel(), weights.ravel(), count * m)
    totals = totals.reshape(count, m).cumsum(axis=1)
    best = m - 1 - (totals / np.arange(1, m + 1))[:, ::-1].argmax(axis=1)
    return totals[np.arange(count), best].astype(np.int64), best + 1, place <= best[:, None]
