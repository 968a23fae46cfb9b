"""A lesson's step: predict, see the answer, and change one thing."""

from functools import partial

import streamlit as st

from consent_core import workers
from consent_core.assets import asset_text
from consent_core.learn import showing
from consent_core.learn.course import built_in, served
from consent_core.learn.lessons import Course
from consent_core.learn.screens import REVEALED, StepScreen
from consent_core.learn.stage import Stage
from consent_core.model.message import msg, tr
from consent_core.report.course import published_course
from consent_core.spaces.files import presets
from pages.parts import acting, draw
from pages.parts.learn.leaving import leave_for
from pages.parts.map.map_state import map_state
from pages.parts.state import per_visit, session

OURS = "built-in"
"""What a link calls our lessons while the app serves a teacher's."""


def show() -> None:
    """The step that the link names."""
    state, place, own = session(), session().place("learn"), served()
    course = own if own and place.get("course") != OURS else built_in()
    at = course.at(place)
    place.update(at.link)
    other = own and (built_in() if course is own else own)
    shown = StepScreen(at, state.notation, in_app=True, other=other)
    done = per_visit("lesson-steps", dict[tuple[bool, str, str], str])
    yours, stop = (done.get((course is own, at.key, what), "") for what in ("predict", "dial"))
    yours = yours if yours in (REVEALED, *shown.quiz.choices) else ""
    number = int(stop) if stop in map(str, range(len(shown.stops))) else at.step.start

    def go(key: str) -> None:
        place.update(zip(("lesson", "step"), key.split("-"), strict=False))

    def note(what: str, rest: str) -> None:
        key, _, value = rest.partition(":")
        done[course is own, key, what] = value

    def switch(name: str, value: str) -> None:
        place.pop(name, None)
        place.update({name: value} if value else {})

    def change_course(_: str) -> None:
        switch("course", OURS if course is own else "")
        go("1-1")

    acting.show(
        shown.screen(yours, number, place.get("slides") == "1"),
        "lesson",
        go=go,
        predict=partial(note, "predict"),
        dial=partial(note, "dial"),
        slides=partial(switch, "slides"),
        course=change_course,
        explore=lambda _: _explore(shown.stops[number]),
    )
    _for_teachers(course)


def _for_teachers(course: Course) -> None:
    with st.container(key="backstage-course"), st.expander(tr("learn-for-teachers")):
        draw.say(msg("learn-own-course"))
        with st.container(horizontal=True):
            page = partial(workers.run, published_course, course)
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
    state.place(path).pop("view", None)
    leave_for(path, place)
