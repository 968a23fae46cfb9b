"""DSS in the plane.

If everyone accepts some points, exactly those win. Otherwise there is no closed form, and the
contests are held among the points of a grid.
"""

from functools import lru_cache

import numpy as np

from consent_core.model.profile import Bools, Ints, dense_ranks
from consent_core.model.scene import Floats, Point, Scene, exact
from consent_core.rules.base import Price
from consent_core.rules.contests import smith_set
from consent_core.solve.contests import count_contests
from consent_core.spaces.field import field_over, grid_over
from consent_core.spaces.unanimity import unanimous_point

CELLS = 30


def _levels(scene: Scene, points: Floats, accepts: Bools | None = None) -> Ints:
    utilities, sampled = scene.utilities(points)
    if accepts is not None:
        sampled[:, -1] = accepts
    # Rounded, so that points that mirror each other tie.
    return np.where(sampled, -1, dense_ranks(-np.round(utilities / scene.width, 11)))


@lru_cache(maxsize=8)
def contests_on_grid(scene: Scene, after_veto: Price | None) -> tuple[Floats, Ints]:
    """The grid points in the running, and the counts of their contests."""
    points = grid_over(scene, CELLS).points
    if after_veto:
        field = field_over(scene, CELLS)
        points = points[field.spared(after_veto)]
    return contests_among(scene, points)


def contests_among(scene: Scene, points: Floats) -> tuple[Floats, Ints]:
    """Some points, and the counts of their contests."""
    if not len(points):
        return points, np.zeros((0, 0), np.int64)
    return points, count_contests(_levels(scene, points), np.array([v.count for v in scene.voters]))


def survives_contests(scene: Scene, point: Point, after_veto: Price | None) -> bool:
    """Whether a point is in the Smith set: exactly, or else when it joins the grid."""
    accepts = np.array([voter.accepts(exact(point)) for voter in scene.voters])
    if unanimous_point(scene) is not None:
        return bool(accepts.all())
    points, among = contests_on_grid(scene, after_veto)
    levels = _levels(scene, np.vstack([points, point]), accepts)
    counts = np.array([voter.count for voter in scene.voters])
    table = np.pad(among, (0, 1))
    table[-1], table[:, -1] = counts @ (levels[:, -1:] < levels), counts @ (levels < levels[:, -1:])
    return bool(smith_set(table)[-1])
