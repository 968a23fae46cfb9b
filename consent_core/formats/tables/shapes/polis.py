"""Polis: the matrix ``participants-votes.csv``, and ``votes.csv`` with one row per vote.

1 agrees and -1 disagrees. A pass, 0, is a blank, as is a statement that was never shown.
"""

import re
from dataclasses import replace

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Ints
from consent_core.formats.findings import Findings, RoleName
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import Column, RawTable
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.rows import voters_only
from consent_core.formats.tables.shapes.declare import declare, headed, slug
from consent_core.formats.tables.words import BLANK, folded

_VOTES = {"comment-id", "voter-id", "vote"}
_ROLES: dict[str, RoleName] = {"participant": "voter", "group-id": "group", "xid": "other"}
_NO_BALLOTS = (
    {"comment-id", "comment-body"},
    {"comment-id", "total-votes"},
    {"n-votes", "n-visitors"},
    {"participant", "n-important"},
)


def read(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable | None:
    """Read either of Polis's tables of votes, and refuse the other files of an export."""
    summary = {"topic", "voters", "commenters"} <= {row[0] for _, row in grid.top}
    heads = [set(map(slug, row)) for _, row in grid.top[:3]]
    if summary or any(known <= row and "vote" not in row for known in _NO_BALLOTS for row in heads):
        raise ConsentError(msg("read-polis-no-ballots"))
    if votes := headed(grid, reading, _VOTES.issubset, "polis-votes"):
        table = _matrix_of(votes, reading, findings)
    elif found := headed(grid, reading, _is_matrix, "polis-matrix"):
        table = _declared(found, reading, findings)
    else:
        return None
    notes = (msg("note-polis"),)
    return replace(table, direction="scores", accept_from="1", abstain=True, notes=notes)


def _is_matrix(row: list[str]) -> bool:
    return {"participant", "group-id"} <= {*row} or {"n-agree", "n-disagree"} <= {*row}


def _whole(text: str) -> str:
    """Restore a whole number that a spreadsheet has turned into ``-1.0`` or ``1E+00``."""
    number = folded(text).replace("−", "-")
    if re.fullmatch(r"[-+]?\d{1,9}(\.\d{1,9})?(e\+0\d)?", number) and not float(number) % 1:
        return str(int(float(number)))
    return text


def _vote(column: Column) -> Column:
    for code, text in enumerate(column.texts):
        if _whole(text) not in ("1", "-1", "0") and folded(text) not in BLANK:
            raise column.fault(code, "read-cell-no-polis-vote")
    return column.mapped(lambda text: _whole(text) if _whole(text) in ("1", "-1") else "")


def _declared(table: RawTable, reading: ReadOptions, findings: Findings) -> RawTable:
    """Give the matrix's columns their roles. A statement is headed by its id or its text."""
    for column in table.columns:
        column.head, key = _whole(column.head), slug(column.head)
        votes = column.sample and {*map(_whole, column.sample[:9])} <= {"1", "-1", "0"}
        own = key in _ROLES or key.startswith("n-") or not column.place
        is_statement = column.head.isdecimal() or (column.head and votes and not own)
        declare([column], "option" if is_statement else _ROLES.get(key, "other"))
    if not any(column.role and column.role.name == "option" for column in table.columns):
        raise ConsentError(msg("read-polis-no-ballots"))
    table.show({c: c.role for c in table.columns}, findings)
    table = voters_only(table, reading, findings)
    columns = (_vote(c) if c.role and c.role.name == "option" else c for c in table.columns)
    return replace(table, columns=tuple(columns))


def _ids(column: Column) -> tuple[list[str], Ints]:
    """Return the ids in order, and each row's place among them."""
    column = column.compact().mapped(_whole)
    if "" in column.texts:
        raise column.fault(column.texts.index(""), "read-cell-no-name")
    ids = sorted(set(column.texts), key=lambda text: (len(text), text))
    places = {text: place for place, text in enumerate(ids)}
    return ids, np.array([places[text] for text in column.texts], np.int64)[column.codes]


def _matrix_of(votes: RawTable, reading: ReadOptions, findings: Findings) -> RawTable:
    """Pivot the votes to one row per voter. Of several votes on one statement, the latest counts."""
    declare(votes.columns, "other")
    declare((c for c in votes.columns if slug(c.head) in _VOTES), "answers")
    declare((c for c in votes.columns if slug(c.head) == "voter-id"), "voter")
    votes.show({c: c.role for c in votes.columns}, findings)
    filled = voters_only(votes, reading, findings)
    by_key = {slug(column.head): column for column in filled.columns}
    (statements, about), (voters, who) = _ids(by_key["comment-id"]), _ids(by_key["voter-id"])
    limits.check_shape(len(voters), len(statements))
    vote, time = _vote(by_key["vote"]), by_key.get("timestamp")
    order = np.argsort(np.nan_to_num(time.floats) if time else filled.rows, kind="stable")
    cells = about * len(voters) + who
    latest = order[::-1][np.unique(cells[order[::-1]], return_index=True)[1]]
    findings.leave_out(np.delete(filled.rows, latest).tolist(), msg("found-later-vote"))
    texts = ["", "1", "-1"]
    matrix = np.zeros((len(statements), len(voters)), np.int8)
    codes = np.array([texts.index(text) for text in vote.texts])[vote.codes]
    matrix[about[latest], who[latest]] = codes[latest]
    rows = filled.rows[np.unique(who, return_index=True)[1]]
    columns = [Column(name, texts, row, rows) for name, row in zip(statements, matrix, strict=True)]
    declare(columns, "option")
    return replace(votes, columns=tuple(columns), shown=votes)
