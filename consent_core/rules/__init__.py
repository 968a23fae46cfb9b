"""The table of rules. A rule listed here shows up in every picker, command and contract test."""

from collections.abc import Sequence
from typing import cast

from consent_core.model.errors import ConsentError, quoted, require, suggestion
from consent_core.model.exact import Number
from consent_core.model.message import listed, msg
from consent_core.model.on_demand import OnDemand
from consent_core.model.profile import Profile
from consent_core.rules.base import Decision, Evidence, Rule, Unanswered, Verdict
from consent_core.rules.choice import Choosing, read_choosing
from consent_core.rules.contests import DPS, DSS, DSS_AWVC, Staged
from consent_core.rules.cores import ALPHA_AWVC, AWVC, DVC, OMEGA_DVC, PVC, Veto
from consent_core.rules.lists import ListSpace
from consent_core.rules.threshold import THRESHOLD
from consent_core.rules.utility import ARU, MMOD

__all__ = [
    "DEFAULT_RULE",
    "RULES",
    "Decision",
    "Rule",
    "Verdict",
    "decide",
    "find_rule",
    "judge",
    "judge_on_demand",
    "read_rule",
    "rule_from_text",
    "veto_stage",
]

_TABLE = (
    DVC,
    OMEGA_DVC,
    AWVC,
    DSS_AWVC,
    THRESHOLD,
    PVC,
    ALPHA_AWVC,
    DSS,
    DPS,
    ARU,
    MMOD,
)
RULES: dict[str, Rule] = {rule.id: rule for rule in _TABLE}
"""Each rule at its default."""
DEFAULT_RULE: Rule = DVC


def find_rule(rule: str) -> Rule:
    """A rule by its id."""
    key = str(rule).strip().lower()
    key = {"majority": "threshold"}.get(key, key)
    if key not in RULES:
        raise ConsentError(msg("rule-unknown", rule=quoted(rule), cure=suggestion(key, RULES)))
    return RULES[key]


def decide(
    profile: Profile,
    rule: str = "dvc",
    *,
    omega: Number | None = None,
    alpha: Number | None = None,
    choose: str | None = None,
    seed: int | None = None,
) -> Decision:
    r"""Judge every option: f(u, τ), the options that have consent under a rule f.

    Under the default, the disapproval veto core, a coalition S of voters who all reject c blocks
    it if the options that they all prefer to c are more than a share 1 − |S|/n of the list.
    ``docs/rules.md`` defines the other rules. ω and α may be ``"1.1"``, ``"2/3"`` or numbers, and
    are read exactly. An unknown rule, or a parameter that it lacks, raises a ``ConsentError``.

    ``choose`` picks one of the options with consent, by ``"least-objection"``, ``"most-accepted"``
    or ``"head-to-head"``. A tie goes to a lot, whose ``seed`` is 0 unless given. This step is not
    the paper's.

    Reference: Dong et al., "Where Should Society Draw the Line?" (2026), section "Blocking
    Framework and Solution Concepts".

    >>> from io import StringIO
    >>> from consent_core import decide, read_profile
    >>> profile = read_profile(StringIO("6: club > park | pool \n 4: park > pool | club"))
    >>> decide(profile).consented
    ('park',)
    >>> decide(profile, "threshold", alpha="3/5").consented
    ('club', 'park')
    >>> decide(profile, "threshold", choose="least-objection").chosen
    'park'
    """
    require(profile, Profile, "decide")
    return judge(profile, read_rule(rule, omega, alpha), read_choosing(choose, seed))


def read_rule(rule: str, omega: Number | None = None, alpha: Number | None = None) -> Rule:
    """A rule from what a user typed. A parameter that it lacks is a mistake."""
    found = find_rule(rule)
    given = {key: value for key, value in (("omega", omega), ("alpha", alpha)) if value is not None}
    if stray := next((key for key in given if key not in found.parameters), None):
        takers = listed(
            (each.id for each in RULES.values() if stray in each.parameters), joint="or"
        )
        raise ConsentError(msg("rule-stray-parameter", rule=found.id, key=stray, takers=takers))
    return found.at(*given.values()) if given else found


def rule_from_text(text: str) -> Rule | None:
    """The rule whose :attr:`Rule.text` this is, such as ``omega-dvc 3/2``; None if there is none."""
    key, _, value = text.partition(" ")
    try:
        rule = find_rule(key)
        return rule.at(value) if value and rule.parameter else rule
    except ConsentError:
        return None


def judge(profile: Profile, rule: Rule, choosing: Choosing | None = None) -> Decision:
    """Judge every option of a profile."""
    return Decision(profile, rule, tuple(_verdicts(ListSpace(profile), rule)), choosing)


def judge_on_demand(profile: Profile, rule: Rule) -> Decision:
    """The same for whoever asks about one option: the others are judged only if that takes them."""
    verdicts = _verdicts(ListSpace(profile, on_demand=True), rule)
    return Decision(profile, rule, cast(tuple[Verdict, ...], verdicts))


def _verdicts(space: ListSpace, rule: Rule) -> Sequence[Verdict]:
    profile = space.profile
    found: Sequence[Evidence] = rule.apply(space)

    def verdict(c: int) -> Verdict:
        evidence = found[c] if profile.turnout[c] else Unanswered()
        name, approvals = profile.options[c], profile.approvals[c]
        return Verdict(name, evidence.consent, approvals, profile, c, evidence, space.on_demand)

    return OnDemand(len(profile.options), verdict)


def veto_stage(evidence: Evidence) -> Veto | None:
    """The part of the evidence that is about coins, if there is one."""
    if isinstance(evidence, Staged):
        return evidence.veto
    return evidence if isinstance(evidence, Veto) else None
