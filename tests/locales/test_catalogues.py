"""The catalogue and the source agree."""

import ast
import re
from fractions import Fraction
from pathlib import Path

import pytest
from fluent.syntax import ast as ftl
from fluent.syntax.visitor import Visitor

from consent_core import locales
from consent_core.assets import APP_FOLDER, ASSETS, web_files
from consent_core.engine.model.message import listed, msg, percents, tr
from tests.english import files

SOURCE = files(APP_FOLDER / "consent_core", APP_FOLDER / "pages", APP_FOLDER / "app.py")
ENGLISH = list((locales.FOLDER / "en").glob("*.ftl"))
AREAS = locales.areas()


class Variables(Visitor):
    def __init__(self, entry):
        self.names = set()
        self.visit(entry)

    def visit_VariableReference(self, node):
        self.names.add(node.id.name)


def entries(area):
    return [each for each in locales.parsed("en", area).body if isinstance(each, ftl.Message)]


NEEDS = {each.id.name: Variables(each).names for area in AREAS for each in entries(area)}


@pytest.mark.parametrize("area", AREAS)
def test_a_file_parses_and_holds_its_own_area_once(area):
    body = locales.parsed("en", area).body
    assert [each.content for each in body if isinstance(each, ftl.Junk)] == []
    ids = [each.id.name for each in entries(area)]
    assert len(ids) == len(set(ids)) and all(key.startswith(f"{area}-") for key in ids)


def test_every_call_names_a_message_and_gives_its_arguments():
    faults = []
    for file in SOURCE:
        for call in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            is_message = isinstance(call, ast.Call) and ast.unparse(call.func) in ("msg", "tr")
            if is_message and isinstance(call.args[0], ast.Constant):
                key, given = call.args[0].value, {keyword.arg for keyword in call.keywords}
                if key not in NEEDS or not (None in given or NEEDS[key] <= given):
                    faults.append(f"{file.name}:{call.lineno} {key}")
    assert faults == []


def test_every_message_is_used():
    """By its id, or by the fixed start of an id that is put together."""
    others = [*web_files().values(), *ASSETS.rglob("*.toml")]
    text = "\n".join(file.read_text(encoding="utf-8") for file in [*SOURCE, *others])
    words = set(re.findall(r"[a-z][a-z0-9_]*(?:-[a-z0-9_]+)+", text))
    starts = tuple(re.findall(r"""["'`]([a-z][a-z0-9_-]*-)(?:\$?\{|["'] *[+~])""", text))
    starts += tuple(re.findall(r'"([a-z]+-tab)"', text))  # What ``draw.sections`` is given.
    words |= set(re.findall(r"{ ([a-z-]+) }", "".join(map(Path.read_text, ENGLISH))))
    starts += ("preset-",)  # The map looks these up by their English text.
    words.add("note-encoding")  # Ballots that earlier releases saved hold it.
    assert [key for key in NEEDS if key not in words and not key.startswith(starts)] == []


def test_numbers_plurals_and_lists_follow_the_language():
    assert (tr("common-voters", count=1), str(listed("abc", joint="or"))) == (
        "1 voter",
        "a, b or c",
    )
    with locales.speaking("de"):
        assert str(listed("abc")) == "a, b und c"
        assert str(percents(Fraction(1, 1000))[0]) == "0,1\u00a0%"


def test_users_text_is_never_read_as_a_pattern():
    text = "{ $count } {0} " * 500
    assert str(msg("common-text", text=listed([text, "{1}"]))) == f"{text} and {{1}}"


def test_two_first_visitors_who_each_make_a_bundle_both_get_their_words(monkeypatch):
    monkeypatch.setattr(locales, "_bundle", locales._bundle.__wrapped__)
    assert locales.translate("en", "frame-page-start", {}) == "Start"
