"""Lessons as data. Each step has ballots or a scene, a question, and one thing to do."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from typing import Any

from consent_core.assets import asset_text
from consent_core.model.message import Message, msg
from consent_core.render.table import Table


@dataclass(frozen=True)
class Step:
    """``text``, ``question`` and ``answer`` may hold the placeholders of ``quiz.facts``."""

    title: str
    text: str
    question: str
    answer: str
    task: str
    do: str
    """The key of a dial in ``stage.DIALS``."""
    ballots: str = ""
    """An example's id, typed ballots, or a model's id."""
    scene: str = ""
    rule: str = "dvc"
    option: str = ""
    start: int = 0
    """The dial's stop at which the question is asked."""
    stops: list[Any] = field(default_factory=list)
    ask: str = "verdict"
    picture: str = "evidence"
    table: str = ""

    @property
    def slides(self) -> bool:
        """Whether its dial runs along a scale, and is not a choice among names."""
        return self.do not in ("rule", "option", "versions", "polarised")


@dataclass(frozen=True)
class Lesson:
    """Links hold the numbers of lessons and steps, so new ones go at the end."""

    title: str
    steps: tuple[Step, ...]


@cache
def lessons() -> tuple[Lesson, ...]:
    """All lessons in order."""
    data = tomllib.loads(asset_text("lessons/lessons.toml"))
    return tuple(
        Lesson(each["title"], tuple(Step(**data["default"] | step) for step in each["step"]))
        for each in data["lesson"]
    )


@dataclass(frozen=True)
class Position:
    """A step by its numbers, which count from 1."""

    lesson: int = 1
    number: int = 1

    @classmethod
    def from_link(cls, place: Mapping[str, str]) -> "Position":
        """The step that a link names; or else its lesson's first step, or the very first."""
        lesson = [each for each in _positions() if str(each.lesson) == place.get("lesson")]
        lesson = lesson or [each for each in _positions() if each.lesson == 1]
        return next((each for each in lesson if str(each.number) == place.get("step")), lesson[0])

    @property
    def link(self) -> dict[str, str]:
        """What a link holds."""
        return {"lesson": str(self.lesson), "step": str(self.number)}

    @property
    def key(self) -> str:
        """A name for what a visitor does at this step."""
        return f"{self.lesson}-{self.number}"

    @property
    def step(self) -> Step:
        """The step itself."""
        return lessons()[self.lesson - 1].steps[self.number - 1]

    @property
    def words(self) -> Message:
        """``Step 2 of 4``."""
        return msg("learn-step", number=self.number, steps=len(lessons()[self.lesson - 1].steps))

    @property
    def first(self) -> "Position":
        """The start of its lesson."""
        return Position(self.lesson)

    @property
    def back(self) -> "Position | None":
        """The step before, in this lesson or the last."""
        return dict(pairwise(reversed(_positions()))).get(self)

    @property
    def next(self) -> "Position | None":
        """The step after, in this lesson or the next."""
        return dict(pairwise(_positions())).get(self)


def _positions() -> list[Position]:
    return [
        Position(k, number)
        for k, lesson in enumerate(lessons(), 1)
        for number in range(1, len(lesson.steps) + 1)
    ]


def lesson_titles() -> dict[Position, Message]:
    """Each lesson's start, with its number and title."""
    return {
        Position(k): msg("learn-numbered", number=k, title=lesson.title)
        for k, lesson in enumerate(lessons(), 1)
    }


@cache
def reference_table(key: str) -> Table:
    """The glossary, or figures that the paper reports."""
    return Table(**tomllib.loads(asset_text("lessons/tables.toml"))[key])
