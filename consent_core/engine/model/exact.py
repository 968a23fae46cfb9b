"""Exact numbers: reading them, and writing them for programs and for people."""

import math
import re
import unicodedata
from decimal import Decimal, localcontext
from fractions import Fraction
from functools import lru_cache

from consent_core import locales
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import Percent, Text, msg, tr

Number = int | float | str | Fraction | Decimal
"""What callers may pass for ω or α."""

Extended = Fraction | float
"""A ``Fraction`` or ±``math.inf``. A value of this type is never a finite float."""

SIGNS = {
    Fraction(unicodedata.normalize("NFKC", sign).replace("⁄", "/")): sign for sign in "⅓⅔⅙⅚⅛⅜⅝⅞"
}
_NUMBER = re.compile(r"[+-]?(\d{1,30}/\d{1,30}|(\d{1,30}\.?\d{0,30}|\.\d{1,30})([eE][+-]?\d\d?)?)")


def read_number(value: Number, what: Text) -> Fraction:
    """Read ``1.1``, ``2/3`` or ``1 2/3`` exactly. A float means the decimal that it prints as."""
    if isinstance(value, Fraction):
        return value
    text = str(value)[:200].translate({ord(sign): f" {part}" for part, sign in SIGNS.items()})
    text = re.sub(r"\s*/\s*", "/", text.strip())
    if mixed := re.fullmatch(r"(\d{1,30})\s+(\d+/\d+)", text):
        return int(mixed[1]) + read_number(mixed[2], what)
    if _NUMBER.fullmatch(text) and not re.search(r"/0+$", text):
        return Fraction(text)
    raise ConsentError(msg("model-no-number", what=what, value=quoted(value)))


def simplest(value: Fraction | int) -> Fraction | int:
    """Return a number as an ``int`` if it is whole, and otherwise unchanged."""
    return value.numerator if value.denominator == 1 else value


def exact_text(value: Extended | int) -> str:
    """Write a number as JSON and links hold it: ``2/3``, ``20`` or ``inf``."""
    if isinstance(value, float):
        return "inf" if value > 0 else "-inf"
    # Decimal, because str() refuses integers of more than 4,300 digits.
    top, bottom = (format(Decimal(part), "f") for part in value.as_integer_ratio())
    return top if bottom == "1" else f"{top}/{bottom}"


def decimal_text(value: Fraction | int) -> str:
    """Write all digits of a number whose denominator divides a power of ten, such as ``-0.25``."""
    if value.denominator == 1:
        return str(value)
    with localcontext(prec=1000):
        return format(Decimal(value.numerator) / value.denominator, "f")


def typed_text(value: Fraction | int) -> str:
    """Return an exact number as one would type it: a decimal where there is one, and else a fraction.

    >>> typed_text(Fraction(251, 2)), typed_text(Fraction(1, 3))
    ('125.5', '1/3')
    """
    return exact_text(value) if 10**60 % value.denominator else decimal_text(value)


def ratio_text(value: Extended | int) -> str:
    """Return a fraction as the paper would print it: ``8/3`` or ``∞``."""
    return exact_text(value).replace("inf", "∞").replace("-", "−")


def local_text(value: Fraction | int, places: int = 0, padded: bool = False) -> str:
    """Return a number rounded to at most ``places`` decimals, with the separators of the reader's language.

    >>> local_text(Fraction(24691, 20), 3)
    '1,234.55'
    """
    digits = Decimal(f"{Decimal(round(value * 10**places))}e-{places}")
    return _local(digits, "#,##0." + ("0" if padded else "#") * places, locales.language.get())


@lru_cache(maxsize=4096)
def _local(digits: Decimal, pattern: str, code: str) -> str:
    from babel.numbers import format_decimal

    with localcontext(prec=len(digits.as_tuple().digits) + len(pattern)):
        return format_decimal(digits, pattern.rstrip("."), code)


def plain_text(value: Extended | int) -> str:
    """Return an exact amount as one would say it: ``1,200``, ``12.5``, ``13⅓`` or ``20/11``."""
    if isinstance(value, float):
        return ratio_text(value)
    if value < 0:
        return "−" + plain_text(-value)
    whole, part = divmod(Fraction(value), 1)
    if 100 % part.denominator == 0:
        return local_text(value, 2)
    return local_text(whole) + SIGNS[part] if whole and part in SIGNS else exact_text(value)


def rough_text(value: Extended | int) -> str:
    """Write an amount to be read at a glance, so that an awkward fraction becomes ``≈1.82``."""
    text = plain_text(value)
    if len(text) > 3 and "/" in text:
        return "≈" + local_text(Fraction(value), 2, padded=True)
    return text


def rounded_pair(first: Fraction, second: Fraction) -> tuple[str, str]:
    """Format two numbers with enough decimals to tell them apart. One that was rounded is marked "about"."""
    places = 2
    while first != second and round(first, places) == round(second, places) and places < 20:
        places += 1

    def shown(value: Fraction) -> str:
        text = local_text(value, places)
        return text if round(value, places) == value else tr("model-about", number=text)

    return shown(first), shown(second)


def percent(part: int | Fraction, whole: int = 1) -> str:
    """Format a share as a whole percentage. One that only rounds to 0, 50 or 100 is "just over" or "just under"."""
    share = Fraction(part) * 100 / whole
    near = math.floor(share + Fraction(1, 2))
    shown = Percent(Fraction(near, 100))
    if near != share and near in (0, 50, 100):
        return tr("model-just-over" if share > near else "model-just-under", share=shown)
    return str(shown)
