"""Leaving Learn for the page that shows the same."""

from collections.abc import Mapping

from pages.parts import navigation
from pages.parts.state import per_visit, session


def leave_for(path: str, link: Mapping[str, str]) -> None:
    """Open a page as its link says. An action asks for this, and the run that follows does it."""
    state = session()
    state.place(path).update(link)
    state.opened += 1
    if path != "learn":
        per_visit("leaving", list[str]).append(path)


def follow() -> None:
    """Go where an action has asked to."""
    if asked := per_visit("leaving", list[str]):
        navigation.go(asked.pop())
