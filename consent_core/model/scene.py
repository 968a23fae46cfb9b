"""A scene: a convex polygon of options, and voters who judge its points."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from consent_core.model import limits
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg, tr

Point = tuple[float, float]
Exact = tuple[Fraction, Fraction]
Floats = NDArray[np.float64]

MAX_DISTINCT, MAX_ENTRIES, MAX_CORNERS, MAX_SITES = 500, 5_000, 64, 50
_FARTHEST = 100
"""How many polygon widths away an ideal point may lie. Past that, areas lose their digits."""


def exact(point: Sequence[float]) -> Exact:
    """A point as the decimals that it is written with."""
    return Fraction(str(point[0])), Fraction(str(point[1]))


def minus(a: Exact, b: Exact) -> Exact:
    """The vector from b to a."""
    return a[0] - b[0], a[1] - b[1]


def cross(a: Exact, b: Exact) -> Fraction:
    """Positive if b lies to the left of a."""
    return a[0] * b[1] - a[1] * b[0]


def dot(a: Exact, b: Exact) -> Fraction:
    """The scalar product."""
    return a[0] * b[0] + a[1] * b[1]


@dataclass(frozen=True)
class Voter:
    """Likes points near ``vector`` and accepts those within ``limit`` of it.

    If ``linear``, likes points far along ``vector``, and accepts x if vector · x ≥ ``limit``.
    """

    vector: Point
    limit: float
    linear: bool = False
    count: int = 1
    name: str = ""

    @cached_property
    def _exact(self) -> tuple[Exact, Fraction]:
        return exact(self.vector), Fraction(str(self.limit))

    def utility(self, point: Exact) -> Fraction:
        """Exact, and higher for a better point."""
        away = minus(point, self._exact[0])
        return dot(point, self._exact[0]) if self.linear else -dot(away, away)

    def excess(self, point: Exact) -> Fraction:
        """How far a point's utility lies below the voter's line."""
        limit = self._exact[1]
        return (limit if self.linear else -limit * limit) - self.utility(point)

    def accepts(self, point: Exact) -> bool:
        """Exact, with the border included."""
        return self.excess(point) <= 0

    def pull(self, point: Exact) -> Exact:
        """The direction in which the voter would move away from a point."""
        return self._exact[0] if self.linear else minus(self._exact[0], point)


@dataclass(frozen=True)
class Scene:
    """A checked scene. Making one that is not sound raises a ``ConsentError``. It may lack voters."""

    polygon: tuple[Point, ...]
    voters: tuple[Voter, ...]
    title: str = ""
    shares: tuple[str, ...] = ()
    """For a triangle of budget shares: what gets everything at each corner."""
    sites: tuple[tuple[str, Point], ...] = ()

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
        self._check_voters()
        if len(self.sites) > MAX_SITES:
            raise ConsentError(msg("scene-many-sites", most=MAX_SITES))
        for _, site in self.sites:
            self.inside(site)

    def _check_voters(self) -> None:
        if len({(v.vector, v.limit, v.linear) for v in self.voters}) > MAX_DISTINCT:
            raise ConsentError(msg("scene-many-voters", most=MAX_DISTINCT))
        if self.voters:
            limits.check_voters(self.n)
        for number, voter in enumerate(self.voters, 1):
            if voter.linear and math.hypot(*voter.vector) < 1e-12:
                raise ConsentError(msg("scene-no-direction", number=number))
            if not voter.linear and voter.limit < 0:
                raise ConsentError(msg("scene-negative-radius", number=number))
            if (
                not voter.linear
                and math.dist(voter.vector, self.polygon[0]) > _FARTHEST * self.width
            ):
                raise ConsentError(msg("scene-far-voter", number=number, most=_FARTHEST))

    @cached_property
    def n(self) -> int:
        """The number of voters."""
        return sum(voter.count for voter in self.voters)

    @cached_property
    def edges(self) -> tuple[tuple[Exact, Exact], ...]:
        """Exact, anticlockwise, and without repeated corners."""
        corners = [exact(corner) for corner in self.polygon]
        edges = [(a, b) for a, b in zip(corners, corners[1:] + corners[:1], strict=True) if a != b]
        if sum(cross(a, b) for a, b in edges) < 0:
            edges = [(b, a) for a, b in reversed(edges)]
        return tuple(edges)

    @cached_property
    def corners(self) -> Floats:
        """Anticlockwise."""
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
        """How far each point lies inside each edge."""
        return np.asarray(((self.corners - points[..., None, :]) * self.normals).sum(axis=-1))

    def holds(self, point: Point) -> bool:
        """Whether a point is an option. The border counts."""
        at = exact(point)
        return all(cross(minus(b, a), minus(at, a)) >= 0 for a, b in self.edges)

    def inside(self, point: Point) -> Point:
        """The point, which must be an option."""
        if not self.holds(point):
            raise ConsentError(msg("scene-outside", point=point_text(point)))
        return point

    def nearest(self, point: Point) -> Point:
        """The point itself if it is an option, or else a short decimal just inside the border."""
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
        """Each voter's utility for each point, and whether they accept it. In floats, for maps."""
        vectors = np.array([voter.vector for voter in self.voters])
        linear = np.array([[voter.linear] for voter in self.voters])
        limit = np.array([[voter.limit] for voter in self.voters])
        near = -np.hypot(points[:, 0] - vectors[:, :1], points[:, 1] - vectors[:, 1:])
        utility = np.where(linear, vectors @ points.T, near)
        return utility, utility >= np.where(linear, limit, -limit)

    def split(self, point: Point) -> list[float]:
        """The three budget shares that a point of a triangle stands for."""
        a, b, c = (minus(exact(corner), exact(point)) for corner in self.polygon)
        parts = [abs(cross(b, c)), abs(cross(c, a)), abs(cross(a, b))]
        return [float(part / sum(parts)) for part in parts]

    def voter_name(self, index: int) -> str:
        """A voter's name, or their number."""
        return self.voters[index].name or tr("scene-voter", number=index + 1)


def point_text(point: Iterable[float | Fraction]) -> str:
    """``(0.5, 0.25)``."""
    return "({:.10g}, {:.10g})".format(*map(float, point))
