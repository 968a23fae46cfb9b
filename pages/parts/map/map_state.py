"""This visitor's scene."""

from consent_core.screens.map.scene_history import SceneWorkspace
from pages.parts.adapter import per_visit, session


def map_state() -> SceneWorkspace:
    """Return this visitor's scene and point, which start as those of the page's link."""
    return per_visit("map_state", lambda: SceneWorkspace.from_link(session().place("map")))
