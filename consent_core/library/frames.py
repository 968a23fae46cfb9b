"""Profiles and decisions as frames."""

from typing import TYPE_CHECKING, Any

import numpy as np

from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Decision

if TYPE_CHECKING:
    from pandas import DataFrame


def _ballots(profile: Profile) -> Any:
    import pandas

    return pandas.Index(profile.row_labels(np.arange(len(profile.counts))))


def scores_frame(profile: Profile) -> "DataFrame":
    """See :meth:`Profile.to_frame`."""
    import pandas

    values = profile.ranks + 1.0
    if profile.is_scored and profile.scores is not None:
        sign = -1 if profile.score_kind == "resistance" else 1
        values = np.array(sign * profile.scores.astype(object) / profile.score_scale, float)
    table = np.where(profile.blanks, np.nan, values)
    return pandas.DataFrame(table, _ballots(profile), list(profile.options))


def fit_frame(profile: Profile) -> "DataFrame | None":
    """See :attr:`Profile.fit`."""
    import pandas

    if not (fits := profile.source.fits):
        return None
    return pandas.DataFrame([fits[k - 1] for k in profile.numbers.tolist()], _ballots(profile))


def by_option(decision: Decision, columns: dict[str, list[Any]]) -> "DataFrame":
    """Return some columns as a frame with a row for each option."""
    import pandas

    return pandas.DataFrame(columns, pandas.Index(decision.profile.options, name="option"))


def decision_frame(decision: Decision, exact: bool) -> "DataFrame":
    """See :meth:`Decision.to_frame`."""
    verdicts = decision.verdicts
    endowments = [verdict.critical_endowment for verdict in verdicts]
    columns: dict[str, list[Any]] = {
        "consent": [verdict.consent for verdict in verdicts],
        "approvals": [verdict.approvals for verdict in verdicts],
        "critical_endowment": endowments if exact else list(map(float, endowments)),
        "turnout": [verdict.turnout for verdict in verdicts],
    }
    return by_option(decision, columns)
