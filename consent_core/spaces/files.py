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
        raise ConsentError(
            f"The scene is in format {quoted(data['format'])}; this release reads {FORMAT}. Update the app."
        )
    corners = _list(data.get("polygon"), "“polygon”")
    voters = _list(data.get("voters"), "“voters”")
    sites = _list(data.get("sites", []), "“sites”")
    shares = tuple(_text(name, "“shares”") for name in _list(data.get("shares", []), "“shares”"))
    if len(shares) not in (0, 3):
        raise ConsentError(
            "A triangle takes three budget shares, one for each corner. Name three, or none."
        )
    if not all(isinstance(entry, dict) for entry in voters + sites):
        raise ConsentError(
            'Each voter and site must be an object, like {"ideal": [0.5, 0.5], "radius": 0.3}.'
        )
    names = checked_options([_text(site.get("name", ""), "A site's name") for site in sites])
    return Scene(
        tuple(_point(corner, f"Corner {number}") for number, corner in enumerate(corners, 1)),
        tuple(_voter(voter, f"Voter {number}") for number, voter in enumerate(voters, 1)),
        _text(data.get("title", ""), "“title”"),
        shares if len(shares) == len(corners) == 3 else (),
        tuple(
            (name, _point(site.get("at"), f"Site {quoted(name)}"))
            for name, site in zip(names, sites, strict=True)
        ),
    )


def _voter(data: dict[str, Any], place: str) -> Voter:
    for key in data.keys() - _VOTER_KEYS:
        raise ConsentError(
            f"{place}: {quoted(key)} is not a field of a voter. {suggestion(key, _VOTER_KEYS)}"
        )
    linear = "direction" in data
    vector, limit = ("direction", "threshold") if linear else ("ideal", "radius")
    if data.keys() - {"name", "count"} != {vector, limit}:
        raise ConsentError(
            f"{place}: give either an ideal point and a radius, or a direction and a threshold."
        )
    count = _number(data.get("count", 1), f"{place}: the count")
    if count < 1 or count % 1:
        raise ConsentError(f"{place}: the count is {count:g}. Give a whole number, 1 or more.")
    return Voter(
        _point(data[vector], f"{place}: “{vector}”"),
        _number(data[limit], f"{place}: the {limit}"),
        linear,
        int(count),
        _text(data.get("name", ""), f"{place}: the name"),
    )


def _list(value: Any, place: str) -> list[Any]:
    if not isinstance(value, list) or len(value) > MAX_ENTRIES:
        raise ConsentError(
            f"{place} must be a list in [ ], of at most {MAX_ENTRIES:,} entries. Add or shorten it."
        )
    return value


def _text(value: Any, place: str) -> str:
    if not isinstance(value, str) or len(value) > limits.MAX_NAME:
        raise ConsentError(
            f"{place} must be text in quotes, of at most {limits.MAX_NAME} characters."
        )
    return clean_name(value)


def _number(value: Any, place: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) <= _LARGEST:
        raise ConsentError(f"{place} is {quoted(value)}. Give a number between −10¹² and 10¹².")
    return float(value)


def _point(value: Any, place: str) -> Point:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise ConsentError(f"{place} is {quoted(value)}. Give two numbers, like [0.5, 0.25].")
    return _number(value[0], place), _number(value[1], place)


def read_point(text: str, place: str) -> Point:
    """``0.5,0.25``."""
    parts = re.split(r"\s*[,;]\s*|\s+", text.strip().strip("()[] "))
    if len(parts) != 2:
        raise ConsentError(f"{place} is {quoted(text)}. Give two numbers, like 0.5,0.25.")
    return _point([float(read_number(part, place)) for part in parts], place)


def scene_data(scene: Scene) -> dict[str, Any]:
    """A scene as plain data."""
    voters = [
        {"name": voter.name, "count": voter.count}
        | dict(
            zip(
                _VOTER_KEYS[4:] if voter.linear else _VOTER_KEYS[2:4],
                (list(voter.vector), voter.limit),
                strict=True,
            )
        )
        for voter in scene.voters
    ]
    return {
        "format": FORMAT,
        "title": scene.title,
        "polygon": [list(corner) for corner in scene.polygon],
        "shares": list(scene.shares),
        "voters": voters,
        "sites": [{"name": name, "at": list(at)} for name, at in scene.sites],
    }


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
        raise ConsentError(f"There is no scene {quoted(key)}. {suggestion(key, presets())}")
    return presets()[key]
