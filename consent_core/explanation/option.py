"""Everything that is said and shown about one option. Every front end draws this view."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from markupsafe import Markup

from consent_core.engine.model.message import Message, Text, listed, msg, tr
from consent_core.engine.rules import Decision, Verdict, veto_stage
from consent_core.engine.rules.contests import Staged
from consent_core.engine.rules.cores import AWVC, Veto
from consent_core.engine.search.changes import Remedy
from consent_core.engine.search.tactics import burial
from consent_core.engine.solve.frontier import MAX_EXACT, frontier
from consent_core.explanation import warnings
from consent_core.explanation.choice import about_the_choice
from consent_core.explanation.long_list import statements_of
from consent_core.explanation.pictures import Picture
from consent_core.explanation.reasons import Answer, Reason, reason_of
from consent_core.explanation.terms import Terms, in_quotes, terms_of
from consent_core.explanation.veto_reason import VetoCase
from consent_core.ui.controls import Dial
from consent_core.ui.style import short_names
from consent_core.ui.templates import fill

JSON_FORMAT = 1


@dataclass(frozen=True)
class OptionView:
    """One option's explanation. Each part is worked out when it is first read.

    ``remedy`` holds the *nearest change*, the smallest one that reverses the verdict, or None if no search has run.
    """

    decision: Decision
    column: int
    remedy: Remedy | None = None

    @cached_property
    def verdict(self) -> Verdict:
        return self.decision.verdicts[self.column]

    @cached_property
    def terms(self) -> Terms:
        return terms_of(self.decision.profile, self.column)

    @property
    def veto(self) -> Veto | None:
        """The veto test, if the rule has one."""
        return veto_stage(self.verdict.evidence)

    @cached_property
    def veto_case(self) -> VetoCase | None:
        """The source of the veto's wording, or None if there is no veto or a second stage decided."""
        verdict, veto = self.verdict, self.veto
        went_on = isinstance(verdict.evidence, Staged) and verdict.evidence.contests
        return VetoCase(self.decision, verdict, veto) if veto and not went_on else None

    @property
    def rests_on_blanks(self) -> Message | None:
        """A warning if no group blocks the option without those who left it blank."""
        return warnings.rests_on_blanks(self.decision.profile, self.veto) if self.veto else None

    @property
    def headline(self) -> Message:
        """The verdict with its support."""
        verdict = self.verdict
        return self.terms.headline(in_quotes(verdict.name), verdict.consent, verdict.approvals)

    @property
    def support(self) -> Message:
        """How many accept the option."""
        return self.terms.support(self.verdict.approvals)

    @cached_property
    def reason(self) -> Reason:
        if self.veto_case:
            return self.veto_case.reason()
        return reason_of(self.verdict.evidence, self.decision, self.verdict)

    @property
    def line(self) -> Message:
        """The reason in one line."""
        return self.veto_case.line() if self.veto_case else self.reason.sentences[0]

    @cached_property
    def picture(self) -> Picture:
        return self.reason.picture()

    @property
    def why(self) -> Answer:
        """The explanation of where the reason's number of voters comes from, or else of how the rule works."""
        return self.reason.why or Answer(msg("why-rule"), (self.decision.spec.summary,))

    @property
    def follow_ups(self) -> tuple[Answer, ...]:
        """The questions that readers ask about a veto."""
        return self.veto_case.follow_ups() if self.veto_case else ()

    @property
    def wishes(self) -> list[str]:
        """The objectors' notes on what would make the option acceptable, as far as a room's host released them."""
        wishes = self.decision.profile.source.wishes
        return [note for name, note in dict.fromkeys(wishes) if name == self.verdict.name]

    @property
    def choice(self) -> tuple[Message, ...]:
        """Sentences on whether this option is the chosen one. There are none if no option is chosen."""
        return about_the_choice(self.decision, self.column)

    @property
    def notes(self) -> list[Message]:
        """Notes on how blanks affect this verdict."""
        terms, note = self.terms, None
        if terms.partial and terms.voters:
            blank = terms.everyone - terms.voters
            note = terms.about("blanks-note", blank, answered=terms.tally(terms.voters))
        return list(filter(None, [note, self.rests_on_blanks]))

    @cached_property
    def other_blanks(self) -> warnings.OtherBlanks | None:
        """The offer to read blanks the other way, if that would reverse the verdict."""
        return warnings.for_option(self.decision, self.column)

    @property
    def stricter(self) -> Message | None:
        """A pointer to the rule that would block an option which fewer than half accept."""
        weak = self.verdict.consent and self.verdict.below_majority
        return msg("reason-stricter", rule=AWVC.plain_name) if weak else None

    @property
    def all_notes(self) -> list[Text]:
        """Every warning, for a front end without buttons."""
        offer = self.other_blanks.with_flag if self.other_blanks else None
        about_ballots = warnings.ballot_warnings(self.decision)
        return [*self.notes, *filter(None, [self.stricter, offer]), *about_ballots]

    @property
    def changed_minds(self) -> int:
        """How many voters change their minds in the nearest change."""
        return sum(self.remedy.members.values()) if self.remedy else 0

    @property
    def win_over(self) -> int | None:
        """How many objectors must be won over, if the option is blocked and some were found."""
        return None if self.verdict.consent else self.changed_minds or None

    def change(self, beside_reason: bool = True) -> Message | None:
        """Describe the smallest change that reverses the verdict. With ``beside_reason`` it may cite its group."""
        remedy, verdict, count = self.remedy, self.verdict, self.changed_minds
        if remedy is None:
            return None
        if not count:
            return msg("reason-change-none", consent=verdict.consent)
        whom, group = remedy.whom, self.reason.group if beside_reason else None
        if whom == "group":
            whom = "particular" if not group else "whole" if count == group.voters else whom
        if count == (verdict.approvals if verdict.consent else verdict.turnout - verdict.approvals):
            whom = "all"
        people = len(remedy.members) if self.terms.weighted else count
        side = "supporters" if verdict.consent else "objectors"
        size = group.voters if group else 0
        who = msg(f"reason-change-{side}", whom=whom, count=people, group=size)
        fewest = remedy.fewest or people == 1
        return msg("reason-change", consent=verdict.consent, who=who, count=people, fewest=fewest)

    @property
    def changes(self) -> list[Message]:
        """The nearest change, and why its number is not the one that the reason suggests."""
        change, case, count = self.change(), self.veto_case, self.changed_minds
        because = None
        if case and count and self.remedy and not self.terms.weighted:
            because = case.why_so_many(count, self.remedy.fewest)
        return list(filter(None, [change, because]))

    @property
    def list_matters(self) -> Message | None:
        """A sentence that names other options whose removal would reverse the verdict, if there are any."""
        drops = self.remedy.drops if self.remedy else ()
        if not drops:
            return None
        names = (in_quotes(self.decision.profile.options[d]) for d in drops[:2])
        by_veto = self.veto_case is not None and not self.decision.spec.is_staged
        cases = {"any": len(drops) == len(self.decision) - 1 > 1, "consent": self.verdict.consent}
        options = listed(names, joint="or")
        return msg("reason-list-matters", options=options, by_veto=by_veto, **cases)

    def as_json(self) -> dict[str, Any]:
        """Return what ``consent explain --json`` prints."""
        group, change, m = self.reason.group, self.change(), len(self.decision)
        steps, buriers = [], burial(self.decision, self.column)
        if veto := self.veto:
            sizes = frontier(self.decision.profile, veto.coalition, veto.everyone).voters
            for better, n in enumerate(sizes):
                steps.append({"better": better, "voters": n, "takes": veto.takes(m - better)})
        return {
            "format": JSON_FORMAT,
            "option": self.verdict.name,
            "consent": self.verdict.consent,
            "kind": self.reason.kind,
            "headline": str(self.headline),
            "reason": list(map(str, self.reason.sentences)),
            "group": group and vars(group) | {"must_go": list(group.must_go)},
            "win_over": self.win_over,
            "bury": None if buriers is None else sum(buriers.values()),
            "change": change and str(change),
            "frontier": steps,
            "frontier_exact": m <= MAX_EXACT,
            "notes": list(map(str, self.all_notes)),
            "answered": self.terms.voters,
        }


