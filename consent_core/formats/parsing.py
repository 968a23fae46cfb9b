"""Parse what many formats hold: exact numbers, counts, rankings and the names of options."""

import csv
import math
import re
from array import array
from collections import Counter
from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from difflib import get_close_matches
from fractions import Fraction
from itertools import islice

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import (
    Bools,
    Ints,
    Ranks,
    Scores,
    checked_options,
    clean_name,
    dense_ranks,
)
from consent_core.formats.reading import RawBallots, ask, errors_in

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
    """Return the ballots with ``values`` as scores, and the ranks that follow. A blank gets the lowest score."""
    scores, gaps = -values if negated else values, bool(ballots.blanks.any())
    if gaps:  # Fill blanks with a real score, so that they do not affect the minimum or maximum.
        answered = ~ballots.blanks
        given = scores[:100][answered[:100]] if answered[:100].any() else scores[answered]
        stand_in = given[0] if given.size else 0
        scores = scores * answered + ballots.blanks * np.array(stand_in, scores.dtype)
    low, high = int(scores.min()), int(scores.max())
    depth = high - scores
    if gaps:
        depth = depth * answered + ballots.blanks * np.array(high - low + 1, scores.dtype)
        scores = scores * answered + ballots.blanks * np.array(low - (low == high), scores.dtype)
    ballots = replace(ballots, places=dense_ranks(depth), scores=scores, score_scale=scale)
    return replace(ballots, score_kind="resistance" if negated else "points")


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
    largest = max(map(abs, wholes), default=0)
    narrowest = np.int16 if largest < 2**13 else np.int64 if largest < 2**60 else object
    values: Scores = np.zeros(len(texts), narrowest)
    values[valid] = wholes
    return values, 10**places, valid


def _decimal_mark(numbers: Sequence[str], semicolons: bool) -> str:
    """Return the decimal separator, or "" if "." and "," both are. Raise a ``Question`` if ``1,234`` is unclear."""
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
        question = msg("read-which-decimal-mark", number=quoted(unsure[0]))
        raise ask(question, "decimal", point="read-decimal-point", comma="read-decimal-comma")
    return ""


def _digits(text: str, mark: str) -> tuple[int, int] | None:
    """Return a number's digits as an integer and its count of decimal places, or None if it is malformed."""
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


_MOST_LOOKED_AT = 2_000_000
_GROUPED = re.compile(r"\d{1,3}([, '_\u00a0\u202f]\d{3})+")


def read_count(text: str) -> int:
    """Parse a ballot's count, such as ``12`` or ``40,000``."""
    digits = re.sub(r"\D", "", text) if _GROUPED.fullmatch(text) else text
    if not digits.isdecimal() or not int(digits[:20]):
        raise ConsentError(msg("read-bad-count", text=quoted(text)))
    count = int(digits[:20])
    limits.check_voters(count)
    return count


def check_listed(line: str) -> None:
    """Raise the error for too many options if that is why a line is overlong."""
    pieces = re.split(r'[>=|,;\t"]', line[:_MOST_LOOKED_AT])
    limits.check_shape(0, len(set(map(str.strip, pieces)) - {""}))


def huge_cell(text: str, line: int, row: int) -> ConsentError:
    """Return the error for a line at which the CSV parser gave up: an open quote, or too many options."""
    last = text.split("\n", line)[line - 1 : line]
    if last and len(last[0]) > csv.field_size_limit():
        with at_line(line):
            check_listed(max(last[0].split('"'), key=len))
    return ConsentError(msg("read-table-open-quote", number=str(row)))


def at_line(number: int) -> AbstractContextManager[None]:
    """Return a context manager that adds a line number to any ``ConsentError`` raised inside."""
    return errors_in("read-at-line", number=str(number))


class Orders:
    """Collects rankings one at a time, in little memory, before all options are known."""

    def __init__(self, ballots: int) -> None:
        """Take the number of ``ballots`` to come, so that the size limit can be checked early."""
        self._ballots = ballots
        self._columns, self._places = array("h"), array("h")
        self._lengths, self._counts = array("q"), array("q")
        self._voters = 0

    def add(
        self, count: int, columns: Sequence[int], places: Sequence[int], options: Sequence[str]
    ) -> None:
        """Add a ballot that gives option ``columns[k]`` the rank ``places[k]``."""
        if len(set(columns)) < len(columns):
            twice = next(column for k, column in enumerate(columns) if column in columns[:k])
            raise ConsentError(msg("read-option-twice", name=quoted(options[twice])))
        self._voters += count
        limits.check_voters(self._voters)
        limits.check_shape(self._ballots, len(options))
        self._columns.extend(columns)
        self._places.extend(places)
        self._lengths.append(len(columns))
        self._counts.append(count)

    def arrays(self, options: int) -> tuple[Ranks, Bools, Ints]:
        """Return the arrays of places, blanks and counts."""
        places = np.full((len(self._counts), options), -1, np.int16)
        rows = np.repeat(np.arange(len(self._counts)), np.asarray(self._lengths))
        places[rows, np.asarray(self._columns)] = self._places
        return places, places < 0, np.array(self._counts, np.int64)


def spelling_notes(names: list[str], blanks: Bools) -> tuple[Message, ...]:
    """Point out similar option names, since a typing error in a ballot creates a new option."""
    notes = []
    for column in np.argsort(-blanks.sum(axis=0), kind="stable")[:20].tolist():
        apart = np.asarray(blanks[~blanks[:, column]].all(axis=0))
        letters = re.sub(r"\d", "", names[column])
        rivals = (n for i, n in enumerate(names) if apart[i] and re.sub(r"\d", "", n) != letters)
        others = {name.casefold(): name for name in islice(rivals, 50)}
        if near := get_close_matches(names[column].casefold(), others, n=1, cutoff=0.85):
            one, other = sorted((names[column], others[near[0]]))
            notes.append(msg("note-look-alikes", one=quoted(one), other=quoted(other)))
    return tuple(dict.fromkeys(notes))


def distinct_names(names: Sequence[str], ids: Sequence[str]) -> tuple[str, ...]:
    """Return distinct option names. Long names are shortened, and equal ones get their ids added."""
    room = limits.MAX_NAME

    def cut(name: str, letters: int) -> str:
        return name if len(name) <= letters else name[: letters - 1].rstrip() + "…"

    short = [cut(clean_name(name) or key, room) for name, key in zip(names, ids, strict=True)]
    times = Counter(short)
    for k, (name, key) in enumerate(zip(short, ids, strict=True)):
        if times[name] > 1:
            short[k] = f"{cut(name, room - len(key) - 3)} ({key})"
    return checked_options(short)


def noting_miscount(ballots: RawBallots, stated: str, voters: int) -> RawBallots:
    """Add a note if the number of voters in a file's header is wrong."""
    if stated.isdecimal() and stated != str(voters):
        return ballots.noting(msg("note-header-miscounts", stated=stated[:20], voters=voters))
    return ballots
