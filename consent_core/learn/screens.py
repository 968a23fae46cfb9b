"""A lesson's step as markup, for the app, its slides and a published course alike.

Its actions are ``go:STEP``, ``predict:STEP:CHOICE``, ``dial:STEP:STOP``, ``slides:1`` or ``slides:``,
and in the app ``explore:`` and ``course:``.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from markupsafe import Markup

from consent_core import locales
from consent_core.answers.screen import Frames, Screen, digest
from consent_core.learn import showing
from consent_core.learn.lessons import Course, Position, reference_tables
from consent_core.learn.quiz import Quiz
from consent_core.learn.stage import Stage, stops_of
from consent_core.model.message import msg
from consent_core.render.controls import Dial, Stop
from consent_core.render.templates import fill

REVEALED = "-"
"""In place of a prediction, when the answer was shown without one."""
_NAMED_IN_QUESTIONS = ("option", "rule")
_MOST_BUTTONS = 12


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
        """Its words and its question."""
        return Quiz(self.stops[self.at.step.start])

    def asks(self, yours: str) -> bool:
        """Whether the answer is still hidden."""
        return bool(self.quiz.choices) and not yours

    def words(self, yours: str, slides: bool) -> Markup:
        """The way through the course, the text, and the question or its answer."""
        values = {"at": self.at, "quiz": self.quiz, "other": self.other, "revealed": REVEALED}
        values["moves"] = len(self.stops) > 1 and self.at.step.do not in _NAMED_IN_QUESTIONS
        return fill(
            "parts/lesson.html", asks=self.asks(yours), yours=yours, slides=slides, **values
        )

    def before(self) -> Markup:
        """The picture while the question is open."""
        return self._picture(showing.before(self.stops[self.at.step.start]), None)

    def after(self, number: int) -> Markup:
        """The dial at one of its stops, and the picture there."""
        scenery = showing.Scenery(self.notation, self.stops, f"dial:{self.at.key}")
        return self._picture(showing.after(self.stops[number], scenery).html, number)

    def _picture(self, picture: Markup, number: int | None) -> Markup:
        step, last = self.at.step, len(self.stops) - 1
        stops = tuple(
            Stop(
                f"dial:{self.at.key}:{k}", Fraction(k), round(k / max(last, 1), 5), str(each.label)
            )
            for k, each in enumerate(self.stops)
        )
        dragged = step.do == "point" and not step.stops
        dial = None
        if number is not None and last and not dragged:
            name = self.quiz.task or msg(f"learn-task-{step.do}")
            dial = Dial(name, stops, stops[number])
        table = reference_tables()[step.table] if step.table and number is not None else None
        return fill(
            "parts/lesson-picture.html",
            picture=picture,
            dial=dial,
            number=number,
            slider=step.slides or last >= _MOST_BUTTONS,
            table=table,
            rows=Markup(table.html() if table else ""),
            explore=self.in_app and step.picture != "nothing",
        )

    def screen(self, yours: str, number: int, slides: bool) -> Screen:
        """Both parts for the app, with a frame for each stop of the dial."""
        words = self.words(yours, slides)
        if self.asks(yours):
            return Screen(words + self.before(), script="lesson")

        def frames() -> Frames:
            return {
                f"dial:{self.at.key}:{k}": words + self.after(k) for k in range(len(self.stops))
            }

        state = digest(words, id(self.at.course), self.notation, locales.language.get())
        return Screen(words + self.after(number), state, ahead=[frames], script="lesson")