@dataclass(frozen=True)
class Touch:
    """The controls of an interactive picture. A picture without them is static."""

    tap: str
    """The prefix of the action that changes a voter's mind. The tapped segment's number is appended."""
    show: str
    """The action that makes the nearest change."""
    dial: Dial | None = None
    links: Sequence[tuple[str, Text]] = ()
    """The row of links under the first screen, each as an action and its label."""
    instead: Text = ""
    """What is said in place of the nearest change, while the dial is being dragged."""
    searching: bool = False
    argument: str = ""
    """The action that opens the paper's argument for this block, if it has one."""


def option_html(
    view: OptionView,
    touch: Touch | None = None,
    *,
    level: int = 1,
    notation: Text = "",
    depth: Literal["picture", "slide", "full"] = "full",
    pictured: bool = True,
) -> Markup:
    """Draw the headline, the reason and the picture, and as much as ``depth`` says after them.

    A ``slide`` adds where the number comes from and what would change the verdict, and ``full``
    adds the follow-up questions too. A ``level`` of 0 leaves out the headline and the notes.
    """
    profile, options = view.decision.profile, view.decision.profile.options
    letters = 110 if view.verdict.name in statements_of(profile) else 70
    name = tr("common-quoted", text=short_names(options, letters)[view.column])
    names = short_names(options, max(22, min(60, 250 // len(options))))
    look = {"level": level, "notation": notation, "depth": depth, "pictured": pictured}
    return fill(
        "answer.html", view=view, touch=touch, name=name, names=names, stricter=AWVC.id, **look
    )
