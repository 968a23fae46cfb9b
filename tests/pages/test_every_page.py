"""Every page with every example under every rule, and with awkward ballots."""

import re

import pytest

from consent_core import read_profile
from consent_core.answers.plane import SHOWS
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile, examples
from consent_core.formats.generate import Recipe
from consent_core.formats.reading import Reading
from consent_core.rules import RULES
from consent_core.spaces.files import presets
from consent_core.workspace.session import Session
from tests.apptest import open_page, rerun, text
from tests.awkward import AWKWARD

pytestmark = pytest.mark.slow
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
    """Each rule in turn, with the options, the tabs and the notation taking turns too."""
    session = Session(profile, "", places={path: {"view": ""}})
    app = open_page(path, session)
    for turn, rule in enumerate(RULES.values()):
        session.rule, session.notation = rule, turn % 2 == 1
        session.option = profile.options[turn % len(profile.options)]
        assert str(rule.plain_name) in text(app.run())
        labels = [tab.label for tab in app.tabs]
        shown = (
            text(rerun(app, **{PAGES[path]: labels[turn % len(labels)]})) if labels else text(app)
        )
        assert "cc-alert error" not in "".join(part.proto.body for part in app.get("html")[1:])
        assert not re.search(
            r"\b(None(?! [Oo]f| is accepted)|nan|1 voters|1 options|1 coins)\b", shown
        )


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
        assert re.search("has consent|is (not )?blocked|on the edge", shown)
        assert ("story is about another rule" in shown) == (
            presets()[key].rule != ("dvc" if rule.needs_list else rule.id)
        )


@pytest.mark.parametrize("path", ["results", "why", "veto-power"])
def test_an_option_that_nobody_answered(path):
    visit(path, read_text("options: a, b, c\n2: b | c\nc | b", Reading(blanks="abstain")))


@pytest.mark.parametrize("path", PAGES)
def test_a_polis_conversation(public, path):
    folder = public / "polis"
    visit(path, read_profile(folder / "votes.csv", statements=folder / "comments.csv"))
