"""Scenes of format 2, in any dimension, and the presets among them."""

import json
import re
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any

from msgspec import UNSET, Meta, Struct, UnsetType

from consent_core.assets import asset_text
from consent_core.formats.schema import Fault, read_json, validated
from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.exact import read_number
from consent_core.model.message import Message, Text, msg
from consent_core.model.polytope import Place, Polytope, Taste, place
from consent_core.model.profile import clean_name
from consent_core.model.scene import MAX_ENTRIES, Scene
from consent_core.spaces.files import check_format, fault_words, scene_from, vector_keys
from consent_core.spaces.polytope.body import body_of

FORMAT = 2
_Number = Annotated[float, Meta(ge=-1e12, le=1e12)]
_Name = Annotated[str, Meta(max_length=limits.MAX_NAME)]
_FEW = Meta(max_length=MAX_ENTRIES)
_Vector = tuple[_Number, ...]


class _Voter(Struct, forbid_unknown_fields=True):
    name: _Name = ""
    count: Annotated[float, Meta(ge=1, le=1e12, multiple_of=1)] = 1
    ideal: _Vector | UnsetType = UNSET
    radius: _Number | UnsetType = UNSET
    direction: _Vector | UnsetType = UNSET
    threshold: _Number | UnsetType = UNSET


class _File(Struct):
    voters: Annotated[list[_Voter], _FEW]
    vertices: Annotated[list[_Vector], _FEW] = []
    bounds: Annotated[list[tuple[_Number, _Number]], _FEW] = []
    title: _Name = ""
    features: Annotated[list[_Name], _FEW] = []
    shares: Annotated[list[_Name], _FEW] = []


def read_any_scene(text: str) -> Scene | Polytope:
    """Read a scene file of either format."""
    return any_scene_from(read_json(text))


def any_scene_from(data: dict[str, Any]) -> Scene | Polytope:
    """A polytope if the data has vertices or bounds. Format 1 passed over keys that it did not know."""
    is_polygon = "polygon" in data and data.get("format") != FORMAT
    if is_polygon or not data.keys() & {"vertices", "bounds"}:
        return scene_from(data)
    check_format(data)
    file = validated(data, _File, lambda fault: _worded(fault, data))
    if bool(file.vertices) == bool(file.bounds) or "polygon" in data:
        raise ConsentError(msg("polytope-one-shape"))
    scene = Polytope(
        tuple(file.vertices),
        tuple(file.bounds),
        tuple(_voter(voter, number) for number, voter in enumerate(file.voters, 1)),
        clean_name(file.title),
        tuple(map(clean_name, file.features or file.shares)),
    )
    body_of(scene)
    return scene


def _voter(given: _Voter, number: int) -> Taste:
    count, name = int(given.count), clean_name(given.name)
    match given.ideal, given.radius, given.direction, given.threshold:
        case tuple(ideal), float(radius), UnsetType(), UnsetType():
            return Taste(ideal, radius, False, count, name)
        case UnsetType(), UnsetType(), tuple(direction), float(threshold):
            return Taste(direction, threshold, True, count, name)
    raise ConsentError(msg("scene-voter-fields", number=number))


def _worded(fault: Fault, data: dict[str, Any]) -> Message:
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
            return fault_words(fault, data)
    return msg("polytope-no-vector", what=what, value=quoted(value))


def read_place(text: str, scene: Polytope, what: Text) -> Place:
    """``0.5,0.25,1/4``: an option of the scene."""
    parts = re.split(r"\s*[,;]\s*|\s+", text.strip().strip("()[] "), maxsplit=MAX_ENTRIES)
    if len(parts) != scene.size:
        raise ConsentError(msg("polytope-length", what=what, count=len(parts), size=scene.size))
    return body_of(scene).inside(tuple(read_number(part, what) for part in parts))


def write_polytope(scene: Polytope) -> str:
    """A scene as a file's text."""
    voters = [
        {"name": v.name, "count": v.count}
        | dict(zip(vector_keys(v.linear), (v.vector, v.limit), strict=True))
        for v in scene.voters
    ]
    shape = {"vertices": scene.vertices} if scene.vertices else {"bounds": scene.bounds}
    data = {"format": FORMAT, "title": scene.title, "features": scene.features, **shape}
    return json.dumps(data | {"voters": voters}, ensure_ascii=False) + "\n"


@dataclass(frozen=True)
class PolytopePreset:
    """A scene with a story. Links hold its id, so an id and its scene never change."""

    scene: Polytope
    story: str
    point: Place
    rule: str


@cache
def polytope_presets() -> dict[str, PolytopePreset]:
    """All by id."""
    found = {}
    for key, data in json.loads(asset_text("examples/polytopes.json")).items():
        scene = any_scene_from(data)
        assert isinstance(scene, Polytope)
        found[key] = PolytopePreset(scene, data["story"], place(data["point"]), data["rule"])
    return found
