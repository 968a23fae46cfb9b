"""The operations on stored rooms that need no secret: open one, look it up, and vote."""

import secrets
import threading
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import cache
from typing import Any

import sqlalchemy as sql

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.scene import Scene
from consent_core.engine.rules import Rule
from consent_core.engine.rules.choice import read_choosing
from consent_core.rooms.model import (
    ALPHABET,
    CODE_LENGTH,
    FALLBACKS,
    MARK_LENGTH,
    MAX_BALLOTS,
    MAX_GROUPS,
    MAX_ROOMS,
    CodeRefused,
    Details,
    ListChange,
    NoRoom,
    Procedure,
    Room,
    Secrecy,
    TooLate,
    Turnout,
    Unavailable,
    checked_ballot,
    checked_expiry,
    checked_names,
    checked_round,
    find_status_quo,
    hashed,
    pass_key,
    plain_code,
    read_options,
    read_quorum,
    same,
)
from consent_core.rooms.on_map import checked_point, scene_of
from consent_core.rooms.roll import Roll
from consent_core.rooms.storage.database import Database, ballots, configured_url, rooms, rounds
from consent_core.rooms.storage.rows import BallotBox, Register, Seat, enrol
from consent_core.rooms.tally import Cast, Round, Tally, tally
from consent_core.rooms.voting import replies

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


Tallies = dict[tuple[str, str, int], Tally]
_TALLIES = 64
_opening = threading.Lock()
_ASKED = [
    rounds.c[key] for key in ("question", "options", "details", "seed", "closes", "list_change")
]
_LATEST = sql.select(rooms, *_ASKED).join(
    rounds, (rounds.c.code == rooms.c.code) & (rounds.c.number == rooms.c.round)
).where(rooms.c.code == sql.bindparam("code"), rooms.c.expires > sql.bindparam("now"))  # fmt: skip


def find(connection: sql.Connection, code: str, lock: bool = False) -> tuple[Room, Any]:
    """Return a room and its row. With ``lock``, nobody else changes it until the transaction ends."""
    code = plain_code(code)
    if lock:
        connection.execute(sql.select(rooms.c.code).where(rooms.c.code == code).with_for_update())
    row = connection.execute(_LATEST, {"code": code, "now": int(time.time())}).first()
    if row is None:
        raise NoRoom
    options, amended = read_options(row.options)
    is_over = row.state == "open" and row.closes is not None and row.closes <= time.time()
    room = Room(
        row.code,
        row.ticket,
        row.agreed,
        tuple(row.groups),
        row.round,
        row.question,
        options,
        "closed" if is_over else row.state,
        row.expires,
        row.reached,
        amended,
        Procedure(**row.procedure or {}),
        _details(row),
        row.seed or 0,
        row.closes,
        row.list_change and ListChange(**row.list_change),
    )
    return room, row


def _details(row: Any) -> Details:
    return {name: (text, link) for name, (text, link) in (row.details or {}).items()}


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


def _spend(connection: sql.Connection, room: Room, sent: Any) -> int:
    """Use a member's code up, and return their shares."""
    register = Register(connection, room)
    seat = register.by_code(str(sent.get("member", "")))
    if seat is None or seat.use != "free":
        raise CodeRefused(msg("meeting-code-used" if seat else "meeting-code-unknown"))
    register.use(seat, on_paper=False)
    return seat.member.shares


