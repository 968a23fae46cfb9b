"""BetterVoting: ``ballot_id,precinct``, then the candidates, as ``Race!!Name`` among several races."""

from dataclasses import replace

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.places import place_of, which_question
from consent_core.formats.tables.raw import RawTable
from consent_core.formats.tables.shapes.declare import declare, declare_options, headed, slug

_AFTER_RANKS = ("overvote-rank", "has-duplicate-rank")
"""These follow the candidates of a ranked race."""


def _is_header(row: list[str], plain: bool) -> bool:
    marked = any("!!" in cell or cell in _AFTER_RANKS for cell in row)
    return "ballot-id" in row and (marked or plain)


def read(grid: Grid, reading: Reading, _: Findings) -> RawTable | None:
    """One race. Where it is ranked, 0 stands for a candidate who is not."""
    plain = any(row[:2] == ["ballot_id", "precinct"] for _, row in grid.top[:3])
    table = headed(grid, reading, lambda row: _is_header(row, plain), "bettervoting")
    if table is None or sum(place_of(c.head)[1] > 0 for c in table.columns) > 1:
        return None
    races: dict[str, list[str]] = {}
    ranked, race = set(), ""
    declare(table.columns, "other")
    for column in table.columns:
        if slug(column.head) in _AFTER_RANKS:
            ranked.add(race)
        elif column.head and slug(column.head) not in ("ballot-id", "precinct"):
            race, _marker, name = column.head.rpartition("!!")
            declare_options([column])
            if column.role and column.role.name == "option":
                column.head, column.asks = name, (race, name)
                races.setdefault(race, []).append(name)
    skipped = {name.casefold() for name in reading.skip}
    races = {race: names for race, names in races.items() if race.casefold() not in skipped}
    if len(races) > 1:
        raise which_question(races)
    is_ranked = bool(ranked & races.keys())
    if is_ranked or reading.values == "ranks":
        columns = (c.mapped(lambda text: text.lstrip("0")) if c.asks else c for c in table.columns)
        table = replace(table, columns=tuple(columns))
    return replace(table, direction="ranks" if is_ranked else "")
