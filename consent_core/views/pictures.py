"""What each picture shows, as data."""

from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar, TypeAlias

import numpy as np

from consent_core.model.message import Message
from consent_core.rules import Decision
from consent_core.rules.cores import Veto
from consent_core.solve.coalition import lower_sets
from consent_core.views.people import Crowd, crowd, rows_for, unit_for

_MOST_WANTS = 4


@dataclass(frozen=True)
class Tile:
    """An option on the list, with its own verdict."""

    column: int
    name: str
    consent: bool


@dataclass(frozen=True)
class Reach:
    """The crowd over the list, and how far the group reaches."""

    shape: ClassVar[str] = "reach"
    crowd: Crowd
    against_supporters: bool
    """Whether the supporters alone are as wide as the list, and not the whole crowd."""
    share: Fraction
    """The group's width beside theirs."""
    reach: Fraction
    better: tuple[Tile, ...]
    must_go: tuple[Tile, ...]
    ranked: bool
    """Whether the tiles stand in an order that all members share. If not, they are two bins."""
    tied_last: int
    """How many of the last tiles tie for the last place."""
    short: int
    """The voters that the group lacks. It is 0 if it blocks, or if there are not so many."""

    @property
    def needed(self) -> Fraction:
        """The share of the list that must go."""
        return Fraction(len(self.must_go), len(self.must_go) + len(self.better))


@dataclass(frozen=True)
class Headcount:
    """Supporters against objectors, and the share of the voters that supporters must reach."""

    shape: ClassVar[str] = "headcount"
    crowd: Crowd
    bar: Fraction | None = None
    wants: tuple[tuple[int, int], ...] = ()
    """The options that most objectors prefer, each with their number."""


@dataclass(frozen=True)
class FrontierStep:
    """The most objectors who all prefer the same ``better`` options, and how many it would take."""

    better: int
    voters: int
    takes: int | None
    """None at a veto strength of 0, where no number is enough."""


@dataclass(frozen=True)
class Staircase:
    """The frontier, with the step that the reason speaks of."""

    shape: ClassVar[str] = "staircase"
    steps: tuple[FrontierStep, ...]
    closest: int
    exact: bool


@dataclass(frozen=True)
class Duel:
    """A contest: two crowds that face each other."""

    shape: ClassVar[str] = "duel"
    rival: int
    own: int
    other: int
    sit_out: int

    @property
    def unit(self) -> int:
        """The voters that a figure stands for."""
        return unit_for(2 * max(self.own, self.other))

    @property
    def rows(self) -> int:
        """How deep the figures stand."""
        return rows_for(2 * max(self.own, self.other) // self.unit)


@dataclass(frozen=True)
class Sums:
    """An option's sum beside the one that it is held against."""

    shape: ClassVar[str] = "sums"
    bars: tuple[tuple[Message, Fraction], tuple[Message, Fraction]]


Picture: TypeAlias = Reach | Headcount | Staircase | Duel | Sums


def reach_picture(decision: Decision, veto: Veto) -> Reach:
    """The strongest coalition against an option."""
    profile, group = decision.profile, veto.coalition
    ranks, lower = profile.ranks[group.rows], list(group.lower)
    ranked = bool((ranks == ranks[0]).all())
    # Members who differ stand by their average place, which the bins do not claim as a ranking.
    places = group.counts @ ranks.astype(np.int64)
    order = np.lexsort((np.arange(ranks.shape[1]) == group.option, places)).tolist()
    tiles = [Tile(d, profile.options[d], decision.verdicts[d].consent) for d in order]
    last = int((ranks[0] == ranks[0].max()).sum()) if ranked else 0
    people, takes = crowd(profile, group.option, group), veto.takes(len(lower)) or 0
    against_supporters = decision.spec.weighing == "support" and veto.price > 0
    return Reach(
        people,
        against_supporters,
        veto.reach if against_supporters else Fraction(group.size, profile.turnout[group.option]),
        veto.reach,
        tuple(tile for tile in tiles if tile.column not in lower),
        tuple(tile for tile in tiles if tile.column in lower),
        ranked,
        last if last > 1 else 0,
        max(takes - group.size, 0) if takes <= profile.turnout[group.option] else 0,
    )


def headcount(decision: Decision, option: int, bar: Fraction | None = None) -> Headcount:
    """Who accepts an option, and what its objectors would rather have."""
    profile = decision.profile
    rows = np.flatnonzero(profile.objects[:, option])
    tally = profile.counts[rows] @ ~lower_sets(profile, option, rows)
    most = np.argsort(-tally, kind="stable")[:_MOST_WANTS].tolist()
    wants = tuple((d, int(tally[d])) for d in most if tally[d])
    return Headcount(crowd(profile, option), bar, wants)
