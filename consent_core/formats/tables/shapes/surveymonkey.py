"""SurveyMonkey: each question stands over the first of its columns, and the options in a second row."""

import re
from dataclasses import replace

import numpy as np

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.rows import who_answered
from consent_core.formats.tables.shapes.declare import ask, declare, ticks_as_marks
from consent_core.model.message import msg

_OWN = re.compile(
    r"respondent ?id|collector ?id|(start|end) ?date|date (created|modified)|ip address"
    r"|(first|last) ?name|custom( data)?( \d+)?"
)
_FREE_TEXT = re.compile(
    r"open-ended response|other\b.*specify.*|(comments?|remarks?|notes):?", re.IGNORECASE
)


def read(grid: Grid, _: Reading, findings: Findings) -> RawTable | None:
    """Respondents who answered nothing are left out."""
    k = grid.find(lambda row: re.fullmatch(r"respondent[ _]?id", row[0]))
    if k is None or len(grid.top) < k + 3 or grid.top[k + 1][1][0]:
        return None
    (first, questions), (last, options) = grid.top[k : k + 2]
    width = max(len(questions), len(options))
    questions, options = (row + [""] * (width - len(row)) for row in (questions, options))
    for place in range(1, width):
        questions[place] = questions[place] or questions[place - 1]
    table = replace(grid.table(last + 1, questions, first), shape="surveymonkey")
    asked = []
    for column in (each for each in table.columns if each.head):
        option, key = options[column.place], column.head.casefold().replace("_", " ")
        if _OWN.fullmatch(key):
            declare([column], "other")
        elif option:
            asked.append(column)
        if _FREE_TEXT.fullmatch(option) and questions.count(column.head) > 1:
            column.head = f"{column.head}: {option}"
            declare([column], "other")
        elif option and questions.count(column.head) > 1:
            ask(column, column.head, option)
    table.show({c: c.role for c in table.columns}, findings)
    if asked:
        silent = ~who_answered(asked) & who_answered(list(table.columns))
        table = table.without(silent, msg("found-did-not-vote"), findings)
    return ticks_as_marks(_condensed(table))


def _condensed(table: RawTable) -> RawTable:
    """The expanded export has a column for each answer to each option: ``Park - Agree``."""
    groups: dict[tuple[str, str], list[Column]] = {}
    for column in table.columns:
        option, _, answer = column.asks[1].rpartition(" - ") if column.asks else ("", "", "")
        if column.asks and option and set(column.texts) <= {answer, ""}:
            groups.setdefault((column.asks[0], option), []).append(column)
    columns = {column: column for column in table.columns}
    for (question, option), parts in groups.items():
        if len(parts) > 1 and np.sum([~part.where([""]) for part in parts], axis=0).max() < 2:
            cells = map("".join, zip(*(part.cells() for part in parts), strict=True))
            whole = columns[parts[0]] = Column.of("", cells, table.rows)
            whole.place = parts[0].place
            ask(whole, question, option)
            for part in parts[1:]:
                del columns[part]
    return replace(table, columns=tuple(columns.values()))
