"""What keeps an integer program, which is solved in floats, from turning an exact answer."""

import math
from fractions import Fraction

_LARGEST = 10**6
"""Past this size of its numbers, a solver's tolerance of about 10⁻⁶ can hide a whole voter."""


def plain_price(price: Fraction, m: int) -> Fraction:
    """The highest strength m·s/k, for k ≤ m, that does not exceed the price.

    The same groups block at both prices. But every group that differs from this one differs by
    1/m or more, so a solver cannot take a near tie, as at ω = 1.333333, for a tie.
    """
    return m * max(Fraction(math.floor(price * k / m), k) for k in range(1, m + 1))


def proved_bound(dual_bound: float, largest: float) -> int:
    """A solver's lower bound on a count; 0 if its ``largest`` number is too large to trust it."""
    if largest > _LARGEST:
        return 0
    return math.ceil(max(dual_bound, 0) - 1e-3)
