"""A polytope's geometry over its affine hull: its facets, its volume, and uniform samples."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Ints
from consent_core.engine.model.scene import (
    MAX_DIMENSIONS,
    Exact,
    Floats,
    Point,
    Polytope,
    exact,
    typed,
)

MAX_SIMPLICES = 50_000
"""The most simplices into which Qhull may cut the surface of a polytope that is not a box."""
_FLAT = 1e-9
"""Distances below this share of a feature's range count as zero."""


@dataclass(frozen=True, eq=False)
class Body:
    """A polytope in its own coordinates, which are its ``free`` features scaled to [0, 1].

    The point with the coordinates y is ``origin + y @ basis``, and is inside if
    ``normals @ y <= offsets``.
    """

    low: Floats
    span: Floats
    free: Ints
    origin: Floats
    basis: Floats
    normals: Floats
    offsets: Floats
    volume: float = 1.0
    corners: Floats | None = None
    """The vertices in the polytope's own coordinates, or None for a box."""
    simplices: Ints | None = None
    """Rows of indices into ``corners``. With the centre, each row spans one simplex of a triangulation."""
    shares: Floats | None = None
    """The cumulative share of the volume that those simplices hold."""

    @property
    def dimension(self) -> int:
        """The dimension of its affine hull."""
        return len(self.free)

    @cached_property
    def centre(self) -> Floats:
        """The coordinates of a point well inside."""
        box = np.full(self.dimension, 0.5)
        return box if self.corners is None else np.asarray(self.corners.mean(axis=0))

    @cached_property
    def total(self) -> float | None:
        """If the features are three or more shares of a budget: what they add up to."""
        fixed = np.abs(self.basis.sum(axis=1)).max() < _FLAT * self.span.max()
        is_budget = fixed and self.low.min() >= 0 and 2 <= self.dimension == len(self.low) - 1
        return float(f"{self.origin.sum():.12g}") if is_budget else None

    def local(self, points: Floats) -> Floats:
        """Convert points of the space to the polytope's own coordinates."""
        return np.asarray((points - self.low)[..., self.free] / self.span[self.free])

    def lifted(self, coordinates: Floats) -> Floats:
        """Convert the polytope's own coordinates to points of the space."""
        return self.origin + coordinates @ self.basis

    def is_on_hull(self, point: Floats) -> bool:
        """Say whether a point lies in the affine hull."""
        slack = _FLAT * self.span + 1e-14 * np.abs(point).max()
        return bool((np.abs(self.lifted(self.local(point)) - point) <= slack).all())

    def holds(self, point: Exact | Floats) -> bool:
        """Say whether a point is an option. The border counts."""
        at = np.array(point, float)
        beyond = self.normals @ self.local(at) - self.offsets
        return self.is_on_hull(at) and bool(beyond.max() <= _FLAT)

    def inside(self, point: Exact) -> Exact:
        """Return the point, or raise a ``ConsentError`` if it is not an option."""
        at, text = np.array(point, float), f"({typed(point, 10)})"
        if self.holds(at):
            return point
        if self.total is not None and not self.is_on_hull(at):
            sums = {"sum": f"{at.sum():.10g}", "total": f"{self.total:.10g}"}
            raise ConsentError(msg("polytope-other-total", point=text, **sums))
        example = typed(self.rounded(self.lifted(self.centre)))
        raise ConsentError(msg("polytope-outside", point=text, example=example))

    def sample(self, rng: np.random.Generator, count: int) -> Floats:
        """Return the coordinates of independent, uniform points."""
        if self.corners is None or self.simplices is None or self.shares is None:
            return rng.random((count, self.dimension))
        weights = rng.standard_exponential((count, self.dimension + 1))
        weights /= weights.sum(axis=1, keepdims=True)
        if len(self.corners) == self.dimension + 1:
            return weights @ self.corners
        chosen = self.simplices[np.searchsorted(self.shares[:-1], rng.random(count))]
        points = weights[:, -1:] * self.centre
        for k, corner in enumerate(chosen.T):
            points += weights[:, k, None] * self.corners[corner]
        return points

    def steering(self, wanted: Iterable[int]) -> tuple[list[int], Floats]:
        """Choose independent features that determine a point, the ``wanted`` ones first. Return them, and for each
        the direction that raises it by 1 while the other chosen features stay fixed."""
        scaled, chosen = self.basis / np.where(self.span > 0, self.span, 1), list[int]()
        for feature in dict.fromkeys([*wanted, *range(len(self.low))]):
            if np.linalg.matrix_rank(scaled[:, [*chosen, feature]], 1e-7) > len(chosen):
                chosen.append(feature)
        return chosen, np.asarray(np.linalg.solve(self.basis[:, chosen], self.basis), float)

    def rounded(self, point: Floats, kept: Sequence[int] = (), digits: int = 2) -> Exact:
        """Round a point to one in the polytope that has few decimals. The ``kept`` features stay unchanged.

        ``digits`` is relative to the size of each feature's range. More are used if the point would fall outside.
        """
        chosen, ways = self.steering(kept)
        sizes = np.floor(np.log10(np.where(self.span > 0, self.span, 1) * 2)).astype(int).tolist()
        for fineness in range(digits, 13):
            near = [point[j] if j in kept else round(point[j], fineness - sizes[j]) for j in chosen]
            moved = (point + (np.array(near) - point[chosen]) @ ways).tolist()
            written = exact(round(v, 12 - size) for v, size in zip(moved, sizes, strict=True))
            if self.holds(written):
                break
        return written


