"""Exact numbers: reading them, and writing them for programs and for people."""

import math
import re
import unicodedata
from decimal import Decimal, localcontext
from fractions import Fraction

from consent_core.model.errors import ConsentError, quoted

Number = int | float | str | Fraction | Decimal
"""What callers may pass for ω or α."""

Extended = Fraction | float
"""An exact number, or ±``math.inf``. No other float is ever one of these."""

SIGNS = {
    Fraction(unicodedata.normalize("NFKC", sign).replace("⁄", "/")): sign for sign in "⅓⅔⅙⅚⅛⅜⅝⅞"
}
_NUMBER = re.compile(r"[+-]?(\d{1,30}/\d{1,30}|(\d{1,30}\.?\d{0,30}|\.\d{1,30})([eE][+-]?\d\d?)?)")


def read_number(value: Number, what: str) -> Fraction:
    """Read ``1.1``, ``2/3`` or ``1 2/3`` exactly. A float means the decimal that it prints as."""
    if isinstance(value, Fraction):
        return value
    text = str(value)[:200].translate({ord(sign): f" {part}" for part, sign in SIGNS.items()})
    text = re.sub(r"\s*/\s*", "/", text.strip())
    if mixed := re.fullmatch(r"(\d{1,30})\s+(\d+/\d+)", text):
        return int(mixed[1]) + read_number(mixed[2], what)
    if _NUMBER.fullmatch(text) and not re.search(r"/0+$", text):
        return Fraction(text)
    raise ConsentError(f"{what} is {quoted(value)}, which is no number. Write it like 1.5 or 2/3.")


def simplest(value: Fraction | int) -> Fraction | int:
    """The same number, as an ``int`` if it is whole."""
    return value.numerator if value.denominator == 1 else value


def exact_text(value: Extended | int) -> str:
    """``2/3``, ``20`` or ``inf``: the form that JSON and links hold."""
    if isinstance(value, float):
        return "inf" if value > 0 else "-inf"
    # Decimal, because str() refuses integers of more than 4,300 digits.
    top, bottom = (format(Decimal(part), "f") for part in value.as_integer_ratio())
    return top if bottom == "1" else f"{top}/{bottom}"


def decimal_text(value: Fraction | int) -> str:
    """``-0.25``: a number whose denominator divides a power of ten, in full."""
    if value.denominator == 1:
        return str(value)
    with localcontext(prec=1000):
        return format(Decimal(value.numerator) / value.denominator, "f")


def ratio_text(value: Extended | int) -> str:
    """A fraction as the paper would print it: ``8/3`` or ``∞``."""
    return exact_text(value).replace("inf", "∞").replace("-", "−")


def plain_text(value: Extended | int) -> str:
    """An exact amount as one would say it: ``1,200``, ``12.5``, ``13⅓`` or ``20/11``."""
    if isinstance(value, float):
        return ratio_text(value)
    if value < 0:
        return "−" + plain_text(-value)
    whole, part = divmod(Fraction(value), 1)
    if not part:
        return f"{whole:,}"
    if 100 % part.denominator == 0:
        return f"{whole:,}.{int(part * 100):02}".rstrip("0")
    return f"{whole:,}{SIGNS[part]}" if whole and part in SIGNS else exact_text(value)


def rough_text(value: Extended | int) -> str:
    """The same for a glance: an awkward fraction becomes ``≈1.82``."""
    text = plain_text(value)
    return f"≈{float(value):,.2f}" if len(text) > 3 and "/" in text else text


def rounded_pair(first: Fraction, second: Fraction, places: int = 2) -> tuple[str, str]:
    """Two sums, with enough decimals to differ if they do. Rounded ones say "about"."""
    while first != second and round(first, places) == round(second, places) and places < 20:
        places += 1

    def shown(value: Fraction) -> str:
        digits = Decimal(round(value * 10**places)).scaleb(-places).normalize()
        return f"{'' if round(value, places) == value else 'about '}{digits:,f}"

    return shown(first), shown(second)


def percent(part: int | Fraction, whole: int = 1) -> str:
    """A share in whole percent that never rounds onto 0, 50 or 100 from either side."""
    share = Fraction(part) * 100 / whole
    near = math.floor(share + Fraction(1, 2))
    if near != share and near in (0, 50, 100):
        return f"just {'over' if share > near else 'under'} {near}%"
    return f"{near}%"
