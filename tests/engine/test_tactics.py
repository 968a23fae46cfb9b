"""Every claim about tactical voting, against a search through all ballots."""

from itertools import permutations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from consent_core import decide, lab_tables
from consent_core.engine.hypothetical import buried
from consent_core.engine.model.profile import make_profile
from consent_core.engine.rules import RULES, judge
from consent_core.engine.search import tactics
from consent_core.explanation.option import OptionView
from consent_core.formats import read_text
from consent_core.formats.generate import Recipe
from consent_core.learn.axioms import counterexample
from consent_core.screens.why.tactics import forcing, lie_finding, lie_table
from tests import brute

VETOES = st.sampled_from(
    [RULES["dvc"], RULES["awvc"], *(RULES["omega-dvc"].at(omega) for omega in (0, "3/2"))]
)
SMALL = brute.profiles((1, 3), ballots=4) | brute.profiles((3, 3), ballots=3, conflicts=True)
HOUSE = "4 x Tenants: Garden | Lift > Roof\n5 x Owners: Roof > Lift > Garden |"


def all_ballots(m):
    return [tactics.Ranking(*each) for each in product(permutations(range(m)), range(m + 1))]


def gains(decision, liars, lie):
    ranks = decision.profile.ranks[next(iter(liars))]
    after = judge(tactics.with_lie(decision.profile, liars, lie), decision.spec)
    old, new = ([ranks[v.column] for v in each.verdicts if v.consent] for each in (decision, after))
    return bool(old and new) and max(new) < max(old)


def check_the_search(decision, liars):
    found = tactics.find_lie(decision, liars)
    if found.lie:
        assert gains(decision, liars, found.lie)
    else:
        assert found.proved
        assert not any(gains(decision, liars, lie) for lie in all_ballots(len(decision)))


@settings(max_examples=50)
@given(SMALL | brute.profiles((4, 4), ballots=4), VETOES, st.booleans())
def test_a_lie_is_found_if_there_is_one(profile, rule, together):
    check_the_search(judge(profile, rule), {0: int(profile.counts[0]) if together else 1})


@settings(max_examples=25)
@given(brute.profiles((3, 3), ballots=4), VETOES, st.integers(0, 2))
def test_a_lie_is_found_where_blanks_abstain(profile, rule, skipped):
    blanks = (profile.ranks == profile.ranks.max(axis=1, keepdims=True)) & ~profile.accepts
    blanks[skipped : skipped + 1] = False
    tables = profile.options, profile.ranks, profile.accepts, profile.counts
    check_the_search(judge(make_profile(*tables, blanks=blanks, abstain=True), rule), {0: 1})


@pytest.mark.parametrize(("rule", "options"), [("dss-awvc", 5), ("dvc", 14)])
def test_a_search_that_is_not_exact_claims_no_proof(rule, options, monkeypatch):
    monkeypatch.setattr(tactics, "_MOST_TRIED", 12)
    decision = decide(Recipe("line", 9, options).draw(2), rule)
    searches = [(row, tactics.find_lie(decision, {row: 1})) for row in range(4)]
    assert any(found.tried for _, found in searches)
    for row, found in searches:
        assert not found.lie or gains(decision, {row: 1}, found.lie)
        assert not found.tried or lie_finding(found).id != "tactics-none"


@settings(max_examples=40)
@given(brute.profiles((1, 4), ballots=4, count=2), VETOES)
def test_the_fewest_who_can_bury_an_option(profile, rule):
    decision = judge(profile, rule)
    for c in range(len(decision)):

        def blocks(members, c=c):
            return not judge(buried(profile, c, members), rule).verdicts[c].consent

        rows = [row for row in range(len(profile.counts)) if not profile.accepts[row, c]]
        ways = product(*(range(profile.counts[row] + 1) for row in rows))
        sizes = sorted(ways, key=sum)
        fewest = next(
            (sum(way) for way in sizes if blocks(dict(zip(rows, way, strict=True)))), None
        )
        assert OptionView(decision, c).as_json()["bury"] == fewest
        assert fewest is None or blocks(tactics.burial(decision, c))


@settings(max_examples=15)
@given(SMALL, VETOES)
def test_no_ballot_does_what_is_said_to_be_impossible(profile, rule):
    decision = judge(profile, rule)
    for verdict in decision.verdicts:
        c = verdict.column
        if forcing(decision, c)[0].id in ("tactics-safe", "tactics-supporters"):
            side = profile.accepts[:, c] != verdict.consent
            liars = {row: int(count) for row, count in enumerate(profile.counts) if side[row]}
            for lie in all_ballots(len(decision)):
                after = judge(tactics.with_lie(profile, liars, lie), rule)
                assert after.verdicts[c].consent == verdict.consent


def test_the_cost_of_burying_and_of_blocking():
    decision = decide(read_text(HOUSE))
    bury, cost = map(str, forcing(decision, decision["Lift"].column))
    assert bury.startswith("4 of its objectors could have blocked it")
    assert cost.endswith("“Roof” would then have consent.")
    assert "Had they rejected “Garden”" in str(forcing(decision, decision["Roof"].column)[1])
    found = tactics.find_lie(decision, {1: 5})
    assert lie_table(decision, {1: 5}, found.lie).rows[-1][1:] == ("Garden", "Lift")


@pytest.mark.parametrize("rule", RULES)
def test_every_rule_has_a_counterexample_to_strategy_proofness(rule):
    before = counterexample("strategy-proofness", rule).before
    rows, ballots = range(len(before.profile.counts)), all_ballots(len(before))
    assert any(gains(before, {row: 1}, lie) for row in rows for lie in ballots)


def test_the_lab_measures_lying_only_on_request():
    profiles = [read_text(text) for text in ("a > b |", "9: a > b |")]
    rules = ["dvc", "dss-awvc"]
    asked = lab_tables(profiles, rules=rules, lying=True)["elections"].set_index("rule")
    assert asked.loc["dvc", "one_can_gain"].tolist() == [1, 0]
    assert asked.loc["dss-awvc", "one_can_gain"].isna().all()
    assert lab_tables(profiles, rules=rules)["elections"]["one_can_gain"].isna().all()
