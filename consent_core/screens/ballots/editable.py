"""Convert a profile to an editable table or text, and convert the edits back."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from operator import attrgetter
from typing import Any, Literal

from consent_core.engine import edits
from consent_core.engine.edits import Ballot, Entry, Value, at_threshold, ballot_at, with_ballots
from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.exact import decimal_text, read_number, simplest, typed_text
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile, find_option, make_profile
from consent_core.engine.model.variants import relabelled
from consent_core.formats import typed
from consent_core.formats.parsing import at_line
from consent_core.formats.reading import RawBallots, errors_in
from consent_core.formats.text import decode

Row = Mapping[str, Any]
Approvals = Literal["line", "threshold", "ticks"]
"""How a row gives its approvals: by its last accepted rank, by a threshold, or by one tick per option."""


def approvals_of(profile: Profile, ballots: Sequence[Ballot]) -> Approvals:
    """Choose the most compact way to show approvals that is exact for all of some ballots."""
    if not profile.is_scored:
        return "ticks" if any(ballot.line is None for ballot in ballots) else "line"
    exact = all(b.threshold is not None and at_threshold(profile, b) == b for b in ballots)
    return "threshold" if exact else "ticks"


def value_kind(profile: Profile) -> str:
    """Return what a ballot's numbers are: ``points``, ``resistance`` or ``places``."""
    return profile.score_kind if profile.is_scored else "places"


def cell(value: Value) -> float | None:
    """Return a value as a table shows it."""
    return None if value is None else float(max(-(10**300), min(value, 10**300)))


def value_in(profile: Profile, typed: Any, old: Value, place: Text) -> Value:
    """Parse a cell exactly. If it still shows ``old``, return that, so that no precision is lost."""
    if typed == cell(old):
        return old
    if typed is None:
        return None
    return simplest(read_number(typed, place)) if profile.is_scored else _whole(typed, place, 1)


def amount_of(profile: Profile, ballot: Ballot) -> Fraction | int:
    """Return a ballot's voters, or its shares if the ballots are weighted."""
    return simplest(ballot.count * (profile.source.weight_unit or 1))


def count_for(profile: Profile, typed: Any) -> Fraction | int:
    """Convert a number of voters or shares to a ballot's count."""
    if (unit := profile.source.weight_unit) is None:
        return _whole(typed, msg("editor-the-count"), 1)
    text = str("" if typed is None else typed).replace(",", ".")
    if (shares := read_number(text, msg("editor-the-shares"))) <= 0:
        raise ConsentError(msg("editor-no-shares"))
    return simplest(shares / unit)


def _cell_of(option: str) -> Message:
    return msg("editor-the-cell", option=quoted(option))


def _whole(typed: Any, place: Text, least: int) -> int:
    if not isinstance(typed, int | float) or typed % 1 or not least <= typed <= limits.MAX_VOTERS:
        key = "editor-whole-missing" if typed is None else "editor-not-whole"
        raise ConsentError(msg(key, place=place, typed=quoted(typed), least=least))
    return int(typed)


