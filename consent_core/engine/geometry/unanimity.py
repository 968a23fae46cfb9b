"""The points that every voter accepts: a convex set, which may be too thin for any grid.

Whether it is empty is decided in fractions. A voter with an ideal point v and a radius r accepts x
if the *excess* |x − v|² − r² is at most 0. Two excesses differ by a linear function, so the part of
the polygon in which one of them is the largest is a polygon again, and its point nearest to v is
rational. The best of those points has the least largest excess.
"""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from consent_core.engine.model.scene import Scene, cross
from consent_core.engine.model.spatial import Exact, Voter, dot, exact, minus


@lru_cache(maxsize=16)
def unanimous_point(scene: Scene) -> Exact | None:
    """Return a point that every voter accepts; None exactly if there is none."""
    corners = [corner for corner, _ in scene.edges]
    discs: list[Voter] = []
    point = corners[0]
    # Few voters matter, so take them in one at a time, the most displeased first.
    while (voter := max(scene.voters, key=lambda each: each.excess(point))).excess(point) > 0:
        if voter.linear:
            corners = _clipped(corners, [voter.excess(corner) for corner in corners])
        else:
            discs.append(voter)
        if not corners:
            return None
        point = _least_excess(corners, discs) if discs else _centre(corners)
        if any(disc.excess(point) > 0 for disc in discs):
            return None
    return point


def _clipped(corners: Sequence[Exact], heights: Sequence[Fraction]) -> list[Exact]:
    """Return the part of a convex polygon where a linear function, given at its corners, is at most 0.

    The polygon may be, or become, a segment or a point.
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
            cell = _clipped(cell, [other.excess(corner) - disc.excess(corner) for corner in cell])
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


def _centre(corners: Sequence[Exact]) -> Exact:
    return _between(min(corners), max(corners), Fraction(1, 2))
