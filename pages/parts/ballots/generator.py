"""Draw ballots at random."""

import streamlit as st

from consent_core.formats.generate import LINES, MODELS, Dial, Recipe, line_dial
from consent_core.model.profile import Profile
from consent_core.render.strip import Strip
from pages.parts import draw, navigation
from pages.parts.state import per_visit, session
from pages.parts.widgets import linked_choice, linked_number

_MOST_VOTERS, _MOST_OPTIONS = 2_000, 100


def _slider(dial: Dial | None, name: str) -> float | None:
    if dial is None:
        return None
    kind = int if dial.whole else float
    number = linked_number(name, kind(dial.default), kind(dial.low), kind(dial.high))
    return float(st.slider(str(dial.words), width=260, **number))


def show() -> None:
    """Choose a model and a line, look at the ballots, and put them in use."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        key = st.selectbox(
            "Preferences",
            MODELS,
            format_func=lambda key: str(MODELS[key].title),
            width=280,
            **linked_choice("model", list(MODELS)),
        )
        voters = st.number_input(
            "Voters", width=130, **linked_number("voters", 50, 1, _MOST_VOTERS)
        )
        options = st.number_input(
            "Options", width=130, **linked_number("options", 5, 1, _MOST_OPTIONS)
        )
        seed = st.number_input("Seed", width=130, **linked_number("seed", 1, 0, 10**9))
    with st.container(horizontal=True, vertical_alignment="bottom", gap="medium"):
        line = st.selectbox(
            "Where voters draw the line",
            MODELS[key].lines,
            format_func=lambda line: str(LINES[line]),
            width=320,
            **linked_choice(f"{key}-line", MODELS[key].lines),
        )
        cut = _slider(line_dial(MODELS[key], line), f"{key}-{line}")
        value = _slider(MODELS[key].dial, key)
    recipe, drawn = (
        Recipe(key, voters, options, value, line, cut),
        per_visit("drawn", dict[tuple[Recipe, int], Profile]),
    )
    if (recipe, seed) not in drawn:
        drawn.clear()
        drawn[recipe, seed] = recipe.draw(seed)
    if st.button("Use these ballots", type="primary"):
        session().load(drawn[recipe, seed])
        navigation.go("results")
    draw.pictures("drawn-strip", Strip(drawn[recipe, seed], most=4))
