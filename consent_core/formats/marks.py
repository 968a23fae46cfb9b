"""The remarks by which a file says that it is hypothetical, or how it is to be read."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from consent_core.engine.model.profile import Bools, Profile, clean_name
from consent_core.formats.raw_ballots import RawBallots

_KEYWORD = "Hypothetical"
_MARK = re.compile(rf"#\s*(?:DESCRIPTION: )?{_KEYWORD}: (.+)")


def marks(profile: Profile) -> list[str]:
    """Return a remark for each change that was tried, without the ``#`` that goes before it."""
    return [f"{_KEYWORD}: {change}" for change in profile.source.hypothetical]


def setting_marks(profile: Profile, weight: str = "") -> list[str]:
    """Return the remarks that say what the blanks mean, and which column holds the weights."""
    marks = ["Blanks: abstain"] if profile.abstain else []
    if tied_blanks(profile).any():
        marks.append("Ties: blanks")
    return [*marks, f"Weight: {weight}"] if weight else marks


def tied_blanks(profile: Profile) -> Bools:
    """Find the blanks that tie with a written "no". Other blanks lie below every answer."""
    lowest = np.where(profile.blanks, -1, profile.ranks).max(axis=1, keepdims=True)
    return np.asarray(profile.blanks & ~profile.accepts & (profile.ranks == lowest))


def with_remarks(ballots: RawBallots, lines: Sequence[str]) -> RawBallots:
    """Apply what the remarks among some lines say about a file's ballots."""
    remarks = [line for line in lines if line[:1] == "#"]
    if read_setting(remarks, "ties") == "blanks" and ballots.accepts is not None:
        rejected = np.where(ballots.blanks | ballots.accepts, -1, ballots.places)
        lowest = rejected.max(axis=1, keepdims=True)
        place = np.where(lowest < 0, ballots.places.max() + 1, lowest)
        ballots = replace(
            ballots, places=np.where(ballots.blanks, place, ballots.places), blanks_tie=True
        )
    abstain = ballots.abstain or read_setting(remarks, "blanks") == "abstain"
    return replace(ballots, hypothetical=_read_marks(lines), abstain=abstain)


def read_setting(lines: Iterable[str], flag: str) -> str:
    """Return the value that a remark among some lines gives a flag, or ""."""
    found = (re.fullmatch(rf"#\s*{flag}: (\w+)", line.strip().casefold()) for line in lines)
    return next((match[1] for match in found if match), "")


def _read_marks(lines: Iterable[str]) -> tuple[str, ...]:
    """Read the hypothetical changes that a file's comment lines declare."""
    found = (_MARK.match(line.strip()) for line in lines if _KEYWORD in line)
    return tuple(
        clean_name(change[:2000])
        for match in found
        if match
        for change in match[1].split(f"; {_KEYWORD}: ")
    )
