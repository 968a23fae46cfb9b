"""Parse large delimited files with Arrow. The result is the same as the plain reader's."""

import re
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from consent_core.engine.model.profile import Bools, Ints
from consent_core.formats.tables.columns import Column, Decimals, check_size, cleaned

_DECIMAL = re.compile(r"-?\d+[.,]\d+")
_CODED = pa.dictionary(pa.int32(), pa.string())


def read(
    text: str, delimiter: str, first: list[list[str]], decimal: str | None, start: int, width: int
) -> list[Column] | None:
    """Return the columns from row ``start`` on, or None if the plain reader must do it, as for unusual quoting."""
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
    mark = _decimal_mark([*{cell for row in body for cell in row[:200]}], decimal, delimiter)

    def parse(data: bytes, width: int) -> list[Column] | None:
        samples = [[row[k] for row in body if len(row) > k and row[k]] for k in range(width)]
        return _parsed(data, samples, delimiter, mark, skipped, start)

    columns = parse(data, width) if even else None
    if columns is None and (padded := _padded(data, delimiter, width, quotes)):
        columns = parse(*padded)
    return columns


def _parsed(
    data: bytes, samples: list[list[str]], delimiter: str, mark: str, skipped: int, start: int
) -> list[Column] | None:
    """Try the fastest types that the first rows suggest, and then ones that fit any cell."""
    names, likely = list(map(str, range(len(samples)))), [_likely_type(s, mark) for s in samples]
    if pa.float64() in likely and _has_long_numbers(data):
        likely = [pa.string() if each == pa.float64() else each for each in likely]
    plain = [pa.string() if each in (pa.float64(), pa.string()) else _CODED for each in likely]
    rows_from = csv.ReadOptions(column_names=names, skip_rows=skipped)
    syntax = csv.ParseOptions(
        delimiter=delimiter, newlines_in_values=b'"' in data, ignore_empty_lines=False
    )
    for types in (likely, plain):
        by_name = dict(zip(names, types, strict=True))
        convert = csv.ConvertOptions(
            column_types=by_name, null_values=[""], decimal_point=mark or "."
        )
        try:
            table = csv.read_csv(pa.py_buffer(data), rows_from, syntax, convert)
        except pa.ArrowException as error:
            if "columns, got" in str(error):
                return None
            continue
        rows = np.arange(table.num_rows) + start + 1
        columns = [_column(cells.combine_chunks(), rows, mark) for cells in table.columns]
        if all(columns):
            return list(filter(None, columns))
    return None


def _has_long_numbers(data: bytes) -> bool:
    """Tell whether a number may have over ten digits, which a float might not represent exactly."""
    digits = np.frombuffer(data, np.uint8, len(data) // 4 * 4) - np.uint8(ord("0")) < 10
    fours = digits.view(np.uint32) == 0x01010101
    return bool((fours[1:] & fours[:-1]).any())


def _line_ends(codes: Any, delimiter: str, quotes: bool) -> tuple[Ints, Any] | None:
    """Return the offsets of the row ends and a mask of the delimiters, or None if a quote opens inside a cell."""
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
    """Pad short rows with empty cells. Return the text and its number of columns, or None for unusual quoting."""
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


def _likely_type(sample: list[str], mark: str) -> Any:
    """Choose the Arrow type that will parse a column fastest, from a sample of its cells."""
    if 0 < len(set(sample)) < 30 and all(re.fullmatch(r"0|[1-9]\d?", cell) for cell in set(sample)):
        return pa.uint8()
    if not len(set(sample)) > 0.8 * len(sample) > 20:
        return _CODED
    return pa.float64() if _are_decimals(sample, mark) else pa.string()


def _are_decimals(cells: list[str], mark: str) -> bool:
    number = re.compile(rf"-?\d+([{mark or '.'}]\d+)?")
    return bool(mark) and any(mark in cell for cell in cells) and all(map(number.fullmatch, cells))


def _column(cells: Any, rows: Ints, mark: str) -> Column | None:
    """Convert an Arrow array to a column. Return None for floats that are not plain decimals."""
    if cells.type == pa.uint8():
        codes, gaps = _values(cells, np.uint8)
        codes = codes * ~gaps + gaps * codes[gaps.argmin()] if cells.null_count else codes
        low, high = int(codes.min()), int(codes.max())
        texts = [*map(str, range(low, high + 1)), *[""] * bool(cells.null_count)]
        if cells.null_count:
            codes = codes * ~gaps + gaps * np.int16(high + 1)
        return Column("", texts, codes - low, rows)
    if cells.type == pa.float64():
        return _decimals(cells, mark, rows)
    if cells.type == _CODED:
        return Column("", _texts(cells.dictionary), cells.indices.to_numpy(), rows)
    first = [cell for cell in cells[:60].to_pylist() if cell]
    decimals = _short_decimals(cells, mark, rows) if _are_decimals(first, mark) else None
    return decimals or Column("", _texts(cells), np.arange(len(rows)), rows)


def _values(cells: Any, kind: type) -> tuple[Any, Bools]:
    """Return an Arrow array's values and its mask of nulls. The value at a null is arbitrary."""
    own = slice(cells.offset, cells.offset + len(cells))
    valid, content = cells.buffers()
    gaps = np.zeros(len(cells), bool)
    if cells.null_count:
        gaps = np.unpackbits(np.frombuffer(valid, np.uint8), bitorder="little")[own] == 0
    return np.frombuffer(content, kind)[own], gaps


def _decimal_mark(first: list[str], decimal: str | None, delimiter: str) -> str:
    """Return the decimal separator in the sample cells, or "" if there is none or it might separate thousands."""
    for mark, name in ((".", "point"), (",", "comma")):
        marked = [cell for cell in first if mark in cell and _DECIMAL.fullmatch(cell)]
        sure = any(not re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", cell) for cell in marked)
        usual = mark == "." and delimiter != ";"
        if marked and (decimal == name or (decimal is None and (sure or usual))):
            return mark
    return ""


def _texts(cells: Any) -> list[str]:
    return cleaned(cells.to_numpy(zero_copy_only=False).tolist())


def _short_decimals(cells: Any, mark: str, rows: Ints) -> Decimals | None:
    """Parse decimals through floats, which is exact for texts of at most 15 characters."""
    lengths = pc.binary_length(cells).to_numpy()
    if lengths.max() > 15 or (mark == "," and pc.any(pc.match_substring(cells, ".")).as_py()):
        return None
    cells = pc.replace_substring(cells, ",", ".") if mark == "," else cells
    cells = pc.if_else(lengths == 0, pa.scalar(None, pa.string()), cells)
    try:
        return _decimals(cells.cast(pa.float64()), mark, rows)
    except pa.ArrowException:
        return None


def _decimals(cells: Any, mark: str, rows: Ints) -> Decimals | None:
    """Recover the exact decimals from floats, as scaled integers."""
    floats, gaps = _values(cells, np.float64)
    floats = np.where(gaps, 0, floats) if cells.null_count else floats
    if not -(10**5) < floats.min() <= floats.max() < 10**5:
        return None
    for places in range(1, 10):
        if not np.array_equal(floats[:50].round(places), floats[:50]):
            continue
        values = np.rint(floats * 10**places)
        if np.array_equal(values / 10**places, floats):
            return Decimals(values.astype(np.int64), places, gaps, rows, mark)
    return None
