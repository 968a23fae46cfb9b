"""What a group agrees on before it votes, beyond the rule, and whether its turnout is enough."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.exact import plain_text, read_number
from consent_core.engine.model.message import Message, msg

Secrecy = Literal["secret", "open", "sealed"]
"""Ballots without names; ballots with their shares, which may name them; or only the verdicts."""
Shown = Literal["ballots", "verdicts", "turnout"]
FALLBACKS = ("amend", "leave")
FEWEST_SECRET = 3
"""The roll says who voted, so the result of fewer ballots would say how."""


@dataclass(frozen=True)
class Procedure:
    """The terms that hold in all rounds of a room. They are stored as JSON, so exact numbers are text."""

    way: str = ""
    """How one of the options with consent is chosen. If empty, the result is the shortlist."""
    quorum: str = ""
    """A whole number of ballots, or a part of the roll such as ``2/3``."""
    members: int = 0
    """The number of members on the roll, or 0 without one."""
    shares: int = 0
    """The shares of all members in multiples of ``unit``, or 0 if all have the same."""
    unit: str = "1"
    secrecy: Secrecy = "secret"
    zone: str = "UTC"
    """The host's time zone, in which dates are given."""
    scene: str = ""
    """For a quick room that asks its question on a map: the file of a scene without voters."""
    fallback: str = ""
    """What happens if nothing has consent: one of ``FALLBACKS``, or empty if nothing was agreed."""
    status_quo: str = ""
    """The name of the option to leave things as they are, in the language of the host."""
    is_quick: bool = False
    """Whether the room was opened without the settings of a formal meeting."""

    @property
    def is_formal(self) -> bool:
        """Whether the room is a formal meeting, which is kept longer and reports its turnout."""
        return not self.is_quick and bool(self.members or self.quorum or self.way)

    @property
    def is_sealed(self) -> bool:
        """Whether nothing may be shown that adds shares up."""
        return self.secrecy == "sealed"

    @property
    def who_sees(self) -> Message:
        """What voters are told before they vote."""
        if self.scene:
            return msg("maproom-who-sees")
        return msg(f"meeting-who-sees-{self.secrecy}" if self.members else "room-who-sees")

    def shown(self, ballots: int) -> Shown:
        """Return how much of a round with so many ballots anyone gets to see."""
        if self.members and self.secrecy != "open" and ballots < FEWEST_SECRET:
            return "turnout"
        return "verdicts" if self.is_sealed else "ballots"

    @property
    def quorum_in_shares(self) -> bool:
        """A part is one of the shares, where those differ."""
        return "/" in self.quorum and self.shares > 0

    @property
    def needed(self) -> int:
        """The ballots, or the units of shares, that meet the quorum; 0 without one."""
        if "/" not in self.quorum:
            return int(self.quorum or 0)
        return math.ceil(Fraction(self.quorum) * (self.shares or self.members))


def read_quorum(text: str, members: int, most: int) -> str:
    """Return a quorum as it is stored, from ``7``, ``50%`` or ``2/3``."""
    typed = text.strip().replace(",", ".")
    if not typed:
        return ""
    if re.fullmatch(r"[0-9]{1,9}", typed):
        if not 0 < int(typed) <= (members or most):
            raise ConsentError(msg("meeting-quorum-range", count=int(typed), most=members or most))
        return str(int(typed))
    try:
        part = read_number(typed.removesuffix("%"), "") / (100 if typed.endswith("%") else 1)
    except ConsentError:
        part = Fraction(0)
    if not 0 < part <= 1:
        raise ConsentError(msg("meeting-quorum-unread", text=quoted(text)))
    if not members:
        raise ConsentError(msg("meeting-quorum-no-roll"))
    return f"{part.numerator}/{part.denominator}"


@dataclass(frozen=True)
class Turnout:
    """How many have voted in one round, and with how many shares."""

    procedure: Procedure
    ballots: int
    shares: int = 0

    @classmethod
    def of(cls, procedure: Procedure, cast: Iterable[Mapping[str, Any]]) -> "Turnout":
        """Count stored ballots."""
        shares = [ballot.get("shares", 0) for ballot in cast]
        return cls(procedure, len(shares), sum(shares))

    @property
    def has_quorum(self) -> bool:
        """Whether the quorum is met, or none is required."""
        procedure = self.procedure
        return (self.shares if procedure.quorum_in_shares else self.ballots) >= procedure.needed

    def _amount(self, units: int) -> int | str:
        exact = units * Fraction(self.procedure.unit)
        return int(exact) if exact.denominator == 1 else plain_text(exact)

    @property
    def sentence(self) -> Message:
        """Who took part."""
        procedure = self.procedure
        if not procedure.members:
            return msg("meeting-turnout-ballots", count=self.ballots)
        if not procedure.shares:
            return msg("meeting-turnout", count=self.ballots, members=procedure.members)
        return msg(
            "meeting-turnout-shares",
            count=self.ballots,
            members=procedure.members,
            shares=self._amount(self.shares),
            all=self._amount(procedure.shares),
        )

    def _against_quorum(self) -> dict[str, int | str]:
        needed = self.procedure.needed
        if self.procedure.quorum_in_shares:
            return {
                "what": "shares",
                "needed": self._amount(needed),
                "has": self._amount(self.shares),
            }
        return {"what": "ballots", "needed": needed, "has": self.ballots}

    @property
    def so_far(self) -> list[Message]:
        """The turnout, and whether it meets the quorum."""
        quorum = msg("meeting-quorum", met=self.has_quorum, **self._against_quorum())
        return [self.sentence, quorum] if self.procedure.quorum else [self.sentence]

    @property
    def warnings(self) -> tuple[Message, ...]:
        """The warning of a missed quorum, which stands wherever the result does."""
        return () if self.has_quorum else (msg("note-no-quorum", **self._against_quorum()),)
