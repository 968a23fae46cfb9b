"""A room on the projector: the ballots as they arrive, and the reveal."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from markupsafe import Markup

from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.rules import Decision
from consent_core.explanation.answer import answer, overview
from consent_core.explanation.decision import decision_view, finding
from consent_core.explanation.figures import finding_html, option_html
from consent_core.explanation.option import OptionView
from consent_core.explanation.pictures import unit_for
from consent_core.explanation.terms import terms_of
from consent_core.rooms.model.tally import Round
from consent_core.rooms.screens.cards import Card
from consent_core.session.screen import Actions, Screen
from consent_core.session.selection import Selection
from consent_core.session.session import Session
from consent_core.ui.table import Table
from consent_core.ui.templates import fill


def arrivals_html(ballots: int) -> Markup:
    """Return the ballots so far as people, who show nothing of what they voted."""
    return fill("arrivals.html", ballots=ballots, unit=unit_for(ballots))


@dataclass(frozen=True)
class RevealState(Screen):
    """One slide of a revealed round: an option's by its column, and after those the shortlist."""

    round_name: str
    decision: Decision
    slide: int
    changes: Table | None = None
    """What changed since the round before, which then stands in place of the shortlist."""
    what_next: Sequence[Message] = ()
    cards: Sequence[Card] = ()
    """The options that came close. If none has consent, they stand in place of the shortlist."""
    actions: ClassVar[Actions] = {"slide": lambda state, number: replace(state, slide=int(number))}

    def draw(self) -> Markup:
        decision, last = self.decision, len(self.decision)
        if self.slide < last:
            body = option_html(answer(decision, self.slide), level=2, depth="slide")
        elif decision.consented:
            body = finding_html(overview(decision), self.changes)
        else:
            body = fill(
                "nothing-passed.html",
                finding=finding(decision),
                what_next=self.what_next,
                cards=self.cards,
                changes=self.changes,
            )
        return fill("slide.html", body=body, number=min(self.slide, last), last=last)

    def likely_actions(self) -> list[str]:
        return [f"slide:{number}" for number in range(len(self.decision) + 1)]

    @property
    def identity(self) -> object:
        decision = self.decision
        selection = Selection(
            decision.profile, decision.spec, "", decision.choosing, shows_names=True
        )
        return selection.identity, self.changes, self.what_next, self.cards

    def load(self, session: Session) -> Self:
        return replace(self, slide=session.memory.get(("slide", self.round_name), self.slide))

    def store(self, session: Session) -> None:
        session.memory["slide", self.round_name] = self.slide


def outcome_html(revealed: Round) -> Markup:
    """Draw the result of a round whose ballots are secret."""
    outcome, what_next = revealed.outcome, revealed.what_next
    return fill("outcome.html", outcome=outcome, what_next=what_next, withheld=revealed.withheld)


def warnings(decision: Decision) -> list[Message]:
    """Return the cautions, and what is doubtful about any block, for a screen that shows no reasons."""
    doubts = [
        msg("results-note-on", name=verdict.name, note=note)
        for verdict in decision.verdicts
        if not verdict.consent
        for note in OptionView(decision, verdict.column).notes
    ]
    cautions = decision_view(decision, most=1).cautions if decision.consented else ()
    return [*cautions, *doubts]


def what_changed(before: Round, now: Round) -> Table:
    """Return each option in two rounds. An amended one keeps its row."""

    def cells(each: Round) -> dict[str, str]:
        amount, key = terms_of(each.profile).amount, "results-round-cell"
        n, shares = amount(each.profile.voters), each.profile.is_weighted
        return {
            v.name: tr(key, consent=v.consent, accept=amount(v.approvals), voters=n, shares=shares)
            for v in each.decision.verdicts
        }

    old, new, earlier = cells(before), cells(now), dict(now.amended)
    rows = [
        (
            tr("results-amended", name=name, was=earlier[name]) if name in earlier else name,
            old.get(earlier.get(name, name), tr("results-not-listed")),
            cell,
        )
        for name, cell in new.items()
    ]
    staying = {earlier.get(name, name) for name in new}
    rows += [
        (name, cell, tr("results-taken-off")) for name, cell in old.items() if name not in staying
    ]
    head = [tr("chart-option"), *(tr("results-round", number=r.number) for r in (before, now))]
    return Table(tr("results-what-changed"), head, rows)
