"""A revealed round as a profile, in a form that ties no ballot to a person."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from consent_core.engine.model.blanks import blank_notes
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.labels import relabelled
from consent_core.engine.model.message import Listed, Message, listed, msg
from consent_core.engine.model.profile import Profile, Source, make_profile
from consent_core.engine.rules import Decision, judge, veto_stage
from consent_core.engine.rules.choice import Choosing
from consent_core.explanation.choice import choice_view
from consent_core.explanation.decision import finding
from consent_core.rooms.model import (
    FEWEST_SECRET,
    MARK_LENGTH,
    SMALLEST_GROUP,
    SOURCES,
    Amendments,
    Details,
    ListChange,
    Procedure,
    Room,
    Shown,
    Turnout,
    day_text,
    find_status_quo,
    turned_verdicts,
    veto_size,
)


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
    """The ballots, sorted so that their order of arrival is gone. Without shares, equal ones are merged."""
    sources: Mapping[str, int]
    notes: Sequence[tuple[str, str]]
    """Every option and note, in an order that does not tell which came together."""
    published: Sequence[Published]
    turnout: Turnout
    note_rows: Sequence[int]
    """For each note, the row of ``ballots`` that it came with. No screen or file shows this."""
    could_write: Mapping[int, int]
    """For each row, how many of its voters could have written a note. On paper nobody can."""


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
    row_of = {kind: row for row, (kind, _) in enumerate(rows)}
    written = sorted(
        (option, note, row_of[kind])
        for ballot, kind in zip(contents, kinds, strict=True)
        for option, note in zip(options, ballot["notes"], strict=True)
        if note
    )
    could_write = Counter(
        row_of[kind] for each, kind in zip(cast, kinds, strict=True) if each.source != "paper"
    )
    published = [
        Published(key[:MARK_LENGTH], tuple(b["places"]), b["line"], b.get("shares", 1))
        for key, _, b in sorted(cast, key=lambda each: each.key)
    ]
    sources = Counter(each.source for each in cast)
    notes, note_rows = [each[:2] for each in written], [each[2] for each in written]
    turnout = Turnout.of(procedure, contents)
    return Tally(ballots, sources, notes, published, turnout, note_rows, could_write)


@dataclass(frozen=True)
class Outcome:
    """The verdicts and the choice, with no number: all that a sealed round gives away."""

    finding: Message
    verdicts: tuple[tuple[str, bool], ...]
    """Each option and whether it has consent, in the order of the list."""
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
    """When it was revealed. Rounds of versions 1 and 2 have no date."""
    list_change: ListChange | None

    @property
    def options(self) -> tuple[str, ...]:
        """The round's list."""
        return self._tally.ballots.options

    @property
    def turnout(self) -> Turnout:
        """How many have voted, which everyone may know."""
        return self._tally.turnout

    @property
    def warnings(self) -> tuple[Message, ...]:
        """What stands wherever the result does: a missed quorum, and the effect of a changed list."""
        return *self.turnout.warnings, *(self.list_change.announcement if self.list_change else ())

    @property
    def status_quo(self) -> str:
        """The name of the option that leaves things as they are."""
        return self.room.procedure.status_quo or find_status_quo(self.options)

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
        """The agreed way of choosing one option, with this round's seed."""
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
            grouped_by="Group",
            agreed=self.room.agreed,
            choosing=self.choosing.text if self.choosing else "",
            warnings=self.warnings,
            wishes=tuple(self.notes[place] for place in sorted(self.ticked)),
            weight_unit=Fraction(procedure.unit) if procedure.shares else None,
        )
        return relabelled(ballots, source=source)

    @cached_property
    def decision(self) -> Decision:
        """The verdicts under the agreed rule."""
        return judge(self.profile, self.room.rule, self.choosing)

    @cached_property
    def outcome(self) -> Outcome:
        """The verdicts and the choice, which everyone may know even in a secret ballot."""
        if self.shown == "turnout":
            return Outcome(msg("meeting-no-result"), (), ())
        decision = judge(self._tally.ballots, self.room.rule, self.choosing)
        verdicts = tuple((each.name, each.consent) for each in decision.verdicts)
        view = choice_view(decision)
        said = (
            (view.headline, msg("choice-way", way=view.choosing.title), view.ours) if view else ()
        )
        return Outcome(finding(decision), verdicts, said)

    @property
    def what_next(self) -> list[Message]:
        """Say what follows from the result. This rests on the verdicts alone, so it is never secret."""
        verdicts, fallback = dict(self.outcome.verdicts), self.room.procedure.fallback
        if self.number < self.room.round:
            return [msg("next-voted-again", round=self.number + 1)]
        if not verdicts or not self.turnout.has_quorum:
            return [msg("next-undecided")]
        if kept := sum(verdicts.values()):
            return [msg("publish-next", count=1 if self.choosing else kept)]
        said = [msg("next-nothing", fallback=fallback or "open")]
        if self.status_quo in verdicts:
            said.append(msg("next-status-quo-blocked", option=self.status_quo))
        return said

    def notes_of_blockers(self, column: int) -> frozenset[int]:
        """Return the places in ``notes`` of those that the group which blocks an option wrote on it.

        The result is empty where it could identify a writer: if ballots are published with their
        shares, or if fewer than five people inside the group or outside it could have written.
        """
        verdict, tally = self.decision.verdicts[column], self._tally
        veto = veto_stage(verdict.evidence)
        if veto is None or veto.consent or self.room.procedure.shares:
            return frozenset()
        objectors = set(np.flatnonzero(tally.ballots.objects[:, column]).tolist())
        group = objectors.intersection(veto.coalition.rows.tolist())
        for rows in (group, objectors - group):
            if sum(tally.could_write.get(row, 0) for row in rows) < SMALLEST_GROUP:
                return frozenset()
        return frozenset(
            place
            for place, (option, _) in enumerate(tally.notes)
            if option == verdict.name and tally.note_rows[place] in group
        )

    def effect_of(self, options: Sequence[str], amended: Amendments) -> ListChange | None:
        """Return what another list would do to this round's veto, if that calls for a warning.

        Secret ballots are never replayed, because a host could try list after list to probe them.
        There any shorter list gets the warning, as it does when new options make a replay uncertain.
        """
        room, earlier = self.room, dict(amended)
        names = [earlier.get(name, name) for name in options]
        if sorted(names) == sorted(self.options):
            return None
        has_new = not set(names) <= set(self.options)
        gain, lose = ([], []) if self.withheld else turned_verdicts(self.decision, options, names)
        is_shorter = len(options) < len(self.options) and room.rule.price is not None
        if not (gain or lose or (is_shorter and (self.withheld or has_new))):
            return None
        voters = self.turnout.shares or self.turnout.ballots
        took, takes = (
            veto_size(room.rule, voters, len(each), room.procedure.unit)
            for each in (self.options, options)
        )
        return ListChange(took, takes, room.procedure.shares > 0, gain, lose, has_new)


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
