"""The report of a decision."""

import re
import shlex
from html import unescape

import pytest

from consent_core import decide
from consent_core.engine.hypothetical import marked
from consent_core.engine.model.variants import with_names
from consent_core.engine.rules import RULES
from consent_core.export.report import report
from consent_core.formats import read_text
from consent_core.formats.examples import example_profile, examples


@pytest.mark.slow
@pytest.mark.parametrize("rule", RULES)
def test_a_report_is_whole_and_self_contained(rule):
    for key in examples():
        decision = decide(example_profile(key), rule)
        page = report(decision)
        assert page.count('<section class="option">') == len(decision.verdicts)
        assert decision.profile.digest in page
        assert not re.search(r"<script|src=|href=\"(?!data:)|url\((?!\"data:|#)", page)


def test_a_report_escapes_hides_and_marks():
    profile = read_text('Ada: "<img src=x>" | b\nBob: b | "<img src=x>"')
    page = report(decide(marked(profile, "<u> joins")))
    assert not re.search("<img|<u>|Ada", page)
    assert "Hypothetical: &lt;u&gt; joins" in page
    assert "Ada" in report(decide(with_names(profile)))


def test_a_reports_own_commands_verify_it(consent, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "my $vote.ballots").write_text("2: a > None of these > b\nb > a > None of these")
    assert (
        consent(
            "report",
            "my $vote.ballots",
            "-o",
            "r.html",
            "--line",
            "None of these",
            "--rule",
            "omega-dvc",
            "--omega",
            "1.5",
        ).code
        == 0
    )
    page = unescape((tmp_path / "r.html").read_text(encoding="utf-8"))
    given, repeat, check = (
        shlex.split(line)[1:]
        for block in re.findall(r"(?s)<pre>(.*?)</pre>", page)
        for line in block.split("\n")
    )
    assert given[:2] == ["verify", "decision.json"] and repeat[-1] != given[1]
    ran = consent(*repeat[:-2])
    assert ran.json["ballots_sha256"] in page
    for command in (given, check):
        (tmp_path / command[1]).write_text(ran.out)
        assert consent(*command).code == 0
