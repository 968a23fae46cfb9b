"""The quick ledgers of certificates, and the checker's quick sums, beyond a few options."""

import numpy as np
import pytest

from consent_core import decide
from consent_core.cli.verify import verify
from consent_core.engine.model.profile import make_profile
from consent_core.engine.solve import densest, flow, strength
from consent_core.engine.solve.head_to_head import ranked_contests
from tests.certificates import certificate


def drawn(n, m, heaviest, answered=1.0, abstain=False):
    chance = np.random.default_rng(n + m)
    liking = (chance.normal(size=(n, 3)) @ chance.normal(size=(3, m))).round(1)
    blanks = chance.random((n, m)) > answered
    ranks, counts = np.where(blanks, 99, -liking), chance.integers(1, heaviest + 1, n)
    names = [f'"{d}é' for d in range(m)]
    return make_profile(names, ranks, ranks < 0, counts, blanks=blanks, abstain=abstain)


@pytest.mark.parametrize("rule", ["dss-awvc", "pvc", "dss"])
@pytest.mark.parametrize(
    "shape", [(60, 70, 1), (400, 17, 2_000_000), (50, 40, 3, 0.2), (50, 40, 3, 0.2, True)]
)
def test_certificates_hold(rule, shape):
    profile = drawn(*shape)
    verify(certificate(decide(profile, rule, choose="head-to-head")), profile)


def test_a_sample_of_too_few_edges_is_solved_again(monkeypatch):
    decision = decide(profile := drawn(30, 20, 5))
    monkeypatch.setattr(
        densest, "_thinned", lambda lower, *_: lower & np.eye(*lower.shape, 0, bool)
    )
    verify(certificate(decision), profile)


def test_a_sparse_conversation_needs_no_flow(monkeypatch):
    monkeypatch.setattr(densest, "max_flows", lambda _: pytest.fail("a flow"))
    for abstain in (False, True):
        assert len(strength.strongest_coalitions(drawn(200, 100, 1, 0.1, abstain))) == 100


def test_sparse_contests_are_the_plain_count():
    profile = drawn(50, 40, 20_000_000, 0.2)
    ahead = profile.ranks[:, :, None] < profile.ranks[:, None, :]
    assert (ranked_contests(profile) == np.tensordot(profile.counts, ahead, 1)).all()


@pytest.mark.parametrize(("heaviest", "price"), [(2, 1), (2, 9), (500, 9), (500, 900)])
def test_a_flow_on_sampled_edges_is_a_maximum_one(monkeypatch, heaviest, price):
    chance = np.random.default_rng(heaviest)
    allowed, supply = chance.random((90, 70)) < 0.6, chance.integers(1, 4, 90)
    supply[0], capacity = heaviest, np.full(70, price)
    whole = flow.max_flow(allowed, supply, capacity)
    monkeypatch.setattr(flow, "_MANY_EDGES", 0)
    sampled = flow.max_flow(allowed, supply, capacity)
    assert sampled.unspent.sum() == whole.unspent.sum()
    assert allowed[sampled.groups, sampled.options].all() and sampled.room.min() >= 0
