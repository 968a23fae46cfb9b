"""Files to profiles. Each reader yields a ``Sheet``; ``settle`` draws the line on it."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path, PurePath
from typing import IO, TYPE_CHECKING, Any

from consent_core.formats import abif, archive, blt, debian, pabulib, preflib, stored, tables, typed
from consent_core.formats.findings import Findings
from consent_core.formats.frames import FrameTable, aligned, as_frame
from consent_core.formats.marks import read_marks, read_setting
from consent_core.formats.reading import FILES, FOR_COMPARISONS, Reading, Sheet
from consent_core.formats.saved import reread
from consent_core.formats.settle import settle
from consent_core.formats.statements import with_statements
from consent_core.formats.tables import delimited, workbook
from consent_core.formats.text import decode, encoding_of
from consent_core.model import limits
from consent_core.model.errors import ConsentError, Question, quoted, suggestion
from consent_core.model.exact import Number
from consent_core.model.message import Message, msg, tr
from consent_core.model.profile import Profile, clean_name

if TYPE_CHECKING:
    from pandas import DataFrame

File = str | os.PathLike[str] | IO[str] | IO[bytes]
_KINDS = {".ballots": "typed", ".json": "stored", ".abif": "abif", ".pb": "pabulib", ".blt": "blt"}
_KINDS |= dict.fromkeys(preflib.SUFFIXES, "preflib") | dict.fromkeys(
    (".csv", ".tsv", ".xlsx", ".xls", ".ods"), "table"
)
SUFFIXES = (*_KINDS, ".txt")
_BY_CONTENT = {"pabulib": pabulib, "blt": blt, "debian": debian}
"""These are unmistakable, and go by many endings."""
_FOR_TABLES = ("weight", "count", "voter", "header_row", "skip_row", "missing", *FOR_COMPARISONS)
_FOR_FILES = ("header_row", "sheet", "encoding")


def read_profile(
    file: "File | DataFrame",
    *,
    line: str | None = None,
    approve_top: int | None = None,
    approve_from: Number | None = None,
    approve: str | None = None,
    approvals: "File | DataFrame | None" = None,
    values: str | None = None,
    conflicts: str | None = None,
    order: str | None = None,
    skip: Sequence[str] = (),
    use: Sequence[str] = (),
    group: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    header: str | None = None,
    blanks: str | None = None,
    weight: str | None = None,
    statements: "File | DataFrame | None" = None,
    encoding: str | None = None,
    header_row: int | None = None,
    count: str | None = None,
    voter: str | None = None,
    skip_row: Sequence[int] = (),
    use_row: Sequence[int] = (),
    missing: Sequence[str] = (),
    hidden: str | None = None,
    repeats: str | None = None,
    chosen: str | None = None,
    rejected: str | None = None,
    features: "File | DataFrame | None" = None,
    penalty: Number | None = None,
) -> Profile:
    """Read ballots from a path, an open file or a frame. The keywords are the reading flags.

    The ending of the name picks the format, or else the content does. ``docs/formats.md`` has the
    formats and the flags. Raises :class:`ConsentError` for a file that cannot be read, and for one
    that can be read in several ways: then the message lists the flags that settle it.

    A frame may have any shape that a table may. NaN is a blank, the index labels the ballots, and
    messages number the rows from 1.

    >>> import io
    >>> import pandas as pd
    >>> read_profile(io.StringIO("3: Park | Mall\\n2: Mall > Park |"))
    <Profile: 5 voters, 2 options>
    >>> frame = pd.DataFrame({"Park": [9, 4, 8], "Mall": [2, 7, None]})
    >>> read_profile(frame, values="scores", approve_from=6)
    <Profile: 3 voters, 2 options>
    """
    flags = {key: value for key, value in locals().items() if key != "file"}
    frame, second = as_frame(file), as_frame(approvals)
    if second is not None and header is None:
        flags["header"] = "yes"
    if frame is not None and second is not None:
        flags["approvals"] = aligned(second, frame.index, 0, "approvals")
    reading = reading_from(flags)
    try:
        if frame is None:
            return read_bytes(*load(file), reading)
        return _read_frame(FrameTable(frame), reading)
    except Question as question:
        keywords = (f"{key}={value!r}" for key, value in question.choices[0].settings.items())
        question.add_note(tr("library-as-keywords", keywords=", ".join(keywords)))
        raise


def from_pairwise(comparisons: Any, penalty: Number, flags: dict[str, Any]) -> Profile:
    """See :meth:`Profile.from_pairwise`. A penalty is what says that the table holds comparisons."""
    if unknown := min(flags.keys() - set(Reading.flags()), default=None):
        cure = suggestion(unknown, Reading.flags())
        raise ConsentError(msg("library-unknown-keyword", name=quoted(unknown), cure=cure))
    return read_profile(comparisons, penalty=str(penalty), **flags)


def _read_frame(table: FrameTable, reading: Reading) -> Profile:
    stray = [flag for flag in _FOR_FILES if getattr(reading, flag) is not None]
    if stray or reading.header == "no":
        raise ConsentError(msg("library-flag-for-files", flag=[*stray, "header"][0]))
    findings = Findings()
    sheet = tables.read(table.grid(), reading, findings)
    return _settled(replace(sheet, row_labels=table.row_labels(sheet)), reading, findings)


def reading_from(flags: dict[str, Any]) -> Reading:
    """The reading for some flags, with the files that they name loaded."""
    loaded = dict(flags)
    for key in (key for key in FILES if flags.get(key) is not None):
        if (frame := as_frame(flags[key])) is not None:
            loaded[f"{key}_data"], name = FrameTable(frame, key == "features").csv(), ""
        else:
            loaded[f"{key}_data"], name = load(flags[key])
        loaded[key] = name or key
    return Reading(**loaded)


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
    if not callable(getattr(file, "read", None)):
        raise ConsentError(msg("library-not-a-file", given=type(file).__name__))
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
    reading, findings, path = reading or Reading(), findings or Findings(), PurePath(name)
    if workbook.recognises(data) and (saved := archive.chosen_round(data, reading.sheet)):
        data, path = saved, PurePath("round.json")
    if workbook.recognises(data):
        text, kind, encoding = "", "table", ""
    else:
        encoding = reading.encoding or encoding_of(data)
        text = decode(data, reading.encoding)
        known = (kind for kind, reader in _BY_CONTENT.items() if reader.recognises(text))
        kind = next(known, None) or _KINDS.get(path.suffix.lower()) or _kind_of(text)
    findings.shape = kind
    if kind == "stored":
        profile = stored.read(text)
        _check_flags(reading, profile.source.settings, (*_FOR_TABLES, "statements"))
        return reread(profile, reading)
    if kind == "table":
        sheet = tables.read(tables.grid_of(text or data, reading), reading, findings)
    else:
        _check_flags(reading, {}, _FOR_TABLES)
        sheet = _read_lines(text, kind, reading, findings)
    guessed = encoding[:3] not in ("", "utf") and reading.encoding is None
    notes = [msg("note-encoding", name=encoding)] if guessed else []
    sheet = replace(sheet, title=sheet.title or clean_name(path.stem))
    return _settled(sheet, reading, findings, notes)


def _settled(
    sheet: Sheet, reading: Reading, findings: Findings, notes: Sequence[Message] = ()
) -> Profile:
    if reading.statements is not None:
        sheet = with_statements(sheet, reading)
    return settle(replace(sheet, notes=(*sheet.notes, *findings.notes(), *notes)), reading)


def _check_flags(reading: Reading, saved_with: Mapping[str, Any], unusable: Sequence[str]) -> None:
    """A flag that a format cannot obey is refused, unless saved ballots were read with it."""
    if reading.approvals not in (None, saved_with.get("approvals")):
        raise ConsentError(msg("read-approvals-without-table"))
    saved = Reading.from_record(dict(saved_with))
    for flag in unusable:
        if getattr(reading, flag) not in (None, (), getattr(saved, flag)):
            raise ConsentError(msg("read-flag-for-tables", flag=flag.replace("_", "-")))


def _read_lines(text: str, kind: str, reading: Reading, findings: Findings) -> Sheet:
    if kind == "pabulib":
        return pabulib.read(text, reading, findings)
    if kind in ("blt", "debian"):
        return (blt.read if kind == "blt" else debian.read)(text, findings)
    sheet = {"typed": typed.read, "abif": abif.read, "preflib": preflib.read}[kind](text)
    lines = text[:100_000].split("\n")
    abstain = read_setting((line for line in lines if line[:1] == "#"), "blanks") == "abstain"
    return replace(sheet, hypothetical=read_marks(lines), abstain=abstain)


def _kind_of(text: str) -> str:
    if re.match(r'(\s*+(#|//).*+)*+\s*+\{\s*"', text) and not abif.recognises(text):
        return "stored"
    readers = {
        "preflib": preflib.recognises,
        "abif": abif.recognises,
        "table": delimited.recognises,
    }
    return next((kind for kind, recognises in readers.items() if recognises(text)), "typed")
