"""Read ballots from files.

``FORMATS`` lists the formats. To add one, write its reader and list it there. A reader returns
``RawBallots``, from which ``build_profile`` makes the profile. A file that can be read in several
ways raises a ``Question``, whose answers are ``ReadOptions``. ``writers`` goes the other way.
"""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from inspect import Parameter, signature
from pathlib import Path, PurePath
from typing import IO, TYPE_CHECKING, Any

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, Question
from consent_core.engine.model.message import msg, tr
from consent_core.engine.model.profile import Profile, clean_name
from consent_core.formats import stored, tables, typed, writers
from consent_core.formats.arrays import FrameTable, aligned, as_frame
from consent_core.formats.build_profile import build_profile, reread, with_remarks
from consent_core.formats.foreign import abif, blt, debian, json_lines, pabulib, preflib
from consent_core.formats.reading import (
    FILES,
    FLAGS,
    Findings,
    RawBallots,
    ReadOptions,
    check_flag_names,
    file_errors,
)
from consent_core.formats.tables import delimited, grid_of, with_statements, workbook
from consent_core.formats.text import accented_words, decode, encoding_of, is_unicode

if TYPE_CHECKING:
    from pandas import DataFrame


Reader = Callable[[str, ReadOptions, Findings], RawBallots | Profile]


@dataclass(frozen=True)
class Format:
    """One file format. The catalogue names it as ``found-shape-ID``."""

    id: str
    suffixes: tuple[str, ...]
    recognises: Callable[[str], bool]
    read: Reader
    unmistakable: bool = False
    """Whether its content identifies it even if the file has another format's extension."""


def _from_text(read: Callable[[str], RawBallots | Profile]) -> Reader:
    """Adapt a reader that needs neither the flags nor the findings."""
    return lambda text, *_: read(text)


def _read_table(text: str, reading: ReadOptions, findings: Findings) -> RawBallots:
    return tables.read(delimited.read(text, reading), reading, findings)


def _is_saved(text: str) -> bool:
    return stored.recognises(text) and not abif.recognises(text)


FORMATS = (
    Format("pabulib", (".pb",), pabulib.recognises, pabulib.read, unmistakable=True),
    Format("blt", (".blt",), blt.recognises, blt.read, unmistakable=True),
    Format("debian", (), debian.recognises, _from_text(debian.read), unmistakable=True),
    Format(
        "json-lines",
        (".jsonl", ".ndjson"),
        json_lines.recognises,
        json_lines.read,
        unmistakable=True,
    ),
    Format("stored", (".json",), _is_saved, _from_text(stored.read)),
    Format("preflib", writers.PREFLIB, preflib.recognises, _from_text(preflib.read)),
    Format("abif", (".abif",), abif.recognises, _from_text(abif.read)),
    Format("table", (*writers.TABLES, ".xls", ".ods"), delimited.recognises, _read_table),
    Format("typed", (".ballots",), lambda _: True, _from_text(typed.read)),
)
"""The formats, in the order in which they are tried on a text without a known extension."""
SUFFIXES = (*(suffix for each in FORMATS for suffix in each.suffixes), ".txt")


def format_of(text: str, suffix: str) -> Format:
    """Choose a text's format: by unmistakable content, else by extension, else the first that recognises it."""
    return (
        next((each for each in FORMATS if each.unmistakable and each.recognises(text)), None)
        or next((each for each in FORMATS if suffix.lower() in each.suffixes), None)
        or next(each for each in FORMATS if each.recognises(text))
    )


File = str | os.PathLike[str] | IO[str] | IO[bytes]
_FILE_ONLY_FLAGS = ("header_row", "sheet", "encoding")


