"""Widgets that survive how people click: second edits, changing captions and reloads."""

import hashlib
import textwrap
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol, TypeVar

import streamlit as st

from consent_core.model.message import Text, msg
from pages.parts import draw
from pages.parts.state import bound, session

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
    """A select box whose captions may change or repeat. The value lives elsewhere.

    The browser sends back a caption, so each set of captions is a widget of its own.
    """
    seen, distinct = Counter[str](), {}
    for option, text in captions.items():
        caption = str(text)
        seen[caption] += 1
        distinct[option] = caption if seen[caption] == 1 else f"{caption} ({seen[caption]})"
    version = hashlib.sha256(repr(distinct).encode()).hexdigest()[:8]
    shown = value if value in distinct else None

    def chosen(option: T | None) -> None:
        if option is not None and option in distinct:
            change(option)

    st.selectbox(
        label,
        distinct,
        index=None if shown is None else 0,
        format_func=distinct.__getitem__,
        **bound(f"{key}-{version}", shown, chosen),
        **settings,
    )


def linked_choice(name: str, choices: Sequence[T], default: T | None = None) -> dict[str, Any]:
    """Arguments for a widget whose choice stands under ``name`` in the page's link, by ``str``."""
    by_text = {str(choice): choice for choice in choices}
    first = choices[0] if default is None else default
    return _linked(name, by_text.get(session().place(session().page).get(name, ""), first))


def linked_number(name: str, default: N, low: N, high: N) -> dict[str, Any]:
    """The same for a slider or a number box, with its range."""
    try:
        value = type(default)(session().place(session().page).get(name, "")[:20])
    except ValueError:
        value = default
    within = max(low, min(value, high))
    return {"min_value": low, "max_value": high, **_linked(name, within)}


def _linked(name: str, value: object) -> dict[str, Any]:
    place = session().place(session().page)
    return bound(f"{session().page}-{name}", value, lambda new: place.update({name: str(new)}))


class Steps(Protocol):
    """Whatever has a history."""

    @property
    def to_undo(self) -> Text | None: ...
    @property
    def to_redo(self) -> Text | None: ...
    def undo(self) -> None: ...
    def redo(self) -> None: ...


def undo_redo(steps: Steps, key: str) -> None:
    """Undo and Redo, each with the words of its step. One with nothing to do is not shown."""
    for verb, words, action in (
        ("undo", steps.to_undo, steps.undo),
        ("redo", steps.to_redo, steps.redo),
    ):
        if words is not None:
            name, short = msg(f"frame-{verb}"), textwrap.shorten(str(words), 60, placeholder="…")
            whole = draw.label(msg("frame-step", verb=name, words=short))
            st.button(
                whole,
                f"step-{verb}-{key}",
                on_click=action,
                icon=f":material/{verb}:",
                type="tertiary",
            )
