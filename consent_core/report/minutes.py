"""The minutes of a room: one page that a meeting can approve."""

from collections.abc import Sequence
from dataclasses import dataclass

from consent_core.model.message import Text, msg, sentences, tr
from consent_core.render.style import verdict_text
from consent_core.render.table import Table
from consent_core.report import render
from consent_core.rooms.dates import day_text
from consent_core.rooms.tally import Round
from consent_core.views.choice import choice_view
from consent_core.views.option import line, notes, option_view, support
from consent_core.views.terms import terms_of


@dataclass(frozen=True)
class _Part:
    """One round's."""

    revealed: Round
    date: str
    verdicts: Table
    choice: Sequence[Text]
    digest: str


def minutes(rounds: Sequence[Round]) -> str:
    """All revealed rounds. The last has its reasons in full, and the others in a line."""
    last, room = rounds[-1], rounds[-1].room
    parts = [_part(each, in_full=each is last) for each in rounds]
    return render(
        "minutes.html",
        title=msg("minutes-title", question=last.question),
        room=room,
        parts=parts,
        last=parts[-1],
        kept=day_text(room.expires, room.procedure.zone),
    )


def _part(revealed: Round, in_full: bool) -> _Part:
    date = day_text(revealed.date, revealed.room.procedure.zone) if revealed.date else ""
    head = [tr("chart-option"), tr("chart-verdict")]
    if revealed.withheld:
        verdicts = [(name, verdict_text(kept)) for name, kept in revealed.outcome.verdicts]
        return _Part(revealed, date, Table("", head, verdicts), revealed.outcome.choice, "")
    decision, rows = revealed.decision, []
    views = [option_view(decision, c) for c in range(len(decision))] if in_full else []
    for verdict in decision.verdicts:
        terms = terms_of(decision.profile, verdict.column)
        backing = terms.reworded(support(verdict.approvals, verdict.turnout))
        reason = views[verdict.column].reason if views else [line(decision, verdict)]
        doubts = () if verdict.consent else notes(decision, verdict)
        said = tr("minutes-reason", support=backing, reason=sentences([*reason, *doubts]))
        rows.append((verdict.name, verdict_text(verdict.consent), said))
    choice = choice_view(decision)
    return _Part(
        revealed,
        date,
        Table("", [*head, tr("chart-reason")], rows),
        (choice.headline, choice.reason, choice.ours) if choice else (),
        decision.profile.digest,
    )
