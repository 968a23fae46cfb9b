"""The file formats that hold ballots. To add a format, write its reader and list it here."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PurePath

from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.formats import (
    abif,
    blt,
    debian,
    json_lines,
    pabulib,
    preflib,
    stored,
    tables,
    typed,
    writers,
)
from consent_core.formats.findings import Findings
from consent_core.formats.raw_ballots import RawBallots
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables import delimited
from consent_core.formats.writers import Written

Reader = Callable[[str, ReadOptions, Findings], RawBallots | Profile]
Writer = Callable[[Profile, str], Written]
"""Takes the ballots and the file name's ending."""


@dataclass(frozen=True)
class Format:
    """One file format. The catalogue names it as ``found-shape-ID``."""

    id: str
    suffixes: tuple[str, ...]
    recognises: Callable[[str], bool]
    read: Reader
    unmistakable: bool = False
    """Whether its content identifies it even under another format's ending."""
    write: Writer | None = None
    written_as: tuple[str, ...] = ()


TABLE = Format(
    "table",
    (".csv", ".tsv", ".xlsx", ".xls", ".ods"),
    delimited.recognises,
    lambda text, reading, found: tables.read(delimited.read(text, reading), reading, found),
    write=writers.write_table,
    written_as=writers.TABLES,
)
SAVED = Format(
    "stored",
    (".json",),
    lambda text: stored.recognises(text) and not abif.recognises(text),
    lambda text, *_: stored.read(text),
    write=writers.write_json,
    written_as=(".json",),
)
FORMATS = (
    Format("pabulib", (".pb",), pabulib.recognises, pabulib.read, unmistakable=True),
    Format("blt", (".blt",), blt.recognises, lambda text, _, found: blt.read(text, found), True),
    Format("debian", (), debian.recognises, lambda text, *_: debian.read(text), True),
    Format("json-lines", (".jsonl", ".ndjson"), json_lines.recognises, json_lines.read, True),
    SAVED,
    Format(
        "preflib",
        preflib.SUFFIXES,
        preflib.recognises,
        lambda text, *_: preflib.read(text),
        write=writers.write_preflib,
        written_as=preflib.SUFFIXES,
    ),
    Format("abif", (".abif",), abif.recognises, lambda text, *_: abif.read(text)),
    TABLE,
    Format(
        "typed",
        (".ballots",),
        lambda _: True,
        lambda text, *_: typed.read(text),
        write=writers.write_typed,
        written_as=writers.TYPED,
    ),
)
"""In the order in which they are tried on a text without a known ending."""
SUFFIXES = (*(suffix for each in FORMATS for suffix in each.suffixes), ".txt")
WRITERS = {suffix: each.write for each in FORMATS for suffix in each.written_as if each.write}


def format_of(text: str, suffix: str) -> Format:
    """Choose a text's format: by unmistakable content, else by its ending, else by its look."""
    return (
        next((each for each in FORMATS if each.unmistakable and each.recognises(text)), None)
        or next((each for each in FORMATS if suffix.lower() in each.suffixes), None)
        or next(each for each in FORMATS if each.recognises(text))
    )


def write_file(profile: Profile, name: str) -> Written:
    """Write ballots in the format that a file name's ending stands for."""
    suffix = PurePath(name).suffix.lower()
    if suffix not in WRITERS:
        endings = " ".join(WRITERS)
        raise ConsentError(msg("write-unknown-ending", name=quoted(name), endings=endings))
    if suffix in SAVED.suffixes:
        return WRITERS[suffix](profile, suffix)
    return writers.with_losses(WRITERS[suffix], profile, suffix)
