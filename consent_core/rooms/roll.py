"""The roll of a formal meeting's members, read from what people paste or upload."""

import csv
import io
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

import numpy as np

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import Message, listed, msg, tr
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables import grid_of
from consent_core.formats.tables.columns import Column, trimmed
from consent_core.formats.tables.voters import read_weights
from consent_core.rooms.codes import member_code
from consent_core.rooms.model import FEWEST_SECRET, MAX_BALLOTS

MAX_BYTES, _MAX_NAME, _TITLE_ROWS = 2_000_000, 200, 12
_NAME = re.compile(
    r"((first|last|full|given|family|member'?s?) ?|vor|nach|familien|sur)?names?|members?|owners?"
    r"|mitglied(er)?|eigentümer|nombres?( completo)?|apellidos?|socio|miembro|(pré)?nom|membres?"
)
_SHARES = re.compile(
    r"(.*\b)?(shares?|weights?|votes|\w*anteile?|stimmen|gewicht|participaci(ón|ones)|cuotas?|votos"
    r"|parts?|tantièmes|voix|poids)\b.*"
)
_MAIL = re.compile(r"(e-?)?mail( ?address|-adresse)?|correo( electrónico)?|courriel")
_NUMBER = re.compile(r"[-−]?\d[\d.,' ]*%?|\d+ ?/ ?\d+")
_TOTAL = re.compile(r"(grand )?total|sum|summe|gesamt|insgesamt|suma|somme")
Row = tuple[int, list[str]]
"""A line's number, and its cells."""


@dataclass(frozen=True)
class Member:
    """Someone who may vote."""

    name: str
    email: str = ""
    shares: int = 1
    """The member's shares, in multiples of the roll's unit."""


@dataclass(frozen=True)
class Seat:
    """A member's entry on a stored roll, and whether they have voted in the current round."""

    number: int
    member: Member
    issue: int
    """How many codes the member has been given."""
    use: Literal["free", "voted", "paper"]

    def code(self, secret: str) -> str:
        """Return the member's present code."""
        return member_code(secret, self.number, self.issue)


@dataclass(frozen=True)
class Roll:
    """The list of the members who may vote."""

    members: tuple[Member, ...]
    unit: Fraction = Fraction(1)

    @property
    def shares(self) -> int:
        """The shares of all members in multiples of ``unit``, or 0 if all have the same."""
        shares = [member.shares for member in self.members]
        return sum(shares) if len(set(shares)) > 1 else 0

    @property
    def summary(self) -> Message:
        """A sentence on how the roll was read, for the host to check."""
        ends = [*self.members[:2], self.members[-1]]
        if not self.shares:
            names = listed(member.name for member in ends)
            return msg("roll-read", count=len(self.members), names=names)
        names = listed(f"{each.name} ({plain_text(each.shares * self.unit)})" for each in ends)
        total = plain_text(self.shares * self.unit)
        return msg("roll-read-shares", count=len(self.members), shares=total, names=names)


def file_as_text(data: bytes, encoding: str | None = None, sheet: str | None = None) -> str:
    """Return a text file or a workbook as lines that the host can check and edit."""
    if len(data) > MAX_BYTES:
        raise ConsentError(msg("roll-too-large", most=MAX_BALLOTS))
    out, rows = io.StringIO(), grid_of(data, ReadOptions(encoding=encoding, sheet=sheet)).rows
    csv.writer(out, delimiter="\t", lineterminator="\n").writerows(map(trimmed, rows))
    return out.getvalue().rstrip()


def read_roll(text: str, shares: str | None = None, decimal: str | None = None) -> Roll:
    """Read one member per line. Ambiguous text raises a ``Question``, answered by ``shares`` or ``decimal``."""
    if len(text) > MAX_BYTES:
        raise ConsentError(msg("roll-too-large", most=MAX_BALLOTS))
    grid = grid_of(text.encode("utf-8", "replace"), ReadOptions())
    rows = [(at, cells) for at, row in enumerate(grid.rows, 1) if (cells := trimmed(row))]
    if len(rows) > MAX_BALLOTS + _TITLE_ROWS:
        raise ConsentError(msg("roll-too-large", most=MAX_BALLOTS))
    header = next((k for k, (_, row) in enumerate(rows[:_TITLE_ROWS]) if _is_header(row)), None)
    if header is None:
        lines = _without_header(rows, shares)
    else:
        lines = _under_header(rows[header][1], rows[header + 1 :], shares)
    if lines and _TOTAL.fullmatch(lines[-1].name.casefold().strip(" :")):
        lines.pop()
    _check(lines)
    numbers = np.array([line.number for line in lines])
    column = Column.of(tr("roll-shares"), (line.shares for line in lines), numbers)
    weights, unit = read_weights(column, ReadOptions(decimal=decimal), grid.semicolons)
    pairs = zip(lines, weights.tolist(), strict=True)
    return Roll(tuple(Member(line.name, line.email, weight) for line, weight in pairs), unit)


