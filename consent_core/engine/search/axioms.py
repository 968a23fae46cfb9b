"""Check the paper's axioms on given ballots, and search small profiles for violations."""

import math
import random
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count, islice, permutations

import numpy as np

from consent_core.engine import edits
from consent_core.engine.edits import Entry, ballot_at, ranked_ballot, spliced, with_ballots
from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.model.profile import Profile, Source, make_profile
from consent_core.engine.rules import Decision, Rule, judge
from consent_core.engine.search.tactics import attempts, one_voter, with_lie


@dataclass(frozen=True)
class Breach:
    """A violation of an axiom for one option, on one profile or between two profiles."""

    before: Decision
    option: int
    words: Message
    after: Decision | None = None


Check = Callable[[Decision], Iterator[Breach | None]]
"""A check yields a breach or None for each case that it tries, so that its caller can stop it in time."""


def _breach_if_reversed(
    before: Decision, c: int, changed: Profile, key: str, ballot: int = 0
) -> Breach | None:
    """Return a breach, described by the message ``key``, if the ``changed`` ballots reverse an option's verdict."""
    verdict, after = before.verdicts[c], judge(changed, before.spec)
    if after.verdicts[c].consent == verdict.consent:
        return None
    return Breach(before, c, msg(key, ballot=ballot, name=verdict.name, had=verdict.consent), after)


def one_fewer(profile: Profile, row: int) -> list[Entry]:
    """Return what is left of a row without one of its voters."""
    ballot = ballot_at(profile, row)
    return [(row, replace(ballot, count=ballot.count - 1))] if ballot.count > 1 else []


def _with_lower_line(profile: Profile, row: int, option: int) -> Profile:
    """Let one voter lower their approval cut-off until they accept an option, keeping their order and scores."""
    alone = replace(ballot_at(profile, row), count=1)
    split = spliced(profile, row, [(row, alone), *one_fewer(profile, row)])
    accepts = split.accepts.copy()
    accepts[row] |= split.ranks[row] <= split.ranks[row, option]
    accepts.flags.writeable = False
    return replace(split, accepts=accepts)


def _orders(m: int, c: int) -> list[tuple[int, ...]]:
    """List every strict order of a short list. For a long one, list a few with c first or last."""
    if m <= 4:
        return list(permutations(range(1, m + 1)))
    shifts = range(min(m, 12))
    turned = [[(d * way + shift) % m + 2 for d in range(m)] for shift in shifts for way in (1, -1)]
    return [(*order[:c], place, *order[c + 1 :]) for order in turned for place in (1, m + 2)]


def _anonymity(decision: Decision) -> Iterator[Breach | None]:
    rows = list(range(len(decision.profile.counts)))
    for order in (rows[::-1], rows[1:] + rows[:1]):
        shuffled = with_ballots(decision.profile, [(row, None) for row in order])
        for c in range(len(decision)):
            yield _breach_if_reversed(decision, c, shuffled, "axiom-breach-swap")


def _equality(decision: Decision) -> Iterator[Breach | None]:
    names = (tr("axiom-twin", number=number) for number in count(2))
    twin = next(name for name in names if name not in decision.profile.options)
    for c, verdict in enumerate(decision.verdicts):
        after = judge(edits.with_option(decision.profile, twin, c), decision.spec)
        unequal = after.verdicts[c].consent != after.verdicts[-1].consent
        yield Breach(after, c, msg("axiom-breach-twin", name=verdict.name)) if unequal else None


def _independence(decision: Decision) -> Iterator[Breach | None]:
    profile, m = decision.profile, len(decision)
    for row, c in np.ndindex(profile.ranks.shape):
        rest = one_fewer(profile, row)
        for order in _orders(m, c):
            for line in {order[c], m + 2} if profile.accepts[row, c] else {0, order[c] - 1}:
                ballot = ranked_ballot(profile, order, line, profile.labels[row])
                changed = spliced(profile, row, [*rest, (row, ballot)])
                yield _breach_if_reversed(decision, c, changed, "axiom-breach-otherwise", row + 1)


def _approval_monotonicity(decision: Decision) -> Iterator[Breach | None]:
    profile = decision.profile
    for c in (verdict.column for verdict in decision.verdicts if verdict.consent):
        for row in np.flatnonzero(~profile.accepts[:, c]).tolist():
            lowered = _with_lower_line(profile, row, c)
            yield _breach_if_reversed(decision, c, lowered, "axiom-breach-lower-line", row + 1)


