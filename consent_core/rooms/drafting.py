"""A meeting as the host has typed it so far."""

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any

from consent_core.model.errors import Question
from consent_core.rooms.dates import moment, zone_named
from consent_core.rooms.keys import hashed
from consent_core.rooms.meeting import Meeting
from consent_core.rooms.notices import Notice
from consent_core.rooms.roll import Roll, file_as_text, read_roll
from consent_core.rooms.room import Details

FORMAL, ROLL = "room-formal", "room-roll"


@dataclass(frozen=True)
class Drafting:
    """Reads and writes the drafts whose names start with ``prefix``."""

    typed: Callable[[str, str], str]
    type_in: Callable[[str, str], None]
    prefix: str = "room"

    def name(self, what: str) -> str:
        """A draft's."""
        return f"{self.prefix}-{what}"

    def detail(self, part: str, option: str) -> str:
        """The name of the draft of an option's ``about`` or ``link``."""
        return self.name(f"{part}-{hashed(option.strip())[:12]}")

    def details(self, options: Iterable[str], before: Details | None = None) -> Details:
        """What is typed about each option, or else what it had ``before``."""

        def pair(option: str) -> tuple[str, str]:
            about, link = (before or {}).get(option, ("", ""))
            return self.typed(self.detail("about", option), about), self.typed(
                self.detail("link", option), link
            )

        return {option: pair(option) for option in options if option.strip()}

    def parts(self, what: str, zone: str, default: int | None = None) -> tuple[str, str]:
        """A date's day and clock, in ISO."""
        local = datetime.fromtimestamp(default, zone_named(zone)) if default else None
        day, clock = (local.date().isoformat(), f"{local:%H:%M}") if local else ("", "")
        return self.typed(self.name(f"{what}-day"), day), self.typed(
            self.name(f"{what}-clock"), clock
        )

    def moment(self, what: str, zone: str, default: int | None = None) -> int | None:
        """The same as one time. One that is left as it was keeps its seconds."""
        found = moment(*self.parts(what, zone, default), zone)
        return default if found and default and found // 60 == default // 60 else found

    def _answers(self) -> dict[str, Any]:
        """They hold only for the text that they were asked about."""
        about, _, answers = self.typed(f"{ROLL}-answers", "").partition(" ")
        known = ("shares", "decimal")
        try:
            given = json.loads(answers) if about == hashed(self.typed(ROLL, "")) else {}
            return {key: str(given[key]) for key in known if key in given}
        except (ValueError, TypeError):
            return {}

    def answer(self, **answers: Any) -> None:
        """Settle a question about the roll."""
        text = json.dumps(self._answers() | answers)
        self.type_in(f"{ROLL}-answers", f"{hashed(self.typed(ROLL, ''))} {text}")

    def roll(self) -> Roll | None:
        """None if the box is empty."""
        text = self.typed(ROLL, "")
        return read_roll(text, **self._answers()) if text.strip() else None

    def asking(self, question: Question) -> Notice:
        """A question about the roll, with a button for each answer."""
        answers = {each.text: partial(self.answer, **each.settings) for each in question.choices}
        return Notice(question.text, "warning", answers, id="roll")

    def take_file(self, data: bytes, **answers: Any) -> None:
        """Put a file's lines in the roll's box."""
        self.type_in(ROLL, file_as_text(data, **answers))

    def meeting(self, options: Iterable[str], zone: str) -> Meeting:
        """All of it."""
        way, secrecy, quorum = (self.typed(self.name(k), "") for k in ("way", "secrecy", "quorum"))
        closes, keep = self.moment("closes", zone), self.moment("keep", zone)
        return Meeting(way, self.roll(), secrecy, quorum, closes, keep, zone, self.details(options))
