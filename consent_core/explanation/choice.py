"""The sentences that say which option is chosen from the shortlist, and why."""

from dataclasses import dataclass

from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import Message, listed, msg
from consent_core.engine.rules import Decision
from consent_core.engine.rules.choice import WAYS, Choosing, ChosenOption
from consent_core.explanation.terms import in_quotes, terms_of


@dataclass(frozen=True)
class ChoiceView:
    """The wording of how one option was chosen from the shortlist."""

    choosing: Choosing
    column: int | None
    by: str
    """The test that decided, or "" if nothing has consent."""
    headline: Message
    reason: Message
    ours = msg("choice-ours")
    """The note that this step is ours, and not the paper's."""


def choice_view(decision: Decision) -> ChoiceView | None:
    """Return the view of the choice, or None if no choice was asked for."""
    choosing, choice = decision.choosing, decision.choice
    if choosing is None:
        return None
    if choice is None:
        return ChoiceView(choosing, None, "", msg("choice-nothing"), msg("choice-by-nothing"))
    headline = msg("choice-chosen", name=in_quotes(decision.profile.options[choice.column]))
    reason = _why(decision, choosing, choice)
    return ChoiceView(choosing, choice.column, choice.by, headline, reason)


def _why(decision: Decision, choosing: Choosing, choice: ChosenOption) -> Message:
    options, first = decision.profile.options, WAYS[choosing.way][0]
    if choice.by == "only":
        return msg("choice-by-only")
    if choice.by == "lot":
        level = listed(in_quotes(options[c]) for c in sorted(choice.field))
        return msg("choice-by-lot", level=level, first=first, seed=str(choosing.seed))
    step = "consent" if choice.by == first else first
    among = msg("choice-among", count=len(choice.field), step=step)
    (own, next_best), rival = choice.marks[:2], in_quotes(options[choice.field[1]])
    if choice.by == "objection":
        key = "choice-by-objection" if own else "choice-by-no-objection"
        return msg(key, among=among, rival=rival)
    terms, tied = terms_of(decision.profile), any(each % 1 for each in (own, next_best))
    write = terms.amount if choice.by == "support" else plain_text
    marks = {"own": write(own), "other": write(next_best)}
    key = f"choice-by-{choice.by}"
    return msg(key, among=among, rival=rival, tied=tied, shares=terms.weighted, **marks)


def about_the_choice(decision: Decision, column: int) -> tuple[Message, ...]:
    """Return sentences that say whether this option was chosen, and why the chosen option won."""
    view = choice_view(decision)
    if view is None or view.column is None:
        return ()
    if view.column == column:
        return view.headline, view.reason
    name = in_quotes(decision.profile.options[view.column])
    consent = decision.verdicts[column].consent
    instead = msg("choice-instead", name=name, consent=consent)
    return (instead, msg("choice-about", name=name, reason=view.reason)) if consent else (instead,)
