"""A verdict on a polytope: its CPU time, the width of its range, and how often that covers ω*."""

import math
import time
from statistics import median

import numpy as np

from consent_core.engine.geometry.polytope.strength import strength_at
from consent_core.engine.geometry.strength import PointGroup
from consent_core.engine.model.scene import Polytope, Voter, exact

SEEDS = 100


def timed(
    scene: Polytope, point: list[float], seed: int, sampled: bool
) -> tuple[float, PointGroup]:
    """CPU seconds, and the range."""
    start = time.process_time()
    found = strength_at(scene, exact(point), False, seed, sampled)
    return time.process_time() - start, found


def tell(name: str, runs: list[tuple[float, PointGroup]], more: str = "") -> None:
    """Print the median time, and the median and the greatest width."""
    widths = [found.bound / found.least_strength - 1 for _, found in runs]
    seconds = median(each for each, _ in runs)
    print(f"{name}: {seconds:.2f} s; {median(widths):.2%} wide, at most {max(widths):.2%}{more}")


def cube(d: int, sampled: bool, seeds: int) -> None:
    """A voter an axis, so that B_S(c) is a box. The points are uniform in [0.05, 0.95]."""
    voters = tuple(Voter(tuple(way), 2, True) for way in np.eye(d).tolist())
    scene, runs, covered = Polytope((), ((0, 1),) * d, voters), [], 0
    for seed in range(seeds):
        point = sorted(np.random.default_rng([d, seed]).uniform(0.05, 0.95, d).round(3).tolist())
        exact = max(k / (1 - math.prod(1 - x for x in point[:k])) for k in range(1, d + 1))
        runs.append(timed(scene, point, seed, sampled))
        covered += runs[-1][1].least_strength <= exact <= runs[-1][1].bound
    tell(f"{d}-cube, {'sampled' if sampled else 'Qhull'}", runs, f"; covers {covered} of {seeds}")


def linear(voters: int, features: int) -> None:
    """A common taste plus as much of one's own. Voters accept what is above 0."""
    rng = np.random.default_rng(1)
    ways = rng.normal(size=features) + rng.normal(size=(voters, features))
    tastes = tuple(Voter(tuple(way), 0, True) for way in ways.tolist())
    scene = Polytope((), ((-1, 1),) * features, tastes)
    points = rng.uniform(-1, 1, (8, features)).round(3).tolist()
    tell(f"{voters} voters, {features} features", [timed(scene, at, 0, True) for at in points])


def main() -> None:
    """Cubes, where ω* is known, and the sizes of the paper's two linear studies."""
    for d in (3, 5):
        cube(d, False, 10)
        cube(d, True, SEEDS)
    cube(24, True, 20)
    linear(137, 24)
    linear(301, 8)


if __name__ == "__main__":
    main()
