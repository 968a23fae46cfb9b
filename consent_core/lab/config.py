"""An experiment as TOML, and the elections that it stands for."""

import hashlib
import json
import re
import tomllib
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Annotated, Any

import numpy as np
from msgspec import UNSET, Meta, Struct

from consent_core.assets import asset_text
from consent_core.formats import SUFFIXES, load, read_bytes
from consent_core.formats.generate import MODELS, Recipe
from consent_core.formats.reading import Reading
from consent_core.formats.schema import Fault, validated
from consent_core.formats.tables import number_rows
from consent_core.model.errors import ConsentError, Question, quoted, suggestion
from consent_core.model.labels import relabelled
from consent_core.model.message import Message, Text, listed, msg, tr
from consent_core.model.profile import Profile, clean_name, make_profile
from consent_core.rules import find_rule

PRESETS = ("synthetic", "pool-size", "linear")
RULES = ("threshold", "dvc", "omega-dvc", "awvc", "dss-awvc", "dss", "aru", "mmod")
MAX_ELECTIONS = 100_000
OWN = "own"
"""The configuration for a folder of elections, or for uploaded ones."""
_NO_ELECTION = re.compile(r"(?i)[.~].*|(readme|licen[cs]e).*|(elections|summary|paper)\.csv")
Files = Callable[[str], list[tuple[str, bytes]]]
"""From a path in a configuration to the names and contents of the files there."""
_RANGES = {"seed": (0, 2**63 - 1), "elections": (1, MAX_ELECTIONS)}
_Label = str | int | float


class _Recipe(Struct, forbid_unknown_fields=True):
    """:class:`Recipe` checks the values, which depend on the model."""

    model: Any = UNSET
    voters: Any = UNSET
    options: Any = UNSET
    parameter: Any = UNSET
    line: Any = UNSET
    line_parameter: Any = UNSET

    @property
    def given(self) -> dict[str, Any]:
        values = {key: getattr(self, key) for key in _Recipe.__struct_fields__}
        return {key: value for key, value in values.items() if value is not UNSET}


class _Model(_Recipe):
    name: _Label = ""
    elections: Annotated[int, Meta(ge=1, le=MAX_ELECTIONS)] = 100
    mix: list[_Recipe] = []
    weights: str | None = None
    folder: str | None = None
    read: dict[str, Any] = {}
    tight_thresholds: bool = False


class _File(Struct, forbid_unknown_fields=True):
    model: Annotated[list[_Model], Meta(min_length=1)]
    title: _Label | None = None
    seed: Annotated[int, Meta(ge=0, le=2**63 - 1)] = 1
    rules: Annotated[tuple[str, ...], Meta(min_length=1)] = RULES
    excess_budget: bool = True
    mix: list[_Recipe] = []
    paper: bool = False


@dataclass(frozen=True)
class Election:
    """All that a worker needs: a recipe and a seed, or a file."""

    model: str
    name: str
    recipe: Recipe | None = None
    seed: tuple[int, ...] = ()
    data: bytes = b""
    reading: Reading = field(default_factory=Reading)
    tight_thresholds: bool = False

    def profile(self) -> Profile:
        """Its ballots."""
        if self.recipe:
            drawn = self.recipe.draw(list(self.seed))
            if self.tight_thresholds:
                drawn = _with_tight_thresholds(drawn)
            title = tr(
                "lab-election-title", recipe=drawn.source.title, model=self.model, name=self.name
            )
            return relabelled(drawn, source=replace(drawn.source, title=title))
        # A line from the configuration is for the files that have none of their own.
        try:
            try:
                return read_bytes(self.data, self.name, self.reading.changed({"line": None}))
            except Question:
                return read_bytes(self.data, self.name, self.reading)
        except Question as question:
            answers = (
                ", ".join(
                    f"{key} = {json.dumps(value, ensure_ascii=False)}"
                    for key, value in choice.settings.items()
                )
                for choice in question.choices[:3]
            )
            ways = listed([f"read = {{ {answer} }}" for answer in answers], joint="or")
            raise ConsentError(
                msg(
                    "lab-question",
                    file=quoted(self.name),
                    question=question.text,
                    ways=ways,
                    flags=question.choices[0].flags,
                )
            ) from None
        except ConsentError as error:
            raise ConsentError(
                msg("lab-in-file", file=quoted(self.name), mistake=error.message)
            ) from None


def _with_tight_thresholds(profile: Profile) -> Profile:
    """Each threshold at the voter's lowest accepted score; if there is none, just above their best.

    Only ARU and MMOD read thresholds. With these, ARU gives the paper's figures for spatial models.
    """
    scores = profile.scores
    if scores is None:
        return profile
    above_all = scores.max(axis=1, keepdims=True) + 1
    return make_profile(
        profile.options,
        profile.ranks,
        profile.accepts,
        profile.counts,
        scores=scores,
        score_scale=profile.score_scale,
        thresholds=np.where(profile.accepts, scores, above_all).min(axis=1).tolist(),
        source=profile.source,
    )


@dataclass(frozen=True)
class Experiment:
    """Elections, and what to measure on them."""

    title: str
    elections: tuple[Election, ...]
    rules: tuple[str, ...]
    excess_budget: bool
    paper: dict[str, Any]
    fingerprint: str
    """Equal for two runs exactly if their results are."""

    @property
    def plan(self) -> Text:
        """What a run will do."""
        return msg("lab-plan", title=self.title, count=len(self.elections), rules=len(self.rules))


