"""The table of rules, and how a rule judges a list of options.

A rule that is listed here shows up in every picker, command and contract test.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import starmap
from typing import cast

from consent_core.engine.model.cache import OnDemand
from consent_core.engine.model.errors import ConsentError, quoted, require, suggestion
from consent_core.engine.model.exact import Number
from consent_core.engine.model.message import listed, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules.base import Decision, Evidence, Price, Rule, Unanswered, Verdict
from consent_core.engine.rules.baselines import ARU, MMOD, THRESHOLD, Count
from consent_core.engine.rules.choice import Choosing, read_choosing
from consent_core.engine.rules.contests import DPS, DSS, DSS_AWVC, Contests, Staged, hold_contests
from consent_core.engine.rules.cores import ALPHA_AWVC, AWVC, DVC, OMEGA_DVC, PVC, Veto
from consent_core.engine.solve.coalition import Coalition
from consent_core.engine.solve.strength import strongest_against

__all__ = ["Decision", "Rule", "Verdict"]  # These are imported from here, beside the names below.

_TABLE = (DVC, OMEGA_DVC, AWVC, DSS_AWVC, THRESHOLD, PVC, ALPHA_AWVC, DSS, DPS, ARU, MMOD)
RULES: dict[str, Rule] = {rule.id: rule for rule in _TABLE}
"""Each rule by its id, with its parameter at the default value."""
DEFAULT_RULE: Rule = DVC
MAIN_RULES = (DVC.id, OMEGA_DVC.id, AWVC.id, DSS_AWVC.id)
"""The rules that pages for groups offer."""


def offered_rules(rules: Iterable[Rule], in_use: Rule) -> list[Rule]:
    """Filter some rules down to the main ones and the one in use."""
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
        ids = (each.id for each in RULES.values() if stray in each.parameters)
        takers = listed(ids, joint="or")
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
    found: Sequence[Evidence] = rule.apply(ListSpace(profile, on_demand, rule.weighing))

    def verdict(c: int) -> Verdict:
        evidence = found[c] if profile.turnout[c] else Unanswered()
        name, approvals = profile.options[c], profile.approvals[c]
        return Verdict(name, evidence.consent, approvals, profile, c, evidence, on_demand)

    return OnDemand(len(profile.options), verdict)


def veto_stage(evidence: Evidence) -> Veto | None:
    """Return the veto test within some evidence, or None if it has none."""
    if isinstance(evidence, Staged):
        return evidence.veto
    return evidence if isinstance(evidence, Veto) else None


@dataclass(frozen=True)
class ListSpace:
    """The tests of a :class:`Space` on a profile. Each is exact, and gives evidence for every option."""

    profile: Profile
    on_demand: bool = False
    """Whether only those options are judged that are asked about. Judging all at once is faster."""
    weighing: str = "share"
    """How the rule weighs a group, which each veto records."""

    def count(self, share: Fraction) -> Sequence[Evidence]:
        tallies = zip(self.profile.turnout, self.profile.approvals, strict=True)
        return [Count(approvals, share * n) for n, approvals in tallies]

    def veto(self, price: Price, everyone: bool) -> Sequence[Veto]:
        profile = self.profile

        def veto(option: int, coalition: Coalition) -> Veto:
            n, approvals = profile.turnout[option], profile.approvals[option]
            opponents = n if everyone else n - approvals
            return Veto(coalition, price(n, approvals), opponents, everyone, self.weighing)

        if self.on_demand:
            m = len(profile.options)
            return OnDemand(m, lambda c: veto(c, *strongest_against(profile, [c], everyone)))
        coalitions = strongest_against(profile, range(len(profile.options)), everyone)
        return list(starmap(veto, enumerate(coalitions)))

    def contests(self, after_veto: Price | None) -> Sequence[Evidence]:
        profile = self.profile
        turnout, approvals = profile.turnout, profile.approvals
        answered = [option for option, n in enumerate(turnout) if n]
        if after_veto is None:
            standings = hold_contests(profile, answered)
            return [standings.get(option) or Unanswered() for option in range(len(turnout))]
        vetoes = self.veto(after_veto, everyone=False)

        @cache
        def among_the_spared() -> dict[int, Contests]:
            # Objectors who outnumber the price block without any flow.
            prices = {c: after_veto(turnout[c], approvals[c]) for c in answered}
            hopeful = [c for c in answered if turnout[c] - approvals[c] <= prices[c]]
            strongest_against(profile, hopeful)
            return hold_contests(profile, [c for c in hopeful if vetoes[c].consent])

        def staged(option: int) -> Staged:
            veto = vetoes[option]
            return Staged(veto, among_the_spared().get(option) if veto.consent else None)

        return OnDemand(len(turnout), staged)

    def one_by_one(self, test: Callable[[Profile], Sequence[Evidence]]) -> Sequence[Evidence]:
        return test(self.profile)


def size_beyond(rule: Rule, height: int, n: int, m: int) -> int:
    """Return the fewest voters who can rule out more than ``height`` options, or n + 1 if not even all can."""
    return bisect_right(range(n + 1), height, key=lambda size: rule.options_ruled_out(size, n, m))


def first_sizes(rule: Rule, n: int, m: int) -> dict[int, int]:
    """Map each group size that gains a veto to the number of vetoes that it then holds."""
    steps, height = {}, 0
    while (size := max(1, size_beyond(rule, height, n, m))) <= n:
        steps[size] = height = rule.options_ruled_out(size, n, m)
    return steps
