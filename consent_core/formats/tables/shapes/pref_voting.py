"""pref_voting: a column a candidate with its rank, and last a column ``#`` with the voters."""

from dataclasses import replace

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.raw import RawTable
from consent_core.formats.tables.roles import kind_of
from consent_core.formats.tables.shapes.declare import declare, headed


def read(grid: Grid, reading: Reading, _: Findings) -> RawTable | None:
    """Its other form, ``Rank1,Rank2``, is a table of places like any other."""
    table = headed(grid, reading, lambda row: len(row) > 1 and row[-1] == "#", "pref-voting")
    if table is None:
        return None
    *candidates, count = table.columns
    if count.head != "#" or any(kind_of(c) not in ("number", "empty") for c in table.columns):
        return None
    if len(count.sample) > 4 and count.sample == [str(k + 1) for k in range(len(count.sample))]:
        return None
    declare([count], "count")
    ballots = ({c.at(at) for c in candidates} - {""} for at in range(min(50, len(table.rows))))
    if all(ranks == {str(k + 1) for k in range(len(ranks))} for ranks in ballots) and any(
        "2" in column.texts for column in candidates
    ):
        declare(candidates, "option")
        return replace(table, direction="ranks")
    return replace(table, shape="table")
