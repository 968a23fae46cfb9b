"""Veto power: what s of n voters can rule out, whatever the others do."""

from consent_core.rules.base import Rule
from consent_core.rules.contests import DSS, DSS_AWVC
from consent_core.rules.cores import AWVC, DVC, OMEGA_DVC
from consent_core.rules.threshold import THRESHOLD

CHARTED = (DVC, OMEGA_DVC, AWVC, DSS_AWVC, DSS, THRESHOLD)


def first_sizes(rule: Rule, n: int, m: int) -> dict[int, int]:
    """The steps of the staircase: from each size at which it rises, to its height there."""
    steps, low, height = {}, 0, 0
    while rule.options_ruled_out(n, n, m) > height:
        high = n
        while high - low > 1:
            middle = (low + high) // 2
            rises = rule.options_ruled_out(middle, n, m) > height
            low, high = (low, middle) if rises else (middle, high)
        low, height = high, rule.options_ruled_out(high, n, m)
        steps[high] = height
    return steps
