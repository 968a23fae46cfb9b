"""A lesson's step: predict, see the answer, and change one thing."""

from functools import partial
from typing import Any

import streamlit as st

from consent_core.learn import showing
from consent_core.learn.lessons import Position, lesson_titles, reference_table
from consent_core.learn.quiz import Quiz
from consent_core.learn.stage import Stage, stops_of
from consent_core.model.message import tr
from consent_core.render.chart import Chart
from consent_core.spaces.files import find_preset
from pages.parts import draw, navigation, pickers, widgets
from pages.parts.map.map_state import map_state
from pages.parts.state import per_visit, remembered, session


def show() -> None:
    """The step that the link names."""
    state, place = session(), session().place("learn")
    at, predictions = Position.from_link(place), per_visit("predictions", dict[str, str])
    place.update(at.link)
    step, key, stops = at.step, at.key, stops_of(at.step)
    stage, quiz, yours = stops[step.start], Quiz(stops[step.start]), predictions.get(key)

    _navigation(at, answered=yours is not None)
    draw.heading(step.title, "" if yours and state.presenting else quiz.text)
    if yours is None:
        with st.container(horizontal=True, vertical_alignment="center", key="cc-predict"):
            draw.heading(tr("learn-predict", question=quiz.question), level=3)
            for choice, words in quiz.choices.items():
                predict = partial(predictions.__setitem__, key, choice)
                st.button(str(words), f"predict-{key}-{choice}", on_click=predict, width=48)
        _draw(showing.before(stage))
    else:
        words_beside, dial = st.columns([3, 2] if step.slides else 2)
        with words_beside:
            draw.alert(quiz.outcome(yours), kind="success" if yours == quiz.right else "info")
        with dial:
            stage = stops[_dial(stops, remembered(f"dial-{key}", step.start))]
        _draw(showing.after(stage, state.notation))
        if step.table:
            draw.heading(reference_table(step.table).title, level=3)
            draw.table(reference_table(step.table))
    if st.button(tr("learn-open"), "lesson-open", type="tertiary", icon=":material/arrow_forward:"):
        _explore(stage)


def _navigation(at: Position, answered: bool) -> None:
    def go(to: Position | None) -> None:
        session().place("learn").update((to or at).link)

    with st.container(horizontal=True, vertical_alignment="center", key="cc-steps"):
        look = {"label_visibility": "collapsed", "width": 340}
        widgets.select(tr("learn-lesson"), lesson_titles(), at.first, go, "lesson", **look)
        st.button(
            tr("learn-back"), "lesson-back", on_click=go, args=[at.back], disabled=not at.back
        )
        st.text(str(at.words), width="content")
        onward: dict[str, Any] = {
            "disabled": not at.next,
            "type": "primary" if answered else "secondary",
        }
        st.button(tr("learn-next"), "lesson-next", on_click=go, args=[at.next], **onward)


def _dial(stops: list[Stage], binding: dict[str, Any]) -> int:
    step, labels = stops[0].step, {number: str(each.label) for number, each in enumerate(stops)}
    if step.slides:
        return int(st.select_slider(step.task, labels, format_func=labels.get, **binding))
    return widgets.segments(step.task, labels, shown=True, **binding)


def _draw(shown: showing.Shown) -> None:
    if isinstance(shown.picture, Chart):
        draw.chart(shown.picture, "lesson-chart", shown.reason, level=3)
        return
    if shown.finding:
        draw.heading(shown.finding, shown.reason, level=3)
    if isinstance(shown.picture, str):
        draw.markup(shown.picture, "lesson-jars")
        return
    if shown.verdicts:
        verdicts, picture = st.columns([2, 3])
        with verdicts:
            pickers.show_verdicts(shown.verdicts, "lesson-verdicts")
    with picture if shown.verdicts else st.container():
        draw.pictures("lesson-picture", *shown.picture)


def _explore(stage: Stage) -> None:
    state, (path, place) = session(), showing.page_for(stage)
    if stage.step.scene:
        map_state().load_preset(find_preset(stage.step.scene))
        map_state().point = stage.point
        state.use_rule(stage.rule)
    else:
        state.load(stage.for_explorer, rule=stage.rule)
        state.option = stage.option
    state.place(path).update(place)
    navigation.go(path)
