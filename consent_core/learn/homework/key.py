"""The file ``key.json``, which holds every student's ballots, so that marking never draws them again."""

import re
from pathlib import Path
from typing import Annotated

import msgspec
from msgspec import Meta, Struct
from msgspec.structs import replace

from consent_core import locales
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.formats import load
from consent_core.formats.schema import read_json, validated
from consent_core.formats.text import decode

FORMAT, FILE = 2, "key.json"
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
    language: str = ""
    """The language of the sheets, which the options' names follow."""


def write_key(key: Key) -> str:
    """Return the text of the key's file, with a line for each sheet."""
    return msgspec.json.encode(key).decode().replace('{"code":', '\n{"code":') + "\n"


def read_key(folder: Path) -> Key:
    """Return the key in a folder that ``consent homework`` wrote."""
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
    key = validated(data, Key, lambda _: damaged)
    language = key.language or _language_of_sheets(folder)
    known = language in locales.available()
    return replace(key, format=FORMAT, language=language if known else locales.ENGLISH)


def _language_of_sheets(folder: Path) -> str:
    """A key of format 1 does not record its language, so read it from a sheet beside the key."""
    sheet = next((folder / "sheets").glob("*.html"), None)
    found = sheet and re.search(rb'<html lang="([\w-]+)"', load(sheet)[0])
    return found[1].decode() if found else ""
