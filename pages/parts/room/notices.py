"""What came of a click, said under the button that was clicked: a fault, a question or a receipt."""

import secrets
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal

import streamlit as st

from consent_core.model.errors import ConsentError, Question
from pages.parts import draw
from pages.parts.state import per_visit

TOP = "top"
Action = Callable[..., "Notice | None"]
"""Takes the answers to its own questions as keywords."""


@dataclass(frozen=True)
class Notice:
    """Words, and the buttons that answer them."""

    text: str
    kind: Literal["warning", "error", "success"]
    buttons: Mapping[str, Action] = field(default_factory=dict)
    on_top: bool = False
    """For an action that takes its own place away."""
    id: str = field(default_factory=lambda: secrets.token_hex(4))


@dataclass
class _Latest:
    notice: Notice | None = None
    where: str = TOP
    seen: bool = False
    drawn_now: bool = False


def _latest() -> _Latest:
    return per_visit("room-notice", _Latest)


def post(where: str, notice: Notice | None) -> None:
    """Put a notice in place of the last one."""
    latest = _latest()
    latest.notice, latest.seen = notice, False
    latest.where = TOP if notice and notice.on_top else where


def attempt(where: str, action: Action) -> bool:
    """Do something, and post what came of it. Returns whether it was done."""
    try:
        post(where, action())
    except Question as question:
        choices = {str(c.text): partial(action, **c.settings) for c in question.choices}
        post(where, Notice(str(question.text), "warning", choices))
    except ConsentError as error:
        post(where, Notice(str(error), "error"))
    else:
        return True
    return False


def button(label: str, where: str, action: Action, **settings: Any) -> None:
    """A button that acts once, however often it is clicked before the page is drawn again."""
    done = False

    def clicked() -> None:
        nonlocal done
        done = done or attempt(where, action)

    st.button(label, on_click=clicked, **settings)


def confirmation(text: str, yes: str, action: Action) -> Notice:
    """Asks before something that cannot be undone."""
    return Notice(text, "warning", {yes: action, "Cancel": lambda: None})


def show(where: str) -> None:
    """The notice that belongs here, if any. Call this below the buttons, so that they stay put."""
    latest, slot = _latest(), st.container()
    if latest.notice is None or latest.where != where:
        return
    notice = latest.notice
    with slot.container(key="notice", gap="small"):
        draw.alert(notice.text, kind=notice.kind)
        if notice.buttons:
            with st.container(horizontal=True):
                for k, (label, action) in enumerate(notice.buttons.items()):
                    button(draw.label(label), where, action, key=f"answer-{notice.id}-{k}")
        with st.container(key="cc-hidden-notice"):
            draw.component("notice")(data={"id": notice.id}, key="notice-in-view")
    latest.seen = latest.drawn_now = True


@contextmanager
def page() -> Iterator[None]:
    """A new fault whose place has gone is shown at the top. Any other notice goes with its place."""
    top, latest = st.container(), _latest()
    latest.drawn_now = False
    yield
    if latest.drawn_now or latest.notice is None:
        return
    if latest.where == TOP or (latest.notice.kind == "error" and not latest.seen):
        latest.where = TOP
        with top:
            show(TOP)
    else:
        latest.notice = None