def read_round(connection: sql.Connection, room: Room, number: int, tallies: Tallies) -> Round:
    """Return a revealed round. Only its tally, which cannot change, is remembered in ``tallies``."""
    row = connection.execute(rounds.select().where(round_key(room, number))).first()
    if row is None or room.procedure.scene:  # Deleted since it was looked up, or not a list.
        raise NoRoom
    (options, amended), key = read_options(row.options), (room.code, room.ticket, number)
    if (counted := tallies.get(key)) is None:
        query = ballots.select().where(ballots.c.code == room.code, ballots.c.round == number)
        cast = [Cast(each.voter, each.source, each.content) for each in connection.execute(query)]
        if not cast:
            raise NoRoom
        if len(tallies) >= _TALLIES:
            tallies.clear()
        counted = tallies[key] = tally(options, cast, room.procedure)
    ticked = frozenset(
        each if isinstance(each, int) else counted.notes.index(tuple(each))
        for each in row.shown_notes
    )
    return Round(
        room,
        number,
        row.question,
        counted,
        ticked,
        amended,
        _details(row),
        row.seed or 0,
        row.revealed,
        row.list_change and ListChange(**row.list_change),
    )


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
        meeting: Meeting | None = None,
    ) -> tuple[str, str]:
        """Open a room. Returns its code and the host's secret, which is not kept."""
        meeting = meeting or Meeting()
        first = checked_round(
            question, options, details=meeting.details, on_a_map=bool(meeting.scene)
        )
        procedure = meeting.procedure(first["options"])
        groups = checked_names(groups, "groups", 0, MAX_GROUPS)
        if groups and procedure.is_sealed:
            raise ConsentError(msg("meeting-sealed-no-groups"))
        code, secret = (
            "".join(secrets.choice(ALPHABET) for _ in range(CODE_LENGTH)),
            secrets.token_urlsafe(24),
        )
        row = {
            "code": code,
            "ticket": secrets.token_hex(8),
            "secret_hash": hashed(secret),
            "pass_hash": hashed(pass_key(secret)),
            "agreed": rule.text,
            "groups": groups,
            "procedure": asdict(procedure),
            "round": 1,
            "state": "open",
            "expires": checked_expiry(meeting.keep, meeting.closes, procedure.is_formal),
            "reached": False,
        }
        self.sweep()
        with self.database.writing() as connection:
            if (
                connection.scalar(sql.select(sql.func.count()).select_from(rooms)) or 0
            ) >= MAX_ROOMS:
                raise ConsentError(msg("room-too-many-rooms", most=MAX_ROOMS))
            connection.execute(rooms.insert().values(row))
            connection.execute(
                rounds.insert().values(code=code, number=1, closes=meeting.closes, **first)
            )
            if meeting.roll:
                enrol(connection, code, secret, meeting.roll.members)
        return code, secret

    def room(self, code: str, ticket: str | None = None) -> Room:
        """Return a room by its code; if a ticket is given, it must be the room's."""
        with self.database.reading() as connection:
            room = find(connection, code)[0]
        if ticket is not None and not same(ticket, room.ticket):
            raise NoRoom
        return room

    def mark_reached(self, room: Room) -> None:
        """Note that another device has found the room. A full disk does not keep it out."""
        if not room.reached:
            with suppress(Unavailable), self.database.writing() as connection:
                connection.execute(
                    rooms.update().where(rooms.c.code == room.code).values(reached=True)
                )

    def counts(self, room: Room) -> dict[str, int]:
        """This round's ballots by source."""
        with self.database.reading() as connection:
            return BallotBox(connection, room).counts()

    def turnout(self, room: Room) -> Turnout:
        """Count the present round's ballots and shares so far."""
        with self.database.reading() as connection:
            return BallotBox(connection, room).turnout()

    def seat(self, room: Room, member_code: str) -> Seat | None:
        """Whose code this is, and whether it is used in this round."""
        with self.database.reading() as connection:
            return Register(connection, room).by_code(member_code)

    def own_ballot(self, room: Room, receipt: str) -> dict[str, Any]:
        """Return the latest ballot that was cast with a receipt, and the mark under which it is published."""
        keys = [hashed(room.code, number, receipt) for number in range(1, room.round + 1)]
        query = ballots.select().where(ballots.c.code == room.code, ballots.c.voter.in_(keys))
        with self.database.reading() as connection:
            row = connection.execute(query.order_by(ballots.c.round.desc())).first()
        if row is None or room.procedure.is_sealed or room.procedure.scene:
            raise ConsentError(msg("meeting-no-such-receipt"))
        content = {key: row.content[key] for key in ("places", "line", "group", "notes")}
        return content | {"round": row.round, "serial": row.serial, "mark": row.voter[:MARK_LENGTH]}

    def stored_serial(self, room: Room, token: str) -> int:
        """Return the number of the version of a voter's ballot that counts in this round, or 0."""
        with self.database.reading() as connection:
            return _stored_serial(connection, room.code, room.round, token)

    def vote(self, code: str, sent: Any) -> int:
        """Store a ballot, and return the serial number that counts now.

        A voter numbers their versions. A repeated or late one changes nothing, even after closing.
        With a roll, the first version spends a ``member`` code. Later ones need the token alone,
        and a secret ballot has none.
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
            is_final = stored > 0 and room.procedure.is_sealed
            if is_final or stored > serial or (stored == serial and not is_open):
                return stored
            if not is_open:
                raise TooLate(stored)
            passed = same(hashed(sent.get("pass", "")), row.pass_hash)
            box, key = BallotBox(connection, room), hashed(room.code, number, token)
            content = (checked_point if room.procedure.scene else checked_ballot)(room, sent)
            before = box.content_of(key) if stored else {}
            if room.procedure.members:
                shares = before.get("shares") if stored else _spend(connection, room, sent)
                content |= {"shares": shares} if room.procedure.shares else {}
            if stored == serial and content != before:
                serial += 1  # Another device has used this number, and must notice the change.
            box.put("passed" if passed else "phone", {key: (serial, content)})
        return serial

    def round(self, code: str, ticket: str, number: int) -> Round:
        """Return one revealed round as it is now. If it is gone or not revealed, there is no such room."""
        with self.database.reading() as connection:
            room = find(connection, code)[0]
            if not same(ticket, room.ticket) or number not in room.revealed:
                raise NoRoom
            return read_round(connection, room, number, self.tallies)

    def shown_notes(self, room: Room, number: int) -> str:
        """Return a text that changes whenever a round's notes are ticked, without counting the round."""
        with self.database.reading() as connection:
            query = sql.select(rounds.c.shown_notes).where(round_key(room, number))
            return repr(connection.scalar(query))

    def scene(self, room: Room, number: int) -> Scene:
        """Return a revealed round of a room on a map, with a voter for each ballot."""
        inside = (ballots.c.code == room.code) & (ballots.c.round == number)
        with self.database.reading() as connection:
            question = connection.scalar(
                sql.select(rounds.c.question).where(round_key(room, number))
            )
            cast = connection.scalars(sql.select(ballots.c.content).where(inside)).all()
        if question is None or number not in room.revealed or not room.procedure.scene:
            raise NoRoom
        return scene_of(room, question, cast)

    def revealed(self, code: str) -> list[Round]:
        """Return every round that has been revealed, in order."""
        with self.database.reading() as connection:
            room = find(connection, code)[0]
            return [read_round(connection, room, number, self.tallies) for number in room.revealed]

    def scrub(self) -> None:
        """Leave nothing of deleted rooms in memory or in the database's log."""
        self.tallies.clear()
        replies.forget()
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
        opened.database.scrub()


def store() -> Store:
    """Return the configured store, opened on first use."""
    with _opening:
        return _store_at(configured_url())


def open_at_start() -> None:
    """Migrate the database now, and not under the first voter. A fault is told to whoever uses it."""

    def attempt() -> None:
        with suppress(ConsentError):
            store()

    threading.Thread(target=attempt, daemon=True).start()
