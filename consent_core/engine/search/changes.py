"""Find the changes that would reverse an option's verdict: to votes, to the voters, to the list or to the rule."""

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import combinations_with_replacement

import numpy as np

from consent_core.engine.edits import without_option
from consent_core.engine.hypothetical import VoteChanges, with_newcomers
from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.profile import Profile, merge_rows
from consent_core.engine.progress import OutOfTime, keep, progress, time_left, within
from consent_core.engine.rules import Decision, Rule, judge, settled_by_veto, veto_stage
from consent_core.engine.rules.baselines import Count
from consent_core.engine.search.smallest import (
    SECONDS,
    Found,
    Proof,
    consents,
    fewest_to_win_over,
    least,
    lift_block,
    whole_people,
)
from consent_core.engine.solve.coalition import (
    Coalition,
    coalition_of_rows,
    first_voters,
    lower_sets,
    objectors,
)


@dataclass(frozen=True)
class Changes:
    """Changes to the ballots, each of which reverses the verdict by itself."""

    win_over: Found | None = None
    win_over_tried: bool = False
    """Whether the search for ``win_over`` finished, so that None there does not just mean a timeout."""
    newcomers: int | None = None
    """How many must join: supporters for a blocked option, and objectors for one with consent."""


def is_quick(profile: Profile) -> bool:
    """Say whether the searches are fast enough to run without the user asking for them."""
    return profile.ranks.size <= 600 and len(profile.options) <= 12


def find_changes(decision: Decision, option: int, seconds: float = SECONDS) -> Changes:
    """Search for each kind of change. After ``seconds`` in all, return what has been proved so far."""
    consent, found = decision.verdicts[option].consent, Changes()
    with within(seconds):
        keep(found)
        with suppress(OutOfTime), within(seconds * 0.75):
            win_over = None if consent else fewest_to_win_over(decision, option, seconds * 0.5)
            keep(found := replace(found, win_over=win_over, win_over_tried=True))
        progress(1 - time_left() / seconds)
        with suppress(OutOfTime):
            keep(found := replace(found, newcomers=newcomers_needed(decision, option)))
    return found


def newcomers_needed(decision: Decision, option: int) -> int | None:
    """Return how many new voters would reverse a verdict, or None if no number within the limits does."""
    profile, rule, verdict = decision.profile, decision.spec, decision.verdicts[option]
    n, room = verdict.turnout, limits.MAX_VOTERS - profile.voters
    if settled_by_veto(verdict.evidence) and rule.price and not verdict.consent and n:
        price = Fraction(rule.price(n, verdict.approvals))
        rise = Fraction(rule.price(n + 1, verdict.approvals + 1)) - price
        needed = math.ceil((verdict.strongest.strength - price) / rise)
        return needed if needed <= room else None

    def reverses(count: int) -> bool:
        larger = with_newcomers(profile, option, count, supporters=not verdict.consent)
        return consents(larger, rule, option) != verdict.consent

    if profile.ranks.size + len(profile.options) > limits.MAX_CELLS:
        return None
    for enough in (min(room, n + 1), min(room, 1000 * profile.voters)):
        if enough and reverses(enough):
            return least(reverses, 0, enough)
    return None


def turning_omega(decision: Decision, option: int) -> Fraction | None:
    """Return an ω at which ω-DVC gives the other verdict: ω* itself, or the next tenth above it."""
    verdict = decision.verdicts[option]
    if not settled_by_veto(verdict.evidence) or verdict.critical_endowment == math.inf:
        return None
    omega = Fraction(verdict.critical_endowment)
    return Fraction(math.floor(omega * 10) + 1, 10) if verdict.consent else omega


def every_rule(profile: Profile, rules: Iterable[Rule]) -> list[Decision]:
    """Return the decisions of those rules that can judge these ballots."""
    decisions = []
    for rule in rules:
        with suppress(ConsentError):  # Scores with too many digits: the rule's own page says so.
            decisions.append(judge(profile, rule))
    return decisions


PATIENCE = 10.0
_MOST_SELECTIONS = 130


@dataclass(frozen=True)
class Remedy:
    """The changes that would reverse a verdict. Each has been checked by judging the changed ballots."""

    members: Mapping[int, int]
    """How many voters of each row must change their minds. It is empty if no number would do."""
    fewest: bool
    """Whether it is proved that no fewer would do."""
    whom: str
    """Which voters would do: ``any`` equally many on their side, any equally many of the deciding ``group``, or, as
    far as we know, only these ``particular`` voters."""
    drops: tuple[int, ...]
    """The other options whose removal would reverse the verdict, as far as they were tried."""


