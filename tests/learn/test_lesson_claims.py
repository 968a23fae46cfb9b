"""Every sentence of every lesson is checked here, or is listed as one that claims nothing.

A check quotes the sentences that it backs, so a lesson cannot gain one that nobody has looked at.
"""

import re
from collections import defaultdict
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

from consent_core import decide
from consent_core.engine.model.profile import make_profile
from consent_core.engine.rules import RULES
from consent_core.engine.search.axioms import run_check, small_profiles
from consent_core.engine.solve.coalition import coalition_of
from consent_core.engine.solve.ledger import judge_play, stable_play
from consent_core.formats import read_text
from consent_core.learn import showing, stage
from consent_core.learn.axioms import counterexample
from consent_core.learn.course import built_in
from consent_core.screens.veto_power.curves import curves
from consent_core.screens.why.argument import from_polarised
from tests import brute

STEPS = {
    f"{c}.{s}": step
    for c, lesson in enumerate(built_in().lessons, 1)
    for s, step in enumerate(lesson.steps, 1)
}
QUOTED = defaultdict(list)
NO_CLAIM = {
    "1.1": ["A chatbot does not need", "It needs to know"],
    "1.3": ["Now a town square", "the paper's first principle"],
    "2.1": ["This is the second principle"],
    "2.2": ["Acceptance has to count"],
    "2.3": ["A kitchen chooses"],
    "5.1": ["The third principle compares"],
    "6.1": ["The paper builds"],
    "6.4": ["Nothing in that argument counts"],
    "7.2": ["Agree on the list"],
    "7.4": ["The paper assumes honest", "Ask objectors"],
    "7.5": ["The paper tried its rules"],
    "8.1": ["The paper leaves tactics open"],
}
"""Story, advice, and what the paper says of itself."""


def claims(key, *quotes):
    """Hand a check the step's stops, and the one at which its question is asked."""
    QUOTED[key] += quotes

    def decorate(check):
        def test():
            stops = stage.stops_of(STEPS[key], built_in().sources)
            check(stops, stops[STEPS[key].start])

        return test

    return decorate


@cache
def samples():
    return list(small_profiles(1, 250))


def kept(profile, rule="dvc", **setting):
    return set(decide(profile, rule, **setting).consented)


def verdict(stop):
    return stop.decision[stop.option]


def consents(stops):
    return [verdict(stop).consent for stop in stops]


def rules(stops):
    return [stop.rule.id for stop in stops]


def names(profile, columns):
    return {profile.options[d] for d in columns}


def labels(stop):
    return {stop.profile.labels[row] for row in verdict(stop).strongest.rows}


def ranks_last(stop, label):
    ranks = stop.profile.ranks[stop.profile.labels.index(label)]
    return np.flatnonzero(ranks == ranks.max()).tolist() == [verdict(stop).column]


@claims(
    "1.1",
    "people order {m} replies",
    "A reply has consent if",
    "How many have",
    "{consented} have consent",
    "to many options or to none",
    "watch the list shrink",
)
def test_a_shortlist(stops, start):
    profile = start.profile
    assert all(len(set(row)) == len(row) for row in profile.ranks.tolist())
    halves = {
        o
        for o, a in zip(profile.options, profile.approvals, strict=True)
        if 2 * a >= profile.voters
    }
    lists = [set(stop.decision.consented) for stop in stops]
    assert lists[0] == halves > lists[-1]
    assert len(halves) > 1
    assert all(longer >= shorter for longer, shorter in pairwise(lists))
    assert any(not kept(each, "threshold") for each in samples())


@claims(
    "1.2",
    "Counting judges each option alone",
    "threshold rules are the only ones",
    "nothing else matters",
    "Every other rule here gives up",
    "under DSS, new support can cost",
    "see that nothing changes",
)
def test_only_counting_is_independent(stops, start):
    for axiom in ("anonymity", "equality", "approval-monotonicity", "independence"):
        assert not any(run_check(axiom, decide(p, "threshold")).breach for p in samples()[:30])
    assert [rule for rule in RULES if not counterexample("independence", rule)] == ["threshold"]
    breach = counterexample("approval-monotonicity", "dss")
    old, new = (each.verdicts[breach.option] for each in (breach.before, breach.after))
    assert (old.consent, new.consent, new.approvals - old.approvals) == (True, False, 1)
    assert [len(stop.profile.options) for stop in stops] == [4, 5, 6, 7, 8]
    assert {(verdict(s).consent, verdict(s).approvals) for s in stops} == {(True, 36)}


