"""Load the ballots and scenes that a course names: built-in examples, typed ones, and files beside it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from consent_core.engine.model.errors import ConsentError, quoted, suggestion
from consent_core.engine.model.labels import relabelled, with_names, without_names
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.scene import Scene
from consent_core.formats import load, read_bytes, read_text, reading_from
from consent_core.formats.examples import example_profile, examples
from consent_core.formats.generate import MODELS, Recipe
from consent_core.formats.reading import FILES, check_flag_names
from consent_core.formats.registry import SUFFIXES
from consent_core.formats.scenes import find_preset, read_scene
from consent_core.formats.text import decode
from consent_core.screens.map.still_map import on_a_map, unnamed

_SIMULATED = (301, 100)
"""The voters and options of a model, as in the paper's kidney study."""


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
