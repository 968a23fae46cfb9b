"""Framadate: the names have no header. A poll of dates has a row of days and a row of times."""

from dataclasses import replace

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.raw import RawTable
from consent_core.formats.tables.shapes.declare import declare_options
from consent_core.formats.tables.words import BLANK, RUNGS, folded, is_hint

_NO_VOTE = {"unkown", "unknown", "inconnu", "unbekannt"}
"""For an option that was added after someone had voted. The first is Framadate's own spelling."""


def read(grid: Grid, _: Reading, __: Findings) -> RawTable | None:
    """An option is named by its day and its time."""
    k = grid.find(lambda row: len(row) > 1)
    if k is None or len(grid.top) < k + 2 or grid.top[k][1][0]:
        return None
    (first, days), (last, times) = grid.top[k : k + 2]
    if times[0]:
        last, times = first, []
    said = {folded(cell) for at, row in grid.top if at > last for cell in row[1:]}
    if not said - BLANK or not said <= RUNGS.keys() | BLANK | _NO_VOTE:
        return None
    dated = all(any(map(str.isdigit, day[:100])) for day in days if day)
    hints = [time for time in times if is_hint(time) and not time[0].isdigit()]
    if times and (not dated or hints or any(folded(time) in RUNGS for time in times)):
        return None
    if not times and not said & _NO_VOTE:
        return None
    heads, day = [""], ""
    for place in range(1, max(len(days), len(times))):
        day = "".join(days[place : place + 1]) or day
        heads.append(" ".join([day, *times[place : place + 1]]).strip())
    table = grid.table(last + 1, heads, first)
    declare_options(column for column in table.columns if column.head)
    columns = (c.mapped(_known) if c.head else c for c in table.columns)
    return replace(table, columns=tuple(columns), shape="framadate")


def _known(text: str) -> str:
    return "" if folded(text) in _NO_VOTE else text
