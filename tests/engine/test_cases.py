"""The 213 profiles whose answers were worked out by brute force."""

import json
from pathlib import Path

import pytest

from consent_core import decide
from consent_core.cli.verify import verify
from consent_core.engine.model.exact import exact_text
from consent_core.engine.search.smallest import smallest_coalition
from consent_core.engine.solve.excess import excess_budget, excess_by_flow
from consent_core.engine.solve.strength import strongest_by_flow
from consent_core.explanation.option import OptionView
from consent_core.formats import read_text
from tests.certificates import certificate

CASES = json.loads((Path(__file__).parents[1] / "data" / "finite.json").read_text(encoding="utf-8"))


def test_all_cases_are_here():
    assert len(CASES) == 213


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES, ids=[f"{i} {case['name']}" for i, case in enumerate(CASES)])
def test_case(case):
    profile = read_text(case["ballots"])
    for key, expected in case["consented"].items():
        rule, *parameters = key.split()
        decision = decide(profile, rule, **dict(each.split("=") for each in parameters))
        assert list(decision.consented) == expected, key
        for verdict in decision.verdicts:
            assert (
                "is blocked" in str(OptionView(decision, verdict.column).headline)
            ) != verdict.consent
        if rule in ("pvc", "dss-awvc", "dps", "aru", "mmod"):
            verify(json.loads(json.dumps(certificate(decision))), profile)
    for c, verdict in enumerate(decide(profile, "dvc").verdicts):
        expected = case["options"][verdict.name]
        assert verdict.approvals == expected["approvals"]
        assert exact_text(verdict.critical_endowment) == expected["critical_endowment"]
        for excess in (excess_budget, excess_by_flow):
            assert exact_text(excess(profile, c)) == expected["excess_budget"]
        for coalition in (verdict.strongest, strongest_by_flow(profile, [c])[0]):
            assert (coalition.rows + 1).tolist() == expected["strongest_coalition"]
        smallest = (
            None if verdict.consent else smallest_coalition(profile, verdict.evidence).group.size
        )
        assert smallest == expected["smallest_dvc_coalition"]
