"""A scene in any dimension: a convex polytope of options, and voters who judge its points."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from consent_core.model import limits
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg, tr
from consent_core.model.profile import Bools, Ints
from consent_core.model.scene import MAX_DISTINCT, Floats

Vector = tuple[float, ...]
Place = tuple[Fraction, ...]
"""A point, exactly as it was written."""

MAX_FEATURES, MAX_DIMENSIONS = 24, 10
"""The second is for a polytope that is no box."""
_FARTHEST = 100


def place(vector: Iterable[float]) -> Place:
    """A point as the decimals that it is written with."""
    return tuple(Fraction(str(each)) for each in vector)


def product(a: Sequence[Fraction], b: Sequence[Fraction]) -> Fraction:
    """The scalar product."""
    return sum((x * y for x, y in zip(a, b, strict=True) if x and y), Fraction(0))


def typed(point: Iterable[float | Fraction], digits: int = 15) -> str:
    """``0.5, 0.25, 1``."""
    return ", ".join(f"{float(each):.{digits}g}" for each in point)


@dataclass(frozen=True)
class Taste:
    """A voter, who likes points near ``vector`` and accepts those within ``limit`` of it.

    If ``linear``, likes points far along ``vector``, and accepts x if vector · x ≥ ``limit``.
    """

    vector: Vector
    limit: float
    linear: bool = False
    count: int = 1
    name: str = ""

    @cached_property
    def _exact(self) -> tuple[Place, Fraction]:
        return place(self.vector), Fraction(str(self.limit))

    def pull(self, point: Place) -> Place:
        """The direction in which the voter would move away from a point."""
        vector = self._exact[0]
        return vector if self.linear else tuple(v - x for v, x in zip(vector, point, strict=True))

    def accepts(self, point: Place) -> bool:
        """Exact, with the border included."""
        pull, limit = self.pull(point), self._exact[1]
        return product(pull, point) >= limit if self.linear else product(pull, pull) <= limit**2


@dataclass(frozen=True)
class Polytope:
    """The hull of ``vertices``, or a box by its ``bounds``. It may lack voters."""

    vertices: tuple[Vector, ...]
    bounds: tuple[tuple[float, float], ...]
    voters: tuple[Taste, ...]
    title: str = ""
    features: tuple[str, ...] = ()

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
        self._check_voters()

    def _check_voters(self) -> None:
        if len({(v.vector, v.limit, v.linear) for v in self.voters}) > MAX_DISTINCT:
            raise ConsentError(msg("scene-many-voters", most=MAX_DISTINCT))
        limits.check_voters(self.n)
        for number, voter in enumerate(self.voters, 1):
            if (count := len(voter.vector)) != self.size:
                what = msg("scene-voter", number=number)
                raise ConsentError(msg("polytope-length", what=what, count=count, size=self.size))
            if voter.linear and max(map(abs, voter.vector)) < 1e-12:
                raise ConsentError(msg("polytope-no-direction", number=number))
            if not voter.linear and voter.limit < 0:
                raise ConsentError(msg("scene-negative-radius", number=number))
            if not voter.linear and np.abs(voter.vector - self.low).max() > _FARTHEST * self.width:
                raise ConsentError(msg("polytope-far-voter", number=number, most=_FARTHEST))

    @property
    def size(self) -> int:
        """The number of features. The polytope's own dimension may be lower."""
        return len(self.vertices[0] if self.vertices else self.bounds)

    @cached_property
    def n(self) -> int:
        """The number of voters."""
        return sum(voter.count for voter in self.voters)

    @cached_property
    def counts(self) -> Ints:
        """Each entry's voters."""
        return np.array([voter.count for voter in self.voters], np.int64)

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
        """Each voter's utility for each point, and whether they accept it. In floats, for samples."""
        vectors = np.array([voter.vector for voter in self.voters], float)
        linear = np.array([voter.linear for voter in self.voters])
        limit = np.array([[voter.limit] for voter in self.voters], float)
        utility, ideals, moved = vectors @ points.T, vectors[~linear] - self.low, points - self.low
        lengths = (ideals**2).sum(axis=1, keepdims=True) + (moved**2).sum(axis=1)
        utility[~linear] = 2 * ideals @ moved.T - lengths
        line = np.where(linear[:, None], limit, -(limit**2))
        return utility, utility >= line - 1e-12 * np.abs(line)

    def voter_name(self, index: int) -> str:
        """A voter's name, or their number."""
        return self.voters[index].name or tr("scene-voter", number=index + 1)

    def feature_name(self, index: int) -> str:
        """A feature's name, or its number."""
        named = self.features[index] if self.features else ""
        return named or tr("polytope-feature", number=index + 1)
