"""The checker catches every kind of tampering."""

import ast
import copy
import sys
from pathlib import Path

import pytest

from consent_core import check, decide
from consent_core.certificate import certificate
from consent_core.cli.verify import verify
from consent_core.formats import read_text
from consent_core.rules import RULES

UNCHECKED = {"reading", "conflicts", "notes", "hypothetical", "omega", "alpha", "rule"}


def tampered(value):
    """Copies of some JSON, each with one field changed or one entry missing."""
    if isinstance(value, dict):
        for key in value.keys() - UNCHECKED:
            yield from (
                (f"{key} {where}", {**value, key: new}) for where, new in tampered(value[key])
            )
    elif isinstance(value, list):
        for i, item in enumerate(value):
            yield f"without {i}", value[:i] + value[i + 1 :]
            yield from (
                (f"{i} {where}", [*value[:i], new, *value[i + 1 :]])
                for where, new in tampered(item)
            )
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
    with pytest.raises(check.Invalid, match="overpays"):
        verify(forged, town)


def test_other_ballots_fail(town):
    with pytest.raises(check.Invalid, match="ballots_sha256"):
        verify(certificate(decide(town)), read_text("a | b"))


def test_the_checker_uses_the_standard_library_alone():
    nodes = list(ast.walk(ast.parse(Path(check.__file__).read_text(encoding="utf-8"))))
    modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    modules |= {name.name for node in nodes if isinstance(node, ast.Import) for name in node.names}
    assert modules <= sys.stdlib_module_names
