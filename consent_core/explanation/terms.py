"""How sentences count people, and name options, ballots and groups.

Labels stand in brackets, so that any label fits into any sentence.
"""

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

import numpy as np

from consent_core.engine.model.cache import cached
from consent_core.engine.model.exact import decimal_text, local_text, plain_text
from consent_core.engine.model.message import (
    Argument,
    Listed,
    Message,
    Percent,
    Text,
    listed,
    msg,
    percents,
)
from consent_core.engine.model.profile import Bools, Ints, Profile, merge_rows
from consent_core.engine.solve.coalition import Coalition, first_voters


@dataclass(frozen=True)
class Terms:
    """Whom a sentence counts: all voters, those who answered an option, or people with shares."""

    voters: int
    """The number of voters who do not abstain, or for weighted ballots their total count."""
    everyone: int
    unit: Fraction | None = None
    """If the ballots are weighted, the shares that a count of 1 stands for."""
    people: int = 0
    """If the ballots are weighted, the number of people behind ``voters``."""
    accepting: int = 0
    """If the ballots are weighted, the number of people who accept the option."""

    @property
    def partial(self) -> bool:
        """Whether some voters abstain."""
        return self.voters < self.everyone

    @property
    def weighted(self) -> bool:
        """Whether counts are shares."""
        return self.unit is not None

    def amount(self, count: int | Fraction) -> str:
        """Write a count as a bare number of voters or shares."""
        exact = count * (self.unit or 1)
        places = len(decimal_text(exact).partition(".")[2])
        return local_text(exact, places) if places < 12 else plain_text(exact)

    def tally(self, count: int) -> Message:
        """Write a count with its noun: "6 voters" or "120 shares"."""
        if self.unit is None:
            return msg("common-voters", count=count)
        return msg("terms-shares", amount=self.amount(count), one=count * self.unit == 1)

    def percent(self, count: int | Fraction, beside: int | Fraction | None = None) -> Percent:
        """Return a count as a percentage of the voters, with enough decimals to tell it from ``beside`` or 50%."""
        whole = self.voters or 1
        other = Fraction(1, 2) if beside is None else Fraction(beside, whole)
        return percents(Fraction(count, whole), other)[0]

    def threshold(self, count: Fraction, beside: int) -> Percent:
        """Return the share that a group must exceed, with at least one decimal if it has any."""
        shown = self.percent(count, beside)
        return Percent(shown.share, max(shown.places, 1))

    def say(self, key: str, /, **arguments: Argument) -> Message:
        """Return a message that may select on ``$shares`` and ``$partial``, and use ``$of_all``."""
        selectors = {"shares": self.weighted, "partial": self.partial}
        return msg(key, of_all=msg("terms-of-all", **selectors), **selectors, **arguments)

    def about(self, key: str, count: int, /, **arguments: Argument) -> Message:
        """Return a message in which ``$who`` is the :meth:`tally` of a count, and ``$count`` picks the plural."""
        plural = count if self.unit is None else 1 if count * self.unit == 1 else 2
        return self.say(key, who=self.tally(count), count=plural, **arguments)

    def support(self, approvals: int, key: str = "reason-support") -> Message:
        """Say how many accept the option: "14 of 20 accept it"."""
        return self.say(
            key,
            extent="nobody" if not approvals else "all" if approvals == self.voters else "some",
            accept=self.accepting if self.weighted else approvals,
            voters=self.people if self.weighted else self.voters,
            part=self.percent(approvals) if self.weighted else "",
            only=2 * approvals < self.voters,
        )

    def headline(self, name: Text, consent: bool, approvals: int) -> Message:
        """State a verdict with its support, joined by "although" if a majority would differ."""
        minority = 2 * approvals < self.voters or not self.voters
        words = ("reason-consent", "reason-not-blocked")[minority] if consent else "reason-blocked"
        return msg(
            "reason-headline",
            name=name,
            case="consent" if consent and not minority else "other",
            verdict=msg(words),
            although=consent == minority,
            support=self.support(approvals),
        )

    @property
    def conventions(self) -> tuple[Message, ...]:
        """Say what "voters" means in the sums, the game and the charts."""
        answered = [self.about("terms-answered", self.voters)] if self.partial else []
        if self.unit is None:
            return tuple(answered)
        return (msg("terms-weights", unit=self.amount(1), one=self.unit == 1), *answered)


