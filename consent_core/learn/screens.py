"""A lesson's step as markup, for the app, its slides and a published course alike.

Its actions are ``go:STEP``, ``predict:STEP:CHOICE``, ``dial:STEP:STOP``, ``slides:1`` or ``slides:``,
and in the app ``explore:`` and ``course:``.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Self

from markupsafe import Markup

from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import clean_name
from consent_core.export import player
from consent_core.learn.lessons import Course, Position, reference_tables
from consent_core.learn.showing import PICTURES, Surroundings, before
from consent_core.learn.stage import Quiz, Stage, stops_of
from consent_core.session.screen import Actions, Screen
from consent_core.session.session import Session
from consent_core.ui.controls import Dial, Stop
from consent_core.ui.templates import fill

REVEALED = "-"
"""Stands for the prediction when the reader revealed the answer without making one."""
_NAMED_IN_QUESTIONS = ("option", "rule")
_MOST_BUTTONS, _WITH_BUTTONS = 12, ("rule", "option", "versions", "polarised")
"""These dials choose among names, and have a button for each unless there are too many."""


@dataclass(frozen=True)
class StepScreen:
    """One step, in two parts: its words, and its picture."""

    at: Position
    notation: bool = False
    in_app: bool = False
    other: Course | None = None
    """A second course that the menu of lessons leads to."""

    @cached_property
    def stops(self) -> list[Stage]:
        """The step at every stop of its dial."""
        return stops_of(self.at.step, self.at.course.sources)

    @cached_property
    def quiz(self) -> Quiz:
        """The step's words and its question, at the stop where the dial starts."""
        return Quiz(self.stops[self.at.step.start])

    def asks(self, yours: str) -> bool:
        """Tell whether the answer is still hidden, given the reader's prediction ``yours``."""
        return bool(self.quiz.choices) and not yours

    def words(self, yours: str, slides: bool) -> Markup:
        """Draw the course's navigation, the step's text, and its question or answer."""
        values = {"at": self.at, "quiz": self.quiz, "other": self.other, "revealed": REVEALED}
        values["moves"] = len(self.stops) > 1 and self.at.step.do not in _NAMED_IN_QUESTIONS
        return fill("lesson.html", asks=self.asks(yours), yours=yours, slides=slides, **values)

    def before(self) -> Markup:
        """Return the picture while the question is open."""
        return self._framed(before(self.stops[self.at.step.start]), dial=None, table=None)

    def after(self, number: int) -> Markup:
        """Return the dial at one of its stops, and the picture there."""
        step, verb, last = self.at.step, f"dial:{self.at.key}", len(self.stops) - 1
        labels = enumerate(str(each.label) for each in self.stops)
        stops = tuple(Stop(f"{verb}:{k}", round(k / max(last, 1), 5), text) for k, text in labels)
        is_dragged = step.do == "point" and not step.stops
        dial = None
        if last and not is_dragged:
            dial = Dial(self.quiz.task or msg(f"learn-task-{step.do}"), stops, stops[number])
        around = Surroundings(self.notation, self.stops, verb)
        picture = PICTURES[step.picture].draw(self.stops[number], around)
        table = reference_tables().get(step.table)
        slider = step.do not in _WITH_BUTTONS or last >= _MOST_BUTTONS
        return self._framed(picture, dial=dial, number=number, slider=slider, table=table)

    def _framed(self, picture: Markup, **parts: object) -> Markup:
        explore = self.in_app and self.at.step.picture != "nothing"
        return fill("lesson-picture.html", picture=picture, explore=explore, **parts)


@dataclass(frozen=True)
class LessonState(Screen):
    """A step as the app shows it, with the reader's prediction and the stop of its dial."""

    step: StepScreen
    prediction: str = ""
    stop: int | None = None
    as_slide: bool = False
    script: ClassVar[str] = "lesson"

    @property
    def current_stop(self) -> int:
        """The dial's stop, which starts at the one that the question is about."""
        return self.step.at.step.start if self.stop is None else self.stop

    def draw(self) -> Markup:
        step = self.step
        picture = step.before() if step.asks(self.prediction) else step.after(self.current_stop)
        return step.words(self.prediction, self.as_slide) + picture

    def predict(self, argument: str) -> Self:
        """Take a prediction, unless it was made for another step."""
        key, _, choice = argument.partition(":")
        is_valid = key == self.step.at.key and choice in (REVEALED, *self.step.quiz.choices)
        return replace(self, prediction=choice) if is_valid else self

    def turn(self, argument: str) -> Self:
        """Move the dial, unless the action was meant for another step."""
        key, _, stop = argument.partition(":")
        is_valid = key == self.step.at.key and stop in map(str, range(len(self.step.stops)))
        return replace(self, stop=int(stop)) if is_valid else self

    actions: ClassVar[Actions] = {
        "predict": predict,
        "dial": turn,
        "slides": lambda state, on: replace(state, as_slide=bool(on)),
    }

    def likely_actions(self) -> list[str]:
        return [f"dial:{self.step.at.key}:{k}" for k in range(len(self.step.stops))]

    @property
    def _place(self) -> tuple[int, str]:
        return id(self.step.at.course), self.step.at.key

    @property
    def identity(self) -> object:
        if self.step.asks(self.prediction):
            return None
        return self._place, self.prediction, self.as_slide, self.step.notation

    def load(self, session: Session) -> Self:
        prediction, stop = session.memory.get(self._place, ("", None))
        as_slide = session.place("learn").get("slides") == "1"
        return replace(self, prediction=prediction, stop=stop, as_slide=as_slide)

    def store(self, session: Session) -> None:
        session.memory[self._place] = self.prediction, self.stop
        session.update_link(slides="1" if self.as_slide else "")


def published_course(course: Course, title: str = "") -> str:
    """Write a course as one page: each step before and after any prediction, and at each stop."""
    frames: dict[tuple[object, ...], str] = {}
    for at in course.positions:
        shown = StepScreen(at)
        if shown.quiz.choices:
            frames["before", at.key] = shown.before()
        for yours in ("", REVEALED, *shown.quiz.choices):
            frames["words", at.key, yours, ""] = shown.words(yours, slides=False)
            frames["words", at.key, yours, "1"] = shown.words(yours, slides=True)
        frames |= {("after", at.key, k): shown.after(k) for k in range(len(shown.stops))}
        frames["after", at.key, ""] = frames["after", at.key, at.step.start]
    picture = frames.get(("before", "1-1"), frames["after", "1-1", ""])
    start, first = {"lesson": "1", "step": "1", "dial": ""}, frames["words", "1-1", "", ""]
    title, needs = clean_name(title) or course.title, msg("publish-needs-course")
    return player(frames, start, "course", title=title, first=Markup(first + picture), needs=needs)
