"""Exercises that are marked at once, and the same on paper."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from consent_core.learn.exercises import Exercises, Mark, exercises
from consent_core.model.errors import ConsentError
from consent_core.render.strip import Strip
from consent_core.report.sheet import sheet_html, sheet_latex
from pages.parts import draw
from pages.parts.state import bound, number_in, remembered, session
from pages.parts.widgets import linked_choice

_SEEDS = 1_000_000


def show() -> None:
    """The sheet that the link names."""
    place = session().place("learn")
    sheet = exercises(number_in(place, "sheet", 1, _SEEDS))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.number_input(
            "Sheet number",
            1,
            _SEEDS,
            width=140,
            **bound("sheet", sheet.seed, lambda seed: place.update(sheet=str(seed))),
        )
        for solved, name in ((False, "Sheet"), (True, "Solutions")):
            for write, kind, suffix in (
                (sheet_html, "to print", "html"),
                (sheet_latex, "as LaTeX", "tex"),
            ):
                draw.save(
                    f"{name} {kind}",
                    partial(write, sheet, solved),
                    f"{name.lower()}-{sheet.seed}.{suffix}",
                    quiet=True,
                )
    draw.say(sheet.rules)
    draw.pictures("exercise", Strip(sheet.profile))
    number = st.segmented_control(
        "Task",
        range(4),
        required=True,
        wrap=True,
        format_func=lambda k: sheet.tasks[k].title,
        label_visibility="collapsed",
        **linked_choice("task", range(4)),
    )
    task, key = sheet.tasks[number], f"answer-{sheet.seed}-{number}"
    draw.heading(task.question, level=3)
    mark = (_consent_set, _coalition, _endowment, _coins)[number](sheet, key)
    with st.container(horizontal=True, vertical_alignment="center"):
        checked, solved = (
            st.button("Check", type="primary"),
            st.toggle("Show a solution", **remembered(f"{key}-solved", False)),
        )
    if checked:
        try:
            marked = mark()
        except ConsentError as error:
            marked = Mark(False, str(error))
        draw.alert(
            f"{'Right.' if marked.right else 'Not yet.'} {marked.words}",
            kind="success" if marked.right else "warning",
        )
    draw.say(*task.solution if solved else ())


def _consent_set(sheet: Exercises, key: str) -> Callable[[], Mark]:
    with st.container(horizontal=True):
        return partial(
            sheet.mark_set,
            [
                name
                for name in sheet.profile.options
                if st.checkbox(name, **remembered(f"{key}-{name}", False))
            ],
        )


def _coalition(sheet: Exercises, key: str) -> Callable[[], Mark]:
    groups = enumerate(zip(sheet.profile.labels, sheet.profile.counts.tolist(), strict=True))
    with st.container(horizontal=True):
        members = {
            row: st.number_input(
                f"{label}, of {count}", 0, count, width=150, **remembered(f"{key}-{row}", 0)
            )
            for row, (label, count) in groups
        }
    return partial(sheet.mark_coalition, members)


def _endowment(sheet: Exercises, key: str) -> Callable[[], Mark]:
    return partial(
        sheet.mark_endowment, st.text_input("ω*, as a fraction", width=160, **remembered(key, ""))
    )


def _coins(sheet: Exercises, key: str) -> Callable[[], Mark]:
    typed = {}
    for row in sheet.objectors:
        with st.container(horizontal=True):
            for d, name in enumerate(sheet.profile.options):
                typed[row, d] = st.text_input(
                    f"{sheet.profile.labels[row]} on {name}",
                    placeholder="0",
                    width=150,
                    **remembered(f"{key}-{row}-{d}", ""),
                )
    return partial(sheet.mark_coins, typed)
