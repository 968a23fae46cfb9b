"""The core in the plane: the whole region of a polygon to which a rule consents.

The points that a group S blocks are its *territory*: the region where every member objects, cut by a contour of the
area that they all prefer, μ(B_S(c)), which is a smooth function of c. The core is the polygon less all territories,
so its corners come out sharp, and each stretch of its edge belongs to a known group. Among many voters the
territories are too many, and the edge is traced from sampled strengths instead.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from itertools import count
from typing import Any

import numpy as np
import shapely

from consent_core.engine.geometry.areas import better_areas, share_a_direction
from consent_core.engine.geometry.contests import (
    cell_points,
    unanimous_point,
    win_against,
    winners,
)
from consent_core.engine.geometry.field import ROUGH, grid_over, measure, prices_at, spared
from consent_core.engine.geometry.point import not_for_scenes
from consent_core.engine.geometry.shapes import (
    NOTHING,
    PRECISION,
    Shape,
    above,
    accepted_by,
    smoothed,
    solid,
)
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Bools, Ints
from consent_core.engine.model.scene import Floats, Scene, exact
from consent_core.engine.rules import Rule
from consent_core.engine.rules.base import Price

Test = Callable[[Floats], Bools]
_REFINED = ((0, 144, 12), (3, 600, 3))


MOST_KINDS = 12
"""The most kinds of voter for which the core is built from territories."""


_PROBES = ((0, 216, 12),)


@dataclass(frozen=True)
class Territory:
    """The region that a group blocks. With no members, it is where the objectors block by their number alone."""

    members: tuple[int, ...]
    shape: Shape


@dataclass(frozen=True)
class Core:
    """Where a rule consents, and who blocks the rest."""

    shape: Shape
    method: str
    """How its edge was found: from ``territories``, as what is ``unanimous``, ``refined`` from
    sampled strengths, from ``contests`` among sampled points, or as a ``rough`` first picture."""
    territories: tuple[Territory, ...] = ()
    after_veto: Shape | None = None
    """For a rule in which contests follow a veto, the region that survives the veto."""


@dataclass(frozen=True)
class _MapSpace:
    """The tests of a :class:`~consent_core.engine.rules.base.Space` over a whole polygon."""

    scene: Scene
    rule: Rule
    rough: bool

    def count(self, share: Fraction) -> Core:
        scene, needed = self.scene, math.ceil(share * self.scene.n)
        if self.rough or scene.kinds > MOST_KINDS:
            return self._sampled(lambda points: scene.counts @ scene.utilities(points)[1] >= needed)
        return Core(solid(_where(scene, lambda support: support >= needed)), "territories")

    def veto(self, price: Price, everyone: bool) -> Core:
        scene, passes = self.scene, ROUGH if self.rough else _REFINED
        if self.rough or scene.kinds > MOST_KINDS:
            return self._sampled(lambda points: spared(scene, points, price, everyone, passes))
        return _core_from_territories(scene, price, everyone)

    def contests(self, after_veto: Price | None) -> Core:
        scene, first = self.scene, Core(shapely.Polygon(self.scene.corners), "")
        if after_veto:
            first = self.veto(after_veto, everyone=False)
            first = replace(first, after_veto=first.shape)
        if unanimous_point(scene) is not None:
            method = "rough" if first.method == "rough" else "unanimous"
            return replace(first, shape=unanimous_shape(scene), method=method)
        top = winners(scene, after_veto, self.rough)
        won = self._sampled(lambda points: win_against(scene, points, top), first.shape).shape
        # The winners may lie between the nodes of the mesh.
        dots = shapely.MultiPoint(top).buffer(scene.width * PRECISION, quad_segs=1)
        method = "rough" if self.rough else "contests"
        return replace(first, shape=solid(solid(won & first.shape) | dots), method=method)

    def one_by_one(self, test: object) -> Core:
        raise not_for_scenes(self.rule)

    def _sampled(self, test: Test, within: Shape | None = None) -> Core:
        """Trace the region in which a test holds, after a coarse grid has shown roughly where it is."""
        scene = self.scene
        cells = min(44, round((40_000 / max(len(scene.voters), len(scene.edges))) ** 0.5))
        grid = grid_over(scene, cells if self.rough else 20)
        if self.rough:
            return Core(smoothed(scene, grid, test(grid.points)), "rough")
        if within is None:
            coarse = np.vstack([grid.points, cell_points(scene)])
            within = shapely.MultiPoint(coarse[test(coarse)]).convex_hull.buffer(3 * grid.step)
        if within.is_empty:
            return Core(NOTHING, "refined")
        box = shapely.box(*within.bounds) & shapely.Polygon(scene.corners)
        (shape,) = above(box, test, [0.5], cells=24, halvings=4)
        return Core(solid(shape.simplify(box.length / 2500)), "refined")


def core_of(scene: Scene, rule: Rule, rough: bool = False) -> Core:
    """Return where a rule consents. A ``rough`` core is quick enough to follow a drag."""
    if not scene.voters:
        raise ConsentError(msg("scene-no-voters"))
    return rule.apply(_MapSpace(scene, rule, rough))


def unanimous_shape(scene: Scene) -> Shape:
    """Return the region that everyone accepts. If it has no area, it is widened by a tiny margin."""
    if (inside := unanimous_point(scene)) is None:
        return NOTHING
    hair = scene.width * 1e-9  # With this much more, regions that meet in a line still overlap.
    regions = [accepted_by(scene, voter).buffer(hair, join_style="mitre") for voter in scene.voters]
    shared = shapely.intersection_all([shapely.Polygon(scene.corners), *regions])
    return (shared | shapely.Point(np.array(inside, float)).buffer(hair)).convex_hull


def blocked_by(scene: Scene, members: tuple[int, ...], rule: Rule) -> Shape:
    """Return the region that a group blocks. With no members, it is where the objectors block by number alone."""
    price, size = rule.price, int(scene.counts[list(members)].sum())
    assert price is not None
    if scene.kinds <= MOST_KINDS:
        if members:
            return territory_of(scene, members, price, rule.everyone)
        return outnumbered(scene, price)

    def margin(points: Floats) -> Any:
        accepts = scene.utilities(points)[1]
        support = scene.counts @ accepts
        prices = prices_at(price, scene.n, support).clip(1e-9, 1e18)
        if not members:
            return scene.n - support - prices - 1e-6
        eligible = (rule.everyone | ~accepts[list(members)].any(axis=0)) & (
            scene.n - support <= prices
        )
        spare = better_areas(scene, members, points) - 1 + size / prices - 1e-9
        return np.where(eligible, spare, -np.abs(spare))

    return above(shapely.Polygon(scene.corners), margin, [0], cells=24, halvings=3)[0]


@dataclass(frozen=True, eq=False)
class _Cells:
    """The pieces into which the voters' acceptance regions cut the polygon."""

    shapes: Shape
    points: Floats
    """A point inside each piece."""
    accepts: Bools
    """Whether each voter (a row) accepts each piece (a column)."""


