"""What the consent chart plots."""

import pytest

from consent_core import decide
from consent_core.engine.rules import RULES
from consent_core.formats import read_text
from consent_core.screens.results.details import consent_chart


def test_each_option_stands_at_its_support_and_its_strongest_objection(town):
    points = consent_chart(decide(town)).spec["data"][-1]
    assert town.options == ("Park", "Market hall", "Library", "Car park", "Night club")
    assert points["x"] == pytest.approx([17 / 20, 9 / 20, 17 / 20, 14 / 20, 14 / 20])
    # The group's share of the voters, over the share of the list that it must rule out.
    groups = [(3, 1), (11, 1), (3, 2), (6, 2), (6, 1)]
    assert points["y"] == pytest.approx([(size / 20) / (lower / 5) for size, lower in groups])
    assert points["marker"]["symbol"] == ["circle", "x", "circle", "circle", "x"]


def test_each_rule_has_its_line_and_the_one_in_use_is_bold(town):
    settings = [RULES["omega-dvc"].at(4), RULES["threshold"].at("3/4")]
    dvc, omega, awvc, majority, _ = consent_chart(decide(town, "awvc"), settings).spec["data"]
    assert [(line["x"], line["y"]) for line in (dvc, omega, awvc)] == [
        ([0, 1], [1, 1]),
        ([0, 1], [0.25, 0.25]),
        ([0, 1], [0, 1]),
    ]
    assert majority["x"] == [0.75, 0.75]
    assert [line["line"]["width"] for line in (dvc, omega, awvc, majority)] == [2, 2, 4.5, 2]


def test_an_objection_off_the_scale_is_an_arrow_at_the_top():
    spec = consent_chart(decide(read_text("a > b > c > d > e | f"))).spec
    points = spec["data"][-1]
    assert points["marker"]["symbol"] == ["circle"] * 5 + ["triangle-up"]
    assert points["y"][:5] == [0] * 5
    assert 4 < points["y"][5] < spec["layout"]["yaxis"]["range"][1]
