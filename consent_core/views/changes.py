"""Sentences on what would turn a verdict, and on why two options fare differently."""

from fractions import Fraction

from consent_core.model.exact import plain_text, rough_text
from consent_core.model.profile import Profile
from consent_core.model.wording import agree, counted
from consent_core.rules import Decision, Verdict, veto_stage
from consent_core.rules.contests import contest_counts
from consent_core.search.found import Found, Proof
from consent_core.views.groups import support, who
from consent_core.views.verdicts import tell

PROOFS = {
    Proof.SMALLEST: "The search proved that no fewer would do.",
    Proof.UNSHRINKABLE: "None of them can be left out, but a smaller group may exist.",
    Proof.ENOUGH: "That is enough; fewer might do.",
}


def remedy(found: Found | None, supporters: int | None) -> list[str]:
    """What would lift a veto, in one sentence."""
    ways = [f"if {counted(found.group.size, 'objector')} came to accept it"] if found else []
    if supporters:
        ways.append(f"with {counted(supporters, 'new supporter')}")
    return [f"It would pass {', or '.join(ways)}."] if ways else []


def win_over_text(profile: Profile, found: Found) -> str:
    """``2 of the 6 Neighbours come to accept Night club``."""
    group = found.group
    comes = agree(group.size, "comes", "come")
    return f"{who(profile, group)} {comes} to accept {profile.options[group.option]}"


def newcomers_text(verdict: Verdict, count: int) -> str:
    """``10 new voters join who accept only Night club``."""
    wish = "everything but" if verdict.consent else "only"
    return (
        f"{counted(count, 'new voter')} {agree(count, 'joins who accepts', 'join who accept')} "
        f"{wish} {verdict.name}"
    )


def omega_text(verdict: Verdict) -> str:
    """Where the adjustable veto turns."""
    if isinstance(omega := verdict.critical_endowment, float):
        return "Nobody objects, so no veto is ever strong enough to block it."
    near = f" ({rough_text(omega)})" * (rough_text(omega) != plain_text(omega))
    return (
        f"The adjustable veto spares it up to a strength of {plain_text(omega)}{near}, "
        "and blocks it above that."
    )


def contrast(decision: Decision, one: Verdict, other: Verdict, notation: bool) -> list[str]:
    """Why this and not that: both reasons, and what sets them apart."""
    profile = decision.profile
    lines = [
        f"{verdict.name} {'has consent' if verdict.consent else 'is blocked'}; "
        f"{support(verdict.approvals, profile.voters)}. "
        + tell(verdict.evidence, decision, notation)[0]
        for verdict in (one, other)
    ]
    if one.consent == other.consent:
        same = "Both have consent" if one.consent else "Both are blocked"
        return [*lines, f"{same}. Consent is a shortlist: it does not rank the two."]
    kept, lost = (one, other) if one.consent else (other, one)
    kept_veto, lost_veto = veto_stage(kept.evidence), veto_stage(lost.evidence)
    if kept_veto and lost_veto and not lost_veto.consent:
        most = [plain_text(Fraction(veto.coalition.strength)) for veto in (lost_veto, kept_veto)]
        prices = [plain_text(max(veto.price, 0)) for veto in (lost_veto, kept_veto)]
        lines.append(
            f"Against {lost.name}, a group can raise {most[0]} coins for each option that it must "
            f"buy, at a price of {prices[0]}. Against {kept.name}, no group can raise more than "
            f"{most[1]}, at a price of {prices[1]}."
        )
        if lost.approvals >= kept.approvals:
            lines.append(
                f"So it is not how many are against {lost.name}, but how low they rank it, "
                "and how far they agree."
            )
    else:
        counts = contest_counts(profile)
        lines.append(
            f"Head to head, leaving out those who accept both, {kept.name} has "
            f"{counted(int(counts[kept.column, lost.column]), 'voter')} and {lost.name} has "
            f"{counts[lost.column, kept.column]:,}."
        )
    return lines
