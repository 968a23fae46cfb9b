"""Store messages as an id with arguments, so that each reader sees them in their own language."""

from fractions import Fraction
from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, Struct

from consent_core import locales
from consent_core.engine.model.errors import quoted
from consent_core.engine.model.message import Argument, Listed, Message, Percent, Text, msg
from consent_core.engine.model.profile import clean_name

_LONGEST, _DEEPEST = 2_000, 12
_Whole = Annotated[int, Meta(gt=-(10**18), lt=10**18)]


class StoredMessage(Struct, tag="message", omit_defaults=True):
    id: str
    arguments: "dict[str, _Argument]" = {}


class _List(Struct, tag="list", omit_defaults=True):
    items: "list[str | StoredMessage]"
    joint: Literal["and", "or"] = "and"


class _Percent(Struct, tag="percent"):
    digits: _Whole
    places: Annotated[int, Meta(ge=0, le=12)]


StoredText: TypeAlias = str | StoredMessage
_Argument: TypeAlias = str | _Whole | StoredMessage | _List | _Percent


def stored(text: Text) -> StoredText:
    """Convert a text or a message to its stored form."""
    if isinstance(text, str):
        return text
    return StoredMessage(text.id, {name: _stored(value) for name, value in text.arguments})


def _stored(value: Argument) -> _Argument:
    if isinstance(value, Listed):
        return _List(list(map(stored, value.items)), value.joint)
    if isinstance(value, Percent):
        return _Percent(value.rounded, value.places)
    return value if isinstance(value, int) else stored(value)


def restored(text: StoredText, depth: int = 0) -> Text:
    """Restore a stored text. An unknown or damaged message becomes a placeholder, never an error."""
    if isinstance(text, str):
        return clean_name(text[:_LONGEST])
    unknown = msg("note-unknown", id=quoted(text.id))
    needed = locales.needs(text.id)
    if needed is None or not needed <= text.arguments.keys() or depth > _DEEPEST:
        return unknown
    arguments = ((name, _restored(value, depth + 1)) for name, value in text.arguments.items())
    message = Message(text.id, tuple(arguments))
    try:
        words = str(message)
    except LookupError:
        return unknown
    # A message may repeat an argument, so nested ones could grow without bound.
    return message if len(words) <= 5 * _LONGEST else words[:_LONGEST]


def _restored(value: _Argument, depth: int) -> Argument:
    if isinstance(value, _List):
        return Listed(tuple(restored(item, depth) for item in value.items), value.joint)
    if isinstance(value, _Percent):
        return Percent(Fraction(value.digits, 10 ** (value.places + 2)), value.places)
    return value if isinstance(value, int) else restored(value, depth)
