"""Error bounds for μ(L_S), the share of a polytope that some member of a group S likes no more than c.

A pilot sample fixes the sample size and all fitted parameters. The bounds come from fresh points.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from consent_core.engine.geometry.polytope.body import body_of, hull_volume
from consent_core.engine.model.profile import Bools, Ints
from consent_core.engine.model.scene import Exact, Floats, Polytope

CONFIDENCE = 0.99
QHULL_TOLERANCE = 1e-8
_RISK = 1 - CONFIDENCE
_AIM, _MOST_WORK, _BATCH_CELLS = 0.012, 60_000_000, 250_000
"""The relative error on each side that a sample aims at, and the most points × (voters + features)."""
_LP_TOLERANCE = 1e-7


class Preferences:
    """Some voters' preferences relative to the judged point c, in the polytope's own coordinates."""

    def __init__(self, scene: Polytope, point: Exact, members: Sequence[int]) -> None:
        self.body = body = body_of(scene)
        self.at = body.local(np.array(point, float))
        gradients = np.array([scene.voters[i].gradient(point) for i in members], float)
        self.slopes = gradients @ body.basis.T
        self.linear = np.array([scene.voters[i].linear for i in members])
        # A gradient at right angles to the affine hull is zero within it, so rounding errors are cleared.
        self.slopes[np.abs(self.slopes) <= 1e-12 * (np.abs(gradients) @ np.abs(body.basis.T))] = 0

    def lower(self, rng: np.random.Generator, count: int) -> Bools:
        """Draw fresh points, and return for each voter which of them they like no more than c."""
        steps = self.body.sample(rng, count) - self.at
        gains = self.slopes @ steps.T
        if not self.linear.all():
            moves = steps @ self.body.basis
            gains[~self.linear] -= np.einsum("pd,pd->p", moves, moves) / 2
        return np.asarray(gains <= 0)

    def batches(self, rng: np.random.Generator, count: int) -> Iterator[Bools]:
        """Yield the results of :meth:`lower` in batches."""
        size = max(1000, _BATCH_CELLS // self._width)
        return (self.lower(rng, min(size, count - start)) for start in range(0, count, size))

    def points_for(self, spread: float, risk: float) -> int:
        """Return the sample size for a mean whose variance is ``spread`` times its square."""
        wanted = 2 * math.log(1 / risk) * spread / _AIM**2
        return int(round(min(max(wanted, 100_000), _MOST_WORK / self._width), -4))

    @property
    def _width(self) -> int:
        return len(self.slopes) + len(self.body.low)


@dataclass(frozen=True, eq=False)
class Shares:
    """For some groups, the lower set's share of the polytope (μ(L_S)): lower bound, estimate and upper bound."""

    low: Floats
    estimate: Floats
    high: Floats
    points: int = 0
    """The size of the sample, or 0 if Qhull measured them."""


def by_qhull(seen: Preferences) -> Shares | None:
    """Measure every group of a few linear voters, indexed by its bit mask, or return None if Qhull cannot."""
    from scipy.spatial import QhullError

    body, k = seen.body, len(seen.slopes)
    too_much = k > 6 or 2**k * math.factorial(body.dimension) > 4000 or len(body.offsets) > 100
    if too_much or body.dimension < 2 or not seen.linear.all():
        return None
    lengths = np.linalg.norm(seen.slopes, axis=1, keepdims=True)
    cuts = -seen.slopes / np.where(lengths > 0, lengths, 1)
    # A body with no ball of radius r in it has at most r times its surface as its volume.
    sliver = _LP_TOLERANCE * body.dimension / (body.offsets - body.normals @ body.centre).min()
    better, error = np.zeros(1 << k), np.full(1 << k, max(sliver, QHULL_TOLERANCE))
    better[0] = 1
    for bits in range(1, 1 << k):
        members = [i for i in range(k) if bits >> i & 1]
        if lengths[members].all() and all(better[bits ^ 1 << i] for i in members):
            normals = np.vstack([body.normals, cuts[members]])
            try:
                volume = _volume(normals, np.append(body.offsets, cuts[members] @ seen.at))
            except QhullError:
                return None
            if volume:
                better[bits], error[bits] = min(volume / body.volume, 1), QHULL_TOLERANCE
    return Shares(np.maximum(1 - better - error, 0), 1 - better, np.minimum(1 - better + error, 1))


def _volume(normals: Floats, offsets: Floats) -> float:
    from scipy.optimize import linprog
    from scipy.spatial import HalfspaceIntersection, QhullError

    goal = np.append(np.zeros(normals.shape[1]), -1)
    with_radius = np.column_stack([normals, np.ones(len(normals))])
    ball = linprog(goal, with_radius, offsets, bounds=(None, None))
    if not ball.success:
        raise QhullError(ball.message)
    if ball.x[-1] < _LP_TOLERANCE:
        return 0.0
    corners = HalfspaceIntersection(np.column_stack([normals, -offsets]), ball.x[:-1]).intersections
    return hull_volume(corners[np.unique(corners.round(11) + 0.0, axis=0, return_index=True)[1]])


