"""The tables that known programs export. Each module's ``read`` gives None for any other table."""

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.header import plain_table
from consent_core.formats.tables.raw import RawTable
from consent_core.formats.tables.shapes import (
    bettervoting,
    dominion,
    framadate,
    loomio,
    nextcloud,
    paired,
    polis,
    pref_voting,
    qualtrics,
    surveymonkey,
)

_WITH_ONE_HEADER = (paired, polis, bettervoting, pref_voting)
_WITH_SEVERAL = (loomio, qualtrics, surveymonkey, dominion, nextcloud, framadate)


def table_in(grid: Grid, reading: Reading, findings: Findings) -> RawTable:
    """The table of a known shape, or else the plain one. ``--header-row`` asks for one header."""
    shapes = _WITH_ONE_HEADER if reading.header_row else (*_WITH_ONE_HEADER, *_WITH_SEVERAL)
    for shape in shapes:
        if table := shape.read(grid, reading, findings):
            return table  # type: ignore[no-any-return]
    return plain_table(grid, reading)