def read_profile(file: "File | DataFrame", **flags: Any) -> Profile:
    """Read ballots from a path, an open file or a frame. The keywords are the reading flags.

    The content and the name's ending together pick the format. ``docs/importing.md`` has the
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
    check_flag_names(flags, "library-unknown-keyword")
    frame, second = as_frame(file), as_frame(flags.get("approvals"))
    if second is not None and flags.get("header") is None:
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


# Show the flags as keywords in help() and in the reference.
read_profile.__dict__["__signature__"] = signature(read_profile).replace(
    parameters=[
        signature(read_profile).parameters["file"],
        *(Parameter(k, Parameter.KEYWORD_ONLY, default=getattr(ReadOptions, k)) for k in FLAGS),
    ]
)


def _read_frame(table: FrameTable, reading: ReadOptions) -> Profile:
    stray = [flag for flag in _FILE_ONLY_FLAGS if getattr(reading, flag) is not None]
    if stray or reading.header == "no":
        raise ConsentError(msg("library-flag-for-files", flag=[*stray, "header"][0]))
    findings = Findings()
    ballots = tables.read(table.grid(), reading, findings)
    return _finished(replace(ballots, row_labels=table.row_labels(ballots)), reading, findings)


def reading_from(flags: dict[str, Any]) -> ReadOptions:
    """Turn flags into ``ReadOptions``, loading any extra files that they name, such as ``--approvals``."""
    loaded = dict(flags)
    for key in (key for key in FILES if flags.get(key) is not None):
        if (frame := as_frame(flags[key])) is not None:
            loaded[f"{key}_data"], name = FrameTable(frame, key == "features").csv(), ""
        else:
            loaded[f"{key}_data"], name = load(flags[key])
        loaded[key] = name or key
    return ReadOptions(**loaded)


def load(file: File) -> tuple[bytes, str]:
    """Return a file's bytes and its name. A file over the size limit is refused."""
    if isinstance(file, str | os.PathLike):
        with file_errors("read-cannot-open", file), Path(file).open("rb") as opened:
            return load(opened)
    if not callable(getattr(file, "read", None)):
        raise ConsentError(msg("library-not-a-file", given=type(file).__name__))
    content = file.read(limits.MAX_BYTES + 1)
    limits.check_bytes(len(content))
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    return data, PurePath(str(getattr(file, "name", ""))).name


def read_text(text: str, reading: ReadOptions | None = None) -> Profile:
    """Read pasted text, in whichever format it is."""
    return read_bytes(text.encode("utf-8", "replace"), "", reading)


def read_bytes(
    data: bytes, name: str, reading: ReadOptions | None = None, findings: Findings | None = None
) -> Profile:
    """Read a file's content. The extension of ``name`` picks the format, or else the content does."""
    limits.check_bytes(len(data))
    reading, findings, path = reading or ReadOptions(), findings or Findings(), PurePath(name)
    if workbook.recognises(data) and (saved := stored.chosen_round(data, reading.sheet)):
        data, path = saved, PurePath("round.json")
    if workbook.recognises(data):
        findings.shape = "table"
        ballots = tables.read(grid_of(data, reading), reading, findings)
    else:
        # Saved ballots record the encoding of the file that they came from, but are themselves Unicode.
        is_saved = path.suffix.lower() == ".json"
        # With a second file, --encoding is for whichever of the two is not Unicode.
        for_second = any(getattr(reading, flag) for flag in FILES) and is_unicode(data)
        encoding = (None if is_saved or for_second else reading.encoding) or encoding_of(data)
        text = decode(data, encoding)
        if not encoding.lower().startswith("utf") and not is_saved:
            findings.encoding, findings.accented = encoding, "".join(accented_words(text)[:1])
            reading = replace(reading, encoding=encoding)
        chosen = format_of(text, path.suffix)
        findings.shape = chosen.id
        found = chosen.read(text, reading, findings)
        if isinstance(found, Profile):
            _refuse_table_flags(reading, found.source.settings, "statements")
            return reread(found, reading)
        if not findings.columns:
            _refuse_table_flags(reading, {})
            found = with_remarks(found, text[:100_000].split("\n"))
        ballots = found
    title = ballots.title or clean_name(path.stem)
    return _finished(replace(ballots, title=title), reading, findings)


def _finished(ballots: RawBallots, reading: ReadOptions, findings: Findings) -> Profile:
    if reading.statements is not None:
        ballots = with_statements(ballots, reading)
    return build_profile(ballots.noting(*findings.notes()), reading)


def _refuse_table_flags(reading: ReadOptions, saved_with: Mapping[str, Any], *more: str) -> None:
    """Refuse flags that apply only to tables, unless the saved ballots were originally read with them."""
    if reading.approvals not in (None, saved_with.get("approvals")):
        raise ConsentError(msg("read-approvals-without-table"))
    saved = ReadOptions.from_record(dict(saved_with))
    for name in (*(name for name, flag in FLAGS.items() if flag.tables_only), *more):
        if getattr(reading, name) not in (None, (), getattr(saved, name)):
            raise ConsentError(msg("read-flag-for-tables", flag=name.replace("_", "-")))
