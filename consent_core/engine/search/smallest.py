"""The smallest blocking coalition.

A group that must buy k options needs ⌊price·k/m⌋ + 1 members, so the task is to find the
shortest list of options that enough objectors have their lower sets in.
"""

import math
from fractions import Fraction

import numpy as np

from consent_core.engine.model.profile import Bools, Ints, Profile, merge_rows
from consent_core.engine.rules.cores import Veto
from consent_core.engine.search.bounds import SECONDS, Found, Proof, plain_price, proved_bound
from consent_core.engine.solve import strength
from consent_core.engine.solve.coalition import (
    Coalition,
    coalition_of,
    lower_sets,
    objectors,
    opponents,
    take,
)

_MAX_EDGES = 300_000


def smallest_coalition(profile: Profile, veto: Veto, seconds: float = SECONDS) -> Found:
    """Return the smallest group that blocks an option. The option must be blocked."""
    option, price = veto.coalition.option, max(Fraction(veto.price), Fraction(0))
    m = len(profile.options)
    rows = objectors(profile, option, veto.everyone)
    lower = lower_sets(profile, option, rows)
    needed = np.array([math.floor(price * k / m) + 1 for k in range(m + 1)], dtype=object)
    best = _shrunk(profile, veto.coalition, price)
    if m <= strength.MAX_OPTIONS:
        bought, fewest = _by_subsets(profile, option, veto.everyone, needed)
    else:
        bought, fewest = _by_program(lower, profile.counts[rows], price, seconds)
    inside = rows[~lower[:, ~bought].any(axis=1)]
    group = coalition_of(
        profile, option, {row: int(profile.counts[row]) for row in inside.tolist()}
    )
    if group.blocks(price):
        best = min(best, _shrunk(profile, group, price), key=lambda found: found.size)
    return Found(best, Proof.SMALLEST if best.size <= needed[fewest] else Proof.UNSHRINKABLE)


def _by_subsets(profile: Profile, option: int, everyone: bool, needed: Ints) -> tuple[Bools, int]:
    m = len(profile.options)
    objects = opponents(profile, everyone)
    backing = strength.backing(strength.lower_bits(profile), objects, profile.counts)[option]
    sizes = strength.set_sizes(m)
    best = int(np.where(backing >= needed[sizes], sizes, m + 1).argmin())
    return (best >> np.arange(m) & 1).astype(bool), int(sizes[best])


def _by_program(lower: Bools, counts: Ints, price: Fraction, seconds: float) -> tuple[Bools, int]:
    """Solve an integer program for the options to buy, and a lower bound on the group's size."""
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import coo_array

    first, _, weights = merge_rows(lower, counts)
    g, m = len(first), lower.shape[1]
    groups, options = np.nonzero(lower[first])
    fewest = int(lower.sum(axis=1).min())
    if len(groups) > _MAX_EDGES:
        return np.zeros(m, bool), fewest
    edges = np.arange(len(groups))
    joins_only_if_bought = coo_array(
        (np.repeat([1, -1], len(edges)), (np.tile(edges, 2), np.r_[m + groups, options])),
        shape=(len(edges), m + g),
    )
    bought = np.r_[np.ones(m), np.zeros(g)]
    # In whole numbers: so many voters for so many options, and one more to break the tie.
    voters, bundle = (plain_price(price, m) / m).as_integer_ratio()
    surplus = np.r_[np.full(m, -float(voters)), float(bundle) * weights]
    result = milp(
        bought,
        integrality=bought,
        bounds=Bounds(0, 1),
        constraints=[
            LinearConstraint(joins_only_if_bought, ub=0),
            LinearConstraint(surplus, lb=0.5),
        ],
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    if result.x is None:
        return np.zeros(m, bool), fewest
    return result.x[:m] > 0.5, max(
        fewest, proved_bound(result.mip_dual_bound, np.abs(surplus).max())
    )


def _shrunk(profile: Profile, group: Coalition, price: Fraction) -> Coalition:
    """Drop members, those with the longest lower sets first, until none can be spared."""
    while True:
        lower = lower_sets(profile, group.option, group.rows)
        order = np.argsort(lower.sum(axis=1), kind="stable")
        counts = group.counts.copy()
        needed = math.floor(price * len(group.lower) / group.purse) + 1
        if needed < group.size:
            counts[order] = take(counts[order], needed)
        else:
            # A member who alone brings options onto the list may cost more than they pay.
            own = lower[:, group.counts @ lower == 1].sum(axis=1)
            left = len(group.lower) - int(own.max())
            if group.size == 1 or group.coins - group.purse <= price * left:
                return group
            counts[own.argmax()] -= 1
        members = dict(zip(group.rows.tolist(), counts.tolist(), strict=True))
        group = coalition_of(profile, group.option, members)
