"""Choosing one option, against the definitions written out slowly."""

import hashlib
import math
from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from consent_core import ConsentError, decide
from consent_core.cli.verify import verify
from consent_core.engine import check
from consent_core.engine.model.variants import with_blanks
from consent_core.engine.rules import RULES
from consent_core.engine.rules.choice import WAYS
from consent_core.explanation.answer import answer, overview
from consent_core.formats import read_text
from tests import brute
from tests.certificates import certificate
from tests.test_check import tampered


def marks(decision):
    profile, n = decision.profile, decision.profile.voters
    kept = [v.column for v in decision.verdicts if v.consent]

    def lead(c, d):
        signs = [int(r[c] < r[d]) - int(r[c] > r[d]) for r in profile.ranks]
        return sum(int(k) * sign for k, sign in zip(profile.counts, signs, strict=True))

    def objection(c):
        omega = brute.critical_endowment(profile, c)
        price = decision.spec.price(n, profile.approvals[c]) if decision.spec.price else n
        return Fraction(0) if omega == math.inf else n / omega / price

    def wins(c):
        return sum(Fraction(1 + (lead(c, d) > 0) - (lead(c, d) < 0), 2) for d in kept if d != c)

    return {
        c: {"objection": -objection(c), "support": profile.approvals[c], "contests": wins(c)}
        for c in kept
    }


@pytest.mark.parametrize("rule", RULES)
@given(brute.profiles(), st.sampled_from(list(WAYS)), st.integers(0, 9))
def test_the_choice_its_sentence_and_its_certificate(rule, profile, way, seed):
    decision = decide(profile, rule, choose=way, seed=seed)
    scored, view = marks(decision), overview(decision, wait=False).choice
    verify(certificate(decision), profile)
    if not scored:
        assert (decision.chosen, view.headline.id) == (None, "choice-nothing")
        return

    def key(c):
        ticket = hashlib.sha256(f"{seed}:{profile.options[c]}".encode()).hexdigest()
        return [*(-scored[c][test] for test in WAYS[way]), ticket]

    best = min(scored, key=key)
    assert decision.chosen == profile.options[best] and str(view.reason)
    step = next(k for k in range(4) if sum(key(c)[:k] == key(best)[:k] for c in scored) == 1)
    assert view.by == ("only", *WAYS[way], "lot")[step]
    choice = decision.choice
    if step:
        assert set(choice.field) == {
            c for c in scored if key(c)[: step - 1] == key(best)[: step - 1]
        }
    if step in (1, 2):
        assert choice.marks == tuple(abs(scored[c][view.by]) for c in choice.field)


@pytest.mark.parametrize(
    ("way", "said"),
    [
        ("least-objection", "“Library” is chosen. Among the 3 options with consent, it is furthest from"),
        ("most-accepted", "“Library” is chosen. Among the 2 that are accepted by equally many, it is furthest"),
        ("head-to-head", "“Car park” is chosen. Among the 3 options with consent, it wins the most"),
    ],
)  # fmt: skip
def test_the_town(town, way, said):
    view = overview(decide(town, choose=way)).choice
    assert f"{view.headline} {view.reason}".startswith(said)


def test_the_lot_is_fair_and_does_not_go_by_the_order_of_the_list():
    one, other = read_text("a = b = c |"), read_text("c = b = a |")
    drawn = [decide(one, choose="most-accepted", seed=seed).chosen for seed in range(300)]
    assert drawn == [decide(other, choose="most-accepted", seed=s).chosen for s in range(300)]
    assert min(Counter(drawn)[name] for name in "abc") > 75


@pytest.mark.parametrize("ballots", ["a = b = c |", "3: a > b |\n1: b | a", "| a = b"])
def test_a_forged_choice_fails(ballots):
    profile = read_text(ballots)
    honest = certificate(decide(profile, choose="head-to-head", seed=1))
    own = {key: honest[key] for key in ("chosen", "choice")}
    forgeries = [forged for where, forged in tampered(own) if "seed" not in where]
    forgeries += [{**own, "chosen": name} for name in profile.options if name != own["chosen"]]
    for forged in forgeries:
        with pytest.raises(check.Invalid):
            verify(honest | forged, profile)


def test_blanks_that_abstain_sit_a_contest_out():
    profile = with_blanks(read_text("options: a, b\n3: a |\n2: b > a |"), True)
    decision = decide(profile, choose="head-to-head")
    verify(certificate(decision), profile)
    assert decision.chosen == "b"


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ({"choose": "least objection"}, "Did you mean “least-objection”"),
        ({"choose": "head-to-head", "seed": -1}, "no whole number"),
        ({"seed": 3}, "Add --choose"),
    ],
)
def test_mistakes(town, flags, said):
    with pytest.raises(ConsentError, match=said):
        decide(town, **flags)


def test_an_options_page_says_what_was_chosen(town):
    decision = decide(town, choose="least-objection")
    said = {name: list(map(str, answer(decision, town.index(name)).choice)) for name in decision}
    assert said["Library"][0] == "“Library” is chosen."
    assert said["Park"][0] == "It is on the shortlist, but “Library” is chosen."
    assert said["Night club"] == [
        "“Library” is chosen. Lifting the block would only put this option on the shortlist."
    ]
    assert answer(decide(town), 0).choice == ()
