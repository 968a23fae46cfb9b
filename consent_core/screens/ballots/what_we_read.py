""" "What we read": how a file was understood, shown before any verdict."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from consent_core.engine.model.errors import quoted
from consent_core.engine.model.message import Message, Text, listed, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.explanation.groups import one_ballot, size
from consent_core.formats.findings import Findings, FoundColumn
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

_ROLES = ("answers", "voter", "group", "count", "weight", "threshold", "other")
_MOST_NAMED = 8


def summary(profile: Profile, findings: Findings) -> Message:
    """Return the file's shape, and the counts of voters and options."""
    return msg("found-summary", shape=msg(f"found-shape-{findings.shape}"), size=size(profile))


def in_a_few_lines(profile: Profile, findings: Findings) -> Iterator[Message]:
    """Yield a short report: the size, the options, the other columns, one ballot, and the dropped rows."""
    yield summary(profile, findings)
    yield msg(
        "found-options", options=listed((quoted(o, 40) for o in profile.options), _MOST_NAMED)
    )
    if findings.encoding:
        yield findings.encoding_note
        yield msg("found-encoding-flag")
    for role in _ROLES:
        if columns := [c for c in findings.columns.values() if c.role.name == role]:
            told = listed(map(_with_reason, columns), _MOST_NAMED)
            yield msg("found-role-columns", role=msg(f"found-role-{role}"), columns=told)
    yield one_ballot(profile)
    yield from (rows.sentence() for rows in findings.rows)


def _with_reason(column: FoundColumn) -> Message:
    name = quoted(column.head, 40) if column.head else msg("note-headless-column")
    return msg("found-column", column=name, reason=column.role.reason)


CHOSEN_ROLES = ("option", "voter", "group", "count", "weight", "other")
"""The roles that a flag can give."""
MOST_RUNS = 300
_MOST_ANSWERS, _MOST_COLUMNS, _MOST_LETTERS = 60, 150, 28


def reading_html(
    findings: Findings, profile: Profile | None, notes: Sequence[Text], token: str
) -> Markup:
    """Render "What we read", even before there is a profile. ``token`` identifies the file in actions."""
    answers = [place for place, column in findings.columns.items() if _holds_answers(column)]
    beyond = set(answers[_MOST_ANSWERS:])
    columns = [each for each in findings.columns.items() if each[0] not in beyond][:_MOST_COLUMNS]
    return fill(
        "reading.html",
        columns=[(place, column, _cells(column)) for place, column in columns],
        more=len(findings.columns) - len(columns),
        numbers=findings.first_rows,
        out={n for rows in findings.rows if not rows.repaired for n in rows.numbers[:10]},
        roles=CHOSEN_ROLES,
        token=token,
        ballot=one_ballot(profile) if profile else "",
        rows=findings.rows,
        most_runs=MOST_RUNS,
        notes=notes,
    )


def _holds_answers(column: FoundColumn) -> bool:
    return column.role.name in ("option", "answers", "open")


def _cells(column: FoundColumn) -> list[str]:
    """Return a column's first cells, showing only the first letter of names and addresses."""
    most = 1 if column.private else _MOST_LETTERS
    return [cell if len(cell) <= most else f"{cell[:most]}…" for cell in column.cells]


def rows_table(findings: Findings) -> Table:
    """Return every row that was left out or repaired, for a download."""
    rows = [
        (number, tr("found-fate", repaired=each.repaired), str(each.reason))
        for each in findings.rows
        for number in each.numbers
    ]
    head = (tr("found-row"), tr("found-what"), tr("found-why"))
    return Table(tr("found-all-rows"), head, [(str(n), *rest) for n, *rest in sorted(rows)])
