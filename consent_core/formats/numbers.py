"""Scores as exact whole numbers on one scale."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Bools, Ints, Scores, dense_ranks
from consent_core.formats.raw_ballots import RawBallots

_SIGN = "[-+−–]?"
NUMBER = re.compile(
    rf"(?:(?:choice|rank|place) #?)?({_SIGN}(?:\d[\d.,' ]{{0,60}}|[.,]\d{{1,40}})(?:e[-+]?\d\d?)?)"
    r"(?:(?<=\d)|(?<=\d[. ]))"
    r"(?:%| ?(?:st|nd|rd|th)\b.*| ?(?:choice|place|points?|pts|stars?)| ?[-–=:(] ?[^\W\d].*)?"
)
"""A number as forms write it: ``7``, ``0,5``, ``80%``, ``2nd choice`` or ``5 - very good``."""
_PLAIN = re.compile(r"([-+]?)(\d*)\.?(\d*)(?:e([-+]?\d+))?")
_MAYBE_GROUPED = re.compile(rf"{_SIGN}[1-9]\d{{0,2}}[.,]\d{{3}}")


def with_scores(ballots: RawBallots, values: Scores, scale: int, negated: bool) -> RawBallots:
    """Store a file's numbers as the ballots' scores and places. A blank gets the lowest score."""
    scores, gaps = -values if negated else values, bool(ballots.blanks.any())
    if gaps:  # Any real score under the blanks leaves the least and the greatest as they are.
        answered = ~ballots.blanks
        given = scores[:100][answered[:100]] if answered[:100].any() else scores[answered]
        stand_in = given[0] if given.size else 0
        scores = scores * answered + ballots.blanks * np.array(stand_in, scores.dtype)
    low, high = int(scores.min()), int(scores.max())
    depth = high - scores
    if gaps:
        depth = depth * answered + ballots.blanks * np.array(high - low + 1, scores.dtype)
        scores = scores * answered + ballots.blanks * np.array(low - (low == high), scores.dtype)
    return replace(
        ballots,
        places=dense_ranks(depth),
        scores=scores,
        score_scale=scale,
        score_kind="resistance" if negated else "points",
    )


def read_scaled(
    texts: Sequence[str], decimal: str | None, semicolons: bool
) -> tuple[Scores, int, Bools]:
    """Parse numbers exactly. Return them as scaled integers, the scale, and which texts were numbers."""
    matches = list(map(NUMBER.fullmatch, texts))
    found = [match[1].rstrip(" .") for match in matches if match]
    valid = np.array(list(map(bool, matches)), bool)
    mark = {"point": ".", "comma": ","}.get(decimal or "") or _decimal_mark(found, semicolons)
    parts = [_digits(text, mark) for text in found]
    valid[valid] = [part is not None for part in parts]
    places = max([0, *(part[1] for part in parts if part)])
    wholes = [part[0] * 10 ** (places - part[1]) for part in parts if part]
    values: Scores = np.zeros(len(texts), _narrowest(max(map(abs, wholes), default=0)))
    values[valid] = wholes
    return values, 10**places, valid


def _narrowest(largest: int) -> type:
    return np.int16 if largest < 2**13 else np.int64 if largest < 2**60 else object


def _decimal_mark(numbers: Sequence[str], semicolons: bool) -> str:
    """Return the decimal mark, or "" if every mark is one. Asks where ``1,234`` could be either."""
    marked = [text for text in numbers if "." in text or "," in text]
    for text in marked:
        if "." in text and "," in text:
            return max(".,", key=text.rfind)
        if text.count(".") > 1 or text.count(",") > 1:
            return "," if "." in text else "."
    unsure = [text for text in marked if _MAYBE_GROUPED.fullmatch(text)]
    sure = {mark for text in set(marked).difference(unsure) for mark in ".," if mark in text}
    if len(sure) == 1:
        return sure.pop() if unsure else ""
    if unsure and len(marked) < len(numbers) and ("," in unsure[0] or semicolons):
        raise Question(
            msg("read-which-decimal-mark", number=quoted(unsure[0])),
            [
                Choice(msg("read-decimal-point"), {"decimal": "point"}),
                Choice(msg("read-decimal-comma"), {"decimal": "comma"}),
            ],
        )
    return ""


def _digits(text: str, mark: str) -> tuple[int, int] | None:
    """Return a number's digits, and how many of them are decimals."""
    whole, _, part = text.partition(".")
    if mark != "," and part.isdecimal() and whole.removeprefix("-").isdecimal():
        return int(whole + part), len(part)
    thousands = {".": ",' ", ",": ".' ", "": "' "}[mark]
    text = re.sub(rf"(?<=\d)[{thousands}](?=\d{{3}}(?!\d))", "", re.sub("[−–]", "-", text))
    if not (match := _PLAIN.fullmatch(text.replace(",", "."))):
        return None
    sign, whole, part, power = match.groups()
    return int(sign + whole + part), len(part) - int(power or 0)


def whole_weights(weights: Sequence[Fraction], which: Ints) -> tuple[Ints, Fraction]:
    """Scale the weights to integers, where row r has ``weights[which[r]]``. Also return the unit."""
    unit = Fraction(1, math.lcm(*{weight.denominator for weight in weights}))
    times = np.bincount(which, minlength=len(weights)).tolist()
    total = sum(weight * count for weight, count in zip(weights, times, strict=True))
    if total > limits.MAX_VOTERS * unit:
        unit *= math.gcd(*(int(weight / unit) for weight in weights))
    if total > limits.MAX_VOTERS * unit:
        raise ConsentError(msg("read-weights-too-fine", most=limits.MAX_VOTERS))
    return np.array([int(weight / unit) for weight in weights], np.int64).take(which), unit
