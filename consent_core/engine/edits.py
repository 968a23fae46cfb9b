"""Lossless edits of the ballots and of the list of options. Each returns a new profile."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from fractions import Fraction
from typing import Any

import numpy as np

from consent_core.engine.hypothetical import rebuilt, with_rows
from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import simplest
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import (
    Bools,
    Ints,
    Profile,
    Ranks,
    Scores,
    borda_scores,
    checked_options,
    clean_name,
    dense_ranks,
    lifted,
    make_profile,
)
from consent_core.engine.model.variants import relabelled

Value = Fraction | int | None


@dataclass(frozen=True)
class Ballot:
    """One ballot as its voter gave it."""

    values: tuple[Value, ...]
    """A score for each option if the profile is scored, and else a rank from 1. A blank is None."""
    accepts: tuple[bool, ...]
    threshold: Value = None
    count: Fraction | int = 1
    """The number of voters, or for weighted ballots the weight in their unit. A fraction makes that unit finer."""
    group: str = ""
    name: str = ""

    @property
    def vote(self) -> tuple[object, ...]:
        """What the ballot says about the options, apart from who cast it."""
        return self.values, self.accepts, self.threshold

    @property
    def line(self) -> int | None:
        """For a ranked ballot, the last accepted place, or None if no cut-off gives these approvals."""
        pairs = list(zip(self.values, self.accepts, strict=True))
        last = max((int(place or 0) for place, accepted in pairs if accepted), default=0)
        return last if self.cut_at(last).accepts == self.accepts else None

    def cut_at(self, line: int) -> "Ballot":
        """Return a ranked ballot that accepts the places up to ``line``."""
        return replace(self, accepts=tuple(v is not None and v <= line for v in self.values))


Entry = tuple[int | None, Ballot | None]
"""A ballot's old row (None for a new ballot) and its new content (None if it is unchanged)."""


def sign_of(profile: Profile) -> int:
    """Return 1 if a ballot's higher values are the better ones, and −1 if its lower ones are."""
    return 1 if profile.is_scored and profile.score_kind == "points" else -1


def given_ranks(profile: Profile, rows: Any = slice(None)) -> Ranks:
    """Return some ballots' orders as they were before conflicts with their approvals were resolved."""
    return profile.ranks[rows] if profile.scores is None else dense_ranks(-profile.scores[rows])


def ballot_at(profile: Profile, row: int) -> Ballot:
    """Return one ballot of a profile, with the scores or ranks that its file had."""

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
    """Return a ballot that accepts what reaches its threshold. One without a threshold stays as it is."""
    if (least := ballot.threshold) is None:
        return ballot
    sign = sign_of(profile)
    accepts = tuple(value is not None and sign * value >= sign * least for value in ballot.values)
    return replace(ballot, accepts=accepts)


def accepting_all(profile: Profile) -> Ballot:
    """Return a new ballot that accepts every option, for an editor to start from."""
    m = len(profile.options)
    if profile.scores is None or not profile.is_scored:
        return Ballot(tuple(range(1, m + 1)), (True,) * m)
    top = Fraction(sign_of(profile) * int(profile.scores.max()), profile.score_scale)
    return Ballot((top,) * m, (True,) * m, None if profile.thresholds is None else top)


