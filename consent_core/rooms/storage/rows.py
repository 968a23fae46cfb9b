"""The rows of a room's present round. Lock the room before changing them."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import sqlalchemy as sql

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.rooms.model import Room, Turnout, check_round_size, member_code, member_hash
from consent_core.rooms.paper import Entry
from consent_core.rooms.roll import Member
from consent_core.rooms.storage.database import ballots, members, used


class BallotBox:
    """Ballots by their keys, within one transaction."""

    def __init__(self, connection: sql.Connection, room: Room) -> None:
        self._connection, self._room = connection, room
        self._inside = (ballots.c.code == room.code) & (ballots.c.round == room.round)

    def counts(self) -> dict[str, int]:
        """Return the number of ballots from each source."""
        query = sql.select(ballots.c.source, sql.func.count()).where(self._inside)
        rows = self._connection.execute(query.group_by(ballots.c.source))
        return {source: count for source, count in rows}  # noqa: C416

    def turnout(self) -> Turnout:
        """Return the ballots so far, with their shares."""
        procedure = self._room.procedure
        if not procedure.shares:
            return Turnout(procedure, sum(self.counts().values()))
        query = sql.select(ballots.c.content).where(self._inside)
        return Turnout.of(procedure, self._connection.scalars(query))

    def content_of(self, key: str) -> dict[str, Any]:
        """Return a ballot that is stored."""
        query = sql.select(ballots.c.content).where(self._inside, ballots.c.voter == key)
        return dict(self._connection.scalars(query).one())

    def remove(self, keys: Iterable[str]) -> None:
        """Take ballots out."""
        self._connection.execute(ballots.delete().where(self._inside, ballots.c.voter.in_(keys)))

    def put(self, source: str, cast: Mapping[str, tuple[int, dict[str, Any]]]) -> None:
        """Store each key's serial number and content, in place of what the key held."""
        self.remove(list(cast))
        check_round_size(sum(self.counts().values()) + len(cast), self._room)
        common = {"code": self._room.code, "round": self._room.round, "source": source}
        rows = [
            common | {"voter": key, "serial": serial, "content": content}
            for key, (serial, content) in cast.items()
        ]
        self._connection.execute(ballots.insert(), rows)

    def put_paper(self, entries: Iterable[Entry]) -> None:
        """Store entries. A paper ballot's serial is its entry's number."""
        self.put("paper", {key: (e.number, e.content) for e in entries for key in e.keys})

    def paper(self) -> list[Entry]:
        """Return the paper ballots in the order of their entry."""
        found = defaultdict(list)
        query = ballots.select().where(self._inside, ballots.c.source == "paper")
        for row in self._connection.execute(query):
            found[row.serial, json.dumps(row.content, sort_keys=True)].append(row.voter)
        return [
            Entry(number, json.loads(content), tuple(sorted(keys)), self._room.procedure.unit)
            for (number, content), keys in sorted(found.items())
        ]

    def shuffle(self) -> None:
        """Write all rows anew, in the order of their keys, which are hashes.

        A row's place on the disk, and on Postgres its ``xmin``, tell when it was written.
        """
        query = ballots.select().where(self._inside).order_by(ballots.c.voter)
        rows = [dict(row) for row in self._connection.execute(query).mappings()]
        for row in rows:
            if row["source"] == "paper":
                row["serial"] = 1
        self._connection.execute(ballots.delete().where(self._inside))
        self._connection.execute(ballots.insert(), rows)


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
