"""Turn raw ballots into a profile: draw the line, resolve conflicts, and note what was done."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from consent_core.engine.model.blanks import blank_notes, with_blanks
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.labels import relabelled
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import (
    Bools,
    Ints,
    Profile,
    Ranks,
    Source,
    borda_scores,
    dense_ranks,
    lifted,
    make_profile,
)
from consent_core.formats.line import draw_line
from consent_core.formats.raw_ballots import RawBallots
from consent_core.formats.reading import LINES, ReadOptions

_SETTLED = {
    "lift": msg("note-lifted"),
    "keep": msg("note-kept"),
    "drop": msg("note-dropped"),
}


def build_profile(ballots: RawBallots, reading: ReadOptions) -> Profile:
    """Build the profile that raw ballots stand for under the given reading options."""
    if not ballots.options or not len(ballots.counts):
        raise ConsentError(msg("model-no-ballots"))
    ballots, accepts = draw_line(ballots, reading)
    under = ballots.blanks & (not ballots.blanks_tie)
    given = dense_ranks(ballots.places + under * (ballots.places.max() + 1 - ballots.places))
    abstain = ballots.abstain if reading.blanks is None else reading.blanks != "object"
    if reading.blanks == "written":  # Empty cells keep their last place, and count as answers.
        written = False if ballots.abstentions is None else ballots.abstentions
        ballots = replace(ballots, blanks=ballots.blanks & written)
    apart = ballots.approvals_apart and not reading.draws_line
    if apart and ballots.unanswered is not None:
        # Where every blank score has a blank approval beside it, the blanks are plain blanks.
        silent = ballots.blanks & ~accepts
        apart = bool(not silent.any() or (silent & ~ballots.unanswered).any())
    if abstain and apart:  # A no beside a blank score is an answer.
        open_too = True if ballots.unanswered is None else ballots.unanswered
        ballots, apart = replace(ballots, blanks=ballots.blanks & (accepts | open_too)), False
    inverted, tied = conflicts(given, accepts)
    clashing = inverted | tied
    ranks, scores, kind = given, ballots.scores, ballots.score_kind
    if reading.conflicts in (None, "lift") and clashing.any():
        ranks = lifted(given, accepts)
        if scores is None:  # The utility baselines never see a lifted order.
            scores, kind = borda_scores(given), "borda"
    rows = np.flatnonzero(~clashing if reading.conflicts == "drop" else np.ones_like(clashing))
    if not len(rows):
        raise ConsentError(msg("read-all-dropped"))
    source = Source(
        title=ballots.title,
        settings=reading.settings,
        inverted=int(ballots.counts[inverted].sum()),
        tied=int(ballots.counts[tied].sum()),
        grouped_by=ballots.grouped_by,
        hypothetical=ballots.hypothetical,
        approvals_apart=apart,
        weight_unit=ballots.weight_unit,
        statements=ballots.statements,
        row_labels=ballots.row_labels,
        fits=ballots.fits,
    )
    weighted = ballots.weight_unit is not None
    people = ballots.counts.clip(max=1) if weighted else ballots.counts
    notes = (
        *ballots.notes,
        *blank_notes(ballots.counts, ballots.blanks, accepts, abstain, weighted),
        *_conflict_notes(people[inverted].sum(), people[tied].sum(), reading),
    )
    if not accepts.any():
        notes += (msg("note-nobody-accepts"),)
    if reading.blanks == "abstain" and not (ballots.blanks & ~accepts).any():
        notes += (msg("note-abstain-no-effect"),)
    if len(ballots.options) == 1:
        notes += (msg("note-lone-option"),)
    staying = rows if len(rows) < len(clashing) else slice(None)
    return make_profile(
        ballots.options,
        ranks[staying],
        accepts[staying],
        ballots.counts[staying],
        numbers=rows + 1,
        blanks=ballots.blanks[staying],
        scores=None if scores is None else scores[staying],
        score_scale=ballots.score_scale,
        score_kind=kind,
        thresholds=None if ballots.thresholds is None else ballots.thresholds[staying],
        labels=_some(ballots.labels, rows),
        names=_some(ballots.names, rows),
        source=replace(source, notes=notes),
        abstain=abstain,
    )


def conflicts(ranks: Ranks, accepts: Bools) -> tuple[Bools, Bools]:
    """Return the ballots that put a rejected option above an accepted one, and those that only tie them."""
    worst_accepted = ((ranks + 1) * accepts).max(axis=1) - 1
    best_rejected = (ranks + accepts * np.int16(ranks.shape[1])).min(axis=1)
    return best_rejected < worst_accepted, best_rejected == worst_accepted


def _conflict_notes(inverted: int, tied: int, reading: ReadOptions) -> Iterator[Message]:
    """Yield notes on the ballots whose order and line disagree, and on what was done with them."""
    if inverted:
        yield msg("note-inverted", count=int(inverted))
    if tied:
        yield msg("note-tied", count=int(tied))
    if inverted or tied:
        yield _SETTLED[reading.conflicts or "lift"]


def _some(texts: tuple[str, ...], rows: Ints) -> tuple[str, ...]:
    return texts if len(texts) <= len(rows) else tuple(texts[row] for row in rows.tolist())


def reread(profile: Profile, reading: ReadOptions) -> Profile:
    """Apply new flags for blanks, the line or conflicts to ballots that were already saved."""
    if reading.blanks not in (None, profile.source.settings.get("blanks")):
        profile = with_blanks(profile, reading.blanks != "object")
    saved, asked = profile.source.settings, reading.settings
    same_line = all(asked.get(way) in (None, saved.get(way)) for way in LINES)
    settled = saved.get("conflicts", "lift")
    # Ballots that were dropped before saving cannot be brought back.
    if same_line and (reading.conflicts in (None, settled) or settled == "drop"):
        return profile
    ballots = _as_raw_ballots(profile)
    if same_line:
        reading = ReadOptions(conflicts=reading.conflicts)
        asked = {**saved, **reading.settings}
        if profile.scores is not None:
            ballots = replace(ballots, places=dense_ranks(-profile.scores))
            if not profile.is_scored:
                ballots = replace(ballots, scores=None, score_kind="points")
    anew = build_profile(ballots, reading)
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


def _as_raw_ballots(profile: Profile) -> RawBallots:
    return RawBallots(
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
        blanks_tie=profile.scores is None,
        weight_unit=profile.source.weight_unit,
        statements=profile.source.statements,
    )
