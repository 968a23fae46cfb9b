"""Prove, in exact fractions, whether some voters all prefer any point to c.

They do if some step from c into the polytope gains for each. They do not if some mixture of their
pulls gains from no step. A linear program suggests the step or the mixture.
"""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from consent_core.engine.model.polytope import Polytope
from consent_core.engine.model.spatial import Exact, Floats, dot, exact

_ZERO = 1e-9


def can_agree(scene: Polytope, point: Exact, members: Sequence[int]) -> bool | None:
    """Say whether B_S(c) holds any point. None if neither answer could be proved."""
    from scipy.optimize import linprog

    pulls, steps = [scene.voters[i].pull(point) for i in members], _steps(scene, point)
    gains = np.array(pulls, float) @ np.array(steps, float).T
    sizes = np.maximum(
        np.abs(gains).max(axis=1), _ZERO * np.abs(np.array(pulls, float)).max(axis=1)
    )
    sizes[sizes == 0] = 1
    gains /= sizes[:, None]
    k, ways = gains.shape
    game = linprog(
        np.append(np.zeros(k), 1),
        np.column_stack([gains.T, -np.ones(ways)]),
        np.zeros(ways),
        [[1] * k + [0]],
        [1],
        [(0, None)] * k + [(None, None)],
    )
    if not game.success:
        return None
    step = _mixed(steps, [Fraction(max(0.0, each)) for each in -game.ineqlin.marginals])
    if all(dot(pull, step) > 0 for pull in pulls):
        return True
    used = np.flatnonzero(game.x[:k] > _ZERO).tolist()
    level = np.flatnonzero(np.abs(game.x[:k] @ gains) < _ZERO).tolist()
    rows = [[dot(pulls[i], steps[j]) for i in used] for j in level]
    weights = _null_vector(rows, (game.x[:k] / sizes)[used])
    mixture = _mixed([pulls[i] for i in used], weights)
    proved = min(weights) >= 0 < max(weights) and all(dot(mixture, way) <= 0 for way in steps)
    return False if proved else None


def _steps(scene: Polytope, point: Exact) -> list[Exact]:
    """Return directions whose mixtures are exactly the steps that stay inside the polytope."""
    if scene.vertices:
        return [tuple(v - x for v, x in zip(exact(c), point, strict=True)) for c in scene.vertices]
    return [
        tuple(end - x if k == j else Fraction(0) for k, x in enumerate(point))
        for j, ends in enumerate(scene.bounds)
        for end in exact(ends)
    ]


def _mixed(vectors: Sequence[Exact], weights: Sequence[Fraction]) -> Exact:
    return tuple(dot(column, weights) for column in zip(*vectors, strict=True))


def _null_vector(rows: list[list[Fraction]], guess: Floats) -> list[Fraction]:
    """Return a vector that all rows send to 0, with the guess's entries wherever they are free."""
    pivots: dict[int, list[Fraction]] = {}

    def without(row: list[Fraction], column: int, other: list[Fraction]) -> list[Fraction]:
        return [a - row[column] * b for a, b in zip(row, other, strict=True)]

    for row in rows:
        for column, other in pivots.items():
            row = without(row, column, other)
        if any(row):
            column = row.index(max(row, key=abs))
            row = [each / row[column] for each in row]
            pivots = {k: without(other, column, row) for k, other in pivots.items()} | {column: row}
    free = [Fraction(0 if k in pivots else each) for k, each in enumerate(guess.tolist())]
    return [-dot(pivots[k], free) if k in pivots else each for k, each in enumerate(free)]
