"""The jars hold the ledger, whatever is pooled."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from consent_core import decide
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile
from consent_core.formats.generate import Recipe
from consent_core.screens.budget_game import jars
from consent_core.screens.budget_game.game import game_for
from consent_core.screens.budget_game.jars import (
    MOST_JARS,
    MOST_PILES,
    payment_chart,
    pooled,
    pouring,
)
from consent_core.screens.why.details import sums
from consent_core.ui.style import BLOCKED, COIN, CONSENT, GREY
from tests import brute

LARGE = [example_profile("city-budget"), Recipe("impartial", 30, 40).draw(1)]


def game(profile, option, rule="dvc", **setting):
    decision = decide(profile, rule, **setting)
    return game_for(decision, decision[option])


def test_the_team_day_step_by_step():
    steps = pouring(game(example_profile("team-day"), "Museum"))
    assert [str(step.caption[0]) for step in steps] == [
        "At the start the jars are empty, and the payers hold 40 coins.",
        "Athletes (4): 13 coins against Cooking class, which they like no better. That jar is full.",
        "Singers (4): 13 coins against Climbing, which they like no better. That jar is full.",
        "Hikers (2): 8 coins against Karaoke, which they like no better.",
        "What is left lands on “Museum”: 6 coins, less than its price of 13. The jar does not overflow, "
        "so no veto blocks it.",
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
    (sankey,) = payment_chart(pooled(town, played.ledger, played.money)).spec["data"]
    assert (sankey["link"]["value"], sankey["node"]["color"][:-1]) == (flows, colours)


OUTING = """options: Lake, Museum, Hike, Brewery, Karting, Spa
Ann: Karting > Hike > Museum | Lake > Spa > Brewery
Ben: Museum > Lake > Karting > Spa | Brewery > Hike
Cem: Karting > Brewery > Lake > Spa | Hike > Museum
Dora: Hike > Lake > Brewery > Museum | Karting > Spa
Eli: Museum > Spa > Karting | Brewery > Hike > Lake
Fay: Lake > Spa > Karting | Museum > Hike > Brewery
Gus: Museum > Brewery | Spa > Lake > Hike > Karting
Hal: Karting > Museum > Hike | Lake > Brewery > Spa
Ida: Spa > Karting | Brewery > Lake > Hike > Museum
Jon: Spa > Hike > Lake | Brewery > Karting > Museum
Kim: Spa > Hike > Museum > Lake | Brewery > Karting
Lea: Museum > Spa > Brewery > Hike | Karting > Lake
"""


@pytest.mark.parametrize("rule", ["dvc", "pvc"])
@pytest.mark.parametrize("profile", [read_text(OUTING), *LARGE], ids=["outing", "city", "forty"])
def test_each_step_is_true_of_every_voter_that_it_names(profile, rule, monkeypatch):
    monkeypatch.setattr(jars, "name_of", lambda _, rows: " ".join(map(str, rows)))
    monkeypatch.setattr(jars, "listed", lambda names, _: " ".join(names))
    checked = 0
    for c, name in enumerate(profile.options[:6]):
        played = game(profile, name, rule)
        for step in pouring(played)[1:-1]:
            sentence, columns = step.caption[0], step.jars[step.moved].columns
            named = [int(row) for row in dict(sentence.arguments)["payers"].split()]
            assert (sentence.id == "jars-step") == (len(columns) == 1)
            total = 0
            for row in named:
                paid = {d: v for d, v in played.ledger.per_voter(row).items() if d in columns and v}
                assert paid and all(profile.ranks[row, d] >= profile.ranks[row, c] for d in paid)
                total += sum(paid.values()) * int(profile.counts[row])
            assert total == step.jars[step.moved].total
            checked += 1
    assert checked > 10


def test_the_game_and_the_sums_of_why_use_the_same_coins(town):
    played = game(town, "Night club", "omega-dvc", omega="3/2")
    in_the_sums = sums(played.decision, played.verdict, False, None).sentences
    prices = [dict(each.arguments) for each in (played.setting[0], *in_the_sums)]
    assert {(each["purse"], each["price"]) for each in prices if "purse" in each} == {
        ("15 coins", "40")
    }
