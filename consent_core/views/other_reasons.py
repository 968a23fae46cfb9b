"""Reasons that rest on a count, a contest or a sum."""

from dataclasses import replace
from fractions import Fraction
from functools import partial

from consent_core.model.exact import rounded_pair
from consent_core.model.message import Message, msg, percents
from consent_core.model.profile import Ints, Profile
from consent_core.rules import Decision, Verdict
from consent_core.rules.base import Unanswered
from consent_core.rules.contests import Contests, Dominance, Staged
from consent_core.rules.threshold import Count
from consent_core.rules.utility import Shortfall, Utility
from consent_core.views.pictures import Duel, Sums, headcount
from consent_core.views.reasons import Reason, are_short, line_of, reason_of


@reason_of.register
def _unanswered(_: Unanswered, decision: Decision, verdict: Verdict) -> Reason:
    picture = partial(headcount, decision, verdict.column)
    return Reason(
        "unanswered", (msg("among-unanswered"),), msg("among-unanswered-caption"), picture
    )


@reason_of.register
def _count(count: Count, decision: Decision, verdict: Verdict) -> Reason:
    n = verdict.turnout
    share, needed = percents(Fraction(count.approvals, n), count.bar / n)
    sentences = (
        msg("reason-count", needed=count.needed, share=needed, accept=count.approvals),
        msg("reason-only-counts"),
    )
    caption = msg("reason-bar-caption", reached=count.consent, share=share, needed=needed)
    return Reason(
        "count", sentences, caption, partial(headcount, decision, verdict.column, count.bar / n)
    )


def _name(profile: Profile, option: int) -> Message:
    """A long name is left to the picture."""
    name = profile.options[option]
    return msg("reason-rival", name=name, short=are_short([name]))


def _duel(
    kind: str, decision: Decision, c: int, rival: int, counts: Ints, *more: Message
) -> Reason:
    profile = decision.profile
    own, other = int(counts[c, rival]), int(counts[rival, c])
    area = "among" if profile.abstain and "dominated" in kind else "reason"
    first = msg(f"{area}-{kind}", rival=_name(profile, rival), own=own, other=other)
    outcome = "wins" if own > other else "loses" if own < other else "ties"
    caption = msg("reason-duel-caption", outcome=outcome, rival=profile.options[rival])
    both = int(profile.counts @ (profile.answers[:, c] & profile.answers[:, rival]))
    picture = partial(Duel, rival, own, other, both - own - other)
    return Reason(kind, (first, *more), caption, picture)


def _unrivalled(decision: Decision, verdict: Verdict) -> Reason:
    objectors = verdict.turnout - verdict.approvals
    caption = msg("reason-support-caption", accept=verdict.approvals, object=objectors)
    picture = partial(headcount, decision, verdict.column)
    return Reason("unrivalled", (msg("reason-unrivalled"),), caption, picture)


def _hardest(c: int, rivals: list[int], counts: Ints) -> int:
    return rivals[int((counts[c] - counts[:, c])[rivals].argmin())]


@reason_of.register
def _contests(contests: Contests, decision: Decision, verdict: Verdict) -> Reason:
    c = contests.option
    rivals = [d for d in (contests.among if contests.consent else contests.top) if d != c]
    if not rivals:
        return _unrivalled(decision, verdict)
    rival = _hardest(c, rivals, contests.counts)
    own, other = contests.score(rival)
    kind = "unbeaten" if own > other else "drawn" if own == other else "cycle"
    kind = kind if contests.consent else "beaten"
    how = msg("among-contests" if decision.profile.abstain else "reason-how-contests-go")
    return _duel(kind, decision, c, rival, contests.counts, how)


@reason_of.register
def _staged(staged: Staged, decision: Decision, verdict: Verdict) -> Reason:
    if staged.contests is None:
        return reason_of(staged.veto, decision, verdict)
    reason = _contests(staged.contests, decision, verdict)
    return replace(reason, sentences=(msg("reason-passed-the-veto"), *reason.sentences))


@line_of.register
def _staged_line(staged: Staged, decision: Decision, verdict: Verdict) -> Message:
    return line_of(staged.contests or staged.veto, decision, verdict)


@reason_of.register
def _dominance(dominance: Dominance, decision: Decision, verdict: Verdict) -> Reason:
    c, counts = dominance.option, dominance.counts
    if dominance.dominated_by:
        rival = dominance.dominated_by[0]
        return _duel("dominated", decision, c, rival, counts, msg("reason-how-dominance-goes"))
    if len(counts) == 1:
        return _unrivalled(decision, verdict)
    rival = _hardest(c, [d for d in range(len(counts)) if d != c], counts)
    return _duel("undominated", decision, c, rival, counts, msg("reason-how-dominance-goes"))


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
        msg("reason-sum", total=total, bar=bar),
        msg("reason-sum-needs", strict=utility.strict),
        _scale(decision.profile),
    )
    bars = (
        (msg("reason-sum-total", total=total), utility.total),
        (msg("reason-sum-bar", bar=bar), utility.bar),
    )
    caption = msg("reason-sum-caption", consent=utility.consent)
    return Reason("sum", sentences, caption, partial(Sums, bars))


@reason_of.register
def _shortfall(shortfall: Shortfall, decision: Decision, verdict: Verdict) -> Reason:
    total, bar = _in_words(decision.profile, shortfall.total, shortfall.bar)
    outcome = (
        "least" if shortfall.consent else "more" if shortfall.total > shortfall.bar else "marks"
    )
    rival = _name(decision.profile, shortfall.best)
    first = msg("reason-shortfall", outcome=outcome, total=total, bar=bar, rival=rival)
    best = decision.profile.options[shortfall.best]
    bars = (
        (msg("reason-shortfall-total", total=total), shortfall.total),
        (msg("reason-shortfall-bar", bar=bar, name=best), shortfall.bar),
    )
    caption = msg("reason-shortfall-caption", outcome=outcome)
    sentences = (first, _scale(decision.profile))
    working = (msg("among-shortfall"),) if decision.profile.abstain else ()
    return Reason("shortfall", sentences, caption, partial(Sums, bars), working=working)
