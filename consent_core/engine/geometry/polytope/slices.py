"""A 2D slice of a polytope: the plane through a point along which two features, or three budget shares, vary."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import shapely

from consent_core.engine.geometry.contests import clip_polygon
from consent_core.engine.geometry.field import PointGrid, grid_over, prices_at
from consent_core.engine.geometry.point import not_for_scenes
from consent_core.engine.geometry.polytope import contests
from consent_core.engine.geometry.polytope.body import Body, body_of
from consent_core.engine.geometry.polytope.strength import measure, spared
from consent_core.engine.geometry.shapes import Shape, smoothed
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.profile import Bools, Ints
from consent_core.engine.model.scene import Exact, Floats, Point, Polytope, Scene
from consent_core.engine.rules import Rule
from consent_core.engine.rules.base import Price

TRIANGLE = np.array([[0, 0], [1, 0], [0.5, 0.866]])
_SQUARE = np.array([[0.0, 0], [1, 0], [1, 1], [0, 1]])
_BAND = _SQUARE * (1, 0.25)


def axes_for(body: Body, wanted: Sequence[int] = ()) -> tuple[int, ...]:
    """Return the features to draw: those that are wanted, as far as they span a plane."""
    known = [feature for feature in wanted if 0 <= feature < len(body.low)]
    if body.total is not None:
        return tuple(dict.fromkeys([*known, 0, 1, 2]))[:3]
    return tuple(body.steering(known)[0][:2])


@dataclass(frozen=True)
class Slice:
    """A plane through the point, drawn in a ``frame``: a square, a triangle of shares, or a band."""

    scene: Polytope
    point: Exact
    axes: tuple[int, ...]

    @property
    def body(self) -> Body:
        """The geometry of the whole polytope."""
        return body_of(self.scene)

    @property
    def frame(self) -> Floats:
        """The corners of the frame, anticlockwise."""
        return (_BAND, _SQUARE, TRIANGLE)[len(self.axes) - 1]

    @property
    def sliders(self) -> list[int]:
        """The other features that vary."""
        return [j for j, span in enumerate(self.body.span) if span and j not in self.axes]

    @cached_property
    def _placing(self) -> tuple[Floats, Floats]:
        """The point's frame coordinates, and the vectors in feature space that the frame's axes stand for."""
        body, at, axes = self.body, np.array(self.point, float), list(self.axes)
        if len(axes) == 3:
            pot, ways = at[axes].sum(), np.eye(len(at))[axes]
            sides = np.linalg.solve(TRIANGLE[1:], pot * (ways[1:] - ways[0]))
            shares = at[axes] / pot if pot else np.full(3, 1 / 3)
            return shares @ TRIANGLE, np.asarray(sides, float)
        here, sides = np.full(2, _BAND[2, 1] / 2), np.zeros((2, len(at)))
        here[: len(axes)] = (at - body.low)[axes] / body.span[axes]
        sides[: len(axes)] = body.steering(axes)[1][: len(axes)] * body.span[axes, None]
        return here, sides

    @property
    def here(self) -> Floats:
        """The point's coordinates in the frame."""
        return self._placing[0]

    def lifted(self, spots: Floats) -> Floats:
        """Convert frame coordinates to points in feature space."""
        return np.asarray(np.array(self.point, float) + (spots - self.here) @ self._placing[1])

    @cached_property
    def outline(self) -> Any:
        """The options in the slice, as a shape. It may be a mere line or point."""
        body, corners = self.body, self.frame
        for _ in range(200):
            beyond = body.local(self.lifted(corners)) @ body.normals.T - body.offsets - 1e-9
            if not len(corners) or beyond.max() < 1e-7:
                break
            worst = beyond[:, beyond.max(axis=0).argmax()].tolist()
            corners = np.array(clip_polygon(list(map(tuple, corners)), worst)).reshape(-1, 2)
        return shapely.MultiPoint(np.vstack([corners, self.here]).round(5)).convex_hull

    @cached_property
    def plane(self) -> Scene | None:
        """The outline as a polygon without voters. None if it is too thin to draw in."""
        if self.outline.area > 2e-3:
            with suppress(ConsentError):
                return Scene(tuple(self.outline.simplify(1e-3).exterior.coords[:-1]), ())
        return None

    def preferred(self, members: Sequence[int]) -> Any:
        """Return the part of the slice that all members prefer to the point (B_S(c)), traced along rays."""
        voters = [self.scene.voters[i] for i in members]
        angles = np.linspace(0, 2 * np.pi, 1440, endpoint=False) + 1e-3
        rays = np.column_stack([np.cos(angles), np.sin(angles)])
        steps = rays @ self._placing[1]
        gradients = np.array([voter.gradient(self.point) for voter in voters], float)
        gains = gradients @ steps.T
        gains[gains <= 1e-12 * (np.abs(gradients) @ np.abs(steps.T))] = 0
        near = 2 * gains / np.maximum((steps**2).sum(axis=1), 1e-300)
        reach = np.where([[voter.linear] for voter in voters], 3 * (gains > 0), near).min(axis=0)
        fan = shapely.Polygon(self.here + rays * np.minimum(reach, 3)[:, None])
        return shapely.make_valid(fan, method="structure", keep_collapsed=False) & self.outline

    def pointed_at(self, spot: Point) -> Exact:
        """Return the polytope's point at some frame coordinates, or the nearest one in the slice."""
        nearest = np.array(shapely.shortest_line(self.outline, shapely.Point(spot)).coords[0])
        for inwards in (0, 1e-3, 0.02):
            moved = self.lifted(nearest + inwards * (self.outline.centroid.coords[0] - nearest))
            if self.body.holds(found := self._written(moved)):
                return found
        return self.point

    def with_feature(self, feature: int, value: float) -> Exact:
        """Return the point with one feature changed. The others change only as needed to stay inside."""
        body, at, axes = self.body, np.array(self.point, float), list(self.axes)
        change, moved = value - at[feature], at.copy()
        if len(axes) == 3 and at[axes].sum() > 0:
            moved[axes] *= 1 - change / at[axes].sum()
            moved[feature] = value
        else:
            moved += change * body.steering([feature, *self.sliders, *axes])[1][0]
        if not body.holds(moved) and body.corners is not None:
            corners = body.lifted(body.corners)
            reach = corners[:, feature] * np.sign(change)
            end = corners[reach >= reach.max() - 1e-9 * body.span[feature]].mean(axis=0)
            moved = at + (end - at) * change / ((end - at)[feature] or 1)
        found = self._written(moved, feature)
        return found if body.holds(found) else self.point

    def _written(self, moved: Floats, *fixed: int) -> Exact:
        same = np.abs(moved - np.array(self.point, float)) <= 1e-12 * self.body.span
        return self.body.rounded(moved, [*fixed, *np.flatnonzero(same).tolist()])


