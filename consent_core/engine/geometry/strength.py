"""A group of voters against one point, and the search for the strongest such group in a polygon.

Who objects, and whether a group all prefer some other point, are exact. Areas come from closed forms in floats.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from consent_core.engine.geometry.areas import View, better_areas, can_agree
from consent_core.engine.model.exact import Extended
from consent_core.engine.model.scene import Point, Scene, exact
from consent_core.engine.solve.densest import densest

TOLERANCE = 1e-7
"""A closed-form share of the area that lies within this distance of the limit is too close to call."""


@dataclass(frozen=True)
class PointGroup:
    """Some voters, and how much of the space they must veto in order to block a point c."""

    members: tuple[int, ...] = ()
    size: int = 0
    must_go: tuple[float, float, float] = (1, 1, 1)
    """μ(L_S), the share that some member likes no more than c: the least that it can be, its
    estimate, and the most. A closed form gives the same number three times."""
    agrees: bool | None = False
    """Whether the members all prefer some point to c (B_S(c) is not empty), or None if that is not known."""
    bound: float = 0
    """For the strongest group that was found, an upper bound on the strength of every group."""
    samples: int = 0
    """How many points were sampled to measure it, if any were."""

    @property
    def area(self) -> float:
        """μ(B_S(c)), the share that all members prefer to c."""
        return 1 - self.must_go[1]

    @property
    def strength(self) -> float:
        """|S| / μ(L_S), the highest price that the group can match, as estimated."""
        return self._strength_at(self.must_go[1])

    @property
    def least_strength(self) -> float:
        """The strength that the group is sure to have."""
        return self._strength_at(self.must_go[2])

    def _strength_at(self, share: float) -> float:
        return self.size / share if share else math.inf

    def blocks(self, price: Extended) -> bool | None:
        """Say whether this group blocks the point, or return None if that is too close to call."""
        least, _, most = self.must_go
        if not self.size or price == math.inf:
            return False
        if self.size >= price or self.agrees is False or not most:
            return self.size > price or self.agrees
        slack, may_veto = TOLERANCE * (least == most), float(self.size / price)
        return None if least - slack <= may_veto <= most + slack else may_veto > most

    def any_blocks(self, price: Extended) -> bool | None:
        """For the strongest group found, say whether this or any other group blocks the point."""
        blocks = self.blocks(price)
        others_might = self.bound > max(price, self._strength_at(self.must_go[0]))
        return None if blocks is False and others_might else blocks


MAX_CLOSED_FORM = 100
"""With more distinct objectors than this, only bounds on the strength p* are computed."""
_UNITS = 2**40


def group_at(scene: Scene, point: Point, members: Sequence[int]) -> PointGroup:
    """Return some voters as a group against a point, with the share of the polygon that they must veto."""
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
    groups = (group_at(scene, point, each) for each in (objectors, found))
    group = max(groups, key=lambda each: each.strength)
    bought = int(sizes[lower[inside].any(axis=0)].sum()) / _UNITS
    if len(kinds) <= MAX_CLOSED_FORM or bought > 1 - TOLERANCE:
        return replace(group, bound=group.strength)
    return replace(group, bound=max(group.strength, int(weights[inside].sum()) / bought))
