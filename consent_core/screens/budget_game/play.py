"""A visitor's own play of the budget game, and its challenges."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

import numpy as np

from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Ints
from consent_core.engine.rules import Decision
from consent_core.engine.solve.coalition import Coalition
from consent_core.engine.solve.ledger import PlayOutcome, judge_play
from consent_core.explanation.terms import ballot_kinds, kind_name, option_list, who
from consent_core.screens.budget_game.game import Game, game_for
from consent_core.screens.budget_game.jars import (
    MOST_JARS,
    MOST_PILES,
    Jar,
    Jars,
    Pile,
    name_of,
    room_for,
)

Placed = Mapping[tuple[int, int], Fraction]
"""The coins that each pile has put into each jar."""


@dataclass(frozen=True)
class Play:
    """Where the coins lie in a visitor's own play of the game."""

    game: Game
    placed: Placed = field(default_factory=dict)

    @cached_property
    def _groups(self) -> list[tuple[Ints, Text, Text]]:
        """Each pile's rows, name and note. A pile is one kind of ballot, or among many kinds one side."""
        profile, c = self.game.profile, self.game.verdict.column
        kinds = ballot_kinds(profile)
        if len(kinds.first) <= MOST_PILES:
            groups: list[tuple[Ints, Text, Text]] = []
            for kind, ranks in enumerate(profile.ranks[kinds.first]):
                least = option_list(profile, np.flatnonzero(ranks == ranks.max()), 2)
                rows, name = np.flatnonzero(kinds.of_row == kind), kind_name(profile, kinds, kind)
                groups.append((rows, name, msg("jars-least", options=least)))
            return groups
        inside = np.isin(np.arange(len(profile.counts)), self.game.veto.coalition.rows)
        sides = {
            "jars-strongest": inside,
            "jars-other-objectors": ~inside & ~profile.accepts[:, c],
            "jars-its-supporters": ~inside & profile.accepts[:, c],
        }
        return [
            (np.flatnonzero(side), msg(key, count=int(profile.counts @ side)), "")
            for key, side in sides.items()
            if side.any()
        ]

    def _columns(self) -> list[tuple[Text, tuple[int, ...]]]:
        options, group = self.game.profile.options, self.game.veto.coalition
        if len(options) <= MOST_JARS:
            return [(name, (d,)) for d, name in enumerate(options)]
        lower = tuple(d for d in group.lower if d != group.option)
        better = tuple(d for d in range(len(options)) if d != group.option and d not in lower)
        pools = (("jars-better", better), ("jars-no-better", lower))
        pooled = [(msg(key, count=len(part)), part) for key, part in pools if part]
        return [*pooled, (options[group.option], (group.option,))]

    @cached_property
    def picture(self) -> Jars:
        """The piles and the jars."""
        game, piles, jars, top = self.game, [], [], room_for(self.game.price)
        for rows, name, note in self._groups:
            voters = int(game.profile.counts[rows].sum())
            piles.append(Pile(name, voters, voters * game.money.purse, note))
        for k, (name, part) in enumerate(self._columns()):
            paid = tuple(self.placed.get((pile, k), Fraction(0)) for pile in range(len(piles)))
            jars.append(Jar(name, part, game.price * len(part), paid))
        return Jars(tuple(piles), tuple(jars), game.verdict.column, game.money, top)

    @cached_property
    def outcome(self) -> PlayOutcome:
        """The options that survive this play, and a group that could do better."""
        game, jars = self.game, self.picture.jars
        totals = {d: jar.total / len(jar.columns) for jar in jars for d in jar.columns}
        return judge_play(game.profile, game.verdict.column, game.price, totals, game.veto.everyone)

    @property
    def handfuls(self) -> list[Fraction | None]:
        """The amounts per option that the player may choose to move with one tap. None fills the jar."""
        coin = self.picture.coin
        return [*sorted({coin, max(round(self.game.price / 4 / coin), 1) * coin}), None]

    def put(self, pile: int, place: int, handful: Fraction | None) -> "Play | Message":
        """Return the play with more coins in a jar, or a message that says why none can be added."""
        jar, left = self.picture.jars[place], self.picture.left(pile)
        if jar.total >= jar.price:
            return msg("jars-full")
        # A group's last coin is split, so that five groups together keep no more than one.
        last = Fraction(1, self.game.money.scale)
        spare = left - (last if left > last else last / MOST_PILES)
        if spare <= 0:
            return msg("jars-keep")
        room = jar.price - jar.total
        return self._moved(pile, place, min(spare, room, (handful or room) * len(jar.columns)))

    def take(self, pile: int, place: int, handful: Fraction | None) -> "Play":
        """Return the play with fewer coins in a jar: this pile's if it has paid, or else the last payer's."""
        jar = self.picture.jars[place]
        payers = [payer for payer, coins in enumerate(jar.paid) if coins]
        pile = pile if pile in payers else max(payers, default=pile)
        held = jar.paid[pile]
        return self._moved(pile, place, -min(held, (handful or held) * len(jar.columns)))

    def _moved(self, pile: int, place: int, coins: Fraction) -> "Play":
        now = self.picture.jars[place].paid[pile] + coins
        return replace(self, placed={**self.placed, (pile, place): now})

    def sparing(self) -> "Play":
        """Return the play that leaves only the option on trial. Every voter pays the same."""
        picture, profile, placed = self.picture, self.game.profile, {}
        few = len(ballot_kinds(profile).first) <= MOST_PILES
        for pile, (rows, _, _) in enumerate(self._groups):
            each = self.game.sparing_play().per_voter(int(rows[0])) if few else {}
            for k, jar in enumerate(picture.jars):
                alike = jar.price / profile.voters if jar.columns != (picture.trial,) else 0
                own = sum(each.get(d, 0) for d in jar.columns) if few else alike
                placed[pile, k] = Fraction(own) * picture.piles[pile].voters
        return replace(self, placed=placed)

    def deviation(self, group: Coalition) -> Jars:
        """Return the picture in which a group takes its coins back, and buys what it must alone."""
        price = self.game.price
        name = name_of(self.game.profile, group.rows)
        pile = Pile(name, group.size, group.coins, msg("jars-deviating"))
        jars = tuple(
            replace(jar, paid=(price * len(set(jar.columns) & set(group.lower)),))
            for jar in self.picture.jars
        )
        return replace(self.picture, piles=(pile,), jars=jars)

    def paid_only_by(self, group: Coalition) -> bool:
        """Say whether every coin in the jars comes from a group's members."""
        paying = {pile for (pile, _), coins in self.placed.items() if coins}
        return all(np.isin(self._groups[pile][0], group.rows).all() for pile in paying)


