"""What a screen says must be true under every rule, not only under the fair veto."""

from fractions import Fraction

import pytest
from hypothesis import given, settings

from consent_core import decide, explain
from consent_core.engine.geometry.point import PLANE_RULES, judge_point
from consent_core.engine.rules import RULES, veto_stage
from consent_core.engine.solve.ledger import judge_play, stable_play
from consent_core.explanation.answer import overview
from consent_core.explanation.coins import Money, coalition_notation
from consent_core.formats import read_text
from consent_core.formats.scenes import presets
from consent_core.screens.budget_game.game import game_for
from consent_core.screens.budget_game.jars import pouring
from consent_core.screens.map.export import voter_table
from consent_core.screens.map.reason import budget_sentences, point_reason
from consent_core.screens.results.details import consent_chart, consent_chart_note
from consent_core.screens.veto_power.curves import power_table
from consent_core.screens.why.argument import step_text
from tests import brute

WITH_COINS = [rule.id for rule in RULES.values() if rule.price]


@pytest.mark.parametrize("rule", WITH_COINS)
@settings(max_examples=30)
@given(profile=brute.profiles((2, 5)))
def test_the_game_speaks_of_the_veto_and_names_the_real_verdict(rule, profile):
    decision = decide(profile, rule)
    for verdict in decision.verdicts:
        veto, c = veto_stage(verdict.evidence), verdict.column
        game = game_for(decision, verdict)
        told = [game.headline, *game.setting, *pouring(game)[-1].caption]
        if veto.price > 0:
            for placed in ({}, dict(enumerate(stable_play(profile, c, veto.price).totals))):
                outcome = judge_play(profile, c, veto.price, placed, veto.everyone)
                told += game.reply(outcome)
        said = {each.id: dict(each.arguments) for each in told if each}
        assert verdict.consent or "game-passes-contests" not in said
        assert (said["jars-verdict"]["case"] == "more") == (not veto.consent)
        assert ("game-fails-contests" in said) == (veto.consent and not verdict.consent)


def test_the_first_step_at_double_strength(town):
    group = decide(town, "omega-dvc")["Park"].strongest
    words = str(step_text(town, group, 0, Fraction(2))[1])
    assert (
        "1 of 5 options. That share is less than 2 times its share of the voters, 3 of 20" in words
    )
    assert "fair rule" not in words


@given(brute.profiles())
def test_the_first_steps_shares_compare_as_it_says(profile):
    for omega in (Fraction(1, 2), Fraction(1), Fraction(2)):
        for verdict in decide(profile, "omega-dvc", omega=omega).verdicts:
            if not verdict.consent:
                said = dict(step_text(profile, verdict.strongest, 0, omega)[1].arguments)
                voters = Fraction(said["size"], said["voters"]) * Fraction(said["omega"])
                assert Fraction(said["bought"], said["options"]) < voters


@pytest.mark.parametrize(
    ("rule", "setting"),
    [
        ("dvc", {}),
        ("awvc", {}),
        ("omega-dvc", {"omega": "3/2"}),
        ("threshold", {"alpha": "3/4"}),
        ("alpha-awvc", {"alpha": "3/4"}),
    ],
)
@settings(max_examples=30)
@given(profile=brute.profiles())
def test_the_charts_bold_line_parts_the_verdicts(rule, setting, profile):
    decision = decide(profile, rule, **setting)
    *lines, points = consent_chart(decision).spec["data"]
    (bold,) = (line for line in lines if line["line"]["width"] > 2)
    (x0, x1), (y0, y1) = bold["x"], bold["y"]
    for verdict, x, y in zip(decision.verdicts, points["x"], points["y"], strict=True):
        assert ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) <= 1e-9) == verdict.consent


def test_the_chart_draws_the_other_rules_as_they_are_set(town):
    lines = consent_chart(decide(town), [RULES["threshold"].at("4/5")]).spec["data"][:-1]
    assert [line["x"] for line in lines if "α = 4/5" in line["name"]] == [[0.8, 0.8]]
    assert [rule for rule in RULES if "has no line" in str(consent_chart_note(decide(town, rule)))] == [
        "pvc", "dss", "dps", "aru", "mmod",
    ]  # fmt: skip


@given(brute.profiles())
def test_the_notation_names_a_strength_only_for_groups_of_objectors(profile):
    for verdict in decide(profile, "pvc").verdicts:
        veto = verdict.evidence
        money = Money(len(profile.options), veto.price, True)
        said = dict(coalition_notation(profile, veto.coalition, money).arguments)
        accepted = profile.accepts[veto.coalition.rows, verdict.column].any()
        assert (said["accepted"] == "yes") == accepted
        assert accepted or Fraction(said["omega"]) == verdict.critical_endowment


@pytest.mark.parametrize("rule", PLANE_RULES, ids=lambda rule: rule.id)
@pytest.mark.parametrize("key", ["far-minority", "budget", "two-camps"])
def test_a_points_words_agree_with_its_verdict(rule, key):
    scene = presets()[key].scene
    for point in map(scene.nearest, ((0.18, 0.2), (0.45, 0.45), (0.4, 0.3), (0.56, 0.555))):
        verdict = judge_point(scene, point, rule)
        words, budget = (
            str(point_reason(verdict, True)),
            " ".join(map(str, budget_sentences(verdict))),
        )
        assert verdict.consent or "No group can block" not in words
        assert verdict.consent or "No group has more" not in budget or "all the same" in budget
        assert not rule.everyone or "objector" not in budget
        rows = zip(scene.voters, voter_table(verdict).rows, strict=True)
        assert sum(v.count for v, row in rows if row[3].startswith("accepts")) == verdict.approvals
        assert verdict.endowments == judge_point(scene, point, RULES["dvc"]).endowments


def test_a_block_rests_on_blanks_only_if_no_group_blocks_without_them():
    silent = "options: a, b, c\n9: b > c |\n"
    assert "rests on blanks" in str(explain(decide(read_text(silent + "c | a > b")), "a"))
    decision = decide(read_text(silent + "4: c | a > b\n4: b | a > c"), "omega-dvc", omega=3)
    assert decision["a"].strongest.size == 9
    assert not explain(decision, "a").notes


def test_a_short_list_is_no_handicap_where_a_minority_has_a_veto():
    def cautions(decision):
        return list(map(str, overview(decision).cautions))

    profile = read_text("11: a | b\n9: b | a")
    assert "it takes 11 of the 20" in cautions(decide(profile))[0]
    _, told = cautions(decide(profile, "omega-dvc", omega=4))
    assert "With only 2 options it takes 3 of the 20" in told
    assert not any(
        "With only" in each for each in cautions(decide(profile, "omega-dvc", omega=100))
    )


def test_a_guarantee_is_never_rounded_up():
    sure = [row[-1] for row in power_table([RULES["omega-dvc"].at(3)], 1, 9, 5).rows]
    assert sure[:3] == ["none", "at least 2/3", "at least 50%"]


def test_the_consent_chart_plots_support_against_objection(town):
    *lines, points = consent_chart(decide(town)).spec["data"]
    assert points["x"] == [17 / 20, 9 / 20, 17 / 20, 14 / 20, 14 / 20]
    assert points["y"] == [15 / 20, 55 / 20, 7.5 / 20, 15 / 20, 30 / 20]
    assert points["marker"]["symbol"] == ["circle", "x", "circle", "circle", "x"]
    assert [(line["x"], line["y"]) for line in lines[:3]] == [
        ([0, 1], [1, 1]),
        ([0, 1], [0.5, 0.5]),
        ([0, 1], [0, 1]),
    ]
