"""Scenes, in which the options are all the points of a convex polygon or polytope."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.engine.model.profile import Bools, Ints

Point = tuple[float, ...]
Exact = tuple[Fraction, ...]
"""A point whose coordinates are exactly the decimals or fractions that it was written with."""
Floats = NDArray[np.float64]

MAX_DISTINCT, MAX_ENTRIES = 500, 5_000
_FARTHEST = 100
"""How many scene widths away an ideal point may lie. Beyond that, the computed areas lose precision."""


def exact(point: Iterable[float | Fraction]) -> Exact:
    """Convert a point to fractions, reading each float as the decimal that it prints as."""
    return tuple(each if isinstance(each, Fraction) else Fraction(str(each)) for each in point)


def minus(a: Exact, b: Exact) -> Exact:
    """Return the vector from b to a."""
    return tuple([x - y for x, y in zip(a, b, strict=True)])


def dot(a: Sequence[Fraction], b: Sequence[Fraction]) -> Fraction:
    """Return the scalar product."""
    products = [x * y for x, y in zip(a, b, strict=True)]
    return sum(products[1:], products[0])


def typed(point: Iterable[float | Fraction], digits: int = 15) -> str:
    """Write a point as one would type it: ``0.5, 0.25``."""
    return ", ".join(f"{float(each):.{digits}g}" for each in point)


def point_text(point: Iterable[float | Fraction]) -> str:
    """Write a point for a sentence: ``(0.5, 0.25)``."""
    return f"({typed(point, 10)})"


@dataclass(frozen=True)
class Voter:
    """A voter who likes points near ``vector``, and accepts those within ``limit`` of it.

    A ``linear`` voter likes points far along ``vector``, and accepts x if vector · x ≥ ``limit``.
    """

    vector: Point
    limit: float
    linear: bool = False
    count: int = 1
    name: str = ""

    @cached_property
    def _exact(self) -> tuple[Exact, Fraction]:
        return exact(self.vector), Fraction(str(self.limit))

    def gradient(self, point: Exact) -> Exact:
        """Return the direction in which utility rises fastest: a linear voter's own, or towards the ideal."""
        return self._exact[0] if self.linear else minus(self._exact[0], point)

    def utility(self, point: Exact) -> Fraction:
        """Return a number that is higher for a point that the voter likes better."""
        gradient = self.gradient(point)
        return dot(gradient, point) if self.linear else -dot(gradient, gradient)

    def excess(self, point: Exact) -> Fraction:
        """Return how far a point's utility lies below the voter's threshold. It is positive if they object."""
        limit = self._exact[1]
        return (limit if self.linear else -limit * limit) - self.utility(point)

    def accepts(self, point: Exact) -> bool:
        """Say exactly whether the voter accepts a point. The border counts."""
        return self.excess(point) <= 0


@dataclass(frozen=True)
class Wording:
    """The texts that a scene supplies for the screen. Both may be empty."""

    question: str = ""
    """What is being decided, such as "Where should the school go?"."""
    point_name: str = ""
    """What the judged point is, such as "A school here"."""


class SpatialScene:
    """The voters of a polygon or a polytope. A scene may have none, but is then never judged."""

    voters: tuple[Voter, ...]
    title: str
    wording: Wording

    @cached_property
    def n(self) -> int:
        """The number of voters."""
        return sum(voter.count for voter in self.voters)

    @cached_property
    def counts(self) -> Ints:
        """How many voters each entry stands for."""
        return np.array([voter.count for voter in self.voters], np.int64)

    def voter_name(self, index: int) -> str:
        """Return a voter's name, or their number."""
        return self.voters[index].name or tr("scene-voter", number=index + 1)

    def objectors_at(self, point: Iterable[float | Fraction], everyone: bool = False) -> list[int]:
        """Return the indices of the voters who reject a point, or with ``everyone`` of all voters."""
        at = exact(point)
        return [i for i, voter in enumerate(self.voters) if everyone or not voter.accepts(at)]

    def by_ranking(self, members: Iterable[int]) -> list[list[int]]:
        """Group some voters' indices into lists whose members rank all points alike."""
        alike: dict[tuple[Point, bool], list[int]] = {}
        for i in members:
            alike.setdefault((self.voters[i].vector, self.voters[i].linear), []).append(i)
        return list(alike.values())

    @cached_property
    def kinds(self) -> int:
        """The number of distinct kinds of voter, ignoring names and counts."""
        return len({(voter.vector, voter.limit, voter.linear) for voter in self.voters})

    def _check_voters(self, corner: Point, width: float) -> None:
        if self.kinds > MAX_DISTINCT:
            raise ConsentError(msg("scene-many-voters", most=MAX_DISTINCT))
        if self.voters:
            limits.check_voters(self.n)
        for number, voter in enumerate(self.voters, 1):
            if (count := len(voter.vector)) != len(corner):
                what = msg("scene-voter", number=number)
                raise ConsentError(msg("polytope-length", what=what, count=count, size=len(corner)))
            if voter.linear and max(map(abs, voter.vector)) < 1e-12:
                raise ConsentError(msg("scene-no-direction", number=number))
            if not voter.linear and voter.limit < 0:
                raise ConsentError(msg("scene-negative-radius", number=number))
            distance = max(abs(a - b) for a, b in zip(voter.vector, corner, strict=True))
            if not voter.linear and distance > _FARTHEST * width:
                raise ConsentError(msg("scene-far-voter", number=number, most=_FARTHEST))


