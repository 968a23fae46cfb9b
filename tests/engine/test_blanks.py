"""Blanks that abstain, and weights: every rule and view against the definitions."""

import json
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from consent_core import ConsentError, decide, explain, read_profile
from consent_core.cli.verify import verify
from consent_core.engine.check import Invalid
from consent_core.engine.hypothetical import VoteChanges
from consent_core.engine.model.profile import make_profile
from consent_core.engine.model.variants import relabelled, with_blanks
from consent_core.engine.rules import RULES, judge
from consent_core.engine.solve.coalition import lower_sets, objectors
from consent_core.engine.solve.densest import densest
from consent_core.engine.solve.excess import excess_budget, excess_by_flow
from consent_core.explanation.answer import answer, overview, search_remedy
from consent_core.explanation.decision import decision_html
from consent_core.explanation.option import OptionView, option_html
from consent_core.formats import link, read_bytes, read_text
from consent_core.formats.reading import ReadOptions
from consent_core.formats.writers import write_file
from consent_core.screens.budget_game.game import game_for
from consent_core.session.workspace import Workspace
from tests import brute
from tests.certificates import certificate
from tests.explanation.test_numbers import arguments

SILENCE = "Name,Park,Pool,Mall\nA,yes,,no\nB,,yes,no\nC,,,no\nD,,no,yes\nE,,,\n"
SHARES = "Name,shares,Park,Library,Pool\nA,40.5,No,Yes,Yes\nB,24.5,Yes,Yes,No\nC,20,Yes,Yes,Yes\nD,15,Yes,No,Yes\n"


@st.composite
def with_gaps(draw, options=(1, 5), ballots=5):
    """Ballots in which blanks abstain, and stand at the bottom."""
    whole = draw(brute.profiles(options, ballots))
    cells = st.lists(st.booleans(), min_size=whole.ranks.size, max_size=whole.ranks.size)
    blanks = np.array(draw(cells)).reshape(whole.ranks.shape)
    ranks = np.where(blanks, 99, whole.ranks)
    return make_profile(
        whole.options, ranks, whole.accepts & ~blanks, whole.counts, blanks=blanks, abstain=True
    )


def answering(profile, *options):
    """The definition: those who answered, with their other blanks at the bottom."""
    rows = ~profile.blanks[:, options].any(axis=1)
    if not rows.any():
        return None
    arrays = (profile.ranks[rows], profile.accepts[rows], profile.counts[rows])
    return make_profile(profile.options, *arrays)


def weighted(profile, unit=Fraction(1, 4)):
    return relabelled(profile, source=replace(profile.source, weight_unit=unit))


@pytest.mark.parametrize(
    "rule", ["dvc", "omega-dvc", "awvc", "alpha-awvc", "pvc", "threshold", "aru"]
)
@settings(max_examples=40)
@given(profile=with_gaps())
def test_an_option_is_judged_among_those_who_answered_it(rule, profile):
    for c, verdict in enumerate(decide(profile, rule).verdicts):
        if (among := answering(profile, c)) is None:
            assert (verdict.consent, verdict.turnout) == (False, 0)
            continue
        assert verdict.turnout == among.voters
        assert verdict.critical_endowment == brute.critical_endowment(among, c)
        assert excess_budget(profile, c) == excess_by_flow(profile, c) == brute.excess(among, c)
        if rule == "dvc":
            assert verdict.consent != brute.blocked(among, c, Fraction(1, among.voters))
        if rule != "aru" or (profile.accepts.any(axis=1)).all():
            assert verdict.consent == decide(among, rule).verdicts[c].consent


@given(with_gaps((2, 5)))
def test_a_contest_counts_those_who_answered_both(profile):
    def backs(c, d):
        both = answering(profile, c, d)
        if both is None:
            return 0
        ok, ranks = both.accepts, both.ranks
        return int(both.counts @ (~ok[:, d] & (ok[:, c] | (ranks[:, c] < ranks[:, d]))))

    answered = [c for c in range(len(profile.options)) if answering(profile, c)]
    reach = {c: {d for d in answered if backs(c, d) >= backs(d, c)} for c in answered}
    for _ in answered:
        reach = {c: set().union(*(reach[d] for d in reach[c])) for c in answered}
    top = [profile.options[c] for c in answered if len(reach[c]) == len(answered)]
    assert list(decide(profile, "dss").consented) == top


@pytest.mark.parametrize("rule", RULES)
@settings(max_examples=25)
@given(profile=with_gaps(), shares=st.booleans())
def test_every_rule_is_certified_and_every_view_is_drawn(rule, profile, shares):
    profile = weighted(profile) if shares else profile
    decision = decide(profile, rule)
    proof = json.loads(json.dumps(certificate(decision)))
    verify(proof, profile)
    with pytest.raises(Invalid):
        verify(proof, with_blanks(profile, False))
    proof["options"][0]["answered"] += 1
    with pytest.raises(Invalid):
        verify(proof, profile)
    assert decision_html(overview(decision), live=True).count("<li") == len(decision)
    for c, verdict in enumerate(decision.verdicts):
        view = answer(decision, c)
        assert verdict.name in option_html(view)
        other = decide(with_blanks(profile, False), rule).verdicts[c]
        assert bool(view.other_blanks) == (other.consent != verdict.consent)


