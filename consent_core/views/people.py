"""Voters as a crowd: who stands where, and under which label."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from consent_core.model.measures import cached
from consent_core.model.profile import Ints, Profile
from consent_core.solve.coalition import Coalition
from consent_core.views.terms import Terms, terms_of

_MOST_FIGURES, _MOST_SEGMENTS = 150, 7


@dataclass(frozen=True)
class Segment:
    """Voters who stand together."""

    label: str
    voters: int
    accepts: bool
    in_group: bool
    of: int
    """All voters with this label."""


@dataclass(frozen=True)
class Labelled:
    """All voters with one label, and the segments in which they stand."""

    label: str
    voters: int
    accept: int
    supporters: int | None
    objectors: int | None


@dataclass(frozen=True)
class Crowd:
    """Supporters, then other objectors, then the group. A figure stands for ``unit`` voters."""

    segments: tuple[Segment, ...]
    unit: int
    terms: Terms

    @property
    def rows(self) -> int:
        """How deep the figures stand."""
        return rows_for(sum(each.voters for each in self.segments) // self.unit)

    @property
    def by_label(self) -> list[Labelled]:
        """In an order that no change of minds alters. The group goes before other objectors."""
        found = []
        for label in sorted({each.label for each in self.segments}):
            own = {k: each for k, each in enumerate(self.segments) if each.label == label}
            last = {each.accepts: k for k, each in own.items()}
            voters = sum(each.voters for each in own.values())
            accept = sum(each.voters for each in own.values() if each.accepts)
            found.append(Labelled(label, voters, accept, last.get(True), last.get(False)))
        return found


def rows_for(figures: int) -> int:
    """The rows in which so many figures stay large enough to tap."""
    return 1 + (figures > 32) + (figures > 80)


def unit_for(voters: int) -> int:
    """The least round number of voters a figure that keeps a crowd countable."""
    return round_unit(voters, _MOST_FIGURES)


def round_unit(amount: int | Fraction, most: int) -> int:
    """The least of 1, 2, 5, 10, 20 and so on that parts an amount into at most so many."""
    rounds = (step * 10**power for power in range(20) for step in (1, 2, 5))
    return int(next(unit for unit in rounds if amount <= unit * most))


def label_codes(profile: Profile) -> tuple[list[str], Ints]:
    """The distinct labels, and each row's place among them."""

    def number() -> tuple[list[str], Ints]:
        codes: dict[str, int] = {}
        of_row = [codes.setdefault(label, len(codes)) for label in profile.labels]
        return list(codes), np.array(of_row, np.int64)

    return cached(profile, ("label-codes", profile.labels), number)


def labels_of(profile: Profile, rows: Ints) -> list[tuple[str, int]]:
    """The labels among some rows with their voters, the commonest first."""
    labels, codes = label_codes(profile)
    totals = np.zeros(len(labels), np.int64)
    np.add.at(totals, codes[rows], profile.counts[rows])
    order = np.argsort(-totals, kind="stable")[: np.count_nonzero(totals)]
    return [(labels[code], int(totals[code])) for code in order.tolist()]


def segment_rows(profile: Profile, option: int, group: Coalition | None) -> dict[Segment, Ints]:
    """The crowd's segments in order, each with its rows. The group is made of whole rows."""
    inside = np.zeros(len(profile.counts), bool)
    if group:
        inside[group.rows] = True
    labels, codes = label_codes(profile)
    sides = [
        (
            in_group,
            accepts,
            np.flatnonzero(
                (inside == in_group) & (profile.accepts if accepts else profile.objects)[:, option]
            ),
        )
        for in_group in (False, True)
        for accepts in (True, False)
    ]
    named = [labels_of(profile, rows) for _, _, rows in sides]
    # A label needs room: a twentieth of the crowd or more.
    apart = sum(map(len, named)) <= _MOST_SEGMENTS and all(
        20 * voters >= profile.turnout[option]
        for side in named
        if len(side) > 1
        for _, voters in side
    )
    segments, everyone = {}, dict(labels_of(profile, np.flatnonzero(profile.answers[:, option])))
    for (in_group, accepts, rows), side in zip(sides, named, strict=True):
        if apart or len(side) == 1:
            for label, voters in side:
                own = rows[codes[rows] == labels.index(label)]
                segments[Segment(label, voters, accepts, in_group, everyone[label])] = own
        elif side:
            voters = sum(voters for _, voters in side)
            segments[Segment("", voters, accepts, in_group, voters)] = rows
    return segments


def crowd(profile: Profile, option: int, group: Coalition | None = None) -> Crowd:
    """Everyone who has a say on an option, by what they make of it."""
    segments = tuple(segment_rows(profile, option, group))
    return Crowd(segments, unit_for(profile.turnout[option]), terms_of(profile, option))
