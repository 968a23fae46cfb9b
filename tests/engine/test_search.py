"""Each claim about a change is tested by applying it."""

import math
from fractions import Fraction
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings

from consent_core import decide
from consent_core.engine.hypothetical import with_newcomers, won_over
from consent_core.engine.model.profile import make_profile
from consent_core.engine.rules import RULES
from consent_core.engine.search.changes import find_changes, turning_omega
from consent_core.engine.search.smallest import (
    Proof,
    fewest_to_win_over,
    proved_bound,
    smallest_coalition,
)
from consent_core.engine.solve.coalition import coalition_of, objectors
from consent_core.screens.why.argument import from_polarised
from tests import brute


def parts(profile, c, everyone=False):
    rows = objectors(profile, c, everyone).tolist()
    for way in product(*(range(profile.counts[row] + 1) for row in rows)):
        yield dict(zip(rows, way, strict=True))


@pytest.mark.slow
@pytest.mark.parametrize("rule", RULES)
@settings(max_examples=25)
@given(profile=brute.profiles((1, 4), 4, 2))
def test_every_change_turns_the_verdict(rule, profile):
    decision = decide(profile, rule)
    for verdict in decision.verdicts:
        c, found = verdict.column, find_changes(decision, verdict.column)

        def turned(changed, verdict=verdict):
            return decide(changed, rule)[verdict.name].consent != verdict.consent

        if not verdict.consent:
            sizes = [sum(p.values()) for p in parts(profile, c) if turned(won_over(profile, c, p))]
            assert (found.win_over and found.win_over.group.size) == min(sizes, default=None)
        if found.win_over:
            assert turned(won_over(profile, c, found.win_over.group.members))
        if count := found.newcomers:
            assert turned(with_newcomers(profile, c, count, not verdict.consent))
            assert count == 1 or not turned(
                with_newcomers(profile, c, count - 1, not verdict.consent)
            )
        if (omega := turning_omega(decision, c)) is not None:
            assert (
                decide(profile, "omega-dvc", omega=omega)[verdict.name].consent != verdict.consent
            )


@pytest.mark.parametrize("rule", ["dvc", "awvc", "alpha-awvc", "pvc"])
@settings(max_examples=25)
@given(profile=brute.profiles((2, 5), 4) | brute.profiles((14, 15), 4, 2))
def test_the_smallest_groups_are_smallest(rule, profile):
    decision = decide(profile, rule)
    for verdict in [v for v in decision.verdicts if not v.consent][:3]:
        c, veto = verdict.column, verdict.evidence
        groups = [coalition_of(profile, c, part) for part in parts(profile, c, veto.everyone)]
        found = smallest_coalition(profile, veto)
        assert found.group.blocks(veto.price)
        assert found.group.size == min(group.size for group in groups if group.blocks(veto.price))
        assert found.proof is Proof.SMALLEST


def test_searches_out_of_time_claim_no_more_than_they_know():
    rng = np.random.default_rng(0)
    ranks = rng.permuted(np.tile(np.arange(40), (200, 1)), axis=1)
    profile = make_profile([f"o{d}" for d in range(40)], ranks, ranks < 12)
    decision = decide(profile, "omega-dvc", omega="2")
    verdict = next(v for v in decision.verdicts if not v.consent and len(v.strongest.lower) > 9)
    found = smallest_coalition(profile, verdict.evidence, seconds=0)
    assert found.proof is Proof.UNSHRINKABLE
    assert found.group.blocks(verdict.evidence.price)
    for row, count in found.group.members.items():
        fewer = coalition_of(profile, verdict.column, found.group.members | {row: count - 1})
        assert not fewer.blocks(verdict.evidence.price)
    members = fewest_to_win_over(decision, verdict.column, seconds=0).group.members
    assert decide(won_over(profile, verdict.column, members), "omega-dvc", omega="2")[
        verdict.name
    ].consent


