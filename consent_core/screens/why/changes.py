"""The sections under “What if…”: another list, other ballots, another rule, and two options compared."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import count

from markupsafe import Markup

from consent_core.engine.edits import Place, with_option, without_option
from consent_core.engine.hypothetical import with_newcomers, won_over
from consent_core.engine.model.message import Argument, Message, Text, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Decision, Rule, Verdict, judge, offered_rules, veto_stage
from consent_core.engine.rules.cores import OMEGA_DVC
from consent_core.engine.search.changes import Changes, every_rule, turning_omega
from consent_core.engine.search.smallest import Found
from consent_core.engine.solve.head_to_head import contest_counts
from consent_core.explanation.option import OptionView
from consent_core.explanation.terms import terms_of, who
from consent_core.screens.why.details import Passage, proof_text
from consent_core.screens.why.screen import omega_text
from consent_core.ui.style import short_names, verdict_text
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

ADDITIONS = ("clone", "disliked", "loved")
_MOST_EXPLAINED, _MOST_ROWS = 2, 12


@dataclass(frozen=True)
class ListEdit:
    """One of ``ADDITIONS``, or ``drop``, with the column of the option to clone or to drop."""

    kind: str
    column: int

    @classmethod
    def from_link(cls, text: str, profile: Profile, selected: int) -> "ListEdit | None":
        """Read an addition, or the number of the option to drop. Anything else is no change."""
        if text in ADDITIONS:
            return cls(text, selected)
        is_droppable = len(profile.options) > 1 and text in map(str, range(len(profile.options)))
        return cls("drop", int(text)) if is_droppable else None

    def words(self, profile: Profile) -> Message:
        """Say what has changed."""
        return msg("lists-change", kind=self.kind, name=profile.options[self.column])

    def apply(self, profile: Profile) -> Profile:
        """Return the ballots on the changed list."""
        if self.kind == "drop":
            return without_option(profile, self.column)
        stem = tr("lists-name", kind=self.kind, name=short_names(profile.options, 60)[self.column])
        taken = {name.casefold() for name in profile.options}
        names = (f"{stem} {number}" if number > 1 else stem for number in count(1))
        name = next(name for name in names if name.casefold() not in taken)
        places: dict[str, Place] = {"disliked": Place.LAST, "loved": Place.FIRST}
        return with_option(profile, name, places.get(self.kind, self.column))


def turned(before: Decision, after: Decision) -> list[str]:
    """Return the options on both lists whose verdicts differ."""
    both = set(before) & set(after)
    return [name for name in before if name in both and before[name].consent != after[name].consent]


def why_they_moved(before: Decision, after: Decision, selected: str) -> Iterator[Message]:
    """Explain the first few verdicts that the edit reversed, or else why the selected one is unchanged."""
    names = sorted(turned(before, after), key=selected.__ne__)
    if not names:
        yield msg("lists-same")
    for name in names[:_MOST_EXPLAINED] or {selected} & set(after):
        old, new = (OptionView(each, each[name].column) for each in (before, after))
        yield msg("lists-verdict", name=name, consent=new.verdict.consent, turned=bool(names))
        then, now = old.veto_case, new.veto_case
        yield then.compared_with(now) if then and now and not then.no_contest else new.line


def _side_by_side(before: Decision, after: Decision) -> Table:
    """List the verdicts before and after, with those that differ first."""
    sides = [{v.name: verdict_text(v.consent) for v in side.verdicts} for side in (before, after)]
    rows = [(name, *(side.get(name, "–") for side in sides)) for name in sides[0] | sides[1]]
    head = [tr("controls-option"), tr("lists-before"), tr("lists-after")]
    return Table(tr("lists-title"), head, sorted(rows, key=lambda row: row[1] == row[2]))


def lists_html(decision: Decision, selected: int, change: ListEdit | None) -> Markup:
    """Draw the ways to change the list, and what the chosen one does."""
    profile, outcome = decision.profile, Markup()
    if change:
        after = judge(change.apply(profile), decision.spec)
        told: tuple[Text, ...] = tuple(why_they_moved(decision, after, profile.options[selected]))
        outcome = Passage("", told, table=_side_by_side(decision, after)).html(most=_MOST_ROWS)
    choices = {"additions": ADDITIONS, "names": short_names(profile.options, 40)}
    return fill("lists.html", selected=selected, change=change, outcome=outcome, **choices)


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
    """A what-if statement, with the rule or the edit that lets the user try it, if there is one."""

    text: Message
    rule: Rule | None = None
    edit: Callable[[Profile], Profile] | None = None
    words: Message | None = None
    """The note that marks the edited ballots as hypothetical."""


def ballot_offers(
    decision: Decision, verdict: Verdict, found: Changes, public: Profile
) -> Iterator[Offer]:
    """Yield the offers to win objectors over and to add new voters.

    The hypothetical note is saved with the ballots, so it takes its labels from the ``public`` profile.
    """
    profile, c = decision.profile, verdict.column
    outcome_if = partial(msg, "changes-if", consent=verdict.consent)
    if best := found.win_over:
        sentence = outcome_if(change=win_over_text(profile, best))
        claim = msg("changes-if-proved", sentence=sentence, proof=proof_text(best))
        edit = partial(won_over, option=c, members=best.group.members)
        yield Offer(claim, edit=edit, words=win_over_text(public, best))
    elif not verdict.consent:
        yield Offer(msg("changes-no-winning-over" if found.win_over_tried else "changes-no-time"))
    if (count := found.newcomers) and not profile.source.agreed:  # A room takes no new voters.
        words = newcomers_text(profile, verdict, count)
        edit = partial(with_newcomers, option=c, count=count, supporters=not verdict.consent)
        yield Offer(outcome_if(change=words), edit=edit, words=words)


def rule_offers(decision: Decision, verdict: Verdict, rules: Sequence[Rule]) -> Iterator[Offer]:
    """Yield offers of an ω that reverses the verdict, and of the rules that give the other verdict."""
    c, rules = verdict.column, offered_rules(rules, decision.spec)
    if (omega := turning_omega(decision, c)) is not None:
        yield Offer(omega_text(verdict), OMEGA_DVC.at(omega))
    decisions = every_rule(decision.profile, rules)
    others = [each.spec for each in decisions if each.verdicts[c].consent != verdict.consent]
    for rule in others:
        yield Offer(msg("changes-other-rule", consent=verdict.consent, rule=rule.title), rule)
    if not others:
        yield Offer(msg("changes-rules-agree"))
