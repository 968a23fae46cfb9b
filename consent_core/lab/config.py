"""Read an experiment from TOML, and list the elections that it asks for."""

import hashlib
import json
import re
import tomllib
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import cycle
from pathlib import Path, PurePosixPath
from typing import Annotated, Any, Literal

import numpy as np
from msgspec import UNSET, Meta, Struct, convert, structs

from consent_core.assets import asset_text
from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.engine.model.message import Message, Text, listed, msg, tr
from consent_core.engine.model.profile import Profile, clean_name
from consent_core.engine.model.variants import relabelled
from consent_core.engine.rules import find_rule
from consent_core.formats import SUFFIXES, load, read_bytes
from consent_core.formats.generate import MODELS, Recipe
from consent_core.formats.reading import FILES, Findings, ReadOptions, check_flag_names, errors_in
from consent_core.formats.schema import Fault, validated
from consent_core.formats.tables import grid_of
from consent_core.formats.tables.answers import read_numbers
from consent_core.formats.tables.columns import Column
from consent_core.formats.tables.layout import named_columns
from consent_core.formats.tables.rows import plain_table, voters_only

PRESETS = ("synthetic", "pool-size", "linear")
DATA_PRESETS = ("kidney", "political")
"""The presets that run on the user's own copy of one of the paper's data sets."""
RULES = ("threshold", "dvc", "omega-dvc", "awvc", "dss-awvc", "dss", "aru", "mmod")
MAX_ELECTIONS = 100_000
OWN = "own"
"""The configuration for a folder of elections, or for uploaded ones."""
_NO_ELECTION = re.compile(
    r"(?i)[.~].*|(readme|licen[cs]e).*|(elections|summary|paper)\.csv|progress\.jsonl"
)
Files = Callable[[str], list[tuple[str, bytes]]]
"""Takes a path in a configuration, and returns the names and contents of the files there."""
_RANGES = {"seed": (0, 2**63 - 1), "elections": (1, MAX_ELECTIONS)}
_Label = str | int | float


class _Recipe(Struct, forbid_unknown_fields=True):
    """A recipe as it stands in TOML. :class:`Recipe` checks the values, since they depend on the model."""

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


class _ExperimentFile(Struct, forbid_unknown_fields=True):
    model: Annotated[list[_Model], Meta(min_length=1)]
    title: _Label | None = None
    seed: Annotated[int, Meta(ge=0, le=2**63 - 1)] = 1
    rules: Annotated[tuple[str, ...], Meta(min_length=1)] = RULES
    excess_budget: bool = True
    lying: bool = False
    mix: list[_Recipe] = []
    paper: bool | Literal["kidney", "political"] = False


@dataclass(frozen=True)
class Election:
    """What a worker needs to make one election: a recipe and a seed, or a file."""

    model: str
    name: str
    recipe: Recipe | None = None
    seed: tuple[int, ...] = ()
    data: bytes = b""
    reading: ReadOptions = field(default_factory=ReadOptions)
    tight_thresholds: bool = False

    def profile(self) -> Profile:
        """Generate or read the election's ballots."""
        if self.recipe:
            drawn = self.recipe.draw(list(self.seed))
            if self.tight_thresholds:
                drawn = _with_tight_thresholds(drawn)
            recipe = drawn.source.title
            title = tr("lab-election-title", recipe=recipe, model=self.model, name=self.name)
            return relabelled(drawn, source=replace(drawn.source, title=title))
        # The configuration's ``line`` applies only to files that have no approval line of their own.
        try:
            try:
                return read_bytes(self.data, self.name, self.reading.changed({"line": None}))
            except Question:
                return read_bytes(self.data, self.name, self.reading)
        except Question as question:
            ways = listed(map(_as_toml, question.choices[:3]), joint="or")
            file, flags = quoted(self.name), question.choices[0].flags
            fault = msg("lab-question", file=file, question=question.text, ways=ways, flags=flags)
        except ConsentError as error:
            fault = msg("lab-in-file", file=quoted(self.name), fault=error.message)
        raise ConsentError(fault)


def _as_toml(choice: Choice) -> str:
    pairs = (f"{k} = {json.dumps(v, ensure_ascii=False)}" for k, v in choice.settings.items())
    return f"read = {{ {', '.join(pairs)} }}"


def _with_tight_thresholds(profile: Profile) -> Profile:
    """Move each voter's threshold to their lowest accepted score, or just above their best score.

    Only ARU and MMOD read thresholds. With these, ARU gives the paper's figures for spatial models.
    """
    scores = profile.scores
    if scores is None:
        return profile
    above_all = scores.max(axis=1, keepdims=True) + 1
    thresholds = np.where(profile.accepts, scores, above_all).min(axis=1).astype(object)
    return replace(profile, thresholds=thresholds)


