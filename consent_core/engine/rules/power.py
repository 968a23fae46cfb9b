"""Veto power: what s of n voters can rule out, whatever the others do."""

from bisect import bisect_right

from consent_core.engine.rules.base import Rule
from consent_core.engine.rules.contests import DSS, DSS_AWVC
from consent_core.engine.rules.cores import AWVC, DVC, OMEGA_DVC
from consent_core.engine.rules.threshold import THRESHOLD

CHARTED = (DVC, OMEGA_DVC, AWVC, DSS_AWVC, DSS, THRESHOLD)


def size_beyond(rule: Rule, height: int, n: int, m: int) -> int:
    """Return the fewest voters who can rule out more than so many options; n + 1 if not even all can."""
    return bisect_right(range(n + 1), height, key=lambda size: rule.options_ruled_out(size, n, m))


def first_sizes(rule: Rule, n: int, m: int) -> dict[int, int]:
    """Map each group size that gains a veto to the number of vetoes that it then holds."""
    steps, height = {}, 0
    while (size := max(1, size_beyond(rule, height, n, m))) <= n:
        steps[size] = height = rule.options_ruled_out(size, n, m)
    return steps


def knows_power(rule: Rule) -> bool:
    """Tell whether a rule's veto power is known, so that it can be counted and charted."""
    return rule.has_power
