"""What would turn one option's verdict."""

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from consent_core.engine.hypothetical import with_newcomers
from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.profile import Profile
from consent_core.engine.progress import OutOfTime, keep, progress, time_left, within
from consent_core.engine.rules import Decision, Rule, judge, settled_by_veto
from consent_core.engine.search.bounds import SECONDS, Found
from consent_core.engine.search.win_over import consents, fewest_to_win_over, least


@dataclass(frozen=True)
class Changes:
    """Changes to the ballots, each of which turns the verdict by itself."""

    win_over: Found | None = None
    win_over_tried: bool = False
    """Whether that search came to an end, so that finding nobody means something."""
    newcomers: int | None = None
    """Supporters for a blocked option; objectors for one with consent."""


def is_quick(profile: Profile) -> bool:
    """Say whether the searches are fast enough to run unasked."""
    return profile.ranks.size <= 600 and len(profile.options) <= 12


def find_changes(decision: Decision, option: int, seconds: float = SECONDS) -> Changes:
    """Search for each kind of change. After ``seconds`` in all, it gives what it has proved."""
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
    """Return how many new voters would turn a verdict, or None if no number within the limits does."""
    profile, rule, verdict = decision.profile, decision.spec, decision.verdicts[option]
    n, room = verdict.turnout, limits.MAX_VOTERS - profile.voters
    if settled_by_veto(verdict.evidence) and rule.price and not verdict.consent and n:
        price = Fraction(rule.price(n, verdict.approvals))
        rise = Fraction(rule.price(n + 1, verdict.approvals + 1)) - price
        needed = math.ceil((verdict.strongest.strength - price) / rise)
        return needed if needed <= room else None

    def turns(count: int) -> bool:
        larger = with_newcomers(profile, option, count, supporters=not verdict.consent)
        return consents(larger, rule, option) != verdict.consent

    if profile.ranks.size + len(profile.options) > limits.MAX_CELLS:
        return None
    for enough in (min(room, n + 1), min(room, 1000 * profile.voters)):
        if enough and turns(enough):
            return least(turns, 0, enough)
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


def disagreeing(decision: Decision, option: int, others: list[Decision]) -> list[Rule]:
    """Return the rules that give an option the other verdict."""
    consent = decision.verdicts[option].consent
    return [other.spec for other in others if other.verdicts[option].consent != consent]
