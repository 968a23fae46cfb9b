"""A reason as data, and the reasons that rest on a count, a contest or a sum of scores.

The reasons that rest on a veto are in ``veto_reason.py``.
"""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial, singledispatch

from consent_core.engine.model.exact import rounded_pair
from consent_core.engine.model.message import Argument, Message, msg
from consent_core.engine.model.profile import Ints, Profile
from consent_core.engine.rules import Decision, Verdict
from consent_core.engine.rules.base import Unanswered
from consent_core.engine.rules.baselines import Count, Shortfall, Utility
from consent_core.engine.rules.contests import Contests, Dominance, Staged
from consent_core.explanation.pictures import Duel, Picture, Sums, headcount
from consent_core.explanation.terms import named, terms_of


@dataclass(frozen=True)
class Group:
    """The group of voters that a reason speaks of."""

    voters: int
    must_go: tuple[str, ...]
    """The option, and every option that some member likes no more than it. The group needs a veto for each."""
    takes: int
    """How many voters it takes to hold a veto for each option in ``must_go``."""
    vetoes: int
    """How many vetoes the group holds."""


@dataclass(frozen=True)
class Answer:
    """A question that the reader may ask next, with its answer."""

    question: Message
    sentences: tuple[Message, ...]


@dataclass(frozen=True)
class Reason:
    """Why an option has consent or is blocked, in at most four short sentences."""

    kind: str
    sentences: tuple[Message, ...]
    picture: Callable[[], Picture]
    """Makes the picture, which not every front end needs."""
    group: Group | None = None
    why: Answer | None = None
    """Where the deciding number comes from. Without it, the rule's summary is shown."""


@singledispatch
def reason_of(evidence: object, decision: Decision, verdict: Verdict) -> Reason:
    """Return the reason for evidence other than a veto. Each type of evidence registers here."""
    raise TypeError(f"No reason is registered for {type(evidence).__name__}")


def plain_reason(kind: str, profile: Profile, option: int) -> Reason:
    """Return a reason of one fixed sentence, over a picture of the crowd."""
    return Reason(kind, (msg(f"reason-{kind}"),), partial(headcount, profile, option))


@reason_of.register
def _unanswered(_: Unanswered, decision: Decision, verdict: Verdict) -> Reason:
    return plain_reason("unanswered", decision.profile, verdict.column)


@reason_of.register
def _count(count: Count, decision: Decision, verdict: Verdict) -> Reason:
    terms = terms_of(decision.profile, verdict.column)
    needs = terms.about("reason-count", count.needed, has=terms.amount(count.approvals))
    picture = partial(headcount, decision.profile, verdict.column, count.bar / verdict.turnout)
    return Reason("count", (needs, msg("reason-only-counts")), picture)


def _rival(profile: Profile, option: int) -> Argument:
    """Name another option, unless its name is so long that only the picture has room for it."""
    return named([profile.options[option]]) or msg("reason-other-options", count=1)


def _duel(profile: Profile, c: int, rival: int, counts: Ints) -> tuple[Message, Duel]:
    """Return a contest's score, in words that say whom it counts, and its picture."""
    own, other = int(counts[c, rival]), int(counts[rival, c])
    both = profile.counts * (profile.answers[:, c] & profile.answers[:, rival])
    accept_one = int(both @ (profile.accepts[:, c] != profile.accepts[:, rival]))
    terms = terms_of(profile)
    score = terms.about(
        "reason-score-accept" if accept_one == own + other > 0 else "reason-score-prefer",
        max(own, other),
        wins=own >= other,
        rival=named([profile.options[rival]]) or msg("reason-that-option"),
        fewer=terms.amount(min(own, other)),
        none=not min(own, other),
    )
    return score, Duel(rival, own, other, int(both.sum()) - own - other)


def _hardest_rival(c: int, rivals: list[int], counts: Ints) -> int:
    return rivals[int((counts[c] - counts[:, c])[rivals].argmin())]