@lru_cache(maxsize=8)
def _cells(scene: Scene) -> _Cells:
    whole = shapely.Polygon(scene.corners)
    regions = np.array([accepted_by(scene, voter) for voter in scene.voters])
    lines = shapely.union_all([whole.boundary, *{each.boundary for each in regions if each.area}])
    pieces = shapely.get_parts(shapely.polygonize(shapely.get_parts(lines)))
    points = shapely.get_coordinates(shapely.point_on_surface(pieces))
    inside = shapely.contains_xy(whole, points)
    accepts = shapely.contains_xy(regions[:, None], *points[inside].T)
    return _Cells(pieces[inside], points[inside], accepts)


def _where(scene: Scene, test: Callable[[Ints], Bools]) -> Shape:
    """Return the part of the polygon whose number of approvals passes a test."""
    cells = _cells(scene)
    return _union(cells.shapes[test(scene.counts @ cells.accepts)])


def _union(shapes: Shape) -> Shape:
    return shapely.coverage_union_all(shapes) if len(shapes) else NOTHING


def outnumbered(scene: Scene, price: Price) -> Shape:
    """Return the region in which the objectors are so many that they block regardless of their rankings."""
    return _where(
        scene, lambda support: scene.n - support > np.maximum(prices_at(price, scene.n, support), 0)
    )


@lru_cache(maxsize=256)
def territory_of(scene: Scene, members: tuple[int, ...], price: Price, everyone: bool) -> Shape:
    """Return the region that a group blocks, leaving out where the objectors block by their number alone."""
    cells, size = _cells(scene), int(scene.counts[list(members)].sum())
    support = scene.counts @ cells.accepts
    prices = prices_at(price, scene.n, support)
    contested = (scene.n - support <= prices) & (prices < math.inf)
    contested &= everyone | ~cells.accepts[list(members)].any(axis=0)
    parts = [_union(cells.shapes[contested & (prices < size)])]
    if (prices[contested] == size).any():
        parts.append(
            _union(cells.shapes[contested & (prices <= size)]) - _nothing_better(scene, members)
        )
    if len(dearer := np.unique(prices[contested & (prices > size)])):
        # The cells up to each price are taken together, so that no seams arise between them.
        places = [_union(cells.shapes[contested & (prices <= each)]) for each in dearer]
        levels = _straightened(1 - size / dearer).tolist()
        reached = above(
            shapely.box(*places[-1].buffer(scene.width / 100).bounds)
            & shapely.Polygon(scene.corners),
            lambda points: _straightened(better_areas(scene, members, points)),
            levels,
            cells=48,
            halvings=2,
        )
        parts += [place & shape for place, shape in zip(places, reached, strict=True)]
    return solid(shapely.union_all([solid(part) for part in parts]))


