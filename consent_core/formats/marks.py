"""The remark by which a file says that its ballots are hypothetical."""

import re
from collections.abc import Iterable

from consent_core.model.profile import Profile, clean_name

_KEYWORD = "Hypothetical"  # not shown
_MARK = re.compile(rf"#\s*(?:DESCRIPTION: )?{_KEYWORD}: (.+)")


def marks(profile: Profile) -> list[str]:
    """A remark for each change that was tried, without the ``#`` that goes before it."""
    return [f"{_KEYWORD}: {change}" for change in profile.source.hypothetical]


def read_marks(lines: Iterable[str]) -> tuple[str, ...]:
    """The changes that some lines, or the first cells of some rows, own up to."""
    found = (_MARK.match(line.strip()) for line in lines if _KEYWORD in line)
    return tuple(
        clean_name(change[:2000])
        for match in found
        if match
        for change in match[1].split(f"; {_KEYWORD}: ")
    )
