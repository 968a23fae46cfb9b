"""The options' features, beside a table of pairwise choices: a row an option."""

import re
from collections.abc import Sequence

import numpy as np

from consent_core.formats.bradley_terry import Floats
from consent_core.formats.findings import Findings
from consent_core.formats.numbers import NUMBER
from consent_core.formats.reading import Reading
from consent_core.formats.tables.answers import read_numbers
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.header import plain_table
from consent_core.formats.tables.long import distinct
from consent_core.formats.tables.raw import Column
from consent_core.formats.tables.roles import FREE_TEXT, kind_of
from consent_core.formats.tables.rows import voters_only
from consent_core.formats.tables.words import BLANK, NO, YES, folded
from consent_core.model.errors import ConsentError, quoted, suggestion
from consent_core.model.message import msg

_NO_FEATURE = re.compile(r"(\w+ )?id|#|index|unnamed: \d+|")


def read_features(
    grid: Grid, compared: Sequence[str], reading: Reading
) -> tuple[tuple[str, ...], Floats]:
    """The table's options, and their features with a mean of 0 and a deviation of 1.

    The column that holds most of the options that were ``compared`` names the rows.
    """
    plain = Reading(header="yes", decimal=reading.decimal, hidden=reading.hidden)
    if len(grid.top) > 1 and len(grid.top[0][1]) == len(grid.top[1][1]) == 2:
        plain = plain.changed({"header_row": grid.top[0][0] + 1})  # A lone name is no title here.
    table = voters_only(plain_table(grid, plain), plain, Findings())
    wanted = set(map(folded, compared))
    naming = max(table.columns, key=lambda column: len(wanted & set(map(folded, column.texts))))
    names = naming.cells()
    known = set(map(folded, names))
    if stray := next((name for name in compared if folded(name) not in known), None):
        cure = suggestion(stray, names)
        raise ConsentError(msg("pairs-no-features-of", name=quoted(stray), cure=cure))
    which, first = distinct(naming, fold=True)
    if len(first) < len(names):
        again = (first[which] != np.arange(len(names))).argmax()
        raise ConsentError(msg("pairs-features-twice", name=quoted(names[again])))
    columns = [_as_numbers(c) for c in table.columns if c is not naming and _is_feature(c)]
    if not columns:
        raise ConsentError(msg("pairs-no-features"))
    for column in columns:
        if words := [k for k, text in enumerate(column.texts) if not _may_be_number(folded(text))]:
            raise column.fault(words[0], "pairs-feature-no-number")
    whole, scale, blanks = read_numbers(columns, table.semicolons, plain)
    if blanks.any():
        row, place = np.argwhere(blanks)[0]
        raise columns[place].fault(columns[place].codes[row], "pairs-feature-missing")
    values = np.array(whole / scale, float)
    values = values[:, np.ptp(values, axis=0) > 0]
    if not values.size:
        raise ConsentError(msg("pairs-no-features"))
    return names, (values - values.mean(axis=0)) / values.std(axis=0)


def _is_feature(column: Column) -> bool:
    """Ids and remarks are none."""
    remarks = FREE_TEXT.search(column.key) and kind_of(column) in ("text", "empty")
    return not remarks and not _NO_FEATURE.fullmatch(column.key)


def _may_be_number(text: str) -> bool:
    return text in BLANK or bool(NUMBER.fullmatch(text))


def _as_numbers(column: Column) -> Column:
    """Yes and no become 1 and 0."""
    if set(map(folded, column.texts)) <= YES | NO:
        return column.mapped(lambda text: "1" if folded(text) in YES else "0")
    return column
