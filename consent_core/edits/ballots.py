"""Lossless edits of ballots. Each returns a new profile, or raises and leaves the old one."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

import numpy as np

from consent_core.edits.hypothetical import rebuilt
from consent_core.model import limits
from consent_core.model.errors import ConsentError
from consent_core.model.exact import simplest
from consent_core.model.labels import relabelled
from consent_core.model.message import msg
from consent_core.model.profile import (
    Bools,
    Profile,
    Ranks,
    Scores,
    borda_scores,
    clean_name,
    dense_ranks,
    lifted,
)

Value = Fraction | int | None


@dataclass(frozen=True)
class Ballot:
    """One ballot as its voter gave it."""

    values: tuple[Value, ...]
    """A score an option if the profile is scored, and else a place from 1. None for a blank."""
    accepts: tuple[bool, ...]
    threshold: Value = None
    count: int = 1
    group: str = ""
    name: str = ""

    @property
    def vote(self) -> tuple[object, ...]:
        """What it says about the options."""
        return self.values, self.accepts, self.threshold

    @property
    def line(self) -> int | None:
        """For places: the last one that is accepted. None if no cut gives these approvals."""
        pairs = list(zip(self.values, self.accepts, strict=True))
        last = max((int(place or 0) for place, accepted in pairs if accepted), default=0)
        return last if self.cut_at(last).accepts == self.accepts else None

    def cut_at(self, line: int) -> "Ballot":
        """For places: accepting those up to ``line``."""
        return replace(self, accepts=tuple(v is not None and v <= line for v in self.values))


Entry = tuple[int | None, Ballot | None]
"""A ballot's old row, if it has one, and its content, unless that is unchanged."""


def sign_of(profile: Profile) -> int:
    """1 if a ballot's higher values are the better ones, and −1 if its lower ones are."""
    return 1 if profile.is_scored and profile.score_kind == "points" else -1


def given_ranks(profile: Profile, rows: Any = slice(None)) -> Ranks:
    """Some ballots' orders as they were before any lifting."""
    return profile.ranks[rows] if profile.scores is None else dense_ranks(-profile.scores[rows])


def ballot_at(profile: Profile, row: int) -> Ballot:
    """A profile's ballot, with the numbers of its file."""

    def shown(score: Fraction | int) -> Fraction | int:
        return simplest(Fraction(sign_of(profile) * score, profile.score_scale))

    if profile.scores is not None and profile.is_scored:
        values = list(map(shown, profile.scores[row].tolist()))
    else:
        values = (given_ranks(profile, [row])[0] + 1).tolist()
    threshold = None if profile.thresholds is None else profile.thresholds[row]
    blanks = profile.blanks[row].tolist()
    return Ballot(
        tuple(None if blank else value for value, blank in zip(values, blanks, strict=True)),
        tuple(profile.accepts[row].tolist()),
        None if threshold is None else shown(threshold),
        int(profile.counts[row]),
        profile.labels[row],
        profile.names[row],
    )


def at_threshold(profile: Profile, ballot: Ballot) -> Ballot:
    """The ballot accepting what reaches its threshold; as it is if it has none."""
    if (least := ballot.threshold) is None:
        return ballot
    sign = sign_of(profile)
    accepts = tuple(value is not None and sign * value >= sign * least for value in ballot.values)
    return replace(ballot, accepts=accepts)


def accepting_all(profile: Profile) -> Ballot:
    """A new ballot to start from."""
    m = len(profile.options)
    if profile.scores is None or not profile.is_scored:
        return Ballot(tuple(range(1, m + 1)), (True,) * m)
    top = Fraction(sign_of(profile) * int(profile.scores.max()), profile.score_scale)
    return Ballot((top,) * m, (True,) * m, None if profile.thresholds is None else top)


def spliced(profile: Profile, row: int, new: Sequence[Entry]) -> Profile:
    """One row replaced by none, one or several."""
    entries: list[Entry] = [(each, None) for each in range(len(profile.counts))]
    entries[row : row + 1] = new
    return with_ballots(profile, entries)


