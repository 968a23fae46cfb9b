"""The strongest group in a polytope: bounds on its strength p* at one point, and a rough estimate at many."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

import numpy as np

from consent_core.engine.geometry.polytope import volumes
from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.geometry.strength import PointGroup
from consent_core.engine.model.profile import Bools, Ints
from consent_core.engine.model.scene import Exact, Floats, Polytope, dot, exact

MOST_COUNTED = 12
"""Up to so many kinds of objector, every group is measured."""


@lru_cache(maxsize=64)
def strength_at(
    scene: Polytope, point: Exact, everyone: bool = False, seed: int = 0, sampled: bool = False
) -> PointGroup:
    """Find the strongest group by sampling, or with Qhull if the case is small and linear and not ``sampled``."""
    if not (kinds := scene.by_ranking(scene.objectors_at(point, everyone))):
        return PointGroup()
    firsts, everybody = [kind[0] for kind in kinds], np.arange(len(kinds))
    weights = np.array([scene.counts[kind].sum() for kind in kinds])
    seen, rng = volumes.Preferences(scene, point, firsts), np.random.default_rng(seed)
    # The last of the groups is all of them.
    if len(kinds) <= MOST_COUNTED:
        shares = (not sampled and volumes.by_qhull(seen)) or volumes.by_counting(seen, weights, rng)
        groups = [everybody[bits >> everybody & 1 == 1] for bits in range(1 << len(kinds))]
        bound = None
    else:
        found, shares, bound = volumes.by_sharing(seen, weights, rng)
        groups = [found, everybody]
    sizes, low = np.array([weights[group].sum() for group in groups]), shares.low.copy()
    agree = True if shares.high[-1] < 1 else can_agree(scene, point, firsts)
    if agree is False:
        low[-1] = 1
    least = sizes / np.maximum(shares.high, 1e-300)
    best = len(groups) - 1 - int(least[::-1].argmax())
    if bound is None:
        with np.errstate(divide="ignore"):
            bound = float((sizes[1:] / low[1:]).max())
    bound, size, most = max(bound, float(least[best])), int(sizes[best]), float(shares.high[best])
    fewest = min(max(float(low[best]), size / bound), most)
    estimate = min(max(float(shares.estimate[best]), fewest), most)
    members = tuple(sorted(i for k in groups[best].tolist() for i in kinds[k]))
    agrees = agree if len(groups[best]) == len(kinds) else True
    return PointGroup(members, size, (fewest, estimate, most), agrees, bound, shares.points)


_ZERO = 1e-9


def can_agree(scene: Polytope, point: Exact, members: Sequence[int]) -> bool | None:
    """Say whether the members all prefer some point to c (B_S(c) is not empty), or None if neither is proved.

    They do if some step from c into the polytope raises every member's utility. They do not if some weighted
    average of their utility gradients rises along no such step. A linear program suggests the step or the weights,
    which are then checked in exact fractions.
    """
    from scipy.optimize import linprog

    gradients, steps = [scene.voters[i].gradient(point) for i in members], _steps(scene, point)
    rough = np.array(gradients, float)
    gains = rough @ np.array(steps, float).T
    sizes = np.maximum(np.abs(gains).max(axis=1), _ZERO * np.abs(rough).max(axis=1))
    sizes[sizes == 0] = 1
    gains /= sizes[:, None]
    k, ways = gains.shape
    goal, limits = np.append(np.zeros(k), 1), np.column_stack([gains.T, -np.ones(ways)])
    bounds = [(0, None)] * k + [(None, None)]
    game = linprog(goal, limits, np.zeros(ways), [[1] * k + [0]], [1], bounds)
    if not game.success:
        return None
    step = _mixed(steps, [Fraction(max(0.0, each)) for each in -game.ineqlin.marginals])
    if all(dot(gradient, step) > 0 for gradient in gradients):
        return True
    used = np.flatnonzero(game.x[:k] > _ZERO).tolist()
    level = np.flatnonzero(np.abs(game.x[:k] @ gains) < _ZERO).tolist()
    rows = [[dot(gradients[i], steps[j]) for i in used] for j in level]
    weights = _null_vector(rows, (game.x[:k] / sizes)[used])
    mixture = _mixed([gradients[i] for i in used], weights)
    proved = min(weights) >= 0 < max(weights) and all(dot(mixture, way) <= 0 for way in steps)
    return False if proved else None


def _steps(scene: Polytope, point: Exact) -> list[Exact]:
    """Return vectors whose non-negative combinations are exactly the directions that stay inside the polytope."""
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


_TURNS = 6


def measure(scene: Polytope, points: Floats, everyone: bool = False) -> tuple[Floats, Ints]:
    """Estimate the strength p* at many points at once, and count their approvals.

    One sample stands for the options, each lower set is a row of bits, and Greedy++ finds the groups.
    """
    body, count = body_of(scene), 4096 if len(scene.voters) <= 40 else 2048
    options = scene.utilities(body.lifted(body.sample(np.random.default_rng(0), count)))[0]
    here, accepts = scene.utilities(points)
    objects = ~accepts | everyone
    lower = np.stack([_lower_sets(*each) for each in zip(options, here, objects, strict=True)])
    weights, each = objects * scene.counts[:, None], np.arange(len(points))
    strength = weights.sum(axis=0).astype(float)
    debts = np.bitwise_count(lower).sum(axis=2, dtype=float)
    for _ in range(_TURNS):
        order = np.argsort(debts / np.maximum(weights, 1), axis=0)
        unions = lower[order, each]
        for k in range(1, len(unions)):
            unions[k] |= unions[k - 1]
        bought = np.bitwise_count(unions).sum(axis=2, dtype=np.int64)
        ratios = weights[order, each].cumsum(axis=0) * count / np.maximum(bought, 0.5)
        np.maximum(strength, ratios.max(axis=0), out=strength)
        debts[order, each] += np.diff(bought, axis=0, prepend=0)
    return strength, scene.counts @ accepts


def _lower_sets(options: Floats, here: Floats, objects: Bools) -> Ints:
    """For each point that one voter objects to, return a bit mask of the samples that they like no more."""
    order = np.argsort(options)
    worst = np.zeros((len(order) + 1, len(order) // 64), np.uint64)
    worst[np.arange(len(order)) + 1, order // 64] = np.uint64(1) << (order % 64).astype(np.uint64)
    level = here + 1e-12 * np.abs(here)
    places = np.searchsorted(options[order], level, side="right") * objects
    return np.asarray(np.bitwise_or.accumulate(worst)[places])


def spared(
    scene: Polytope, points: Floats, strength: Floats, prices: Floats, everyone: bool = False
) -> Bools:
    """Say at which of some points of the polytope no group is stronger than the price.

    Objectors whose number equals the price block if they all prefer some other point, which in many dimensions a
    sample would miss. Such a point exists unless some weighted average of their utility gradients is zero.
    """
    from scipy.optimize import nnls

    kept, basis = strength <= prices, body_of(scene).basis
    objects = ~scene.utilities(points)[1] | everyone
    vectors = np.array([voter.vector for voter in scene.voters])
    near = np.array([[not voter.linear] for voter in scene.voters])
    for k in np.flatnonzero(kept & (scene.counts @ objects == prices) & (prices > 0)).tolist():
        gradients = (vectors - near * points[k])[objects[:, k]]
        sizes = np.maximum(np.abs(gradients) @ np.abs(basis).sum(axis=0), 1e-300)
        slopes = gradients @ basis.T / sizes[:, None]
        mixtures = np.vstack([slopes.T, np.ones(len(slopes))])
        kept[k] = nnls(mixtures, np.eye(len(mixtures))[-1], maxiter=10_000)[1] < 1e-9
    return np.asarray(kept)
