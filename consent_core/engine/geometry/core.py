"""The whole region of a polygon to which a rule consents."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

import numpy as np
import shapely

from consent_core.engine.geometry import field, territories
from consent_core.engine.geometry.areas import better_areas
from consent_core.engine.geometry.contests import cell_points, hold_their_own, winners
from consent_core.engine.geometry.point import not_for_scenes
from consent_core.engine.geometry.shapes import (
    NOTHING,
    PRECISION,
    Shape,
    above,
    accepted_by,
    smoothed,
    solid,
)
from consent_core.engine.geometry.territories import MOST_KINDS, Territory
from consent_core.engine.geometry.unanimity import unanimous_point
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Bools
from consent_core.engine.model.scene import Scene
from consent_core.engine.model.spatial import Floats
from consent_core.engine.rules import Rule
from consent_core.engine.rules.base import Price

Test = Callable[[Floats], Bools]
_REFINED = ((0, 144, 12), (3, 600, 3))


@dataclass(frozen=True)
class Core:
    """Where a rule consents, and who blocks the rest."""

    shape: Shape
    method: str
    """How its edge was found: from ``territories``, as what is ``unanimous``, ``refined`` from
    sampled strengths, from ``contests`` among sampled points, or as a ``rough`` first picture."""
    territories: tuple[Territory, ...] = ()
    after_veto: Shape | None = None
    """If contests follow a veto: what the veto leaves."""


@dataclass(frozen=True)
class _MapSpace:
    """The tests of a :class:`~consent_core.engine.rules.base.Space` over a whole polygon."""

    scene: Scene
    rule: Rule
    rough: bool

    def count(self, share: Fraction) -> Core:
        scene, needed = self.scene, math.ceil(share * self.scene.n)
        if self.rough or scene.kinds > MOST_KINDS:
            return self._sampled(lambda points: scene.counts @ scene.utilities(points)[1] >= needed)
        return Core(
            solid(territories.where(scene, lambda support: support >= needed)), "territories"
        )

    def veto(self, price: Price, everyone: bool) -> Core:
        scene, passes = self.scene, field.ROUGH if self.rough else _REFINED
        if self.rough or scene.kinds > MOST_KINDS:
            return self._sampled(
                lambda points: field.spared(scene, points, price, everyone, passes)
            )
        shape, found = territories.territories(scene, price, everyone)
        return Core(shape, "territories", tuple(found))

    def contests(self, after_veto: Price | None) -> Core:
        scene = self.scene
        first = (
            self.veto(after_veto, False) if after_veto else Core(shapely.Polygon(scene.corners), "")
        )
        first = replace(first, after_veto=first.shape if after_veto else None)
        if unanimous_point(scene) is not None:
            return replace(
                first,
                shape=unanimous_shape(scene),
                method="rough" if first.method == "rough" else "unanimous",
            )
        top = winners(scene, after_veto, self.rough)
        won = self._sampled(lambda points: hold_their_own(scene, points, top), first.shape).shape
        # The winners may lie between the nodes of the mesh.
        dots = (
            shapely.multipoints(top).buffer(scene.width * PRECISION, quad_segs=1)
            if len(top)
            else NOTHING
        )
        return replace(
            first,
            shape=solid(solid(won & first.shape) | dots),
            method="rough" if self.rough else "contests",
        )

    def one_by_one(self, test: object) -> Core:
        raise not_for_scenes(self.rule)

    def _sampled(self, test: Test, within: Shape | None = None) -> Core:
        """Trace where a test holds, after a coarse look has shown roughly where that is."""
        scene = self.scene
        cells = min(44, round((40_000 / max(len(scene.voters), len(scene.edges))) ** 0.5))
        grid = field.grid_over(scene, cells if self.rough else 20)
        if self.rough:
            return Core(smoothed(scene, grid, test(grid.points)), "rough")
        if within is None:
            coarse = np.vstack([grid.points, cell_points(scene)])
            within = shapely.MultiPoint(coarse[test(coarse)]).convex_hull.buffer(3 * grid.step)
        if within.is_empty:
            return Core(NOTHING, "refined")
        box = shapely.box(*within.bounds) & shapely.Polygon(scene.corners)
        (shape,) = above(box, test, [0.5], cells=24, halvings=4)
        return Core(solid(shape.simplify(box.length / 2500)), "refined")


def core_of(scene: Scene, rule: Rule, rough: bool = False) -> Core:
    """Return where a rule consents. A ``rough`` core is quick enough to follow a drag."""
    if not scene.voters:
        raise ConsentError(msg("scene-no-voters"))
    return rule.apply(_MapSpace(scene, rule, rough))


def unanimous_shape(scene: Scene) -> Shape:
    """Return the points that everyone accepts. If those have no area, this is a speck around them."""
    if (inside := unanimous_point(scene)) is None:
        return NOTHING
    hair = scene.width * 1e-9  # With this much more, regions that meet in a line still overlap.
    regions = [accepted_by(scene, voter).buffer(hair, join_style="mitre") for voter in scene.voters]
    shared = shapely.intersection_all([shapely.Polygon(scene.corners), *regions])
    return (shared | shapely.Point(np.array(inside, float)).buffer(hair)).convex_hull


def blocked_by(scene: Scene, members: tuple[int, ...], rule: Rule) -> Shape:
    """Return one group's territory. Without members, it is where the objectors' number settles it."""
    price, size = rule.price, int(scene.counts[list(members)].sum())
    assert price is not None
    if scene.kinds <= MOST_KINDS:
        if members:
            return territories.territory_of(scene, members, price, rule.everyone)
        return territories.outnumbered(scene, price)

    def margin(points: Floats) -> Any:
        accepts = scene.utilities(points)[1]
        support = scene.counts @ accepts
        prices = field.prices_at(price, scene.n, support).clip(1e-9, 1e18)
        if not members:
            return scene.n - support - prices - 1e-6
        eligible = (rule.everyone | ~accepts[list(members)].any(axis=0)) & (
            scene.n - support <= prices
        )
        spare = better_areas(scene, members, points) - 1 + size / prices - 1e-9
        return np.where(eligible, spare, -np.abs(spare))

    return above(shapely.Polygon(scene.corners), margin, [0], cells=24, halvings=3)[0]
