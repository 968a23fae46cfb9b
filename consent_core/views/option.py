"""All that is said and shown about one option. Every front end draws this."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from consent_core.model.message import Message, Text, listed, msg
from consent_core.rules import Decision, Verdict, veto_stage
from consent_core.rules.cores import AWVC
from consent_core.rules.threshold import Count
from consent_core.search.found import Remedy
from consent_core.solve.coalition import lower_sets
from consent_core.solve.frontier import MAX_EXACT
from consent_core.views import other_reasons, veto_reason  # noqa: F401  They register their reasons.
from consent_core.views.blanks import OtherBlanks, for_option
from consent_core.views.choice import about_the_choice
from consent_core.views.long_list import statements_of
from consent_core.views.pictures import FrontierStep, Picture
from consent_core.views.reasons import Group, Reason, line_of, reason_of
from consent_core.views.terms import Terms, terms_of
from consent_core.views.warnings import ballot_warnings, rests_on_blanks

FORMAT = 1


@dataclass(frozen=True)
class OptionWords:
    """What is said about an option by itself. Searches have run before it is built."""

    option: str
    column: int
    consent: bool
    kind: str
    headline: Message
    reason: tuple[Message, ...]
    line: Message
    """The reason in one line."""
    group: Group | None
    frontier: tuple[FrontierStep, ...]
    frontier_exact: bool
    change: Message | None
    """The nearest change that would turn the verdict. None if it has not been searched for."""
    because: Message | None
    """Why that change is not what the reason's two numbers suggest."""
    can_try: bool
    win_over: int | None
    notes: tuple[Message, ...]
    """Warnings about this option."""
    stricter: str
    """The id of a rule that the last note says would block it."""
    warnings: tuple[Text, ...]
    """Warnings about the ballots or the rule."""
    wishes: tuple[str, ...]
    terms: Terms
    is_statement: bool
    other_blanks: OtherBlanks | None


@dataclass(frozen=True)
class OptionView(OptionWords):
    """The first depth of an explanation. What it adds to the words takes the other verdicts too."""

    picture: Picture
    caption: tuple[Message, ...]
    fairness: tuple[Text, ...]
    choice: tuple[Message, ...]
    """If one option is chosen."""


def option_view(decision: Decision, column: int, remedy: Remedy | None = None) -> OptionView:
    """The view of an option."""
    verdict = decision.verdicts[column]
    reason = reason_of(verdict.evidence, decision, verdict)
    words, picture = _words(decision, verdict, reason, remedy), reason.picture()
    caption = map(words.terms.reworded, (reason.caption, *reason.working))
    return OptionView(
        **vars(words),
        picture=picture,
        caption=(*caption, *_unit(picture, words.terms)),
        fairness=tuple(_fairness(decision, verdict, remedy)),
        choice=about_the_choice(decision, column),
    )


def option_words(decision: Decision, column: int, remedy: Remedy | None = None) -> OptionWords:
    """Its words alone."""
    verdict = decision.verdicts[column]
    return _words(decision, verdict, reason_of(verdict.evidence, decision, verdict), remedy)


def _words(
    decision: Decision, verdict: Verdict, reason: Reason, remedy: Remedy | None
) -> OptionWords:
    profile, column, veto = decision.profile, verdict.column, veto_stage(verdict.evidence)
    changed, terms = sum(remedy.members.values()) if remedy else 0, terms_of(profile, column)
    say = terms.reworded
    return OptionWords(
        option=verdict.name,
        column=column,
        consent=verdict.consent,
        kind=reason.kind,
        headline=headline(decision, verdict, reason.kind),
        reason=tuple(map(say, reason.sentences)),
        line=line(decision, verdict),
        group=reason.group,
        frontier=veto_reason.frontier_steps(profile, veto) if veto else (),
        frontier_exact=len(profile.options) <= MAX_EXACT,
        change=say(change_sentence(decision, verdict, remedy, reason)) if remedy else None,
        because=_because(decision, verdict, remedy, reason) if remedy else None,
        can_try=bool(remedy and (changed or remedy.newcomers)),
        win_over=changed if changed and not verdict.consent else None,
        notes=tuple(notes(decision, verdict)),
        stricter=AWVC.id if verdict.consent and verdict.below_majority else "",
        warnings=ballot_warnings(decision),
        wishes=tuple(note for name, note in profile.source.wishes if name == verdict.name),
        terms=terms,
        is_statement=verdict.name in statements_of(profile),
        other_blanks=for_option(decision, column),
    )


def line(decision: Decision, verdict: Verdict) -> Message:
    """The reason in one line."""
    told = line_of(verdict.evidence, decision, verdict)
    return terms_of(decision.profile, verdict.column).reworded(told)


def _unit(picture: Picture, terms: Terms) -> list[Message]:
    unit = getattr(getattr(picture, "crowd", picture), "unit", 0)
    if unit and terms.unit is not None:
        return [msg("shares-unit", amount=terms.amount(unit))]
    return [msg("reason-unit", count=unit)] if unit > 1 else []


def headline(decision: Decision, verdict: Verdict, kind: str = "") -> Message:
    """A verdict with its support, which gets an "although" if a majority would say otherwise."""
    name: Text = verdict.name
    if name in statements_of(decision.profile):
        name = msg("common-quoted", text=name)
    told = verdict_headline(name, verdict.consent, verdict.approvals, verdict.turnout)
    if kind == "numbers" and decision.spec.weighing == "support":
        told = msg("reason-headline-outnumbered", name=name, verdict=msg("reason-blocked"))
    return terms_of(decision.profile, verdict.column).reworded(told)


