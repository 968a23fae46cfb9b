"""Tables as forms and spreadsheets save them.

``delimited`` and ``workbook`` make a grid of cells. ``shapes`` finds the table in it, ``layout``
gives its rows and columns their roles, and ``answers`` reads their cells.
"""

import re
from dataclasses import replace

import numpy as np

from consent_core.formats.findings import Findings
from consent_core.formats.marks import read_marks, read_setting
from consent_core.formats.reading import Origin, Reading, Sheet
from consent_core.formats.tables import delimited, pairwise, workbook
from consent_core.formats.tables.answers import read_answers, read_approvals, read_numbers
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.header import plain_table
from consent_core.formats.tables.layout import find_layout
from consent_core.formats.tables.raw import RawTable
from consent_core.formats.tables.roles import Layout, kind_of, role_of
from consent_core.formats.tables.rows import voters_only
from consent_core.formats.tables.shapes import table_in
from consent_core.formats.tables.words import BLANK
from consent_core.formats.text import decode
from consent_core.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.model.message import listed, msg
from consent_core.model.profile import Bools, find_option


def read(grid: Grid, reading: Reading, findings: Findings) -> Sheet:
    """The ballots in some cells."""
    table = _table(grid, reading, findings)
    if pairwise.recognises(table, reading):
        features = None if reading.features is None else grid_of(reading.features_data, Reading())
        return pairwise.read(table, features, reading, findings)
    layout = find_layout(table, reading, findings)
    sheet = read_answers(layout, _approvals(layout, reading), reading, findings)
    if table.shown is None or np.array_equal(table.rows, table.shown.rows):
        voter = layout.identity.place if layout.identity else None
        sheet = replace(sheet, origin=Origin(layout.rows, layout.sideways, voter))
    elif layout.voter:
        sheet = replace(sheet, row_labels=layout.voter.cells())
    remarks = [row[0] for _, row in grid.top]
    if layout.approvals or reading.approvals:
        marked = np.zeros_like(sheet.blanks) if sheet.unanswered is None else sheet.unanswered
        sheet = replace(sheet, unanswered=marked)
    abstain = sheet.abstain or read_setting(remarks, "blanks") == "abstain"
    return replace(sheet, hypothetical=read_marks(remarks), abstain=abstain)


def _table(grid: Grid, reading: Reading, findings: Findings) -> RawTable:
    table = table_in(grid, reading, findings)
    if not (missing := {text.casefold() for text in reading.missing}):
        return table
    columns = (
        c
        if role_of(c) not in ("", "option")
        else c.mapped(lambda t: "" if t.casefold() in missing else t)
        for c in table.columns
    )
    note = msg("note-missing", cells=listed(map(quoted, reading.missing), joint="or"))
    notes = () if missing <= BLANK else (note,)
    return replace(table, columns=tuple(columns), notes=(*table.notes, *notes))


def _approvals(layout: Layout, reading: Reading) -> Bools | None:
    if reading.approvals is None:
        return read_approvals(layout)
    try:
        return _second_table(layout, reading)
    except ConsentError as error:
        raise ConsentError(
            msg("read-in-approvals", file=quoted(reading.approvals), fault=error.message)
        ) from None


def grid_of(content: bytes | str, reading: Reading) -> Grid:
    """The cells of a text, or of the sheet that holds the ballots."""
    if isinstance(content, bytes) and not workbook.recognises(content):
        content = decode(content, reading.encoding)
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
        return sheets[reading.sheet]
    likely = [name for name, grid in sheets.items() if len(sheets) == 1 or _holds_ballots(grid)]
    if len(likely) > 1:
        raise Question(
            msg("read-which-sheet"),
            [Choice(msg("read-sheet", name=quoted(name)), {"sheet": name}) for name in likely],
        )
    return sheets[max(sheets, key=lambda name: (name in likely, sum(map(len, sheets[name].rows))))]


def _holds_ballots(grid: Grid) -> bool:
    plain, found = Reading(), Findings()
    try:
        table = table_in(Grid.of(grid.rows[:500]), plain, found)
        return len(find_layout(table, plain, found).options) > 1
    except ConsentError as error:
        return isinstance(error, Question)


def _second_table(layout: Layout, reading: Reading) -> Bools:
    assert layout.table is not None
    header = "no" if layout.table.headless else reading.header
    plain = Reading(header=header, encoding=reading.encoding, hidden=reading.hidden, repeats="all")
    table = table_in(grid_of(reading.approvals_data, plain), plain, Findings())
    second = find_layout(table, plain, Findings())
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
    plain, found = Reading(), Findings()
    try:
        raw = voters_only(plain_table(grid_of(data, plain), plain), plain, found)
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
