"""What a room and a ballot are, and their limits. ``docs/limits.md`` lists the same figures."""

import re
import secrets
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import checked_options, clean_name
from consent_core.engine.rules import DEFAULT_RULE, Rule, rule_from_text
from consent_core.engine.rules.choice import Choosing
from consent_core.rooms.model.list_change import ListChange
from consent_core.rooms.model.procedure import Procedure

MAX_OPTIONS, MAX_GROUPS, MAX_ROUNDS, MAX_BALLOTS, MAX_ROOMS = 20, 12, 20, 2_000, 1_000
MAX_QUESTION, MAX_OPTION, MAX_NOTE = 200, 100, 280
MAX_BALLOTS_ON_A_MAP = 500
MAX_DESCRIPTION, MAX_LINK = 500, 500
DAYS, MEETING_DAYS, MOST_DAYS = 7, 90, 730
"""How long a quick room and a meeting are kept unless the host says otherwise, and the limit."""
SMALLEST_GROUP = 5
STATUS_QUO = msg("room-status-quo")
ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
CODE_LENGTH = 8
SOURCES = ("phone", "passed", "paper")
State = Literal["open", "closed", "revealed"]
Amendments = tuple[tuple[str, str], ...]
"""Amended options, each with its wording in the round before."""
Details = Mapping[str, tuple[str, str]]
"""For some options, a description and a link. Either may be empty."""


class NoRoom(ConsentError):
    """No such room, or not for whoever asks. The two are not told apart."""

    def __init__(self, *_: object) -> None:
        super().__init__(msg("room-no-such-room"))


class Closed(ConsentError):
    """The round takes no more ballots."""


class TooLate(Closed):
    """A voter's ballot arrived after its round had closed."""

    def __init__(self, serial: int) -> None:
        super().__init__(msg("room-change-too-late") if serial else msg("room-ballot-too-late"))
        self.serial = serial
        """The version of the voter's ballot that counts instead, or 0."""


class CodeRefused(ConsentError):
    """A member's code is unknown, void or used."""


class Unavailable(ConsentError):
    """The database does not answer. Trying again may help."""


@dataclass(frozen=True)
class Room:
    """A room in its latest round. Anyone who has its code may know all this."""

    code: str
    ticket: str
    """Stands beside the code in links, which are then too long to guess."""
    agreed: str
    groups: tuple[str, ...]
    round: int
    question: str
    options: tuple[str, ...]
    state: State
    expires: int
    reached: bool
    amended: Amendments = ()
    procedure: Procedure = field(default_factory=Procedure)
    details: Details = field(default_factory=dict)
    seed: int = 0
    closes: int | None = None
    list_change: ListChange | None = None

    @property
    def is_meeting(self) -> bool:
        """Whether the room is a formal meeting, or has been given a closing date."""
        return self.procedure.is_formal or bool(self.closes)

    @property
    def agreement(self) -> list[Message]:
        """How one option will be chosen and what happens if none has consent, as far as agreed."""
        way, fallback = self.procedure.way, self.procedure.fallback
        said = [msg("meeting-way", way=Choosing(way).title, seed=str(self.seed))] if way else []
        return [*said, msg("setup-fallback-agreed", fallback=fallback)] if fallback else said

    @property
    def rule(self) -> Rule:
        """The rule that was fixed before the vote."""
        return rule_from_text(self.agreed) or DEFAULT_RULE

    @property
    def revealed(self) -> range:
        """The numbers of the rounds whose results are known."""
        return range(1, self.round + 1 if self.state == "revealed" else self.round)

    @property
    def shown_code(self) -> str:
        """``ABCD-EFGH``."""
        return f"{self.code[:4]}-{self.code[4:]}"


def plain_code(typed: str) -> str:
    """Return a code however it was typed."""
    code = re.sub(r"[\W_]", "", typed[:40]).upper()
    return code if len(code) == CODE_LENGTH and set(code) <= set(ALPHABET) else ""


