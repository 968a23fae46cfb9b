"""Polytopes, against closed forms, Qhull, and the polygons' own areas."""

import json
import math
from fractions import Fraction
from itertools import combinations, product

import numpy as np
import pytest

from consent_core import ConsentError
from consent_core.engine.geometry.point import PLANE_RULES, judge_point
from consent_core.engine.geometry.polytope import strength
from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.geometry.polytope.contests import unanimity
from consent_core.engine.geometry.polytope.strength import can_agree, measure, strength_at
from consent_core.engine.model.scene import Polytope, Voter, exact
from consent_core.engine.rules import RULES
from consent_core.formats.scenes import (
    any_scene_from,
    polytope_presets,
    presets,
    read_any_scene,
    write_scene,
)
from consent_core.screens.map.reason import claim_of, point_reason

DVC, AWVC, BEST = RULES["dvc"], RULES["awvc"], RULES["dss-awvc"]


def rows(array):
    return tuple(map(tuple, np.asarray(array, float).tolist()))


def towards(direction, threshold=1e6, count=1):
    return Voter(tuple(map(float, direction)), threshold, True, count)


def box(d, *voters):
    return Polytope((), ((0.0, 1.0),) * d, voters)


def on_axes(d, counts=None):
    return box(
        d, *(towards(way, count=n) for way, n in zip(np.eye(d), counts or [1] * d, strict=True))
    )


def strength_on_axes(point, counts):
    """B_S(c) is a box. Each group is among the first few in some order, but try them all."""
    groups = (g for k in range(len(point)) for g in combinations(range(len(point)), k + 1))
    return max(sum(counts[i] for i in g) / (1 - math.prod(1 - point[i] for i in g)) for g in groups)


def covers(found, truth, width):
    return found.least_strength <= truth <= found.bound <= found.least_strength * (1 + width)


@pytest.mark.parametrize("sampled", [False, True])
@pytest.mark.parametrize(
    "point", [(0.5,) * 3, (0.1, 0.3, 0.9), (0.02, 0.5, 0.5), (0.5,) * 5, (0.05, 0.1, 0.2, 0.4, 0.8)]
)
def test_a_cube_with_a_voter_an_axis(point, sampled):
    counts = [1, 2, 3, 1, 5][: len(point)]
    found = strength_at(on_axes(len(point), counts), exact(point), sampled=sampled)
    assert covers(found, strength_on_axes(point, counts), 0.05 if sampled else 1e-5)
    assert bool(found.samples) == sampled


@pytest.mark.slow
@pytest.mark.parametrize(("d", "counted"), [(3, 12), (5, 12), (3, 0), (5, 0)])
def test_the_coverage_over_many_seeds(d, counted, monkeypatch):
    """Both ways of sampling. At 99%, more than 2 misses in 40 has a chance under 1%."""
    monkeypatch.setattr(strength, "MOST_COUNTED", counted)
    misses = 0
    for seed in range(40):
        point = np.random.default_rng(seed).uniform(0.15, 0.9, d).round(2).tolist()
        found = strength_at.__wrapped__(on_axes(d), exact(point), seed=seed, sampled=True)
        misses += not found.least_strength <= strength_on_axes(point, [1] * d) <= found.bound
        assert found.bound <= 1.05 * found.least_strength
    assert misses <= 2


def test_a_box_of_24_features():
    point = np.linspace(0.04, 0.96, 24).round(2).tolist()
    truth = max((k + 1) / (1 - math.prod(1 - x for x in point[: k + 1])) for k in range(24))
    assert covers(strength_at(on_axes(24), exact(point)), truth, 0.05)


@pytest.mark.parametrize("d", [3, 4, 10])
def test_a_simplex_is_measured_over_its_affine_hull(d):
    """One share is above x in (1 − x)^d of it. A voter who wants more of all is indifferent."""
    ways, point = np.eye(d + 1), exact([0.05, 0.95, *[0] * (d - 1)])
    found = strength_at(Polytope(rows(ways), (), (towards(ways[0]),)), point)
    assert covers(found, 1 / (1 - 0.95**d), 0.05)
    flat = Polytope(rows(ways), (), (towards(np.ones(d + 1), count=7),))
    assert (strength_at(flat, point).least_strength, strength_at(flat, point).bound) == (7, 7)


def test_a_cube_turned_into_more_dimensions_is_still_a_cube():
    turn = np.linalg.qr(np.random.default_rng(0).normal(size=(7, 5)))[0].T
    scene = Polytope(
        rows(list(product((0, 1), repeat=5)) @ turn + 3), (), tuple(map(towards, turn))
    )
    point = [0.2, 0.3, 0.5, 0.6, 0.7]
    assert (body_of(scene).dimension, len(body_of(scene).offsets)) == (5, 10)
    for sampled in (False, True):
        found = strength_at(scene, exact(point @ turn + 3), sampled=sampled)
        assert covers(found, strength_on_axes(point, [1] * 5), 0.05 if sampled else 1e-5)


