"""Files to profiles. Each reader yields a ``Sheet``; ``settle`` draws the line on it."""

import os
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePath
from typing import IO, Any

from consent_core.formats import abif, archive, preflib, stored, tables, typed
from consent_core.formats.marks import read_marks
from consent_core.formats.reading import Findings, Reading
from consent_core.formats.saved import reread
from consent_core.formats.settle import settle
from consent_core.formats.tables import delimited, workbook
from consent_core.formats.text import decode
from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.exact import Number
from consent_core.model.message import msg
from consent_core.model.profile import Profile, clean_name

File = str | os.PathLike[str] | IO[str] | IO[bytes]
_KINDS = {".ballots": "typed", ".json": "stored", ".abif": "abif"}
_KINDS |= dict.fromkeys(preflib.SUFFIXES, "preflib") | dict.fromkeys(
    (".csv", ".tsv", ".xlsx"), "table"
)
SUFFIXES = (*_KINDS, ".txt")


def read_profile(
    file: File,
    *,
    line: str | None = None,
    approve_top: int | None = None,
    approve_from: Number | None = None,
    approve: str | None = None,
    approvals: File | None = None,
    values: str | None = None,
    conflicts: str | None = None,
    order: str | None = None,
    skip: Sequence[str] = (),
    use: Sequence[str] = (),
    group: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    header: str | None = None,
) -> Profile:
    """Read ballots from a path or an open file. The keywords are the command line's flags.

    The ending of the name picks the format, or else the content does. ``docs/formats.md`` has the
    formats and the flags. Raises :class:`ConsentError` for a file that cannot be read, and for one
    that can be read in several ways: then the message lists the flags that settle it.

    >>> import io
    >>> read_profile(io.StringIO("3: Park | Mall\\n2: Mall > Park |"))
    <Profile: 5 voters, 2 options>
    >>> table = io.StringIO("Park,Mall\\n9,2\\n4,7\\n8,6")
    >>> read_profile(table, values="scores", approve_from=6).approvals
    (2, 2)
    """
    flags = {key: value for key, value in locals().items() if key != "file"}
    reading = reading_from(flags)
    return read_bytes(*load(file), reading)


def reading_from(flags: dict[str, Any]) -> Reading:
    """The reading for some flags, with the second table loaded."""
    if (second := flags.get("approvals")) is None:
        return Reading(**flags)
    data, name = load(second)
    return replace(Reading(**flags), approvals=name or "approvals", approvals_data=data)


def load(file: File) -> tuple[bytes, str]:
    """The bytes of a file and its name, within the size limit."""
    if isinstance(file, str | os.PathLike):
        try:
            with Path(file).open("rb") as opened:
                return load(opened)
        except OSError as error:
            raise ConsentError(
                msg("read-cannot-open", path=quoted(file, 200), cause=str(error.strerror))
            ) from None
    content = file.read(limits.MAX_BYTES + 1)
    limits.check_bytes(len(content))
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    return data, PurePath(str(getattr(file, "name", ""))).name


def read_text(text: str, reading: Reading | None = None) -> Profile:
    """Read pasted text, in whichever format it is."""
    return read_bytes(text.encode("utf-8", "replace"), "", reading)


def read_bytes(
    data: bytes, name: str, reading: Reading | None = None, findings: Findings | None = None
) -> Profile:
    """Read a file's content. The ending of its name picks the format, or else its content does."""
    limits.check_bytes(len(data))
    reading, path = reading or Reading(), PurePath(name)
    if workbook.recognises(data) and (saved := archive.chosen_round(data, reading.sheet)):
        data, path = saved, PurePath("round.json")
    text = None if workbook.recognises(data) else decode(data)
    kind = "table" if text is None else _KINDS.get(path.suffix.lower()) or _kind_of(text)
    profile = stored.read(text) if text is not None and kind == "stored" else None
    saved_with = profile.source.settings.get("approvals") if profile else None
    if reading.approvals not in (None, saved_with) and kind != "table":
        raise ConsentError(msg("read-approvals-without-table"))
    if profile:
        return reread(profile, reading)
    if text is None or kind == "table":
        sheet = tables.read(data if text is None else text, reading, findings or Findings())
    else:
        sheet = {"typed": typed.read, "abif": abif.read, "preflib": preflib.read}[kind](text)
        sheet = replace(sheet, hypothetical=read_marks(text[:100_000].split("\n")))
    return settle(replace(sheet, title=sheet.title or clean_name(path.stem)), reading)


def _kind_of(text: str) -> str:
    if re.match(r'\s*\{\s*"', text) and not abif.recognises(text):
        return "stored"
    readers = {
        "preflib": preflib.recognises,
        "abif": abif.recognises,
        "table": delimited.recognises,
    }
    return next((kind for kind, recognises in readers.items() if recognises(text)), "typed")
