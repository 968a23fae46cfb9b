"""Classify columns by their headers and their cells."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from numpy.typing import NDArray

from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Bools, Ints
from consent_core.formats.reading import Role, RoleName
from consent_core.formats.tables.columns import Column, RawTable, Roles
from consent_core.formats.tables.words import BLANK, PERSON

_HEADS: dict[RoleName, str] = {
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
"""Headers of the metadata that voting systems and survey tools record about a ballot."""
_BESIDE_RECORD = re.compile(
    r"status|remade|progress|finished|style|type|batch|box|card|tabulator|scanner|machine|duration"
    r"|sequence|spoil(ed|t)|valid|adjudicated|provisional|absentee|language|source|[a-z]+ ?id"
)
"""Headers that could be metadata or options. They count as metadata only if another header matches ``_RECORD``."""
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
_LOW_IS_BEST = re.compile(
    r"\bresistance\b|\b1 ?(=|is|for) ?(the |your )?(best|first|top|most|favou?rite)"
)
_STAMP = re.compile(r"\d{1,4}[-/.]\d{1,2}[-/.]\d{2,4}\b.*|\S+@\S+\.\S+")
FACTS: tuple[RoleName, ...] = ("voter", "group", "count", "weight", "threshold")
"""The roles of columns that describe the voter."""


@dataclass
class Layout:
    """The meaning of a table's columns. ``values`` and ``approvals`` have one column per option."""

    options: list[str]
    rows: Ints
    values: list[Column] = field(default_factory=list)
    approvals: list[Column] = field(default_factory=list)
    listed: Bools | None = None
    """Who accepts what, from a question that lists options."""
    objections: bool = False
    """Whether a yes in ``approvals`` rejects."""
    named: bool = False
    """Whether the options' names come from the cells and not from the headers."""
    direction: str = ""
    """Either "scores" (higher is better) or "ranks" (lower is better), or "" if the file does not say."""
    count: Column | None = None
    weight: Column | None = None
    threshold: Column | None = None
    voter: Column | None = None
    group: Column | None = None
    identity: Column | None = None
    """The column that identifies the voter, if each voter has several rows."""
    used: list[Column] = field(default_factory=list)
    """The file's columns that the answers came from."""
    naming: list[Column] = field(default_factory=list)
    """The used columns whose cells name options."""
    reasons: dict[Column, Message] = field(default_factory=dict)
    """Why a column holds answers, or why not."""
    table: RawTable = field(default_factory=lambda: RawTable(()))
    sideways: bool = False
    notes: list[Message] = field(default_factory=list)

    def only(self, rows: NDArray[Any]) -> "Layout":
        """Return the layout of some voters, given by a mask or by their positions."""
        facts = {name: c.only(rows) for name in FACTS if (c := getattr(self, name))}
        return replace(
            self,
            rows=self.rows[rows],
            values=[column.only(rows) for column in self.values],
            approvals=[column.only(rows) for column in self.approvals],
            listed=None if self.listed is None else self.listed[rows],
            **facts,
        )


def facts_of(roles: Roles) -> dict[str, Column]:
    """Map each role that describes the voter to the first column that has it."""
    return {r.name: c for c, r in reversed(roles.items()) if r and r.name in FACTS}


def having(roles: Roles, *names: RoleName | None) -> list[Column]:
    """Return the columns that have one of some roles, where None stands for no role yet."""
    return [column for column, role in roles.items() if (role and role.name) in names]


def header_role(key: str) -> RoleName | None:
    """Return the role that a header suggests. The cells may overrule it."""
    return next((name for name, words in _PATTERNS.items() if words.fullmatch(key[:200])), None)


def role_of(column: Column) -> str:
    """Return a column's role regardless of flags and other columns, or "" if it may be an option."""
    role = _own_role(column)
    return role.name if role else ""


