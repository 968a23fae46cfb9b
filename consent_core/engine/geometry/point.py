"""The verdict at one point of a polygon or a polytope."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Generic, TypeVar

from consent_core.engine.geometry import contests
from consent_core.engine.geometry.contests import Contest
from consent_core.engine.geometry.polytope import contests as polytope_contests
from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.geometry.polytope.strength import strength_at
from consent_core.engine.geometry.strength import PointGroup, strongest_at
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import Extended
from consent_core.engine.model.message import msg
from consent_core.engine.model.scene import Polytope, Scene
from consent_core.engine.rules import RULES, Rule
from consent_core.engine.rules.base import Price

PLANE_RULES = [rule for rule in RULES.values() if not rule.needs_list]
S = TypeVar("S", bound=Scene | Polytope, covariant=True)
T = TypeVar("T", bound=Scene | Polytope)


@dataclass(frozen=True)
class PointVerdict(Generic[S]):
    """A rule's verdict on a point, with its evidence."""

    scene: S
    point: tuple[Any, ...]
    """Floats in a polygon, and fractions in a polytope."""
    rule: Rule
    objectors: tuple[int, ...]
    group: PointGroup
    """The strongest group of those who may veto under the rule."""
    objection: PointGroup
    """The strongest group of objectors, whatever the rule."""
    seed: int = 0
    price: Extended | None = None
    vetoed: bool | None = False
    """Whether a veto blocks the point, or None if the price lies within the error bounds of the strength."""
    needed: int | None = None
    """The number of approvals that consent requires, if the rule counts them."""
    contest: Contest | None = None
    """How it fared head to head, if it met any contests."""

    @property
    def approvals(self) -> int:
        """The number of voters who accept the point."""
        return self.scene.n - sum(self.scene.voters[i].count for i in self.objectors)

    @property
    def eligible(self) -> tuple[int, ...]:
        """The voters who may join a group: the objectors, or in Moulin's core all voters."""
        return tuple(range(len(self.scene.voters))) if self.rule.everyone else self.objectors

    @property
    def weighing(self) -> str:
        """What a group's size is compared with (:attr:`Rule.weighing`). At a price of n, "scaled" is "share"."""
        is_plain = self.rule.weighing == "scaled" and self.price == self.scene.n
        return "share" if is_plain else self.rule.weighing

    @property
    def by_numbers(self) -> bool:
        """Whether the objectors are so many that their rankings make no difference."""
        return self.price is not None and self.scene.n - self.approvals > max(self.price, 0)

    @property
    def wins(self) -> bool | None:
        """Whether no contest removes the point, or None if that is not known."""
        return self.contest.wins if self.contest else True

    @property
    def consent(self) -> bool:
        """Whether no test is known to block the point. See also :attr:`undecided`."""
        return self.approvals >= (self.needed or 0) and not self.vetoed and self.wins is not False

    @property
    def undecided(self) -> bool:
        """Whether the verdict hangs on a test that is too close to call."""
        return self.consent and None in (self.vetoed, self.wins)

    @property
    def endowments(self) -> tuple[float, float, float]:
        """The critical endowment ω*, as its lower bound, its estimate and its upper bound."""
        found = self.objection
        strengths = found.bound, found.strength, found.least_strength
        low, estimate, high = (self.scene.n / each if each else math.inf for each in strengths)
        return low, min(max(estimate, low), high), high


@dataclass(frozen=True)
class _PointSpace(Generic[S]):
    """The tests of a :class:`~consent_core.engine.rules.base.Space` at one point."""

    untested: PointVerdict[S]

    def count(self, share: Fraction) -> PointVerdict[S]:
        return replace(self.untested, needed=math.ceil(share * self.untested.scene.n))

    def veto(self, price: Price, everyone: bool) -> PointVerdict[S]:
        here = self.untested
        group = _strongest(here.scene, here.point, everyone, here.seed)
        cost = price(here.scene.n, here.approvals)
        return replace(here, group=group, price=cost, vetoed=group.any_blocks(cost))

    def contests(self, after_veto: Price | None) -> PointVerdict[S]:
        here = self.veto(after_veto, everyone=False) if after_veto else self.untested
        scene: Scene | Polytope = here.scene
        if here.vetoed:
            return here
        if not here.objectors:
            return replace(here, contest=Contest(True))
        if isinstance(scene, Scene):
            return replace(here, contest=contests.contest_at(scene, here.point, after_veto))
        found = polytope_contests.contest_at(scene, here.point, after_veto, here.seed)
        return replace(here, contest=found)

    def one_by_one(self, test: object) -> PointVerdict[S]:
        raise not_for_scenes(self.untested.rule)


def _strongest(
    scene: Scene | Polytope, point: tuple[Any, ...], everyone: bool, seed: int
) -> PointGroup:
    if isinstance(scene, Scene):
        return strongest_at(scene, point, everyone)
    return strength_at(scene, point, everyone, seed)


def not_for_scenes(rule: Rule) -> ConsentError:
    """Return the error for a rule that works only on a finite list of options."""
    others = ", ".join(each.id for each in PLANE_RULES)
    return ConsentError(msg("scene-needs-list", rule=rule.id, others=others))


def judge_point(scene: T, point: tuple[Any, ...], rule: Rule, seed: int = 0) -> PointVerdict[T]:
    """Judge a point of a scene. In a polytope, the same seed gives the same samples."""
    if not scene.voters:
        raise ConsentError(msg("scene-no-voters"))
    if rule.needs_list:
        raise not_for_scenes(rule)
    (scene if isinstance(scene, Scene) else body_of(scene)).inside(point)
    objection = _strongest(scene, point, False, seed)
    objectors = tuple(scene.objectors_at(point))
    untested = PointVerdict(scene, point, rule, objectors, objection, objection, seed)
    return rule.apply(_PointSpace(untested))
