"""Every sentence, in Fluent: a folder for each language, and in it a file for each feature.

The first word of a message's id is its area, so ``reason-last`` is in the area ``reason``. A
message is parsed when it is first needed. What a language lacks is taken from English.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar, Token
from functools import cache
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).resolve().parent
ENGLISH = "en"
COOKIE = "consent-lang"
"""The cookie that holds the language that a reader has chosen, in the app and on the voting page."""


class _Language:
    """The reader's language: what the present context has set, or else what ``otherwise`` finds."""

    def __init__(self) -> None:
        self._set = ContextVar("language", default="")
        self.otherwise: Callable[[], str] = lambda: ENGLISH

    def get(self) -> str:
        return self._set.get() or self.otherwise()

    def set(self, code: str) -> Token[str]:
        return self._set.set(code)

    def reset(self, token: Token[str]) -> None:
        self._set.reset(token)


language = _Language()


def names() -> dict[str, str]:
    """Map each language code to the language's name in that language."""
    from babel import Locale

    return {code: (Locale(code).get_language_name() or code).capitalize() for code in available()}


def region() -> str:
    """Return the reader's locale for Babel. English is British: day first, and no comma before "and"."""
    return "en_GB" if language.get() == ENGLISH else language.get()


def preferred(*wishes: str | None) -> str:
    """Return the first available language among some codes or ``Accept-Language`` headers, or else English."""
    for wish in filter(None, wishes):
        ranked = re.findall(
            r"(?:^|,) *([a-z]+)[\w-]*(?: *; *q=([01](?:\.\d+)?))?", wish[:400].lower()
        )
        for code, weight in sorted(ranked, key=lambda each: -float(each[1] or 1)):
            if code in available() and float(weight or 1):
                return str(code)
    return ENGLISH


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Use another language for messages within the block."""
    token = language.set(code)
    try:
        yield
    finally:
        language.reset(token)


@cache
def available() -> tuple[str, ...]:
    """Return the languages that have a folder, English first."""
    found = {path.parent.name for path in FOLDER.glob("*/common.ftl")}
    return (ENGLISH, *sorted(found - {ENGLISH}))


@cache
def _sources(code: str) -> dict[str, dict[str, str]]:
    """Return the unparsed messages by area and id. Parsing them all would slow every command."""
    text = "".join(path.read_text(encoding="utf-8") for path in (FOLDER / code).glob("*.ftl"))
    areas = defaultdict[str, dict[str, str]](dict)
    for entry in re.split(r"(?m)^(?=[a-z])", text):
        key = entry.partition(" ")[0]
        areas[key.partition("-")[0]][key] = areas[key.partition("-")[0]].get(key, "") + entry
    return dict(areas)


def _parse(text: str) -> Any:
    from fluent.syntax import FluentParser

    return FluentParser(with_spans=False).parse(text)


@cache
def parsed(code: str, area: str) -> Any:
    """Parse the messages of one area."""
    return _parse("".join(_sources(code).get(area, {}).values()))


@cache
def _bundle(code: str) -> Any:
    from fluent.runtime import FluentBundle, resolver

    # The limit guards against hostile catalogues. Ours are trusted, and users' text may be longer.
    resolver.MAX_PART_LENGTH = 10**7
    return FluentBundle([code], use_isolating=False)


def translate(code: str, key: str, arguments: Mapping[str, object]) -> str:
    """Format a message in a language. A missing id or argument is a bug, and raises ``LookupError``."""
    bundle = _bundle(code)
    if not (bundle.has_message(key) or _load(bundle, code, key)) and code != ENGLISH:
        return translate(ENGLISH, key, arguments)
    text, faults = bundle.format_pattern(bundle.get_message(key).value, arguments)
    if faults:
        raise LookupError(f"{key}: {faults[0]}")
    return str(text)


def _load(bundle: Any, code: str, key: str) -> bool:
    """Add a message, and those that it refers to, to the bundle. Return whether the language has it."""
    source = _sources(code).get(key.partition("-")[0], {}).get(key, "")
    for other in re.findall(r"\{ *([a-z][\w-]*) *\}", source):
        _load(bundle, code, other)
    bundle.add_resource(_parse(source))
    return bool(source)


def needs(key: str) -> frozenset[str] | None:
    """Return the arguments that a message needs. None if there is no such message."""
    source = _sources(ENGLISH).get(key.partition("-")[0], {}).get(key)
    return None if source is None else _variables(source)


def _variables(source: str) -> frozenset[str]:
    return frozenset(re.findall(r"\{ *\$([\w-]+)", source))


def areas(code: str = ENGLISH) -> list[str]:
    """Return the areas in which a language has messages."""
    return sorted(filter(str.isalpha, _sources(code)))


@cache
def arguments_in(area: str) -> dict[str, frozenset[str]]:
    """Return each message of an area with the arguments that it needs."""
    return {key: _variables(source) for key, source in _sources(ENGLISH).get(area, {}).items()}
