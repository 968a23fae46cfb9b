"""What only the host's secret allows."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from string import ascii_uppercase

import sqlalchemy as sql

from consent_core.errors import ConsentError
from consent_core.formats import typed
from consent_core.rooms import room as limits
from consent_core.rooms.database import rooms, rounds
from consent_core.rooms.room import (
    Closed,
    NoRoom,
    Room,
    checked_ballot,
    checked_round,
)
from consent_core.rooms.store import (
    Store,
    add_ballots,
    count_ballots,
    drop_ballots,
    find,
    hashed,
    same,
)
from consent_core.rooms.tally import export


@dataclass(frozen=True)
class Host:
    """Every method checks the secret anew."""

    store: Store
    code: str
    secret: str = field(repr=False)

    @contextmanager
    def _room(self) -> Iterator[tuple[sql.Connection, Room]]:
        with self.store.database.writing() as connection:
            room, row = find(connection, self.code, lock=True)
            if not same(hashed(self.secret), row.secret_hash):
                raise NoRoom
            yield connection, room

    def room(self) -> Room:
        """The room, if the secret is right."""
        with self._room() as (_, room):
            return room

    def set_open(self, is_open: bool) -> None:
        """Close the vote, or open it again. A revealed round stays closed."""
        with self._room() as (connection, room):
            if room.state == "revealed":
                raise Closed(
                    "The results of this round are known, so it stays closed. Start a new round."
                )
            _update(connection, room, state="open" if is_open else "closed")

    def reveal(self) -> None:
        """Close the vote, and let everyone see the results."""
        with self._room() as (connection, room):
            if not count_ballots(connection, room):
                raise ConsentError(
                    "Nobody has voted yet, so there is nothing to reveal. Wait for a ballot."
                )
            _update(connection, room, state="revealed")

    def next_round(self, question: str, options: Iterable[str]) -> None:
        """Ask again. Earlier ballots do not count."""
        asked = checked_round(question, options)
        with self._room() as (connection, room):
            if room.state != "revealed":
                raise ConsentError("This round is not over. Reveal its results first.")
            if room.round >= limits.MAX_ROUNDS:
                raise ConsentError(f"A room takes {limits.MAX_ROUNDS} rounds. Open a new room.")
            connection.execute(
                rounds.insert().values(code=room.code, number=room.round + 1, **asked)
            )
            _update(connection, room, round=room.round + 1, state="open")

    def enter(self, text: str, batch: str) -> int:
        """Add paper ballots, typed with the options' letters or names. A batch counts only once."""
        with self._room() as (connection, room):
            contents = _paper(_unrevealed(room), text)
            add_ballots(
                connection, room, "paper", {f"{batch}/{k}": each for k, each in enumerate(contents)}
            )
        return len(contents)

    def withdraw(self, batch: str, count: int) -> None:
        """Take back a batch of paper ballots."""
        with self._room() as (connection, room):
            drop_ballots(connection, _unrevealed(room), (f"{batch}/{k}" for k in range(count)))

    def notes(self) -> list[tuple[str, str]]:
        """The notes of the latest revealed round, for review."""
        return [note for each in self.store.revealed(self.room().code)[-1:] for note in each.notes]

    def show_notes(self, notes: Iterable[tuple[str, str]]) -> None:
        """Let some notes of this round appear in explanations and reports."""
        chosen = sorted(set(notes) & set(self.notes()))
        with self._room() as (connection, room):
            this = (rounds.c.code == room.code) & (rounds.c.number == room.round)
            connection.execute(rounds.update().where(this).values(shown_notes=chosen))

    def export(self) -> bytes:
        """The revealed rounds, as a zip file."""
        return export(self.store.revealed(self.room().code))

    def delete(self) -> None:
        """Delete the room with all its ballots."""
        with self._room() as (connection, room):
            connection.execute(rooms.delete().where(rooms.c.code == room.code))
        self.store.scrub()


def _update(connection: sql.Connection, room: Room, **values: object) -> None:
    connection.execute(rooms.update().where(rooms.c.code == room.code).values(**values))


def _unrevealed(room: Room) -> Room:
    if room.state == "revealed":
        raise Closed("The results are known, so this round's ballots can no longer change.")
    return room


def _paper(room: Room, text: str) -> list[object]:
    by_letter = not re.search(r"[^\W\d]{2}", re.sub(r"(?m)^.*:|#.*", "", text))
    sheet = typed.read(
        text, tuple(ascii_uppercase[: len(room.options)]) if by_letter else room.options
    )
    if sheet.accepts is None:
        raise ConsentError(
            "No ballot has a line. Put | after the last option that the voter accepts, like B > A | C."
        )
    limits.check_round_size(int(sheet.counts.sum()))
    contents: list[object] = []
    for row, count in enumerate(sheet.counts.tolist()):
        places = [place + 1 or None for place in sheet.places[row].tolist()]
        line = int(sheet.places[row][sheet.accepts[row]].max(initial=-1)) + 1
        group = sheet.labels[row] or sheet.names[row] if room.groups else ""
        contents += [
            checked_ballot(room, {"places": places, "line": line, "group": group}, blanks=True)
        ] * count
    return contents
