"""The list of pages."""

from pathlib import Path

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from consent_core.model.message import tr

_FOLDER = Path(__file__).resolve().parent.parent
_ICONS = {
    "": {"start": "home"},
    "group": {"ballots": "ballot", "room": "groups", "results": "checklist", "why": "help"},
    "class": {"learn": "school", "veto-power": "show_chart", "budget-game": "paid", "map": "map"},
    "research": {"lab": "science"},
}
_FOLDED = ("budget-game",)
"""It tells the reason of Why? again, in coins, and is reached from there."""
PATHS = tuple(path for section in _ICONS.values() for path in section)


def page_file(path: str) -> str:
    """The file behind a page's URL path."""
    return str(_FOLDER / f"{path.replace('-', '_')}.py")


def current_page() -> StreamlitPage:
    """Draw the navigation, and return the page that is asked for."""

    def page(path: str, icon: str) -> StreamlitPage:
        title, icon = tr(f"frame-page-{path}"), f":material/{icon}:"
        return st.Page(
            page_file(path),
            title=title,
            icon=icon,
            url_path=path,
            default=path == "start",
            visibility="hidden" if path in _FOLDED else "visible",
        )

    sections = {
        section and tr(f"frame-section-{section}"): [page(*each) for each in icons.items()]
        for section, icons in _ICONS.items()
    }
    return st.navigation(sections, expanded=True)


def go(path: str) -> None:
    """Leave for another page."""
    st.switch_page(page_file(path))


def link(path: str, label: str) -> None:
    """A link to another page."""
    st.page_link(page_file(path), label=label, icon=":material/arrow_forward:")
