"""Sentences about a whole decision."""

from fractions import Fraction

from consent_core.model.profile import Profile
from consent_core.model.wording import agree, counted, listed
from consent_core.rules import Decision, Verdict, judge, rule_from_text, veto_stage
from consent_core.rules.contests import DSS_AWVC
from consent_core.rules.cores import AWVC
from consent_core.rules.power import first_sizes
from consent_core.rules.utility import Utility
from consent_core.views import quick_remedy, reason
from consent_core.views.groups import support

SHORTLIST = "Consent is a shortlist, not a winner: choose among what is left as you normally would."
COINS = (
    "The coins only illustrate: nobody spent any. Every option is judged with fresh purses, and "
    "an option that is bought here keeps its own verdict."
)


def size(profile: Profile) -> str:
    """``20 voters, 5 options``."""
    return f"{counted(profile.voters, 'voter')}, {counted(len(profile.options), 'option')}"


def how_it_works(decision: Decision, notation: bool = False) -> str:
    """The rule in plain words, and what its coins are."""
    if not decision.spec.price or notation:
        return str(decision.spec.summary)
    coins = counted(len(decision.verdicts), "coin")
    return f"{decision.spec.summary} Picture each voter with {coins} to buy options away."


def finding(decision: Decision) -> str:
    """The answer in one line."""
    kept, m = decision.consented, len(decision.verdicts)
    if m == 1:
        return f"{decision.verdicts[0].name} {'has consent' if kept else 'is blocked'}"
    if len(kept) in (0, m):
        return (
            f"{'Both' if m == 2 else f'All {m:,}'} options have consent"
            if kept
            else "No option has consent"
        )
    if len(kept) <= 4 and sum(map(len, kept)) <= 70:
        return f"{listed(kept)} {agree(len(kept), 'has', 'have')} consent"
    return f"{len(kept):,} of {m:,} options {agree(len(kept), 'has', 'have')} consent"


def _lack(verdict: Verdict) -> tuple[Fraction, int]:
    gap = Fraction(0)
    if veto := veto_stage(verdict.evidence):
        gap = veto.coalition.strength - Fraction(veto.price)
    elif isinstance(verdict.evidence, Utility):
        gap = verdict.evidence.bar - verdict.evidence.total
    return gap, -verdict.approvals


def closest(decision: Decision) -> Verdict:
    """When nothing has consent, the option that lacks least."""
    return min(decision.verdicts, key=_lack)


def nothing_passes(decision: Decision) -> list[str]:
    """An empty result is an answer too: why, what came closest, and what to do."""
    if decision.consented:
        return []
    profile, best = decision.profile, closest(decision)
    if 2 * max(profile.approvals) < profile.voters:
        cause = "No option is accepted by even half of the voters."
    else:
        cause = "Each option meets more objection than this rule allows."
    # The contests never empty a list, so under DSS∘AWVC it is the veto that must be lifted.
    lifted = judge(profile, AWVC) if decision.spec == DSS_AWVC else decision
    tied = sum(_lack(verdict) == _lack(best) for verdict in decision.verdicts) > 1
    comes = "is among the closest" if tied else "comes closest"
    lacks = " ".join([reason(decision, best).short, *quick_remedy(lifted, best.column)])
    return [
        f"That is an answer, not an error. {cause}",
        f"{best.name} {comes}: {support(best.approvals, profile.voters)}. {lacks}",
        "Ask its objectors what would make it acceptable, amend the options, and vote again.",
    ]


def _short_list(needed: int | None, n: int, m: int) -> list[str]:
    """A warning about a list too short for a veto, unless one voter has a veto even so."""
    if needed == 1:
        return []
    only = f"With only {counted(m, 'option')}"
    if needed is None:
        effect = f"{only} no group at all can block one."
    else:
        takes = f"it takes {needed:,} of the {n:,} voters to be sure of blocking one"
        little = " a minority's veto can do little:" if 2 * needed >= n else ""
        effect = f"{only}{little} {takes}."
    return [f"{effect} A veto rules out a share of the list, so a longer one favours small groups."]


def cautions(decision: Decision) -> list[str]:
    """What a reader should know before acting on the verdicts."""
    profile, rule, notes = decision.profile, decision.spec, []
    n, m = profile.voters, len(profile.options)
    if m <= 2 and n > 1 and rule.price and decision.value:
        notes += _short_list(min(first_sizes(rule, n, m), default=None), n, m)
    weak = [v.name for v in decision.verdicts if v.consent and v.below_majority]
    if weak:
        notes.append(
            f"{listed(weak)} {agree(len(weak), 'has', 'have')} consent although fewer than half "
            "of the voters accept " + agree(len(weak), "it.", "them.")
        )
    return notes


def standing(decision: Decision) -> list[str]:
    """A warning, if the group agreed on another rule before it voted."""
    agreed = rule_from_text(decision.profile.source.agreed)
    if agreed is None or agreed == decision.spec:
        return []
    return [f"Only a comparison: the group agreed on {agreed.title} before it voted."]


def wishes(profile: Profile, option: str) -> list[str]:
    """What objectors say would make an option acceptable."""
    return [text for name, text in profile.source.wishes if name == option]
