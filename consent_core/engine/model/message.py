"""Translatable messages. Each is an id with arguments, which ``str()`` renders in the reader's language."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Literal, TypeAlias

from consent_core import locales

Argument: TypeAlias = "str | int | Message | Listed | Percent"
"""A ``str`` is a user's text or a Fluent selector. An ``int`` is a quantity, and gets thousands separators."""


@dataclass(frozen=True)
class Message:
    """A sentence or a phrase of the catalogue.

    >>> str(msg("common-voters", count=2836))
    '2,836 voters'
    """

    id: str
    arguments: tuple[tuple[str, Argument], ...] = ()

    def __str__(self) -> str:
        return _worded(self, locales.language.get())


Text: TypeAlias = str | Message
"""Anything that can be displayed: a user's own text, or a message."""


@dataclass(frozen=True)
class Listed:
    """Items that are joined with the reader's "and" or "or". :func:`listed` makes one."""

    items: tuple[Text, ...]
    joint: Literal["and", "or"] = "and"

    def __str__(self) -> str:
        from babel.lists import format_list

        style: Literal["standard", "or"] = "standard" if self.joint == "and" else "or"
        return format_list([str(item) for item in self.items], style, locales.region())


@dataclass(frozen=True)
class Percent:
    """A share that is displayed as a percentage with ``places`` decimals."""

    share: Fraction
    places: int = 0

    def __str__(self) -> str:
        from babel.numbers import format_percent

        digits = Decimal(self.rounded).scaleb(-self.places - 2)
        return format_percent(digits, locale=locales.language.get(), decimal_quantization=False)

    @property
    def rounded(self) -> int:
        """The displayed digits as an integer, such as 334 for 33.4%."""
        return int(self.share * 10 ** (self.places + 2) + Fraction(1, 2))


def msg(key: str, /, **arguments: Argument) -> Message:
    """Return a message. A ``bool`` becomes the selector ``yes`` or ``no``."""
    plain = {
        name: ("yes" if value else "no") if isinstance(value, bool) else value
        for name, value in arguments.items()
    }
    return Message(key, tuple(plain.items()))


def tr(key: str, /, **arguments: Argument) -> str:
    """Translate a message to a string now. This is for front ends, while logic returns :func:`msg`."""
    return str(msg(key, **arguments))


def listed(items: Iterable[Text], most: int = 4, joint: Literal["and", "or"] = "and") -> Listed:
    """Return a list of at most ``most`` entries. If there are more items, the last entry counts the rest.

    >>> str(listed("abcdef"))
    'a, b, c and 3 more'
    """
    shown = list(items)
    if len(shown) > most:
        shown = [*shown[: most - 1], msg("common-more", count=len(shown) - most + 1)]
    return Listed(tuple(shown), joint)


def percents(*shares: Fraction) -> list[Percent]:
    """Round shares just finely enough that unequal ones differ, and that none wrongly reads as 0% or 100%.

    >>> [str(each) for each in percents(Fraction(334, 1000), Fraction(1, 3))]
    ['33.4%', '33.3%']
    """
    distinct = {*shares, Fraction(0), Fraction(1)}
    places = 0
    while places < 12 and len({Percent(each, places).rounded for each in distinct}) < len(distinct):
        places += 1
    return [Percent(share, places) for share in shares]


def sentences(parts: Iterable[Text]) -> str:
    """Join several messages into a paragraph."""
    return " ".join(filter(None, map(str, parts)))


def templates(area: str, **known: Argument) -> dict[str, str]:
    """Return an area's messages for a script in the browser. An argument not ``known`` stays as ``{name}``.

    >>> templates("order")["order-move-up"]
    'Move {name} up'
    """
    return {
        key: tr(key, **{name: known.get(name, f"{{{name}}}") for name in names})
        for key, names in locales.arguments_in(area).items()
    }


def subscripted(text: str) -> str:
    """Replace ``B_S`` and ``L_S`` with forms that have a Unicode subscript, which every front end can show.

    >>> subscripted("μ(B_S(c))")
    'μ(Bₛ(c))'
    """
    return re.sub(r"\b([BL])_S\b", r"\1ₛ", text)


@lru_cache(maxsize=4096)
def _worded(message: Message, code: str) -> str:
    arguments = {
        name: value if isinstance(value, int) else str(value) for name, value in message.arguments
    }
    text = locales.translate(code, message.id, arguments)
    if "_S" not in text:
        return text
    # Only the catalogue's own B_S is notation. Somebody's text keeps its underscores.
    masked = {
        name: value if isinstance(value, int) else value.replace("_S", "\0")
        for name, value in arguments.items()
    }
    return subscripted(locales.translate(code, message.id, masked)).replace("\0", "_S")