@dataclass(frozen=True)
class BallotTable:
    """A profile as an editable table with one row per ballot. People's names appear only with ``names``.

    Option d's value has the key ``str(d)``, and its tick has the key ``f"{d}+"``.
    """

    profile: Profile
    names: bool = False

    @cached_property
    def ballots(self) -> list[Ballot]:
        """Each row's ballot."""
        return [ballot_at(self.profile, row) for row in range(len(self.profile.counts))]

    @cached_property
    def approvals(self) -> Approvals:
        """How the rows say what they accept."""
        return approvals_of(self.profile, self.ballots)

    @property
    def hint(self) -> Message:
        """A hint on what the numbers mean, and on when a new row counts."""
        numbers = msg("editor-numbers-are", kind=value_kind(self.profile))
        return msg(f"editor-by-{self.approvals}", numbers=numbers)

    def rows(self) -> list[dict[str, Any]]:
        """Return the rows that fill the table."""
        return list(map(self._row, self.ballots))

    def _row(self, ballot: Ballot) -> dict[str, Any]:
        row: dict[str, Any] = {"name": ballot.name} if self.names else {}
        row |= {"group": ballot.group, "count": cell(amount_of(self.profile, ballot))}
        if self.approvals == "line":
            row["line"] = ballot.line
        if self.profile.thresholds is not None:
            row["threshold"] = cell(ballot.threshold)
        row |= {str(d): cell(value) for d, value in enumerate(ballot.values)}
        if self.approvals == "ticks":
            row |= {f"{d}+": accepted for d, accepted in enumerate(ballot.accepts)}
        return row

    def edited(self, rows: Sequence[Row]) -> Profile:
        """Return the profile of the edited table. ``"_was"`` holds a row's original index, if it had one."""
        entries: list[Entry] = []
        for number, row in enumerate(rows, 1):
            if self._is_ballot(row):
                with errors_in("editor-at-row", number=str(number)):
                    entries.append((row.get("_was"), self._ballot(row)))
        return with_ballots(self.profile, entries)

    def _is_ballot(self, row: Row) -> bool:
        """Tell whether a row is a ballot. A new row that is still being filled in is not."""
        started = any(row.get(str(d)) is not None for d in range(len(self.profile.options)))
        has_line = self.approvals == "ticks" or row.get(self.approvals) is not None
        return "_was" in row or (started and has_line)

    def _ballot(self, row: Row) -> Ballot:
        profile = self.profile
        old = Ballot((None,) * len(profile.options), ())
        old = self.ballots[row["_was"]] if "_was" in row else old
        values = (
            value_in(profile, row.get(str(d)), old.values[d], _cell_of(name))
            for d, name in enumerate(profile.options)
        )
        keeps_count = "_was" in row and row.get("count") == cell(amount_of(profile, old))
        ballot = Ballot(
            tuple(values),
            tuple(bool(row.get(f"{d}+")) for d in range(len(profile.options))),
            value_in(profile, row.get("threshold"), old.threshold, msg("editor-the-threshold")),
            old.count if keeps_count else count_for(profile, row.get("count", 1)),
            row.get("group") or "",
            row.get("name") or "" if self.names else old.name,
        )
        if self.approvals == "line":
            return ballot.cut_at(_whole(row.get("line"), msg("editor-the-line"), 0))
        if self.approvals == "threshold" and ballot.threshold is None:
            raise ConsentError(msg("editor-threshold-empty"))
        if self.approvals == "threshold":
            return at_threshold(profile, ballot)
        return reconciled(profile, old, ballot)


def option_rows(profile: Profile, ballot: Ballot) -> list[dict[str, Any]]:
    """Return one ballot as a table with a row per option."""
    entries = zip(profile.options, ballot.values, ballot.accepts, strict=True)
    return [{"option": name, "value": cell(value), "accepted": yes} for name, value, yes in entries]


def with_option_rows(profile: Profile, ballot: Ballot, rows: Sequence[Row]) -> Ballot:
    """Apply the edited rows of :func:`option_rows` to the ballot."""
    values = (
        value_in(profile, row["value"], old, _cell_of(row["option"]))
        for row, old in zip(rows, ballot.values, strict=True)
    )
    accepts = tuple(bool(row["accepted"]) for row in rows)
    return reconciled(profile, ballot, replace(ballot, values=tuple(values), accepts=accepts))


def with_threshold(profile: Profile, ballot: Ballot, text: str) -> Ballot:
    """Return the ballot with a typed threshold, or without one."""
    if not text.strip():
        return replace(ballot, threshold=None)
    threshold = simplest(read_number(text.replace(",", "."), msg("editor-the-threshold")))
    return at_threshold(profile, replace(ballot, threshold=threshold))


def reconciled(profile: Profile, old: Ballot, new: Ballot) -> Ballot:
    """Adjust an edited ballot so that its threshold and its approvals agree.

    Approvals follow the scores and the threshold. If the approvals themselves were edited, the
    threshold moves to the worst accepted score, or goes if no threshold gives them.
    """
    if new.threshold is None or new.vote == old.vote:
        return new
    if new.accepts == old.accepts or not old.accepts:
        return at_threshold(profile, new)
    for threshold in (new.threshold, *new.values):
        moved = replace(new, threshold=threshold)
        if threshold is not None and at_threshold(profile, moved) == moved:
            return moved
    return replace(new, threshold=None)


_NAME = r'"(?:[^"]|"")*+"'
_PARTS = re.compile(rf'({_NAME}|[^>=|:,"\[\]#]++)(?:\s*+\[([^\]]*+)\])?|#(.*)')
_SHARES = re.compile(r'\s*+[-+]?[\d.,/]++(?=\s*+(?::|[xX×*][\s":]))')


