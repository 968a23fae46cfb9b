"""What the power chart plots."""

import pytest

from consent_core import Profile, decide, plot_coalitions
from consent_core.engine.rules import RULES
from consent_core.screens.veto_power.curves import coalition_chart, curves, power_chart


def traces(spec):
    """The points of each rule's curve. The staircase has no name."""
    return {
        name: list(zip(trace["x"], trace["y"], strict=True))
        for trace in spec["data"]
        for name in trace.get("name", "the group").split("<br>")
    }


@pytest.mark.parametrize(
    ("name", "curve"),
    [
        ("DVC", lambda x: x),
        ("ω-DVC", lambda x: min(1, 3 * x)),
        ("AWVC", lambda x: x / (1 - x) if x < 0.5 else 1),
        ("DSS∘AWVC", lambda x: x / (1 - x) if x < 0.5 else 1),
        ("DSS", lambda x: float(x > 0.5)),
        ("threshold", lambda x: float(x > 0.25)),
    ],
)
def test_each_curve_is_the_papers_at_the_visitors_setting(name, curve):
    settings = [RULES["omega-dvc"].at(3), RULES["threshold"].at("3/4")]
    shares, heights = zip(
        *traces(curves(RULES["dvc"], settings, 20, 5, True).plotly())[name], strict=True
    )
    assert (shares[0], shares[-1], len(shares)) == (0, 1, 401)
    assert list(heights) == pytest.approx([curve(share) for share in shares], abs=1e-4)


def test_the_staircase_our_group_and_the_strongest_groups(town):
    chart = power_chart(RULES["dvc"], (6, 20, 5))
    plotted = traces(chart.spec)
    assert chart.title == "6 of 20 voters can veto 1 of 5 options"
    # Exactly enough does not block, so one option takes 5 voters, and not 4.
    stairs = [(0, 0), (0.25, 0.2), (0.45, 0.4), (0.65, 0.6), (0.85, 0.8), (1, 0.8)]
    assert plotted[""] == stairs
    assert plotted["the group"] == [(0.3, 0.2)]
    groups = coalition_chart(decide(town)).spec["data"][-1]
    marks = zip(groups["x"], groups["y"], groups["marker"]["symbol"], strict=True)
    assert dict(zip(groups["hovertext"], marks, strict=True)) == {
        "Park": (0.15, 0.2, "circle"),
        "Market hall": (0.55, 0.2, "x"),
        "Library": (0.15, 0.4, "circle"),
        "Car park": (0.3, 0.4, "circle"),
        "Night club": (0.3, 0.2, "x"),
    }


def test_the_rule_in_use_is_drawn_at_its_own_value():
    plotted = traces(curves(RULES["omega-dvc"].at("1/2"), RULES.values(), 20, 5).plotly())
    assert plotted["ω-DVC"][-1] == (1, 0.5)
    assert set(plotted) == {"", "DVC", "ω-DVC", "AWVC", "DSS∘AWVC"}


def test_rules_with_one_curve_share_one_label():
    labels = curves(RULES["omega-dvc"].at(1), (), 20, 5).plotly()["layout"]["annotations"]
    assert [each["text"] for each in labels] == ["DVC<br>ω-DVC", "AWVC<br>DSS∘AWVC"]


def test_groups_among_different_turnouts_stand_on_an_axis_of_shares():
    blank = float("nan")
    scores = [[1, 0], [1, 0], [0, 1], [0, blank], [0, blank]]
    names = ["Refuses dangerous requests", "Answers everything"]
    profile = Profile.from_utilities(scores, options=names, threshold=1, blanks="abstain")
    figure = plot_coalitions(decide(profile))
    assert figure.data[-1].x == (3 / 5, 2 / 3)
    assert (figure.layout.xaxis.tickformat, figure.layout.xaxis.ticktext) == (".0%", None)
    assert list(figure.data[-1].text) == names
