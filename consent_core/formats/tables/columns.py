"""The cells of a table: first as a ``Grid`` of rows, and then as the columns of a ``RawTable``.

A column stores every distinct text once, with a code per row.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import repeat, zip_longest
from typing import Any, Literal, TypeVar

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import Argument, Message, Text, msg
from consent_core.engine.model.profile import Bools, Ints, clean_name, numbered_option
from consent_core.formats.parsing import NUMBER
from consent_core.formats.reading import Findings, FoundColumn, Role
from consent_core.formats.tables.words import BLANK, RUNGS, folded, is_answer
from consent_core.formats.text import spreadsheet_plain

SHOWN_ROWS = 5
_FIRST_ROWS = 60
_PLAIN_NUMBER = re.compile(r"[-+]?(\d{1,15}([.,]\d*)?|[.,]\d+)%?")
_PERSONAL = re.compile(r"name|mail|phone|address|birth")
C = TypeVar("C", bound="Column")
Kind = Literal["number", "word", "text", "empty"]
"""A ``word`` is an answer on a known scale, such as "agree". Any other non-numeric cell is ``text``."""


def cleaned(texts: list[str]) -> list[str]:
    """Strip stray spaces from cells, and the leading apostrophe that escapes a formula."""
    joined = "|" + "|".join(texts) + "|"
    if joined.isascii():
        codes = np.frombuffer(joined.encode(), np.uint8)
        space, bar = codes == ord(" "), codes == ord("|")
        stray = (space[1:] & (space | bar)[:-1]).any() or (space[:-1] & bar[1:]).any()
        if not stray and 32 <= codes.min() <= codes.max() < 127 and "'" not in joined:
            return texts
    return [spreadsheet_plain(clean_name(text)) for text in texts]


class Column:
    """A column in which row r holds ``texts[codes[r]]`` and has the number ``rows[r]`` in the file."""

    place = 0
    hidden = False
    role: Role | None = None
    """The role that the reader of a known export has given it."""
    asks: tuple[str, str] | None = None
    """The question and the option, if a known export gives them separately."""

    def __init__(self, head: str, texts: list[str], codes: NDArray[Any], rows: Ints) -> None:
        self.head, self.texts, self.codes, self.rows = head, texts, codes, rows

    @classmethod
    def of(cls, head: str, cells: Iterable[str], rows: Ints) -> "Column":
        """Build a column from its cells."""
        seen: dict[str, int] = {}
        codes = np.array([seen.setdefault(cell, len(seen)) for cell in cells], np.int32)
        return cls(head, cleaned(list(seen)), codes, rows)

    @cached_property
    def key(self) -> str:
        """The header in lower case and without decoration, for comparisons."""
        return self.head.casefold().replace("_", " ").strip(" :*")

    @cached_property
    def sample(self) -> list[str]:
        """The first cells that are not empty, in lower case."""
        codes = self.codes[:300]
        if "" in self.texts[:300]:
            filled = codes[codes != self.texts.index("")]
            codes = filled if len(filled) >= 60 else self.codes[~self.where([""])][:300]
        first, texts = codes.tolist(), self.texts
        met = [code for code in set(first) if texts[code]]
        cells = folded("\n".join(texts[code] for code in met)).split("\n")
        by_code = dict(zip(met, cells, strict=False))
        return [by_code[code] for code in first if code in by_code]

    @cached_property
    def kind(self) -> Kind:
        """The kind of the majority of the first non-blank cells."""
        cells = [cell for cell in self.sample[:24] if cell not in BLANK]
        if "+" in cells or "++" in cells:
            return "word"
        if not cells:
            return "empty"
        if 2 * sum(bool(NUMBER.fullmatch(cell)) for cell in cells) >= len(cells):
            return "number"
        return "word" if 2 * sum(cell in RUNGS for cell in cells) >= len(cells) else "text"

    @property
    def flag_name(self) -> str:
        """The name by which a flag refers to the column: its header, or its number if it has none."""
        return self.head or str(self.place + 1)

    @property
    def is_option(self) -> bool:
        """Whether the reader of a known export has declared it an option."""
        return self.role is not None and self.role.name == "option"

    @property
    def is_distinct(self) -> bool:
        """Whether every row has its own text, so that looking through the texts is slow."""
        return len(self.texts) >= len(self.codes)

    @property
    def is_empty(self) -> bool:
        """Whether no cell is filled."""
        return not any(self.texts)

    def at(self, index: int) -> str:
        """Return one row's text."""
        return self.texts[self.codes[index]]  # type: ignore[no-any-return]

    @cached_property
    def floats(self) -> NDArray[np.float64]:
        """Each row's number as a float, or NaN. These only decide roles, and never a verdict."""
        return np.array(list(map(_float, self.texts)), float).take(self.codes)

    @cached_property
    def first_floats(self) -> NDArray[np.float64]:
        """The numbers in the first rows, as floats or NaN."""
        first = self.codes[:_FIRST_ROWS].tolist()
        numbers = {code: _float(self.texts[code]) for code in set(first)}
        return np.array([numbers[code] for code in first])

    def mapped(self, change: Callable[[str], str]) -> "Column":
        """Return a copy with a function applied to each text."""
        return self._like(Column(self.head, list(map(change, self.texts)), self.codes, self.rows))

    def _like(self, other: C) -> C:
        other.head, other.place, other.hidden = self.head, self.place, self.hidden
        other.role, other.asks = self.role, self.asks
        return other

    def where(self, texts: Sequence[str]) -> Bools:
        """Return a mask of the rows whose text is one of ``texts``."""
        if not any(text in self.texts for text in texts):
            return np.zeros(len(self.codes), bool)
        held = np.fromiter(map(frozenset(texts).__contains__, self.texts), bool, len(self.texts))
        return np.asarray(held.take(self.codes))

    def matching(self, test: Callable[[str], object]) -> Bools:
        """Return a mask of the rows whose text passes ``test``."""
        return np.array([bool(test(text)) for text in self.texts], bool).take(self.codes)

    def holding(self, words: frozenset[str]) -> Bools:
        """Return a mask of the rows whose normalised text is one of ``words``."""
        texts = folded("\n".join(self.texts)).split("\n")
        if words.isdisjoint(texts):
            return np.zeros(len(self.codes), bool)
        return np.array([text in words for text in texts]).take(self.codes)

    def cells(self) -> tuple[str, ...]:
        """Return every row's text."""
        if len(self.texts) == len(self.codes) and (np.diff(self.codes) == 1).all():
            return tuple(self.texts)
        return tuple(np.array(self.texts, object).take(self.codes).tolist())

    def only(self, rows: NDArray[Any]) -> "Column":
        """Return a copy with only some rows, and only the texts that they use."""
        codes = self.codes[rows]
        used = np.bincount(codes, minlength=len(self.texts)) > 0
        texts = [self.texts[code] for code in np.flatnonzero(used).tolist()]
        codes = (used.cumsum() - 1).take(codes)
        return self._like(Column(self.head, texts, codes, self.rows[rows]))

    def compact(self) -> "Column":
        """Return a copy without unused texts, which the Arrow reader may leave behind."""
        return self.only(np.arange(len(self.codes)))

    def fault(self, code: int, key: str, **arguments: Argument) -> ConsentError:
        """Return the error ``key`` about the first cell with this code. The message gets its text as ``cell``."""
        row = str(self.rows[np.argmax(self.codes == code)])
        fault = msg(key, cell=quoted(self.texts[code]), **arguments)
        return ConsentError(msg("read-at-cell", row=row, column=quoted(self.head), fault=fault))

    def check(self, is_valid: Callable[[str], object], key: str) -> None:
        """Raise an error about the first text that fails a test."""
        for code, text in enumerate(self.texts):
            if not is_valid(text):
                raise self.fault(code, key)


