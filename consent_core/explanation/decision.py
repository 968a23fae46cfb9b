"""Everything that is said and shown about a whole decision. Every front end draws this view."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from markupsafe import Markup

from consent_core.engine.model.exact import ratio_text
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.rules import Decision, Verdict, first_sizes, veto_stage
from consent_core.engine.rules.baselines import Count, Utility
from consent_core.engine.rules.choice import WAYS
from consent_core.explanation.choice import ChoiceView, choice_view
from consent_core.explanation.long_list import (
    Browsing,
    GroupSupport,
    Query,
    across_groups,
    browse,
    group_support,
    statements_of,
)
from consent_core.explanation.option import OptionView
from consent_core.explanation.pictures import unit_for
from consent_core.explanation.terms import Terms, in_quotes, named, terms_of
from consent_core.explanation.warnings import (
    OtherBlanks,
    ballot_warnings,
    for_decision,
    rests_on_blanks,
)
from consent_core.ui.controls import Dial
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

_MOST_FIGURES = 30
_LEAST_SCALE, _MOST_SCALE, _MARGIN = Fraction(3, 2), Fraction(5), Fraction(21, 20)


@dataclass(frozen=True)
class OptionRow:
    """One option in the list of results."""

    column: int
    name: str
    consent: bool
    approvals: int
    line: Message
    rests_on_blanks: bool
    objection: Fraction | None
    """p*/n under a rule with a veto: 1 is what a fair veto allows."""
    limit: Fraction | None
    """The objection past which it is blocked, on that scale. None if there is no limit."""
    endowment_text: str
    """ω*."""
    terms: Terms
    text: str = ""
    """A statement's whole text, if its name is cut."""
    id: str = ""
    groups: tuple[GroupSupport, ...] = ()


@dataclass(frozen=True)
class DecisionView:
    """The shortlist, and each option's standing."""

    finding: Message
    lead: tuple[Message, ...]
    """What is surprising; or, if nothing has consent, what came closest and what it lacks."""
    principle: tuple[Text, ...]
    voters: int
    options: int
    rows: tuple[OptionRow, ...]
    scale: Fraction
    """The objection that fills a bar. It is the same under all rules that let only objectors block."""
    caption: Message
    cautions: tuple[Message, ...]
    warnings: tuple[Text, ...]
    """About the ballots or the rule."""
    consented: int
    choice: ChoiceView | None = None
    other_blanks: OtherBlanks | None = None
    browsing: Browsing | None = None
    """How a long list is searched and sorted."""

    @property
    def unit(self) -> int:
        """The voters that a figure stands for, in every row."""
        return unit_for(self.voters, _MOST_FIGURES)


def decision_view(
    decision: Decision,
    nearest: OptionView | None = None,
    most: int | None = None,
    query: Query | None = None,
) -> DecisionView:
    """Return the view of a decision, with the first ``most`` rows that match a ``query``.

    If nothing has consent, ``nearest`` is the view of :func:`closest`.
    """
    rule, terms = decision.spec, terms_of(decision.profile)
    principle: list[Text] = [rule.summary]
    if terms.weighted:
        principle.append(msg("terms-by-shares"))
    if decision.profile.abstain:
        principle.append(msg("blanks-principle"))
    if decision.consented and not decision.choosing:
        principle.append(msg("results-shortlist"))
    verdicts, browsing = browse(decision, query or Query())
    rows = tuple(_row(decision, verdict) for verdict in verdicts[:most])
    lead = _surprise(decision) if nearest is None else _nothing_passes(decision, nearest)
    return DecisionView(
        finding(decision),
        (*across_groups(decision), *lead),
        tuple(principle),
        decision.profile.voters,
        len(decision.verdicts),
        rows,
        min(max([_LEAST_SCALE, *(row.objection or 0 for row in rows)]), _MOST_SCALE) * _MARGIN,
        _caption(decision),
        tuple(_cautions(decision)),
        ballot_warnings(decision),
        len(decision.consented),
        choice_view(decision),
        for_decision(decision),
        browsing,
    )


def _row(decision: Decision, verdict: Verdict) -> OptionRow:
    profile, veto = decision.profile, veto_stage(verdict.evidence)
    statement = statements_of(profile).get(verdict.name)
    return OptionRow(
        verdict.column,
        verdict.name,
        verdict.consent,
        verdict.approvals,
        OptionView(decision, verdict.column).line,
        bool(veto and rests_on_blanks(profile, veto)),
        veto.coalition.strength / verdict.turnout if veto else None,
        max(Fraction(veto.price), Fraction(0)) / verdict.turnout
        if veto and veto.takes(1)
        else None,
        ratio_text(verdict.critical_endowment),
        terms_of(profile, verdict.column),
        statement.text if statement and verdict.name.endswith("…") else "",
        statement.id if statement else "",
        group_support(profile, verdict.column),
    )


