"""The α-threshold: consent to whatever a share α of the voters accept."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from consent_core.model.exact import exact_text
from consent_core.model.profile import Profile
from consent_core.rules.base import SUPPORT, Parameter, Rule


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


THRESHOLD = Rule(
    "threshold",
    "threshold",
    "Majority",
    "An option has consent if enough voters accept it: half of them, unless you set another share. "
    "How strongly the others object does not count.",
    r"s_c \ge \alpha n",
    lambda profile, alpha: [Count(a, alpha * profile.voters) for a in profile.approvals],
    Parameter("alpha", "α", Fraction(1, 2), lambda a: 0 <= a <= 1, "a share from 0 to 1, like 2/3"),
)
