"""A table that users can edit, while the data that it shows lives elsewhere."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import streamlit as st

from pages.parts.adapter import Callback, per_visit

T = TypeVar("T")
Rows = list[dict[str, Any]]
_DECIMAL = re.compile(r"\s*[-+]?(\d{1,15}[.,]?\d{0,17}|[.,]\d{1,17})\s*")


@dataclass(frozen=True)
class Numbers:
    """A column of numbers. They are typed as text, because Streamlit's number cells drop a ``4,5``."""

    label: str
    default: str | None = None


def _shown(number: float | None) -> str | None:
    return None if number is None else str(number).removesuffix(".0")


def _read(text: str | None) -> float | str | None:
    """Return a number, with a point or a comma. Other text is passed on, for its reader to refuse."""
    if text is None or not text.strip():
        return None
    if not _DECIMAL.fullmatch(text):
        return text
    number = float(text.replace(",", "."))
    return int(number) if number.is_integer() else number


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
    numeric = {
        column: st.column_config.TextColumn(kind.label, default=kind.default, alignment="right")
        for column, kind in columns.items()
        if isinstance(kind, Numbers)
    }

    def converted(row: Mapping[str, Any], convert: Callable[[Any], object]) -> dict[str, Any]:
        return {
            column: convert(cell) if column in numeric else cell for column, cell in row.items()
        }

    def edited() -> None:
        edits = st.session_state[key]
        old = [
            row | {"_was": place} | converted(edits["edited_rows"].get(place, {}), _read)
            for place, row in enumerate(rows)
            if place not in edits["deleted_rows"]
        ]
        change(editing.base, old + [converted(row, _read) for row in edits["added_rows"]])
        if not fixed:
            editing.latest = current()

    st.data_editor(
        [converted(row, _shown) for row in rows],
        column_config={**columns, **numeric},
        num_rows="fixed" if fixed else "dynamic",
        hide_index=True,
        placeholder="",
        key=key,
        on_change=Callback(edited),
    )
    return editing.base
