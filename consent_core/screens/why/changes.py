"""The sections under “What if…”: changes that would turn a verdict, and two options compared."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from consent_core.engine.hypothetical import with_newcomers, won_over
from consent_core.engine.model.exact import plain_text, rough_text
from consent_core.engine.model.message import Argument, Message, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Decision, Rule, Verdict, offered_rules, veto_stage
from consent_core.engine.rules.cores import OMEGA_DVC
from consent_core.engine.search.bounds import Found
from consent_core.engine.search.changes import (
    Changes,
    disagreeing,
    every_rule,
    turning_omega,
)
from consent_core.engine.solve.head_to_head import contest_counts
from consent_core.explanation.groups import who
from consent_core.explanation.option import OptionView
from consent_core.explanation.terms import terms_of


def proof_text(found: Found) -> Message:
    """Say whether a group that a search found is proved to be the smallest."""
    return msg(f"changes-proof-{found.proof.value}")


def win_over_text(profile: Profile, found: Found) -> Message:
    """Say who comes to accept the option, as in ``2 voters (Neighbours: 2 of 6) come to…``."""
    group = found.group
    name = profile.options[group.option]
    if profile.is_weighted:
        members = len(group.rows)
        people = msg("shares-who", members=members, amount=terms_of(profile).amount(group.size))
        return msg("shares-changes-win-over", who=people, members=members, name=name)
    return msg("changes-win-over", who=who(profile, group), count=group.size, name=name)


def newcomers_text(profile: Profile, verdict: Verdict, count: int) -> Message:
    """Say which new voters join, as in ``10 new voters join who accept only Night club``."""
    about: dict[str, Argument] = {"consent": verdict.consent, "name": verdict.name}
    if profile.is_weighted:
        amount = terms_of(profile).amount(count)
        return msg("shares-changes-newcomers", count_shares=amount, **about)
    return msg("changes-newcomers", count=count, **about)


def omega_text(verdict: Verdict) -> Message:
    """Say at which strength the adjustable veto starts to block the option."""
    if not verdict.strongest.size:
        return msg("changes-no-strength")
    exact, rough = plain_text(verdict.critical_endowment), rough_text(verdict.critical_endowment)
    return msg("changes-strength", exact=exact, rough=rough, differ=exact != rough)


def contrast(decision: Decision, one: Verdict, other: Verdict) -> Iterator[Message]:
    """Give two options' reasons, and say what sets them apart."""
    for view in (OptionView(decision, one.column), OptionView(decision, other.column)):
        yield msg("changes-standing", headline=view.headline, line=view.line)
    if one.consent == other.consent:
        yield msg("changes-same-verdict", consent=one.consent)
        return
    kept, lost = (one, other) if one.consent else (other, one)
    kept_veto, lost_veto = veto_stage(kept.evidence), veto_stage(lost.evidence)
    names = {"kept": kept.name, "lost": lost.name}
    if not kept_veto or not lost_veto or lost_veto.consent:
        counts = contest_counts(decision.profile)
        own, rival = int(counts[kept.column, lost.column]), int(counts[lost.column, kept.column])
        yield msg("changes-head-to-head", own=own, other=rival, **names)
        return
    if lost.approvals >= kept.approvals:
        yield msg("changes-not-how-many", lost=lost.name)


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
    """Offer changes of mind and new voters.

    Marks stay with the ballots, so they take their labels from the ``public`` profile.
    """
    profile, c = decision.profile, verdict.column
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
    if (count := found.newcomers) and not profile.source.agreed:  # A room takes no new voters.
        words = newcomers_text(profile, verdict, count)
        edit = partial(with_newcomers, option=c, count=count, supporters=not verdict.consent)
        yield Offer(turns(change=words), edit=edit, words=words)


def rule_offers(decision: Decision, verdict: Verdict, rules: Sequence[Rule]) -> Iterator[Offer]:
    """Offer another strength, and the rules that decide otherwise."""
    c, rules = verdict.column, offered_rules(rules, decision.spec)
    if (omega := turning_omega(decision, c)) is not None:
        yield Offer(omega_text(verdict), OMEGA_DVC.at(omega))
    others = disagreeing(decision, c, every_rule(decision.profile, rules))
    for rule in others:
        yield Offer(msg("changes-other-rule", consent=verdict.consent, rule=rule.title), rule)
    if not others:
        yield Offer(msg("changes-rules-agree"))
