"""People who answered more than once."""

import re

import numpy as np

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.roles import role_of
from consent_core.formats.tables.words import BLANK
from consent_core.model.errors import Choice, Question, quoted
from consent_core.model.message import msg

_ACCOUNT = re.compile(
    r"(your )?e-?mail[- ]?(address|adresse)?|adresse e-?mail|recipient ?email|user ?name"
    r"|(voter|member|user|student|employee|staff) ?(id|no\.?|number)"
)
_SURNAME = re.compile(r"(last|family) name|surname")
_NOBODY = BLANK | {"anonymous", "anonym", "anonyme", "anónimo", "anon", "unknown", "guest"}
_MOST_NAMES = 1_000
"""Among more people than this, some share a name."""


def once_each(raw: RawTable, reading: Reading, findings: Findings) -> RawTable:
    """The table with one row a person, if that is what the user wants."""
    who = _identity(raw, reading)
    if not who or reading.repeats == "all":
        return raw
    rows: dict[tuple[str, ...], list[int]] = {}
    cells = ([cell.casefold() for cell in column.cells()] for column in who)
    for at, person in enumerate(zip(*cells, strict=True)):
        if person[0] not in _NOBODY:
            rows.setdefault(person, []).append(at)
    again = [each for each in rows.values() if len(each) > 1]
    # Names of which most repeat are those of groups.
    of_groups = role_of(who[0]) == "voter" and 2 * len(again) > len(rows) > 1
    if not again or (reading.repeats is None and of_groups):
        return raw
    column = quoted(who[0].head)
    if reading.repeats is None:
        first, second = (str(raw.rows[at]) for at in again[0][:2])
        raise Question(
            msg("read-repeats", count=len(again), first=first, second=second, column=column),
            [Choice(msg(f"read-repeats-{w}"), {"repeats": w}) for w in ("last", "first", "all")],
        )
    spare = slice(None, -1) if reading.repeats == "last" else slice(1, None)
    dropped = np.zeros(len(raw.rows), bool)
    dropped[[at for each in again for at in each[spare]]] = True
    return raw.without(dropped, msg(f"found-repeat-{reading.repeats}", column=column), findings)


def _identity(raw: RawTable, reading: Reading) -> list[Column]:
    """The columns that tell people apart. None do where a row stands for several."""
    roles = {column: role_of(column) for column in raw.columns}
    if {"count", "weight"} & {*roles.values()} and not reading.repeats:
        return []
    for column in raw.columns:
        first = column.sample[:20]
        mailed = bool(first) and all(re.fullmatch(r"\S+@\S+\.\S+", cell) for cell in first)
        named = _ACCOUNT.fullmatch(column.key) and set(first) - _NOBODY
        if mailed or (named and ("mail" not in column.key or "@" in "".join(first))):
            return [column]
    names = [c for c in raw.columns if roles[c] == "voter" or c.head == reading.voter]
    if not names or (len(raw.rows) > _MOST_NAMES and not reading.repeats):
        return []
    return names + [c for c in raw.columns if roles[c] == "group" or _SURNAME.fullmatch(c.key)]
