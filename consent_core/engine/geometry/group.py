"""A group of voters against one point, in a polygon or a polytope."""

import math
from dataclasses import dataclass

from consent_core.engine.model.exact import Extended

TOLERANCE = 1e-7
"""The share of a polygon's area within which a closed form is too close to call."""


@dataclass(frozen=True)
class PointGroup:
    """Some voters, and how much of the space they must veto in order to block a point c."""

    members: tuple[int, ...] = ()
    size: int = 0
    must_go: tuple[float, float, float] = (1, 1, 1)
    """μ(L_S), the share that some member likes no more than c: the least that it can be, its
    estimate, and the most. A closed form gives the same number three times."""
    agrees: bool | None = False
    """Whether B_S(c) holds any point, exactly. It is None if that is not known."""
    bound: float = 0
    """If this is the strongest group that was found: a strength that no group exceeds."""
    samples: int = 0
    """How many points were sampled to measure it, if any were."""

    @property
    def area(self) -> float:
        """μ(B_S(c)), the share that all members prefer to c."""
        return 1 - self.must_go[1]

    @property
    def strength(self) -> float:
        """|S| / μ(L_S), the highest price that the group can match, as estimated."""
        return self._strength_at(self.must_go[1])

    @property
    def least_strength(self) -> float:
        """The strength that the group is sure to have."""
        return self._strength_at(self.must_go[2])

    def _strength_at(self, share: float) -> float:
        return self.size / share if share else math.inf

    def blocks(self, price: Extended) -> bool | None:
        """Say whether this group blocks the point, or return None if that is too close to call."""
        least, _, most = self.must_go
        if not self.size or price == math.inf:
            return False
        if self.size >= price or self.agrees is False or not most:
            return self.size > price or self.agrees
        slack, may_veto = TOLERANCE * (least == most), float(self.size / price)
        return None if least - slack <= may_veto <= most + slack else may_veto > most

    def any_blocks(self, price: Extended) -> bool | None:
        """For the strongest group found, say whether this or any other group blocks the point."""
        blocks = self.blocks(price)
        others_might = self.bound > max(price, self._strength_at(self.must_go[0]))
        return None if blocks is False and others_might else blocks
