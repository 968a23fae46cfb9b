"""Helpers that the readers of known exports share."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from consent_core.engine.model.message import msg
from consent_core.formats.findings import Role, RoleName
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import Column, RawTable
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.roles import FREE_TEXT, kind_of
from consent_core.formats.tables.words import BLANK, YES, folded


def headed(
    grid: Grid, reading: ReadOptions, is_header: Callable[[list[str]], object], shape: str
) -> RawTable | None:
    """Return the table under the first row that passes a test, which gets the headers as slugs."""
    k = grid.find(lambda row: is_header(list(map(slug, row))))
    if k is None or reading.header_row not in (None, grid.top[k][0] + 1):
        return None
    at, heads = grid.top[k]
    return replace(grid.table(at + 1, heads), shape=shape)


def declare(columns: Iterable[Column], name: RoleName) -> None:
    """Give columns the role that they have in every file of their shape."""
    for column in columns:
        column.role = Role(name, msg("found-shape-says"))


def spread_right(row: list[str], width: int) -> list[str]:
    """Repeat each header of a row over the empty cells to its right, as if they were merged."""
    cells = row + [""] * (width - len(row))
    for place in range(1, width):
        cells[place] = cells[place] or cells[place - 1]
    return cells


def slug(head: str) -> str:
    """Normalise a header to lower case, with hyphens between its words."""
    return "-".join(head[:200].casefold().replace("_", " ").replace("-", " ").split())


def declare_options(columns: Iterable[Column]) -> None:
    """Mark columns as options, except for a column of remarks that somebody has added."""
    for column in columns:
        added = kind_of(column) == "text" and FREE_TEXT.search(column.key)
        if added:
            column.role = Role("other", msg("found-other-text"))
        else:
            declare([column], "option")


def ask(column: Column, question: str, option: str) -> None:
    """Make a column one option of a question."""
    column.head, column.asks = f"{question} [{option}]", (question, option)


def ticks_as_marks(table: RawTable) -> RawTable:
    """Convert ticked boxes to marks. Survey tools write them as the box's label or number."""
    questions: dict[str, list[Column]] = {}
    for column in table.columns:
        if column.asks:
            questions.setdefault(column.asks[0], []).append(column)
    changed: dict[Column, Column] = {}
    for boxes in questions.values():
        given = [{folded(text) for text in box.texts} - BLANK for box in boxes]
        own = [{folded(box.asks[1])} for box in boxes if box.asks]
        gaps = any("" in box.texts for box in boxes)
        named = all(cells <= name for cells, name in zip(given, own, strict=True))
        numbered = gaps and all(cells <= {str(k)} for k, cells in enumerate(given, 1))
        if any(given) and (named or (numbered and not set().union(*given) <= YES)):
            changed |= {box: box.mapped(_as_tick) for box in boxes}
    return replace(table, columns=tuple(changed.get(column, column) for column in table.columns))


def _as_tick(text: str) -> str:
    return "" if folded(text) in BLANK else "x"
