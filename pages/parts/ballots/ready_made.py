"""Ballots that nobody has to bring: an example, or ballots drawn at random."""

from functools import lru_cache

import streamlit as st

from consent_core.engine.model.message import tr
from consent_core.explanation.ballot_strip import Strip
from consent_core.formats.examples import FIRST, example_profile, examples, in_our_language
from consent_core.formats.generate import LINES, MODELS, Recipe, Setting, line_dial
from pages.parts import draw, navigation
from pages.parts.adapter import Callback, session
from pages.parts.widgets import linked_number, linked_select, row

_NUMBERS = {"voters": (50, 1, 2_000), "options": (5, 1, 100), "seed": (1, 0, 10**9)}
_drawn = lru_cache(maxsize=8)(Recipe.draw)


def example() -> None:
    """Look at an example, and put it in use."""
    titles, in_use = {key: each.title for key, each in examples().items()}, session().state.real
    choice, story = st.columns([2, 3], vertical_alignment="bottom")
    with choice:
        key = linked_select(
            tr("ballots-example"), "look", titles, in_use.example.partition(".")[0] or FIRST
        )
    with story:
        draw.say(examples()[key].story)
    key = in_our_language(key)
    draw.pictures("example", Strip(example_profile(key), most=4))
    if st.button(tr("ballots-use"), type="primary"):
        session().load_example(key)
        navigation.go("results")
    st.button(
        tr("ballots-or-generate"),
        type="tertiary",
        on_click=Callback(session().open_section, "generate"),
    )


def generate() -> None:
    """Choose a model and a line, look at the ballots, and put them in use."""
    picture, controls = st.columns([3, 2], gap="medium")
    with controls:
        titles = {key: model.title for key, model in MODELS.items()}
        key = linked_select(tr("generate-model"), "model", titles)
        with row():
            voters, options, seed = map(_number, _NUMBERS)
        lines = {line: LINES[line] for line in MODELS[key].lines}
        line = linked_select(tr("generate-where-line"), f"{key}-line", lines)
        cut = _slider(line_dial(MODELS[key], line), f"{key}-{line}")
        value = _slider(MODELS[key].dial, key)
    profile = _drawn(Recipe(key, voters, options, value, line, cut), seed)
    with picture:
        draw.pictures("drawn-strip", Strip(profile, most=4))
        if st.button(tr("ballots-use"), type="primary"):
            session().load(profile)
            navigation.go("results")


def _number(name: str) -> int:
    box = linked_number(name, *_NUMBERS[name], "value")
    return int(st.number_input(tr(f"generate-box-{name}"), width=125, **box))


def _slider(dial: Setting | None, name: str) -> float | None:
    if dial is None:
        return None
    kind = int if dial.whole else float
    number = linked_number(name, kind(dial.default), kind(dial.low), kind(dial.high), "value")
    return float(st.slider(str(dial.words), **number))