@pytest.mark.parametrize("rule", RULES)
@settings(max_examples=15)
@given(profile=brute.profiles())
def test_without_blanks_the_choice_changes_nothing(rule, profile):
    assert decide(with_blanks(profile, True), rule).consented == decide(profile, rule).consented


@pytest.mark.parametrize("rule", ["dvc", "omega-dvc", "awvc", "pvc", "threshold"])
@settings(max_examples=25)
@given(profile=with_gaps(ballots=4))
def test_every_number_of_a_view_is_that_of_those_who_answered(rule, profile):
    decision = decide(profile, rule)
    for c in (c for c in range(len(decision)) if profile.turnout[c]):
        among = decide(answering(profile, c), rule)
        ours, theirs = answer(decision, c), answer(among, c)
        for part in ("kind", "group", "frontier", "win_over"):
            assert ours.as_json()[part] == theirs.as_json()[part]
        said = [
            arguments(view.headline, *view.reason.sentences, *view.why.sentences, *view.changes)
            for view in (ours, theirs)
        ]
        wording = {"partial": "", "case": "", "stays": ""}
        assert said[0] | wording == said[1] | wording
        assert getattr(ours.picture, "cards", 0) == getattr(theirs.picture, "cards", 0)
        assert ours.picture.crowd.segments == theirs.picture.crowd.segments
        if decision.spec.price:
            game, plain = (game_for(each, each.verdicts[c]) for each in (decision, among))
            assert game.profile.voters == plain.profile.voters
            assert game.ledger.totals[c] == plain.ledger.totals[c]


@pytest.mark.parametrize("rule", ["dvc", "omega-dvc", "awvc"])
@settings(max_examples=40)
@given(profile=(with_gaps() | brute.profiles()).map(weighted))
def test_sentences_count_people_and_shares(rule, profile):
    decision, m = decide(profile, rule), len(profile.options)
    for c, verdict in enumerate(decision.verdicts):
        view, n = answer(decision, c), verdict.turnout
        if n:
            said = arguments(view.support)
            people = profile.answers[:, c].sum(), profile.accepts[:, c].sum()
            assert (said["voters"], said["accept"]) == people
            assert said["part"] == Fraction(verdict.approvals, n)
        for sentence in view.reason.sentences:
            said, group = dict(sentence.arguments), view.reason.group
            if sentence.id in ("reason-cost", "reason-one-veto"):
                bar = decision.spec.price(n, verdict.approvals) * len(group.must_go) / m / n
                assert arguments(said["takes"])["share"] == bar
                assert verdict.consent == (Fraction(group.voters, n) <= bar)
            if sentence.id in ("reason-last", "reason-closest", "reason-holds", "reason-prefer"):
                assert arguments(said["who"])["share"] == Fraction(group.voters, n)
        if view.changed_minds:
            members = search_remedy(decision, c).members
            assert all(count == profile.counts[row] for row, count in members.items())
            assert arguments(view.change())["count"] == len(members)
            changed = VoteChanges(profile, c, members).profile
            assert judge(changed, decision.spec).verdicts[c].consent != verdict.consent


@pytest.mark.parametrize("seed", range(12))
def test_mostly_blank_ballots_need_no_flow_for_the_same_group(seed):
    chance = np.random.default_rng(seed)
    blanks = chance.random((40, 30)) > chance.uniform(0, 0.5, 30) * chance.uniform(0, 2, (40, 1))
    ranks = np.where(blanks, 2, chance.integers(0, 2, blanks.shape))
    names, counts = [f"o{d}" for d in range(30)], chance.integers(1, 4, 40)
    profile = make_profile(names, ranks, ranks == 0, counts, blanks=blanks, abstain=seed % 2)
    for verdict in decide(profile).verdicts:
        rows = objectors(profile, verdict.column)
        inside = densest(lower_sets(profile, verdict.column, rows), profile.counts[rows])
        assert verdict.strongest.rows.tolist() == rows[inside].tolist()


