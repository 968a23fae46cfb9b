"""The paper's measures for one election. Verdicts are exact, and the statistics are floats."""

import math
from collections.abc import Hashable, Sequence
from statistics import correlation
from typing import Any

import numpy as np

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.profile import Profile, borda_scores, dense_ranks
from consent_core.engine.rules import RULES, Decision, Rule, judge
from consent_core.engine.search.tactics import one_can_gain
from consent_core.engine.solve.excess import excess_budget
from consent_core.engine.solve.strength import critical_endowment
from consent_core.lab.config import Election

Row = dict[str, Any]
COLUMNS = (
    "model", "election", "rule", "voters", "options", "consent_share", "empty", "options_below_majority",
    "lowest_support", "options_below_fair_veto", "lowest_omega", "unanimity_breaches",
    "rank_correlation", "lifted_blocks", "kendall_tau", "one_can_gain",
)  # fmt: skip


def measure(
    elections: Sequence[Election], rules: Sequence[str], excess: bool, lying: bool = False
) -> list[list[Row]]:
    """Return a row of measures for each election and rule. A measure that does not apply is None."""
    chosen = [RULES[rule] for rule in rules]
    return [
        rows_of(each.profile(), each.model, each.name, chosen, excess, lying) for each in elections
    ]


def rows_of(
    profile: Profile,
    model: Hashable,
    name: Hashable,
    rules: Sequence[Rule],
    excess: bool,
    lying: bool,
) -> list[Row]:
    """Return the rows of one election."""
    n, m, rows = profile.voters, len(profile.options), []
    unanimous = any(
        0 < each == of for each, of in zip(profile.approvals, profile.turnout, strict=True)
    )
    for rule in rules:
        try:
            decision = judge(profile, rule)
        except ConsentError:  # Scores with too many digits for ARU and MMOD.
            continue
        kept = [verdict for verdict in decision.verdicts if verdict.consent]
        omegas = [verdict.critical_endowment for verdict in kept]
        fair = excess and rule.adjustable is not None and rule.parameter is None
        spearman, kendall = rank_correlations(profile) if fair else (None, None)
        can_gain = one_can_gain(decision) if lying else None
        values = (
            *(model, name, rule.id, n, m, len(kept) / m, int(not kept)),
            sum(verdict.below_majority for verdict in kept),
            min((verdict.approvals / verdict.turnout for verdict in kept), default=None),
            sum(omega < 1 for omega in omegas),
            float(min(omegas)) if kept else None,
            sum(verdict.approvals < verdict.turnout for verdict in kept) if unanimous else None,
            spearman,
            lifted_blocks(decision) if rule.adjustable is rule else None,
            kendall,
            None if can_gain is None else int(can_gain),
        )
        rows.append(dict(zip(COLUMNS, values, strict=True)))
    return rows


def rank_correlations(profile: Profile) -> tuple[float, float] | tuple[None, None]:
    """Return Spearman's ρ and Kendall's τ-b between ω* and ε*, or None if either never varies."""
    omegas = [critical_endowment(profile, name) for name in profile.options]
    epsilons = [excess_budget(profile, c) for c in range(len(omegas))]
    ranks = borda_scores(dense_ranks(np.array([omegas, epsilons], object)))
    if not np.ptp(ranks, axis=1).all():
        return None, None
    # τ-b is the cosine between the two tables of signs. SciPy's takes a second to import.
    first, second = np.sign(ranks[:, :, None] - ranks[:, None, :]).reshape(2, -1)
    kendall = int(first @ second) / math.sqrt(int(first @ first) * int(second @ second))
    return float(correlation(*ranks.tolist())), kendall


def lifted_blocks(decision: Decision) -> int:
    """Count the options with consent that their strongest group would block if the other objectors
    stayed away.

    This is the paper's way to find a block that new objectors have lifted.
    """
    price = decision.spec.price
    assert price is not None
    return sum(
        each.consent
        and each.strongest.blocks(price(each.approvals + each.strongest.size, each.approvals))
        for each in decision.verdicts
    )
