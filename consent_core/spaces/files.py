"""Scenes as JSON, and the presets."""

import json
import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from consent_core.assets import asset_text
from consent_core.formats.schema import read_json
from consent_core.formats.text import decode
from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted, suggestion
from consent_core.model.exact import read_number
from consent_core.model.message import Text, msg
from consent_core.model.profile import checked_options, clean_name
from consent_core.model.scene import MAX_ENTRIES, Point, Scene, Voter

FORMAT = 1
_LARGEST = 1e12
_VOTER_KEYS = ("name", "count", "ideal", "radius", "direction", "threshold")


def is_scene(data: bytes) -> bool:
    """Whether a file is a scene rather than ballots."""
    if b"{" not in data[:200] or data.startswith(b"PK"):
        return False
    return bool(re.match(r'(?s)\s*\{(?!.*"ballots"\s*:).*"polygon"\s*:', decode(data)))


def read_scene(text: str) -> Scene:
    """Read a scene file."""
    return scene_from(read_json(text))


def scene_from(data: dict[str, Any]) -> Scene:
    """Check plain data, from a file or from the map, and make it a scene."""
    if data.get("format", FORMAT) != FORMAT:
        raise ConsentError(msg("scene-format", format=quoted(data["format"]), known=FORMAT))
    corners = _list(data.get("polygon"), quoted("polygon"))
    voters = _list(data.get("voters"), quoted("voters"))
    sites = _list(data.get("sites", []), quoted("sites"))
    shares = tuple(
        _text(name, quoted("shares")) for name in _list(data.get("shares", []), quoted("shares"))
    )
    if len(shares) not in (0, 3):
        raise ConsentError(msg("scene-three-shares"))
    if not all(isinstance(entry, dict) for entry in voters + sites):
        raise ConsentError(msg("scene-not-objects"))
    names = checked_options([_text(site.get("name", ""), msg("scene-site-name")) for site in sites])
    return Scene(
        tuple(
            _point(corner, msg("scene-corner", number=number))
            for number, corner in enumerate(corners, 1)
        ),
        tuple(_voter(voter, number) for number, voter in enumerate(voters, 1)),
        _text(data.get("title", ""), quoted("title")),
        shares if len(shares) == len(corners) == 3 else (),
        tuple(
            (name, _point(site.get("at"), msg("scene-site", name=quoted(name))))
            for name, site in zip(names, sites, strict=True)
        ),
    )


def _voter(data: dict[str, Any], number: int) -> Voter:
    def place(field: str) -> Text:
        return msg("scene-voter-field", number=number, field=field)

    if unknown := data.keys() - _VOTER_KEYS:
        key = min(unknown)
        raise ConsentError(
            msg(
                "scene-unknown-field",
                number=number,
                key=quoted(key),
                cure=suggestion(key, _VOTER_KEYS),
            )
        )
    linear = "direction" in data
    vector, limit = vector_keys(linear)
    if data.keys() - {"name", "count"} != {vector, limit}:
        raise ConsentError(msg("scene-voter-fields", number=number))
    count = _number(data.get("count", 1), place("count"))
    if count < 1 or count % 1:
        raise ConsentError(msg("scene-bad-count", number=number, count=f"{count:g}"))
    return Voter(
        _point(data[vector], place(vector)),
        _number(data[limit], place(limit)),
        linear,
        int(count),
        _text(data.get("name", ""), place("name")),
    )


def _list(value: Any, place: Text) -> list[Any]:
    if not isinstance(value, list) or len(value) > MAX_ENTRIES:
        raise ConsentError(msg("scene-no-list", place=place, most=MAX_ENTRIES))
    return value


def _text(value: Any, place: Text) -> str:
    if not isinstance(value, str) or len(value) > limits.MAX_NAME:
        raise ConsentError(msg("scene-no-text", place=place, most=limits.MAX_NAME))
    return clean_name(value)


def _number(value: Any, place: Text) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) <= _LARGEST:
        raise ConsentError(msg("scene-no-number", place=place, value=quoted(value)))
    return float(value)


def _point(value: Any, place: Text) -> Point:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise ConsentError(msg("scene-no-pair", place=place, value=quoted(value)))
    return _number(value[0], place), _number(value[1], place)


def read_point(text: str, place: Text) -> Point:
    """``0.5,0.25``."""
    parts = re.split(r"\s*[,;]\s*|\s+", text.strip().strip("()[] "))
    if len(parts) != 2:
        raise ConsentError(msg("scene-no-point", place=place, value=quoted(text)))
    return _point([float(read_number(part, place)) for part in parts], place)


def scene_data(scene: Scene) -> dict[str, Any]:
    """A scene as plain data."""
    return {
        "format": FORMAT,
        "title": scene.title,
        "polygon": [list(corner) for corner in scene.polygon],
        "shares": list(scene.shares),
        "voters": [_voter_data(voter) for voter in scene.voters],
        "sites": [{"name": name, "at": list(at)} for name, at in scene.sites],
    }


def _voter_data(voter: Voter) -> dict[str, Any]:
    vector, limit = vector_keys(voter.linear)
    return {
        "name": voter.name,
        "count": voter.count,
        vector: list(voter.vector),
        limit: voter.limit,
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
        key: Preset(scene_from(data), data["story"], _point(data["point"], key), data["rule"])
        for key, data in json.loads(asset_text("examples/scenes.json")).items()
    }


def find_preset(key: str) -> Preset:
    """A preset by its id."""
    if key not in presets():
        raise ConsentError(msg("scene-unknown", name=quoted(key), cure=suggestion(key, presets())))
    return presets()[key]
