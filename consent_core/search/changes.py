"""What would turn one option's verdict."""

import math
import time
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from consent_core.edits.hypothetical import with_newcomers
from consent_core.edits.options import without_option
from consent_core.model import limits
from consent_core.model.errors import ConsentError
from consent_core.model.profile import Profile
from consent_core.rules import Decision, Rule, judge
from consent_core.search.found import SECONDS, Found
from consent_core.search.win_over import consents, fewest_to_win_over, least


@dataclass(frozen=True)
class Changes:
    """Changes to the ballots, each of which turns the verdict by itself."""

    win_over: Found | None
    newcomers: int | None
    """Supporters for a blocked option; objectors for one with consent."""
    drops: tuple[int, ...]
    """Other options whose removal turns it."""
    drops_tried: int


def is_quick(profile: Profile) -> bool:
    """Whether the searches are fast enough to run unasked."""
    return profile.ranks.size <= 600 and len(profile.options) <= 12


def find_changes(decision: Decision, option: int, seconds: float = SECONDS) -> Changes:
    """Search for each kind of change, for about ``seconds`` in all."""
    deadline = time.monotonic() + seconds
    profile, consent = decision.profile, decision.verdicts[option].consent
    win_over = None if consent else fewest_to_win_over(decision, option, seconds / 2)
    newcomers = newcomers_needed(decision, option)
    drops, tried = [], 0
    for other in range(len(profile.options)):
        if other != option and (not tried or time.monotonic() < deadline):
            tried += 1
            shorter, column = without_option(profile, other), option - (other < option)
            if consents(shorter, decision.spec, column) != consent:
                drops.append(other)
    return Changes(win_over, newcomers, tuple(drops), tried)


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
