"""A decision as JSON, with the evidence that ``consent verify`` checks."""

import json
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from consent_core.engine.model.exact import exact_text
from consent_core.engine.model.profile import Ints, Profile, merge_rows
from consent_core.engine.progress import progress
from consent_core.engine.rules import Decision, Verdict, veto_stage
from consent_core.engine.solve.coalition import Coalition, lower_sets, objectors
from consent_core.engine.solve.densest import spend_all
from consent_core.engine.solve.excess import excess_budget
from consent_core.engine.solve.flow import Flow
from consent_core.engine.solve.strength import strongest_against

_MOST_CELLS_BY_BALLOT = 100_000
"""Up to this many ballots times options, a certificate is of format 1 and lists every ballot.
Beyond that it is of format 2, in which one ballot pays for all with the same lower set, and a
coalition is named by the options that its members prefer."""
_BATCH_CELLS = 1_000_000


class Payments(NamedTuple):
    """A ledger as parallel arrays: each row's payment for an option, in ``unit``s, for all its voters together."""

    rows: Ints
    options: Ints
    amounts: Ints
    unit: Fraction


def certificate_text(decision: Decision, with_excess: bool = False) -> str:
    """Return the certificate as the text of a file, with one line for each option.

    Exact numbers are strings, and ballots count from 1.
    """
    options = ",\n  ".join(_options(decision, with_excess))
    return f'{json.dumps(_head(decision))[:-1]},\n "options": [\n  {options}\n]}}\n'


def _is_pooled(profile: Profile) -> bool:
    return profile.ranks.size > _MOST_CELLS_BY_BALLOT


def _head(decision: Decision) -> dict[str, Any]:
    profile, source = decision.profile, decision.profile.source
    values = {key: exact_text(value) for key, value in decision.parameters.items()}
    choice: dict[str, Any] = {}
    if choosing := decision.choosing:
        found = decision.choice.record(profile) if decision.choice else {}
        choice = {"chosen": decision.chosen, "choice": vars(choosing) | found}
    return {
        "format": 2 if _is_pooled(profile) else 1,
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
        **choice,
    }


def how_counted(profile: Profile) -> dict[str, str]:
    """Return the JSON keys, where they apply, that say that blanks abstain and what weight a count of 1 has."""
    unit = profile.source.weight_unit
    keys = {"blanks": "abstain"} if profile.abstain else {}
    return keys | ({"weight_unit": exact_text(unit)} if unit else {})


def _options(decision: Decision, with_excess: bool) -> Iterator[str]:
    """Yield each option's line. The proofs are most of it, so they are written straight as text."""
    profile, m = decision.profile, len(decision)
    size = max(1, _BATCH_CELLS // profile.ranks.size)
    names = [json.dumps(name) for name in profile.options]
    for start in range(0, m, size):
        progress(start / m)
        verdicts = decision.verdicts[start : start + size]
        strongest = strongest_against(profile, [verdict.column for verdict in verdicts])
        vetoes = (veto_stage(verdict.evidence) for verdict in verdicts)
        of_all = [veto.coalition for veto in vetoes if veto and veto.everyone]
        own = _proofs(profile, names, strongest, everyone=False)
        wider = _proofs(profile, names, of_all, everyone=True)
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
    """Return each option's proof as JSON text: a strongest coalition, and a ledger that shows none is stronger."""
    pairs = zip(strongest, proofs(profile, strongest, everyone, _is_pooled(profile)), strict=True)
    return {each.option: _proof(profile, names, each, paid) for each, paid in pairs}


def _proof(profile: Profile, names: list[str], coalition: Coalition, paid: Payments) -> str:
    coins = paid.amounts * paid.unit.numerator
    common = np.gcd(coins, paid.unit.denominator)
    tops, bottoms = coins // common, paid.unit.denominator // common
    over = {bottom: f"/{bottom}" for bottom in np.unique(bottoms).tolist()} | {1: ""}
    columns = profile.numbers[paid.rows], paid.options, tops, bottoms
    listed = zip(*(each.tolist() for each in columns), strict=True)
    if _is_pooled(profile):
        group = json.dumps({"prefers": [d + 1 for d in coalition.better]})
        payments = [
            f'[{number},{d + 1},"{top}{over[bottom]}"]' for number, d, top, bottom in listed
        ]
        return f'"coalition": {group}, "payments": [{",".join(payments)}]'
    members = zip(profile.numbers[coalition.rows].tolist(), coalition.counts.tolist(), strict=True)
    group = ", ".join([f'{{"ballot": {number}, "count": {count}}}' for number, count in members])
    payments = [
        f'{{"ballot": {number}, "option": {names[d]}, "amount": "{top}{over[bottom]}"}}'
        for number, d, top, bottom in listed
    ]
    return f'"coalition": [{group}], "payments": [{", ".join(payments)}]'


def proofs(
    profile: Profile, strongest: Sequence[Coalition], everyone: bool, pooled: bool
) -> list[Payments]:
    """Return a ledger for each strongest coalition, which shows that no group is stronger.

    Any such ledger proves as much as another, so these are the quickest to find, not the neatest.
    If ``pooled``, the first of the rows with one lower set pays for all of them.
    """
    m, nothing = len(profile.options), np.zeros(0, np.int64)
    found = {each.option: Payments(nothing, nothing, nothing, Fraction(1)) for each in strongest}
    cases, problems = [], []
    for coalition in (each for each in strongest if each.size):
        rows = objectors(profile, coalition.option, everyone)
        lower, weights = lower_sets(profile, coalition.option, rows), profile.counts[rows]
        counts = weights
        if pooled or len(rows) > 4 * m or m < 16:  # Otherwise few are alike.
            first, kinds, weights = merge_rows(lower, weights)
            lower, order = lower[first], first if pooled else np.argsort(kinds, kind="stable")
            rows, counts = rows[order], weights if pooled else counts[order]
        cases.append((coalition.option, rows, counts))
        problems.append((lower, weights, coalition.strength / m))
    flows = spend_all(problems) if problems else []
    for (option, rows, counts), (_, _, ratio), flow in zip(cases, problems, flows, strict=True):
        shares = _shared_out(flow, rows, counts * ratio.denominator)
        found[option] = Payments(*shares, Fraction(m, ratio.denominator))
    return list(found.values())


def _shared_out(flow: Flow, rows: Ints, purses: Ints) -> tuple[Ints, Ints, Ints]:
    """Split the payments of merged rows among the original rows, using up each row's coins in turn."""
    order = np.argsort(flow.groups, kind="stable")
    paid, held = flow.amounts[order].cumsum(), purses.cumsum()
    ends = np.sort(np.concatenate([paid, held]))
    amounts = np.diff(ends, prepend=0)
    ends, amounts = ends[amounts > 0], amounts[amounts > 0]
    payers, options = rows[held.searchsorted(ends)], flow.options[order[paid.searchsorted(ends)]]
    listed = np.lexsort((options, payers))
    return payers[listed], options[listed], amounts[listed]
