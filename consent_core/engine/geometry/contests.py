"""The head-to-head rule (DSS) on a polygon.

If everyone accepts some points, exactly those win. Otherwise there is no closed form, and the
contests are held among sampled points. A grid alone can miss all that a majority accepts, so the
sample also holds points from the thin cells that the voters' acceptance regions cut out. A point's
verdict and the drawn region are judged against the same winners.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np

from consent_core.engine.geometry.field import FINE, ROUGH, grid_over, measure, prices_at
from consent_core.engine.model.profile import Bools, Ints, dense_ranks
from consent_core.engine.model.scene import (
    Exact,
    Floats,
    Point,
    Scene,
    Voter,
    cross,
    dot,
    exact,
    minus,
)
from consent_core.engine.rules.base import Price
from consent_core.engine.rules.contests import smith_set
from consent_core.engine.solve.head_to_head import count_contests

_CELLS, _ROUGH_CELLS = 30, 16
_MOST_PAIRS, _MOST_CELL_POINTS = 2_000, 300
_ENOUGH = 60
"""While fewer points than this pass the veto, the sample is refined around those that come closest to passing."""
_INSET = 1e-6
"""How far inside a border its points are taken, as a share of the polygon's width."""


@dataclass(frozen=True)
class Contest:
    """How a point fared against the others, head to head."""

    wins: bool | None
    """Whether it is in the Smith set, or None if that depends on whether some point is accepted by everyone."""
    rivals: int | None = None
    """The number of sampled points among which the contests were held, or None if none were sampled."""
    unanimous: Exact | None = None
    """A point that everyone accepts, which therefore beats it."""


def _levels(scene: Scene, points: Floats, accepts: Bools | None = None) -> Floats:
    """Return each voter's level for each point. Lower is better, and all that they accept ties."""
    utilities, sampled = scene.utilities(points)
    # Rounded, so that points that mirror each other tie.
    rounded = np.round(utilities / scene.width, 11)
    return np.where(sampled if accepts is None else accepts, -np.inf, -rounded)


def _borders(scene: Scene) -> Floats:
    """Describe each acceptance region and each side of the polygon as a|x|² + b·x + c ≤ 0.

    A row is (a, b₁, b₂, c). The origin is the polygon's first corner, and the unit its width.
    """
    origin, rows = scene.corners[0], []
    for voter in scene.voters:
        vector = np.array(voter.vector)
        if voter.linear:
            line = (voter.limit - vector @ origin) / scene.width
            rows.append(np.r_[0, -vector, line] / np.hypot(*vector) + (0, 0, 0, _INSET))
        else:
            centre, radius = (vector - origin) / scene.width, voter.limit / scene.width - _INSET
            rows.append(np.r_[1, -2 * centre, centre @ centre - radius**2])
    offsets = _INSET - scene.clearances(origin) / scene.width
    return np.unique([*rows, *np.column_stack([0 * offsets, scene.normals, offsets])], axis=0)


def cell_points(scene: Scene) -> Floats:
    """Sample the overlap of each two regions, however thin, and keep the best supported points.

    The candidates are the points at which two borders cross, the point between those, and the
    point of each disc that lies farthest into the other region.
    """
    borders = _borders(scene)
    pairs = np.argwhere(~np.eye(len(borders), dtype=bool))
    pairs = np.random.default_rng(0).permutation(pairs)[:_MOST_PAIRS]
    one, other = borders[pairs[:, 0]], borders[pairs[:, 1]]
    is_disc, both_straight = one[:, 0] == 1, one[:, 0] + other[:, 0] == 0
    with np.errstate(all="ignore"):  # Borders that do not cross give NaN, which is dropped below.
        first, second = one[both_straight, 1:], other[both_straight, 1:]
        meeting = np.cross(first, second)
        corners = meeting[:, :2] / meeting[:, 2:]
        disc, line = one[is_disc], (other - other[:, :1] * one)[is_disc]
        line /= np.hypot(line[:, 1], line[:, 2])[:, None]
        centre, normal = -disc[:, 1:3] / 2, line[:, 1:3]
        radius = np.sqrt((centre**2).sum(axis=1, keepdims=True) - disc[:, 3:])
        distance = (centre * normal).sum(axis=1, keepdims=True) + line[:, 3:]
        middle = centre - distance * normal
        half_chord = np.sqrt(radius**2 - distance**2) * normal[:, ::-1] * (1, -1)
    chord = [middle + share * half_chord for share in (-1, -0.5, 0, 0.5, 1)]
    found = np.vstack([corners, *chord, centre, centre - radius * normal])
    found = np.unique(found[np.isfinite(found).all(axis=1)].round(9), axis=0)
    points = _inside(scene, scene.corners[0] + found * scene.width)
    support = scene.counts @ scene.utilities(points)[1]
    return np.asarray(points[np.argsort(-support, kind="stable")[:_MOST_CELL_POINTS]])


def _inside(scene: Scene, points: Floats) -> Floats:
    return np.asarray(points[(scene.clearances(points) > 0).all(axis=1)])


