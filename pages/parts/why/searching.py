"""Searches: small ones run at once, and others on request, as jobs."""

from collections.abc import Callable, Hashable
from functools import partial
from typing import Any, TypeVar

import streamlit as st

from consent_core.engine.model.cache import cached
from consent_core.engine.model.profile import Profile
from consent_core.engine.progress import SECONDS
from consent_core.engine.search.changes import is_quick
from consent_core.explanation.answer import searched
from pages.parts.adapter import Callback, per_visit

T = TypeVar("T")


def search(
    profile: Profile,
    key: Hashable,
    ask: str,
    work: Callable[..., T],
    *args: Any,
    seconds: float = SECONDS,
) -> T | None:
    """Return the result of ``work(*args)``; None while the button named ``ask`` is not pressed.

    With an empty ``ask`` the user has asked already.
    """
    asked, wish = per_visit("asked", set[Hashable]), (profile.fingerprint, key)
    if ask and not is_quick(profile) and wish not in asked:
        st.button(ask, on_click=Callback(asked.add, wish), icon=":material/search:")
        return None
    asked.discard(wish)  # One that is stopped must be asked for again.
    found = cached(profile, key, lambda: searched(profile, partial(work, *args), seconds))
    asked.add(wish)
    return found
