"""The queries on one room. They check no rights, and whoever writes must have locked the room."""

import json
import time
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import sqlalchemy as sql

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.rooms import codes, model, validation
from consent_core.rooms.model import Procedure, Room, Turnout, VetoShift
from consent_core.rooms.paper import Entry
from consent_core.rooms.roll import Member, Seat
from consent_core.rooms.storage.database import ballots, members, rooms, rounds, used
from consent_core.session.workspace import NoRoom

Where = sql.ColumnElement[bool]
_ASKED = ("question", "options", "details", "seed", "closes", "list_change")
_LATEST = (
    sql.select(rooms, *rounds.c[_ASKED])
    .join(rounds, (rounds.c.code == rooms.c.code) & (rounds.c.number == rooms.c.round))
    .where(rooms.c.code == sql.bindparam("code"), rooms.c.expires > sql.bindparam("now"))
)


def agenda(row: Any) -> dict[str, Any]:
    """Return what a stored round asks, as the fields that ``Room`` and ``Round`` share."""
    options, amended = model.read_options(row.options)
    return {
        "question": row.question,
        "options": options,
        "amended": amended,
        "details": {name: tuple(pair) for name, pair in (row.details or {}).items()},
        "seed": row.seed or 0,
        "list_change": row.list_change and VetoShift(**row.list_change),
    }


