"""The table of rules. A rule listed here shows up in every picker, command and contract test."""

from collections.abc import Iterable, Sequence
from typing import cast

from consent_core.engine.model.cache import OnDemand
from consent_core.engine.model.errors import ConsentError, quoted, require, suggestion
from consent_core.engine.model.exact import Number
from consent_core.engine.model.message import listed, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules.base import Decision, Evidence, Rule, Unanswered, Verdict
from consent_core.engine.rules.choice import Choosing, read_choosing
from consent_core.engine.rules.contests import DPS, DSS, DSS_AWVC, Staged
from consent_core.engine.rules.cores import ALPHA_AWVC, AWVC, DVC, OMEGA_DVC, PVC, Veto
from consent_core.engine.rules.lists import ListSpace
from consent_core.engine.rules.threshold import THRESHOLD
from consent_core.engine.rules.utility import ARU, MMOD

__all__ = [
    "DEFAULT_RULE",
    "MAIN_RULES",
    "RULES",
    "Decision",
    "Rule",
    "Verdict",
    "decide",
    "default_rule",
    "find_rule",
    "judge",
    "judge_on_demand",
    "offered_rules",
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
MAIN_RULES = (DVC.id, OMEGA_DVC.id, AWVC.id, DSS_AWVC.id)
"""The rules that pages for groups offer."""


def offered_rules(rules: Iterable[Rule], in_use: Rule) -> list[Rule]:
    """Return the main rules among some rules, and the one in use."""
    return [rule for rule in rules if rule.id in (*MAIN_RULES, in_use.id)]


def default_rule(profile: Profile) -> Rule:
    """Return the rule to use if none is named: DVC, or AWVC where DVC could block nothing."""
    return AWVC if len(profile.options) == 1 else DEFAULT_RULE


def find_rule(rule: str) -> Rule:
    """Return a rule by its id."""
    key = str(rule).strip().lower()
    key = {"majority": "threshold"}.get(key, key)
    if key not in RULES:
        raise ConsentError(msg("rule-unknown", rule=quoted(rule), cure=suggestion(key, RULES)))
    return RULES[key]


def decide(
    profile: Profile,
    rule: str | None = None,
    *,
    omega: Number | None = None,
    alpha: Number | None = None,
    choose: str | None = None,
    seed: int | None = None,
) -> Decision:
    r"""Judge every option: f(u, τ), the options that have consent under a rule f.

    Under the default, the disapproval veto core, a coalition S of voters who all reject c blocks
    it if the options that they all prefer to c are more than a share 1 − |S|/n of the list.
    DVC can never block a lone option, so with one option the default is AWVC.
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
    chosen = read_rule(default_rule(profile).id if rule is None else rule, omega, alpha)
    return judge(profile, chosen, read_choosing(choose, seed))


def read_rule(rule: str | None, omega: Number | None = None, alpha: Number | None = None) -> Rule:
    """Return the rule that a user has typed. Giving it a parameter that it does not have is an error."""
    found = DEFAULT_RULE if rule is None else find_rule(rule)
    given = {key: value for key, value in (("omega", omega), ("alpha", alpha)) if value is not None}
    if stray := next((key for key in given if key not in found.parameters), None):
        takers = listed(
            (each.id for each in RULES.values() if stray in each.parameters), joint="or"
        )
        raise ConsentError(msg("rule-stray-parameter", rule=found.id, key=stray, takers=takers))
    return found.at(*given.values()) if given else found


def rule_from_text(text: str) -> Rule | None:
    """Return the rule whose :attr:`Rule.text` this is, such as ``omega-dvc 3/2``; None if there is none."""
    key, _, value = text.partition(" ")
    try:
        rule = find_rule(key)
        return rule.at(value) if value and rule.parameter else rule
    except ConsentError:
        return None


def settled_by_veto(evidence: Evidence) -> bool:
    """Tell whether the objectors' veto is the only test behind a verdict."""
    return isinstance(evidence, Veto) and not evidence.everyone


def judge(profile: Profile, rule: Rule, choosing: Choosing | None = None) -> Decision:
    """Judge every option of a profile."""
    return Decision(profile, rule, tuple(_verdicts(profile, rule, on_demand=False)), choosing)


def judge_on_demand(profile: Profile, rule: Rule) -> Decision:
    """Return a decision that judges each option only when its verdict is asked for."""
    verdicts = _verdicts(profile, rule, on_demand=True)
    return Decision(profile, rule, cast(tuple[Verdict, ...], verdicts))


def _verdicts(profile: Profile, rule: Rule, on_demand: bool) -> Sequence[Verdict]:
    space = ListSpace(profile, on_demand, rule.weighing)
    found: Sequence[Evidence] = rule.apply(space)

    def verdict(c: int) -> Verdict:
        evidence = found[c] if profile.turnout[c] else Unanswered()
        name, approvals = profile.options[c], profile.approvals[c]
        return Verdict(name, evidence.consent, approvals, profile, c, evidence, space.on_demand)

    return OnDemand(len(profile.options), verdict)


def veto_stage(evidence: Evidence) -> Veto | None:
    """Return the part of some evidence that is about a veto, if there is one."""
    if isinstance(evidence, Staged):
        return evidence.veto
    return evidence if isinstance(evidence, Veto) else None
