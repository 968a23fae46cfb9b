"""The core's true edge against the verdicts of points, and those against brute force."""

import numpy as np
import pytest
import shapely

from benchmarks.maps import edge_errors
from benchmarks.maps import random_scene as crowd
from consent_core.engine.geometry.areas import View, better_areas
from consent_core.engine.geometry.core import blocked_by, core_of
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.geometry.strength import group_at
from consent_core.engine.model.scene import Scene, Voter
from consent_core.engine.rules import RULES
from consent_core.formats.scenes import presets
from tests.engine.test_plane import POLYGONS, SQUARE, brute_omega

VETOES = [RULES["dvc"], RULES["omega-dvc"].at("3/2"), RULES["omega-dvc"].at("1/2"), RULES["awvc"]]


def random_scene(seed):
    """Two to twelve kinds of voter: Euclidean, mixed or linear, and often with wide support."""
    rng, voters = np.random.default_rng(seed), []
    for _ in range(2 + seed % 11):
        count = int(rng.integers(1, 6))
        if rng.random() < (0, 0.4, 0, 1)[seed % 4]:
            way = rng.normal(size=2).round(2)
            voters.append(
                Voter(tuple(way.tolist()), round(way @ rng.uniform(0.2, 0.8, 2), 2), True, count)
            )
        else:
            ideal = tuple(rng.uniform(-0.1, 1.1, 2).round(2).tolist())
            voters.append(Voter(ideal, round(rng.uniform(0.1, 0.65), 2), False, count))
    return Scene(POLYGONS[seed % 3], tuple(voters))


def either_side(scene, shape, count, rng):
    """Points a thousandth of the width from the edge, corners included, and a few anywhere."""
    rings = [shape.buffer(way * scene.width / 1000).boundary for way in (-1, 1)]
    points = [rng.uniform(0, 1, (count, 2))]
    for ring in (ring for ring in rings if ring and not ring.is_empty):
        points.append(shapely.get_coordinates(ring.interpolate(rng.random(count), normalized=True)))
        points.append(rng.permutation(shapely.get_coordinates(ring.simplify(0.01)))[:count])
    points = np.vstack(points)
    return [tuple(p) for p in points[(scene.clearances(points) > 0).all(axis=1)].tolist()]


@pytest.mark.parametrize("seed", range(8))
def test_areas_at_many_points_match_the_cells_at_one(seed):
    scene, rng = random_scene(seed), np.random.default_rng(seed)
    members = list(range(min(3, len(scene.voters))))
    points = [scene.nearest(tuple(at)) for at in rng.uniform(0, 1, (20, 2)).round(3).tolist()]
    cells = [View(scene, point, members).cells() for point in points]
    expected = [1 - areas[lower.any(axis=0)].sum() for lower, areas in cells]
    assert better_areas(scene, members, np.array(points)) == pytest.approx(expected, abs=1e-9)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(22))
def test_the_edge_is_within_a_thousandth_of_the_verdicts(seed):
    scene, rng = random_scene(seed), np.random.default_rng(seed)
    for rule in VETOES:
        core = core_of(scene, rule)
        for point in either_side(scene, core.shape, 8, rng):
            if not shapely.dwithin(core.shape.boundary, shapely.Point(point), scene.width / 1100):
                assert judge_point(scene, point, rule).consent == shapely.contains_xy(
                    core.shape, *point
                )
        covered = shapely.union_all([core.shape, *(each.shape for each in core.territories)])
        assert covered.area == pytest.approx(scene.area, rel=1e-4)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_edge_against_brute_force_over_all_groups(seed):
    scene = random_scene(seed)
    shape = core_of(scene, RULES["dvc"]).shape
    for point in either_side(scene, shape, 4, np.random.default_rng(seed)):
        assert (brute_omega(scene, point) >= 1 - 1e-9) == shapely.contains_xy(shape, *point)


@pytest.mark.parametrize("rule", VETOES, ids=lambda rule: rule.text)
@pytest.mark.parametrize("key", ["far-minority", "budget"])
def test_each_territory_is_blocked_by_its_own_group(key, rule):
    scene = presets()[key].scene
    for each in core_of(scene, rule).territories:
        verdict = judge_point(scene, each.shape.point_on_surface().coords[0], rule)
        assert set(each.members) <= set(verdict.objectors)
        assert group_at(scene, verdict.point, each.members).blocks(verdict.price) or (
            verdict.by_numbers and not each.members
        )


def test_a_quarter_of_the_voters_veto_a_quarter_of_the_map():
    scene = presets()["far-minority"].scene
    assert blocked_by(scene, (3,), RULES["dvc"]).area == pytest.approx(0.25, abs=1e-4)


def test_a_core_without_area_is_not_lost():
    scene = Scene(SQUARE, (Voter((0.2, 0.5), 0.01), Voter((0.8, 0.5), 0.01)))
    shape = core_of(scene, RULES["dvc"]).shape
    assert judge_point(scene, (0.5, 0.5), RULES["dvc"]).consent
    assert shapely.contains_xy(shape, 0.5, 0.5) and not shapely.contains_xy(shape, 0.5, 0.501)


@pytest.mark.parametrize("key", presets())
def test_a_rough_core_is_close_to_the_true_one(key):
    scene = presets()[key].scene
    for rule in VETOES:
        assert (
            core_of(scene, rule, rough=True).shape ^ core_of(scene, rule).shape
        ).area < 0.04 * scene.area


@pytest.mark.slow
def test_a_crowds_edge_is_refined():
    scene = crowd(30, 1)
    assert max(edge_errors(scene, core_of(scene, RULES["dvc"]).shape, 20)) < 0.005
