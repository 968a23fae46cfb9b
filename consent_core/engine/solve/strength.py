"""Find the strongest coalition against each option, which settles every veto rule at once.

Its strength is p* = max over S of m·|S|/|L_S|, and the paper's critical endowment is ω* = n/p*.
"""

import math
from collections.abc import Mapping, Sequence
from functools import cache, partial

import numpy as np

from consent_core.engine.model.cache import cached, per_profile
from consent_core.engine.model.errors import require
from consent_core.engine.model.exact import Extended
from consent_core.engine.model.profile import Bools, Ints, Profile, merge_rows
from consent_core.engine.model.variants import other_blanks
from consent_core.engine.progress import check_time, offload, on_all_cores, progress
from consent_core.engine.solve.coalition import (
    Coalition,
    coalition_of_rows,
    lower_sets,
    objectors,
    opponents,
    union_of,
)
from consent_core.engine.solve.densest import densest_of_each

MAX_OPTIONS = 13


@cache
def set_sizes(m: int) -> Ints:
    """Return the size of each subset of m options, indexed by its bits."""
    return np.asarray(np.bitwise_count(np.arange(1 << m)).astype(np.int64))


def lower_bits(profile: Profile) -> Ints:
    """Return, for each ballot and option c, a bit mask of the options that the ballot likes no more than c."""
    ranks = np.ascontiguousarray(profile.ranks.T)
    bits = np.zeros(ranks.shape, np.uint16)
    for other, row in enumerate(ranks):
        bits |= (row >= ranks).astype(np.uint16) << other
    return bits.T.astype(np.int64)


def backing(bits: Ints, objects: Bools, counts: Ints) -> Ints:
    """For each option c and set T, count the objectors to c whose lower set lies inside T."""
    m = bits.shape[1]
    table = np.zeros(m << m, np.int64)
    np.add.at(table, (bits + (np.arange(m) << m)).ravel(), (objects * counts[:, None]).ravel())
    for bit in range(m):
        halves = table.reshape(-1, 2, 1 << bit)
        halves[:, 1] += halves[:, 0]
    return table.reshape(m, -1)


def objectors_within(profile: Profile, everyone: bool = False) -> Ints:
    """Return the :func:`backing` table of a whole profile, cached for the searches that reuse it."""
    key, opposed = ("backing", everyone), opponents(profile, everyone)
    return cached(profile, key, lambda: backing(lower_bits(profile), opposed, profile.counts))


