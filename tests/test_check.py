"""The checker catches every kind of tampering."""

import ast
import copy
import json
import re
import sys
from pathlib import Path

import pytest

from consent_core import decide, locales
from consent_core.cli.verify import verify
from consent_core.engine import check
from consent_core.engine.hypothetical import marked
from consent_core.engine.model.message import msg
from consent_core.engine.rules import RULES
from consent_core.formats import read_text
from tests.certificates import certificate

UNCHECKED = {"notes", "excess_budget"}


def tampered(value):
    """Copies of some JSON, each with one field changed or one entry missing."""
    if isinstance(value, dict):
        for key in value.keys() - UNCHECKED:
            yield from (
                (f"{key} {where}", {**value, key: new}) for where, new in tampered(value[key])
            )
    elif isinstance(value, list):
        yield "one more", [*value, "invented"]
        for i, item in enumerate(value):
            yield f"without {i}", value[:i] + value[i + 1 :]
            yield from (
                (f"{i} {where}", [*value[:i], new, *value[i + 1 :]])
                for where, new in tampered(item)
            )
    elif value is None:
        yield "invented", "1/2"
    elif isinstance(value, bool):
        yield "flipped", not value
    elif isinstance(value, int):
        yield from (("up", value + 1), ("down", value - 1))
    else:
        yield from (("longer", "1" + value), ("null", None))


@pytest.mark.parametrize("rule", RULES)
def test_any_changed_field_fails(town, rule):
    honest = certificate(decide(town, rule))
    verify(honest, town)
    forgeries = list(tampered(honest))
    assert len(forgeries) > 100
    for where, forged in forgeries:
        with pytest.raises(check.Invalid):
            verify(forged, town)
            pytest.fail(f"passed: {where}")


@pytest.mark.parametrize(
    "change", [{"omega": "1"}, {"omega": "-2"}, {"rule": "dvc"}, {"rule": "x"}]
)
def test_another_rule_or_parameter_fails(town, change):
    with pytest.raises(check.Invalid):
        verify(certificate(decide(town, "omega-dvc")) | change, town)


def test_a_consistent_lie_about_a_weaker_coalition_fails(town):
    forged = copy.deepcopy(certificate(decide(town)))
    club = forged["options"][4]
    club["evidence"]["coalition"][0]["count"] = 4
    club.update(consent=True, critical_endowment="1")
    forged["consented"].append("Night club")
    with pytest.raises(check.Invalid, match="verify-overpaid"):
        verify(forged, town)


def test_other_ballots_fail(town):
    with pytest.raises(check.Invalid, match="ballots_sha256"):
        verify(certificate(decide(town)), read_text("a | b"))


def test_the_checker_uses_the_standard_library_alone():
    nodes = list(ast.walk(ast.parse(Path(check.__file__).read_text(encoding="utf-8"))))
    modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    modules |= {name.name for node in nodes if isinstance(node, ast.Import) for name in node.names}
    assert {name.partition(".")[0] for name in modules} <= sys.stdlib_module_names


@pytest.mark.parametrize(
    ("change", "finding"),
    [
        ({"rule": "threshold", "alpha": "-1"}, "verify-out-of-range.*α"),
        ({"reading": {"approve": "ranked"}}, "verify-wrong.*reading"),
        ({"chosen": "Park"}, "verify-stray.*chosen"),
    ],
)
def test_a_field_that_changes_no_verdict_is_checked_too(town, change, finding):
    honest = certificate(decide(town, "threshold", alpha=0))
    for option in honest["options"]:
        option["evidence"]["bar"] = "-20" if "alpha" in change else "0"
    with pytest.raises(check.Invalid, match=finding):
        verify(honest | change, town)


def test_an_erased_mark_fails(town):
    tried = marked(town, "Zoo is dropped")
    with pytest.raises(check.Invalid, match=r"verify-wrong.*hypothetical"):
        verify(certificate(decide(tried)) | {"hypothetical": []}, tried)


def test_a_mark_with_an_id_verifies_in_any_words_and_a_plain_one_only_in_its_own(town):
    by_id, plain = marked(town, msg("note-by-hand")), marked(town, "Zoo is dropped")
    translated = certificate(decide(by_id)) | {"hypothetical": ["von Hand bearbeitet"]}
    verify(translated, by_id)
    for forged, ballots in ((translated, plain), (translated | {"hypothetical": [""]}, by_id)):
        with pytest.raises(check.Invalid, match=r"verify-wrong.*hypothetical"):
            verify(forged, ballots)


def test_every_finding_has_words():
    findings = set(re.findall(r'"(verify-[a-z-]+)"', Path(check.__file__).read_text("utf-8")))
    details = {"option", "ballot", "key", "symbol", "cause"}
    assert len(findings) == 15
    assert [each for each in findings if not locales.needs(each) <= details] == []


def test_verify_says_how_it_read_the_ballots(consent, tmp_path):
    ballots, decision = tmp_path / "x.ballots", tmp_path / "decision.json"
    ballots.write_text("# Hypothetical: 2 join\n3: a | b\n2: b | a")
    decision.write_text(consent("decide", ballots, "--json", "--approve", "ranked").out)
    assert consent("verify", decision, ballots).out.splitlines() == [
        "The certificate holds: Fair veto (DVC) consents to 2 of 2.",
        "The ballots were read with --approve ranked. The verdicts hold for that reading alone.",
        "Voters accept whatever they ranked at all.",
        "Hypothetical: 2 join.",
        f"The ballots' SHA-256: {json.loads(decision.read_text())['ballots_sha256']}",
    ]
    decision.write_text(decision.read_text().replace('"lift"', '"bend"'))
    assert consent("verify", decision, ballots).code == 1
