"""Roughly how much memory something holds, for the bounds on visits and caches."""

import sys
from collections import deque
from functools import partial
from types import FunctionType, MethodType, ModuleType

import numpy as np

_SAMPLE, _DEEPEST = 12, 14


def size_of(value: object, besides: object = None) -> int:
    """Bytes. What is reached twice counts once, and a long list is judged by a sample."""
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
