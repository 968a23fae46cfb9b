"""Areas against closed forms, ω* against brute force with shapely, and maps against both."""

import json
import math
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest
import shapely

from consent_core import ConsentError, decide
from consent_core.engine.geometry import strength
from consent_core.engine.geometry.core import core_of
from consent_core.engine.geometry.places import bought_areas, site_ballots
from consent_core.engine.geometry.point import PLANE_RULES, judge_point
from consent_core.engine.geometry.strength import group_at, strongest_at
from consent_core.engine.model.scene import Scene, Voter
from consent_core.engine.rules import RULES
from consent_core.formats.scenes import presets, read_scene, scene_data, scene_from, write_scene

SQUARE = ((0, 0), (1, 0), (1, 1), (0, 1))
POLYGONS = [SQUARE, ((0, 0), (0.5, 0.9), (1, 0)), presets()["hexagon"].scene.polygon]
DVC = RULES["dvc"]


def disc(x, y, count=1, radius=0.01):
    return Voter((x, y), radius, count=count)


def arrow(x, y):
    return Voter((x, y), 9, linear=True)


@pytest.mark.parametrize(
    ("voters", "point", "area"),
    [
        ([disc(0.5, 0.5)], (0.5, 0.8), math.pi * 0.09),
        ([disc(0, 0)], (0.6, 0), math.pi * 0.36 / 4),
        ([disc(0.5, -0.5)], (0, 0), math.pi / 8 - 0.25),
        ([disc(0.4, 0.5), disc(0.6, 0.5)], (0.5, 0.6), 0.02 * (math.pi / 2 - 1)),
        ([arrow(1, 0)], (0.3, 0.7), 0.7),
        ([arrow(1, 1)], (0.5, 1), 0.125),
        ([arrow(1, 0), arrow(0, 2)], (0.3, 0.6), 0.28),
        ([disc(0.5, 0.5), arrow(1, 0)], (0.5, 0.8), math.pi * 0.09 / 2),
        ([disc(0.2, 0.2), disc(0.7, 0.7)], (0.3, 0.3), 0),
    ],
)
def test_closed_forms(voters, point, area):
    assert group_at(Scene(SQUARE, tuple(voters)), point, range(len(voters))).area == pytest.approx(
        area, abs=1e-12
    )


def brute_omega(scene, point):
    whole, c = shapely.Polygon(scene.polygon), np.array(point)

    def better(voter):
        v = np.array(voter.vector)
        if not voter.linear:
            return shapely.Point(v).buffer(math.dist(v, c), quad_segs=1024) & whole
        v = 9 * v / np.hypot(*v)
        side = np.array([-v[1], v[0]])
        return shapely.Polygon([c - side, c + side, c + side + v, c - side + v]) & whole

    objectors, best = scene.objectors_at(point), math.inf
    regions = {(i,): better(scene.voters[i]) for i in objectors}
    for size in range(1, len(objectors) + 1):
        for group in combinations(objectors, size):
            if size > 1:
                regions[group] = regions[group[:-1]] & regions[group[-1:]]
                regions[group] = regions[group] if regions[group].area else shapely.Polygon()
            voters = sum(scene.voters[i].count for i in group)
            best = min(best, scene.n * (1 - regions[group].area / whole.area) / voters)
    return best


def random_scene(seed, size=None):
    rng = np.random.default_rng(seed)
    digits, voters = (1, 3)[seed % 2], []  # One decimal makes voters coincide and line up.
    for _ in range(size or rng.integers(1, 11)):
        count = int(rng.integers(1, 4))
        if rng.random() < (0, 0.4, 1, 0)[seed // 2 % 4]:
            x, y = rng.choice([-2, -1, 1, 2]), rng.integers(-2, 3)
            voters.append(Voter((float(x), float(y)), round(rng.uniform(0, 2), 2), True, count))
        else:
            voters.append(
                Voter(tuple(rng.uniform(-0.2, 1.2, 2).round(digits).tolist()), 0.25, False, count)
            )
    scene = Scene(POLYGONS[seed % 3], tuple(voters))
    tried = [
        *rng.uniform(-0.1, 1.1, (2, 2)).round(digits).tolist(),
        voters[0].vector,
        scene.polygon[seed % 3],
    ]
    return scene, [scene.nearest(tuple(point)) for point in tried]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(48))
def test_omega_matches_brute_force(seed):
    scene, tried = random_scene(seed)
    for point in tried:
        found = judge_point(scene, point, DVC).endowments[1]
        assert found == pytest.approx(brute_omega(scene, point), rel=1e-4, abs=1e-5)


@pytest.mark.parametrize("seed", range(8))
def test_with_too_many_voters_the_bounds_hold(seed, monkeypatch):
    scene, tried = random_scene(seed, 40)
    truths = [strongest_at(scene, point).bound for point in tried]
    monkeypatch.setattr(strength, "MAX_CLOSED_FORM", 2)
    for point, truth in zip(tried, truths, strict=True):
        group = strongest_at.__wrapped__(scene, point)
        assert group.strength * (1 - 1e-9) <= truth <= group.bound * (1 + 1e-9)


def test_an_exact_tie_is_not_on_the_edge_but_a_close_call_is():
    tie = Scene(SQUARE, (disc(0.2, 0.2), disc(0.4, 0.4), disc(0.3, 0.3, 2, 0.2)))
    verdict = judge_point(tie, (0.3, 0.3), RULES["awvc"])
    assert (verdict.consent, verdict.undecided, verdict.endowments) == (True, False, (2, 2, 2))
    assert not judge_point(tie, (0.3, 0.3 + 1e-12), RULES["awvc"]).consent
    halves = Scene(SQUARE, (arrow(1, 0), disc(0.5, 0.5, radius=2)))
    assert judge_point(halves, (0.5, 0.5), DVC).undecided
    assert not judge_point(halves, (0.49999, 0.5), DVC).consent


