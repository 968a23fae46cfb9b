"""A file's cells, before anything is known about them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import zip_longest

import numpy as np

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import numbered_option
from consent_core.formats.tables.columns import Column, RawTable, check_size, cleaned
from consent_core.formats.tables.words import is_answer

SAMPLE = 60
"""Rows in which the header is looked for."""
_FIRST_FEW = 12

Rows = list[list[str]]
Area = tuple[int, int, int, int]
"""The first row and column of merged cells, and the last, from 0."""


@dataclass
class Grid:
    """Rows of cells. A large text is parsed only once its header is known."""

    first: Rows
    load: Callable[[], Rows]
    fast: Callable[[int, int], list[Column] | None] | None = None
    """From the first row to read and the least width, to the columns; None if it cannot."""
    semicolons: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    filled: set[int] = field(default_factory=set)
    """Rows with a cell that is merged into another."""
    headed: bool = False
    """Whether the first row is known to be the header, as in a frame."""

    @classmethod
    def of(cls, rows: Rows, merged: Sequence[Area] = ()) -> "Grid":
        """Build a grid from a sheet. A merged cell is copied down, and across too if it is an answer."""
        filled, cells = set(), 0
        for top, left, bottom, right in merged:
            if top < len(rows) and left < len(rows[top]) and (value := rows[top][left]):
                across = right + 1 - left if left and is_answer(value) else 1
                for at in range(top + (across == 1), min(bottom + 1, len(rows))):
                    check_size(cells := cells + left + across, 1)
                    rows[at] += [""] * (left + across - len(rows[at]))
                    rows[at][left : left + across] = [value] * across
                    filled.add(at)
        return cls(rows[:SAMPLE], lambda: rows, filled=filled)

    @cached_property
    def rows(self) -> Rows:
        """All rows, as they stand in the file."""
        return self.load()

    @cached_property
    def top(self) -> list[tuple[int, list[str]]]:
        """The first rows that are not empty, by their places, cleaned and without empty ends."""
        rows = ((at, trimmed(row)) for at, row in enumerate(self.first))
        return [(at, row) for at, row in rows if row]

    def find(self, is_header: Callable[[list[str]], object]) -> int | None:
        """Return the index in :attr:`top` of the first row that passes a test, which gets lower case."""
        lowered = ([cell.casefold() for cell in row] for _, row in self.top[:_FIRST_FEW])
        return next((k for k, row in enumerate(lowered) if is_header(row)), None)

    def table(self, start: int, heads: list[str] | None, header: int | None = None) -> RawTable:
        """Return the rows from ``start`` on, under a header that begins in the row ``header``."""
        width = len(heads or ())
        check_size(0, width)
        columns = (self.fast and self.fast(start, width)) or self._columns(start, width)
        for place, column in enumerate(columns):
            column.place, column.hidden = place, place in self.hidden_columns
            column.head = heads[place] if heads and place < width else ""
        columns = [column for column in columns if column.head or not column.is_empty]
        if not columns or not len(columns[0].codes):
            raise ConsentError(msg("read-table-no-ballots"))
        if heads is None:
            for number, column in enumerate(columns, 1):
                column.head = numbered_option(number)
        above = start - (heads is not None) if header is None else header
        return RawTable(
            tuple(columns),
            semicolons=self.semicolons,
            headless=heads is None,
            header=above + 1,
            titles=tuple(at + 1 for at, _ in self.top if at < above),
            hidden=tuple(at + 1 for at in self.hidden_rows if at >= start),
            merged=tuple(at + 1 for at in self.filled if at >= start),
        )

    def _columns(self, start: int, width: int) -> list[Column]:
        body = self.rows[start:]
        check_size(len(body), max([width, *map(len, body)]))
        numbers = np.arange(len(body)) + start + 1
        cells = zip_longest([""] * width, *body, fillvalue="")
        return [Column.of("", each[1:], numbers) for each in cells]


def trimmed(row: list[str]) -> list[str]:
    """Return a row's cells, cleaned, without the empty ones at its end."""
    cells = list(cleaned(row))
    while cells and not cells[-1]:
        cells.pop()
    return cells
