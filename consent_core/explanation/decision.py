"""Everything that is said and shown about a whole decision. Every front end draws this view."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from markupsafe import Markup

from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile, Statement
from consent_core.engine.rules import Decision, Verdict, first_sizes, veto_stage
from consent_core.engine.rules.baselines import Count, Utility
from consent_core.engine.rules.choice import WAYS
from consent_core.explanation import long_list
from consent_core.explanation.choice import ChoiceView, choice_view
from consent_core.explanation.long_list import Browsing, GroupSupport, Query
from consent_core.explanation.option import OptionView
from consent_core.explanation.pictures import unit_for
from consent_core.explanation.terms import in_quotes, named, terms_of
from consent_core.explanation.warnings import OtherBlanks, ballot_warnings, for_decision
from consent_core.ui.controls import Dial
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

_MOST_FIGURES = 30
_LEAST_SCALE, _MOST_SCALE, _MARGIN = Fraction(3, 2), Fraction(5), Fraction(21, 20)


class OptionRow(OptionView):
    """One option in the list of results."""

    @cached_property
    def objection(self) -> Fraction | None:
        """The strongest group's strength per voter (p*/n), or None without a veto. DVC blocks above 1."""
        return self.veto.coalition.strength / self.verdict.turnout if self.veto else None

    @property
    def limit(self) -> Fraction | None:
        """The objection past which the option is blocked, if there is one."""
        if self.veto is None or self.veto.switched_off:
            return None
        return max(Fraction(self.veto.price), Fraction(0)) / self.verdict.turnout

    @property
    def statement(self) -> Statement | None:
        """The option's id and whole text, if its file has those."""
        return long_list.statements_of(self.decision.profile).get(self.verdict.name)

    @property
    def groups(self) -> tuple[GroupSupport, ...]:
        return long_list.group_support(self.decision.profile, self.column)


@dataclass(frozen=True)
class DecisionView:
    """The shortlist, and a row for each of the first ``most`` options that match a ``query``.

    If nothing has consent, ``nearest`` is the view of :func:`closest`. Each part is worked out when
    it is first read.
    """

    decision: Decision
    nearest: OptionView | None = None
    most: int | None = None
    query: Query | None = None
    held_scale: Fraction | None = None
    """While a dial is being dragged, the scale of the bars when the drag began."""

    @property
    def finding(self) -> Message:
        return finding(self.decision)

    @cached_property
    def lead(self) -> tuple[Message, ...]:
        """The opening sentences: what is surprising or, if nothing has consent, which option came closest."""
        decision, lead = self.decision, list(long_list.across_groups(self.decision))
        liked = [v.name for v in decision.verdicts if not v.consent and 2 * v.approvals > v.turnout]
        if self.nearest:
            lead += _nothing_passes(decision, self.nearest)
        elif liked:
            options = named(liked, 4, 70) or msg("reason-other-options", count=len(liked))
            terms = terms_of(decision.profile)
            lead.append(terms.say("results-majority-blocked", options=options, count=len(liked)))
        return tuple(lead)

    @property
    def principle(self) -> list[Message]:
        """How the rule works on these ballots."""
        decision = self.decision
        applies = {
            "terms-by-shares": decision.profile.is_weighted,
            "blanks-principle": decision.profile.abstain,
            "results-shortlist": decision.consented and not decision.choosing,
        }
        return [decision.spec.summary, *(msg(key) for key in applies if applies[key])]

    @cached_property
    def browsing(self) -> Browsing:
        """The options that match the query, in its order."""
        return long_list.browse(self.decision, self.query or Query())

    @cached_property
    def rows(self) -> list[OptionRow]:
        return [OptionRow(self.decision, each.column) for each in self.browsing.found[: self.most]]

    @cached_property
    def scale(self) -> Fraction:
        """The objection that fills a bar. It is the same under all rules that let only objectors block."""
        largest = max([_LEAST_SCALE, *(row.objection or 0 for row in self.rows)])
        return self.held_scale or min(largest, _MOST_SCALE) * _MARGIN

    @property
    def unit(self) -> int:
        """The number of voters that one person icon stands for, in every row."""
        return unit_for(self.decision.profile.voters, _MOST_FIGURES)

    @property
    def caption(self) -> Message:
        """How many options the vetoes block, and how to read the bars."""
        decision, m = self.decision, len(self.decision)
        vetoes = [veto for each in decision.verdicts if (veto := veto_stage(each.evidence))]
        if not vetoes:
            return msg("results-caption-plain", blocked=m - len(decision.consented), options=m)
        past = sum(not veto.consent for veto in vetoes)
        kind = "none" if vetoes[0].switched_off else "support" if vetoes[0].by_support else "fixed"
        later = len(vetoes) - len(decision.consented) - past
        return msg("results-caption-vetoes", past=past, line=kind, later=later)

    @cached_property
    def cautions(self) -> tuple[Message, ...]:
        return tuple(_cautions(self.decision))

    @property
    def warnings(self) -> tuple[Text, ...]:
        return ballot_warnings(self.decision)

    @cached_property
    def choice(self) -> ChoiceView | None:
        return choice_view(self.decision)

    @cached_property
    def other_blanks(self) -> OtherBlanks | None:
        return for_decision(self.decision)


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


def _lack(decision: Decision, verdict: Verdict) -> Fraction:
    """Return how far a blocked option is from consent: in score, or as a lower bound on objectors to win over."""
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
    """Return the verdict of the option that is closest to consent, for a decision in which none has it."""
    return min(decision.verdicts, key=lambda v: (not v.turnout, _lack(decision, v), -v.approvals))


def _nothing_passes(decision: Decision, nearest: OptionView) -> Iterator[Message]:
    best = nearest.verdict
    unpopular = all(each.below_majority or not each.turnout for each in decision.verdicts)
    yield msg("results-empty", unpopular=unpopular, of_all=_of_all(decision.profile))
    # Under a veto rule ``_lack`` is only a lower bound, so a clear lead needs a change that was really found.
    own = nearest.win_over if veto_stage(best.evidence) else _lack(decision, best)
    rivals = (each for each in decision.verdicts if each is not best and each.turnout)
    tied = any(own is None or _lack(decision, each) <= own for each in rivals)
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
            "results-below-majority", options=options, count=len(weak), of_all=_of_all(profile)
        )


def _of_all(profile: Profile) -> Message:
    return msg("terms-of-all", shares=profile.is_weighted, partial=profile.abstain)


def decision_html(
    view: DecisionView,
    live: bool = False,
    dial: Dial | None = None,
    level: int = 1,
    notation: bool = False,
    asking: bool = False,
) -> Markup:
    """Draw the shortlist, and each option with its support and its strongest objection.

    ``live`` adds all controls, and ``asking`` adds only a link from each option to its Why? page.
    """
    controls = {"live": live, "dial": dial, "asking": asking, "ways": list(WAYS)}
    return fill("results.html", view=view, level=level, notation=notation, **controls)


def verdicts_html(view: DecisionView) -> Markup:
    """Draw a compact list of the verdicts with their support."""
    return fill("verdicts.html", view=view)


def finding_html(view: DecisionView, instead: Table | None = None) -> Markup:
    """Draw the shortlist's sentence over the verdicts, or over a table that replaces them."""
    return fill("finding.html", view=view, instead=instead)
