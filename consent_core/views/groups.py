"""Words for ballots, and for groups of voters."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from consent_core.model.measures import cached
from consent_core.model.profile import Ints, Profile, merge_rows
from consent_core.model.wording import counted, listed
from consent_core.rules import Rule
from consent_core.solve.coalition import Coalition, take

_PLACES = ("Sales", "Operations", "Logistics", "Communications", "Human Resources", "Physics")


@dataclass(frozen=True)
class Kinds:
    """The ballots, with equal ones of one label merged."""

    first: Ints
    """A row of each kind."""
    of_row: Ints
    voters: Ints

    def fingerprint(self, profile: Profile) -> str:
        """Equal for two profiles only if each kind's number means the same voters in both."""
        parts = (profile.ranks[self.first], profile.accepts[self.first], self.voters)
        data = b"".join(part.tobytes() for part in parts) + repr(profile.options).encode()
        return hashlib.sha256(data).hexdigest()[:12]

    def tally(self, rows: Ints, counts: Ints) -> Ints:
        """How many of some voters belong to each kind."""
        totals = np.zeros(len(self.first), np.int64)
        np.add.at(totals, self.of_row[rows], counts)
        return totals

    def spread(self, profile: Profile, voters: Mapping[int, int]) -> dict[int, int]:
        """The reverse: from so many voters of each kind to so many of each row."""
        members: dict[int, int] = {}
        for kind, count in voters.items():
            rows = np.flatnonzero(self.of_row == kind)
            members.update(
                zip(rows.tolist(), take(profile.counts[rows], count).tolist(), strict=True)
            )
        return members


def ballot_kinds(profile: Profile) -> Kinds:
    """Merge ballots that would be drawn alike. Kinds are numbered in file order."""

    def merge() -> Kinds:
        codes: dict[str, int] = {}
        labels = np.array([codes.setdefault(label, len(codes)) for label in profile.labels], "i4")
        keys = np.hstack([profile.ranks * 2 + profile.accepts, labels[:, None].view(np.int16)])
        first, kind, voters = merge_rows(keys, profile.counts)
        order = np.argsort(first)
        return Kinds(first[order], np.argsort(order)[kind], voters[order])

    return cached(profile, ("kinds", profile.labels), merge)


def kind_name(profile: Profile, kinds: Kinds, kind: int) -> str:
    """``6 Neighbours``, ``Chair``, ``Ballot 7`` or ``3 voters (ballot 7)``."""
    row, voters = int(kinds.first[kind]), int(kinds.voters[kind])
    label, number = profile.labels[row], int(profile.numbers[row])
    if label:
        return (
            label
            if voters == 1 and not label.isdecimal()
            else f"{voters:,} {_plural(profile, label)}"
        )
    if voters == 1:
        return f"Ballot {number:,}"
    like = "" if profile.counts[row] == voters else "like "
    return f"{voters:,} voters ({like}ballot {number:,})"


def _plural(profile: Profile, label: str) -> str:
    """``Neighbours``, but ``from Sales`` and ``from North``."""
    people = label.endswith(("s", "eople", "hildren", "omen")) and not profile.source.grouped_by
    if label.isdecimal():
        return f"from group {label}"
    return (
        label
        if people and not label.lower().startswith("the ") and label not in _PLACES
        else f"from {label}"
    )


def who(profile: Profile, group: Coalition) -> str:
    """``the 6 Neighbours``, ``9 of the 11 from Sales and Chair``, or just ``176 voters``."""
    inside, everyone = Counter[str](), Counter[str]()
    for row, count in group.members.items():
        inside[profile.labels[row]] += count
    unnamed = inside.pop("", 0)
    if not inside:
        if len(group.rows) > 3 or len(profile.counts) == 1:
            return counted(group.size, "voter")
        numbers = listed([f"{number:,}" for number in profile.numbers[group.rows].tolist()])
        return f"{counted(group.size, 'voter')} (ballot{'s' * (len(group.rows) > 1)} {numbers})"
    for label, count in zip(profile.labels, profile.counts.tolist(), strict=True):
        everyone[label] += count
    # Whole groups come first, so that "4 of the 8" cannot be read as covering them.
    named = sorted(inside.most_common(), key=lambda pair: pair[1] < everyone[pair[0]])
    if len(named) + bool(unnamed) > 4:
        return counted(group.size, "voter")
    parts = [
        label
        if everyone[label] == 1 and not label.isdecimal()
        else f"{count:,} of " * (count < everyone[label])
        + f"the {everyone[label]:,} {_plural(profile, label)}"
        for label, count in named
    ]
    return listed(parts + [counted(unnamed, "other voter")] * bool(unnamed))


def member_word(rule: Rule) -> str:
    """What to call someone who may join a coalition. In Moulin's core they need not object."""
    return "voter" if rule.everyone else "objector"


def opening(phrase: str) -> str:
    """A phrase of :func:`who` at the start of a sentence. Users' own names keep their case."""
    return "The" + phrase[3:] if phrase.startswith("the ") else phrase


def option_list(profile: Profile, columns: Iterable[int], most: int = 4) -> str:
    """``Park, Library and 9 more``."""
    return listed([profile.options[column] for column in columns], most)


def support(approvals: int, voters: int) -> str:
    """``14 of 20 accept it``, in correct English at the extremes too."""
    if voters == 1:
        return f"the one voter {'accepts' if approvals else 'rejects'} it"
    if approvals in (0, voters):
        return f"all {voters:,} voters accept it" if approvals else "nobody accepts it"
    return f"{approvals:,} of {voters:,} accept{'s' * (approvals == 1)} it"


def first_ballots(profile: Profile, most: int = 3) -> list[str]:
    """How the first ballots were read, in words."""
    told = []
    for row in range(min(most, len(profile.counts))):
        ranks, sides = profile.ranks[row], []
        for side in (profile.accepts[row], ~profile.accepts[row]):
            tiers = [
                np.flatnonzero(side & (ranks == rank)).tolist() for rank in np.unique(ranks[side])
            ]
            words = [option_list(profile, tier) + " (tied)" * (len(tier) > 1) for tier in tiers[:5]]
            sides.append(", then ".join(words + ["others"] * (len(tiers) > 5)) or "nothing")
        count = int(profile.counts[row])
        voters = f" ({count:,} voters)" * (count > 1)
        told.append(
            f"Ballot {profile.numbers[row]:,}{voters} accepts {sides[0]}. It rejects {sides[1]}."
        )
    return told


def headline(name: str, consent: bool, approvals: int, voters: int) -> str:
    """A verdict with its support, which gets an "although" if a majority would say otherwise."""
    backing = support(approvals, voters)
    if consent != (2 * approvals < voters):
        backing = f": {backing}"
    else:
        backing = f", although {'only ' * (consent and approvals > 0)}{backing}"
    return f"{name} {'has consent' if consent else 'is blocked'}{backing}."
