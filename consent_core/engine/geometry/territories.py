"""The true edge of a core in the plane.

The points that a group S blocks are its *territory*: where every member objects, cut by a level
line of μ(B_S(c)), which is a smooth function of c. The core is the polygon less all territories,
so its corners come out sharp, and each stretch of its edge belongs to a known group.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import count

import numpy as np
import shapely

from consent_core.engine.geometry.areas import better_areas, share_a_direction
from consent_core.engine.geometry.field import grid_over, measure, prices_at
from consent_core.engine.geometry.shapes import NOTHING, PRECISION, Shape, above, accepted_by, solid
from consent_core.engine.model.profile import Bools, Ints
from consent_core.engine.model.scene import Scene
from consent_core.engine.model.spatial import Floats, exact
from consent_core.engine.rules.base import Price

MOST_KINDS = 12
"""The most kinds of voter for which the core is built from territories."""
_PROBES = ((0, 216, 12),)


@dataclass(frozen=True)
class Territory:
    """Where a group blocks. Without members, it is where the objectors' number alone does."""

    members: tuple[int, ...]
    shape: Shape


@dataclass(frozen=True, eq=False)
class _Cells:
    """The pieces into which the voters' acceptance regions cut the polygon."""

    shapes: Shape
    points: Floats
    """A point inside each."""
    accepts: Bools
    """Who accepts each, with a row for each voter."""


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


def where(scene: Scene, test: Callable[[Ints], Bools]) -> Shape:
    """Return the part of the polygon whose number of approvals passes a test."""
    cells = _cells(scene)
    return _union(cells.shapes[test(scene.counts @ cells.accepts)])


def _union(shapes: Shape) -> Shape:
    return shapely.coverage_union_all(shapes) if len(shapes) else NOTHING


def outnumbered(scene: Scene, price: Price) -> Shape:
    """Return where the objectors are so many that they block whatever they prefer."""
    return where(
        scene, lambda support: scene.n - support > np.maximum(prices_at(price, scene.n, support), 0)
    )


@lru_cache(maxsize=256)
def territory_of(scene: Scene, members: tuple[int, ...], price: Price, everyone: bool) -> Shape:
    """Return where a group blocks, apart from where the objectors' number settles it anyway."""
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
    """Near 0 and 1 an area grows with the square of a distance. This makes it nearly linear there."""
    return np.asarray(np.sqrt(share) - np.sqrt(1 - share))


def _nothing_better(scene: Scene, members: Sequence[int]) -> Shape:
    """Return where B_S(c) is empty: the hull of the ideal points, drawn out along the directions."""
    voters = [scene.voters[i] for i in members]
    ideals = np.array([voter.vector for voter in voters if not voter.linear]).reshape(-1, 2)
    arrows = np.array([voter.vector for voter in voters if voter.linear]).reshape(-1, 2)
    if len(arrows) and not share_a_direction([exact(arrow) for arrow in arrows.tolist()]):
        return shapely.Polygon(scene.corners)
    far = ideals[:, None] + arrows / np.hypot(*arrows.T)[:, None] * scene.width * 1e5
    hull = shapely.MultiPoint(np.vstack([ideals, far.reshape(-1, 2)])).convex_hull
    return hull.buffer(scene.width * PRECISION, quad_segs=1)  # A segment stays in the core too.


def territories(scene: Scene, price: Price, everyone: bool) -> tuple[Shape, list[Territory]]:
    """Return the core, and territories that cover the rest of the polygon.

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
    return solid(core), [
        Territory(members, shape) for members, shape in found.items() if shape.area
    ]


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