@dataclass(frozen=True)
class Experiment:
    """Elections, and what to measure on them."""

    title: str
    elections: tuple[Election, ...]
    rules: tuple[str, ...]
    excess_budget: bool
    lying: bool
    paper: dict[str, Any]
    fingerprint: str
    """A hash of everything that the results depend on, so that a run can be resumed."""

    @property
    def plan(self) -> Text:
        """A description of what a run will do."""
        return msg("lab-plan", title=self.title, count=len(self.elections), rules=len(self.rules))


def preset_text(name: str) -> str:
    """Return a preset's TOML."""
    return asset_text(f"experiments/{name}.toml")


def own_seed(text: str) -> object:
    """Return the seed that a configuration names, or None if it names none or cannot be read."""
    try:
        return tomllib.loads(text).get("seed")
    except (ValueError, RecursionError):
        return None


def files_under(*bases: Path) -> Files:
    """Return a loader for paths relative to each base. With several bases, names get their folder as a prefix."""

    def files(path: str) -> list[tuple[str, bytes]]:
        found = []
        for place in (base / path for base in bases):
            inside = sorted(filter(_is_election, place.iterdir())) if place.is_dir() else [place]
            prefix = f"{place.name}/" if len(bases) > 1 and place.is_dir() else ""
            found += [(prefix + each.name, load(each)[0]) for each in inside]
        return found

    return files


