"""From values on a grid to regions with smooth edges."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

import numpy as np

from consent_core.model.profile import Bools
from consent_core.model.scene import Floats, Scene, Voter
from consent_core.rules import Rule
from consent_core.rules.base import Price
from consent_core.rules.contests import smith_set
from consent_core.spaces.contests import contests_among, contests_on_grid
from consent_core.spaces.field import Field, Grid
from consent_core.spaces.point import not_for_scenes
from consent_core.spaces.unanimity import unanimous_point

_ROUGH_RIVALS = 250
"""The most points that meet in the contests of a rough picture."""


@dataclass(frozen=True)
class Region:
    """Part of the polygon. Outer rings run anticlockwise, and holes clockwise."""

    rings: list[Floats]
    share: float
    unanimous: bool = False
    """Whether it is the set that everyone accepts, drawn from its borders and not from a grid."""


@dataclass(frozen=True)
class _Kept:
    mask: Bools
    unanimous: bool = False


@dataclass(frozen=True)
class _GridSpace:
    """The tests of :class:`~consent_core.rules.base.Space` at all points of a field."""

    scene: Scene
    field: Field
    rule: Rule

    def count(self, share: Fraction) -> _Kept:
        return _Kept(self.field.approvals >= math.ceil(share * self.scene.n))

    def veto(self, price: Price, everyone: bool) -> _Kept:
        return _Kept(self.field.spared(price))

    def contests(self, after_veto: Price | None) -> _Kept:
        from scipy.spatial import KDTree

        field = self.field
        if unanimous_point(self.scene) is not None:
            return _Kept(field.approvals == self.scene.n, unanimous=True)
        kept = field.spared(after_veto) if after_veto else np.ones(len(field.strength), bool)
        if field.rough:
            running = field.grid.points[kept]
            points, counts = contests_among(
                self.scene, running[:: 1 + len(running) // _ROUGH_RIVALS]
            )
        else:
            points, counts = contests_on_grid(self.scene, after_veto)
        if len(points):
            kept[kept] = smith_set(counts)[KDTree(points).query(field.grid.points[kept])[1]]
        return _Kept(kept)

    def one_by_one(self, test: object) -> _Kept:
        raise not_for_scenes(self.rule)


def consent_mask(scene: Scene, field: Field, rule: Rule) -> Bools:
    """The grid points with consent, in a field that was measured for ``rule.everyone``."""
    return rule.apply(_GridSpace(scene, field, rule)).mask


def consent_region(scene: Scene, field: Field, rule: Rule) -> Region:
    """Where a rule consents. A new rule or ω needs no new field."""
    kept = rule.apply(_GridSpace(scene, field, rule))
    return unanimous_region(scene) if kept.unanimous else region(scene, field.grid, kept.mask)


def unanimous_region(scene: Scene) -> Region:
    """The points that everyone accepts. If they are too few to see, the ring goes around them."""
    import shapely

    inside = unanimous_point(scene)
    if inside is None:
        return Region([], 0.0)
    shape = shapely.Polygon(scene.corners)
    for voter in {replace(each, count=1, name="") for each in scene.voters}:
        if not all(voter.accepts(corner) for corner, _ in scene.edges):
            shape = shape.intersection(shapely.Polygon(_accepted_ring(scene, voter)))
    shape = shapely.GeometryCollection([shape, shapely.Point(np.array(inside, float))]).convex_hull
    share, visible = shape.area / scene.area, scene.width / 250
    if shape.area < (2 * visible) ** 2:
        shape = shape.buffer(visible)
    outline = shapely.orient_polygons(shape.simplify(scene.width / 20_000)).exterior
    return Region([shapely.get_coordinates(outline)], share, unanimous=True)


def worst_part(scene: Scene, voters: Sequence[Voter], share: float, everyone: bool) -> Region:
    """The share of the polygon that voters with one ranking like least.

    Unless ``everyone`` may veto, only as much of it as they all object to.
    """
    import shapely
    from scipy.optimize import brentq

    first, whole = voters[0], shapely.Polygon(scene.corners)

    def below(limit: float) -> Any:
        return whole - shapely.Polygon(_accepted_ring(scene, replace(first, limit=limit)))

    if first.linear:
        levels = scene.corners @ first.vector
        worst, best = levels.min(), levels.max()
        line = min(best, *(voter.limit for voter in voters))
    else:
        worst, best = np.hypot(*(scene.corners - first.vector).T).max() * 1.001, 0
        line = max(voter.limit for voter in voters)
    end = best if everyone else line
    part = below(end)
    if part.area > share * scene.area:
        part = below(
            brentq(
                lambda at: below(at).area - share * scene.area,
                worst,
                end,
                xtol=abs(worst - end) * 1e-6,
            )
        )
    return Region(_rings(scene, part), part.area / scene.area)


def _rings(scene: Scene, shape: Any) -> list[Floats]:
    import shapely

    parts = shapely.get_parts(shapely.orient_polygons(shape.simplify(scene.width / 4000)))
    return [shapely.get_coordinates(ring) for ring in shapely.get_rings(parts)]


def _accepted_ring(scene: Scene, voter: Voter) -> Floats:
    """A voter's disc, or enough of their half-plane, a hair wider so that a segment survives."""
    vector, hair = np.array(voter.vector), scene.width * 1e-9
    if not voter.linear:
        angles = np.linspace(0, 2 * np.pi, 2048, endpoint=False)
        return np.asarray(
            vector + (voter.limit + hair) * np.stack([np.cos(angles), np.sin(angles)], axis=1)
        )
    length, corner = np.hypot(*vector), scene.corners[0]
    way = vector / length
    foot = corner + way * (voter.limit / length - corner @ way - hair)
    ahead, side = 4 * scene.width * way, 4 * scene.width * np.array([-way[1], way[0]])
    return np.array([foot - side, foot + side, foot + side + ahead, foot - side + ahead])


def region(scene: Scene, grid: Grid, kept: Bools) -> Region:
    """The region that some grid points stand for."""
    import shapely
    from scipy.ndimage import binary_dilation, gaussian_filter1d

    mask = np.zeros(grid.inside.shape, bool)
    mask[grid.inside] = kept
    # Reach past the border, so that cutting back to the polygon leaves its edge straight.
    margin = 5
    mask, outside = np.pad(mask, margin), np.pad(~grid.inside, margin, constant_values=True)
    refused = ~mask & ~outside
    for _ in range(margin - 1):
        mask, refused = (
            binary_dilation(a) & (a | (outside & ~b)) for a, b in ((mask, refused), (refused, mask))
        )
    rows, edges = np.nonzero(np.diff(mask, axis=1, prepend=False, append=False))
    blocks = shapely.union_all(shapely.box(edges[::2], rows[::2], edges[1::2], rows[::2] + 1))

    blur = float(np.clip(len(kept) ** 0.5 / 20, 1.5, 2.5))

    def smooth(ring: shapely.LinearRing) -> Floats:
        steps = shapely.get_coordinates(shapely.segmentize(ring, 1))[:-1]
        rounded = gaussian_filter1d(steps, min(blur, len(steps) / 16), axis=0, mode="wrap")
        return np.asarray((rounded - margin - 0.5) * grid.step + (grid.x[0], grid.y[0]))

    shapes = [
        shapely.Polygon(smooth(part.exterior), [smooth(hole) for hole in part.interiors]).buffer(0)
        for part in shapely.get_parts(blocks)
    ]
    whole = shapely.intersection(shapely.union_all(shapes), shapely.Polygon(scene.corners))
    return Region(_rings(scene, whole), float(kept.mean()) if len(kept) else 0.0)
