"""Find the header row of a table that is not a known export."""

import html
import re

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.message import listed, msg
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import RawTable
from consent_core.formats.tables.grid import Grid, trimmed
from consent_core.formats.tables.rankings import place_of
from consent_core.formats.tables.roles import header_role
from consent_core.formats.tables.words import is_answer, is_hint

_NUMERIC = re.compile(r"[-+]?[\d.,]+(e[-+]?\d+)?", re.IGNORECASE)
_COUNTS = re.compile(r"# ?(of )?(voters|votes|ballots)", re.IGNORECASE)
_DATED = re.compile(r".*:|(date|datum|as of|version)\b.*", re.IGNORECASE)


def plain_table(grid: Grid, reading: ReadOptions) -> RawTable:
    """Return the table below any title rows."""
    if grid.headed:
        return grid.table(1, trimmed(grid.first[0]))
    if reading.header_row is not None:
        if reading.header_row > len(grid.rows):
            raise ConsentError(msg("read-no-such-row", number=str(reading.header_row)))
        return grid.table(reading.header_row, trimmed(grid.rows[reading.header_row - 1]))
    for k, (at, row) in enumerate(grid.top):
        if not _is_title(grid, k, reading):
            if not _names_columns(row, [cells for _, cells in grid.top[k + 1 :]], reading):
                return grid.table(at, None)
            return grid.table(at + 1, row if reading.legacy else list(map(_unescaped, row)))
    raise ConsentError(msg("read-table-empty"))


def _unescaped(head: str) -> str:
    """Resolve HTML entities such as ``&eacute;``, which some web exports leave in their headers."""
    return re.sub(r"&#?\w{2,8};", lambda entity: html.unescape(entity[0]), head)


def _recurs(row: list[str], later: list[list[str]]) -> bool:
    """Tell whether a row's words come again in other rows, as the options of rankings do."""
    words = [cell for cell in row if cell and not is_answer(cell)]
    others = [other for other in later if other != row]
    again = sum(sum(word in other for other in others) > 1 for word in words)
    return again > 0 and again >= len(words) - (len(words) > 2)


def _is_title(grid: Grid, k: int, reading: ReadOptions) -> bool:
    (at, row), later = grid.top[k], [cells for _, cells in grid.top[k + 1 :]]
    if not later:
        return False
    if row[0].startswith("#") and len(row[0]) > 1 and not _COUNTS.fullmatch(row[0]):
        return True
    if not reading.legacy and (_recurs(row, later) or (reading.rows and reading.header == "no")):
        return False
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
    """Tell whether the first row is all distinct names, over columns that hold nothing but answers."""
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


def _looks_like_ballot(row: list[str], later: list[list[str]]) -> bool:
    """Tell whether the would-be header holds answers like those in the columns below it."""
    under = [{other[k] for other in later if other[k : k + 1]} - {""} for k in range(len(row[:40]))]
    answered = [k for k, cells in enumerate(under) if row[k] and _are_answers(list(cells))]
    heads, cells = [row[k] for k in answered], {cell for k in answered for cell in under[k]}
    if len(heads) < 2 or not all(map(is_answer, heads)):
        return not heads and _recurs(row, later)
    named = not row[0] or any(
        header_role(cell.casefold()) for cell in row[:40] if cell not in heads
    )
    if not all(map(str.isdecimal, [*heads, *cells])):
        kinds = [any(cell[:1].isdigit() for cell in each) for each in (heads, cells)]
        return kinds[0] == kinds[1] and not named and not any(place_of(head)[1] for head in heads)
    numbers, highest = [int(head[:12]) for head in heads], max(int(cell[:12]) for cell in cells)
    in_order = numbers == list(range(numbers[0], numbers[0] + len(numbers)))
    are_ranks = all(set(heads) <= set(other) for other in later[:8])
    return max(numbers) <= highest + 1 and not named and (are_ranks or not in_order)


def _names_columns(heads: list[str], later: list[list[str]], reading: ReadOptions) -> bool:
    if reading.header:
        return reading.header == "yes"
    named = [head for head in heads if head]
    if not all(map(_NUMERIC.fullmatch, named)):
        if reading.legacy or not _looks_like_ballot(heads, later):
            return True
    elif len(set(named)) < len(named) or not all(head.isdecimal() for head in named):
        return False
    ways = ("yes", "no") if all(map(str.isdecimal, named)) else ("no", "yes")
    choices = [Choice(msg(f"read-header-{way}"), {"header": way}) for way in ways]
    raise Question(msg("read-is-header"), choices)
