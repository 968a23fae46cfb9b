"""Find points worth moving to: one with consent, and one at which two objectors agree on something."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np
import shapely

from consent_core.engine.geometry.contests import winners
from consent_core.engine.geometry.core import Core
from consent_core.engine.geometry.field import grid_over
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.geometry.strength import group_at
from consent_core.engine.geometry.unanimity import unanimous_point
from consent_core.engine.model.scene import Scene
from consent_core.engine.model.spatial import Floats, Point
from consent_core.engine.rules import Rule

_MOST_TRIED = 8
_CLEAR = 0.08
"""An overlap is easy to see if it covers this share of the map, and leaves as much to each."""


def _by_distance(scene: Scene, points: Floats, start: Point) -> Iterator[Point]:
    digits = 3 - round(math.log10(scene.width))
    for x, y in points[np.argsort(np.hypot(*(points - start).T))].round(digits).tolist():
        yield scene.nearest((x, y))


def nearby_consent(scene: Scene, start: Point, rule: Rule, core: Core) -> Point | None:
    """Return about the nearest point with consent. The core suggests points, and each is judged."""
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
    """Return the two voters whose preferred areas overlap most visibly, if any do, and how visibly."""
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
    """The start or a point near it at which two objectors plainly overlap, and those two."""
    best: tuple[float, Point, list[int]] = 0.0, start, []
    for point in (start, *_by_distance(scene, grid_over(scene, 7).points, start)):
        pair, clarity = clearest_pair(scene, point, scene.objectors_at(point, everyone))
        if clarity > best[0]:
            best = clarity, point, pair
        if clarity >= _CLEAR:
            break
    return best[1:]