def test_the_other_choice_is_offered_where_it_changes_a_verdict(consent, tmp_path):
    file = tmp_path / "x.csv"
    file.write_text(SILENCE)
    ran = consent("decide", file, "--rule", "awvc")
    assert "If blanks abstained, “Park” would gain consent. Add --blanks abstain" in ran.out
    ran = consent("decide", file, "--rule", "awvc", "--blanks", "abstain")
    assert "“Park” has consent." in ran.out and "1 of 2" in ran.out
    assert "If blanks objected, “Park” would lose consent." in ran.out
    assert "If blanks" not in consent("decide", file, "--rule", "threshold", "--alpha", "0").out
    told = explain(decide(read_profile(file, blanks="abstain"), "awvc"), "Pool")
    assert "It is judged among the 2 voters that answered it. 2 voters left it blank" in str(told)


def test_a_no_beside_a_blank_score_is_an_answer():
    text = "Rate [a],Rate [b],Accept? [a],Accept? [b]\n,2,no,yes\n,3,,yes\n7,1,yes,no"
    assert read_text(text, ReadOptions(blanks="abstain")).turnout == (2, 3)
    grid = "Acceptable? [a],Acceptable? [b]\nYes,No\n,Yes\n,No"
    assert read_text(grid, ReadOptions(blanks="abstain")).turnout == (1, 3)
    assert OptionView(decide(read_text(grid), "awvc"), 0).other_blanks.way == "abstain"


@pytest.mark.parametrize("suffix", [".json", ".csv", ".xlsx", ".ballots"])
@pytest.mark.parametrize("flags", [{"blanks": "abstain"}, {}])
def test_the_choice_travels_with_the_ballots(consent, tmp_path, suffix, flags):
    profile, saved = read_text(SILENCE, ReadOptions(**flags)), tmp_path / f"x{suffix}"
    saved.write_bytes(write_file(profile, saved.name).data)
    for back in (read_profile(saved), link.unpack_profile(link.pack_profile(profile))):
        assert (back.fingerprint, back.turnout) == (profile.fingerprint, profile.turnout)
    for way in ([], ["--blanks", "abstain"], ["--blanks", "object"]):
        proof = consent("decide", saved, "--json", *way).json
        assert ("blanks" in proof) == ("abstain" in way or bool(flags and not way))
        (tmp_path / "proof.json").write_text(json.dumps(proof))
        assert consent("verify", tmp_path / "proof.json", saved).code == 0


def test_a_workspace_changes_the_choice_as_a_step():
    workspace = Workspace(read_text(SILENCE))
    workspace.use_blanks("abstain")
    assert workspace.ballots.turnout == (1, 2, 4) and not workspace.state.tried
    assert VoteChanges(workspace.ballots, 0, {0: 1}).profile.turnout == (1, 2, 4)
    workspace.undo()
    assert workspace.ballots.turnout == (4, 4, 4)


def test_weights_in_words(consent, tmp_path):
    file = tmp_path / "x.csv"
    file.write_text(SHARES)
    ran = consent("explain", file, "Park", "--weight", "shares")
    assert ran.out.startswith(
        "“Park” is blocked, although 3 of 4 people, with 60% of the shares, accept it."
    )
    assert (
        "41% of the shares objects" in ran.out and "a veto, which takes more than 33.3%" in ran.out
    )
    assert "4 people with 100 shares, 3 options" in ran.err
    proof = consent("decide", file, "--weight", "shares", "--json").json
    assert (proof["voters"], proof["weight_unit"]) == (200, "1/2")
    (tmp_path / "proof.json").write_text(json.dumps(proof))
    assert consent("verify", tmp_path / "proof.json", file).code == 0


@pytest.mark.parametrize(
    ("cells", "counts", "unit"),
    [
        (["1/3", "1/2"], [2, 3], Fraction(1, 6)),
        (['"0,25"', '"1,5"'], [1, 6], Fraction(1, 4)),
        (["12.5%", "87.5%"], [25, 175], Fraction(1, 2)),
        (["3000000000", "5000000000"], [3, 5], 10**9),
        (["0", "7"], [7], 1),
    ],
)
@pytest.mark.parametrize("suffix", [".json", ".csv", ".xlsx"])
def test_weights_are_exact_and_survive_our_files(cells, counts, unit, suffix):
    text = "w,a,b\n{},yes,no\n{},no,yes".format(*cells)
    profile = read_bytes(text.encode(), "x.csv", ReadOptions(weight="w"))
    back = read_bytes(write_file(profile, f"x{suffix}").data, f"x{suffix}")
    for each in (profile, back):
        assert (each.counts.tolist(), each.source.weight_unit) == (counts, unit)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("w,a,b\n-1,yes,no", "Row 2, column “w”: “-1” is not a weight"),
        ("w,a,b\n1,yes,no\n,no,yes", "--skip-row 3"),
        ("w,count,a,b\n2,3,yes,no", "both a count"),
        ("w,a,b\n0.123456789123,yes,no\n1,no,yes", "Round them"),
        ("3: a | b", "--weight goes with a table"),
    ],
)
def test_weights_that_cannot_be_used(text, message):
    with pytest.raises(ConsentError, match=message):
        read_text(text, ReadOptions(weight="w"))
