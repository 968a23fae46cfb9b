"""A rough p* at many points at once, for slices and for the rivals in contests.

One sample stands for the options, each lower set is a row of bits, and Greedy++ finds the groups.
"""

import numpy as np

from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.model.polytope import Polytope
from consent_core.engine.model.profile import Bools, Ints
from consent_core.engine.model.spatial import Floats

_TURNS = 6


def measure(scene: Polytope, points: Floats, everyone: bool = False) -> tuple[Floats, Ints]:
    """Estimate p* at some points, and count their approvals."""
    body, count = body_of(scene), 4096 if len(scene.voters) <= 40 else 2048
    options = scene.utilities(body.lifted(body.sample(np.random.default_rng(0), count)))[0]
    here, accepts = scene.utilities(points)
    objects = ~accepts | everyone
    lower = np.stack([_lower_sets(*each) for each in zip(options, here, objects, strict=True)])
    weights, each = objects * scene.counts[:, None], np.arange(len(points))
    strength = weights.sum(axis=0).astype(float)
    debts = np.bitwise_count(lower).sum(axis=2, dtype=float)
    for _ in range(_TURNS):
        order = np.argsort(debts / np.maximum(weights, 1), axis=0)
        unions = lower[order, each]
        for k in range(1, len(unions)):
            unions[k] |= unions[k - 1]
        bought = np.bitwise_count(unions).sum(axis=2, dtype=np.int64)
        ratios = weights[order, each].cumsum(axis=0) * count / np.maximum(bought, 0.5)
        np.maximum(strength, ratios.max(axis=0), out=strength)
        debts[order, each] += np.diff(bought, axis=0, prepend=0)
    return strength, scene.counts @ accepts


def _lower_sets(options: Floats, here: Floats, objects: Bools) -> Ints:
    """For one voter and each point that they object to, return the sampled options that they like no more."""
    order = np.argsort(options)
    worst = np.zeros((len(order) + 1, len(order) // 64), np.uint64)
    worst[np.arange(len(order)) + 1, order // 64] = np.uint64(1) << (order % 64).astype(np.uint64)
    level = here + 1e-12 * np.abs(here)
    places = np.searchsorted(options[order], level, side="right") * objects
    return np.asarray(np.bitwise_or.accumulate(worst)[places])


def spared(
    scene: Polytope, points: Floats, strength: Floats, prices: Floats, everyone: bool = False
) -> Bools:
    """Return the points inside the polytope at which no group is stronger than the price.

    Objectors who are exactly as many as the price block if they all prefer anything, which in many
    dimensions no sample meets. They do unless some mixture of their pulls is zero.
    """
    from scipy.optimize import nnls

    kept, basis = strength <= prices, body_of(scene).basis
    objects = ~scene.utilities(points)[1] | everyone
    vectors = np.array([voter.vector for voter in scene.voters])
    near = np.array([[not voter.linear] for voter in scene.voters])
    for k in np.flatnonzero(kept & (scene.counts @ objects == prices) & (prices > 0)).tolist():
        pulls = (vectors - near * points[k])[objects[:, k]]
        slopes = (
            pulls @ basis.T / np.maximum(np.abs(pulls) @ np.abs(basis).sum(axis=0), 1e-300)[:, None]
        )
        mixtures = np.vstack([slopes.T, np.ones(len(slopes))])
        kept[k] = nnls(mixtures, np.eye(len(mixtures))[-1], maxiter=10_000)[1] < 1e-9
    return np.asarray(kept)