Roles = dict[Column, Role | None]
"""Each column's role, or None for a column that may hold answers."""


def _float(text: str) -> float:
    return float(text.rstrip("%").replace(",", ".")) if _PLAIN_NUMBER.fullmatch(text) else np.nan


class Decimals(Column):
    """A long column of plain decimals, nearly all distinct. Its texts are made only if asked for."""

    is_distinct, is_empty = True, False

    def __init__(self, values: Ints, places: int, gaps: Bools, rows: Ints, mark: str) -> None:
        self.head, self.codes, self.rows = "", np.arange(len(rows), dtype=np.int32), rows
        self.values, self.places, self.gaps, self.mark = values, places, gaps, mark

    def at(self, index: int) -> str:
        text = f"{self.values[index] / 10**self.places:.{self.places}f}".replace(".", self.mark)
        return "" if self.gaps[index] else text

    @cached_property
    def texts(self) -> list[str]:  # type: ignore[override]
        return list(map(self.at, range(len(self.rows))))

    @cached_property
    def sample(self) -> list[str]:
        first = self.values[:3000][~self.gaps[:3000]][:_FIRST_ROWS] / 10**self.places
        return [f"{value:.{self.places}f}" for value in first.tolist()]

    @cached_property
    def first_floats(self) -> NDArray[np.float64]:
        first = slice(_FIRST_ROWS)
        return np.where(self.gaps[first], np.nan, self.values[first] / 10**self.places)

    @cached_property
    def floats(self) -> NDArray[np.float64]:
        return np.where(self.gaps, np.nan, self.values / 10**self.places)

    def where(self, texts: Sequence[str]) -> Bools:
        """Return a mask of the rows whose text is one of ``texts``, if possible without building all texts."""
        if any(text[:1].isdigit() for text in texts if text != self.head):
            return super().where(texts)
        return self.gaps if "" in texts else np.zeros(len(self.gaps), bool)

    def holding(self, words: frozenset[str]) -> Bools:
        return self.gaps & ("" in words)

    def only(self, rows: NDArray[Any]) -> Column:
        parts = self.values[rows], self.places, self.gaps[rows], self.rows[rows]
        return self._like(Decimals(*parts, self.mark))


