"""A scene in any dimension: a convex polytope of options, and voters who judge its points."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.engine.model.profile import Bools
from consent_core.engine.model.spatial import Floats, Point, SpatialScene, Voter, Wording

MAX_FEATURES, MAX_DIMENSIONS = 24, 10
"""The second limit is for a polytope that is not a box."""


@dataclass(frozen=True)
class Polytope(SpatialScene):
    """The hull of ``vertices``, or a box by its ``bounds``, with its voters."""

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
        """A feature's name, or its number."""
        named = self.features[index] if self.features else ""
        return named or tr("polytope-feature", number=index + 1)
