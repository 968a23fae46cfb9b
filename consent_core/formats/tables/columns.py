"""The columns of a table. Each stores every distinct text once, with a code per row."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import Argument, Message, Text, msg
from consent_core.engine.model.profile import Bools, Ints, clean_name
from consent_core.formats.findings import Findings, FoundColumn, Role
from consent_core.formats.tables.words import folded
from consent_core.formats.text import spreadsheet_plain

SHOWN_ROWS = 5
_FIRST_ROWS = 60
_PLAIN_NUMBER = re.compile(r"[-+]?(\d{1,15}([.,]\d*)?|[.,]\d+)%?")
_PERSONAL = re.compile(r"name|mail|phone|address|birth")
C = TypeVar("C", bound="Column")


def cleaned(texts: list[str]) -> list[str]:
    """Strip stray spaces from cells, and the quote that keeps a formula from running."""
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
    """What the file's shape says that it is."""
    asks: tuple[str, str] | None = None
    """The question and the option, where the shape gives them apart."""

    def __init__(self, head: str, texts: list[str], codes: NDArray[Any], rows: Ints) -> None:
        self.head, self._texts, self.codes, self.rows = head, texts, codes, rows

    @property
    def texts(self) -> list[str]:
        """Each text that occurs."""
        return self._texts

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
        other.place, other.hidden = self.place, self.hidden
        other.role, other.asks = self.role, self.asks
        return other

    def where(self, texts: Sequence[str]) -> Bools:
        """Return the rows that hold one of some texts."""
        if not any(text in self.texts for text in texts):
            return np.zeros(len(self.codes), bool)
        held = np.fromiter(map(frozenset(texts).__contains__, self.texts), bool, len(self.texts))
        return np.asarray(held.take(self.codes))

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
        return self._like(
            Column(self.head, texts, (used.cumsum() - 1).take(codes), self.rows[rows])
        )

    def compact(self) -> "Column":
        """Return a copy without unused texts, which the Arrow reader may leave behind."""
        return self.only(np.arange(len(self.codes)))

    def fault(self, code: int, key: str, **arguments: Argument) -> ConsentError:
        """Return an error about the first cell that holds a text, which the message gets as ``cell``."""
        row = self.rows[np.argmax(self.codes == code)]
        fault = msg(key, cell=quoted(self.texts[code]), **arguments)
        return ConsentError(
            msg("read-at-cell", row=str(row), column=quoted(self.head), fault=fault)
        )


def _float(text: str) -> float:
    return float(text.rstrip("%").replace(",", ".")) if _PLAIN_NUMBER.fullmatch(text) else np.nan


class Decimals(Column):
    """A long column of plain decimals, nearly all distinct. Its texts are made only if asked for."""

    is_distinct, is_empty = True, False
    mark = "."

    def __init__(self, head: str, values: Ints, places: int, gaps: Bools, rows: Ints) -> None:
        super().__init__(head, [], np.arange(len(rows), dtype=np.int32), rows)
        self.values, self.places, self.gaps = values, places, gaps

    def at(self, index: int) -> str:
        text = f"{self.values[index] / 10**self.places:.{self.places}f}".replace(".", self.mark)
        return "" if self.gaps[index] else text

    @cached_property
    def texts(self) -> list[str]:
        return list(map(self.at, range(len(self.rows))))

    @cached_property
    def sample(self) -> list[str]:
        first = self.values[:3000][~self.gaps[:3000]][:_FIRST_ROWS] / 10**self.places
        return [f"{value:.{self.places}f}" for value in first.tolist()]

    @cached_property
    def first_floats(self) -> NDArray[np.float64]:
        return np.where(
            self.gaps[:_FIRST_ROWS], np.nan, self.values[:_FIRST_ROWS] / 10**self.places
        )

    @cached_property
    def floats(self) -> NDArray[np.float64]:
        return np.where(self.gaps, np.nan, self.values / 10**self.places)

    def where(self, texts: Sequence[str]) -> Bools:
        """Find the rows that hold one of some texts, without building the texts where possible."""
        plain = not any(text[:1].isdigit() for text in texts if text != self.head)
        if not plain:
            return super().where(texts)
        return self.gaps if "" in texts else np.zeros(len(self.gaps), bool)

    def only(self, rows: NDArray[Any]) -> Column:
        parts = self.values[rows], self.places, self.gaps[rows], self.rows[rows]
        fewer = self._like(Decimals(self.head, *parts))
        fewer.mark = self.mark
        return fewer


@dataclass(frozen=True)
class RawTable:
    """A table's columns, with what is known about the file that they came from."""

    columns: tuple[Column, ...]
    shape: str = "table"
    semicolons: bool = False
    headless: bool = False
    header: int = 1
    titles: tuple[int, ...] = ()
    hidden: tuple[int, ...] = ()
    merged: tuple[int, ...] = ()
    """By their numbers: the header's row, those above it, hidden ones, and those with merged cells."""
    direction: str = ""
    accept_from: str | None = None
    abstain: bool = False
    title: Text = ""
    notes: tuple[Message, ...] = ()
    tidy: bool = False
    """Whether the rows that are no ballots have been taken out."""
    shown: "RawTable | None" = None
    """The file's own table, if a shape has made this one from it."""

    @property
    def rows(self) -> Ints:
        """Each row's number in the file."""
        return self.columns[0].rows

    def column(self, key: str) -> Column | None:
        """Return the first column with a header, as it is compared."""
        return next((column for column in self.columns if column.key == key), None)

    def only(self, kept: Bools) -> "RawTable":
        """Return a copy with only some rows."""
        if kept.all():
            return self
        return replace(self, columns=tuple(column.only(kept) for column in self.columns))

    def without(self, dropped: Bools, reason: Message, findings: Findings) -> "RawTable":
        """Drop some rows, and record the reason in the findings."""
        findings.leave_out(self.rows[dropped], reason)
        return self.only(~dropped)

    def show(
        self, roles: Mapping[Column, Role | None], findings: Findings, again: bool = False
    ) -> None:
        """Put the first rows and the roles into the findings; ``again``, only the roles."""
        table = self.shown or self
        if not again:
            findings.shape, findings.columns = self.shape, {}
            findings.first_rows = tuple(table.rows[:SHOWN_ROWS].tolist())
        for c in table.columns:
            role = (c.role if self.shown else roles[c]) or Role("open", msg("found-open"))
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
        heads = Column.of(
            "voter", (voter.head for voter in voters), np.array([c.place + 1 for c in voters])
        )
        columns = [
            Column.of(name, cells, heads.rows)
            for name, cells in zip(first.cells(), rows, strict=True)
        ]
        for place, column in enumerate(columns, 1):
            column.place = place
        note = msg("note-sideways", column=quoted(first.head))
        return RawTable((heads, *columns), "sideways", self.semicolons, notes=(*self.notes, note))


def check_size(rows: int, columns: int) -> None:
    """Refuse a table that cannot be within the limits, even with several cells an answer."""
    if columns > 2 * limits.MAX_OPTIONS + 100:
        limits.check_shape(0, columns)
    if rows * columns > 3 * limits.MAX_CELLS:
        limits.check_shape(rows, columns)