MAX_CORNERS, MAX_SITES = 64, 50


def cross(a: Exact, b: Exact) -> Fraction:
    """Return the cross product, which is positive if b lies to the left of a."""
    return a[0] * b[1] - a[1] * b[0]


@dataclass(frozen=True)
class Scene(SpatialScene):
    """A convex polygon with its voters. Constructing an invalid one raises a ``ConsentError``."""

    polygon: tuple[Point, ...]
    voters: tuple[Voter, ...]
    title: str = ""
    shares: tuple[str, ...] = ()
    """For a triangle of budget shares: the name of the item that gets the whole budget at each corner."""
    sites: tuple[tuple[str, Point], ...] = ()
    wording: Wording = field(default_factory=Wording)
    origin: Point | None = None
    """For an outline from GeoJSON: the longitude and latitude of the point (0, 0)."""

    def __post_init__(self) -> None:
        if not 3 <= len(self.polygon) <= MAX_CORNERS:
            raise ConsentError(msg("scene-corner-count", most=MAX_CORNERS, count=len(self.polygon)))
        if self.area < 1e-4 * self.width**2 or self.width < 1e-9:
            raise ConsentError(msg("scene-no-area"))
        for a, b in self.edges:
            if any(cross(minus(b, a), minus(corner, a)) < 0 for corner, _ in self.edges):
                raise ConsentError(msg("scene-not-convex", start=point_text(a), end=point_text(b)))
        if len(set(self.edges)) < len(self.edges):
            raise ConsentError(msg("scene-round-twice"))
        self._check_voters(self.polygon[0], self.width)
        if len(self.sites) > MAX_SITES:
            raise ConsentError(msg("scene-many-sites", most=MAX_SITES))
        for _, site in self.sites:
            self.inside(site)

    @cached_property
    def edges(self) -> tuple[tuple[Exact, Exact], ...]:
        """The polygon's edges, exact, anticlockwise and without repeated corners."""
        corners = [exact(corner) for corner in self.polygon]
        edges = [(a, b) for a, b in zip(corners, corners[1:] + corners[:1], strict=True) if a != b]
        if sum(cross(a, b) for a, b in edges) < 0:
            edges = [(b, a) for a, b in reversed(edges)]
        return tuple(edges)

    @cached_property
    def corners(self) -> Floats:
        """The polygon's corners, anticlockwise."""
        return np.array([a for a, _ in self.edges], float).reshape(-1, 2)

    @cached_property
    def normals(self) -> Floats:
        """Each edge's outward unit normal."""
        along = np.array([minus(b, a) for a, b in self.edges], float)
        return np.asarray(along[:, ::-1] * (1, -1) / np.hypot(*along.T)[:, None])

    @cached_property
    def area(self) -> float:
        """The polygon's area."""
        return float(sum(cross(a, b) for a, b in self.edges)) / 2

    @cached_property
    def width(self) -> float:
        """The longer side of the polygon's bounding box."""
        return float(np.ptp(np.array(self.polygon), axis=0).max())

    def clearances(self, points: Floats) -> Floats:
        """Return how far each point lies inside each edge."""
        return np.asarray(((self.corners - points[..., None, :]) * self.normals).sum(axis=-1))

    def holds(self, point: Point) -> bool:
        """Say whether a point is an option. The border counts."""
        at = exact(point)
        return all(cross(minus(b, a), minus(at, a)) >= 0 for a, b in self.edges)

    def inside(self, point: Point) -> Point:
        """Return the point, or raise a ``ConsentError`` if it is not an option."""
        if not self.holds(point):
            raise ConsentError(msg("scene-outside", point=point_text(point)))
        return point

    def nearest(self, point: Point) -> Point:
        """Return the point if it is in the polygon, or else a nearby point inside, with rounded coordinates."""
        if self.holds(point):
            return point
        start, along = self.corners, np.roll(self.corners, -1, axis=0) - self.corners
        step = np.clip(((point - start) * along).sum(axis=1) / (along**2).sum(axis=1), 0, 1)
        border = min(start + step[:, None] * along, key=lambda foot: math.dist(foot, point))
        centre = start.mean(axis=0)
        digits = 3 - math.floor(math.log10(self.width))
        for inwards in (0, 0.002, 0.02, 0.2):
            x, y = np.round(border + inwards * (centre - border), digits).tolist()
            if self.holds((x, y)):
                return x, y
        return float(centre[0]), float(centre[1])

    def utilities(self, points: Floats) -> tuple[Floats, NDArray[np.bool_]]:
        """Return each voter's utility for each point, and whether they accept it. In floats, for maps."""
        vectors = np.array([voter.vector for voter in self.voters])
        linear = np.array([[voter.linear] for voter in self.voters])
        limit = np.array([[voter.limit] for voter in self.voters])
        near = -np.hypot(points[:, 0] - vectors[:, :1], points[:, 1] - vectors[:, 1:])
        utility = np.where(linear, vectors @ points.T, near)
        return utility, utility >= np.where(linear, limit, -limit)

    def split(self, point: Point) -> list[float]:
        """Return the three budget shares that a point of a triangle stands for."""
        a, b, c = (minus(exact(corner), exact(point)) for corner in self.polygon)
        parts = [abs(cross(b, c)), abs(cross(c, a)), abs(cross(a, b))]
        return [float(part / sum(parts)) for part in parts]

    @property
    def middle(self) -> Point:
        """A point near the polygon's centre, with rounded coordinates."""
        digits = 3 - math.floor(math.log10(self.width))
        return self.nearest(tuple(self.corners.mean(axis=0).round(digits).tolist()))


