"""A picture of the ballots: a row for each kind, with its options from best to worst."""

from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.solve.coalition import Coalition
from consent_core.engine.solve.ledger import Ledger
from consent_core.explanation.coins import Money
from consent_core.explanation.pictures import unit_for
from consent_core.explanation.terms import ballot_kinds, kind_name, option_list
from consent_core.ui.style import short_names
from consent_core.ui.templates import fill

_MOST_PEOPLE, _MOST_CHIPS = 8, 9


class Chip(NamedTuple):
    """One box in a drawn ballot. It holds one option, or on a long list several adjacent ones."""

    columns: list[int]
    is_accepted: bool
    is_tied: bool
    """Whether it ranks level with the chip before it."""
    coins: Fraction | int
    """What the row's voters together pay for it."""


class BallotRow(NamedTuple):
    """One kind of ballot, with its number of ``voters`` and how many of them are ``members`` of the coalition."""

    row: int
    name: str
    voters: int
    members: int


@dataclass(frozen=True)
class Strip:
    """A picture of the ballots, which can single out an option, a coalition and its payments."""

    profile: Profile
    option: int | None = None
    coalition: Coalition | None = None
    ledger: Ledger | None = None
    money: Money | None = None
    most: int = 6
    start: int | None = None
    """The index of the page's first kind of ballot. If None, a few contrasting kinds are chosen."""

    @property
    def kinds(self) -> int:
        """How many different ballots there are."""
        return len(ballot_kinds(self.profile).first)

    def page(self, number: int) -> "Strip":
        """Return a page of all the ballots, counted from 0. The coalition's come first."""
        return replace(self, start=number * self.most)

    @property
    def caption(self) -> Message:
        """The caption, which gives one option's support and how many kinds of ballot are shown."""
        profile, kinds = self.profile, self.kinds
        c = int(np.argmax(profile.approvals)) if self.option is None else self.option
        return msg(
            "strip-caption",
            name=profile.options[c],
            leads=self.option is None,
            accept=profile.approvals[c],
            voters=profile.turnout[c],
            shown=min(kinds - (self.start or 0), self.most),
            kinds=kinds,
            all=kinds <= self.most,
        )

    def html(self) -> Markup:
        """Draw the rows, with awkward amounts of coins rounded."""
        (rows, rest), options = self._rows(), self.profile.options
        unit = unit_for(max(row.voters for row in rows), _MOST_PEOPLE)
        names = short_names(options, 200 // min(len(options), _MOST_CHIPS))
        return fill("strip.html", strip=self, rows=rows, rest=rest, unit=unit, names=names)

    def _rows(self) -> tuple[list[BallotRow], Text]:
        """Choose the rows to draw, and say how many voters that leaves out."""
        profile, kinds = self.profile, ballot_kinds(self.profile)
        order, members = np.arange(self.kinds), kinds.voters * 0
        if self.coalition:
            members = kinds.tally(self.coalition.rows, self.coalition.counts)
        if len(order) > self.most:
            c, nobody = self.option, np.zeros(len(order), bool)
            objects = nobody if c is None else profile.objects[kinds.first, c]
            order = np.lexsort((-kinds.voters, ~objects, -members))
        if self.start is not None:
            order = np.roll(order, -self.start)
        elif len(order) > self.most:
            # Keep two rows for contrast: the largest groups that are not in the coalition.
            inside = min(int(np.count_nonzero(members)), self.most - 2)
            contrast = order[members[order] == 0]
            contrast = contrast[np.argsort(-kinds.voters[contrast], kind="stable")][:2]
            others = order[inside:][~np.isin(order[inside:], contrast)]
            order = np.concatenate([order[:inside], contrast, others])
        shown, hidden = np.split(order, [min(self.most, len(order) - (self.start or 0))])
        first, voters, inside_of = (each.tolist() for each in (kinds.first, kinds.voters, members))
        rows = [
            BallotRow(first[k], kind_name(profile, kinds, k), voters[k], inside_of[k])
            for k in sorted(shown.tolist(), key=lambda k: not members[k])
        ]
        more, inside = int(kinds.voters[hidden].sum()), int(members[hidden].sum())
        return rows, msg("strip-rest", count=more, inside=inside) if more else ""

    def role(self, row: BallotRow) -> Text:
        """Say where a row's voters stand on the option, if one is singled out."""
        if self.option is None:
            return ""
        if row.members:
            return msg("strip-members", all=row.members == row.voters, count=row.members)
        if not self.profile.answers[row.row, self.option]:
            return msg("blanks-abstains", count=row.voters)
        accepts = bool(self.profile.accepts[row.row, self.option])
        return msg("strip-stance", accepts=accepts, count=row.voters)

    def has_line(self, row: BallotRow) -> bool:
        """Tell whether all that a ballot accepts comes before all that it rejects."""
        ranks, accepts = self.profile.ranks[row.row], self.profile.accepts[row.row]
        return bool(ranks[accepts].max(initial=-1) <= ranks[~accepts].min(initial=len(ranks)))

    def chips(self, row: BallotRow) -> list[Chip]:
        """Return a ballot's options in order. On a long list, neighbours share a chip."""
        ranks, accepts = self.profile.ranks[row.row], self.profile.accepts[row.row]
        order = np.lexsort((np.arange(len(ranks)) != self.option, ~accepts, ranks)).tolist()
        has_line, paid = self.has_line(row), self.ledger.per_voter(row.row) if self.ledger else {}

        def side(d: int) -> tuple[bool, bool, bool]:
            low = self.option is not None and ranks[d] >= ranks[self.option]
            return d == self.option, low, has_line and accepts[d]

        runs = [list(run) for _, run in groupby(order, side)]
        while len(runs) < min(len(order), _MOST_CHIPS):  # Split off options at alternate ends.
            long = [i for i, run in enumerate(runs) if len(run) > 1]
            i, cut = (long[0], 1) if len(runs) % 2 else (long[-1], -1)
            runs[i : i + 1] = runs[i][:cut], runs[i][cut:]
        chips = []
        for place, run in enumerate(runs):
            is_tied = place > 0 and ranks[run[0]] == ranks[runs[place - 1][-1]]
            coins = sum(paid.get(d, 0) for d in run) * row.voters
            chips.append(Chip(run, bool(accepts[run].all()), is_tied, coins))
        return chips

    def in_words(self, row: BallotRow) -> Message:
        """Describe a row in words, for screen readers."""
        order = np.argsort(self.profile.ranks[row.row], kind="stable")
        liked, role = self.profile.accepts[row.row, order], self.role(row)
        yes, no = (
            option_list(self.profile, order[side], 8) if side.any() else msg("strip-none")
            for side in (liked, ~liked)
        )
        name = msg("group-described", voters=row.name, what=role) if role else row.name
        return msg("strip-ballot", name=name, accepted=yes, rejected=no)
