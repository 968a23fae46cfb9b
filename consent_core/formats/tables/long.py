"""Long form: a row for each voter and option."""

import re
from collections.abc import Sequence

import numpy as np

from consent_core.formats.tables.raw import Column
from consent_core.formats.tables.roles import Layout, direction_in, kind_of, role_of
from consent_core.formats.tables.words import folded
from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.message import msg
from consent_core.model.profile import Ints

_HEADS = {
    "option": r"(option|candidate|alternative|item|proposal)( name| id)?",
    "value": r"value|score|rank|ranking|rating|utility|points|resistance( points)?|answer|vote|response",
    "approval": r"approv(al|es?|ed)|accept(s|ed|able)?",
}


def distinct(column: Column, fold: bool) -> tuple[Ints, Ints]:
    """Each row's voter or option, numbered as they first appear, and the first row of each."""
    if "" in column.texts:
        raise column.fault(column.texts.index(""), "read-cell-no-name")
    seen: dict[str, int] = {}
    merged = np.array([seen.setdefault(folded(t) if fold else t, len(seen)) for t in column.texts])
    _, first, which = np.unique(merged[column.codes], return_index=True, return_inverse=True)
    order = np.argsort(first)
    return np.argsort(order)[which], first[order]


def is_headed_option(column: Column) -> bool:
    """Whether a header says that the cells are options."""
    return bool(re.fullmatch(f"(?:{_HEADS['option']})s?", column.key))


def is_option_column(column: Column) -> bool:
    """Whether a column names an option in each row, and each only once."""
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
    """Whether the headers are those of long form. ``voter`` is a column that a flag has named."""
    found = _parts(columns)
    voters = [
        c for c in columns if c is voter or role_of(c) == "voter" or c.key.split()[-1:] == ["id"]
    ]
    return len(found) > 1 and "option" in found and any(c is not found["option"] for c in voters)


def long_layout(
    columns: Sequence[Column], free: list[Column], facts: dict[str, Column]
) -> Layout | None:
    """The table turned to a column an option, unless flags have taken away what that needs."""
    ids = [column for column in columns if column.key.split()[-1:] == ["id"]]
    found = _parts(free + ids)
    option = found.pop("option", None)
    voter = facts.get("voter") or next((column for column in ids if column is not option), None)
    if option is None or voter is None or not found:
        return None
    (voters, voter_rows), (options, option_rows) = distinct(voter, False), distinct(option, True)
    limits.check_shape(len(voter_rows), len(option_rows))
    source = np.full((len(option_rows), len(voter_rows)), -1)
    source[options, voters] = np.arange(len(voters))
    if (repeated := source[options, voters] != np.arange(len(voters))).any():
        row = repeated.argmax()
        raise ConsentError(
            msg(
                "read-answered-twice",
                first=str(voter.rows[row]),
                second=str(voter.rows[source[options[row], voters[row]]]),
                option=quoted(option.texts[option.codes[row]]),
            )
        )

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
        [option.texts[code] for code in option.codes[option_rows].tolist()],
        voter.rows[voter_rows],
        spread(found.get("value")),
        spread(found.get("approval")),
        direction=direction_in(found["value"].key) if "value" in found else "",
        named=True,
        identity=voter,
        used=[option, *found.values(), *([] if "voter" in facts else [voter])],
    )
    layout.naming = list(layout.used)
    layout.reasons = dict.fromkeys(layout.used, msg("found-long"))
    vars(layout).update({role: column.only(voter_rows) for role, column in facts.items()})
    return layout
