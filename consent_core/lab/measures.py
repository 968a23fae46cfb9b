"""Measure elections as the paper does, sum them up with 95% intervals, and compare with its figures.

Verdicts are exact, and the statistics are floats.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from statistics import correlation, fmean, median, stdev
from typing import Any

import numpy as np

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.model.profile import Profile, borda_scores, dense_ranks
from consent_core.engine.rules import RULES, Decision, Rule, judge
from consent_core.engine.search.tactics import one_can_gain
from consent_core.engine.solve.excess import excess_budget
from consent_core.engine.solve.strength import critical_endowment
from consent_core.lab.config import Election
from consent_core.ui.table import Table

Row = dict[str, Any]
COLUMNS = (
    "model", "election", "rule", "voters", "options", "consent_share", "empty", "options_below_majority",
    "lowest_support", "options_below_fair_veto", "lowest_omega", "unanimity_breaches",
    "rank_correlation", "lifted_blocks", "kendall_tau", "one_can_gain",
)  # fmt: skip


def measure(
    elections: Mapping[int, Election], rules: Sequence[str], excess: bool, lying: bool = False
) -> dict[int, list[Row]]:
    """Return each election's rows, one for each rule. A measure that does not apply is None."""
    chosen = [RULES[rule] for rule in rules]
    return {
        number: rows_of(each.profile(), each.model, each.name, chosen, excess, lying)
        for number, each in elections.items()
    }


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
    unanimous = any(0 < a == n for a, n in zip(profile.approvals, profile.turnout, strict=True))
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
    """Count the options with consent that their strongest group would block on its own.

    The other objectors are taken to stay away. This is the paper's way to find a block that new
    objectors have lifted.
    """
    price = decision.spec.price
    assert price is not None
    return sum(
        each.consent
        and each.strongest.blocks(price(each.approvals + each.strongest.size, each.approvals))
        for each in decision.verdicts
    )


_Z = 1.96
_POOLED = ("below_majority", "below_fair_veto")
Interval = tuple[float, float, float]
"""An estimate, and the lower and upper ends of its confidence interval."""
_Pair = tuple[str, str, str, Interval, float]
"""A model, a rule and a metric, with our estimate and the paper's value."""


def _mean(values: Sequence[float]) -> Interval:
    """Return the mean with Student's interval, which is kept within the range of the measure."""
    from scipy.special import stdtrit

    k, middle = len(values), fmean(values)
    reach = float(stdtrit(k - 1, 0.975)) * stdev(values) / math.sqrt(k) if k > 1 else 2
    return middle, max(middle - reach, -1.0 if min(values) < 0 else 0.0), min(middle + reach, 1)


def _rate(values: Sequence[float]) -> Interval:
    """Return how often a count is above 0, with Wilson's interval."""
    k, share = len(values), fmean(value > 0 for value in values)
    middle = share + _Z**2 / (2 * k)
    reach = _Z * math.sqrt(share * (1 - share) / k + _Z**2 / (4 * k * k))
    low, high = (round((middle + side * reach) / (1 + _Z**2 / k), 12) for side in (-1, 1))
    return share, min(max(0, low), share), max(high, share)


def _median(values: Sequence[float]) -> Interval:
    """Return the median, with the interval between two order statistics."""
    ordered = sorted(values)
    outside = max(0, math.floor((len(values) - _Z * math.sqrt(len(values))) / 2) - 1)
    return median(ordered), ordered[outside], ordered[-1 - outside]


METRICS = {
    "consent_share": ("consent_share", _mean),
    "empty": ("empty", _rate),
    "below_majority": ("options_below_majority", _rate),
    "lowest_support": ("lowest_support", _median),
    "below_fair_veto": ("options_below_fair_veto", _rate),
    "lowest_omega": ("lowest_omega", _median),
    "unanimity_breach": ("unanimity_breaches", _rate),
    "rank_correlation": ("rank_correlation", _mean),
    "kendall_tau": ("kendall_tau", _mean),
    "objector_lifts_block": ("lifted_blocks", _rate),
    "one_can_gain": ("one_can_gain", _rate),
}
"""For each metric, its column in the table of elections and the function that aggregates it."""
Summary = dict[tuple[str, str, str], Interval]
"""The intervals by model, rule and metric."""