_statement = attrgetter("values", "accepts", "count", "group")
"""Returns the fields of a ballot that its line of text shows."""


class BallotText:
    """A profile as typed ballots to edit. People's names are in the text only with ``names``.

    Scores stand in brackets, like ``Park [6] > Mall [4] | Club [0]``. If a ballot holds more than its line shows,
    such as a hidden name, the line ends in the ballot's number, like ``#3``. The hidden data then follows the line
    if it is moved.
    """

    def __init__(self, profile: Profile, names: bool = False) -> None:
        self.profile, self.names = profile, names
        self.ballots = [ballot_at(profile, row) for row in range(len(profile.counts))]
        self.bracketed = approvals_of(profile, self.ballots) != "line"
        self.numbered = profile.thresholds is not None or any(
            ballot.name and not self._shows_name(ballot) for ballot in self.ballots
        )

    def _shows_name(self, ballot: Ballot) -> bool:
        return self.names and amount_of(self.profile, ballot) == 1 and not ballot.group

    def _head(self, ballot: Ballot) -> str:
        """Return the text before a ballot: its voters or shares with its group, or else its name."""
        if self._shows_name(ballot) and ballot.name:
            return typed.head(1, "", ballot.name)
        amount = amount_of(self.profile, ballot)
        if ballot.group:
            return f"{typed_text(amount)} x {typed.written(ballot.group)}: "
        return f"{typed_text(amount)}: " if amount != 1 or self.profile.is_weighted else ""

    def hints(self) -> Iterator[Message]:
        """Return hints on the brackets and numbers around a line, if there are any."""
        if self.bracketed:
            numbers = msg("editor-numbers-are", kind=value_kind(self.profile))
            yield msg("editor-brackets", numbers=numbers)
        if self.profile.is_weighted:
            yield msg("editor-line-shares")
        if self.numbered:
            yield msg("editor-line-numbers")

    def write(self) -> str:
        """Write the ballots as text."""
        lines = [typed.options_line(self.profile.options)]
        for number, ballot in enumerate(self.ballots, 1):
            head = self._head(ballot)
            sides = (" > ".join(self._tiers(ballot, accepted)) for accepted in (True, False))
            body = " | ".join(sides).strip()
            lines.append(f"{head}{body}  #{number}" if self.numbered else head + body)
        return "\n".join(lines) + "\n"

    def _tiers(self, ballot: Ballot, accepted: bool) -> list[str]:
        tiers: dict[Value, list[str]] = {}
        for d in self._order(ballot):
            name, value = typed.written(self.profile.options[d]), ballot.values[d]
            if ballot.accepts[d] == accepted and (accepted or value is not None):
                shown = "" if value is None else decimal_text(value)
                tiers.setdefault(value, []).append(f"{name} [{shown}]" if self.bracketed else name)
        return [" = ".join(tier) for tier in tiers.values()]

    def _order(self, ballot: Ballot) -> list[int]:
        sign, values = edits.sign_of(self.profile), ballot.values
        keys = [(value is None, -sign * (value or 0)) for value in values]
        return sorted(range(len(keys)), key=keys.__getitem__)

    def edited(self, text: str) -> Profile:
        """Return the ballots of the edited text."""
        text = decode(text.encode("utf-8", "replace"))
        lines = [_EditedLine(line, self.profile.is_weighted) for line in text.split("\n")]
        raw = typed.read("\n".join(line.plain if self.bracketed else line.raw for line in lines))
        if raw.accepts is None:
            raise ConsentError(msg("editor-no-line"))
        cast = [(number, line) for number, line in enumerate(lines, 1) if line.is_ballot]
        in_brackets = any(line.values for _, line in cast) and self.bracketed
        base = self._with_options(raw.options)
        if self.bracketed and not in_brackets:  # Other ballots were typed over the scores.
            votes = base.options, base.ranks, base.accepts
            base = make_profile(*votes, source=base.source, abstain=base.abstain)
        entries: list[Entry] = []
        free = set(range(len(self.ballots)))
        for at, (number, line) in enumerate(cast):
            with at_line(number):
                ballot = self._typed_ballot(raw, at, line if in_brackets else None)
                ballot = replace(ballot, count=count_for(self.profile, line.shares or ballot.count))
                row = self._origin(line, ballot, free)
                if row is not None:
                    old = ballot_at(base, row)
                    if in_brackets and (old.values, old.accepts) == (ballot.values, ballot.accepts):
                        self._check_order(ballot, raw.places[at].tolist())
                    ballot = reconciled(base, old, replace(ballot, threshold=old.threshold))
                    if row in free and not ballot.name and not self._shows_name(self.ballots[row]):
                        ballot = replace(ballot, name=self.ballots[row].name)
                    free.discard(row)
                entries.append((row, ballot))
        return with_ballots(base, entries)

    def _with_options(self, options: Sequence[str]) -> Profile:
        """Fit the old ballots to the text's options. A new name at an old one's position renames it."""
        old = self.profile.options
        columns = [
            old.index(name) if name in old else d if d < len(old) and old[d] not in options else -1
            for d, name in enumerate(options)
        ]
        base = edits.with_columns(self.profile, options, columns)
        known = {name for name, column in zip(options, columns, strict=True) if column >= 0}
        wishes = tuple(wish for wish in base.source.wishes if wish[0] in known)
        return relabelled(base, source=replace(base.source, wishes=wishes))

    def _typed_ballot(self, raw: RawBallots, at: int, brackets: "_EditedLine | None") -> Ballot:
        assert raw.accepts is not None
        values: list[Value] = [place + 1 or None for place in raw.places[at].tolist()]
        if brackets:
            values = brackets.read(raw.options, values, whole=not self.profile.is_scored)
        group, name = raw.labels[at], raw.names[at]
        accepts = tuple(raw.accepts[at].tolist())
        return Ballot(tuple(values), accepts, None, int(raw.counts[at]), group, name)

    def _origin(self, line: "_EditedLine", ballot: Ballot, free: set[int]) -> int | None:
        """Return a line's original row, by its ``#`` number or else by its content, or None if unclear."""
        if self.numbered and line.number and line.number <= len(self.ballots):
            return line.number - 1
        alike = self._rows_saying.get(_statement(ballot), [])
        if self.numbered and len(alike) > 1:
            return None
        return next((row for row in alike if row in free), None)

    @cached_property
    def _rows_saying(self) -> dict[object, list[int]]:
        rows: dict[object, list[int]] = {}
        for row, ballot in enumerate(self.ballots):
            rows.setdefault(_statement(ballot), []).append(row)
        return rows

    def _check_order(self, ballot: Ballot, places: list[int]) -> None:
        for accepted in (True, False):
            side = [d for d in self._order(ballot) if ballot.accepts[d] == accepted]
            for one, other in pairwise(d for d in side if ballot.values[d] is not None):
                tied = ballot.values[one] == ballot.values[other]
                if places[one] > places[other] or tied != (places[one] == places[other]):
                    raise ConsentError(msg("editor-order-from-brackets"))


