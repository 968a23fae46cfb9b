"""The operations on stored rooms that need no secret: open one, look it up, and vote."""

import os
import secrets
import threading
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from functools import cache
from typing import Annotated, Any, cast

import sqlalchemy as sql
from msgspec import Meta, Struct
from msgspec.structs import astuple

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.scene import Scene
from consent_core.engine.rules import Rule
from consent_core.engine.rules.choice import read_choosing
from consent_core.formats.schema import validated
from consent_core.rooms import codes, dates, model, validation
from consent_core.rooms.model import CodeRefused, Procedure, Room, TooLate, Turnout, Unavailable
from consent_core.rooms.on_map import checked_point, scene_of
from consent_core.rooms.roll import Roll
from consent_core.rooms.storage import database
from consent_core.rooms.storage.database import Database, ballots, members, rooms, rounds
from consent_core.rooms.storage.rows import RoomRows, agenda
from consent_core.rooms.tally import Round, Tally
from consent_core.rooms.voting import replies
from consent_core.session.workspace import NoRoom, RoomRound

_MOST_TALLIES = 64
_MALFORMED = msg("room-ballot-malformed")
_opening = threading.Lock()


@dataclass(frozen=True)
class Meeting:
    """A new room's settings beyond its question, options and rule, before they are checked."""

    way: str = ""
    roll: Roll | None = None
    secrecy: str = ""
    """One of ``WITH_SHARES``. It is required if members' shares differ, and ignored otherwise."""
    quorum: str = ""
    closes: int | None = None
    keep: int | None = None
    zone: str = "UTC"
    details: model.Details = field(default_factory=dict)
    scene: str = ""
    """See :class:`Procedure` for this field and the next two."""
    fallback: str = ""
    is_quick: bool = False

    def procedure(self, options: Sequence[str]) -> Procedure:
        """Check the settings, and return the terms that hold in all rounds."""
        roll, choosing = self.roll or Roll(()), read_choosing(self.way or None)
        # We ask even if several members hold each number of shares, since only one of them may vote.
        if roll.shares and self.secrecy not in model.WITH_SHARES:
            raise ConsentError(msg("meeting-choose-secrecy"))
        return Procedure(
            way=choosing.way if choosing else "",
            quorum=validation.read_quorum(self.quorum, len(roll.members)),
            members=len(roll.members),
            shares=roll.shares,
            unit=str(roll.unit) if roll.shares else "1",
            secrecy=cast(model.Secrecy, self.secrecy) if roll.shares else "secret",
            zone=self.zone,
            scene=self.scene,
            fallback=self.fallback if self.fallback in model.FALLBACKS else "",
            status_quo=validation.find_status_quo(options),
            is_quick=self.is_quick,
        )


class _Version(Struct):
    """The fields of a sent ballot that say whose it is, which version, and for which round."""

    token: Annotated[str, Meta(min_length=16, max_length=100)]
    serial: Annotated[int, Meta(gt=0, lt=10**9)]
    round: Annotated[int, Meta(gt=0, lt=10**9)]


