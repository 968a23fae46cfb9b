"""Hypothetical changes to a profile, such as voters who change their minds about an option."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import Message, Text, msg, tr
from consent_core.engine.model.profile import (
    Bools,
    Profile,
    Scores,
    borda_scores,
    dense_ranks,
    make_profile,
)
from consent_core.engine.model.variants import relabelled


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
    """Build a profile with new votes for some of the old ``rows``. A ``label`` names one extra, last ballot."""
    more = [label] if label else []
    same_rows = not more and list(rows) == list(range(len(profile.counts)))
    old = profile.thresholds
    thresholds = None if old is None else [*old[list(rows)], *[None] * len(more)]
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


def with_rows(profile: Profile, rows: Sequence[int], counts: ArrayLike) -> Profile:
    """Return a profile of some of the old rows, with new counts."""
    scores = None if profile.scores is None else profile.scores[rows]
    tables = profile.ranks[rows], profile.accepts[rows], profile.blanks[rows], scores
    return rebuilt(profile, rows, counts, *tables)


def _with_moves(
    profile: Profile, option: int, rows: Sequence[int], counts: ArrayLike, lost: Bools, won: Bools
) -> Profile:
    """Copy some rows, so that the ``lost`` ones reject the option and rank it last, and the ``won`` accept it."""
    ranks, accepts, blanks = profile.ranks[rows] * 2, profile.accepts[rows], profile.blanks[rows]
    line = np.where(accepts[won], ranks[won], -2).max(axis=1) + 1  # The option moves just above it.
    ranks[won, option] = np.minimum(ranks[won, option], line)
    accepts[won, option], blanks[won, option] = True, False
    ranks[lost, option], accepts[lost, option] = ranks.max() + 1, False
    if not profile.abstain:  # What ranks above the last place is no longer blank.
        blanks[lost] = False
    blanks[lost, option] = False
    scores = None if profile.scores is None else profile.scores[rows]
    if scores is not None and lost.any():
        scores[lost, option] = scores.min() - (not profile.is_scored)
        if not profile.is_scored:
            scores = borda_scores(dense_ranks(-scores))
    return rebuilt(profile, rows, counts, ranks, accepts, blanks, scores)


def _split_off(profile: Profile, members: Mapping[int, int]) -> tuple[list[int], list[int], Bools]:
    """Give some voters rows of their own. Return the old rows, the counts, and which are new."""
    moved = sorted(row for row, count in members.items() if count)
    stay = profile.counts.copy()
    stay[moved] -= np.array([members[row] for row in moved], np.int64)
    rows = [*np.flatnonzero(stay).tolist(), *moved]
    counts = [*stay[stay > 0].tolist(), *(members[row] for row in moved)]
    return rows, counts, np.arange(len(rows)) >= len(rows) - len(moved)


def buried(profile: Profile, option: int, members: Mapping[int, int]) -> Profile:
    """Return the profile in which some voters of each row reject the option and rank it last."""
    rows, counts, is_new = _split_off(profile, members)
    return _with_moves(profile, option, rows, counts, is_new, np.zeros_like(is_new))


def won_over(profile: Profile, option: int, members: Mapping[int, int]) -> Profile:
    """Return the profile in which some voters of each row have come to accept the option."""
    rows, counts, is_new = _split_off(profile, members)
    return _with_moves(profile, option, rows, counts, np.zeros_like(is_new), is_new)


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
    """Return the ballots with a flag that marks them as hypothetical wherever they are shown or saved."""
    source = profile.source
    return relabelled(profile, source=replace(source, hypothetical=(*source.hypothetical, change)))


def electorate(profile: Profile, option: int) -> Profile:
    """Return only the ballots that answered an option, with their own numbers. There must be some."""
    rows = np.flatnonzero(profile.answers[:, option]).tolist()
    if len(rows) == len(profile.counts):
        return profile
    return replace(with_rows(profile, rows, profile.counts[rows]), numbers=profile.numbers[rows])


@dataclass(frozen=True, eq=False)
class VoteChanges:
    """Voters who change their minds about an option. An objector comes to accept it, just above
    their line. A supporter comes to object to it, and ranks it last."""

    base: Profile
    option: int
    changed: Mapping[int, int] = field(default_factory=dict)
    """For some rows of ``base``, how many of their voters change."""

    @property
    def won(self) -> int:
        """The objectors who came to accept it."""
        accepts = self.base.accepts[:, self.option]
        return sum(count for row, count in self.changed.items() if not accepts[row])

    @property
    def lost(self) -> int:
        """The supporters who came to object."""
        return sum(self.changed.values()) - self.won

    @cached_property
    def _rows(self) -> list[tuple[int, int, bool]]:
        """For each row of the result: its row in the base, its voters, and whether they changed."""
        rows = []
        for row, count in enumerate(self.base.counts.tolist()):
            moved = self.changed.get(row, 0)
            rows += [(row, count - moved, False), (row, moved, True)]
        return [each for each in rows if each[1]]

    @cached_property
    def profile(self) -> Profile:
        """The ballots after the changes."""
        base, c = self.base, self.option
        if not self.changed:
            return base
        rows, counts, changed = map(list, zip(*self._rows, strict=True))
        is_changed, accepted = np.array(changed), base.accepts[rows, c]
        lost, won = is_changed & accepted, is_changed & ~accepted
        return marked(_with_moves(base, c, rows, counts, lost, won), self.words)

    @property
    def words(self) -> Message:
        """What has changed."""
        which = "both" if self.won and self.lost else "won" if self.won else "lost"
        name = self.base.options[self.option]
        if unit := self.base.source.weight_unit:
            won, lost = plain_text(self.won * unit), plain_text(self.lost * unit)
            key = "shares-changes-minds"
            return msg(key, which=which, won_shares=won, lost_shares=lost, name=name)
        return msg("changes-minds", which=which, won=self.won, lost=self.lost, name=name)

    def toggled(self, rows: Iterable[int], voters: int) -> "VoteChanges":
        """Make some voters of :attr:`profile` change sides.

        Those who changed before are the first to change back, and a person with shares moves whole.
        """
        changed = Counter(self.changed)
        for row, count, before in sorted((self._rows[k] for k in rows), key=lambda r: not r[2]):
            moved = count if self.base.is_weighted and voters > 0 else min(count, max(voters, 0))
            changed[row] += -moved if before else moved
            voters -= moved
        return replace(self, changed=dict(+changed))
