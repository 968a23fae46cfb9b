"""The α-threshold: consent to whatever a share α of the voters accept."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from consent_core.engine.model.exact import exact_text
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules.base import SUPPORT, Parameter, Rule, Space, T


@dataclass(frozen=True)
class Count:
    """The voters who accept an option, against the bar α·n."""

    approvals: int
    bar: Fraction
    principle = SUPPORT

    @property
    def consent(self) -> bool:
        return self.approvals >= self.bar

    @property
    def needed(self) -> int:
        """The fewest voters who reach the bar."""
        return math.ceil(self.bar)

    def record(self, profile: Profile) -> dict[str, Any]:
        return {"bar": exact_text(self.bar)}


@dataclass(frozen=True)
class Threshold(Rule):
    value: Fraction = Fraction(1, 2)
    id = name = "threshold"
    formula = r"s_c \ge \alpha n"
    parameter = Parameter("alpha", "α", lambda alpha: 0 <= alpha <= 1, "rule-wants-share")
    has_power = True

    def apply(self, space: Space[T]) -> T:
        return space.count(self.value)

    @property
    def guaranteed_support(self) -> Fraction:
        return self.value

    def power(self, size: int, voters: int) -> Fraction:
        return Fraction(voters - size < self.value * voters)

    def options_ruled_out(self, size: int, voters: int, options: int) -> int:
        return options if self.power(size, voters) else 0


THRESHOLD = Threshold()
