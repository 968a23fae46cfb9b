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
    """Estimate a value's size in bytes, without ``besides``. Shared parts count once; long lists are sampled."""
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
    # A long container holds similar items, so a sample will do. A short one may hide a single large array.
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
"""The cache limits for one kind of result about one profile. The newest result is kept whatever its size."""


def per_profile(measure: Callable[[Profile], T]) -> Callable[[Profile], T]:
    """Decorate a function of a profile, so that its result is cached for as long as the profile lives."""
    key = f"{measure.__module__}.{measure.__qualname__}"

    @wraps(measure)
    def remembered(profile: Profile) -> T:
        if key not in profile.measures:
            profile.measures[key] = measure(profile)
        return cast(T, profile.measures[key])

    return remembered


def cached(profile: Profile, key: Hashable, work: Callable[[], T]) -> T:
    """Return ``work()``, cached on the profile under ``key``. This is for results that have parameters.

    The key's first element names the kind of result, such as a ledger. Each kind has its own bounded cache.
    """
    recent = profile.measures.setdefault(_kind(key), {})
    if (found := recent.get(key)) is None:
        answer = work()
        # A result may refer to its profile, which must not count towards its size.
        found = answer, size_of(answer, besides=profile)
        held = list(recent.values())
        if len(held) >= _MOST_ANSWERS or found[1] + sum(size for _, size in held) > _MOST_BYTES:
            recent.clear()
        recent[key] = found
    return cast(T, found[0])


def known(profile: Profile, key: Hashable) -> bool:
    """Say whether :func:`cached` already holds a result for this key."""
    return key in profile.measures.get(_kind(key), ())


def _kind(key: Hashable) -> str:
    return f"{RECENT}:{key[0]}" if isinstance(key, tuple) and isinstance(key[0], str) else RECENT


Measure = Callable[[Profile], T]


def heavy(cost: Callable[[Profile], float]) -> Callable[[Measure[T]], Measure[T]]:
    """Like :func:`per_profile`, but run the work as a job if ``cost`` says that it is heavy."""

    def decorate(measure: Measure[T]) -> Measure[T]:
        @per_profile
        @wraps(measure)
        def offloaded(profile: Profile) -> T:
            return offload(profile.ranks.size * cost(profile), lambda: measure(profile))

        return offloaded

    return decorate


def by_pairs(profile: Profile) -> float:
    """Return the cost per ballot cell of comparing all pairs of options, for use with :func:`heavy`."""
    return len(profile.options) / 40
