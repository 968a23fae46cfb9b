"""What anyone may do with a room: open one, look it up, and vote."""

import hashlib
import hmac
import secrets
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from typing import Any

import sqlalchemy as sql

from consent_core.model.errors import ConsentError
from consent_core.model.message import msg
from consent_core.rooms import room as limits
from consent_core.rooms.ballot_box import BallotBox
from consent_core.rooms.database import Database, ballots, configured_url, rooms, rounds
from consent_core.rooms.room import (
    NoRoom,
    Room,
    TooLate,
    checked_ballot,
    checked_names,
    checked_round,
    plain_code,
    read_options,
)
from consent_core.rooms.tally import Round, Tally, tally
from consent_core.rules import Rule

Tallies = dict[tuple[str, str, int], Tally]
_TALLIES = 64
_LATEST = sql.select(rooms, rounds.c.question, rounds.c.options).join(
    rounds, (rounds.c.code == rooms.c.code) & (rounds.c.number == rooms.c.round)
).where(rooms.c.code == sql.bindparam("code"), rooms.c.expires > sql.bindparam("now"))  # fmt: skip


def hashed(*parts: object) -> str:
    """For secrets and tokens, which are random and long enough to need no slow hash."""
    return hashlib.sha256("/".join(map(str, parts)).encode("utf-8", "replace")).hexdigest()


def same(given: str, known: str) -> bool:
    """Compare without telling by the time that it takes."""
    return hmac.compare_digest(hashed(given), hashed(known))


def pass_key(secret: str) -> str:
    """What marks a device as passed around by the host. It gives no other right."""
    return hashed("pass", secret)[:24]


def find(connection: sql.Connection, code: str, lock: bool = False) -> tuple[Room, Any]:
    """A room and its row. With ``lock``, nobody else changes it until the transaction ends."""
    code = plain_code(code)
    if lock:
        connection.execute(sql.select(rooms.c.code).where(rooms.c.code == code).with_for_update())
    row = connection.execute(_LATEST, {"code": code, "now": int(time.time())}).first()
    if row is None:
        raise NoRoom
    options, amended = read_options(row.options)
    room = Room(
        row.code,
        row.ticket,
        row.agreed,
        tuple(row.groups),
        row.round,
        row.question,
        options,
        row.state,
        row.expires,
        row.reached,
        amended,
    )
    return room, row


def round_key(room: Room, number: int) -> sql.ColumnElement[bool]:
    """Picks one row of the table of rounds."""
    return (rounds.c.code == room.code) & (rounds.c.number == number)


def _stored_serial(connection: sql.Connection, code: str, number: int, token: str) -> int:
    key = (
        (ballots.c.code == code)
        & (ballots.c.round == number)
        & (ballots.c.voter == hashed(code, number, token))
    )
    return connection.scalar(sql.select(ballots.c.serial).where(key)) or 0


def read_round(connection: sql.Connection, room: Room, number: int, tallies: Tallies) -> Round:
    """A revealed round. Only its tally, which cannot change, is remembered in ``tallies``."""
    row = connection.execute(rounds.select().where(round_key(room, number))).first()
    if row is None:  # Deleted since the room was looked up.
        raise NoRoom
    (options, amended), key = read_options(row.options), (room.code, room.ticket, number)
    if (counted := tallies.get(key)) is None:
        query = ballots.select().where(ballots.c.code == room.code, ballots.c.round == number)
        cast = [(each.source, each.content) for each in connection.execute(query)]
        if not cast:
            raise NoRoom
        if len(tallies) >= _TALLIES:
            tallies.clear()
        counted = tallies[key] = tally(options, cast)
    ticked = frozenset(
        each if isinstance(each, int) else counted.notes.index(tuple(each))
        for each in row.shown_notes
    )
    return Round(room, number, row.question, counted, ticked, amended)