def test_a_worst_corner_and_a_border_of_acceptance():
    scene = Scene(SQUARE, (disc(0.1, 0.2, radius=0.3),))
    assert judge_point(scene, (1, 1), DVC).endowments == (0, 0, 0)
    assert judge_point(scene, (1, 1), RULES["omega-dvc"].at(Fraction(0))).consent
    assert judge_point(scene, (0.4, 0.2), DVC).endowments == (math.inf,) * 3


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"polygon": [[0, 0], [1, 0], [0.4, 0.4], [0, 1]]}, "not convex"),
        ({"polygon": [[0, 1], [0.6, -0.8], [-1, 0.3], [1, 0.3], [-0.6, -0.8]]}, "not convex"),
        ({"polygon": [[0, 0], [1, 1], [2, 2]]}, "no area"),
        ({"polygon": [[0, 0], [0, 0], [0, 0]]}, "no area"),
        ({"voters": [{"ideal": [0, 0], "raduis": 1}]}, "Voter 1: .*Did you mean “radius”"),
        ({"voters": [{"ideal": [0, math.nan], "radius": 1}]}, "Voter 1: “ideal”"),
        ({"voters": [{"direction": [0, 0], "threshold": 1}]}, "Voter 1: the direction"),
        ({"voters": [{"ideal": [i / 999, 0], "radius": 1} for i in range(501)]}, "500 distinct"),
        ({"format": 3}, "Update the app"),
    ],
)
def test_bad_scenes(change, message):
    with pytest.raises(ConsentError, match=message):
        scene_from(scene_data(presets()["two-camps"].scene) | change)


@pytest.mark.parametrize("key", presets())
def test_a_scene_is_read_back_as_it_was_written(key):
    assert read_scene(write_scene(presets()[key].scene)) == presets()[key].scene


def test_the_presets_tell_their_stories():
    def consent(key, point, rule="dvc"):
        return judge_point(presets()[key].scene, point, RULES[rule]).consent

    assert not consent("far-minority", (0.18, 0.2))
    assert [consent("two-camps", (x, 0.5)) for x in (0.1, 0.5, 0.9)] == [False, True, False]
    core = core_of(presets()["not-convex"].scene, DVC).shape
    assert core.area < 0.97 * core.convex_hull.area
    assert core_of(presets()["empty-core"].scene, RULES["awvc"]).shape.is_empty


def test_contests_keep_what_everyone_accepts():
    scene = Scene(SQUARE, (disc(0.4, 0.5, radius=0.25), disc(0.6, 0.5, radius=0.25)))
    for rule in ("dss", "dss-awvc"):
        assert [judge_point(scene, (x, 0.5), RULES[rule]).consent for x in (0.5, 0.3)] == [
            True,
            False,
        ]
        lens = 2 * 0.25**2 * math.acos(0.4) - 0.2 * math.sqrt(0.25**2 - 0.01)
        assert core_of(scene, RULES[rule]).shape.area == pytest.approx(lens, rel=1e-3)


def test_an_objector_buys_their_share_or_all_that_is_worse():
    scene = presets()["far-minority"].scene
    assert bought_areas(scene, (0.4, 0.35), Fraction(20), False)[3].area == pytest.approx(
        0.25, abs=0.01
    )
    lower = 1 - group_at(scene, (0.18, 0.2), [3]).area
    assert bought_areas(scene, (0.18, 0.2), Fraction(20), False)[3].area == pytest.approx(
        lower, abs=0.01
    )


def test_sites_become_ballots():
    scene = replace(presets()["far-minority"].scene, sites=(("A", (0.18, 0.2)), ("B", (0.6, 0.6))))
    profile = site_ballots(scene)
    assert (profile.voters, profile.approvals) == (20, (15, 9))
    assert decide(profile).consented == ("A",)


@pytest.mark.parametrize("rule", [rule.id for rule in PLANE_RULES])
def test_the_command_line(consent, tmp_path, rule):
    path = tmp_path / "scene.json"
    path.write_text(write_scene(presets()["far-minority"].scene))
    data = consent("decide", path, "--rule", rule, "--at", "0,0", "--at", "0.6,0.6", "--json").json
    assert [option["name"] for option in data["options"]] == ["0,0", "0.6,0.6"]
    assert data["options"][0]["critical_endowment"] == 0
    assert data["consented"] == [option["name"] for option in data["options"] if option["consent"]]
    assert json.dumps(data, allow_nan=False)
    assert "(0, 0) " in consent("decide", path, "--rule", rule, "--at", "0,0").out
    assert "outside the polygon" in consent("decide", path, "--at", "2,2").err
    assert "--at" in consent("decide", path).err


def test_the_region_on_the_command_line(consent, tmp_path):
    (path := tmp_path / "scene.json").write_text(write_scene(presets()["far-minority"].scene))
    data = consent("decide", path, "--region", "--json").json
    region = shapely.geometry.shape(data["region"])
    assert (data["region"]["type"], data["options"]) == ("MultiPolygon", [])
    assert region.is_valid and region.geoms[0].exterior.is_ccw
    assert region.area == pytest.approx(data["region_share"]) == pytest.approx(0.31, abs=0.005)
    assert "about 31% of the map" in consent("decide", path, "--region").out
    (path := tmp_path / "box.json").write_text(
        '{"bounds": [[0, 1]], "voters": [{"ideal": [0], "radius": 1}]}'
    )
    assert "Leave out --region" in consent("decide", path, "--region").err
