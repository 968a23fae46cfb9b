"""The verdict at one point. Who objects and whether B_S is empty are exact; areas are floats."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

import numpy as np

from consent_core.model.errors import ConsentError
from consent_core.model.exact import Extended
from consent_core.model.message import msg
from consent_core.model.scene import Point, Scene, exact
from consent_core.rules import RULES, Rule
from consent_core.rules.base import Price
from consent_core.solve.densest import densest
from consent_core.spaces.areas import View, can_agree
from consent_core.spaces.contests import survives_contests
from consent_core.spaces.unanimity import unanimous_point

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
        if not self.size or price == math.inf:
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
    price: Extended | None = None
    vetoed: bool | None = False
    """None if too close to call."""
    wins: bool | None = None
    """Whether it survives the contests; None if it meets none."""
    has_contests: bool = False
    """Whether the rule holds contests, even if this point is vetoed before them."""
    needed: int | None = None
    """The approvals that it takes, if the rule counts them."""

    @property
    def eligible(self) -> tuple[int, ...]:
        """Those who may join a coalition: the objectors, or in Moulin's core all voters."""
        return tuple(range(len(self.scene.voters))) if self.rule.everyone else self.objectors

    @property
    def unanimity_decides(self) -> bool:
        """Whether the rule keeps exactly the points that everyone accepts, which needs no grid."""
        return self.has_contests and unanimous_point(self.scene) is not None

    @property
    def on_grid(self) -> bool:
        """Whether the verdict rests on contests among the points of a grid."""
        return self.wins is not None and not self.unanimity_decides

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
        """Whether the point passes each test that the rule holds."""
        return self.approvals >= (self.needed or 0) and not self.vetoed and self.wins is not False

    @property
    def endowments(self) -> tuple[float, float]:
        """The least and the most that ω* can be. It counts objectors only, whatever the rule."""
        group, bound = strongest_at(self.scene, self.point, False)
        low, high = (self.scene.n / p if p else math.inf for p in (bound, group.strength))
        return low, high


@dataclass(frozen=True)
class _PointSpace:
    """The tests of :class:`~consent_core.rules.base.Space` at one point."""

    untested: PointVerdict

    def count(self, share: Fraction) -> PointVerdict:
        return replace(self.untested, needed=math.ceil(share * self.untested.scene.n))

    def veto(self, price: Price, everyone: bool) -> PointVerdict:
        here = self.untested
        group, bound = strongest_at(here.scene, here.point, everyone)
        cost = price(here.scene.n, here.approvals)
        vetoed = group.blocks(cost)
        if vetoed is False and bound > max(cost, group.strength):
            vetoed = None
        return replace(here, group=group, bound=bound, price=cost, vetoed=vetoed)

    def contests(self, after_veto: Price | None) -> PointVerdict:
        here = self.veto(after_veto, everyone=False) if after_veto else self.untested
        wins = None if here.vetoed else survives_contests(here.scene, here.point, after_veto)
        return replace(here, wins=wins, has_contests=True)

    def one_by_one(self, test: object) -> PointVerdict:
        raise not_for_scenes(self.untested.rule)


def not_for_scenes(rule: Rule) -> ConsentError:
    """The error for a rule that needs a list."""
    others = ", ".join(each.id for each in PLANE_RULES)
    return ConsentError(msg("scene-needs-list", rule=rule.id, others=others))


def judge_point(scene: Scene, point: Point, rule: Rule) -> PointVerdict:
    """Judge a point of the polygon."""
    if not scene.voters:
        raise ConsentError(msg("scene-no-voters"))
    scene.inside(point)
    objectors = tuple(objectors_at(scene, point))
    group, bound = strongest_at(scene, point, rule.everyone)
    untested = PointVerdict(
        scene,
        point,
        rule,
        approvals=scene.n - sum(scene.voters[i].count for i in objectors),
        objectors=objectors,
        group=group,
        bound=bound,
    )
    return rule.apply(_PointSpace(untested))
