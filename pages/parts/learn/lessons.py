"""A lesson's step: predict, see the answer, and change one thing."""

import streamlit as st

from consent_core.learn import stage as staging
from consent_core.learn.lessons import lessons, reference_table
from consent_core.render.chart import Chart
from consent_core.render.evidence import Picture
from consent_core.render.strip import Strip
from consent_core.rules import Decision
from pages.parts import draw, navigation
from pages.parts.map.map_state import load_preset, map_state
from pages.parts.state import bound, number_in, per_visit, remembered, session
from pages.parts.verdicts import show_verdicts


def show() -> None:
    """The step that the link names."""
    place, every = session().place("learn"), lessons()
    chapter = number_in(place, "lesson", 1, len(every))
    number = number_in(place, "step", 1, len(every[chapter - 1].steps))
    order = [(c, s) for c, lesson in enumerate(every, 1) for s in range(1, len(lesson.steps) + 1)]
    at, step = order.index((chapter, number)), every[chapter - 1].steps[number - 1]

    def go(lesson: int, step: int = 1) -> None:
        place.update(lesson=str(lesson), step=str(step))

    go(chapter, number)
    stops, key = staging.stops_of(step), f"{chapter}-{number}"
    first = list(stops)[step.start]
    facts, predictions = staging.facts(stops[first]), per_visit("predictions", dict[str, str])
    with st.container(horizontal=True, vertical_alignment="center"):
        st.selectbox(
            "Lesson",
            range(1, len(every) + 1),
            0,
            lambda k: f"{k}. {every[k - 1].title}",
            label_visibility="collapsed",
            width=340,
            **bound("lesson", chapter, go),
        )
        st.button("Back", key="lesson-back", on_click=go, args=order[at - 1], disabled=not at)
        st.text(f"Step {number} of {len(every[chapter - 1].steps)}", width="content")
        st.button(
            "Next",
            key="lesson-next",
            on_click=go,
            args=order[(at + 1) % len(order)],
            disabled=at + 1 == len(order),
            type="primary" if key in predictions else "secondary",
        )
        explore = st.button(
            "Open in the explorer", type="tertiary", icon=":material/arrow_forward:"
        )
    draw.heading(
        step.title,
        step.text.format_map(facts) * (not session().presenting or key not in predictions),
    )
    stage, (choices, right) = stops[first], staging.choices(stops[first])
    if key not in predictions:
        draw.heading(f"Predict: {step.question.format_map(facts)}", level=3)
        with st.container(horizontal=True):
            for choice in choices:
                st.button(
                    choice,
                    key=f"predict-{key}-{choice}",
                    on_click=predictions.__setitem__,
                    args=(key, choice),
                    width=64,
                )
        _picture(staging.before(stage))
    else:
        hit = predictions[key] == right
        yours = ", as you predicted." if hit else f". You predicted “{predictions[key]}”."
        told = f"{step.question.format_map(facts)} {right}{yours}"
        draw.alert(f"{told} {step.answer.format_map(facts)}", kind="success" if hit else "info")
        dial = remembered(f"dial-{key}", first)
        if step.do in ("rule", "option", "versions", "polarised"):
            stop = st.segmented_control(step.task, stops, required=True, wrap=True, **dial)
        else:
            stop = st.select_slider(step.task, stops, width=520, **dial)
        stage = stops[stop]
        finding, picture = staging.after(stage, session().notation)
        draw.heading(finding, level=3)
        _picture(picture)
        if step.table:
            draw.heading(reference_table(step.table).title, level=3)
            draw.table(reference_table(step.table))
    if explore:
        _explore(stage)


def _picture(shown: Picture | list[Picture] | Chart | Decision) -> None:
    if isinstance(shown, Chart):
        draw.chart(shown, "lesson-chart", level=0)
    elif isinstance(shown, Decision):
        show_verdicts(shown, "lesson-verdicts", brief=True)
        draw.pictures("lesson-picture", Strip(shown.profile))
    else:
        draw.pictures("lesson-picture", *(shown if isinstance(shown, list) else [shown]))


def _explore(stage: staging.Stage) -> None:
    state, (path, place) = session(), staging.page_for(stage)
    if stage.step.scene:
        load_preset(stage.step.scene)
        map_state().point = stage.point
        state.use_rule(stage.rule)
    else:
        state.load(staging.for_explorer(stage), rule=stage.rule)
        state.option = stage.option
    state.place(path).update(place)
    navigation.go(path)
