"""BetterVoting: ``ballot_id,precinct``, then the candidates, as ``Race!!Name`` among several races."""

from dataclasses import replace

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.places import which_question
from consent_core.formats.tables.raw import RawTable
from consent_core.formats.tables.shapes.declare import declare, headed

_AFTER_RANKS = ("overvote_rank", "has_duplicate_rank")
"""These follow the candidates of a ranked race."""


def _is_header(row: list[str]) -> bool:
    marked = any("!!" in cell or cell in _AFTER_RANKS for cell in row)
    return row[0] == "ballot_id" and (marked or row[1:2] == ["precinct"])


def read(grid: Grid, reading: Reading, _: Findings) -> RawTable | None:
    """One race. Where it is ranked, 0 stands for a candidate who is not."""
    table = headed(grid, reading, _is_header, "bettervoting")
    if table is None or any(" choice" in c.key or c.key[:4] == "rank" for c in table.columns):
        return None
    races: dict[str, list[str]] = {}
    ranked, race = set(), ""
    declare(table.columns, "other")
    for column in table.columns[1:]:
        if column.head in _AFTER_RANKS:
            ranked.add(race)
        elif column.head and column.key != "precinct":
            race, _marker, name = column.head.rpartition("!!")
            column.head, column.asks = name, (race, name)
            races.setdefault(race, []).append(name)
            declare([column], "option")
    skipped = {name.casefold() for name in reading.skip}
    races = {race: names for race, names in races.items() if race.casefold() not in skipped}
    if len(races) > 1:
        raise which_question(races)
    is_ranked = bool(ranked & races.keys())
    if is_ranked or reading.values == "ranks":
        columns = (c.mapped(lambda text: text.lstrip("0")) if c.asks else c for c in table.columns)
        table = replace(table, columns=tuple(columns))
    return replace(table, direction="ranks" if is_ranked else "")
