"""Scenes as JSON, and the presets."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any

from msgspec import UNSET, Meta, Struct, UnsetType, convert

from consent_core.assets import asset_text
from consent_core.formats.schema import Fault, read_json, validated
from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted, suggestion
from consent_core.model.exact import read_number
from consent_core.model.message import Message, Text, msg, tr
from consent_core.model.profile import clean_name
from consent_core.model.scene import MAX_ENTRIES, Point, Scene, Voter

FORMAT, NEWEST = 1, 2
"""A polygon is written in the first, which every release reads."""
_Number = Annotated[float, Meta(ge=-1e12, le=1e12)]
_Pair = tuple[_Number, _Number]
_Name = Annotated[str, Meta(max_length=limits.MAX_NAME)]
_FEW = Meta(max_length=MAX_ENTRIES)


class _Voter(Struct, forbid_unknown_fields=True):
    name: _Name = ""
    count: Annotated[float, Meta(ge=1, le=1e12, multiple_of=1)] = 1
    ideal: _Pair | UnsetType = UNSET
    radius: _Number | UnsetType = UNSET
    direction: _Pair | UnsetType = UNSET
    threshold: _Number | UnsetType = UNSET


class _Site(Struct):
    at: _Pair
    name: _Name = ""


class _File(Struct):
    polygon: Annotated[list[_Pair], _FEW]
    voters: Annotated[list[_Voter], _FEW]
    title: _Name = ""
    shares: Annotated[list[_Name], _FEW] = []
    sites: Annotated[list[_Site], _FEW] = []


def is_scene(data: bytes) -> bool:
    """Whether a file is a scene rather than ballots."""
    if b"{" not in data[:2000] or data.startswith(b"PK"):
        return False
    text = data.replace(b"\0", b"").decode("ascii", "ignore")  # In any encoding.
    start = re.match(r"(?:\s*+(?:(?:#|//).*+|(?s:/\*.*?\*/)))*+\s*+\{", text)
    shape = start and re.search(r'"(polygon|vertices|bounds)"\s*:', text)
    return bool(shape and not re.search(r'"ballots"\s*:', text))


def read_scene(text: str) -> Scene:
    """Read a scene file."""
    return scene_from(read_json(text))


def check_format(data: dict[str, Any]) -> None:
    """Refuse a version that this release does not know."""
    if (version := data.get("format", FORMAT)) not in (FORMAT, NEWEST):
        if type(version) is int:
            raise ConsentError(msg("scene-format", format=quoted(version), known=NEWEST))
        wanted = FORMAT if "polygon" in data else NEWEST
        raise ConsentError(msg("scene-no-format", format=quoted(version), known=wanted))


def scene_from(data: dict[str, Any]) -> Scene:
    """Check plain data, from a file or from the map, and make it a scene."""
    check_format(data)
    if "polygon" not in data and data.keys() & {"vertices", "bounds"}:
        raise ConsentError(msg("polytope-no-polygon"))
    file = validated(data, _File, lambda fault: fault_words(fault, data))
    if len(file.shares) not in (0, 3):
        raise ConsentError(msg("scene-three-shares"))
    names = site_names(site.name for site in file.sites)
    return Scene(
        tuple(file.polygon),
        tuple(_voter(voter, number) for number, voter in enumerate(file.voters, 1)),
        clean_name(file.title),
        tuple(map(clean_name, file.shares)) if len(file.polygon) == 3 else (),
        tuple(zip(names, (site.at for site in file.sites), strict=True)),
    )


def site_names(wanted: Iterable[str]) -> list[str]:
    """Names that differ even without their case. A missing or repeated one gets a number."""
    taken: dict[str, str] = {}
    for name in map(clean_name, wanted):
        stem, number = name[: limits.MAX_NAME - 10], 2 if name else len(taken) + 1
        while not name or name.casefold() in taken:
            name = (
                tr("scene-site-again", name=stem, number=number)
                if stem
                else tr("scene-site", name=number)
            )
            number += 1
        taken[name.casefold()] = name
    return list(taken.values())


def _voter(given: _Voter, number: int) -> Voter:
    count, name = int(given.count), clean_name(given.name)
    match given.ideal, given.radius, given.direction, given.threshold:
        case tuple(ideal), float(radius), UnsetType(), UnsetType():
            return Voter(ideal, radius, False, count, name)
        case UnsetType(), UnsetType(), tuple(direction), float(threshold):
            return Voter(direction, threshold, True, count, name)
    raise ConsentError(msg("scene-voter-fields", number=number))


def fault_words(fault: Fault, data: dict[str, Any]) -> Message:
    """A fault's place, cause and cure. One in a coordinate is told of the whole point."""
    value, place = quoted(Fault(fault.path[:3]).value(data)), quoted(fault.path[0])
    match fault.path:
        case ("voters" | "sites", _):
            return msg("scene-not-objects")
        case ("voters", int(k), str(key)) if fault.unknown:
            cure = suggestion(key, _Voter.__struct_fields__)
            return msg("scene-unknown-field", number=k + 1, key=quoted(key), cure=cure)
        case ("voters", int(k), "count"):
            return msg("scene-bad-count", number=k + 1, count=value)
        case ("voters", int(k), str(key), *_):
            place = msg("scene-voter-field", number=k + 1, field=key)
        case ("sites", int(k), str(key), *_):
            place = msg("scene-site-field", number=k + 1, key=quoted(key))
        case ("polygon", int(k), *_):
            value, place = quoted(data["polygon"][k]), msg("scene-corner", number=k + 1)
        case ("polygon" | "voters" | "shares" | "sites",):
            return msg("scene-no-list", place=place, most=MAX_ENTRIES)
    if fault.fields[-1] in ("name", "title", "shares"):
        return msg("scene-no-text", place=place, most=limits.MAX_NAME)
    if fault.fields[-1] in ("radius", "threshold"):
        return msg("scene-no-number", place=place, value=value)
    return msg("scene-no-pair", place=place, value=value)


