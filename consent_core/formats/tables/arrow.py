"""Large delimited files through Arrow's parser. The table is the same as the plain reader's."""

import re
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from consent_core.formats.tables.raw import Column, Decimals, check_size, cleaned
from consent_core.model.profile import Ints

_CODED = pa.dictionary(pa.int32(), pa.string())


def read(
    text: str, delimiter: str, first: list[list[str]], decimal: str | None, start: int, width: int
) -> list[Column] | None:
    """The columns from row ``start`` on. None if quotes are out of the ordinary."""
    quotes = '"' in text
    if start >= len(first) or (quotes and (text.count('"') % 2 or f'{delimiter} "' in text)):
        return None
    data, body = text.encode(), first[start:]
    if any("\n" in cell for row in first[:start] for cell in row):
        ends = _line_ends(np.frombuffer(data, np.uint8), delimiter, quotes)
        if ends is None:
            return None
        data, skipped = data[ends[0][start - 1] + 1 :], 0
    else:
        skipped = start
    width = max(width, *map(len, body))
    check_size(int(np.count_nonzero(np.frombuffer(data, np.uint8) == ord("\n"))), width)
    even = all(len(row) in (0, width) for row in body[:-1])
    table = _parsed(data, delimiter, body, skipped, width, quotes) if even else None
    if table is None and (padded := _padded(data, delimiter, width, quotes)):
        table = _parsed(padded[0], delimiter, body, skipped, padded[1], quotes)
    if table is None:
        return None
    rows = np.arange(table.num_rows) + start + 1
    return [_column(cells.combine_chunks(), rows, decimal, delimiter) for cells in table.columns]


def _parsed(
    data: bytes, delimiter: str, body: list[list[str]], skipped: int, width: int, quotes: bool
) -> Any:
    samples = [[row[k] for row in body if len(row) > k and row[k]] for k in range(width)]
    names = list(map(str, range(width)))
    for types in (list(map(_likely_type, samples)), [_CODED] * width):
        try:
            return csv.read_csv(
                pa.py_buffer(data),
                csv.ReadOptions(column_names=names, skip_rows=skipped),
                csv.ParseOptions(
                    delimiter=delimiter, newlines_in_values=quotes, ignore_empty_lines=False
                ),
                csv.ConvertOptions(
                    column_types=dict(zip(names, types, strict=True)), null_values=[""]
                ),
            )
        except pa.ArrowException as error:
            if "columns, got" in str(error):  # not shown
                break
    return None


def _line_ends(codes: Any, delimiter: str, quotes: bool) -> tuple[Ints, Any] | None:
    """Where each row ends, and which bytes part cells. None if a quote opens inside a cell."""
    breaks, parts = codes == ord("\n"), codes == ord(delimiter)
    if quotes:
        marks = codes == ord('"')
        opening = np.flatnonzero(marks)[::2]
        if not (breaks | parts | marks)[opening[opening > 0] - 1].all():
            return None
        outside = ~np.logical_xor.accumulate(marks)
        breaks, parts = breaks & outside, parts & outside
    return np.flatnonzero(breaks), parts


def _padded(data: bytes, delimiter: str, width: int, quotes: bool) -> tuple[bytes, int] | None:
    """The text with empty cells at the ends of its short rows, and the width of them all."""
    codes = np.frombuffer(data if data.endswith(b"\n") else data + b"\n", np.uint8)
    if (found := _line_ends(codes, delimiter, quotes)) is None:
        return None
    ends, parts = found
    kind = np.uint8 if np.diff(ends, prepend=-1).max() < 256 else np.int32
    cells = np.add.reduceat(parts.view(np.uint8), np.r_[0, ends[:-1] + 1], dtype=kind)
    width = max(width, int(cells.max()) + 1)
    check_size(len(ends), width)
    gaps = np.repeat(ends, width - 1 - cells.astype(np.int64))
    old = np.ones(len(codes) + len(gaps), bool)
    old[gaps + np.arange(len(gaps))] = False
    longer = np.full(len(old), ord(delimiter), np.uint8)
    longer[old] = codes
    return longer.tobytes(), width


def _likely_type(sample: list[str]) -> Any:
    """Small whole numbers parse fastest as such, and cells that all differ gain nothing by coding."""
    if (
        sample
        and all(re.fullmatch(r"0|[1-9]\d?", cell) for cell in sample)
        and len(set(sample)) < 30
    ):
        return pa.uint8()
    return pa.string() if len(set(sample)) > 0.8 * len(sample) > 20 else _CODED


def _column(cells: Any, rows: Ints, decimal: str | None, delimiter: str) -> Column:
    if cells.type == pa.uint8():
        low, high = (bound or 0 for bound in pc.min_max(cells).as_py().values())
        if cells.null_count:
            cells = cells.cast(pa.int16()).fill_null(high + 1)
        codes = cells.to_numpy() - low
        texts = [*map(str, range(low, high + 1)), *[""] * (int(codes.max(initial=0)) > high - low)]
        column = Column("", texts, codes, rows)
        return column if len(texts) < 12 else column.only(np.arange(len(rows)))
    if cells.type == _CODED:
        return Column("", _texts(cells.dictionary), cells.indices.to_numpy(), rows)
    mark = _decimal_mark([cell for cell in cells[:60].to_pylist() if cell], decimal, delimiter)
    decimals = _decimals(cells, mark, rows) if mark else None
    return decimals or Column("", _texts(cells), np.arange(len(rows)), rows)


def _decimal_mark(first: list[str], decimal: str | None, delimiter: str) -> str:
    """The mark in some cells, if it cannot be one that parts thousands."""
    for mark, name in ((".", "point"), (",", "comma")):
        marked = [cell for cell in first if mark in cell]
        sure = any(not re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", cell) for cell in marked)
        usual = mark == "." and delimiter != ";"
        if marked and (decimal == name or (decimal is None and (sure or usual))):
            return mark
    return ""


def _texts(cells: Any) -> list[str]:
    return cleaned(cells.to_numpy(zero_copy_only=False).tolist())


def _decimals(cells: Any, mark: str, rows: Ints) -> Decimals | None:
    """Cells of at most 15 digits, which floats tell apart, so that the whole numbers are exact."""
    lengths = pc.binary_length(cells).to_numpy()
    if mark == ",":
        valid, offsets, content = cells.buffers()
        codes = np.frombuffer(content, np.uint8)
        if (codes == ord(".")).any():
            return None
        points = codes + (codes == ord(",")).view(np.uint8) * np.uint8(ord(".") - ord(","))
        buffers = [valid, offsets, pa.py_buffer(points)]
        cells = pa.Array.from_buffers(pa.string(), len(cells), buffers, offset=cells.offset)
    cells = (
        cells if lengths.all() else pc.if_else(lengths == 0, pa.scalar(None, pa.string()), cells)
    )
    try:
        floats = cells.cast(pa.float64()).fill_null(0).to_numpy()
    except pa.ArrowException:
        return None
    if lengths.max() > 15 or not np.abs(floats).max() < 10**6:
        return None
    for places in range(2, 10):
        if not np.array_equal(floats[:50].round(places), floats[:50]):
            continue
        values = np.rint(floats * 10**places)
        if np.array_equal(values / 10**places, floats):
            return Decimals("", cells, values.astype(np.int64), places, rows)
    return None
