"""The sections of Why? on changed lists and on the paper's argument."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from consent_core import decide
from consent_core.engine.rules import RULES, judge
from consent_core.screens.why.argument import ArgumentState, moves_of
from consent_core.screens.why.changes import ADDITIONS, ListEdit, lists_html, why_they_moved
from consent_core.screens.why.screen import preview_html
from consent_core.session.selection import Selection
from tests import brute
from tests.awkward import AWKWARD


@settings(max_examples=60)
@given(
    brute.profiles((2, 4)),
    st.sampled_from(["dvc", "awvc"]),
    st.sampled_from([*ADDITIONS, "drop"]),
    st.integers(0, 1),
)
def test_the_vetoes_before_and_after_account_for_both_verdicts(profile, rule, kind, column):
    before = decide(profile, rule)
    after = judge(ListEdit(kind, column).apply(profile), before.spec)
    for verdict, reason in pairwise(why_they_moved(before, after, "o0")):
        if reason.id != "lists-vetoes":
            continue
        said, name = dict(reason.arguments), dict(verdict.arguments)["name"]
        for decision, needs, takes in ((before, "needed", "took"), (after, "needs", "takes")):
            vetoes, voters = (dict(said[key].arguments)["count"] for key in (needs, takes))
            price, m = (profile.voters if rule == "dvc" else before[name].approvals), len(decision)
            groups = brute.coalitions(decision.profile, decision[name].column)
            assert (said["count"], m - vetoes) in {(size, better) for _, size, better in groups}
            assert (voters - 1) * m <= price * vetoes < voters * m
            assert (said["count"] < voters) == decision[name].consent


def test_a_clone_lifts_the_block_on_the_night_club(town):
    c = town.index("Night club")
    shown = lists_html(decide(town), c, ListEdit("clone", c))
    assert "“Night club” is no longer blocked." in shown
    assert "Now they need two vetoes, and that takes 7 voters." in shown
    twice = ListEdit("clone", c).apply(ListEdit("clone", c).apply(town))
    assert twice.options[-2:] == ("Copy of Night club", "Copy of Night club 2")


@pytest.mark.parametrize("text", ["", "5", "-1", "²", "nonsense"])
def test_a_link_that_names_no_change_makes_none(town, text):
    assert ListEdit.from_link(text, town, 0) is None


@pytest.mark.parametrize("rule", ["dvc", "dss-awvc", "threshold"])
def test_awkward_lists_can_be_changed(rule):
    for profile in AWKWARD.values():
        for text in (*ADDITIONS, "0"):
            change = ListEdit.from_link(text, profile, 0)
            assert ("<table" in lists_html(judge(profile, RULES[rule]), 0, change)) == bool(change)


@settings(max_examples=30)
@given(brute.profiles((2, 5), ballots=9))
def test_every_move_changes_a_ballot_on_the_screen_and_the_last_is_real(profile):
    for verdict in (each for each in decide(profile).verdicts if not each.consent):
        moves = moves_of(profile, verdict.strongest)
        assert all(one.ballots.digest != other.ballots.digest for one, other in pairwise(moves))
        assert (moves[-1].ballots.ranks == profile.ranks).all()
        assert (moves[-1].ballots.accepts == profile.accepts).all()
        state = ArgumentState(Selection(profile, option=verdict.name))
        marked = [' moved"' in each.draw() for _, each in state.next_states()]
        assert marked == [False] + [True] * (len(moves) - 1)


def test_a_link_to_the_argument_is_not_covered_by_a_preview_of_the_answer():
    link = {"example": "town-square", "option": "Night club"}
    assert preview_html("why", link) and not preview_html("why", link | {"view": "step-by-step"})
