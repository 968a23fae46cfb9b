"""Searches: small ones run at once, and others on request in the process pool."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

import streamlit as st

from consent_core import workers
from consent_core.answers import is_quick
from consent_core.model.measures import cached
from consent_core.model.message import tr
from consent_core.model.profile import Profile
from pages.parts.state import per_visit

T = TypeVar("T")


def search(
    profile: Profile, key: Hashable, ask: str, work: Callable[..., T], *args: Any
) -> T | None:
    """The result of ``work(*args)``; None while the button named ``ask`` is not pressed.

    With an empty ``ask`` the user has asked already.
    """
    if is_quick(profile):
        return cached(profile, key, lambda: work(*args))
    asked, wish = per_visit("asked", set[Hashable]), (profile.fingerprint, key)
    if ask and wish not in asked:
        st.button(ask, on_click=asked.add, args=(wish,), icon=":material/search:")
        return None
    with st.spinner(tr("picture-searching"), show_time=True):
        return cached(profile, key, lambda: workers.run(work, *args))
