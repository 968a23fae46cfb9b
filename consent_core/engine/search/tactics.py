"""Tactical voting: what voters could get by casting other ballots than their true ones.

The paper leaves incentives open, so all of this is ours. A voter gains from a lie if the worst
option with consent is then one that they truly like better. An empty shortlist, before or after,
counts as no gain.
"""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from itertools import chain, islice, permutations, product

import numpy as np

from consent_core.engine.edits import Entry, ballot_at, ranked_ballot, with_ballots
from consent_core.engine.hypothetical import buried
from consent_core.engine.model.exact import Extended
from consent_core.engine.model.profile import Bools, Ints, Profile
from consent_core.engine.progress import OutOfTime, check_time, keep, within
from consent_core.engine.rules import Decision, judge, veto_stage
from consent_core.engine.rules.base import Price
from consent_core.engine.search.smallest import SECONDS, consents
from consent_core.engine.solve.coalition import first_voters, lower_sets, objectors, voters_needed
from consent_core.engine.solve.frontier import frontier
from consent_core.engine.solve.strength import objectors_within, set_sizes

MOST_OPTIONS_PROVED = 13
_MOST_OPTIONS_PERMUTED, _MOST_PROPOSED, _MOST_TRIED = 4, 50, 500
Members = Mapping[int, int]
"""A mapping from rows of a profile to numbers of voters."""


def burial(decision: Decision, option: int) -> dict[int, int] | None:
    """Find the fewest objectors who could veto an option by putting it last.

    Nobody is needed if a veto holds already. The result is None if no ballots of theirs would do,
    or if the rule has no objectors' veto. Where the frontier is not exact, fewer might be enough.
    """
    profile, veto = decision.profile, veto_stage(decision.verdicts[option].evidence)
    if veto is None or veto.everyone:
        return None
    m, found = len(decision), frontier(profile, veto.coalition)
    # Whoever puts the option last can join any group without adding to the vetoes that it needs.
    ways = [
        (max(takes - found.voters[better], 0), -better)
        for better in range(m)
        if (takes := veto.takes(m - better)) and takes <= veto.objectors
    ]
    if not ways:
        return None
    lacking, better = min(ways)
    rows = objectors(profile, option)
    if found.voters[-better]:
        shared = [d for d in range(m) if found.shared[-better] >> d & 1]
        rows = rows[lower_sets(profile, option, rows)[:, shared].any(axis=1)]
    return first_voters(profile, rows, lacking)


def cost_of_burial(decision: Decision, option: int, members: Members) -> list[str]:
    """Return the options that gain consent if some voters put an option last."""
    profile = decision.profile
    if profile.is_weighted:  # A person cannot split their shares.
        members = {row: int(profile.counts[row]) for row in members}
    after = judge(buried(profile, option, members), decision.spec)
    return [name for name in after.consented if not decision[name].consent]


def swaps(decision: Decision, option: int, blockers: Members) -> dict[str, bool]:
    """Tell for each option with consent whether the blockers could have blocked it instead.

    That is, whether putting it last blocks it and lifts the block on ``option``. The search ends at
    the first such option, or when time runs out.
    """
    tried: dict[str, bool] = {}
    with within(SECONDS), suppress(OutOfTime):
        for name in decision.consented:
            keep(dict(tried))
            other, rule = decision[name].column, decision.spec
            after = buried(decision.profile, other, blockers)
            tried[name] = consents(after, rule, option) and not consents(after, rule, other)
            if tried[name]:
                break
    return tried


@dataclass(frozen=True)
class Ranking:
    """A full ballot without ties."""

    order: tuple[int, ...]
    """The options from best to worst."""
    accepted: int
    """How many options, from the top of the order, are accepted."""


@dataclass(frozen=True)
class LieSearch:
    """The result of a search for a ballot that serves some voters better than their true one."""

    lie: Ranking | None
    tried: int
    proved: bool
    """Whether finding none proves that no full ranking would serve them better."""


def one_voter(profile: Profile, row: int) -> Members:
    """Return one voter of a row as ``Members``. For weighted ballots that is the whole row."""
    return {row: int(profile.counts[row]) if profile.is_weighted else 1}


def with_lie(profile: Profile, liars: Members, lie: Ranking) -> Profile:
    """Return the profile in which the ``liars`` cast ``lie`` in place of their true ballots."""
    places = tuple((np.argsort(lie.order) + 1).tolist())
    entries: list[Entry] = []
    for row, count in enumerate(profile.counts.tolist()):
        if lying := liars.get(row, 0):
            ballot = ranked_ballot(profile, places, lie.accepted, profile.labels[row])
            entries.append((row, replace(ballot, count=lying)))
        if lying < count:
            rest = replace(ballot_at(profile, row), count=count - lying) if lying else None
            entries.append((row, rest))
    return with_ballots(profile, entries)


def is_exact(decision: Decision) -> bool:
    """Tell whether the search for a lie covers every full ranking."""
    return decision.spec.by_coins and len(decision) <= MOST_OPTIONS_PROVED


def find_lie(decision: Decision, liars: Members) -> LieSearch:
    """Search for a tactical ballot that gives a better result to some voters whose true ballots are equal."""
    found = LieSearch(None, 0, proved=False)
    with within(SECONDS), suppress(OutOfTime):
        keep(found)
        for lie in islice(attempts(decision, liars), _MOST_TRIED):
            keep(found := LieSearch(lie, found.tried + 1, proved=False))
            if lie:
                return found
        return replace(found, proved=is_exact(decision) or not found.tried)
    return found


