"""DSS in the plane keeps exactly what everyone accepts, however thin that is."""

from functools import reduce

import numpy as np
import pytest
import shapely

from consent_core.engine.geometry.contests import unanimous_point
from consent_core.engine.geometry.core import core_of, unanimous_shape
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.model.scene import Scene, Voter
from consent_core.engine.rules import RULES
from consent_core.formats.scenes import presets, write_scene
from consent_core.screens.map.layers import visible_rings
from consent_core.screens.map.reason import point_reason

SQUARE = ((0, 0), (1, 0), (1, 1), (0, 1))


def shape_of(voter, slack):
    if not voter.linear:
        return shapely.Point(voter.vector).buffer(voter.limit + slack, quad_segs=256)
    length = np.hypot(*voter.vector)
    way = np.array(voter.vector) / length
    foot, side = way * (voter.limit / length - slack), 9 * np.array([-way[1], way[0]])
    return shapely.Polygon([foot - side, foot + side, foot + side + 9 * way, foot - side + 9 * way])


def accepted_by_all(scene, slack=0.0):
    shapes = (shape_of(voter, slack) for voter in scene.voters)
    return reduce(shapely.intersection, shapes, shapely.Polygon(scene.polygon))


@pytest.mark.parametrize("rule", ["dss", "dss-awvc"])
def test_the_default_scene_keeps_only_its_thin_lens(rule, consent, tmp_path):
    scene = presets()["far-minority"].scene
    drawn, truth = core_of(scene, RULES[rule]).shape, accepted_by_all(scene)
    assert drawn.area == pytest.approx(truth.area, rel=0.01)
    assert 0.0005 < drawn.area < 0.002
    assert drawn.symmetric_difference(truth).area < 0.05 * truth.area
    (tmp_path / "scene.json").write_text(write_scene(scene))
    points = ("--at", "0.45,0.45", "--at", "0.56,0.555")
    data = consent("decide", tmp_path / "scene.json", "--rule", rule, *points, "--json").json
    assert data["consented"] == ["0.56,0.555"]
    assert [option["on_grid"] for option in data["options"]] == [False, False]
    told = point_reason(judge_point(scene, (0.45, 0.45), RULES[rule]))
    assert str(told.sentences[-1]).startswith("Everyone accepts some other point, such as (0.5")
    assert not told.notes


@pytest.mark.parametrize(
    ("voters", "point"),
    [
        (lambda gap: [Voter((0.1, 0.1), 0.2), Voter((0.4, 0.5), 0.3 - gap)], (0.22, 0.26)),
        (lambda gap: [Voter((0.3, 0.3), 0.1), Voter((1, 0), 0.4 + gap, True)], (0.4, 0.3)),
        (lambda gap: [Voter((1.3, 0.7), 0.3 - gap)], (1, 0.7)),
        (lambda gap: [Voter((0.31, 0.77), 0), Voter((0.31, 0.27), 0.5 - gap)], (0.31, 0.77)),
        (lambda gap: [Voter((1, 1), 2 + gap, True)], (1, 1)),
        (lambda gap: [Voter((1, 0), 0.3 + gap, True), Voter((-1, 0), -0.3, True)], (0.3, 0.9)),
        (
            lambda gap: [Voter(at, 0.25 - gap) for at in ((0.75, 0.5), (0.35, 0.7), (0.35, 0.3))],
            (0.5, 0.5),
        ),
    ],
)
def test_a_set_without_area_counts_and_a_hair_less_does_not(voters, point):
    scene = Scene(SQUARE, tuple(voters(0)))
    for rule in (RULES["dss"], RULES["dss-awvc"]):
        assert judge_point(scene, point, rule).consent
        assert not judge_point(scene, (point[0] - 1e-9, point[1]), rule).consent
    assert shapely.Polygon(*visible_rings(scene, unanimous_shape(scene))).contains(
        shapely.Point(point)
    )
    assert unanimous_point(Scene(SQUARE, tuple(voters(1e-13)))) is None


def test_random_scenes_agree_with_shapely():
    rng, found = np.random.default_rng(0), []
    for trial in range(300):
        voters = []
        for _ in range(rng.integers(1, 8)):
            x, y, limit = (
                rng.uniform((-0.1, -0.1, 0.3), (1.1, 1.1, 0.8)).round(1 + trial % 2).tolist()
            )
            linear = rng.random() < 0.3
            voters.append(
                Voter((x - 0.505, y - 0.5), limit - 0.6, True) if linear else Voter((x, y), limit)
            )
        scene = Scene((SQUARE, presets()["hexagon"].scene.polygon)[trial // 2 % 2], tuple(voters))
        point = unanimous_point(scene)
        found.append(point is not None)
        if point is None:
            assert accepted_by_all(scene, -1e-6).is_empty
        else:
            assert all(voter.accepts(point) for voter in voters)
            assert (
                shapely.Polygon(scene.polygon).distance(shapely.Point(*map(float, point))) < 1e-12
            )
            assert unanimous_shape(scene).area == pytest.approx(
                accepted_by_all(scene).area, abs=1e-4
            )
    assert 60 < sum(found) < 240


def test_without_such_a_point_a_sample_decides_and_says_so():
    verdict = judge_point(presets()["not-convex"].scene, (0.5, 0.4), RULES["dss"])
    assert verdict.contest.rivals > 100
    assert "sampled" in str(point_reason(verdict).notes[0])
