"""A revealed round as a profile, in a form that ties no ballot to a person."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from consent_core.engine.edits import Place, with_columns, with_option
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Profile, Source, make_profile
from consent_core.engine.model.variants import blank_notes, relabelled
from consent_core.engine.rules import Decision, Rule, first_sizes, judge, veto_stage
from consent_core.engine.rules.choice import Choosing
from consent_core.explanation.choice import choice_view
from consent_core.explanation.decision import finding
from consent_core.rooms import codes, dates, model, validation
from consent_core.rooms.model import Amendments, Details, Room, Shown, Turnout, VetoShift


class Published(NamedTuple):
    """A ballot as it is published, without its group, notes and source. ``mark`` is its public id."""

    mark: str
    places: tuple[int | None, ...]
    line: int
    shares: int


class Tally:
    """The count of a round's stored ballots. Once the round is revealed, none of it changes."""

    def __init__(self, options: Sequence[str], cast: Sequence[Any], turnout: Turnout) -> None:
        self.turnout, contents, last = turnout, [row.content for row in cast], len(options) + 1
        named = {group: group for group in _shown_groups(Counter(b["group"] for b in contents))}
        kinds = [
            (named.get(b["group"], ""), tuple(place or last for place in b["places"]), b["line"])
            for b in contents
        ]
        with_shares = zip(kinds, (b.get("shares", 1) for b in contents), strict=True)
        rows = sorted(with_shares if turnout.procedure.shares else Counter(kinds).items())
        labels, places, lines, counts = zip(*((*kind, count) for kind, count in rows), strict=True)
        table = np.array(places)
        accepts, blanks = table <= np.array(lines)[:, None], table == last
        self.ballots = make_profile(options, table, accepts, counts, blanks=blanks, labels=labels)
        """The ballots, sorted so that their order of arrival is gone. Without shares, equal ones are merged."""
        row_of = {kind: row for row, (kind, _) in enumerate(rows)}
        written = sorted(
            (option, note, row_of[kind])
            for ballot, kind in zip(contents, kinds, strict=True)
            for option, note in zip(options, ballot["notes"], strict=True)
            if note
        )
        self.notes = [(option, note) for option, note, _ in written]
        """Every pair of an option and a note, sorted to hide which notes came from the same ballot."""
        self.note_rows = [row for _, _, row in written]
        """For each note, the row of ``ballots`` that it came with. No screen or file shows this."""
        self.could_write = Counter(
            row_of[kind] for row, kind in zip(cast, kinds, strict=True) if row.source != "paper"
        )
        """For each row, how many of its voters could have written a note. On paper nobody can."""
        self.published = [
            Published(key[: codes.MARK_LENGTH], tuple(b["places"]), b["line"], b.get("shares", 1))
            for key, b in sorted((row.voter, row.content) for row in cast)
        ]


@dataclass(frozen=True)
class PublicResult:
    """The verdicts and the choice, with no number: all that a sealed round gives away."""

    finding: Message
    verdicts: tuple[tuple[str, bool], ...]
    """Each option and whether it has consent, in the order of the list."""
    choice: tuple[Message, ...]


