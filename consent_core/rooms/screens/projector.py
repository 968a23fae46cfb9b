"""A revealed round on the screen: its slides, and a card for each option with what is needed to amend it."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import mode
from typing import ClassVar, Self

from markupsafe import Markup

from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.rules import Decision
from consent_core.explanation.answer import answer, answers, overview
from consent_core.explanation.decision import DecisionView, finding, finding_html
from consent_core.explanation.option import OptionView, option_html
from consent_core.explanation.terms import terms_of
from consent_core.rooms.tally import Round
from consent_core.session.screen import Actions, Screen
from consent_core.session.selection import Selection
from consent_core.session.session import Session
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

_MOST_CLOSE = 4


@dataclass(frozen=True)
class Note:
    """What one or more objectors wrote in the same words."""

    text: str
    places: tuple[int, ...]
    """The indices of its copies in ``Round.notes``."""
    is_ticked: bool


@dataclass(frozen=True)
class AmendmentCard:
    """The card of one option. In a secret ballot it shows only the verdict."""

    column: int
    name: str
    consent: bool | None
    """None if so few have voted that even the verdict is secret."""
    is_close: bool = True
    support: Message | None = None
    change: Message | None = None
    """How many objectors must change their minds, or if that is not known, why the option is blocked."""
    notes: tuple[Note, ...] = ()

    def html(self, with_notes: bool = True) -> Markup:
        """Draw the card. Only ticked notes are ever drawn."""
        ticked = [note for note in self.notes if note.is_ticked and with_notes]
        return fill("amend-card.html", card=self, notes=ticked)


def cards_of(revealed: Round, private: bool = False) -> list[AmendmentCard]:
    """Return the cards: first those with consent, and then the blocked ones from the closest down.

    Only ``private`` cards hold the notes that are not ticked. In a secret ballot the cards stand in
    the list's order, because any other would tell how near each option came.
    """
    if revealed.withheld:
        verdicts, options = dict(revealed.outcome.verdicts), enumerate(revealed.options)
        return [AmendmentCard(column, name, verdicts.get(name)) for column, name in options]
    decision = revealed.decision
    blocked = [verdict.column for verdict in decision.verdicts if not verdict.consent]
    views = sorted(answers(decision, blocked), key=lambda v: (_distance(v), -v.verdict.approvals))
    # An option came close if a quarter of the voters would be enough. The closest always counts.
    amendable = [view for view in views if view.verdict.name != revealed.status_quo]
    near = [view for view in amendable if 4 * _distance(view) <= decision.profile.voters]
    close = {view.column for view in near[:_MOST_CLOSE] or amendable[:1]}
    passed = [OptionView(decision, v.column) for v in decision.verdicts if v.consent]
    cards = []
    for view in (*passed, *views):
        column, name, consent = view.column, view.verdict.name, view.verdict.consent
        is_close, lacks = consent or column in close, None if consent else _what_it_lacks(view)
        notes = _merged_notes(revealed, column, private)
        cards.append(AmendmentCard(column, name, consent, is_close, view.support, lacks, notes))
    return cards


def _what_it_lacks(view: OptionView) -> Message:
    objectors = view.verdict.turnout - view.verdict.approvals
    if view.win_over and view.remedy and view.remedy.fewest and not view.terms.weighted:
        return msg("amend-come-round", count=view.win_over, objectors=objectors)
    return view.change(beside_reason=False) or view.line


def _distance(view: OptionView) -> float:
    return view.win_over or math.inf


def _merged_notes(revealed: Round, column: int, private: bool) -> tuple[Note, ...]:
    """Merge the notes that differ only in capitals or a final stop, and put the commonest first."""
    notes, ticked, alike = revealed.notes, revealed.ticked, defaultdict(list)
    for place, (option, text) in enumerate(notes):
        if option == revealed.options[column] and (private or place in ticked):
            alike[text.casefold().rstrip(".! ")].append(place)
    first = revealed.notes_of_blockers(column) if private else frozenset()
    ordered = sorted(alike.values(), key=lambda places: (first.isdisjoint(places), -len(places)))
    return tuple(
        Note(mode(notes[place][1] for place in places), tuple(places), bool(ticked & set(places)))
        for places in ordered
    )


@dataclass(frozen=True)
class RevealState(Screen):
    """One slide of a revealed round. Slide k shows option k, and the last slide shows the shortlist."""

    round_name: str
    decision: Decision
    slide: int
    changes: Table | None = None
    """What changed since the round before, which then stands in place of the shortlist."""
    what_next: Sequence[Message] = ()
    cards: Sequence[AmendmentCard] = ()
    """The options that came close. If none has consent, they stand in place of the shortlist."""
    actions: ClassVar[Actions] = {"slide": lambda state, number: replace(state, slide=int(number))}

    def draw(self) -> Markup:
        decision, last = self.decision, len(self.decision)
        if self.slide < last:
            body = option_html(answer(decision, self.slide), level=2, depth="slide")
        elif decision.consented:
            body = finding_html(overview(decision), self.changes)
        else:
            body = fill("nothing-passed.html", finding=finding(decision), **vars(self))
        return fill("slide.html", body=body, number=min(self.slide, last), last=last)

    def likely_actions(self) -> list[str]:
        return [f"slide:{number}" for number in range(len(self.decision) + 1)]

    @property
    def identity(self) -> object:
        shown = self.decision
        selection = Selection(shown.profile, shown.spec, "", shown.choosing, shows_names=True)
        return selection.identity, self.changes, self.what_next, self.cards

    def load(self, session: Session) -> Self:
        return replace(self, slide=session.memory.get(("slide", self.round_name), self.slide))

    def store(self, session: Session) -> None:
        session.memory["slide", self.round_name] = self.slide


def warnings(decision: Decision) -> list[Message]:
    """Return the decision's cautions and the caveats on blocked options, for a screen that shows no reasons."""
    blocked = (OptionView(decision, v.column) for v in decision.verdicts if not v.consent)
    doubts = [msg("results-note-on", name=v.verdict.name, note=n) for v in blocked for n in v.notes]
    cautions = DecisionView(decision, most=1).cautions if decision.consented else ()
    return [*cautions, *doubts]


def what_changed(before: Round, now: Round) -> Table:
    """Return a table that compares each option across two rounds. An amended option keeps its row."""

    def cells(each: Round) -> dict[str, str]:
        amount, key = terms_of(each.profile).amount, "results-round-cell"
        n, shares = amount(each.profile.voters), each.profile.is_weighted
        return {
            v.name: tr(key, consent=v.consent, accept=amount(v.approvals), voters=n, shares=shares)
            for v in each.decision.verdicts
        }

    old, new, earlier = cells(before), cells(now), dict(now.amended)
    rows = []
    for name, cell in new.items():
        label = tr("results-amended", name=name, was=earlier[name]) if name in earlier else name
        rows.append((label, old.get(earlier.get(name, name), tr("results-not-listed")), cell))
    staying = {earlier.get(name, name) for name in new}
    rows += [(name, old[name], tr("results-taken-off")) for name in old if name not in staying]
    head = [tr("chart-option"), *(tr("results-round", number=r.number) for r in (before, now))]
    return Table(tr("results-what-changed"), head, rows)
