"""Measures of a whole profile that a server must not work out itself."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from consent_core import workers
from consent_core.model.measures import per_profile
from consent_core.model.profile import Profile

T = TypeVar("T")
Measure = Callable[[Profile], T]


def heavy(cost: Callable[[Profile], float]) -> Callable[[Measure[T]], Measure[T]]:
    """As :func:`per_profile`, and as a job if a cell's ``cost`` makes it heavy."""

    def decorate(measure: Measure[T]) -> Measure[T]:
        @per_profile
        @wraps(measure)
        def apart(profile: Profile) -> T:
            return workers.apart(profile.ranks.size * cost(profile), lambda: measure(profile))

        return apart

    return decorate


def by_pairs(profile: Profile) -> float:
    """The cost of comparing all pairs of options on every ballot."""
    return len(profile.options) / 40
