"""Choose one option from the shortlist. This step is our own, and the paper's axioms claim nothing for it."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

import numpy as np

from consent_core.engine.model.errors import ConsentError, quoted, suggestion
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.solve.head_to_head import ranked_contests
from consent_core.engine.solve.strength import strongest_coalitions

Test = Literal["objection", "support", "contests"]
WAYS: dict[str, tuple[Test, Test]] = {
    "least-objection": ("objection", "support"),
    "most-accepted": ("support", "objection"),
    "head-to-head": ("contests", "support"),
}
"""For each way of choosing, its main test and its tie-break. A remaining tie is broken at random."""
MAX_SEED = 10**15 - 1


@dataclass(frozen=True)
class Choosing:
    """How one option is to be chosen."""

    way: str
    seed: int = 0

    @property
    def text(self) -> str:
        """The choice as saved ballots store it, such as ``head-to-head 17``."""
        return f"{self.way} {self.seed}"

    @property
    def title(self) -> Message:
        """The way of choosing, in words."""
        return msg(f"choice-way-{self.way}")


def read_choosing(way: str | None, seed: int | str | None = None) -> Choosing | None:
    """Read a way of choosing that a user has typed. A seed without a way is an error."""
    if way is None:
        if seed is not None:
            raise ConsentError(msg("choice-seed-alone"))
        return None
    key, digits = str(way).strip().lower(), str(0 if seed is None else seed).strip()
    if key not in WAYS:
        raise ConsentError(msg("choice-unknown", way=quoted(way), cure=suggestion(key, WAYS)))
    if not (digits.isascii() and digits.isdecimal() and len(digits) <= len(str(MAX_SEED))):
        raise ConsentError(msg("choice-bad-seed", seed=quoted(seed), most=len(str(MAX_SEED))))
    return Choosing(key, int(digits))


def choosing_from_text(text: str) -> Choosing | None:
    """Read a way of choosing from its :attr:`Choosing.text`, or return None if there is none."""
    try:
        return read_choosing(*text.partition(" ")[::2]) if text else None
    except ConsentError:
        return None


@dataclass(frozen=True)
class ChosenOption:
    """The chosen option, and the step that decided in its favour."""

    column: int
    by: Test | Literal["only", "lot"]
    field: tuple[int, ...]
    """The options that were still in the running at that step, best first."""
    marks: tuple[Fraction, ...] = ()
    """What each of them scored in that test."""

    def record(self, profile: Profile) -> dict[str, Any]:
        """Return what it adds to a certificate."""
        return {"decided_by": self.by, "among": [profile.options[c] for c in sorted(self.field)]}


def choose(profile: Profile, bars: dict[int, Fraction], choosing: Choosing) -> ChosenOption | None:
    """Choose among the options in ``bars``, which maps each to the price that its strength p* is divided by."""
    shortlist = field = sorted(bars)
    if len(field) <= 1:
        return ChosenOption(field[0], "only", tuple(field)) if field else None
    for test in WAYS[choosing.way]:
        marks = dict(zip(shortlist, _marks(test, profile, shortlist, bars), strict=True))
        ranked = sorted(field, key=marks.__getitem__, reverse=test != "objection")
        field = [c for c in ranked if marks[c] == marks[ranked[0]]]
        if len(field) == 1:
            return ChosenOption(field[0], test, tuple(ranked), tuple(marks[c] for c in ranked))
    drawn = sorted(field, key=lambda c: _ticket(choosing.seed, profile.options[c]))
    return ChosenOption(drawn[0], "lot", tuple(drawn))


def _marks(
    test: Test, profile: Profile, among: Sequence[int], bars: dict[int, Fraction]
) -> list[Fraction]:
    if test == "support":
        return [Fraction(profile.approvals[c]) for c in among]
    if test == "objection":
        return [strongest_coalitions(profile)[c].strength / bars[c] for c in among]
    counts = ranked_contests(profile)[np.ix_(among, among)]
    halves = (np.sign(counts - counts.T) + 1).sum(axis=1) - 1
    return [Fraction(each, 2) for each in halves.tolist()]


def _ticket(seed: int, name: str) -> str:
    """Return an option's hash for the random tie-break, in which the lowest wins.

    Anyone can repeat it with ``sha256sum``.
    """
    return hashlib.sha256(f"{seed}:{name}".encode()).hexdigest()
