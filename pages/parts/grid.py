"""A table that users edit, while what it stands for lives elsewhere."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import streamlit as st

from pages.parts.state import per_visit

T = TypeVar("T")
Rows = list[dict[str, Any]]


@dataclass
class _Editing(Generic[T]):
    base: T
    """What the table was filled from. Streamlit's edits add up from there."""
    latest: T
    generation: int = 0


def editable_rows(
    name: str,
    current: Callable[[], T],
    rows_of: Callable[[T], Rows],
    columns: Mapping[str, Any],
    change: Callable[[T, Rows], object],
    fixed: bool = False,
) -> T:
    """After each edit, call ``change`` with what the table was filled from, and all its rows.

    An old row holds its first place under ``"_was"``. The table is filled anew only if something
    else has changed ``current()``, so the focus and half-typed rows stay. A ``fixed`` table takes
    no new rows, and is filled anew after its own edits too. Returns what it was filled from.
    """
    editing = per_visit(name, lambda: _Editing(current(), current()))
    if current() != editing.latest or f"{name}-{editing.generation}" not in st.session_state:
        editing.base = editing.latest = current()
        editing.generation += 1
    key, rows = f"{name}-{editing.generation}", rows_of(editing.base)

    def edited() -> None:
        edits = st.session_state[key]
        old = [
            row | {"_was": place} | edits["edited_rows"].get(place, {})
            for place, row in enumerate(rows)
            if place not in edits["deleted_rows"]
        ]
        change(editing.base, old + edits["added_rows"])
        if not fixed:
            editing.latest = current()

    st.data_editor(
        rows,
        column_config=columns,
        num_rows="fixed" if fixed else "dynamic",
        hide_index=True,
        placeholder="",
        key=key,
        on_change=edited,
    )
    return editing.base
