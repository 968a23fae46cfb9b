"""A table's cells under their header. A column holds each distinct text once."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest
from typing import Any

import numpy as np
from numpy.typing import NDArray

from consent_core.formats.marks import read_marks
from consent_core.formats.reading import Reading
from consent_core.formats.tables.words import folded
from consent_core.formats.text import spreadsheet_plain
from consent_core.model import limits
from consent_core.model.errors import Choice, ConsentError, Question, quoted
from consent_core.model.message import Argument, Message, msg
from consent_core.model.profile import Bools, Ints, clean_name, numbered_option

SAMPLE = 60
"""Rows in which the header is looked for."""
_NUMERIC = re.compile(r"[-+]?[\d.,]+(e[-+]?\d+)?", re.IGNORECASE)
_SUMMARY = re.compile(
    r"(grand )?(totals?|sum|average|mean|median)\b.{0,12}|#\s.*|-{3,}:?|:-+:?", re.IGNORECASE
)


def cleaned(texts: list[str]) -> list[str]:
    """Cells without stray spaces, and without the quote that keeps a formula from running."""
    joined = "|" + "|".join(texts) + "|"
    if joined.isascii():
        codes = np.frombuffer(joined.encode(), np.uint8)
        space, bar = codes == ord(" "), codes == ord("|")
        stray = (space[1:] & (space | bar)[:-1]).any() or (space[:-1] & bar[1:]).any()
        if not stray and 32 <= codes.min() <= codes.max() < 127 and "'" not in joined:
            return texts
    return [spreadsheet_plain(clean_name(text)) for text in texts]


class Column:
    """Row r holds ``texts[codes[r]]``, and stands in row ``rows[r]`` of the file, from 1."""

    def __init__(self, head: str, texts: list[str], codes: NDArray[Any], rows: Ints) -> None:
        self.head, self._texts, self.codes, self.rows = head, texts, codes, rows

    @property
    def texts(self) -> list[str]:
        """Each text that occurs."""
        return self._texts

    @classmethod
    def of(cls, head: str, cells: Iterable[str], rows: Ints) -> "Column":
        """A column from its cells."""
        seen: dict[str, int] = {}
        codes = np.array([seen.setdefault(cell, len(seen)) for cell in cells], np.int32)
        return cls(head, cleaned(list(seen)), codes, rows)

    @cached_property
    def key(self) -> str:
        """The header as it is compared."""
        return self.head.casefold().replace("_", " ").strip(" :*")

    @cached_property
    def sample(self) -> list[str]:
        """The first cells that are not empty, in lower case."""
        codes = (
            self.codes[:300] if "" not in self.texts[:300] else self.codes[~self.where([""])][:300]
        )
        return [folded(self.texts[code]) for code in codes.tolist() if self.texts[code]]

    def where(self, texts: Sequence[str]) -> Bools:
        """The rows that hold one of some texts."""
        if not any(text in self.texts for text in texts):
            return np.zeros(len(self.codes), bool)
        held = np.fromiter(map(frozenset(texts).__contains__, self.texts), bool, len(self.texts))
        return np.asarray(held.take(self.codes))

    def cells(self) -> tuple[str, ...]:
        """Every row's text."""
        if len(self.texts) == len(self.codes) and (np.diff(self.codes) == 1).all():
            return tuple(self.texts)
        return tuple(np.array(self.texts, object).take(self.codes).tolist())

    def only(self, rows: NDArray[Any]) -> "Column":
        """Some rows, without the texts that they do not use."""
        codes = self.codes[rows]
        used = np.bincount(codes, minlength=len(self.texts)) > 0
        texts = [self.texts[code] for code in np.flatnonzero(used).tolist()]
        return Column(self.head, texts, (used.cumsum() - 1).take(codes), self.rows[rows])

    def fault(self, code: int, key: str, **arguments: Argument) -> ConsentError:
        """An error about the first cell that holds a text, which the message gets as ``cell``."""
        row = self.rows[np.argmax(self.codes == code)]
        fault = msg(key, cell=quoted(self.texts[code]), **arguments)
        return ConsentError(
            msg("read-at-cell", row=str(row), column=quoted(self.head), fault=fault)
        )


class Decimals(Column):
    """A long column of plain decimals, nearly all distinct. Its texts are made only if asked for."""

    def __init__(self, head: str, cells: Any, values: Ints, places: int, rows: Ints) -> None:
        super().__init__(head, [], np.arange(len(rows)), rows)
        self.arrow, self.values, self.places = cells, values, places

    @cached_property
    def texts(self) -> list[str]:
        return list(self.arrow.fill_null("").to_pylist())

    @cached_property
    def sample(self) -> list[str]:
        return list(self.arrow.drop_null()[:300].to_pylist())

    def where(self, texts: Sequence[str]) -> Bools:
        """No text but the empty one is ever looked for among numbers."""
        return np.asarray(self.arrow.is_null().to_numpy(zero_copy_only=False) & ("" in texts))

    def only(self, rows: NDArray[Any]) -> Column:
        cells = self.arrow.take(self.codes[rows])
        return Decimals(self.head, cells, self.values[rows], self.places, self.rows[rows])


