"""A ledger as coins that flow from voters to options: a Sankey diagram and a table."""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from consent_core.model.message import tr
from consent_core.model.profile import Profile
from consent_core.render.chart import Chart, figure, plot_text
from consent_core.render.style import BLOCKED, COIN, CONSENT, GREY, tinted
from consent_core.render.table import Table
from consent_core.solve.ledger import Ledger
from consent_core.views.groups import ballot_kinds, kind_name
from consent_core.views.money import Money

_GROUPS, _OPTIONS = 6, 8


class Payments:
    """A ledger with its smaller groups and options pooled, so that it stays readable."""

    def __init__(self, profile: Profile, ledger: Ledger, money: Money) -> None:
        self.profile, self.ledger, self.money = profile, ledger, replace(money, rough=True)
        totals, c = ledger.totals, ledger.option
        others = sorted(
            (d for d, total in enumerate(totals) if total and d != c), key=lambda d: -totals[d]
        )
        self.steps = [[d] for d in others]
        """The options that each step pays for. The one on trial comes last."""
        if len(others) > _OPTIONS:
            self.steps[_OPTIONS - 1 :] = [others[_OPTIONS - 1 :]]
        self.steps.append([c])
        kinds = ballot_kinds(profile)
        voters = kinds.tally(ledger.rows, ledger.counts)
        order = np.argsort(-voters, kind="stable")[: np.count_nonzero(voters)].tolist()
        shown = order if len(order) <= _GROUPS else order[: _GROUPS - 1]
        self.payers = [kind_name(profile, kinds, kind) for kind in shown]
        self.purses = [money.purse * int(voters[kind]) for kind in shown]
        each = [ledger.per_voter(int(kinds.first[kind])) for kind in shown]
        self.paid = [
            [
                sum((pays.get(d, 0) for d in step), Fraction(0)) * int(voters[kind])
                for step in self.steps
            ]
            for kind, pays in zip(shown, each, strict=True)
        ]
        if rest := int(voters.sum() - voters[shown].sum()):
            self.payers.append(tr("game-other-voters", count=rest))
            self.purses.append(money.purse * rest)
            self.paid.append(
                [
                    self.total(k) - sum((row[k] for row in self.paid), Fraction(0))
                    for k in range(len(self.steps))
                ]
            )

    def total(self, step: int) -> Fraction:
        """The coins that land in a step."""
        return sum((self.ledger.totals[d] for d in self.steps[step]), Fraction(0))

    def name(self, step: int) -> str:
        """What a step pays for."""
        options = self.steps[step]
        return (
            self.profile.options[options[0]]
            if len(options) == 1
            else tr("game-other-options", count=len(options))
        )

    def table(self) -> Table:
        """Who pays what, with each price and what is left in the purses."""
        number, rows = self.money.number, []
        for k, options in enumerate(self.steps):
            price = self.ledger.price * len(options)
            paid = (number(row[k]) if row[k] else "" for row in self.paid)
            rows.append((self.name(k), *paid, number(self.total(k)), number(price)))
        rows.append((tr("game-kept"), *map(number, self._kept), number(sum(self._kept)), ""))
        on = tr("game-column-on", unit=self.money.unit)
        head = (on, *self.payers, tr("game-column-total"), tr("game-column-price"))
        return Table(tr("game-who-pays"), head, rows)

    @property
    def _kept(self) -> list[Fraction]:
        return [
            Fraction(purse - sum(row)) for purse, row in zip(self.purses, self.paid, strict=True)
        ]

    def chart(self) -> Chart:
        """The Sankey diagram. Only the option on trial has a colour."""
        number, first = self.money.number, len(self.payers)
        labels = [plot_text(name, 11) for name in self.payers]
        labels += [
            f"{plot_text(self.name(k), 8)}: {number(self.total(k))}" for k in range(len(self.steps))
        ]
        on_trial = BLOCKED if self.ledger.leftover > self.ledger.price else CONSENT
        colours = [*[GREY] * (len(self.steps) - 1), on_trial]
        links = [
            (payer, first + k, amount)
            for payer, (row, kept) in enumerate(zip(self.paid, self._kept, strict=True))
            for k, amount in enumerate([*row, kept])
            if amount
        ]
        colours = [COIN] * first + colours + [COIN]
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
                "customdata": [self.money.amount(amount) for _, _, amount in links],
                "hovertemplate": "%{customdata}<extra></extra>",
            },
        }
        height = 150 + 32 * max(first, len(self.steps))
        return Chart(tr("game-who-pays"), figure([sankey], height), self.table())
