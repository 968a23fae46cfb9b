"""The wording of each kind of reason, kept as snapshots. ``test_numbers.py`` checks the facts."""

import random
from html.parser import HTMLParser
from pathlib import Path

import pytest

from consent_core import decide, explain, locales, read_profile
from consent_core.engine.model.message import sentences
from consent_core.explanation.answer import answer, overview
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile, examples
from consent_core.screens.why.screen import WhyState
from consent_core.session.selection import Selection
from tests.meetings import meeting
from tests.test_snapshots import ReadableFile

CO_OP = Path(__file__).parents[1] / "data" / "co-op.ballots"
TOWN, FIVE = "town-square", "A > B > C > D > E |"
CASES = [
    (TOWN, "Night club", "dvc", "last", "cards"),
    (TOWN, "Car park", "dvc", "worst", "cards"),
    (TOWN, "Car park", "awvc", "worst", "cards"),
    (TOWN, "Park", "dvc", "too-few", "cards"),
    (TOWN, "Park", "omega-dvc omega=2", "last", "cards"),
    (TOWN, "Night club", "pvc", "last", "cards"),
    (TOWN, "Park", "alpha-awvc", "last", "cards"),
    (CO_OP, "Solar panels", "dvc", "worst", "cards"),
    (CO_OP, "Bike shed", "awvc", "last", "cards"),
    (f"9: A | E > B > C > D\n1: {FIVE}", "E", "dvc", "worst", "cards"),
    (f"2: A > B > C > D | E\n3: A | E > B > C > D\n15: {FIVE}", "E", "dvc", "last", "cards"),
    ("3: A > B | C > D\n3: A > D | C > B\n4: A > B > C > D |", "C", "dvc", "mixed", "cards"),
    (f"3: A > B > C | D = E\n7: {FIVE}", "E", "dvc", "tied", "cards"),
    (f"4: A > B > C > D | E\n16: {FIVE}", "E", "dvc", "too-few", "cards"),
    ("334: A > B | C\n666: A > B > C |", "C", "dvc", "last", "cards"),
    ("a | b\n3: | a > b", "a", "dvc", "whole-list", "cards"),
    ("a |\n2: | a", "a", "dvc", "only-option", "cards"),
    (f"6: A > B > C > D | E\n4: {FIVE}", "E", "awvc", "numbers", "headcount"),
    (f"6: A > B > C > D | E\n4: {FIVE}", "E", "omega-dvc", "numbers", "headcount"),
    ("city-budget", "Market", "dvc", "mixed", "cards"),
    ("3: a | b", "a", "dvc", "unopposed", "headcount"),
    ("3: b | a", "a", "omega-dvc omega=0", "no-veto", "headcount"),
    (TOWN, "Market hall", "threshold", "count", "headcount"),
    (TOWN, "Park", "dss-awvc", "beaten", "duel"),
    (TOWN, "Library", "dss", "unbeaten", "duel"),
    ("a | b\nb | a", "a", "dss", "drawn", "duel"),
    ("a | b > c\nb | c > a\nc | a > b", "a", "dss", "cycle", "duel"),
    ("3: a | b", "a", "dss-awvc", "unrivalled", "headcount"),
    (TOWN, "Park", "dps", "dominated", "duel"),
    (TOWN, "Library", "dps", "undominated", "duel"),
    (TOWN, "Park", "aru", "sum", "sums"),
    (TOWN, "Park", "mmod", "shortfall", "sums"),
]


def view_of(ballots, option, rule="dvc"):
    text = ballots.read_text() if isinstance(ballots, Path) else ballots
    profile = example_profile(text) if text in examples() else read_text(text)
    key, *settings = rule.split()
    decision = decide(profile, key, **dict(each.split("=") for each in settings))
    return answer(decision, decision[option].column)


def all_words(view):
    answers = (view.why, *view.follow_ups[:1])
    lines = [
        [view.headline],
        view.reason.sentences,
        *((each.question, *each.sentences) for each in answers),
        [*view.changes, view.list_matters, *view.all_notes],
        [view.line],
    ]
    return "".join(f"{sentences(filter(None, line))}\n" for line in lines)


@pytest.mark.parametrize(("ballots", "option", "rule", "kind", "shape"), CASES)
def test_the_kind_of_a_reason(ballots, option, rule, kind, shape):
    view = view_of(ballots, option, rule)
    assert (view.reason.kind, view.picture.shape) == (kind, shape)


@pytest.mark.parametrize("language", locales.available())
def test_each_kind_of_reason(language, snapshot):
    with locales.speaking(language):
        shown = "\n".join(f"# {case[2]}\n{all_words(view_of(*case[:3]))}" for case in CASES)
    assert shown == snapshot(extension_class=ReadableFile)


