"""From elections to figures with 95% intervals, and their comparison with the paper's."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean, median, stdev
from typing import Any

from consent_core.lab.measures import Row
from consent_core.render.table import Table
from consent_core.rules import RULES

_Z = 1.96
_POOLED = (
    ("below_majority", "elections below a majority"),
    ("below_fair_veto", "elections with ω* < 1"),
)
Interval = tuple[float, float, float]


def _mean(values: Sequence[float]) -> Interval:
    """Student's interval, kept within the range of the measure."""
    from scipy.special import stdtrit

    k, middle = len(values), fmean(values)
    reach = float(stdtrit(k - 1, 0.975)) * stdev(values) / math.sqrt(k) if k > 1 else 2
    return middle, max(middle - reach, -1.0 if min(values) < 0 else 0.0), min(middle + reach, 1)


def _rate(values: Sequence[float]) -> Interval:
    """How often a count is above 0, with Wilson's interval."""
    k, share = len(values), fmean(value > 0 for value in values)
    middle, reach = (
        share + _Z**2 / (2 * k),
        _Z * math.sqrt(share * (1 - share) / k + _Z**2 / (4 * k * k)),
    )
    low, high = (round((middle + side * reach) / (1 + _Z**2 / k), 12) for side in (-1, 1))
    return share, min(max(0, low), share), max(high, share)


def _median(values: Sequence[float]) -> Interval:
    """With the interval between two order statistics."""
    ordered = sorted(values)
    outside = max(0, math.floor((len(values) - _Z * math.sqrt(len(values))) / 2) - 1)
    return median(ordered), ordered[outside], ordered[-1 - outside]


@dataclass(frozen=True)
class Metric:
    """A column of the elections, and how it is summed up."""

    words: str
    column: str
    summary: Callable[[Sequence[float]], Interval]


METRICS = {
    "consent_share": Metric("Share of the options with consent", "consent_share", _mean),
    "empty": Metric("Share of elections in which nothing has consent", "empty", _rate),
    "below_majority": Metric(
        "Share of elections with consent below a majority", "options_below_majority", _rate
    ),
    "lowest_support": Metric(
        "Lowest support of an option with consent, median", "lowest_support", _median
    ),
    "below_fair_veto": Metric(
        "Share of elections with consent for an option with ω* < 1",
        "options_below_fair_veto",
        _rate,
    ),
    "lowest_omega": Metric("Lowest ω* of an option with consent, median", "lowest_omega", _median),
    "unanimity_breach": Metric(
        "Breaches of unanimity, among elections with a unanimous option",
        "unanimity_breaches",
        _rate,
    ),
    "rank_correlation": Metric("Rank correlation of ω* and ε*, mean", "rank_correlation", _mean),
    "objector_lifts_block": Metric(
        "Share of elections where objectors are found to lift a 2-DVC block", "lifted_blocks", _rate
    ),
}
Summary = dict[tuple[str, str, str], Interval]
"""By model, rule and metric."""


def summarise(rows: Iterable[Row]) -> Summary:
    """Every metric that applies, in the order of the rows."""
    groups: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for row in rows:
        groups[row["model"], row["rule"]].append(row)
    return {
        (model, rule, key): metric.summary(values)
        for key, metric in METRICS.items()
        for (model, rule), group in groups.items()
        if (values := [row[metric.column] for row in group if row[metric.column] is not None])
    }


def papers_shares(paper: dict[str, Any]) -> dict[tuple[str, str], float]:
    """The paper's share of options with consent, by model and rule."""
    shares = paper.get("consent_share", {}).items()
    return {
        (model, rule): share
        for model, row in shares
        for rule, share in zip(paper["rules"], row, strict=True)
    }


def differs(ours: Interval, theirs: float) -> bool:
    """Whether two samples lie further apart than chance explains, 19 times in 20.

    The paper's sample is taken to be as noisy as ours, and two options in all count as chance.
    """
    return abs(ours[0] - theirs) > math.sqrt(2) * max(ours[0] - ours[1], ours[2] - ours[0]) + 0.005


def _pools_like(rows: Sequence[Row], paper: dict[str, Any]) -> bool:
    """Whether the elections come from the paper's six models alone, as many from each."""
    sizes = Counter(model for model, _ in {(row["model"], row["election"]) for row in rows})
    same = set(sizes) == set(paper["consent_share"]) and len(sizes) == paper["models"]
    return same and len(set(sizes.values())) == 1


def beside_paper(rows: Sequence[Row], summary: Summary, paper: dict[str, Any]) -> Table:
    """Each of the paper's figures that this run has a counterpart to."""
    found = [
        (model, rule, "share with consent", summary[model, rule, "consent_share"], theirs)
        for (model, rule), theirs in papers_shares(paper).items()
        if (model, rule, "consent_share") in summary
    ]
    for key, words in _POOLED if _pools_like(rows, paper) else ():
        for rule, count in zip(paper["rules"], paper[key], strict=True):
            if values := [row[METRICS[key].column] for row in rows if row["rule"] == rule]:
                found.append(("all six", rule, words, _rate(values), count / paper["elections"]))
    cells = [
        (
            "≠ differs" if differs(ours, theirs) else "agrees",
            model,
            RULES[rule].name,
            interval_text(ours),
            f"{theirs:.3f}",
            words,
        )
        for model, rule, words, ours, theirs in found
    ]
    apart = sum(row[0] != "agrees" for row in cells)
    title = f"{len(cells) - apart} of {len(cells)} figures agree with the paper's"
    return Table(
        title,
        ("Result", "Model", "Rule", "Ours (95%)", "Paper", "Measure"),
        sorted(cells, key=lambda row: row[0] == "agrees"),
    )


def interval_text(interval: Interval) -> str:
    """``0.554 (0.512 to 0.596)``."""
    return "{:.3f} ({:.3f} to {:.3f})".format(*interval).replace("inf", "∞")
