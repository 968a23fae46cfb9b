"""The editor's changes to a profile. Each returns a new one, or raises and leaves the old one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from consent_core.edits.hypothetical import rebuilt, without_option
from consent_core.formats import read_bytes
from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.labels import edited_title, relabelled, with_names
from consent_core.model.profile import (
    Profile,
    Source,
    borda_scores,
    checked_options,
    clean_name,
    dense_ranks,
    lifted,
    make_profile,
)

PLACES = (
    "first, and accepted",
    "last of the accepted",
    "first of the rejected",
    "last, and rejected",
)


@dataclass(frozen=True)
class Ballot:
    """One ballot as the editor holds it: places from 1, and the last place that is accepted."""

    places: tuple[int | None, ...]
    """None for a blank."""
    line: int
    count: int = 1
    label: str = ""


def ballot_at(profile: Profile, row: int) -> Ballot:
    """A profile's ballot. If its order and line disagree, accepted options are lifted."""
    accepts = profile.accepts[row]
    places = dense_ranks(lifted(profile.ranks[row], accepts)[None])[0] + 1
    given = (accepts | ~profile.blanks[row]).tolist()
    return Ballot(
        tuple(
            place if shown else None for place, shown in zip(places.tolist(), given, strict=True)
        ),
        int(places[accepts].max(initial=0)),
        int(profile.counts[row]),
        profile.labels[row],
    )


def started(options: Sequence[str]) -> Profile:
    """New options, with one voter who accepts them all."""
    names = checked_options([name for name in options if name.strip()])
    return make_profile(
        names, [range(len(names))], [[True] * len(names)], source=Source(title="Your ballots")
    )


def with_ballots(profile: Profile, ballots: Sequence[tuple[int | None, Ballot | None]]) -> Profile:
    """Other ballots: each from an old row or none, and with new content or unchanged."""
    if not ballots:
        raise ConsentError("That would leave no ballot. Add another one first.")
    rows = [row or 0 for row, _ in ballots]
    ranks, accepts, blanks = (
        profile.ranks[rows].astype(np.int64),
        profile.accepts[rows],
        profile.blanks[rows],
    )
    counts, labels = profile.counts[rows], [profile.labels[row] for row in rows]
    scores = None if profile.scores is None else profile.scores[rows]
    for at, (row, ballot) in enumerate(ballots):
        if ballot is None:
            continue
        limits.check_voters(ballot.count)
        counts[at], labels[at] = ballot.count, clean_name(ballot.label)[: limits.MAX_NAME]
        if (
            row is None
            or replace(ballot_at(profile, row), count=ballot.count, label=ballot.label) != ballot
        ):
            blanks[at] = [place is None for place in ballot.places]
            ranks[at] = [limits.MAX_CELLS if place is None else place for place in ballot.places]
            accepts[at] = ~blanks[at] & (ranks[at] <= ballot.line)
            if scores is not None:
                scores[at] = borda_scores(dense_ranks(ranks[at : at + 1]))[0].tolist()
    return relabelled(
        rebuilt(profile, rows, counts, ranks, accepts, blanks, scores),
        labels=tuple(labels),
        names=tuple(("" if row is None else profile.names[row] for row, _ in ballots)),
        source=_edited(profile.source),
    )


def _edited(source: Source) -> Source:
    """How a file was read no longer describes ballots that were edited."""
    title = edited_title(source.title)
    return Source(title=title, grouped_by=source.grouped_by, hypothetical=source.hypothetical)


def spliced(profile: Profile, row: int, new: Sequence[tuple[int | None, Ballot | None]]) -> Profile:
    """One row replaced by none, one or several."""
    rows: list[tuple[int | None, Ballot | None]] = [
        (each, None) for each in range(len(profile.counts))
    ]
    rows[row : row + 1] = new
    return with_ballots(profile, rows)


def one_fewer(profile: Profile, row: int) -> list[tuple[int | None, Ballot | None]]:
    """What is left of a row without one of its voters, for :func:`spliced`."""
    ballot = ballot_at(profile, row)
    return [(row, replace(ballot, count=ballot.count - 1))] if ballot.count > 1 else []


def with_lower_line(profile: Profile, row: int, option: int) -> Profile:
    """One voter of a ballot lowers their line to an option. Their order and scores stay."""
    ballot = ballot_at(profile, row)
    split = spliced(profile, row, [(row, replace(ballot, count=1)), *one_fewer(profile, row)])
    accepts = split.accepts.copy()
    accepts[row] |= split.ranks[row] <= split.ranks[row, option]
    accepts.flags.writeable = False
    return replace(split, accepts=accepts)


