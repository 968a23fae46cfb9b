"""Show a ledger as piles of coins and a jar for each option: in a picture, a table and a Sankey diagram."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

import numpy as np
from markupsafe import Markup

from consent_core.engine.model.message import Message, Text, listed, msg, tr
from consent_core.engine.model.profile import Ints, Profile
from consent_core.engine.solve.coalition import coalition_of_rows, lower_sets
from consent_core.engine.solve.ledger import Ledger
from consent_core.explanation.coins import Money
from consent_core.explanation.pictures import unit_for
from consent_core.explanation.terms import ballot_kinds, kind_name, option_list, who
from consent_core.screens.budget_game.game import Game, against_price
from consent_core.ui.chart import Chart, figure, plot_text
from consent_core.ui.style import BLOCKED, COIN, CONSENT, GREY, short_names, tinted
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

MOST_PILES, MOST_JARS = 5, 12
_MOST_COINS, _JARS_BESIDE_A_POOL, _MOST_KINDS_NAMED = 30, 7, 3
_MOST_FIGURES = 8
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
        """The coins of all piles together."""
        return sum(self.paid, Fraction(0))


@dataclass(frozen=True)
class Jars:
    """The piles and jars at one moment of the game."""

    piles: tuple[Pile, ...]
    jars: tuple[Jar, ...]
    trial: int
    """The column of the option on trial."""
    money: Money
    top: Fraction
    """The coins that one option's jar has room for in the picture."""
    caption: tuple[Text, ...] = ()
    moved: int | None = None
    """The index of the jar that is filled in this step."""

    def left(self, pile: int) -> Fraction:
        """Return what a pile still holds."""
        return self.piles[pile].purse - sum((jar.paid[pile] for jar in self.jars), Fraction(0))

    @cached_property
    def coin(self) -> Fraction:
        """The amount that one drawn coin stands for: a round number, chosen so that few coins fill a jar."""
        scale = self.money.scale
        return Fraction(unit_for(self.top * scale, _MOST_COINS), scale)

    def drawn_coins(self, amount: Fraction) -> int:
        """Return how many coins to draw for an amount, rounded up and capped at ``_MOST_COINS``."""
        return min(math.ceil(amount / self.coin), _MOST_COINS)

    @property
    def unit(self) -> int:
        """The number of voters that one person icon stands for, in every pile."""
        return unit_for(max((pile.voters for pile in self.piles), default=0), _MOST_FIGURES)

    @property
    def key(self) -> Iterator[Message]:
        """The legend: what a coin and a person icon stand for, and whether an overflow is cut off."""
        if self.coin * self.money.coin != 1:
            yield msg("jars-coin", amount=self.money.amount(self.coin))
        if self.unit > 1:
            yield msg("reason-unit", count=self.unit)
        if any(jar.total > self.top * len(jar.columns) for jar in self.jars):
            yield msg("jars-cut")


def room_for(price: Fraction, most: Fraction = Fraction(0)) -> Fraction:
    """Return the jars' height: the price, plus as much overflow as leaves the price readable."""
    return min(max(most, price * _LEAST_TOP), price * _MOST_TOP) or max(most, Fraction(1))


def name_of(profile: Profile, rows: Ints) -> Text:
    """Name some voters, as in ``Neighbours (6)`` if they cast one kind of ballot."""
    kinds = ballot_kinds(profile)
    among = np.unique(kinds.of_row[rows])
    if len(among) == 1:
        return kind_name(profile, kinds, int(among[0]))
    if len(among) > _MOST_KINDS_NAMED:
        return msg("common-voters", count=int(profile.counts[rows].sum()))
    return who(profile, coalition_of_rows(profile, 0, rows))


def pooled(profile: Profile, ledger: Ledger, money: Money) -> Jars:
    """Pool a ledger into a few piles and jars. The picture, the Sankey and the table all show this."""
    piles, paid = [], []
    for kinds, note in _pools(profile, ledger):
        rows = ledger.rows[np.isin(ledger.kinds, kinds)]
        voters = int(profile.counts[rows].sum())
        piles.append(Pile(name_of(profile, rows), voters, voters * money.purse, note))
        paid.append(ledger.paid[kinds].sum(axis=0))
    jars, top = [], room_for(ledger.price, ledger.leftover)
    for part in _jar_columns(profile, ledger):
        name = msg("game-other-options", count=len(part)) if part[1:] else profile.options[part[0]]
        coins = tuple(int(row[list(part)].sum()) * ledger.unit for row in paid)
        jars.append(Jar(name, part, ledger.price * len(part), coins))
    return Jars(tuple(piles), tuple(jars), ledger.option, money, top)


def pouring(game: Game) -> list[Jars]:
    """Return the ledger step by step, from empty jars to the coins on the option on trial."""
    ledger = game.ledger
    assert ledger is not None
    whole = pooled(game.profile, ledger, game.money)
    (*others, last), money = whole.jars, game.money
    captions = {k: _step(game, ledger, jar) for k, jar in enumerate(others) if jar.total}
    captions[len(others)] = against_price("jars-verdict", last.name, last.total, last.price, money)
    empty = tuple(replace(jar, paid=(Fraction(0),) * len(jar.paid)) for jar in whole.jars)
    start = msg("jars-start", amount=money.amount(sum(pile.purse for pile in whole.piles)))
    return [replace(whole, jars=empty, caption=(start,))] + [
        replace(whole, jars=whole.jars[: k + 1] + empty[k + 1 :], caption=(words,), moved=k)
        for k, words in captions.items()
    ]


