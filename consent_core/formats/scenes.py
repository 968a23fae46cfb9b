"""Scenes as JSON, and the presets. Format 1 holds a polygon, and format 2 a polytope."""

import json
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, Generic, TypeVar

from msgspec import UNSET, Meta, Struct, UnsetType

from consent_core.assets import asset_text
from consent_core.engine.geometry.polytope.body import body_of
from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted, suggestion
from consent_core.engine.model.exact import read_number
from consent_core.engine.model.message import Message, Text, msg, tr
from consent_core.engine.model.profile import clean_name
from consent_core.engine.model.scene import (
    MAX_ENTRIES,
    Exact,
    Point,
    Polytope,
    Scene,
    Voter,
    Wording,
    exact,
)
from consent_core.formats.reading import unknown_name
from consent_core.formats.schema import Fault, read_json, validated

POLYGON_FORMAT, POLYTOPE_FORMAT = 1, 2
_Number = Annotated[float, Meta(ge=-1e12, le=1e12)]
_Pair = tuple[_Number, _Number]
_Name = Annotated[str, Meta(max_length=limits.MAX_NAME)]
_FEW = Meta(max_length=MAX_ENTRIES)
V = TypeVar("V", bound=tuple[float, ...])
S = TypeVar("S", Scene, Polytope)


class _Voter(Struct, Generic[V], forbid_unknown_fields=True):
    name: _Name = ""
    count: Annotated[float, Meta(ge=1, le=1e12, multiple_of=1)] = 1
    ideal: V | UnsetType = UNSET
    radius: _Number | UnsetType = UNSET
    direction: V | UnsetType = UNSET
    threshold: _Number | UnsetType = UNSET


class _Site(Struct):
    at: _Pair
    name: _Name = ""


class _SceneFile(Struct, kw_only=True):
    title: _Name = ""
    question: _Name = ""
    point_name: _Name = ""
    shares: Annotated[list[_Name], _FEW] = []

    @property
    def wording(self) -> Wording:
        return Wording(clean_name(self.question), clean_name(self.point_name))


class _PolygonFile(_SceneFile):
    polygon: Annotated[list[_Pair], _FEW]
    voters: Annotated[list[_Voter[tuple[_Number, _Number]]], _FEW]
    sites: Annotated[list[_Site], _FEW] = []
    geo_origin: _Pair | None = None


class _PolytopeFile(_SceneFile):
    voters: Annotated[list[_Voter[tuple[_Number, ...]]], _FEW]
    vertices: Annotated[list[tuple[_Number, ...]], _FEW] = []
    bounds: Annotated[list[_Pair], _FEW] = []
    features: Annotated[list[_Name], _FEW] = []


def read_scene(text: str) -> Scene:
    """Read a scene file that must hold a polygon."""
    return scene_from(read_json(text))


def read_any_scene(text: str) -> Scene | Polytope:
    """Read a scene file of either format."""
    return any_scene_from(read_json(text))


def _check_format(data: dict[str, Any]) -> None:
    if (version := data.get("format", POLYGON_FORMAT)) not in (POLYGON_FORMAT, POLYTOPE_FORMAT):
        if type(version) is int:
            raise ConsentError(msg("scene-format", format=quoted(version), known=POLYTOPE_FORMAT))
        wanted = POLYGON_FORMAT if "polygon" in data else POLYTOPE_FORMAT
        raise ConsentError(msg("scene-no-format", format=quoted(version), known=wanted))


def scene_from(data: dict[str, Any]) -> Scene:
    """Validate plain data from a file or the Map page, and return it as a scene with a polygon."""
    _check_format(data)
    if "polygon" not in data and data.keys() & {"vertices", "bounds"}:
        raise ConsentError(msg("polytope-no-polygon"))
    file = validated(data, _PolygonFile, lambda fault: _fault_words(fault, data))
    if len(file.shares) not in (0, 3):
        raise ConsentError(msg("scene-three-shares"))
    names = site_names(site.name for site in file.sites)
    return Scene(
        tuple(file.polygon),
        tuple(_voter(voter, number) for number, voter in enumerate(file.voters, 1)),
        clean_name(file.title),
        tuple(map(clean_name, file.shares)) if len(file.polygon) == 3 else (),
        tuple(zip(names, (site.at for site in file.sites), strict=True)),
        file.wording,
        file.geo_origin,
    )


def any_scene_from(data: dict[str, Any]) -> Scene | Polytope:
    """Build a polytope if the data has vertices or bounds, and otherwise a polygon."""
    is_polygon = "polygon" in data and data.get("format") != POLYTOPE_FORMAT
    if is_polygon or not data.keys() & {"vertices", "bounds"}:
        return scene_from(data)
    _check_format(data)
    file = validated(data, _PolytopeFile, lambda fault: _polytope_fault_words(fault, data))
    if bool(file.vertices) == bool(file.bounds) or "polygon" in data:
        raise ConsentError(msg("polytope-one-shape"))
    scene = Polytope(
        tuple(file.vertices),
        tuple(file.bounds),
        tuple(_voter(voter, number) for number, voter in enumerate(file.voters, 1)),
        clean_name(file.title),
        tuple(map(clean_name, file.features or file.shares)),
        file.wording,
    )
    body_of(scene)
    return scene


def site_names(wanted: Iterable[str]) -> list[str]:
    """Make the names of sites distinct, ignoring case. A missing or repeated one gets a number."""
    taken: dict[str, str] = {}
    for name in map(clean_name, wanted):
        stem, number = name[: limits.MAX_NAME - 10], 2 if name else len(taken) + 1
        while not name or name.casefold() in taken:
            again = tr("scene-site-again", name=stem, number=number)
            name = again if stem else tr("scene-site", name=number)
            number += 1
        taken[name.casefold()] = name
    return list(taken.values())


