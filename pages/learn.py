"""The Learn page: lessons, exercises, the axioms, advice on which rule to use, and the paper's index."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any
from urllib.parse import parse_qsl, urlencode

import streamlit as st

from consent_core import jobs
from consent_core.assets import asset_text
from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import RULES, Decision, Rule
from consent_core.engine.rules.contests import DSS, DSS_AWVC
from consent_core.explanation.ballot_strip import Strip
from consent_core.formats.scenes import presets
from consent_core.lab.run import LabVisit
from consent_core.learn import paper
from consent_core.learn.axioms import Cell, Exhibit, advice, axiom_table, axioms, difference, grid
from consent_core.learn.course import built_in, served
from consent_core.learn.exercises import MAX_SEED, Box, exercises, sheet_html, sheet_latex
from consent_core.learn.lessons import reference_tables
from consent_core.learn.screens import LessonState, StepScreen, published_course
from consent_core.learn.showing import page_for
from consent_core.learn.stage import Stage
from consent_core.rooms.screens.setup import RECOMMENDED
from consent_core.screens.budget_game.screen import GameState
from consent_core.ui.controls import picker
from consent_core.ui.templates import fill
from pages.parts import acting, draw, frame, navigation, widgets
from pages.parts.adapter import listening, per_visit, remembered, session
from pages.parts.map_forms import map_state

OURS = "built-in"  # The ``course`` in a link to our own lessons while the app serves a teacher's.


def _leave_for(path: str, link: Mapping[str, str], afresh: bool = False) -> None:
    """Go to a page with the parameters ``link``. An action calls this, and the next run navigates.

    With ``afresh``, the page's earlier parameters are cleared.
    """
    state = session()
    if path == "learn":
        per_visit("origins", list[str]).append(urlencode(state.query(path)))
    else:
        per_visit("leaving", list[str]).append(path)
    if afresh:
        state.place(path).clear()
    state.place(path).update(link)
    state.opened += 1


def _follow_links() -> None:
    """Go where an action has asked to, or where the browser's Back or Forward leads."""
    if asked := per_visit("leaving", list[str]):
        navigation.go(asked.pop())
    origins = per_visit("origins", list[str])
    data = {"jumps": len(origins), "origin": origins[-1] if origins else ""}
    with st.container(key="cc-hidden-back"):
        draw.component("back")(data=data, **listening("back", "query", _moved))


def _moved(query: object) -> None:
    session().move_to("learn", dict(parse_qsl(str(query))))
    session().opened += 1


def _lessons() -> None:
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
    with st.container(key="backstage-course"), st.expander(tr("learn-for-teachers")):
        draw.say(msg("learn-own-course"))
        with st.container(horizontal=True):
            page = partial(jobs.run, published_course, course)
            draw.save(msg("learn-publish"), page, "index.html", marked=False)
            source = partial(asset_text, "lessons/lessons.toml")
            draw.save(msg("learn-course-file"), source, "course.toml", marked=False)


def _explore(stage: Stage) -> None:
    state, (path, place) = session(), page_for(stage)
    if stage.step.scene:
        map_state().load(presets().get(stage.step.scene, stage).scene, stage.point)
        state.use_rule(stage.rule)
    else:
        state.load(stage.for_explorer, rule=stage.rule)
        state.option = stage.option
    if path == "budget-game":  # The page opens with empty jars, but the step has shown full ones.
        game = GameState.of(state)
        game.watch(str(len(game.steps))).store(state)
    state.place(path).pop("view", None)
    _leave_for(path, place)


