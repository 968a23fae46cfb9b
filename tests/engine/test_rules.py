"""One contract for every rule, the definitions by brute force, and the paper's examples."""

import math
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import consent_core
from consent_core import ConsentError, critical_endowment, decide
from consent_core.cli.verify import verify
from consent_core.engine.model.profile import make_profile
from consent_core.engine.rules import RULES
from consent_core.engine.solve.excess import both_epsilons
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile, examples
from tests import brute
from tests.certificates import certificate

every_rule = pytest.mark.parametrize("rule", RULES)


@pytest.mark.slow
@every_rule
@given(profile=brute.profiles(conflicts=True) | brute.profiles(), random=st.randoms())
def test_order_does_not_matter_and_a_count_equals_its_copies(rule, profile, random):
    rows = np.repeat(np.arange(len(profile.counts)), profile.counts).tolist()
    columns = list(range(len(profile.options)))
    random.shuffle(rows)
    random.shuffle(columns)
    cells = np.ix_(rows, columns)
    copies = make_profile(
        [profile.options[d] for d in columns], profile.ranks[cells], profile.accepts[cells]
    )
    decision = decide(profile, rule)
    assert set(decide(copies, rule).consented) == set(decision.consented)
    verify(certificate(decision), profile)


@pytest.mark.slow
@every_rule
@given(profile=brute.profiles(count=4))
def test_counts_in_the_millions_change_nothing(rule, profile):
    large = make_profile(
        profile.options, profile.ranks, profile.accepts, profile.counts * 49_999_991
    )
    assert decide(large, rule).consented == decide(profile, rule).consented


@given(brute.profiles(conflicts=True) | brute.profiles() | brute.profiles((14, 16), count=10**8))
def test_veto_cores_match_their_definitions(profile):
    n = profile.voters
    for c, name in enumerate(profile.options):
        support = profile.approvals[c]
        assert critical_endowment(profile, name) == brute.critical_endowment(profile, c)
        assert both_epsilons(profile, c) == (
            brute.excess(profile, c),
            max(0, brute.excess(profile, c, True)),
        )
        assert decide(profile, "dvc")[name].consent != brute.blocked(profile, c, Fraction(1, n))
        assert decide(profile, "pvc")[name].consent != brute.blocked(
            profile, c, Fraction(1, n), True
        )
        assert decide(profile, "omega-dvc", omega="1.1")[name].consent != brute.blocked(
            profile, c, Fraction(11, 10 * n)
        )
        assert decide(profile, "awvc")[name].consent != (
            not support or brute.blocked(profile, c, Fraction(1, support))
        )


@given(brute.profiles(conflicts=True) | brute.profiles())
def test_smith_sets_match_their_definitions(profile):
    def kept(rule):
        return [v.column for v in decide(profile, rule).verdicts if v.consent]

    assert kept("dss") == brute.smith(profile, range(len(profile.options)))
    assert kept("dss-awvc") == brute.smith(profile, kept("awvc"))
    assert set(kept("omega-dvc")) <= set(kept("awvc")) <= set(kept("dvc"))


@pytest.mark.parametrize(
    ("example", "rule", "consented"),
    [
        ("paper-pvc", "pvc", "d"),
        ("paper-pvc", "dvc", "d"),
        ("paper-pvc", "awvc", ""),
        ("paper-before", "omega-dvc", "a"),
        ("paper-after", "omega-dvc", "c"),
        ("paper-polarised", "dvc", "a b c d"),
        ("paper-unanimity", "awvc", "a b c"),
        ("paper-unanimity", "dss-awvc", "a"),
        ("team-day", "awvc", ""),
        ("two-stages", "dss-awvc", "a"),
    ],
)
def test_examples_tell_their_stories(example, rule, consented):
    assert " ".join(decide(example_profile(example), rule).consented) == consented


def test_every_example_names_its_option_and_rule():
    for key, example in examples().items():
        assert example.option in example_profile(key).options
        assert example.rule in RULES


def test_the_library(town):
    assert decide(town, "omega-dvc", omega="3/2").consented == ("Library",)
    assert decide(town, "omega-dvc", omega=1.1).parameters == {"omega": Fraction(11, 10)}
    assert critical_endowment(town, "night club") == Fraction(2, 3)
    assert critical_endowment(read_text("a | b"), "a") == math.inf
    assert len(consent_core.__all__) == 17, "each public name is a promise"
    assert hash(town) == hash(read_text(examples()["town-square"].ballots))
    with pytest.raises(ValueError, match="read-only"):
        town.counts[0] = 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"rule": "awcv"}, "Did you mean “awvc”"),
        ({"rule": "dvc", "omega": 2}, "use omega-dvc"),
        ({"rule": "omega-dvc", "omega": -1}, "0 or more"),
        ({"rule": "omega-dvc", "omega": "1/0"}, "no number"),
        ({"rule": "omega-dvc", "omega": "1e999999999"}, "no number"),
        ({"rule": "omega-dvc", "omega": math.nan}, "no number"),
        ({"rule": "alpha-awvc", "alpha": 1}, "not including"),
        ({"rule": "threshold", "alpha": 50}, "from 0 to 1"),
    ],
)
def test_bad_parameters(town, arguments, message):
    with pytest.raises(ConsentError, match=message):
        decide(town, **arguments)
