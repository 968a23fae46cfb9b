"""The list of pages."""

from pathlib import Path

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from consent_core import locales
from consent_core.engine.model.message import tr
from pages.parts.adapter import per_visit

_FOLDER = Path(__file__).resolve().parent.parent
ICONS = {
    "": {"start": "home"},
    "group": {"ballots": "ballot", "room": "groups", "results": "checklist", "why": "help"},
    "class": {"learn": "school", "veto-power": "show_chart", "budget-game": "paid", "map": "map"},
    "research": {"lab": "science"},
}
PATHS = tuple(path for section in ICONS.values() for path in section)


def page_file(path: str) -> str:
    """Return the file behind a page's URL path."""
    return str(_FOLDER / f"{path.replace('-', '_')}.py")


def current_page() -> StreamlitPage:
    """Draw the navigation, and return the page that is asked for."""

    def page(path: str, icon: str) -> StreamlitPage:
        title, icon, file = tr(f"frame-page-{path}"), f":material/{icon}:", page_file(path)
        return st.Page(file, title=title, icon=icon, url_path=path, default=path == "start")

    def sections() -> dict[str, list[StreamlitPage]]:
        return {
            section and tr(f"frame-section-{section}"): [page(*each) for each in icons.items()]
            for section, icons in ICONS.items()
        }

    # Making the pages anew would take a tenth of each click.
    return st.navigation(per_visit(f"pages-{locales.language.get()}", sections), expanded=True)


def go(path: str) -> None:
    """Leave for another page."""
    st.switch_page(page_file(path))


def link(path: str, label: str) -> None:
    """Show a link to another page."""
    st.page_link(page_file(path), label=label, icon=":material/arrow_forward:")
