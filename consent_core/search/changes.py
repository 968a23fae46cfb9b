"""What would turn one option's verdict."""

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from consent_core.edits.hypothetical import with_newcomers
from consent_core.edits.options import without_option
from consent_core.model import limits
from consent_core.model.errors import ConsentError
from consent_core.model.profile import Profile
from consent_core.rules import Decision, Rule, judge
from consent_core.search.found import SECONDS, Found
from consent_core.search.win_over import consents, fewest_to_win_over, least
from consent_core.workers.clock import OutOfTime, keep, progress, time_left, within


@dataclass(frozen=True)
class Changes:
    """Changes to the ballots, each of which turns the verdict by itself."""

    win_over: Found | None = None
    win_over_tried: bool = False
    """Whether that search came to an end, so that finding nobody means something."""
    newcomers: int | None = None
    """Supporters for a blocked option; objectors for one with consent."""
    drops: tuple[int, ...] = ()
    """Other options whose removal turns it."""
    drops_tried: int = 0


def is_quick(profile: Profile) -> bool:
    """Whether the searches are fast enough to run unasked."""
    return profile.ranks.size <= 600 and len(profile.options) <= 12


def find_changes(decision: Decision, option: int, seconds: float = SECONDS) -> Changes:
    """Search for each kind of change. After ``seconds`` in all, it gives what it has proved."""
    profile, consent = decision.profile, decision.verdicts[option].consent
    found, others = Changes(), [d for d in range(len(profile.options)) if d != option]
    with within(seconds):
        keep(found)
        with suppress(OutOfTime), within(seconds * 0.6):
            win_over = None if consent else fewest_to_win_over(decision, option, seconds * 0.4)
            keep(found := replace(found, win_over=win_over, win_over_tried=True))
        with suppress(OutOfTime), within(time_left() / 2):
            keep(found := replace(found, newcomers=newcomers_needed(decision, option)))
        with suppress(OutOfTime):
            for tried, other in enumerate(others, 1):
                shorter, column = without_option(profile, other), option - (other < option)
                turns = consents(shorter, decision.spec, column) != consent
                drops = (*found.drops, other) if turns else found.drops
                keep(found := replace(found, drops=drops, drops_tried=tried))
                progress(1 - time_left() / seconds)
    return found


def newcomers_needed(decision: Decision, option: int) -> int | None:
    """How many new voters turn a verdict; None if no number within the limits does."""
    profile, rule, verdict = decision.profile, decision.spec, decision.verdicts[option]
    n, room = verdict.turnout, limits.MAX_VOTERS - profile.voters
    if rule.by_coins and rule.price and not verdict.consent and n:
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
    """An ω at which ω-DVC gives the other verdict: ω* itself, or the next tenth above it."""
    verdict = decision.verdicts[option]
    if not decision.spec.by_coins or verdict.critical_endowment == math.inf:
        return None
    omega = Fraction(verdict.critical_endowment)
    return Fraction(math.floor(omega * 10) + 1, 10) if verdict.consent else omega


def every_rule(profile: Profile, rules: Iterable[Rule], research: bool) -> list[Decision]:
    """The decisions of all rules that can judge these ballots, with or without research rules."""
    decisions = []
    for rule in rules:
        if research or not rule.research:
            try:
                decisions.append(judge(profile, rule))
            except ConsentError:  # Scores with too many digits: the rule's own page says so.
                continue
    return decisions


def disagreeing(decision: Decision, option: int, others: list[Decision]) -> list[Rule]:
    """The rules that give an option the other verdict."""
    consent = decision.verdicts[option].consent
    return [other.spec for other in others if other.verdicts[option].consent != consent]
