"""What is said about the one option that is chosen."""

from dataclasses import dataclass

from consent_core.model.exact import plain_text
from consent_core.model.message import Message, listed, msg, percents
from consent_core.rules import Decision
from consent_core.rules.choice import WAYS, Choice, Choosing
from consent_core.views.terms import terms_of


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
    """None unless a choice was asked for."""
    choosing, choice = decision.choosing, decision.choice
    if choosing is None:
        return None
    if choice is None:
        return ChoiceView(choosing, None, "", msg("choice-nothing"), msg("choice-by-nothing"))
    headline = msg("choice-chosen", name=decision.profile.options[choice.column])
    return ChoiceView(
        choosing, choice.column, choice.by, headline, _why(decision, choosing, choice)
    )


def _why(decision: Decision, choosing: Choosing, choice: Choice) -> Message:
    options, first = decision.profile.options, WAYS[choosing.way][0]
    if choice.by == "only":
        return msg("choice-by-only")
    if choice.by == "lot":
        level = listed(options[c] for c in sorted(choice.field))
        return msg("choice-by-lot", level=level, first=first, seed=str(choosing.seed))
    step = "consent" if choice.by == first else first
    among = msg("choice-among", count=len(choice.field), step=step)
    (own, next_best), rival = choice.marks[:2], options[choice.field[1]]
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
    verdict, rule = decision.verdicts[choice.column], decision.spec
    is_price = rule.price and rule.price(verdict.turnout, verdict.approvals) == decision.bar(
        verdict
    )
    shown = percents(own, next_best)
    return msg(
        "choice-by-objection",
        among=among,
        line="own" if is_price and not rule.everyone else "fair",
        own=shown[0],
        rival=rival,
        other=shown[1],
    )


def about_the_choice(decision: Decision, column: int) -> tuple[Message, ...]:
    """For one option's page: whether it is the chosen one, and why that one is."""
    view = choice_view(decision)
    if view is None or view.column is None:
        return ()
    if view.column == column:
        return view.headline, view.reason
    name, consent = decision.profile.options[view.column], decision.verdicts[column].consent
    instead = msg("choice-instead", name=name, consent=consent)
    return (instead, msg("choice-about", name=name, reason=view.reason)) if consent else (instead,)