def _is_election(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES and not _NO_ELECTION.fullmatch(path.name)


def read_experiment(
    text: str, files: Files, seed: int | None = None, reading: ReadOptions | None = None
) -> Experiment:
    """Read and check a configuration. ``seed`` and ``reading`` override what it says."""
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise ConsentError(msg("lab-no-toml", cause=str(error)[:200])) from None
    if seed is not None:
        data["seed"] = seed
    file = validated(data, _ExperimentFile, lambda fault: _worded(fault, data))
    elections: list[Election] = []
    for number, model in enumerate(file.model, 1):
        with errors_in("lab-in-model", number=number):
            more = _elections(model, file, files, reading)
            if more[0].model in {election.model for election in elections}:
                raise ConsentError(msg("lab-same-name", name=quoted(more[0].model)))
        elections += more
        if len(elections) > MAX_ELECTIONS:
            raise ConsentError(msg("lab-many-elections", most=MAX_ELECTIONS))
    ids = tuple(dict.fromkeys(find_rule(rule).id for rule in file.rules))
    title = clean_name(tr("lab-untitled") if file.title is None else str(file.title))
    measured = ids, file.excess_budget, file.lying
    paper, fingerprint = _paper_figures(file.paper, elections), _fingerprint(elections, *measured)
    return Experiment(title, tuple(elections), *measured, paper, fingerprint)


def _paper_figures(which: bool | str, elections: list[Election]) -> dict[str, Any]:
    """Return the paper's figures for those models that are set up exactly as the paper's are."""
    if not which:
        return {}
    name = "synthetic" if which is True else which
    paper: dict[str, Any] = tomllib.loads(preset_text("paper"))[name]
    same = {each.model for each in elections}
    if name == "political":
        if same != {name} or any(each.reading.conflicts != "keep" for each in elections):
            return {}
        # The paper's means over nine elections do not apply to a subset. What held in all or none still does.
        whole = len(elections) == paper["elections"]
        return paper if whole else paper | {"consent_share": {name: []}, "subset": True}
    preset = convert(tomllib.loads(preset_text(name)), _ExperimentFile)
    originals = {
        _setup(each)
        for model in preset.model
        for each in _elections(structs.replace(model, weights=None), preset, files_under(), None)
    }
    same -= {each.model for each in elections if _setup(each) not in originals}
    shares = {model: row for model, row in paper["consent_share"].items() if model in same}
    return paper | {"consent_share": shares} if shares else {}


def _setup(election: Election) -> tuple[str, Recipe | None, bool]:
    """Return what must equal the paper's setup. Of loaded weights, only their number is compared."""
    if (recipe := election.recipe) and recipe.weights:
        recipe = replace(recipe, voters=len(recipe.weights), weights=())
    return election.model, recipe, election.tight_thresholds


def _fingerprint(
    elections: list[Election], rules: tuple[str, ...], excess: bool, lying: bool
) -> str:
    sha = hashlib.sha256(repr((rules, excess)).encode() + b"lying" * lying)
    # Earlier releases rescaled each voter's scores, and their runs must not be resumed.
    if any(find_rule(rule).reads_scores for rule in rules):
        sha.update(b"thresholds " + bytes(each.tight_thresholds for each in elections))
    recipes: dict[int, str] = {}
    for each in elections:
        if id(each.recipe) not in recipes:
            recipes[id(each.recipe)] = hashlib.sha256(repr(each.recipe).encode()).hexdigest()
        parts = (each.model, each.name, each.seed, recipes[id(each.recipe)], each.reading.settings)
        sha.update(repr(parts).encode() + each.data + each.reading.features_data)
        sha.update(each.reading.approvals_data)
    return sha.hexdigest()


def _worded(fault: Fault, data: dict[str, Any]) -> Message:
    key = fault.fields[-1]
    name, value = quoted(key), quoted(fault.value(data))
    if fault.unknown:
        known = {"mix": _Recipe, "model": _Model}.get(["", *fault.fields][-2], _ExperimentFile)
        cause = msg("lab-unknown-key", key=name, cure=suggestion(key, known.__struct_fields__))
    elif key in _RANGES:
        low, high = _RANGES[key]
        cause = msg("lab-no-whole", what=name, value=value, low=low, high=high)
    else:
        cause = msg("lab-must-be", field=key, key=name, value=value)
    match fault.path:
        case ("model", int(place), _, *_):
            return msg("lab-in-model", number=place + 1, fault=cause)
    return cause


def _elections(
    model: _Model, file: _ExperimentFile, files: Files, given: ReadOptions | None
) -> list[Election]:
    name = clean_name(str(model.name or model.model or "model"))[:60]
    check_flag_names(model.read, "lab-unknown-key")
    flags = {k: v for k, v in (given.settings if given else {}).items() if getattr(given, k)}
    reading = ReadOptions.from_record(model.read).changed(flags)
    if model.folder is not None:
        if not (found := files(model.folder)):
            raise ConsentError(msg("lab-empty-folder", endings=" ".join(SUFFIXES)))
        return list(_from_files(name, dict(found), reading, given))
    mix = model.mix or (file.mix if model.model is UNSET else []) or [_Recipe()]
    settings = [model.given | part.given for part in mix]
    if not all("model" in each for each in settings):
        raise ConsentError(msg("lab-names-no-model", models=", ".join(MODELS)))
    weights: tuple[tuple[float, ...], ...] = ()
    if model.weights is not None:
        if len(found := files(model.weights)) != 1:
            raise ConsentError(msg("lab-weights"))
        weights = read_feature_weights(found[0][1], reading, settings[0].get("parameter"))
        name = re.sub("-simulated$", "-loaded", name)
    recipes = [Recipe(**each, weights=weights) for each in settings]
    stream, tight = zlib.crc32(name.encode()), model.tight_thresholds
    return [
        Election(name, str(k + 1), recipe, (file.seed, stream, k), tight_thresholds=tight)
        for k, recipe in zip(range(model.elections), cycle(recipes))
    ]


def _from_files(
    model: str, found: dict[str, bytes], reading: ReadOptions, given: ReadOptions | None
) -> Iterator[Election]:
    """Yield an election for each file. An approvals file applies to the other files in its folder."""
    approvals = PurePosixPath(reading.approvals or "").name
    if given:
        reading = replace(reading, **{f"{k}_data": getattr(given, f"{k}_data") for k in FILES})
    others = [name for name in found if PurePosixPath(name).name != approvals]
    for name in others or found:
        beside = found.get(str(PurePosixPath(name).parent / approvals)) if others else None
        second = reading.approvals_data or beside or b""
        own = replace(reading, approvals=approvals if second else None, approvals_data=second)
        yield Election(model, name, data=found[name], reading=own)


def read_feature_weights(
    data: bytes, reading: ReadOptions | None = None, features: object = None
) -> tuple[tuple[float, ...], ...]:
    """Read a table of plain numbers, such as voters' weights, ignoring columns of names and ids.

    ``--skip`` and ``--options`` choose among the columns. If ``features`` is given, there must be that many.
    """
    reading = reading or ReadOptions()
    try:
        raw = voters_only(plain_table(grid_of(data, reading), reading), reading, Findings())
    except Question:
        raise ConsentError(msg("read-weights-no-header")) from None
    skipped = named_columns(raw.columns, reading.skip)
    numbers = [c for c in raw.columns if c.kind == "number" and c not in skipped]
    columns = named_columns(raw.columns, reading.options) or [c for c in numbers if not _is_id(c)]
    if features not in (None, len(columns)):
        names = listed((quoted(column.head) for column in columns), 30)
        count, wanted = len(columns), str(features)
        fault = msg("read-weights-other-count", columns=names, count=count, features=wanted)
        raise ConsentError(fault)
    if columns:
        table, scale, blanks = read_numbers(columns, raw.semicolons, reading)
    if not columns or blanks.any():
        raise ConsentError(msg("read-weights-gaps"))
    return tuple(tuple(value / scale for value in row) for row in table.tolist())


def _is_id(column: Column) -> bool:
    """Tell whether a column is headed as an id, or holds distinct whole numbers like ids."""
    if re.fullmatch(r"(\w+ )?(id|voter|index)|", column.key):
        return True
    cells = column.floats
    distinct = not (cells % 1).any() and len(np.unique(cells)) == len(cells) > 4
    return bool(distinct and (cells.min() > 1000 or (np.diff(cells) == 1).all()))
