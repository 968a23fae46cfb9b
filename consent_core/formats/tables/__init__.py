"""Read tables as forms and spreadsheets save them.

``sheets`` loads a grid of cells, and ``shapes`` finds the table in it. ``rows`` drops the rows that
are not ballots, ``structure`` works out what a row is, ``layout`` gives each column a role, and
``answers`` reads the cells.
"""

from dataclasses import replace

import numpy as np

from consent_core.engine.model.errors import quoted
from consent_core.engine.model.message import listed, msg
from consent_core.formats.findings import Findings
from consent_core.formats.marks import with_remarks
from consent_core.formats.raw_ballots import Origin, RawBallots
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables import pairwise
from consent_core.formats.tables.answers import read_answers, read_approvals
from consent_core.formats.tables.columns import RawTable
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.layout import find_layout
from consent_core.formats.tables.roles import role_of
from consent_core.formats.tables.second_files import second_grid, with_approvals_file
from consent_core.formats.tables.shapes import table_in
from consent_core.formats.tables.voters import without_silent
from consent_core.formats.tables.words import BLANK


def read(grid: Grid, reading: ReadOptions, findings: Findings) -> RawBallots:
    """Read the ballots in a grid of cells."""
    table = _table(grid, reading, findings)
    table, reading = pairwise.with_pairs_split(table, reading)
    if pairwise.recognises(table, reading):
        features = second_grid(reading.features_data, reading) if reading.features else None
        return pairwise.read(table, features, reading, findings)
    if reading.approvals is None:
        layout = without_silent(find_layout(table, reading, findings), reading, findings)
        accepts = read_approvals(layout)
    else:
        layout, accepts = with_approvals_file(table, reading, findings)
    ballots = read_answers(layout, accepts, reading, findings)
    if table.shown is None or np.array_equal(table.rows, table.shown.rows):
        voter = layout.identity.place if layout.identity else None
        ballots = replace(ballots, origin=Origin(layout.rows, layout.sideways, voter))
    elif layout.voter:
        ballots = replace(ballots, row_labels=layout.voter.cells())
    if layout.approvals or reading.approvals:
        marked = np.zeros_like(ballots.blanks) if ballots.unanswered is None else ballots.unanswered
        ballots = replace(ballots, unanswered=marked)
    return with_remarks(ballots, [row[0] for _, row in grid.top])


def _table(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable:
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