def _straightened(share: Floats) -> Floats:
    """Transform an area share so that it is nearly linear in distance near 0 and 1, where it is quadratic."""
    return np.asarray(np.sqrt(share) - np.sqrt(1 - share))


def _nothing_better(scene: Scene, members: Sequence[int]) -> Shape:
    """Return where the members agree on no better point: their ideal points' hull, extended along directions."""
    voters = [scene.voters[i] for i in members]
    ideals = np.array([voter.vector for voter in voters if not voter.linear]).reshape(-1, 2)
    arrows = np.array([voter.vector for voter in voters if voter.linear]).reshape(-1, 2)
    if len(arrows) and not share_a_direction([exact(arrow) for arrow in arrows.tolist()]):
        return shapely.Polygon(scene.corners)
    far = ideals[:, None] + arrows / np.hypot(*arrows.T)[:, None] * scene.width * 1e5
    hull = shapely.MultiPoint(np.vstack([ideals, far.reshape(-1, 2)])).convex_hull
    return hull.buffer(scene.width * PRECISION, quad_segs=1)  # A segment stays in the core too.


def _core_from_territories(scene: Scene, price: Price, everyone: bool) -> Core:
    """Return the core, with territories that cover the rest of the polygon.

    Only a few groups matter. They are found as in a cutting-plane method: probe what is left of
    the core, and cut away the territory of each group that blocks a probe, until none does.
    """
    found: dict[tuple[int, ...], Shape] = {(): outnumbered(scene, price)}
    core = _without_slivers(scene, shapely.Polygon(scene.corners) - found[()])
    probes = np.vstack([grid_over(scene, 20).points, _cells(scene).points])
    for turn in count():
        known = len(found)
        for members, blocked in _blockers(
            scene, probes[shapely.contains_xy(core, probes)], price, everyone
        ):
            if members not in found and shapely.contains_xy(core, blocked).any():
                found[members] = territory_of(scene, members, price, everyone)
                core = _without_slivers(scene, core - found[members])
        if core.is_empty or (turn and len(found) == known):
            break
        probes = _along_the_edge(scene, core)
    cover = tuple(Territory(members, shape) for members, shape in found.items() if shape.area)
    return Core(solid(core), "territories", cover)


def _blockers(
    scene: Scene, probes: Floats, price: Price, everyone: bool
) -> Iterator[tuple[tuple[int, ...], Floats]]:
    """Yield the groups that a sample finds strong, most often found first, with the probes they block."""
    strength, support, strongest = measure(scene, probes, everyone, _PROBES)
    prices, objects = prices_at(price, scene.n, support), ~scene.utilities(probes)[1] | everyone
    likely = strength > 0.97 * prices
    candidates = np.vstack([strongest[likely], objects.T[likely]])
    groups, times = np.unique(candidates, axis=0, return_counts=True)
    for group in groups[np.argsort(-times, kind="stable")]:
        members, eligible = (
            tuple(np.flatnonzero(group).tolist()),
            likely & objects[group].all(axis=0),
        )
        left = 1 - better_areas(scene, members, probes[eligible])
        yield (
            members,
            probes[eligible][scene.counts[group].sum() > prices[eligible] * left * (1 + 1e-12)],
        )


def _along_the_edge(scene: Scene, core: Shape) -> Floats:
    """Return points just inside the core's edge, at its corners and along its sides."""
    inner = core.buffer(-scene.width / 4000).simplify(scene.width / 5000)
    points = shapely.get_coordinates(inner.segmentize(scene.width / 100))
    return np.vstack(
        [points, shapely.get_coordinates(shapely.point_on_surface(shapely.get_parts(core)))]
    )


def _without_slivers(scene: Scene, shape: Shape) -> Shape:
    """Remove the slivers that rounding leaves where two territories meet."""
    hair = scene.width * PRECISION / 20
    return shape.buffer(-hair, join_style="mitre").buffer(hair, join_style="mitre")
