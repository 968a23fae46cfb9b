"""Saved ballots that are read with other flags than they were saved with."""

from dataclasses import replace

import numpy as np

from consent_core.formats.blanks import with_blanks
from consent_core.formats.reading import LINES, Reading, Sheet
from consent_core.formats.settle import settle
from consent_core.model.labels import relabelled
from consent_core.model.profile import Profile, dense_ranks


def reread(profile: Profile, reading: Reading) -> Profile:
    """The ballots with the blanks, the line or the conflicts settled anew, if the flags ask for that."""
    if reading.blanks not in (None, profile.source.settings.get("blanks")):
        profile = with_blanks(profile, reading.blanks == "abstain")
    saved, asked = profile.source.settings, reading.settings
    same_line = all(asked.get(way) in (None, saved.get(way)) for way in LINES)
    settled = saved.get("conflicts", "lift")
    # Ballots that were dropped before saving cannot be brought back.
    if same_line and (reading.conflicts in (None, settled) or settled == "drop"):
        return profile
    sheet = _as_sheet(profile)
    if same_line:
        reading = Reading(conflicts=reading.conflicts)
        asked = {**saved, **reading.settings}
        if profile.scores is not None:
            sheet = replace(sheet, places=dense_ranks(-profile.scores))
            if not profile.is_scored:
                sheet = replace(sheet, scores=None, score_kind="points")
    anew = settle(sheet, reading)
    source = replace(
        anew.source,
        settings=asked,
        agreed=profile.source.agreed,
        choosing=profile.source.choosing,
        warnings=profile.source.warnings,
        wishes=tuple(wish for wish in profile.source.wishes if wish[0] in anew.options),
        public_names=profile.source.public_names,
    )
    return relabelled(anew, source=source)


def _as_sheet(profile: Profile) -> Sheet:
    return Sheet(
        profile.options,
        profile.ranks,
        profile.blanks,
        profile.counts,
        profile.accepts,
        approvals_apart=profile.source.approvals_apart,
        scores=profile.scores,
        score_scale=profile.score_scale,
        score_kind=profile.score_kind,
        thresholds=profile.thresholds,
        labels=profile.labels,
        names=profile.names,
        grouped_by=profile.source.grouped_by,
        title=profile.source.title,
        hypothetical=profile.source.hypothetical,
        abstain=profile.abstain,
        unanswered=np.zeros_like(profile.blanks),
        weight_unit=profile.source.weight_unit,
        statements=profile.source.statements,
    )
