"""What has been worked out about a profile is kept for as long as the profile lives."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import TypeVar, cast

from consent_core.model.profile import Profile

T = TypeVar("T")
_RECENT_CELLS = 1_000_000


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
    answer = recent.get(key, recent)
    if answer is recent:
        answer = work()
        if len(recent) >= max(16, min(400, _RECENT_CELLS // profile.ranks.size)):
            recent.clear()
        recent[key] = answer
    return cast(T, answer)


def known(profile: Profile, key: Hashable) -> bool:
    """Whether :func:`cached` has an answer."""
    return key in profile.measures.get(_kind(key), ())


def _kind(key: Hashable) -> str:
    return f"recent:{key[0]}" if isinstance(key, tuple) and isinstance(key[0], str) else "recent"
