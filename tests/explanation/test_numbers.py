"""Every number of every view, against the definitions. Nothing here reads a sentence."""

import math
import random
from fractions import Fraction
from itertools import combinations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from consent_core import decide
from consent_core.engine.hypothetical import VoteChanges, won_over
from consent_core.engine.model.message import Message, Percent
from consent_core.engine.model.profile import make_profile
from consent_core.engine.rules import judge
from consent_core.explanation.answer import answer, overview
from consent_core.explanation.option import OptionView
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


def check_the_group(profile, view, rows, price, frontier):
    """The reason speaks of the blocking group with the fewest vetoes, or else of the closest."""
    group, m, c = view.reason.group, len(profile.options), view.column
    better = [d for d, name in enumerate(profile.options) if name not in group.must_go]
    assert view.verdict.name in group.must_go
    assert group.voters == all_prefer(profile, rows, c, better) > 0
    assert group.takes == takes(price, len(group.must_go), m)
    assert group.vetoes == sum(takes(price, k, m) <= group.voters for k in range(1, m + 1))
    assert (group.vetoes >= len(group.must_go)) == (not view.verdict.consent)
    if view.verdict.consent:
        assert group.takes - group.voters == min(need - size for _, size, need in frontier if size)
    else:
        assert len(group.must_go) == min(m - k for k, size, need in frontier if size >= need)


def check_the_sentences(profile, view, rows, price):
    """Each sentence's claim holds for every voter whom it names."""
    group, m, c = view.reason.group, len(profile.options), view.column
    ranks, others = profile.ranks, [profile.index(name) for name in group.must_go]
    others.remove(c)
    better = [d for d in range(m) if d != c and d not in others]
    members = [r for r in rows if all(ranks[r, d] < ranks[r, c] for d in better)]
    objectors = all_prefer(profile, rows, c, [])
    for sentence in view.reason.sentences:
        said = dict(sentence.arguments)
        numbers = {k: arguments(v).get("count") for k, v in said.items() if isinstance(v, Message)}
        expected = {"who": group.voters, "takes": group.takes, "objectors": objectors}
        if sentence.id in ("reason-too-few", "reason-split"):
            expected |= {"who": objectors, "takes": takes(price, 1, m)}
        expected |= {"holds": group.vetoes, "vetoes": len(group.must_go)}
        assert all(numbers.get(name, value) == value for name, value in expected.items())
        match sentence.id:
            case "reason-too-few":
                assert objectors < takes(price, 1, m)
            case "reason-last" | "reason-few-last":
                assert not others
            case "reason-all-too-small":
                for k in range(m):
                    sizes = (all_prefer(profile, rows, c, s) for s in combinations(range(m), k))
                    assert max(sizes) < takes(price, m - k, m)
            case "reason-near-bottom":
                assert 2 * len(better) >= m
            case "reason-needs":
                below = [[ranks[r, d] - ranks[r, c] for r in members] for d in others]
                holds = {"less": (0).__lt__, "same": (0).__eq__, "unsure": (0).__le__}
                who = all if said["members"] == "all" else any
                assert all(who(holds[said["liking"]](int(g)) for g in gaps) for gaps in below)


def check_the_sum(view):
    """The multiplication that is shown leads to the number of voters in its heading."""
    said = arguments(next(each for each in view.why.sentences if each.id == "why-total"))
    each, total = (Fraction(said[name].replace(",", "")) for name in ("each", "total"))
    assert each * said["count"] == total
    assert math.floor(total) + 1 == arguments(view.why.question)["count"]


def check_the_cards(profile, view, price):
    picture, group, m = view.picture, view.reason.group, len(profile.options)
    size = sum(each.voters for each in picture.crowd.sides["group"])
    for vetoes, card in enumerate(reversed(picture.cards), 1):
        assert (card.vetoes, card.takes) == (vetoes, takes(price, vetoes, m))
        assert card.held == (size >= card.takes)
    assert picture.cards[0].columns == (view.column,)
    assert picture.cards[0].held == (not view.verdict.consent)
    if view.reason.kind != "too-few":
        assert size == group.voters
        assert {profile.options[card.columns[0]] for card in picture.cards} == set(group.must_go)
        assert len(picture.better) + len(picture.cards) == m


