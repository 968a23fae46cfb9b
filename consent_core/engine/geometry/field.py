"""Estimate the strongest objection at many points at once, for maps.

The directions from each point are cut into sectors. The voters are put in some order, and a running minimum gives
the area that each prefix of them all prefer. Each voter is then charged the area that they add to the prefix's
lower set, and the next order puts those with the lowest total charge per head first. This is Greedy++ for densest
subsets, and tends to the strongest coalition. ``benchmarks/maps.py`` measures the error against the closed forms.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.profile import Bools, Ints
from consent_core.engine.model.scene import Floats, Scene
from consent_core.engine.progress import on_all_cores
from consent_core.engine.rules.base import Price

Singles = NDArray[np.float32]
_RAYS = 3
Passes = tuple[tuple[int, int, int], ...]
"""Each pass is (k, sectors, rounds), and measures the points where p* ≥ k·n. Thin regions need finer sectors."""
FINE: Passes = ((0, 108, 18), (3, 600, 3))
ROUGH: Passes = ((0, 32, 1),)
_CHUNK = 400_000
"""How many numbers are processed at a time: few enough to stay in the processor's cache."""


@dataclass(frozen=True, eq=False)
class PointGrid:
    """Square cells over a polygon, with a margin of one cell."""

    x: Floats
    y: Floats
    step: float
    inside: Bools
    """Whether each cell's centre lies inside the polygon, with a row for each y."""

    @property
    def points(self) -> Floats:
        """The cell centres that lie inside the polygon, row by row."""
        return np.stack(np.meshgrid(self.x, self.y), axis=-1)[self.inside]


def grid_over(scene: Scene, cells: int) -> PointGrid:
    """Return a grid with about ``cells`` × ``cells`` points inside the polygon."""
    step = max(scene.area**0.5 / cells, scene.width / 1500)
    low, high = scene.corners.min(axis=0), scene.corners.max(axis=0)
    x, y = (np.arange(a - step / 2, b + step, step) for a, b in zip(low, high, strict=True))
    inside = np.array(
        [(scene.clearances(np.stack([x, 0 * x + row], axis=1)) > 0).all(axis=1) for row in y]
    )
    return PointGrid(x, y, step, inside)


def prices_at(price: Price, voters: int, approvals: Ints) -> Floats:
    """Return the price at each of some points, given how many voters accept each."""
    supports, which = np.unique(approvals, return_inverse=True)
    return np.array([float(price(voters, each)) for each in supports.tolist()])[which]


def spared(scene: Scene, points: Floats, price: Price, everyone: bool, passes: Passes) -> Bools:
    """Say at which points no group is stronger than the price."""
    approvals = scene.counts @ scene.utilities(points)[1]
    prices = prices_at(price, scene.n, approvals)
    kept = scene.n - approvals <= np.maximum(prices, 0)
    contested = kept & (everyone | (approvals < scene.n))
    kept[contested] = measure(scene, points[contested], everyone, passes)[0] <= prices[contested]
    return np.asarray(kept)


def measure(
    scene: Scene, points: Floats, everyone: bool = False, passes: Passes = FINE
) -> tuple[Floats, Ints, Bools]:
    """For each point, return the estimated strength p*, the approvals, and a mask of the strongest group."""
    strength, approvals = np.zeros(len(points)), np.zeros(len(points), np.int64)
    members = np.zeros((len(points), len(scene.voters)), bool)
    for least, sectors, iterations in passes:
        sampler, todo = _Sampler(scene, sectors), np.flatnonzero(strength >= least * scene.n)
        size = max(8, _CHUNK // (sectors * max(len(scene.voters), len(scene.edges), 8)))
        parts = [todo[at : at + size] for at in range(0, len(todo), size)]
        work = partial(sampler.measure, everyone=everyone, iterations=iterations)
        # A rough picture is drawn during a drag, so it leaves the other CPU cores to the browser.
        results = (map if passes is ROUGH else on_all_cores)(work, [points[p] for p in parts])
        for part, found in zip(parts, results, strict=True):
            strength[part], approvals[part], members[part] = found
    return strength, approvals, members


def _directions(count: int) -> Floats:
    angles = (np.arange(count) + 0.5) * 2 * np.pi / count
    return np.stack([np.cos(angles), np.sin(angles)])


class _Sampler:
    def __init__(self, scene: Scene, sectors: int) -> None:
        self.scene, self.origin = scene, scene.corners.mean(axis=0)
        self.counts = scene.counts
        self.linear = np.array([voter.linear for voter in scene.voters])
        vectors = np.array([voter.vector for voter in scene.voters])
        vectors[self.linear] /= np.hypot(*vectors[self.linear].T)[:, None]
        # Scaled so that a squared reach is a share of the polygon's area.
        self.sectors = _directions(sectors) * np.sqrt(4 * np.pi / sectors / scene.area)
        self.ideals = ((vectors - self.origin) @ self.sectors).astype(np.float32)
        sines = vectors[self.linear] @ _directions(sectors)
        self.gaining = np.clip(0.5 + sines * sectors / (2 * np.pi), 0, 1).astype(np.float32)
        self.leaving = (scene.normals @ _directions(sectors * _RAYS)).astype(np.float32)
        self.ones = np.ones(sectors, np.float32)

    def _wholes(self, points: Floats) -> Singles:
        """Return the share of the polygon in each sector."""
        heights = np.maximum(self.scene.clearances(points) / self.scene.width, 1e-9).astype(
            np.float32
        )
        nearness = (self.leaving[:, None, :] / heights.T[:, :, None]).max(axis=0)
        areas = (nearness**-2).reshape(-1, _RAYS) @ self.ones[:_RAYS]
        areas = areas.reshape(len(points), -1)
        return np.asarray(areas / areas.sum(axis=1, keepdims=True))

    def measure(
        self, points: Floats, everyone: bool, iterations: int
    ) -> tuple[Floats, Ints, Bools]:
        accepts = self.scene.utilities(points)[1]
        objects = ~accepts | everyone
        weights = (objects * self.counts[:, None]).astype(np.float32)
        whole = self._wholes(points)
        better = self.ideals[:, None, :] - ((points - self.origin) @ self.sectors).astype(
            np.float32
        )
        np.square(np.maximum(better, 0, out=better), out=better)
        better[self.linear] = self.gaining[:, None, :] * whole
        better[~objects] = 1
        np.minimum(better, whole, out=better)
        each, own = np.arange(len(points)), 1 - better @ self.ones
        strength = (self.counts @ objects).astype(float)
        debts, order, members = own.copy(), np.argsort(own, axis=0), objects.copy()
        for _ in range(iterations):
            shared = better[order, each]
            for k in range(1, len(shared)):
                np.minimum(shared[k], shared[k - 1], out=shared[k])
            area, sizes = shared @ self.ones, weights[order, each].cumsum(axis=0)
            ratio = np.where(area > 0, sizes / np.maximum(1 - area, 1e-6), 0)
            best = np.flatnonzero(ratio.max(axis=0) > strength)
            strength[best] = ratio[:, best].max(axis=0)
            members[order[:, best], best] = np.arange(len(order))[:, None] <= ratio[:, best].argmax(
                axis=0
            )
            debts[order, each] -= np.diff(area, axis=0, prepend=1)
            order = np.argsort(debts / np.maximum(weights, 1), axis=0)
        return strength, self.counts @ accepts, (members & objects).T
