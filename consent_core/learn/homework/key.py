"""``key.json``: every student's ballots. Marking reads these, and draws nothing again."""

from pathlib import Path
from typing import Annotated

import msgspec
from msgspec import Meta, Struct

from consent_core.formats import load
from consent_core.formats.schema import read_json, validated
from consent_core.formats.text import decode
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.message import msg

FORMAT, FILE = 1, "key.json"
_FOUR = Meta(min_length=4, max_length=4)
_Column = Annotated[int, Meta(ge=0, le=3)]


class Ballots(Struct, frozen=True):
    """Four groups' ballots on four options, and the two options that tasks may ask about."""

    counts: Annotated[tuple[Annotated[int, Meta(ge=1, le=1000)], ...], _FOUR]
    ranks: Annotated[tuple[Annotated[tuple[_Column, ...], _FOUR], ...], _FOUR]
    lines: Annotated[tuple[_Column, ...], _FOUR]
    """How many options each group accepts."""
    blocked: _Column
    spared: _Column


class Sheet(Struct, frozen=True):
    """One student's sheet."""

    code: str
    """What their answers' file names the sheet by."""
    name: str
    id: str
    file: Annotated[str, Meta(pattern=r"^[\w-]+$")]
    """The name of its files, without an ending."""
    parts: tuple[Ballots, Ballots]


class Key(Struct, frozen=True):
    """One homework."""

    format: int
    homework: str
    """Equal for two keys if they come from the same secret."""
    sheets: list[Sheet]


def write_key(key: Key) -> str:
    """As a file's text, with a line for each sheet."""
    return msgspec.json.encode(key).decode().replace('{"code":', '\n{"code":') + "\n"


def read_key(folder: Path) -> Key:
    """The key in a folder that ``consent homework`` wrote."""
    path = quoted(folder / FILE, 200)
    if not (folder / FILE).is_file():
        raise ConsentError(msg("homework-no-key", path=path))
    damaged = msg("homework-bad-key", path=path)
    try:
        data = read_json(decode(load(folder / FILE)[0]))
    except ConsentError:
        raise ConsentError(damaged) from None
    if isinstance(version := data.get("format"), int) and version > FORMAT:
        raise ConsentError(msg("homework-newer-key", path=path))
    return validated(data, Key, lambda _: damaged)
