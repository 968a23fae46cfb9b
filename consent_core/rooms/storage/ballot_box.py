"""The rows of a room's present round. Lock the room before changing them."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import sqlalchemy as sql

from consent_core.rooms.model.paper import Entry
from consent_core.rooms.model.procedure import Turnout
from consent_core.rooms.model.room import Room, check_round_size
from consent_core.rooms.storage.database import ballots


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