def terms_of(profile: Profile, option: int | None = None) -> Terms:
    """Return the terms for one option, or for the ballots as a whole."""
    n, unit = profile.voters, profile.source.weight_unit
    if option is None:
        return Terms(n, n, unit, len(profile.counts))
    if unit is None:
        return Terms(profile.turnout[option], n)
    people, accepting = (int(each[:, option].sum()) for each in (profile.answers, profile.accepts))
    return Terms(profile.turnout[option], n, unit, people, accepting)


def in_quotes(name: str) -> Message:
    """Put a name in the quotation marks of the reader's language."""
    return msg("common-quoted", text=name)


def named(
    names: Sequence[str], most: int = 3, letters: int = 45, joint: Literal["and", "or"] = "and"
) -> Listed | None:
    """List some names in quotes, or return None if they are too many or too long for a sentence."""
    fits = len(names) <= most and sum(map(len, names)) <= letters
    return listed(map(in_quotes, names), most, joint) if fits else None


def labelled(who: Message, labels: Sequence[str]) -> Message:
    """Append a group's labels to its description, if every member has one and they are short and hold no digits."""
    words = sum(len(label.split()) + 1 for label in labels) - 1
    text = "".join(labels)
    fits = all(labels) and 0 < words <= 3 and len(text) <= 40 and not any(map(str.isdigit, text))
    return msg("reason-labelled", who=who, labels=listed(labels)) if fits else who


_MOST_TIERS, _LONG_NAME = 5, 50


@dataclass(frozen=True)
class Kinds:
    """The ballots grouped into kinds. Ballots are of one kind if they have the same votes and the same label."""

    first: Ints
    """The first row of each kind."""
    of_row: Ints
    voters: Ints
    shared_labels: frozenset[str]
    """The labels that more than one kind has."""

    def fingerprint(self, profile: Profile) -> str:
        """Return a digest that is equal for two profiles only if their kinds hold the same voters."""
        parts = (profile.ranks[self.first], profile.accepts[self.first], self.voters)
        data = b"".join(part.tobytes() for part in parts) + repr(profile.options).encode()
        return hashlib.sha256(data).hexdigest()[:12]

    def tally(self, rows: Ints, counts: Ints) -> Ints:
        """Count how many of some voters belong to each kind."""
        totals = np.zeros(len(self.first), np.int64)
        np.add.at(totals, self.of_row[rows], counts)
        return totals

    def spread(self, profile: Profile, voters: Mapping[int, int]) -> dict[int, int]:
        """Turn a number of voters for each kind into a number for each row."""
        members: dict[int, int] = {}
        for kind, count in voters.items():
            members |= first_voters(profile, np.flatnonzero(self.of_row == kind), count)
        return members


def label_codes(profile: Profile) -> tuple[list[str], Ints]:
    """Return the distinct labels, and each row's index into them."""

    def number() -> tuple[list[str], Ints]:
        codes: dict[str, int] = {}
        of_row = [codes.setdefault(label, len(codes)) for label in profile.labels]
        return list(codes), np.array(of_row, np.int64)

    return cached(profile, ("label-codes", profile.labels), number)


def labels_of(profile: Profile, rows: Ints) -> list[tuple[str, int]]:
    """Return the labels among some rows with their numbers of voters, the commonest first."""
    labels, codes = label_codes(profile)
    totals = np.zeros(len(labels), np.int64)
    np.add.at(totals, codes[rows], profile.counts[rows])
    order = np.argsort(-totals, kind="stable")[: np.count_nonzero(totals)]
    return [(labels[code], int(totals[code])) for code in order.tolist()]


def ballot_kinds(profile: Profile) -> Kinds:
    """Merge ballots that would be drawn alike. Kinds are numbered in file order."""

    def merge() -> Kinds:
        labels = label_codes(profile)[1].astype("i4")
        votes = profile.ranks * 3 + profile.accepts + profile.answers
        keys = np.hstack([votes, labels[:, None].view(np.int16)])
        first, kind, voters = merge_rows(keys, profile.counts)
        order, times = np.argsort(first), Counter(profile.labels[row] for row in first.tolist())
        shared = frozenset(label for label, count in times.items() if count > 1)
        return Kinds(first[order], np.argsort(order)[kind], voters[order], shared)

    return cached(profile, ("kinds", profile.labels), merge)


