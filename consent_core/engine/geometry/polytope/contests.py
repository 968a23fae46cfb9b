"""The head-to-head rule (DSS) on a polytope.

If everyone accepts some points, exactly those win. Otherwise a point meets sampled rivals, and no
confidence is claimed for the result.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from consent_core.engine.geometry.contests import Contest, hold_their_own
from consent_core.engine.geometry.field import prices_at
from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.geometry.polytope.strength import measure, spared
from consent_core.engine.model.profile import Bools
from consent_core.engine.model.scene import Exact, Floats, Polytope
from consent_core.engine.rules.base import Price
from consent_core.engine.rules.contests import smith_set
from consent_core.engine.solve.head_to_head import count_contests

RIVALS = 300
_STARTS, _TRIED, _WALKERS, _STEPS = 3, 8, 40, 300
_POOL, _ROUNDS, _TOUCHING = 4000, 8, 1e-7


@dataclass(frozen=True)
class Unanimity:
    """The result of searching for a point that everyone accepts."""

    exists: bool | None
    """Whether there is such a point, or None if the voters' regions touch too narrowly to tell."""
    point: Exact
    """Such a point, checked exactly, or else the point with the smallest worst shortfall from a threshold."""


@lru_cache(maxsize=16)
def unanimity(scene: Polytope) -> Unanimity:
    """Search for a point that everyone accepts, by minimising the largest shortfall (a convex problem)."""
    body, (found, miss, solved) = body_of(scene), _least_miss(scene, range(len(scene.voters)))
    if miss <= _TOUCHING:
        for digits in (1, 2, 3, 4, 6, 9, 12):
            point = body.rounded(body.lifted(found), digits=digits)
            if body.holds(point) and all(voter.accepts(point) for voter in scene.voters):
                return Unanimity(True, point)
    near = body.rounded(body.lifted(found), digits=6)
    return Unanimity(False if solved and miss > _TOUCHING else None, near)


def _least_miss(scene: Polytope, members: Sequence[int]) -> tuple[Floats, float, bool]:
    from scipy.optimize import minimize

    chosen = (scene.voters[i] for i in members)
    body, voters = body_of(scene), list({(v.vector, v.limit, v.linear) for v in chosen})
    vectors, limits, linear = (np.array(each) for each in zip(*sorted(voters), strict=True))
    slopes = np.linalg.norm(vectors @ body.basis.T, axis=1)
    steepest = np.linalg.norm(np.abs(vectors) @ np.abs(body.basis.T), axis=1)
    linear_units = np.maximum(slopes, 1e-3 * steepest) + (steepest == 0)
    units = np.where(linear, linear_units, np.maximum(limits, 0.01 * scene.width) * scene.width)

    def misses(at: Floats) -> Floats:
        point = body.lifted(at)
        near = ((point - vectors) ** 2).sum(axis=1) - limits**2
        return np.asarray(np.where(linear, limits - vectors @ point, near) / units)

    def room(x: Floats) -> Floats:
        return np.append(x[-1] - misses(x[:-1]), (body.offsets - body.normals @ x[:-1])[facets])

    def slope(x: Floats) -> Floats:
        gradients = np.where(linear[:, None], vectors, 2 * (vectors - body.lifted(x[:-1])))
        rows = np.vstack([gradients @ body.basis.T / units[:, None], -body.normals[facets]])
        return np.column_stack([rows, np.arange(len(rows)) < len(gradients)])

    goal, facets = np.append(np.zeros(body.dimension), 1), np.arange(0)
    for _ in range(50):  # Few facets matter, so only violated ones become constraints.
        best = minimize(
            lambda x: x[-1],
            np.append(body.centre, misses(body.centre).max()),
            jac=lambda _: goal,
            bounds=[(0, 1)] * body.dimension + [(None, None)],
            constraints={"type": "ineq", "fun": room, "jac": slope},
            method="SLSQP",
            options={"maxiter": 300, "ftol": 1e-11},
        )
        beyond = body.normals @ best.x[:-1] - body.offsets
        if beyond.max() < 1e-9:
            break
        facets = np.union1d(facets, np.argsort(-beyond)[:50])
    return best.x[:-1], float(misses(best.x[:-1]).max()), bool(best.success)


