"""Searches among small profiles, for a breach of an axiom or for two rules that differ."""

import math
import random
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from consent_core.edits.ballots import spliced
from consent_core.edits.options import without_option
from consent_core.model.message import Message, msg, tr
from consent_core.model.profile import Profile, Source, make_profile
from consent_core.rules import Decision, Rule, judge
from consent_core.search.axioms.checks import CHECKS, Breach, one_fewer


@dataclass(frozen=True)
class Checked:
    """What a check found, how much it tried, and whether it ran to its end."""

    breach: Breach | None
    tried: int
    finished: bool

    def words(self, rule: Rule, seconds: int) -> Message:
        """The result of a check that had so many seconds."""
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
    """Random profiles of up to 5 options and 7 ballots, the smaller ones first."""
    rng = random.Random(seed)
    for k in range(count):
        m, rows = rng.randint(1, min(5, 2 + k // 15)), rng.randint(1, min(7, 2 + k // 20))
        ranks = [
            rng.sample(range(m), m) if k % 3 else rng.choices(range(m), k=m) for _ in range(rows)
        ]
        accepts = [
            [rank < line for rank in order] for order in ranks for line in [rng.randint(0, m)]
        ]
        counts = rng.choices((1, 2, 3), (1, k % 2, k % 2), k=rows)
        yield make_profile("abcde"[:m], ranks, accepts, counts)


def shrunk(profile: Profile, shows: Callable[[Profile], bool]) -> Profile:
    """Take voters and options away for as long as the ballots still show something."""
    while smaller := next(filter(shows, _smaller(profile)), None):
        profile = smaller
    return make_profile(
        "abcde"[: len(profile.options)],
        profile.ranks,
        profile.accepts,
        profile.counts,
        source=Source(tr("axiom-found-by-search")),
    )


def _smaller(profile: Profile) -> Iterator[Profile]:
    m = len(profile.options)
    yield from (without_option(profile, d) for d in range(m) if m > 1)
    if profile.voters > 1:
        for row in range(len(profile.counts)):
            yield spliced(profile, row, one_fewer(profile, row))


def smallest(shows: Callable[[Profile], bool], count: int, enough: int) -> Profile | None:
    """The smallest of the first ``enough`` finds among ``count`` small profiles."""
    found = []
    for profile in filter(shows, small_profiles(0, count)):
        found.append(shrunk(profile, shows))
        if len(found) == enough:
            break
    return min(found, key=lambda each: each.voters * len(each.options), default=None)


def rules_differ(first: Rule, second: Rule, count: int = 3000) -> Profile | None:
    """Small ballots on which two rules decide differently."""

    def telling(profile: Profile) -> bool:
        one, other = (judge(profile, each).consented for each in (first, second))
        return profile.voters > 2 and len(profile.options) > 2 and one != other

    return smallest(telling, count, 8)