def with_ballots(profile: Profile, entries: Sequence[Entry]) -> Profile:
    """Other ballots. Whatever an entry leaves as it was stays exactly so."""
    if not entries:
        raise ConsentError(msg("editor-last-ballot"))
    rows = [row or 0 for row, _ in entries]
    counts = profile.counts[rows]
    groups, names = ([texts[row] for row in rows] for texts in (profile.labels, profile.names))
    votes: dict[int, Ballot] = {}
    for at, (row, ballot) in enumerate(entries):
        if ballot is not None:
            limits.check_voters(ballot.count)
            counts[at], groups[at], names[at] = (
                ballot.count,
                _text(ballot.group),
                _text(ballot.name),
            )
            if row is None or ballot.vote != ballot_at(profile, row).vote:
                votes[at] = ballot
    scores = None if profile.scores is None else profile.scores[rows]
    arrays = profile.ranks[rows], profile.accepts[rows], profile.blanks[rows], scores
    moved = relabelled(
        rebuilt(profile, rows, counts, *arrays), labels=tuple(groups), names=tuple(names)
    )
    return _revoted(moved, votes) if votes else moved


def _text(typed: str) -> str:
    return clean_name(typed)[: limits.MAX_NAME]


def _revoted(profile: Profile, votes: dict[int, Ballot]) -> Profile:
    rows = list(votes)
    accepts, blanks = profile.accepts.copy(), profile.blanks.copy()
    accepts[rows] = [ballot.accepts for ballot in votes.values()]
    blanks[rows] = [[value is None for value in ballot.values] for ballot in votes.values()]
    sign = sign_of(profile)
    depths = [[math.inf if v is None else -sign * v for v in b.values] for b in votes.values()]
    given = dense_ranks(np.array(depths, object))
    ranks = profile.ranks.copy()
    ranks[rows] = settled_ranks(profile, given, accepts[rows])
    scores = profile.scores
    if profile.is_scored:
        profile, scores = _rescored(profile, votes, blanks)
    elif scores is not None or (ranks[rows] != given).any():
        # Lifted rankings keep their own order beside them, as a file's do.
        scores = borda_scores(profile.ranks) if scores is None else scores.copy()
        scores[rows] = borda_scores(given)
        profile = replace(profile, score_kind="borda")
    return rebuilt(profile, range(len(ranks)), profile.counts, ranks, accepts, blanks, scores)


def settled_ranks(profile: Profile, given: Ranks, accepts: Bools) -> Ranks:
    """Orders with their conflicts treated as the profile's were when it was read."""
    as_given = profile.source.settings.get("conflicts") == "keep"
    return given if as_given else dense_ranks(lifted(given, accepts))


def _rescored(profile: Profile, votes: dict[int, Ballot], blanks: Bools) -> tuple[Profile, Scores]:
    """The new scores, and the profile with their scale and thresholds."""
    assert profile.scores is not None
    numbers = [v for ballot in votes.values() for v in (*ballot.values, ballot.threshold) if v]
    scale = math.lcm(profile.score_scale, *map(_decimal_scale, numbers))
    finer, unit = scale // profile.score_scale, sign_of(profile) * scale
    scores = profile.scores.astype(object) * finer
    old = [None] * len(scores) if profile.thresholds is None else profile.thresholds.tolist()
    thresholds = np.array([None if t is None else simplest(t * finer) for t in old], object)
    for row, ballot in votes.items():
        scores[row] = [int((value or 0) * unit) for value in ballot.values]
        thresholds[row] = None if ballot.threshold is None else int(ballot.threshold * unit)
    low, high = (0, 0) if blanks.all() else (scores[~blanks].min(), scores[~blanks].max())
    scores[blanks] = low - (low == high)
    if max(-low, high) < 2**60:
        scores = scores.astype(np.int64)
    return replace(profile, score_scale=scale, thresholds=thresholds), scores


def _decimal_scale(number: Fraction | int) -> int:
    for places in range(61):
        if 10**places % number.denominator == 0:
            return int(10**places)
    raise ConsentError(msg("editor-no-decimal", number=str(number)))
