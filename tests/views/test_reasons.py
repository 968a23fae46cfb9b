"""Each kind of reason, word for word."""

import pytest

from consent_core import decide, explain
from consent_core.answers import answer, overview
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile, examples
from consent_core.model.message import sentences

PRINCIPLE = "Objectors may rule out a smaller share of the list than their share of the voters. "
CONTESTS = " Voters who accept both sit out; the others back their preference."
SCORES = " Each ranking becomes scores, from 0 for the worst to 1 for the best."
TOWN, FIVE = "town-square", "A > B > C > D > E |"
CASES = [
    (TOWN, "Night club", "dvc", "last", "reach",
     f"Night club is blocked, although 14 of 20 accept it. {PRINCIPLE}Its objectors (Neighbours) rank it "
     "last, and it is 20% of the list. They are 30% of voters. It takes 5; they are 6."),
    (TOWN, "Car park", "dvc", "worst", "reach",
     "Car park has consent, and 14 of 20 accept it. No group can block it. Its objectors (Neighbours) must "
     "also rule out Night club, ranked no higher: 40% of the list. They are only 30% of the voters, and "
     "need more. It takes 9; they are 6."),
    (TOWN, "Car park", "awvc", "worst", "reach",
     "Car park is blocked, although 14 of 20 accept it. Its objectors (Neighbours) must also rule out Night "
     "club, ranked no higher: 40% of the list. This rule weighs them against its 14 supporters: they reach "
     "43% of the list. It takes 6; they are 6."),
    (TOWN, "Park", "omega-dvc omega=2", "last", "reach",
     "Park is blocked, although 17 of 20 accept it. Its objectors (Shopkeepers) rank it last, and it is 20% "
     "of the list. Vetoes count double: their 15% of voters reach 30% of the list. It takes 3; they are 3."),
    ("3: A > B | C > D\n3: A > D | C > B\n4: A > B > C > D |", "C", "dvc", "mixed", "reach",
     "C is not blocked, although only 4 of 10 accept it. No group can block it. Its objectors must between "
     "them rule out B and D too: 75% of the list. They are only 60% of the voters, and need more. It takes "
     "8; they are 6."),
    (f"3: A > B > C | D = E\n7: {FIVE}", "E", "dvc", "tied", "reach",
     "E has consent, and 7 of 10 accept it. No group can block it. Its objectors tie it for last with D: "
     "together 40% of the list. They are only 30% of the voters, and need more. It takes 5; they are 3."),
    (f"4: A > B > C > D | E\n16: {FIVE}", "E", "dvc", "level", "reach",
     "E has consent, and 16 of 20 accept it. Its objectors rank it last, and it is 20% of the list. They "
     "are 20% of voters. Exactly level does not block. It takes 5; they are 4."),
    ("334: A > B | C\n666: A > B > C |", "C", "dvc", "last", "reach",
     f"C is blocked, although 666 of 1,000 accept it. {PRINCIPLE}Its objectors rank it last, and it is "
     "33.3% of the list. They are 33.4% of voters. It takes 334; they are 334."),
    ("a | b\n3: | a > b", "a", "dvc", "whole-list", "reach",
     "a is not blocked, although only 1 of 4 accepts it. No group can block it. Its objectors agree on "
     "nothing better, so must rule out the whole list. They are only 75% of the voters, and need more. "
     "Even everyone would be too few."),
    ("a |\n2: | a", "a", "dvc", "only-option", "reach",
     "a is not blocked, although only 1 of 3 accepts it. No group can block it. Its objectors must rule out "
     "the whole list: there is no other option. They are only 67% of the voters, and need more. Even "
     "everyone would be too few."),
    (f"6: A > B > C > D | E\n4: {FIVE}", "E", "awvc", "numbers", "headcount",
     "E is blocked: more voters object than accept. 6 object and 4 accept. This rule then "
     "blocks, whatever the rankings. Fewer who rank it low can block too."),
    ("city-budget", "Market", "dvc", "frontier", "staircase",
     "Market is not blocked, although only 969 of 2,400 accept it. Its objectors agree too little on what "
     "is better. 658 of them all prefer the same 6 options, so must rule out the other 33% of the list. "
     "That takes over 33% of all voters: 801."),
    ("3: a | b", "a", "dvc", "unopposed", "headcount",
     "a has consent, and all 3 voters accept it. Nobody objects, so there is no group that could block it."),
    ("3: b | a", "a", "omega-dvc omega=0", "no-veto", "headcount",
     "a is not blocked, although nobody accepts it. Vetoes count for nothing here, so no group can block it."),
    (TOWN, "Market hall", "threshold", "count", "headcount",
     "Market hall is blocked, and only 9 of 20 accept it. It needs 50% of the voters to accept it, which is "
     "10, and it has 9. This rule only counts: how strongly anyone objects makes no difference."),
    (TOWN, "Park", "dss-awvc", "beaten", "duel",
     "Park is blocked, although 17 of 20 accept it. No veto stops it, but contests follow. Head to head it "
     f"loses to Library, by 0 to 3, as it does to every option that remains.{CONTESTS}"),
    (TOWN, "Library", "dss", "unbeaten", "duel",
     "Library has consent, and 17 of 20 accept it. It beats every rival head to head, even Park, by 3 to "
     f"0.{CONTESTS}"),
    ("a | b\nb | a", "a", "dss", "drawn", "duel",
     f"a has consent, and 1 of 2 accepts it. No rival beats it head to head. It ties with b, 1 to 1.{CONTESTS}"),
    ("a | b > c\nb | c > a\nc | a > b", "a", "dss", "cycle", "duel",
     "a is not blocked, although only 1 of 3 accepts it. It loses to c, by 1 to 2, but a chain of wins and "
     f"ties leads to every rival.{CONTESTS}"),
    ("3: a | b", "a", "dss-awvc", "unrivalled", "headcount",
     "a has consent, and all 3 voters accept it. No veto stops it, but contests follow. There is no rival "
     "left to beat it."),
    (TOWN, "Park", "dps", "dominated", "duel",
     "Park is blocked, although 17 of 20 accept it. Every voter finds Library as good, and 3 objectors "
     "prefer that option. An option counts as good enough for a voter who accepts it, or likes it no less."),
    (TOWN, "Library", "dps", "undominated", "duel",
     "Library has consent, and 17 of 20 accept it. No other option is as good for every voter and better "
     "for some objector. An option counts as good enough for a voter who accepts it, or likes it no less."),
    (TOWN, "Park", "aru", "sum", "sums",
     "Park has consent, and 17 of 20 accept it. Its scores add up to 12.25, and the voters' lines to 7.25. "
     f"It needs at least as much.{SCORES}"),
    (TOWN, "Park", "mmod", "shortfall", "sums",
     "Park is blocked, although 17 of 20 accept it. It falls below the voters' lines by 1.5 in all, and "
     f"Library by only 0.75.{SCORES}"),
]  # fmt: skip