@dataclass(frozen=True)
class _Line:
    number: int
    name: str
    email: str
    shares: str


def _key(cell: str) -> str:
    return cell.casefold().replace("_", " ").strip(" :*")


def _is_header(row: list[str]) -> bool:
    if any("@" in cell or _NUMBER.fullmatch(cell) for cell in row):
        return False
    keys = list(map(_key, row))
    known = any(_SHARES.fullmatch(key) or _MAIL.fullmatch(key) for key in keys)
    return any(map(_NAME.fullmatch, keys)) or (known and len(list(filter(None, row))) > 1)


def _under_header(head: list[str], rows: list[Row], shares: str | None) -> list[_Line]:
    rows = [(at, cells) for at, cells in rows if cells != head]
    for at, cells in rows:
        if len(cells) > len(head):
            raise ConsentError(msg("roll-more-cells", number=str(at)))
    columns = [[cells[k] if k < len(cells) else "" for _, cells in rows] for k in range(len(head))]
    filled = [k for k, column in enumerate(columns) if any(column)]
    mails = [k for k in filled if all("@" in cell for cell in columns[k] if cell)]
    mails += [k for k in filled if _MAIL.fullmatch(_key(head[k]))]
    numeric = [k for k in filled if all(_NUMBER.fullmatch(cell) for cell in columns[k] if cell)]
    weights = [k for k in filled if _SHARES.fullmatch(_key(head[k]))]
    names = [k for k in filled if _NAME.fullmatch(_key(head[k]))]
    names = names or [k for k in filled if k not in (*mails, *numeric, *weights)][:1] or mails[:1]
    if len(weights) != 1:
        weights = _chosen({k: head[k] for k in weights or numeric if k not in names}, shares)

    def joined(places: list[int], row: int) -> str:
        return " ".join(filter(None, (columns[k][row] for k in places)))

    return [
        _Line(at, joined(names, row), joined(mails[:1], row), joined(weights, row))
        for row, (at, _) in enumerate(rows)
    ]


def _chosen(candidates: dict[int, str], answer: str | None) -> list[int]:
    """Return the column of shares as a list of at most one, asking which it is. Numbers may be flats or phones."""
    if not candidates or answer is not None:
        return [k for k in candidates if str(k) == answer]
    choices = [
        Choice(msg("roll-column-is-shares", column=quoted(head)), {"shares": str(k)})
        for k, head in candidates.items()
    ]
    none = Choice(msg("roll-no-shares"), {"shares": ""})
    raise Question(msg("roll-which-column"), [*choices, none])


def _without_header(rows: list[Row], shares: str | None) -> list[_Line]:
    """Read each line by itself, because a name with commas fills several cells.

    A line may have one number before the name and one after it.
    """
    is_numbered = all(len(row) > 1 and _NUMBER.fullmatch(row[0]) for _, row in rows)
    lines, columns = [], list[list[str]]([[], []])
    for at, whole in rows:
        row = whole[1:] if is_numbered else whole
        numbers = [cell for cell in row if _NUMBER.fullmatch(cell)] if len(row) > 1 else []
        if len(numbers) > 1:
            raise ConsentError(msg("roll-two-numbers", number=str(at)))
        mail = next((cell for cell in row if "@" in cell), "")
        name = ", ".join(cell for cell in row if cell and cell not in (*numbers, mail))
        lines.append(_Line(at, name or mail, mail, ""))
        columns[0].append(whole[0] if is_numbered else "")
        columns[1].append("".join(numbers))
    firsts = {k: next(filter(None, column)) for k, column in enumerate(columns) if any(column)}
    for k in _chosen(firsts, shares):
        lines = [replace(line, shares=cell) for line, cell in zip(lines, columns[k], strict=True)]
    return lines


def _check(lines: list[_Line]) -> None:
    seen: dict[tuple[str, str], int] = {}
    weighted = any(line.shares for line in lines)
    for line in lines:
        number, key = str(line.number), (line.name.casefold(), line.email.casefold())
        if not 0 < len(line.name) <= _MAX_NAME or len(line.email) > _MAX_NAME:
            raise ConsentError(msg("roll-bad-name", number=number, most=_MAX_NAME))
        if key in seen:
            name, first = quoted(line.name), str(seen[key])
            raise ConsentError(msg("roll-twice", number=number, name=name, first=first))
        if weighted and not line.shares:
            raise ConsentError(msg("roll-shares-missing", number=number, name=quoted(line.name)))
        seen[key] = line.number
    if not FEWEST_SECRET <= len(lines) <= MAX_BALLOTS:
        limits = {"least": FEWEST_SECRET, "most": MAX_BALLOTS}
        raise ConsentError(msg("roll-size", count=len(lines), **limits))
