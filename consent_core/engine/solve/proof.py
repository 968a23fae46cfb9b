"""The ledgers that a certificate holds. Each shows that no group is stronger than the price p*.

Any such ledger proves as much as another, so these are the quickest to find, and not the neatest.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from consent_core.engine.model.profile import Ints, Profile, merge_rows
from consent_core.engine.solve.coalition import Coalition, lower_sets, objectors
from consent_core.engine.solve.densest import spend_all
from consent_core.engine.solve.flow import Flow


class Payments(NamedTuple):
    """Which row pays how many ``unit``s for which option, for all its voters together."""

    rows: Ints
    options: Ints
    amounts: Ints
    unit: Fraction


def proofs(
    profile: Profile, strongest: Sequence[Coalition], everyone: bool, pooled: bool
) -> list[Payments]:
    """Return the payments against the option of each strongest coalition.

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
    """Hand the payments of merged rows back to the single rows, filling one purse after another."""
    order = np.argsort(flow.groups, kind="stable")
    paid, held = flow.amounts[order].cumsum(), purses.cumsum()
    ends = np.sort(np.concatenate([paid, held]))
    amounts = np.diff(ends, prepend=0)
    ends, amounts = ends[amounts > 0], amounts[amounts > 0]
    payers, options = rows[held.searchsorted(ends)], flow.options[order[paid.searchsorted(ends)]]
    listed = np.lexsort((options, payers))
    return payers[listed], options[listed], amounts[listed]
