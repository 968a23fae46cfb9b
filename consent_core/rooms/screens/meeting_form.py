"""The form for a room's settings, as the host has filled it in so far."""

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any

from consent_core.engine.model.errors import ConsentError, Question
from consent_core.engine.model.message import msg
from consent_core.engine.rules.choice import WAYS
from consent_core.rooms.membership.roll import Roll, file_as_text, read_roll
from consent_core.rooms.model.dates import moment, zone_named
from consent_core.rooms.model.keys import hashed
from consent_core.rooms.model.meeting import Meeting
from consent_core.rooms.model.procedure import FALLBACKS
from consent_core.rooms.model.room import Details
from consent_core.rooms.screens.notices import Notice

FORMAL, ROLL = "room-formal", "room-roll"


@dataclass(frozen=True)
class MeetingForm:
    """Reads and writes the drafts whose names start with ``prefix``."""

    typed: Callable[[str, str], str]
    type_in: Callable[[str, str], None]
    prefix: str = "room"

    def name(self, what: str) -> str:
        """Return the full name of one of this form's drafts."""
        return f"{self.prefix}-{what}"

    def detail(self, part: str, option: str) -> str:
        """The name of the draft of an option's ``about`` or ``link``."""
        return self.name(f"{part}-{hashed(option.strip())[:12]}")

    def details(self, options: Iterable[str], before: Details | None = None) -> Details:
        """Return what is typed about each option, or else what it had ``before``."""

        def pair(option: str) -> tuple[str, str]:
            about, link = (before or {}).get(option, ("", ""))
            return self.typed(self.detail("about", option), about), self.typed(
                self.detail("link", option), link
            )

        return {option: pair(option) for option in options if option.strip()}

    def parts(self, what: str, zone: str, default: int | None = None) -> tuple[str, str]:
        """Return a date's day and clock, in ISO."""
        day, clock = _parts(default, zone)
        return self.typed(self.name(f"{what}-day"), day), self.typed(
            self.name(f"{what}-clock"), clock
        )

    def moment(self, what: str, zone: str, default: int | None = None) -> int | None:
        """Return a date in seconds since the epoch. One that is left as it was keeps its seconds."""
        found = moment(*self.parts(what, zone, default), zone)
        return default if found and default and found // 60 == default // 60 else found

    def closing(self, zone: str, default: int | None = None) -> int | None:
        """When voting closes. Emptying the day removes a stored date, but a new time needs a day."""
        day, clock = self.parts("closes", zone, default)
        if not day and clock[:5] not in ("", _parts(default, zone)[1]):
            raise ConsentError(msg("meeting-closes-without-day", clock=clock[:5]))
        return self.moment("closes", zone, default)

    def clear_closing(self) -> None:
        """Empty the day and the time."""
        for part in ("day", "clock"):
            self.type_in(self.name(f"closes-{part}"), "")

    def _answers(self) -> dict[str, Any]:
        """Return the host's answers about the roll, unless its text has changed since."""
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
        """Read the roll, or return None if its box is empty."""
        text = self.typed(ROLL, "")
        return read_roll(text, **self._answers()) if text.strip() else None

    def asking(self, question: Question) -> Notice:
        """Return a question about the roll, with a button for each answer."""
        answers = {each.text: partial(self.answer, **each.settings) for each in question.choices}
        return Notice(question.text, "warning", answers, id="roll")

    def take_file(self, data: bytes, **answers: Any) -> None:
        """Put a file's lines in the roll's box."""
        self.type_in(ROLL, file_as_text(data, **answers))

    @property
    def fallback(self) -> str:
        """What is to happen if nothing has consent."""
        chosen = self.typed(self.name("fallback"), "")
        return chosen if chosen in FALLBACKS else FALLBACKS[0]

    @property
    def way(self) -> str:
        """How one option is to be chosen, or "" to end with the shortlist."""
        return chosen if (chosen := self.typed(self.name("way"), "")) in WAYS else ""

    def meeting(self, options: Iterable[str], zone: str, is_formal: bool = True) -> Meeting:
        """Return the settings. The boxes of a formal meeting count only if it is one."""
        if not is_formal:
            return Meeting(self.way, zone=zone, fallback=self.fallback, is_quick=True)
        secrecy, quorum = (self.typed(self.name(key), "") for key in ("secrecy", "quorum"))
        dates = self.closing(zone), self.moment("keep", zone)
        details = self.details(options)
        return Meeting(
            self.way, self.roll(), secrecy, quorum, *dates, zone, details, fallback=self.fallback
        )


def _parts(seconds: int | None, zone: str) -> tuple[str, str]:
    local = datetime.fromtimestamp(seconds, zone_named(zone)) if seconds else None
    return (local.date().isoformat(), f"{local:%H:%M}") if local else ("", "")
