"""DSS on a polytope.

If everyone accepts some points, exactly those win. Otherwise a point meets sampled rivals, and no
confidence is claimed for the result.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from consent_core.model.polytope import Place, Polytope
from consent_core.model.profile import Bools
from consent_core.model.scene import Floats
from consent_core.rules.base import Price
from consent_core.rules.contests import smith_set
from consent_core.solve.contests import count_contests
from consent_core.spaces.polytope import field
from consent_core.spaces.polytope.body import body_of

RIVALS = 300
_POOL, _ROUNDS, _TOUCHING = 4000, 8, 1e-7


@dataclass(frozen=True)
class Unanimity:
    """The search for a point that everyone accepts."""

    exists: bool | None
    """None if the voters' regions touch so barely that it is not known."""
    point: Place
    """Such a point, checked exactly; or else the one that displeases least."""


@lru_cache(maxsize=16)
def unanimity(scene: Polytope) -> Unanimity:
    """Minimise the most that any voter's line is missed by. That is a convex problem."""
    body, (found, miss, solved) = body_of(scene), _least_miss(scene)
    if miss <= _TOUCHING:
        for digits in (1, 2, 3, 4, 6, 9, 12):
            point = body.rounded(body.lifted(found), digits=digits)
            if body.holds(point) and all(voter.accepts(point) for voter in scene.voters):
                return Unanimity(True, point)
    near = body.rounded(body.lifted(found), digits=6)
    return Unanimity(False if solved and miss > _TOUCHING else None, near)


def _least_miss(scene: Polytope) -> tuple[Floats, float, bool]:
    from scipy.optimize import minimize

    body, voters = body_of(scene), list({(v.vector, v.limit, v.linear) for v in scene.voters})
    vectors, limits, linear = (np.array(each) for each in zip(*sorted(voters), strict=True))
    slopes = np.linalg.norm(vectors @ body.basis.T, axis=1)
    steepest = np.linalg.norm(np.abs(vectors) @ np.abs(body.basis.T), axis=1)
    units = np.where(
        linear,
        np.maximum(slopes, 1e-3 * steepest) + (steepest == 0),
        np.maximum(limits, 0.01 * scene.width) * scene.width,
    )

    def misses(at: Floats) -> Floats:
        point = body.lifted(at)
        near = ((point - vectors) ** 2).sum(axis=1) - limits**2
        return np.asarray(np.where(linear, limits - vectors @ point, near) / units)

    def room(x: Floats) -> Floats:
        return np.append(x[-1] - misses(x[:-1]), (body.offsets - body.normals @ x[:-1])[facets])

    def slope(x: Floats) -> Floats:
        pulls = np.where(linear[:, None], vectors, 2 * (vectors - body.lifted(x[:-1])))
        rows = np.vstack([pulls @ body.basis.T / units[:, None], -body.normals[facets]])
        return np.column_stack([rows, np.arange(len(rows)) < len(pulls)])

    goal, facets = np.append(np.zeros(body.dimension), 1), np.arange(0)
    for _ in range(50):  # Few facets matter, so those that are crossed are taken in.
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


def _levels(scene: Polytope, points: Floats) -> Floats:
    """Lower is better, and all that a voter accepts is level."""
    utilities, accepts = scene.utilities(points)
    return np.where(accepts, -np.inf, -utilities)


@lru_cache(maxsize=8)
def rivals(scene: Polytope, after_veto: Price | None, seed: int) -> tuple[int, Floats]:
    """How many sampled points are in the running, and the levels of their Smith set.

    In many dimensions few uniform points have support. While too few are in the running, more are
    drawn ever closer to the point with the most.
    """
    body, rng = body_of(scene), np.random.default_rng([seed, 1])
    best = np.array(unanimity(scene).point, float)
    running = np.empty((0, scene.size))
    for turn in range(_ROUNDS):
        drawn = best + (body.lifted(body.sample(rng, _POOL)) - best) * 0.6**turn
        drawn = np.vstack([best, drawn])
        approvals = scene.counts @ scene.utilities(drawn)[1]
        best = drawn[approvals.argmax()]
        if after_veto:
            prices = field.prices(scene, after_veto, approvals)
            hopeful = np.flatnonzero(scene.n - approvals <= prices)[:RIVALS]
            drawn = drawn[hopeful]
            if len(drawn):
                strength = field.measure(scene, drawn)[0]
                drawn = drawn[field.spared(scene, drawn, strength, prices[hopeful])]
        running = np.vstack([running, drawn])[:RIVALS]
        if len(running) == RIVALS:
            break
    levels = _levels(scene, running)
    if not len(running):
        return 0, levels
    return len(running), levels[:, smith_set(count_contests(levels, scene.counts))]


def survive(
    scene: Polytope,
    points: Floats,
    after_veto: Price | None,
    seed: int,
    accepts: Bools | None = None,
) -> Bools:
    """Which points would be in the Smith set if they joined the rivals: those that hold their own
    against one of its members. ``accepts`` says exactly who accepts them."""
    count, top = rivals(scene, after_veto, seed)
    utilities, sampled = scene.utilities(points)
    levels = np.where(sampled if accepts is None else accepts, -np.inf, -utilities)
    holds = np.full(len(points), not count)
    for rival in top.T:
        holds |= scene.counts @ (levels < rival[:, None]) >= scene.counts @ (
            levels > rival[:, None]
        )
    return holds
