"""A visitor's own play of the budget game."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from consent_core.engine.rules import RULES
from consent_core.formats.examples import example_profile
from consent_core.formats.generate import Recipe
from consent_core.screens.budget_game.play import challenges
from consent_core.screens.budget_game.screen import PLAY, GameState, game_token
from consent_core.session.screen import dispatch
from consent_core.session.session import Session
from tests import brute


class Player:
    def __init__(self, profile, rule=RULES["dvc"]):
        self.workspace = Session(profile, "", places={"": {"view": PLAY}})
        self.workspace.use_rule(rule)

    @property
    def state(self):
        return GameState.of(self.workspace)

    @property
    def game(self):
        return self.state.game

    @property
    def play(self):
        return self.state.current_turn.play

    def do(self, *moves, token=None):
        for move in moves:
            dispatch(
                self.workspace, self.state, f"play:{token or game_token(self.game)}:{move}", {}
            )
        return self.state.draw()

    def fill(self, piles, jars):
        """Twice from each pile, since a group's last coin takes a tap of its own."""
        return self.do(*(f"put:{pile}:{jar}" for jar in jars for pile in piles for _ in range(2)))


def test_a_tap_stops_at_the_price_and_a_group_keeps_something_back(town):
    player = Player(town)
    assert "at its price already" in player.do(*["put:0:4"] * 5)
    assert player.play.outcome.survivors == (0, 1, 2, 3)
    assert "must keep something back, which" in player.do(*["put:3"] * 4)
    assert player.play.picture.left(0) == Fraction(1, 5)
    player.do("pick:1", "take:4")
    assert [jar.total for jar in player.play.picture.jars] == [0, 0, 0, Fraction(49, 5), 15]


def test_a_move_for_another_game_is_dropped(town):
    player = Player(town)
    stale = game_token(player.game)
    player.workspace.option = "Library"
    player.do("put:0", token=stale)
    assert player.play.placed == {}


def test_the_towns_challenges(town):
    titles = [str(each.title) for each in challenges(Player(town).game.decision)]
    assert titles == ["Keep Park alive", "Block Night club", "Try to rescue Night club"]
    player = Player(town)
    assert "Solved" not in player.do("challenge:out", "put:3:4"), "the Commuters may not help"
    assert "Solved: Block Night club" in player.do("clear", "put:0:4")


PROFILES = brute.profiles((2, 5), ballots=7) | st.sampled_from(
    [example_profile("city-budget"), Recipe("impartial", 30, 40).draw(1)]
)


@pytest.mark.parametrize(
    "rule", [RULES["dvc"], RULES["awvc"], RULES["omega-dvc"].at("3/2")], ids=repr
)
@settings(max_examples=20)
@given(profile=PROFILES)
def test_every_challenge_can_be_solved_by_taps_and_its_moral_is_true(rule, profile):
    player = Player(profile, rule)
    for challenge in challenges(player.game.decision):
        assert "Solved" not in player.do(f"challenge:{challenge.id}")
        picture, group = player.play.picture, player.game.veto.coalition
        piles = range(len(picture.piles))
        jars = [k for k, jar in enumerate(picture.jars) if jar.columns != (picture.trial,)]
        if challenge.id == "out":
            piles = [k for k in piles if player.play.put(k, 0, None).paid_only_by(group)]
            jars = [k for k, jar in enumerate(picture.jars) if jar.columns[0] in group.lower]
        shown = player.fill(piles, jars)
        assert "Solved" in (player.do("ask") if challenge.id == "rescue" else shown)
        assert all(player.play.picture.left(k) > 0 for k in range(len(picture.piles)))
        if challenge.id != "out":
            assert (player.play.outcome.deviation is None) == (challenge.id == "alive")


@settings(max_examples=30)
@given(profile=PROFILES)
def test_leaving_one_option_is_stable_exactly_if_the_veto_spares_it(profile):
    player = Player(profile)
    player.do("fill")
    outcome, picture = player.play.outcome, player.play.picture
    assert outcome.survivors == (picture.trial,)
    assert all(picture.left(k) > 0 for k in range(len(picture.piles)))
    assert (outcome.deviation is None) == player.game.veto.consent
    if outcome.deviation:
        reply = player.play.deviation(outcome.deviation)
        assert reply.left(0) > 0
        assert sum(jar.total for jar in reply.jars) == len(outcome.deviation.lower) * profile.voters
