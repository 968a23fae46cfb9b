"""Read CSV, TSV and pasted cells."""

import csv
import io
import re
from collections import Counter
from functools import partial
from itertools import islice

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.formats.parsing import huge_cell
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import SAMPLE, Grid, check_size
from consent_core.formats.tables.words import is_answer

LARGE = 200_000
"""From this many characters on, Arrow's parser is worth the time that it takes to import."""
_DELIMITERS = "\t;,|"
_END = "\0"
_HEAD, _WIDEST = 100_000, 1_000_000


def recognises(text: str) -> bool:
    """Tell whether text without a file name is a table rather than typed ballots."""
    starts = (found[0][:20_000] for found in re.finditer(r".+", text[:_WIDEST]))
    lines = list(islice((line for line in starts if line.lstrip()[:1] not in ("", "#")), 6))
    if not lines or re.match(r"\s*options\s*:", lines[0], re.IGNORECASE):
        return False
    if all(line.count("|") > 1 for line in lines) and len(lines) > 1:
        return True
    typed = sum(bool(re.search(r'[>|]|^[^,;\t]*:\s*"', line)) for line in lines)
    return 2 * typed < len(lines) and sum(bool(re.search(r"[,;\t]", line)) for line in lines) >= 2


def _first_rows(text: str, delimiter: str) -> list[list[str]]:
    reader = csv.reader(io.StringIO(text[:_HEAD]), delimiter=delimiter, skipinitialspace=True)
    try:
        return list(islice(reader, SAMPLE))
    except csv.Error:
        return []


def _has_lists(text: str) -> bool:
    """Tell whether semicolons separate options within a cell, as in ``Park;Pool;``, and are not the delimiter.

    A header below a title row also has semicolons, but its names do not recur in the rows below.
    """
    head, *lines = [line for line in text[:20_000].split("\n")[:SAMPLE] if line.strip()] or [""]
    lists = [{item.strip() for item in line.split(";")[1:]} - {""} for line in lines if ";" in line]
    if ";" in head or not lists:
        return False
    first = {item for item in lists[0] if not is_answer(item)}
    again = sum(any(item in line for item in first) for line in lines)
    ended = all(line.endswith(";") for line in lines) and len(first) == len(lists[0]) > 0
    return 2 * (again - 1) > len(lines) - 1 > 0 or (ended and (len(lines) == 1 or again > 1))


def _delimiter(text: str) -> str:
    """Choose the delimiter that splits the most rows into the same number of cells."""

    def fit(delimiter: str) -> tuple[int, int]:
        widths = Counter(len(row) for row in _first_rows(text, delimiter) if len(row) > 1)
        return max(((rows, width) for width, rows in widths.items()), default=(0, 0))

    def heads(delimiter: str) -> int:
        """Count the words in the first row. Decimal commas and lists split only the rows below it."""
        first = _first_rows(text, delimiter)[:1]
        return sum(bool(re.search(r"[^\W\d]", cell)) for row in first for cell in row)

    signs = _DELIMITERS.replace(";", "") if _has_lists(text) else _DELIMITERS
    best = max(signs, key=fit)
    widest = max(signs, key=lambda each: (heads(each), each == best))
    splits_header = heads(best) <= 1 and heads(widest) > 2 and fit(widest)[1] >= fit(best)[1]
    return widest if splits_header else best


def read(text: str, reading: ReadOptions) -> Grid:
    """Return the cells of a delimited text."""
    if declared := re.match(r'"?sep=(.)"?\n', text):
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _delimiter(text)
    load = partial(_rows, text, delimiter)
    if len(text) > LARGE and len(first := _first_rows(text, delimiter)) > 3:
        from consent_core.formats.tables import arrow

        grid = Grid(first, load, partial(arrow.read, text, delimiter, first, reading.decimal))
    else:
        grid = Grid.of(load())
    grid.semicolons = delimiter == ";"
    return grid


def _rows(text: str, delimiter: str) -> list[list[str]]:
    rows: list[list[str]] = []
    width = 0
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter, skipinitialspace=True)
    try:
        for row in reader:
            rows.append(row)
            width = max(width, len(row))
            check_size(len(rows), max(width, 4))
    except csv.Error:
        raise huge_cell(text, reader.line_num, len(rows) + 1) from None
    if rows.pop() != [_END]:
        raise ConsentError(msg("read-table-open-quote", number=str(len(rows) + 1)))
    return rows