def view_of(ballots, option, rule="dvc"):
    profile = example_profile(ballots) if ballots in examples() else read_text(ballots)
    key, *settings = rule.split()
    decision = decide(profile, key, **dict(each.split("=") for each in settings))
    return answer(decision, decision[option].column)


@pytest.mark.parametrize(
    ("ballots", "option", "rule", "kind", "shape", "words"), CASES, ids=[case[3] for case in CASES]
)
def test_a_reason(ballots, option, rule, kind, shape, words):
    view = view_of(ballots, option, rule)
    assert (view.kind, view.picture.shape) == (kind, shape)
    assert sentences((view.headline, *view.reason)) == words


def test_the_caption_says_why_it_takes_so_many():
    assert sentences(view_of(TOWN, "Car park", "awvc").caption) == (
        "They reach past the 40% that they must rule out, so they block it. Ruling out this one alone could "
        "leave Night club, which would be no gain for at least one of them. Ruling out 2 of 5 takes more "
        "objectors than 2/5 of its 14 supporters, which is 5.6: so it takes 6."
    )


@pytest.mark.parametrize(
    ("ballots", "option", "rule", "because"),
    [
        (TOWN, "Night club", "dvc", None),
        (TOWN, "Night club", "awvc", "reason-because-support"),
        (
            f"9: A > B > C > D | E\n6: A > B > C | E > D\n5: {FIVE}",
            "E",
            "dvc",
            "reason-because-others",
        ),
        (f"6: A | E > B > C > D\n14: {FIVE}", "E", "dvc", "reason-because-last"),
    ],
)
def test_a_change_that_the_two_numbers_do_not_suggest_says_why(ballots, option, rule, because):
    told = view_of(ballots, option, rule).because
    assert (told and told.id) == because


def test_converts_come_from_the_search_and_not_from_the_count():
    assert view_of(f"6: A > B > C > D | E\n4: {FIVE}", "E", "awvc").win_over == 5


def test_the_library_gives_the_same_words_and_the_nearest_change(town):
    assert str(explain(decide(town), "Night club")) == (
        f"{CASES[0][-1]} It would pass if 2 of this group came to accept it."
    )


def test_real_ballots(public):
    from consent_core import read_profile

    profile = read_profile(public / "voter-autrement-2007.csv")
    names = {name.split()[-1]: column for column, name in enumerate(profile.options)}
    bayrou = answer(decide(profile, "awvc"), names["Bayrou"])
    assert (bayrou.kind, bayrou.win_over) == ("numbers", 78)
    assert str(bayrou.reason[0]).startswith("1,496 object and 1,340 accept.")
    assert answer(decide(profile), names["Schivardi"]).kind == "frontier"


def test_an_empty_result_names_the_option_that_needs_the_fewest_converts():
    decision = decide(read_text("2: a | b > c\n3: | b > c > a"), "awvc")
    assert sentences(overview(decision).lead) == (
        "None is accepted by even half of the voters. a comes closest, accepted by 2 of 5. It would pass "
        "if the right 2 of its objectors came to accept it."
    )


def test_two_options_get_a_warning():
    (caution,) = overview(decide(read_text("11: a | b\n9: b | a"))).cautions
    assert "it takes 11 of the 20 voters to be sure of blocking one" in str(caution)
