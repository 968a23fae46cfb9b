"""Save the ballots in use."""

import streamlit as st

from consent_core.formats import writers
from consent_core.model.labels import without_names
from consent_core.model.measures import cached
from pages.parts import draw, widgets
from pages.parts.state import session

_HIDDEN = (
    "People's names are hidden, so they are not saved. Turn on “Show people's names” to keep them."
)
_FORMATS = {
    ".csv": "CSV, for any spreadsheet",
    ".xlsx": "Excel workbook",
    ".ballots": "Typed ballots",
    ".json": "JSON, which keeps everything",
    ".cat": "PrefLib categories (.cat)",
    ".toc": "PrefLib orders (.toc)",
}


def show() -> None:
    """Choose a format, read what it cannot hold, and download."""
    choice = widgets.linked_choice("format", list(_FORMATS))
    suffix = st.selectbox("Format", _FORMATS, format_func=_FORMATS.__getitem__, width=320, **choice)
    state, name = session(), f"ballots{suffix}"
    profile = state.ballots if state.names else without_names(state.ballots)
    key = ("file", name, profile.labels, profile.names, repr(profile.source))
    with st.spinner("Writing the file…"):
        written = cached(profile, key, lambda: writers.write(profile, name))
    hidden = [] if state.names else [_HIDDEN]
    draw.alert(*written.warnings, *hidden, kind="warning")
    draw.save("Save the ballots", lambda: written.data, name)
