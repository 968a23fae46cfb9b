"""Voters whose options are the points of a space, and what every kind of scene has in common."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.engine.model.profile import Ints

Point = tuple[float, ...]
Exact = tuple[Fraction, ...]
"""A point whose coordinates are exactly the decimals or fractions that it was written with."""
Floats = NDArray[np.float64]

MAX_DISTINCT, MAX_ENTRIES = 500, 5_000
_FARTHEST = 100
"""How many widths of the scene away an ideal point may lie. Past that, areas lose their digits."""


def exact(point: Iterable[float | Fraction]) -> Exact:
    """Return a point as the decimals that it is written with."""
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

    def pull(self, point: Exact) -> Exact:
        """Return the direction in which the voter would move away from a point."""
        return self._exact[0] if self.linear else minus(self._exact[0], point)

    def utility(self, point: Exact) -> Fraction:
        """Return a number that is higher for a point that the voter likes better."""
        pull = self.pull(point)
        return dot(pull, point) if self.linear else -dot(pull, pull)

    def excess(self, point: Exact) -> Fraction:
        """Return how far a point's utility lies below what the voter accepts."""
        limit = self._exact[1]
        return (limit if self.linear else -limit * limit) - self.utility(point)

    def accepts(self, point: Exact) -> bool:
        """Say exactly whether the voter accepts a point. The border counts."""
        return self.excess(point) <= 0


@dataclass(frozen=True)
class Wording:
    """How a scene speaks of itself. Both texts may be empty."""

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
        """Return the voters who reject a point, or for Moulin's core all voters."""
        at = exact(point)
        return [i for i, voter in enumerate(self.voters) if everyone or not voter.accepts(at)]

    def by_ranking(self, members: Iterable[int]) -> list[list[int]]:
        """Sort some voters into lists that rank all points alike."""
        alike: dict[tuple[Point, bool], list[int]] = {}
        for i in members:
            alike.setdefault((self.voters[i].vector, self.voters[i].linear), []).append(i)
        return list(alike.values())

    @cached_property
    def kinds(self) -> int:
        """The number of voters who differ in more than their names and counts."""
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
