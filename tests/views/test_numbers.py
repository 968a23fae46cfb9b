"""Every number of every view, against the definitions. Nothing here reads a sentence."""

import math
import random
from fractions import Fraction
from itertools import combinations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from consent_core import decide
from consent_core.answers import answer, overview
from consent_core.edits.hypothetical import won_over
from consent_core.edits.minds import Minds
from consent_core.model.message import Message, Percent
from consent_core.model.profile import make_profile
from consent_core.rules import judge
from consent_core.views.option import option_view
from tests import brute

# Each veto with its price for n voters, of whom s accept: the paper's, and not the engine's.
VETOES = {
    "dvc": ({}, lambda n, s: Fraction(n)),
    "pvc": ({}, lambda n, s: Fraction(n)),
    "omega-dvc": ({"omega": "3/2"}, lambda n, s: n / Fraction(3, 2)),
    "awvc": ({}, lambda n, s: Fraction(s)),
}
PROFILES = brute.profiles() | brute.profiles(conflicts=True)


def crowd(seed):
    """So many kinds of objector that the frontier is the reason."""
    chance = random.Random(seed)
    orders = [chance.sample(range(6), 6) for _ in range(120)]
    accepts = [[rank < 2 + seed % 3 for rank in order] for order in orders]
    return make_profile(list("abcdef"), orders, accepts, [chance.randint(1, 3) for _ in orders])


def arguments(*parts):
    """The values that go into some messages, by name."""
    found = {}
    for part in parts:
        for name, value in part.arguments:
            if isinstance(value, Message):
                found = arguments(value) | found
            else:
                found[name] = value.share if isinstance(value, Percent) else value
    return found


def opponents(profile, c, rule):
    return [r for r in range(len(profile.counts)) if rule == "pvc" or not profile.accepts[r, c]]


def all_prefer(profile, rows, c, better):
    ranks = profile.ranks
    return sum(
        int(profile.counts[r]) for r in rows if all(ranks[r, d] < ranks[r, c] for d in better)
    )


def takes(price, must_go, m):
    return next(size for size in range(1, 10_000) if Fraction(must_go, m) * price < size)


def check_the_group(profile, view, rows, price):
    group, m, c = view.group, len(profile.options), view.column
    better = [d for d, name in enumerate(profile.options) if name not in group.must_go]
    assert view.option in group.must_go
    assert group.voters == all_prefer(profile, rows, c, better)
    assert group.takes == takes(price, m - len(better), m)
    assert (group.voters >= group.takes) == (not view.consent)
    said = arguments(*view.reason)
    assert (said.get("takes", group.takes), said.get("count", group.voters)) == (
        group.takes,
        group.voters,
    )


def check_the_reach(profile, view, price):
    picture, group, m = view.picture, view.group, len(profile.options)
    assert {tile.name for tile in picture.must_go} == set(group.must_go)
    assert picture.needed == Fraction(len(group.must_go), m)
    assert picture.reach == min(1, group.voters / price)
    assert sum(each.voters for each in picture.crowd.segments if each.in_group) == group.voters
    lacking = group.takes - group.voters
    assert picture.short == (lacking if view.consent and group.takes <= profile.voters else 0)
    caption = arguments(view.caption[0])
    assert (caption["reach"], caption["share"]) == (picture.reach, picture.needed)
    assert (
        caption["outcome"]
        == {1: "past", 0: "level", -1: "short"}[
            (group.voters / price > picture.needed) - (group.voters / price < picture.needed)
        ]
    )


@pytest.mark.parametrize("rule", VETOES)
@settings(max_examples=40)
@given(profile=PROFILES | st.integers(0, 99).map(crowd))
def test_a_veto(rule, profile):
    setting, price_of = VETOES[rule]
    decision, n, m = decide(profile, rule, **setting), profile.voters, len(profile.options)
    for c in range(m):
        view, rows = option_view(decision, c), opponents(profile, c, rule)
        support = int(profile.counts @ profile.accepts[:, c])
        price = price_of(n, support)
        others = [d for d in range(m) if d != c]
        frontier = [
            (k, max(all_prefer(profile, rows, c, each) for each in combinations(others, k)), takes(price, m - k, m))
            for k in range(m)
        ]  # fmt: skip
        assert [(step.better, step.voters, step.takes) for step in view.frontier] == frontier
        assert view.consent == all(voters < needed for _, voters, needed in frontier)
        assert (view.kind == "numbers") == (frontier[0][1] > price)
        if view.group and view.kind != "numbers":
            check_the_group(profile, view, rows, price)
        if view.kind == "numbers":
            said = arguments(*view.reason)
            assert (said["accept"], said["object"], view.group.voters) == (
                support,
                *[n - support] * 2,
            )
        if view.picture.shape == "reach":
            check_the_reach(profile, view, price)
            tiles = (*view.picture.better, *view.picture.must_go)
            assert {t.name: t.consent for t in tiles} == {
                v.name: v.consent for v in decision.verdicts
            }
        if crowd := getattr(view.picture, "crowd", None):
            assert sum(each.voters for each in crowd.segments) == n
            assert sum(each.voters for each in crowd.segments if each.accepts) == support


def test_the_frontier_speaks_of_its_closest_step():
    views = [option_view(decide(crowd(seed)), c) for seed in range(6) for c in range(6)]
    frontiers = [view for view in views if view.kind == "frontier"]
    assert frontiers
    for view in frontiers:
        steps = view.picture.steps
        strength = [Fraction(step.voters, 6 - step.better) for step in steps[1:]]
        assert Fraction(view.group.voters, len(view.group.must_go)) == max(strength)
        assert steps[view.picture.closest].voters == view.group.voters


