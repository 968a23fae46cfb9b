"""The operations on a stored room that need the host's secret."""

import math
import secrets
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from fractions import Fraction
from functools import partial
from typing import Any

import sqlalchemy as sql

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import msg
from consent_core.engine.progress import offload
from consent_core.formats.scenes import write_scene
from consent_core.formats.writers import zipped
from consent_core.rooms.documents import export
from consent_core.rooms.model import (
    MAX_BALLOTS,
    MAX_ROUNDS,
    Closed,
    Details,
    ListChange,
    NoRoom,
    Room,
    checked_expiry,
    checked_round,
    hashed,
    read_options,
    same,
)
from consent_core.rooms.paper import Entry, read_lines
from consent_core.rooms.storage.database import rooms, rounds
from consent_core.rooms.storage.rows import BallotBox, Register, Seat
from consent_core.rooms.storage.store import Store, find, read_round, round_key
from consent_core.rooms.tally import Round


@dataclass(frozen=True)
class Host:
    """The host's changes to a room. Every method checks the secret anew."""

    store: Store
    code: str
    secret: str = field(repr=False)
    round: int | None = None
    """The round that actions are meant for. None is whichever the room is in."""

    def in_round(self, number: int) -> "Host":
        """Return a host whose actions apply to that round or to none, wherever the room has got to."""
        return replace(self, round=number)

    @contextmanager
    def _room(self, write: bool = True) -> Iterator[tuple[sql.Connection, Room]]:
        database = self.store.database
        with database.writing() if write else database.reading() as connection:
            room, row = find(connection, self.code, lock=write)
            if not same(hashed(self.secret), row.secret_hash):
                raise NoRoom
            yield connection, room

    @contextmanager
    def _present_round(self) -> Iterator[tuple[sql.Connection, Room]]:
        with self._room() as (connection, room):
            self._check_round(room)
            yield connection, room

    def _check_round(self, room: Room) -> None:
        if self.round not in (None, room.round):
            raise Closed(msg("room-other-round", meant=self.round or 0, now=room.round))

    @contextmanager
    def _unrevealed_box(self) -> Iterator[tuple[BallotBox, Room]]:
        with self._present_round() as (connection, room):
            if room.state == "revealed":
                raise Closed(msg("room-ballots-final"))
            box = BallotBox(connection, room)
            yield box, room
            _check_papers(Register(connection, room), box, room)

    @contextmanager
    def _seat(self, seat: Seat) -> Iterator[tuple[Register, Room]]:
        with self._present_round() as (connection, room):
            register = Register(connection, room)
            register.check_unchanged(seat)
            yield register, room
            _check_papers(register, BallotBox(connection, room), room)

    def room(self) -> Room:
        """Return the room, if the secret is right."""
        with self._room(write=False) as (_, room):
            return room

    def set_open(self, is_open: bool) -> None:
        """Close the vote, or open it again. A revealed round stays closed."""
        with self._present_round() as (connection, room):
            if room.state == "revealed":
                raise Closed(msg("room-stays-closed"))
            _update(connection, room, state="open" if is_open else "closed")
            if is_open and room.closes is not None and room.closes <= time.time():
                _update_round(connection, room, closes=None)

    def set_dates(self, closes: int | None, keep: int | None) -> None:
        """Move the closing date of a round that is not revealed, and the day of deletion.

        A vote that the old date has closed stays closed.
        """
        with self._present_round() as (connection, room):
            closes = None if room.state == "revealed" else closes
            ahead = None if closes == room.closes and room.state != "open" else closes
            expires = checked_expiry(keep or room.expires, ahead, room.is_meeting)
            _update(connection, room, state=room.state, expires=expires)
            if room.state != "revealed":
                _update_round(connection, room, closes=closes)

    def reveal(self) -> None:
        """Close the vote, and let everyone see the results."""
        with self._present_round() as (connection, room):
            box = BallotBox(connection, room)
            check_somebody_voted(box.counts())
            box.shuffle()
            if room.state != "revealed":
                _update_round(connection, room, revealed=int(time.time()))
            _update(connection, room, state="revealed")
        self.store.database.scrub()

    def preview_round(
        self,
        question: str,
        options: Iterable[str],
        reworded: Mapping[str, str] | None = None,
        details: Details | None = None,
    ) -> tuple[dict[str, Any], ListChange | None]:
        """Check a next round, and return it as it would be stored, with what its list does to the veto."""
        room = self.room()
        self._check_round(room)
        if room.state != "revealed":
            raise ConsentError(msg("room-round-not-over"))
        if room.round >= MAX_ROUNDS:
            raise ConsentError(msg("room-too-many-rounds", most=MAX_ROUNDS))
        on_a_map = bool(room.procedure.scene)
        asked = checked_round(question, options, room.options, reworded, details, on_a_map)
        if on_a_map:
            return asked, None
        last = self.store.round(room.code, room.ticket, room.round)
        return asked, last.effect_of(*read_options(asked["options"]))

    def next_round(
        self,
        question: str,
        options: Iterable[str],
        reworded: Mapping[str, str] | None = None,
        details: Details | None = None,
        closes: int | None = None,
    ) -> None:
        """Ask again. ``reworded`` gives, for options of this round, their wording in the next."""
        # The replay can take a while, so it happens before the database is locked.
        before = self.room()
        asked, change = self.preview_round(question, options, reworded, details)
        with self.in_round(self.round or before.round)._present_round() as (connection, room):
            if closes is not None:
                checked_expiry(room.expires, closes, room.is_meeting)
            asked["list_change"] = change and asdict(change)
            connection.execute(
                rounds.insert().values(
                    code=room.code, number=room.round + 1, closes=closes, **asked
                )
            )
            _update(connection, room, round=room.round + 1, state="open")

    def paper(self) -> list[Entry]:
        """Return the paper ballots that can still be changed."""
        with self._room(write=False) as (connection, room):
            return [] if room.state == "revealed" else BallotBox(connection, room).paper()

    def enter(self, text: str, batch: str, **answers: Any) -> list[Entry]:
        """Add paper ballots, typed with the options' letters or names. A batch counts only once."""
        with self._unrevealed_box() as (box, room):
            _check_takes_paper(room)
            entries = box.paper()
            keys = [hashed(room.code, room.round, batch, k) for k in range(MAX_BALLOTS)]
            of_batch = set(keys)
            if repeated := [entry for entry in entries if entry.keys[0] in of_batch]:
                return repeated
            first = max((entry.number for entry in entries), default=0) + 1
            added = [
                Entry(
                    number,
                    content,
                    tuple(sorted(keys.pop() for _ in range(count))),
                    room.procedure.unit,
                )
                for number, (count, content) in enumerate(
                    read_lines(room, text, first, **answers), first
                )
            ]
            box.put_paper(added)
        return added

    def correct(self, entry: Entry, text: str, **answers: Any) -> Entry:
        """Put another line in an entry's place."""
        with self._unrevealed_box() as (box, room):
            _check_unchanged([entry], box)
            (count, content), *more = read_lines(room, text, entry.number, **answers)
            if more:
                raise ConsentError(msg("room-correction-one-line"))
            keys = sorted(secrets.token_hex(32) for _ in range(count))
            corrected = Entry(entry.number, content, tuple(keys), room.procedure.unit)
            box.remove(entry.keys)
            box.put_paper([corrected])
        return corrected

    def withdraw(self, entries: Sequence[Entry]) -> None:
        """Remove paper ballots."""
        with self._unrevealed_box() as (box, _):
            _check_unchanged(entries, box)
            box.remove([key for entry in entries for key in entry.keys])

    def put_back(self, entry: Entry) -> None:
        """Undo the removal of an entry."""
        with self._unrevealed_box() as (box, _):
            box.put_paper([entry])

    def seats(self) -> list[Seat]:
        """Return the roll, and who has voted in this round."""
        with self._room(write=False) as (connection, room):
            return Register(connection, room).all()

    def mark_paper(self, seat: Seat, given: bool) -> None:
        """Spend a member's code on a paper ballot, or take that back."""
        with self._seat(seat) as (register, room):
            _check_takes_paper(room)
            if room.state == "revealed":
                raise Closed(msg("room-ballots-final"))
            if seat.use != ("free" if given else "paper"):
                raise ConsentError(msg("roll-has-voted", name=seat.member.name))
            if given:
                register.use(seat, on_paper=True)
            else:
                register.free(seat)

    def reissue(self, seat: Seat) -> None:
        """Void a lost code, and issue another. Between rounds any code is unused."""
        with self._seat(seat) as (register, room):
            if seat.use != "free" and room.state != "revealed":
                raise ConsentError(msg("roll-has-voted", name=seat.member.name))
            register.reissue(seat, self.secret)

    def notes(self) -> list[tuple[str, str]]:
        """Return a revealed round's notes, for review."""
        with self._room(write=False) as (connection, room):
            if (self.round or room.round) not in room.revealed:
                return []
            return list(self._revealed_round(connection, room).notes)

    def tick(self, places: Iterable[int], shown: bool) -> None:
        """Show or hide the notes at some places of :meth:`notes`, and leave the others as they are."""
        with self._room() as (connection, room):
            revealed = self._revealed_round(connection, room)
            ticked = revealed.ticked
            _tick(
                connection, revealed, ticked.union(places) if shown else ticked.difference(places)
            )

    def show_notes(self, notes: Iterable[tuple[str, str]]) -> None:
        """Show these notes and no others. Of equal notes, as many are shown as are named."""
        with self._room() as (connection, room):
            revealed, wanted, places = self._revealed_round(connection, room), Counter(notes), []
            for place, note in enumerate(revealed.notes):
                if wanted[note] > 0:
                    wanted[note] -= 1
                    places.append(place)
            _tick(connection, revealed, places)

    def _revealed_round(self, connection: sql.Connection, room: Room) -> Round:
        number = self.round or room.round
        if number not in room.revealed:
            raise ConsentError(msg("room-notes-unrevealed", number=number))
        return read_round(connection, room, number, self.store.tallies)

    def export(self) -> bytes:
        """Return the revealed rounds, as a zip file."""
        room = self.room()
        if room.procedure.scene:
            scenes = {f"round-{k}-scene.json": self.store.scene(room, k) for k in room.revealed}
            return zipped({name: write_scene(scene) for name, scene in scenes.items()})
        return offload(math.inf, partial(export, self.store.revealed(room.code)))

    def delete(self) -> None:
        """Delete the room with all its ballots."""
        with self._room() as (connection, room):
            connection.execute(rooms.delete().where(rooms.c.code == room.code))
        self.store.scrub()