def checked_round(
    text: str,
    options: Iterable[str],
    before: Sequence[str] = (),
    reworded: Mapping[str, str] | None = None,
    details: Details | None = None,
    on_a_map: bool = False,
) -> dict[str, Any]:
    """Return a new round as it is stored, with its lot's seed.

    ``reworded`` gives new wordings of the options ``before``.
    """
    if not 0 < len(question := clean_name(text)) <= MAX_QUESTION:
        raise ConsentError(msg("room-bad-question", most=MAX_QUESTION))
    earlier = {clean_name(new): old for old, new in (reworded or {}).items() if old in before}
    names = () if on_a_map else checked_names(options, "options", 2, MAX_OPTIONS)
    stored = [
        {"name": name, "was": earlier[name]} if earlier.get(name, name) != name else name
        for name in names
    ]
    given = {clean_name(name): pair for name, pair in (details or {}).items()}
    described = {name: _checked_details(name, *given.get(name, ("", ""))) for name in names}
    return {
        "question": question,
        "options": stored,
        "shown_notes": [],
        "details": {name: pair for name, pair in described.items() if any(pair)},
        "seed": secrets.randbelow(10**6),
    }


def _checked_details(name: str, description: str, link: str) -> tuple[str, str]:
    description, link = clean_name(description), clean_name(link)
    if len(description) > MAX_DESCRIPTION:
        raise ConsentError(msg("meeting-description-long", name=quoted(name), most=MAX_DESCRIPTION))
    if re.match(r"[\w-]+(\.[\w-]+)+(/|$)", link):
        link = f"https://{link}"
    if link and not (re.fullmatch(r"(?i)https?://[^\s/]+\S*", link) and len(link) <= MAX_LINK):
        raise ConsentError(msg("meeting-bad-link", name=quoted(name), most=MAX_LINK))
    return description, link


def read_options(stored: Sequence[str | dict[str, str]]) -> tuple[tuple[str, ...], Amendments]:
    """The names and the amendments in what :func:`checked_round` made."""
    names = tuple(each if isinstance(each, str) else each["name"] for each in stored)
    return names, tuple((each["name"], each["was"]) for each in stored if isinstance(each, dict))


def find_status_quo(options: Iterable[str]) -> str:
    """Return the option that leaves things as they are, or "" if it is not on the list."""
    wanted = str(STATUS_QUO).casefold()
    return next((name for name in map(clean_name, options) if name.casefold() == wanted), "")


def with_status_quo(options: Sequence[str]) -> list[str]:
    """Return the options with the status quo among them, once."""
    return list(options) if find_status_quo(options) else [*options, str(STATUS_QUO)]


def checked_names(
    lines: Iterable[str], what: Literal["options", "groups"], least: int, most: int
) -> tuple[str, ...]:
    """Return a room's options or groups, cleaned."""
    names = list(filter(None, map(clean_name, lines)))
    if not least <= len(names) <= most:
        key = "room-too-few-names" if len(names) < least else "room-too-many-names"
        raise ConsentError(msg(key, what=what, least=least, most=most, count=len(names)))
    seen = set()
    for name in names:
        if len(name) > MAX_OPTION:
            raise ConsentError(msg("room-name-too-long", name=quoted(name), most=MAX_OPTION))
        if name.casefold() in seen:
            raise ConsentError(msg("room-name-twice", name=quoted(name), what=what))
        seen.add(name.casefold())
    return checked_options(names)


def check_round_size(ballots: int, room: Room | None = None) -> None:
    """Refuse more ballots than a round takes."""
    most = MAX_BALLOTS_ON_A_MAP if room and room.procedure.scene else MAX_BALLOTS
    if ballots > most:
        raise Closed(msg("room-full", most=most))


def checked_ballot(room: Room, sent: Any, blanks: bool = False) -> dict[str, Any]:
    """Return a ballot as it is stored: places from 1, the last accepted place, a group and notes."""
    m = len(room.options)

    def whole(value: Any, least: int) -> bool:
        return type(value) is int and least <= value <= m

    places, line, notes = (sent.get(key) for key in ("places", "line", "notes"))
    placed = isinstance(places, list) and all(whole(p, 1) or (blanks and p is None) for p in places)
    if not placed or len(places) != m or not whole(line, 0):
        raise ConsentError(msg("room-ballot-incomplete"))
    if sent.get("group") not in (None, "", *room.groups):
        raise ConsentError(msg("room-ballot-other-group"))
    notes = [""] * m if room.procedure.is_sealed else notes or [""] * m
    if (
        not isinstance(notes, list)
        or len(notes) != m
        or not all(isinstance(n, str) and len(n) <= MAX_NOTE for n in notes)
    ):
        raise ConsentError(msg("room-note-too-long", most=MAX_NOTE))
    notes = [
        clean_name(note) if (place or m + 1) > line else ""
        for note, place in zip(notes, places, strict=True)
    ]
    return {"places": places, "line": line, "group": sent.get("group") or "", "notes": notes}
