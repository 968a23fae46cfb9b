"""Lessons as data. Each step has ballots or a scene, a question, and one thing to do."""

import tomllib
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from consent_core.assets import asset_text
from consent_core.render.table import Table


@dataclass(frozen=True)
class Step:
    """``text``, ``question``, ``answer`` and ``task`` may hold the placeholders of ``stage.facts``."""

    title: str
    text: str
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
    question: str = "Does {option} have consent?"
    picture: str = "evidence"
    table: str = ""


@dataclass(frozen=True)
class Lesson:
    """Links hold the numbers of lessons and steps, so new ones go at the end."""

    title: str
    steps: tuple[Step, ...]


@cache
def lessons() -> tuple[Lesson, ...]:
    """All lessons in order."""
    data = tomllib.loads(asset_text("lessons/lessons.toml"))["lesson"]
    return tuple(
        Lesson(each["title"], tuple(Step(**step) for step in each["step"])) for each in data
    )


@cache
def reference_table(key: str) -> Table:
    """The glossary, or figures that the paper reports."""
    return Table(**tomllib.loads(asset_text("lessons/tables.toml"))[key])
