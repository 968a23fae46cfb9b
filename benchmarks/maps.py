"""A map of ω*, beside a plain flow for every cell of a 64 × 64 grid, with the error of each."""

import numpy as np

from benchmarks.measure import report, seconds
from consent_core.model.profile import merge_rows
from consent_core.model.scene import Floats, Scene, Voter
from consent_core.solve.densest import densest
from consent_core.spaces.field import grid_over, measure
from consent_core.spaces.point import strongest_at

SQUARE = ((0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0))


def random_scene(voters: int, seed: int) -> Scene:
    """Ideal points all over the unit square, with a radius of 0.3."""
    ideals = np.random.default_rng(seed).random((voters, 2)).round(3).tolist()
    return Scene(SQUARE, tuple(Voter((x, y), 0.3) for x, y in ideals))


def plain(scene: Scene, points: Floats) -> Floats:
    """Every cell is an option. Cells that the same objectors would buy are merged first."""
    utilities, accepts = scene.utilities(points)
    strengths = np.zeros(len(points))
    for c in np.flatnonzero(~accepts.all(axis=0)).tolist():
        rows = utilities[~accepts[:, c]]
        lower = rows <= rows[:, c, None]
        first, _, sizes = merge_rows(lower.T, np.ones(len(points), np.int64))
        inside = densest(lower[:, first], np.ones(len(rows), np.int64), sizes)
        strengths[c] = inside.sum() / lower[inside].any(axis=0).mean()
    return strengths


def compare(voters: int) -> None:
    """Time both, and measure their errors in ω* at 300 cells against the closed forms."""
    scene = random_scene(voters, seed=1)
    points = grid_over(scene, 64).points
    maps = {"ours": measure(scene, points)[0]}
    slow = seconds(lambda: maps.update(plain=plain(scene, points)))
    report(f"{voters} voters", seconds(lambda: measure(scene, points), 5), slow, "plain flows")
    sample = np.random.default_rng(0).choice(len(points), 300, replace=False)
    truth = np.array([strongest_at(scene, (x, y))[1] for x, y in points[sample].tolist()])
    for name, strengths in maps.items():
        errors = np.abs(truth / strengths[sample] - 1)
        wrong = np.count_nonzero((truth > voters) != (strengths[sample] > voters))
        print(
            f"  {name}: mean error {errors.mean():.2%}, worst {errors.max():.1%}, {wrong} DVC verdicts wrong"
        )


if __name__ == "__main__":
    compare(12)
    compare(100)