def kind_name(profile: Profile, kinds: Kinds, kind: int) -> str:
    """Name a kind of ballot, as in ``Neighbours (6)``, ``Chair`` or ``3 voters (ballot 7)``."""
    row, voters = int(kinds.first[kind]), int(kinds.voters[kind])
    number = int(profile.numbers[row])
    if not profile.labels[row]:
        merged = int(profile.counts[row]) != voters
        return str(msg("group-unlabelled", count=voters, number=number, merged=merged))
    name = group_name(profile.labels[row])
    if profile.labels[row] in kinds.shared_labels:
        name = msg("group-and-ballot", label=name, number=number)
    return str(name if voters == 1 else msg("group-counted", label=name, count=voters))


def group_name(label: str) -> Text:
    """Name a group by its label. A bare number becomes "Group 3"."""
    return msg("group-numbered", label=label) if label.isdecimal() else label


def who(profile: Profile, group: Coalition) -> Message:
    """Describe a group, as in ``6 voters (Neighbours)`` or ``9 voters (Sales: 8 of 11 and Chair)``."""
    inside = Counter[str]()
    for row, count in group.members.items():
        inside[profile.labels[row]] += count
    voters, kinds = msg("common-voters", count=group.size), ballot_kinds(profile)
    numbers = profile.numbers[group.rows].tolist()
    ballots = msg("group-ballots", count=len(numbers), numbers=listed(f"{k}" for k in numbers[:3]))
    # A room's ballots are anonymous, so their numbers would tell a reader nothing.
    few = len(numbers) <= 3 and len(profile.counts) > 1 and not profile.source.agreed
    if not any(inside) or len(inside) > 4:
        return msg("group-described", voters=voters, what=ballots) if few else voters
    everyone = dict(labels_of(profile, np.arange(len(profile.counts))))
    parts: list[Text] = []
    for label, count in inside.most_common():
        name, whole = group_name(label) or msg("group-others", count=count), everyone[label]
        is_part = label and count < whole
        parts.append(msg("group-part", label=name, count=count, all=whole) if is_part else name)
    what: Listed | Message = listed(parts)
    if few and any(inside[label] < everyone[label] for label in kinds.shared_labels & set(inside)):
        what = msg("group-and-ballots", labels=what, ballots=ballots)
    return msg("group-described", voters=voters, what=what)


def option_list(profile: Profile, columns: Iterable[int], most: int = 4) -> Listed:
    """List some options, as in ``Park, Library and 9 more``."""
    return listed([profile.options[column] for column in columns], most)


def size(profile: Profile) -> Message:
    """State the size of a profile, as in ``20 voters, 5 options``."""
    terms, options = terms_of(profile), len(profile.options)
    if terms.weighted:
        return terms.about("terms-size", profile.voters, people=terms.people, options=options)
    return msg("common-size", voters=profile.voters, options=options)


def one_ballot(profile: Profile) -> Message:
    """Say how one ballot was read, preferring one that both accepts and rejects something."""
    telling = profile.accepts[:1000].any(axis=1) & profile.objects[:1000].any(axis=1)
    return ballot_in_words(profile, int(telling.argmax()))


def ballot_in_words(profile: Profile, row: int) -> Message:
    """Say how the ballot in a row was read."""
    told = terms_of(profile).about(
        "group-ballot-read",
        int(profile.counts[row]),
        number=int(profile.numbers[row]),
        single=not profile.is_weighted and int(profile.counts[row]) == 1,
        accepted=_in_order(profile, row, profile.accepts[row]),
        rejected=_in_order(profile, row, profile.objects[row]),
    )
    if not (blank := np.flatnonzero(~profile.answers[row]).tolist()):
        return told
    return msg("blanks-ballot-read", ballot=told, options=_few(profile, blank))


def _few(profile: Profile, columns: list[int]) -> Listed | Message:
    """Name some options, or count them if their names are whole statements."""
    if len(columns) > 1 and max(len(profile.options[d]) for d in columns[:4]) > _LONG_NAME:
        return msg("common-options", count=len(columns))
    return option_list(profile, columns)


def _in_order(profile: Profile, row: int, side: Bools) -> Message:
    ranks = profile.ranks[row]
    places = sorted(set(ranks[side].tolist()))
    tiers = [np.flatnonzero(side & (ranks == place)).tolist() for place in places[:_MOST_TIERS]]
    words = [msg("group-tier", options=_few(profile, t), count=len(t)) for t in tiers]
    if len(places) > _MOST_TIERS:
        words.append(msg("group-more-tiers"))
    told = words.pop() if words else msg("group-nothing")
    for earlier in reversed(words):
        told = msg("group-then", first=earlier, rest=told)
    return told
