"""Generate seeded random profiles with prefsampling, and draw the approval line in the paper's ways."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import (
    Bools,
    Profile,
    Ranks,
    Source,
    dense_ranks,
    make_profile,
    numbered_option,
)
from consent_core.formats.reading import unknown_name

Floats = NDArray[np.float64]
_SCALE = 10**6
"""Utilities are rounded to six decimals, and are exact from then on."""
_DILEMMAS = 10_000


@dataclass(frozen=True)
class Setting:
    """A numeric parameter of a model or of a way to draw the approval line."""

    words: Message
    default: float
    low: float
    high: float
    whole: bool = False

    def read(self, value: float | None) -> float:
        """Return ``value`` after checking its range, or the default if it is None."""
        if value is None:
            return self.default
        if not isinstance(value, int | float) or not self.low <= value <= self.high:
            given, low, high = quoted(value), f"{self.low:g}", f"{self.high:g}"
            fault = msg("generate-out-of-range", dial=self.words, value=given, low=low, high=high)
            raise ConsentError(fault)
        return value


@dataclass(frozen=True)
class Drawn:
    """Preferences without approvals: either ranks, or utilities with any weights and features behind them."""

    ranks: Any = None
    utilities: Floats | None = None
    weights: Floats | None = None
    features: Floats | None = None


@dataclass(frozen=True)
class Model:
    """A way to draw preferences. The catalogue names it as ``note-model-ID``."""

    draw: Callable[[int, int, float, np.random.Generator], Drawn]
    lines: tuple[str, ...]
    """The suitable ways to draw the approval line, the paper's first. Each has a message ``generate-line-ID``."""
    dial: Setting | None = None
    radius: float = 0.4


def _seed(rng: np.random.Generator) -> int:
    return int(rng.integers(2**63))


def _ordinal(sampler: str, parameter: str = "") -> Callable[..., Drawn]:
    def draw(n: int, m: int, value: float, rng: np.random.Generator) -> Drawn:
        from prefsampling import ordinal

        more = {parameter: value} if parameter else {}
        orders = getattr(ordinal, sampler)(n, m, **more, seed=_seed(rng))
        return Drawn(ranks=np.argsort(np.asarray(orders), axis=1))

    return draw


def _cube(count: int, dimensions: int, rng: np.random.Generator) -> Floats:
    """Draw points from the unit cube centred on the origin."""
    from prefsampling import point

    return np.asarray(point.cube(count, dimensions, seed=_seed(rng)), float)


def _by_distance(voters: Floats, options: Floats) -> Drawn:
    return Drawn(utilities=-np.linalg.norm(voters[:, None] - options, axis=2))


def _spatial(dimensions: int) -> Callable[..., Drawn]:
    return lambda n, m, _, rng: _by_distance(_cube(n, dimensions, rng), _cube(m, dimensions, rng))


def _two_camps(n: int, m: int, minority: float, rng: np.random.Generator) -> Drawn:
    from prefsampling import point

    spread = np.asarray(point.gaussian(n, 2, sigmas=[0.07, 0.07], seed=_seed(rng)))
    centres = np.where(np.arange(n)[:, None] < round(minority * n), 0.25, -0.25)
    return _by_distance(centres + spread, _cube(m, 2, rng))


def _linear(n: int, m: int, features: float, rng: np.random.Generator) -> Drawn:
    # We may not ship the studies' weights, so each voter gets a shared vector plus noise of the same size.
    taste = rng.normal(size=int(features))
    return _weighted(taste + rng.normal(size=(n, int(features))), m, rng)


def _weighted(weights: Floats, m: int, rng: np.random.Generator) -> Drawn:
    features = 2 * _cube(m, weights.shape[1], rng)
    weights = weights / np.maximum(np.abs(weights).max(axis=1, keepdims=True), 1e-300)
    return Drawn(utilities=weights @ features.T, weights=weights, features=features)


_ORDINAL, _SPATIAL = ("random", "top"), ("radius", "random", "top")
_DISPERSION = Setting(msg("generate-dispersion"), 0.5, 0, 1)
_CONTAGION = Setting(msg("generate-contagion"), 0.1, 0, 5)
_FEATURES = Setting(msg("generate-features"), 8, 1, 50, whole=True)
MODELS = {
    "impartial": Model(_ordinal("impartial"), _ORDINAL),
    "mallows": Model(_ordinal("mallows", "phi"), _ORDINAL, _DISPERSION),
    "urn": Model(_ordinal("urn", "alpha"), _ORDINAL, _CONTAGION),
    "line": Model(_spatial(1), _SPATIAL, radius=0.3),
    "square": Model(_spatial(2), _SPATIAL),
    "camps": Model(_two_camps, _SPATIAL, Setting(msg("generate-minority"), 0.3, 0, 0.5)),
    "linear": Model(_linear, ("positive", "top", "dilemmas", "random"), _FEATURES),
}


