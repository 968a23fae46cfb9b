"""A card for each option of a revealed round, with what is needed to amend it."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass

from markupsafe import Markup

from consent_core.engine.model.message import Message, msg
from consent_core.explanation.answer import answers
from consent_core.explanation.option import OptionView
from consent_core.rooms.model.tally import Round
from consent_core.ui.templates import fill

_MOST_CLOSE = 4


@dataclass(frozen=True)
class Note:
    """What one or more objectors wrote in the same words."""

    text: str
    places: tuple[int, ...]
    """Where its copies stand in ``Round.notes``."""
    is_ticked: bool


@dataclass(frozen=True)
class Card:
    """One option. In a secret ballot it has no more than its verdict."""

    column: int
    name: str
    consent: bool | None
    """None if so few have voted that even the verdict is secret."""
    is_close: bool = True
    support: Message | None = None
    change: Message | None = None
    """How many objectors must come round, or if that is not known, why the option is blocked."""
    notes: tuple[Note, ...] = ()

    def html(self, with_notes: bool = True) -> Markup:
        """Draw the card. Only ticked notes are ever drawn."""
        ticked = [note for note in self.notes if note.is_ticked and with_notes]
        return fill("amend-card.html", card=self, notes=ticked)


def cards_of(revealed: Round, private: bool = False) -> list[Card]:
    """Return the cards: first those with consent, and then the blocked ones from the closest down.

    Only ``private`` cards hold the notes that are not ticked. In a secret ballot the cards stand in
    the list's order, because any other would tell how near each option came.
    """
    if revealed.withheld:
        verdicts = dict(revealed.outcome.verdicts)
        return [Card(c, name, verdicts.get(name)) for c, name in enumerate(revealed.options)]
    decision = revealed.decision
    blocked = [verdict.column for verdict in decision.verdicts if not verdict.consent]
    views = sorted(answers(decision, blocked), key=lambda v: (_distance(v), -v.verdict.approvals))
    # An option came close if a quarter of the voters would be enough. The closest always counts.
    amendable = [view for view in views if view.verdict.name != revealed.status_quo]
    near = [view for view in amendable if 4 * _distance(view) <= decision.profile.voters]
    close = {view.column for view in near[:_MOST_CLOSE] or amendable[:1]}
    passed = [OptionView(decision, v.column) for v in decision.verdicts if v.consent]
    return [
        Card(
            view.column,
            view.verdict.name,
            view.verdict.consent,
            view.verdict.consent or view.column in close,
            view.support,
            None if view.verdict.consent else _what_it_lacks(view),
            _merged_notes(revealed, view.column, private),
        )
        for view in (*passed, *views)
    ]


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
    return tuple(
        Note(
            Counter(notes[place][1] for place in places).most_common(1)[0][0],
            tuple(places),
            not ticked.isdisjoint(places),
        )
        for places in sorted(alike.values(), key=lambda each: (first.isdisjoint(each), -len(each)))
    )
