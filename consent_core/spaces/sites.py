"""The bridge from the plane to a list: pinned sites as ballots."""

import numpy as np

from consent_core.model.errors import ConsentError
from consent_core.model.profile import Profile, Source, make_profile
from consent_core.model.scene import Scene, exact

NOTE = (
    "These ballots come from sites on a map. A veto covers a share of the options: here a share "
    "of a few sites, there a share of the whole area. So a site's verdict can differ from that of "
    "its point on the map, and adding a site can change the verdicts of the others."
)


def site_ballots(scene: Scene) -> Profile:
    """How the scene's voters rank and accept its sites, exactly."""
    if not scene.sites:
        raise ConsentError("No site is pinned yet. Move the point, name it, and pin it.")
    points = [exact(at) for _, at in scene.sites]
    return make_profile(
        [name for name, _ in scene.sites],
        np.array([[-voter.utility(point) for point in points] for voter in scene.voters], object),
        [[voter.accepts(point) for point in points] for voter in scene.voters],
        [voter.count for voter in scene.voters],
        labels=[voter.name for voter in scene.voters],
        source=Source(title=f"Sites from {scene.title or 'the map'}", notes=(NOTE,)),
    )
