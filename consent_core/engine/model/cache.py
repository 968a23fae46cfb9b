"""Compute results about a profile only when they are needed, and cache them in bounded memory."""

import sys
from collections import deque
from collections.abc import Callable, Hashable, Sequence
from functools import partial, wraps
from types import FunctionType, MethodType, ModuleType
from typing import Any, TypeVar, cast

import numpy as np

from consent_core.engine.model.profile import RECENT, Profile
from consent_core.engine.progress import offload

_SAMPLE, _DEEPEST = 12, 14


def size_of(value: object, besides: object = None) -> int:
    """Estimate a value's bytes. What is reached twice counts once, and long lists are sampled."""
    return int(_size(value, {id(besides)}, 0))


def _size(value: object, seen: set[int], depth: int) -> float:
    if id(value) in seen or depth > _DEEPEST or isinstance(value, type | ModuleType | FunctionType):
        return 0
    seen.add(id(value))
    if isinstance(value, np.ndarray):
        if isinstance(value.base, np.ndarray):
            return _size(value.base, seen, depth)
        return 100 + value.nbytes * (5 if value.dtype == object else 1)
    parts = _parts(value)
    # Long ones hold things of a kind. Short ones may hold one array among small things.
    sample = parts if len(parts) <= 4 * _SAMPLE else parts[:: len(parts) // _SAMPLE]
    within = sum(_size(part, seen, depth + 1) for part in sample)
    return sys.getsizeof(value) + within * len(parts) / max(len(sample), 1)


def _parts(value: object) -> tuple[object, ...]:
    if isinstance(value, dict):
        return tuple(value.values())
    if isinstance(value, tuple | list | set | frozenset | deque):
        return tuple(value)
    if isinstance(value, partial):
        return value.func, *value.args
    if isinstance(value, MethodType):
        return (value.__self__,)
    return tuple(getattr(value, "__dict__", {}).values())


T = TypeVar("T")


class OnDemand(Sequence[T]):
    """A sequence whose k-th item is computed by ``make(k)`` when it is first needed."""

    def __init__(self, size: int, make: Callable[[int], T]) -> None:
        self._places, self._make, self._made = range(size), make, dict[int, T]()

    def __len__(self) -> int:
        return len(self._places)

    def __getitem__(self, index: Any) -> Any:
        place = self._places[index]
        if isinstance(place, range):
            return [self[each] for each in place]
        if place not in self._made:
            self._made[place] = self._make(place)
        return self._made[place]


_MOST_ANSWERS, _MOST_BYTES = 1_000, 8 * 2**20
"""The limits for one kind of answer about one profile. The latest is kept whatever its size."""


def per_profile(measure: Callable[[Profile], T]) -> Callable[[Profile], T]:
    """Compute a measure once, and keep it for as long as its profile lives."""
    key = f"{measure.__module__}.{measure.__qualname__}"

    @wraps(measure)
    def remembered(profile: Profile) -> T:
        if key not in profile.measures:
            profile.measures[key] = measure(profile)
        return cast(T, profile.measures[key])

    return remembered


def cached(profile: Profile, key: Hashable, work: Callable[[], T]) -> T:
    """Keep a profile's latest answers to questions that have parameters, such as its ledgers.

    A key's first part names the kind of question. Many of one kind never push out another's answers.
    """
    recent = profile.measures.setdefault(_kind(key), {})
    if (found := recent.get(key)) is None:
        answer = work()
        # An answer may hold its profile, which is not its own weight.
        found = answer, size_of(answer, besides=profile)
        held = list(recent.values())
        if len(held) >= _MOST_ANSWERS or found[1] + sum(size for _, size in held) > _MOST_BYTES:
            recent.clear()
        recent[key] = found
    return cast(T, found[0])


def known(profile: Profile, key: Hashable) -> bool:
    """Say whether :func:`cached` has an answer."""
    return key in profile.measures.get(_kind(key), ())


def _kind(key: Hashable) -> str:
    return f"{RECENT}:{key[0]}" if isinstance(key, tuple) and isinstance(key[0], str) else RECENT


Measure = Callable[[Profile], T]


def heavy(cost: Callable[[Profile], float]) -> Callable[[Measure[T]], Measure[T]]:
    """Like :func:`per_profile`, but run the work as a job if ``cost`` says that it is heavy."""

    def decorate(measure: Measure[T]) -> Measure[T]:
        @per_profile
        @wraps(measure)
        def apart(profile: Profile) -> T:
            return offload(profile.ranks.size * cost(profile), lambda: measure(profile))

        return apart

    return decorate


def by_pairs(profile: Profile) -> float:
    """Return the cost of comparing all pairs of options on every ballot."""
    return len(profile.options) / 40
