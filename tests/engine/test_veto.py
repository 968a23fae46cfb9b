"""Flows, ledgers, the game and veto power."""

from fractions import Fraction
from itertools import combinations, permutations, product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from consent_core import decide
from consent_core.engine.model.profile import dense_ranks, make_profile
from consent_core.engine.rules import RULES, first_sizes, judge
from consent_core.engine.solve.coalition import lower_sets
from consent_core.engine.solve.densest import densest, densest_of_each
from consent_core.engine.solve.flow import max_flow
from consent_core.engine.solve.ledger import judge_play, ledger, stable_play
from consent_core.formats.generate import Recipe
from consent_core.screens.veto_power.curves import CHARTED, showcase
from tests import brute


@pytest.mark.parametrize("bits", [4, 29, 33, 55, 200])
def test_flows_of_any_size_match_networkx(bits):
    rng = np.random.default_rng(bits)
    for _ in range(25):
        allowed = rng.random((7, 5)) < 0.4
        supply, capacity = (
            np.array(
                [int.from_bytes(rng.bytes(32)) >> 256 - bits for _ in range(k)],
                object if bits > 60 else int,
            )
            for k in allowed.shape
        )
        graph = nx.DiGraph((f"g{g}", f"o{d}") for g, d in np.argwhere(allowed))
        graph.add_edges_from(("s", f"g{g}", {"capacity": int(x)}) for g, x in enumerate(supply))
        graph.add_edges_from((f"o{d}", "t", {"capacity": int(x)}) for d, x in enumerate(capacity))
        flow = max_flow(allowed, supply, capacity)
        assert flow.amounts.sum() == nx.maximum_flow_value(graph, "s", "t")
        assert min(flow.unspent.min(), flow.room.min(), flow.amounts.min(initial=0)) >= 0
        assert allowed[flow.groups, flow.options].all()


@given(
    brute.profiles(count=10**8) | brute.profiles(),
    st.sampled_from(["1", "3/2", "1.00000000000000000001"]),
)
def test_a_ledger_agrees_with_its_verdict(profile, omega):
    for verdict in decide(profile, "omega-dvc", omega=omega).verdicts:
        book, c = verdict.evidence.ledger(profile), verdict.column
        assert (book.leftover <= book.price) == verdict.consent
        assert all(total <= book.price for d, total in enumerate(book.totals) if d != c)
        assert sum(book.totals) == len(profile.options) * (profile.voters - verdict.approvals)


def test_voters_pay_for_what_they_like_least_and_equal_ballots_alike():
    ranks = [[0, 1, 2], [0, 2, 1], [0, 1, 2]]
    profile = make_profile("cab", ranks, np.zeros((3, 3), bool), [1, 3, 2])
    assert list(ledger(profile, 0, Fraction(9)).payments()) == [(0, 2, 3), (1, 1, 9), (2, 2, 6)]


def can_deviate(profile, c, price, survivors):
    m, ranks = len(profile.options), profile.ranks
    for rows, size, _ in brute.coalitions(profile, c) if survivors else ():
        for bought in (set(b) for k in range(m + 1) for b in combinations(range(m), k)):
            left = set(range(m)) - bought
            if len(bought) * price < m * size and all(
                max((ranks[r, d] for d in left), default=-1) < ranks[r, survivors].max()
                for r in rows
            ):
                return True
    return False


@given(brute.profiles((1, 4), 4), st.sampled_from(["dvc", "omega-dvc", "awvc"]), st.data())
def test_the_game_and_its_theorem(profile, rule, data):
    m = len(profile.options)
    for verdict in decide(profile, rule).verdicts:
        c, price = verdict.column, verdict.evidence.price
        if price <= 0:
            continue
        out = data.draw(st.sets(st.integers(0, m - 1)))
        outcome = judge_play(profile, c, price, dict.fromkeys(out, price))
        assert bool(outcome.deviation) == can_deviate(profile, c, price, list(outcome.survivors))
        assert verdict.consent or c in out or outcome.deviation
        stable = stable_play(profile, c, price)
        assert all(sum(stable.per_voter(row).values()) < m for row in stable.rows)
        outcome = judge_play(profile, c, price, dict(enumerate(stable.totals)))
        assert outcome.survivors == (c,)
        assert (outcome.deviation is None) == verdict.consent


@pytest.mark.slow
@pytest.mark.parametrize("rule", [*CHARTED, RULES["alpha-awvc"]], ids=lambda rule: rule.id)
@pytest.mark.parametrize(("n", "m"), [(2, 2), (3, 2), (4, 2), (2, 3), (3, 3)])
def test_the_staircase_matches_a_search_over_all_ballots(rule, n, m):
    from itertools import combinations_with_replacement as choose

    ballots = list(product(permutations(range(m)), range(m + 1)))
    kept = {}

    def survivors(votes):
        if (key := tuple(sorted(votes))) not in kept:
            ranks, cuts = map(np.array, zip(*key, strict=True))
            profile = make_profile("abc"[:m], ranks, ranks < cuts[:, None])
            kept[key] = {v.column for v in judge(profile, rule).verdicts if v.consent}
        return kept[key]

    for s in range(1, n + 1):
        sure = max(
            m - len(set().union(*(survivors(ours + theirs) for theirs in choose(ballots, n - s))))
            for ours in choose(ballots, s)
        )
        assert sure == rule.options_ruled_out(s, n, m), s


@pytest.mark.parametrize("rule", CHARTED, ids=lambda rule: rule.id)
@given(n=st.integers(1, 60), m=st.integers(1, 9), data=st.data())
def test_the_showcase_shows_the_staircase_and_the_curve_is_its_limit(rule, n, m, data):
    s = data.draw(st.integers(0, n))
    k = rule.options_ruled_out(s, n, m)
    verdicts = judge(showcase(rule, s, n, m)[0], rule).verdicts[::-1]
    assert [v.consent for v in verdicts[: k + 1]] == [*[False] * k, True][:m]
    assert k == max((h for size, h in first_sizes(rule, n, m).items() if size <= s), default=0)
    assert 0 <= rule.power(s, n) * 1000 - rule.options_ruled_out(s, n, 1000) <= 1


@pytest.mark.slow
@pytest.mark.parametrize("rule", RULES.values(), ids=list(RULES))
@given(profile=brute.profiles())
def test_guaranteed_support(rule, profile):
    sure = rule.guaranteed_support * profile.voters
    assert all(v.approvals >= sure for v in judge(profile, rule).verdicts if v.consent)


@pytest.mark.parametrize("model", ["impartial", "linear", "square", "urn"])
@pytest.mark.parametrize("heaviest", [1, 7, 3_000_000])
def test_the_fast_search_matches_the_plain_one(model, heaviest):
    profile = Recipe(model, 150, 40).draw(heaviest)
    weights = np.random.default_rng(0).integers(1, heaviest + 1, 150)
    rejecting = [np.flatnonzero(~column) for column in profile.accepts.T]
    problems = [(lower_sets(profile, c, rows), weights[rows]) for c, rows in enumerate(rejecting)]
    for fast, problem in zip(densest_of_each(problems), problems, strict=True):
        assert fast.tolist() == densest(*problem).tolist()


@pytest.mark.parametrize(
    ("low", "high", "m"), [(0, 5, 12), (0, 64, 40), (-70, 70, 12), (0, 10**12, 24)]
)
def test_the_quick_ways_to_rank_match_sorting(low, high, m):
    values = np.random.default_rng(0).integers(low, high, (1200, m))
    assert np.array_equal(dense_ranks(values), dense_ranks(values.astype(object)))