@lru_cache(maxsize=8)
def _surveyed(cut: Slice, everyone: bool) -> tuple[PointGrid, Floats, Ints]:
    assert cut.plane is not None
    cells = int(np.clip((40_000 / len(cut.scene.voters)) ** 0.5, 16, 56))
    grid = grid_over(cut.plane, cells)
    return grid, *measure(cut.scene, cut.lifted(grid.points), everyone)


@dataclass(frozen=True)
class _SliceSpace:
    """The tests of :class:`~consent_core.engine.rules.base.Space` at the points of a grid over a slice."""

    scene: Polytope
    rule: Rule
    points: Floats
    strength: Floats
    approvals: Ints

    def count(self, share: Fraction) -> Bools:
        return self.approvals >= math.ceil(share * self.scene.n)

    def veto(self, price: Price, everyone: bool) -> Bools:
        prices = prices_at(price, self.scene.n, self.approvals)
        return spared(self.scene, self.points, self.strength, prices, everyone)

    def contests(self, after_veto: Price | None) -> Bools:
        if contests.unanimity(self.scene).exists:
            return np.asarray(self.approvals == self.scene.n)
        kept = self.veto(after_veto, False) if after_veto else np.ones(len(self.points), bool)
        kept[kept] = contests.survive(self.scene, self.points[kept], after_veto)
        return kept

    def one_by_one(self, test: Callable[..., object]) -> Bools:
        raise not_for_scenes(self.rule)


def consent_in(cut: Slice, rule: Rule) -> Shape | None:
    """Estimate where in a slice a rule consents. Each point is judged in the whole space."""
    if cut.plane is None:
        return None
    grid, strength, approvals = _surveyed(cut, rule.everyone)
    space = _SliceSpace(cut.scene, rule, cut.lifted(grid.points), strength, approvals)
    parts = smoothed(cut.plane, grid, rule.apply(space)).geoms
    # If there is a larger part, one that covers only a single cell is sampling noise.
    large = [part for part in parts if part.area > 2 * grid.step**2]
    return shapely.MultiPolygon(large or list(parts))
