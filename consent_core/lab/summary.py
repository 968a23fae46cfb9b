"""Sum up many elections as figures with 95% intervals, and compare those with the paper's."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean, median, stdev
from typing import Any

from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.rules import RULES
from consent_core.lab.measures import Row
from consent_core.ui.table import Table

_Z = 1.96
_POOLED = ("below_majority", "below_fair_veto")
Interval = tuple[float, float, float]


def _mean(values: Sequence[float]) -> Interval:
    """Return the mean with Student's interval, which is kept within the range of the measure."""
    from scipy.special import stdtrit

    k, middle = len(values), fmean(values)
    reach = float(stdtrit(k - 1, 0.975)) * stdev(values) / math.sqrt(k) if k > 1 else 2
    return middle, max(middle - reach, -1.0 if min(values) < 0 else 0.0), min(middle + reach, 1)


def _rate(values: Sequence[float]) -> Interval:
    """Return how often a count is above 0, with Wilson's interval."""
    k, share = len(values), fmean(value > 0 for value in values)
    middle, reach = (
        share + _Z**2 / (2 * k),
        _Z * math.sqrt(share * (1 - share) / k + _Z**2 / (4 * k * k)),
    )
    low, high = (round((middle + side * reach) / (1 + _Z**2 / k), 12) for side in (-1, 1))
    return share, min(max(0, low), share), max(high, share)


def _median(values: Sequence[float]) -> Interval:
    """Return the median, with the interval between two order statistics."""
    ordered = sorted(values)
    outside = max(0, math.floor((len(values) - _Z * math.sqrt(len(values))) / 2) - 1)
    return median(ordered), ordered[outside], ordered[-1 - outside]


@dataclass(frozen=True)
class Metric:
    """A column of the elections, and how it is summed up."""

    column: str
    summary: Callable[[Sequence[float]], Interval]


METRICS = {
    "consent_share": Metric("consent_share", _mean),
    "empty": Metric("empty", _rate),
    "below_majority": Metric("options_below_majority", _rate),
    "lowest_support": Metric("lowest_support", _median),
    "below_fair_veto": Metric("options_below_fair_veto", _rate),
    "lowest_omega": Metric("lowest_omega", _median),
    "unanimity_breach": Metric("unanimity_breaches", _rate),
    "rank_correlation": Metric("rank_correlation", _mean),
    "kendall_tau": Metric("kendall_tau", _mean),
    "objector_lifts_block": Metric("lifted_blocks", _rate),
    "one_can_gain": Metric("one_can_gain", _rate),
}
Summary = dict[tuple[str, str, str], Interval]
"""By model, rule and metric."""


def metric_name(metric: str) -> Message:
    """Return a metric's name in words."""
    return msg(f"lab-metric-{metric}")


def summarise(rows: Iterable[Row]) -> Summary:
    """Return every metric that applies, in the order of the rows."""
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
    """Return the paper's share of options with consent, by model and rule."""
    shares = paper.get("consent_share", {}).items()
    return {
        (model, rule): share
        for model, row in shares
        for rule, share in zip(paper["rules"], row, strict=False)
    }


def differs(ours: Interval, theirs: float) -> bool:
    """Say whether two samples lie further apart than chance explains, 19 times in 20.

    The paper's sample is taken to be as noisy as ours, and two options in all count as chance.
    """
    return abs(ours[0] - theirs) > math.sqrt(2) * max(ours[0] - ours[1], ours[2] - ours[0]) + 0.005


def _pools_like(rows: Sequence[Row], paper: dict[str, Any]) -> bool:
    """Say whether the elections come from the paper's models alone, as many from each."""
    sizes = Counter(model for model, _ in {(row["model"], row["election"]) for row in rows})
    same = set(sizes) == set(paper["consent_share"]) and len(sizes) == paper["models"]
    return same and len(set(sizes.values())) == 1


@dataclass(frozen=True)
class Comparison:
    """One of our figures beside the paper's."""

    model: str | None
    """None for all six together."""
    rule: str
    metric: str
    ours: Interval
    theirs: float

    @property
    def differs(self) -> bool:
        """Whether they lie further apart than chance explains."""
        return differs(self.ours, self.theirs)


def beside_paper(rows: Sequence[Row], summary: Summary, paper: dict[str, Any]) -> list[Comparison]:
    """Pair our figures with the paper's. Those that differ come first."""
    found = [
        Comparison(model, rule, "consent_share", summary[model, rule, "consent_share"], theirs)
        for (model, rule), theirs in papers_shares(paper).items()
        if (model, rule, "consent_share") in summary
    ]
    for key in _POOLED if _pools_like(rows, paper) else ():
        for rule, count in zip(paper["rules"], paper[key], strict=True):
            values = [row[METRICS[key].column] for row in rows if row["rule"] == rule]
            model, share = (
                rows[0]["model"] if paper["models"] == 1 else None,
                count / paper["elections"],
            )
            if values and "subset" not in paper:
                found.append(Comparison(model, rule, key, _rate(values), share))
            elif values and share in (0, 1):  # It held in every election, so chance plays no part.
                found.append(Comparison(model, rule, key, (_rate(values)[0],) * 3, share))
    return sorted(found, key=lambda each: not each.differs)


def comparison_table(found: Sequence[Comparison], only_differing: bool = False) -> Table:
    """Return the comparisons as a table, whose title says how many agree."""
    rows = [
        (
            tr("lab-result", differs=each.differs),
            each.model or tr("lab-all-six"),
            RULES[each.rule].name,
            interval_text(each.ours),
            f"{each.theirs:.3f}",
            tr(f"lab-compared-{each.metric}"),
        )
        for each in found
        if each.differs or not only_differing
    ]
    title = tr("lab-agreement", agree=sum(not each.differs for each in found), all=len(found))
    columns = ("result", "model", "rule", "ours", "paper", "measure")
    return Table(title, [tr(f"lab-column-{key}") for key in columns], rows)


def figure_text(value: float, places: int = 3) -> str:
    """Write a figure, such as ``0.554`` or ``∞``."""
    return "∞" if value == math.inf else f"{value:.{places}f}"


def interval_text(interval: Interval) -> str:
    """Write a figure with its interval, such as ``0.554 (0.512 to 0.596)``."""
    value, low, high = map(figure_text, interval)
    return tr("lab-interval", value=value, low=low, high=high)