def _exercises() -> None:
    """Show the sheet that the link names."""
    with widgets.row():
        seed = widgets.linked_number("sheet", 1, 1, MAX_SEED)
        sheet = exercises(st.number_input(tr("exercise-number"), width=140, **seed))
        for solved, name in ((False, "sheet"), (True, "solutions")):
            for write, suffix in ((sheet_html, "html"), (sheet_latex, "tex")):
                text, file = msg(f"exercise-{name}-{suffix}"), f"{name}-{sheet.seed}.{suffix}"
                draw.save(text, partial(write, sheet, solved), file, quiet=True)
    draw.say(sheet.rules)
    draw.pictures("exercise", Strip(sheet.profile))
    titles = {number: task.title for number, task in enumerate(sheet.tasks)}
    chosen = widgets.linked_choice("task", [*titles])
    number = widgets.segments(tr("exercise-task"), titles, **chosen)
    task, key, answers = sheet.tasks[number], f"answer-{sheet.seed}-{number}", dict[Any, Any]()
    draw.heading(task.question, level=3)
    for row in task.boxes:
        with st.container(horizontal=True):
            answers |= {box.key: _ask(box, key) for box in row}
    with widgets.line():
        checked = st.button(tr("exercise-check"), type="primary")
        solved = st.toggle(tr("exercise-solution"), **remembered(f"{key}-solved", False))
    if checked:
        mark = task.mark(answers)
        said = msg("exercise-marked", right=mark.right, words=mark.words)
        draw.alert(said, kind="success" if mark.right else "warning")
    draw.say(*task.solution if solved else ())


def _ask(box: Box, key: str) -> object:
    label, binding = draw.label(box.label), remembered(f"{key}-{box.key}", box.empty)
    if isinstance(box.empty, bool):
        return st.checkbox(label, **binding)
    if isinstance(box.empty, int):
        return st.number_input(label, 0, box.most, width=150, **binding)
    return st.text_input(label, width=150, **binding)


def _axioms() -> None:
    """Show the table, the chosen cell, and the two searches."""
    cell = Cell.from_link(session().place("learn").get("cell", ""))
    draw.heading(tr("learn-axioms"), small=tr("learn-axioms-help"))
    table = axiom_table()
    acting.show(fill("axioms.html", head=table.head, grid=grid(), chosen=cell), "axioms")
    draw.downloads(table, "axioms")
    draw.heading(*cell.heading, level=2)
    draw.alert(cell.grounds, kind="warning" if cell.exhibits else "info")
    _exhibit(cell.exhibits, "stored")
    if cell.papers_exhibits:
        draw.heading(tr("learn-papers-own"), level=2)
        _exhibit(cell.papers_exhibits, "paper")
    if st.button(tr("learn-check")):
        with st.spinner(tr("learn-checking")):
            breached, words = cell.check(session().profile)
        draw.alert(words, kind="warning" if breached else "success")
    theorem = reference_tables()["theorem-1"]
    draw.heading(theorem.title, tr("learn-theorem-axioms"), level=2)
    draw.table(theorem)
    draw.heading(tr("learn-differ"), level=2)
    found = per_visit("differences", dict[object, Exhibit | None])
    with widgets.row():
        pair = _pick("one", "dvc"), _pick("other", "awvc")
        if st.button(tr("learn-search")):
            with st.spinner(tr("learn-searching")):
                found[pair] = difference(*pair)
    if exhibit := found.get(pair):
        _exhibit([exhibit], "difference")
    elif pair in found:
        draw.say(tr("learn-agree"))


def _exhibit(exhibits: list[Exhibit], key: str) -> None:
    """Show ballots, or those before and after a change side by side. Each can be opened."""
    columns = st.columns(len(exhibits), gap="medium", border=len(exhibits) > 1) if exhibits else []
    for side, (exhibit, column) in enumerate(zip(exhibits, columns, strict=True)):
        profile, option = exhibit.decision.profile, exhibit.option
        with column:
            for words in exhibit.words:
                draw.heading(words, level=3)
            draw.pictures(f"{key}-{side}", Strip(profile, option))
            label = tr("learn-open-side", side=side) if len(exhibits) > 1 else tr("learn-open")
            if st.button(label, key=f"{key}-open-{side}"):
                session().load(profile, rule=exhibit.decision.spec)
                if option is not None:
                    session().option = profile.options[option]
                navigation.go("results" if option is None else "why")


