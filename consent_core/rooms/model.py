"""What a room is: its limits, its procedure, its turnout and its current round.

Nothing here touches a database or a screen. ``docs/limits.md`` lists the same limits.
"""

import math
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import Listed, Message, Text, listed, msg
from consent_core.engine.rules import DEFAULT_RULE, Rule, rule_from_text
from consent_core.engine.rules.choice import Choosing
from consent_core.explanation.terms import in_quotes
from consent_core.rooms.dates import DAY, day_text, moment_text

MAX_OPTIONS, MAX_GROUPS, MAX_ROUNDS, MAX_BALLOTS, MAX_ROOMS = 20, 12, 20, 2_000, 1_000
MAX_QUESTION, MAX_OPTION, MAX_NOTE = 200, 100, 280
MAX_BALLOTS_ON_A_MAP = 500
MAX_DESCRIPTION, MAX_LINK = 500, 500
_WARNING_DAYS, _QUICK_WARNING_DAYS = 14, 2
SMALLEST_GROUP = 5
STATUS_QUO = msg("room-status-quo")
State = Literal["open", "closed", "revealed"]
Amendments = tuple[tuple[str, str], ...]
"""Amended options, each with its wording in the round before."""
Details = Mapping[str, tuple[str, str]]
"""For some options, a description and a link. Either may be empty."""
Secrecy = Literal["secret", "open", "sealed"]
"""What is published: anonymous ballots, ballots with shares (which may identify voters), or only verdicts."""
Shown = Literal["ballots", "verdicts", "turnout"]
WITH_SHARES: tuple[Secrecy, ...] = ("open", "sealed")
FALLBACKS = ("amend", "leave")
FEWEST_SECRET = 3
"""The fewest ballots for which a result is shown. A roll shows who voted, so fewer would show how."""


@dataclass(frozen=True)
class Procedure:
    """The terms that hold in all rounds of a room. They are stored as JSON, so exact numbers are text."""

    way: str = ""
    """How one of the options with consent is chosen. If empty, the result is the shortlist."""
    quorum: str = ""
    """A whole number of ballots, or a part of the roll such as ``2/3``."""
    members: int = 0
    """The number of members on the roll, or 0 without one."""
    shares: int = 0
    """The shares of all members in multiples of ``unit``, or 0 if all have the same."""
    unit: str = "1"
    secrecy: Secrecy = "secret"
    zone: str = "UTC"
    """The host's time zone, in which dates are given."""
    scene: str = ""
    """For a quick room that asks its question on a map: the file of a scene without voters."""
    fallback: str = ""
    """What happens if nothing has consent: one of ``FALLBACKS``, or empty if nothing was agreed."""
    status_quo: str = ""
    """The name of the option to leave things as they are, in the language of the host."""
    is_quick: bool = False
    """Whether the room was opened without the settings of a formal meeting."""

    @property
    def is_formal(self) -> bool:
        """Whether the room is a formal meeting, which is kept longer and reports its turnout."""
        return not self.is_quick and bool(self.members or self.quorum or self.way)

    @property
    def is_sealed(self) -> bool:
        """Whether only verdicts are shown, because sums of shares could identify voters."""
        return self.secrecy == "sealed"

    @property
    def who_sees(self) -> Message:
        """The privacy notice that voters see before they vote."""
        if self.scene:
            return msg("maproom-who-sees")
        return msg(f"meeting-who-sees-{self.secrecy}" if self.members else "room-who-sees")

    def amount(self, units: int) -> Fraction:
        """Return the shares that a number of units stands for."""
        return units * Fraction(self.unit)

    def shown(self, ballots: int) -> Shown:
        """Return what may be shown of a round with this number of ballots."""
        if self.members and self.secrecy != "open" and ballots < FEWEST_SECRET:
            return "turnout"
        return "verdicts" if self.is_sealed else "ballots"


