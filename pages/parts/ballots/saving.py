"""Save the ballots in use."""

import streamlit as st

from consent_core.formats import writers
from consent_core.profile import recall
from pages.parts import draw
from pages.parts.state import desk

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
    suffix = st.selectbox("Format", _FORMATS, format_func=_FORMATS.__getitem__, width=320)
    profile, name = desk().profile.without_names(), f"ballots{suffix}"
    key = ("file", name, profile.labels, repr(profile.source))
    with st.spinner("Writing the file…"):
        written = recall(profile, key, lambda: writers.write(profile, name))
    draw.alert(*written.warnings, kind="warning")
    draw.save("Save the ballots", lambda: written.data, name)
