"""What a search under a time limit has proved, and when SciPy's MILP result counts as a proof."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction

from consent_core.engine.solve.coalition import Coalition

SECONDS = 10.0


class Proof(Enum):
    """How good a group is known to be. That it does its job is always checked exactly."""

    SMALLEST = "smallest"
    UNSHRINKABLE = "unshrinkable"
    """No member can be left out, but another group may be smaller."""
    ENOUGH = "enough"


@dataclass(frozen=True)
class Found:
    """A group of voters that a search came up with."""

    group: Coalition
    proof: Proof


@dataclass(frozen=True)
class Remedy:
    """What would turn a verdict. Each part has been checked by judging the changed ballots."""

    members: Mapping[int, int]
    """So many voters of each row, who would have to change their minds. None may be enough."""
    fewest: bool
    """Whether it is proved that no fewer would do."""
    whom: str
    """Who else would do: ``any`` so many of their side, any of the deciding ``group``, or just
    these ``particular`` voters as far as we know."""
    drops: tuple[int, ...]
    """Other options without which it would turn, as far as they were tried."""


_LARGEST = 10**6
"""Past this size of its numbers, a solver's tolerance of about 10⁻⁶ can hide a whole voter."""


def plain_price(price: Fraction, m: int) -> Fraction:
    """Return the highest strength m·s/k, for k ≤ m, that does not exceed the price.

    The same groups block at both prices. But every group that differs from this one differs by
    1/m or more, so a solver cannot take a near tie, as at ω = 1.333333, for a tie.
    """
    return m * max(Fraction(math.floor(price * k / m), k) for k in range(1, m + 1))


def proved_bound(dual_bound: float, largest: float) -> int:
    """Return a solver's lower bound on a count, or 0 if the ``largest`` number is too large to trust it."""
    if largest > _LARGEST:
        return 0
    return math.ceil(max(dual_bound, 0) - 1e-3)
