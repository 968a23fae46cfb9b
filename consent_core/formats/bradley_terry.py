"""Estimate each voter's utilities from pairwise choices, with a regularised Bradley–Terry model.

The voters are independent, and are solved side by side: Newton's method, with conjugate gradients
for each step and a step length for each voter.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.profile import Bools, Fit, Ints

Floats = NDArray[np.float64]

SCALE = 10**6
"""Utilities are rounded to six decimals and are exact from then on, so that equal ones tie."""
_FOLDS, _MANY_CELLS = 5, 200_000
_MOST_STEPS, _MOST_HALVINGS = 100, 30


@dataclass(frozen=True)
class Comparisons:
    """In row r, ``voter[r]`` chose ``chosen[r]`` over ``rejected[r]``, ``times[r]`` times."""

    shape: tuple[int, int]
    """The number of voters, and of options."""
    voter: Ints
    chosen: Ints
    rejected: Ints
    times: Floats
    tied: Bools
    """Where the voter found the two equal, which counts half each way."""

    @property
    def seen(self) -> Bools:
        """The options that each voter has compared."""
        seen = np.zeros(self.shape, bool)
        seen[self.voter, self.chosen] = seen[self.voter, self.rejected] = True
        return seen

    def margins(self, utilities: NDArray[np.number]) -> Floats:
        """Return, for each comparison, by how much its voter prefers the option that they chose."""
        return np.asarray(utilities[self.voter, self.chosen] - utilities[self.voter, self.rejected])

    def spread(self, values: Floats) -> Floats:
        """Apply the transpose of :meth:`margins`."""
        n, m = self.shape
        ends = (self.chosen, self.rejected)
        up, down = (np.bincount(self.voter * m + end, values, n * m) for end in ends)
        return np.asarray(up - down, float).reshape(n, m)

    def by_voter(self, values: Floats) -> Floats:
        """Sum the comparisons' values for each voter."""
        return np.asarray(np.bincount(self.voter, values, self.shape[0]), float)


def fit(choices: Comparisons, features: Floats | None, penalty: float) -> Ints:
    """Fit the utilities, and return them multiplied by ``SCALE``.

    ``features`` has one row per option. Without it, each option has a parameter of its own.
    """
    from scipy.special import expit

    def margins(weights: Floats) -> Floats:
        return choices.margins(weights if features is None else weights @ features.T)

    def spread(values: Floats) -> Floats:
        return choices.spread(values) if features is None else choices.spread(values) @ features

    def loss(weights: Floats) -> Floats:
        margin = margins(weights)
        misfit = choices.times * (np.logaddexp(0, -margin) + choices.tied * margin / 2)
        return choices.by_voter(misfit) + penalty / 2 * _dots(weights, weights)[:, 0]

    def bent(curvature: Floats, way: Floats) -> Floats:
        return spread(curvature * margins(way)) + penalty * way

    n, m = choices.shape
    weights = np.zeros((n, m if features is None else features.shape[1]))
    for _ in range(_MOST_STEPS):
        upset = expit(-margins(weights))
        downhill = spread(choices.times * (upset - choices.tied / 2)) - penalty * weights
        step = _solved(partial(bent, choices.times * upset * (1 - upset)), downhill)
        before = loss(weights)
        for _ in range(_MOST_HALVINGS):
            if not (worse := loss(weights + step) > before * (1 + 1e-12)).any():
                break
            step[worse] /= 2
        weights += step
        if np.abs(step).max() < 1e-8:
            break
    utilities = weights if features is None else weights @ features.T
    return np.asarray(np.rint(utilities * SCALE), np.int64)


def _dots(a: Floats, b: Floats) -> Floats:
    return np.asarray(np.einsum("vk,vk->v", a, b)[:, None])


def _solved(times: Callable[[Floats], Floats], target: Floats) -> Floats:
    """Solve one linear system per voter by conjugate gradients."""
    found, left, way = np.zeros_like(target), target.copy(), target.copy()
    size = _dots(left, left)
    enough = np.maximum(size * 1e-8, 1e-26)
    for _ in range(min(2 * target.shape[1], 200)):
        if not (running := size > enough).any():
            break
        image = times(way)
        length = np.divide(size, _dots(way, image), out=np.zeros_like(size), where=running)
        found += length * way
        left -= length * image
        before, size = size, _dots(left, left)
        way = left + way * np.divide(size, before, out=np.zeros_like(size), where=running)
    return found


def how_well(
    choices: Comparisons, utilities: Ints, features: Floats | None, penalty: float
) -> tuple[tuple[Fit, ...], float, float]:
    """Return each voter's ``Fit``, and the overall accuracy in sample and held out. Ties are not scored.

    Each fifth of the rows is held out in turn, or in a large table only one fifth.
    """
    rows, strict = len(choices.voter), choices.times * ~choices.tied
    folds = np.random.default_rng(0).permutation(rows) % _FOLDS
    tried = 1 if rows + utilities.size > _MANY_CELLS else _FOLDS
    predicted = np.zeros(rows)
    for fold in range(tried):
        rest = replace(choices, times=choices.times * (folds != fold))
        predicted += (folds == fold) * choices.margins(fit(rest, features, penalty))
    each, overall = [], []
    for margins, scored in (
        (choices.margins(utilities), strict),
        (predicted, strict * (folds < tried)),
    ):
        right = choices.by_voter(scored * (np.sign(margins) + 1) / 2)
        asked = choices.by_voter(scored)
        with np.errstate(invalid="ignore"):
            each.append((right / asked).tolist())
            overall.append(float(right.sum() / asked.sum()))
    made = choices.by_voter(choices.times).astype(np.int64).tolist()
    return tuple(map(Fit, made, *each)), overall[0], overall[1]
