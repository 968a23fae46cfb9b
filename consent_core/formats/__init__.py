"""Files to profiles. Each reader yields a ``Sheet``; ``settle`` draws the line on it."""

import os
import re
from dataclasses import replace
from pathlib import Path, PurePath
from typing import IO, Any

from consent_core import limits
from consent_core.errors import ConsentError, quoted
from consent_core.formats import preflib, stored, typed
from consent_core.formats.reading import Reading
from consent_core.formats.settle import settle
from consent_core.formats.text import decode
from consent_core.profile import Profile, clean_name


def read_profile(
    file: str | os.PathLike[str] | IO[str] | IO[bytes],
    *,
    line: str | None = None,
    approve_top: int | None = None,
    approve: str | None = None,
    conflicts: str = "lift",
) -> Profile:
    """Read ballots from a path or an open file. The keywords are the command line's flags.

    >>> import io
    >>> read_profile(io.StringIO("3: Park | Mall\\n2: Mall > Park |"))
    <Profile: 5 voters, 2 options>
    """
    reading = Reading(line=line, approve_top=approve_top, approve=approve, conflicts=conflicts)
    return read_bytes(*load(file), reading)


def load(file: str | os.PathLike[str] | IO[Any]) -> tuple[bytes, str]:
    """The bytes of a file and its name, within the size limit."""
    if isinstance(file, str | os.PathLike):
        try:
            with Path(file).open("rb") as opened:
                return load(opened)
        except OSError as error:
            raise ConsentError(
                f"Cannot open {quoted(file, 200)}: {error.strerror}. Check the path."
            ) from None
    content = file.read(limits.MAX_BYTES + 1)
    limits.check_bytes(len(content))
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    return data, PurePath(str(getattr(file, "name", ""))).name


def read_text(text: str, reading: Reading | None = None) -> Profile:
    """Read pasted text, in whichever format it is."""
    return read_bytes(text.encode("utf-8", "replace"), "", reading)


def read_bytes(data: bytes, name: str, reading: Reading | None = None) -> Profile:
    """Read a file's content. The ending of its name picks the format, or else its content does."""
    limits.check_bytes(len(data))
    reading = reading or Reading()
    path = PurePath(name)
    suffix, text = path.suffix.lower(), decode(data)
    if suffix == ".json" or re.match(r'\s*\{\s*"', text):
        return stored.read(text)
    if suffix in preflib.SUFFIXES or preflib.recognises(text):
        sheet = preflib.read(text)
    else:
        sheet = typed.read(text)
    return settle(replace(sheet, title=sheet.title or clean_name(path.stem)), reading)
