"""Hypothetical changes to a profile. Each returns a new one."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from consent_core.model.labels import relabelled
from consent_core.model.message import Text, tr
from consent_core.model.profile import Bools, Profile, Ranks, Scores, make_profile


def rebuilt(
    profile: Profile,
    rows: Sequence[int],
    counts: ArrayLike,
    ranks: ArrayLike,
    accepts: Bools,
    blanks: Bools,
    scores: Scores | None,
    label: str = "",
) -> Profile:
    """Old ``rows``, then one more ballot if there is a label for it."""
    more = [label] if label else []
    same_rows = not more and list(rows) == list(range(len(profile.counts)))
    thresholds = None
    if profile.thresholds is not None:
        thresholds = [*profile.thresholds[list(rows)], *[None] * len(more)]
    return make_profile(
        profile.options,
        ranks,
        accepts,
        counts,
        numbers=profile.numbers if same_rows else None,
        blanks=blanks,
        scores=scores,
        score_scale=profile.score_scale,
        score_kind=profile.score_kind,
        thresholds=thresholds,
        labels=[profile.labels[row] for row in rows] + more,
        names=[profile.names[row] for row in rows] + [""] * len(more),
        source=profile.source,
        abstain=profile.abstain,
    )


def accept(option: int, rows: Bools, doubled_ranks: Ranks, accepts: Bools, blanks: Bools) -> None:
    """In place, some rows come to accept an option. It takes the gap just above their line."""
    line = np.where(accepts[rows], doubled_ranks[rows], -2).max(axis=1) + 1
    doubled_ranks[rows, option] = np.minimum(doubled_ranks[rows, option], line)
    accepts[rows, option], blanks[rows, option] = True, False


def won_over(profile: Profile, option: int, members: Mapping[int, int]) -> Profile:
    """So many voters of each row come to accept the option, which moves just above their line."""
    moved = sorted(row for row, count in members.items() if count)
    stay = profile.counts.copy()
    stay[moved] -= np.array([members[row] for row in moved], np.int64)
    rows = [*np.flatnonzero(stay).tolist(), *moved]
    counts = [*stay[stay > 0].tolist(), *(members[row] for row in moved)]
    ranks, accepts, blanks = profile.ranks[rows] * 2, profile.accepts[rows], profile.blanks[rows]
    accept(option, np.arange(len(rows)) >= len(rows) - len(moved), ranks, accepts, blanks)
    scores = None if profile.scores is None else profile.scores[rows]
    return rebuilt(profile, rows, counts, ranks, accepts, blanks, scores)


def with_newcomers(profile: Profile, option: int, count: int, supporters: bool) -> Profile:
    """Add voters who accept the option alone, or who accept everything but it."""
    liked = (np.arange(len(profile.options)) == option) == supporters
    scores = profile.scores
    if scores is not None:
        low, high = int(scores.min()), int(scores.max())
        new = [max(high, low + 1) if each else low for each in liked.tolist()]
        scores = np.vstack([scores, np.array(new, scores.dtype)])
    return rebuilt(
        profile,
        range(len(profile.counts)),
        np.append(profile.counts, count),
        np.vstack([profile.ranks, ~liked]),
        np.vstack([profile.accepts, liked]),
        np.vstack([profile.blanks, np.zeros_like(liked)]),
        scores,
        tr("editor-new-supporters" if supporters else "editor-new-objectors"),
    )


def marked(profile: Profile, change: Text) -> Profile:
    """The same ballots, flagged as hypothetical wherever they are shown or saved."""
    source = profile.source
    return relabelled(profile, source=replace(source, hypothetical=(*source.hypothetical, change)))


def electorate(profile: Profile, option: int) -> Profile:
    """Only the ballots that have a say on an option, under their own numbers. Some must have."""
    rows = np.flatnonzero(profile.answers[:, option]).tolist()
    if len(rows) == len(profile.counts):
        return profile
    scores = None if profile.scores is None else profile.scores[rows]
    tables = profile.ranks[rows], profile.accepts[rows], profile.blanks[rows], scores
    fewer = rebuilt(profile, rows, profile.counts[rows], *tables)
    return replace(fewer, numbers=profile.numbers[rows])
