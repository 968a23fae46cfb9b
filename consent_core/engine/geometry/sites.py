"""Turn a scene's pinned sites into ballots on a list."""

import numpy as np

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.engine.model.profile import Profile, Source, make_profile
from consent_core.engine.model.scene import Scene
from consent_core.engine.model.spatial import exact


def site_ballots(scene: Scene) -> Profile:
    """Return the ballots in which the scene's voters rank and accept its sites."""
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
