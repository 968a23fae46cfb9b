"""Which row of a plain table is its header."""

import re

from consent_core.formats.reading import Reading
from consent_core.formats.tables.grid import Grid, trimmed
from consent_core.formats.tables.raw import RawTable
from consent_core.formats.tables.words import is_answer, is_hint
from consent_core.model.errors import Choice, ConsentError, Question, quoted
from consent_core.model.message import listed, msg

_NUMERIC = re.compile(r"[-+]?[\d.,]+(e[-+]?\d+)?", re.IGNORECASE)
_COUNTS = re.compile(r"# ?(of )?(voters|votes|ballots)", re.IGNORECASE)
_DATED = re.compile(r".*:|(date|datum|as of|version)\b.*", re.IGNORECASE)


def plain_table(grid: Grid, reading: Reading) -> RawTable:
    """The table under the titles."""
    if grid.headed:
        return grid.table(1, trimmed(grid.first[0]))
    if reading.header_row is not None:
        if reading.header_row > len(grid.rows):
            raise ConsentError(msg("read-no-such-row", number=str(reading.header_row)))
        return grid.table(reading.header_row, trimmed(grid.rows[reading.header_row - 1]))
    for k, (at, row) in enumerate(grid.top):
        if not _is_title(grid, k, reading):
            return grid.table(at + 1, row) if _names_columns(row, reading) else grid.table(at, None)
    raise ConsentError(msg("read-table-empty"))


def _is_title(grid: Grid, k: int, reading: Reading) -> bool:
    (at, row), later = grid.top[k], [cells for _, cells in grid.top[k + 1 :]]
    if not later:
        return False
    if row[0].startswith("#") and len(row[0]) > 1 and not _COUNTS.fullmatch(row[0]):
        return True
    filled = _filled(row)
    wider = [other for other in later if len(other) > len(row) or _filled(other) > filled + 1]
    apart = filled <= 2 or grid.top[k + 1][0] > at + 1
    if filled == 1 and any(_filled(other) > 1 for other in later):
        return True
    if apart and 2 * len(wider) > len(later):
        return True
    # Some more rows of titles may stand between this one and the header.
    between = next((j for j in range(min(4, len(later))) if _heads_answers(later[j:])), None)
    if between is None or reading.header or _heads_answers([row, *later[:between], *later]):
        return False
    if any(is_answer(cell) for other in later[:between] for cell in other[2:]):
        return False
    header = later[between]
    if filled < _filled(header) or len(header) > len(row) or any(map(_DATED.fullmatch, row)):
        return _filled(header) >= filled
    if _filled(header) < filled or between or any(map(is_answer, filter(None, header))):
        return False
    raise Question(
        msg("read-which-header"),
        [
            Choice(
                msg("read-row-reads", number=str(n + 1), cells=listed(map(quoted, cells))),
                {"header_row": n + 1},
            )
            for n, cells in (grid.top[k + 1], grid.top[k])
        ],
    )


def _filled(row: list[str]) -> int:
    return sum(map(bool, row))


def _heads_answers(rows: list[list[str]]) -> bool:
    """Whether the first row is all distinct names, over columns that hold nothing but answers."""
    head, *body = rows[:8]
    if body and any(map(is_hint, body[0][:40])):
        body = body[1:]
    names = [cell for cell in head[:40] if cell]
    if not body or len(set(names)) < len(names):
        return False
    if any(_NUMERIC.fullmatch(cell) or is_hint(cell) for cell in names):
        return False
    columns = ([row[k] for row in body if k < len(row) and row[k]] for k in range(len(head[:40])))
    under = [name for name, cells in zip(head, columns, strict=False) if _are_answers(cells)]
    return sum(bool(name) and not is_answer(name) for name in under) >= max(2, len(under) - 1)


def _are_answers(cells: list[str]) -> bool:
    return bool(cells) and all(map(is_answer, cells))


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
