"""What the paper measures, on one election. Verdicts are exact; the statistics are floats."""

import math
from collections.abc import Hashable, Sequence
from statistics import correlation
from typing import Any

import numpy as np

from consent_core.lab.config import Election
from consent_core.model.errors import ConsentError
from consent_core.model.profile import Profile, borda_scores, dense_ranks
from consent_core.rules import RULES, Decision, Rule, judge
from consent_core.solve.excess import excess_budget
from consent_core.solve.strength import critical_endowment

Row = dict[str, Any]
COLUMNS = (
    "model", "election", "rule", "voters", "options", "consent_share", "empty", "options_below_majority",
    "lowest_support", "options_below_fair_veto", "lowest_omega", "unanimity_breaches",
    "rank_correlation", "lifted_blocks", "kendall_tau",
)  # fmt: skip


def measure(elections: Sequence[Election], rules: Sequence[str], excess: bool) -> list[list[Row]]:
    """For each election, a row a rule. What does not apply is None."""
    chosen = [RULES[rule] for rule in rules]
    return [rows_of(each.profile(), each.model, each.name, chosen, excess) for each in elections]


def rows_of(
    profile: Profile, model: Hashable, name: Hashable, rules: Sequence[Rule], excess: bool
) -> list[Row]:
    """One election's rows."""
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
        fair = excess and rule.by_coins and rule.weighing == "share"
        spearman, kendall = rank_correlations(profile) if fair else (None, None)
        values = (
            *(model, name, rule.id, n, m, len(kept) / m, int(not kept)),
            sum(verdict.below_majority for verdict in kept),
            min((verdict.approvals / verdict.turnout for verdict in kept), default=None),
            sum(omega < 1 for omega in omegas),
            float(min(omegas)) if kept else None,
            sum(verdict.approvals < verdict.turnout for verdict in kept) if unanimous else None,
            spearman,
            lifted_blocks(decision) if rule.weighing == "scaled" else None,
            kendall,
        )
        rows.append(dict(zip(COLUMNS, values, strict=True)))
    return rows


def rank_correlations(profile: Profile) -> tuple[float, float] | tuple[None, None]:
    """Spearman's ρ and Kendall's τ-b of ω* and ε*, over all options. None if either never varies."""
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
    """Options with consent that their strongest group would block if their other objectors stayed away.

    This is the paper's way to find a block that new objectors have lifted.
    """
    price = decision.spec.price
    assert price is not None
    return sum(
        each.consent
        and each.strongest.blocks(price(each.approvals + each.strongest.size, each.approvals))
        for each in decision.verdicts
    )
