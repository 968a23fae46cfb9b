"""The verdict at one point of a polytope."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from consent_core.model.errors import ConsentError
from consent_core.model.exact import Extended
from consent_core.model.message import msg
from consent_core.model.polytope import Place, Polytope
from consent_core.rules import Rule
from consent_core.rules.base import Price
from consent_core.spaces.point import not_for_scenes
from consent_core.spaces.polytope import contests
from consent_core.spaces.polytope.body import body_of
from consent_core.spaces.polytope.strength import Strength, objectors_at, strength_at


@dataclass(frozen=True)
class PlaceVerdict:
    """A rule's verdict on a point, with its evidence."""

    scene: Polytope
    point: Place
    rule: Rule
    objectors: tuple[int, ...]
    strength: Strength
    """Of those who may veto under the rule."""
    objection: Strength
    """Of the objectors, whatever the rule."""
    seed: int
    price: Extended | None = None
    vetoed: bool | None = False
    """None if the price lies inside the range."""
    needed: int | None = None
    """The approvals that it takes, if the rule counts them."""
    wins: bool | None = True
    """Whether it survives the contests. None if that hangs on a unanimous point that is in doubt."""
    contested: bool = False
    """Whether it met any contests."""
    rivals: int | None = None
    """If those were among sampled points: how many."""
    unanimous: Place | None = None
    """Another point, which everyone accepts and which therefore beats it."""

    @property
    def approvals(self) -> int:
        """The voters who accept it."""
        return self.scene.n - sum(self.scene.voters[i].count for i in self.objectors)

    @property
    def consent(self) -> bool | None:
        """None where the verdict is open."""
        if self.vetoed or self.wins is False or self.approvals < (self.needed or 0):
            return False
        return None if self.vetoed is None or self.wins is None else True

    @property
    def endowments(self) -> tuple[float, float, float]:
        """ω*: the least that it can be, its estimate, and the most."""
        found = self.objection
        strengths = found.bound, found.estimate, found.least
        low, estimate, high = (self.scene.n / each if each else math.inf for each in strengths)
        return low, min(max(estimate, low), high), high


@dataclass(frozen=True)
class _PlaceSpace:
    """The tests of :class:`~consent_core.rules.base.Space` at one point."""

    untested: PlaceVerdict

    def count(self, share: Fraction) -> PlaceVerdict:
        return replace(self.untested, needed=math.ceil(share * self.untested.scene.n))

    def veto(self, price: Price, everyone: bool) -> PlaceVerdict:
        here = self.untested
        strength = strength_at(here.scene, here.point, everyone, here.seed)
        cost = price(here.scene.n, here.approvals)
        return replace(here, strength=strength, price=cost, vetoed=strength.blocks(cost))

    def contests(self, after_veto: Price | None) -> PlaceVerdict:
        here = self.veto(after_veto, everyone=False) if after_veto else self.untested
        if here.vetoed:
            return here
        here, scene = replace(here, contested=True), here.scene
        if not here.objectors:
            return here
        if (found := contests.unanimity(scene)).exists:
            return replace(here, wins=False, unanimous=found.point)
        accepts = np.array([[voter.accepts(here.point)] for voter in scene.voters])
        at = np.array([here.point], float)
        wins = bool(contests.survive(scene, at, after_veto, here.seed, accepts)[0])
        rivals = contests.rivals(scene, after_veto, here.seed)[0]
        return replace(here, wins=None if wins and found.exists is None else wins, rivals=rivals)

    def one_by_one(self, test: object) -> PlaceVerdict:
        raise not_for_scenes(self.untested.rule)


def judge_place(scene: Polytope, point: Place, rule: Rule, seed: int = 0) -> PlaceVerdict:
    """Judge a point of the polytope. The same seed gives the same samples."""
    if not scene.voters:
        raise ConsentError(msg("scene-no-voters"))
    if rule.needs_list:
        raise not_for_scenes(rule)
    body_of(scene).inside(point)
    objection = strength_at(scene, point, False, seed)
    untested = PlaceVerdict(
        scene, point, rule, objectors_at(scene, point), objection, objection, seed
    )
    return rule.apply(_PlaceSpace(untested))
