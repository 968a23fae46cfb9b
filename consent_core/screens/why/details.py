"""The sections under the first screen of Why?, with the pictures that let a reader check a verdict."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from markupsafe import Markup

from consent_core.engine.model.exact import ratio_text
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Decision, Verdict, veto_stage
from consent_core.engine.rules.cores import Veto
from consent_core.engine.search.smallest import Found
from consent_core.engine.solve.coalition import Coalition, coalition_of, opponents
from consent_core.engine.solve.ledger import Ledger
from consent_core.explanation.ballot_strip import Strip
from consent_core.explanation.coins import Money, coalition_notation, trial, veto_sentences
from consent_core.explanation.reasons import reason_of
from consent_core.explanation.terms import ballot_kinds, kind_name
from consent_core.screens.budget_game.game import ledger_finding
from consent_core.screens.budget_game.jars import payment_table, pooled
from consent_core.screens.why.contest_graph import contest_graph
from consent_core.screens.why.screen import notation_of
from consent_core.ui.table import Table
from consent_core.ui.templates import fill


@dataclass(frozen=True)
class CoinBars:
    """A picture of a group's coins against the price of all that it must buy."""

    group: Coalition
    money: Money

    @property
    def caption(self) -> Message:
        return msg("coins-bars-caption", blocks=self.group.blocks(self.money.price))

    def html(self) -> Markup:
        return fill("coin-bars.html", bars=self)


_MAX_LEDGER_CELLS = 2_000


class Drawing(Protocol):
    """Any picture with a caption that :func:`figure_html` can draw."""

    @property
    def caption(self) -> Text: ...

    def html(self) -> Markup: ...


def group_pictures(
    profile: Profile, group: Coalition, money: Money, ledger: Ledger | None = None
) -> tuple[Drawing, ...]:
    """Return pictures of a group's coins, if there is a price to meet, and of the ballots with it highlighted."""
    strip = Strip(profile, group.option, group, ledger, money)
    return (CoinBars(group, money), strip) if 0 < group.cost(money.price) < math.inf else (strip,)


def evidence_pictures(
    decision: Decision, verdict: Verdict, notation: bool = False
) -> tuple[Drawing, ...]:
    """Return the pictures for “Check the sums”: the contests or the coins, and the ballots."""
    profile, veto = decision.profile, veto_stage(verdict.evidence)
    if graph := contest_graph(decision, verdict):
        return graph, Strip(profile, verdict.column)
    if veto is None:
        return (Strip(profile, verdict.column),)
    # Among many ballots the few rows that are drawn hold too few of the coins to tell anything.
    ledger = veto.ledger(profile) if profile.ranks.size <= _MAX_LEDGER_CELLS else None
    money = Money(len(decision), veto.price, notation)
    return group_pictures(profile, veto.coalition, money, ledger)


def figure_html(pictures: Sequence[Drawing]) -> Markup:
    """Draw some pictures, with the first one's caption below them."""
    return fill("figure.html", pictures=pictures)


@dataclass(frozen=True)
class Passage:
    """A heading, a paragraph, and what is drawn under them."""

    heading: Message | str
    sentences: tuple[Message | str, ...]
    pictures: tuple[Drawing | None, ...] = ()
    table: Table | None = None

    def html(self, most: int = 30) -> Markup:
        """Draw the passage, with the first ``most`` rows of its table."""
        pictures = [picture for picture in self.pictures if picture]
        return fill("passage.html", passage=self, pictures=pictures, most=most)


def proof_text(found: Found) -> Message:
    """Say whether a group that a search found is proved to be the smallest."""
    return msg(f"changes-proof-{found.proof.value}")


def sums(decision: Decision, verdict: Verdict, notation: bool, smallest: Found | None) -> Passage:
    """Show a verdict in coins, for the strongest group or else for the ``smallest``."""
    profile, veto = decision.profile, veto_stage(verdict.evidence)
    graph = contest_graph(decision, verdict)
    table = graph.table() if graph else None
    pictures = evidence_pictures(decision, verdict, notation)
    if veto is None:
        told = reason_of(verdict.evidence, decision, verdict).sentences
        return Passage(decision.title, told, pictures, table)
    money = Money(len(decision), veto.price, notation)
    group = smallest.group if smallest else veto.coalition
    sentences = veto_sentences(profile, veto, money, group)
    if smallest:
        sentences.append(proof_text(smallest))
        pictures = group_pictures(profile, group, money)
    if notation:
        sentences.append(coalition_notation(profile, group, money))
    return Passage(msg("why-in-coins"), tuple(sentences), pictures, table)


def ledger(decision: Decision, veto: Veto, notation: bool) -> Passage | None:
    """Show the payments that prove that no group blocks, if the option has objectors."""
    found = veto.ledger(decision.profile) if veto.consent and veto.coalition.size else None
    if found is None:
        return None
    money = Money(len(decision), veto.price, notation)
    table = payment_table(pooled(decision.profile, found, money))
    finding = ledger_finding(decision.profile, found, money)
    return Passage(finding, (msg("game-ledger-proof", everyone=veto.everyone),), (), table)


def in_notation(decision: Decision, verdict: Verdict) -> Passage:
    """Show the strongest coalition and ω* in the paper's notation."""
    omega = msg("why-omega", omega=ratio_text(verdict.critical_endowment))
    return Passage(decision.title, (notation_of(decision, verdict.column) or "", omega))


class Builder:
    """A coalition that the reader puts together from kinds of ballot."""

    def __init__(self, decision: Decision, veto: Veto) -> None:
        self._profile, self._veto = decision.profile, veto
        self._kinds = kinds = ballot_kinds(self._profile)
        c = veto.coalition.option
        self.key = f"build-{kinds.fingerprint(self._profile)}-{c}-{veto.everyone}"
        self._may_join = opponents(self._profile, veto.everyone)[kinds.first, c]
        self.order: list[int] = np.lexsort((-kinds.voters, ~self._may_join)).tolist()

    def kind(self, kind: int) -> tuple[str, int]:
        """Return a kind's name, and how many of its voters may join."""
        voters = int(self._kinds.voters[kind]) if self._may_join[kind] else 0
        return kind_name(self._profile, self._kinds, kind), voters

    def strongest(self) -> dict[int, int]:
        """Return the strongest group as a number of voters of each kind."""
        voters = self._kinds.tally(self._veto.coalition.rows, self._veto.coalition.counts)
        return {kind: int(voters[kind]) for kind in np.flatnonzero(voters).tolist()}

    def judged(self, chosen: Mapping[int, int], notation: bool) -> Passage:
        """Return a passage that compares the chosen group's coins with the price of what it must buy."""
        profile, veto, c = self._profile, self._veto, self._veto.coalition.option
        group = coalition_of(profile, c, self._kinds.spread(profile, chosen))
        money = Money(len(profile.options), veto.price, notation)
        heading, *sentences = trial(profile, veto, group, money)
        if notation and group.size:
            sentences.append(coalition_notation(profile, group, money))
        return Passage(heading, tuple(sentences), group_pictures(profile, group, money))
