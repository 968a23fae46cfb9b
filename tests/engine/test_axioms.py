"""Every cell of the table is replayed or tried."""

from itertools import product

import pytest
from hypothesis import given, settings

from consent_core import decide
from consent_core.engine.model.profile import make_profile
from consent_core.engine.rules import RULES
from consent_core.engine.search.axioms import CHECKS, rules_differ, run_check
from consent_core.formats import read_text
from consent_core.formats.generate import Recipe
from consent_core.learn.axioms import axioms, counterexample, suitable
from tests.brute import profiles

CELLS = list(product(CHECKS, RULES))
FAILS = [cell for cell in CELLS if counterexample(*cell)]


def test_every_check_has_words():
    assert list(axioms()) == list(CHECKS)


@pytest.mark.parametrize(("axiom", "rule"), FAILS)
def test_a_counterexample_replays(axiom, rule):
    breach = counterexample(axiom, rule)
    old, c = decide(breach.before.profile, rule), breach.option
    verdict, n = old.verdicts[c], old.profile.voters
    assert rule not in axioms()[axiom].proved
    if breach.after:
        new = decide(breach.after.profile, rule)
        change = (new.profile.voters - n, new.verdicts[c].approvals - verdict.approvals)
        assert new.verdicts[c].consent != verdict.consent
        assert (change, verdict.consent) in {
            "independence": [((0, 0), True), ((0, 0), False)],
            "approval-monotonicity": [((0, 1), True)],
            "support-monotonicity": [((1, 0), False)],
            "strategy-proofness": [((0, more), True) for more in (-1, 0, 1)],
        }[axiom]
    elif "unanim" in axiom:
        assert n in old.profile.approvals
        assert verdict.consent != (verdict.approvals == n)
    else:
        assert {
            "majority-threshold": verdict.consent and 2 * verdict.approvals < n,
            "minority-veto": verdict.consent and verdict.approvals < n,
            "never-empty": not old.consented,
        }[axiom]


@pytest.mark.slow
@pytest.mark.parametrize(("axiom", "rule"), [cell for cell in CELLS if cell not in FAILS])
@settings(max_examples=30)
@given(profiles(options=(1, 4), ballots=4))
def test_what_holds_has_no_breach(axiom, rule, profile):
    assert run_check(axiom, decide(profile, rule)).breach is None


@pytest.mark.parametrize("rule", [rule for axiom, rule in FAILS if axiom == "minority-veto"])
def test_without_a_minority_veto_no_ballot_of_the_minority_helps(rule):
    def kept(ranks, line, reply):
        accepts = [[rank < line for rank in ranks], reply]
        return decide(make_profile("abc", [ranks, [0, 1, 1]], accepts, [2, 3]), rule)["a"].consent

    for ranks, line in product(product(range(3), repeat=3), range(4)):
        assert kept(ranks, line, [True, False, False]) or kept(ranks, line, [True] * 3)


def test_a_check_stops_in_time_and_says_so(town):
    assert not run_check("independence", decide(town, "threshold"), seconds=0).finished
    assert run_check("majority-threshold", decide(read_text("| a"), "dvc")).breach


def test_two_rules_that_differ_and_two_that_do_not():
    pair = [RULES[key] for key in ("dvc", "awvc")]
    found = rules_differ(*pair)
    assert decide(found, "dvc").consented != decide(found, "awvc").consented
    assert rules_differ(pair[0], RULES["omega-dvc"].at(1), 200) is None


def test_the_guide():
    assert [
        rule.id for rule in suitable(["majority-threshold", "minority-veto", "exclusive-unanimity"])
    ] == ["dss-awvc"]
    assert suitable(["majority-threshold", "never-empty"]) == []


@pytest.mark.parametrize(
    ("axiom", "rule"), [cell for cell in CELLS if cell[1] in ("aru", "mmod") and cell not in FAILS]
)
def test_what_holds_has_no_breach_on_scores_with_thresholds(axiom, rule):
    for seed in range(15):
        profile = Recipe("line", 4, 3).draw(seed)
        assert profile.thresholds is not None
        assert run_check(axiom, decide(profile, rule)).breach is None
