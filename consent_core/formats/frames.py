"""Data frames as tables. A frame's header is known, and its index names the ballots."""

import csv
import io
import sys
from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.formats.findings import Role
from consent_core.formats.raw_ballots import RawBallots
from consent_core.formats.tables.columns import Column, check_size, cleaned
from consent_core.formats.tables.grid import SAMPLE, Grid, Rows
from consent_core.formats.tables.long import is_headed_option
from consent_core.formats.tables.roles import role_of


def as_frame(value: Any) -> Any:
    """Return a pandas frame, converting from Polars or Arrow. Return None for any other value."""
    if callable(getattr(type(value), "to_pandas", None)):
        value = value.to_pandas()
    pandas = sys.modules.get("pandas")
    return value if pandas and isinstance(value, pandas.DataFrame) else None


def aligned(value: Any, labels: Any, axis: int, what: str) -> Any:
    """Reorder a frame or a series to match another's labels, which must be the same set."""
    own = value.axes[axis]
    if own.equals(labels):
        return value
    if len(own) != len(labels) or not own.is_unique or not labels.isin(own).all():
        raise ConsentError(msg("library-other-labels", what=what, columns=bool(axis)))
    return value.take(own.get_indexer(labels), axis=axis)


def heads_of(frame: Any) -> list[str]:
    """Return the columns' names. Of several levels, those that all share are dropped, as after a pivot."""
    index = frame.columns
    levels = [index.get_level_values(k) for k in range(index.nlevels)]
    telling = [level for level in levels if level.nunique() > 1] or levels[-1:]
    parts = ([text for text in map(_text, each) if text] for each in zip(*telling, strict=True))
    return [f"{' '.join(p[:-1])} [{p[-1]}]" if len(p) > 1 else "".join(p) for p in parts]


def _text(value: Any) -> str:
    if isinstance(value, float | np.floating):
        if value != value:
            return ""
        return str(int(value)) if abs(float(value)) < 1e15 and value.is_integer() else str(value)
    missing = value is None or str(type(value).__name__) in ("NAType", "NaTType")
    return "" if missing else str(value)


class FrameTable:
    """A frame's index and columns, side by side. Rows are numbered by their position, from 1."""

    def __init__(self, frame: Any, with_index: bool = False) -> None:
        if not frame.size:
            raise ConsentError(msg("library-empty-frame"))
        check_size(*frame.shape)
        index = frame.index
        only_counts = index.nlevels == 1 and index.name is None and index.dtype.kind in "iu"
        self.levels = 0 if only_counts and not with_index else index.nlevels
        self.frame = frame
        self.values = [index.get_level_values(k) for k in range(self.levels)]
        self.values += [frame.iloc[:, k] for k in range(frame.shape[1])]
        self.heads = cleaned([*map(_text, index.names[: self.levels]), *heads_of(frame)])

    def grid(self) -> Grid:
        """Return the cells under their header."""
        return Grid(self._rows(SAMPLE), self._rows, self._from_row, headed=True)

    def csv(self) -> bytes:
        """Return the frame as CSV, for use as a second file."""
        out = io.StringIO()
        csv.writer(out, lineterminator="\n", quoting=csv.QUOTE_ALL).writerows(self._rows())
        return out.getvalue().encode("utf-8", "replace")

    def row_labels(self, ballots: RawBallots) -> Sequence[Hashable]:
        """Return each ballot's label: its index, or the voter's id where a voter has several rows."""
        if ballots.origin is None:
            return ballots.row_labels
        numbers, across, voter = ballots.origin
        if across:
            return tuple(self.frame.columns.take(numbers - 1 - self.levels).tolist())
        labels = self.frame.index if voter is None else self.values[voter]
        return tuple(labels.take(numbers - 1).tolist())

    def _rows(self, most: int | None = None) -> Rows:
        cells = (column.cells() for column in self._columns(slice(most)))
        return [list(self.heads), *map(list, zip(*cells, strict=True))]

    def _from_row(self, start: int, _: int) -> list[Column]:
        columns = self._columns(slice(max(start - 1, 0), None))
        named = any(role_of(column) == "voter" for column in columns if column.head)
        for level in columns[: self.levels]:
            if not (role_of(level) or is_headed_option(level)):
                level.role = Role("other" if named else "voter", msg("library-index"))
                named = True
        return columns

    def _columns(self, rows: slice) -> list[Column]:
        import pandas

        numbers, columns = np.arange(1, len(self.frame) + 1)[rows], []
        for head, values in zip(self.heads, self.values, strict=True):
            try:
                codes, distinct = pandas.factorize(values.array[rows], use_na_sentinel=False)
            except (TypeError, NotImplementedError):
                raise ConsentError(msg("library-nested-cells", column=quoted(head))) from None
            texts = cleaned([_text(value) for value in distinct])
            columns.append(Column(head, texts, codes.astype(np.int32), numbers))
        return columns