def ranked_ballot(profile: Profile, places: tuple[int, ...], line: int, group: str) -> Ballot:
    """Make one voter's ballot from ranks. In a scored profile, they become scores over the existing range."""
    accepts = tuple(place <= line for place in places)
    if profile.scores is None or not profile.is_scored:
        return Ballot(places, accepts, group=group)
    low, high = int(profile.scores.min()), int(profile.scores.max())
    step, order = max(1, (high - low) // max(1, len(places) - 1)), sorted(places)
    unit = Fraction(sign_of(profile), profile.score_scale)
    scores = tuple(unit * (high - order.index(place) * step) for place in places)
    return Ballot(scores, accepts, group=group)


def spliced(profile: Profile, row: int, new: Sequence[Entry]) -> Profile:
    """Return the profile with one row replaced by any number of ballots."""
    entries: list[Entry] = [(each, None) for each in range(len(profile.counts))]
    entries[row : row + 1] = new
    return with_ballots(profile, entries)


def with_ballots(profile: Profile, entries: Sequence[Entry]) -> Profile:
    """Return the profile with other ballots. Whatever an entry does not change stays exactly as it was."""
    if not entries:
        raise ConsentError(msg("editor-last-ballot"))
    rows = [row or 0 for row, _ in entries]
    finer = math.lcm(*(ballot.count.denominator for _, ballot in entries if ballot))
    counts = [count * finer for count in profile.counts[rows].tolist()]
    groups, names = ([texts[row] for row in rows] for texts in (profile.labels, profile.names))
    votes: dict[int, Ballot] = {}
    for at, (row, ballot) in enumerate(entries):
        if ballot is not None:
            counts[at] = int(ballot.count * finer)
            groups[at], names[at] = _text(ballot.group), _text(ballot.name)
            if row is None or ballot.vote != ballot_at(profile, row).vote:
                votes[at] = ballot
    if (unit := profile.source.weight_unit) is not None:
        if sum(counts) > limits.MAX_VOTERS:
            raise ConsentError(msg("read-weights-too-fine", most=limits.MAX_VOTERS))
        profile = relabelled(profile, source=replace(profile.source, weight_unit=unit / finer))
    limits.check_voters(max(counts))
    moved = relabelled(with_rows(profile, rows, counts), labels=tuple(groups), names=tuple(names))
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
        # If approvals override a ranking, the order as given is kept as Borda scores, as when a file is read.
        scores = borda_scores(profile.ranks) if scores is None else scores.copy()
        scores[rows] = borda_scores(given)
        profile = replace(profile, score_kind="borda")
    return rebuilt(profile, range(len(ranks)), profile.counts, ranks, accepts, blanks, scores)


def settled_ranks(profile: Profile, given: Ranks, accepts: Bools) -> Ranks:
    """Resolve conflicts between orders and approvals in the way that the profile was read."""
    as_given = profile.source.settings.get("conflicts") == "keep"
    return given if as_given else dense_ranks(lifted(given, accepts))


def _rescored(profile: Profile, votes: dict[int, Ballot], blanks: Bools) -> tuple[Profile, Scores]:
    """Return the new scores, and the profile with their scale and thresholds."""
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


class Place(Enum):
    """Where a new option goes on every ballot."""

    FIRST = "first"
    LAST_ACCEPTED = "last-accepted"
    FIRST_REJECTED = "first-rejected"
    LAST = "last"


def started(options: Sequence[str]) -> Profile:
    """Return a new profile with these options, and one voter who accepts them all."""
    names = checked_options([name for name in options if name.strip()])
    return make_profile(names, [range(len(names))], [[True] * len(names)])


def with_columns(profile: Profile, options: Sequence[str], columns: Sequence[int]) -> Profile:
    """Return the profile with new options, each of which copies the votes and notes of one of the ``columns``."""
    names, staying = checked_options(options), list(columns)
    now = {profile.options[old]: name for old, name in zip(staying[::-1], names[::-1], strict=True)}
    wishes = tuple((now[name], note) for name, note in profile.source.wishes if name in now)
    scores = None if profile.scores is None else profile.scores[:, staying]
    if scores is not None and not profile.is_scored:
        scores = borda_scores(dense_ranks(-scores))
    renamed = replace(profile, options=names, source=replace(profile.source, wishes=wishes))
    tables = profile.ranks[:, staying], profile.accepts[:, staying], profile.blanks[:, staying]
    return rebuilt(renamed, range(len(profile.counts)), profile.counts, *tables, scores)


def renamed(profile: Profile, option: int, name: str) -> Profile:
    """Return the profile with one option renamed."""
    options = (*profile.options[:option], name, *profile.options[option + 1 :])
    return with_columns(profile, options, range(len(options)))


def without_option(profile: Profile, option: int) -> Profile:
    """Return the profile without one option."""
    if len(profile.options) == 1:
        raise ConsentError(msg("editor-last-option"))
    rest = [d for d in range(len(profile.options)) if d != option]
    return with_columns(profile, [profile.options[d] for d in rest], rest)


def with_option(profile: Profile, name: str, place: Place | int) -> Profile:
    """Return the profile with one more option, at a given place or tied with the option in a column.

    In a scored profile, the new option gets the score of its neighbour at that place.
    """
    options = (*profile.options, name)
    if isinstance(place, int):
        return with_columns(profile, options, [*range(len(profile.options)), place])
    accepted = np.full(len(profile.counts), place in (Place.FIRST, Place.LAST_ACCEPTED))
    accepts, scores = np.column_stack([profile.accepts, accepted]), None
    if profile.is_scored:
        score, blank = _neighbours_score(profile, place)
        assert profile.scores is not None
        scores = np.column_stack([profile.scores, score])
        blanks = np.column_stack([profile.blanks, blank])
        given = dense_ranks(np.where(blanks, 1 - scores.min(), -scores))
    else:
        # Nothing ranks below a blank, so on a ballot with blanks a new last option is blank too.
        blank = np.asarray(profile.blanks.any(axis=1) & (place is Place.LAST))
        blanks = np.column_stack([profile.blanks, blank])
        given = dense_ranks(_with_place(profile, place, blank))
        scores = None if profile.scores is None else borda_scores(given)
    longer, ranks = replace(profile, options=options), settled_ranks(profile, given, accepts)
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
    """Return each ballot's score for the new option, and whether that is a blank."""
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