@pytest.mark.parametrize("rule", VETOES)
@settings(max_examples=60)
@given(profile=PROFILES | st.integers(0, 99).map(crowd))
def test_a_veto(rule, profile):
    setting, price_of = VETOES[rule]
    decision, n, m = decide(profile, rule, **setting), profile.voters, len(profile.options)
    for c in range(m):
        view, rows = OptionView(decision, c), opponents(profile, c, rule)
        support = int(profile.counts @ profile.accepts[:, c])
        price, reason = price_of(n, support), view.reason
        others = [d for d in range(m) if d != c]
        frontier = [
            (k, max(all_prefer(profile, rows, c, each) for each in combinations(others, k)), takes(price, m - k, m))
            for k in range(m)
        ]  # fmt: skip
        assert [tuple(step.values()) for step in view.as_json()["frontier"]] == frontier
        assert view.verdict.consent == all(voters < needed for _, voters, needed in frontier)
        assert (reason.kind == "numbers") == (frontier[0][1] > price)
        if reason.kind == "numbers":
            assert (reason.group.voters, reason.group.vetoes) == (n - support, m)
        elif reason.group:
            check_the_group(profile, view, rows, price, frontier)
            check_the_sentences(profile, view, rows, price)
            if reason.sentences[-1].id != "reason-all-too-small":
                check_the_cards(profile, view, price)
        if reason.why:
            check_the_sum(view)
        assert sum(each.voters for each in view.picture.crowd.segments) == n
        assert sum(each.voters for each in view.picture.crowd.segments if each.accepts) == support


@pytest.mark.parametrize("rule", ["dss", "dss-awvc", "dps"])
@settings(max_examples=30)
@given(profile=brute.profiles((2, 5)))
def test_a_contest(rule, profile):
    def backs(c, d):
        ok, ranks = profile.accepts, profile.ranks
        prefers = (ok[:, c] & ~ok[:, d]) | ((ranks[:, c] < ranks[:, d]) & ~ok[:, c] & ~ok[:, d])
        return int(profile.counts @ prefers)

    decision = decide(profile, rule)
    for view in (OptionView(decision, c) for c in range(len(profile.options))):
        if view.picture.shape == "duel":
            duel, said = view.picture, arguments(*view.reason.sentences)
            own, other = backs(view.column, duel.rival), backs(duel.rival, view.column)
            assert (duel.own, duel.other) == (own, other)
            if "fewer" in said:
                assert (int(said["fewer"]), said["count"]) == (min(own, other), max(own, other))
                assert (said["wins"] == "yes") == (own >= other)
            assert duel.sit_out == profile.voters - own - other
            assert view.verdict.consent or other > own
            if view.reason.kind == "beaten":
                remaining = [each.column for each in decision.verdicts if each.consent]
                assert all(backs(d, view.column) > backs(view.column, d) for d in remaining)
            assert view.reason.kind != "dominated" or own == 0


@given(PROFILES, st.sampled_from(["1/3", "1/2", "1"]))
def test_a_count(profile, alpha):
    decision = decide(profile, "threshold", alpha=alpha)
    for c in range(len(profile.options)):
        view = OptionView(decision, c)
        said, support = (
            arguments(*view.reason.sentences),
            int(profile.counts @ profile.accepts[:, c]),
        )
        needed = math.ceil(Fraction(alpha) * profile.voters)
        assert (said["count"], int(said["has"]), view.picture.bar) == (
            needed,
            support,
            Fraction(alpha),
        )
        assert view.verdict.consent == (support >= needed)
        for d, voters in view.picture.wants:
            assert voters == all_prefer(profile, opponents(profile, c, ""), c, [d])


@given(brute.profiles((2, 5)).filter(lambda p: p.accepts.any(axis=1).all()))
@settings(max_examples=30)
def test_the_bars_of_a_sum_stand_as_the_verdict_does(profile):
    for c in range(len(profile.options)):
        view = OptionView(decide(profile, "aru"), c)
        (_, total), (_, bar) = view.picture.bars
        assert view.verdict.consent == (total >= bar)
        view = OptionView(decide(profile, "mmod"), c)
        (_, total), (_, least) = view.picture.bars
        assert view.verdict.consent == (total == least) and total >= least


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
        said = arguments(view.change())
        if not verdict.consent:
            assert view.win_over == said["count"] == fewest_converts(decision, c)
        if said.get("whom", "particular") == "particular":
            continue
        rows = [r for r in range(len(profile.counts)) if profile.accepts[r, c] == verdict.consent]
        if said["whom"] in ("group", "whole"):
            must_go = view.reason.group.must_go
            better = [d for d, name in enumerate(profile.options) if name not in must_go]
            rows = [r for r in rows if all_prefer(profile, [r], c, better)]
        for counts in product(*(range(int(profile.counts[r]) + 1) for r in rows)):
            if sum(counts) == said["count"]:
                changed = VoteChanges(profile, c, dict(zip(rows, counts, strict=True))).profile
                assert judge(changed, decision.spec).verdicts[c].consent != verdict.consent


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
        assert row.verdict.approvals == int(profile.counts @ profile.accepts[:, row.column])
        assert (row.objection, row.limit) == (strength / n, price_of(n, row.verdict.approvals) / n)
        assert row.verdict.consent == (row.objection <= row.limit)
        if row.line.id in ("reason-line-last", "reason-line-group"):
            group = OptionView(decision, row.column).reason.group
            said = dict(row.line.arguments)
            assert (row.verdict.consent, said["count"]) == (False, group.voters)
            assert arguments(said["vetoes"])["count"] == len(group.must_go)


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
        assert needs.pop(said["text"]) < min(needs.values())
