"""A visitor's own play of the budget game."""

import pytest

from consent_core import ConsentError, decide
from consent_core.formats import read_text
from consent_core.model.message import sentences
from consent_core.render.coins import Payments
from consent_core.render.style import BLOCKED, COIN, CONSENT, GREY
from consent_core.views.game import game_for
from consent_core.workspace.playing import Players


def game(profile, option, notation=False):
    decision = decide(profile)
    return game_for(decision, decision[option], notation)


@pytest.mark.parametrize("notation", [False, True])
def test_the_filled_in_play_leaves_one_option_with_pooled_payers_too(notation):
    orders = ["abc", "acb", "bac", "bca", "cab", "cba"]
    profile = read_text(
        "\n".join(f"{k + 1}: {x} > {y} | {z}" for k, (x, y, z) in enumerate(orders))
    )
    players, typed = Players(game(profile, "c", notation)), {}
    assert (players.names[-1], players.purses) == ("All the others", [9, 12, 15, 18, 9])
    players.fill(typed)
    outcome, table = players.judge(typed)
    assert (outcome.survivors, outcome.deviation) == ((2,), None)
    assert [row[-1] for row in table.rows] == ["✕ Out", "✕ Out", "✓ Survives"]


def test_the_objectors_reply(town):
    played = game(town, "Night club")
    outcome, _ = Players(played).judge({})
    assert sentences(played.reply(outcome)).endswith(
        "This happens in every play that spares Night club: that is why the veto blocks it."
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [("30", "must keep something back"), ("-1", "is below 0"), ("many", "“many”")],
)
def test_a_forbidden_amount_names_its_payer(town, text, words):
    with pytest.raises(ConsentError, match=words) as refused:
        Players(game(town, "Night club")).judge({(0, 0): text})
    assert "Neighbours" in str(refused.value)


@pytest.mark.parametrize(
    ("option", "flows", "colours"),
    [("Night club", [30], [COIN, BLOCKED]), ("Car park", [20, 10], [COIN, GREY, CONSENT])],
)
def test_the_diagram_plots_the_ledger(town, option, flows, colours):
    played = game(town, option)
    payments = Payments(town, played.ledger, played.money)
    (sankey,) = payments.chart(len(payments.steps)).spec["data"]
    assert (sankey["link"]["value"], sankey["node"]["color"][:-1]) == (flows, colours)
