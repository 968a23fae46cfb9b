"""The list of pages."""

from pathlib import Path

import streamlit as st
from streamlit.navigation.page import StreamlitPage

_FOLDER = Path(__file__).resolve().parent.parent
PAGES = {
    "": [("start", "Start", "home")],
    "Decide": [
        ("ballots", "Ballots", "ballot"),
        ("results", "Results", "checklist"),
        ("why", "Why?", "help"),
    ],
    "Explore": [
        ("veto-power", "Veto power", "show_chart"),
        ("budget-game", "Budget game", "paid"),
        ("map", "Map", "map"),
        ("lab", "Lab", "science"),
    ],
    "Together": [("learn", "Learn", "school"), ("room", "Room", "groups")],
}
PATHS = tuple(path for pages in PAGES.values() for path, _, _ in pages)


def page_file(path: str) -> str:
    """The file behind a page's URL path."""
    return str(_FOLDER / f"{path.replace('-', '_')}.py")


def current_page() -> StreamlitPage:
    """Draw the navigation, and return the page that is asked for."""
    sections = {
        section: [
            st.Page(
                page_file(path),
                title=title,
                icon=f":material/{icon}:",
                url_path=path,
                default=path == "start",
            )
            for path, title, icon in pages
        ]
        for section, pages in PAGES.items()
    }
    return st.navigation(sections, expanded=True)


def go(path: str) -> None:
    """Leave for another page."""
    st.switch_page(page_file(path))


def link(path: str, label: str) -> None:
    """A link to another page."""
    st.page_link(page_file(path), label=label, icon=":material/arrow_forward:")
