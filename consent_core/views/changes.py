"""Sentences on what would turn a verdict, and on why two options fare differently."""

from collections.abc import Iterator

from consent_core.model.exact import plain_text, rough_text
from consent_core.model.message import Message, msg
from consent_core.model.profile import Profile
from consent_core.rules import Decision, Verdict, veto_stage
from consent_core.search.found import Found
from consent_core.solve.contests import contest_counts
from consent_core.views.groups import who
from consent_core.views.option import headline, line
from consent_core.views.terms import terms_of


def proof_text(found: Found) -> Message:
    """How good a group that a search found is known to be."""
    return msg(f"changes-proof-{found.proof.value}")


def win_over_text(profile: Profile, found: Found) -> Message:
    """``2 voters (Neighbours: 2 of 6) come to accept Night club``."""
    group = found.group
    name = profile.options[group.option]
    if profile.is_weighted:
        members = len(group.rows)
        people = msg("shares-who", members=members, amount=terms_of(profile).amount(group.size))
        return msg("shares-changes-win-over", who=people, members=members, name=name)
    return msg("changes-win-over", who=who(profile, group), count=group.size, name=name)


def newcomers_text(profile: Profile, verdict: Verdict, count: int) -> Message:
    """``10 new voters join who accept only Night club``."""
    return terms_of(profile).say(
        "changes-newcomers", count=count, consent=verdict.consent, name=verdict.name
    )


def omega_text(verdict: Verdict) -> Message:
    """Where the adjustable veto turns."""
    if not verdict.strongest.size:
        return msg("changes-no-strength")
    exact, rough = plain_text(verdict.critical_endowment), rough_text(verdict.critical_endowment)
    return msg("changes-strength", exact=exact, rough=rough, differ=exact != rough)


def contrast(decision: Decision, one: Verdict, other: Verdict) -> Iterator[Message]:
    """Why this and not that: both reasons, and what sets them apart."""
    for verdict in (one, other):
        yield msg(
            "changes-standing", headline=headline(decision, verdict), line=line(decision, verdict)
        )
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
    yield msg(
        "changes-coins-apart",
        lost_most=plain_text(lost_veto.coalition.strength),
        kept_most=plain_text(kept_veto.coalition.strength),
        lost_price=plain_text(max(lost_veto.price, 0)),
        kept_price=plain_text(max(kept_veto.price, 0)),
        **names,
    )
    if lost.approvals >= kept.approvals:
        yield msg("changes-not-how-many", lost=lost.name)
