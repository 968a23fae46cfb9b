"""A course as data, and the ballots and scenes that it names: examples, typed ones, and files beside it."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any

from msgspec import Meta, Struct

from consent_core.assets import asset_text
from consent_core.engine.model.errors import ConsentError, quoted, suggestion
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.scene import Scene
from consent_core.engine.model.variants import relabelled, with_names, without_names
from consent_core.formats import SUFFIXES, load, read_bytes, read_text, reading_from
from consent_core.formats.examples import example_profile, examples
from consent_core.formats.generate import MODELS, Recipe
from consent_core.formats.reading import FILES, check_flag_names
from consent_core.formats.scenes import find_preset, read_scene
from consent_core.formats.text import decode
from consent_core.screens.map.still_map import on_a_map, unnamed
from consent_core.ui.table import Table

_SIMULATED = (301, 100)
"""The numbers of voters and options for a random model, as in the paper's kidney study."""


@dataclass(eq=False)
class Sources:
    """The ballots and scenes of one course. Without ``names``, people's names in files are left out."""

    folder: Path = Path()
    names: bool = False
    files: set[Path] = field(default_factory=set)
    _read: dict[tuple[str, str], Profile] = field(default_factory=dict)
    _scenes: dict[str, Scene] = field(default_factory=dict)

    def _file(self, name: object) -> Path:
        self.files.add(self.folder / str(name))
        return self.folder / str(name)

    def ballots(self, text: str, reading: Mapping[str, Any]) -> Profile:
        """Return the ballots that an id, a file's name or typed lines stand for."""
        key = text, repr(reading)
        if key not in self._read:
            self._read[key] = self._profile(text, reading)
        return self._read[key]

    def _profile(self, text: str, reading: Mapping[str, Any]) -> Profile:
        if text in MODELS:
            return Recipe(text, *_SIMULATED).draw(1)
        if text in examples():
            return example_profile(text)
        flags = {key.replace("-", "_"): value for key, value in reading.items()}
        check_flag_names(flags, "course-unknown-flag")
        flags |= {key: self._file(flags[key]) for key in FILES if key in flags}
        if "\n" not in text and text.lower().endswith(SUFFIXES):
            profile = read_bytes(*load(self._file(text)), reading_from(flags))
            return with_names(profile) if self.names else without_names(profile)
        if not any(sign in text for sign in "\n|>:"):
            cure = suggestion(text, examples())
            raise ConsentError(msg("course-unknown-ballots", name=quoted(text), cure=cure))
        typed = with_names(read_text(text, reading_from(flags)))
        return relabelled(typed, source=replace(typed.source, title=msg("learn-source")))

    def scene(self, text: str) -> Scene:
        """Return the scene that an id, a file's name or JSON stands for."""
        if text not in self._scenes:
            if text.lstrip().startswith("{"):
                scene = read_scene(text)
            elif text.lower().endswith(".json"):
                scene = read_scene(decode(load(self._file(text))[0]))
                scene = scene if self.names else unnamed(scene)
            else:
                scene = find_preset(text).scene
            self._scenes[text] = on_a_map(scene)
        return self._scenes[text]


Title = Annotated[str, Meta(min_length=1, max_length=200)]
_Words = Annotated[str, Meta(max_length=20_000)]


class Step(Struct, frozen=True, forbid_unknown_fields=True, kw_only=True):
    """A step as a course file holds it. ``docs/courses.md`` says what each key means.

    ``text``, ``question`` and ``explanation`` are Markdown, with the facts of ``stage.facts``.
    """

    title: Title
    text: _Words = ""
    ballots: str = ""
    reading: dict[str, Any] = {}
    scene: str = ""
    point: tuple[float, float] | None = None
    rule: str = "dvc"
    omega: str | int | float | None = None
    alpha: str | int | float | None = None
    option: str = ""
    picture: str = ""
    ask: str = ""
    question: _Words = ""
    explanation: _Words = ""
    do: str = ""
    """The key of a dial in ``stage.DIALS``."""
    task: _Words = ""
    stops: list[Any] = []
    start: Annotated[int, Meta(ge=0)] = 0
    """The dial's stop at which the question is asked."""
    table: str = ""


@dataclass(frozen=True)
class Lesson:
    """A lesson. Links hold the numbers of lessons and steps, so add new ones at the end."""

    title: str
    steps: tuple[Step, ...]


@dataclass(frozen=True, eq=False)
class Course:
    """Lessons, and the ballots and scenes that they name."""

    title: str
    lessons: tuple[Lesson, ...]
    sources: Sources

    @property
    def positions(self) -> list["Position"]:
        """Every step, in order."""
        return [
            Position(self, k, number)
            for k, lesson in enumerate(self.lessons, 1)
            for number in range(1, len(lesson.steps) + 1)
        ]

    def at(self, place: Mapping[str, str]) -> "Position":
        """Return the step that a link's parameters name, or else its lesson's first step, or the very first."""
        lesson = [each for each in self.positions if str(each.lesson) == place.get("lesson")]
        lesson = lesson or [each for each in self.positions if each.lesson == 1]
        return next((each for each in lesson if str(each.number) == place.get("step")), lesson[0])


@dataclass(frozen=True)
class Position:
    """A step of a course by its numbers, which count from 1."""

    course: Course
    lesson: int = 1
    number: int = 1

    @property
    def link(self) -> dict[str, str]:
        """The position as the parameters of a link."""
        return {"lesson": str(self.lesson), "step": str(self.number)}

    @property
    def key(self) -> str:
        """The position as it is written in actions, such as ``2-3``."""
        return f"{self.lesson}-{self.number}"

    @property
    def step(self) -> Step:
        return self.course.lessons[self.lesson - 1].steps[self.number - 1]

    @property
    def back(self) -> "Position | None":
        """The step before, in this lesson or the previous one."""
        return dict(pairwise(reversed(self.course.positions))).get(self)

    @property
    def next(self) -> "Position | None":
        """The step after, in this lesson or the next."""
        return dict(pairwise(self.course.positions)).get(self)


@cache
def reference_tables() -> dict[str, Table]:
    """Return the reference tables by id: the glossary, and results that the paper reports."""
    tables = tomllib.loads(asset_text("lessons/tables.toml"))
    return {key: Table(**fields) for key, fields in tables.items()}
