"""Points worth moving to: one with consent, and one at which two objectors agree on something."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from consent_core.model.scene import Floats, Point, Scene
from consent_core.rules import Rule
from consent_core.spaces.field import Field, grid_over
from consent_core.spaces.point import group_at, judge_point, objectors_at
from consent_core.spaces.regions import consent_mask
from consent_core.spaces.unanimity import unanimous_point

_MOST_TRIED = 8
_CLEAR = 0.08
"""An overlap is easy to see if it covers this share of the map, and leaves as much to each."""


def _by_distance(scene: Scene, points: Floats, start: Point) -> Iterator[Point]:
    digits = 3 - round(math.log10(scene.width))
    for x, y in points[np.argsort(np.hypot(*(points - start).T))].round(digits).tolist():
        yield scene.nearest((x, y))


def nearby_consent(scene: Scene, start: Point, rule: Rule, field: Field) -> Point | None:
    """About the nearest point with consent. The field suggests points, and each is judged."""
    kept = field.grid.points[consent_mask(scene, field, rule)]
    suggested = list(_by_distance(scene, kept, start))
    # Ever farther in, since the grid is least sure at the region's edge.
    tried = [suggested[k] for k in (0, 1, 3, 9, 27, 81, 243) if k < len(suggested)]
    if inside := unanimous_point(scene):
        tried += [(float(round(inside[0], k)), float(round(inside[1], k))) for k in range(2, 12)]
    for point in filter(scene.holds, tried):
        verdict = judge_point(scene, point, rule)
        if verdict.consent and not verdict.undecided:
            return point
    return None


def clearest_pair(scene: Scene, point: Point, among: Sequence[int]) -> tuple[list[int], float]:
    """Two of some voters whose preferred parts overlap, and how easy that is to see; else none."""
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
        pair, clarity = clearest_pair(scene, point, objectors_at(scene, point, everyone))
        if clarity > best[0]:
            best = clarity, point, pair
        if clarity >= _CLEAR:
            break
    return best[1:]