def read_point(text: str, place: Text) -> Point:
    """``0.5,0.25``."""
    parts = re.split(r"\s*[,;]\s*|\s+", text.strip().strip("()[] "))
    if len(parts) != 2:
        raise ConsentError(msg("scene-no-point", place=place, value=quoted(text)))
    at = [float(read_number(part, place)) for part in parts]
    too_far = msg("scene-no-pair", place=place, value=quoted(text))
    return validated({"at": at}, _Site, lambda _: too_far).at


def scene_data(scene: Scene) -> dict[str, Any]:
    """A scene as plain data."""
    return {
        "format": FORMAT,
        "title": scene.title,
        "polygon": [list(map(float, corner)) for corner in scene.polygon],
        "shares": list(scene.shares),
        "voters": [_voter_data(voter) for voter in scene.voters],
        "sites": [{"name": name, "at": list(map(float, at))} for name, at in scene.sites],
    }


def _voter_data(voter: Voter) -> dict[str, Any]:
    vector, limit = vector_keys(voter.linear)
    return {
        "name": voter.name,
        "count": voter.count,
        vector: list(map(float, voter.vector)),
        limit: float(voter.limit),
    }


def vector_keys(linear: bool) -> tuple[str, str]:
    """What a file calls a voter's vector and limit."""
    return ("direction", "threshold") if linear else ("ideal", "radius")


def write_scene(scene: Scene) -> str:
    """A scene as a file's text."""
    return json.dumps(scene_data(scene), ensure_ascii=False) + "\n"


@dataclass(frozen=True)
class Preset:
    """A scene with a story. Links hold its id, so an id and its scene never change."""

    scene: Scene
    story: str
    point: Point
    rule: str


@cache
def presets() -> dict[str, Preset]:
    """All presets by id."""
    return {
        key: Preset(scene_from(data), data["story"], convert(data["point"], _Pair), data["rule"])
        for key, data in json.loads(asset_text("examples/scenes.json")).items()
    }


def find_preset(key: str) -> Preset:
    """A preset by its id."""
    if key not in presets():
        raise ConsentError(msg("scene-unknown", name=quoted(key), cure=suggestion(key, presets())))
    return presets()[key]
