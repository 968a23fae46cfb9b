"""A revealed round as a profile, in a form that ties no ballot to a person."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from consent_core.formats import writers
from consent_core.formats.blanks import blank_notes
from consent_core.model.labels import relabelled
from consent_core.model.message import Listed, listed, msg
from consent_core.model.profile import Profile, Source, make_profile
from consent_core.render.table import Table
from consent_core.rooms.room import SMALLEST_GROUP, SOURCES, Amendments, Room
from consent_core.rules import Decision, judge


@dataclass(frozen=True)
class Tally:
    """What was cast in a round. Once the round is revealed, none of it changes."""

    ballots: Profile
    """Equal ballots are merged and sorted, so their order of arrival is gone."""
    sources: Mapping[str, int]
    notes: Sequence[tuple[str, str]]
    """Every option and note, in an order that does not tell which came together."""


def tally(options: Sequence[str], cast: Sequence[tuple[str, dict[str, Any]]]) -> Tally:
    """Count stored ballots, given as each one's source and content."""
    shown = _shown_groups(Counter(ballot["group"] for _, ballot in cast))
    last = len(options) + 1
    merged = Counter(
        (
            b["group"] if b["group"] in shown else "",
            tuple(place or last for place in b["places"]),
            b["line"],
        )
        for _, b in cast
    )
    kinds = sorted(merged)
    labels, places, lines = zip(*kinds, strict=True)
    table = np.array(places)
    ballots = make_profile(
        options,
        table,
        table <= np.array(lines)[:, None],
        [merged[kind] for kind in kinds],
        blanks=table == last,
        labels=labels,
    )
    pairs = (zip(options, ballot["notes"], strict=True) for _, ballot in cast)
    notes = sorted((option, note) for each in pairs for option, note in each if note)
    return Tally(ballots, Counter(source for source, _ in cast), notes)


@dataclass(frozen=True)
class Round:
    """A round that has been revealed."""

    room: Room
    """The room as it is now, which may be in a later round."""
    number: int
    question: str
    tally: Tally
    ticked: frozenset[int]
    """The places in ``notes`` of those that everyone may see."""
    amended: Amendments

    @property
    def notes(self) -> Sequence[tuple[str, str]]:
        """Every note with its option, ticked or not. Only the host may see these."""
        return self.tally.notes

    @cached_property
    def profile(self) -> Profile:
        """The ballots, with the notes that the host has ticked."""
        notes = [msg("note-sources", sources=by_source(self.tally.sources))]
        if self.room.groups:
            notes.append(msg("note-small-groups", least=SMALLEST_GROUP))
        ballots = self.tally.ballots
        notes += blank_notes(ballots.counts, ballots.blanks, ballots.accepts)
        notes += [
            msg("note-amends", name=name, was=was, round=self.number - 1)
            for name, was in self.amended
        ]
        source = Source(
            title=msg("note-title-round", question=self.question, round=self.number),
            notes=tuple(notes),
            grouped_by="Group",  # not shown
            agreed=self.room.agreed,
            wishes=tuple(self.notes[place] for place in sorted(self.ticked)),
        )
        return relabelled(ballots, source=source)

    @cached_property
    def decision(self) -> Decision:
        """Under the agreed rule."""
        return judge(self.profile, self.room.rule)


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


def export(revealed: Sequence[Round]) -> bytes:
    """Each round's ballots as JSON and CSV, and all its notes."""
    files: dict[str, str | bytes] = {}
    for each in revealed:
        for name in (f"round-{each.number}.json", f"round-{each.number}.csv"):
            files[name] = writers.write(each.profile, name).data
        rows = [(*note, "yes" if k in each.ticked else "no") for k, note in enumerate(each.notes)]
        notes = Table("Notes", ("Option", "Note", "Ticked"), rows)  # not shown
        files[f"round-{each.number}-notes.csv"] = notes.csv()
    return writers.zipped(files)