def preset_text(name: str) -> str:
    """A preset's TOML."""
    return asset_text(f"experiments/{name}.toml")


def own_seed(text: str) -> object:
    """The seed that a configuration names; None if it names none, or cannot be read."""
    try:
        return tomllib.loads(text).get("seed")
    except (ValueError, RecursionError):
        return None


def files_under(base: Path) -> Files:
    """Paths are read from the disk, relative to ``base``."""

    def files(path: str) -> list[tuple[str, bytes]]:
        place = base / path
        inside = (
            sorted(
                p
                for p in place.iterdir()
                if p.suffix.lower() in SUFFIXES and not _NO_ELECTION.fullmatch(p.name)
            )
            if place.is_dir()
            else [place]
        )
        return [(each.name, load(each)[0]) for each in inside]

    return files


def read_experiment(
    text: str, files: Files, seed: int | None = None, reading: Reading | None = None
) -> Experiment:
    """Check a configuration. ``seed`` and ``reading`` stand above what it says."""
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise ConsentError(msg("lab-no-toml", cause=str(error)[:200])) from None
    if seed is not None:
        data["seed"] = seed
    file = validated(data, _File, lambda fault: _worded(fault, data))
    elections: list[Election] = []
    for number, model in enumerate(file.model, 1):
        try:
            more = _elections(model, file, files, reading)
            if more[0].model in {election.model for election in elections}:
                raise ConsentError(msg("lab-same-name", name=quoted(more[0].model)))
        except ConsentError as error:
            raise ConsentError(msg("lab-in-model", number=number, mistake=error.message)) from None
        elections += more
        if len(elections) > MAX_ELECTIONS:
            raise ConsentError(msg("lab-many-elections", most=MAX_ELECTIONS))
    ids = tuple(dict.fromkeys(find_rule(rule).id for rule in file.rules))
    alike = all(e.recipe and (e.recipe.voters, e.recipe.options) == (50, 5) for e in elections)
    return Experiment(
        title=clean_name(tr("lab-untitled") if file.title is None else str(file.title)),
        elections=tuple(elections),
        rules=ids,
        excess_budget=file.excess_budget,
        paper=tomllib.loads(preset_text("paper")) if file.paper and alike else {},
        fingerprint=_fingerprint(elections, ids, file.excess_budget),
    )


def _fingerprint(elections: list[Election], rules: tuple[str, ...], excess: bool) -> str:
    sha = hashlib.sha256(repr((rules, excess)).encode())
    # So that a run which rescaled each voter is not resumed.
    if any(find_rule(rule).reads_scores for rule in rules):
        sha.update(b"thresholds " + bytes(each.tight_thresholds for each in elections))
    recipes: dict[int, str] = {}
    for each in elections:
        if id(each.recipe) not in recipes:
            recipes[id(each.recipe)] = hashlib.sha256(repr(each.recipe).encode()).hexdigest()
        parts = (each.model, each.name, each.seed, recipes[id(each.recipe)], each.reading.settings)
        sha.update(repr(parts).encode() + each.data + each.reading.features_data)
    return sha.hexdigest()


def _worded(fault: Fault, data: dict[str, Any]) -> Message:
    key = fault.fields[-1]
    name, value = quoted(key), quoted(fault.value(data))
    if fault.unknown:
        known = {"mix": _Recipe, "model": _Model}.get(["", *fault.fields][-2], _File)
        cause = msg("lab-unknown-key", key=name, cure=suggestion(key, known.__struct_fields__))
    elif key in _RANGES:
        low, high = _RANGES[key]
        cause = msg("lab-no-whole", what=name, value=value, low=low, high=high)
    else:
        cause = msg("lab-must-be", field=key, key=name, value=value)
    match fault.path:
        case ("model", int(place), _, *_):
            return msg("lab-in-model", number=place + 1, mistake=cause)
    return cause


def _elections(model: _Model, file: _File, files: Files, reading: Reading | None) -> list[Election]:
    name = clean_name(str(model.name or model.model or "model"))[:60]
    if model.folder is not None:
        if unknown := min(model.read.keys() - set(Reading.flags()), default=None):
            cure = suggestion(unknown, Reading.flags())
            raise ConsentError(msg("lab-unknown-key", key=quoted(unknown), cure=cure))
        reading = Reading.from_record(model.read).changed(reading.settings if reading else {})
        if not (found := files(model.folder)):
            raise ConsentError(msg("lab-empty-folder", endings=" ".join(SUFFIXES)))
        return [Election(name, each, data=data, reading=reading) for each, data in found]
    mix = model.mix or (file.mix if model.model is UNSET else []) or [_Recipe()]
    settings = [model.given | part.given for part in mix]
    if not all("model" in each for each in settings):
        raise ConsentError(msg("lab-names-no-model", models=", ".join(MODELS)))
    weights: tuple[tuple[float, ...], ...] = ()
    if model.weights is not None:
        if len(found := files(model.weights)) != 1:
            raise ConsentError(msg("lab-weights"))
        weights, name = number_rows(found[0][1]), re.sub("-simulated$", "-loaded", name)
    recipes = [Recipe(**each, weights=weights) for each in settings]
    stream, tight = zlib.crc32(name.encode()), model.tight_thresholds
    return [
        Election(
            name,
            str(k + 1),
            recipes[k % len(recipes)],
            (file.seed, stream, k),
            tight_thresholds=tight,
        )
        for k in range(model.elections)
    ]
