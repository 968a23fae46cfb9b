"""The verdict at one point. Who objects and whether B_S is empty are exact; areas are floats."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from consent_core.model.errors import ConsentError
from consent_core.model.exact import Extended
from consent_core.model.scene import Point, Scene, exact
from consent_core.rules import RULES, Rule
from consent_core.solve.densest import densest
from consent_core.spaces.areas import View, can_agree
from consent_core.spaces.contests import holds_contests, survives_contests, unanimity_decides

MAX_CLOSED_FORM = 100
"""Distinct objectors. With more, p* comes as a range."""
TOLERANCE = 1e-7
"""A share of the polygon's area. Closer than this, a verdict is on the edge."""
_UNITS = 2**40
PLANE_RULES = [rule for rule in RULES.values() if not rule.needs_list]


@dataclass(frozen=True)
class Group:
    """Some of a scene's voters against a point."""

    members: tuple[int, ...]
    size: int
    area: float
    """μ(B_S(c))."""
    agrees: bool
    """Exactly whether B_S(c) holds any point."""

    @property
    def strength(self) -> float:
        """|S| / μ(L_S): the highest price that the group can match."""
        return self.size / (1 - self.area) if self.area < 1 else math.inf

    def needs(self, price: Extended) -> float:
        """The area that B_S(c) must exceed."""
        return float(1 - self.size / price) if price > 0 else -math.inf

    def blocks(self, price: Extended) -> bool | None:
        """Whether it blocks; None if that is too close to call."""
        if not self.size or isinstance(price, float):
            return False
        if not self.agrees or self.size >= price or self.area == 1:
            return self.size > price or self.agrees
        return (
            None
            if abs(self.area - self.needs(price)) <= TOLERANCE
            else self.area > self.needs(price)
        )


def group_at(scene: Scene, point: Point, members: Sequence[int]) -> Group:
    """What some voters all prefer to a point."""
    size = sum(scene.voters[i].count for i in members)
    if not members or not can_agree(scene, point, members):
        return Group(tuple(members), size, 0.0, False)
    if all(_is_worst(scene, point, i) for i in members):
        return Group(tuple(members), size, 1.0, True)
    return Group(
        tuple(members), size, min(View(scene, point, members).better_area(), 1 - 1e-15), True
    )


def _is_worst(scene: Scene, point: Point, index: int) -> bool:
    voter = scene.voters[index]
    here = voter.utility(exact(point))
    return all(voter.utility(corner) >= here for corner, _ in scene.edges)


def objectors_at(scene: Scene, point: Point, everyone: bool = False) -> list[int]:
    """The voters who reject a point; for Moulin's core, all voters."""
    at = exact(point)
    return [i for i, voter in enumerate(scene.voters) if everyone or not voter.accepts(at)]


@lru_cache(maxsize=256)
def strongest_at(scene: Scene, point: Point, everyone: bool = False) -> tuple[Group, float]:
    """The strongest group found, and a bound on p*, which is its strength if all is in closed form."""
    objectors = objectors_at(scene, point, everyone)
    alike: dict[tuple[Point, bool], list[int]] = {}
    for i in objectors:
        alike.setdefault((scene.voters[i].vector, scene.voters[i].linear), []).append(i)
    kinds = list(alike.values())
    worst = [i for i in objectors if _is_worst(scene, point, i)]
    if worst or len(kinds) <= 1:
        group = group_at(scene, point, worst or objectors)
        return group, group.strength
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
        return group, group.strength
    return group, max(group.strength, int(weights[inside].sum()) / bought)


@dataclass(frozen=True)
class PointVerdict:
    """A rule's verdict on a point, with its evidence."""

    scene: Scene
    point: Point
    rule: Rule
    approvals: int
    objectors: tuple[int, ...]
    """Those who reject the point."""
    group: Group
    bound: float
    """No group is stronger than this."""
    price: Extended | None
    vetoed: bool | None
    """None if too close to call."""
    wins: bool | None
    """Whether it survives the contests; None if it meets none."""

    @property
    def eligible(self) -> tuple[int, ...]:
        """Those who may join a coalition: the objectors, or in Moulin's core all voters."""
        return tuple(range(len(self.scene.voters))) if self.rule.everyone else self.objectors

    @property
    def on_grid(self) -> bool:
        """Whether the verdict rests on contests among the points of a grid."""
        return self.wins is not None and not unanimity_decides(self.scene, self.rule)

    @property
    def undecided(self) -> bool:
        """Whether the verdict hangs on a veto that is too close to call."""
        return self.on_edge and self.consent

    @property
    def on_edge(self) -> bool:
        """Whether the veto is too close to call. The point then counts as not blocked by it."""
        return self.vetoed is None

    @property
    def consent(self) -> bool:
        """The verdict."""
        if self.rule.id == "threshold":
            return self.approvals >= self.rule.value * self.scene.n
        return not self.vetoed and self.wins is not False

    @property
    def endowments(self) -> tuple[float, float]:
        """The least and the most that ω* can be. It counts objectors only, whatever the rule."""
        group, bound = strongest_at(self.scene, self.point, False)
        low, high = (self.scene.n / p if p else math.inf for p in (bound, group.strength))
        return low, high


def judge_point(scene: Scene, point: Point, rule: Rule) -> PointVerdict:
    """Judge a point of the polygon."""
    if rule.needs_list:
        raise ConsentError(
            f"The rule {rule.id} is defined for a list of options, not for a scene. "
            f"Use one of: {', '.join(rule.id for rule in PLANE_RULES)}."
        )
    scene.inside(point)
    objectors = tuple(objectors_at(scene, point))
    approvals = scene.n - sum(scene.voters[i].count for i in objectors)
    group, bound = strongest_at(scene, point, rule.everyone)
    price = rule.price(scene.n, approvals) if rule.price else None
    vetoed = False if price is None else group.blocks(price)
    if vetoed is False and price is not None and bound > max(price, group.strength):
        vetoed = None
    wins = None
    if holds_contests(rule) and not vetoed:
        wins = survives_contests(scene, point, after_veto=price is not None)
    return PointVerdict(scene, point, rule, approvals, objectors, group, bound, price, vetoed, wins)
