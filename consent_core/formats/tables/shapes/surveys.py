"""Read the exports of Qualtrics and SurveyMonkey, which have several header rows."""

import re
from dataclasses import replace
from itertools import takewhile

import numpy as np

from consent_core.engine.model.message import msg
from consent_core.formats.findings import Findings
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import Column, RawTable
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.rows import who_answered
from consent_core.formats.tables.shapes.declare import ask, declare, spread_right, ticks_as_marks

_QUALTRICS_OWN = re.compile(
    r"startdate|enddate|status|ipaddress|progress|duration \(in seconds\)|finished|recordeddate"
    r"|responseid|responseset|recipient\w+|external(data)?reference|location\w+|distributionchannel"
    r"|userlanguage|q_\w+|v\d+|sc\d+|.*_text|.*_do(_\d+)?|.*_(first click|last click|page submit|click count)"
)
_SIGNS = {"startdate", "responseid", "recordeddate"}
_TESTS = re.compile(r".*(preview|test|spam).*|1|2|8|9|12|17", re.IGNORECASE)
"""The statuses, as words or numbers, of responses that no real respondent gave."""
_SURVEYMONKEY_OWN = re.compile(
    r"respondent ?id|collector ?id|(start|end) ?date|date (created|modified)|ip address"
    r"|(first|last) ?name|custom( data)?( \d+)?"
)
_FREE_TEXT = re.compile(
    r"open-ended response|other\b.*specify.*|(comments?|remarks?|notes):?", re.IGNORECASE
)


def read_qualtrics(grid: Grid, _: ReadOptions, findings: Findings) -> RawTable | None:
    """Read a Qualtrics export, whose header rows hold codes, texts and perhaps import ids.

    Previews, spam and empty responses are left out.
    """
    k = grid.find(lambda row: _SIGNS.intersection(row))
    ids = grid.find(lambda row: sum("importid" in cell for cell in row) > 1)
    k = ids - 2 if k is None and ids is not None and ids > 1 else k
    if k is None or len(grid.top) < k + 2:
        return None
    (first, codes), (last, texts) = grid.top[k : k + 2]
    if ids == k + 2:
        last = grid.top[k + 2][0]
    elif not _SIGNS.intersection(text.casefold().replace(" ", "") for text in texts):
        return None
    table = replace(grid.table(last + 1, codes, first), shape="qualtrics")
    status = table.column("status")
    questions: dict[str, list[Column]] = {}
    for column in table.columns:
        code = column.head
        column.head = "".join(texts[column.place : column.place + 1]).replace(" – ", " - ") or code
        vars(column).pop("key", None)
        if _QUALTRICS_OWN.fullmatch(code.casefold()):
            declare([column], "other")
        else:
            questions.setdefault(re.sub(r"[_ ]\d+$", "", code), []).append(column)
    for columns in questions.values():
        _name(columns)
    table.show({c: c.role for c in table.columns}, findings)
    asked = [column for columns in questions.values() for column in columns]
    tests = status.where([*filter(_TESTS.fullmatch, status.texts)]) if status else table.rows < 0
    silent = ~who_answered(asked) & who_answered(list(table.columns)) & ~tests
    findings.leave_out(table.rows[silent].tolist(), msg("found-did-not-vote"))
    findings.leave_out(table.rows[tests].tolist(), msg("found-preview"))
    return ticks_as_marks(table.only(~silent & ~tests))


def _name(columns: list[Column]) -> None:
    """Split the headers of one question's columns into the question and the options."""
    parts = zip(*(column.head.split(" - ")[:-1] for column in columns), strict=False)
    start = " - ".join(each[0] for each in takewhile(lambda each: len(set(each)) == 1, parts))
    question = start.removesuffix(" - Selected Choice")
    if len(columns) == 1:
        columns[0].head = columns[0].head.removesuffix(" - Selected Choice")
    elif start:
        for column in columns:
            ask(column, question, column.head[len(start) + 3 :])


def read_surveymonkey(grid: Grid, _: ReadOptions, findings: Findings) -> RawTable | None:
    """Read a SurveyMonkey export, with questions in one row and options in the next."""
    k = grid.find(lambda row: re.fullmatch(r"respondent[ _]?id", row[0]))
    if k is None or len(grid.top) < k + 3 or grid.top[k + 1][1][0]:
        return None
    (first, questions), (last, options) = grid.top[k : k + 2]
    width = max(len(questions), len(options))
    questions, options = spread_right(questions, width), options + [""] * width
    table = replace(grid.table(last + 1, questions, first), shape="surveymonkey")
    asked = []
    for column in (each for each in table.columns if each.head):
        option, key = options[column.place], column.head.casefold().replace("_", " ")
        if _SURVEYMONKEY_OWN.fullmatch(key):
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
    """Merge the expanded export's columns, such as ``Park - Agree``, into one per option."""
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
