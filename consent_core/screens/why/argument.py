"""“Why this rule?”: the paper's argument from polarised ballots to the real ones, with one screen for each step."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import ClassVar, Self

import numpy as np
from markupsafe import Markup
from numpy.typing import ArrayLike

from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Bools, Profile, make_profile
from consent_core.engine.rules import Decision, Verdict
from consent_core.engine.solve.coalition import Coalition
from consent_core.explanation.terms import ballot_kinds, kind_name, option_list
from consent_core.screens.budget_game.game import among_those_who_answered
from consent_core.session.screen import Actions, BallotScreen
from consent_core.session.session import Session
from consent_core.ui.templates import fill


def from_polarised(profile: Profile, coalition: Coalition) -> list[Profile]:
    """Return five profiles with the real ballots' rows, in each of which the coalition blocks.

    1. Polarised: it rejects everything and ranks L_S last; the others want the opposite.
    2. Its members reorder the options on either side of c (weak independence).
    3. They move c down to its real place (candidate monotonicity).
    4. They accept what they really accept (approval competition monotonicity).
    5. Everyone else votes as they really did (locality).

    The coalition must be made of whole ballots, as the strongest one is.
    """
    c, m = coalition.option, len(profile.options)
    member = np.zeros((len(profile.counts), 1), bool)
    member[coalition.rows] = True
    order = np.argsort([*coalition.better, c, *(d for d in coalition.lower if d != c)])
    better = order < len(coalition.better)
    others = np.broadcast_to(~member & ~better, profile.ranks.shape)
    reordered = profile.ranks + np.where(better, 0, 2 * m)
    reordered[:, c] = m

    def step(ranks: ArrayLike, accepts: ArrayLike) -> Profile:
        votes = np.where(member, ranks, -order), np.where(member, accepts, others)
        kept = {key: getattr(profile, key) for key in ("numbers", "labels", "source")}
        return make_profile(profile.options, *votes, profile.counts, **kept)

    rejecting = [step(ranks, False) for ranks in (order, reordered, profile.ranks)]
    return [*rejecting, step(profile.ranks, profile.accepts), profile]


ARGUMENT = "step-by-step"
"""The name of this screen in a URL."""
STEPS = ("polarised", "reordered", "moved", "lines", "real")
STEP_NAMES = tuple(msg(f"steps-name-{step}") for step in STEPS)
_MOST_ROWS = 6


def has_steps(decision: Decision, verdict: Verdict) -> bool:
    """Tell whether the paper's characterisation covers this block."""
    return decision.spec.adjustable is not None and verdict.turnout > 0 and not verdict.consent


def arguable(decision: Decision, selected: Verdict) -> Verdict | None:
    """Return a block that the argument covers: the selected option's, or else the first."""
    covered = (each for each in (selected, *decision.verdicts) if has_steps(decision, each))
    return next(covered, None)


def step_text(
    profile: Profile, group: Coalition, step: int, omega: Fraction = Fraction(1)
) -> tuple[Message, Message]:
    """Return the title and the reason of a step, counted from 0."""
    return msg(f"steps-title-{STEPS[step]}"), msg(
        f"steps-text-{STEPS[step]}",
        name=profile.options[group.option],
        whole=not group.better,
        lower=option_list(profile, group.lower),
        bought=len(group.lower),
        options=group.purse,
        size=group.size,
        voters=profile.voters,
        scaled=omega != 1,
        omega=plain_text(omega),
    )


@dataclass(frozen=True)
class Move:
    """The ballots after one step of the argument."""

    step: int
    ballots: Profile
    changed: Bools
    """For each ballot and option, whether this step has changed the option's rank or whether it is accepted."""


def moves_of(profile: Profile, group: Coalition) -> list[Move]:
    """Return the steps from polarised ballots to the real ones, without those that change nothing."""
    first, *later = from_polarised(profile, group)
    moves = [Move(0, first, np.zeros_like(first.accepts))]
    for step, ballots in enumerate(later, 1):
        before = moves[-1].ballots
        changed = (ballots.ranks != before.ranks) | (ballots.accepts != before.accepts)
        if STEPS[step] == "moved":  # The other options only make room.
            changed = changed.any(axis=1, keepdims=True) & (np.arange(group.purse) == group.option)
        if changed.any():
            moves.append(Move(step, ballots, changed))
    return moves


@dataclass(frozen=True)
class ArgumentState(BallotScreen):
    """The current step of the argument for the selected option, which DVC or ω-DVC blocks."""

    number: int = 1

    @cached_property
    def case(self) -> tuple[Profile, Coalition]:
        """The ballots that do not abstain on the option, and the strongest group against it."""
        return among_those_who_answered(self.selection.profile, self.selection.verdict.strongest)

    @cached_property
    def moves(self) -> list[Move]:
        return moves_of(*self.case)

    def _kinds_shown(self) -> list[int]:
        """Choose a few kinds of ballot, the group's first, so that every move changes one of them."""
        profile, group = self.case
        kinds = ballot_kinds(profile)
        largest = np.argsort(-kinds.voters, kind="stable")
        is_member = np.isin(kinds.first, group.rows)
        wanted = [is_member, *(move.changed[kinds.first].any(axis=1) for move in self.moves[1:])]
        needed = [largest[np.take(each, largest).argmax()] for each in wanted]
        chosen = list(dict.fromkeys(map(int, [*needed, *largest[:_MOST_ROWS]])))[:_MOST_ROWS]
        return sorted(chosen, key=lambda kind: (not is_member[kind], kind))

    def draw(self) -> Markup:
        (profile, group), omega = self.case, self.selection.rule.value
        number, kinds = min(self.number, len(self.moves)), ballot_kinds(profile)
        step, shown = self.moves[number - 1].step, self._kinds_shown()
        principle = msg("steps-principle", step=STEPS[step], scaled=omega != 1)
        words = *step_text(profile, group, step, omega), principle
        rows = [(kind_name(profile, kinds, kind), int(kinds.first[kind])) for kind in shown]
        rest = profile.voters - int(kinds.voters[shown].sum())
        return fill("argument.html", state=self, number=number, words=words, rows=rows, hidden=rest)

    def go_to(self, number: str) -> Self:
        """Show another move. Anything but a move's number leads to the first."""
        following = replace(self, number=int(number) if number in map(str, range(1, 6)) else 1)
        vars(following).update(case=self.case, moves=self.moves)  # Reuse the cached values.
        return following

    actions: ClassVar[Actions] = {"move": go_to}

    def likely_actions(self) -> list[str]:
        return [f"move:{number}" for number in range(1, len(self.moves) + 1)]

    @property
    def identity(self) -> object:
        return self.selection.identity

    def load(self, session: Session) -> Self:
        return super().load(session).go_to(session.place("why").get("step", ""))

    def store(self, session: Session) -> None:
        session.update_link(step=str(self.number))
