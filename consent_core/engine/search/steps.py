"""The paper's explanation of a DVC block: from a polarised profile to the real ballots."""

import numpy as np
from numpy.typing import ArrayLike

from consent_core.engine.model.profile import Profile, make_profile
from consent_core.engine.solve.coalition import Coalition


def from_polarised(profile: Profile, coalition: Coalition) -> list[Profile]:
    """Five profiles with the real ballots' rows. The coalition blocks in each.

    1. Polarised: it rejects everything and ranks L_S last; the others want the opposite.
    2. Its members reorder the options on either side of c (weak independence).
    3. They move c down to its real place (candidate monotonicity).
    4. They accept what they really accept (approval competition monotonicity).
    5. Everyone else votes as they really did (locality).

    The coalition must be made of whole ballots, as the strongest one is.
    """
    c, m = coalition.option, len(profile.options)
    member = np.zeros((len(profile.counts), 1), bool)
    member[coalition.rows] = True
    order = np.argsort([*coalition.better, c, *(d for d in coalition.lower if d != c)])
    better = order < len(coalition.better)
    others = np.broadcast_to(~member & ~better, profile.ranks.shape)
    reordered = profile.ranks + np.where(better, 0, 2 * m)
    reordered[:, c] = m

    def step(ranks: ArrayLike, accepts: ArrayLike) -> Profile:
        return make_profile(
            profile.options,
            np.where(member, ranks, -order),
            np.where(member, accepts, others),
            profile.counts,
            numbers=profile.numbers,
            labels=profile.labels,
            source=profile.source,
        )

    return [
        step(order, False),
        step(reordered, False),
        step(profile.ranks, False),
        step(profile.ranks, profile.accepts),
        profile,
    ]
