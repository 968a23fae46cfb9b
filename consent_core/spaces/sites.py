"""The bridge from the plane to a list: pinned sites as ballots."""

import numpy as np

from consent_core.model.errors import ConsentError
from consent_core.model.message import msg, tr
from consent_core.model.profile import Profile, Source, make_profile
from consent_core.model.scene import Scene, exact


def site_ballots(scene: Scene) -> Profile:
    """How the scene's voters rank and accept its sites, exactly."""
    if not scene.sites:
        raise ConsentError(msg("scene-no-sites"))
    if not scene.voters:
        raise ConsentError(msg("scene-no-voters"))
    points = [exact(at) for _, at in scene.sites]
    title = tr("scene-sites-title", titled=bool(scene.title), title=scene.title)
    return make_profile(
        [name for name, _ in scene.sites],
        np.array([[-voter.utility(point) for point in points] for voter in scene.voters], object),
        [[voter.accepts(point) for point in points] for voter in scene.voters],
        [voter.count for voter in scene.voters],
        labels=[voter.name for voter in scene.voters],
        source=Source(title=title, notes=(msg("scene-sites-note"),)),
    )
