"""From a sheet to a profile: draw the line, settle conflicts, and say what was done."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from consent_core.formats.blanks import blank_notes
from consent_core.formats.line import draw_line
from consent_core.formats.reading import Reading, Sheet
from consent_core.model.errors import ConsentError
from consent_core.model.message import Message, msg
from consent_core.model.profile import (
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

_SETTLED = {
    "lift": msg("note-lifted"),
    "keep": msg("note-kept"),
    "drop": msg("note-dropped"),
}


def settle(sheet: Sheet, reading: Reading) -> Profile:
    """The profile that a sheet stands for under a reading."""
    if not sheet.options or not len(sheet.counts):
        raise ConsentError(msg("model-no-ballots"))
    sheet, accepts = draw_line(sheet, reading)
    under = sheet.blanks & (not sheet.blanks_tie)
    given = dense_ranks(sheet.places + under * (sheet.places.max() + 1 - sheet.places))
    abstain = sheet.abstain if reading.blanks is None else reading.blanks == "abstain"
    apart = sheet.approvals_apart and not reading.draws_line
    if abstain and apart:  # A no beside a blank score is an answer.
        open_too = True if sheet.unanswered is None else sheet.unanswered
        sheet, apart = replace(sheet, blanks=sheet.blanks & (accepts | open_too)), False
    inverted, tied = conflicts(given, accepts)
    clashing = inverted | tied
    ranks, scores, kind = given, sheet.scores, sheet.score_kind
    if reading.conflicts in (None, "lift") and clashing.any():
        ranks = lifted(given, accepts)
        if scores is None:  # The utility baselines never see a lifted order.
            scores, kind = borda_scores(given), "borda"
    rows = np.flatnonzero(~clashing if reading.conflicts == "drop" else np.ones_like(clashing))
    if not len(rows):
        raise ConsentError(msg("read-all-dropped"))
    source = Source(
        title=sheet.title,
        settings=reading.settings,
        inverted=int(sheet.counts[inverted].sum()),
        tied=int(sheet.counts[tied].sum()),
        grouped_by=sheet.grouped_by,
        hypothetical=sheet.hypothetical,
        approvals_apart=apart,
        weight_unit=sheet.weight_unit,
        statements=sheet.statements,
        row_labels=sheet.row_labels,
        fits=sheet.fits,
    )
    weighted = sheet.weight_unit is not None
    people = sheet.counts.clip(max=1) if weighted else sheet.counts
    notes = (
        *sheet.notes,
        *blank_notes(sheet.counts, sheet.blanks, accepts, abstain, weighted),
        *_conflict_notes(people[inverted].sum(), people[tied].sum(), reading),
    )
    if not accepts.any():
        notes += (msg("note-nobody-accepts"),)
    staying = rows if len(rows) < len(clashing) else slice(None)
    return make_profile(
        sheet.options,
        ranks[staying],
        accepts[staying],
        sheet.counts[staying],
        numbers=rows + 1,
        blanks=sheet.blanks[staying],
        scores=None if scores is None else scores[staying],
        score_scale=sheet.score_scale,
        score_kind=kind,
        thresholds=None if sheet.thresholds is None else sheet.thresholds[staying],
        labels=_some(sheet.labels, rows),
        names=_some(sheet.names, rows),
        source=replace(source, notes=notes),
        abstain=abstain,
    )


def conflicts(ranks: Ranks, accepts: Bools) -> tuple[Bools, Bools]:
    """The ballots that put a rejected option above an accepted one, and those that only tie them."""
    worst_accepted = ((ranks + 1) * accepts).max(axis=1) - 1
    best_rejected = (ranks + accepts * np.int16(ranks.shape[1])).min(axis=1)
    return best_rejected < worst_accepted, best_rejected == worst_accepted


def _conflict_notes(inverted: int, tied: int, reading: Reading) -> Iterator[Message]:
    """How many ballots have an order and a line that disagree, and what became of them."""
    if inverted:
        yield msg("note-inverted", count=int(inverted))
    if tied:
        yield msg("note-tied", count=int(tied))
    if inverted or tied:
        yield _SETTLED[reading.conflicts or "lift"]


def _some(texts: tuple[str, ...], rows: Ints) -> tuple[str, ...]:
    return texts if len(texts) <= len(rows) else tuple(texts[row] for row in rows.tolist())
