"""Particular places in a scene: points worth moving to, pinned sites, and what each objector buys."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations

import numpy as np
import shapely

from consent_core.engine.geometry.contests import unanimous_point, winners
from consent_core.engine.geometry.core import Core
from consent_core.engine.geometry.field import grid_over
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.geometry.shapes import Shape, smoothed
from consent_core.engine.geometry.strength import group_at
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.engine.model.profile import Profile, Source, dense_ranks, make_profile
from consent_core.engine.model.scene import Floats, Point, Scene, exact
from consent_core.engine.rules import Rule
from consent_core.engine.solve.ledger import MAX_EDGES_BY_RANK, place_coins

_MOST_TRIED = 8
_CLEAR = 0.08
"""An overlap is easy to see if it, and the rest of each voter's region, all cover this share of the map."""


def _by_distance(scene: Scene, points: Floats, start: Point) -> Iterator[Point]:
    digits = 3 - round(math.log10(scene.width))
    for x, y in points[np.argsort(np.hypot(*(points - start).T))].round(digits).tolist():
        yield scene.nearest((x, y))


def nearby_consent(scene: Scene, start: Point, rule: Rule, core: Core) -> Point | None:
    """Return roughly the nearest point with consent, or None. Candidates come from the core, and each is judged."""
    inner = [core.shape.buffer(-scene.width * depth) for depth in (0.003, 0.02)]
    nearest = shapely.get_point(shapely.shortest_line(inner, shapely.Point(start)), 0)
    middles = shapely.point_on_surface(shapely.get_parts(core.shape))
    suggested = shapely.get_coordinates([*nearest, *middles[:8]])
    tried = list(_by_distance(scene, suggested, start))
    if core.method == "contests":
        tried += map(tuple, winners(scene, rule.price, False)[:3].tolist())
    if inside := unanimous_point(scene):
        tried += [(float(round(inside[0], k)), float(round(inside[1], k))) for k in range(2, 12)]
    for point in filter(scene.holds, tried):
        verdict = judge_point(scene, point, rule)
        if verdict.consent and not verdict.undecided:
            return point
    return None


def clearest_pair(scene: Scene, point: Point, among: Sequence[int]) -> tuple[list[int], float]:
    """Return the two voters whose preferred regions overlap most visibly (or none), and a score for how visibly."""
    step = max(1, len(among) // _MOST_TRIED)
    largest = sorted(among[::step], key=lambda i: -scene.voters[i].count)[:_MOST_TRIED]
    alone = {i: group_at(scene, point, [i]).area for i in largest}
    best: tuple[list[int], float] = [], 0.0
    for pair in combinations(largest, 2):
        shared = group_at(scene, point, pair).area
        clarity = min(shared, *(alone[i] - shared for i in pair))
        if clarity > max(best[1], 1e-9):
            best = list(pair), clarity
    return best


def place_for_a_pair(scene: Scene, start: Point, everyone: bool) -> tuple[Point, list[int]]:
    """Return a point near ``start`` at which two objectors' preferred regions clearly overlap, and those two."""
    best: tuple[float, Point, list[int]] = 0.0, start, []
    for point in (start, *_by_distance(scene, grid_over(scene, 7).points, start)):
        pair, clarity = clearest_pair(scene, point, scene.objectors_at(point, everyone))
        if clarity > best[0]:
            best = clarity, point, pair
        if clarity >= _CLEAR:
            break
    return best[1:]


def site_ballots(scene: Scene) -> Profile:
    """Return the ballots in which the scene's voters rank and accept its sites."""
    if not scene.sites:
        raise ConsentError(msg("scene-no-sites"))
    if not scene.voters:
        raise ConsentError(msg("scene-no-voters"))
    points = [exact(at) for _, at in scene.sites]
    title = tr("scene-sites-title", titled=bool(scene.title), title=scene.title)
    return make_profile(
        [name for name, _ in scene.sites],
        np.array([[-voter.utility(point) for point in points] for voter in scene.voters], object),
        [[voter.accepts(point) for point in points] for voter in scene.voters],
        [voter.count for voter in scene.voters],
        labels=[voter.name for voter in scene.voters],
        source=Source(title=title, notes=(msg("scene-sites-note"),)),
    )


MOST_OWNERS = 12
"""With more objectors than this, what they buy is drawn as one region, under the key −1."""
_PARTS = 1000


def bought_areas(scene: Scene, point: Point, price: Fraction, everyone: bool) -> dict[int, Shape]:
    """Return the region that each objector buys: up to count/price of the polygon, from their lower set."""
    objectors = scene.objectors_at(point, everyone)
    if not objectors:
        return {}
    grid = grid_over(scene, int(np.clip((MAX_EDGES_BY_RANK / 2 / len(objectors)) ** 0.5, 16, 48)))
    utilities = scene.utilities(np.vstack([grid.points, point]))[0][objectors]
    allowed = utilities[:, :-1] <= utilities[:, -1:]
    cells = allowed.shape[1]
    shares = [min(Fraction(1), scene.voters[i].count / price) for i in objectors]
    supply = np.array([int(share * cells * _PARTS) for share in shares])
    ranks = dense_ranks(-utilities[:, :-1]) if allowed.sum() <= MAX_EDGES_BY_RANK else None
    paid = place_coins(allowed, ranks, supply, np.full(cells, _PARTS))
    sold = paid.sum(axis=0) >= _PARTS // 2
    if len(objectors) > MOST_OWNERS:
        return {-1: smoothed(scene, grid, sold)}
    owners = paid.argmax(axis=0)
    return {i: smoothed(scene, grid, sold & (owners == k)) for k, i in enumerate(objectors)}
