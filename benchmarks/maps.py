"""The core in the plane: its time beside a uniform grid, and its edge against exact verdicts."""

from functools import partial

import numpy as np
import shapely

from benchmarks.measure import report, seconds
from consent_core.engine.geometry.core import _cells, core_of, territory_of
from consent_core.engine.geometry.field import grid_over, measure
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.geometry.shapes import Shape
from consent_core.engine.model.scene import Scene, Voter
from consent_core.engine.rules import DEFAULT_RULE

SQUARE = ((0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0))


def random_scene(voters: int, seed: int) -> Scene:
    """Ideal points all over the unit square, with a radius of 0.3."""
    ideals = np.random.default_rng(seed).random((voters, 2)).round(3).tolist()
    return Scene(SQUARE, tuple(Voter((x, y), 0.3) for x, y in ideals))


def edge_errors(scene: Scene, core: Shape, count: int) -> list[float]:
    """At points along a core's edge, find how far off it is, as a share of the map's width."""
    shares = (np.arange(count) + 0.5) / count
    edge = core.boundary - shapely.Polygon(scene.corners).boundary.buffer(0.02)
    errors = []
    for spot in edge.interpolate(shares, normalized=True):
        for error in (0.0005, 0.001, 0.002, 0.003, 0.005, 0.01, 0.02):
            around = spot.buffer(error * scene.width, quad_segs=2).exterior.coords[:-1]
            if len({judge_point(scene, point, DEFAULT_RULE).consent for point in around}) == 2:
                break
        errors.append(error)
    return errors


def afresh(scene: Scene) -> Shape:
    """Work out a core without the help of any cache."""
    territory_of.cache_clear()
    _cells.cache_clear()
    return core_of(scene, DEFAULT_RULE).shape


def compare(voters: int, cells: int) -> None:
    """Time the core beside the strengths on a grid of cells × cells, and measure its error."""
    scene = random_scene(voters, seed=1)
    uniform = seconds(partial(measure, scene, grid_over(scene, cells).points))
    report(f"{voters} voters", seconds(partial(afresh, scene), 3), uniform, f"a grid of {cells}²")
    errors = edge_errors(scene, afresh(scene), 40)
    print(f"  its edge is within {np.median(errors):.2%} of the width, at worst {max(errors):.2%}")


if __name__ == "__main__":
    compare(12, 120)
    compare(30, 120)
    compare(100, 100)
