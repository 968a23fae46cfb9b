"""Read and check course files. An error names its line, lesson, step and key."""

import os
import re
import tomllib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Annotated, Any

from msgspec import Meta, Struct
from msgspec.structs import replace

from consent_core.assets import asset_text
from consent_core.engine.model.errors import ConsentError, quoted, suggestion
from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.rules import find_rule, read_rule
from consent_core.formats import load
from consent_core.formats.schema import Fault, validated
from consent_core.formats.text import decode
from consent_core.learn import markdown
from consent_core.learn.lessons import Course, Lesson, Sources, Step, Title, reference_tables
from consent_core.learn.showing import PICTURES
from consent_core.learn.stage import ASKS, DIALS, ON_A_SCENE, facts, first_stage, stops_of

FORMAT = 1
SERVED = "CONSENT_COURSE"
"""The environment variable through which ``consent --course`` passes its file to the app."""
MOST_STEPS, _MOST_BYTES = 300, 2_000_000
_TYPED_ANSWERS = ("answer", "answers", "right", "correct", "solution", "choices")
_EATEN = re.compile(r"[\x08\f\r]|\$[^$]*(\t[a-z]|\n(otin|eq?|eg|u|icefrac)\b)[^$]*\$")
"""Matches a LaTeX command such as \\tau that TOML has read as an escape, because it was in double quotes."""
_MARKDOWN = ("text", "question", "explanation", "task")
_DIAL_FOR = {"payments": "budgets", "paths": "flow"}


class _Lesson(Struct, forbid_unknown_fields=True):
    title: Title | None = None
    step: list[Step] = []
    include: Annotated[int, Meta(ge=1)] | None = None


class _File(Struct, forbid_unknown_fields=True):
    lesson: Annotated[list[_Lesson], Meta(min_length=1)]
    format: int = FORMAT
    title: Title | None = None


@dataclass(frozen=True)
class _Place:
    """A location in a course file, for error messages. Lessons and steps count from 1, and 0 means none."""

    name: str
    text: str
    lesson: int = 0
    step: int = 0

    def line(self, key: str) -> int:
        """Find the line of a key, or else of the heading. The TOML reader does not keep line numbers."""
        lesson = step = heading = 0
        quoting = False
        for number, line in enumerate(self.text.split("\n"), 1):
            bare = "" if quoting else re.sub(r"\s", "", line.partition("#")[0])
            quoting ^= (line.count('"""') + line.count("'''")) % 2 == 1
            if bare == "[[lesson]]":
                lesson, step = lesson + 1, 0
            step += bare == "[[lesson.step]]"
            if (lesson, step) == (self.lesson, self.step):
                heading = heading or number
                if key and bare.startswith(f"{key}="):
                    return number
        return heading

    def told(self, key: str, fault: object) -> Message:
        """Return the message for an error, with this location and the key added."""
        numbers = {"lesson": self.lesson, "step": self.step, "line": self.line(key)}
        return msg("course-fault", file=self.name, key=key or "none", fault=str(fault), **numbers)

    @contextmanager
    def at(self, key: str) -> Iterator[None]:
        """Attribute any error inside the block to one key."""
        try:
            yield
        except ConsentError as error:
            raise ConsentError(self.told(key, error)) from None

    def require(self, key: str, holds: object, message: str, **arguments: Any) -> None:
        """Raise an error about one key, unless a condition holds."""
        if not holds:
            raise ConsentError(self.told(key, msg(message, **arguments)))

    def among(self, key: str, name: str, known: Collection[str]) -> None:
        """Require that a key's value is a known name."""
        if name not in known:
            cure = suggestion(name, known)
            self.require(key, False, "course-unknown", name=quoted(name), cure=cure)


def _misfit(name: str, text: str, fault: Fault) -> Message:
    numbers = [part + 1 for part in fault.path if isinstance(part, int)][:2]
    numbers = numbers[: 1 + (fault.path[2:3] == ("step",))]
    key = fault.fields[min(len(numbers), len(fault.fields) - 1)] if fault.fields else ""
    known = (_File, _Lesson, Step)[len(numbers)].__struct_fields__
    if not fault.unknown:
        kind = {"omega": "number", "alpha": "number", "format": "start", "include": "start"}
        cause = msg("course-needs", kind=kind.get(key, key))
    elif key in _TYPED_ANSWERS:
        cause = msg("course-typed-answer")
    elif key in Step.__struct_fields__ or key == "step":
        cause = msg("course-misplaced")
    else:
        cause = msg("course-unknown-key", cure=suggestion(key, known))
    return _Place(name, text, *numbers).told(key, cause)


