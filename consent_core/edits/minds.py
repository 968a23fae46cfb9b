"""Voters who change their minds about one option, and can change them back."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from consent_core.edits.hypothetical import accept, marked, rebuilt
from consent_core.model.exact import plain_text
from consent_core.model.message import Message, msg
from consent_core.model.profile import Profile, borda_scores, dense_ranks


@dataclass(frozen=True, eq=False)
class Minds:
    """An objector who changes their mind accepts the option, just above their line. A supporter
    objects to it, and ranks it last."""

    base: Profile
    option: int
    changed: Mapping[int, int] = field(default_factory=dict)
    """So many voters of each of the base's rows."""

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
        """For each row of the result: the base's row, the voters, and whether they changed."""
        return [
            (row, voters, changed)
            for row, count in enumerate(self.base.counts.tolist())
            for voters, changed in (
                (count - self.changed.get(row, 0), False),
                (self.changed.get(row, 0), True),
            )
            if voters
        ]

    @cached_property
    def profile(self) -> Profile:
        """The ballots after the changes."""
        base, c = self.base, self.option
        if not self.changed:
            return base
        rows, counts, changed = map(list, zip(*self._rows, strict=True))
        ranks, accepts, blanks = base.ranks[rows] * 2, base.accepts[rows], base.blanks[rows]
        won, lost = np.array(changed) & ~accepts[:, c], np.array(changed) & accepts[:, c]
        accept(c, won, ranks, accepts, blanks)
        ranks[lost, c], accepts[lost, c] = ranks.max() + 1, False
        if not base.abstain:  # What ranks above the last place is no longer blank.
            blanks[lost] = False
        blanks[lost, c] = False
        scores = None if base.scores is None else base.scores[rows]
        if scores is not None and lost.any():
            scores[lost, c] = scores.min() - (not base.is_scored)
            if not base.is_scored:
                scores = borda_scores(dense_ranks(-scores))
        return marked(rebuilt(base, rows, counts, ranks, accepts, blanks, scores), self.words)

    @property
    def words(self) -> Message:
        """What has changed."""
        which = "both" if self.won and self.lost else "won" if self.won else "lost"
        name = self.base.options[self.option]
        if unit := self.base.source.weight_unit:
            won, lost = plain_text(self.won * unit), plain_text(self.lost * unit)
            return msg(
                "shares-changes-minds", which=which, won_shares=won, lost_shares=lost, name=name
            )
        return msg("changes-minds", which=which, won=self.won, lost=self.lost, name=name)

    def toggled(self, rows: Iterable[int], voters: int) -> "Minds":
        """So many voters from some rows of :attr:`profile` change sides: first any who had before.

        A person with shares changes sides whole.
        """
        changed = Counter(self.changed)
        for row, count, before in sorted((self._rows[k] for k in rows), key=lambda r: not r[2]):
            moved = count if self.base.is_weighted and voters > 0 else min(count, max(voters, 0))
            changed[row] += -moved if before else moved
            voters -= moved
        return replace(self, changed=dict(+changed))
