"""The sentences that say which option is chosen from the shortlist, and why."""

from dataclasses import dataclass

from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import Message, listed, msg
from consent_core.engine.rules import Decision
from consent_core.engine.rules.choice import WAYS, Choosing, ChosenOption
from consent_core.explanation.terms import in_quotes, terms_of


@dataclass(frozen=True)
class ChoiceView:
    """The step from the shortlist to one option."""

    choosing: Choosing
    column: int | None
    by: str
    """The step that decided; "" if nothing has consent."""
    headline: Message
    reason: Message
    ours: Message = msg("choice-ours")  # noqa: RUF009  A message is immutable.


def choice_view(decision: Decision) -> ChoiceView | None:
    """Return the view of the choice, or None if no choice was asked for."""
    choosing, choice = decision.choosing, decision.choice
    if choosing is None:
        return None
    if choice is None:
        return ChoiceView(choosing, None, "", msg("choice-nothing"), msg("choice-by-nothing"))
    headline = msg("choice-chosen", name=in_quotes(decision.profile.options[choice.column]))
    return ChoiceView(
        choosing, choice.column, choice.by, headline, _why(decision, choosing, choice)
    )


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
    if choice.by == "contests":
        return msg(
            "choice-by-contests",
            among=among,
            own=plain_text(own),
            rival=rival,
            other=plain_text(next_best),
            tied=any(mark.denominator > 1 for mark in (own, next_best)),
        )
    if choice.by == "support":
        terms = terms_of(decision.profile)
        return msg(
            "choice-by-support",
            among=among,
            shares=terms.unit is not None,
            own=terms.amount(own),
            rival=rival,
            other=terms.amount(next_best),
        )
    if not own:
        return msg("choice-by-no-objection", among=among)
    return msg("choice-by-objection", among=among, rival=rival)


def about_the_choice(decision: Decision, column: int) -> tuple[Message, ...]:
    """Say whether an option is the chosen one, and why the chosen one was."""
    view = choice_view(decision)
    if view is None or view.column is None:
        return ()
    if view.column == column:
        return view.headline, view.reason
    name, consent = (
        in_quotes(decision.profile.options[view.column]),
        decision.verdicts[column].consent,
    )
    instead = msg("choice-instead", name=name, consent=consent)
    return (instead, msg("choice-about", name=name, reason=view.reason)) if consent else (instead,)
