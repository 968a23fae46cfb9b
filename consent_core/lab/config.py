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
from consent_core.model.profile import Profile, clean_name, make_profile
from consent_core.model.wording import listed
from consent_core.rules import find_rule

PRESETS = ("synthetic", "pool-size", "linear")
RULES = ("threshold", "dvc", "omega-dvc", "awvc", "dss-awvc", "dss", "aru", "mmod")
MAX_ELECTIONS = 100_000
OWN_ELECTIONS = 'title = "Your elections"\n\n[[model]]\nname = "yours"\nfolder = "."\n'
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
            title = f"{drawn.source.title}; {self.model}, election {self.name}"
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
                f"{quoted(self.name)}: {question.text} Answer under [[model]] with {ways}; "
                f"on the command line, with a flag like {question.choices[0].flags}."
            ) from None
        except ConsentError as error:
            raise ConsentError(f"{quoted(self.name)}: {error}") from None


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
        raise ConsentError(
            f"The configuration is not valid TOML: {str(error)[:200]}. Mend that place."
        ) from None
    _known(
        data,
        ("title", "seed", "rules", "excess_budget", "model", "mix", "paper"),
        "The configuration",
    )
    seed = _whole(data.get("seed", 1) if seed is None else seed, "The seed", 0, 2**63)
    models, rules = data.get("model"), data.get("rules", list(RULES))
    if not isinstance(models, list) or not models or not isinstance(rules, list) or not rules:
        raise ConsentError(
            'The configuration needs a [[model]] section, and “rules” must be a list like ["dvc"].'
        )
    for key in ("excess_budget", "paper"):
        if not isinstance(data.get(key, True), bool):
            raise ConsentError(
                f"“{key}” is {quoted(data[key])}. Write true or false, without quotes."
            )
    elections: list[Election] = []
    for number, model in enumerate(models, 1):
        try:
            more = _elections(model, data.get("mix"), seed, files, reading)
            if more[0].model in {election.model for election in elections}:
                raise ConsentError(
                    f"Another model is called {quoted(more[0].model)}. Give each its own name."
                )
        except ConsentError as error:
            raise ConsentError(f"Model {number}: {error}") from None
        elections += more
        _whole(len(elections), "The number of elections", 1, MAX_ELECTIONS)
    ids, excess = (
        tuple(dict.fromkeys(find_rule(rule).id for rule in rules)),
        data.get("excess_budget", True),
    )
    sha = hashlib.sha256(repr((ids, excess)).encode())
    if {"aru", "mmod"} & set(ids):  # So that a run which rescaled each voter is not resumed.
        sha.update(b"thresholds " + bytes(each.tight_thresholds for each in elections))
    recipes: dict[int, str] = {}
    for each in elections:
        recipe = recipes.get(id(each.recipe)) or recipes.setdefault(
            id(each.recipe), hashlib.sha256(repr(each.recipe).encode()).hexdigest()
        )
        sha.update(
            repr((each.model, each.name, each.seed, recipe, each.reading.settings)).encode()
            + each.data
        )
    alike = all(e.recipe and (e.recipe.voters, e.recipe.options) == (50, 5) for e in elections)
    paper = tomllib.loads(preset_text("paper")) if data.get("paper") and alike else {}
    return Experiment(
        clean_name(str(data.get("title", "An experiment"))),
        tuple(elections),
        ids,
        excess,
        paper,
        sha.hexdigest(),
    )


def _known(table: Any, keys: Iterable[str], place: str) -> None:
    if not isinstance(table, dict):
        raise ConsentError(
            f"{place} must be a table of keys and values. See the presets for examples."
        )
    for key in sorted(table.keys() - set(keys)):
        raise ConsentError(f"{place} has the unknown key {quoted(key)}. {suggestion(key, keys)}")


def _whole(value: Any, what: str, low: int, high: int) -> int:
    if type(value) is not int or not low <= value <= high:
        raise ConsentError(
            f"{what} is {quoted(value)}. Give a whole number from {low:,} to {high:,}."
        )
    return value


def _elections(
    model: Any, common_mix: Any, seed: int, files: Files, reading: Reading | None
) -> list[Election]:
    _known(model, _MODEL, "It")
    name = clean_name(str(model.get("name") or model.get("model") or "model"))[:60]
    if "folder" in model:
        _known(model.get("read", {}), Reading.flags(), "“read”")
        reading = Reading.from_record(model.get("read")).changed(
            reading.settings if reading else {}
        )
        if not (found := files(str(model["folder"]))):
            raise ConsentError(
                f"The folder holds no elections. Add files that end in {' '.join(SUFFIXES)}."
            )
        return [Election(name, file, data=data, reading=reading) for file, data in found]
    mix = model.get("mix") or ("model" not in model and common_mix) or [{}]
    for part in mix if isinstance(mix, list) else [None]:
        _known(part, _RECIPE, "Each part of “mix”")
    weights = (
        [number_rows(data) for _, data in files(str(model["weights"]))[:2]]
        if "weights" in model
        else []
    )
    if "weights" in model and len(weights) != 1:
        raise ConsentError("“weights” must name one file, with a row a voter.")
    if not all("model" in model or "model" in part for part in mix):
        raise ConsentError(
            f'It names no model. Add a line like model = "impartial", or one of: {", ".join(MODELS)}.'
        )
    own: dict[str, Any] = {key: model[key] for key in _RECIPE if key in model}
    recipes = [Recipe(**own | part, weights=weights[0] if weights else ()) for part in mix]
    name = re.sub("-simulated$", "-loaded", name) if weights else name
    count = _whole(model.get("elections", 100), "“elections”", 1, MAX_ELECTIONS)
    if not isinstance(tight := model.get("tight_thresholds", False), bool):
        raise ConsentError(
            f"“tight_thresholds” is {quoted(tight)}. Write true or false, without quotes."
        )
    stream = zlib.crc32(name.encode())
    return [
        Election(
            name, str(k + 1), recipes[k % len(recipes)], (seed, stream, k), tight_thresholds=tight
        )
        for k in range(count)
    ]
