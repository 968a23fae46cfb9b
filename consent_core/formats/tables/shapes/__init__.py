"""Recognise the tables that known programs export. Each reader returns None for any other table."""

from consent_core.formats.findings import Findings
from consent_core.formats.marks import read_setting
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import RawTable
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.header import plain_table
from consent_core.formats.tables.shapes import elections, polis, polls, surveys
from consent_core.formats.tables.shapes.declare import declare, headed


def _read_paired(grid: Grid, reading: ReadOptions, _: Findings) -> RawTable | None:
    """Read the tables that we write: a count, and a value and an approval for each option."""
    remarks = [row[0] for _, row in grid.top if row[0].startswith("#")]
    weight = read_setting(remarks, "weight")

    def is_header(row: list[str]) -> bool:
        approvals = sum(cell.startswith("approval-of-") for cell in row)
        return (weight or "count") in row[:3] and 0 < 2 * approvals < len(row)

    table = headed(grid, reading, is_header, "paired")
    if table and weight:
        declare(filter(None, [table.column(weight)]), "weight")
    return table


_WITH_ONE_HEADER = (
    _read_paired,
    polis.read,
    elections.read_bettervoting,
    elections.read_pref_voting,
    elections.read_clear_ballot,
)
_WITH_SEVERAL = (
    elections.read_votekit,
    polls.read_loomio,
    surveys.read_qualtrics,
    surveys.read_surveymonkey,
    elections.read_dominion,
    polls.read_nextcloud,
    polls.read_doodle,
    polls.read_framadate,
)


def table_in(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable:
    """Return the table of a known export, or else the plain table under the file's header."""
    readers = _WITH_ONE_HEADER if reading.header_row else (*_WITH_ONE_HEADER, *_WITH_SEVERAL)
    for read in readers:
        if table := read(grid, reading, findings):
            return table
    return plain_table(grid, reading)
