"""What we read, as markup: the file's first rows under each column's role."""

from collections.abc import Sequence

from markupsafe import Markup

from consent_core.formats.findings import Findings, FoundColumn
from consent_core.model.message import Text, tr
from consent_core.model.profile import Profile
from consent_core.render.table import Table
from consent_core.render.templates import fill
from consent_core.views.groups import one_ballot

CHOSEN_ROLES = ("option", "voter", "group", "count", "weight", "other")
"""The roles that a flag can give."""
MOST_RUNS = 300
_MOST_ANSWERS, _MOST_COLUMNS, _MOST_LETTERS = 60, 150, 28


def reading_html(
    findings: Findings, profile: Profile | None, notes: Sequence[Text], token: str
) -> Markup:
    """Without a profile, the roles as far as they are known. ``token`` names the file in actions."""
    answers = [place for place, column in findings.columns.items() if _holds_answers(column)]
    beyond = set(answers[_MOST_ANSWERS:])
    columns = [each for each in findings.columns.items() if each[0] not in beyond][:_MOST_COLUMNS]
    return fill(
        "parts/reading.html",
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
    """People's names and addresses show only their first letter."""
    most = 1 if column.private else _MOST_LETTERS
    return [cell if len(cell) <= most else f"{cell[:most]}…" for cell in column.cells]


def rows_table(findings: Findings) -> Table:
    """Every row that was left out or repaired, for a download."""
    rows = [
        (number, tr("found-fate", repaired=each.repaired), str(each.reason))
        for each in findings.rows
        for number in each.numbers
    ]
    head = (tr("found-row"), tr("found-what"), tr("found-why"))
    return Table(tr("found-all-rows"), head, [(str(n), *rest) for n, *rest in sorted(rows)])
