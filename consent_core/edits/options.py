"""Lossless edits of the list of options. Every ballot stays."""

from collections.abc import Sequence
from dataclasses import replace
from enum import Enum

import numpy as np

from consent_core.edits.ballots import given_ranks, settled_ranks
from consent_core.edits.hypothetical import rebuilt
from consent_core.model.errors import ConsentError
from consent_core.model.message import msg
from consent_core.model.profile import (
    Bools,
    Ints,
    Profile,
    Scores,
    borda_scores,
    checked_options,
    dense_ranks,
    lifted,
    make_profile,
)


class Place(Enum):
    """Where a new option goes on every ballot."""

    FIRST = "first"
    LAST_ACCEPTED = "last-accepted"
    FIRST_REJECTED = "first-rejected"
    LAST = "last"


def started(options: Sequence[str]) -> Profile:
    """New options, with one voter who accepts them all."""
    names = checked_options([name for name in options if name.strip()])
    return make_profile(names, [range(len(names))], [[True] * len(names)])


def with_columns(profile: Profile, options: Sequence[str], columns: Sequence[int]) -> Profile:
    """Other options, each with the votes and the objectors' notes of an old column."""
    names, staying = checked_options(options), list(columns)
    now = {profile.options[old]: name for old, name in zip(staying[::-1], names[::-1], strict=True)}
    wishes = tuple((now[name], note) for name, note in profile.source.wishes if name in now)
    scores = None if profile.scores is None else profile.scores[:, staying]
    if scores is not None and not profile.is_scored:
        scores = borda_scores(dense_ranks(-scores))
    return rebuilt(
        replace(profile, options=names, source=replace(profile.source, wishes=wishes)),
        range(len(profile.counts)),
        profile.counts,
        profile.ranks[:, staying],
        profile.accepts[:, staying],
        profile.blanks[:, staying],
        scores,
    )


def renamed(profile: Profile, option: int, name: str) -> Profile:
    """An option under another name."""
    options = (*profile.options[:option], name, *profile.options[option + 1 :])
    return with_columns(profile, options, range(len(options)))


def without_option(profile: Profile, option: int) -> Profile:
    """An option taken off the list."""
    if len(profile.options) == 1:
        raise ConsentError(msg("editor-last-option"))
    rest = [d for d in range(len(profile.options)) if d != option]
    return with_columns(profile, [profile.options[d] for d in rest], rest)


def with_option(profile: Profile, name: str, place: Place | int) -> Profile:
    """One more option: at a place, or tied with the option in a column.

    Among scores, it gets the score of its neighbour at that place.
    """
    if isinstance(place, int):
        return with_columns(
            profile, (*profile.options, name), [*range(len(profile.options)), place]
        )
    accepted = np.full(len(profile.counts), place in (Place.FIRST, Place.LAST_ACCEPTED))
    accepts, scores = np.column_stack([profile.accepts, accepted]), None
    if profile.is_scored:
        score, blank = _neighbours_score(profile, place)
        assert profile.scores is not None
        scores = np.column_stack([profile.scores, score])
        blanks = np.column_stack([profile.blanks, blank])
        given = dense_ranks(np.where(blanks, 1 - scores.min(), -scores))
    else:
        # Nothing ranks below a blank, so a last place among blanks is one too.
        blank = np.asarray(profile.blanks.any(axis=1) & (place is Place.LAST))
        blanks = np.column_stack([profile.blanks, blank])
        given = dense_ranks(_with_place(profile, place, blank))
        if profile.scores is not None:
            scores = borda_scores(given)
    longer = replace(profile, options=(*profile.options, name))
    ranks = settled_ranks(profile, given, accepts)
    return rebuilt(longer, range(len(ranks)), profile.counts, ranks, accepts, blanks, scores)


def _with_place(profile: Profile, place: Place, blank: Bools) -> Ints:
    ranks = given_ranks(profile).astype(np.int64) * 2
    if place is Place.FIRST:
        new = ranks.min(axis=1) - 1
    elif place is Place.LAST:
        new = ranks.max(axis=1) + ~blank
    else:
        new = np.where(profile.accepts & ~profile.blanks, ranks, -2).max(axis=1) + 1
    return np.column_stack([ranks, new])


def _neighbours_score(profile: Profile, place: Place) -> tuple[Scores, Bools]:
    """Each ballot's score for the new option, and whether that is a blank."""
    assert profile.scores is not None
    accepted = place in (Place.FIRST, Place.LAST_ACCEPTED)
    side = profile.accepts == accepted
    order = lifted(given_ranks(profile), profile.accepts)
    if place in (Place.FIRST, Place.FIRST_REJECTED):
        beside = np.where(side, order, order.max() + 1).argmin(axis=1)
    else:
        beside = np.where(side, order, -1).argmax(axis=1)
    rows, alone = np.arange(len(order)), ~side.any(axis=1)
    end = profile.scores.max() if accepted else profile.scores.min()
    score = np.where(alone, end, profile.scores[rows, beside])
    return score, np.where(alone, not accepted, profile.blanks[rows, beside])