def _caption(decision: Decision) -> Message:
    m, vetoes = len(decision), [veto for v in decision.verdicts if (veto := veto_stage(v.evidence))]
    blocked = m - len(decision.consented)
    if not vetoes:
        return msg("results-caption-plain", blocked=blocked, options=m)
    past = sum(not veto.consent for veto in vetoes)
    kind = "none" if vetoes[0].switched_off else "support" if vetoes[0].by_support else "fixed"
    return msg(
        "results-caption-vetoes", past=past, line=kind, later=blocked - past - (m - len(vetoes))
    )


def finding(decision: Decision) -> Message:
    """State the shortlist in one sentence."""
    kept, m = decision.consented, len(decision.verdicts)
    if not kept:
        return msg("results-none")
    if len(kept) == m > 1:
        return msg("results-all", count=m)
    if names := named(kept, 4, 60):
        return msg("results-named", options=names, count=len(kept))
    return msg("results-counted", count=len(kept), options=m)


def _surprise(decision: Decision) -> Iterator[Message]:
    names = [v.name for v in decision.verdicts if not v.consent and 2 * v.approvals > v.turnout]
    if names:
        options = named(names, 4, 70) or msg("reason-other-options", count=len(names))
        terms = terms_of(decision.profile)
        yield terms.say("results-majority-blocked", options=options, count=len(names))


def _lack(decision: Decision, verdict: Verdict) -> Fraction:
    """Return what a blocked option lacks: score, or a lower bound on the objectors to win over."""
    if isinstance(verdict.evidence, Utility):
        return verdict.evidence.bar - verdict.evidence.total
    if isinstance(verdict.evidence, Count):
        return Fraction(verdict.evidence.needed - verdict.approvals)
    veto, price, n = veto_stage(verdict.evidence), decision.spec.price, verdict.turnout
    if veto is None or price is None:
        return Fraction(0)
    group, bought = veto.coalition, veto.coalition.lower_bits.bit_count()

    def spared(converts: int) -> bool:
        most, unit = price(n, verdict.approvals + converts).as_integer_ratio()
        left = max(group.purse * (group.size - converts), bought * (veto.objectors - converts))
        return left * unit <= max(most, 0) * bought

    return Fraction(bisect_left(range(veto.objectors), True, key=spared))


def closest(decision: Decision) -> Verdict:
    """Return the option that lacks the least, for a decision in which nothing has consent."""
    return min(decision.verdicts, key=lambda v: (not v.turnout, _lack(decision, v), -v.approvals))


def _nothing_passes(decision: Decision, nearest: OptionView) -> Iterator[Message]:
    best = nearest.verdict
    unpopular = all(each.below_majority or not each.turnout for each in decision.verdicts)
    yield msg("results-empty", unpopular=unpopular, of_all=_of_all(decision))
    # Against a veto the other options' lacks are lower bounds, so only a found change can beat them.
    own = nearest.win_over if veto_stage(best.evidence) else _lack(decision, best)
    others = (
        _lack(decision, each) for each in decision.verdicts if each is not best and each.turnout
    )
    tied = any(own is None or lack <= own for lack in others)
    yield msg("results-closest", name=in_quotes(best.name), tied=tied, support=nearest.support)
    yield nearest.change(beside_reason=False) or nearest.line


def _cautions(decision: Decision) -> Iterator[Message]:
    profile, rule = decision.profile, decision.spec
    n, m = profile.voters, len(profile.options)
    if not decision.consented:
        yield msg("results-vote-again")
    plain = not profile.is_weighted and min(profile.turnout) == n
    if m <= 2 and n > 1 and rule.price and decision.value and plain:
        needed = min(first_sizes(rule, n, m), default=None)
        if needed is None:
            yield msg("results-short-list-no-veto", options=m)
        elif needed > 1:
            yield msg("results-short-list", options=m, takes=needed, voters=n)
    if weak := [v.name for v in decision.verdicts if v.consent and v.below_majority]:
        options = named(weak, 4, 120) or msg("common-options", count=len(weak))
        yield msg(
            "results-below-majority", options=options, count=len(weak), of_all=_of_all(decision)
        )


def _of_all(decision: Decision) -> Message:
    return msg(
        "terms-of-all", shares=decision.profile.is_weighted, partial=decision.profile.abstain
    )


def decision_html(
    view: DecisionView,
    live: bool = False,
    dial: Dial | None = None,
    level: int = 1,
    notation: bool = False,
    asking: bool = False,
) -> Markup:
    """Draw the shortlist, and each option with its support and its strongest objection.

    ``live`` adds all controls, and ``asking`` only the link from each option to its Why?.
    """
    return fill(
        "results.html",
        ways=list(WAYS),
        view=view,
        live=live,
        dial=dial,
        level=level,
        notation=notation,
        asking=asking,
    )


def verdicts_html(view: DecisionView) -> Markup:
    """Draw a compact list of the verdicts with their support."""
    return fill("verdicts.html", view=view)


def finding_html(view: DecisionView, instead: Table | None = None) -> Markup:
    """Draw the shortlist's sentence over the verdicts, or over a table that replaces them."""
    body = Markup(instead.html(len(instead.rows))) if instead else verdicts_html(view)
    return fill("finding.html", view=view, body=body)
