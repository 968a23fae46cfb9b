"""What a host asks for beyond a quick room, before it is checked."""

from dataclasses import dataclass, field

from consent_core.model.errors import ConsentError
from consent_core.model.message import msg
from consent_core.rooms.procedure import Procedure, Secrecy, read_quorum
from consent_core.rooms.roll import Roll
from consent_core.rooms.room import MAX_BALLOTS, Details
from consent_core.rules.choice import read_choosing

WITH_SHARES: tuple[Secrecy, ...] = ("open", "sealed")


@dataclass(frozen=True)
class Meeting:
    """Everything is optional."""

    way: str = ""
    roll: Roll | None = None
    secrecy: str = ""
    """One of ``WITH_SHARES``. It is needed, and heeded, only where shares differ."""
    quorum: str = ""
    closes: int | None = None
    keep: int | None = None
    zone: str = "UTC"
    details: Details = field(default_factory=dict)

    def procedure(self) -> Procedure:
        """What is fixed for all rounds."""
        roll, choosing = self.roll, read_choosing(self.way or None)
        members, secrecy = len(roll.members) if roll else 0, Procedure.secrecy
        # Even equal shares may be held by one voter alone, once it is known who has voted.
        if roll and roll.has_shares:
            if self.secrecy not in WITH_SHARES:
                raise ConsentError(msg("meeting-choose-secrecy"))
            secrecy = WITH_SHARES[WITH_SHARES.index(self.secrecy)]
        return Procedure(
            choosing.way if choosing else "",
            read_quorum(self.quorum, members, MAX_BALLOTS),
            members,
            roll.shares if roll else 0,
            str(roll.unit) if roll and roll.has_shares else "1",
            secrecy,
            self.zone,
        )
