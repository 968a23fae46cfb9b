"""The form that opens a room, and what a group is told about its rule beforehand."""

import time
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from markupsafe import Markup

from consent_core.engine.model.errors import ConsentError, Question
from consent_core.engine.model.message import Message, msg
from consent_core.engine.rules import Rule
from consent_core.engine.rules.choice import WAYS, Choosing
from consent_core.engine.rules.cores import AWVC
from consent_core.export import render
from consent_core.rooms import dates
from consent_core.rooms.codes import hashed
from consent_core.rooms.model import FALLBACKS, STATUS_QUO, Details
from consent_core.rooms.roll import Roll, read_roll
from consent_core.rooms.screens.visit import RoomVisit
from consent_core.rooms.storage.store import Meeting, store
from consent_core.rooms.tally import veto_size
from consent_core.rooms.validation import find_status_quo
from consent_core.rooms.voting.routes import new_rooms
from consent_core.ui.templates import fill

FORMAL, ROLL, STATUS_QUO_BOX = "room-formal", "room-roll", "room-status-quo"
"""The names of three drafts."""
RECOMMENDED: Rule = AWVC
TYPICAL_VOTERS, TYPICAL_OPTIONS, _MOST_FIGURES = 20, 5, 40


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
        """The sentences of the paragraph."""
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
        """Draw the paragraph, and for a small group, person icons that show how many a veto takes."""
        is_drawn = self.takes and not self.unit and self.voters <= _MOST_FIGURES
        return fill("briefing.html", briefing=self, takes=int(self.takes) if is_drawn else 0)

    def printable(self, question: str) -> str:
        """Return the paragraph as a page to print."""
        title = question.strip() or msg("setup-read-aloud")
        return render("briefing-page.html", title=title, briefing=self)


@dataclass(frozen=True)
class MeetingForm:
    """A view of the drafts whose names start with ``prefix``. The default is the form for a new room."""

    visit: RoomVisit
    prefix: str = "room"

    def name(self, what: str, about: str = "") -> str:
        """Return the full name of a draft. One that is ``about`` a text holds only for that text."""
        return f"{self.prefix}-{what}" + (about and f"-{hashed(about.strip())[:12]}")

    def typed(self, what: str, default: str = "", about: str = "") -> str:
        """Return what one of this form's boxes holds."""
        return self.visit.typed(self.name(what, about), default)

    def details(self, options: Iterable[str], before: Details) -> Details:
        """Return the description and the link that are typed for each option, or else what it had."""
        had = {option: before.get(option, ("", "")) for option in options}
        return {
            option: (self.typed("about", text, option), self.typed("link", link, option))
            for option, (text, link) in had.items()
        }

    def parts(self, what: str, zone: str, default: int | None = None) -> tuple[str, str]:
        """Return the day and the time of day of a date field, as ISO text."""
        day, clock = _parts(default, zone)
        return self.typed(f"{what}-day", day), self.typed(f"{what}-clock", clock)

    def moment(self, what: str, zone: str, default: int | None = None) -> int | None:
        """Return a date in seconds since the epoch. One that is left as it was keeps its seconds."""
        found = dates.moment(*self.parts(what, zone, default), zone)
        return default if found and default and found // 60 == default // 60 else found

    def closing(self, zone: str, default: int | None = None) -> int | None:
        """Return when voting closes. Emptying the day removes a date, but a new time needs a day."""
        day, clock = self.parts("closes", zone, default)
        if not day and clock[:5] not in ("", _parts(default, zone)[1]):
            raise ConsentError(msg("meeting-closes-without-day", clock=clock[:5]))
        return self.moment("closes", zone, default)

    def clear(self, *keep: str) -> None:
        """Drop this form's drafts, except those named in ``keep``."""
        for name in self.visit.drafts.keys() - keep:
            if name.startswith(self.name("")):
                del self.visit.drafts[name]

    def answer(self, **answers: str) -> None:
        """Settle a question about the roll, for as long as its text stays the same."""
        for key, answer in answers.items():
            self.visit.type_in(self.name(f"roll-{key}", self.typed("roll")), answer)

    def roll(self) -> Roll | None:
        """Read the roll, or return None if its box is empty or the meeting is not formal."""
        if not (text := self.typed("roll")).strip() or not self.visit.draft(FORMAL, False):
            return None
        names = {key: self.name(f"roll-{key}", text) for key in ("shares", "decimal")}
        answered = {k: self.visit.typed(n) for k, n in names.items() if n in self.visit.drafts}
        return read_roll(text, **answered)

    @property
    def options(self) -> list[str]:
        """The options that are typed for a new room, with the status quo if it is asked for."""
        typed = list(filter(None, map(str.strip, self.typed("options").splitlines())))
        is_added = self.visit.draft(STATUS_QUO_BOX, True) and not find_status_quo(typed)
        return [*typed, str(STATUS_QUO)] if is_added else typed

    def meeting(self, zone: str) -> Meeting:
        """Return the settings of a room with a list. Those of a formal meeting count only if it is one."""
        way = self.visit.chosen(self.name("way"), ("", *WAYS))
        fallback = self.visit.chosen(self.name("fallback"), FALLBACKS)
        if not self.visit.draft(FORMAL, False):
            return Meeting(way, zone=zone, fallback=fallback, is_quick=True)
        secrecy, quorum = self.typed("secrecy"), self.typed("quorum")
        closes, keep = self.closing(zone), self.moment("keep", zone)
        if not closes and not keep:  # The form promises this, even without a roll or a quorum.
            keep = int(time.time()) + dates.MEETING_DAYS * dates.DAY
        try:
            roll, details = self.roll(), self.details(self.options, {})
        except Question:
            raise ConsentError(msg("roll-answer-first")) from None
        return Meeting(way, roll, secrecy, quorum, closes, keep, zone, details, fallback=fallback)

    def open_room(self, rule: Rule, address: str, zone: str, scene: str = "") -> None:
        """Open a room from the drafts, and enter it.

        ``address`` is the visitor's IP address, for the rate limit. With a ``scene``, it is a quick room on that
        map.
        """
        if new_rooms.spent(address):
            raise ConsentError(msg("room-opened-too-fast"))
        meeting = Meeting(zone=zone, scene=scene) if scene else self.meeting(zone)
        groups = [] if scene else self.typed("groups").splitlines()
        code, secret = store().create(self.typed("question"), self.options, rule, groups, meeting)
        new_rooms.charge(address, code)
        self.visit.follow(f"{code}.{secret}")
        self.clear(STATUS_QUO_BOX)


def _parts(seconds: int | None, zone: str) -> tuple[str, str]:
    local = datetime.fromtimestamp(seconds, dates.zone_named(zone)) if seconds else None
    return (local.date().isoformat(), f"{local:%H:%M}") if local else ("", "")
