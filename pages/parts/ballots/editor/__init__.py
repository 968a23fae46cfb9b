"""Edit the ballots in use, with their verdicts beside them."""

import streamlit as st

from consent_core.views.overview import finding
from pages.parts import draw, navigation, widgets
from pages.parts.ballots.editor import options, single, whole
from pages.parts.ballots.editor.editing import editing
from pages.parts.state import session
from pages.parts.verdicts import show_verdicts

_VIEWS = {
    "ballots": ("Ballots", single.show),
    "options": ("Options", options.show),
    "table": ("Table", whole.table),
    "text": ("Text", whole.text),
    "afresh": ("Start afresh", options.afresh),
}


def show() -> None:
    """One of several views of the same ballots."""
    choice = widgets.linked_choice("edit", list(_VIEWS))
    left, right = st.columns(
        [9, 4] if st.session_state[choice["key"]] == "table" else [5, 3], gap="small"
    )
    with left:
        view = st.segmented_control(
            "Edit",
            _VIEWS,
            format_func=lambda key: _VIEWS[key][0],
            required=True,
            wrap=True,
            label_visibility="collapsed",
            **choice,
        )
        with st.container():
            draw.alert(editing().message(view), kind="error")
        _VIEWS[view or "ballots"][1]()
        if not session().names:
            draw.small(
                "People's names are hidden, and stay with their ballots. The sidebar shows them."
            )
    with right:
        decision = session().decision()
        draw.heading(finding(decision), level=2)
        show_verdicts(decision, "edited", brief=True)
        navigation.link("results", "See the reasons")
