"""The strongest coalition against each option, which settles every veto core.

Its strength is p* = max over S of m·|S|/|L_S|, and the paper's critical endowment is ω* = n/p*.
"""

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from consent_core import workers
from consent_core.formats.blanks import other_blanks
from consent_core.model.errors import require
from consent_core.model.exact import Extended
from consent_core.model.measures import per_profile
from consent_core.model.profile import Ints, Profile, merge_rows
from consent_core.solve import subsets
from consent_core.solve.coalition import Coalition, lower_sets, objectors, opponents
from consent_core.solve.densest import densest_of_each
from consent_core.workers.clock import check_time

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
    return endowment(profile, *strongest_against(profile, [profile.index(option)]))


def endowment(profile: Profile, coalition: Coalition) -> Extended:
    """The ω above which a coalition blocks."""
    return profile.turnout[coalition.option] / coalition.strength if coalition.size else math.inf


@per_profile
def strongest_coalitions(profile: Profile) -> tuple[Coalition, ...]:
    """For each option, the union of all groups of its objectors that attain p*."""
    return tuple(strongest_against(profile, range(len(profile.options))))


@per_profile
def strongest_of_everyone(profile: Profile) -> tuple[Coalition, ...]:
    """The same for Moulin's core, in which every voter counts as an objector."""
    return tuple(strongest_against(profile, range(len(profile.options)), everyone=True))


@per_profile
def _found(_: Profile) -> dict[bool, dict[int, Coalition]]:
    return {False: {}, True: {}}


def strongest_against(
    profile: Profile, options: Sequence[int], everyone: bool = False
) -> list[Coalition]:
    """The same for some options. Among many, no other option is judged."""
    found = _found(profile)[everyone]
    if missing := [option for option in options if option not in found]:
        if len(profile.options) <= subsets.MAX_OPTIONS:
            solved = _by_subsets(profile, everyone)
        else:
            cost = profile.ranks.size * len(missing)
            solved = workers.apart(cost, partial(_in_batches, profile, missing, everyone))
        found.update((coalition.option, coalition) for coalition in solved)
    return [found[option] for option in options]


def _in_batches(profile: Profile, options: list[int], everyone: bool) -> tuple[Coalition, ...]:
    size, solved = max(1, _BATCH_CELLS // profile.ranks.size), list[Coalition]()
    for start in range(0, len(options), size):
        check_time()
        if start:
            workers.progress(start / len(options))
        solved += strongest_by_flow(profile, options[start : start + size], everyone)
    return tuple(solved)


def _by_subsets(profile: Profile, everyone: bool) -> tuple[Coalition, ...]:
    m = len(profile.options)
    objects = opponents(profile, everyone)
    bits = subsets.lower_bits(profile)
    sets = subsets.densest_sets(subsets.backing(bits, objects, profile.counts))
    members = objects & (bits & ~sets == 0)
    return tuple(
        _whole_rows(
            profile, c, members[:, c].nonzero()[0], [d for d in range(m) if bought >> d & 1]
        )
        for c, bought in enumerate(sets.tolist())
    )


def strongest_by_flow(
    profile: Profile, options: Sequence[int], everyone: bool = False
) -> list[Coalition]:
    """The strongest coalitions against some options, for any number of options."""
    found, cases, problems = {}, [], []
    for option in options:
        rows = objectors(profile, option, everyone)
        if _all_are_strongest(profile, option, rows):
            found[option] = _whole_rows(profile, option, rows, list(range(len(profile.options))))
            continue
        lower, weights, kind = lower_sets(profile, option, rows), profile.counts[rows], None
        if len(rows) > 4 * len(profile.options):  # Fewer rows than that are rarely alike.
            first, kind, weights = merge_rows(lower, weights)
            lower = lower[first]
        cases.append((option, rows, kind))
        problems.append((lower, weights))
    solved = zip(cases, problems, densest_of_each(problems), strict=True)
    for (option, rows, kind), (lower, _), inside in solved:
        members = rows[inside if kind is None else inside[kind]]
        bought = np.flatnonzero(inside @ lower).tolist()
        found[option] = _whole_rows(profile, option, members, bought)
    return [found[option] for option in options]


@per_profile
def _above_the_bottom(profile: Profile) -> tuple[Ints, int] | None:
    """Among mostly blank ballots: how many options each lifts, and the most voters who lift one."""
    if 2 * int(profile.blanks.sum()) <= profile.blanks.size:
        return None
    above = profile.ranks < profile.ranks.max(axis=1, keepdims=True)
    return above.sum(axis=1), int((profile.counts @ above).max())


def _all_are_strongest(profile: Profile, option: int, rows: Ints) -> bool:
    """Whether no part of the objectors can beat them all against the whole list: then no flow is needed.

    Bounds that hold for every option are tried first, and then this option's own.
    """
    if (bounds := _above_the_bottom(profile)) is None or not len(rows):
        return False
    m, weights = len(profile.options), profile.counts[rows]
    if _no_part_is_stronger(m, weights, bounds[0][rows], bounds[1]):
        return True
    prefers = ~lower_sets(profile, option, rows)
    most = int(np.einsum("r,rd->d", weights, prefers).max())
    return _no_part_is_stronger(m, weights, prefers.sum(axis=1), most)


def _no_part_is_stronger(m: int, weights: Ints, prefers: Ints, most: int) -> bool:
    """A group that spares some option has at most ``most`` voters. A group of s voters spares at
    most as many options as the s-th most discerning voter ``prefers``."""
    order, total = np.argsort(-prefers), int(weights.sum())
    sizes = weights[order].cumsum()
    fits = m * sizes.clip(max=most) <= total * (m - prefers[order])
    return most < total and bool(fits[sizes - weights[order] < most].all())


def _whole_rows(profile: Profile, option: int, rows: Ints, lower: list[int]) -> Coalition:
    counts = profile.counts[rows]
    size = int(counts.sum())
    return Coalition(option, rows, counts, size, tuple(lower if size else ()), len(profile.options))


def measured(profile: Profile) -> Profile:
    """The profile with its strongest coalitions remembered, under both meanings of a blank."""
    for each in filter(None, (profile, other_blanks(profile))):
        strongest_coalitions(each)
    return profile
