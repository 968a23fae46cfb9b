"""Which area each objector buys away: a ledger on a grid."""

from fractions import Fraction

import numpy as np

from consent_core.engine.geometry.field import grid_over
from consent_core.engine.geometry.shapes import Shape, smoothed
from consent_core.engine.model.profile import dense_ranks
from consent_core.engine.model.scene import Scene
from consent_core.engine.model.spatial import Point
from consent_core.engine.solve.ledger import MAX_EDGES_BY_RANK, place_coins

MOST_OWNERS = 12
"""With more objectors than this, what they buy is drawn as one region, under the key −1."""
_PARTS = 1000


def bought_areas(scene: Scene, point: Point, price: Fraction, everyone: bool) -> dict[int, Shape]:
    """Return the area that each objector buys: a share count/price of the polygon, among what they
    like no more.
    """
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
    return {
        i: smoothed(scene, grid, sold & (paid.argmax(axis=0) == k)) for k, i in enumerate(objectors)
    }
