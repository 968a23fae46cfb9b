"""Widgets that survive how people click (second edits, changing captions, reloads), and an editable table."""

import re
import textwrap
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic, Protocol, TypeVar

import streamlit as st

from consent_core.engine.model.message import Text, msg
from pages.parts import draw
from pages.parts.adapter import Callback, bound, bound_choice, per_visit, session

T = TypeVar("T")
N = TypeVar("N", int, float)


def select(
    label: str,
    captions: Mapping[T, Text],
    value: T | None,
    change: Callable[[T], object],
    key: str,
    **settings: Any,
) -> None:
    """Show a select box whose captions may change or repeat. The caller owns the value."""
    seen, distinct = Counter[str](), {}
    for option, text in captions.items():
        caption = str(text)
        seen[caption] += 1
        distinct[option] = caption if seen[caption] == 1 else f"{caption} ({seen[caption]})"
    st.selectbox(label, **bound_choice(distinct, value, change, key), **settings)


def radio(
    label: Text,
    captions: Mapping[T, Text],
    value: T | None,
    change: Callable[[T], object],
    key: str,
    small_print: Sequence[str] = (),
    **settings: Any,
) -> None:
    """Show radio buttons, whose label and captions may hold users' text."""
    settings["captions"] = small_print or None
    shown = {option: draw.label(text) for option, text in captions.items()}
    st.radio(draw.label(label), **bound_choice(shown, value, change, key), **settings)


def text_box(
    label: str, value: str, change: Callable[[str], object], key: str, **settings: Any
) -> None:
    """Show a single-line text box. The caller owns the value."""
    st.text_input(label, **bound(key, value, change, "value"), **settings)


def row(**settings: Any) -> Any:
    """Return a container for widgets side by side, with their boxes level."""
    return st.container(horizontal=True, vertical_alignment="bottom", **settings)


def line(**settings: Any) -> Any:
    """Return a container for text and buttons side by side, centred on one line."""
    return st.container(horizontal=True, vertical_alignment="center", **settings)


def linked_select(
    label: str, name: str, captions: Mapping[str, Text], default: str = "", **settings: Any
) -> str:
    """Show a select box whose choice stands under ``name`` in the page's link, and return the choice."""
    place = session().place()
    value = place[name] if place.get(name) in captions else default or next(iter(captions))
    key = f"{session().page}-{name}"
    select(label, captions, value, partial(place.__setitem__, name), key, **settings)
    return value


def segments(label: Text, captions: Mapping[T, Text], shown: bool = False, **binding: Any) -> T:
    """Show a row of choices, and return the one that is on. Unless ``shown``, the label is hidden."""
    chosen: T = st.segmented_control(
        str(label),
        captions,
        format_func=lambda choice: str(captions[choice]),
        required=True,
        wrap=True,
        label_visibility="visible" if shown else "collapsed",
        **binding,
    )
    return chosen


def linked_choice(name: str, choices: Sequence[T], default: T | None = None) -> dict[str, Any]:
    """Return the arguments for a widget whose choice is kept under ``name`` in the page's link."""
    by_text = {str(choice): choice for choice in choices}
    first = choices[0] if default is None else default
    return _linked(name, by_text.get(session().place().get(name, ""), first))


def linked_number(name: str, default: N, low: N, high: N, argument: str = "") -> dict[str, Any]:
    """Return the arguments for a slider or a number box whose value is kept in the page's link."""
    try:
        value = type(default)(session().place().get(name, "")[:20])
    except ValueError:
        value = default
    within = max(low, min(value, high))
    return {"min_value": low, "max_value": high, **_linked(name, within, argument)}


def _linked(name: str, value: object, argument: str = "") -> dict[str, Any]:
    place, key = session().place(), f"{session().page}-{name}"
    return bound(key, value, lambda new: place.update({name: str(new)}), argument)


class Steps(Protocol):
    """Anything that has undo and redo."""

    @property
    def to_undo(self) -> Text | None: ...
    @property
    def to_redo(self) -> Text | None: ...
    def undo(self) -> None: ...
    def redo(self) -> None: ...


def undo_redo(steps: Steps, key: str) -> None:
    """Show Undo and Redo, each with the description of its step. One with nothing to do is hidden."""
    for verb, words in (("undo", steps.to_undo), ("redo", steps.to_redo)):
        if words is not None:
            name, short = msg(f"frame-{verb}"), textwrap.shorten(str(words), 60, placeholder="…")
            label = draw.label(msg("frame-step", verb=name, words=short))
            step, icon = Callback(getattr(steps, verb)), f":material/{verb}:"
            st.button(label, f"step-{verb}-{key}", on_click=step, icon=icon, type="tertiary")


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
    """Parse a number with a decimal point or comma. Return other text unchanged, for the caller to reject."""
    if text is None or not text.strip():
        return None
    if not _DECIMAL.fullmatch(text):
        return text
    number = float(text.replace(",", "."))
    return int(number) if number.is_integer() else number


@dataclass
class _Editing(Generic[T]):
    base: T
    """The value that the table was filled from. Streamlit reports all edits relative to it."""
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
    """Show an editable table, and return the value that it was filled from.

    After each edit, ``change`` is called with that value and all rows. An existing row holds its original index
    under ``"_was"``. The table is refilled only if something else has changed ``current()``, so the focus and
    half-typed rows stay. A ``fixed`` table takes no new rows, and is refilled after its own edits too.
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
        return {key: convert(cell) if key in numeric else cell for key, cell in row.items()}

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
