"""Tables as forms and spreadsheets save them.

``delimited`` and ``workbook`` make a raw table, ``layout`` finds out which columns are what,
and ``answers`` reads their cells.
"""

import re
from dataclasses import replace

import numpy as np

from consent_core.formats.reading import Findings, Reading, Sheet
from consent_core.formats.tables import delimited, workbook
from consent_core.formats.tables.answers import read_answers, read_approvals, read_numbers
from consent_core.formats.tables.layout import find_layout
from consent_core.formats.tables.raw import RawTable
from consent_core.formats.tables.roles import Layout, kind_of
from consent_core.formats.text import decode
from consent_core.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.model.message import msg
from consent_core.model.profile import Bools, find_option


def read(content: bytes | str, reading: Reading, findings: Findings) -> Sheet:
    """Read a workbook's bytes, or delimited text."""
    raw = _raw_table(content, reading)
    layout = find_layout(raw, reading, findings)
    sheet = read_answers(layout, _approvals(layout, reading), reading, findings)
    return replace(sheet, hypothetical=raw.hypothetical)


def _approvals(layout: Layout, reading: Reading) -> Bools | None:
    if reading.approvals is None:
        return read_approvals(layout)
    try:
        return _second_table(layout, reading)
    except ConsentError as error:
        raise ConsentError(
            msg("read-in-approvals", file=quoted(reading.approvals), fault=error.message)
        ) from None


def _content(data: bytes) -> bytes | str:
    return data if workbook.recognises(data) else decode(data)


def _raw_table(content: bytes | str, reading: Reading) -> RawTable:
    if isinstance(content, str):
        return delimited.read(content, reading)
    sheets = workbook.read(content)
    if reading.sheet is not None:
        if reading.sheet not in sheets:
            raise ConsentError(
                msg(
                    "read-no-such-sheet",
                    name=quoted(reading.sheet),
                    cure=suggestion(reading.sheet, sheets),
                )
            )
        return RawTable.from_rows(sheets[reading.sheet], reading)
    likely = [name for name, rows in sheets.items() if len(sheets) == 1 or _holds_ballots(rows)]
    if len(likely) > 1:
        raise Question(
            msg("read-which-sheet"),
            [Choice(msg("read-sheet", name=quoted(name)), {"sheet": name}) for name in likely],
        )
    fullest = max(sheets, key=lambda name: (name in likely, sum(map(len, sheets[name]))))
    return RawTable.from_rows(sheets[fullest], reading)


def _holds_ballots(rows: list[list[str]]) -> bool:
    try:
        return (
            len(
                find_layout(
                    RawTable.from_rows(rows[:500], Reading()), Reading(), Findings()
                ).options
            )
            > 1
        )
    except ConsentError as error:
        return isinstance(error, Question)


def _second_table(layout: Layout, reading: Reading) -> Bools:
    data, plain = (
        reading.approvals_data,
        Reading(header="no" if layout.headless else reading.header),
    )
    second = find_layout(_raw_table(_content(data), plain), plain, Findings())
    accepts = read_approvals(replace(second, approvals=second.approvals or second.values))
    assert accepts is not None
    if accepts.shape != (len(layout.rows), len(layout.options)):
        raise ConsentError(
            msg(
                "read-approvals-other-size",
                rows=len(accepts),
                options=accepts.shape[1],
                first_rows=len(layout.rows),
                first_options=len(layout.options),
            )
        )
    accepts = accepts[:, [find_option(name, second.options) for name in layout.options]]
    ours, theirs = (each.voter.cells() if each.voter else () for each in (layout, second))
    if not ours or not theirs or ours == theirs:
        return accepts
    places = {name: row for row, name in enumerate(theirs)}
    if len(places) < len(theirs) or places.keys() != set(ours):
        raise ConsentError(msg("read-approvals-other-voters"))
    return np.asarray(accepts[[places[name] for name in ours]])


def number_rows(data: bytes) -> tuple[tuple[float, ...], ...]:
    """A table of plain numbers, such as voters' weights, without its columns of names and ids."""
    content, plain = _content(data), Reading()
    try:
        raw = _raw_table(content, plain)
    except Question:
        raise ConsentError(msg("read-weights-no-header")) from None
    columns = [
        c
        for c in raw.columns
        if kind_of(c) == "number" and not re.fullmatch(r"(\w+ )?(id|voter|index)|", c.key)
    ]
    if columns:
        table, scale, blanks = read_numbers(columns, raw.semicolons, plain)
    if not columns or blanks.any():
        raise ConsentError(msg("read-weights-gaps"))
    return tuple(tuple(value / scale for value in row) for row in table.tolist())
