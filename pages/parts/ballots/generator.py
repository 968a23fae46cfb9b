"""Draw ballots at random."""

import streamlit as st

from consent_core.figures.strip import Strip
from consent_core.generate import LINES, MODELS, Dial, Recipe, line_dial
from consent_core.profile import Profile
from pages.parts import draw, navigation
from pages.parts.state import desk, kept

_MOST_VOTERS, _MOST_OPTIONS = 2_000, 100


def _slider(dial: Dial | None) -> float | None:
    if dial is None:
        return None
    if dial.whole:
        return st.slider(dial.words, int(dial.low), int(dial.high), int(dial.default), width=260)
    return st.slider(dial.words, float(dial.low), float(dial.high), float(dial.default), width=260)


def show() -> None:
    """Choose a model and a line, look at the ballots, and put them in use."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        key = st.selectbox(
            "Preferences", MODELS, format_func=lambda key: MODELS[key].title, width=280
        )
        voters = st.number_input("Voters", 1, _MOST_VOTERS, 50, width=130)
        options = st.number_input("Options", 1, _MOST_OPTIONS, 5, width=130)
        seed = st.number_input("Seed", 0, 10**9, 1, width=130)
    with st.container(horizontal=True, vertical_alignment="bottom", gap="medium"):
        line = st.selectbox(
            "Where voters draw the line",
            MODELS[key].lines,
            format_func=LINES.__getitem__,
            width=320,
        )
        cut, value = _slider(line_dial(MODELS[key], line)), _slider(MODELS[key].dial)
    recipe, drawn = (
        Recipe(key, voters, options, value, line, cut),
        kept("drawn", dict[tuple[Recipe, int], Profile]),
    )
    if (recipe, seed) not in drawn:
        drawn.clear()
        drawn[recipe, seed] = recipe.draw(seed)
    if st.button("Use these ballots", type="primary"):
        desk().load(drawn[recipe, seed])
        navigation.go("results")
    draw.pictures("drawn-strip", Strip(drawn[recipe, seed], most=4))
