"""What the paper measures, on one election. Verdicts are exact; the statistics are floats."""

from collections.abc import Sequence
from statistics import correlation
from typing import Any

import numpy as np

from consent_core.lab.config import Election
from consent_core.model.errors import ConsentError
from consent_core.model.profile import Profile, borda_scores, dense_ranks
from consent_core.rules import RULES, Decision, judge
from consent_core.solve.excess import excess_budget
from consent_core.solve.strength import critical_endowment

Row = dict[str, Any]
COLUMNS = (
    "model", "election", "rule", "voters", "options", "consent_share", "empty", "options_below_majority",
    "lowest_support", "options_below_fair_veto", "lowest_omega", "unanimity_breaches",
    "rank_correlation", "lifted_blocks",
)  # fmt: skip


def measure(elections: Sequence[Election], rules: Sequence[str], excess: bool) -> list[list[Row]]:
    """For each election, a row a rule. What does not apply is None."""
    return [_rows(election, rules, excess) for election in elections]


def _rows(election: Election, rules: Sequence[str], excess: bool) -> list[Row]:
    profile, rows = election.profile(), []
    n, m = profile.voters, len(profile.options)
    for rule in map(RULES.__getitem__, rules):
        try:
            decision = judge(profile, rule)
        except ConsentError:  # Scores with too many digits for ARU and MMOD.
            continue
        kept = [verdict for verdict in decision.verdicts if verdict.consent]
        omegas = [verdict.critical_endowment for verdict in kept]
        values = (
            *(election.model, election.name, rule.id, n, m, len(kept) / m, int(not kept)),
            sum(verdict.below_majority for verdict in kept),
            min((verdict.approvals / n for verdict in kept), default=None),
            sum(omega < 1 for omega in omegas),
            float(min(omegas)) if kept else None,
            sum(verdict.approvals < n for verdict in kept) if n in profile.approvals else None,
            rank_correlation(profile)
            if excess and rule.by_coins and rule.weighing == "share"
            else None,
            lifted_blocks(decision) if rule.weighing == "scaled" else None,
        )
        rows.append(dict(zip(COLUMNS, values, strict=True)))
    return rows


def rank_correlation(profile: Profile) -> float | None:
    """Spearman's, of ω* and ε* over all options; None if either is the same for all."""
    omegas = [critical_endowment(profile, name) for name in profile.options]
    epsilons = [excess_budget(profile, c) for c in range(len(omegas))]
    ranks = borda_scores(dense_ranks(np.array([omegas, epsilons], object)))
    return float(correlation(*ranks.tolist())) if np.ptp(ranks, axis=1).all() else None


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