@reason_of.register
def _contests(contests: Contests, decision: Decision, verdict: Verdict) -> Reason:
    profile, c, staged = decision.profile, contests.option, isinstance(verdict.evidence, Staged)
    rivals = [d for d in (contests.among if contests.consent else contests.top) if d != c]
    if not rivals:
        alone = msg("reason-unrivalled", staged=staged)
        return Reason("unrivalled", (alone,), partial(headcount, profile, c))
    rival = _hardest_rival(c, rivals, contests.counts)
    score, duel = _duel(profile, c, rival, contests.counts)
    kind = "unbeaten" if duel.own > duel.other else "drawn" if duel.own == duel.other else "cycle"
    kind = kind if contests.consent else "beaten"
    outcome = msg(f"reason-{kind}", rival=_rival(profile, rival), staged=staged)
    return Reason(kind, (outcome, score, *_both_answered(profile)), lambda: duel)


def _both_answered(profile: Profile) -> list[Message]:
    return [msg("reason-both-answered")] if profile.abstain else []


@reason_of.register
def _staged(staged: Staged, decision: Decision, verdict: Verdict) -> Reason:
    return reason_of(staged.contests, decision, verdict)


@reason_of.register
def _dominance(dominance: Dominance, decision: Decision, verdict: Verdict) -> Reason:
    profile, c, counts = decision.profile, dominance.option, dominance.counts
    rivals = list(dominance.dominated_by[:1]) or [d for d in range(len(counts)) if d != c]
    if not rivals:
        alone = msg("reason-unrivalled", staged=False)
        return Reason("unrivalled", (alone,), partial(headcount, profile, c))
    _, duel = _duel(profile, c, _hardest_rival(c, rivals, counts), counts)
    kind = "undominated" if dominance.consent else "dominated"
    rival = _rival(profile, duel.rival)
    outcome = terms_of(profile).about(f"reason-{kind}", duel.other, rival=rival)
    sentences = (outcome, msg("reason-how-dominance-goes"), *_both_answered(profile))
    return Reason(kind, sentences, lambda: duel)


def _in_words(profile: Profile, total: Fraction, bar: Fraction) -> tuple[str, str]:
    unit = profile.source.weight_unit or 1
    return rounded_pair(total * unit, bar * unit)


def _scale(profile: Profile) -> Message:
    if not profile.is_scored:
        return msg("reason-scale-ranks")
    given = profile.thresholds is not None and None not in profile.thresholds
    return msg("reason-scale-scores", kind=profile.score_kind, thresholds=given)


@reason_of.register
def _utility(utility: Utility, decision: Decision, verdict: Verdict) -> Reason:
    total, bar = _in_words(decision.profile, utility.total, utility.bar)
    sentences = (
        terms_of(decision.profile, verdict.column).say("reason-sum", total=total, bar=bar),
        msg("reason-sum-needs", strict=utility.strict),
        _scale(decision.profile),
    )
    bars = (
        (msg("reason-sum-total", total=total), utility.total),
        (msg("reason-sum-bar", bar=bar), utility.bar),
    )
    return Reason("sum", sentences, partial(Sums, bars))


@reason_of.register
def _shortfall(shortfall: Shortfall, decision: Decision, verdict: Verdict) -> Reason:
    profile = decision.profile
    total, bar = _in_words(profile, shortfall.total, shortfall.bar)
    lost = "more" if shortfall.total > shortfall.bar else "marks"
    outcome, rival = "least" if shortfall.consent else lost, _rival(profile, shortfall.best)
    first = msg("reason-shortfall", outcome=outcome, total=total, bar=bar, rival=rival)
    bars = (
        (msg("reason-shortfall-total", total=total), shortfall.total),
        (msg("reason-shortfall-bar", bar=bar, name=profile.options[shortfall.best]), shortfall.bar),
    )
    scaled = [msg("blanks-shortfall")] if profile.abstain else []
    return Reason("shortfall", (first, _scale(profile), *scaled), partial(Sums, bars))
