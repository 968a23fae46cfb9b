"""Read data frames as tables, and arrays of utilities as ballots."""

import csv
import sys
from collections.abc import Hashable, Sequence
from dataclasses import replace
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.exact import read_number, simplest
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import (
    Bools,
    Profile,
    Scores,
    checked_options,
    numbered_option,
)
from consent_core.formats.build_profile import build_profile
from consent_core.formats.parsing import whole_weights, with_scores
from consent_core.formats.reading import RawBallots, ReadOptions, Role
from consent_core.formats.tables.columns import SAMPLE, Column, Grid, Rows, check_size, cleaned
from consent_core.formats.tables.roles import role_of
from consent_core.formats.tables.structure import is_headed_option
from consent_core.formats.text import csv_text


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
    """Return the column names. Levels of a MultiIndex that have only one value, as after a pivot, are dropped."""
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
        text = csv_text(self._rows(), lineterminator="\n", quoting=csv.QUOTE_ALL)
        return text.encode("utf-8", "replace")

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


_DIGITS = Context(prec=40)


def from_utilities(
    utilities: Any, threshold: Any, approvals: Any, options: Any, weights: Any, **flags: Any
) -> Profile:
    """Build a profile from an array. :meth:`Profile.from_utilities` documents the arguments."""
    if sum(way is not None for way in (threshold, approvals, flags["approve_top"])) != 1:
        raise ConsentError(msg("library-one-line"))
    frame = as_frame(utilities)
    values = _numbers(utilities if frame is None else frame, "utilities")
    if values.ndim != 2 or not values.size:
        raise ConsentError(msg("library-not-a-matrix", shape=str(values.shape)))
    limits.check_shape(*values.shape)
    n, m = values.shape
    blanks = np.isnan(values)
    _refuse(np.isinf(values), values, "utilities", msg("library-infinite"))
    labels = range(n) if frame is None else tuple(frame.index.tolist())
    ballots = replace(RawBallots.empty(_option_names(options, frame, m), blanks), row_labels=labels)
    ballots = with_scores(ballots, *_scaled(np.where(blanks, 0, values)), negated=False)
    if approvals is not None:
        ballots = _with_approvals(ballots, _beside(approvals, frame, (n, m), "approvals"))
    elif np.isscalar(threshold):
        read_number(str(threshold), "threshold")
        flags["approve_from"] = threshold
    elif threshold is not None:
        ballots = _with_thresholds(ballots, _beside(threshold, frame, (n,), "threshold"))
    if weights is not None:
        ballots = _with_weights(ballots, _beside(weights, frame, (n,), "weights"))
    return build_profile(ballots, ReadOptions(**flags))


def _numbers(given: Any, what: str) -> NDArray[Any]:
    """Convert to an array of integers or floats, with NaN for missing or masked entries."""
    try:
        if isinstance(given, np.ma.MaskedArray):
            given = np.where(given.mask, np.nan, given.data)
        values = np.asarray(given)
        if values.dtype == object and hasattr(given, "isna"):
            values = np.where(given.isna(), np.nan, values)
        if values.dtype.kind in "iuf":
            return values
        if values.dtype.kind in "bO":
            return values.astype(float)
    except (TypeError, ValueError, OverflowError):
        pass
    raise ConsentError(msg("library-not-numbers", what=what, given=type(given).__name__))


def _beside(given: Any, frame: Any, shape: tuple[int, ...], what: str) -> NDArray[Any]:
    """Convert an argument that accompanies the utilities to an array with the same order and ``shape``."""
    if frame is not None and len(getattr(given, "axes", ())) == len(shape):
        for axis in range(len(shape)):
            given = aligned(given, frame.axes[axis], axis, what)
    values = _numbers(given, what)
    if values.shape != shape:
        sizes = {"shape": str(values.shape), "wanted": str(shape)}
        raise ConsentError(msg("library-other-shape", what=what, **sizes))
    return values


def _refuse(bad: Bools, values: NDArray[Any], what: str, cure: Message) -> None:
    if bad.any():
        at = tuple(np.argwhere(bad)[0].tolist())
        place = f"{what}[{', '.join(map(str, at))}]"
        fault = msg("library-bad-cell", place=place, value=quoted(values[at]), cure=cure)
        raise ConsentError(fault)


def _option_names(given: Sequence[Hashable] | None, frame: Any, m: int) -> tuple[str, ...]:
    if given is None:
        numbered = [numbered_option(d + 1) for d in range(m)]
        return checked_options(numbered if frame is None else heads_of(frame))
    if isinstance(given, str | set | frozenset) or not hasattr(given, "__len__") or len(given) != m:
        raise ConsentError(msg("library-options", count=m))
    return checked_options([str(name) for name in given])


def _scaled(values: NDArray[Any]) -> tuple[Scores, int]:
    """Return the numbers as exact integers, and the power of ten that they were multiplied by."""
    is_wide = values.dtype in (np.float64, np.int64)
    if is_wide and max(int(values.max()), -int(values.min())) < 10**9:
        for places in range(7):
            whole = np.rint(values * 10.0**places)
            if (whole / 10.0**places == values).all():
                return whole.astype(np.int64), 10**places
    distinct, which = np.unique(values, return_inverse=True)
    decimals = [Decimal(str(value)).normalize(_DIGITS) for value in distinct]
    places = max(0, *(-int(each.as_tuple().exponent) for each in decimals))
    wholes = [int(each.scaleb(places, _DIGITS)) for each in decimals]
    kind = np.int64 if max(-wholes[0], wholes[-1]) < 2**60 else object
    return np.array(wholes, kind)[which.reshape(values.shape)], 10**places


def _with_approvals(ballots: RawBallots, given: NDArray[Any]) -> RawBallots:
    unanswered = np.isnan(given)
    _refuse(~unanswered & (given != 0) & (given != 1), given, "approvals", msg("library-no-mark"))
    open_too = unanswered if unanswered.any() else None
    return replace(ballots, accepts=given == 1, approvals_apart=True, unanswered=open_too)


def _with_thresholds(ballots: RawBallots, given: NDArray[Any]) -> RawBallots:
    _refuse(~np.isfinite(given), given, "threshold", msg("library-no-threshold"))
    lines = np.array([simplest(Fraction(str(t)) * ballots.score_scale) for t in given], object)
    accepts = ~ballots.blanks & (ballots.scores >= lines[:, None])
    return replace(ballots, thresholds=lines, accepts=accepts)


def _with_weights(ballots: RawBallots, given: NDArray[Any]) -> RawBallots:
    _refuse(~np.isfinite(given) | (given <= 0), given, "weights", msg("library-no-weight"))
    distinct, which = np.unique(given, return_inverse=True)
    counts, unit = whole_weights([Fraction(str(each)) for each in distinct], which)
    return replace(ballots, counts=counts, weight_unit=unit)
