"""Evidence to sentences, as plain text. Whoever shows them escapes them."""

from dataclasses import replace

from consent_core.model.measures import cached
from consent_core.rules import Decision, Verdict, veto_stage
from consent_core.search.changes import is_quick, newcomers_needed
from consent_core.search.win_over import fewest_to_win_over
from consent_core.views.changes import remedy
from consent_core.views.explanation import Explanation
from consent_core.views.groups import headline
from consent_core.views.verdicts import tell
from consent_core.views.veto import silence_note

__all__ = ["Explanation", "explain", "quick_remedy", "reason", "with_remedy"]


def explain(decision: Decision, option: str) -> Explanation:
    """Why an option has consent or is blocked, and what would lift a veto."""
    return with_remedy(decision, decision[option])


def with_remedy(decision: Decision, verdict: Verdict, notation: bool = False) -> Explanation:
    """The reason, and after a veto what would lift it."""
    told = reason(decision, verdict, notation)
    return replace(told, sentences=(*told.sentences, *quick_remedy(decision, verdict.column)))


def quick_remedy(decision: Decision, option: int) -> list[str]:
    """What would lift a veto, as far as that is quick to find."""
    if decision.verdicts[option].consent or not decision.spec.by_coins:
        return []
    found = None
    if is_quick(decision.profile):
        key = ("win over", decision.rule, option)
        found = cached(decision.profile, key, lambda: fewest_to_win_over(decision, option, 2))
    return remedy(found, newcomers_needed(decision, option))


def reason(decision: Decision, verdict: Verdict, notation: bool = False) -> Explanation:
    """What the evidence says, without any search."""
    profile = decision.profile
    short, sentences = tell(verdict.evidence, decision, notation)
    notes = silence_note(profile, veto) if (veto := veto_stage(verdict.evidence)) else []
    if verdict.consent and verdict.below_majority:
        notes.append("Fewer than half of the voters accept it: this rule does not ask for more.")
    title = headline(verdict.name, verdict.consent, verdict.approvals, profile.voters)
    return Explanation(title, tuple(sentences), short, tuple(notes))