MAX_FEATURES, MAX_DIMENSIONS = 24, 10
"""``MAX_DIMENSIONS`` applies only to a polytope that is not a box."""


@dataclass(frozen=True)
class Polytope(SpatialScene):
    """The convex hull of ``vertices``, or the box given by ``bounds``, with its voters."""

    vertices: tuple[Point, ...]
    bounds: tuple[tuple[float, float], ...]
    voters: tuple[Voter, ...]
    title: str = ""
    features: tuple[str, ...] = ()
    wording: Wording = field(default_factory=Wording)

    def __post_init__(self) -> None:
        size = self.size
        if not 1 <= size <= MAX_FEATURES:
            raise ConsentError(msg("polytope-feature-count", count=size, most=MAX_FEATURES))
        for number, vertex in enumerate(self.vertices, 1):
            if len(vertex) != size:
                what = msg("polytope-vertex", number=number)
                raise ConsentError(msg("polytope-length", what=what, count=len(vertex), size=size))
        for number, (low, high) in enumerate(self.bounds, 1):
            if low > high:
                raise ConsentError(msg("polytope-bounds-order", number=number))
        if len(self.features) not in (0, size):
            raise ConsentError(msg("polytope-names", count=len(self.features), size=size))
        if not self.width:
            raise ConsentError(msg("polytope-one-point"))
        self._check_voters(tuple(self.low), self.width)

    @property
    def size(self) -> int:
        """The number of features. The polytope's own dimension may be lower."""
        return len(self.vertices[0] if self.vertices else self.bounds)

    @cached_property
    def _extremes(self) -> Floats:
        return np.array(self.vertices, float) if self.vertices else np.array(self.bounds, float).T

    @cached_property
    def low(self) -> Floats:
        """Each feature's least value."""
        return np.asarray(self._extremes.min(axis=0))

    @cached_property
    def width(self) -> float:
        """The widest range of any feature."""
        return float(np.ptp(self._extremes, axis=0).max())

    def utilities(self, points: Floats) -> tuple[Floats, Bools]:
        """Return each voter's utility for each point, and whether they accept it. In floats, for samples."""
        vectors = np.array([voter.vector for voter in self.voters], float)
        linear = np.array([voter.linear for voter in self.voters])
        limit = np.array([[voter.limit] for voter in self.voters], float)
        utility, ideals, moved = vectors @ points.T, vectors[~linear] - self.low, points - self.low
        lengths = (ideals**2).sum(axis=1, keepdims=True) + (moved**2).sum(axis=1)
        utility[~linear] = 2 * ideals @ moved.T - lengths
        line = np.where(linear[:, None], limit, -(limit**2))
        return utility, utility >= line - 1e-12 * np.abs(line)

    def feature_name(self, index: int) -> str:
        """Return a feature's name, or its number."""
        named = self.features[index] if self.features else ""
        return named or tr("polytope-feature", number=index + 1)
