"""Arrays of utilities as ballots."""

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
from consent_core.formats.frames import aligned, as_frame, heads_of
from consent_core.formats.numbers import whole_weights, with_scores
from consent_core.formats.raw_ballots import RawBallots
from consent_core.formats.reading import ReadOptions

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
    ballots = RawBallots(
        _options(options, frame, m),
        np.zeros((n, m), np.int16),
        blanks,
        np.ones(n, np.int64),
        row_labels=range(n) if frame is None else tuple(frame.index.tolist()),
    )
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
    """Convert a second argument to an array that is aligned with the utilities."""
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
        raise ConsentError(
            msg("library-bad-cell", place=place, value=quoted(values[at]), cure=cure)
        )


def _options(given: Sequence[Hashable] | None, frame: Any, m: int) -> tuple[str, ...]:
    if given is None:
        numbered = [numbered_option(d + 1) for d in range(m)]
        return checked_options(numbered if frame is None else heads_of(frame))
    if isinstance(given, str | set | frozenset) or not hasattr(given, "__len__") or len(given) != m:
        raise ConsentError(msg("library-options", count=m))
    return checked_options([str(name) for name in given])


def _scaled(values: NDArray[Any]) -> tuple[Scores, int]:
    """Return the numbers as exact integers, and the power of ten that they were multiplied by."""
    if (
        values.dtype in (np.float64, np.int64)
        and max(int(values.max()), -int(values.min())) < 10**9
    ):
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
    lines = np.array(
        [simplest(Fraction(str(each)) * ballots.score_scale) for each in given], object
    )
    assert ballots.scores is not None
    return replace(
        ballots, thresholds=lines, accepts=~ballots.blanks & (ballots.scores >= lines[:, None])
    )


def _with_weights(ballots: RawBallots, given: NDArray[Any]) -> RawBallots:
    _refuse(~np.isfinite(given) | (given <= 0), given, "weights", msg("library-no-weight"))
    distinct, which = np.unique(given, return_inverse=True)
    counts, unit = whole_weights([Fraction(str(each)) for each in distinct], which)
    return replace(ballots, counts=counts, weight_unit=unit)
