"""The jars hold the ledger, whatever is pooled."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from consent_core import decide
from consent_core.formats.examples import example_profile
from consent_core.formats.generate import Recipe
from consent_core.render.coins import Payments
from consent_core.render.style import BLOCKED, COIN, CONSENT, GREY
from consent_core.views.game import game_for
from consent_core.views.jars import MOST_JARS, MOST_PILES, pouring
from tests import brute

LARGE = [example_profile("city-budget"), Recipe("impartial", 30, 40).draw(1)]


def game(profile, option, rule="dvc", **setting):
    decision = decide(profile, rule, **setting)
    return game_for(decision, decision[option])


def test_the_team_day_step_by_step():
    steps = pouring(game(example_profile("team-day"), "Museum"))
    assert [str(step.caption[0]) for step in steps] == [
        "At the start the jars are empty, and the payers hold 40 coins.",
        "Athletes (4): 13 coins for Cooking class, which they like no better. That jar is full.",
        "Singers (4): 13 coins for Climbing, which they like no better. That jar is full.",
        "Hikers (2): 8 coins for Karaoke, which they like no better.",
        "What is left lands on Museum: 6 coins, less than its price of 13. It does not overflow, so the "
        "veto spares it.",
    ]


@pytest.mark.parametrize(
    ("rule", "setting"), [("dvc", {}), ("pvc", {}), ("awvc", {}), ("omega-dvc", {"omega": "7/3"})]
)
@settings(max_examples=25)
@given(profile=brute.profiles(ballots=8) | st.sampled_from(LARGE))
def test_coins_are_whole_and_kept_and_the_last_jar_decides(rule, setting, profile):
    m = len(profile.options)
    for name in profile.options[:3]:
        played = game(profile, name, rule, **setting)
        first, *_, last = steps = pouring(played)
        payers = profile.voters - (rule != "pvc") * played.verdict.approvals
        assert len(last.piles) <= MOST_PILES and len(last.jars) <= MOST_JARS
        assert sorted(d for jar in last.jars for d in jar.columns) == list(range(m))
        assert sum(first.left(k) for k in range(len(first.piles))) == m * payers
        assert all(last.left(k) == 0 for k in range(len(last.piles)))
        assert all(jar.total <= jar.price for jar in last.jars[:-1])
        assert (last.jars[-1].total <= last.jars[-1].price) == played.verdict.consent
        amounts = [coins for step in steps for jar in step.jars for coins in (*jar.paid, jar.price)]
        assert all((coins * played.money.coin).denominator == 1 for coins in amounts)


def test_amounts_that_no_small_scale_makes_whole_are_rounded_with_the_exact_one_at_hand(town):
    money = game(town, "Park", "omega-dvc", omega="1.333333").money
    price = 20 / Fraction("1.333333")
    assert (money.number(price), money.exact(price)) == ("≈15.00", "20000000/1333333")


@pytest.mark.parametrize(
    ("option", "flows", "colours"),
    [("Night club", [30], [COIN, BLOCKED]), ("Car park", [20, 10], [COIN, GREY, CONSENT])],
)
def test_the_diagram_plots_the_ledger(town, option, flows, colours):
    played = game(town, option)
    payments = Payments(town, played.ledger, played.money)
    (sankey,) = payments.chart().spec["data"]
    assert (sankey["link"]["value"], sankey["node"]["color"][:-1]) == (flows, colours)
