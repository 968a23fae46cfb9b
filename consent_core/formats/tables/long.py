"""Read tables in long form, with one row for each voter and option."""

import re
from collections.abc import Sequence

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, Question, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Ints, find_option
from consent_core.formats.findings import Findings
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import Column, RawTable
from consent_core.formats.tables.roles import (
    Layout,
    Roles,
    direction_in,
    facts_of,
    kind_of,
    role_of,
)
from consent_core.formats.tables.words import folded

VALUE_HEAD = re.compile(
    r"value|score|rank|ranking|rating|utility|points|resistance( points)?|answer|vote|response"
)
_HEADS = {
    "option": r"(option|candidate|alternative|item|proposal)( name| id)?",
    "value": VALUE_HEAD.pattern,
    "approval": r"approv(al|es?|ed)|accept(s|ed|able)?",
}


def distinct(column: Column, fold: bool) -> tuple[Ints, Ints]:
    """Number a column's values in order of appearance. Return each row's number and each first row."""
    if "" in column.texts:
        raise column.fault(column.texts.index(""), "read-cell-no-name")
    seen: dict[str, int] = {}
    merged = np.array([seen.setdefault(folded(t) if fold else t, len(seen)) for t in column.texts])
    _, first, which = np.unique(merged[column.codes], return_index=True, return_inverse=True)
    order = np.argsort(first)
    return np.argsort(order)[which], first[order]


def filled_down(column: Column) -> Column:
    """Repeat each name over the empty cells below it, as sheets often write a name only once."""
    if "" not in column.texts:
        return column
    rows = np.where(column.where([""]), 0, np.arange(len(column.codes)))
    filled = column.only(np.maximum.accumulate(rows))
    filled.rows = column.rows
    return filled


def is_headed_option(column: Column) -> bool:
    """Tell whether a header says that the cells are options."""
    return bool(re.fullmatch(f"(?:{_HEADS['option']})s?", column.key))


def is_option_column(column: Column) -> bool:
    """Tell whether a column names an option in each row, and each only once."""
    named = is_headed_option(column) and kind_of(column) == "text"
    return named and len(set(column.sample)) == len(column.sample)


def _parts(columns: Sequence[Column]) -> dict[str, Column]:
    return {
        key: c
        for key, head in _HEADS.items()
        for c in reversed(columns)
        if re.fullmatch(head, c.key) and not c.role
    }


def is_long(columns: Sequence[Column], voter: Column | None = None) -> bool:
    """Tell whether the headers are those of long form. ``voter`` is a column that a flag has named."""
    found = _parts(columns)
    voters = [
        c for c in columns if c is voter or role_of(c) == "voter" or c.key.split()[-1:] == ["id"]
    ]
    return len(found) > 1 and "option" in found and any(c is not found["option"] for c in voters)


def long_layout(
    table: RawTable,
    roles: Roles,
    flagged: dict[str, Column],
    reading: ReadOptions,
    findings: Findings,
) -> Layout | None:
    """Pivot a table to one column per option. Return None if it has no voter or option column.

    ``flagged`` holds the columns that ``--option`` and ``--value`` name. Without any column of
    values, each row is a tick.
    """
    ids = [column for column in table.columns if column.key.split()[-1:] == ["id"]]
    free = [c for c, role in roles.items() if role is None and c not in flagged.values()]
    facts, found = facts_of(roles), _parts(free + ids) | flagged
    option = found.pop("option", None)
    voter = facts.get("voter") or next((column for column in ids if column is not option), None)
    if option is None or voter is None or not (found or reading.rows):
        return None
    keys = [voter, option]
    if reading.rows:
        findings.repair(
            voter.rows[voter.where([""]) | option.where([""])], msg("found-filled-down")
        )
        keys = list(map(filled_down, keys))
    (voters, voter_rows), (options, option_rows) = distinct(keys[0], False), distinct(keys[1], True)
    limits.check_shape(len(voter_rows), len(option_rows))
    source, every = np.full((len(option_rows), len(voter_rows)), -1), np.arange(len(voters))
    order = every[::-1] if reading.repeats == "first" else every
    source[options[order], voters[order]] = order
    if found and (repeated := source[options, voters] != every).any():
        row, ways = repeated.argmax(), ("last", "first")
        if reading.repeats not in ways:
            question = msg(
                "read-answered-twice",
                first=str(voter.rows[row]),
                second=str(voter.rows[source[options[row], voters[row]]]),
                option=quoted(option.at(row)),
            )
            choices = [Choice(msg(f"read-repeats-{way}"), {"repeats": way}) for way in ways]
            raise Question(question, choices)
        reason = msg(f"found-repeat-{reading.repeats}", column=quoted(voter.head))
        findings.leave_out(voter.rows[repeated], reason)
    names = [option.at(row) for row in option_rows.tolist()]
    if reading.options:
        wanted = [find_option(name, names) for name in reading.options]
        names, source = [names[d] for d in wanted], source[wanted]
    tick = None if found else Column("", ["x"], np.zeros(len(every), np.int32), voter.rows)

    def spread(column: Column | None) -> list[Column]:
        if column is None:
            return []
        whole = Column(
            column.head,
            [*column.texts, ""],
            np.append(column.codes, len(column.texts)),
            np.append(column.rows, 0),
        )
        return [whole.only(rows) for rows in source]

    layout = Layout(
        names,
        voter.rows[voter_rows],
        spread(found.get("value")),
        spread(found.get("approval", tick)),
        direction=direction_in(found["value"].key) if "value" in found else "",
        named=True,
        identity=voter,
        used=[option, *found.values(), *([] if "voter" in facts else [voter])],
    )
    layout.naming = list(layout.used)
    layout.reasons = dict.fromkeys(layout.used, msg("found-long"))
    vars(layout).update({role: column.only(voter_rows) for role, column in facts.items()})
    return layout