def body_of(scene: Polytope) -> Body:
    """Return a scene's geometry. One that is past the limits raises a ``ConsentError``."""
    return _body(scene.vertices, scene.bounds)


@lru_cache(maxsize=8)
def _body(vertices: tuple[Point, ...], bounds: tuple[tuple[float, float], ...]) -> Body:
    from scipy.linalg import qr

    points = np.unique(vertices, axis=0) if vertices else np.array(bounds, float).T
    low, high = points.min(axis=0), points.max(axis=0)
    span, varied = high - low, np.flatnonzero(high > low)
    all_corners = len(points) == 2 ** len(varied) and ((points == low) | (points == high)).all()
    if bounds or all_corners:
        sides = np.vstack([np.eye(len(varied)), -np.eye(len(varied))])
        ends = np.repeat([1.0, 0.0], len(varied))
        return Body(low, span, varied, low, np.diag(span)[varied], sides, ends)
    scaled = (points - low)[:, varied] / span[varied]
    upper, order = qr(scaled - scaled.mean(axis=0), mode="r", pivoting=True)
    dimension = int((np.abs(np.diag(upper)) > _FLAT).sum())
    if dimension > MAX_DIMENSIONS:
        raise ConsentError(msg("polytope-dimensions", count=dimension, most=MAX_DIMENSIONS))
    own = np.sort(order[:dimension])
    corners = scaled[:, own]
    basis = np.linalg.lstsq(corners[1:] - corners[0], points[1:] - points[0], rcond=None)[0]
    origin, surface = points[0] - corners[0] @ basis, _surface(corners)
    used, simplices = np.unique(surface, return_inverse=True)
    corners, simplices = corners[used], simplices.reshape(surface.shape)
    volumes = _volumes(corners, simplices)
    solid = volumes > 1e-10 * volumes.sum()
    simplices, volume = simplices[solid], float(volumes.sum())
    shares = volumes[solid].cumsum() / volume
    facets = _facets(corners, simplices)
    return Body(low, span, varied[own], origin, basis, *facets, volume, corners, simplices, shares)


def _surface(points: Floats) -> Ints:
    """Return the hull's surface as simplices. Points are added in batches, to fail early if it is too complex."""
    from scipy.linalg import qr

    count, dimension = points.shape
    spanning = qr((points - points[0]).T, mode="r", pivoting=True)[1][:dimension].tolist()
    shuffled = np.random.default_rng(0).permutation(count).tolist()
    order = np.array(list(dict.fromkeys([0, *spanning, *shuffled])))
    taken = min(count, 2 * dimension)
    while True:
        simplices = _triangulated(points[order[:taken]])
        if len(simplices) > MAX_SIMPLICES:
            raise ConsentError(msg("polytope-too-complex", most=MAX_SIMPLICES))
        if taken == count:
            return np.asarray(order[simplices])
        # The number of simplices grows at most with this power of the number of points.
        growth = (1.5 * MAX_SIMPLICES / len(simplices)) ** (1 / max(dimension // 2 + 1, 2))
        taken = min(count, max(taken + 1, int(taken * min(growth, 2))))


def _triangulated(points: Floats) -> Ints:
    """Cut the hull's surface into simplices. Qhull joggles the points, which adds some flat ones."""
    from scipy.spatial import ConvexHull

    count, dimension = points.shape
    if dimension == 1:
        return np.array([[points.argmin()], [points.argmax()]])
    if count == dimension + 1:
        return np.array([np.delete(np.arange(count), k) for k in range(count)])
    return np.asarray(ConvexHull(points, qhull_options="QJ").simplices, np.int64)


def _volumes(corners: Floats, simplices: Ints) -> Floats:
    pieces = (corners - corners.mean(axis=0))[simplices]
    return np.asarray(np.abs(np.linalg.det(pieces)) / math.factorial(corners.shape[1]))


def hull_volume(points: Floats) -> float:
    """Return the volume of the hull of some points."""
    return float(_volumes(points, _triangulated(points)).sum())


def _facets(corners: Floats, simplices: Ints) -> tuple[Floats, Floats]:
    centre = corners.mean(axis=0)
    planes = np.linalg.solve((corners - centre)[simplices], np.ones((*simplices.shape, 1)))[..., 0]
    lengths = np.linalg.norm(planes, axis=1)
    normals = planes / lengths[:, None]
    normals = normals[np.unique(normals.round(9) + 0.0, axis=0, return_index=True)[1]]
    reach = np.full(len(normals), -np.inf)
    for corner in corners:
        np.maximum(reach, normals @ corner, out=reach)
    return normals, reach
