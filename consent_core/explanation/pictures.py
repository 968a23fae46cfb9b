"""The data behind the picture of a reason. Each picture's ``shape`` names its template."""

from dataclasses import dataclass, field
from fractions import Fraction
from itertools import groupby
from typing import ClassVar, TypeAlias

import numpy as np

from consent_core.engine.model.message import Message
from consent_core.engine.model.profile import Ints, Profile
from consent_core.engine.rules.cores import Veto
from consent_core.engine.solve.coalition import Coalition, lower_sets
from consent_core.explanation.terms import Terms, label_codes, labels_of, terms_of

_MOST_FIGURES, _MOST_SEGMENTS, _MOST_WANTS = 150, 7, 4
_MOST_TILES, _MOST_CARDS, _MOST_IN_GROUP = 10, 5, 4


def rows_for(figures: int) -> int:
    """Return how many rows are needed for this many person icons to stay large enough to tap."""
    return 1 + (figures > 32) + (figures > 80)


def unit_for(amount: int | Fraction, most: int = _MOST_FIGURES) -> int:
    """Return the amount per icon: the least of 1, 2, 5, 10, 20 and so on that needs at most ``most`` icons."""
    rounds = (step * 10**power for power in range(20) for step in (1, 2, 5))
    return int(next(unit for unit in rounds if amount <= unit * most))


@dataclass(frozen=True)
class Segment:
    """Voters who are drawn side by side, because they share a side and a label."""

    side: str
    """``accept``, ``object``, or ``group`` for the group that the reason speaks of."""
    label: str
    voters: int
    accepts: bool
    rows: Ints = field(compare=False, repr=False)


