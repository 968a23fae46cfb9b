"""Every sentence, in Fluent: a folder a language, and in it a file an area.

A message's id starts with its area, so ``reason-last`` stands in ``en/reason.ftl``. An area is
parsed when it is first needed. What a language lacks is taken from English.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar, Token
from functools import cache
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).resolve().parent
ENGLISH = "en"
COOKIE = "consent-lang"
"""Holds what a reader has switched to, for the app and for the voting page."""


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
    """Each language in its own words."""
    from babel import Locale

    return {code: (Locale(code).get_language_name() or code).capitalize() for code in available()}


def region() -> str:
    """The reader's language for Babel. Ours is British English: day first, no comma before "and"."""
    return "en_GB" if language.get() == ENGLISH else language.get()


def preferred(*wishes: str | None) -> str:
    """The first language that we have, from codes or ``Accept-Language`` headers. Else English."""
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
    """Write messages in another language for a while."""
    token = language.set(code)
    try:
        yield
    finally:
        language.reset(token)


@cache
def available() -> tuple[str, ...]:
    """The languages that have a folder, English first."""
    found = {path.parent.name for path in FOLDER.glob("*/common.ftl")}
    return (ENGLISH, *sorted(found - {ENGLISH}))


@cache
def parsed(code: str, area: str) -> Any:
    """One file of a catalogue."""
    from fluent.syntax import FluentParser

    path = FOLDER / code / f"{area}.ftl"
    text = path.read_text(encoding="utf-8") if path.is_file() else ""
    return FluentParser(with_spans=False).parse(text)


@cache
def _bundle(code: str, area: str) -> Any:
    from fluent.runtime import FluentBundle, resolver

    # The limit guards against hostile catalogues. Ours are trusted, and users' text may be longer.
    resolver.MAX_PART_LENGTH = 10**7
    bundle = FluentBundle([code], use_isolating=False)
    bundle.add_resource(parsed(code, area))
    return bundle


def translate(code: str, key: str, arguments: Mapping[str, object]) -> str:
    """A message in a language. A missing id or argument is a fault of ours, and raises."""
    bundle = _bundle(code, key.partition("-")[0])
    if not bundle.has_message(key) and code != ENGLISH:
        return translate(ENGLISH, key, arguments)
    text, faults = bundle.format_pattern(bundle.get_message(key).value, arguments)
    if faults:
        raise LookupError(f"{key}: {faults[0]}")
    return str(text)


def needs(key: str) -> frozenset[str] | None:
    """The arguments that a message needs. None if there is no such message."""
    area = key.partition("-")[0]
    return arguments_in(area).get(key) if area in _areas() else None


@cache
def _areas() -> frozenset[str]:
    return frozenset(path.stem for path in (FOLDER / ENGLISH).glob("*.ftl"))


@cache
def arguments_in(area: str) -> dict[str, frozenset[str]]:
    """Each message of an area, with the arguments that it needs."""
    from fluent.syntax import ast

    def variables(node: Any) -> Iterator[str]:
        if isinstance(node, ast.VariableReference):
            yield node.id.name
        elif isinstance(node, list | ast.BaseNode):
            for part in node if isinstance(node, list) else vars(node).values():
                yield from variables(part)

    entries = (each for each in parsed(ENGLISH, area).body if isinstance(each, ast.Message))
    return {each.id.name: frozenset(variables(each)) for each in entries}