@pytest.mark.parametrize("seed", range(4))
def test_qhull_judges_the_samples_on_any_polytope(seed, monkeypatch):
    rng = np.random.default_rng(seed)
    corners = rng.normal(size=(9, 3 + seed % 2)) * [1, 50, 0.1, 1][: 3 + seed % 2]
    scene = Polytope(rows(corners), (), tuple(map(towards, rng.normal(size=(4, corners.shape[1])))))
    point = exact(rng.dirichlet(np.ones(9)) @ corners)
    measured = strength_at(scene, point)
    assert not measured.samples and covers(
        strength_at(scene, point, sampled=True), measured.strength, 0.05
    )
    monkeypatch.setattr(strength, "MOST_COUNTED", 0)
    assert covers(strength_at.__wrapped__(scene, point), measured.strength, 0.08)
    assert measure(scene, np.array([point], float))[0] == pytest.approx(measured.strength, 0.1)


@pytest.mark.parametrize("key", ["far-minority", "budget", "hexagon"])
def test_a_polygon_laid_into_three_dimensions_keeps_its_verdicts(key):
    flat, tilt = presets()[key].scene, np.array([[0.6, 0, 0.8], [0, 1, 0]])
    voters = tuple(
        Voter(rows([v.vector @ tilt])[0], v.limit, v.linear, v.count) for v in flat.voters
    )
    scene = Polytope(rows(flat.polygon @ tilt), (), voters)
    for point in (presets()[key].point, (0.52, 0.41), (0.7, 0.13)):
        for rule in (each for each in PLANE_RULES if "dss" not in each.id):
            theirs, ours = (
                judge_point(flat, point, rule),
                judge_point(scene, exact(point @ tilt), rule),
            )
            assert ours.approvals == theirs.approvals and (
                ours.undecided or ours.consent == theirs.consent
            )
            assert ours.endowments[0] <= theirs.endowments[1] * (1 + 1e-9)
            assert theirs.endowments[1] <= ours.endowments[2] * (1 + 1e-9)
            if ours.undecided:
                assert ours.group.least_strength <= ours.price <= ours.group.bound
            elif (claim := claim_of(ours, ours.group)) and claim.may_veto < 1:
                assert (claim.may_veto > claim.must_go) == ours.vetoed


def test_a_price_inside_the_range_leaves_the_verdict_open():
    scene = box(3, towards([1, 0, 0]), towards([1, 0, 0], 0, count=3))
    verdicts = [judge_point(scene, exact([x, 0.5, 0.5]), DVC) for x in (0.2499, 0.25, 0.2501)]
    assert [each.vetoed for each in verdicts] == [True, None, False]
    assert "too close to call" in str(point_reason(verdicts[1]))
    assert judge_point(scene, exact([0, 0, 0]), RULES["omega-dvc"].at(0)).consent
    assert judge_point(scene, exact([0, 0, 0]), DVC).endowments[0] == 0


def test_a_whole_number_of_objectors_at_the_price_is_settled_exactly():
    around = [towards(way) for way in ([0.3, 0.1, 0], [-0.2, 0.1, 0.7], [-0.1, -0.3, -1.05])]
    centre = exact([0.5] * 3)
    assert judge_point(box(3, *around), centre, DVC).consent is False
    level = [*around[:2], towards([-0.1, -0.2, -0.7])]
    assert judge_point(box(3, *level), centre, DVC).vetoed is False
    # B_S(c) is 10⁻¹⁰ of this box, which no sample meets.
    assert judge_point(on_axes(10), exact([0.9] * 10), DVC).consent is False
    assert can_agree(on_axes(10), exact([0.9] * 9 + [1]), range(10)) is False


def test_the_second_stage_finds_a_unanimous_point_however_thin():
    slab = box(6, towards([1, 1, 0, 0, 0, 0], 0.7, 9), towards([-1, -1, 0, 0, 0, 0], -0.7))
    assert sum(unanimity(slab).point[:2]) == Fraction(7, 10)
    assert judge_point(slab, exact([0.3, 0.4, 0, 0, 0, 0]), BEST).consent
    balls = box(8, Voter((0.4,) * 8, 0.2829, count=9), Voter((0.6,) * 8, 0.2829))
    beaten = judge_point(balls, exact([0.45] * 8), BEST)
    assert (beaten.vetoed, beaten.consent, beaten.contest.rivals) == (False, False, None)
    assert all(voter.accepts(beaten.contest.unanimous) for voter in balls.voters)