class Store:
    """The rooms in one database."""

    def __init__(self, url: str) -> None:
        self.database = Database(url)
        self.tallies: Tallies = {}
        self.sweep()

    def sweep(self) -> None:
        """Delete the rooms that have expired."""
        with self.database.writing() as connection:
            gone = connection.execute(rooms.delete().where(rooms.c.expires <= int(time.time())))
        if gone.rowcount:
            self.scrub()

    def create(
        self,
        question: str,
        options: Iterable[str],
        rule: Rule,
        groups: Iterable[str] = (),
    ) -> tuple[str, str]:
        """Open a room. Returns its code and the host's secret, which is not kept."""
        first = checked_round(question, options)
        code, secret = (
            "".join(secrets.choice(limits.ALPHABET) for _ in range(limits.CODE_LENGTH)),
            secrets.token_urlsafe(24),
        )
        row = {
            "code": code,
            "ticket": secrets.token_hex(8),
            "secret_hash": hashed(secret),
            "pass_hash": hashed(pass_key(secret)),
            "agreed": rule.text,
            "groups": checked_names(groups, "groups", 0, limits.MAX_GROUPS),
            "round": 1,
            "state": "open",
            "expires": int(time.time()) + limits.DAYS * 86_400,
            "reached": False,
        }
        self.sweep()
        with self.database.writing() as connection:
            if (
                connection.scalar(sql.select(sql.func.count()).select_from(rooms)) or 0
            ) >= limits.MAX_ROOMS:
                raise ConsentError(msg("room-too-many-rooms", most=limits.MAX_ROOMS))
            connection.execute(rooms.insert().values(row))
            connection.execute(rounds.insert().values(code=code, number=1, **first))
        return code, secret

    def room(self, code: str, ticket: str | None = None) -> Room:
        """A room by its code; if a ticket is given, it must be the room's."""
        with self.database.reading() as connection:
            room = find(connection, code)[0]
        if ticket is not None and not same(ticket, room.ticket):
            raise NoRoom
        return room

    def mark_reached(self, room: Room) -> None:
        """Note that another device has found the room."""
        if not room.reached:
            with self.database.writing() as connection:
                connection.execute(
                    rooms.update().where(rooms.c.code == room.code).values(reached=True)
                )

    def counts(self, room: Room) -> dict[str, int]:
        """This round's ballots by source."""
        with self.database.reading() as connection:
            return BallotBox(connection, room).counts()

    def stored_serial(self, room: Room, token: str) -> int:
        """The number of the version of a voter's ballot that counts in this round, or 0."""
        with self.database.reading() as connection:
            return _stored_serial(connection, room.code, room.round, token)

    def vote(self, code: str, sent: Any) -> int:
        """Store a ballot, and return the serial number that counts now.

        A voter numbers their versions. A repeated or late one changes nothing, even after closing.
        """
        token, serial, number = (
            sent.get(key) if isinstance(sent, dict) else None
            for key in ("token", "serial", "round")
        )
        if not (isinstance(token, str) and 16 <= len(token) <= 100) or not all(
            type(k) is int and 0 < k < 10**9 for k in (serial, number)
        ):
            raise ConsentError(msg("room-ballot-malformed"))
        assert isinstance(serial, int) and isinstance(number, int)
        with self.database.writing() as connection:
            room, row = find(connection, code, lock=True)
            stored = _stored_serial(connection, room.code, number, token)
            is_open = room.state == "open" and number == room.round
            if stored > serial or (stored == serial and not is_open):
                return stored
            if not is_open:
                raise TooLate(stored)
            passed = same(hashed(sent.get("pass", "")), row.pass_hash)
            BallotBox(connection, room).put(
                "passed" if passed else "phone",
                {hashed(room.code, number, token): (serial, checked_ballot(room, sent))},
            )
        return serial

    def round(self, code: str, ticket: str, number: int) -> Round:
        """One revealed round as it is now. If it is gone or not revealed, there is no such room."""
        with self.database.reading() as connection:
            room = find(connection, code)[0]
            if not same(ticket, room.ticket) or number not in room.revealed:
                raise NoRoom
            return read_round(connection, room, number, self.tallies)

    def revealed(self, code: str) -> list[Round]:
        """Every round that has been revealed, in order."""
        with self.database.reading() as connection:
            room = find(connection, code)[0]
            return [read_round(connection, room, number, self.tallies) for number in room.revealed]

    def scrub(self) -> None:
        """Leave nothing of deleted rooms in memory or in the database's log."""
        self.tallies.clear()
        self.database.scrub()


@cache
def _store_at(url: str) -> Store:
    opened = Store(url)
    threading.Thread(target=_keep_sweeping, args=(opened,), daemon=True).start()
    return opened


def _keep_sweeping(opened: Store) -> None:
    while True:
        time.sleep(3600)
        with suppress(ConsentError):
            opened.sweep()


def store() -> Store:
    """The configured store, opened on first use."""
    return _store_at(configured_url())