def check_somebody_voted(counts: Mapping[str, int]) -> None:
    """Refuse to reveal an empty round."""
    if not counts:
        raise ConsentError(msg("room-nobody-voted"))


def _update(connection: sql.Connection, room: Room, **values: object) -> None:
    connection.execute(rooms.update().where(rooms.c.code == room.code).values(**values))


def _update_round(connection: sql.Connection, room: Room, **values: object) -> None:
    connection.execute(rounds.update().where(round_key(room, room.round)).values(**values))


def _check_takes_paper(room: Room) -> None:
    if room.procedure.is_sealed:
        raise ConsentError(msg("roll-sealed-no-paper"))


def _check_papers(register: Register, box: BallotBox, room: Room) -> None:
    """Each paper that is entered needs a member who is marked for one, with those shares."""
    if not room.procedure.members:
        return
    weighted = room.procedure.shares > 0
    marked = Counter(seat.member.shares if weighted else 1 for seat in register.on_paper())
    entered = Counter(entry.content.get("shares", 1) for entry in box.paper() for _ in entry.keys)
    if shares := min(entered - marked, default=0):
        raise ConsentError(
            msg(
                "roll-too-many-papers",
                entered=entered[shares],
                marked=marked[shares],
                weighted=weighted,
                shares=plain_text(shares * Fraction(room.procedure.unit)),
            )
        )


def _tick(connection: sql.Connection, revealed: Round, places: Iterable[int]) -> None:
    known = sorted(set(places).intersection(range(len(revealed.notes))))
    this = round_key(revealed.room, revealed.number)
    connection.execute(rounds.update().where(this).values(shown_notes=known))


def _check_unchanged(entries: Iterable[Entry], box: BallotBox) -> None:
    stored = {entry.keys for entry in box.paper()}
    for entry in entries:
        if entry.keys not in stored:
            raise ConsentError(msg("room-entry-outdated", number=str(entry.number)))
