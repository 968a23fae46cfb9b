"""The settings that a host has chosen for a new room, before they are checked."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.rules.choice import read_choosing
from consent_core.rooms.membership.roll import Roll
from consent_core.rooms.model.procedure import FALLBACKS, Procedure, Secrecy, read_quorum
from consent_core.rooms.model.room import MAX_BALLOTS, Details, find_status_quo

WITH_SHARES: tuple[Secrecy, ...] = ("open", "sealed")


@dataclass(frozen=True)
class Meeting:
    """A new room's settings beyond its question, options and rule. Each is optional."""

    way: str = ""
    roll: Roll | None = None
    secrecy: str = ""
    """One of ``WITH_SHARES``. It is needed, and heeded, only where shares differ."""
    quorum: str = ""
    closes: int | None = None
    keep: int | None = None
    zone: str = "UTC"
    details: Details = field(default_factory=dict)
    scene: str = ""
    """See :class:`Procedure` for this field and the next two."""
    fallback: str = ""
    is_quick: bool = False

    def procedure(self, options: Sequence[str] = ()) -> Procedure:
        """Check the settings, and return the terms that hold in all rounds."""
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
            self.scene,
            self.fallback if self.fallback in FALLBACKS else "",
            find_status_quo(options),
            self.is_quick,
        )