@dataclass(frozen=True)
class Challenge:
    """Something to achieve in the game about one option."""

    id: str
    game: Game

    @property
    def title(self) -> Message:
        """The challenge's short title."""
        return self.game.words(f"jars-challenge-{self.id}")

    @property
    def task(self) -> Message:
        """The challenge's instruction."""
        profile, group = self.game.profile, self.game.veto.coalition
        options = option_list(profile, group.lower)
        return self.game.words(f"jars-task-{self.id}", options=options, who=who(profile, group))

    def is_solved(self, play: Play, asked: bool) -> bool:
        """Say whether a play solves the challenge. ``asked`` is whether the player has asked for the reply."""
        group, left = self.game.veto.coalition, play.outcome.survivors
        if self.id == "out":
            return not set(left) & set(group.lower) and play.paid_only_by(group)
        return left == (group.option,) and (asked or self.id == "alive")


def challenges(decision: Decision) -> Iterator[Challenge]:
    """Yield the challenges: save the most contested survivor, and veto or rescue the best-liked loser."""
    games = [game_for(decision, verdict) for verdict in decision.verdicts]
    games = [game for game in games if game.playable and len(decision) > 1]
    if spared := [game for game in games if game.veto.consent]:
        yield Challenge("alive", max(spared, key=lambda game: game.veto.coalition.strength))
    if vetoed := [game for game in games if not game.veto.consent]:
        game = max(vetoed, key=lambda game: game.verdict.approvals)
        yield from (Challenge("out", game), Challenge("rescue", game))