def metric_name(metric: str) -> Message:
    """Return a metric's name in words."""
    return msg(f"lab-metric-{metric}")


def summarise(rows: Iterable[Row]) -> Summary:
    """Return every metric that applies, in the order of the rows."""
    groups: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for row in rows:
        groups[row["model"], row["rule"]].append(row)
    return {
        (model, rule, key): sum_up(values)
        for key, (column, sum_up) in METRICS.items()
        for (model, rule), group in groups.items()
        if (values := [row[column] for row in group if row[column] is not None])
    }


def papers_shares(paper: dict[str, Any]) -> dict[tuple[str, str], float]:
    """Return the paper's share of options with consent, by model and rule."""
    shares = paper.get("consent_share", {}).items()
    return {
        (model, rule): share
        for model, row in shares
        for rule, share in zip(paper["rules"], row, strict=False)
    }


def differs(ours: Interval, theirs: float) -> bool:
    """Tell whether our estimate and the paper's differ significantly at the 5% level.

    The paper's sample is assumed to be as noisy as ours. A further difference of 0.005 is put down to chance.
    """
    return abs(ours[0] - theirs) > math.sqrt(2) * max(ours[0] - ours[1], ours[2] - ours[0]) + 0.005


def _pools_like(rows: Sequence[Row], paper: dict[str, Any]) -> bool:
    """Tell whether the elections come from exactly the paper's models, with equally many from each."""
    sizes = Counter(model for model, _ in {(row["model"], row["election"]) for row in rows})
    same = set(sizes) == set(paper["consent_share"]) and len(sizes) == paper["models"]
    return same and len(set(sizes.values())) == 1


def _beside_paper(rows: Sequence[Row], paper: dict[str, Any]) -> Iterator[_Pair]:
    summary = summarise(rows)
    for (model, rule), theirs in papers_shares(paper).items():
        if ours := summary.get((model, rule, "consent_share")):
            yield model, rule, "consent_share", ours, theirs
    for key in _POOLED if _pools_like(rows, paper) else ():
        models = rows[0]["model"] if paper["models"] == 1 else tr("lab-all-six")
        for rule, count in zip(paper["rules"], paper[key], strict=True):
            values = [row[METRICS[key][0]] for row in rows if row["rule"] == rule]
            share = count / paper["elections"]
            if values and "subset" not in paper:
                yield models, rule, key, _rate(values), share
            elif values and share in (0, 1):  # It held in every election, so chance plays no part.
                yield models, rule, key, (_rate(values)[0],) * 3, share


def comparison_table(
    rows: Sequence[Row], paper: dict[str, Any], only_differing: bool = False
) -> Table:
    """Return a table of our values and the paper's, those that differ first. The title says how many agree."""
    lines: dict[bool, list[list[str]]] = {True: [], False: []}
    for model, rule, metric, ours, theirs in _beside_paper(rows, paper):
        is_different = differs(ours, theirs)
        figures = interval_text(ours), f"{theirs:.3f}", tr(f"lab-compared-{metric}")
        lines[is_different].append(
            [tr("lab-result", differs=is_different), model, RULES[rule].name, *figures]
        )
    every = lines[True] + lines[False]
    title = tr("lab-agreement", agree=len(lines[False]), all=len(every))
    columns = ("result", "model", "rule", "ours", "paper", "measure")
    head = [tr(f"lab-column-{key}") for key in columns]
    return Table(title, head, lines[True] if only_differing else every)


def figure_text(value: float, places: int = 3) -> str:
    """Format a number, such as ``0.554`` or ``∞``."""
    return "∞" if value == math.inf else f"{value:.{places}f}"


def interval_text(interval: Interval) -> str:
    """Format an estimate with its interval, such as ``0.554 (0.512 to 0.596)``."""
    value, low, high = map(figure_text, interval)
    return tr("lab-interval", value=value, low=low, high=high)
