"""The strongest group at a point of a polygon.

Who objects and whether B_S(c) is empty are exact. Areas come from closed forms in floats.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from consent_core.engine.geometry.areas import View, better_areas, can_agree
from consent_core.engine.geometry.group import TOLERANCE, PointGroup
from consent_core.engine.model.scene import Scene
from consent_core.engine.model.spatial import Point, exact
from consent_core.engine.solve.densest import densest

MAX_CLOSED_FORM = 100
"""With more distinct objectors than this, p* comes as a range."""
_UNITS = 2**40


def group_at(scene: Scene, point: Point, members: Sequence[int]) -> PointGroup:
    """Measure what some voters all prefer to a point."""
    size = sum(scene.voters[i].count for i in members)
    if not members or not can_agree(scene, point, members):
        return PointGroup(tuple(members), size)
    share = 0.0
    if not all(_is_worst(scene, point, i) for i in members):
        share = max(1 - float(better_areas(scene, members, np.array([point], float))[0]), 1e-15)
    return PointGroup(tuple(members), size, (share, share, share), True)


def _is_worst(scene: Scene, point: Point, index: int) -> bool:
    voter = scene.voters[index]
    here = voter.utility(exact(point))
    return all(voter.utility(corner) >= here for corner, _ in scene.edges)


@lru_cache(maxsize=256)
def strongest_at(scene: Scene, point: Point, everyone: bool = False) -> PointGroup:
    """Find the strongest group by a flow over the cells into which the objectors cut the polygon."""
    objectors = scene.objectors_at(point, everyone)
    kinds = scene.by_ranking(objectors)
    worst = [i for i in objectors if _is_worst(scene, point, i)]
    if worst or len(kinds) <= 1:
        group = group_at(scene, point, worst or objectors)
        return replace(group, bound=group.strength)
    view = View(scene, point, [kind[0] for kind in kinds])
    lower, areas = view.cells() if len(kinds) <= MAX_CLOSED_FORM else view.sure_cells()
    # One more unit stands for c itself, which everyone must buy.
    sizes = np.append(np.rint(areas * _UNITS).astype(np.int64), 1)
    lower = np.hstack([lower, np.ones((len(kinds), 1), bool)])[:, sizes > 0]
    sizes = sizes[sizes > 0]
    weights = np.array([sum(scene.voters[i].count for i in kind) for kind in kinds])
    inside = densest(lower, weights, sizes)
    found = sorted(i for k in np.flatnonzero(inside).tolist() for i in kinds[k])
    group = max(
        (group_at(scene, point, each) for each in (objectors, found)), key=lambda g: g.strength
    )
    bought = int(sizes[lower[inside].any(axis=0)].sum()) / _UNITS
    if len(kinds) <= MAX_CLOSED_FORM or bought > 1 - TOLERANCE:
        return replace(group, bound=group.strength)
    return replace(group, bound=max(group.strength, int(weights[inside].sum()) / bought))
