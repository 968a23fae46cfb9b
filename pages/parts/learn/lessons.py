"""A lesson's step: predict, see the answer, and change one thing."""

from functools import partial

import streamlit as st

from consent_core import jobs
from consent_core.assets import asset_text
from consent_core.engine.model.message import msg, tr
from consent_core.formats.scenes import presets
from consent_core.learn import showing
from consent_core.learn.course import built_in, served
from consent_core.learn.lessons import Course
from consent_core.learn.screens import LessonState, StepScreen, published_course
from consent_core.learn.stage import Stage
from consent_core.screens.budget_game.screen import GameState
from pages.parts import acting, draw
from pages.parts.adapter import session
from pages.parts.learn.leaving import leave_for
from pages.parts.map.map_state import map_state

OURS = "built-in"
"""What a link calls our lessons while the app serves a teacher's."""


def show() -> None:
    """Show the step that the link names."""
    state, place, own = session(), session().place("learn"), served()
    course = own if own and place.get("course") != OURS else built_in()
    at = course.at(place)
    place.update(at.link)
    other = own and (built_in() if course is own else own)
    shown = StepScreen(at, state.notation, in_app=True, other=other)
    lesson = LessonState(shown).load(state)

    def go(key: str) -> None:
        place.update(zip(("lesson", "step"), key.split("-"), strict=False))

    def change_course(_: str) -> None:
        state.update_link(course=OURS if course is own else "")
        go("1-1")

    def explore(_: str) -> None:
        _explore(shown.stops[lesson.load(state).current_stop])

    acting.show(lesson, "lesson", go=go, course=change_course, explore=explore)
    _for_teachers(course)


def _for_teachers(course: Course) -> None:
    with st.container(key="backstage-course"), st.expander(tr("learn-for-teachers")):
        draw.say(msg("learn-own-course"))
        with st.container(horizontal=True):
            page = partial(jobs.run, published_course, course)
            draw.save(msg("learn-publish"), page, "index.html", marked=False)
            source = partial(asset_text, "lessons/lessons.toml")
            draw.save(msg("learn-course-file"), source, "course.toml", marked=False)


def _explore(stage: Stage) -> None:
    state, (path, place) = session(), showing.page_for(stage)
    if stage.step.scene in presets():
        map_state().load_preset(presets()[stage.step.scene])
    elif stage.step.scene:
        map_state().load(stage.scene)
    if stage.step.scene:
        map_state().point = stage.point
        state.use_rule(stage.rule)
    else:
        state.load(stage.for_explorer, rule=stage.rule)
        state.option = stage.option
    if path == "budget-game":  # The page opens with empty jars, but the step has shown full ones.
        game = GameState.of(state)
        game.watch(str(len(game.steps))).store(state)
    state.place(path).pop("view", None)
    leave_for(path, place)
