"""Read the exports of polling sites: Doodle, Framadate, Nextcloud Polls and Loomio."""

import re
from dataclasses import replace
from itertools import takewhile

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, ConsentError, Question
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import numbered_option
from consent_core.formats.findings import Findings
from consent_core.formats.numbers import NUMBER
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import Column, RawTable
from consent_core.formats.tables.grid import Grid, trimmed
from consent_core.formats.tables.rows import who_answered
from consent_core.formats.tables.shapes.declare import declare, declare_options, slug, spread_right
from consent_core.formats.tables.words import ABSTAIN, BLANK, NO, RUNGS, folded, is_hint

_NO_VOTE = {"unkown", "unknown", "inconnu", "unbekannt", "desconocido", "sconosciuto", "onbekend"}
"""For an option that was added after someone had voted. The first is Framadate's own spelling."""
_FROM = {"from", "von", "de", "du", "desde", "da", "van", "od"}
_TO = {"to", "bis", "à", "a", "au", "hasta", "até", "tot", "do"}
_DOODLE = {"ok", "(ok)"}
_LAST_FACT = "reason-format"
_STANCES = {"agree", "abstain", "disagree", "block", "consent", "objection"}
"""The choices of a proposal. They are answers to it, and no options."""


def read_framadate(grid: Grid, _: ReadOptions, __: Findings) -> RawTable | None:
    """Read a Framadate poll. An option is named by its row of days and its row of times."""
    k = grid.find(lambda row: len(row) > 1)
    if k is None or len(grid.top) < k + 2 or grid.top[k][1][0]:
        return None
    (first, days), (last, times) = grid.top[k : k + 2]
    if times[0]:
        last, times = first, []
    said = {folded(cell) for at, row in grid.top if at > last for cell in row[1:]}
    # In any language there are three answers, and a fourth word for no answer.
    translated = times and len(said - BLANK) <= 4 and not any(map(NUMBER.fullmatch, said))
    if not said - BLANK or not (translated or said <= RUNGS.keys() | BLANK | _NO_VOTE):
        return None
    dated = all(any(map(str.isdigit, day[:100])) for day in days if day)
    hints = [time for time in times if is_hint(time) and not time[0].isdigit()]
    if times and (not dated or hints or any(folded(time) in RUNGS for time in times)):
        return None
    if not times and not said & _NO_VOTE:
        return None
    pairs = enumerate(spread_right(days, max(len(days), len(times))))
    heads = [" ".join([day, *times[place : place + 1]]).strip() for place, day in pairs]
    table = grid.table(last + 1, heads, first)
    declare_options(column for column in table.columns if column.head)
    columns = (c.mapped(_known) if c.head else c for c in table.columns)
    return replace(table, columns=tuple(columns), shape="framadate")


def _known(text: str) -> str:
    return "" if folded(text) in _NO_VOTE else text


def read_doodle(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable | None:
    """Read Doodle's export: rows of months, days and times, then ``OK``, ``(OK)`` or nothing."""
    answered = (
        k for k, (_, row) in enumerate(grid.top) if row[0] and {*map(folded, row)} & _DOODLE
    )
    first = next(answered, 0)
    last = max((k for k in range(first) if not grid.top[k][1][0]), default=-1)
    heads = list(takewhile(lambda each: not each[1][0], grid.top[: last + 1][::-1][:3]))[::-1]
    said = [folded(cell) for _, row in grid.top[last + 1 :] for cell in row[1:] if cell]
    said = [cell for cell in said if not re.fullmatch(r"\d+(:\d+:\d+)?|\?", cell)]
    if reading.legacy or not heads or 2 * sum(cell in _DOODLE for cell in said) <= len(said):
        return None
    if NO.intersection(said) or (
        len(heads) == 1 and "(ok)" not in said and ":" not in grid.top[-1][1][-1]
    ):
        return None  # A plain table of ticks.
    width = max(len(row) for _, row in heads)
    filled = [spread_right(row, width) for _, row in heads[:-1]]
    parts = list(zip(*filled, heads[-1][1] + [""] * width, strict=False))[:width]
    names = [" ".join(each[-2:]).strip() for each in parts]
    if len(set(names)) < len(names):  # The same day and time in two months.
        names = [" ".join(each).strip() for each in parts]
    table = replace(grid.table(heads[-1][0] + 1, names, heads[0][0]), shape="doodle")
    options = [column for column in table.columns if column.head]
    declare_options(options)
    table.show({c: c.role for c in table.columns}, findings)
    is_count = options[0].where([text for text in options[0].texts if text[:1].isdigit()])
    table = table.without(is_count, msg("found-total"), findings)
    table = table.only(who_answered(list(table.columns)))
    columns = (c.mapped(lambda text: text or "No") if c.head else c for c in table.columns)
    return replace(table, columns=tuple(columns))


def read_nextcloud(grid: Grid, _: ReadOptions, __: Findings) -> RawTable | None:
    """Read a Nextcloud poll of dates, which has rows ``From`` and ``To``.

    An option is named by its start.
    """
    k = grid.find(lambda row: row[0] in _FROM and len(row) > 1)
    if k is None or len(grid.top) < k + 2 or grid.top[k + 1][1][0].casefold() not in _TO:
        return None
    (first, starts), (last, ends) = grid.top[k : k + 2]
    if not any(letter.isdigit() for letter in ends[-1][:100]) or ends[-1].isdecimal():
        return None
    pairs = zip(starts[1:], ends[1:] + [""] * len(starts), strict=False)
    heads = [f"{a} – {b}" if a and starts.count(a) > 1 else a for a, b in pairs]
    title = grid.top[0][1][0][: limits.MAX_NAME] if k else ""
    table = replace(grid.table(last + 1, ["", *heads], first), shape="nextcloud", title=title)
    declare_options(column for column in table.columns if column.head)
    return table


def read_loomio(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable | None:
    """Read the ``votes`` table of a Loomio export, without those who were invited and did not vote."""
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
    if _is_proposal(options, poll.get("poll_type", ""), reading):
        return _proposal(table, last, title or numbered_option(1))
    return table


def _is_proposal(options: list[Column], kind: str, reading: ReadOptions) -> bool:
    """Tell whether the columns are stances on one proposal, which its author may have renamed."""
    keys = [column.key for column in options]
    if set(keys) <= _STANCES or reading.legacy:
        return set(keys) <= _STANCES
    marks = sum((~column.where(["", "0"])).astype(int) for column in options)
    ticks = all(set(column.texts) <= {"", "0", "1"} for column in options)
    if not ticks or np.max(marks) > 1 or not 1 < len(options) <= 5 or reading.rows:
        return False
    if reading.order or kind or all(key in RUNGS or key in ABSTAIN for key in keys):
        return bool(reading.order) or kind in ("", "proposal")
    order = " > ".join(column.head for column in options if column.key not in ABSTAIN)
    stances = Choice(msg("read-loomio-stances"), {"order": order})
    poll = Choice(msg("read-loomio-options"), {"rows": "voters"})
    raise Question(msg("read-loomio-which"), [stances, poll])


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
