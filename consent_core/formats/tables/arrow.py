"""Large delimited files through Arrow's parser. The table is the same as the plain reader's."""

import re
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from consent_core.formats.reading import Reading
from consent_core.formats.tables.raw import (
    Column,
    Decimals,
    RawTable,
    check_size,
    cleaned,
    find_header,
)
from consent_core.model.profile import Ints

_CODED = pa.dictionary(pa.int32(), pa.string())


def read(text: str, delimiter: str, first: list[list[str]], reading: Reading) -> RawTable | None:
    """None if the rows differ in length, or quotes are out of the ordinary."""
    quotes = '"' in text
    if not first or (quotes and (text.count('"') % 2 or f'{delimiter} "' in text)):
        return None
    start, heads = find_header(first, reading)
    if any("\n" in cell for row in first[:start] for cell in row):
        return None
    data, width = text.encode(), len(heads or first[start])
    check_size(int(np.count_nonzero(np.frombuffer(data, np.uint8) == ord("\n"))), width)
    samples = [[row[k] for row in first[start:] if len(row) > k and row[k]] for k in range(width)]
    names = list(map(str, range(width)))
    for types in (list(map(_likely_type, samples)), [_CODED] * width):
        try:
            table = csv.read_csv(
                pa.py_buffer(data),
                csv.ReadOptions(column_names=names, skip_rows=start),
                csv.ParseOptions(
                    delimiter=delimiter, newlines_in_values=quotes, ignore_empty_lines=False
                ),
                csv.ConvertOptions(
                    column_types=dict(zip(names, types, strict=True)), null_values=[""]
                ),
            )
        except pa.ArrowException:
            continue
        rows, points = (
            np.arange(table.num_rows) + start + 1,
            reading.decimal != "comma" and delimiter != ";",
        )
        pairs = zip(heads or [""] * width, table.columns, strict=True)
        return RawTable.from_columns(
            [_column(head, cells.combine_chunks(), rows, points) for head, cells in pairs],
            heads is None,
        )
    return None


def _likely_type(sample: list[str]) -> Any:
    """Small whole numbers parse fastest as such, and cells that all differ gain nothing by coding."""
    if (
        sample
        and all(re.fullmatch(r"0|[1-9]\d?", cell) for cell in sample)
        and len(set(sample)) < 30
    ):
        return pa.uint8()
    return pa.string() if len(set(sample)) > 0.8 * len(sample) > 20 else _CODED


def _column(head: str, cells: Any, rows: Ints, points: bool) -> Column:
    if cells.type == pa.uint8():
        low, high = (bound or 0 for bound in pc.min_max(cells).as_py().values())
        texts = [*map(str, range(low, high + 1)), *[""] * bool(cells.null_count)]
        if cells.null_count:
            cells = cells.cast(pa.int16()).fill_null(high + 1)
        return Column(head, texts, cells.to_numpy() - low, rows)
    if cells.type == _CODED:
        return Column(head, _texts(cells.dictionary), cells.indices.to_numpy(), rows)
    column = (
        _decimals(head, cells, rows)
        if points and "." in cells[0].as_py() + cells[1].as_py()
        else None
    )
    return column or Column(head, _texts(cells), np.arange(len(rows)), rows)


def _texts(cells: Any) -> list[str]:
    return cleaned(cells.to_numpy(zero_copy_only=False).tolist())


def _decimals(head: str, cells: Any, rows: Ints) -> Decimals | None:
    """Cells of at most 15 digits, which floats tell apart, so that the whole numbers are exact."""
    lengths = pc.binary_length(cells).to_numpy()
    cells = (
        cells if lengths.all() else pc.if_else(lengths == 0, pa.scalar(None, pa.string()), cells)
    )
    try:
        floats = cells.cast(pa.float64()).fill_null(0).to_numpy()
    except pa.ArrowException:
        return None
    if lengths.max() > 15 or not np.abs(floats).max() < 10**6:
        return None
    for places in range(3, 10):
        if not np.array_equal(floats[:50].round(places), floats[:50]):
            continue
        values = np.rint(floats * 10**places)
        if np.array_equal(values / 10**places, floats):
            return Decimals(head, cells, values.astype(np.int64), places, rows)
    return None