def find_remedy(decision: Decision, option: int, seconds: float) -> Remedy | None:
    """Find the fewest voters who would have to change their minds.

    It spends up to ``seconds`` on proving that no fewer would do, and returns None after ``PATIENCE`` in all.
    """
    consent = decision.verdicts[option].consent
    keep(None)
    with suppress(OutOfTime), within(PATIENCE):
        found = _to_lose(decision, option) if consent else _to_win(decision, option, seconds)
        return Remedy(*found, _drops(decision, option) if is_quick(decision.profile) else ())
    return None


def _to_win(decision: Decision, option: int, seconds: float) -> tuple[dict[int, int], bool, str]:
    found = fewest_to_win_over(decision, option, seconds)
    if found is None:
        return {}, False, "particular"
    members, fewest = found.group.members, found.proof is Proof.SMALLEST
    if decision.profile.is_weighted:
        return members, fewest, "particular"
    if isinstance(decision.verdicts[option].evidence, Count):
        return members, True, "any"
    profile, veto = decision.profile, veto_stage(decision.verdicts[option].evidence)
    if veto is None or veto.consent:
        return members, fewest, "particular"
    if veto.objectors > veto.price:
        whom, group = "any", coalition_of_rows(profile, option, objectors(profile, option))
    else:
        whom, group = "group", veto.deciding_group(profile)
    chosen = _if_any_would_do(decision, group, found.group.size)
    return chosen or members, fewest, whom if chosen else "particular"


def _if_any_would_do(decision: Decision, group: Coalition, size: int) -> dict[int, int] | None:
    """Return ``size`` members of a group if winning over any ``size`` of them lifts the block, or else None."""
    profile, option = decision.profile, group.option
    # Members are interchangeable if the rule cannot tell their ballots apart.
    ballots = profile.ranks[group.rows] * 2 + profile.accepts[group.rows]
    by_veto = settled_by_veto(decision.verdicts[option].evidence)
    seen = lower_sets(profile, option, group.rows) if by_veto else ballots
    _, kind_of, voters = merge_rows(seen, group.counts)
    if size > group.size or math.comb(len(voters) + size - 1, size) > _MOST_SELECTIONS:
        return None
    members: dict[int, int] | None = None
    for selection in map(Counter, combinations_with_replacement(range(len(voters)), size)):
        if all(count <= voters[kind] for kind, count in selection.items()):
            members = {}
            for kind, count in selection.items():
                members |= first_voters(profile, group.rows[kind_of == kind], count)
            if not lift_block(decision, option, members):
                return None
    return members


def _to_lose(decision: Decision, option: int) -> tuple[dict[int, int], bool, str]:
    profile = decision.profile
    rows = np.flatnonzero(profile.accepts[:, option])
    first = partial(first_voters, profile, rows)

    def reverses(members: dict[int, int]) -> bool:
        return not consents(VoteChanges(profile, option, members).profile, decision.spec, option)

    def blocks(size: int) -> bool:
        return reverses(first(size))

    if profile.is_weighted:
        return whole_people(profile, rows.tolist(), reverses), False, "particular"
    if not len(rows) or not blocks(enough := _block_alone(decision, option)):
        return {}, False, "particular"
    size = least(blocks, 0, enough)
    evidence = decision.verdicts[option].evidence
    alike = settled_by_veto(evidence) or isinstance(evidence, Count)
    return first(size), size == 1 or (alike and time_left() > 0), "any" if alike else "particular"


def _block_alone(decision: Decision, option: int) -> int:
    """Return how many supporters could veto the option by ranking it last, or else the number of all of them."""
    price, m = decision.spec.price, len(decision)
    n, approvals = decision.profile.turnout[option], decision.profile.approvals[option]
    if price is None:
        return approvals
    return bisect_left(range(approvals), True, 1, key=lambda k: m * k > price(n, approvals - k))


def _drops(decision: Decision, option: int) -> tuple[int, ...]:
    """Return the other options without which a veto would come out the other way."""
    verdict = decision.verdicts[option]

    def reverses(other: int) -> bool:
        shorter = without_option(decision.profile, other)
        return consents(shorter, decision.spec, option - (other < option)) != verdict.consent

    others = [d for d in range(len(decision)) if d != option]
    return tuple(filter(reverses, others)) if veto_stage(verdict.evidence) else ()