@dataclass(frozen=True)
class RawTable:
    """Columns of equal length."""

    columns: tuple[Column, ...]
    semicolons: bool = False
    headless: bool = False
    notes: tuple[Message, ...] = ()
    hypothetical: tuple[str, ...] = ()

    @classmethod
    def from_rows(cls, rows: list[list[str]], reading: Reading) -> "RawTable":
        """The table in some rows, which may have a title above it."""
        start, heads = find_header(rows[:SAMPLE], reading)
        check_size(len(rows), max(map(len, rows)))
        numbers = np.arange(start, len(rows)) + 1
        body = zip_longest(heads or [], *rows[start:], fillvalue="")
        columns = [Column.of(cells[0], cells[1:], numbers) for cells in body]
        return cls.from_columns(columns, heads is None).marked_as(rows)

    def marked_as(self, rows: list[list[str]]) -> "RawTable":
        """With the hypothetical marks that stand at the top of some rows."""
        return replace(self, hypothetical=read_marks(row[0] for row in rows[:SAMPLE] if row))

    @classmethod
    def from_columns(cls, columns: list[Column], headless: bool) -> "RawTable":
        """Without empty rows and columns, repeated headers and totals."""
        columns = [column for column in columns if column.head or any(column.texts)]
        if not columns or not len(columns[0].codes):
            raise ConsentError(msg("read-table-no-ballots"))
        if headless:
            for d, column in enumerate(columns, 1):
                column.head = numbered_option(d)
        first, drop = columns[0], np.ones(len(columns[0].codes), bool)
        for column in columns:
            if drop.any():
                drop &= column.where(["", column.head])
        last = first.only(np.array([0, *range(-min(8, len(drop)), 0)])).texts
        summaries = first.where([text for text in last if _SUMMARY.fullmatch(text)])
        notes = [msg("note-total-left-out", number=str(row)) for row in first.rows[summaries][:3]]
        if (drop := drop | summaries).any():
            columns = [column.only(~drop) for column in columns]
        if drop.all():
            raise ConsentError(msg("read-table-only-header"))
        if headless:
            notes.append(msg("note-no-header"))
        return cls(tuple(columns), headless=headless, notes=tuple(notes))

    def transposed(self) -> "RawTable":
        """For a table with a row an option and a column a voter."""
        first, *voters = self.columns
        limits.check_shape(len(voters), len(first.codes))
        rows = zip(*(voter.cells() for voter in voters), strict=True)
        heads = Column.of("voter", (voter.head for voter in voters), np.arange(len(voters)) + 2)
        columns = [
            Column.of(name, cells, heads.rows)
            for name, cells in zip(first.cells(), rows, strict=True)
        ]
        note = msg("note-sideways", column=quoted(first.head))
        return replace(self, columns=(heads, *columns), notes=(*self.notes, note))


def check_size(rows: int, columns: int) -> None:
    """Refuse a table that cannot be within the limits, even with several cells an answer."""
    if columns > 2 * limits.MAX_OPTIONS + 100:
        limits.check_shape(0, columns)
    if rows * columns > 3 * limits.MAX_CELLS:
        limits.check_shape(rows, columns)


def find_header(rows: list[list[str]], reading: Reading) -> tuple[int, list[str] | None]:
    """The index of the first row of ballots, and the header if there is one."""
    filled = [[k for k, cell in enumerate(row) if cell.strip()] for row in rows]
    for at, own in enumerate(filled):
        later = [other for other in filled[at + 1 :] if other]
        if not own or (rows[at][0].startswith("#") and len(rows[at][0].strip()) > 1 and later):
            continue
        wider = [other for other in later if other[-1] > own[-1] or len(other) > len(own) + 1]
        apart = len(own) <= 2 or not any(filled[at + 1 : at + 2])
        if (len(own) == 1 and any(len(other) > 1 for other in later)) or (
            apart and 2 * len(wider) > len(later)
        ):
            continue
        heads = cleaned(rows[at])
        return (at + 1, heads) if _names_columns(heads, reading) else (at, None)
    raise ConsentError(msg("read-table-empty"))


def _names_columns(heads: list[str], reading: Reading) -> bool:
    if reading.header:
        return reading.header == "yes"
    named = [head for head in heads if head]
    if not all(map(_NUMERIC.fullmatch, named)):
        return True
    if len(set(named)) < len(named) or not all(head.isdecimal() for head in named):
        return False
    raise Question(
        msg("read-is-header"),
        [
            Choice(msg("read-header-yes"), {"header": "yes"}),
            Choice(msg("read-header-no"), {"header": "no"}),
        ],
    )
