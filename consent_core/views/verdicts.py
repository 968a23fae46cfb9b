"""One function for each kind of evidence: its one-line reason, and its sentences."""

from functools import singledispatch

from consent_core.model.exact import plain_text, rounded_pair
from consent_core.model.profile import Profile
from consent_core.model.wording import agree, counted
from consent_core.rules import Decision
from consent_core.rules.contests import Contests, Dominance, Staged
from consent_core.rules.cores import Veto
from consent_core.rules.threshold import Count
from consent_core.rules.utility import Shortfall, Utility
from consent_core.views.groups import option_list
from consent_core.views.money import Money
from consent_core.views.veto import veto_sentences, veto_short

Told = tuple[str, list[str]]


@singledispatch
def tell(evidence: object, decision: Decision, notation: bool) -> Told:
    """A rule with a new kind of evidence registers its words here."""
    raise TypeError(f"No words are registered for {type(evidence).__name__}")


@tell.register
def _veto(evidence: Veto, decision: Decision, notation: bool) -> Told:
    profile = decision.profile
    money = Money(len(profile.options), evidence.price, notation)
    sentences = veto_sentences(profile, decision.spec, evidence, money)
    return veto_short(profile, evidence, money), sentences


@tell.register
def _count(evidence: Count, decision: Decision, notation: bool) -> Told:
    needs = f"It needs {counted(evidence.needed, 'voter')} to accept it, and "
    gap = evidence.needed - evidence.approvals
    short = needs + (f"is {gap:,} short." if gap > 0 else f"has {evidence.approvals:,}.")
    return short, [short, "This rule only counts: how strongly anyone objects makes no difference."]


@tell.register
def _contests(evidence: Contests, decision: Decision, notation: bool) -> Told:
    profile, rivals = decision.profile, [d for d in evidence.beaten_by if d in evidence.top]
    how = (
        "In a contest between two options, voters who accept both sit out, "
        "and the others back the one that they accept or prefer."
    )
    if len(evidence.among) == 1:
        short = "There is no other option left to beat it."
        return short, [short]
    if not evidence.consent:
        own, other = evidence.score(rivals[0])
        short = f"{profile.options[rivals[0]]} beats it head to head, by {other:,} to {own:,}."
        leaders = option_list(profile, evidence.top)
        beat = agree(len(evidence.top), "beats every other option", "each beat all the others")
        return short, [short, how, f"{leaders} {beat} in the running."]
    if len(evidence.top) == 1:
        short = "It beats every other option in the running, head to head."
    elif not rivals:
        short = "No option in the running beats it head to head."
    else:
        short = f"It loses to {option_list(profile, rivals, 3)}, but nothing beats it decisively."
        chain = "A chain of wins and ties leads from it to every other option in the running."
        return short, [short, chain, how]
    return short, [short, how]


@tell.register
def _staged(evidence: Staged, decision: Decision, notation: bool) -> Told:
    if evidence.contests is None:
        short, sentences = _veto(evidence.veto, decision, notation)
        return short, ["It falls at the first stage, the veto.", *sentences]
    short, sentences = _contests(evidence.contests, decision, notation)
    stage = "and the second" if evidence.consent else "but falls at the second"
    return short, [f"It passes the first stage, the veto, {stage}, the contests.", *sentences]


@tell.register
def _dominance(evidence: Dominance, decision: Decision, notation: bool) -> Told:
    if evidence.consent:
        short = "No other option suits every voter as well and some objector better."
        return short, [short]
    rival = evidence.dominated_by[0]
    name, gain = decision.profile.options[rival], int(evidence.counts[rival, evidence.option])
    short = f"{name} suits every voter as well, and {counted(gain, 'objector')} better."
    return short, [short, f"That is, every voter accepts {name} or likes it at least as much."]


def _scale(profile: Profile) -> str:
    if not profile.is_scored:
        return "Each ranking becomes scores from 0 for the worst option to 1 for the best."
    scores = "Scores count as they were given"
    if profile.score_kind == "resistance":
        scores = "Points of resistance count as negative scores"
    if profile.thresholds is not None and None not in profile.thresholds:
        return f"{scores}, and a voter's line is their threshold."
    return (
        f"{scores}. Without a threshold, a voter's line is their lowest score above all that they "
        "reject, and whatever they accept counts as at least that."
    )


@tell.register
def _utility(evidence: Utility, decision: Decision, notation: bool) -> Told:
    total, bar = rounded_pair(evidence.total, evidence.bar)
    short = f"Its scores add up to {total}, and the voters' lines to {bar}."
    needs = "It needs at least the sum of the lines."
    if evidence.strict:
        needs = "It needs more than the sum of the lines, since someone rejects even a favourite."
    return short, [_scale(decision.profile), short, needs]


@tell.register
def _shortfall(evidence: Shortfall, decision: Decision, notation: bool) -> Told:
    total, bar = rounded_pair(evidence.total, evidence.bar)
    best = decision.profile.options[evidence.best]
    short = f"It falls below the voters' lines by {total} in all"
    if evidence.consent:
        short += ", and no option by less."
    elif evidence.total > evidence.bar:
        short += f", and {best} by {bar}."
    else:
        short += (
            f", as {best} does, but more voters reject it although they rank it first "
            f"({plain_text(evidence.marks)} against {plain_text(evidence.bar_marks)})."
        )
    return short, [_scale(decision.profile), short]