@claims(
    "1.3",
    "residents accept the night club",
    "the worst thing that could happen",
    "Does the majority rule consent",
    "A count cannot tell",
    "a rule that listens",
)
def test_whom_counting_fails(stops, start):
    assert (start.option, labels(start)) == ("Night club", {"Neighbours"})
    assert ranks_last(start, "Neighbours")
    assert (rules(stops), consents(stops)) == (["threshold", "dvc"], [True, False])
    mild, firm = (
        read_text(f"14: a > b > c > d |\n6: b | {rest}") for rest in ("a > c > d", "c > d > a")
    )
    assert [["a" in kept(p, rule) for p in (mild, firm)] for rule in rules(stops)] == [
        [True, True],
        [True, False],
    ]


@claims(
    "2.1",
    "the more options it may veto",
    "Divide the {n} voters",
    "be sure to veto",
    "as many vetoes as one can hand out",
    "the shaded staircase",
    "Change the size",
)
def test_moulins_share(stops, start):
    n, m = start.profile.voters, len(start.profile.options)
    assert [stop.size for stop in stops] == list(range(n + 1))
    cycle = [np.roll(np.arange(m), k) for k in range(m)]
    cyclic = make_profile("abcde", cycle, np.zeros((m, m), bool), [n // m] * m)
    for stop in stops[1:]:
        reach = stop.rule.options_ruled_out(stop.size, n, m)
        assert Fraction(reach, m) < Fraction(stop.size, n) <= Fraction(reach + 1, m)
        # One option more for groups of this size, and these ballots would leave nothing.
        for c in range(m):
            groups = brute.coalitions(cyclic, c)
            assert any(s >= stop.size and m - better <= reach + 1 for _, s, better in groups)
    assert all(kept(profile) for profile in samples())
    (stairs,) = (t for t in curves(start.rule, (), n, m).plotly()["data"] if "fill" in t)
    assert (stairs["x"][1], stairs["y"][1]) == (5 / 20, 1 / 5)


@claims(
    "2.2",
    "reads only the orders",
    "vetoes what they like least",
    "Nobody accepts {option}",
    "leave it unblocked",
    "nobody's worst",
    "rules that read the lines",
)
def test_order_alone(stops, start):
    for each in samples():
        unlined = make_profile(each.options, each.ranks, each.accepts & False, each.counts)
        assert kept(each, "pvc") == kept(unlined, "pvc")
    profile = start.profile
    for row, worst in enumerate(profile.ranks.argmax(axis=1).tolist()):
        assert coalition_of(profile, worst, {row: 1}).blocks(Fraction(profile.voters))
    assert set(profile.options) - names(profile, profile.ranks.argmax(axis=1)) == {"d"}
    assert (verdict(start).approvals, start.decision.consented) == (0, ("d",))
    assert rules(stops) == ["pvc", "dvc", "awvc"]


@claims(
    "2.3",
    "The Cooks put Soup last",
    "lets only objectors join",
    "nobody helps to block what they accept",
    "an option that all {n} accept",
    "the two vetoes",
)
def test_only_objectors(stops, start):
    assert ranks_last(start, "Cooks")
    assert verdict(start).approvals == start.profile.voters
    assert (rules(stops), consents(stops)) == (["dvc", "pvc"], [True, False])
    for profile in samples():
        for v in decide(profile).verdicts:
            assert not profile.accepts[v.evidence.coalition.rows, v.column].any()


@claims(
    "2.4", "rank it last of {m} options", "enough for one veto", "So they block it", "Win over some"
)
def test_the_fair_veto(stops, start):
    assert labels(start) == {"Neighbours"}
    assert ranks_last(start, "Neighbours")
    assert Fraction(verdict(start).strongest.size, 20) > Fraction(1, 5)
    assert [verdict(stop).approvals for stop in stops] == list(range(14, 21))
    assert consents(stops) == [False] * 2 + [True] * 5


@claims(
    "3.1",
    "Give every voter {m} coins",
    "can buy an option away",
    "more than enough",
    "hold {coins} coins",
    "gets its own test",
    "raises every price",
)
def test_a_purse(stops, start):
    facts = stage.facts(start)
    assert [facts[key] for key in ("m", "price", "coins", "cost")] == [5, "20", 30, "20"]
    for more, stop in enumerate(stops):
        assert {v.evidence.price for v in stop.decision.verdicts} == {20 + more}
        assert verdict(stop).approvals == 14 + more
        assert verdict(stop).consent == (20 + more >= 30)
        for v in stop.decision.verdicts:
            assert v.consent != brute.blocked(stop.profile, v.column, Fraction(1, 20 + more))


@claims(
    "3.2",
    "something that they like even less",
    "first pay for those",
    "places every objector's coins",
    "no group at all can block",
    "Step through the payments",
)
def test_worse_options_first(stops, start):
    profile, c = start.profile, verdict(start).column
    totals = dict(zip(profile.options, verdict(start).evidence.ledger(profile).totals, strict=True))
    assert {name: coins for name, coins in totals.items() if coins} == {
        "Night club": 20,
        "Car park": 10,
    }
    assert sum(totals.values()) == 5 * (20 - verdict(start).approvals)
    assert names(profile, verdict(start).strongest.lower) == {"Night club", "Car park"}
    assert not brute.blocked(profile, c, Fraction(1, 20))
    draw, around = showing.PICTURES[stops[0].step.picture].draw, showing.Surroundings(False, (), "")
    paying = ["20 coins against Night club" in draw(stop, around) for stop in stops]
    assert paying == [False, True, False]


@claims(
    "3.3",
    "holds {m} coins",
    "Exactly enough does not block",
    "would block everything",
    "In the paper's game",
    "lowers the price",
)
def test_exactly_enough(stops, start):
    assert [
        (v.strongest.coins, v.strongest.cost(v.evidence.price)) for v in start.decision.verdicts
    ] == [(2, 2)] * 2
    assert [len(stop.decision.consented) for stop in stops] == [2, 0, 0]
    assert all(verdict(a).evidence.price > verdict(b).evidence.price for a, b in pairwise(stops))
    for profile in samples()[:120]:
        price, m = Fraction(profile.voters), len(profile.options)
        for v in decide(profile).verdicts if m > 1 else ():
            plays = [
                {d: price for d in range(m) if out >> d & 1}
                for out in range(2**m)
                if not out >> v.column & 1
            ]
            plays.append(dict(enumerate(stable_play(profile, v.column, price).totals)))
            always = all(judge_play(profile, v.column, price, play).deviation for play in plays)
            assert always != v.consent


@claims(
    "4.1",
    "dividing every price",
    "its critical endowment",
    "At strength {value}, how many",
    "is left",
    "fall in the order",
    "Turn the dial",
)
def test_the_dial(stops, start):
    assert start.decision.consented == ("Library",)
    for stop in stops[1:]:
        for v in stop.decision.verdicts:
            assert v.evidence.price == 20 / stop.rule.value
            assert v.consent == (
                stop.rule.value <= brute.critical_endowment(stop.profile, v.column)
            )


@claims(
    "4.2",
    "share no option that they prefer",
    "Only {approvals} of {n}",
    "does the plan have consent",
    "asks for no support at all",
    "at double strength",
    "that share is",
    "until it falls",
)
def test_a_strong_veto_brings_support(stops, start):
    group = verdict(start).strongest
    assert (group.better, group.size, verdict(start).approvals) == ((), 8, 2)
    assert (consents(stops)[0], consents(stops)[-1], start.rule.value) == (True, False, 1)
    assert any(v.consent and not v.approvals for p in samples() for v in decide(p).verdicts)
    for omega in (Fraction(5, 4), Fraction(2), Fraction(3)):
        for profile in samples():
            for v in decide(profile, "omega-dvc", omega=omega).verdicts:
                assert not v.consent or v.approvals >= (1 - 1 / omega) * profile.voters


@claims(
    "4.3",
    "Double strength secures a majority",
    "lets the price be the number",
    "have consent under the veto with support",
    "never to more than the fair veto",
    "the lines of the rules",
)
def test_the_veto_with_support(stops, start):
    assert RULES["omega-dvc"].at(2).power(1, 100) == 2 * RULES["dvc"].power(1, 100)
    assert stage.facts(start)["sure"] == "50%"
    for profile in samples():
        assert kept(profile, "omega-dvc", omega=2) <= kept(profile, "awvc") <= kept(profile)
        for v in decide(profile, "awvc").verdicts:
            assert v.evidence.price == v.approvals
            assert not (v.consent and v.below_majority)
    assert [len(stop.decision.consented) for stop in stops] == [3, 2, 1]


@claims(
    "5.1",
    "Everyone accepts a",
    "too weak for a veto",
    "have consent under the veto with support",
    "asks only whether the objectors",
    "One form of it, DPS",
    "each can give consent to what the other blocks",
    "a rule that compares",
)
def test_something_better(stops, start):
    assert (start.decision["a"].approvals, verdict(start).approvals, start.profile.voters) == (
        10,
        9,
        10,
    )
    assert (rules(stops), consents(stops)) == (["awvc", "dps", "dss"], [True, False, False])
    for each in samples():
        level = np.where(each.accepts, -1, each.ranks).T
        for v in decide(each, "dps").verdicts:
            own = level[v.column]
            assert v.consent != any((row <= own).all() and (row < own).any() for row in level)
    cycle = read_text("| a > b > c > d\n| c > d > a > b\n| d > a > b > c")
    assert "b" in kept(cycle, "dss") - kept(cycle, "dps")
    assert any(kept(each, "dps") - kept(each, "dss") for each in samples())


@claims(
    "5.2",
    "meet in pairs",
    "Voters who accept both sit out",
    "the smallest group of options",
    "DSS gives consent to {consented}",
    "exactly those have consent",
    "gives minorities no veto",
    "each option's contests",
)
def test_head_to_head(stops, start):
    assert start.decision.consented == ("Library",)
    assert [stop.option for stop in stops] == list(start.profile.options)
    for each in samples():
        assert kept(each, "dss") == names(each, brute.smith(each, range(len(each.options))))
        unanimous = names(each, np.flatnonzero(each.accepts.all(axis=0)))
        assert not unanimous or kept(each, "dss") == unanimous
    assert "a" in kept(read_text("51: a | b > c > d\n49: b > c > d | a"), "dss")
    assert kept(read_text("| a > b"), "dss") == {"a"}


@claims(
    "5.3",
    "only among what is left",
    "How many of these",
    "It gives consent to {consented}",
    "if each ran alone",
    "Run each stage alone",
)
def test_two_stages(stops, start):
    both, veto, contests = (set(stop.decision.consented) for stop in stops)
    assert rules(stops) == ["dss-awvc", "awvc", "dss"]
    assert both not in (veto, contests, veto & contests)
    for each in samples():
        left = [each.index(name) for name in decide(each, "awvc").consented]
        assert kept(each, "dss-awvc") == names(each, brute.smith(each, left))


@claims(
    "6.1",
    "wants the exact opposite",
    "vetoes in proportion to its size",
    "polarised minority protection",
    "near the minority's bottom",
    "too few for that many",
    "options that they can block",
)
def test_polarised(stops, start):
    profile, group = start.profile, verdict(start).strongest
    assert (profile.counts.tolist(), profile.accepts.sum(axis=1).tolist()) == ([4, 6], [0, 6])
    assert (profile.ranks.sum(axis=0) == 5).all()
    assert Fraction(len(group.lower), 6) > Fraction(group.size, 10)
    assert consents(stops) == [Fraction(6 - k, 6) >= Fraction(4, 10) for k in range(6)]


@claims(
    "6.2",
    "plainly block {option}",
    "Now they reorder",
    "Can such moves give",
    "The same group still holds",
    "covers the first two moves",
    "Go through the moves",
)
def test_moves_that_cannot_lift_a_block(stops, start):
    group, c = verdict(start).strongest, verdict(start).column
    assert 2 * group.size < start.profile.voters
    assert not any(consents(stops))
    for stop in stops:
        assert verdict(stop).strongest.members == group.members
        assert (stage.facts(stop)["coins"], stage.facts(stop)["cost"]) == (20, "18")
        assert (stop.profile.ranks[-1] == start.profile.ranks[-1]).all()
    assert (start.profile.ranks[group.rows] + start.profile.ranks[-1] == 4).all()
    ranks, accepts = (
        [getattr(s.profile, part)[group.rows] for s in stops] for part in ("ranks", "accepts")
    )
    above = [each < each[:, [c]] for each in ranks]
    assert [(a != b).any() for a, b in pairwise(ranks)] == [True, True, False]
    assert [(b > a).any() for a, b in pairwise(above)] == [False, True, False]
    assert all((a <= b).all() for a, b in pairwise(above))
    assert [each.any() for each in accepts] == [False, False, False, True]
    assert not accepts[-1][:, c].any()


@claims(
    "6.3",
    "should not depend on how others vote",
    "vote as they really did",
    "These are the real ballots",
    "the paper's characterisation",
    "back and forth",
)
def test_locality(stops, start):
    assert (
        start.profile.digest == read_text(STEPS["6.3"].ballots).digest != stops[-2].profile.digest
    )
    assert STEPS["6.3"].ballots == STEPS["6.2"].ballots
    assert not any(consents(stops))
    for each in samples():
        for v in (v for v in decide(each, "dvc").verdicts if not v.consent):
            group, chain = v.strongest, from_polarised(each, v.strongest)
            assert Fraction(len(group.lower), len(each.options)) < Fraction(group.size, each.voters)
            assert (chain[-2].ranks[group.rows] == each.ranks[group.rows]).all()
            assert (chain[-2].accepts[group.rows] == each.accepts[group.rows]).all()


@claims(
    "6.4",
    "anywhere in a square",
    "near their home",
    "accept {option}",
    "Does it have consent",
    "nearly the whole square",
    "veto the far corner",
    "Move the point",
)
def test_the_plane(stops, start):
    place, scene = start.place, start.place.scene
    assert (scene.area, len(scene.polygon), any(v.linear for v in scene.voters)) == (1, 4, False)
    assert [scene.voter_name(i) for i in place.group.members] == ["Hill farms"]
    assert place.group.area > 0.9
    corner, home = (replace(start, point=at).place for at in ((0.02, 0.02), scene.voters[3].vector))
    assert (corner.consent, 3 in corner.group.members, home.consent) == (False, True, False)
    assert [stop.place.consent for stop in stops] == [False, False, True, True, True, False]


@claims(
    "7.1",
    "A team of {n}",
    "each has a firm group against it",
    "have consent under the veto with support",
    "none of these will do",
    "cannot promise to leave anything",
    "what other rules leave",
)
def test_nothing_is_left(stops, start):
    assert sum(2 * v.approvals > start.profile.voters for v in start.decision.verdicts) == 2
    assert all(v.strongest.blocks(v.evidence.price) for v in start.decision.verdicts)
    assert [bool(stop.decision.consented) for stop in stops] == [False, True, True]
    insisting = [rule for rule in RULES if not counterexample("majority-threshold", rule)]
    assert "awvc" in insisting
    assert not any(kept(read_text("| a > b"), rule) for rule in insisting)


@claims(
    "7.2",
    "whoever writes the list",
    "rejects and ranks last",
    "With the filler on the list",
    "a veto for each of {lower}",
    "the number of fillers",
)
def test_padding(stops, start):
    assert (start.profile.ranks.argmax(axis=1) == 5).all()
    assert (len(start.profile.options), start.profile.approvals[5]) == (6, 0)
    assert (labels(start), str(stage.facts(start)["lower"])) == (
        {"Neighbours"},
        "Night club and Filler 1",
    )
    assert consents(stops) == [False, True, True, True, True]


@claims(
    "7.3",
    "{option} was blocked",
    "who rejects it too",
    "only just cover",
    "cannot happen under the veto with support",
    "Take the newcomer away",
)
def test_an_objector_who_helps(stops, start):
    old, new = map(verdict, stops)
    assert (consents(stops), start is stops[1]) == ([False, True], True)
    assert (stops[0].profile.ranks == start.profile.ranks[:-1]).all()
    assert (start.profile.counts[-1], new.approvals) == (1, old.approvals)
    assert new.evidence.price > old.evidence.price
    added = len(new.strongest.lower) - len(old.strongest.lower)
    assert new.strongest.coins - old.strongest.coins == 5 == added * new.evidence.price
    for each in samples()[:40]:
        assert not run_check("support-monotonicity", decide(each, "awvc")).breach


@claims(
    "7.4", "would rather have Pasta", "claim to reject Soup", "The lie pays", "the honest ballots"
)
def test_misreporting(stops, start):
    honest, lying = (stop.profile for stop in stops)
    assert (honest.ranks == lying.ranks).all()
    assert np.argwhere(honest.accepts != lying.accepts).tolist() == [
        [honest.labels.index("Cooks"), 0]
    ]
    assert honest.options[honest.ranks[0].argmin()] == "Pasta"
    assert (kept(honest), kept(lying)) == ({"Soup", "Pasta"}, {"Pasta"})


@claims(
    "7.5",
    "simulated in the shape of the kidney study",
    "fewer than half accept",
    "It leaves {weak}",
    "breaks it in practice",
    "Switch rules",
)
def test_in_the_shape_of_real_data(stops, start):
    assert (start.profile.voters, len(start.profile.options)) == (301, 100)
    weak = [stage.facts(stop)["weak"] for stop in stops]
    assert [count > 1 for count in weak] == [
        bool(counterexample("majority-threshold", rule)) for rule in rules(stops)
    ]
    assert weak[0] == sum(
        start.profile.approvals[start.profile.index(o)] < 151 for o in kept(start.profile)
    )


@claims("8.1", "have one veto", "claim to like Lift least", "The lie blocks Lift", "Compare the")
def test_burying(stops, start):
    assert start.rule.options_ruled_out(4, 9, 3) == 1
    assert [stop.decision.consented for stop in stops] == [("Lift", "Garden"), ("Roof", "Garden")]


@claims("8.2", "honestly again", "claim to reject", "can lift a veto", "Garden too", "Compare the")
def test_supporters_cannot_rescue_an_option(stops, start):
    assert [stop.decision.consented for stop in stops] == [("Lift", "Garden"), ("Lift",)]


@claims("8.3", "exactly as much as Roof", "need two vetoes", "Take the clone away")
def test_a_clone(stops, start):
    assert (start.profile.ranks[:, 0] == start.profile.ranks[:, 3]).all()
    assert len(start.decision["Roof"].strongest.lower) == 2
    assert (start.rule.options_ruled_out(4, 9, 4), list(consents(stops))) == (1, [False, True])


@claims("8.4", "Lift has consent", "adds two fillers", "now have two", "number of fillers")
def test_options_that_everyone_loves(stops, start):
    assert start.rule.options_ruled_out(4, 9, len(start.profile.options)) == 2
    assert list(consents(stops)) == [True, True, False, False, False]


@pytest.mark.parametrize("key", STEPS)
def test_no_sentence_goes_unchecked(key):
    step = STEPS[key]
    parts = (step.text, step.question, step.explanation, step.task)
    sentences = [each for part in parts for each in re.split(r"(?<=[.?]) ", part)]
    quotes = QUOTED[key] + NO_CLAIM.get(key, [])
    unquoted = [each for each in sentences if not any(quote in each for quote in quotes)]
    assert set(unquoted) <= {"", "Does {option} have consent?"}, "its answer is computed"
    assert [quote for quote in quotes if not any(quote in each for each in sentences)] == []
