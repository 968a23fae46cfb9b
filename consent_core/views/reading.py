"""What we read: said before any verdict, on the Ballots page and on the command line."""

from collections.abc import Iterator

from consent_core.formats.findings import Findings, FoundColumn
from consent_core.model.errors import quoted
from consent_core.model.message import Message, listed, msg
from consent_core.model.profile import Profile
from consent_core.views.groups import one_ballot, size

_ROLES = ("answers", "voter", "group", "count", "weight", "threshold", "other")
_MOST_NAMED = 8


def summary(profile: Profile, findings: Findings) -> Message:
    """The file's shape, and the counts of voters and options."""
    return msg("found-summary", shape=msg(f"found-shape-{findings.shape}"), size=size(profile))


def in_a_few_lines(profile: Profile, findings: Findings) -> Iterator[Message]:
    """The counts, the options, the other columns' roles, one ballot, and the rows' fates."""
    yield summary(profile, findings)
    yield msg(
        "found-options", options=listed((quoted(o, 40) for o in profile.options), _MOST_NAMED)
    )
    for role in _ROLES:
        if columns := [c for c in findings.columns.values() if c.role.name == role]:
            told = listed(map(_with_reason, columns), _MOST_NAMED)
            yield msg("found-role-columns", role=msg(f"found-role-{role}"), columns=told)
    yield one_ballot(profile)
    yield from (rows.sentence() for rows in findings.rows)


def _with_reason(column: FoundColumn) -> Message:
    name = quoted(column.head, 40) if column.head else msg("note-headless-column")
    return msg("found-column", column=name, reason=column.role.reason)
