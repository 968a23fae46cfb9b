"""The operations on a stored room that need the host's secret."""

import math
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from secrets import token_hex
from typing import Any

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import msg
from consent_core.engine.progress import offload
from consent_core.formats.scenes import write_scene
from consent_core.formats.writers import zipped
from consent_core.rooms import codes, dates, model, validation
from consent_core.rooms.documents import export
from consent_core.rooms.model import Closed, Details, Room, Turnout, VetoShift
from consent_core.rooms.paper import Entry, read_entries
from consent_core.rooms.roll import Seat
from consent_core.rooms.storage.database import members, rooms, rounds, used
from consent_core.rooms.storage.rows import RoomRows
from consent_core.rooms.storage.store import Store
from consent_core.session.workspace import NoRoom


@dataclass(frozen=True)
class Host:
    """The host's changes to a room. Every method checks the secret anew."""

    store: Store
    code: str
    secret: str = field(repr=False)
    round: int | None = None
    """The round that actions are meant for. None means the room's current round."""

    def in_round(self, number: int) -> "Host":
        """Return a copy whose actions are meant for round ``number``, and never apply to a later one."""
        return replace(self, round=number)

    @contextmanager
    def _rows(self, lock: bool = False) -> Iterator[RoomRows]:
        with self.store.find(self.code, lock=lock) as rows:
            if not codes.same(codes.hashed(self.secret), rows.secret_hash):
                raise NoRoom
            yield rows

    @contextmanager
    def _present_round(self) -> Iterator[tuple[RoomRows, Room]]:
        """Lock the room, which must still be in the round that the action is meant for."""
        with self._rows(lock=True) as rows:
            if self.round not in (None, rows.room.round):
                raise Closed(msg("room-other-round", meant=self.round or 0, now=rows.room.round))
            yield rows, rows.room

    @contextmanager
    def _changing_papers(self) -> Iterator[RoomRows]:
        """Lock a round that takes paper ballots, and afterwards check them against its roll."""
        with self._present_round() as (rows, room):
            if room.state == "revealed":
                raise Closed(msg("room-ballots-final"))
            if room.procedure.is_sealed:
                raise ConsentError(msg("roll-sealed-no-paper"))
            yield rows
            if room.procedure.members:
                _check_papers(rows)

    def room(self) -> Room:
        """Return the room, if the secret is right."""
        with self._rows() as rows:
            return rows.room

    def set_open(self, is_open: bool) -> None:
        """Close the vote, or open it again. A revealed round stays closed."""
        with self._present_round() as (rows, room):
            if room.state == "revealed":
                raise Closed(msg("room-stays-closed"))
            rows.update(rooms, state="open" if is_open else "closed")
            if is_open and room.closes is not None and room.closes <= time.time():
                rows.update(rounds, room.round, closes=None)

    def set_dates(self, closes: int | None, keep: int | None) -> None:
        """Move the closing date of a round that is not revealed, and the day of deletion.

        A vote that the old date has closed stays closed.
        """
        with self._present_round() as (rows, room):
            closes = None if room.state == "revealed" else closes
            ahead = None if closes == room.closes and room.state != "open" else closes
            expires = dates.checked_expiry(keep or room.expires, ahead, room.is_meeting)
            rows.update(rooms, state=room.state, expires=expires)
            if room.state != "revealed":
                rows.update(rounds, room.round, closes=closes)

    def reveal(self) -> None:
        """Close the vote, and let everyone see the results."""
        with self._present_round() as (rows, room):
            check_somebody_voted(rows.turnout())
            rows.shuffle()
            if room.state != "revealed":
                rows.update(rounds, room.round, revealed=int(time.time()))
            rows.update(rooms, state="revealed")
        self.store.database.scrub()

    def next_round(
        self,
        question: str,
        options: Iterable[str],
        reworded: Mapping[str, str] | None = None,
        details: Details | None = None,
        closes: int | None = None,
        accepts: Callable[[VetoShift], bool] = lambda _: True,
    ) -> VetoShift | None:
        """Start the next round, and return None. ``reworded`` maps options of this round to their new wording.

        If the new list changes the veto in a way that ``accepts`` refuses, return that change and start nothing.
        """
        with self._present_round() as (_, room):
            if room.state != "revealed":
                raise ConsentError(msg("room-round-not-over"))
        if room.round >= model.MAX_ROUNDS:
            raise ConsentError(msg("room-too-many-rounds", most=model.MAX_ROUNDS))
        on_a_map, change = bool(room.procedure.scene), None
        asked = validation.checked_round(
            question, options, room.options, reworded, details, on_a_map
        )
        if not on_a_map:  # The replay can take a while, so the database is not locked for it.
            last = self.store.round(room.code, room.ticket, room.round)
            change = last.effect_of(*model.read_options(asked["options"]))
        if change and not accepts(change):
            return change
        with self.in_round(room.round)._present_round() as (rows, room):
            if closes is not None:
                dates.checked_expiry(room.expires, closes, room.is_meeting)
            asked |= {"closes": closes, "list_change": change and asdict(change)}
            rows.insert(rounds, asked | {"number": room.round + 1})
            rows.update(rooms, round=room.round + 1, state="open")
        return None

    def paper(self) -> list[Entry]:
        """Return the paper ballots that can still be changed."""
        with self._rows() as rows:
            return [] if rows.room.state == "revealed" else rows.paper()

    def enter(self, text: str, batch: str, **answers: Any) -> list[Entry]:
        """Add paper ballots, typed with the options' letters or names. A batch counts only once."""
        with self._changing_papers() as rows:
            room, entries = rows.room, rows.paper()
            keys = {codes.hashed(room.code, room.round, batch, k) for k in range(model.MAX_BALLOTS)}
            if repeated := [entry for entry in entries if entry.keys[0] in keys]:
                return repeated
            first = max((entry.number for entry in entries), default=0) + 1
            added = read_entries(room, text, first, keys.pop, **answers)
            rows.put_paper(*added)
        return added

    def correct(self, entry: Entry, text: str, **answers: Any) -> Entry:
        """Replace an entry with a typed line, and return the new entry."""
        with self._changing_papers() as rows:
            rows.remove_paper(entry)
            new_key = partial(token_hex, 32)
            corrected, *more = read_entries(rows.room, text, entry.number, new_key, **answers)
            if more:
                raise ConsentError(msg("room-correction-one-line"))
            rows.put_paper(corrected)
        return corrected

    def withdraw(self, entries: Sequence[Entry]) -> None:
        """Remove paper ballots."""
        with self._changing_papers() as rows:
            rows.remove_paper(*entries)

    def put_back(self, entry: Entry) -> None:
        """Undo the removal of an entry."""
        with self._changing_papers() as rows:
            rows.put_paper(entry)

    def seats(self) -> list[Seat]:
        """Return the roll, and who has voted in this round."""
        with self._rows() as rows:
            return rows.seats()

    def mark_paper(self, seat: Seat, given: bool) -> None:
        """Record that a member was given a paper ballot, which spends their code, or undo that."""
        with self._changing_papers() as rows:
            _check_seat(rows, seat, seat.use == ("free" if given else "paper"))
            if given:
                rows.use_code(seat, on_paper=True)
            else:
                rows.delete(used, member=seat.number)

    def reissue(self, seat: Seat) -> None:
        """Void a lost code, and issue another. Between rounds any code is unused."""
        with self._present_round() as (rows, room):
            _check_seat(rows, seat, seat.use == "free" or room.state == "revealed")
            issued = rows.issue(self.secret, seat.number, seat.issue + 1)
            rows.update(members, seat.number, **issued)

    def tick(self, places: Iterable[int], shown: bool) -> None:
        """Show or hide the notes at some indices of ``Round.notes``, and leave the others as they are."""
        with self._rows(lock=True) as rows:
            if (number := self.round or rows.room.round) not in rows.room.revealed:
                raise ConsentError(msg("room-notes-unrevealed", number=number))
            revealed = self.store.read_round(rows, number)
            ticked = revealed.ticked.union(places) if shown else revealed.ticked.difference(places)
            known = [place for place in range(len(revealed.notes)) if place in ticked]
            rows.update(rounds, number, shown_notes=known)

    def export(self) -> bytes:
        """Return the revealed rounds, as a zip file."""
        room = self.room()
        if room.procedure.scene:
            scenes = {f"round-{k}-scene.json": self.store.scene(room, k) for k in room.revealed}
            return zipped({name: write_scene(scene) for name, scene in scenes.items()})
        return offload(math.inf, partial(export, self.store.revealed(room.code)))

    def delete(self) -> None:
        """Delete the room with all its ballots."""
        with self._rows(lock=True) as rows:
            rows.delete(rooms)
        self.store.scrub()


