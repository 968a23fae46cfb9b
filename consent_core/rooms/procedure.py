"""What a meeting fixes before it votes, beyond the rule. A quick room fixes none of it."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from consent_core.model.errors import ConsentError, quoted
from consent_core.model.exact import read_number
from consent_core.model.message import Message, msg

Secrecy = Literal["secret", "open", "sealed"]
"""Ballots without names; ballots with their shares, which may name them; or only the verdicts."""
Shown = Literal["ballots", "verdicts", "turnout"]
FEWEST_SECRET = 3
"""The roll says who voted, so the result of fewer ballots would say how."""


@dataclass(frozen=True)
class Procedure:
    """It is stored as JSON, so exact numbers are text."""

    way: str = ""
    """Of choosing one option."""
    quorum: str = ""
    """A whole number of ballots, or a part of the roll such as ``2/3``."""
    members: int = 0
    """On the roll; 0 without one."""
    shares: int = 0
    """Those of all members, in units; 0 unless they differ."""
    unit: str = "1"
    secrecy: Secrecy = "secret"
    zone: str = "UTC"
    """The host's, in which dates are given."""

    @property
    def is_sealed(self) -> bool:
        """Whether nothing may be shown that adds shares up."""
        return self.secrecy == "sealed"

    @property
    def who_sees(self) -> Message:
        """What voters are told before they vote."""
        return msg(f"meeting-who-sees-{self.secrecy}" if self.members else "room-who-sees")

    def shown(self, ballots: int) -> Shown:
        """How much of a round with so many ballots anyone gets to see."""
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
    """A quorum as it is stored, from ``7``, ``50%`` or ``2/3``."""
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
