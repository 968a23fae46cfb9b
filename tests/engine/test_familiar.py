"""The familiar voting rules, against pref_voting."""

import os

import numpy as np
import pytest
from hypothesis import given

from consent_core import decide
from consent_core.engine.model.profile import make_profile
from consent_core.engine.rules import RULES
from consent_core.engine.rules.familiar import winners
from consent_core.formats import read_text
from consent_core.screens.results.plain_vote import compare
from tests import brute
from tests.conftest import TESTS, unavailable


@pytest.fixture(scope="module")
def oracle():
    os.environ.setdefault("NUMBA_DISABLE_JIT", "1")  # Compiling takes longer than these profiles.
    try:
        import pref_voting.voting_methods as methods
    except ImportError:
        unavailable("pref_voting is not installed: it is the extra `oracle`")
    return methods


def names(found):
    return tuple(sorted(map(int, found)))


@pytest.mark.slow
def test_strict_rankings(oracle):
    from pref_voting.profiles import Profile

    random = np.random.default_rng(1)
    for _ in range(400):
        m, rows = random.integers(2, 7), random.integers(1, 9)
        orders = [random.permutation(m).tolist() for _ in range(rows)]
        counts = random.integers(1, 4, rows).tolist()
        ranks = np.argsort(orders, axis=1)
        ours = winners(make_profile(list("abcdef")[:m], ranks, ranks < 2, counts))
        theirs = Profile(orders, rcounts=counts)
        beats_all = theirs.condorcet_winner()
        assert ours["plurality"] == names(oracle.plurality(theirs))
        assert ours["borda"] == names(oracle.borda(theirs))
        assert ours["instant-runoff"] == names(oracle.instant_runoff(theirs))
        assert ours["condorcet"] == (() if beats_all is None else (beats_all,))


@pytest.mark.slow
def test_ties_and_approvals(oracle):
    from pref_voting.grade_methods import approval
    from pref_voting.grade_profiles import GradeProfile
    from pref_voting.profiles_with_ties import ProfileWithTies

    random = np.random.default_rng(2)
    for _ in range(300):
        m, rows = int(random.integers(2, 6)), random.integers(1, 8)
        ranks, counts = random.integers(0, m, (rows, m)), random.integers(1, 4, rows).tolist()
        accepts = ranks < random.integers(0, m, (rows, 1))
        ours = winners(make_profile(list("abcde")[:m], ranks, accepts, counts))
        theirs = ProfileWithTies([dict(enumerate(r)) for r in ranks.tolist()], rcounts=counts)
        grades = [dict(enumerate(row)) for row in accepts.astype(int).tolist()]
        beats_all = theirs.condorcet_winner()
        assert ours["approval"] == names(approval(GradeProfile(grades, [0, 1], gcounts=counts)))
        assert ours["borda"] == names(oracle.borda_for_profile_with_ties(theirs))
        assert ours["condorcet"] == (() if beats_all is None else (beats_all,))


def test_tied_first_places_split_a_vote():
    # a has 2 + 1/3, b 3/2 + 1/3 and c 3/2 + 1/3: b and c go out together.
    found = winners(read_text("2: a > b > c |\n3: b = c > a |\na = b = c |"))
    assert (found["plurality"], found["instant-runoff"], found["condorcet"]) == ((0,), (0,), (1,))
    found = winners(read_text("options: a, b, c\n4: a |\n3: b |\n2: c > b |"))
    assert (found["plurality"], found["instant-runoff"]) == ((0,), (1,))


@pytest.mark.parametrize("rule", RULES)
@given(brute.profiles())
def test_the_finding_is_true(rule, profile):
    decision = decide(profile, rule)
    view = compare(decision, [])
    said, plain = dict(view.finding.arguments), view.methods[0]
    blocked = [name for name in plain.winners if name not in decision.consented]
    if len(plain.winners) == 1:
        assert said == {"name": plain.winners[0], "blocked": "yes" if blocked else "no"}
    else:
        assert said["case"] == {0: "none", len(plain.winners): "all"}.get(len(blocked), "some")
    clashing = [each for each in view.methods[1:] if set(each.winners) - set(decision.consented)]
    assert dict(view.others.arguments)["count"] == len(clashing)


def test_the_command(consent):
    town = TESTS.parent / "docs/town.ballots"
    assert consent("compare", town, "--rule", "awvc").out.startswith(
        "A plain vote picks Car park, which this rule blocks."
    )
    assert consent("compare", town, "--json").json["winners"] == {
        "plurality": ["Car park"],
        "approval": ["Park", "Library"],
        "borda": ["Park"],
        "condorcet": ["Car park"],
        "instant-runoff": ["Car park"],
    }
