"""Polis: the matrix ``participants-votes.csv``, and ``votes.csv`` with a row a vote.

1 agrees and -1 disagrees. A pass, 0, is a blank, as is a statement that was never shown.
"""

from dataclasses import replace

import numpy as np

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.shapes.declare import declare, headed
from consent_core.formats.tables.words import BLANK, folded
from consent_core.model import limits
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg
from consent_core.model.profile import Ints

_VOTES = {"comment-id", "voter-id", "vote"}
_NO_BALLOTS = (
    {"comment-id", "comment-body"},
    {"comment-id", "total-votes"},
    {"n-votes", "n-visitors"},
    {"participant", "n-important"},
)


def read(grid: Grid, reading: Reading, findings: Findings) -> RawTable | None:
    """Either table of votes. The other files of an export are told apart, and refused."""
    summary = {"topic", "voters", "commenters"} <= {row[0] for _, row in grid.top}
    others = grid.find(lambda row: "vote" not in row and any(k <= {*row} for k in _NO_BALLOTS))
    if summary or others is not None:
        raise ConsentError(msg("read-polis-no-ballots"))
    if votes := headed(grid, reading, _VOTES.issubset, "polis-votes"):
        table = _matrix_of(votes, findings)
    elif found := headed(grid, reading, {"participant", "group-id"}.issubset, "polis-matrix"):
        table = _declared(found)
    else:
        return None
    notes = (msg("note-polis"),)
    return replace(table, direction="scores", accept_from="1", abstain=True, notes=notes)


def _vote(column: Column) -> Column:
    read = {"1": "1", "+1": "1", "-1": "-1", "−1": "-1", "-1.0": "-1", "0": ""}
    for code, text in enumerate(column.texts):
        if folded(text) not in read and folded(text) not in BLANK:
            raise column.fault(code, "read-cell-no-polis-vote")
    return column.mapped(lambda text: read.get(folded(text), ""))


def _declared(table: RawTable) -> RawTable:
    declare(table.columns, "other")
    declare((c for c in table.columns if c.key == "participant"), "voter")
    declare((c for c in table.columns if c.key == "group-id"), "group")
    statements = [column for column in table.columns if column.head.isdecimal()]
    if not statements:
        raise ConsentError(msg("read-polis-no-ballots"))
    declare(statements, "option")
    table = table.only(~table.columns[0].where(["", table.columns[0].head]))
    columns = (_vote(c) if c.head.isdecimal() else c for c in table.columns)
    return replace(table, columns=tuple(columns))


def _ids(column: Column) -> tuple[list[str], Ints]:
    """The ids in order, and each row's place among them."""
    column = column.compact()
    if "" in column.texts:
        raise column.fault(column.texts.index(""), "read-cell-no-name")
    ids = sorted(set(column.texts), key=lambda text: (len(text), text))
    places = {text: place for place, text in enumerate(ids)}
    return ids, np.array([places[text] for text in column.texts], np.int64)[column.codes]


def _matrix_of(votes: RawTable, findings: Findings) -> RawTable:
    """A row a voter. Of several votes on one statement, the latest counts."""
    declare(votes.columns, "other")
    declare((c for c in votes.columns if c.key in _VOTES), "answers")
    declare((c for c in votes.columns if c.key == "voter-id"), "voter")
    votes.show({c: c.role for c in votes.columns}, findings)
    keys = [column.where(["", column.head]) for column in votes.columns if column.key in _VOTES]
    filled = votes.only(~np.all(keys, axis=0))
    if not len(filled.rows):
        raise ConsentError(msg("read-table-only-header"))
    by_key = {column.key: column for column in filled.columns}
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
