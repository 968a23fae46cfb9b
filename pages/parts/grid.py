"""A table that users edit, while its rows live elsewhere."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

Rows = list[dict[str, Any]]


def editable_rows(
    key: str, rows: Rows, columns: Mapping[str, Any], change: Callable[[Rows], object]
) -> None:
    """Call ``change`` with all rows after each edit. Give a new ``key`` whenever ``rows`` change.

    While ``change`` refuses an edit, the rows and the key stay, and so does what the user typed.
    A row keeps its place among the old ones under ``"_was"``.
    """

    def edited() -> None:
        edits = st.session_state[key]
        kept = [
            row | {"_was": place} | edits["edited_rows"].get(place, {})
            for place, row in enumerate(rows)
            if place not in edits["deleted_rows"]
        ]
        change(kept + edits["added_rows"])

    st.data_editor(
        rows, column_config=columns, num_rows="dynamic", hide_index=True, key=key, on_change=edited
    )