def by_counting(seen: Preferences, weights: Ints, rng: np.random.Generator) -> Shares:
    """Measure every group, indexed by its bit mask, from one sample. The confidence covers all bounds at once."""
    k = len(weights)
    risk = _RISK / 2 / (2**k - 1)

    def hits(count: int) -> Ints:
        table = np.zeros(1 << k, np.int64)
        for lower in seen.batches(rng, count):
            patterns = np.zeros(lower.shape[1], np.uint16)
            for bit, row in enumerate(lower):
                patterns |= row.astype(np.uint16) << bit
            table += np.bincount(patterns, minlength=1 << k)
        for bit in range(k):
            halves = table.reshape(-1, 2, 1 << bit)
            halves[:, 1] += halves[:, 0]
        return count - table[::-1]

    pilot = (hits(20_000) + 1) / 20_002
    sizes = (np.arange(1 << k)[:, None] >> np.arange(k) & 1) @ weights
    share = pilot[(sizes / pilot).argmax()]
    count = seen.points_for((1 - share) / share, risk)
    return _binomial(hits(count), count, risk)


def _binomial(hits: ArrayLike, count: int, risk: float) -> Shares:
    """Return Clopper and Pearson's bounds, each of which fails with at most that risk."""
    from scipy.special import betaincinv

    hit = np.asarray(hits, float)
    low = np.where(hit > 0, betaincinv(hit, count - hit + 1, risk), 0)
    high = np.where(hit < count, betaincinv(hit + 1, count - hit, 1 - risk), 1)
    return Shares(low, hit / count, high, count)


def by_sharing(
    seen: Preferences, weights: Ints, rng: np.random.Generator
) -> tuple[Ints, Shares, float]:
    """For many voters, return a strong group, μ(L_S) for it and for all the voters, and an upper bound on p*.

    The bound comes from a ledger. Each point is shared among the voters who like it no more than c, in proportion
    to *claims* that are fitted to the pilot. If voter i gets r_i, no group is stronger than max weight_i / r_i.
    """
    k = len(weights)
    pilot = np.hstack(list(seen.batches(rng, max(12_000, min(6_000_000 // k, 100_000)))))
    claims = _refined(seen, rng, _evened(pilot, weights), weights)
    moments = _moments(pilot.astype(np.float32), claims) / pilot.shape[1]
    mean = np.maximum(moments[0], 0.5 / pilot.shape[1])
    square = np.maximum(moments[1], mean**2)
    order = np.argsort(-claims / weights, kind="stable")
    bought = np.logical_or.accumulate(pilot[order]).sum(axis=1) + 1
    group = order[: 1 + (weights[order].cumsum() / bought).argmax()]
    risk = _RISK / 2 / k
    variance = square - 0.95 * mean**2 + 1 / pilot.shape[1] ** 2
    count = seen.points_for(float(np.median((variance / mean**2)[group])), risk)
    hits, sums = np.zeros(2), np.zeros((2, k))
    for lower in seen.batches(rng, count):
        hits += lower[group].any(axis=0).sum(), lower.any(axis=0).sum()
        sums += _moments(lower.astype(np.float32), claims)
    # For X ≥ 0, exp(λX − λ²X²/2) ≤ 1 + λX. Markov's inequality on the product bounds the mean.
    doubt = math.log(1 / risk) / count
    bet = np.sqrt(2 * doubt / variance)
    least = np.expm1(bet * sums[0] / count - bet**2 * sums[1] / count / 2 - doubt) / bet
    bound = float((weights / least).max()) if least.min() > 0 else math.inf
    return group, _binomial(hits, count, _RISK / 8), bound


def _moments(lower: NDArray[np.float32], claims: Floats) -> Floats:
    """For each voter, return the sum of their shares of some points, and the sum of the squared shares."""
    claimed = claims.astype(np.float32) @ lower
    parts = np.divide(1, claimed, out=np.zeros_like(claimed), where=claimed > 0)
    return np.array([claims * (lower @ parts), claims**2 * (lower @ parts**2)])


def _evened(pilot: Bools, weights: Ints) -> Floats:
    """Find claims under which the voters' shares of the points are nearly proportional to their weights."""
    lower = pilot[:, pilot.any(axis=0)].astype(np.float32)
    claims = (weights / weights.max()).astype(np.float32)
    for _ in range(60):
        parts = claims * (lower @ (1 / (claims @ lower)))
        claims = _scaled(claims * weights / np.maximum(parts, 0.5)).astype(np.float32)
    return np.asarray(claims, float)


def _refined(seen: Preferences, rng: np.random.Generator, claims: Floats, weights: Ints) -> Floats:
    """Improve the claims by small steps on fresh points, because they overfit the pilot sample."""
    size, logs, running = max(2000, min(400_000 // len(weights), 6000)), [], 0.0
    for turn in range(1, 151):
        each = _moments(seen.lower(rng, size).astype(np.float32), claims)[0] / weights
        running += (each - running) / min(turn, 20)
        level = max(float(np.quantile(running, 0.05)), 1 / weights.max())
        claims = _scaled(claims * np.exp(-0.7 * np.minimum(each / level, 6)))
        logs.append(np.log(claims))
    return _scaled(np.exp(np.mean(logs[50:], axis=0)))


def _scaled(claims: Floats) -> Floats:
    """Scale claims into the range that single precision can square."""
    return np.asarray(np.maximum(claims / claims.max(), 1e-15))