class _EditedLine:
    """A line of the text: its typed ballot, its shares, what stood in its brackets, and its number."""

    def __init__(self, raw: str, weighted: bool) -> None:
        self.shares = ""
        if weighted and (found := _SHARES.match(raw)):  # Typed ballots take whole counts only.
            self.shares, raw = found[0], "1" + raw[found.end() :]
        self.raw, self.number = raw, 0
        self.values: dict[str, str] = {}
        self.plain = _PARTS.sub(self._take, raw)
        head, colon, _ = self.plain.partition(":")
        is_options = colon and head.strip().casefold() == "options"
        self.is_ballot = bool(self.plain.strip()) and not is_options

    def _take(self, part: re.Match[str]) -> str:
        piece, value, remark = part.groups()
        if remark is not None:
            self.number = int(found[1]) if (found := re.match(r"\s*(\d{1,9})\b", remark)) else 0
            return ""
        if value is not None:
            name = piece[1:-1].replace('""', '"') if piece[0] == '"' else piece
            self.values[name] = value.strip()
        return str(piece)

    def read(self, options: Sequence[str], places: list[Value], whole: bool) -> list[Value]:
        """Return each option's bracketed value, or None where the line gives none."""
        given = {find_option(name, options): text for name, text in self.values.items()}
        values: list[Value] = [None] * len(options)
        for d in (d for d, place in enumerate(places) if place is not None):
            if d not in given:
                raise ConsentError(msg("editor-no-number", option=quoted(options[d])))
            if given[d]:
                what = msg("editor-the-number", option=quoted(options[d]))
                values[d] = number = simplest(read_number(given[d].replace(",", "."), what))
                if whole and (number < 1 or number.denominator > 1):
                    raise ConsentError(msg("editor-no-place", what=what))
        return values
