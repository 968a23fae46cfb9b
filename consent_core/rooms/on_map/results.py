"""A revealed map on a phone."""

from dataclasses import replace

from consent_core.engine.model.message import msg
from consent_core.engine.model.scene import Scene
from consent_core.engine.model.spatial import Wording
from consent_core.engine.rules import Rule
from consent_core.formats.scenes import read_point
from consent_core.screens.map.still_map import StillMap


def phone_map(scene: Scene, rule: Rule, at: str) -> str:
    """Draw the map with the verdict on a typed point, or on the middle. The page has the question."""
    point = scene.nearest(read_point(at, msg("scene-point"))) if at else scene.middle
    return StillMap(replace(scene, wording=Wording()), rule, None, "at").html(point)