def _own_role(column: Column) -> Role | None:
    if column.role or column.asks:
        return column.role
    if not column.head:
        first = column.place == 0
        return Role("voter", msg("found-first")) if first else Role("other", msg("found-headless"))
    key = column.key[:200]
    if name := header_role(key):
        if key == "participants" and column.kind != "text":
            return None
        if name == "count" and column.is_empty:
            return Role("other", msg("found-other-empty"))
        return Role(name, msg(f"found-head-{name}"))
    if _RECORD.fullmatch(key):
        return Role("other", msg("found-head-record"))
    is_place = re.search(r"\b(choice|rank|preference)", key)  # Dates here may be options.
    if column.sample and all(map(_STAMP.fullmatch, column.sample[:20])) and not is_place:
        return Role("other", msg("found-stamps"))
    return None


def roles_of(columns: tuple[Column, ...]) -> dict[Column, Role | None]:
    """Return the roles that a known export's reader and the headers give. None means a possible option."""
    roles = {column: _own_role(column) for column in columns}
    if any(_RECORD.fullmatch(column.key[:200]) for column in columns):
        for column in columns:
            is_id = column.head.endswith(("ID", "Id")) and not column.head.isupper()
            fact = _BESIDE_RECORD.fullmatch(column.key) and (is_id or column.key[-2:] != "id")
            if roles[column] is None and not column.asks and (fact or column.key == "valid"):
                roles[column] = Role("other", msg("found-head-record"))
    names = having(roles, "voter")
    if len(names) > 1 and not names[0].head:
        roles[names[0]] = Role("other", msg("found-headless"))
    return roles


def may_label_groups(column: Column) -> bool:
    """Tell whether a spare column names groups, and not people."""
    about_groups = _MAYBE_GROUP.search(column.key) and not PERSON.search(column.key)
    return bool(about_groups) and len(set(column.sample)) <= 40 and not mostly_distinct(column)


def mostly_distinct(column: Column) -> bool:
    """Tell whether a column holds text that differs in nearly every row."""
    cells = column.sample
    full_names = all(" " in cell for cell in cells) and is_capitalised(column)
    return column.kind == "text" and len(set(cells)) > (0.6 if full_names else 0.7) * len(cells)


def is_capitalised(column: Column) -> bool:
    """Tell whether most of a column's texts are capitalised as names are."""
    texts = list(filter(None, column.texts[:30]))
    return sum(map(str.istitle, texts)) > 0.7 * len(texts)


def sharing_words(columns: list[Column]) -> list[Column]:
    """Return the text columns whose words also occur in other columns, as answers and option names do."""
    words = {c: set(c.sample) - BLANK for c in columns if c.kind in ("text", "word")}
    times = Counter(word for own in words.values() for word in own)
    return [c for c, own in words.items() if 2 * sum(times[word] > 1 for word in own) >= len(own)]


def direction_in(head: str) -> str:
    """Return "scores" or "ranks" if a header says which way the numbers run, and otherwise ""."""
    head = head.casefold()
    if _LOW_IS_BEST.search(head):
        return "ranks"
    if re.search(r"\b1 ?(=|is|for) ?(the )?(worst|least)", head):
        return "scores"
    if head in ("rank", "ranking", "place"):
        return "ranks"
    return "scores" if re.fullmatch(r"scores?|ratings?|utility|utilities|stars", head) else ""


def declare(columns: Iterable[Column], name: RoleName) -> None:
    """Give columns a role that is fixed by the format of a known export."""
    for column in columns:
        column.role = Role(name, msg("found-shape-says"))


def slug(head: str) -> str:
    """Normalise a header to lower case, with hyphens between its words."""
    return "-".join(head[:200].casefold().replace("_", " ").replace("-", " ").split())


def declare_options(columns: Iterable[Column]) -> None:
    """Mark columns as options, except for a column of remarks that somebody has added."""
    for column in columns:
        if column.kind == "text" and FREE_TEXT.search(column.key):
            column.role = Role("other", msg("found-other-text"))
        else:
            declare([column], "option")
