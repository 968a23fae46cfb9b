"""The nearest change that turns a verdict."""

from bisect import bisect_left
from contextlib import suppress

import numpy as np

from consent_core.edits.minds import Minds
from consent_core.edits.options import without_option
from consent_core.rules import Decision, veto_stage
from consent_core.search.changes import is_quick, newcomers_needed
from consent_core.search.found import Proof, Remedy
from consent_core.search.win_over import consents, fewest_to_win_over, least, whole_people
from consent_core.solve.coalition import take
from consent_core.workers.clock import OutOfTime, keep, time_left, within

PATIENCE = 10.0


def find_remedy(decision: Decision, option: int, seconds: float) -> Remedy | None:
    """The fewest voters who would have to change their minds, or else to join.

    It takes ``seconds`` to prove them fewest, and gives up after ``PATIENCE`` in all.
    """
    search = _to_lose if decision.verdicts[option].consent else _to_win
    keep(None)
    with suppress(OutOfTime), within(PATIENCE):
        members, fewest = search(decision, option, seconds)
        return Remedy(
            members,
            fewest,
            None if members else newcomers_needed(decision, option),
            _drops(decision, option) if is_quick(decision.profile) else (),
        )
    return None


def _to_win(decision: Decision, option: int, seconds: float) -> tuple[dict[int, int], bool]:
    found = fewest_to_win_over(decision, option, seconds)
    return (found.group.members, found.proof is Proof.SMALLEST) if found else ({}, False)


def _to_lose(decision: Decision, option: int, _: float) -> tuple[dict[int, int], bool]:
    profile = decision.profile
    rows = np.flatnonzero(profile.accepts[:, option])

    def first(size: int) -> dict[int, int]:
        taken = zip(rows.tolist(), take(profile.counts[rows], size).tolist(), strict=True)
        return {row: count for row, count in taken if count}

    def turns(members: dict[int, int]) -> bool:
        return not consents(Minds(profile, option, members).profile, decision.spec, option)

    def blocks(size: int) -> bool:
        return turns(first(size))

    if profile.is_weighted:
        return whole_people(profile, rows.tolist(), turns), False
    if not len(rows) or not blocks(enough := _block_alone(decision, option)):
        return {}, False
    size = least(blocks, 0, enough)
    return first(size), size == 1 or (decision.spec.by_coins and time_left() > 0)


def _block_alone(decision: Decision, option: int) -> int:
    """So many supporters who rank it last instead are a veto by themselves; or else, all of them."""
    price, m = decision.spec.price, len(decision)
    n, approvals = decision.profile.turnout[option], decision.profile.approvals[option]
    if price is None:
        return approvals
    return bisect_left(range(approvals), True, 1, key=lambda k: m * k > price(n, approvals - k))


def _drops(decision: Decision, option: int) -> tuple[int, ...]:
    """The other options without which a veto would come out the other way."""
    verdict = decision.verdicts[option]
    if not veto_stage(verdict.evidence):
        return ()
    return tuple(
        other
        for other in range(len(decision.verdicts))
        if other != option
        and verdict.consent
        != consents(
            without_option(decision.profile, other),
            decision.spec,
            option - (other < option),
        )
    )
