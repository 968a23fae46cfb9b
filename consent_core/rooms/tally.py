"""A revealed round as a profile, in a form that ties no ballot to a person."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from consent_core.formats.blanks import blank_notes
from consent_core.model.errors import ConsentError
from consent_core.model.labels import relabelled
from consent_core.model.message import Listed, Message, listed, msg
from consent_core.model.profile import Profile, Source, make_profile
from consent_core.rooms.dates import day_text
from consent_core.rooms.keys import MARK_LENGTH
from consent_core.rooms.procedure import FEWEST_SECRET, Procedure, Shown
from consent_core.rooms.room import SMALLEST_GROUP, SOURCES, Amendments, Details, Room
from consent_core.rooms.turnout import Turnout
from consent_core.rules import Decision, judge
from consent_core.rules.choice import Choosing
from consent_core.views.choice import choice_view
from consent_core.views.decision import finding


class Cast(NamedTuple):
    """A stored ballot."""

    key: str
    source: str
    content: dict[str, Any]


class Published(NamedTuple):
    """A ballot as everyone may look it up: without its group, its notes and how it came."""

    mark: str
    places: tuple[int | None, ...]
    line: int
    shares: int


@dataclass(frozen=True)
class Tally:
    """What was cast in a round. Once the round is revealed, none of it changes."""

    ballots: Profile
    """They are sorted, so their order of arrival is gone. Without shares, equal ones are merged."""
    sources: Mapping[str, int]
    notes: Sequence[tuple[str, str]]
    """Every option and note, in an order that does not tell which came together."""
    published: Sequence[Published]
    turnout: Turnout


def tally(options: Sequence[str], cast: Sequence[Cast], procedure: Procedure) -> Tally:
    """Count stored ballots."""
    contents = [each.content for each in cast]
    shown, last = _shown_groups(Counter(b["group"] for b in contents)), len(options) + 1
    kinds = [
        (
            b["group"] if b["group"] in shown else "",
            tuple(place or last for place in b["places"]),
            b["line"],
        )
        for b in contents
    ]
    shares = [b.get("shares", 1) for b in contents]
    rows = sorted(zip(kinds, shares, strict=True) if procedure.shares else Counter(kinds).items())
    labels, places, lines = zip(*(kind for kind, _ in rows), strict=True)
    table = np.array(places)
    ballots = make_profile(
        options,
        table,
        table <= np.array(lines)[:, None],
        [count for _, count in rows],
        blanks=table == last,
        labels=labels,
    )
    pairs = (zip(options, ballot["notes"], strict=True) for ballot in contents)
    notes = sorted((option, note) for each in pairs for option, note in each if note)
    published = [
        Published(key[:MARK_LENGTH], tuple(b["places"]), b["line"], b.get("shares", 1))
        for key, _, b in sorted(cast, key=lambda each: each.key)
    ]
    sources = Counter(each.source for each in cast)
    return Tally(ballots, sources, notes, published, Turnout.of(procedure, contents))


@dataclass(frozen=True)
class Outcome:
    """The verdicts and the choice, with no number: all that a sealed round gives away."""

    finding: Message
    verdicts: tuple[tuple[str, bool], ...]
    """In the order of the list."""
    choice: tuple[Message, ...]


@dataclass(frozen=True)
class Round:
    """A round that has been revealed. Whatever its procedure keeps secret raises an error."""

    room: Room
    """The room as it is now, which may be in a later round."""
    number: int
    question: str
    _tally: Tally
    ticked: frozenset[int]
    """The places in ``notes`` of those that everyone may see."""
    amended: Amendments
    details: Details
    seed: int
    date: int | None
    """Of the reveal. Rounds of versions 1 and 2 have none."""

    @property
    def turnout(self) -> Turnout:
        """Everyone may know this."""
        return self._tally.turnout

    @property
    def shown(self) -> Shown:
        """How much of it anyone gets to see."""
        return self.room.procedure.shown(self.turnout.ballots)

    @property
    def withheld(self) -> Message | None:
        """Why its ballots are not shown, if they are not."""
        if self.shown == "ballots":
            return None
        return msg(f"meeting-only-{self.shown}", least=FEWEST_SECRET)

    def _check_shown(self) -> None:
        if self.withheld:
            raise ConsentError(self.withheld)

    @property
    def notes(self) -> Sequence[tuple[str, str]]:
        """Every note with its option, ticked or not. Only the host may see these."""
        return () if self.withheld else self._tally.notes

    @property
    def published(self) -> Sequence[Published]:
        """Each ballot under its mark."""
        self._check_shown()
        return self._tally.published

    @property
    def sources(self) -> Listed:
        """How the ballots came."""
        return by_source(self._tally.sources)

    @property
    def choosing(self) -> Choosing | None:
        """What was agreed."""
        return Choosing(way, self.seed) if (way := self.room.procedure.way) else None

    @cached_property
    def profile(self) -> Profile:
        """The ballots, with the notes that the host has ticked."""
        self._check_shown()
        ballots, procedure = self._tally.ballots, self.room.procedure
        sources = self.sources
        notes = [msg("note-sources", sources=sources)]
        if procedure.members:
            notes = [
                msg(
                    "note-roll",
                    sources=sources,
                    count=self.turnout.ballots,
                    members=procedure.members,
                )
            ]
        if procedure.quorum and self.turnout.has_quorum:
            notes.append(msg("note-quorum"))
        if self.date and self.room.is_meeting:
            notes.append(msg("note-revealed", day=day_text(self.date, procedure.zone)))
        if self.room.groups:
            notes.append(msg("note-small-groups", least=SMALLEST_GROUP))
        people = np.ones_like(ballots.counts) if procedure.shares else ballots.counts
        notes += blank_notes(people, ballots.blanks, ballots.accepts)
        notes += [
            msg("note-amends", name=name, was=was, round=self.number - 1)
            for name, was in self.amended
        ]
        source = Source(
            title=msg("note-title-round", question=self.question, round=self.number),
            notes=tuple(notes),
            grouped_by="Group",  # not shown
            agreed=self.room.agreed,
            choosing=self.choosing.text if self.choosing else "",
            warnings=self.turnout.warnings,
            wishes=tuple(self.notes[place] for place in sorted(self.ticked)),
            weight_unit=Fraction(procedure.unit) if procedure.shares else None,
        )
        return relabelled(ballots, source=source)

    @cached_property
    def decision(self) -> Decision:
        """Under the agreed rule."""
        return judge(self.profile, self.room.rule, self.choosing)

    @cached_property
    def outcome(self) -> Outcome:
        """What everyone may know of any round."""
        if self.shown == "turnout":
            return Outcome(msg("meeting-no-result"), (), ())
        decision = judge(self._tally.ballots, self.room.rule, self.choosing)
        verdicts = tuple((each.name, each.consent) for each in decision.verdicts)
        view = choice_view(decision)
        said = (
            (view.headline, msg("choice-way", way=view.choosing.title), view.ours) if view else ()
        )
        return Outcome(finding(decision), verdicts, said)


def by_source(counts: Mapping[str, int]) -> Listed:
    """``by phone (12) and on paper (3)``."""
    return listed(
        msg(f"note-source-{each}", count=counts[each]) for each in SOURCES if counts.get(each)
    )


def _shown_groups(sizes: Counter[str]) -> set[str]:
    shown = sorted(
        (group for group in sizes if group and sizes[group] >= SMALLEST_GROUP),
        key=lambda g: (sizes[g], g),
    )
    hidden = sum(size for group, size in sizes.items() if group and group not in shown)
    # If the unnamed were only a few, everyone could tell that they are the small group.
    return set(shown[1:] if hidden and hidden + sizes[""] < SMALLEST_GROUP else shown)
