"""What has been worked out about a profile is kept for as long as the profile lives."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import TypeVar, cast

from consent_core.model.profile import RECENT, Profile
from consent_core.model.size import size_of

T = TypeVar("T")
_MOST_ANSWERS, _MOST_BYTES = 1_000, 8 * 2**20
"""Of one kind, for one profile. The latest answer is kept whatever its size."""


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
    """Whether :func:`cached` has an answer."""
    return key in profile.measures.get(_kind(key), ())


def _kind(key: Hashable) -> str:
    return f"{RECENT}:{key[0]}" if isinstance(key, tuple) and isinstance(key[0], str) else RECENT
