"""The budget game as a picture: piles of coins, and a jar for each option."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

import numpy as np

from consent_core.model.message import Message, Text, listed, msg
from consent_core.model.profile import Ints, Profile
from consent_core.solve.coalition import coalition_of, lower_sets
from consent_core.solve.ledger import Ledger
from consent_core.views.game import Game
from consent_core.views.groups import ballot_kinds, kind_name, option_list, who
from consent_core.views.money import Money
from consent_core.views.people import round_unit

MOST_PILES, MOST_JARS = 5, 12
_MOST_COINS, _JARS_BESIDE_A_POOL, _MOST_KINDS_NAMED = 30, 7, 3
_LEAST_TOP, _MOST_TOP = Fraction(6, 5), Fraction(5, 2)


@dataclass(frozen=True)
class Pile:
    """Some voters, and their coins at the start."""

    name: Text
    voters: int
    purse: int
    note: Text = ""


@dataclass(frozen=True)
class Jar:
    """An option, or several that are pooled, with what each pile has put in."""

    name: Text
    columns: tuple[int, ...]
    price: Fraction
    paid: tuple[Fraction, ...]

    @cached_property
    def total(self) -> Fraction:
        """All that is in it."""
        return sum(self.paid, Fraction(0))


@dataclass(frozen=True)
class Jars:
    """One moment of the game."""

    piles: tuple[Pile, ...]
    jars: tuple[Jar, ...]
    trial: int
    """The column of the option on trial."""
    money: Money
    top: Fraction
    """The coins that one option's jar has room for in the picture."""
    caption: tuple[Text, ...] = ()
    moved: int | None = None
    """The jar that this moment is about."""

    def left(self, pile: int) -> Fraction:
        """What a pile still holds."""
        return self.piles[pile].purse - sum((jar.paid[pile] for jar in self.jars), Fraction(0))

    @cached_property
    def coin(self) -> Fraction:
        """What one drawn coin stands for: a round number, of which few fill a jar."""
        scale = self.money.scale
        return Fraction(round_unit(self.top * scale, _MOST_COINS), scale)

    @property
    def key(self) -> Iterator[Message]:
        """What the reader must know about the drawn coins."""
        if self.coin * self.money.coin != 1:
            yield msg("jars-coin", amount=self.money.amount(self.coin))
        if any(jar.total > self.top * len(jar.columns) for jar in self.jars):
            yield msg("jars-cut")


def room_for(price: Fraction, most: Fraction = Fraction(0)) -> Fraction:
    """The height of the jars: the price, and as much of an overflow as keeps that readable."""
    return min(max(most, price * _LEAST_TOP), price * _MOST_TOP) or max(most, Fraction(1))


def name_of(profile: Profile, rows: Ints) -> Text:
    """``Neighbours (6)`` for one kind of ballot, and a description for several."""
    kinds = ballot_kinds(profile)
    among = np.unique(kinds.of_row[rows])
    if len(among) == 1:
        return kind_name(profile, kinds, int(among[0]))
    if len(among) > _MOST_KINDS_NAMED:
        return msg("common-voters", count=int(profile.counts[rows].sum()))
    members = dict(zip(rows.tolist(), profile.counts[rows].tolist(), strict=True))
    return who(profile, coalition_of(profile, 0, members))


def pouring(game: Game) -> list[Jars]:
    """The ledger, step by step: from empty jars, through what is liked least, to the option on trial."""
    ledger, profile = game.ledger, game.profile
    assert ledger is not None
    pools = _pools(profile, ledger)
    piles = tuple(_pile(game, ledger, kinds, note) for kinds, note in pools)
    paid = [ledger.paid[kinds].sum(axis=0) for kinds, _ in pools]
    jars = tuple(
        Jar(
            profile.options[part[0]]
            if len(part) == 1
            else msg("game-other-options", count=len(part)),
            part,
            game.price * len(part),
            tuple(int(row[list(part)].sum()) * ledger.unit for row in paid),
        )
        for part in _jar_columns(profile, ledger)
    )
    whole = Jars(piles, jars, ledger.option, game.money, room_for(game.price, ledger.leftover))
    moves = [k for k, jar in enumerate(jars[:-1]) if jar.total] + [len(jars) - 1]
    start = msg("jars-start", amount=game.money.amount(sum(pile.purse for pile in piles)))
    steps = [(-1, start), *((k, _narration(whole, k)) for k in moves)]
    return [
        replace(whole, jars=_up_to(jars, k), caption=(words,), moved=k if k >= 0 else None)
        for k, words in steps
    ]