@pytest.mark.parametrize("language", locales.available())
def test_reasons_with_shares_and_blanks(language, tmp_path, snapshot):
    path = tmp_path / "owners.csv"
    rows = ["120,5,4,1,3", "80,4,,5,1", "45,1,5,4,", "200,5,2,4,4", "55,4,4,1,5", "1,2,1,5,4"]
    path.write_text("\n".join(["Shares,Roof,Lift,Garden,Garage", *rows]))
    weighted = {"weight": "Shares", "values": "scores", "approve_from": 3}
    profiles = [read_profile(path, **weighted, blanks=way) for way in ("object", "abstain")]
    path.write_text("\n".join(["Roof,Lift,Garden,Garage", *(r.partition(",")[2] for r in rows)]))
    profiles.append(read_profile(path, values="scores", approve_from=3, blanks="abstain"))
    decisions = [decide(each, rule) for each in profiles for rule in ("dvc", "dss-awvc")]
    with locales.speaking(language):
        shown = "\n".join(all_words(answer(each, c)) for each in decisions for c in range(4))
    assert shown == snapshot(extension_class=ReadableFile)


def test_the_reasons_of_meetings_are_short_and_count_whole_voters():
    chance, rules = random.Random(1), ["dvc", "omega-dvc", "awvc", "dss-awvc"] * 5
    decisions = [decide(read_text(meeting(chance)), rule) for rule in rules]
    reasons = [
        sentences(answer(each, c, wait=False).reason.sentences)
        for each in decisions
        for c in range(len(each))
    ]
    assert not [each for each in reasons if "%" in each or "/" in each or "reach" in each]
    assert sum(len(each.split()) <= 45 for each in reasons) >= 0.95 * len(reasons)


class VisibleWords(HTMLParser):
    """Collects the words of some markup, except those that a closed ``details`` hides."""

    def __init__(self, markup):
        super().__init__()
        self.words, self.hidden = [], False
        self.feed(markup)

    def handle_endtag(self, tag):
        self.hidden = {"summary": True, "details": False}.get(tag, self.hidden)

    def handle_data(self, data):
        self.words += [] if self.hidden else [w for w in data.split() if any(map(str.isalnum, w))]


def test_the_first_screen_has_at_most_190_words():
    screen = WhyState(Selection(read_text(CO_OP.read_text()), option="Solar panels")).draw()
    assert 100 < len(VisibleWords(screen[screen.index('<div class="cc-answer') :]).words) <= 190


@pytest.mark.parametrize(
    ("ballots", "option", "rule", "because"),
    [
        (TOWN, "Night club", "dvc", []),
        (TOWN, "Night club", "awvc", ["support"]),
        (f"9: A > B > C > D | E\n6: A > B > C | E > D\n5: {FIVE}", "E", "dvc", ["others"]),
        (f"6: A | E > B > C > D\n14: {FIVE}", "E", "dvc", ["last"]),
        (f"3: A | E > B > C > D\n17: {FIVE}", "E", "dvc", ["not-last"]),
    ],
)
def test_a_change_that_the_two_numbers_do_not_suggest_says_why(ballots, option, rule, because):
    told = view_of(ballots, option, rule).changes[1:]
    assert [each.id.removeprefix("reason-because-") for each in told] == because


def test_converts_come_from_the_search_and_not_from_the_count():
    assert view_of(f"6: A > B > C > D | E\n4: {FIVE}", "E", "awvc").win_over == 5


def test_the_library_gives_the_same_words_and_the_nearest_change(town):
    view = view_of(TOWN, "Night club")
    expected = sentences([view.headline, *view.reason.sentences, *view.changes])
    assert str(explain(decide(town), "Night club")) == expected


def test_real_ballots(public):
    profile = read_profile(public / "voter-autrement-2007.csv")
    names = {name.split()[-1]: column for column, name in enumerate(profile.options)}
    bayrou = answer(decide(profile, "awvc"), names["Bayrou"])
    assert (bayrou.reason.kind, bayrou.win_over) == ("numbers", 78)
    assert str(bayrou.reason.sentences[0]).endswith("1,496 against 1,340.")


def test_an_empty_result_names_the_option_that_needs_the_fewest_converts():
    decision = decide(read_text("2: a | b > c\n3: | b > c > a"), "awvc")
    assert sentences(overview(decision).lead) == (
        "None is accepted by even half of the voters. “a” comes closest: only 2 of 5 accept it. It "
        "would no longer be blocked if any 2 of its objectors came to accept it."
    )


def test_two_options_get_a_warning():
    (caution,) = overview(decide(read_text("11: a | b\n9: b | a"))).cautions
    assert (caution.id, dict(caution.arguments)["takes"]) == ("results-short-list", 11)


def test_a_small_blocking_group_keeps_its_labels_in_a_crowd_of_many():
    lines = [f"1 x Team {k}: a > b > c > d > e |" for k in range(8)]
    lines += [f"1 x {name}: a > b > c > d | e" for name in ("Dev", "Frank", "Kay")]
    view = answer(decide(read_text("\n".join(lines))), 4)
    assert [each.label for each in view.picture.crowd.sides["group"]] == ["Dev", "Frank", "Kay"]
