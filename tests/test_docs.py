"""The manual's examples run, and what it lists is what there is."""

import doctest
import inspect
import re
import shlex
import shutil
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

import consent_core
from consent_core import formats
from consent_core.engine.geometry.polytope.body import MAX_SIMPLICES
from consent_core.engine.model import errors, exact, limits, profile
from consent_core.engine.model.scene import MAX_DIMENSIONS, MAX_FEATURES
from consent_core.engine.rules import RULES
from consent_core.engine.rules.bootstrap import MAX_DRAWS
from consent_core.formats import generate, read_bytes
from consent_core.formats.reading import FLAGS
from consent_core.lab import config
from consent_core.lab.measures import METRICS
from consent_core.rooms import dates
from consent_core.rooms import model as room
from scripts import reference

ROOT = Path(__file__).resolve().parent.parent
PAGES = {
    path.name: path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
}


def blocks(kind):
    found = [
        block for page in PAGES.values() for block in re.findall(rf"(?s)```{kind}\n(.*?)```", page)
    ]
    assert found
    return found


@pytest.mark.parametrize("session", blocks("console"))
def test_commands(session, consent, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "docs", tmp_path / "docs")
    monkeypatch.chdir(tmp_path)
    for command, *lines in (part.splitlines() for part in session.split("$ consent ")[1:]):
        arguments, _, target = command.partition(" > ")
        ran = consent(*shlex.split(arguments))
        assert ran.code == 0
        assert all(line in ran.out for line in lines)
        if target:
            Path(target).write_text(ran.out, encoding="utf-8")


def test_python(monkeypatch):
    monkeypatch.chdir(ROOT)
    results = [
        doctest.testfile("docs/library.md", module_relative=False, encoding="utf-8"),
        *map(doctest.testmod, (formats, generate, errors, exact, profile)),
    ]
    assert all(result.attempted and not result.failed for result in results)


def test_the_reference_is_that_of_the_docstrings():
    assert PAGES["reference.md"] == reference.page(), "run: python -m scripts.reference"


@pytest.mark.parametrize("name", dict(reference.public()))
def test_the_references_examples(name):
    """With the public names alone at hand."""
    public = dict(reference.public())[name]
    known = {key: getattr(consent_core, key) for key in consent_core.__all__}
    example = doctest.DocTestParser().get_doctest(inspect.getdoc(public), known, name, None, 0)
    result = doctest.DocTestRunner().run(example)
    assert not result.failed and (result.attempted or not callable(public))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("ratings", ["cc-results", "cc-answer", "cc-chances", "vnd.plotly", "kendall"]),
        ("comparisons", ["are estimated", "held_out", "cc-answer", "57 of 60", "vnd.plotly"]),
    ],
)
def test_notebooks(name, shown, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    book = nbformat.read(ROOT / "docs" / "notebooks" / f"{name}.ipynb", 4)
    nbformat.validate(book)
    assert not any(cell.get("outputs") for cell in book.cells)
    NotebookClient(book, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in book.cells for output in cell.get("outputs", [])]
    assert [each.text for each in outputs if each.get("name") == "stderr"] == []
    assert [words for words in shown if words not in str(outputs)] == []


def test_files():
    for kind in ("ballots", "csv"):
        assert all(read_bytes(block.encode(), f"x.{kind}").voters > 1 for block in blocks(kind))
    assert len(config.read_experiment(blocks("toml")[0], None).elections) == 20


def test_links():
    for name, page in PAGES.items():
        folder = ROOT if name == "README.md" else ROOT / "docs"
        assert all(
            (folder / target).exists() for target in re.findall(r"\]\((?!https:)([^)#]+)", page)
        )


def test_nothing_is_missing():
    listed = {
        "rules.md": [f"`{rule}`" for rule in RULES],
        "reference.md": [f"`{name}" for name in consent_core.__all__],
        "command-line.md": [
            *(f"--{flag.replace('_', '-')}" for flag in FLAGS),
            *METRICS,
        ],
        "limits.md": [
            f"{limits.MAX_OPTIONS:,} options",
            f"{limits.MAX_CELLS:,} ballot",
            f"{room.MAX_BALLOTS:,} ballots",
            f"{dates.DAYS} days",
            f"{MAX_FEATURES} features",
            f"{MAX_DIMENSIONS} dimensions",
            f"{MAX_SIMPLICES:,} simplices",
            f"{MAX_DRAWS:,} draws",
        ],
    }
    assert [
        word for name, words in listed.items() for word in words if word not in PAGES[name]
    ] == []


def test_every_public_name_is_a_class_or_a_function():
    import consent_core.engine.rules.bootstrap  # A module that shares its name with a function.

    assert all(callable(getattr(consent_core, name)) for name in consent_core.__all__)
