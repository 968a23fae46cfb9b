"""Ballots as a text to edit: typed ballots, with what those cannot hold.

Scores stand in brackets, like ``Park [6] > Mall [4] | Club [0]``. Where a ballot holds more than
its line shows, such as a hidden name, the line ends in its number, like ``#3``, and so takes that
along wherever it is moved.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from consent_core.engine.edits import (
    Ballot,
    Entry,
    Value,
    ballot_at,
    sign_of,
    with_ballots,
    with_columns,
)
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.exact import decimal_text, read_number, simplest, typed_text
from consent_core.engine.model.labels import relabelled
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Profile, find_option, make_profile
from consent_core.formats import typed
from consent_core.formats.orders import at_line
from consent_core.formats.raw_ballots import RawBallots
from consent_core.formats.text import decode
from consent_core.screens.ballots.table import (
    amount_of,
    approvals_of,
    count_for,
    reconciled,
    value_kind,
)

_NAME = r'"(?:[^"]|"")*+"'
_PARTS = re.compile(rf'({_NAME}|[^>=|:,"\[\]#]++)(?:\s*+\[([^\]]*+)\])?|#(.*)')
_SHARES = re.compile(r'\s*+[-+]?[\d.,/]++(?=\s*+(?::|[xX×*][\s":]))')


class BallotText:
    """A profile's text, and the way back. People's names are in it only with ``names``."""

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
        sign, values = sign_of(self.profile), ballot.values
        return sorted(
            range(len(values)), key=lambda d: (values[d] is None, -sign * (values[d] or 0))
        )

    def edited(self, text: str) -> Profile:
        """Return the ballots of the edited text."""
        text = decode(text.encode("utf-8", "replace"))
        lines = [_Line(line, self.profile.is_weighted) for line in text.split("\n")]
        sheet = typed.read("\n".join(line.plain if self.bracketed else line.raw for line in lines))
        if sheet.accepts is None:
            raise ConsentError(msg("editor-no-line"))
        cast = [(number, line) for number, line in enumerate(lines, 1) if line.is_ballot]
        in_brackets = any(line.values for _, line in cast) and self.bracketed
        base = self._with_options(sheet.options)
        if self.bracketed and not in_brackets:  # Other ballots were typed over the scores.
            base = make_profile(
                base.options, base.ranks, base.accepts, source=base.source, abstain=base.abstain
            )
        entries: list[Entry] = []
        free = set(range(len(self.ballots)))
        for at, (number, line) in enumerate(cast):
            with at_line(number):
                ballot = self._typed_ballot(sheet, at, line if in_brackets else None)
                ballot = replace(ballot, count=count_for(self.profile, line.shares or ballot.count))
                row = self._origin(line, ballot, free)
                if row is not None:
                    old = ballot_at(base, row)
                    if in_brackets and (old.values, old.accepts) == (ballot.values, ballot.accepts):
                        self._check_order(ballot, sheet.places[at].tolist())
                    ballot = reconciled(base, old, replace(ballot, threshold=old.threshold))
                    if row in free and not ballot.name and not self._shows_name(self.ballots[row]):
                        ballot = replace(ballot, name=self.ballots[row].name)
                    free.discard(row)
                entries.append((row, ballot))
        return with_ballots(base, entries)

    def _with_options(self, options: Sequence[str]) -> Profile:
        """Fit the old ballots to the text's options. A new name in an old one's place renames it."""
        old = self.profile.options
        columns = [
            old.index(name) if name in old else d if d < len(old) and old[d] not in options else -1
            for d, name in enumerate(options)
        ]
        base = with_columns(self.profile, options, columns)
        known = {name for name, column in zip(options, columns, strict=True) if column >= 0}
        wishes = tuple(wish for wish in base.source.wishes if wish[0] in known)
        return relabelled(base, source=replace(base.source, wishes=wishes))

    def _typed_ballot(self, sheet: RawBallots, at: int, brackets: "_Line | None") -> Ballot:
        assert sheet.accepts is not None
        values: list[Value] = [place + 1 or None for place in sheet.places[at].tolist()]
        if brackets:
            values = brackets.read(sheet.options, values, whole=not self.profile.is_scored)
        group, name = sheet.labels[at], sheet.names[at]
        accepts = tuple(sheet.accepts[at].tolist())
        return Ballot(tuple(values), accepts, None, int(sheet.counts[at]), group, name)

    def _origin(self, line: "_Line", ballot: Ballot, free: set[int]) -> int | None:
        """Return the old row of a line: by its number, or else the one ballot that says the same."""
        if self.numbered and line.number and line.number <= len(self.ballots):
            return line.number - 1
        alike = self._rows_saying.get(
            (ballot.values, ballot.accepts, ballot.count, ballot.group), []
        )
        if self.numbered and len(alike) > 1:
            return None
        return next((row for row in alike if row in free), None)

    @cached_property
    def _rows_saying(self) -> dict[object, list[int]]:
        rows: dict[object, list[int]] = {}
        for row, ballot in enumerate(self.ballots):
            key = ballot.values, ballot.accepts, ballot.count, ballot.group
            rows.setdefault(key, []).append(row)
        return rows

    def _check_order(self, ballot: Ballot, places: list[int]) -> None:
        for accepted in (True, False):
            side = [d for d in self._order(ballot) if ballot.accepts[d] == accepted]
            for one, other in pairwise(d for d in side if ballot.values[d] is not None):
                tied = ballot.values[one] == ballot.values[other]
                if places[one] > places[other] or tied != (places[one] == places[other]):
                    raise ConsentError(msg("editor-order-from-brackets"))


class _Line:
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
            self.values[piece[1:-1].replace('""', '"') if piece[0] == '"' else piece] = (
                value.strip()
            )
        return str(piece)

    def read(self, options: Sequence[str], places: list[Value], whole: bool) -> list[Value]:
        """Return the value of each option that the line places."""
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