def _pick(name: str, first: str) -> Rule:
    titles = {rule.id: rule.title for rule in session().settings}
    return session().setting(widgets.linked_select(tr(f"learn-rule-{name}"), name, titles, first))


def _open(key: str) -> None:
    state, entry = session(), paper.entries().get(key)
    if entry is None or not entry.opens:
        return
    link = dict(entry.opens)
    path = link.pop("page")
    if "example" in link:
        state.load_example(link.pop("example"))
        state.use_rule(RULES[link.pop("rule")])
        state.option = link.pop("option", state.option)
    if "measure" in link:
        per_visit("lab", LabVisit).chosen["measure"] = link.pop("measure")
    if "lesson" in link and served():
        link["course"] = OURS
    _leave_for(path, link, afresh=True)


def _in_use(rules: Sequence[Rule]) -> tuple[Decision, int]:
    """Show a picker for an option and one of ``rules``. Return the decision and the option's index."""
    state = session()
    frame.in_use()
    decision = state.decision(state.rule if state.rule in rules else rules[0])
    verdict = state.verdict(decision)
    if decision.spec != state.rule:
        draw.small(msg("paper-other-rule", chosen=state.rule.caption, shown=decision.title))
    row = picker(decision.spec, rules, decision, verdict.column, state.mistake, all_rules=True)
    acting.show(row, "picker")
    return decision, verdict.column


def _flow() -> None:
    decision, column = _in_use([rule for rule in session().settings if rule.price])
    steps = paper.flow_steps(decision, column)
    labels = {k: paper.step_label(k, len(steps)) for k in range(len(steps))}
    key, number = f"path-{decision.profile.fingerprint}-{decision.spec.text}-{column}", 0
    if len(steps) > 1:
        with widgets.line():
            st.text(tr("network-step"), width="content")
            number = widgets.segments(msg("network-step"), labels, **remembered(key, 0))
    draw.markup(steps[number].html(), "network")


def _paper() -> None:
    """Show the part of the Paper tab that the link names."""
    parts = ("index", "flow", "contests", "independence", "glossary")
    captions = {part: msg(f"paper-part-{part}") for part in parts}
    match widgets.segments(msg("paper-parts"), captions, **widgets.linked_choice("part", parts)):
        case "index":
            acting.show(paper.index_html(session().place().get("kind", "")), "paper", open=_open)
        case "flow":
            _flow()
        case "contests":
            draw.markup(paper.contests(*_in_use([DSS, DSS_AWVC])).html(), "contests")
        case "independence":
            draw.markup(fill("independence.html", results=paper.independence()), "independence")
        case "glossary":
            draw.heading(reference_tables()["glossary"].title)
            draw.table(reference_tables()["glossary"], "glossary")


def _guide() -> None:
    advised = tr("setup-recommended", rule=RECOMMENDED.plain_name)
    draw.heading(tr("learn-guide"))
    draw.heading(advised, tr("setup-why-recommended"), tr("setup-may-be-empty"), level=2)
    navigation.link("room", tr("setup-go"))
    draw.small(tr("learn-guide-help"))
    left, right = st.columns(2, gap="medium")
    wishes = {key: axiom.wish for key, axiom in axioms().items() if axiom.wish}
    ticked = [
        key
        for place, (key, wish) in enumerate(wishes.items())
        if left.checkbox(wish, wrap=True, **remembered(f"wish-{key}", place < 2))
    ]
    rules, impasse = advice(ticked)
    with right:
        draw.alert(impasse, kind="warning")
        for rule, lacks in rules.items():
            draw.heading(rule.title, rule.summary, level=2, small=lacks)
            if st.button(tr("learn-use"), key=f"use-{rule.id}"):
                session().use_rule(rule)
                navigation.go("results")


_follow_links()
place = session().place("learn")
if place.get("view") == "glossary":  # Links of release 1.
    place.update(view="paper", part="glossary")
draw.alert(session().trouble, kind="error")
views = {"lessons": _lessons, "exercises": _exercises, "axioms": _axioms}
draw.sections("learn-view", views | {"which-rule": _guide, "paper": _paper}, "learn-tab")
