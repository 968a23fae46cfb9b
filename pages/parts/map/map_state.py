"""This visitor's scene."""

from consent_core.workspace.scenes import SceneWorkspace
from pages.parts.state import per_visit, session


def map_state() -> SceneWorkspace:
    """The scene and the point; at first, those of the page's link."""
    return per_visit("map_state", lambda: SceneWorkspace.from_link(session().place("map")))
