"""Tables as forms and spreadsheets save them.

``delimited`` and ``workbook`` make a grid of cells, ``layout`` finds out which columns are what,
and ``answers`` reads their cells.
"""

import re
from dataclasses import replace

import numpy as np

from consent_core.formats.reading import Findings, Reading, Sheet
from consent_core.formats.tables import delimited, workbook
from consent_core.formats.tables.answers import read_answers, read_approvals, read_numbers
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.layout import find_layout
from consent_core.formats.tables.roles import Layout, kind_of
from consent_core.formats.text import decode
from consent_core.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.model.profile import Bools, find_option
from consent_core.model.wording import counted


def read(content: bytes | str, reading: Reading, findings: Findings) -> Sheet:
    """Read a workbook's bytes, or delimited text."""
    grid = _grid(content, reading)
    layout = find_layout(grid, reading, findings)
    sheet = read_answers(layout, _approvals(layout, reading), reading, findings)
    return replace(sheet, hypothetical=grid.hypothetical)


def _approvals(layout: Layout, reading: Reading) -> Bools | None:
    if reading.approvals is None:
        return read_approvals(layout)
    try:
        return _second_table(layout, reading)
    except ConsentError as error:
        cause = error.text if isinstance(error, Question) else error
        raise ConsentError(f"The approvals, {quoted(reading.approvals)}: {cause}") from None


def _content(data: bytes) -> bytes | str:
    return data if workbook.recognises(data) else decode(data)


def _grid(content: bytes | str, reading: Reading) -> Grid:
    if isinstance(content, str):
        return delimited.read(content, reading)
    sheets = workbook.read(content)
    if reading.sheet is not None:
        if reading.sheet not in sheets:
            raise ConsentError(
                f"There is no sheet {quoted(reading.sheet)}. {suggestion(reading.sheet, sheets)}"
            )
        return Grid.from_rows(sheets[reading.sheet], reading)
    likely = [name for name, rows in sheets.items() if len(sheets) == 1 or _holds_ballots(rows)]
    if len(likely) > 1:
        raise Question(
            "Several sheets look like ballots. Which one is to be read?",
            [Choice(f"The sheet {quoted(name)}", {"sheet": name}) for name in likely],
        )
    fullest = max(sheets, key=lambda name: (name in likely, sum(map(len, sheets[name]))))
    return Grid.from_rows(sheets[fullest], reading)


def _holds_ballots(rows: list[list[str]]) -> bool:
    try:
        return (
            len(find_layout(Grid.from_rows(rows[:500], Reading()), Reading(), Findings()).options)
            > 1
        )
    except ConsentError as error:
        return isinstance(error, Question)


def _second_table(layout: Layout, reading: Reading) -> Bools:
    data, plain = (
        reading.approvals_data,
        Reading(header="no" if layout.headless else reading.header),
    )
    second = find_layout(_grid(_content(data), plain), plain, Findings())
    accepts = read_approvals(replace(second, approvals=second.approvals or second.values))
    assert accepts is not None
    if accepts.shape != (len(layout.rows), len(layout.options)):
        raise ConsentError(
            f"They have {counted(len(accepts), 'row')} and {counted(accepts.shape[1], 'option')}, and the "
            f"first table {len(layout.rows):,} and {len(layout.options):,}. Give both the same voters and options."
        )
    accepts = accepts[:, [find_option(name, second.options) for name in layout.options]]
    ours, theirs = (each.voter.cells() if each.voter else () for each in (layout, second))
    if not ours or not theirs or ours == theirs:
        return accepts
    places = {name: row for row, name in enumerate(theirs)}
    if len(places) < len(theirs) or places.keys() != set(ours):
        raise ConsentError(
            "Their voters are not those of the first table. Name the same voters in both, each once."
        )
    return np.asarray(accepts[[places[name] for name in ours]])


def number_rows(data: bytes) -> tuple[tuple[float, ...], ...]:
    """A table of plain numbers, such as voters' weights, without its columns of names and ids."""
    content, plain = _content(data), Reading()
    try:
        grid = _grid(content, plain)
    except Question:
        raise ConsentError(
            "The table of weights needs a first row that names the features. Add one."
        ) from None
    columns = [
        c
        for c in grid.columns
        if kind_of(c) == "number" and not re.fullmatch(r"(\w+ )?(id|voter|index)|", c.key)
    ]
    if columns:
        table, scale, blanks = read_numbers(columns, grid.semicolons, plain)
    if not columns or blanks.any():
        raise ConsentError(
            "The table of weights has empty cells. Give every voter a number for every feature."
        )
    return tuple(tuple(value / scale for value in row) for row in table.tolist())
