"""Every language says what English says, with the same arguments and choices."""

import pytest
from fluent.syntax import ast as ftl
from fluent.syntax.visitor import Visitor

from consent_core import locales
from consent_core.assets import APP_FOLDER
from consent_core.engine.model.message import tr
from consent_core.engine.rules import RULES
from consent_core.explanation.terms import Terms
from consent_core.locales import areas
from consent_core.rooms.voting.replies import voting_page

TOWN = APP_FOLDER / "docs" / "town.ballots"
LANGUAGES = locales.available()[1:]
PLURALS = {"zero", "one", "two", "few", "many", "other"}
FILLED_IN_BY_SCRIPTS = ["answering", "canvas", "order", "vote"]
# The source gives these a count that English "must" has no use for, and other verbs agree with.
GIVEN_A_COUNT = {
    "lists-vetoes",
    "reason-change",
    "reason-blanks",
    "reason-count",
    "picture-side-accept",
}
GIVEN_A_COUNT |= {"picture-side-object", "picture-sit-out", "terms-answered"}
GIVEN_A_COUNT |= {"polytope-stance-little", "polytope-stance-most", "list-gain", "list-lose"}


class Parts(Visitor):
    """What a message takes, selects by and refers to."""

    def __init__(self, entry):
        self.arguments, self.references, self.selectors = set(), set(), set()
        self.words, self.numbers = set(), set()
        self.visit(entry)

    def visit_VariableReference(self, node):
        self.arguments.add(node.id.name)

    def visit_MessageReference(self, node):
        self.references.add(node.id.name)

    def visit_SelectExpression(self, node):
        selector = node.selector.id.name
        self.selectors.add(selector)
        for key in (variant.key for variant in node.variants):
            if isinstance(key, ftl.NumberLiteral):
                self.numbers.add((selector, key.value))
            elif key.name not in PLURALS:
                self.words.add((selector, key.name))
        self.generic_visit(node)


def entries(code, area):
    return [each for each in locales.parsed(code, area).body if isinstance(each, ftl.Message)]


def pairs(code, among):
    for area in among:
        english = {each.id.name: each for each in entries("en", area)}
        for each in entries(code, area):
            yield each.id.name, Parts(english[each.id.name]), Parts(each)


def test_german_spanish_and_french_are_installed():
    assert {"de", "es", "fr"} <= set(LANGUAGES)


@pytest.mark.parametrize("code", LANGUAGES)
class TestALanguage:
    def test_has_the_english_files_and_ids_and_no_junk(self, code):
        assert areas(code) == areas("en")
        for area in areas(code):
            body = locales.parsed(code, area).body
            assert [each.content for each in body if isinstance(each, ftl.Junk)] == []
            own, english = (sorted(e.id.name for e in entries(c, area)) for c in (code, "en"))
            assert own == english

    def test_keeps_every_argument_and_choice(self, code):
        """It may add a plural form, such as French's [1], since its [one] takes in 0."""
        for key, english, own in pairs(code, areas(code)):
            extra = {"count"} if key in GIVEN_A_COUNT else set()
            assert own.arguments | extra == english.arguments | extra, key
            assert (own.references, own.words) == (english.references, english.words), key
            assert own.numbers >= english.numbers, key

    def test_adds_no_selector_where_a_script_fills_in(self, code):
        compared = pairs(code, FILLED_IN_BY_SCRIPTS)
        assert [key for key, english, own in compared if own.selectors - english.selectors] == []

    def test_gives_each_name_of_an_example_a_name_of_its_own(self, code):
        keys = [key for key in locales.arguments_in("example") if key.startswith("example-names-")]
        assert keys
        for key in keys:
            own, english = (locales.translate(c, key, {}).split(" | ") for c in (code, "en"))
            assert len(own) == len({name.casefold() for name in own}) == len(english)

    def test_keeps_the_phones_page_small(self, code):
        page, _ = voting_page(code)
        with locales.speaking(code):
            assert tr("vote-send") in page
        assert len(page.encode()) < 50_000

    @pytest.mark.parametrize("rule", RULES)
    def test_is_spoken_by_the_commands_under_every_rule(self, code, rule, consent, tmp_path):
        flags, report = ("--rule", rule, "--lang", code), tmp_path / "report.html"
        runs = [
            consent("decide", TOWN, *flags),
            consent("explain", TOWN, "Night club", *flags),
            consent("report", TOWN, "-o", report, *flags),
        ]
        assert [run.code for run in runs] == [0, 0, 0]
        decided, explained, _ = (run.out for run in runs)
        with locales.speaking(code):
            support = str(Terms(20, 20).support(14))
            assert tr(f"rule-name-{rule}") in decided
            assert support in explained.replace("\n", " ")
            assert tr("report-verify") in report.read_text(encoding="utf-8")