def _support_monotonicity(decision: Decision) -> Iterator[Breach | None]:
    profile = decision.profile
    old: list[Entry] = [(row, None) for row in range(len(profile.counts))]
    for c in (verdict.column for verdict in decision.verdicts if not verdict.consent):
        for order in _orders(len(decision), c):
            for line in {0, 1, order[c] - 1} - {order[c]}:
                newcomer = ranked_ballot(profile, order, line, tr("axiom-newcomer"))
                joined = with_ballots(profile, [*old, (None, newcomer)])
                yield _breach_if_reversed(decision, c, joined, "axiom-breach-newcomer")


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


def _strategy_proofness(decision: Decision) -> Iterator[Breach | None]:
    profile = decision.profile
    for row in range(len(profile.counts)):
        liar = one_voter(profile, row)
        for lie in attempts(decision, liar):
            if lie is None:
                yield None
                continue
            worst = max(map(profile.index, decision.consented), key=profile.ranks[row].__getitem__)
            words = msg("axiom-breach-lie", ballot=row + 1, name=profile.options[worst])
            yield Breach(decision, worst, words, judge(with_lie(profile, liar, lie), decision.spec))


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
    "strategy-proofness": _strategy_proofness,
}


@dataclass(frozen=True)
class Checked:
    """What a check found, how much it tried, and whether it ran to its end."""

    breach: Breach | None
    tried: int
    finished: bool

    def words(self, rule: Rule, seconds: int) -> Message:
        """Describe the result of a check that was given so many seconds."""
        if self.breach:
            return msg("axiom-check-breach", rule=rule.title, breach=self.breach.words)
        key = "axiom-check-clean" if self.finished else "axiom-check-stopped"
        return msg(key, rule=rule.title, tried=self.tried, seconds=seconds)


def run_check(axiom: str, decision: Decision, seconds: float = math.inf) -> Checked:
    """Look for a breach that starts from a decision's ballots."""
    deadline, tried = time.monotonic() + seconds, 0
    for tried, breach in enumerate(CHECKS[axiom](decision), 1):
        if breach or time.monotonic() > deadline:
            return Checked(breach, tried, bool(breach))
    return Checked(None, tried, True)


def small_profiles(seed: int, count: int) -> Iterator[Profile]:
    """Yield random profiles of up to 5 options and 7 ballots, the smaller ones first."""
    rng = random.Random(seed)
    for k in range(count):
        m, rows = rng.randint(1, min(5, 2 + k // 15)), rng.randint(1, min(7, 2 + k // 20))
        draw: Callable[..., list[int]] = rng.sample if k % 3 else rng.choices
        ranks = [draw(range(m), k=m) for _ in range(rows)]
        accepts = [np.array(order) < rng.randint(0, m) for order in ranks]
        counts = rng.choices((1, 2, 3), (1, k % 2, k % 2), k=rows)
        yield make_profile("abcde"[:m], ranks, accepts, counts)


def shrunk(profile: Profile, shows: Callable[[Profile], bool]) -> Profile:
    """Remove voters and options for as long as the ballots still pass a test."""
    while smaller := next(filter(shows, _smaller(profile)), None):
        profile = smaller
    names, source = "abcde"[: len(profile.options)], Source(tr("axiom-found-by-search"))
    return make_profile(names, profile.ranks, profile.accepts, profile.counts, source=source)


def _smaller(profile: Profile) -> Iterator[Profile]:
    m = len(profile.options)
    yield from (edits.without_option(profile, d) for d in range(m) if m > 1)
    if profile.voters > 1:
        for row in range(len(profile.counts)):
            yield spliced(profile, row, one_fewer(profile, row))


def smallest(shows: Callable[[Profile], bool], count: int, enough: int) -> Profile | None:
    """Find up to ``enough`` of ``count`` small profiles that pass ``shows``, shrink them, and return the least."""
    finds = islice(filter(shows, small_profiles(0, count)), enough)
    found = (shrunk(profile, shows) for profile in finds)
    return min(found, key=lambda each: each.voters * len(each.options), default=None)


def rules_differ(first: Rule, second: Rule, count: int = 3000) -> Profile | None:
    """Find a small profile on which two rules decide differently."""

    def telling(profile: Profile) -> bool:
        one, other = (judge(profile, each).consented for each in (first, second))
        return profile.voters > 2 and len(profile.options) > 2 and one != other

    return smallest(telling, count, 8)
