"""What a search under a time limit has proved."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

from consent_core.solve.coalition import Coalition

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
    newcomers: int | None
    """New voters who would do it, where changed minds do not."""
    drops: tuple[int, ...]
    """Other options without which it would turn, as far as they were tried."""
