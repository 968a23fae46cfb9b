"""A pooled ledger as a table of payments, and as a Sankey diagram."""

from dataclasses import replace

from consent_core.engine.model.message import tr
from consent_core.screens.budget_game.jars import Jar, Jars
from consent_core.ui.chart import Chart, figure, plot_text
from consent_core.ui.style import BLOCKED, COIN, CONSENT, GREY, tinted
from consent_core.ui.table import Table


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
    number = replace(ledger.money, rough=True).number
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
    money, jars, piles = replace(ledger.money, rough=True), _used(ledger), len(ledger.piles)
    labels = [plot_text(name, 11) for name in _payers(ledger)]
    labels += [f"{plot_text(str(jar.name), 8)}: {money.number(jar.total)}" for jar in jars]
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
        "node": {
            "label": [*labels, tr("game-kept")],
            "color": colours,
            "pad": 18,
            "hoverinfo": "none",
        },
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
