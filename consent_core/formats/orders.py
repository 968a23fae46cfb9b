"""Helpers for the line-based formats: parse counts, and collect rankings into arrays."""

import csv
import re
from array import array
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Bools, Ints, Ranks, checked_options, clean_name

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
    """Raise the limit on options if an overlong line lists too many of them."""
    pieces = re.split(r'[>=|,;\t"]', line[:_MOST_LOOKED_AT])
    limits.check_shape(0, len(set(map(str.strip, pieces)) - {""}))


def huge_cell(text: str, line: int, row: int) -> ConsentError:
    """Return the error for a line at which the CSV parser gave up: an open quote, or too many options."""
    last = text.split("\n", line)[line - 1 : line]
    if last and len(last[0]) > csv.field_size_limit():
        with at_line(line):
            check_listed(max(last[0].split('"'), key=len))
    return ConsentError(msg("read-table-open-quote", number=str(row)))


@contextmanager
def at_line(number: int) -> Iterator[None]:
    """Name the line in any error raised inside."""
    try:
        yield
    except ConsentError as error:
        raise ConsentError(msg("read-at-line", number=str(number), fault=error.message)) from None


class Orders:
    """Gathers ballots one at a time, in little memory, while the options are still being met."""

    def __init__(self, ballots: int) -> None:
        """Take the number of ``ballots`` to come, so that the size limit can be checked early."""
        self._ballots = ballots
        self._columns, self._places = array("h"), array("h")
        self._lengths, self._counts = array("q"), array("q")
        self._voters = 0

    def add(
        self, count: int, columns: Sequence[int], places: Sequence[int], options: Sequence[str]
    ) -> None:
        """Add a ballot that puts each of ``columns`` in the matching one of ``places``."""
        if len(set(columns)) < len(columns):
            seen: set[int] = set()
            for column in columns:
                if column in seen:
                    raise ConsentError(msg("read-option-twice", name=quoted(options[column])))
                seen.add(column)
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
        others = dict(
            [
                (n.casefold(), n)
                for i, n in enumerate(names)
                if apart[i] and re.sub(r"\d", "", n) != letters
            ][:50]
        )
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
    return checked_options(
        [
            name if times[name] == 1 else f"{cut(name, room - len(key) - 3)} ({key})"
            for name, key in zip(short, ids, strict=True)
        ]
    )
