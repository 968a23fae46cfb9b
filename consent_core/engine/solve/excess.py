"""The local excess budget ε*: the maximum of |S|/n − |L_S|/m over the non-empty groups S of objectors."""

import math
from fractions import Fraction

import numpy as np

from consent_core.engine.model.cache import per_profile
from consent_core.engine.model.exact import Extended
from consent_core.engine.model.profile import Bools, Ints, Profile, merge_rows
from consent_core.engine.solve import strength
from consent_core.engine.solve.coalition import lower_sets, objectors
from consent_core.engine.solve.flow import max_flow, scaled
from consent_core.engine.solve.strength import strongest_against


def excess_budget(profile: Profile, option: int) -> Extended:
    """Return an option's excess budget ε*, or ``-math.inf`` if nobody objects."""
    if len(profile.options) <= strength.MAX_OPTIONS:
        return _by_subsets(profile)[option]
    return excess_by_flow(profile, option)


def both_epsilons(profile: Profile, option: int) -> tuple[Extended, Extended]:
    """Return ε*, and Chooi et al.'s critical ε, which is the same maximum over all voters but never below 0."""
    critical = max(Fraction(0), excess_by_flow(profile, option, everyone=True))
    return excess_budget(profile, option), critical


@per_profile
def _by_subsets(profile: Profile) -> tuple[Extended, ...]:
    m = len(profile.options)
    table = strength.objectors_within(profile)
    surplus = m * table - np.array(profile.turnout)[:, None] * strength.set_sizes(m)
    return tuple(
        Fraction(int(surplus[c, table[c] > 0].max()), n * m) if table[c, -1] else -math.inf
        for c, n in enumerate(profile.turnout)
    )


def excess_by_flow(profile: Profile, option: int, everyone: bool = False) -> Extended:
    """Compute the excess budget ε* by maximum flow, which works for any number of options.

    One flow finds the best group if any has a surplus. Otherwise the empty group would win, so
    each lower set in turn is forced in, smallest first.
    """
    n, m = profile.turnout[option], len(profile.options)
    strongest = strongest_against(profile, [option], everyone)[0]
    if not strongest.size:
        return -math.inf
    rows = objectors(profile, option, everyone)
    lower = lower_sets(profile, option, rows)
    first, _, weights = merge_rows(lower, profile.counts[rows])
    lower = lower[first]
    if strongest.strength >= n:
        return Fraction(_surplus(lower, weights, m, n), n * m)
    best = strongest.coins - n * len(strongest.lower)
    sizes = lower.sum(axis=1)
    untried = np.ones(len(lower), bool)
    for forced in np.argsort(sizes, kind="stable").tolist():
        size = int(sizes[forced])
        if (strongest.strength - n) * size <= best:
            break  # Each option that a group buys costs it at least n − p*.
        if untried[forced]:
            rest = lower[untried][:, ~lower[forced]]
            best = max(best, _surplus(rest, weights[untried], m, n) - n * size)
            # A best group that holds a wider lower set holds this one too.
            untried &= ~lower[:, lower[forced]].all(axis=1)
    return Fraction(best, n * m)


def _surplus(lower: Bools, weights: Ints, purse: int, price: int) -> int:
    capacity = np.full(lower.shape[1], price, np.int64)
    return int(max_flow(lower, scaled(weights, purse), capacity).unspent.sum())