@lru_cache(maxsize=8)
def _contestants(scene: Scene, after_veto: Price | None, rough: bool) -> Floats:
    """Sample the points that pass the veto, or the whole polygon if the rule has none."""
    grid = grid_over(scene, _ROUGH_CELLS if rough else _CELLS)
    fresh = np.vstack([grid.points, cell_points(scene)])
    if not after_veto:
        return fresh
    around = np.argwhere(np.arange(9).reshape(3, 3) != 4) - 1
    points, excess = np.empty((0, 2)), np.empty(0)
    for zoom in range(1, 2 if rough else 6):
        strength, approvals, _ = measure(scene, fresh, False, ROUGH if rough else FINE)
        points = np.vstack([points, fresh])
        excess = np.r_[excess, strength - prices_at(after_veto, scene.n, approvals)]
        if (excess <= 0).sum() >= _ENOUGH:
            break
        hopeful = points[np.argsort(excess, kind="stable")[:12], None]
        fresh = _inside(scene, (hopeful + around * grid.step / 2**zoom).reshape(-1, 2))
    return points[excess <= 0]


@lru_cache(maxsize=8)
def winners(scene: Scene, after_veto: Price | None, rough: bool) -> Floats:
    """Return the Smith set of the sampled points. A ``rough`` sample is quick enough for use during a drag."""
    points = _contestants(scene, after_veto, rough)
    if not len(points):
        return points
    levels = dense_ranks(_levels(scene, points))
    return np.asarray(points[smith_set(count_contests(levels, scene.counts))])


def hold_their_own(counts: Ints, levels: Floats, top: Floats) -> Bools:
    """Say which points would join a Smith set: those that tie with or beat one of its members.

    ``levels`` has each voter's level for each point, and ``top`` for each member. Lower is better.
    """
    holds, left = np.full(levels.shape[1], not top.size), np.arange(levels.shape[1])
    weights = counts.astype(float)
    for rival in top.T[:, :, None]:
        joins = weights @ (levels < rival) >= weights @ (levels > rival)
        if joins.any():
            holds[left[joins]] = True
            levels, left = levels[:, ~joins], left[~joins]
    return holds


def win_against(scene: Scene, points: Floats, top: Floats, accepts: Bools | None = None) -> Bools:
    """Say which points would join the Smith set ``top``. ``accepts`` says exactly who accepts them."""
    return hold_their_own(scene.counts, _levels(scene, points, accepts), _levels(scene, top))


def contest_at(scene: Scene, point: Point, after_veto: Price | None) -> Contest:
    """Hold the contests for a point that has objectors. The result is exact if everyone accepts another point."""
    if (unanimous := unanimous_point(scene)) is not None:
        return Contest(False, unanimous=unanimous)
    accepts = np.array([[voter.accepts(exact(point))] for voter in scene.voters])
    wins = win_against(scene, np.array([point]), winners(scene, after_veto, False), accepts)[0]
    return Contest(bool(wins), len(_contestants(scene, after_veto, False)))


@lru_cache(maxsize=16)
def unanimous_point(scene: Scene) -> Exact | None:
    """Return a point that every voter accepts; None exactly if there is none.

    Such points may be too few for any grid, so this works in fractions. A voter with an ideal point
    v and a radius r accepts x if the *excess* |x − v|² − r² is at most 0. Two excesses differ by a
    linear function, so the part of the polygon in which one is the largest is a polygon again, and
    its point nearest to v is rational. The best of those points has the least largest excess.
    """
    corners = [corner for corner, _ in scene.edges]
    discs, point = [], corners[0]
    # Few voters matter, so add their constraints one at a time, the most violated first.
    while (voter := max(scene.voters, key=lambda each: each.excess(point))).excess(point) > 0:
        if voter.linear:
            corners = clip_polygon(corners, [voter.excess(corner) for corner in corners])
        else:
            discs.append(voter)
        if not corners:
            return None
        centre = _between(min(corners), max(corners), Fraction(1, 2))
        point = _least_excess(corners, discs) if discs else centre
        if any(disc.excess(point) > 0 for disc in discs):
            return None
    return point


def clip_polygon(corners: Sequence[Any], heights: Sequence[Any]) -> list[Any]:
    """Return the part of a convex polygon where a linear function, given at its corners, is at most 0.

    The polygon may be, or become, a segment or a point. Its corners are pairs of fractions or floats.
    """
    kept = []
    for k, (b, high) in enumerate(zip(corners, heights, strict=True)):
        a, low = corners[k - 1], heights[k - 1]
        if low * high < 0:
            kept.append(_between(a, b, low / (low - high)))
        if high <= 0:
            kept.append(b)
    return list(dict.fromkeys(kept))


def _least_excess(corners: list[Exact], discs: Sequence[Voter]) -> Exact:
    candidates = []
    for disc in discs:
        cell = corners
        for other in discs:
            cell = clip_polygon(
                cell, [other.excess(corner) - disc.excess(corner) for corner in cell]
            )
        if cell:
            point = _nearest(cell, exact(disc.vector))
            candidates.append((disc.excess(point), point))
    return min(candidates)[1]


def _nearest(corners: list[Exact], target: Exact) -> Exact:
    """Return the point of an anticlockwise convex polygon that is nearest to the target."""
    if len(corners) == 1:
        return corners[0]
    edges = list(zip(corners, corners[1:] + corners[:1], strict=True))
    if all(cross(minus(b, a), minus(target, a)) > 0 for a, b in edges):
        return target
    feet = []
    for a, b in edges:
        along = minus(b, a)
        share = dot(minus(target, a), along) / dot(along, along)
        feet.append(_between(a, b, max(Fraction(0), min(Fraction(1), share))))
    return min(feet, key=lambda foot: dot(minus(foot, target), minus(foot, target)))


def _between(a: Exact, b: Exact, share: Fraction) -> Exact:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])
