"""The second and third depths of Why?: sums, a group of one's own, the steps and the notation."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from consent_core.answers.why import notation_of
from consent_core.model.exact import Extended, ratio_text
from consent_core.model.message import Message, msg
from consent_core.render.bars import coin_bars
from consent_core.render.coins import Payments
from consent_core.render.contests import contest_graph
from consent_core.render.evidence import Picture, evidence_pictures, figure_html
from consent_core.render.strip import Strip
from consent_core.render.table import Table
from consent_core.render.templates import fill
from consent_core.rules import Decision, Rule, Verdict, veto_stage
from consent_core.rules.cores import OMEGA_DVC, Veto
from consent_core.search.found import Found
from consent_core.search.smallest import smallest_coalition
from consent_core.search.steps import from_polarised
from consent_core.solve.coalition import coalition_of, opponents
from consent_core.solve.excess import both_epsilons
from consent_core.views.changes import proof_text
from consent_core.views.coins import coalition_notation, trial, veto_sentences
from consent_core.views.game import among_those_who_answered, ledger_finding, ledger_proof
from consent_core.views.groups import ballot_kinds, kind_name
from consent_core.views.money import Money
from consent_core.views.reasons import reason_of
from consent_core.views.steps import step_text

__all__ = ["Passage", "both_epsilons", "smallest_coalition"]


@dataclass(frozen=True)
class Passage:
    """A heading, a paragraph, and what is drawn under them."""

    heading: Message | str
    sentences: tuple[Message | str, ...]
    pictures: tuple[Picture | None, ...] = ()
    table: Table | None = None

    def html(self, level: int = 2, most: int = 30) -> Markup:
        """All of it, with the table's first ``most`` rows."""
        pictures = [picture for picture in self.pictures if picture]
        return fill(
            "parts/passage.html",
            passage=self,
            level=level,
            figure=Markup(figure_html(pictures) if pictures else ""),
            table=Markup(self.table.html(most) if self.table else ""),
        )


def sums(decision: Decision, verdict: Verdict, notation: bool, smallest: Found | None) -> Passage:
    """The whole numbers behind a verdict: of the strongest group, or else of the ``smallest``."""
    profile, veto = decision.profile, veto_stage(verdict.evidence)
    graph = contest_graph(decision, verdict)
    table = graph.table() if graph else None
    pictures: list[Picture | None] = [*evidence_pictures(decision, verdict, notation)]
    if veto is None:
        told = reason_of(verdict.evidence, decision, verdict).sentences
        return Passage(decision.title, told, tuple(pictures), table)
    money = Money(len(decision), veto.price, notation)
    group = smallest.group if smallest else veto.coalition
    sentences = veto_sentences(profile, decision.spec, veto, money, group)
    if smallest:
        sentences.append(proof_text(smallest))
        pictures = [coin_bars(group, money), Strip(profile, verdict.column, group, None, money)]
    if notation:
        sentences.append(coalition_notation(profile, group, money))
    return Passage(msg("why-in-coins"), tuple(sentences), tuple(pictures), table)


def ledger(decision: Decision, veto: Veto, notation: bool) -> Passage | None:
    """The proof that no group does better, if a veto spares an option that has objectors."""
    found = veto.ledger(decision.profile) if veto.consent and veto.coalition.size else None
    if found is None:
        return None
    money = Money(len(decision), veto.price, notation)
    payments = Payments(decision.profile, found, money)
    finding = ledger_finding(decision.profile, found, money)
    return Passage(finding, (ledger_proof(decision.spec),), (), payments.table())


def in_notation(decision: Decision, verdict: Verdict) -> Passage:
    """The strongest coalition, and ω*."""
    omega = msg("why-omega", omega=ratio_text(verdict.critical_endowment))
    told = (notation_of(decision, verdict.column) or "", omega)
    return Passage(decision.title, told)


def epsilons_text(found: tuple[Extended, Extended]) -> Message:
    """The paper's ε*, beside Chooi et al.'s."""
    return msg("why-epsilons", local=ratio_text(found[0]), critical=ratio_text(found[1]))


def has_steps(decision: Decision, verdict: Verdict) -> bool:
    """Whether the paper's characterisation covers this block."""
    rule = decision.spec
    blocked = verdict.turnout > 0 and not verdict.consent
    return rule.by_coins and rule.weighing in ("share", "scaled") and blocked


def step(decision: Decision, verdict: Verdict, number: int, notation: bool) -> Passage:
    """A step from a polarised profile to the real ballots, counted from 0."""
    profile, group = among_those_who_answered(decision.profile, verdict.strongest)
    title, text = step_text(profile, group, number, notation, decision.value)
    ballots = from_polarised(profile, group)[number]
    return Passage(title, (text,), (Strip(ballots, group.option, group),))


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
        """The strongest group, by kinds."""
        voters = self._kinds.tally(self._veto.coalition.rows, self._veto.coalition.counts)
        return {kind: int(voters[kind]) for kind in np.flatnonzero(voters).tolist()}

    def judged(self, chosen: Mapping[int, int], notation: bool) -> Passage:
        """The group's coins against what it must buy."""
        profile, veto, c = self._profile, self._veto, self._veto.coalition.option
        group = coalition_of(profile, c, self._kinds.spread(profile, chosen))
        money = Money(len(profile.options), veto.price, notation)
        heading, *sentences = trial(profile, veto, group, money)
        if notation and group.size:
            sentences.append(coalition_notation(profile, group, money))
        pictures = (coin_bars(group, money), Strip(profile, c, group, None, money))
        return Passage(heading, tuple(sentences), pictures)


def falling_rule(rule: Rule) -> Rule:
    """The adjustable veto, at the strength in use or else at 1."""
    return rule if rule.weighing == "scaled" else OMEGA_DVC.at(1)
