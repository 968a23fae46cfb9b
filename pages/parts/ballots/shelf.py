"""Pick an example."""

import streamlit as st

from consent_core.formats.examples import FIRST, example_profile, examples
from consent_core.render.strip import Strip
from pages.parts import draw, navigation, widgets
from pages.parts.state import session


def show() -> None:
    """Look at an example, and put it in use."""
    keys = list(examples())
    key = st.selectbox(
        "Example",
        keys,
        format_func=lambda key: str(examples()[key].title),
        **widgets.linked_choice("look", keys, session().state.real.example or FIRST),
        width=520,
    )
    draw.say(examples()[key].story)
    draw.pictures("example", Strip(example_profile(key)))
    if st.button("Use these ballots", type="primary"):
        session().load_example(key)
        navigation.go("results")