@given(brute.profiles())
def test_the_steps_start_polarised_and_never_lift_the_block(profile):
    for verdict in (v for v in decide(profile, "dvc").verdicts if not v.consent):
        group, c = verdict.strongest, verdict.column
        steps = from_polarised(profile, group)
        assert len(np.unique(steps[0].ranks, axis=0)) <= 2
        assert not steps[0].accepts[group.rows].any()
        assert steps[-1] == profile
        for step in steps:
            assert not step.accepts[group.rows, c].any()
            assert coalition_of(step, c, group.members).blocks(Fraction(profile.voters))
        above = [s.ranks[group.rows] < s.ranks[group.rows][:, [c]] for s in steps]
        assert (above[0] == above[1]).all()
        assert (above[1] <= above[2]).all()


def near_ties(seed, scale=1):
    """Fifteen options, so that the integer programs run, and few enough voters for brute force."""
    rng = np.random.default_rng(seed)
    ranks = rng.permuted(np.tile(np.arange(15), (6, 1)), axis=1)
    ranks[:5, 0] = 2 * rng.integers(4, 15, 5) - 1
    ranks[:, 1:] *= 2
    ranks[1:3, 1:] = ranks[0, 1:]
    counts = np.append(rng.integers(1, 3, 5), 0)
    counts[5] = 20 - counts.sum()
    accepts = np.zeros(ranks.shape, bool)
    accepts[5] = True
    return make_profile([f"o{d}" for d in range(15)], ranks, accepts, counts * scale)


def just_around(value):
    return [Fraction(math.ceil(value * 10**k) + step, 10**k) for k in (6, 12) for step in (-1, 0)]


@pytest.mark.parametrize("seed", range(12))
def test_a_near_tie_hides_no_smaller_group(seed):
    profile = near_ties(seed)
    groups = [coalition_of(profile, 0, part) for part in parts(profile, 0)][1:]
    ties = sorted({profile.voters / group.strength for group in groups})[:4]
    for omega in (each for tie in ties for each in just_around(tie)):
        veto = decide(profile, "omega-dvc", omega=omega).verdicts[0].evidence
        if not veto.consent:
            found = smallest_coalition(profile, veto)
            fewest = min(group.size for group in groups if group.blocks(veto.price))
            assert (found.group.size, found.proof) == (fewest, Proof.SMALLEST)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_a_near_tie_hides_no_smaller_group_to_win_over(seed):
    profile, cases = near_ties(seed), []
    n, objecting = profile.voters, profile.voters - profile.approvals[0]
    left = [(sum(part.values()), won_over(profile, 0, part)) for part in parts(profile, 0)]
    strengths = [(size, decide(rest).verdicts[0].strongest.strength) for size, rest in left]
    for size in (2, 3):
        weakest = min(strength for gone, strength in strengths if gone == size)
        odds = (n - weakest) / (objecting - size)
        cases += [("omega-dvc", {"omega": value}) for value in just_around(n / weakest)]
        cases += [
            ("alpha-awvc", {"alpha": value}) for value in just_around(odds / (1 + odds)) if odds > 1
        ]
    for rule, setting in cases:
        decision = decide(profile, rule, **setting)
        fewest = min(
            size
            for size, strength in strengths
            if strength <= decision.spec.price(n, profile.approvals[0] + size)
        )
        if fewest:
            found = fewest_to_win_over(decision, 0)
            assert (found.group.size, found.proof) == (fewest, Proof.SMALLEST)


def test_huge_counts_leave_a_solvers_bound_unclaimed():
    assert [proved_bound(6.9999999, largest) for largest in (10**3, 10**9)] == [7, 0]
    profile = near_ties(1, scale=49_999_999)
    veto = decide(profile, "omega-dvc", omega=4).verdicts[0].evidence
    found = smallest_coalition(profile, veto)
    sizes = [
        needed
        for _, size, better in brute.coalitions(profile, 0)
        if size >= (needed := math.floor(veto.price * (15 - better) / 15) + 1)
    ]
    assert found.group.blocks(veto.price)
    assert (found.group.size, found.proof) == (min(sizes), Proof.UNSHRINKABLE)
