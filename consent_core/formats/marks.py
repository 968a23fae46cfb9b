"""The remarks by which a file says that it is hypothetical, or how it is to be read."""

import re
from collections.abc import Iterable

from consent_core.model.profile import Profile, clean_name

_KEYWORD = "Hypothetical"  # not shown
_MARK = re.compile(rf"#\s*(?:DESCRIPTION: )?{_KEYWORD}: (.+)")


def marks(profile: Profile) -> list[str]:
    """A remark for each change that was tried, without the ``#`` that goes before it."""
    return [f"{_KEYWORD}: {change}" for change in profile.source.hypothetical]


def setting_marks(profile: Profile, weight: str = "") -> list[str]:
    """Remarks that stand for ``--blanks abstain``, and for ``--weight`` with a column."""
    marks = ["Blanks: abstain"] if profile.abstain else []  # not shown
    return [*marks, f"Weight: {weight}"] if weight else marks


def read_setting(lines: Iterable[str], flag: str) -> str:
    """The value that a remark among some lines gives a flag, or ""."""
    found = (re.fullmatch(rf"#\s*{flag}: (\w+)", line.strip().casefold()) for line in lines)
    return next((match[1] for match in found if match), "")


def read_marks(lines: Iterable[str]) -> tuple[str, ...]:
    """The changes that some lines, or the first cells of some rows, own up to."""
    found = (_MARK.match(line.strip()) for line in lines if _KEYWORD in line)
    return tuple(
        clean_name(change[:2000])
        for match in found
        if match
        for change in match[1].split(f"; {_KEYWORD}: ")
    )
