"""From a sheet to a profile: draw the line, settle conflicts, and say what was done."""

from dataclasses import replace

import numpy as np

from consent_core.formats.line import draw_line
from consent_core.formats.reading import Reading, Sheet
from consent_core.model.errors import ConsentError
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
from consent_core.model.wording import agree, counted

_SETTLED = {
    "lift": "Accepted options were lifted above rejected ones.",
    "keep": "Both their order and their line were kept as given.",
    "drop": "Those ballots were left out.",
}


def settle(sheet: Sheet, reading: Reading) -> Profile:
    """The profile that a sheet stands for under a reading."""
    if not sheet.options or not len(sheet.counts):
        raise ConsentError("There are no ballots. Add at least one, such as: Park > Library | Mall")
    sheet, accepts = draw_line(sheet, reading)
    given = dense_ranks(sheet.places + sheet.blanks * (sheet.places.max() + 1 - sheet.places))
    inverted, tied = conflicts(given, accepts)
    clashing = inverted | tied
    ranks, scores, kind = given, sheet.scores, sheet.score_kind
    if reading.conflicts in (None, "lift") and clashing.any():
        ranks = lifted(given, accepts)
        if scores is None:  # The utility baselines never see a lifted order.
            scores, kind = borda_scores(given), "borda"
    rows = np.flatnonzero(~clashing if reading.conflicts == "drop" else np.ones_like(clashing))
    if not len(rows):
        raise ConsentError(
            "Every ballot puts a rejected option level with or above an accepted one, "
            "so dropping those leaves none. Use --conflicts lift or keep."
        )
    source = Source(
        title=sheet.title,
        settings=reading.settings,
        inverted=int(sheet.counts[inverted].sum()),
        tied=int(sheet.counts[tied].sum()),
        grouped_by=sheet.grouped_by,
        hypothetical=sheet.hypothetical,
        approvals_apart=sheet.approvals_apart and not reading.draws_line,
    )
    notes = (*sheet.notes, *_blank_note(sheet, accepts), *conflict_note(source))
    notes += ("Nobody accepts any option. Check where the line is.",) * (not accepts.any())
    kept = rows if len(rows) < len(clashing) else slice(None)
    return make_profile(
        sheet.options,
        ranks[kept],
        accepts[kept],
        sheet.counts[kept],
        numbers=rows + 1,
        blanks=sheet.blanks[kept],
        scores=None if scores is None else scores[kept],
        score_scale=sheet.score_scale,
        score_kind=kind,
        thresholds=None if sheet.thresholds is None else sheet.thresholds[kept],
        labels=_some(sheet.labels, rows),
        names=_some(sheet.names, rows),
        source=replace(source, notes=notes),
    )


def conflicts(ranks: Ranks, accepts: Bools) -> tuple[Bools, Bools]:
    """The ballots that put a rejected option above an accepted one, and those that only tie them."""
    worst_accepted = ((ranks + 1) * accepts).max(axis=1) - 1
    best_rejected = (ranks + accepts * np.int16(ranks.shape[1])).min(axis=1)
    return best_rejected < worst_accepted, best_rejected == worst_accepted


def _blank_note(sheet: Sheet, accepts: Bools) -> list[str]:
    voters = int(sheet.counts[sheet.blanks.any(axis=1)].sum())
    if not voters:
        return []
    note = f"{counted(voters, 'voter')} left at least one option blank. Blanks tie at the bottom."
    if silent := int(sheet.counts[sheet.blanks.all(axis=1) & ~accepts.any(axis=1)].sum()):
        note += f" {silent:,} left all blank, which objects to everything: remove any who meant to abstain."
    return [note]


def conflict_note(source: Source) -> list[str]:
    """How many ballots have an order and a line that disagree, and what became of them."""
    if not source.inverted and not source.tied:
        return []
    kinds = ((source.inverted, "above"), (source.tied, "level with"))
    told = [
        f"{counted(count, 'ballot')} {agree(count, 'puts', 'put')} a rejected option {place} an accepted one."
        for count, place in kinds
        if count
    ]
    return [
        " ".join([*told, _SETTLED.get(str(source.settings.get("conflicts")), _SETTLED["lift"])])
    ]


def _some(texts: tuple[str, ...], rows: Ints) -> tuple[str, ...]:
    return texts if len(texts) <= len(rows) else tuple(texts[row] for row in rows.tolist())
