"""Loomio: three tables, each under a row that names it. The last, ``votes``, holds the ballots."""

from dataclasses import replace

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid, trimmed
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.rows import who_answered
from consent_core.formats.tables.shapes.declare import declare, declare_options, slug
from consent_core.model import limits
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg
from consent_core.model.profile import numbered_option

_LAST_FACT = "reason-format"
_STANCES = {"agree", "abstain", "disagree", "block", "consent", "objection"}
"""The choices of a proposal. They are answers to it, and no options."""


def read(grid: Grid, _: Reading, findings: Findings) -> RawTable | None:
    """Those who were invited and did not vote have a row too, and are left out."""
    start = grid.find(lambda row: row == ["poll"])
    if start is None or not any(row == ["poll_options"] for _, row in grid.top):
        return None
    found = (at for at, row in enumerate(grid.rows) if _LAST_FACT in map(slug, trimmed(row[:30])))
    if (at := next(found, None)) is None:
        raise ConsentError(msg("read-loomio-no-votes"))
    heads = trimmed(grid.rows[at])
    poll = dict(zip(*(row for _, row in grid.top[start + 1 : start + 3]), strict=False))
    title = poll.get("title", "")[: limits.MAX_NAME]
    table = replace(grid.table(at + 1, heads), shape="loomio", title=title)
    last = list(map(slug, heads)).index(_LAST_FACT)
    options = [column for column in table.columns if column.place > last and column.head]
    if not options:
        raise ConsentError(msg("read-loomio-no-votes"))
    declare(table.columns, "other")
    declare((c for c in table.columns if slug(c.head) == "voter-name" and c.place < last), "voter")
    declare_options(options)
    options = [column for column in options if column.role and column.role.name == "option"]
    table.show({c: c.role for c in table.columns}, findings)
    voted = who_answered(options or list(table.columns)) | ~who_answered(list(table.columns))
    table = table.without(~voted, msg("found-did-not-vote"), findings)
    if not len(table.rows):
        raise ConsentError(msg("read-loomio-no-votes"))
    if {column.key for column in options} <= _STANCES:
        return _proposal(table, last, title or numbered_option(1))
    return table


def _proposal(table: RawTable, last: int, title: str) -> RawTable:
    stances = [column for column in table.columns if column.place > last]
    said = (
        next((c.key for c in stances if c.at(at) not in ("", "0")), "")
        for at in range(len(table.rows))
    )
    answer = Column.of(title, said, table.rows)
    answer.place = last + 1
    declare([answer], "option")
    facts = (column for column in table.columns if column.place <= last)
    voted = table.only(who_answered(stances))
    return replace(table, columns=(*facts, answer), shown=voted).only(who_answered(stances))
