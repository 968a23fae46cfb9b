"""A scene: a convex polygon of options, and voters who judge its points."""

import math
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.spatial import (
    Exact,
    Floats,
    Point,
    SpatialScene,
    Voter,
    Wording,
    exact,
    minus,
    point_text,
)

MAX_CORNERS, MAX_SITES = 64, 50


def cross(a: Exact, b: Exact) -> Fraction:
    """Return the cross product, which is positive if b lies to the left of a."""
    return a[0] * b[1] - a[1] * b[0]


@dataclass(frozen=True)
class Scene(SpatialScene):
    """A polygon with its voters. Making one that is not sound raises a ``ConsentError``."""

    polygon: tuple[Point, ...]
    voters: tuple[Voter, ...]
    title: str = ""
    shares: tuple[str, ...] = ()
    """For a triangle of budget shares: what gets everything at each corner."""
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
        """Return the point itself if it is an option, or else a short decimal just inside the border."""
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
        """A short decimal near the polygon's centre."""
        digits = 3 - math.floor(math.log10(self.width))
        return self.nearest(tuple(self.corners.mean(axis=0).round(digits).tolist()))
