"""Sentences are true and in correct English, at the extremes too."""

import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings

from consent_core import decide, explain
from consent_core.formats import read_text
from consent_core.render.evidence import evidence_pictures
from consent_core.rules import RULES
from consent_core.views import overview, with_remedy
from tests import brute


def test_the_town_square(town):
    assert str(explain(decide(town), "Night club")) == (
        "Night club is blocked, although 14 of 20 accept it. The 6 Neighbours all object, and rank "
        "it last. Think of every voter as holding 5 coins, and of every option as costing 20. A "
        "block takes more than 20, and they hold 6 × 5 = 30, which is enough. It would pass if 2 "
        "objectors came to accept it, or with 10 new supporters."
    )
    assert "a budget of 1/20" in str(with_remedy(decide(town), decide(town)["Night club"], True))


@pytest.mark.parametrize(
    ("ballots", "arguments", "words"),
    [
        (
            "b | a",
            {},
            "a is blocked: the one voter rejects it. 1 voter objects, and ranks it last.",
        ),
        ("a |\n2: | a", {}, "both object, and there is no other option"),
        ("3: a | b", {}, "all 3 voters accept it. Nobody objects"),
        (
            "3: b | a",
            {"rule": "awvc"},
            "nobody accepts it. With so little support its price is nothing",
        ),
        ("3: b | a", {"rule": "omega-dvc", "omega": 0}, "coins buy nothing"),
        ("a | b\nb | a", {}, "Exactly enough does not block."),
        ("a | b\n3: | a > b", {"rule": "awvc"}, "Their number alone settles it"),
        ("options: a, b\n3: b |\na |", {}, "rests on blanks: 3 of the 3"),
        ("a | b\n3: | a > b", {}, "has consent, although only 1 of 4 accepts it"),
    ],
)
def test_degenerate_profiles(ballots, arguments, words):
    assert words in str(explain(decide(read_text(ballots), **arguments), "a"))


@pytest.mark.parametrize("rule", RULES)
@settings(max_examples=30)
@given(profile=brute.profiles(conflicts=True) | brute.profiles() | brute.profiles((10, 12)))
def test_grammar_and_pictures_hold_for_any_profile(rule, profile):
    decision = decide(profile, rule)
    texts = [
        overview.finding(decision) + ".",
        *overview.nothing_passes(decision),
        *overview.cautions(decision),
    ]
    for verdict in decision.verdicts[:4]:
        told = explain(decision, verdict.name)
        texts += [str(told), told.short]
        for picture in evidence_pictures(decision, verdict):
            assert all(ElementTree.fromstring(picture.svg(w)).get("aria-label") for w in (360, 900))
    for text in texts:
        assert text.endswith(".")
        assert not re.search(
            r"(?<![\d/,.])1 (voters|coins|options|objectors)|  |None|\binf\b|−\d", text
        )


def test_an_empty_result_names_the_closest_option():
    told = " ".join(
        overview.nothing_passes(decide(read_text("2: a | b > c\n3: | b > c > a"), "awvc"))
    )
    assert "No option is accepted by even half" in told
    assert "b comes closest" in told or "a comes closest" in told
    assert "It would pass" in told


def test_two_options_get_a_warning():
    assert (
        "takes 11 of the 20 voters"
        in overview.cautions(decide(read_text("11: a | b\n9: b | a")))[0]
    )
