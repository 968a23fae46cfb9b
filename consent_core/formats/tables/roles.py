"""What a column is, judged by its header and its cells."""

import re
from dataclasses import dataclass, field
from typing import Literal

from consent_core.formats.numbers import NUMBER
from consent_core.formats.tables.raw import Column
from consent_core.formats.tables.words import BLANK, RUNGS
from consent_core.model.message import Message
from consent_core.model.profile import Bools, Ints

_HEADS = {  # not shown
    "count": r"counts?|weights?|voters|number of (voters|ballots)|multiplicity|anzahl",
    "threshold": r"thresholds?|line|tau|τ|cut-?off",
    "voter": r"voter( name| ?id)?|(your |full |first )?name|what is your name\??|respondent"
    r"|participant|person|member",
    "group": r"(your |which |voter )?(group|department|dept\.?|polling station|faction"
    r"|constituency)( are you in)?\??",
    "other": r"(\w+ )?id|#|no\.|nr\.?|index|unnamed: \d+|time ?stamp|zeitstempel|horodateur|date"
    r"|submitted( at| on)?|(start|end|completion|last modified|submission) (time|date)"
    r"|(your )?e-?mail( ?address)?|username|last name|surname|age|total( points)?|ip( address)?"
    r"|post(al)? ?code|zip( code)?|(tele)?phone( number)?|year of birth|gender|sex"
    r"|i (agree|consent|confirm|accept|have read)\b.*\b(privacy|data|terms|take part|participat\w+)\b.*"
    r"|(any |other |further |additional )*(comments?|notes?|remarks?|feedback)( ?[(?].*| (on|or|for) .*)?",
}
_MAYBE_GROUP = re.compile(
    r"\b(team|ward|district|party|region|class|role|unit|office|site|group|department)\b"
)
_STAMP = re.compile(r"\d{1,4}[-/.]\d{1,2}[-/.]\d{2,4}\b.*|\S+@\S+\.\S+")
Kind = Literal["number", "word", "text", "empty"]


@dataclass
class Layout:
    """Which columns say what. Each list has a column an option."""

    options: list[str]
    rows: Ints
    values: list[Column] = field(default_factory=list)
    approvals: list[Column] = field(default_factory=list)
    listed: Bools | None = None
    """Who accepts what, from a question that lists options."""
    objections: bool = False
    """Whether a yes in ``approvals`` rejects."""
    named: bool = False
    """Whether the options' names, and their places, come from the cells."""
    direction: str = ""
    """"scores" or "ranks", if the file says."""
    count: Column | None = None
    threshold: Column | None = None
    voter: Column | None = None
    group: Column | None = None
    used: list[Column] = field(default_factory=list)
    """The file's columns that the answers came from."""
    semicolons: bool = False
    headless: bool = False
    notes: list[Message] = field(default_factory=list)


def role_of(column: Column) -> str:
    """A key of ``_HEADS``, or "" for a column that may be an option."""
    if not column.head:
        return "other"
    role = next((role for role in _HEADS if re.fullmatch(_HEADS[role], column.key[:200])), "")
    if not role and column.sample and all(map(_STAMP.fullmatch, column.sample[:20])):
        return "other"
    return role


def may_label_groups(column: Column) -> bool:
    """Whether a column that is no option names groups."""
    return bool(_MAYBE_GROUP.search(column.key)) and len(set(column.sample)) <= 40


def kind_of(column: Column) -> Kind:
    """What most of a column's cells are."""
    cells = [cell for cell in column.sample[:24] if cell not in BLANK]
    if "+" in cells or "++" in cells:
        return "word"
    if not cells:
        return "empty"
    if 2 * sum(bool(NUMBER.fullmatch(cell)) for cell in cells) >= len(cells):
        return "number"
    return "word" if 2 * sum(cell in RUNGS for cell in cells) >= len(cells) else "text"


def direction_in(head: str) -> str:
    """Whether a header says that higher or lower is better."""
    head = head.casefold()
    if re.search(
        r"\bresistance\b|\b1 ?(=|is|for) ?(the |your )?(best|first|top|most|favou?rite)", head
    ):
        return "ranks"
    if re.search(r"\b1 ?(=|is|for) ?(the )?(worst|least)", head):
        return "scores"
    if found := re.fullmatch(
        r"(rank|ranking|place)|scores?|ratings?|utility|utilities|stars", head
    ):
        return "ranks" if found[1] else "scores"
    return ""
