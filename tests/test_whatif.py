"""Each claim about a change is tested by applying it."""

from fractions import Fraction
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings

from consent_core import decide
from consent_core.profile import make_profile
from consent_core.rules import RULES
from consent_core.veto.coalition import coalition_of, objectors
from consent_core.whatif.changes import find_changes, turning_omega
from consent_core.whatif.edits import with_newcomers, without_option, won_over
from consent_core.whatif.found import Proof
from consent_core.whatif.smallest import smallest_coalition
from consent_core.whatif.steps import from_polarised
from consent_core.whatif.win_over import fewest_to_win_over
from tests import brute


def parts(profile, c, everyone=False):
    rows = objectors(profile, c, everyone).tolist()
    for way in product(*(range(profile.counts[row] + 1) for row in rows)):
        yield dict(zip(rows, way, strict=True))


@pytest.mark.parametrize("rule", RULES)
@settings(max_examples=25)
@given(profile=brute.profiles((1, 4), 4, 2))
def test_every_change_turns_the_verdict(rule, profile):
    decision = decide(profile, rule)
    for verdict in decision.verdicts:
        c, found = verdict.column, find_changes(decision, verdict.column)

        def turned(changed, verdict=verdict):
            return decide(changed, rule)[verdict.name].consent != verdict.consent

        if not verdict.consent and rule != "pvc":
            sizes = [sum(p.values()) for p in parts(profile, c) if turned(won_over(profile, c, p))]
            assert (found.win_over and found.win_over.group.size) == min(sizes, default=None)
        if found.win_over:
            assert turned(won_over(profile, c, found.win_over.group.members))
        if count := found.newcomers:
            assert turned(with_newcomers(profile, c, count, not verdict.consent))
            assert count == 1 or not turned(
                with_newcomers(profile, c, count - 1, not verdict.consent)
            )
        others = [d for d in range(len(profile.options)) if d != c]
        assert list(found.drops) == [d for d in others if turned(without_option(profile, d))]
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
    for verdict in (v for v in decide(profile).verdicts if not v.consent):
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
