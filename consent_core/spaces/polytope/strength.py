"""The range of p* at a point, and the group that shows its lower end."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from consent_core.model.exact import Extended
from consent_core.model.polytope import Place, Polytope
from consent_core.spaces.polytope import volumes
from consent_core.spaces.polytope.agreement import can_agree

MOST_COUNTED = 12
"""Up to so many kinds of objector, every group is measured."""


@dataclass(frozen=True)
class Strength:
    """The strongest group found, and the bounds on the strength of any."""

    members: tuple[int, ...] = ()
    size: int = 0
    must_go: tuple[float, float, float] = (1, 1, 1)
    """μ(L_S): the least, the estimate, and the most."""
    agrees: bool | None = False
    """Whether B_S(c) holds any point. None if that is not known."""
    bound: float = 0
    points: int = 0
    """The size of the sample; 0 if there was none."""

    @property
    def least(self) -> float:
        """p* is at least this."""
        return self.size / self.must_go[2]

    @property
    def estimate(self) -> float:
        """The group's strength as measured."""
        return self.size / self.must_go[1] if self.must_go[1] else math.inf

    def blocks(self, price: Extended) -> bool | None:
        """Whether some group blocks. None if the price lies inside the range."""
        if not self.size or price == math.inf:
            return False
        if self.least > price or (self.agrees and self.size >= price):
            return True
        return False if self.bound <= price else None


def objectors_at(scene: Polytope, point: Place, everyone: bool = False) -> tuple[int, ...]:
    """The voters who reject a point, exactly; for Moulin's core, all voters."""
    return tuple(i for i, voter in enumerate(scene.voters) if everyone or not voter.accepts(point))


@lru_cache(maxsize=64)
def strength_at(
    scene: Polytope, point: Place, everyone: bool = False, seed: int = 0, sampled: bool = False
) -> Strength:
    """By Qhull for a few linear voters in few dimensions, unless it is to be ``sampled``."""
    alike: dict[object, list[int]] = {}
    for i in objectors_at(scene, point, everyone):
        alike.setdefault((scene.voters[i].vector, scene.voters[i].linear), []).append(i)
    if not (kinds := list(alike.values())):
        return Strength()
    firsts, everybody = [kind[0] for kind in kinds], np.arange(len(kinds))
    weights = np.array([scene.counts[kind].sum() for kind in kinds])
    seen, rng = volumes.Preferences(scene, point, firsts), np.random.default_rng(seed)
    # The last of the groups is all of them.
    if len(kinds) <= MOST_COUNTED:
        shares = (not sampled and volumes.by_qhull(seen)) or volumes.by_counting(seen, weights, rng)
        groups = [everybody[bits >> everybody & 1 == 1] for bits in range(1 << len(kinds))]
        bound = None
    else:
        found, shares, bound = volumes.by_sharing(seen, weights, rng)
        groups = [found, everybody]
    sizes, low = np.array([weights[group].sum() for group in groups]), shares.low.copy()
    agree = True if shares.high[-1] < 1 else can_agree(scene, point, firsts)
    if agree is False:
        low[-1] = 1
    least = sizes / np.maximum(shares.high, 1e-300)
    best = len(groups) - 1 - int(least[::-1].argmax())
    if bound is None:
        with np.errstate(divide="ignore"):
            bound = float((sizes[1:] / low[1:]).max())
    bound, size, most = max(bound, float(least[best])), int(sizes[best]), float(shares.high[best])
    fewest = min(max(float(low[best]), size / bound), most)
    return Strength(
        tuple(sorted(i for k in groups[best].tolist() for i in kinds[k])),
        size,
        (fewest, min(max(float(shares.estimate[best]), fewest), most), most),
        agree if len(groups[best]) == len(kinds) else True,
        bound,
        shares.points,
    )