def _jar_columns(profile: Profile, ledger: Ledger) -> list[tuple[int, ...]]:
    """Order the jars from the payers' least liked option, with the option on trial last."""
    places = ledger.counts @ profile.ranks[ledger.rows].astype(np.int64)
    others = [d for d in range(len(places)) if d != ledger.option]
    others.sort(key=lambda d: (not ledger.totals[d], -places[d]))
    separate = len(others) if len(places) <= MOST_JARS else _JARS_BESIDE_A_POOL
    parts = [*((d,) for d in others[:separate]), tuple(others[separate:]), (ledger.option,)]
    return list(filter(None, parts))


def _pools(profile: Profile, ledger: Ledger) -> list[tuple[Ints, Text]]:
    """Assign the ledger's kinds to piles. Many kinds are pooled by the jar that they pay most."""
    pools: list[tuple[Ints, Text]] = []
    if len(ledger.paid) <= MOST_PILES:
        first = np.unique(ledger.kinds, return_index=True)[1]
        lower = lower_sets(profile, ledger.option, ledger.rows[first])
        lower[:, ledger.option] = False
        for kind in np.argsort(first).tolist():
            key = "jars-pays-for" if lower[kind].any() else "jars-pays-for-nothing"
            options = option_list(profile, np.flatnonzero(lower[kind]), 3)
            pools.append((np.array([kind]), msg(key, options=options)))
        return pools
    most = ledger.paid.argmax(axis=1)
    voters = np.bincount(most[ledger.kinds], ledger.counts)
    order = np.argsort(-voters, kind="stable")[: np.count_nonzero(voters)].tolist()
    separate = order if len(order) <= MOST_PILES else order[: MOST_PILES - 1]
    for d in separate:
        pools.append((np.flatnonzero(most == d), msg("jars-pays-most", name=profile.options[d])))
    rest = np.flatnonzero(~np.isin(most, separate))
    return [*pools, (rest, "")] if len(rest) else pools


def _step(game: Game, ledger: Ledger, jar: Jar) -> Message:
    """Say who pays into a jar. Of a pooled pile, that may be only some voters."""
    pays = ledger.paid[:, list(jar.columns)].sum(axis=1) > 0
    if len(ledger.paid) > MOST_PILES:
        groups = [pays[ledger.kinds]]
    else:
        kinds = dict.fromkeys(ledger.kinds.tolist())
        groups = [ledger.kinds == kind for kind in kinds if pays[kind]]
    key = "jars-step" if len(jar.columns) == 1 else "jars-step-pooled"
    payers = listed([name_of(game.profile, ledger.rows[group]) for group in groups], 3)
    amount = game.money.amount(jar.total)
    return msg(key, payers=payers, amount=amount, name=jar.name, full=jar.total == jar.price)


def jars_html(picture: Jars, options: tuple[str, ...]) -> Markup:
    """Draw one moment of the budget game without controls."""
    return fill("still-jars.html", picture=picture, names=short_names(options, 26))


def _used(ledger: Jars) -> list[Jar]:
    """Return the jars that get any coins, and last that of the option on trial."""
    return [*(jar for jar in ledger.jars[:-1] if jar.total), ledger.jars[-1]]


def _payers(ledger: Jars) -> list[str]:
    """Name the piles, with their letters if two would have the same name."""
    names = [str(pile.name) for pile in ledger.piles]
    lettered = [f"{letter}: {name}" for letter, name in zip("ABCDE", names, strict=False)]
    return names if len(set(names)) == len(names) else lettered


def payment_table(ledger: Jars) -> Table:
    """Tabulate who pays what, with each price and what is left in the purses."""
    number = ledger.money.rounded.number
    kept = [ledger.left(pile) for pile in range(len(ledger.piles))]
    rows = []
    for jar in _used(ledger):
        paid = (number(coins) if coins else "" for coins in jar.paid)
        rows.append((str(jar.name), *paid, number(jar.total), number(jar.price)))
    rows.append((tr("game-kept"), *map(number, kept), number(sum(kept)), ""))
    on = tr("game-column-on", unit=ledger.money.unit)
    head = (on, *_payers(ledger), tr("game-column-total"), tr("game-column-price"))
    return Table(tr("game-who-pays"), head, rows)


def payment_chart(ledger: Jars) -> Chart:
    """Draw the coins as they flow from the voters to the options. Only one option has a colour."""
    money, jars, piles = ledger.money.rounded, _used(ledger), len(ledger.piles)
    labels = [plot_text(name, 11) for name in _payers(ledger)]
    labels += [f"{plot_text(str(jar.name), 8)}: {money.number(jar.total)}" for jar in jars]
    labels.append(tr("game-kept"))
    on_trial = BLOCKED if jars[-1].total > jars[-1].price else CONSENT
    colours = [*[COIN] * piles, *[GREY] * (len(jars) - 1), on_trial, COIN]
    links = [
        (pile, piles + k, amount)
        for pile in range(piles)
        for k, amount in enumerate([*(jar.paid[pile] for jar in jars), ledger.left(pile)])
        if amount
    ]
    sankey = {
        "type": "sankey",
        "arrangement": "fixed",
        "textfont": {"size": 15, "shadow": "none", "weight": 600},
        "node": {"label": labels, "color": colours, "pad": 18, "hoverinfo": "none"},
        "link": {
            "source": [source for source, _, _ in links],
            "target": [target for _, target, _ in links],
            "value": [float(amount) for _, _, amount in links],
            "color": [tinted(colours[target], 0.3) for _, target, _ in links],
            "customdata": [money.amount(amount) for _, _, amount in links],
            "hovertemplate": "%{customdata}<extra></extra>",
        },
    }
    height = 150 + 32 * max(piles, len(jars))
    return Chart(tr("game-who-pays"), figure([sankey], height), payment_table(ledger))
