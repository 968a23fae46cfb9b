"""Exercises that are marked at once, and the same on paper."""

from functools import partial

import streamlit as st

from consent_core.engine.model.message import msg, tr
from consent_core.explanation.ballot_strip import Strip
from consent_core.learn.exercises import MAX_SEED, Box, exercises, sheet_html, sheet_latex
from pages.parts import draw, widgets
from pages.parts.adapter import remembered


def show() -> None:
    """Show the sheet that the link names."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        seed = widgets.linked_number("sheet", 1, 1, MAX_SEED)
        sheet = exercises(st.number_input(tr("exercise-number"), width=140, **seed))
        for solved, name in ((False, "sheet"), (True, "solutions")):
            for write, suffix in ((sheet_html, "html"), (sheet_latex, "tex")):
                text, file = msg(f"exercise-{name}-{suffix}"), f"{name}-{sheet.seed}.{suffix}"
                draw.save(text, partial(write, sheet, solved), file, quiet=True)
    draw.say(sheet.rules)
    draw.pictures("exercise", Strip(sheet.profile))
    titles = {number: task.title for number, task in enumerate(sheet.tasks)}
    number = widgets.segments(
        tr("exercise-task"), titles, **widgets.linked_choice("task", [*titles])
    )
    task, key, answers = (
        sheet.tasks[number],
        f"answer-{sheet.seed}-{number}",
        dict[object, object](),
    )
    draw.heading(task.question, level=3)
    for row in task.boxes:
        with st.container(horizontal=True):
            answers |= {box.key: _ask(box, key) for box in row}
    with st.container(horizontal=True, vertical_alignment="center"):
        checked = st.button(tr("exercise-check"), type="primary")
        solved = st.toggle(tr("exercise-solution"), **remembered(f"{key}-solved", False))
    if checked:
        mark = task.mark(answers)
        draw.alert(mark.told, kind="success" if mark.right else "warning")
    draw.say(*task.solution if solved else ())


def _ask(box: Box, key: str) -> object:
    label, binding = draw.label(box.label), remembered(f"{key}-{box.key}", box.empty)
    if isinstance(box.empty, bool):
        return st.checkbox(label, **binding)
    if isinstance(box.empty, int):
        return st.number_input(label, 0, box.most, width=150, **binding)
    return st.text_input(label, width=150, **binding)