def _settled(step: Step) -> Step:
    """Fill in the values that the file leaves out."""
    ballots = step.ballots
    match step.stops:
        case [[*_, str(first)], *_] if step.do == "versions" and not ballots:
            ballots = first
    if step.scene:
        picture, ask = "map", "verdict"
    elif step.option or step.do == "option":
        picture, ask = "why" if ballots else "nothing", "verdict"
    else:
        picture, ask = ("results", "count") if ballots else ("nothing", "nothing")
    picture = step.picture or ("power" if step.ask == "ruled-out" else picture)
    ask = step.ask or ("ruled-out" if picture == "power" else ask)
    do = step.do or (PICTURES[picture].do if picture in PICTURES else "nothing")
    return replace(step, ballots=ballots, picture=picture, ask=ask, do=do)


def _check_parts(step: Step, sources: Sources, place: _Place) -> None:
    """Check each key of a step by itself, and then that the keys fit together."""
    place.require("scene", not (step.ballots and step.scene), "course-both")
    if step.scene:
        with place.at("scene"):
            sources.scene(step.scene)
    with place.at("ballots"):
        profile = sources.ballots(step.ballots, step.reading) if step.ballots else None
    with place.at("rule"):
        find_rule(step.rule)
    with place.at("omega" if step.omega is not None else "alpha"):
        read_rule(step.rule, step.omega, step.alpha)
    place.require("option", profile or not step.option, "course-needs-ballots")
    if profile and step.option:
        with place.at("option"):
            profile.index(step.option)
    place.require("point", step.scene or not step.point, "course-needs-scene")
    with place.at("point"):
        first_stage(step, sources)
    on_a_scene = {"picture": ("map", "nothing"), "ask": ("verdict", "nothing"), "do": ON_A_SCENE}
    for key, known in (("picture", PICTURES), ("ask", ASKS), ("do", DIALS)):
        place.among(key, name := getattr(step, key), known)
        has_data = name in on_a_scene[key] if step.scene else step.ballots or name == "nothing"
        place.require(key, has_data, "course-needs-ballots")
        place.require(key, step.scene or name not in ("map", "point"), "course-needs-scene")
    needed = _DIAL_FOR.get(step.do, step.picture)
    place.require("do", step.picture == needed, "course-needs-picture", picture=needed)
    place.require("do", step.do != "nothing" or not step.stops, "course-stops-without-dial")
    sized = step.picture == "power" or step.ask == "ruled-out"
    place.require("do", step.do == "size" or not sized, "course-needs-size")
    place.among("table", step.table or "glossary", reference_tables())


