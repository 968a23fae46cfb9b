"""Whether some voters all prefer any point to c, proved in fractions.

They do if some step from c into the polytope gains for each. They do not if some mixture of their
pulls gains from no step. A linear program suggests the step or the mixture.
"""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from consent_core.model.polytope import Place, Polytope, place, product
from consent_core.model.scene import Floats

_ZERO = 1e-9


def can_agree(scene: Polytope, point: Place, members: Sequence[int]) -> bool | None:
    """Whether B_S(c) holds any point. None if neither answer could be proved."""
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
    if all(product(pull, step) > 0 for pull in pulls):
        return True
    used = np.flatnonzero(game.x[:k] > _ZERO).tolist()
    level = np.flatnonzero(np.abs(game.x[:k] @ gains) < _ZERO).tolist()
    rows = [[product(pulls[i], steps[j]) for i in used] for j in level]
    weights = _null_vector(rows, (game.x[:k] / sizes)[used])
    mixture = _mixed([pulls[i] for i in used], weights)
    proved = min(weights) >= 0 < max(weights) and all(product(mixture, way) <= 0 for way in steps)
    return False if proved else None


def _steps(scene: Polytope, point: Place) -> list[Place]:
    """Directions whose mixtures are all that stay inside."""
    if scene.vertices:
        return [tuple(v - x for v, x in zip(place(c), point, strict=True)) for c in scene.vertices]
    return [
        tuple(end - x if k == j else Fraction(0) for k, x in enumerate(point))
        for j, ends in enumerate(scene.bounds)
        for end in place(ends)
    ]


def _mixed(vectors: Sequence[Place], weights: Sequence[Fraction]) -> Place:
    return tuple(product(column, weights) for column in zip(*vectors, strict=True))


def _null_vector(rows: list[list[Fraction]], guess: Floats) -> list[Fraction]:
    """A vector that all rows send to 0, with the guess's entries wherever they are free."""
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
    return [-product(pivots[k], free) if k in pivots else each for k, each in enumerate(free)]
