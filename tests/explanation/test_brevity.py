"""A reason is short and in correct English, under every rule and at the extremes."""

import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings

from consent_core import decide
from consent_core.engine.model.message import sentences
from consent_core.engine.model.profile import make_profile
from consent_core.engine.rules import RULES
from consent_core.explanation.answer import answer, overview
from consent_core.explanation.decision import decision_html
from consent_core.explanation.option import OptionView, option_html
from consent_core.formats.examples import example_profile, examples
from consent_core.screens.why.details import evidence_pictures, figure_html
from tests import brute
from tests.awkward import AWKWARD

FAULTS = re.compile(
    r"(?<![\d/,.])1 (voters|coins|options|objectors|supporters)|  |None\b|\binf\b|[{}]"
)
WORDY = make_profile(
    ["New town hall", "Old town hall", "Plan 66 b", "Park"],
    [[0, 1, 2, 3], [3, 0, 1, 2], [1, 0, 3, 2]],
    [[1, 1, 0, 0], [0, 1, 0, 0], [1, 1, 1, 1]],
    [3, 4, 9],
    labels=["People from north", "Year 11", "Old town folk"],
)


def check_the_length(view):
    reason = sentences(view.reason.sentences)
    assert len(view.reason.sentences) <= 4 and len(reason.split()) <= 60, reason
    assert not any(word in reason for word in ("coin", "price", "budget", "reach"))
    assert view.terms.weighted or "%" not in reason


@pytest.mark.parametrize("rule", RULES)
def test_every_example(rule):
    for profile in (*map(example_profile, examples()), *AWKWARD.values(), WORDY):
        decision = decide(profile, rule)
        for column in range(len(decision)):
            check_the_length(OptionView(decision, column))


@pytest.mark.slow
@pytest.mark.parametrize("rule", RULES)
@settings(max_examples=25)
@given(profile=brute.profiles(conflicts=True) | brute.profiles() | brute.profiles((10, 12)))
def test_any_profile(rule, profile):
    decision = decide(profile, rule)
    whole = overview(decision)
    texts = [*whole.lead, *whole.cautions, whole.caption]
    assert decision_html(whole).count("<li ") == len(decision)
    for verdict in decision.verdicts[:4]:
        view = answer(decision, verdict.column)
        check_the_length(view)
        texts += [view.headline, *view.reason.sentences, view.line, *view.changes, *view.notes]
        texts += [text for each in (view.why, *view.follow_ups) for text in each.sentences]
        assert option_html(view).count("<figure ") == 1
        figure = ElementTree.fromstring(figure_html(evidence_pictures(decision, verdict)))
        images = figure.findall(".//*[@role='img']")
        assert images and all(image.get("aria-label") for image in images)
    for text in map(str, texts):
        assert text.endswith(".") and not FAULTS.search(text.removeprefix("None is")), text
