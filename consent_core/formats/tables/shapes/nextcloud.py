"""Nextcloud Polls: in a poll of dates, a row ``From`` and a row ``To`` stand over the votes."""

from dataclasses import replace

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.raw import RawTable
from consent_core.formats.tables.shapes.declare import declare_options
from consent_core.model import limits

_FROM = {"from", "von", "de", "du", "desde", "da", "van", "od"}
_TO = {"to", "bis", "à", "a", "au", "hasta", "até", "tot", "do"}


def read(grid: Grid, _: Reading, __: Findings) -> RawTable | None:
    """An option is named by its start. Its other exports have one header, like any table."""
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
