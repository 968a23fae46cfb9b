"""Qualtrics: a row of codes, a row of texts such as ``Question - Option``, and one of import ids."""

import re
from dataclasses import replace
from itertools import takewhile

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.rows import who_answered
from consent_core.formats.tables.shapes.declare import ask, declare, ticks_as_marks
from consent_core.model.message import msg

_OWN = re.compile(
    r"startdate|enddate|status|ipaddress|progress|duration \(in seconds\)|finished|recordeddate"
    r"|responseid|responseset|recipient\w+|external(data)?reference|location\w+|distributionchannel"
    r"|userlanguage|q_\w+|v\d+|sc\d+|.*_text|.*_do(_\d+)?|.*_(first click|last click|page submit|click count)"
)
_SIGNS = {"startdate", "responseid", "recordeddate"}
_TESTS = re.compile(r".*(preview|test|spam).*|1|2|8|9|12|17", re.IGNORECASE)
"""The statuses, as words or numbers, of responses that no real respondent gave."""


def read(grid: Grid, _: Reading, findings: Findings) -> RawTable | None:
    """Previews, spam and responses without an answer are left out. Workbooks lack the third row."""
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
        if _OWN.fullmatch(code.casefold()):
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
    """The columns of one question start alike, up to a dash."""
    parts = zip(*(column.head.split(" - ")[:-1] for column in columns), strict=False)
    start = " - ".join(each[0] for each in takewhile(lambda each: len(set(each)) == 1, parts))
    question = start.removesuffix(" - Selected Choice")  # not shown
    if len(columns) == 1:
        columns[0].head = columns[0].head.removesuffix(" - Selected Choice")  # not shown
    elif start:
        for column in columns:
            ask(column, question, column.head[len(start) + 3 :])
