"""A decision as JSON, with the evidence that ``consent verify`` checks."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from consent_core import workers
from consent_core.model.exact import exact_text
from consent_core.model.profile import Profile
from consent_core.rules import Decision, Verdict, veto_stage
from consent_core.solve.coalition import Coalition
from consent_core.solve.excess import excess_budget
from consent_core.solve.proof import Payments, proofs
from consent_core.solve.strength import strongest_against

FORMAT = 1
_BATCH_CELLS = 1_000_000


def certificate(decision: Decision, with_excess: bool = False) -> dict[str, Any]:
    """The decision as plain data. Exact numbers are strings, and ballots count from 1."""
    return dict(json.loads(certificate_text(decision, with_excess)))


def certificate_text(decision: Decision, with_excess: bool = False) -> str:
    """The certificate as a file's text, one option a line."""
    options = ",\n  ".join(_options(decision, with_excess))
    return f'{json.dumps(_head(decision))[:-1]},\n "options": [\n  {options}\n]}}\n'


def _head(decision: Decision) -> dict[str, Any]:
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


def _options(decision: Decision, with_excess: bool) -> Iterator[str]:
    """The proofs are nearly all of a certificate, so they are written as text at once."""
    profile, m = decision.profile, len(decision)
    size = max(1, _BATCH_CELLS // profile.ranks.size)
    names = [json.dumps(name) for name in profile.options]
    for start in range(0, m, size):
        workers.progress(start / m)
        verdicts = decision.verdicts[start : start + size]
        strongest = strongest_against(profile, [verdict.column for verdict in verdicts])
        vetoes = (veto_stage(verdict.evidence) for verdict in verdicts)
        of_all = [veto.coalition for veto in vetoes if veto and veto.everyone]
        own, wider = (
            _proofs(profile, names, strongest, False),
            _proofs(profile, names, of_all, True),
        )
        for verdict in verdicts:
            c, claims = verdict.column, json.dumps(verdict.evidence.record(profile))[1:-1]
            everyone = f'"everyone": {{{wider[c]}}}' if c in wider else ""
            evidence = ", ".join(filter(None, (claims, everyone, own[c])))
            entry = json.dumps(_entry(profile, verdict, with_excess))[:-1]
            yield f'{entry}, "evidence": {{{evidence}}}}}'


def _entry(profile: Profile, verdict: Verdict, with_excess: bool) -> dict[str, Any]:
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
    return entry


def _proofs(
    profile: Profile, names: list[str], strongest: Sequence[Coalition], everyone: bool
) -> dict[int, str]:
    """The proof of each p*: a coalition that attains it, and a ledger in which no option takes more."""
    pairs = zip(strongest, proofs(profile, strongest, everyone), strict=True)
    return {each.option: _proof(profile, names, each, paid) for each, paid in pairs}


def _proof(profile: Profile, names: list[str], coalition: Coalition, paid: Payments) -> str:
    members = zip(profile.numbers[coalition.rows].tolist(), coalition.counts.tolist(), strict=True)
    coins = paid.amounts * paid.unit.numerator
    common = np.gcd(coins, paid.unit.denominator)
    columns = (
        profile.numbers[paid.rows],
        paid.options,
        coins // common,
        paid.unit.denominator // common,
    )
    over = {bottom: f"/{bottom}" for bottom in np.unique(columns[-1]).tolist()} | {1: ""}
    group = ", ".join([f'{{"ballot": {number}, "count": {count}}}' for number, count in members])
    payments = ", ".join(
        [
            f'{{"ballot": {number}, "option": {names[d]}, "amount": "{top}{over[bottom]}"}}'
            for number, d, top, bottom in zip(*(each.tolist() for each in columns), strict=True)
        ]
    )
    return f'"coalition": [{group}], "payments": [{payments}]'
