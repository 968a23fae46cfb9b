"""The sections under the first screen of Why?, with the pictures that let a reader check a verdict."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from html import escape
from typing import Protocol

import numpy as np
from markupsafe import Markup

from consent_core.engine.model.exact import Extended, ratio_text
from consent_core.engine.model.message import Message, Text, msg, tr
from consent_core.engine.rules import Decision, Rule, Verdict, veto_stage
from consent_core.engine.rules.cores import OMEGA_DVC, Veto
from consent_core.engine.search.smallest import Found
from consent_core.engine.solve.coalition import Coalition, coalition_of, opponents
from consent_core.explanation.ballot_strip import NARROW, WIDE, Strip
from consent_core.explanation.coins import Money, coalition_notation, trial, veto_sentences
from consent_core.explanation.reasons import reason_of
from consent_core.explanation.terms import ballot_kinds, kind_name
from consent_core.screens.budget_game.game import (
    ledger_finding,
    ledger_proof,
)
from consent_core.screens.budget_game.jars import payment_table, pooled
from consent_core.screens.why.contest_graph import contest_graph
from consent_core.screens.why.screen import notation_of
from consent_core.ui.style import COIN, CONSENT, GREY, clipped, isolated, svg, svg_text, text_width
from consent_core.ui.table import Table
from consent_core.ui.templates import fill


@dataclass(frozen=True)
class Bars:
    """Two amounts on one scale, each with its words. The second may be cut into equal parts."""

    amount: Fraction
    amount_words: str
    bar: Fraction
    bar_words: str
    colour: str = CONSENT
    parts: int = 1
    caption: Text = ""

    def svg(self, width: int = 900) -> str:
        """Return the picture, laid out for a wide or a narrow screen."""
        beside = max(map(text_width, (self.amount_words, self.bar_words))) * 15 + 16
        left = beside if width > 500 and beside < width / 2 else 0
        scale = min(width - left - 4, 420) / float(max(self.amount, self.bar) or 1)
        shapes, y = [], 2
        for value, words, colour, parts in (
            (self.amount, self.amount_words, self.colour, 1),
            (self.bar, self.bar_words, GREY, self.parts if self.parts <= 30 else 1),
        ):
            shapes.append(svg_text(0, y + 15, clipped(words, width / 14), 15))
            y += 0 if left else 21
            length = float(value) * scale / parts
            shapes += [
                f'<rect x="{left + k * length:.1f}" y="{y}" height="20" rx="3" fill="{colour}" '
                f'width="{max(length - 2 * (k < parts - 1), 1):.1f}"/>'
                for k in range(parts)
            ]
            y += 26
        return svg(width, y, f"{self.amount_words}. {self.bar_words}.", shapes)


def coin_bars(group: Coalition, money: Money) -> Bars | None:
    """Return a group's coins against the price of all that it must buy."""
    cost = group.cost(money.price)
    if not group.size or not 0 < cost < math.inf:
        return None
    return Bars(
        Fraction(group.coins),
        tr("coins-holds", amount=money.amount(group.coins)),
        Fraction(cost),
        tr("coins-takes", amount=money.number(cost)),
        COIN,
        len(group.lower),
        msg("coins-bars-caption", blocks=group.blocks(money.price)),
    )


_MAX_LEDGER_CELLS = 2_000


class Drawing(Protocol):
    """Anything that draws itself as SVG for a width. It may have a ``caption``."""

    def svg(self, width: int = ...) -> str:
        """Return the picture, laid out for a wide or a narrow screen."""


def evidence_pictures(
    decision: Decision, verdict: Verdict, notation: bool = False
) -> list[Drawing]:
    """Return the pictures for “Check the sums”: the contests or the coins, and the ballots."""
    profile, c = decision.profile, verdict.column
    if graph := contest_graph(decision, verdict):
        return [graph, Strip(profile, c)]
    pictures: list[Drawing | None] = [Strip(profile, c)]
    if veto := veto_stage(verdict.evidence):
        money = Money(len(profile.options), veto.price, notation)
        # Among many ballots the few rows that are drawn hold too few of the coins to tell anything.
        ledger = veto.ledger(profile) if profile.ranks.size <= _MAX_LEDGER_CELLS else None
        pictures = [
            coin_bars(veto.coalition, money),
            Strip(profile, c, veto.coalition, ledger, money),
        ]
    return [picture for picture in pictures if picture]


def figure_html(pictures: Sequence[Drawing]) -> str:
    """Draw pictures in a wide and a narrow layout, over the first caption that any has."""
    layouts = "".join(
        f'<div class="{name}">{"".join(picture.svg(width) for picture in pictures)}</div>'
        for name, width in (("wide", WIDE), ("narrow", NARROW))
    )
    captions = filter(None, (getattr(picture, "caption", "") for picture in pictures))
    caption = escape(isolated(str(next(captions, ""))))
    return f'<figure class="cc-picture">{layouts}<figcaption>{caption}</figcaption></figure>'


@dataclass(frozen=True)
class Passage:
    """A heading, a paragraph, and what is drawn under them."""

    heading: Message | str
    sentences: tuple[Message | str, ...]
    pictures: tuple[Drawing | None, ...] = ()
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


def proof_text(found: Found) -> Message:
    """Say whether a group that a search found is proved to be the smallest."""
    return msg(f"changes-proof-{found.proof.value}")


def sums(decision: Decision, verdict: Verdict, notation: bool, smallest: Found | None) -> Passage:
    """Show a verdict in coins, for the strongest group or else for the ``smallest``."""
    profile, veto = decision.profile, veto_stage(verdict.evidence)
    graph = contest_graph(decision, verdict)
    table = graph.table() if graph else None
    pictures: list[Drawing | None] = [*evidence_pictures(decision, verdict, notation)]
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
