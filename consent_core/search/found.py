"""What a search under a time limit has proved."""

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
