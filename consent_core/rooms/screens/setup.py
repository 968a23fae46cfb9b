"""What a group is told about its rule before the room opens."""

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from markupsafe import Markup

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Message, msg
from consent_core.engine.rules import Rule
from consent_core.engine.rules.choice import WAYS, Choosing
from consent_core.engine.rules.cores import AWVC
from consent_core.export import render
from consent_core.rooms.model import FALLBACKS, Details, hashed, moment, veto_size, zone_named
from consent_core.rooms.roll import Roll, file_as_text, read_roll
from consent_core.rooms.storage.store import Meeting
from consent_core.ui.templates import fill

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


RECOMMENDED: Rule = AWVC
TYPICAL_VOTERS, TYPICAL_OPTIONS = 20, 5
_MOST_FIGURES = 40


@dataclass(frozen=True)
class Briefing:
    """The rule in the group's own numbers, as a paragraph to read aloud or print."""

    rule: Rule
    voters: int
    """The expected number of voters. If ``unit`` is given, their shares in multiples of it."""
    options: int
    fallback: str
    way: str = ""
    unit: str = ""

    @property
    def takes(self) -> str:
        """The number of voters or shares that is always enough for a veto, or "" if there is none."""
        return veto_size(self.rule, self.voters, self.options, self.unit or "1")

    @property
    def sentences(self) -> list[Message]:
        """The paragraph."""
        said = [msg("setup-how-to-vote"), self.rule.summary]
        if self.takes:
            key = "setup-veto-shares" if self.unit else "setup-veto"
            takes = self.takes if self.unit else int(self.takes)
            said.append(msg(key, voters=self.voters, options=self.options, takes=takes))
            if self.rule.weighing == "support" and takes != 1:
                said.append(msg("setup-veto-fewer"))
        if self.way:
            said.append(msg("setup-way-agreed", way=Choosing(self.way).title))
        if self.rule.guaranteed_support:
            said.append(msg("setup-may-be-empty"))
        return [*said, msg("setup-fallback-agreed", fallback=self.fallback)]

    def html(self) -> Markup:
        """Draw the paragraph, and in a small group the people that a veto takes."""
        is_drawn = self.takes and not self.unit and self.voters <= _MOST_FIGURES
        return fill("briefing.html", briefing=self, takes=int(self.takes) if is_drawn else 0)

    def printable(self, question: str) -> str:
        """Return the paragraph as a page to print."""
        title = question.strip() or msg("setup-read-aloud")
        return render("briefing-page.html", title=title, briefing=self)
