"""Each axiom as a search for a breach that starts from some ballots."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count, permutations

import numpy as np

from consent_core.edits.ballots import Ballot, Entry, ballot_at, sign_of, spliced, with_ballots
from consent_core.edits.options import with_option
from consent_core.model.message import Message, msg, tr
from consent_core.model.profile import Profile
from consent_core.rules import Decision, judge


@dataclass(frozen=True)
class Breach:
    """An axiom fails for an option: on some ballots, or between them and others."""

    before: Decision
    option: int
    words: Message
    after: Decision | None = None


Check = Callable[[Decision], Iterator[Breach | None]]
"""Yields once for each thing that it tries, so that whoever runs it can stop in time."""


def _turns(before: Decision, c: int, changed: Profile, key: str, ballot: int = 0) -> Breach | None:
    """A breach if a change, which the message ``key`` describes, turns an option's verdict."""
    verdict, after = before.verdicts[c], judge(changed, before.spec)
    if after.verdicts[c].consent == verdict.consent:
        return None
    return Breach(before, c, msg(key, ballot=ballot, name=verdict.name, had=verdict.consent), after)


def one_fewer(profile: Profile, row: int) -> list[Entry]:
    """What is left of a row without one of its voters."""
    ballot = ballot_at(profile, row)
    return [(row, replace(ballot, count=ballot.count - 1))] if ballot.count > 1 else []


