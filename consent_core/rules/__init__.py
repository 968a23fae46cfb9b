"""The table of rules. A rule listed here shows up in every picker, command and contract test."""

from fractions import Fraction

from consent_core.model.errors import ConsentError, quoted, suggestion
from consent_core.model.exact import Number
from consent_core.model.profile import Profile
from consent_core.model.wording import listed
from consent_core.rules.base import Decision, Evidence, Rule, Verdict
from consent_core.rules.contests import DPS, DSS, DSS_AWVC, Staged
from consent_core.rules.cores import ALPHA_AWVC, AWVC, DVC, OMEGA_DVC, PVC, Veto
from consent_core.rules.threshold import THRESHOLD
from consent_core.rules.utility import ARU, MMOD

__all__ = [
    "RULES",
    "Decision",
    "Rule",
    "Verdict",
    "decide",
    "find_rule",
    "judge",
    "read_rule",
    "rule_from_text",
    "veto_stage",
]

RULES = {
    rule.id: rule
    for rule in (DVC, OMEGA_DVC, AWVC, DSS_AWVC, THRESHOLD, PVC, ALPHA_AWVC, DSS, DPS, ARU, MMOD)
}


def find_rule(rule: str) -> Rule:
    """A rule by its id."""
    key = str(rule).strip().lower()
    key = {"majority": "threshold"}.get(key, key)
    if key not in RULES:
        raise ConsentError(f"There is no rule {quoted(rule)}. {suggestion(key, RULES)}")
    return RULES[key]


def decide(
    profile: Profile, rule: str = "dvc", *, omega: Number | None = None, alpha: Number | None = None
) -> Decision:
    """Judge every option. ω and α may be ``"1.1"``, ``"2/3"`` or numbers, and are read exactly."""
    return judge(profile, *read_rule(rule, omega, alpha))


def read_rule(rule: str, omega: Number | None, alpha: Number | None) -> tuple[Rule, Fraction]:
    """A rule and its parameter from what a user typed. A parameter that it lacks is a mistake."""
    spec = find_rule(rule)
    given = {"omega": omega, "alpha": alpha}
    value = given.pop(spec.parameter.key) if spec.parameter else None
    for key in (key for key, stray in given.items() if stray is not None):
        takers = [r.id for r in RULES.values() if r.parameter and r.parameter.key == key]
        raise ConsentError(
            f"The rule {spec.id} has no {key}. Leave it out, or use {listed(takers, joint='or')}."
        )
    return spec, spec.parameter.read(value) if spec.parameter else Fraction(1)


def rule_from_text(text: str) -> tuple[Rule, Fraction] | None:
    """A rule and its parameter from ``omega-dvc 3/2``; None if the text names none."""
    key, _, value = text.partition(" ")
    try:
        rule = find_rule(key)
        return rule, rule.parameter.read(value or None) if rule.parameter else rule.default
    except ConsentError:
        return None


def judge(profile: Profile, rule: Rule, value: Fraction | None = None) -> Decision:
    """Judge every option under a rule from the table, at a checked value or its default."""
    if value is None:
        value = rule.default
    verdicts = tuple(
        Verdict(profile.options[c], evidence.consent, profile.approvals[c], profile, c, evidence)
        for c, evidence in enumerate(rule.judge(profile, value))
    )
    return Decision(profile, rule, value, verdicts)


def veto_stage(evidence: Evidence) -> Veto | None:
    """The part of the evidence that is about coins, if there is one."""
    if isinstance(evidence, Staged):
        return evidence.veto
    return evidence if isinstance(evidence, Veto) else None
