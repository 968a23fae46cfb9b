"""Read paper ballots as the host types them. Each line becomes one entry."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from string import ascii_uppercase
from typing import Any

import numpy as np

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.engine.model.exact import read_number, typed_text
from consent_core.engine.model.message import msg
from consent_core.formats import typed
from consent_core.formats.parsing import at_line
from consent_core.rooms.model import Room
from consent_core.rooms.validation import check_round_size, checked_ballot

Line = tuple[int, dict[str, Any]]
"""How many ballots a line stands for, and their content."""

_NUMBER = re.compile(r"^[^\S\n]*(\d{1,9})[^\S\n]*:", re.MULTILINE)


@dataclass(frozen=True)
class Entry:
    """The stored paper ballots that came from one typed line."""

    number: int
    content: dict[str, Any]
    keys: tuple[str, ...]
    """The keys of its ballots. A correction gets new ones, so an outdated entry can be recognised."""
    unit: str = "1"
    """The number of shares that one unit in ``content["shares"]`` stands for."""

    @property
    def text(self) -> str:
        """A line that reads back as these ballots."""
        places, line, group = (self.content[key] for key in ("places", "line", "group"))
        order = " | ".join(both_sides(ascii_uppercase, places, line)).strip()
        if re.search(r'[>=|:,#"]', group):
            group = '"' + group.replace('"', '""') + '"'
        if "shares" in self.content:
            shares = typed_text(self.content["shares"] * Fraction(self.unit))
            return ": ".join(filter(None, (shares, group, order)))
        if group or len(self.keys) > 1:
            return f"{len(self.keys)} x {group}".rstrip() + f": {order}"
        return order


def both_sides(names: Sequence[str], places: Sequence[int | None], line: int) -> list[str]:
    """Return two texts: the ranking of a ballot's accepted options, and that of its rejected ones."""
    named, levels = list(zip(names, places, strict=False)), sorted(set(filter(None, places)))
    tied = {level: " = ".join(name for name, at in named if at == level) for level in levels}
    return [" > ".join(tied[k] for k in levels if (k <= line) == side) for side in (True, False)]


def ballots_in(entries: Sequence[Entry]) -> int:
    """Return how many ballots some entries stand for."""
    return sum(len(entry.keys) for entry in entries)


def read_entries(
    room: Room, text: str, first: int, new_key: Callable[[], str], **answers: str
) -> list[Entry]:
    """Read typed lines as entries that are numbered from ``first``, with a new key for each ballot.

    Ambiguous text raises a ``Question``, whose answers set ``numbers`` or ``spelling``.
    """
    if room.procedure.shares:
        lines = _read_with_shares(room, text, answers.get("spelling"))
    else:
        text = _without_numbering(text, first, answers.get("numbers"))
        lines = _read_either_way(room, text, answers.get("spelling"))
    return [
        Entry(number, content, tuple(sorted(new_key() for _ in range(count))), room.procedure.unit)
        for number, (count, content) in enumerate(lines, first)
    ]


def _without_numbering(text: str, first: int, numbers: str | None) -> str:
    """Strip leading numbers if they are line numbers. Ask if they could be either that or counts."""
    heads = [int(head) for head in _NUMBER.findall(text)]
    steps = [after - before for before, after in pairwise(heads)]
    is_doubtful = (1 in steps or min(steps) > 0) if steps else first > 1 and first in heads
    if numbers is None and is_doubtful:
        lines = len(_ballot_lines(text))
        totals = {"numbering": lines, "counts": lines - len(heads) + sum(heads)}
        ways = [Choice(msg(f"room-numbers-{k}", count=totals[k]), {"numbers": k}) for k in totals]
        raise Question(msg("room-what-are-numbers"), ways)
    return _NUMBER.sub("", text) if numbers == "numbering" else text


def _read_with_shares(room: Room, text: str, spelling: str | None) -> list[Line]:
    """Read lines that each stand for one paper, and start with the shares that are written on it."""
    lines, units = text.split("\n"), []
    for number in _ballot_lines(text):
        head, colon, rest = lines[number - 1].partition(":")
        try:
            shares = read_number(head.replace(",", "."), "") / Fraction(room.procedure.unit)
        except ConsentError:
            shares = Fraction(0)
        if not colon or shares <= 0 or shares.denominator > 1 or re.match(r"\s*\d+\s*[x×:]", rest):
            raise ConsentError(msg("roll-paper-no-shares", number=str(number)))
        lines[number - 1] = rest.strip() or "|"
        units.append(int(shares))
    read = _read_either_way(room, "\n".join(lines), spelling)
    return [(1, content | {"shares": each}) for (_, content), each in zip(read, units, strict=True)]


def _read_either_way(room: Room, text: str, spelling: str | None) -> list[Line]:
    if not _ballot_lines(text):
        raise ConsentError(msg("room-box-empty"))
    spellings = {"letters": tuple(ascii_uppercase[: len(room.options)]), "names": room.options}
    readings, faults = [], {}
    for way in [spelling] if spelling else spellings:
        try:
            readings.append(_read(room, text, spellings[way]))
        except ConsentError as error:
            faults[way] = error
    if not readings:
        has_words = re.search(r"[^\s>=|]{2}", re.sub(r"(?m)^.*:|#.*", "", text))
        raise faults[spelling or ("names" if has_words else "letters")]
    if readings[0] != readings[-1]:
        ways = [Choice(msg(f"room-spelling-{way}"), {"spelling": way}) for way in spellings]
        raise Question(msg("room-which-spelling"), ways)
    return readings[0]


def _ballot_lines(text: str) -> list[int]:
    lines = enumerate(text.split("\n"), 1)
    return [number for number, line in lines if line.strip()[:1] not in ("", "#")]


def _read(room: Room, text: str, options: tuple[str, ...]) -> list[Line]:
    sheet, line_numbers = typed.read(text, options), _ballot_lines(text)
    if sheet.accepts is None:
        raise ConsentError(msg("room-paper-no-line", number=str(line_numbers[0])))
    check_round_size(int(sheet.counts.sum()))
    lines = []
    for row, count in enumerate(sheet.counts.tolist()):
        places = sheet.places[row] + 1
        with at_line(line_numbers[row]):
            ballot = {
                "places": [p or None for p in np.where(sheet.blanks[row], 0, places).tolist()],
                "line": int(places[sheet.accepts[row]].max(initial=0)),
                "group": _group(room, sheet.labels[row] or sheet.names[row]),
            }
            lines.append((count, checked_ballot(room, ballot, blanks=True)))
    return lines


def _group(room: Room, label: str) -> str:
    """Return the group that a label names. Without groups it may be a person's name, and is dropped."""
    if not label or not room.groups:
        return ""
    for group in room.groups:
        if group.casefold() == label.casefold():
            return group
    cure = suggestion(label, room.groups)
    raise ConsentError(msg("room-no-such-group", label=quoted(label), cure=cure))
