"""Veto power: what s of n voters can rule out, whatever the others do."""

import math
from fractions import Fraction

import numpy as np

from consent_core.model.profile import Profile, Source, make_profile
from consent_core.rules.base import Rule
from consent_core.rules.contests import DSS, DSS_AWVC
from consent_core.rules.cores import AWVC, DVC, OMEGA_DVC
from consent_core.rules.threshold import THRESHOLD

CHARTED = (DVC, OMEGA_DVC, AWVC, DSS_AWVC, DSS, THRESHOLD)


def has_power(rule: Rule) -> bool:
    """Whether the rule's veto power is known."""
    return rule.price is not None or rule in (DSS, THRESHOLD)


def share(rule: Rule, value: Fraction, s: int, n: int) -> Fraction:
    """v(s): the share of a very long list of options."""
    if rule.price is None:
        return Fraction(2 * s > n if rule is DSS else n - s < value * n)
    price = rule.price(n, n - s, value)
    if isinstance(price, float):
        return Fraction(0)
    return Fraction(1) if price <= s else s / price


def options_ruled_out(rule: Rule, value: Fraction, s: int, n: int, m: int) -> int:
    """The staircase: how many of m options."""
    if rule.price is None:
        return int(share(rule, value, s, n)) * (m - 1 if rule is DSS else m)
    price = rule.price(n, n - s, value)
    if isinstance(price, float) or not s:
        return 0
    return m if price <= 0 else min(m, math.ceil(m * s / price) - 1)


def first_sizes(rule: Rule, value: Fraction, n: int, m: int) -> dict[int, int]:
    """The steps of the staircase: from each size at which it rises, to its height there."""
    steps, low, height = {}, 0, 0
    while options_ruled_out(rule, value, n, n, m) > height:
        high = n
        while high - low > 1:
            middle = (low + high) // 2
            rises = options_ruled_out(rule, value, middle, n, m) > height
            low, high = (low, middle) if rises else (middle, high)
        low, height = high, options_ruled_out(rule, value, high, n, m)
        steps[high] = height
    return steps


def guaranteed_support(rule: Rule, value: Fraction) -> Fraction:
    """The share of the voters that is sure to accept every option with consent."""
    if rule.parameter and rule.parameter.key == "alpha":
        return value
    if rule is OMEGA_DVC and value > 1:
        return 1 - 1 / value
    return Fraction(1, 2) if rule in (AWVC, DSS_AWVC) else Fraction(0)


def showcase(rule: Rule, value: Fraction, s: int, n: int, m: int) -> Profile:
    """Ballots in which s voters go for one option more than they can get, and the rest resist."""
    reach = min(m, options_ruled_out(rule, value, s, n, m) + 1)
    order = np.arange(m)
    fought = order >= m - reach
    sides = [("Our group", s, order, ~fought), ("The others", n - s, (order + reach) % m, fought)]
    labels, counts, ranks, accepts = zip(*(side for side in sides if side[1]), strict=True)
    return make_profile(
        [f"Option {d + 1}" for d in range(m)],
        ranks,
        accepts,
        counts,
        labels=labels,
        source=Source(title=f"{s:,} of {n:,} use their veto"),
    )
