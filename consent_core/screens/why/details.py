"""The sections under the first screen of Why?, which let a reader check the verdict."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from consent_core.engine.model.exact import Extended, ratio_text
from consent_core.engine.model.message import Message, msg
from consent_core.engine.rules import Decision, Rule, Verdict, veto_stage
from consent_core.engine.rules.cores import OMEGA_DVC, Veto
from consent_core.engine.search.bounds import Found
from consent_core.engine.solve.coalition import coalition_of, opponents
from consent_core.explanation.ballot_strip import Strip
from consent_core.explanation.coins import Money, coalition_notation, trial, veto_sentences
from consent_core.explanation.groups import ballot_kinds, kind_name
from consent_core.explanation.reasons import reason_of
from consent_core.screens.budget_game.game import (
    ledger_finding,
    ledger_proof,
)
from consent_core.screens.budget_game.jars import pooled
from consent_core.screens.budget_game.payments import payment_table
from consent_core.screens.why.changes import proof_text
from consent_core.screens.why.contest_graph import contest_graph
from consent_core.screens.why.evidence import Picture, coin_bars, evidence_pictures, figure_html
from consent_core.screens.why.screen import notation_of
from consent_core.ui.table import Table
from consent_core.ui.templates import fill


@dataclass(frozen=True)
class Passage:
    """A heading, a paragraph, and what is drawn under them."""

    heading: Message | str
    sentences: tuple[Message | str, ...]
    pictures: tuple[Picture | None, ...] = ()
    table: Table | None = None

    def html(self, level: int = 2, most: int = 30) -> Markup:
        """Draw the passage, with the first ``most`` rows of its table."""
        pictures = [picture for picture in self.pictures if picture]
        return fill(
            "passage.html",
            passage=self,
            level=level,
            figure=Markup(figure_html(pictures) if pictures else ""),
            table=Markup(self.table.html(most) if self.table else ""),
        )


def sums(decision: Decision, verdict: Verdict, notation: bool, smallest: Found | None) -> Passage:
    """Show a verdict in coins, for the strongest group or else for the ``smallest``."""
    profile, veto = decision.profile, veto_stage(verdict.evidence)
    graph = contest_graph(decision, verdict)
    table = graph.table() if graph else None
    pictures: list[Picture | None] = [*evidence_pictures(decision, verdict, notation)]
    if veto is None:
        told = reason_of(verdict.evidence, decision, verdict).sentences
        return Passage(decision.title, told, tuple(pictures), table)
    money = Money(len(decision), veto.price, notation)
    group = smallest.group if smallest else veto.coalition
    sentences = veto_sentences(profile, veto, money, group)
    if smallest:
        sentences.append(proof_text(smallest))
        pictures = [coin_bars(group, money), Strip(profile, verdict.column, group, None, money)]
    if notation:
        sentences.append(coalition_notation(profile, group, money))
    return Passage(msg("why-in-coins"), tuple(sentences), tuple(pictures), table)


def ledger(decision: Decision, veto: Veto, notation: bool) -> Passage | None:
    """Show the payments that prove that no group blocks, if the option has objectors."""
    found = veto.ledger(decision.profile) if veto.consent and veto.coalition.size else None
    if found is None:
        return None
    money = Money(len(decision), veto.price, notation)
    table = payment_table(pooled(decision.profile, found, money))
    finding = ledger_finding(decision.profile, found, money)
    return Passage(finding, (ledger_proof(decision.spec),), (), table)


def in_notation(decision: Decision, verdict: Verdict) -> Passage:
    """Show the strongest coalition and ω* in the paper's notation."""
    omega = msg("why-omega", omega=ratio_text(verdict.critical_endowment))
    told = (notation_of(decision, verdict.column) or "", omega)
    return Passage(decision.title, told)


def epsilons_text(found: tuple[Extended, Extended]) -> Message:
    """Return the paper's ε*, beside Chooi et al.'s."""
    return msg("why-epsilons", local=ratio_text(found[0]), critical=ratio_text(found[1]))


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
        """A kind's name, and how many of its voters may join."""
        voters = int(self._kinds.voters[kind]) if self._may_join[kind] else 0
        return kind_name(self._profile, self._kinds, kind), voters

    def strongest(self) -> dict[int, int]:
        """Return the strongest group as a number of voters of each kind."""
        voters = self._kinds.tally(self._veto.coalition.rows, self._veto.coalition.counts)
        return {kind: int(voters[kind]) for kind in np.flatnonzero(voters).tolist()}

    def judged(self, chosen: Mapping[int, int], notation: bool) -> Passage:
        """Return the group's coins against what it must buy."""
        profile, veto, c = self._profile, self._veto, self._veto.coalition.option
        group = coalition_of(profile, c, self._kinds.spread(profile, chosen))
        money = Money(len(profile.options), veto.price, notation)
        heading, *sentences = trial(profile, veto, group, money)
        if notation and group.size:
            sentences.append(coalition_notation(profile, group, money))
        pictures = (coin_bars(group, money), Strip(profile, c, group, None, money))
        return Passage(heading, tuple(sentences), pictures)


def falling_rule(rule: Rule) -> Rule:
    """Return the adjustable veto at the strength in use, or else at 1."""
    return rule.adjustable or OMEGA_DVC.at(1)