@dataclass(frozen=True)
class RawTable:
    """A table's columns, with what is known about the file that they came from."""

    columns: tuple[Column, ...]
    shape: str = "table"
    """Which program's export it is, or "table" for any other."""
    semicolons: bool = False
    headless: bool = False
    header: int = 1
    titles: tuple[int, ...] = ()
    hidden: tuple[int, ...] = ()
    merged: tuple[int, ...] = ()
    """These four hold row numbers: the header, the rows above it, and hidden and merged rows."""
    direction: str = ""
    accept_from: str | None = None
    abstain: bool = False
    title: Text = ""
    notes: tuple[Message, ...] = ()
    tidy: bool = False
    """Whether the rows that are not ballots have been removed."""
    shown: "RawTable | None" = None
    """The table as it stands in the file, if this one was rearranged from it."""

    @property
    def rows(self) -> Ints:
        """Each row's number in the file."""
        return self.columns[0].rows

    def column(self, key: str) -> Column | None:
        """Return the first column whose normalised header is ``key``, or None."""
        return next((column for column in self.columns if column.key == key), None)

    def mapped(self, change: Callable[[str], str], which: Callable[[Column], object]) -> "RawTable":
        """Return a copy with a function applied to the texts of the columns that pass a test."""
        columns = (column.mapped(change) if which(column) else column for column in self.columns)
        return replace(self, columns=tuple(columns))

    def only(self, kept: Bools) -> "RawTable":
        """Return a copy with only some rows."""
        if kept.all():
            return self
        return replace(self, columns=tuple(column.only(kept) for column in self.columns))

    def without(self, dropped: Bools, reason: Message, findings: Findings) -> "RawTable":
        """Drop some rows, and record the reason in the findings."""
        findings.leave_out(self.rows[dropped], reason)
        return self.only(~dropped)

    def show(self, findings: Findings, roles: Roles | None = None, again: bool = False) -> None:
        """Record the first rows and the columns' roles in the findings. With ``again``, update only the roles."""
        table = self.shown or self
        if not again:
            findings.shape, findings.columns = self.shape, {}
            findings.first_rows = tuple(table.rows[:SHOWN_ROWS].tolist())
        for c in table.columns:
            role = roles[c] if roles and not self.shown else c.role
            role = role or Role("open", msg("found-open"))
            cells = tuple(map(c.at, range(len(table.rows[:SHOWN_ROWS]))))
            found = findings.columns.setdefault(c.place, FoundColumn(c.head, cells, role))
            personal = _PERSONAL.search(c.key) or any("@" in cell for cell in found.cells)
            found.private |= role.name == "voter" or (role.name == "other" and bool(personal))
            found.role, found.fixed = role, bool(self.shown) or not c.head

    def transposed(self) -> "RawTable":
        """Transpose a table that has one row per option and one column per voter."""
        first, *voters = self.columns
        if not voters:
            raise ConsentError(msg("read-table-no-ballots"))
        limits.check_shape(len(voters), len(first.codes))
        rows = zip(*(voter.cells() for voter in voters), strict=True)
        numbers = np.array([voter.place + 1 for voter in voters])
        heads = Column.of("voter", (voter.head for voter in voters), numbers)
        columns = list(map(Column.of, first.cells(), rows, repeat(numbers)))
        for place, column in enumerate(columns, 1):
            column.place = place
        note = msg("note-sideways", column=quoted(first.head))
        return RawTable((heads, *columns), "sideways", self.semicolons, notes=(*self.notes, note))


def check_size(rows: int, columns: int) -> None:
    """Refuse a table that exceeds the size limits even if each answer takes several cells."""
    if columns > 2 * limits.MAX_OPTIONS + 100:
        limits.check_shape(0, columns)
    if rows * columns > 3 * limits.MAX_CELLS:
        limits.check_shape(rows, columns)


SAMPLE = 60
"""The number of rows that are searched for the header."""
_FIRST_FEW = 12

Rows = list[list[str]]
Area = tuple[int, int, int, int]
"""A range of merged cells as (top, left, bottom, right), inclusive and from 0."""


@dataclass
class Grid:
    """Rows of cells. A large text is parsed only once its header is known."""

    first: Rows
    load: Callable[[], Rows]
    fast: Callable[[int, int], list[Column] | None] | None = None
    """A fast parser. It takes the first row's index and the minimum width, and returns None if it fails."""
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
        """The first non-empty rows with their indices, cleaned and without trailing empty cells."""
        rows = ((at, trimmed(row)) for at, row in enumerate(self.first))
        return [(at, row) for at, row in rows if row]

    def find(self, is_header: Callable[[list[str]], object]) -> int | None:
        """Return the index in :attr:`top` of the first row that passes a test in lower case, or None."""
        lowered = ([cell.casefold() for cell in row] for _, row in self.top[:_FIRST_FEW])
        return next((k for k, row in enumerate(lowered) if is_header(row)), None)

    def table(
        self, start: int, heads: list[str] | None, header: int | None = None, shape: str = "table"
    ) -> RawTable:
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
            shape,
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


def who_answered(columns: Iterable[Column]) -> Bools:
    """Return a mask of the rows in which any of the columns is not empty."""
    return np.asarray(np.any([~column.where([""]) for column in columns], axis=0))