@dataclass(frozen=True)
class Turnout:
    """How many have voted in one round, by which means, and with how many shares."""

    procedure: Procedure
    sources: Mapping[str, int]
    """The number of ballots from each source that has any: ``phone``, ``passed`` or ``paper``."""
    shares: int = 0

    @property
    def ballots(self) -> int:
        """The number of ballots from all sources."""
        return sum(self.sources.values())

    @property
    def by_source(self) -> Listed:
        """The sources in words, such as ``by phone (12) and on paper (3)``."""
        used = (each for each in ("phone", "passed", "paper") if each in self.sources)
        return listed(msg(f"note-source-{each}", count=self.sources[each]) for each in used)

    def _quorum(self) -> tuple[str, int, int]:
        """Return what the quorum counts ("ballots" or "shares"), how many it needs, and how many there are."""
        quorum, shares = self.procedure.quorum, self.procedure.shares
        if "/" not in quorum:
            return "ballots", int(quorum or 0), self.ballots
        needed = math.ceil(Fraction(quorum) * (shares or self.procedure.members))
        return ("shares", needed, self.shares) if shares else ("ballots", needed, self.ballots)

    @property
    def has_quorum(self) -> bool:
        """Whether the quorum is met, or none is required."""
        _, needed, has = self._quorum()
        return has >= needed

    def _against_quorum(self, key: str, **more: bool) -> Message:
        what, needed, has = self._quorum()
        amount = self._amount if what == "shares" else int
        return msg(key, **more, what=what, needed=amount(needed), has=amount(has))

    def _amount(self, units: int) -> int | str:
        exact = self.procedure.amount(units)
        return int(exact) if exact.denominator == 1 else plain_text(exact)

    @property
    def sentence(self) -> Message:
        """A sentence on how many took part."""
        count, members = self.ballots, self.procedure.members
        if not members:
            return msg("meeting-turnout-ballots", count=count)
        if not self.procedure.shares:
            return msg("meeting-turnout", count=count, members=members)
        shares, total = self._amount(self.shares), self._amount(self.procedure.shares)
        return msg("meeting-turnout-shares", count=count, members=members, shares=shares, all=total)

    @property
    def so_far(self) -> list[Message]:
        """The turnout, and whether it meets the quorum."""
        quorum = self._against_quorum("meeting-quorum", met=self.has_quorum)
        return [self.sentence, quorum] if self.procedure.quorum else [self.sentence]

    @property
    def warnings(self) -> tuple[Message, ...]:
        """The warning of a missed quorum, if any. It is shown wherever the result is."""
        return () if self.has_quorum else (self._against_quorum("note-no-quorum"),)


@dataclass(frozen=True)
class VetoShift:
    """The effect of a round's changed list of options on the veto. It is stored with the round as JSON.

    A veto is stronger on a long list. So a host who drops the hopeless options can give the others
    consent over the very objectors who blocked them, and everyone must be told of that.
    """

    took: str
    """The size of a veto in the round before, as ``tally.veto_size`` gives it."""
    takes: str
    """Its size on the new list, at the same turnout."""
    in_shares: bool
    gain: Sequence[str] = ()
    """The blocked options to which the earlier ballots give consent on the new list."""
    lose: Sequence[str] = ()
    """The options that had consent, and that the earlier ballots block on the new list."""
    has_new_options: bool = False

    @property
    def sentences(self) -> list[Message]:
        """Sentences on how the size of a veto has changed, and which verdicts that reverses."""
        said = []
        if self.took and self.took != self.takes:
            key = "list-veto-size" if self.takes else "list-veto-gone"
            said.append(msg(key, took=self.took, takes=self.takes, shares=self.in_shares))
        for key, names in (("list-gain", self.gain), ("list-lose", self.lose)):
            if names:
                options = listed(map(in_quotes, names), len(names))
                said.append(msg(key, options=options, count=len(names)))
        if self.has_new_options and (self.gain or self.lose):
            said.append(msg("list-new-options-last"))
        return said or [msg("list-shorter")]

    @property
    def announcement(self) -> list[Message]:
        """What voters read before they vote, and what stands beside the result."""
        return [msg("list-changed"), *self.sentences]


class Closed(ConsentError):
    """The round takes no more ballots."""


class TooLate(Closed):
    """A voter's ballot arrived after its round had closed."""

    def __init__(self, serial: int) -> None:
        super().__init__(msg("room-change-too-late") if serial else msg("room-ballot-too-late"))
        self.serial = serial
        """The serial number of the voter's earlier ballot, which counts instead, or 0 if there is none."""


class CodeRefused(ConsentError):
    """A member's code is unknown, void or used."""


class Unavailable(ConsentError):
    """The database does not answer. Trying again may help."""


@dataclass(frozen=True)
class Room:
    """A room in its latest round. Anyone who has its code may know all this."""

    code: str
    ticket: str
    """A random token beside the code in links, which makes them too long to guess."""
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
    list_change: VetoShift | None = None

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
        """The code as people read it, such as ``ABCD-EFGH``."""
        return f"{self.code[:4]}-{self.code[4:]}"

    @property
    def last_day(self) -> str:
        """The day on which the room is deleted, in words."""
        return day_text(self.expires, self.procedure.zone)

    @property
    def closing(self) -> Text:
        """A sentence on when the vote closes, or "" if it has no closing date."""
        if not self.closes:
            return ""
        return msg("meeting-closes", moment=moment_text(self.closes, self.procedure.zone))


def read_options(stored: Sequence[str | dict[str, str]]) -> tuple[tuple[str, ...], Amendments]:
    """Return the names and the amendments of options that ``checked_round`` has stored."""
    names = tuple(each if isinstance(each, str) else each["name"] for each in stored)
    return names, tuple((each["name"], each["was"]) for each in stored if isinstance(each, dict))


def rule_sentence(rule: Rule) -> Message:
    """Name a rule, and say what it does."""
    return msg("room-rule", title=rule.title, summary=rule.summary)


def deletion_warning(room: Room) -> Message | None:
    """Return the warning that a room will be deleted, if it is in its last days."""
    days = _WARNING_DAYS if room.is_meeting else _QUICK_WARNING_DAYS
    if room.expires - time.time() > days * DAY:
        return None
    when = moment_text(room.expires, room.procedure.zone)
    return msg("meeting-deleted-soon", question=room.question, moment=when)
