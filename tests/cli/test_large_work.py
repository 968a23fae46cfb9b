"""Certificates of large elections, progress on a terminal, and a light start."""

import copy
import json
import os
import subprocess
import sys
from importlib.metadata import version

import pytest

from consent_core import decide
from consent_core.cli.verify import verify
from consent_core.engine import certificate, check
from consent_core.formats import read_text
from consent_core.formats.generate import Recipe
from tests.certificates import certificate as read_certificate
from tests.conftest import TESTS


@pytest.fixture
def pooling(monkeypatch):
    monkeypatch.setattr(certificate, "_MOST_CELLS_BY_BALLOT", 0)


@pytest.mark.parametrize("rule", ["dvc", "dss-awvc", "pvc"])
@pytest.mark.parametrize(("voters", "options"), [(200, 4), (30, 20)])
def test_a_pooled_certificate_verifies(pooling, rule, voters, options):
    profile = Recipe("impartial", voters, options).draw(1)
    written = read_certificate(decide(profile, rule))
    assert written["format"] == 2
    verify(written, profile)


def test_a_pooled_certificate_lists_each_lower_set_once_and_cannot_be_forged(pooling):
    profile = read_text("2: a > b | c\n3: b > a | c\n4: a | c > b")
    written = read_certificate(decide(profile))
    assert written["options"][2]["evidence"]["coalition"] == {"prefers": [1, 2]}
    assert [ballot for ballot, _, _ in written["options"][2]["evidence"]["payments"]].count(1) == 1
    for key, forged in (
        ("coalition", {"prefers": [1]}),
        ("coalition", {"prefers": [1, 2, 3]}),
        ("coalition", {"prefers": [0]}),
        ("coalition", [{"ballot": 1, "count": 5}]),
        ("payments", [[1, 1, "15"], [3, 2, "12"]]),
        ("payments", [[3, 2, "12"]]),
    ):
        changed = copy.deepcopy(written)
        changed["options"][2]["evidence"][key] = forged
        with pytest.raises(check.Invalid):
            verify(changed, profile)


def test_a_stored_certificate_of_format_2(consent):
    stored = TESTS / "stored"
    assert (
        json.loads((stored / "certificate-2-pvc.json").read_text(encoding="utf-8"))["format"] == 2
    )
    assert consent("verify", stored / "certificate-2-pvc.json", stored / "ballots-2.json").code == 0


SLOW = """
import time
from consent_core.cli import showing_progress
from consent_core.engine.progress import progress
with showing_progress():
    progress(0.5)
    print("the answer")
    time.sleep(1.6)
"""


@pytest.mark.skipif(os.name == "nt", reason="Windows has no pseudo-terminals")
def test_progress_shows_on_a_terminal_and_never_in_a_pipe():
    piped = subprocess.run([sys.executable, "-c", SLOW], capture_output=True, text=True)
    assert (piped.stdout, piped.stderr) == ("the answer\n", "")
    ours, theirs = os.openpty()
    ran = subprocess.run(
        [sys.executable, "-c", SLOW],
        stdout=subprocess.PIPE,
        stderr=theirs,
        env=os.environ | {"TERM": "xterm"},
    )
    assert ran.stdout == b"the answer\n" and b"50%" in os.read(ours, 10**6)


def test_help_imports_no_engine():
    code = "import sys; from consent_core.cli import app; app(['--help'], standalone_mode=False)"
    code += "; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0


def test_the_version(consent):
    assert consent("--version").out == f"consent {version('collective-consent')}\n"