@dataclass(frozen=True)
class Round:
    """A round that has been revealed. Accessing ballots that its procedure keeps secret raises an error."""

    room: Room
    """The room as it is now, which may be in a later round."""
    number: int
    _tally: Tally
    ticked: frozenset[int]
    """The indices in ``notes`` of the notes that everyone may see."""
    date: int | None
    """When it was revealed. Rounds of versions 1 and 2 have no date."""
    question: str
    options: tuple[str, ...]
    amended: Amendments
    details: Details
    seed: int
    list_change: VetoShift | None

    @property
    def turnout(self) -> Turnout:
        """How many have voted, which everyone may know."""
        return self._tally.turnout

    @property
    def warnings(self) -> tuple[Message, ...]:
        """The warnings that are shown with the result: a missed quorum, and the effect of a changed list."""
        return *self.turnout.warnings, *(self.list_change.announcement if self.list_change else ())

    @property
    def day(self) -> str:
        """The day of the reveal in words, or "" if it is not known."""
        return dates.day_text(self.date, self.room.procedure.zone) if self.date else ""

    @property
    def status_quo(self) -> str:
        """The name of the option that leaves things as they are."""
        return self.room.procedure.status_quo or validation.find_status_quo(self.options)

    @property
    def shown(self) -> Shown:
        """How much of the round may be shown."""
        return self.room.procedure.shown(self.turnout.ballots)

    @property
    def withheld(self) -> Message | None:
        """Why its ballots are not shown, if they are not."""
        if self.shown == "ballots":
            return None
        return msg(f"meeting-only-{self.shown}", least=model.FEWEST_SECRET)

    @property
    def notes(self) -> Sequence[tuple[str, str]]:
        """Every note with its option, ticked or not. Only the host may see these."""
        return () if self.withheld else self._tally.notes

    @property
    def _open_tally(self) -> Tally:
        if self.withheld:
            raise ConsentError(self.withheld)
        return self._tally

    @property
    def published(self) -> Sequence[Published]:
        """Each ballot with its public id."""
        return self._open_tally.published

    @property
    def amendments(self) -> list[Message]:
        """A sentence for each option that was reworded for this round."""
        before = self.number - 1
        return [msg("note-amends", name=name, was=was, round=before) for name, was in self.amended]

    @property
    def choosing(self) -> Choosing | None:
        """The agreed way of choosing one option, with this round's seed."""
        return Choosing(way, self.seed) if (way := self.room.procedure.way) else None

    @cached_property
    def profile(self) -> Profile:
        """The ballots, with the notes that the host has ticked."""
        ballots, procedure, turnout = self._open_tally.ballots, self.room.procedure, self.turnout
        sources, count, members = turnout.by_source, turnout.ballots, procedure.members
        of_roll = msg("note-roll", sources=sources, count=count, members=members)
        notes = [of_roll if members else msg("note-sources", sources=sources)]
        if procedure.quorum and self.turnout.has_quorum:
            notes.append(msg("note-quorum"))
        if self.date and self.room.is_meeting:
            notes.append(msg("note-revealed", day=self.day))
        if self.room.groups:
            notes.append(msg("note-small-groups", least=model.SMALLEST_GROUP))
        people = np.ones_like(ballots.counts) if procedure.shares else ballots.counts
        notes += blank_notes(people, ballots.blanks, ballots.accepts)
        source = Source(
            title=msg("note-title-round", question=self.question, round=self.number),
            notes=(*notes, *self.amendments),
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
    def outcome(self) -> PublicResult:
        """The verdicts and the choice, which everyone may know even in a secret ballot."""
        if self.shown == "turnout":
            return PublicResult(msg("meeting-no-result"), (), ())
        decision = judge(self._tally.ballots, self.room.rule, self.choosing)
        verdicts = tuple((each.name, each.consent) for each in decision.verdicts)
        view = choice_view(decision)
        said = view and (view.headline, msg("choice-way", way=view.choosing.title), view.ours)
        return PublicResult(finding(decision), verdicts, said or ())

    @property
    def is_decided(self) -> bool:
        """Whether the round ends the meeting: an option has consent, or things stay as they are."""
        return any(dict(self.outcome.verdicts).values()) or self.room.procedure.fallback == "leave"

    @property
    def what_next(self) -> list[Message]:
        """Sentences on what follows from the result. They use only verdicts and turnout, so are never secret."""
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
        """Return the indices in ``notes`` of the notes on an option that its blocking coalition wrote.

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
            if sum(tally.could_write[row] for row in rows) < model.SMALLEST_GROUP:
                return frozenset()
        on_it = (place for place, (option, _) in enumerate(tally.notes) if option == verdict.name)
        return frozenset(place for place in on_it if tally.note_rows[place] in group)

    def effect_of(self, options: Sequence[str], amended: Amendments) -> VetoShift | None:
        """Return how another list of options would change this round's veto, or None if no warning is needed.

        Secret ballots are never replayed, because a host could try list after list to probe them. For those, any
        shorter list gets the warning, as it does when new options make a replay uncertain.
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
        took = veto_size(room.rule, voters, len(self.options), room.procedure.unit)
        takes = veto_size(room.rule, voters, len(options), room.procedure.unit)
        return VetoShift(took, takes, room.procedure.shares > 0, gain, lose, has_new)


def _shown_groups(sizes: Counter[str]) -> list[str]:
    """Return the groups that are large enough to be named."""
    large = (group for group in sizes if group and sizes[group] >= model.SMALLEST_GROUP)
    shown = sorted(large, key=lambda group: (sizes[group], group))
    hidden = sum(size for group, size in sizes.items() if group and group not in shown)
    # If only a few voters had no group shown, everyone could tell that they are the small group.
    return shown[1:] if hidden and hidden + sizes[""] < model.SMALLEST_GROUP else shown


def veto_size(rule: Rule, voters: int, options: int, unit: str = "1") -> str:
    """Return how many objectors can always veto the option that they put last, or "" if none can.

    With shares, ``voters`` counts units of shares, and the result is a number of shares.
    """
    sizes = first_sizes(rule, voters, options) if rule.price and rule.has_power else {}
    return plain_text(min(sizes) * Fraction(unit)) if sizes else ""


def turned_verdicts(
    before: Decision, options: Sequence[str], earlier_names: Sequence[str]
) -> tuple[list[str], list[str]]:
    """Replay ballots on another list, and return the options that gain and that lose consent.

    ``earlier_names`` has each option's name on those ballots. An option that was not on them stands
    last, as a blank on a paper ballot does.
    """
    old, pairs = before.profile.options, zip(options, earlier_names, strict=True)
    columns = {name: old.index(was) for name, was in pairs if was in old}
    if not columns:
        return [], []
    profile = with_columns(before.profile, list(columns), list(columns.values()))
    for name in options:
        if name not in columns:
            profile = with_option(profile, name, Place.LAST)
    after = judge(profile, before.spec)
    turned = [n for n, c in columns.items() if after[n].consent != before.verdicts[c].consent]
    return [n for n in turned if after[n].consent], [n for n in turned if not after[n].consent]
