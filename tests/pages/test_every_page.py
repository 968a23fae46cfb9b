"""Every page with every example and with awkward ballots, and every screen under every rule."""

import re

import pytest

from consent_core import read_profile
from consent_core.engine.rules import RULES, judge
from consent_core.explanation.decision import DecisionView
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile, examples
from consent_core.formats.generate import Recipe
from consent_core.formats.reading import ReadOptions
from consent_core.formats.scenes import presets
from consent_core.screens.map.screen import SHOWS
from consent_core.screens.results.screen import ResultsState
from consent_core.screens.why.screen import SECTIONS, WhyState
from consent_core.session.session import Session
from tests.apptest import component_data, open_page, rerun, text
from tests.awkward import AWKWARD

pytestmark = pytest.mark.slow
BLEMISH = re.compile(r"\b(None(?! [Oo]f| is accepted)|nan|1 voters|1 options|1 coins)\b")
PAGES = {
    "results": "results_view",
    "why": "why_view",
    "veto-power": "power_view",
    "budget-game": "game_view",
}
PROFILES = (
    {key: example_profile(key) for key in examples()}
    | AWKWARD
    | {"hundred": Recipe("linear", 60, 100).draw(1)}
)


def visit(path, profile):
    """A third of the rules, another third on each page. Options, tabs and notation take turns."""
    start = list(PAGES).index(path) + len(profile.options)
    session = Session(profile, "", places={path: {"view": ""}})
    app = open_page(path, session)
    for turn, rule in list(enumerate(RULES.values()))[start % 3 :: 3]:
        session.rule, session.notation = rule, turn % 2 == 1
        session.option = profile.options[turn % len(profile.options)]
        if path == "why":
            session.place(path)["view"] = SECTIONS[turn % 3 > 0][0]
        assert str(rule.plain_name) in text(app.run())
        verdict = judge(profile, rule)[session.option]
        headline = re.search(r'class="cc-answer cc-text (yes|no)', str(component_data(app)))
        if path == "why":
            assert (headline[1] == "yes") == verdict.consent
        if path == "results":
            assert str(DecisionView(judge(profile, rule), None).finding) in text(app)
        labels = [tab.label for tab in app.tabs]
        shown = (
            text(rerun(app, **{PAGES[path]: labels[turn % len(labels)]})) if labels else text(app)
        )
        assert "cc-alert error" not in "".join(part.proto.body for part in app.get("html")[1:])
        assert not BLEMISH.search(shown)


@pytest.mark.parametrize("key", PROFILES)
def test_every_screen_under_every_rule(key):
    """Drawing a screen takes a fraction of the time that running its page does."""
    session = Session(PROFILES[key], "")
    for turn, rule in enumerate(RULES.values()):
        session.rule, session.notation = rule, turn % 2 == 1
        session.option = session.ballots.options[turn % len(session.ballots.options)]
        drawn = [screen.of(session).draw() for screen in (WhyState, ResultsState)]
        verdict = judge(session.ballots, rule)[session.option]
        assert ('class="cc-answer cc-text yes' in drawn[0]) == verdict.consent
        assert not any(BLEMISH.search(each.striptags()) for each in drawn)


@pytest.mark.parametrize("path", PAGES)
@pytest.mark.parametrize("key", PROFILES)
def test_ours(path, key):
    visit(path, PROFILES[key])


@pytest.mark.parametrize("path", PAGES)
@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("voter-autrement-2007.csv", {}),
        ("preflib/00002-00000005.soi", {"line": "None Of The Above"}),
        ("preflib/00014-00000001.soc", {"approve_top": 4}),
        ("preflib/00026-00000001.cat", {}),
        ("preflib/00039-00000001.cat", {"approve_top": 2}),
    ],
)
def test_public(public, path, name, flags):
    visit(path, read_profile(public / name, **flags))


@pytest.mark.parametrize("key", presets())
def test_the_map(key):
    session = Session(places={"map": {"preset": key, "view": ""}})
    app = open_page("map", session)
    tabs = [tab.label for tab in app.tabs]
    for turn, rule in enumerate(RULES.values()):
        session.rule, session.place("map")["show"] = rule, SHOWS[turn % 4]
        shown = text(rerun(app, map_section=tabs[turn % len(tabs)]))
        assert presets()[key].scene.title in shown
        assert re.search("has consent|is (not )?blocked|too close to call", shown)
        assert ("story is about another rule" in shown) == (
            presets()[key].rule != ("dvc" if rule.needs_list else rule.id)
        )


@pytest.mark.parametrize("path", ["results", "why", "veto-power"])
def test_an_option_that_nobody_answered(path):
    visit(path, read_text("options: a, b, c\n2: b | c\nc | b", ReadOptions(blanks="abstain")))


@pytest.mark.parametrize("path", PAGES)
def test_a_polis_conversation(public, path):
    folder = public / "polis"
    visit(path, read_profile(folder / "votes.csv", statements=folder / "comments.csv"))