def renamed(profile: Profile, option: int, name: str) -> Profile:
    """An option under another name."""
    options = (*profile.options[:option], name, *profile.options[option + 1 :])
    return replace(profile, options=checked_options(options), source=_edited(profile.source))


def removed(profile: Profile, option: int) -> Profile:
    """Without an option, and with every ballot."""
    if len(profile.options) == 1:
        raise ConsentError("That is the last option. Add another one first.")
    return replace(without_option(profile, option), source=_edited(profile.source))


def with_option(profile: Profile, name: str, place: str | int) -> Profile:
    """One more option: at one of ``PLACES`` on every ballot, or tied with the option in a column."""
    ranks, accepts, rows = (
        profile.ranks.astype(np.int64) * 2,
        profile.accepts,
        np.arange(len(profile.counts)),
    )
    if isinstance(place, int):
        new, accepted, beside = ranks[:, place], accepts[:, place], rows * 0 + place
    else:
        way = PLACES.index(place)
        line = np.where(accepts, ranks, -2).max(axis=1) + 1
        new = (rows * 0 - 1, line, line, ranks.max(axis=1) + 1)[way]
        accepted, beside = np.full(len(rows), way < 2), np.abs(ranks - new[:, None]).argmin(axis=1)
    scores = profile.scores
    blanks = [
        profile.blanks & (place != PLACES[-1]),
        profile.blanks[rows, beside] & isinstance(place, int),
    ]
    return rebuilt(
        replace(profile, options=(*profile.options, name), source=_edited(profile.source)),
        rows.tolist(),
        profile.counts,
        np.column_stack([ranks, new]),
        np.column_stack([accepts, accepted]),
        np.column_stack(blanks),
        None if scores is None else np.column_stack([scores, scores[rows, beside]]),
    )


def table_rows(profile: Profile) -> list[dict[str, Any]]:
    """A row a ballot, with each option's place under the number of its column."""
    ballots = (ballot_at(profile, row) for row in range(len(profile.counts)))
    return [
        {"label": b.label, "count": b.count, "line": b.line}
        | {str(d): place for d, place in enumerate(b.places)}
        for b in ballots
    ]


def with_table(profile: Profile, rows: Sequence[Mapping[str, Any]]) -> Profile:
    """The ballots of an edited table. ``"_was"`` holds the old row, if there is one."""

    def whole(number: int, value: Any, what: str, least: int) -> int:
        if (
            not isinstance(value, int | float)
            or value % 1
            or not least <= value <= limits.MAX_VOTERS
        ):
            raise ConsentError(
                f"Row {number}: {what} is {'empty' if value is None else quoted(value)}. "
                f"Give a whole number, {least} or more."
            )
        return int(value)

    def ready(row: Mapping[str, Any]) -> bool:
        """A new row that is still being filled in is no ballot yet."""
        placed = any(row.get(str(d)) is not None for d in range(len(profile.options)))
        return "_was" in row or (placed and row.get("line") is not None)

    def ballot(number: int, row: Mapping[str, Any]) -> Ballot:
        places = (
            None
            if row.get(str(d)) is None
            else min(whole(number, row[str(d)], f"The place of {name}", 1), limits.MAX_OPTIONS)
            for d, name in enumerate(profile.options)
        )
        line = whole(number, row.get("line"), "“Accepts”", 0)
        return Ballot(
            tuple(places),
            line,
            whole(number, row.get("count", 1), "The count", 1),
            row.get("label") or "",
        )

    return with_ballots(
        profile,
        [
            (row.get("_was"), ballot(number, row))
            for number, row in enumerate(rows, 1)
            if ready(row)
        ],
    )


def with_text(profile: Profile, text: str) -> Profile:
    """The ballots of an edited text. Ballots that stand unchanged keep their scores and names."""
    if "|" not in text:
        raise ConsentError(
            "No ballot has a line. Put | after the last option that each voter accepts."
        )
    typed = with_names(read_bytes(text.encode("utf-8", "replace"), "edited.ballots"))
    if typed.options != profile.options or len(typed.counts) != len(profile.counts):
        return relabelled(typed, source=_edited(profile.source))
    return with_ballots(profile, [(row, ballot_at(typed, row)) for row in range(len(typed.counts))])
