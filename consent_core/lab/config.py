"""An experiment as TOML, and the elections that it stands for."""

import hashlib
import json
import re
import tomllib
import zlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from consent_core.assets import asset_text
from consent_core.formats import SUFFIXES, load, read_bytes
from consent_core.formats.generate import MODELS, Recipe
from consent_core.formats.reading import Reading
from consent_core.formats.tables import number_rows
from consent_core.model.errors import ConsentError, Question, quoted, suggestion
from consent_core.model.labels import relabelled
from consent_core.model.message import Text, listed, msg, tr
from consent_core.model.profile import Profile, clean_name, make_profile
from consent_core.rules import find_rule

PRESETS = ("synthetic", "pool-size", "linear")
RULES = ("threshold", "dvc", "omega-dvc", "awvc", "dss-awvc", "dss", "aru", "mmod")
MAX_ELECTIONS = 100_000
OWN = "own"
"""The configuration for a folder of elections, or for uploaded ones."""
_NO_ELECTION = re.compile(r"(?i)[.~].*|(readme|licen[cs]e).*|(elections|summary|paper)\.csv")
_RECIPE = ("model", "voters", "options", "parameter", "line", "line_parameter")
_MODEL = ("name", "elections", "mix", "weights", "folder", "read", "tight_thresholds", *_RECIPE)
Files = Callable[[str], list[tuple[str, bytes]]]
"""From a path in a configuration to the names and contents of the files there."""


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
    _known(
        data,
        ("title", "seed", "rules", "excess_budget", "model", "mix", "paper"),
        msg("lab-configuration"),
    )
    seed = _whole(data.get("seed", 1) if seed is None else seed, msg("lab-the-seed"), 0, 2**63)
    models, rules = data.get("model"), data.get("rules", list(RULES))
    if not isinstance(models, list) or not models or not isinstance(rules, list) or not rules:
        raise ConsentError(msg("lab-needs-model"))
    excess, beside_paper = _switch(data, "excess_budget", True), _switch(data, "paper", False)
    elections: list[Election] = []
    for number, model in enumerate(models, 1):
        try:
            more = _elections(model, data.get("mix"), seed, files, reading)
            if more[0].model in {election.model for election in elections}:
                raise ConsentError(msg("lab-same-name", name=quoted(more[0].model)))
        except ConsentError as error:
            raise ConsentError(msg("lab-in-model", number=number, mistake=str(error))) from None
        elections += more
        _whole(len(elections), msg("lab-election-count"), 1, MAX_ELECTIONS)
    ids = tuple(dict.fromkeys(find_rule(rule).id for rule in rules))
    alike = all(e.recipe and (e.recipe.voters, e.recipe.options) == (50, 5) for e in elections)
    return Experiment(
        title=clean_name(str(data.get("title", tr("lab-untitled")))),
        elections=tuple(elections),
        rules=ids,
        excess_budget=excess,
        paper=tomllib.loads(preset_text("paper")) if beside_paper and alike else {},
        fingerprint=_fingerprint(elections, ids, excess),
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
        sha.update(repr(parts).encode() + each.data)
    return sha.hexdigest()


def _switch(table: dict[str, Any], key: str, default: bool) -> bool:
    value = table.get(key, default)
    if not isinstance(value, bool):
        raise ConsentError(msg("lab-no-switch", key=quoted(key), value=quoted(value)))
    return value


def _known(table: Any, keys: Iterable[str], place: Text) -> None:
    if not isinstance(table, dict):
        raise ConsentError(msg("lab-no-table", place=place))
    if unknown := table.keys() - set(keys):
        key = min(unknown)
        raise ConsentError(
            msg("lab-unknown-key", place=place, key=quoted(key), cure=suggestion(key, keys))
        )


def _whole(value: Any, what: Text, low: int, high: int) -> int:
    if type(value) is not int or not low <= value <= high:
        raise ConsentError(msg("lab-no-whole", what=what, value=quoted(value), low=low, high=high))
    return value


def _elections(
    model: Any, common_mix: Any, seed: int, files: Files, reading: Reading | None
) -> list[Election]:
    _known(model, _MODEL, msg("lab-this-model"))
    name = clean_name(str(model.get("name") or model.get("model") or "model"))[:60]
    if "folder" in model:
        _known(model.get("read", {}), Reading.flags(), quoted("read"))
        reading = Reading.from_record(model.get("read")).changed(
            reading.settings if reading else {}
        )
        if not (found := files(str(model["folder"]))):
            raise ConsentError(msg("lab-empty-folder", endings=" ".join(SUFFIXES)))
        return [Election(name, file, data=data, reading=reading) for file, data in found]
    mix = model.get("mix") or ("model" not in model and common_mix) or [{}]
    for part in mix if isinstance(mix, list) else [None]:
        _known(part, _RECIPE, msg("lab-mix-part"))
    weights = (
        [number_rows(data) for _, data in files(str(model["weights"]))[:2]]
        if "weights" in model
        else []
    )
    if "weights" in model and len(weights) != 1:
        raise ConsentError(msg("lab-weights"))
    if not all("model" in model or "model" in part for part in mix):
        raise ConsentError(msg("lab-names-no-model", models=", ".join(MODELS)))
    own: dict[str, Any] = {key: model[key] for key in _RECIPE if key in model}
    recipes = [Recipe(**own | part, weights=weights[0] if weights else ()) for part in mix]
    name = re.sub("-simulated$", "-loaded", name) if weights else name
    count = _whole(model.get("elections", 100), quoted("elections"), 1, MAX_ELECTIONS)
    tight = _switch(model, "tight_thresholds", False)
    stream = zlib.crc32(name.encode())
    return [
        Election(
            name, str(k + 1), recipes[k % len(recipes)], (seed, stream, k), tight_thresholds=tight
        )
        for k in range(count)
    ]
