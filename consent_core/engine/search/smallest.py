"""Search under a time limit for the smallest group that blocks an option, or whose change of mind
would lift the block. Each result says how much about it has been proved."""

import itertools
import math
import time
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction
from functools import partial

import numpy as np

from consent_core.engine.hypothetical import won_over
from consent_core.engine.model.profile import Bools, Ints, Profile, merge_rows
from consent_core.engine.progress import OutOfTime, check_time, time_left
from consent_core.engine.rules import Decision, Rule, judge_on_demand
from consent_core.engine.rules.baselines import Count
from consent_core.engine.rules.contests import Staged
from consent_core.engine.rules.cores import Veto
from consent_core.engine.solve import strength
from consent_core.engine.solve.coalition import (
    Coalition,
    coalition_of,
    coalition_of_rows,
    first_voters,
    lower_sets,
    objectors,
    take,
    voters_needed,
)
from consent_core.engine.solve.flow import Flow, max_flow, scaled, stuck

SECONDS = 10.0


class Proof(Enum):
    """What is proved about a group's minimality. That the group has the wanted effect is always checked exactly."""

    SMALLEST = "smallest"
    UNSHRINKABLE = "unshrinkable"
    """No member can be left out, but another group may be smaller."""
    ENOUGH = "enough"


@dataclass(frozen=True)
class Found:
    """A group of voters that a search came up with."""

    group: Coalition
    proof: Proof


_LARGEST = 10**6
"""With coefficients larger than this, the solver's tolerance of about 10⁻⁶ can hide a whole voter."""


def plain_price(price: Fraction, m: int) -> Fraction:
    """Return the highest strength m·s/k, for k ≤ m, that does not exceed the price.

    The same groups block at both prices. But any strength that differs from the result differs by 1/m or more, so a
    solver cannot mistake a near tie, as at ω = 1.333333, for a tie.
    """
    return m * max(Fraction(math.floor(price * k / m), k) for k in range(1, m + 1))


def proved_bound(dual_bound: float, largest: float) -> int:
    """Return a solver's lower bound on a count, or 0 if the ``largest`` number is too large to trust it."""
    return 0 if largest > _LARGEST else math.ceil(max(dual_bound, 0) - 1e-3)


_MAX_BLOCKING_EDGES = 300_000


def smallest_coalition(profile: Profile, veto: Veto, seconds: float = SECONDS) -> Found:
    """Return the smallest group that blocks an option. The option must be blocked.

    A group that must buy k options needs ⌊price·k/m⌋ + 1 members, so the task is to find the
    shortest list of options in which enough objectors have their lower sets.
    """
    option, price = veto.coalition.option, max(Fraction(veto.price), Fraction(0))
    m = len(profile.options)
    rows = objectors(profile, option, veto.everyone)
    lower = lower_sets(profile, option, rows)
    needed = np.array([voters_needed(k, price, m) for k in range(m + 1)], dtype=object)
    best = _shrunk(profile, veto.coalition, price)
    if m <= strength.MAX_OPTIONS:
        bought, fewest = _by_subsets(profile, option, veto.everyone, needed)
    else:
        bought, fewest = _blocking_program(lower, profile.counts[rows], price, seconds)
    inside = rows[~lower[:, ~bought].any(axis=1)]
    group = coalition_of_rows(profile, option, inside)
    if group.blocks(price):
        best = min(best, _shrunk(profile, group, price), key=lambda found: found.size)
    return Found(best, Proof.SMALLEST if best.size <= needed[fewest] else Proof.UNSHRINKABLE)


def _by_subsets(profile: Profile, option: int, everyone: bool, needed: Ints) -> tuple[Bools, int]:
    m = len(profile.options)
    backing, sizes = strength.objectors_within(profile, everyone)[option], strength.set_sizes(m)
    best = int(np.where(backing >= needed[sizes], sizes, m + 1).argmin())
    return (best >> np.arange(m) & 1).astype(bool), int(sizes[best])


