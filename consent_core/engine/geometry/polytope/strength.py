"""The range of p* at a point, and the group that shows its lower end."""

from functools import lru_cache

import numpy as np

from consent_core.engine.geometry.group import PointGroup
from consent_core.engine.geometry.polytope import volumes
from consent_core.engine.geometry.polytope.agreement import can_agree
from consent_core.engine.model.polytope import Polytope
from consent_core.engine.model.spatial import Exact

MOST_COUNTED = 12
"""Up to so many kinds of objector, every group is measured."""


@lru_cache(maxsize=64)
def strength_at(
    scene: Polytope, point: Exact, everyone: bool = False, seed: int = 0, sampled: bool = False
) -> PointGroup:
    """Find the strongest group. Qhull measures a few linear voters in few dimensions, unless ``sampled``."""
    if not (kinds := scene.by_ranking(scene.objectors_at(point, everyone))):
        return PointGroup()
    firsts, everybody = [kind[0] for kind in kinds], np.arange(len(kinds))
    weights = np.array([scene.counts[kind].sum() for kind in kinds])
    seen, rng = volumes.Preferences(scene, point, firsts), np.random.default_rng(seed)
    # The last of the groups is all of them.
    if len(kinds) <= MOST_COUNTED:
        shares = (not sampled and volumes.by_qhull(seen)) or volumes.by_counting(seen, weights, rng)
        groups = [everybody[bits >> everybody & 1 == 1] for bits in range(1 << len(kinds))]
        bound = None
    else:
        found, shares, bound = volumes.by_sharing(seen, weights, rng)
        groups = [found, everybody]
    sizes, low = np.array([weights[group].sum() for group in groups]), shares.low.copy()
    agree = True if shares.high[-1] < 1 else can_agree(scene, point, firsts)
    if agree is False:
        low[-1] = 1
    least = sizes / np.maximum(shares.high, 1e-300)
    best = len(groups) - 1 - int(least[::-1].argmax())
    if bound is None:
        with np.errstate(divide="ignore"):
            bound = float((sizes[1:] / low[1:]).max())
    bound, size, most = max(bound, float(least[best])), int(sizes[best]), float(shares.high[best])
    fewest = min(max(float(low[best]), size / bound), most)
    return PointGroup(
        tuple(sorted(i for k in groups[best].tolist() for i in kinds[k])),
        size,
        (fewest, min(max(float(shares.estimate[best]), fewest), most), most),
        agree if len(groups[best]) == len(kinds) else True,
        bound,
        shares.points,
    )