def one_can_gain(decision: Decision) -> bool | None:
    """Tell whether any single voter gains from a lie, or return None if that cannot be proved."""
    profile = decision.profile
    if not is_exact(decision):
        return None
    voters = (one_voter(profile, row) for row in range(len(profile.counts)))
    return any(any(attempts(decision, voter)) for voter in voters)


def attempts(decision: Decision, liars: Members) -> Iterator[Ranking | None]:
    """For each tactical ballot that is tried, yield it if the liars gain by it, and None otherwise.

    Nothing is tried if the shortlist is empty or holds only the liars' favourites.
    """
    profile, rule, m = decision.profile, decision.spec, len(decision)
    true_ranks: list[int] = profile.ranks[next(iter(liars))].tolist()

    def worst_left(judged: Decision) -> float:
        left = (true_ranks[each.column] for each in judged.verdicts if each.consent)
        return max(left, default=math.inf)

    honest, proposed = worst_left(decision), []
    if honest in (0, math.inf):
        return
    if rule.price and not rule.everyone and m <= MOST_OPTIONS_PROVED:
        outcomes = _veto_outcomes(profile, rule.price, liars, true_ranks)
        if is_exact(decision):
            yield outcomes[0][1] if outcomes and outcomes[0][0] < honest else None
            return
        proposed = [lie for _, lie in outcomes[:_MOST_PROPOSED]]
    for lie in chain(proposed, _simple_lies(decision, true_ranks)):
        check_time()
        yield lie if worst_left(judge(with_lie(profile, liars, lie), rule)) < honest else None


def _simple_lies(decision: Decision, true_ranks: list[int]) -> Iterator[Ranking]:
    """Yield every ballot on a short list, and else those that put one option with consent last."""
    m = len(true_ranks)
    true_order = sorted(range(m), key=true_ranks.__getitem__)
    if m <= _MOST_OPTIONS_PERMUTED:
        for order, accepted in product(permutations(true_order), range(m + 1)):
            yield Ranking(order, accepted)
        return
    shortlist = [c for c in reversed(true_order) if decision.verdicts[c].consent]
    for accepted, c in product(range(1, m), shortlist):
        yield Ranking((*(d for d in true_order if d != c), c), accepted)


def _veto_outcomes(
    profile: Profile, price: Price, liars: Members, true_ranks: list[int]
) -> list[tuple[int, Ranking]]:
    """For each set of options to reject, find the ballot whose worst surviving option is best.

    Return the ballots with that option's true rank, the best first. An option's verdict depends only
    on whether the liars accept it and on the set that they rank below it, so ballots are built from
    the bottom up in m·2^m steps.
    """
    m = len(true_ranks)
    if_accepted, if_rejected = _survival(profile, price, liars)
    true_order = sorted(range(m), key=true_ranks.__getitem__)
    # For each set at the bottom, and for whether any of it survives: the true rank of its worst
    # survivor (or -1), and its order.
    bottoms: list[dict[bool, tuple[int, tuple[int, ...]]]] = [{} for _ in range(1 << m)]
    bottoms[0][False] = (-1, ())
    outcomes = []
    for placed, ways in enumerate(bottoms):
        check_time()
        rest = [c for c in true_order if not placed >> c & 1]
        worst_accepted = max((true_ranks[c] for c in rest if if_accepted[c]), default=-1)
        for worst, order in ways.values():
            if (overall := max(worst, worst_accepted)) >= 0:
                outcomes.append((overall, Ranking((*rest, *order), len(rest))))
            for c in rest:
                lower = placed | 1 << c
                way = (max(worst, true_ranks[c]) if if_rejected[c][lower] else worst, (c, *order))
                survives = way[0] >= 0
                if survives not in bottoms[lower] or way[0] < bottoms[lower][survives][0]:
                    bottoms[lower][survives] = way
    return sorted(outcomes, key=lambda outcome: (outcome[0], -outcome[1].accepted))


def _survival(
    profile: Profile, price: Price, liars: Members
) -> tuple[list[bool], list[list[bool]]]:
    """Tell whether each option survives if the liars accept it, and if they reject it.

    The second result is indexed by the bit mask of their lower set: the option and all that they rank below it.
    """
    m, row, size = len(profile.options), next(iter(liars)), sum(liars.values())
    own = (profile.ranks[row] >= profile.ranks[row, :, None]) @ (1 << np.arange(m))
    fits = (np.arange(1 << m) & own[:, None]) == own[:, None]
    is_counted = fits & profile.objects[row, :, None]
    others = objectors_within(profile) - size * is_counted
    turnout = (np.array(profile.turnout) + size * ~profile.answers[row]).tolist()
    support = (np.array(profile.approvals) - size * profile.accepts[row]).tolist()

    def takes(more_support: int) -> Ints:
        prices = (price(n, s + more_support) for n, s in zip(turnout, support, strict=True))
        return np.array([_takes(each, m) for each in prices])[:, set_sizes(m)]

    needed = takes(0)
    blocked: Bools = np.ascontiguousarray(others + size >= needed)
    for bit in range(m):  # The liars can join the group of any set that includes their own.
        halves = blocked.reshape(m, -1, 2, 1 << bit)
        halves[:, :, 0] |= halves[:, :, 1]
    blocked |= (others >= needed).any(axis=1, keepdims=True)
    return (others < takes(size)).all(axis=1).tolist(), (~blocked).tolist()


@lru_cache(maxsize=256)
def _takes(price: Extended, m: int) -> tuple[int, ...]:
    """Return how many voters 0, 1, … m vetoes take, capped at a number that no group reaches."""
    never = np.iinfo(np.int64).max
    if price == math.inf:
        return (never,) * (m + 1)
    return tuple(min(voters_needed(k, Fraction(price), m), never) for k in range(m + 1))