def _in_best_cells(scene: Polytope, sample: Floats, rng: np.random.Generator) -> Floats:
    """Draw points that as many voters as possible accept, however thin their common region is.

    Each search starts from the supporters of a sampled point, and takes in further voters while
    all of them still accept some point. A crowd of random walkers then spreads over that region.
    """
    accepts = np.unique(scene.utilities(sample)[1], axis=1)
    groups = set()
    for start in accepts.T[np.argsort(-scene.counts @ accepts)[:_STARTS]]:
        members = np.flatnonzero(start).tolist()
        others = [i for i in np.argsort(-scene.counts).tolist() if not start[i]]
        for i in others[:_TRIED]:
            if _least_miss(scene, [*members, i])[1] < 0:
                members.append(i)
        groups.add(tuple(sorted(members)))
    body, found = body_of(scene), [np.array([unanimity(scene).point], float)]
    for group in filter(None, sorted(groups)):
        centre = 0.999999 * _least_miss(scene, group)[0] + 0.000001 * body.centre
        walkers = centre + rng.normal(0, 1e-9, (_WALKERS, body.dimension))
        for _ in range(_STEPS):
            stride = walkers[rng.permutation(_WALKERS)] - walkers[rng.permutation(_WALKERS)]
            moved = walkers + rng.uniform(0, 1, (_WALKERS, 1)) * stride
            inside = (moved @ body.normals.T <= body.offsets).all(axis=1)
            accepted = scene.utilities(body.lifted(moved))[1][list(group)].all(axis=0)
            walkers[inside & accepted] = moved[inside & accepted]
        found.append(body.lifted(walkers))
    return np.vstack(found)


def _levels(scene: Polytope, points: Floats, accepts: Bools | None = None) -> Floats:
    """Return each voter's level for each point. Lower is better, and all that they accept ties."""
    utilities, sampled = scene.utilities(points)
    return np.where(sampled if accepts is None else accepts, -np.inf, -utilities)


@lru_cache(maxsize=8)
def rivals(scene: Polytope, after_veto: Price | None, seed: int) -> tuple[int, Floats]:
    """Return how many sampled points enter the contests, and each voter's levels for their Smith set.

    In many dimensions few uniform points have support. While too few points pass the veto, more are drawn ever
    closer to the point with the most approvals.
    """
    body, rng = body_of(scene), np.random.default_rng([seed, 1])
    best = np.array(unanimity(scene).point, float)
    running = np.empty((0, scene.size))
    for turn in range(_ROUNDS):
        drawn = best + (body.lifted(body.sample(rng, _POOL)) - best) * 0.6**turn
        drawn = np.vstack([best, drawn] if turn else [_in_best_cells(scene, drawn, rng), drawn])
        approvals = scene.counts @ scene.utilities(drawn)[1]
        best = drawn[approvals.argmax()]
        if after_veto:
            prices = prices_at(after_veto, scene.n, approvals)
            hopeful = np.flatnonzero(scene.n - approvals <= prices)[:RIVALS]
            drawn = drawn[hopeful]
            if len(drawn):
                strength = measure(scene, drawn)[0]
                drawn = drawn[spared(scene, drawn, strength, prices[hopeful])]
        running = np.vstack([running, drawn])[:RIVALS]
        if len(running) == RIVALS:
            break
    levels = _levels(scene, running)
    if not len(running):
        return 0, levels
    return len(running), levels[:, smith_set(count_contests(levels, scene.counts))]


def survive(scene: Polytope, points: Floats, after_veto: Price | None) -> Bools:
    """Say which points would be in the Smith set if they joined the sampled rivals."""
    return hold_their_own(scene.counts, _levels(scene, points), rivals(scene, after_veto, 0)[1])


def contest_at(scene: Polytope, point: Exact, after_veto: Price | None, seed: int) -> Contest:
    """Hold the contests for a point that somebody objects to."""
    if (found := unanimity(scene)).exists:
        return Contest(False, unanimous=found.point)
    accepts = np.array([[voter.accepts(point)] for voter in scene.voters])
    levels = _levels(scene, np.array([point], float), accepts)
    count, top = rivals(scene, after_veto, seed)
    wins = bool(hold_their_own(scene.counts, levels, top)[0])
    return Contest(None if wins and found.exists is None else wins, count)
