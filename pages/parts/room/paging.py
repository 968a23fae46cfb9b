"""Long lists, a page at a time."""

from collections.abc import Sequence
from typing import TypeVar

import streamlit as st

from pages.parts.room.steady import steady
from pages.parts.state import per_visit

T = TypeVar("T")


def one_page(items: Sequence[T], size: int, key: str) -> Sequence[T]:
    """The items of the chosen page. If there are several pages, a box chooses."""
    pages, chosen = -(-len(items) // size), per_visit("room-pages", dict[str, int])
    page = max(1, min(chosen.get(key, 1), pages))
    if pages > 1:
        turn = steady(f"{key}-of-{pages}", page, lambda number: chosen.update({key: number}))
        st.number_input(f"Page, of {pages}", 1, pages, width=140, **turn)
    return items[(page - 1) * size : page * size]