class Store:
    """The rooms in one database."""

    def __init__(self, url: str) -> None:
        self.database = Database(url)
        self._tallies: dict[tuple[str, str, int], Tally] = {}
        self.sweep()

    def sweep(self) -> None:
        """Delete the rooms that have expired."""
        with self.database.writing() as connection:
            gone = connection.execute(rooms.delete().where(rooms.c.expires <= int(time.time())))
        if gone.rowcount:
            self.scrub()

    def scrub(self) -> None:
        """Leave nothing of deleted rooms in memory or in the database's log."""
        self._tallies.clear()
        replies.forget()
        self.database.scrub()

    def create(
        self,
        question: str,
        options: Iterable[str],
        rule: Rule,
        groups: Iterable[str] = (),
        meeting: Meeting | None = None,
    ) -> tuple[str, str]:
        """Open a room. Return its code and the host's secret, which is not kept."""
        meeting = meeting or Meeting()
        on_a_map = bool(meeting.scene)
        first = validation.checked_round(
            question, options, details=meeting.details, on_a_map=on_a_map
        )
        procedure = meeting.procedure(first["options"])
        groups = validation.checked_names(groups, "groups", 0, model.MAX_GROUPS)
        if groups and procedure.is_sealed:
            raise ConsentError(msg("meeting-sealed-no-groups"))
        code = "".join(secrets.choice(codes.ALPHABET) for _ in range(codes.CODE_LENGTH))
        secret = secrets.token_urlsafe(24)
        row = {
            "code": code,
            "ticket": secrets.token_hex(8),
            "secret_hash": codes.hashed(secret),
            "pass_hash": codes.hashed(codes.pass_key(secret)),
            "agreed": rule.text,
            "groups": groups,
            "procedure": asdict(procedure),
            "round": 1,
            "state": "open",
            "expires": dates.checked_expiry(meeting.keep, meeting.closes, procedure.is_formal),
            "reached": False,
        }
        self.sweep()
        with self.database.writing() as connection:
            count = connection.scalars(sql.select(sql.func.count(rooms.c.code))).one()
            if count >= model.MAX_ROOMS:
                raise ConsentError(msg("room-too-many-rooms", most=model.MAX_ROOMS))
            connection.execute(rooms.insert().values(row))
            first |= {"code": code, "number": 1, "closes": meeting.closes}
            connection.execute(rounds.insert().values(first))
            if meeting.roll:
                rows, roll = RoomRows.find(connection, code), enumerate(meeting.roll.members, 1)
                seats = (vars(m) | {"number": k} | rows.issue(secret, k, 1) for k, m in roll)
                rows.insert(members, *seats)
        return code, secret

    @contextmanager
    def find(self, code: str, ticket: str | None = None, lock: bool = False) -> Iterator[RoomRows]:
        """Yield a room's rows in a transaction, with ``lock`` for writing. A given ticket must be the room's."""
        with self.database.writing() if lock else self.database.reading() as connection:
            rows = RoomRows.find(connection, code, lock)
            if ticket is not None and not codes.same(ticket, rows.room.ticket):
                raise NoRoom
            yield rows

    @contextmanager
    def reading(self, room: Room) -> Iterator[RoomRows]:
        """Yield the rows of a room that has been looked up already, for reading."""
        with self.database.reading() as connection:
            yield RoomRows(connection, room)

    def room(self, code: str, ticket: str | None = None) -> Room:
        """Return a room by its code. A given ticket must be the room's."""
        with self.find(code, ticket) as rows:
            return rows.room

    def mark_reached(self, room: Room) -> None:
        """Record that another device has reached the room. A failed write, as on a full disk, is ignored."""
        if not room.reached:
            with suppress(Unavailable), self.database.writing() as connection:
                RoomRows(connection, room).update(rooms, reached=True)

    def turnout(self, room: Room) -> Turnout:
        """Count the present round's ballots and shares so far."""
        with self.reading(room) as rows:
            return rows.turnout()

    def own_ballot(self, room: Room, receipt: str) -> dict[str, Any]:
        """Return the latest ballot that was cast with a receipt, and the id under which it is published."""
        with self.reading(room) as rows:
            latest_first = (rows.ballot(receipt, number) for number in range(room.round, 0, -1))
            row = next(filter(None, latest_first), None)
        if row is None or room.procedure.is_sealed or room.procedure.scene:
            raise ConsentError(msg("meeting-no-such-receipt"))
        content = {key: row.content[key] for key in ("places", "line", "group", "notes")}
        mark = row.voter[: codes.MARK_LENGTH]
        return content | {"round": row.round, "serial": row.serial, "mark": mark}

    def vote(self, code: str, sent: Any) -> int:
        """Store a ballot, and return the serial number of the version that now counts.

        A voter's device numbers each version. A repeated or outdated one changes nothing, even after closing. With
        a roll, the first version spends a ``member`` code, and later ones need only the token. In a sealed room the
        first version is final.
        """
        token, serial, number = astuple(validated(sent, _Version, lambda _: _MALFORMED))
        with self.find(code, lock=True) as rows:
            room, before = rows.room, rows.ballot(token, number)
            stored: int = before.serial if before else 0
            is_open = room.state == "open" and number == room.round
            is_final = before and room.procedure.is_sealed
            if is_final or stored > serial or (stored == serial and not is_open):
                return stored
            if not is_open:
                raise TooLate(stored)
            content = (checked_point if room.procedure.scene else validation.checked_ballot)(
                room, sent
            )
            if room.procedure.members:
                shares = before.content.get("shares") if before else _spend_code(rows, sent)
                content |= {"shares": shares} if room.procedure.shares else {}
            if stored == serial and content != before.content:
                serial += 1  # Another device has used this number, and must notice the change.
            is_passed = codes.same(codes.hashed(sent.get("pass", "")), rows.pass_hash)
            key = codes.hashed(room.code, number, token)
            rows.put("passed" if is_passed else "phone", {key: (serial, content)})
        return int(serial)

    def read_round(self, rows: RoomRows, number: int) -> Round:
        """Return a revealed round of a room. Only its tally, which cannot change, is cached."""
        room, found = rows.room, rows.select(rounds, number=number)
        if not found or number not in room.revealed or room.procedure.scene:
            raise NoRoom
        row, asked, key = found[0], agenda(found[0]), (room.code, room.ticket, number)
        if (tally := self._tallies.get(key)) is None:
            turnout, stored = rows.turnout(number), rows.select(ballots, round=number)
            if not stored:  # The room has been deleted since it was looked up.
                raise NoRoom
            if len(self._tallies) >= _MOST_TALLIES:
                self._tallies.clear()
            tally = self._tallies[key] = Tally(asked["options"], stored, turnout)
        ticked = (k if isinstance(k, int) else tally.notes.index(tuple(k)) for k in row.shown_notes)
        return Round(room, number, tally, frozenset(ticked), row.revealed, **asked)

    def round(self, code: str, ticket: str, number: int) -> Round:
        """Return one revealed round. Raise ``NoRoom`` if the room is gone or the round is not revealed."""
        with self.find(code, ticket) as rows:
            return self.read_round(rows, number)

    def revealed(self, code: str) -> list[Round]:
        """Return every round that has been revealed, in order."""
        with self.find(code) as rows:
            return [self.read_round(rows, number) for number in rows.room.revealed]

    def scene(self, room: Room, number: int) -> Scene:
        """Return a revealed round of a room on a map, with a voter for each ballot."""
        with self.reading(room) as rows:
            found, stored = rows.select(rounds, number=number), rows.select(ballots, round=number)
        if not found or number not in room.revealed or not room.procedure.scene:
            raise NoRoom
        return scene_of(room, found[0].question, (row.content for row in stored))


def _spend_code(rows: RoomRows, sent: Any) -> int:
    """Use a member's code up, and return their shares."""
    seat = rows.seat(str(sent.get("member", "")))
    if seat is None or seat.use != "free":
        raise CodeRefused(msg("meeting-code-used" if seat else "meeting-code-unknown"))
    rows.use_code(seat, on_paper=False)
    return seat.member.shares


_store_at = cache(Store)


def store() -> Store:
    """Return the store that ``CONSENT_DATABASE_URL`` names, or the default one, opened on first use."""
    with _opening:
        return _store_at(os.environ.get("CONSENT_DATABASE_URL") or database.default_url())


def ballots_of(room: RoomRound) -> Profile:
    """Look up the ballots that a session refers to."""
    return store().round(room.code, room.ticket, room.number).profile


def keep_sweeping(until: threading.Event) -> None:
    """Open the store, so that it migrates before the first voter comes, and delete expired rooms every hour.

    Errors are ignored here, since whoever uses the store next will see them.
    """
    with suppress(ConsentError):
        store()
    while not until.wait(3600):
        with suppress(ConsentError):
            store().sweep()
        with suppress(ConsentError):
            store().database.scrub()