def check_somebody_voted(turnout: Turnout) -> None:
    """Refuse to reveal an empty round."""
    if not turnout.ballots:
        raise ConsentError(msg("room-nobody-voted"))


def _check_seat(rows: RoomRows, seat: Seat, is_unspent: bool) -> None:
    """Refuse to act on a seat that has changed since it was drawn, or whose code is spent."""
    if rows.seats(members.c.number == seat.number) != [seat]:
        raise ConsentError(msg("roll-outdated", name=seat.member.name))
    if not is_unspent:
        raise ConsentError(msg("roll-has-voted", name=seat.member.name))


def _check_papers(rows: RoomRows) -> None:
    """Check that each entered paper ballot matches a member who was given one and who has the same shares."""
    procedure, on_paper = rows.room.procedure, rows.seats(used.c.on_paper.is_(True))
    marked = Counter(seat.member.shares if procedure.shares else 1 for seat in on_paper)
    entered = Counter(entry.content.get("shares", 1) for entry in rows.paper() for _ in entry.keys)
    if units := min(entered - marked, default=0):
        counts = {"entered": entered[units], "marked": marked[units]}
        weighted, shares = procedure.shares > 0, plain_text(procedure.amount(units))
        raise ConsentError(msg("roll-too-many-papers", **counts, weighted=weighted, shares=shares))
