"""How many have voted, and whether that is enough."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from consent_core.model.exact import plain_text
from consent_core.model.message import Message, msg
from consent_core.rooms.procedure import Procedure


@dataclass(frozen=True)
class Turnout:
    """Of one round."""

    procedure: Procedure
    ballots: int
    shares: int = 0

    @classmethod
    def of(cls, procedure: Procedure, cast: Iterable[Mapping[str, Any]]) -> "Turnout":
        """From the ballots' contents."""
        shares = [ballot.get("shares", 0) for ballot in cast]
        return cls(procedure, len(shares), sum(shares))

    @property
    def has_quorum(self) -> bool:
        """True also where none is asked for."""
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
        """While the vote runs, or beside a result that has its quorum."""
        quorum = msg("meeting-quorum", met=self.has_quorum, **self._against_quorum())
        return [self.sentence, quorum] if self.procedure.quorum else [self.sentence]

    @property
    def warnings(self) -> tuple[Message, ...]:
        """What goes wherever the result goes."""
        return () if self.has_quorum else (msg("note-no-quorum", **self._against_quorum()),)
