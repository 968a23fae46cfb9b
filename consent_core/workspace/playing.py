"""A visitor's own play of the budget game: the amounts as typed, and what comes of them."""

from fractions import Fraction

import numpy as np

from consent_core.model.errors import ConsentError
from consent_core.model.exact import read_number
from consent_core.model.message import msg, sentences, tr
from consent_core.render.strip import Strip
from consent_core.render.table import Table
from consent_core.solve.game import Outcome, Play, judge_play
from consent_core.views.game import Game
from consent_core.views.groups import ballot_kinds, kind_name

Typed = dict[tuple[int, int], str]
"""What stands in the box of a payer and an option."""
_MOST_PAYERS = 5


class Players:
    """The largest groups of like ballots, and all the others as one more payer."""

    def __init__(self, game: Game) -> None:
        profile, kinds = game.profile, ballot_kinds(game.profile)
        order = np.argsort(-kinds.voters, kind="stable").tolist()
        shown = sorted(order if len(order) <= _MOST_PAYERS else order[: _MOST_PAYERS - 1])
        self.game, self._groups = game, [(int(kinds.first[k]), int(kinds.voters[k])) for k in shown]
        self.names = [kind_name(profile, kinds, kind) for kind in shown]
        self.purses = [game.money.purse * voters for _, voters in self._groups]
        if rest := game.money.purse * profile.voters - sum(self.purses):
            self.names.append(tr("game-the-others"))
            self.purses.append(rest)
        self.key = f"play-{kinds.fingerprint(profile)}-{game.money.coin}"
        """Equal only where what was typed keeps its meaning."""

    def heading(self, payer: int) -> str:
        """A payer with their purse."""
        amount = self.game.money.amount(self.purses[payer])
        return tr("game-named-amount", name=self.names[payer], amount=amount)

    def fill(self, typed: Typed) -> None:
        """Type in the play that leaves only the option on trial."""
        play, coin = self.game.sparing_play(), self.game.money.coin
        unpaid = list(play.totals)
        typed.clear()
        for payer, (row, voters) in enumerate(self._groups):
            for d, amount in play.per_voter(row).items():
                typed[payer, d] = str(amount * voters * coin)
                unpaid[d] -= amount * voters
        if len(self.names) > len(self._groups):
            typed.update({(len(self._groups), d): str(v * coin) for d, v in enumerate(unpaid)})

    def judge(self, typed: Typed) -> tuple[Outcome, Table]:
        """What survives a play. An amount that the rules forbid raises a ``ConsentError``."""
        game, money, price = self.game, self.game.money, Fraction(self.game.veto.price)
        totals = self._read(typed).totals
        outcome = judge_play(game.profile, game.verdict.column, price, totals, game.veto.everyone)
        rows = [
            (
                name,
                money.number(totals.get(d, 0)),
                money.number(price),
                tr("game-state", survives=d in outcome.survivors),
            )
            for d, name in enumerate(game.profile.options)
        ]
        head = (tr("game-column-option"), money.unit, tr("game-column-price"))
        return outcome, Table(tr("game-survivors"), (*head, tr("game-column-state")), rows)

    def deviation(self, outcome: Outcome) -> Strip | None:
        """The picture of the group that could do better, if there is one."""
        game, group = self.game, outcome.deviation
        return Strip(game.profile, game.verdict.column, group, None, game.money) if group else None

    def _read(self, typed: Typed) -> Play:
        money, amounts = self.game.money, {}
        for (payer, d), text in typed.items():
            what = msg("game-amount", payer=self.names[payer], option=self.game.profile.options[d])
            amounts[payer, d] = read_number(text.strip() or "0", what) / money.coin
            if amounts[payer, d] < 0:
                raise ConsentError(msg("game-negative", what=what))
        play = Play(self.purses, amounts)
        faults = [
            msg(
                "game-overspent",
                payer=self.names[payer],
                amount=money.amount(coins),
                purse=money.number(self.purses[payer]),
            )
            for payer, coins in play.overspent.items()
        ]
        if faults:
            raise ConsentError(sentences(faults))
        return play
