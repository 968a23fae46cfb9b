"""Read real voters' weights on features, for the linear model."""

import re

import numpy as np

from consent_core.engine.model.errors import ConsentError, Question, quoted
from consent_core.engine.model.message import listed, msg
from consent_core.formats.findings import Findings
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.answers import read_numbers
from consent_core.formats.tables.columns import Column
from consent_core.formats.tables.header import plain_table
from consent_core.formats.tables.layout import named_columns
from consent_core.formats.tables.roles import kind_of
from consent_core.formats.tables.rows import voters_only
from consent_core.formats.tables.sheets import grid_of


def read_feature_weights(
    data: bytes, reading: ReadOptions | None = None, features: object = None
) -> tuple[tuple[float, ...], ...]:
    """Read a table of plain numbers, such as voters' weights, without its names and ids.

    ``--skip`` and ``--options`` choose among the columns, of which there must be ``features``.
    """
    reading = reading or ReadOptions()
    try:
        raw = voters_only(plain_table(grid_of(data, reading), reading), reading, Findings())
    except Question:
        raise ConsentError(msg("read-weights-no-header")) from None
    skipped = named_columns(raw.columns, reading.skip)
    numbers = [c for c in raw.columns if kind_of(c) == "number" and c not in skipped]
    columns = named_columns(raw.columns, reading.options) or [c for c in numbers if not _is_id(c)]
    if features not in (None, len(columns)):
        names = listed((quoted(column.head) for column in columns), 30)
        raise ConsentError(
            msg(
                "read-weights-other-count",
                columns=names,
                count=len(columns),
                features=str(features),
            )
        )
    if columns:
        table, scale, blanks = read_numbers(columns, raw.semicolons, reading)
    if not columns or blanks.any():
        raise ConsentError(msg("read-weights-gaps"))
    return tuple(tuple(value / scale for value in row) for row in table.tolist())


def _is_id(column: Column) -> bool:
    """Tell whether a column is headed as an id, or holds distinct whole numbers like ids."""
    if re.fullmatch(r"(\w+ )?(id|voter|index)|", column.key):
        return True
    cells = column.floats
    distinct = not (cells % 1).any() and len(np.unique(cells)) == len(cells) > 4
    return bool(distinct and (cells.min() > 1000 or (np.diff(cells) == 1).all()))
