"""Widgets that show their value even if the page is drawn again before they have appeared."""

from collections.abc import Callable
from typing import Any, TypeVar

import streamlit as st

T = TypeVar("T")


def steady(
    key: str, value: T, change: Callable[[T], object], name: str = "value"
) -> dict[str, Any]:
    """Arguments that make a widget show ``value``, its argument called ``name``, and report changes.

    A value set through the session is sent to the browser once. A widget that misses it shows its
    default, and reports that as a change. So here the value is the default, and one that has
    changed elsewhere makes a new widget.
    """
    versions = st.session_state.setdefault("steady-versions", {})
    if st.session_state.get(f"{key}-v{versions.setdefault(key, 0)}", value) != value:
        versions[key] += 1
    own = f"{key}-v{versions[key]}"
    return {"key": own, name: value, "on_change": lambda: change(st.session_state[own])}