def _made_up(profile: Profile, places: tuple[int, ...], line: int, group: str) -> Ballot:
    """One voter's ballot. Among scores, it spreads over the real ones' scale, with no threshold."""
    accepts = tuple(place <= line for place in places)
    if profile.scores is None or not profile.is_scored:
        return Ballot(places, accepts, group=group)
    low, high = int(profile.scores.min()), int(profile.scores.max())
    step, order = max(1, (high - low) // max(1, len(places) - 1)), sorted(places)
    unit = Fraction(sign_of(profile), profile.score_scale)
    scores = tuple(unit * (high - order.index(place) * step) for place in places)
    return Ballot(scores, accepts, group=group)


def _with_lower_line(profile: Profile, row: int, option: int) -> Profile:
    """One voter of a ballot lowers their line to an option. Their order and scores stay."""
    alone = replace(ballot_at(profile, row), count=1)
    split = spliced(profile, row, [(row, alone), *one_fewer(profile, row)])
    accepts = split.accepts.copy()
    accepts[row] |= split.ranks[row] <= split.ranks[row, option]
    accepts.flags.writeable = False
    return replace(split, accepts=accepts)


def _orders(m: int, c: int) -> list[tuple[int, ...]]:
    """Every strict order of a short list; of a long one, a few with c first and last."""
    if m <= 4:
        return list(permutations(range(1, m + 1)))
    turned = [
        [(d * way + shift) % m + 2 for d in range(m)] for shift in range(m)[:12] for way in (1, -1)
    ]
    return [(*order[:c], place, *order[c + 1 :]) for order in turned for place in (1, m + 2)]


def _anonymity(decision: Decision) -> Iterator[Breach | None]:
    rows = list(range(len(decision.profile.counts)))
    for order in (rows[::-1], rows[1:] + rows[:1]):
        shuffled = with_ballots(decision.profile, [(row, None) for row in order])
        for c in range(len(decision)):
            yield _turns(decision, c, shuffled, "axiom-breach-swap")


def _equality(decision: Decision) -> Iterator[Breach | None]:
    names = (tr("axiom-twin", number=number) for number in count(2))
    twin = next(name for name in names if name not in decision.profile.options)
    for c, verdict in enumerate(decision.verdicts):
        after = judge(with_option(decision.profile, twin, c), decision.spec)
        unequal = after.verdicts[c].consent != after.verdicts[-1].consent
        yield Breach(after, c, msg("axiom-breach-twin", name=verdict.name)) if unequal else None


def _independence(decision: Decision) -> Iterator[Breach | None]:
    profile, m = decision.profile, len(decision)
    for row, c in np.ndindex(profile.ranks.shape):
        rest = one_fewer(profile, row)
        for order in _orders(m, c):
            for line in {order[c], m + 2} if profile.accepts[row, c] else {0, order[c] - 1}:
                ballot = _made_up(profile, order, line, profile.labels[row])
                changed = spliced(profile, row, [*rest, (row, ballot)])
                yield _turns(decision, c, changed, "axiom-breach-otherwise", row + 1)


def _approval_monotonicity(decision: Decision) -> Iterator[Breach | None]:
    profile = decision.profile
    for c in (verdict.column for verdict in decision.verdicts if verdict.consent):
        for row in np.flatnonzero(~profile.accepts[:, c]).tolist():
            lowered = _with_lower_line(profile, row, c)
            yield _turns(decision, c, lowered, "axiom-breach-lower-line", row + 1)


def _support_monotonicity(decision: Decision) -> Iterator[Breach | None]:
    profile = decision.profile
    old: list[Entry] = [(row, None) for row in range(len(profile.counts))]
    for c in (verdict.column for verdict in decision.verdicts if not verdict.consent):
        for order in _orders(len(decision), c):
            for line in {0, 1, order[c] - 1} - {order[c]}:
                newcomer = _made_up(profile, order, line, tr("axiom-newcomer"))
                joined = with_ballots(profile, [*old, (None, newcomer)])
                yield _turns(decision, c, joined, "axiom-breach-newcomer")


def _exclusive_unanimity(decision: Decision) -> Iterator[Breach | None]:
    n = decision.profile.voters
    if best := next((each for each in decision.verdicts if each.approvals == n), None):
        for v in decision.verdicts:
            words = msg("axiom-breach-beside-unanimous", best=best.name, name=v.name)
            yield Breach(decision, v.column, words) if v.consent and v.approvals < n else None


def _unanimous_consistency(decision: Decision) -> Iterator[Breach | None]:
    for v in decision.verdicts:
        lost = v.approvals == decision.profile.voters and not v.consent
        words = msg("axiom-breach-unanimous", name=v.name)
        yield Breach(decision, v.column, words) if lost else None
    yield from _exclusive_unanimity(decision)


def _majority(decision: Decision) -> Iterator[Breach | None]:
    n = decision.profile.voters
    for v in decision.verdicts:
        words = msg("axiom-breach-majority", name=v.name, approvals=v.approvals, voters=n)
        yield Breach(decision, v.column, words) if v.consent and v.below_majority else None


def _minority_veto(decision: Decision) -> Iterator[Breach | None]:
    profile, n = decision.profile, decision.profile.voters
    worst = profile.ranks == profile.ranks.max(axis=1, keepdims=True)
    sizes = profile.counts @ (worst & (worst.sum(axis=1, keepdims=True) == 1) & ~profile.accepts)
    for v, size in zip(decision.verdicts, sizes.tolist(), strict=True):
        ignored = v.consent and Fraction(1, len(sizes)) < Fraction(size, n) < Fraction(1, 2)
        words = msg("axiom-breach-minority", name=v.name, size=size, voters=n)
        yield Breach(decision, v.column, words) if ignored else None


def _never_empty(decision: Decision) -> Iterator[Breach | None]:
    yield None if decision.consented else Breach(decision, 0, msg("axiom-breach-empty"))


CHECKS: dict[str, Check] = {
    "majority-threshold": _majority,
    "minority-veto": _minority_veto,
    "exclusive-unanimity": _exclusive_unanimity,
    "unanimous-approval-consistency": _unanimous_consistency,
    "anonymity": _anonymity,
    "equality": _equality,
    "independence": _independence,
    "approval-monotonicity": _approval_monotonicity,
    "support-monotonicity": _support_monotonicity,
    "never-empty": _never_empty,
}
