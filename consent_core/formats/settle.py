"""From a sheet to a profile: draw the line, settle conflicts, and say what was done."""

import re
from dataclasses import replace

import numpy as np

from consent_core.errors import Choice, ConsentError, Question, quoted
from consent_core.formats.reading import Reading, Sheet
from consent_core.profile import (
    Bools,
    Profile,
    Ranks,
    Source,
    borda_scores,
    dense_ranks,
    find_option,
    make_profile,
)
from consent_core.wording import agree, counted, listed

_LINE_ENTRY = re.compile(
    r"none of (the above|these|them)|further discussion|re-?open nominations|status quo"
    r"|^(nota|ron|none|nobody|no one|no award|no change|do nothing)$",
    re.IGNORECASE,
)
_SETTLED = {
    "lift": "Accepted options were lifted above rejected ones.",
    "keep": "Both their order and their line were kept as given.",
    "drop": "Those ballots were left out.",
}


def settle(sheet: Sheet, reading: Reading) -> Profile:
    """The profile that a sheet stands for under a reading."""
    if not sheet.options or not len(sheet.counts):
        raise ConsentError("There are no ballots. Add at least one, such as: Park > Library | Mall")
    sheet, accepts = _draw_line(sheet, reading)
    given = dense_ranks(np.where(sheet.blanks, sheet.places.max() + 1, sheet.places))
    inverted, tied = _conflicts(given, accepts)
    clashing = inverted | tied
    ranks, scores = given, sheet.scores
    if reading.conflicts == "lift" and clashing.any():
        ranks = np.where(accepts, given, given + len(sheet.options))
        if scores is None:  # The utility baselines never see a lifted order.
            scores = borda_scores(given)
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
    )
    notes = (*sheet.notes, *_blank_note(sheet), *_conflict_note(source, reading))
    return make_profile(
        sheet.options,
        ranks[rows],
        accepts[rows],
        sheet.counts[rows],
        numbers=rows + 1,
        blanks=sheet.blanks[rows],
        scores=None if scores is None else scores[rows],
        score_scale=sheet.score_scale,
        labels=sheet.labels and [sheet.labels[row] for row in rows.tolist()],
        names=sheet.names and [sheet.names[row] for row in rows.tolist()],
        source=replace(source, notes=notes),
    )


def _draw_line(sheet: Sheet, reading: Reading) -> tuple[Sheet, Bools]:
    ranked = ~sheet.blanks
    if reading.line is not None:
        return _line_at_entry(sheet, find_option(reading.line, sheet.options))
    if reading.approve_top is not None:
        top = min(reading.approve_top, max(len(sheet.options), len(sheet.categories)))
        return _noted(sheet, _top_words(sheet, top)), ranked & (sheet.places < top)
    if reading.approve:
        return _noted(sheet, "whatever they ranked at all"), ranked
    if sheet.accepts is None:
        raise _line_question(sheet)
    return sheet, sheet.accepts


def _line_at_entry(sheet: Sheet, entry: int) -> tuple[Sheet, Bools]:
    name = sheet.options[entry]
    if len(sheet.options) == 1:
        raise ConsentError(f"{quoted(name)} is the only entry, so no option is left. Add one.")
    above = sheet.blanks[:, [entry]] | (sheet.places < sheet.places[:, [entry]])
    rest = np.arange(len(sheet.options)) != entry
    shorter = replace(
        sheet,
        options=sheet.options[:entry] + sheet.options[entry + 1 :],
        places=sheet.places[:, rest],
        blanks=sheet.blanks[:, rest],
        scores=None if sheet.scores is None else sheet.scores[:, rest],
    )
    return _noted(shorter, _entry_words(name)), (above & ~sheet.blanks)[:, rest]


def _noted(sheet: Sheet, accepted: str) -> Sheet:
    return replace(sheet, notes=(*sheet.notes, f"Voters accept {accepted}."))


def _entry_words(name: str) -> str:
    return f"what they ranked above {quoted(name)}"


def _top_words(sheet: Sheet, top: int) -> str:
    if sheet.categories and top:
        return "what they marked " + listed([quoted(c) for c in sheet.categories[:top]], 6, "or")
    return "their first place" if top == 1 else f"their first {top} places"


def _line_question(sheet: Sheet) -> Question:
    entries = [name for name in sheet.options if _LINE_ENTRY.search(name)][:3]
    places = len(sheet.categories) or len(sheet.options)
    choices = [Choice(f"Voters accept {_entry_words(name)}", {"line": name}) for name in entries]
    choices += [
        Choice(f"Voters accept {_top_words(sheet, top)}", {"approve_top": top}, top <= 3)
        for top in range(1, max(2, places))
    ]
    choices.append(Choice("Voters accept whatever they ranked at all", {"approve": "ranked"}))
    choices += [
        Choice(f"Voters accept {_entry_words(name)}", {"line": name}, likely=False)
        for name in sheet.options
        if name not in entries
    ]
    return Question(
        "These ballots do not say which options each voter accepts. Where is the line?", choices
    )


def _conflicts(ranks: Ranks, accepts: Bools) -> tuple[Bools, Bools]:
    worst_accepted = np.where(accepts, ranks, -1).max(axis=1)
    best_rejected = np.where(accepts, ranks.shape[1], ranks).min(axis=1)
    return best_rejected < worst_accepted, best_rejected == worst_accepted


def _blank_note(sheet: Sheet) -> list[str]:
    voters = int(sheet.counts[sheet.blanks.any(axis=1)].sum())
    if not voters:
        return []
    return [f"{counted(voters, 'voter')} left at least one option blank. Blanks tie at the bottom."]


def _conflict_note(source: Source, reading: Reading) -> list[str]:
    if not source.inverted and not source.tied:
        return []
    return [
        f"{counted(source.inverted, 'ballot')} {agree(source.inverted, 'puts', 'put')} a rejected "
        f"option above an accepted one, and {source.tied:,} more "
        f"{agree(source.tied, 'ties', 'tie')} the two. {_SETTLED[reading.conflicts]}"
    ]