@dataclass(frozen=True)
class Crowd:
    """The voters as person icons of ``unit`` voters each: supporters, other objectors, then the reason's group."""

    segments: tuple[Segment, ...]
    unit: int
    terms: Terms

    @property
    def rows(self) -> int:
        """The number of rows of person icons."""
        return rows_for(self.terms.voters // self.unit)

    @property
    def sides(self) -> dict[str, list[Segment]]:
        """The segments of each side that has any."""
        return {side: list(own) for side, own in groupby(self.segments, lambda each: each.side)}


def crowd(profile: Profile, option: int, group: Coalition | None = None) -> Crowd:
    """Return the crowd of all voters who answered an option. The group must consist of whole rows."""
    inside = np.isin(np.arange(len(profile.counts)), group.rows if group else [])
    accepts, objects = profile.accepts[:, option], profile.objects[:, option]
    parts = [
        ("accept", True, np.flatnonzero(accepts & ~inside)),
        ("object", False, np.flatnonzero(objects & ~inside)),
        ("group", True, np.flatnonzero(accepts & inside)),
        ("group", False, np.flatnonzero(objects & inside)),
    ]
    tallies, n = [labels_of(profile, rows) for _, _, rows in parts], profile.turnout[option]
    # A label needs room: a twentieth of the crowd or more.
    fits = [len(tally) <= 1 or all(20 * voters >= n for _, voters in tally) for tally in tallies]
    by_label = sum(map(len, tallies)) <= _MOST_SEGMENTS and all(fits)
    (labels, codes), segments = label_codes(profile), []
    for (side, stance, rows), tally, has_room in zip(parts, tallies, fits, strict=True):
        # Where there is no room for all labels, those of the group matter most.
        if by_label or (has_room and len(tally) <= (_MOST_IN_GROUP if side == "group" else 1)):
            for label, voters in tally:
                own = rows[codes[rows] == labels.index(label)]
                segments.append(Segment(side, label, voters, stance, own))
        else:
            segments.append(Segment(side, "", int(profile.counts[rows].sum()), stance, rows))
    return Crowd(tuple(segments), unit_for(n), terms_of(profile, option))


@dataclass(frozen=True)
class Card:
    """A veto that a group needs. On a long list, one card may stand for several options."""

    columns: tuple[int, ...]
    vetoes: int
    """The vetoes that it takes to get this far, counted from the group's worst option."""
    takes: int
    """The number of voters that it takes to hold ``vetoes`` vetoes."""
    held: bool


@dataclass(frozen=True)
class VetoCards:
    """A picture of the voters above the list of options, with a card for each veto that the group needs."""

    shape: ClassVar[str] = "cards"
    crowd: Crowd
    better: tuple[tuple[int, ...], ...]
    """The options that all members prefer: a tile for each, or on a long list one for all."""
    cards: tuple[Card, ...]
    """The option on trial comes first, and the group's worst option last."""
    price: Fraction


def veto_cards(profile: Profile, veto: Veto, group: Coalition) -> VetoCards:
    """Lay out the list as a group sees it, by its members' average ranks."""
    places = group.counts @ profile.ranks[group.rows].astype(np.int64)
    order, lower = np.argsort(places, kind="stable").tolist(), set(group.lower)
    better = tuple(d for d in order if d not in lower)
    worst_first = [d for d in reversed(order) if d in lower and d != group.option]
    held, is_long = veto.held_by(group.size), len(order) > _MOST_TILES
    stacks = [[d] for d in worst_first]
    if is_long and len(lower) > _MOST_CARDS:
        stacks = [worst_first[:held], worst_first[held:]]
    cards, vetoes = list[Card](), 0
    for stack in filter(None, [*stacks, [group.option]]):
        vetoes += len(stack)
        cards.insert(0, Card(tuple(stack), vetoes, veto.takes(vetoes) or 0, vetoes <= held))
    tiles = (better,) if is_long and better else tuple((d,) for d in better)
    people = crowd(profile, group.option, group)
    return VetoCards(people, tiles, tuple(cards), Fraction(veto.price))


def single_card(profile: Profile, veto: Veto, opponents: Coalition) -> VetoCards:
    """Return a picture of all the objectors and the first veto, which they are too few to hold."""
    if len(opponents.lower) == 1:
        return veto_cards(profile, veto, opponents)
    card = Card((opponents.option,), 1, veto.takes(1) or 0, held=False)
    return VetoCards(crowd(profile, opponents.option, opponents), (), (card,), Fraction(veto.price))


@dataclass(frozen=True)
class Headcount:
    """A picture that compares the numbers of supporters and objectors."""

    shape: ClassVar[str] = "headcount"
    crowd: Crowd
    bar: Fraction | None
    """The share of the voters who must accept the option, if the rule has one."""
    wants: tuple[tuple[int, int], ...]
    """The options that the most objectors prefer to this one, each with the number who do."""


def headcount(profile: Profile, option: int, bar: Fraction | None = None) -> Headcount:
    """Count who accepts an option, and what its objectors would rather have."""
    rows = np.flatnonzero(profile.objects[:, option])
    tally = profile.counts[rows] @ ~lower_sets(profile, option, rows)
    most = np.argsort(-tally, kind="stable")[:_MOST_WANTS].tolist()
    wants = tuple((d, int(tally[d])) for d in most if tally[d])
    return Headcount(crowd(profile, option), bar, wants)


@dataclass(frozen=True)
class Duel:
    """A picture of a head-to-head contest: the voters for this option, for its rival, and for neither."""

    shape: ClassVar[str] = "duel"
    rival: int
    own: int
    other: int
    sit_out: int

    @property
    def unit(self) -> int:
        """The number of voters that one person icon stands for."""
        return unit_for(2 * max(self.own, self.other))

    @property
    def rows(self) -> int:
        """The number of rows of person icons."""
        return rows_for(2 * max(self.own, self.other) // self.unit)


@dataclass(frozen=True)
class Sums:
    """An option's sum of scores beside the sum that it is compared with."""

    shape: ClassVar[str] = "sums"
    bars: tuple[tuple[Message, Fraction], tuple[Message, Fraction]]


Picture: TypeAlias = VetoCards | Headcount | Duel | Sums
