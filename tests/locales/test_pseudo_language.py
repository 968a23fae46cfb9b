"""No English is left outside the catalogues: in the source, and on every screen."""

import json
import re
import shutil
import string
import tomllib

import pytest
from fluent.syntax import FluentParser, FluentSerializer
from fluent.syntax import ast as ftl
from fluent.syntax.visitor import Transformer

from consent_core import locales
from consent_core.assets import APP_FOLDER, ASSETS
from consent_core.engine.rules import RULES
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile, examples
from consent_core.session.session import Session
from pages.parts.navigation import PATHS
from tests.apptest import component_data, held, open_page, text
from tests.english import files, phrases

GREEK = "αβψδεφγηιξκλμνοπθρστυϋςχζώ"
BALLOTS = "Альфа: Ж > Щ | Ю\n3: Щ | Ж = Ю\n2: Ю > Ж > Щ |\n2: Ж |"
NOT_ENGLISH = {"LaTeX", "consent", "verify", "decision", "ballots", "json", *RULES}
"""A format's name, the rules' ids, and the command that checks a certificate."""
WIDGETS = (
    "button", "checkbox", "toggle", "radio", "selectbox", "slider", "text_input", "text_area",
    "number_input", "multiselect", "tabs", "expander",
)  # fmt: skip


class Disguise(Transformer):
    letters = str.maketrans(string.ascii_letters, GREEK + GREEK.upper())

    def visit_TextElement(self, node):
        return ftl.TextElement(node.value.translate(self.letters))


@pytest.fixture
def pseudo(tmp_path, monkeypatch):
    """English in Greek letters, as the language of every thread."""
    shutil.copytree(locales.FOLDER / "en", tmp_path / "en")
    (tmp_path / "el").mkdir()
    for file in (tmp_path / "en").iterdir():
        disguised = Disguise().visit(FluentParser().parse(file.read_text("utf-8")))
        (tmp_path / "el" / file.name).write_text(FluentSerializer().serialize(disguised), "utf-8")
    monkeypatch.setattr(locales, "FOLDER", tmp_path)
    monkeypatch.setattr(locales.language, "otherwise", lambda: "el")
    monkeypatch.setattr(locales, "available", lambda: ("el",))
    monkeypatch.setattr(locales, "preferred", lambda *_: "el")


def strings(value):
    if isinstance(value, dict):
        value = [*value, *value.values()]
    if isinstance(value, list):
        return [each for part in value for each in strings(part)]
    parts = re.split(r"\$[^$]*\$|\{\w+\}", value) if isinstance(value, str) else []
    return [" ".join(part.split()) for part in parts]


def content():
    """Lessons, scenes, experiments and ballots are documents, like a user's own. The longest first."""
    documents = [tomllib.loads(file.read_text("utf-8")) for file in ASSETS.glob("*/*.toml")]
    documents += [json.loads(file.read_text("utf-8")) for file in ASSETS.glob("*/*.json")]
    for example in map(example_profile, examples()):
        documents += [*example.options, *example.labels]
    return sorted({*strings(documents), "Option"} - {""}, key=len, reverse=True)


def english(*texts):
    """Latin words of three letters or more that are not all capitals, as DVC is."""
    words = re.findall(r"\b[A-Za-z][a-z]{2,}\b", " ".join(map(str, texts)))
    return sorted(set(words) - NOT_ENGLISH)


def on_screen(app, documents=()):
    labels = [each.label for kind in WIDGETS for each in getattr(app, kind)]
    markup = " ".join(data.get("html", "") for data in component_data(app))
    hints = re.findall(r'(?:aria-label|title|data-waiting)="([^"]*)"', markup)
    shown = " ".join(" ".join([text(app), *labels, *hints]).split())
    for each in documents:
        shown = re.sub(rf"(?<!\w){re.escape(each)}(?!\w)", " ", shown) if each in shown else shown
    return english(shown)


def test_the_source_holds_no_english():
    source = files(APP_FOLDER / "consent_core", APP_FOLDER / "pages", APP_FOLDER / "app.py")
    assert [f"{file.name}:{line} {words}" for file in source for line, words in phrases(file)] == []


def test_the_check_notices_english(pseudo):
    assert "Night" in on_screen(open_page("why", Session(example_profile("town-square"))))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("path", "view"),
    [*((path, "") for path in PATHS if path != "start"), ("why", "check-the-sums")],
)
def test_every_tab_of_a_page(pseudo, path, view):
    session = Session(read_text(BALLOTS), "", places={path: {"view": view}})
    app = open_page(path, session)
    documents = content() if path in ("ballots", "map", "lab", "learn") else ()
    left = on_screen(app, documents)
    for label in [tab.label for tab in app.tabs]:
        app.session_state[list(held(app, "tabs"))[-1]] = label
        left += on_screen(app.run(), documents)
    assert " ".join(sorted(set(left))) == ""


@pytest.mark.parametrize("rule", RULES)
def test_the_terminal_and_the_report(pseudo, consent, tmp_path, rule):
    (file := tmp_path / "ж.ballots").write_text(BALLOTS, "utf-8")
    assert english(consent("decide", file, "--rule", rule).out) == []
    assert english(consent("explain", file, "Ю", "--rule", rule).out) == []
    assert consent("report", file, "--rule", rule, "-o", tmp_path / "ж.html").code == 0
    page = re.sub(
        r"(?s)<style>.*</style>|<pre>.*</pre>|<[^>]*>|&\w+;",
        " ",
        (tmp_path / "ж.html").read_text("utf-8"),
    )
    assert english(page) == []
