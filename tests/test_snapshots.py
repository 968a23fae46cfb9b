"""The text, JSON and markup of the examples, kept as files under ``tests/snapshots``.

After a change that is meant to alter them, run ``pytest --snapshot-update`` and read the diff.
"""

import re
from pathlib import Path

import pytest
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

from consent_core.engine.rules import RULES
from consent_core.formats.examples import example_of, example_profile, examples
from consent_core.session.link import as_json
from consent_core.session.session import Session
from tests.apptest import component_data, open_page

MAIN_RULES = ["dvc", "omega-dvc", "awvc", "dss-awvc"]


class ReadableFile(SingleFileSnapshotExtension):
    file_extension, _write_mode = "txt", WriteMode.TEXT

    @classmethod
    def dirname(cls, *, test_location):
        return str(Path(__file__).with_name("snapshots"))


@pytest.fixture
def ballots(key, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")
    Path("ballots.json").write_bytes(as_json(example_profile(key)).encode())
    return "ballots.json"


@pytest.mark.parametrize("key", examples())
def test_text(key, ballots, consent, snapshot):
    """The results under every rule, and each option's reason under the main ones."""
    commands = [("decide", ballots, "--rule", rule) for rule in RULES]
    commands += [
        ("explain", ballots, option, "--rule", rule)
        for rule in MAIN_RULES
        for option in example_profile(key).options[:5]
    ]
    runs = [(command, consent(*command)) for command in commands]
    shown = "\n".join(f"$ consent {' '.join(words)}\n{ran.out}{ran.err}" for words, ran in runs)
    assert shown == snapshot(extension_class=ReadableFile)


@pytest.mark.parametrize("key", ["town-square", "team-day", "two-stages"])
def test_json(key, ballots, consent, snapshot):
    option = example_of(key).option
    shown = "".join(
        consent(*command, "--rule", rule, "--json").out
        for rule in MAIN_RULES
        for command in (("decide", ballots), ("explain", ballots, option))
    )
    assert shown == snapshot(extension_class=ReadableFile)


@pytest.mark.parametrize("rule", ["dvc", "dss-awvc"])
@pytest.mark.parametrize("page", ["results", "why", "budget-game"])
def test_markup(page, rule, snapshot):
    session = Session()
    session.use_rule(RULES[rule])
    shown = "\n".join(data.get("html", "") for data in component_data(open_page(page, session)))
    assert re.sub(r"\n\s*", "\n", shown) == snapshot(extension_class=ReadableFile)