@pytest.mark.parametrize("rule", ["dss", "dss-awvc", "dps"])
@settings(max_examples=30)
@given(profile=brute.profiles((2, 5)))
def test_a_contest(rule, profile):
    def backs(c, d):
        ok, ranks = profile.accepts, profile.ranks
        prefers = (ok[:, c] & ~ok[:, d]) | ((ranks[:, c] < ranks[:, d]) & ~ok[:, c] & ~ok[:, d])
        return int(profile.counts @ prefers)

    decision = decide(profile, rule)
    for view in (option_view(decision, c) for c in range(len(profile.options))):
        if view.picture.shape == "duel":
            duel, said = view.picture, arguments(*view.reason)
            own, other = backs(view.column, duel.rival), backs(duel.rival, view.column)
            assert (duel.own, duel.other, said["own"], said["other"]) == (own, other, own, other)
            assert duel.sit_out == profile.voters - own - other
            assert view.consent or other > own
            if view.kind == "beaten":
                remaining = [each.column for each in decision.verdicts if each.consent]
                assert all(backs(d, view.column) > backs(view.column, d) for d in remaining)
            assert view.kind != "dominated" or own == 0


@given(PROFILES, st.sampled_from(["1/3", "1/2", "1"]))
def test_a_count(profile, alpha):
    decision = decide(profile, "threshold", alpha=alpha)
    for c in range(len(profile.options)):
        view = option_view(decision, c)
        said, support = arguments(*view.reason), int(profile.counts @ profile.accepts[:, c])
        needed = math.ceil(Fraction(alpha) * profile.voters)
        assert (said["needed"], said["accept"], view.picture.bar) == (
            needed,
            support,
            Fraction(alpha),
        )
        assert view.consent == (support >= needed)
        for d, voters in view.picture.wants:
            assert voters == all_prefer(profile, opponents(profile, c, ""), c, [d])


@given(brute.profiles((2, 5)).filter(lambda p: p.accepts.any(axis=1).all()))
@settings(max_examples=30)
def test_the_bars_of_a_sum_stand_as_the_verdict_does(profile):
    for c in range(len(profile.options)):
        view = option_view(decide(profile, "aru"), c)
        (_, total), (_, bar) = view.picture.bars
        assert view.consent == (total >= bar)
        view = option_view(decide(profile, "mmod"), c)
        (_, total), (_, least) = view.picture.bars
        assert view.consent == (total == least) and total >= least


def conversions(profile, c):
    """Each way to win over objectors, and how many it takes."""
    rows = opponents(profile, c, "")
    for counts in product(*(range(int(profile.counts[r]) + 1) for r in rows)):
        yield sum(counts), {r: count for r, count in zip(rows, counts, strict=True) if count}


def fewest_converts(decision, c):
    for size, members in sorted(conversions(decision.profile, c), key=lambda way: way[0]):
        if (
            size
            and judge(won_over(decision.profile, c, members), decision.spec).verdicts[c].consent
        ):
            return size
    return None


@pytest.mark.parametrize("rule", ["dvc", "awvc", "omega-dvc", "threshold"])
@settings(max_examples=20)
@given(profile=brute.profiles((2, 4), ballots=3))
def test_the_nearest_change(rule, profile):
    decision = decide(profile, rule)
    for verdict in decision.verdicts:
        view, c = answer(decision, verdict.column), verdict.column
        said = arguments(view.change)
        if not verdict.consent:
            assert view.win_over == said["count"] == fewest_converts(decision, c)
        elif view.change.id == "reason-change-lose" and said["whom"] == "any":
            rows = [r for r in range(len(profile.counts)) if profile.accepts[r, c]]
            for counts in product(*(range(int(profile.counts[r]) + 1) for r in rows)):
                if sum(counts) == said["count"]:
                    changed = Minds(profile, c, dict(zip(rows, counts, strict=True))).profile
                    assert not judge(changed, decision.spec).verdicts[c].consent


@pytest.mark.parametrize("rule", VETOES)
@settings(max_examples=30)
@given(profile=PROFILES)
def test_a_row_of_results(rule, profile):
    setting, price_of = VETOES[rule]
    decision, n, m = decide(profile, rule, **setting), profile.voters, len(profile.options)
    view = overview(decision)
    assert sorted(row.column for row in view.rows) == list(range(m))
    for row in view.rows:
        groups = brute.coalitions(profile, row.column, rule == "pvc")
        strength = max((Fraction(size * m, m - better) for _, size, better in groups), default=0)
        assert row.approvals == int(profile.counts @ profile.accepts[:, row.column])
        assert (row.objection, row.limit) == (strength / n, price_of(n, row.approvals) / n)
        assert row.consent == (row.objection <= row.limit)
        said = arguments(row.line)
        if "takes" in said:
            must_go = said["must_go"]
            assert Fraction(said["count"] * m, must_go) == strength
            assert said["takes"] == takes(price_of(n, row.approvals), must_go, m)


@pytest.mark.parametrize(
    ("rule", "setting"), [("awvc", {}), ("omega-dvc", {"omega": 4}), ("threshold", {"alpha": 1})]
)
@settings(max_examples=40)
@given(profile=brute.profiles((2, 4), ballots=3))
def test_what_comes_closest_needs_the_fewest_converts(rule, setting, profile):
    decision = decide(profile, rule, **setting)
    said = {} if decision.consented else arguments(overview(decision).lead[1])
    if said.get("tied") == "no":
        needs = {each.name: fewest_converts(decision, each.column) for each in decision.verdicts}
        assert needs.pop(said["name"]) < min(needs.values())