def _voter(given: _Voter[Any], number: int) -> Voter:
    count, name = int(given.count), clean_name(given.name)
    match given.ideal, given.radius, given.direction, given.threshold:
        case tuple(ideal), float(radius), UnsetType(), UnsetType():
            return Voter(ideal, radius, False, count, name)
        case UnsetType(), UnsetType(), tuple(direction), float(threshold):
            return Voter(direction, threshold, True, count, name)
    raise ConsentError(msg("scene-voter-fields", number=number))


def _fault_words(fault: Fault, data: dict[str, Any]) -> Message:
    """Turn a validation error into a message with its location and remedy. A bad coordinate quotes the point."""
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
    if fault.fields[-1] in ("name", "title", "shares", "question", "point_name"):
        return msg("scene-no-text", place=place, most=limits.MAX_NAME)
    if fault.fields[-1] in ("radius", "threshold"):
        return msg("scene-no-number", place=place, value=value)
    return msg("scene-no-pair", place=place, value=value)


def _polytope_fault_words(fault: Fault, data: dict[str, Any]) -> Message:
    match fault.path:
        case ("vertices", int(k), *_):
            what, value = msg("polytope-vertex", number=k + 1), data["vertices"][k]
        case ("voters", int(k), "ideal" | "direction" as key, *_):
            what = msg("scene-voter-field", number=k + 1, field=key)
            value = data["voters"][k][key]
        case ("bounds", int(k), *_):
            return msg("polytope-no-bounds", number=k + 1, value=quoted(data["bounds"][k]))
        case ("features", _):
            return msg("scene-no-text", place=quoted("features"), most=limits.MAX_NAME)
        case ("vertices" | "bounds" | "features" as key,):
            return msg("scene-no-list", place=quoted(key), most=MAX_ENTRIES)
        case _:
            return _fault_words(fault, data)
    return msg("polytope-no-vector", what=what, value=quoted(value))


def _coordinates(text: str) -> list[str]:
    return re.split(r"\s*[,;]\s*|\s+", text.strip().strip("()[] "), maxsplit=MAX_ENTRIES)


def read_place(text: str, scene: Polytope, what: Text) -> Exact:
    """Read a point of a polytope, such as ``0.5,0.25,1/4``."""
    if len(parts := _coordinates(text)) != scene.size:
        raise ConsentError(msg("polytope-length", what=what, count=len(parts), size=scene.size))
    return body_of(scene).inside(tuple(read_number(part, what) for part in parts))


def read_point(text: str, place: Text) -> Point:
    """Read a point of the plane, such as ``0.5,0.25``."""
    if len(parts := _coordinates(text)) != 2:
        raise ConsentError(msg("scene-no-point", place=place, value=quoted(text)))
    at = [float(read_number(part, place)) for part in parts]
    too_far = msg("scene-no-pair", place=place, value=quoted(text))
    return validated({"at": at}, _Site, lambda _: too_far).at


def scene_data(scene: Scene | Polytope) -> dict[str, Any]:
    """Return a scene as plain data."""
    voters = [_voter_data(voter) for voter in scene.voters]
    optional: dict[str, object] = dict(vars(scene.wording))
    if isinstance(scene, Polytope):
        data = {"format": POLYTOPE_FORMAT, "title": scene.title, "features": scene.features}
        optional |= {"vertices": scene.vertices, "bounds": scene.bounds}
    else:
        data = {
            "format": POLYGON_FORMAT,
            "title": scene.title,
            "polygon": [list(map(float, corner)) for corner in scene.polygon],
            "shares": list(scene.shares),
            "sites": [{"name": name, "at": list(map(float, at))} for name, at in scene.sites],
        }
        optional["geo_origin"] = scene.origin
    return data | {key: value for key, value in optional.items() if value} | {"voters": voters}


def _voter_data(voter: Voter) -> dict[str, Any]:
    vector, limit = vector_keys(voter.linear)
    taste = {vector: list(map(float, voter.vector)), limit: float(voter.limit)}
    return {"name": voter.name, "count": voter.count, **taste}


def vector_keys(linear: bool) -> tuple[str, str]:
    """Return the JSON keys under which a scene file stores a voter's vector and limit."""
    return ("direction", "threshold") if linear else ("ideal", "radius")


def write_scene(scene: Scene | Polytope) -> str:
    """Return the text of a scene's file."""
    return json.dumps(scene_data(scene), ensure_ascii=False) + "\n"


@dataclass(frozen=True)
class Preset(Generic[S]):
    """A scene with a story. Links hold its id, so an id keeps its shape and its voters for good."""

    scene: S
    story: str
    point: tuple[Any, ...]
    rule: str


@cache
def presets() -> dict[str, Preset[Scene]]:
    """Return the presets with a polygon, by id."""
    return _read_presets("scenes", tuple)


@cache
def polytope_presets() -> dict[str, Preset[Polytope]]:
    """Return the presets with a polytope, by id."""
    return _read_presets("polytopes", exact)


def _read_presets(name: str, as_point: Callable[[Any], tuple[Any, ...]]) -> dict[str, Preset[Any]]:
    return {
        key: Preset[Any](any_scene_from(data), data["story"], as_point(data["point"]), data["rule"])
        for key, data in json.loads(asset_text(f"examples/{name}.json")).items()
    }


def find_preset(key: str) -> Preset[Scene]:
    """Return a preset by its id."""
    if key not in presets():
        raise unknown_name("scene-unknown", key, presets())
    return presets()[key]