@dataclass(frozen=True)
class RoomRows:
    """The rows of a room within one transaction. Ballots and used codes are those of its round."""

    connection: sql.Connection
    room: Room
    secret_hash: str = ""
    pass_hash: str = ""

    @classmethod
    def find(cls, connection: sql.Connection, code: str, lock: bool = False) -> Self:
        """Look a room up. With ``lock``, nobody else changes it until the transaction ends."""
        code = codes.plain_code(code)
        if lock:
            connection.execute(rooms.select().where(rooms.c.code == code).with_for_update())
        row = connection.execute(_LATEST, {"code": code, "now": int(time.time())}).first()
        if row is None:
            raise NoRoom
        is_over = row.state == "open" and row.closes is not None and row.closes <= time.time()
        as_stored = ("code", "ticket", "agreed", "round", "expires", "reached", "closes")
        room = Room(
            groups=tuple(row.groups),
            state="closed" if is_over else row.state,
            procedure=Procedure(**row.procedure or {}),
            **{key: getattr(row, key) for key in as_stored} | agenda(row),
        )
        return cls(connection, room, row.secret_hash, row.pass_hash)

    def _where(self, table: sql.Table, **values: object) -> list[Where]:
        """Return conditions for the room's rows with ``values``. Ballots and used codes default to its round."""
        if table in (ballots, used):
            values.setdefault("round", self.room.round)
        return [table.c.code == self.room.code, *(table.c[k] == v for k, v in values.items())]

    def select(self, table: sql.Table, *more: Where, **values: object) -> Sequence[Any]:
        """Return the room's rows in a table that meet some conditions and hold some values."""
        query = table.select().where(*self._where(table, **values), *more)
        return self.connection.execute(query).all()

    def insert(self, table: sql.Table, *rows: Mapping[str, object]) -> None:
        """Add rows to a table, under the room's code."""
        self.connection.execute(table.insert(), [{**row, "code": self.room.code} for row in rows])

    def update(self, table: sql.Table, number: int | None = None, **values: object) -> None:
        """Change the room's own row, or its round or member with a ``number``."""
        where = self._where(table) if number is None else self._where(table, number=number)
        self.connection.execute(table.update().where(*where).values(values))

    def delete(self, table: sql.Table, *more: Where, **values: object) -> None:
        """Delete the rows that :meth:`select` would return."""
        self.connection.execute(table.delete().where(*self._where(table, **values), *more))

    def _sources(self, number: int) -> dict[str, int]:
        query = sql.select(ballots.c.source, sql.func.count()).group_by(ballots.c.source)
        counts = self.connection.execute(query.where(*self._where(ballots, round=number)))
        return {source: count for source, count in counts}  # noqa: C416

    def turnout(self, number: int = 0) -> Turnout:
        """Count the ballots and shares of a round, by default the present one."""
        procedure, number = self.room.procedure, number or self.room.round
        if not procedure.shares:
            return Turnout(procedure, self._sources(number))
        cast = self.select(ballots, round=number)
        shares = sum(row.content["shares"] for row in cast)
        return Turnout(procedure, Counter(row.source for row in cast), shares)

    def ballot(self, token: str, number: int) -> Any:
        """Return the row of the ballot that was cast with a token in a round, or None."""
        key = codes.hashed(self.room.code, number, token)
        return next(iter(self.select(ballots, round=number, voter=key)), None)

    def shown_notes(self, number: int) -> str:
        """Return a version string that changes whenever a round's notes are ticked. It needs no tally."""
        return repr([row.shown_notes for row in self.select(rounds, number=number)])

    def put(self, source: str, cast: Mapping[str, tuple[int, dict[str, Any]]]) -> None:
        """Store each key's serial number and content, in place of the ballot that the key held."""
        self.delete(ballots, ballots.c.voter.in_(list(cast)))
        validation.check_round_size(
            sum(self._sources(self.room.round).values()) + len(cast), self.room
        )
        common = {"round": self.room.round, "source": source}
        rows = (common | {"voter": k, "serial": s, "content": c} for k, (s, c) in cast.items())
        self.insert(ballots, *rows)

    def put_paper(self, *entries: Entry) -> None:
        """Store entries. A paper ballot's serial is its entry's number."""
        self.put("paper", {key: (e.number, e.content) for e in entries for key in e.keys})

    def paper(self) -> list[Entry]:
        """Return the paper ballots in the order of their entry."""
        found = defaultdict(list)
        for row in self.select(ballots, source="paper"):
            found[row.serial, json.dumps(row.content, sort_keys=True)].append(row.voter)
        return [
            Entry(number, json.loads(content), tuple(sorted(keys)), self.room.procedure.unit)
            for (number, content), keys in sorted(found.items())
        ]

    def remove_paper(self, *entries: Entry) -> None:
        """Delete entries, unless one of them has changed since it was read."""
        stored = {entry.keys for entry in self.paper()}
        for entry in entries:
            if entry.keys not in stored:
                raise ConsentError(msg("room-entry-outdated", number=str(entry.number)))
        self.delete(ballots, ballots.c.voter.in_([key for e in entries for key in e.keys]))

    def shuffle(self) -> None:
        """Rewrite the round's ballots in the order of their keys, which are hashes, to hide the order of voting.

        Otherwise a row's position on disk, and on Postgres its ``xmin``, would tell when it was written.
        """
        cast = [row._asdict() for row in sorted(self.select(ballots), key=lambda row: row.voter)]
        self.delete(ballots)
        self.insert(ballots, *(r | {"serial": 1} if r["source"] == "paper" else r for r in cast))

    def seats(self, *more: Where) -> list[Seat]:
        """Return the members who meet some conditions, in the order of the roll."""
        has_voted = sql.and_(*self._where(used, member=members.c.number))
        query = sql.select(members, used.c.on_paper).outerjoin(used, has_voted)
        query = query.where(*self._where(members), *more).order_by(members.c.number)
        uses: dict[bool | None, Any] = {None: "free", False: "voted", True: "paper"}
        return [
            Seat(row.number, Member(row.name, row.email, row.shares), row.issue, uses[row.on_paper])
            for row in self.connection.execute(query)
        ]

    def seat(self, typed: str) -> Seat | None:
        """Return the seat that a member's code belongs to, or None if the code is unknown or void."""
        found = self.seats(members.c.code_hash == codes.member_hash(self.room.code, typed))
        return found[0] if found else None

    def issue(self, secret: str, number: int, issue: int) -> dict[str, Any]:
        """Return the column values that give a member their ``issue``-th code."""
        code = codes.member_code(secret, number, issue)
        return {"issue": issue, "code_hash": codes.member_hash(self.room.code, code)}

    def use_code(self, seat: Seat, on_paper: bool) -> None:
        """Spend a member's code for this round."""
        self.insert(used, {"round": self.room.round, "member": seat.number, "on_paper": on_paper})