def _at_its_own_setting(step: Step, given: Collection[str], sources: Sources) -> Step:
    """Return the step with its dial starting at the step's own rule, value, option, point or ballots.

    If the file states that setting and the dial has no stop for it, a stop is added.
    """
    own, stops = first_stage(step, sources), stops_of(step, sources)
    if step.do == "size":
        return replace(step, start=len(stops) // 3)
    settings = [(s.rule, s.option, s.point, s.profile.fingerprint) for s in (own, *stops)]
    if settings[0] in settings[1:]:
        return replace(step, start=settings[1:].index(settings[0]))
    if step.do == "rule" and "rule" in given:
        return replace(step, stops=[own.rule.id, *(stop.rule.id for stop in stops)])
    if step.do == "value" and ("omega" in given or "alpha" in given):
        start = sum(stop.rule.value < own.rule.value for stop in stops)
        values = [*step.stops[:start], str(own.rule.value), *step.stops[start:]]
        return replace(step, stops=values, start=start)
    missing = {
        "option": ("option", own.option),
        "point": ("point", list(own.point)),
        "versions": ("ballots", [tr("course-own-ballots"), step.ballots]),
    }
    key, stop = missing.get(step.do, ("", None))
    return replace(step, stops=[stop, *step.stops]) if key in given else step


def _checked(step: Step, given: Collection[str], sources: Sources, place: _Place) -> Step:
    """Check a step at every stop of its dial, and return it with its start set. ``given`` has the file's keys."""
    _check_parts(step, sources, place)
    with place.at("stops" if step.stops else "do"):
        stops = stops_of(step, sources)
    if "start" not in given:
        with place.at("stops"):
            step = _at_its_own_setting(step, given, sources)
            stops = stops_of(step, sources)
    place.require("start", step.start < len(stops), "course-bad-start", last=len(stops) - 1)
    for rule in (stop.rule for stop in stops):
        suits = PICTURES[step.picture].suits(rule)
        place.require("picture", suits, "course-unsuited", name=step.picture, rule=rule.caption)
        suits = rule.has_power or step.ask != "ruled-out"
        place.require("ask", suits, "course-unsuited", name=step.ask, rule=rule.caption)
        suits = not (step.scene and rule.needs_list)
        place.require("rule", suits, "publish-needs-list", rule=rule.caption)
    asked = stops[step.start]
    for key in _MARKDOWN:
        with place.at(key):
            markdown.check(getattr(step, key), facts(asked), asked.profile.options)
    has_ask = step.ask != "nothing"
    place.require("question", has_ask or not step.question, "course-question-without-ask")
    return step


def _parsed(name: str, text: str) -> tuple[dict[str, Any], _File]:
    try:
        data = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        slashes = "'\\'" in str(error) or "hex value" in str(error)
        fault = msg("course-not-toml", file=name, cause=str(error), slashes=slashes)
        raise ConsentError(fault) from None
    top, given = _Place(name, text), data.get("format", FORMAT)
    top.require("format", type(given) is int, "course-needs", kind="start")
    top.require("format", given == FORMAT, "course-format", format=quoted(given), known=FORMAT)
    return data, validated(data, _File, partial(_misfit, name, text))


def read_course(path: Path, names: bool = False) -> Course:
    """Read a course, and try every step of it. Files that it names lie relative to it."""
    content, name = load(path)
    too_large = ConsentError(msg("course-too-large", file=name, most=MOST_STEPS))
    if len(content) > _MOST_BYTES:
        raise too_large
    text, sources = decode(content), Sources(path.parent, names, {path})
    data, file = _parsed(name, text)
    if sum(len(lesson.step) or 1 for lesson in file.lesson) > MOST_STEPS:
        raise too_large
    lessons, ours = [], (Lesson("", ()), *built_in().lessons)
    for k, (lesson, raw) in enumerate(zip(file.lesson, data["lesson"], strict=True), 1):
        place, include = _Place(name, text, k), lesson.include or 0
        place.require("include", include < len(ours), "course-bad-include", last=len(ours) - 1)
        place.require("title", lesson.title or include, "course-needs", kind="title")
        place.require("", lesson.step or include, "course-needs", kind="step")
        steps = list(ours[include].steps)
        for j, step in enumerate(lesson.step):
            place = _Place(name, text, k, j + 1)
            for key in _MARKDOWN:
                place.require(key, not _EATEN.search(getattr(step, key)), "course-backslash")
            steps.append(_checked(_settled(step), raw["step"][j], sources, place))
        lessons.append(Lesson(lesson.title or ours[include].title, tuple(steps)))
    return Course(file.title or path.stem, tuple(lessons), sources)


@cache
def built_in() -> Course:
    """Return our own lessons. They are not checked here, because a test checks them."""
    file = _parsed("", asset_text("lessons/lessons.toml"))[1]
    lessons = (Lesson(each.title or "", tuple(map(_settled, each.step))) for each in file.lesson)
    return Course(file.title or "", tuple(lessons), Sources())


_served: dict[str, tuple[object, Course]] = {}


def _changes(course: Course) -> object:
    files = sorted(course.sources.files)
    return [file.stat().st_mtime_ns if file.is_file() else None for file in files]


def served() -> Course | None:
    """Return the course that the app was started with. It is read again when one of its files changes."""
    if not (path := os.environ.get(SERVED)):
        return None
    if path not in _served or _served[path][0] != _changes(_served[path][1]):
        course = read_course(Path(path))
        _served[path] = _changes(course), course
    return _served[path][1]