def _up_to(jars: Sequence[Jar], last: int) -> tuple[Jar, ...]:
    empty = (Fraction(0),) * len(jars[0].paid)
    return tuple(jar if k <= last else replace(jar, paid=empty) for k, jar in enumerate(jars))


def _jar_columns(profile: Profile, ledger: Ledger) -> list[tuple[int, ...]]:
    """The least liked first, by the payers' average place, and the option on trial last."""
    places = ledger.counts @ profile.ranks[ledger.rows].astype(np.int64)
    others = [d for d in range(len(places)) if d != ledger.option]
    others.sort(key=lambda d: (not ledger.totals[d], -places[d]))
    apart = len(others) if len(places) <= MOST_JARS else _JARS_BESIDE_A_POOL
    parts = [*((d,) for d in others[:apart]), tuple(others[apart:]), (ledger.option,)]
    return list(filter(None, parts))


def _pools(profile: Profile, ledger: Ledger) -> list[tuple[Ints, Text]]:
    """The ledger's kinds, pile by pile. Many are pooled by the jar that gets most from them."""
    if len(ledger.paid) <= MOST_PILES:
        first = np.unique(ledger.kinds, return_index=True)[1]
        lower = lower_sets(profile, ledger.option, ledger.rows[first])
        lower[:, ledger.option] = False
        return [
            (np.array([kind]), _may_pay(profile, np.flatnonzero(lower[kind]).tolist()))
            for kind in np.argsort(first).tolist()
        ]
    most = ledger.paid.argmax(axis=1)
    voters = np.bincount(most[ledger.kinds], ledger.counts)
    order = np.argsort(-voters, kind="stable")[: np.count_nonzero(voters)].tolist()
    apart = order if len(order) <= MOST_PILES else order[: MOST_PILES - 1]
    pools: list[tuple[Ints, Text]] = [
        (np.flatnonzero(most == d), msg("jars-pays-most", name=profile.options[d])) for d in apart
    ]
    rest = np.flatnonzero(~np.isin(most, apart))
    return [*pools, (rest, "")] if len(rest) else pools


def _may_pay(profile: Profile, columns: list[int]) -> Message:
    if not columns:
        return msg("jars-pays-for-nothing")
    return msg("jars-pays-for", options=option_list(profile, columns, 3))


def _pile(game: Game, ledger: Ledger, kinds: Ints, note: Text) -> Pile:
    rows = ledger.rows[np.isin(ledger.kinds, kinds)]
    voters = int(game.profile.counts[rows].sum())
    return Pile(name_of(game.profile, rows), voters, voters * game.money.purse, note)


def _narration(whole: Jars, place: int) -> Message:
    jar, money = whole.jars[place], whole.money
    amount, price = money.amount(jar.total), money.number(jar.price)
    if jar.columns == (whole.trial,):
        case = "more" if jar.total > jar.price else "level" if jar.total == jar.price else "less"
        return msg("jars-verdict", name=jar.name, amount=amount, price=price, case=case)
    payers = [pile.name for pile, coins in zip(whole.piles, jar.paid, strict=True) if coins]
    return msg(
        "jars-step",
        payers=listed(payers, 3),
        amount=amount,
        name=jar.name,
        full=jar.total == jar.price,
    )


def drawn_coins(amount: Fraction, coin: Fraction) -> int:
    """How many coins to draw for an amount. The last may be cut off, and so may an overflow."""
    return min(math.ceil(amount / coin), _MOST_COINS)