def _blocking_program(
    lower: Bools, counts: Ints, price: Fraction, seconds: float
) -> tuple[Bools, int]:
    """Return the options to buy, found by an integer program, and a lower bound on how many must be bought."""
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import coo_array

    first, _, weights = merge_rows(lower, counts)
    g, m = len(first), lower.shape[1]
    groups, options = np.nonzero(lower[first])
    fewest = int(lower.sum(axis=1).min())
    if len(groups) > _MAX_BLOCKING_EDGES:
        return np.zeros(m, bool), fewest
    edges = np.arange(len(groups))
    cells = np.tile(edges, 2), np.r_[m + groups, options]
    joins_only_if_bought = coo_array((np.repeat([1, -1], len(edges)), cells), (len(edges), m + g))
    bought = np.r_[np.ones(m), np.zeros(g)]
    # In whole numbers: so many voters for so many options, and one more to break the tie.
    voters, bundle = (plain_price(price, m) / m).as_integer_ratio()
    surplus = np.r_[np.full(m, -float(voters)), float(bundle) * weights]
    result = milp(
        bought,
        integrality=bought,
        bounds=Bounds(0, 1),
        constraints=[LinearConstraint(joins_only_if_bought, ub=0), LinearConstraint(surplus, 0.5)],
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    if result.x is None:
        return np.zeros(m, bool), fewest
    proved = proved_bound(result.mip_dual_bound, np.abs(surplus).max())
    return result.x[:m] > 0.5, max(fewest, proved)


def _shrunk(profile: Profile, group: Coalition, price: Fraction) -> Coalition:
    """Drop members, those with the longest lower sets first, until none can be spared."""
    while True:
        lower = lower_sets(profile, group.option, group.rows)
        order = np.argsort(lower.sum(axis=1), kind="stable")
        counts = group.counts.copy()
        needed = voters_needed(len(group.lower), price, group.purse)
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


_MAX_WINNING_EDGES = 100_000
_MAX_TRIED = 300


def consents(profile: Profile, rule: Rule, option: int) -> bool:
    """Judge one option. Every search tries its changes here, so this also checks the deadline."""
    check_time()
    return judge_on_demand(profile, rule).verdicts[option].consent


def least(works: Callable[[int], bool], fails: int, holds: int) -> int:
    """Bisect between ``fails`` and ``holds`` for the first number that works. On a timeout, return the best yet."""
    with suppress(OutOfTime):
        while holds - fails > 1:
            check_time()
            middle = (fails + holds) // 2
            fails, holds = (fails, middle) if works(middle) else (middle, holds)
    return holds


def whole_people(
    profile: Profile, rows: Iterable[int], works: Callable[[dict[int, int]], bool]
) -> dict[int, int]:
    """Return the fewest whole rows, heaviest first, for which ``works`` holds, as a person cannot be split."""
    largest = sorted(rows, key=lambda row: -profile.counts[row])

    def first(size: int) -> dict[int, int]:
        return {row: int(profile.counts[row]) for row in largest[:size]}

    if not works(first(len(largest))):
        return {}
    return first(least(lambda size: works(first(size)), 0, len(largest)))


def fewest_to_win_over(decision: Decision, option: int, seconds: float = SECONDS) -> Found | None:
    """Find whom to win over for a blocked option, or return None if no number of them would do.

    ``seconds`` limits the proof that no fewer would do. An outer deadline may end the search before it finds any.
    """
    profile, found = decision.profile, _fewest_voters(decision, option, seconds)
    if found is None or not profile.is_weighted:
        return found
    among = (found.group.members, objectors(profile, option).tolist())
    ways = (whole_people(profile, rows, partial(lift_block, decision, option)) for rows in among)
    members = min(filter(None, ways), key=len, default={})
    return Found(coalition_of(profile, option, members), Proof.ENOUGH) if members else None


def lift_block(decision: Decision, option: int, members: Mapping[int, int]) -> bool:
    """Say whether an option would have consent if these objectors came to accept it."""
    return consents(won_over(decision.profile, option, members), decision.spec, option)


def _fewest_voters(decision: Decision, option: int, seconds: float) -> Found | None:
    profile, evidence = decision.profile, decision.verdicts[option].evidence
    if isinstance(evidence, Veto) and not evidence.everyone:
        return _by_coins(profile, decision.spec, option, seconds)
    works = partial(lift_block, decision, option)
    if isinstance(evidence, Staged) and not evidence.veto.consent:
        found = _by_coins(profile, decision.spec, option, seconds)
        if works(found.group.members):
            return found
    rows = objectors(profile, option)
    if not len(rows):
        return None
    rows = rows[np.argsort(lower_sets(profile, option, rows).sum(axis=1), kind="stable")]
    counts, first = profile.counts[rows], partial(first_voters, profile, rows)
    if isinstance(evidence, Count):
        members = first(evidence.needed - evidence.approvals)
        return Found(coalition_of(profile, option, members), Proof.SMALLEST)
    if len(rows) < 10 and math.prod(count + 1 for count in counts.tolist()) <= _MAX_TRIED:
        ways = sorted(itertools.product(*(range(count + 1) for count in counts.tolist())), key=sum)
        tried = (dict(zip(rows.tolist(), way, strict=True)) for way in ways[1:])
        fewest = next(filter(works, tried), None)
        return Found(coalition_of(profile, option, fewest), Proof.SMALLEST) if fewest else None
    if not works(first(int(counts.sum()))):
        return None
    size = least(lambda size: works(first(size)), 0, int(counts.sum()))
    proof = Proof.SMALLEST if size == 1 else Proof.ENOUGH
    return Found(coalition_of(profile, option, first(size)), proof)


def _by_coins(profile: Profile, rule: Rule, option: int, seconds: float) -> Found:
    """Find the fewest objectors to win over under a veto rule, so that the others' coins fit in a ledger."""
    assert rule.price is not None
    deadline = time.monotonic() + min(seconds, time_left())
    n, m, approvals = profile.turnout[option], len(profile.options), profile.approvals[option]
    price = Fraction(rule.price(n, approvals))
    rise = Fraction(rule.price(n, approvals + 1)) - price
    rows = objectors(profile, option)
    lower = lower_sets(profile, option, rows)
    first, kind, weights = merge_rows(lower, profile.counts[rows])
    lower = lower[first]

    def spend(gone: Ints) -> Flow:
        now = max(price + rise * int(gone.sum()), Fraction(0))
        capacity = scaled(np.ones(m, np.int64), now.numerator)
        return max_flow(lower, scaled(weights - gone, m * now.denominator), capacity)

    def works(gone: Ints) -> bool:
        return not spend(gone).unspent.any()

    # Only objectors whose coins cannot be placed at the current price are worth winning over.
    keen = stuck(lower, spend(weights * 0))
    order = np.flatnonzero(keen)[np.argsort(lower[keen].sum(axis=1), kind="stable")]

    def keenest(size: int) -> Ints:
        gone = np.zeros_like(weights)
        gone[order] = take(weights[order], size)
        return gone

    best = keenest(least(lambda size: works(keenest(size)), 0, int(weights[keen].sum())))
    # Each convert takes m coins from the stuck group, and raises the price of all it must buy.
    bought = int(lower[keen].any(axis=0).sum())
    bound = math.ceil((m * int(weights[keen].sum()) - price * bought) / (m + rise * bought))
    if best.sum() > max(bound, 1) and lower[keen].sum() <= _MAX_WINNING_EDGES:

        def solve(price: Fraction, rise: Fraction, fewest: int) -> tuple[Ints, int]:
            gone, limit = np.zeros_like(weights), max(deadline - time.monotonic(), 0) / 2
            groups = lower[keen], weights[keen]
            gone[keen], proved = _winning_program(*groups, price, rise, fewest, limit)
            return gone, proved

        gone, proved = solve(price, rise, 0)
        # A price that rises can come so near a tie that the solver takes it for one. Its bound
        # holds even so, and from there each number of converts is tried at its own fixed price.
        while rise and 0 < proved < best.sum() and not works(gone):
            gone, needed = solve(price + rise * proved, Fraction(0), proved)
            if needed <= proved:
                break
            gone, proved = weights * 0, proved + 1
        if gone.sum() <= best.sum() and works(gone):
            best = gone
        if proved <= best.sum():
            bound = max(bound, proved)
    proof = Proof.SMALLEST if best.sum() <= max(bound, 1) else _shrink(best, works, deadline)
    members: dict[int, int] = {}
    for group in np.flatnonzero(best).tolist():
        members |= first_voters(profile, rows[kind == group], int(best[group]))
    return Found(coalition_of(profile, option, members), proof)


def _shrink(gone: Ints, works: Callable[[Ints], bool], deadline: float) -> Proof:
    for group in np.flatnonzero(gone).tolist():
        if time.monotonic() > deadline:
            return Proof.ENOUGH

        def enough(size: int, group: int = group) -> bool:
            return works(np.where(np.arange(len(gone)) == group, size, gone))

        gone[group] = least(enough, -1, int(gone[group]))
    return Proof.UNSHRINKABLE if time_left() else Proof.ENOUGH


def _winning_program(
    lower: Bools, weights: Ints, price: Fraction, rise: Fraction, fewest: int, seconds: float
) -> tuple[Ints, int]:
    """Return how many of each group to win over, at least ``fewest`` in all, and a lower bound on the total."""
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import bmat, coo_array, eye_array

    g, m = lower.shape
    if not rise:
        price = plain_price(price, m)
    groups, options = np.nonzero(lower)
    ones, edges = np.ones(len(groups)), np.arange(len(groups))
    # The variables are the converts of each group, their total, and a payment for each edge.
    spent = coo_array((ones, (groups, edges)), shape=(g, len(edges)))
    received = coo_array((ones, (options, edges)), shape=(m, len(edges)))
    purses = [m * eye_array(g), None, spent]
    prices = [None, np.full((m, 1), -float(rise)), received]
    matrix = bmat([purses, prices, [np.ones((1, g)), -np.ones((1, 1)), None]])
    low = np.r_[m * weights, np.full(m, -np.inf), 0]
    high = np.r_[m * weights, np.full(m, float(price)), 0]
    result = milp(
        np.r_[np.zeros(g), 1, 0 * ones],
        integrality=np.r_[np.ones(g + 1), 0 * ones],
        bounds=Bounds(np.r_[np.zeros(g), fewest, 0 * ones], np.r_[weights, np.inf, np.inf * ones]),
        constraints=LinearConstraint(matrix, low, high),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    if result.x is None:
        return weights, 0
    largest = max(m * int(weights.max()), abs(float(price)), float(rise))
    return np.rint(result.x[:g]).astype(np.int64), proved_bound(result.mip_dual_bound, largest)