def line_dial(model: Model, line: str) -> Setting | None:
    """Return the parameter of a way to draw the approval line, or None if it has none."""
    return {
        "top": Setting(msg("generate-share-accepted"), 0.3, 0, 1),
        "radius": Setting(msg("generate-radius"), model.radius, 0, 2),
        "dilemmas": Setting(msg("generate-share-of-dilemmas"), 0.5, 0, 0.99),
    }.get(line)


@dataclass(frozen=True)
class Recipe:
    """Every parameter of a random profile except the seed.

    >>> Recipe("mallows", voters=50, options=5, parameter=0.2).draw(seed=1)
    <Profile: 50 voters, 5 options>
    """

    model: str
    voters: int = 50
    options: int = 5
    parameter: float | None = None
    line: str | None = None
    line_parameter: float | None = None
    weights: tuple[tuple[float, ...], ...] = ()
    """Real voters' weights for the linear model, one row per voter."""

    def __post_init__(self) -> None:
        if not isinstance(self.model, str) or self.model not in MODELS:
            raise unknown_name("generate-no-such-model", str(self.model), MODELS)
        model = MODELS[self.model]
        for name, count in (("voters", self.voters), ("options", self.options)):
            if not isinstance(count, int) or count < 1:
                raise ConsentError(msg(f"generate-number-of-{name}", value=quoted(count)))
        limits.check_shape(len(self.weights) or self.voters, self.options)
        if self.line not in (None, *model.lines):
            lines = ", ".join(model.lines)
            raise ConsentError(msg("generate-unsuited-line", line=quoted(self.line), lines=lines))
        if self.line == "dilemmas" and (len(self.weights) or self.voters) > 5_000:
            raise ConsentError(msg("generate-too-many-for-dilemmas"))
        if self.weights and self.model != "linear":
            raise ConsentError(msg("generate-weights-not-linear"))
        self._dials()

    def _dials(self) -> tuple[float, float]:
        model = MODELS[self.model]
        dial = line_dial(model, self.line or model.lines[0])
        value = model.dial.read(self.parameter) if model.dial else 0
        return value, dial.read(self.line_parameter) if dial else 0

    def draw(self, seed: int | list[int]) -> Profile:
        """Draw one election. The same seed gives the same ballots."""
        model, rng, m = MODELS[self.model], np.random.default_rng(seed), self.options
        value, cut = self._dials()
        if self.weights:
            drawn = _weighted(np.array(self.weights), m, rng)
        else:
            drawn = model.draw(self.voters, m, value, rng)
        utilities = drawn.utilities
        scores = None if utilities is None else np.rint(utilities * _SCALE).astype(np.int64)
        ranks = dense_ranks(drawn.ranks if scores is None else -scores)
        line = self.line or model.lines[0]
        name = msg("note-model-loaded" if self.weights else f"note-model-{self.model}")
        title, note = msg("note-title-simulated", model=name), msg("note-drawn", seed=str(seed))
        return make_profile(
            [numbered_option(d + 1) for d in range(m)],
            ranks,
            _accepted(line, cut, ranks, scores, drawn, rng),
            scores=scores,
            score_scale=1 if scores is None else _SCALE,
            thresholds=[{"positive": 0, "radius": -round(cut * _SCALE)}.get(line)] * len(ranks),
            source=Source(title=title, notes=(note,)),
        )


def _accepted(
    line: str, cut: float, ranks: Ranks, scores: Any, drawn: Drawn, rng: np.random.Generator
) -> Bools:
    n, m = ranks.shape
    if line == "random":
        return np.asarray(ranks < rng.integers(0, m + 1, size=(n, 1)))
    if line == "top":
        return np.asarray(ranks < math.floor(cut * m + 0.5))
    if line != "dilemmas":
        return np.asarray(scores > 0 if line == "positive" else scores >= -round(cut * _SCALE))
    # A voter accepts a policy that decides most of the dilemmas that they care about as they would.
    assert drawn.weights is not None and drawn.features is not None
    first, second = rng.uniform(-1, 1, (2, drawn.weights.shape[1], _DILEMMAS))
    views = drawn.weights @ (first - second)
    cares = np.abs(views) > np.quantile(np.abs(views), cut, axis=1, keepdims=True)
    return np.asarray((np.sign(views) * cares) @ np.sign(drawn.features @ (first - second)).T > 0)
