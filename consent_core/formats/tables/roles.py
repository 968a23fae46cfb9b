"""What a column is, judged by its header and its cells."""

import re
from dataclasses import dataclass, field
from typing import Literal
from weakref import WeakKeyDictionary

from consent_core.formats.findings import Role, RoleName
from consent_core.formats.numbers import NUMBER
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.words import BLANK, RUNGS
from consent_core.model.message import Message, msg
from consent_core.model.profile import Bools, Ints

_HEADS: dict[RoleName, str] = {  # not shown
    "count": r"counts?|weights?|voters|number of (voters|ballots)|multiplicity|anzahl",
    "threshold": r"thresholds?|line|tau|τ|cut-?off",
    "voter": r"voter( name| ?id)?|(your |full |first )?name|what is your name\??|respondent"
    r"|participants?|person|member",
    "group": r"(your |which |voter )?(group|department|dept\.?|polling station|faction"
    r"|constituency)( are you in)?\??",
    "other": r"(\w+ )?id|#|no\.|nr\.?|index|unnamed: \d+|time ?stamp|zeitstempel|horodateur|date"
    r"|submitted( at| on)?|(start|end|completion|last modified|submission) (time|date)"
    r"|(your )?e-?mail( ?address)?|username|last name|surname|age|total( points)?|ip( address)?"
    r"|post(al)? ?code|zip( code)?|(tele)?phone( number)?|year of birth|gender|sex"
    r"|i (agree|consent|confirm|accept|have read)\b.*\b(privacy|data|terms|take part|participat\w+)\b.*"
    r"|(any |other |further |additional )*(comments?|notes?|remarks?|feedback)( ?[(?].*| (on|or|for) .*)?",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _HEADS.items()}
_RECORD = re.compile(
    r"precinct( ?(id|no\.?|number|name|code|portion|split))?|cast vote record|cvr ?(id|number|#)?"
    r"|(ballot|record|response|respondent|collector|batch|tabulator|scanner|imprinted|submission)"
    r" ?((style|type) ?(id|name)?|id|no\.?|num(ber)?|#)|counting ?group|duration ?\(.*\)"
    r"|(voter|member|user|student|employee|staff) ?(id|no\.?|number)"
)
"""What voting systems and survey tools note about a ballot."""
_BESIDE_RECORD = re.compile(
    r"status|remade|progress|finished|style|type|batch|box|card|tabulator|scanner|machine|duration"
    r"|sequence|spoil(ed|t)|valid|adjudicated|provisional|absentee|language|source|[a-z]+ ?id"
)
"""The same, but only beside one of the above: an option could be called so too."""
FREE_TEXT = re.compile(
    r"\b(comments?|suggestions?|ideas|thoughts|reasons?|why|anything|something else|explain|specify"
    r"|observations?|explanation|justification"
    r"|concerns|questions|remarks?|notes|feedback|message|free text|write[- ]in|kommentare?"
    r"|anmerkungen|bemerkungen|vorschläge|sonstiges|commentaires?|remarques?|comentarios?"
    r"|sugerencias)\b|^others?$"
)
_MAYBE_GROUP = re.compile(
    r"\b(team|ward|district|party|region|class|role|unit|office|site|group|department)\b"
)
_STAMP = re.compile(r"\d{1,4}[-/.]\d{1,2}[-/.]\d{2,4}\b.*|\S+@\S+\.\S+")
Kind = Literal["number", "word", "text", "empty"]
_KINDS: WeakKeyDictionary[Column, Kind] = WeakKeyDictionary()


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
    weight: Column | None = None
    threshold: Column | None = None
    voter: Column | None = None
    group: Column | None = None
    identity: Column | None = None
    """What tells the voters apart, if each has several rows."""
    used: list[Column] = field(default_factory=list)
    """The file's columns that the answers came from."""
    naming: list[Column] = field(default_factory=list)
    """Those among them whose cells name options."""
    reasons: dict[Column, Message] = field(default_factory=dict)
    """Why a column holds answers, or why not."""
    table: RawTable | None = None
    sideways: bool = False
    notes: list[Message] = field(default_factory=list)


def role_of(column: Column) -> str:
    """The role that a column has by itself, or "" for one that may be an option."""
    role = _own_role(column)
    return role.name if role else ""


def _own_role(column: Column) -> Role | None:
    if column.role or column.asks:
        return column.role
    if not column.head:
        first = column.place == 0
        return Role("voter", msg("found-first")) if first else Role("other", msg("found-headless"))
    key = column.key[:200]
    for name, pattern in _PATTERNS.items():
        if pattern.fullmatch(key):
            if key == "participants" and kind_of(column) != "text":
                return None
            if name == "count" and column.is_empty:
                return Role("other", msg("found-other-empty"))
            return Role(name, msg(f"found-head-{name}"))
    if _RECORD.fullmatch(key):
        return Role("other", msg("found-head-record"))
    if column.sample and all(map(_STAMP.fullmatch, column.sample[:20])) and not _has_place(key):
        return Role("other", msg("found-stamps"))
    return None


def _has_place(key: str) -> bool:
    """Options may be dates, and then places hold them."""
    return bool(re.search(r"\b(choice|rank|preference)", key))


def roles_of(columns: tuple[Column, ...]) -> dict[Column, Role | None]:
    """What the shape and the headers say of each column. None for one that may be an option."""
    roles = {column: _own_role(column) for column in columns}
    if any(_RECORD.fullmatch(column.key[:200]) for column in columns):
        for column in columns:
            is_id = column.head.endswith(("ID", "Id")) and not column.head.isupper()
            fact = _BESIDE_RECORD.fullmatch(column.key) and (is_id or column.key[-2:] != "id")
            if roles[column] is None and not column.asks and (fact or column.key == "valid"):
                roles[column] = Role("other", msg("found-head-record"))
    names = [c for c, role in roles.items() if role and role.name == "voter"]
    if len(names) > 1 and not names[0].head:
        roles[names[0]] = Role("other", msg("found-headless"))
    return roles


def may_label_groups(column: Column) -> bool:
    """Whether a column that is no option names groups."""
    return bool(_MAYBE_GROUP.search(column.key)) and len(set(column.sample)) <= 40


def kind_of(column: Column) -> Kind:
    """What most of a column's cells are."""
    if column not in _KINDS:
        _KINDS[column] = _kind(column)
    return _KINDS[column]


def _kind(column: Column) -> Kind:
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