def test_without_one_it_runs_on_sampled_points_and_says_so():
    scene = box(8, Voter((0.4,) * 8, 0.28, count=9), Voter((0.6,) * 8, 0.28))
    near, far = (judge_point(scene, exact([x] * 8), BEST) for x in (0.498, 0.35))
    assert (unanimity(scene).exists, near.consent, far.vetoed, far.consent) == (
        False,
        True,
        False,
        False,
    )
    assert near.contest.rivals == 300 and "is approximate" in str(point_reason(near))


CUBE = {"format": 2, "bounds": [[0, 1]] * 3, "voters": [{"ideal": [0, 0, 0], "radius": 1}]}


def hull(points):
    return {"bounds": [], "vertices": np.asarray(points).tolist(), "voters": []}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"bounds": [[0, 1]] * 25}, "25 features, and may have 1 to 24"),
        ({"bounds": [[0, 1], [1, 0], [0, 1]]}, "feature 2 are the wrong way round"),
        ({"bounds": [[0, 1], [1], [0, 1]]}, "bounds of feature 2 are"),
        ({"bounds": [[1, 1]] * 3}, "only one option"),
        ({"bounds": 3}, "“bounds” must be a list"),
        ({"vertices": [[0, 0, 0], [1, 1, 1]]}, "in one way"),
        ({"features": ["a", "b"]}, "2 names for 3 features"),
        ({"features": ["a", "b", 3]}, "“features” must be text"),
        ({"format": 3}, "Update the app"),
        (
            {"voters": [{"ideal": [0, 0], "radius": 1}]},
            "Voter 1 has 2 numbers, and the scene has 3",
        ),
        ({"voters": [{"ideal": [0, "x", 0], "radius": 1}]}, "Voter 1: “ideal” is"),
        ({"voters": [{"direction": [0, 0, 0], "threshold": 1}]}, "all zeros"),
        ({"voters": [{"ideal": [0, 0, 0], "raduis": 1}]}, "Did you mean “radius”"),
        ({"bounds": [], "vertices": [[0, 0, 0], [1, 1]]}, "Vertex 2 has 2 numbers"),
        ({"bounds": [], "vertices": [[0, 0, 0], [1, None, 1]]}, "Vertex 2 is"),
        (hull(np.eye(12)), "span 11 dimensions, and may span 10"),
        (hull(np.random.default_rng(0).normal(size=(5000, 10))), "more than 50,000 pieces"),
    ],
)
def test_bad_scenes(change, message):
    with pytest.raises(ConsentError, match=message):
        any_scene_from(CUBE | change)


def test_presets_are_saved_whole_and_their_stories_are_true():
    for preset in polytope_presets().values():
        assert read_any_scene(write_scene(preset.scene)) == preset.scene
    budget = polytope_presets()["budget-four"]
    verdict = judge_point(budget.scene, budget.point, DVC)
    assert (verdict.consent, verdict.approvals, verdict.group.members) == (False, 16, (2,))
    five = polytope_presets()["five-features"].scene
    ways = np.array([voter.vector for voter in five.voters])
    assert (len(ways), (ways[:8] @ ways[8:].mean(axis=0) < 0).all()) == (40, True)


def test_the_command(consent, tmp_path):
    voters = [{"direction": [1, 0, 0], "threshold": 0.6}, {"ideal": [0, 0, 1], "radius": 2}]
    data = {"format": 2, "vertices": np.eye(3).tolist(), "voters": voters}
    (file := tmp_path / "s.json").write_text(json.dumps(data))
    rule = "--rule", "omega-dvc", "--omega", "3/2"
    found = consent("decide", file, *rule, "--at", "1/2,1/4,1/4", "--at", "1,0,0", "--json").json
    edge, corner = found["options"]
    low, high = edge["evidence"]["critical_endowment_range"]
    assert (edge["consent"], found["consented"], found["dimension"]) == (None, ["1,0,0"], 2)
    assert low < 1.5 < high and edge["critical_endowment"] == pytest.approx(1.5)
    assert (edge["evidence"]["method"], corner["critical_endowment"]) == ("qhull", "inf")
    for at, message in [
        ("0.3,0.3,0.3", "add up to 0.9"),
        ("2,-1,0", "outside"),
        ("1,0", "3 features"),
    ]:
        assert message in consent("decide", file, "--at", at).err
    assert "--at 0.33,0.33,0.34" in consent("decide", file).err
    assert "list of options" in consent("decide", file, "--at", "1,0,0", "--rule", "aru").err
