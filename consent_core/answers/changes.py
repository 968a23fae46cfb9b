"""Everything that would turn a verdict, each with the change that tries it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from consent_core.edits.hypothetical import with_newcomers, won_over
from consent_core.edits.options import without_option
from consent_core.model.message import Message, msg
from consent_core.model.profile import Profile
from consent_core.rules import Decision, Rule, Verdict
from consent_core.rules.cores import OMEGA_DVC
from consent_core.search.changes import (
    Changes,
    disagreeing,
    every_rule,
    find_changes,
    turning_omega,
)
from consent_core.search.found import SECONDS
from consent_core.views.changes import newcomers_text, omega_text, proof_text, win_over_text

__all__ = ["SECONDS", "Offer", "ballot_offers", "every_rule", "find_changes", "rule_offers"]

_MOST_DROPS = 3


@dataclass(frozen=True)
class Offer:
    """A claim, with the rule or the edit that shows it, if there is one."""

    text: Message
    rule: Rule | None = None
    edit: Callable[[Profile], Profile] | None = None
    words: Message | None = None
    """What the edited ballots are marked with."""


def ballot_offers(
    decision: Decision, verdict: Verdict, found: Changes, public: Profile
) -> Iterator[Offer]:
    """Changes of minds, new voters, and a shorter list.

    Marks stay with the ballots, so they take their labels from the ``public`` profile.
    """
    profile, c, others = decision.profile, verdict.column, len(decision) - 1
    turns = partial(msg, "changes-if", consent=verdict.consent)
    if best := found.win_over:
        claim = turns(change=win_over_text(profile, best))
        yield Offer(
            msg("changes-if-proved", sentence=claim, proof=proof_text(best)),
            edit=partial(won_over, option=c, members=best.group.members),
            words=win_over_text(public, best),
        )
    elif not verdict.consent:
        yield Offer(msg("changes-no-winning-over" if found.win_over_tried else "changes-no-time"))
    if count := found.newcomers:
        words = newcomers_text(profile, verdict, count)
        edit = partial(with_newcomers, option=c, count=count, supporters=not verdict.consent)
        yield Offer(turns(change=words), edit=edit, words=words)
    for other in found.drops[:_MOST_DROPS]:
        words = msg("changes-drop", name=profile.options[other])
        yield Offer(turns(change=words), edit=partial(without_option, option=other), words=words)
    if len(found.drops) > _MOST_DROPS:
        yield Offer(msg("changes-more-drops", count=len(found.drops) - _MOST_DROPS))
    if found.drops_tried < others:
        yield Offer(msg("changes-drops-tried", count=found.drops_tried))
    elif others and not found.drops:
        yield Offer(msg("changes-no-drops"))
    if found.drops and decision.spec.price:
        yield Offer(msg("changes-list-counts"))


def rule_offers(decision: Decision, verdict: Verdict, rules: Sequence[Rule]) -> Iterator[Offer]:
    """Another strength, and the other rules."""
    c, research = verdict.column, decision.spec.research
    if (omega := turning_omega(decision, c)) is not None:
        yield Offer(omega_text(verdict), OMEGA_DVC.at(omega))
    others = disagreeing(decision, c, every_rule(decision.profile, rules, research))
    for rule in others:
        yield Offer(msg("changes-other-rule", consent=verdict.consent, rule=rule.title), rule)
    if not others:
        yield Offer(msg("changes-rules-agree", research=research))
