"""The paper's baselines: a threshold of support, and ARU and MMOD, which add up scores.

Scores and thresholds are taken as given. Only a ballot without a threshold gets one inferred, by the paper's
repair. Rankings have no scale of their own, so they become Borda scores, rescaled to [0, 1].
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from consent_core.engine.model.cache import heavy
from consent_core.engine.model.exact import exact_text
from consent_core.engine.model.profile import Profile, Scores, borda_scores
from consent_core.engine.rules.base import Parameter, Rule, Space, T


@dataclass(frozen=True)
class Count:
    """The evidence of the threshold rule: how many voters accept an option, and the α·n that are required."""

    approvals: int
    bar: Fraction

    @property
    def consent(self) -> bool:
        return self.approvals >= self.bar

    @property
    def needed(self) -> int:
        """The fewest voters who reach the bar."""
        return math.ceil(self.bar)

    def record(self, profile: Profile) -> dict[str, Any]:
        return {"bar": exact_text(self.bar)}


@dataclass(frozen=True)
class Threshold(Rule):
    value: Fraction = Fraction(1, 2)
    id = name = "threshold"
    formula = r"s_c \ge \alpha n"
    parameter = Parameter("alpha", "α", lambda alpha: 0 <= alpha <= 1, "rule-wants-share")
    has_power = True

    def apply(self, space: Space[T]) -> T:
        return space.count(self.value)

    @property
    def guaranteed_support(self) -> Fraction:
        return self.value

    def power(self, size: int, voters: int) -> Fraction:
        return Fraction(voters - size < self.value * voters)

    def options_ruled_out(self, size: int, voters: int, options: int) -> int:
        return options if self.power(size, voters) else 0


THRESHOLD = Threshold()


@dataclass(frozen=True)
class Utility:
    """The evidence of ARU: the sum of the voters' scores for an option, and the sum of their thresholds."""

    total: Fraction
    bar: Fraction
    strict: bool
    """Whether some voter rejects a favourite, so that reaching the bar is not enough."""

    @property
    def consent(self) -> bool:
        return self.total > self.bar if self.strict else self.total >= self.bar

    def record(self, profile: Profile) -> dict[str, Any]:
        return {"sum": exact_text(self.total), "bar": exact_text(self.bar), "strict": self.strict}


@dataclass(frozen=True)
class Shortfall:
    """The evidence of MMOD: an option's total shortfall from the thresholds, and the least of any option."""

    total: Fraction
    marks: int
    """The number of voters who reject the option although it is a favourite of theirs. This breaks ties."""
    bar: Fraction
    bar_marks: int
    best: int

    @property
    def consent(self) -> bool:
        return (self.total, self.marks) == (self.bar, self.bar_marks)

    def record(self, profile: Profile) -> dict[str, Any]:
        return {"sum": exact_text(self.total), "bar": exact_text(self.bar), "marks": self.marks}


@heavy(lambda _: 10)
def _baselines(profile: Profile) -> tuple[list[Utility], list[Shortfall]]:
    scores, units, tops = _utilities(profile)
    # The paper's repair: the threshold is the lowest score above all rejected ones, or else the scale's top.
    best_rejected = np.where(profile.accepts, scores.min() - 1, scores).max(axis=1, keepdims=True)
    lines = np.where(scores > best_rejected, scores, tops).min(axis=1, keepdims=True)
    marked = profile.objects & (scores == scores.max(axis=1, keepdims=True))
    if profile.thresholds is not None:
        given = np.array([each is not None for each in profile.thresholds])
        finer = math.lcm(*{each.denominator for each in profile.thresholds[given]})
        scores, lines, units = (part.astype(object) * finer for part in (scores, lines, units))
        lines[given, 0] = [int(each * finer) for each in profile.thresholds[given]]
        marked[given] = False
    repaired = np.where(profile.accepts, np.maximum(scores, lines), scores)
    m = len(profile.options)
    answers, width = profile.answers, m if profile.abstain else 1
    table = np.hstack([repaired, np.maximum(lines - repaired, 0), lines * answers[:, :width]])
    table[:, : 2 * m] *= np.hstack([answers, answers])
    sums = _sum_of_shares(table * profile.counts[:, None], units)
    bars, marks = sums[2 * m :] * (m // width), (profile.counts @ marked).tolist()
    strict = (marked.any(axis=1) @ answers).tolist()
    # Shortfalls are compared, so each is scaled from those who answered to all voters.
    scales = [Fraction(profile.voters, n or 1) for n in profile.turnout]
    short = [total * scale for total, scale in zip(sums[m : 2 * m], scales, strict=True)]
    answered = ((short[c], marks[c], c) for c in range(m) if profile.turnout[c])
    least = min(answered, default=(short[0], 0, 0))
    return (
        [Utility(sums[c], bars[c], strict[c]) for c in range(m)],
        [Shortfall(total, mark, *least) for total, mark in zip(short, marks, strict=True)],
    )


def _utilities(profile: Profile) -> tuple[Scores, Scores, Scores]:
    """Return the scores as whole numbers, each row's divisor, and the top of each row's scale."""
    given = borda_scores(profile.ranks) if profile.scores is None else profile.scores
    if given.dtype != object and int(abs(given).max()) * profile.voters >= 2**61:
        given = given.astype(object)
    if profile.is_scored:
        units = np.full(len(given), profile.score_scale, object)
        return given, units, np.full((len(given), 1), given.max(), given.dtype)
    scores = given - given.min(axis=1, keepdims=True)
    scores[~(scores != 0).any(axis=1)] = 1  # A voter who ties all options gives all of them 1.
    spans = scores.max(axis=1, keepdims=True)
    return scores, spans[:, 0], spans


def _sum_of_shares(table: Scores, spans: Scores) -> list[Fraction]:
    """Return the exact sum of each column, every row being divided by its span."""
    order = np.argsort(spans, kind="stable")
    distinct, starts = np.unique(spans[order], return_index=True)
    common = math.lcm(*distinct.tolist())
    weights = np.array([common // span for span in distinct.tolist()], dtype=object)
    totals = weights @ np.add.reduceat(table[order], starts, axis=0).astype(object)
    return [Fraction(total, common) for total in totals]


class GoodOnAverage(Rule):
    id, name = "aru", "ARU"
    formula = r"\textstyle\sum_i u_i(c) \ge \sum_i \tau_i"
    research = needs_list = reads_scores = True

    def apply(self, space: Space[T]) -> T:
        return space.one_by_one(lambda profile: _baselines(profile)[0])


class LeastShortfall(Rule):
    id, name = "mmod", "MMOD"
    formula = r"c \in \arg\min_d \textstyle\sum_i \max(0, \tau_i - u_i(d))"
    research = needs_list = reads_scores = True

    def apply(self, space: Space[T]) -> T:
        return space.one_by_one(lambda profile: _baselines(profile)[1])


ARU, MMOD = GoodOnAverage(), LeastShortfall()