def verdict_headline(name: Text, consent: bool, approvals: int, voters: int) -> Message:
    """The same from the bare numbers, for any space."""
    minority = 2 * approvals < voters or not voters
    word = (
        "reason-blocked" if not consent else "reason-not-blocked" if minority else "reason-consent"
    )
    case = "blocked" if not consent else "spared" if minority else "consent"
    return msg(
        "reason-headline",
        name=name,
        case=case,
        verdict=msg(word),
        although=consent == minority,
        support=support(approvals, voters),
    )


def support(approvals: int, voters: int) -> Message:
    """``14 of 20 accept it``, in correct words at the extremes too."""
    extent = "nobody" if not approvals else "all" if approvals == voters else "some"
    only = 2 * approvals < voters
    return msg("reason-support", extent=extent, accept=approvals, voters=voters, only=only)


def notes(decision: Decision, verdict: Verdict) -> Iterator[Message]:
    """What a reader must know beside this verdict."""
    veto, terms = veto_stage(verdict.evidence), terms_of(decision.profile, verdict.column)
    if terms.partial and terms.voters:
        yield terms.say("among-note", count=terms.voters, rest=terms.everyone - terms.voters)
    if veto and (blanks := rests_on_blanks(decision.profile, veto)):
        yield terms.reworded(blanks)
    if verdict.consent and verdict.below_majority:
        yield msg("reason-little-support", any=decision.spec.guaranteed_support > 0)


def change_sentence(
    decision: Decision, verdict: Verdict, remedy: Remedy, reason: Reason
) -> Message:
    """The nearest change that would turn a verdict."""
    count = sum(remedy.members.values())
    if not count:
        if remedy.newcomers:
            return msg("reason-change-newcomers", consent=verdict.consent, count=remedy.newcomers)
        return msg("reason-change-none", consent=verdict.consent)
    whom = "chosen"
    if isinstance(verdict.evidence, Count) or (verdict.consent and decision.spec.by_coins):
        whom = "any"
    elif not verdict.consent and decision.spec.by_coins and reason.kind != "numbers":
        whom = "them" if _any_of_the_group(decision, verdict, remedy) else whom
    fewest = remedy.fewest or whom == "any"
    if not verdict.consent and count == verdict.turnout - verdict.approvals:
        whom = "all"
    key = "reason-change-lose" if verdict.consent else "reason-change-win"
    return msg(key, count=count, whom=whom, fewest=fewest, members=len(remedy.members))


def _because(
    decision: Decision, verdict: Verdict, remedy: Remedy, reason: Reason
) -> Message | None:
    group, count = reason.group, sum(remedy.members.values()) or remedy.newcomers
    if decision.profile.is_weighted:  # People change their minds whole, so the sums do not say why.
        return None
    if not group or not count or reason.kind == "numbers" or not decision.spec.by_coins:
        return None
    if verdict.consent:
        sooner = count < group.takes - group.voters or group.takes > verdict.turnout
        return msg("reason-because-last") if sooner and len(group.must_go) > 1 else None
    plain = group.voters - group.takes + 1
    if count > plain and remedy.members and remedy.fewest:
        return msg("reason-because-others")
    by_support = decision.spec.weighing in ("support", "broad")
    return msg("reason-because-support") if count < plain and by_support else None


def _any_of_the_group(decision: Decision, verdict: Verdict, remedy: Remedy) -> bool:
    """Whether the converts are members of the group shown, all of whom weigh alike."""
    group = verdict.strongest
    alike = lower_sets(decision.profile, verdict.column, group.rows)[:, group.lower].all()
    return bool(alike) and remedy.members.keys() <= group.members.keys()


def _fairness(decision: Decision, verdict: Verdict, remedy: Remedy | None) -> Iterator[Text]:
    rule = decision.spec
    fair = terms_of(decision.profile, verdict.column).say("reason-fair")
    yield fair if rule.weighing == "share" and not rule.everyone else rule.summary
    yield msg("reason-remain", count=len(decision.consented))
    if remedy and remedy.drops:
        names = listed((decision.profile.options[d] for d in remedy.drops), 3, "or")
        yield msg("reason-list-matters", consent=verdict.consent, options=names)


def all_notes(view: OptionWords) -> tuple[Text, ...]:
    """The warnings, for a front end without buttons."""
    offer = [view.other_blanks.with_flag] if view.other_blanks else []
    return (*view.notes, *offer, *view.warnings)


def option_json(view: OptionWords) -> dict[str, Any]:
    """What ``consent explain --json`` prints."""
    group = view.group
    return {
        "format": FORMAT,
        "option": view.option,
        "consent": view.consent,
        "kind": view.kind,
        "headline": str(view.headline),
        "reason": list(map(str, view.reason)),
        "group": group and vars(group) | {"must_go": list(group.must_go)},
        "win_over": view.win_over,
        "change": view.change and str(view.change),
        "frontier": [vars(step) for step in view.frontier],
        "frontier_exact": view.frontier_exact,
        "notes": list(map(str, all_notes(view))),
        "answered": view.terms.voters,
    }
