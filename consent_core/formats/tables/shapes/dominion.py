"""Cast vote records with a mark for each candidate and rank, as Dominion's machines write them.

A row of contests, a row of ``Name(1)``, and a row that starts with ``CvrNumber`` stand at the top.
"""

import re
from dataclasses import replace

import numpy as np

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.places import which_question
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.rows import who_answered
from consent_core.formats.tables.shapes.declare import declare
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg
from consent_core.model.profile import merge_rows

_RANKED = re.compile(r"(.+?) ?\((\d{1,3})\)")


def read(grid: Grid, reading: Reading, findings: Findings) -> RawTable | None:
    """One contest, without the ballots that it was not on."""
    k = grid.find(lambda row: row[0] == "cvrnumber")
    if k is None or k < 2:
        return None
    (first, contests), (_, names), (last, facts) = grid.top[k - 2 : k + 1]
    heads = ["".join(names[p : p + 1]) or "".join(facts[p : p + 1]) for p in range(len(names))]
    table = replace(grid.table(last + 1, heads, first), shape="cast-votes")
    table = replace(table, columns=tuple(column.mapped(_unwrapped) for column in table.columns))
    declare(table.columns, "other")
    found: dict[str, list[Column]] = {}
    for column in table.columns:
        contest = "".join(contests[column.place : column.place + 1]).partition(" (")[0]
        if contest and contest.casefold() not in map(str.casefold, reading.skip):
            found.setdefault(contest, []).append(column)
        elif contest:
            column.asks = (contest, column.head)
    if len(found) != 1:
        raise which_question({key: [] for key in found}) if found else _no_ballots()
    ((title, marks),) = found.items()
    declare(marks, "answers")
    table.show({c: c.role for c in table.columns}, findings)
    for column in marks:  # Some offices add up the ballots of small precincts in one row.
        if stray := set(column.texts) - {"", "0", "1"}:
            raise column.fault(column.texts.index(min(stray)), "read-cell-no-mark")
    on_ballot = who_answered(marks)
    findings.leave_out(table.rows[~on_ballot].tolist(), msg("found-other-contest"))
    others = [column for column in table.columns if column not in marks]
    columns = (*others, *_answers(marks))
    return replace(table, columns=columns, title=title, shown=table).only(on_ballot)


def _unwrapped(text: str) -> str:
    """Some exports write ``="1"``, so that a spreadsheet leaves the cell as it is."""
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def _no_ballots() -> ConsentError:
    return ConsentError(msg("read-no-option-columns"))


def _answers(marks: list[Column]) -> list[Column]:
    """A column a place, whose cells name the marked candidates; or without ranks, the marks."""
    places: dict[int, list[tuple[str, Column]]] = {}
    for column in marks:
        if not (found := _RANKED.fullmatch(column.head)):
            columns = [each.mapped(str) for each in marks]
            declare(columns, "option")
            return columns
        places.setdefault(int(found[2]), []).append((found[1], column))
    columns = []
    for place, candidates in places.items():
        marked = np.column_stack([column.where(["1"]) for _, column in candidates])
        first, kinds, _ = merge_rows(marked, np.ones(len(marked), np.int64))
        texts = ["|".join(candidates[d][0] for d in np.flatnonzero(marked[at])) for at in first]
        columns.append(Column(f"rank{place}", texts, kinds, marks[0].rows))
    return columns
