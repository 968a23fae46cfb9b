"""Under DSS∘AWVC, the contests are held even where a majority's region is thinner than a grid."""

import json
from pathlib import Path

import pytest
import shapely

from consent_core.engine.geometry.core import core_of
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.rules import RULES
from consent_core.formats.scenes import read_scene

FILE = Path(__file__).parents[1] / "data" / "narrow-majority.json"


@pytest.mark.parametrize("rule", ["dss", "dss-awvc"])
def test_only_the_tip_nearest_to_the_objector_wins(rule):
    scene, rule = read_scene(FILE.read_text()), RULES[rule]
    assert judge_point(scene, (0.5, 0.42), RULES["awvc"]).consent
    points = [(0.5, 0.42), (0.5, 0.5), (0.5, 0.58), (0.5, 0.5936749)]
    assert [judge_point(scene, point, rule).consent for point in points] == [False] * 3 + [True]
    drawn = core_of(scene, rule).shape.buffer(0.001)
    assert [drawn.contains(shapely.Point(point)) for point in points] == [False] * 3 + [True]


@pytest.mark.parametrize("dimension", [2, 3, 5])
def test_the_same_in_a_polytope(consent, tmp_path, dimension):
    rest, voters = [0.5] * (dimension - 2), json.loads(FILE.read_text())["voters"]
    voters = [voter | {"ideal": voter["ideal"] + rest} for voter in voters]
    voters[0]["radius"] = voters[1]["radius"] = 0.2852  # The overlap is 0.0004 thick.
    (file := tmp_path / "box.json").write_text(
        json.dumps({"bounds": [[0, 1]] * dimension, "voters": voters})
    )
    at = ",".join(map(str, [0.5, 0.495, *rest]))
    for rule, expected in (("awvc", True), ("dss-awvc", False)):
        found = consent("decide", file, "--at", at, "--rule", rule, "--json").json
        assert found["options"][0]["consent"] is expected