def densest_sets(table: Ints) -> Ints:
    """For each option, return the bit mask of the largest set T that maximises :func:`backing` / |T|."""
    m = len(table)
    density = table * (math.lcm(*range(1, m + 1)) // np.maximum(set_sizes(m), 1))
    # The best sets are closed under union, so the last of them holds all the others.
    sets: Ints = (1 << m) - 1 - density[:, ::-1].argmax(axis=1)
    return sets


_BATCH_CELLS = 1_000_000


def critical_endowment(profile: Profile, option: str) -> Extended:
    r"""ω*: the largest ω at which ω-DVC spares the option; ``math.inf`` if nobody objects.

    It is the least (|L_S| / m) / (|S| / n) over the coalitions S of its objectors, where L_S is all
    that some member likes no more than the option. So the fair veto blocks it exactly if ω* < 1.

    Reference: Dong et al., "Where Should Society Draw the Line?" (2026), appendix "Critical
    Endowment".

    >>> from io import StringIO
    >>> from consent_core import critical_endowment, read_profile
    >>> profile = read_profile(StringIO("6: club > park | pool \n 4: park > pool | club"))
    >>> critical_endowment(profile, "club"), critical_endowment(profile, "park")
    (Fraction(5, 6), inf)
    """
    require(profile, Profile, "critical_endowment")
    # Callers tend to ask for every option in turn, and a batch shares its calls to SciPy.
    size = _batch_size(profile)
    batch, place = divmod(profile.index(option), size)
    options = range(len(profile.options))[batch * size : (batch + 1) * size]
    return endowment(profile, strongest_against(profile, options)[place])


def endowment(profile: Profile, coalition: Coalition) -> Extended:
    """Return the veto strength ω above which a coalition blocks, or ``math.inf`` for an empty one."""
    return profile.turnout[coalition.option] / coalition.strength if coalition.size else math.inf


@per_profile
def strongest_coalitions(profile: Profile) -> tuple[Coalition, ...]:
    """Return each option's strongest coalition, which is the union of all groups of the greatest strength (p*)."""
    return tuple(strongest_against(profile, range(len(profile.options))))


@per_profile
def _found(_: Profile) -> dict[bool, dict[int, Coalition]]:
    return {False: {}, True: {}}


def strongest_against(
    profile: Profile, options: Sequence[int], everyone: bool = False
) -> list[Coalition]:
    """Return the strongest coalitions against some options. On a long list, no others are solved."""
    found = _found(profile)[everyone]
    if missing := [option for option in options if option not in found]:
        if len(profile.options) <= MAX_OPTIONS:
            solved = _by_subsets(profile, everyone)
        else:
            cost = profile.ranks.size * len(missing)
            solved = offload(cost, partial(_in_batches, profile, missing, everyone))
        found.update((coalition.option, coalition) for coalition in solved)
    return [found[option] for option in options]


def _batch_size(profile: Profile) -> int:
    return max(1, _BATCH_CELLS // profile.ranks.size)


def _in_batches(profile: Profile, options: list[int], everyone: bool) -> tuple[Coalition, ...]:
    check_time()
    size, solved = _batch_size(profile), list[Coalition]()
    batches = [options[start : start + size] for start in range(0, len(options), size)]
    for found in on_all_cores(partial(strongest_by_flow, profile, everyone=everyone), batches):
        solved += found
        if len(solved) < len(options):
            check_time()
            progress(len(solved) / len(options))
    return tuple(solved)


def _by_subsets(profile: Profile, everyone: bool) -> tuple[Coalition, ...]:
    objects = opponents(profile, everyone)
    bits = lower_bits(profile)
    sets = densest_sets(backing(bits, objects, profile.counts))
    members = objects & (bits & ~sets == 0)
    return tuple(
        coalition_of_rows(profile, c, members[:, c].nonzero()[0], bought)
        for c, bought in enumerate(sets.tolist())
    )


def strongest_by_flow(
    profile: Profile, options: Sequence[int], everyone: bool = False
) -> list[Coalition]:
    """Return the strongest coalitions against some options, for any number of options."""
    return strongest_among(profile, {c: objectors(profile, c, everyone) for c in options})


def strongest_among(profile: Profile, fields: Mapping[int, Ints]) -> list[Coalition]:
    """For each of some options, return the strongest coalition that can be drawn from its given rows."""
    m, found, cases, problems = len(profile.options), {}, [], []
    for option, rows in fields.items():
        weights, kind, lifted = profile.counts[rows], None, _above_the_bottom(profile)
        if lifted and _no_part_is_stronger(weights, lifted[0][rows], lifted[1]):
            found[option] = coalition_of_rows(profile, option, rows, (1 << m) - 1)
            continue
        lower = lower_sets(profile, option, rows)
        if lifted and _all_are_strongest(lower, weights):
            found[option] = coalition_of_rows(profile, option, rows, union_of(lower))
            continue
        if len(rows) > 4 * m:  # Fewer rows than that are rarely alike.
            first, kind, weights = merge_rows(lower, weights)
            lower = lower[first]
        cases.append((option, rows, kind))
        problems.append((lower, weights))
    solved = zip(cases, problems, densest_of_each(problems), strict=True)
    for (option, rows, kind), (lower, _), inside in solved:
        members = rows[inside if kind is None else inside[kind]]
        found[option] = coalition_of_rows(profile, option, members, union_of(lower[inside]))
    return [found[option] for option in fields]


@per_profile
def _above_the_bottom(profile: Profile) -> tuple[Ints, Ints] | None:
    """For mostly blank ballots, return bounds for :func:`_no_part_is_stronger` that suit any option; else None."""
    if 2 * int(profile.blanks.sum()) <= profile.blanks.size:
        return None
    above = profile.ranks < profile.ranks.max(axis=1, keepdims=True)
    return above.sum(axis=1), np.sort(np.einsum("r,rd->d", profile.counts, above))


def _all_are_strongest(lower: Bools, weights: Ints) -> bool:
    """Apply :func:`_no_part_is_stronger` to one option's lower sets, ignoring the options that all rows prefer."""
    buyers = np.einsum("r,rd->d", weights, lower)
    buyers = buyers[buyers > 0]
    prefers = len(buyers) - np.bitwise_count(np.packbits(lower, axis=1)).sum(axis=1, dtype=np.int64)
    return _no_part_is_stronger(weights, prefers, np.sort(weights.sum() - buyers))


def _no_part_is_stronger(weights: Ints, prefers: Ints, preferred_by: Ints) -> bool:
    """Say whether counting alone proves that no subgroup is stronger than all the rows together, without a flow.

    The rows together must buy the whole list. ``prefers`` bounds how many options each row prefers to the judged
    one, and ``preferred_by`` how many voters prefer each option, in rising order. A group that all prefer the same
    k options is no larger than the voters who prefer k or more, nor than those who prefer the k-th most preferred.
    """
    m = len(preferred_by)
    exactly = np.zeros(m + 1, np.int64)
    np.add.at(exactly, prefers, weights)
    largest = np.minimum(exactly[:0:-1].cumsum(), preferred_by)  # For k = m, …, 1.
    return bool((m * largest <= weights.sum() * np.arange(m)).all())


def measured(profile: Profile) -> Profile:
    """Solve a profile under both meanings of a blank, and return it with those results cached."""
    for each in filter(None, (profile, other_blanks(profile))):
        strongest_coalitions(each)
    return profile
