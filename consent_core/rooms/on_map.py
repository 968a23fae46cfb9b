"""Quick rooms that ask their question on a map.

A ballot on a map is an ideal point, and the distance from it that the voter still accepts.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from msgspec import Struct

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.scene import Scene, Voter, Wording
from consent_core.engine.rules import Rule
from consent_core.formats.scenes import presets, read_point, read_scene, write_scene
from consent_core.formats.schema import validated
from consent_core.rooms.model import Room
from consent_core.rooms.validation import checked_names
from consent_core.screens.map.still_map import StillMap


class _Sent(Struct):
    ideal: tuple[float, float]
    radius: float


def outline_of(scene: Scene) -> str:
    """Return what a room keeps of a scene: its outline and its sites, without voters or texts."""
    bare = Scene(scene.polygon, (), shares=scene.shares, sites=scene.sites, origin=scene.origin)
    return write_scene(bare)


def triangle_for(lines: Iterable[str]) -> str:
    """Return the outline for a budget, given the three things that it is split among."""
    names = [line for line in lines if line.strip()]
    if len(names) != 3:
        raise ConsentError(msg("maproom-three-shares", count=len(names)))
    shares = checked_names(names, "options", 3, 3)
    return outline_of(replace(presets()["budget"].scene, shares=shares))


def checked_point(room: Room, sent: Any) -> dict[str, Any]:
    """Return a ballot as it is stored, rounded to a thousandth of the map or finer."""
    scene = read_scene(room.procedure.scene)
    given = validated(sent, _Sent, lambda _: msg("maproom-bad-ballot"))
    is_near = all(abs(each) < 1e12 for each in given.ideal) and 0 <= given.radius <= 2 * scene.width
    if not is_near or math.dist(scene.nearest(given.ideal), given.ideal) > scene.width / 50:
        raise ConsentError(msg("maproom-bad-ballot"))
    digits = 3 - math.floor(math.log10(scene.width))
    ideal = scene.nearest(tuple(round(each, digits) for each in given.ideal))
    return {"ideal": list(ideal), "radius": round(given.radius, digits)}


def scene_of(room: Room, question: str, cast: Iterable[Mapping[str, Any]]) -> Scene:
    """Return a round as a scene. Voters are sorted by their points, which hides the order in which they voted."""
    counts = Counter((tuple(each["ideal"]), each["radius"]) for each in cast)
    voters = tuple(Voter(*ballot, count=count) for ballot, count in sorted(counts.items()))
    scene = read_scene(room.procedure.scene)
    wording = replace(scene.wording, question=question)
    return replace(scene, voters=voters, title=question, wording=wording)


def phone_map(scene: Scene, rule: Rule, at: str) -> str:
    """Draw the map with the verdict at the point ``at``, or at the middle. The page shows the question itself."""
    point = scene.nearest(read_point(at, msg("scene-point"))) if at else scene.middle
    return StillMap(replace(scene, wording=Wording()), rule, None, "at").html(point)
