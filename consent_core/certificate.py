"""A decision as JSON, with the evidence that ``consent verify`` checks."""

import json
from typing import Any

from consent_core import workers
from consent_core.model.exact import exact_text
from consent_core.model.profile import Profile
from consent_core.rules import Decision, Verdict
from consent_core.rules.cores import strength_record
from consent_core.solve.excess import excess_budget

FORMAT = 1


def certificate(decision: Decision, with_excess: bool = False) -> dict[str, Any]:
    """The decision as plain data. Exact numbers are strings, and ballots count from 1."""
    profile, source = decision.profile, decision.profile.source
    values = {key: exact_text(value) for key, value in decision.parameters.items()}
    return {
        "format": FORMAT,
        "rule": decision.rule,
        "omega": values.get("omega"),
        "alpha": values.get("alpha"),
        "voters": profile.voters,
        "ballots_sha256": profile.digest,
        "thresholds_sha256": profile.fingerprint,
        "reading": dict(source.settings),
        "conflicts": {"inverted": source.inverted, "tied": source.tied},
        **how_counted(profile),
        "notes": list(map(str, (*source.warnings, *source.notes))),
        "hypothetical": list(map(str, source.hypothetical)),
        "consented": list(decision.consented),
        **_choice(decision),
        "options": [_option(decision, verdict, with_excess) for verdict in decision.verdicts],
    }


def how_counted(profile: Profile) -> dict[str, str]:
    """The keys that say that blanks abstain, and what weight each of the ``voters`` stands for."""
    unit = profile.source.weight_unit
    keys = {"blanks": "abstain"} if profile.abstain else {}
    return keys | ({"weight_unit": exact_text(unit)} if unit else {})


def _choice(decision: Decision) -> dict[str, Any]:
    if (choosing := decision.choosing) is None:
        return {}
    found = decision.choice.record(decision.profile) if decision.choice else {}
    return {
        "chosen": decision.chosen,
        "choice": {"way": choosing.way, "seed": choosing.seed, **found},
    }


def _option(decision: Decision, verdict: Verdict, with_excess: bool) -> dict[str, Any]:
    profile = decision.profile
    workers.progress(verdict.column / len(decision))
    entry: dict[str, Any] = {
        "name": verdict.name,
        "consent": verdict.consent,
        "approvals": verdict.approvals,
        "critical_endowment": exact_text(verdict.critical_endowment),
    }
    if profile.abstain:
        entry["answered"] = verdict.turnout
    if with_excess:
        entry["excess_budget"] = exact_text(excess_budget(profile, verdict.column))
    proof = strength_record(profile, verdict.strongest, everyone=False)
    return {**entry, "evidence": {**verdict.evidence.record(profile), **proof}}


def certificate_text(decision: Decision, with_excess: bool = False) -> str:
    """The certificate as a file's text, one option a line."""
    data = certificate(decision, with_excess)
    options = ",\n  ".join(json.dumps(option) for option in data.pop("options"))
    return f'{json.dumps(data)[:-1]},\n "options": [\n  {options}\n]}}\n'
