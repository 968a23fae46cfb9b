"""A room's roll, and whose code is used in the present round. Lock the room before changing it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import sqlalchemy as sql

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.rooms.membership.roll import Member
from consent_core.rooms.model.keys import member_code, member_hash
from consent_core.rooms.model.room import Room
from consent_core.rooms.storage.database import members, used

Use = Literal["free", "voted", "paper"]


@dataclass(frozen=True)
class Seat:
    """A member's line in the register."""

    number: int
    member: Member
    issue: int
    """How many codes the member has been given."""
    use: Use

    def code(self, secret: str) -> str:
        """Return the member's present code."""
        return member_code(secret, self.number, self.issue)


def enrol(connection: sql.Connection, code: str, secret: str, roll: Sequence[Member]) -> None:
    """Store a new room's roll."""
    rows = [
        vars(member)
        | {"code": code, "number": number, "issue": 1}
        | {"code_hash": member_hash(code, member_code(secret, number, 1))}
        for number, member in enumerate(roll, 1)
    ]
    connection.execute(members.insert(), rows)


class Register:
    """Reads and changes a room's register within one transaction."""

    def __init__(self, connection: sql.Connection, room: Room) -> None:
        self._connection, self._room = connection, room
        self._this_round = (used.c.code == room.code) & (used.c.round == room.round)

    def _seats(self, *conditions: sql.ColumnElement[bool]) -> list[Seat]:
        joined = members.outerjoin(used, self._this_round & (used.c.member == members.c.number))
        query = sql.select(members, used.c.on_paper).select_from(joined)
        query = query.where(members.c.code == self._room.code, *conditions)
        uses: dict[bool | None, Use] = {None: "free", False: "voted", True: "paper"}
        return [
            Seat(row.number, Member(row.name, row.email, row.shares), row.issue, uses[row.on_paper])
            for row in self._connection.execute(query.order_by(members.c.number))
        ]

    def all(self) -> list[Seat]:
        """Return every member's seat, in the order of the roll."""
        return self._seats()

    def on_paper(self) -> list[Seat]:
        """Return the seats of the members who were given a paper ballot."""
        return self._seats(used.c.on_paper.is_(True))

    def by_code(self, typed: str) -> Seat | None:
        """Return the seat that a code belongs to, or None if the code is unknown or void."""
        found = self._seats(members.c.code_hash == member_hash(self._room.code, typed))
        return found[0] if found else None

    def check_unchanged(self, seat: Seat) -> None:
        """Refuse an action on a line that has changed since it was drawn."""
        if self._seats(members.c.number == seat.number) != [seat]:
            raise ConsentError(msg("roll-outdated", name=seat.member.name))

    def use(self, seat: Seat, on_paper: bool) -> None:
        """Spend a code for this round."""
        row = {"code": self._room.code, "round": self._room.round, "member": seat.number}
        self._connection.execute(used.insert().values(**row, on_paper=on_paper))

    def free(self, seat: Seat) -> None:
        """Take a paper's mark back."""
        self._connection.execute(
            used.delete().where(self._this_round, used.c.member == seat.number)
        )

    def reissue(self, seat: Seat, secret: str) -> None:
        """Void a code, and give the member the next."""
        code = member_code(secret, seat.number, seat.issue + 1)
        self._connection.execute(
            members.update()
            .where(members.c.code == self._room.code, members.c.number == seat.number)
            .values(issue=seat.issue + 1, code_hash=member_hash(self._room.code, code))
        )
