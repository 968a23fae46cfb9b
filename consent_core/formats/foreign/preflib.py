"""Read PrefLib's ordinal and categorical files: ``.soc``, ``.soi``, ``.toc``, ``.toi`` and ``.cat``."""

import re

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import checked_options, clean_name
from consent_core.formats.parsing import (
    Orders,
    at_line,
    noting_miscount,
    read_count,
)
from consent_core.formats.reading import RawBallots

_NAMED = re.compile(r"(ALTERNATIVE|CATEGORY) NAME (\d{1,9})")
_PLACE = re.compile(r"\{([^{}]*+)\}|[^,{}]++|[{}]")
_OURS = re.compile(r"(Accepted|Rejected) \d+")
_YES_NO = (("yes", "no"), ("approved", "not approved"), ("approved", "disapproved"))


def recognises(text: str) -> bool:
    """Tell whether text without a file name is PrefLib's."""
    return bool(re.search(r"^#\s*ALTERNATIVE NAME \d", text[:100_000], re.MULTILINE))


def read(text: str) -> RawBallots:
    """Read a PrefLib file."""
    header: dict[str, str] = {}
    named: dict[str, dict[str, str]] = {"ALTERNATIVE": {}, "CATEGORY": {}}
    ballots: list[tuple[int, str]] = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line.startswith("#"):
            key, _, value = (clean_name(part) for part in line[1:].partition(":"))
            if match := _NAMED.fullmatch(key.upper()):
                named[match[1]][str(int(match[2]))] = value or match[2]
                limits.check_shape(0, len(named[match[1]]))
            else:
                header[key.upper()] = value
        elif line:
            ballots.append((number, line))
    if not named["ALTERNATIVE"]:
        raise ConsentError(msg("read-preflib-no-options"))
    options = checked_options(list(named["ALTERNATIVE"].values()))
    limits.check_shape(len(ballots), len(options))
    columns = {key: column for column, key in enumerate(named["ALTERNATIVE"])}
    orders = Orders(len(ballots))
    for number, line in ballots:
        with at_line(number):
            count, colon, body = line.partition(":")
            if not colon:
                raise ConsentError(msg("read-preflib-no-count"))
            orders.add(read_count(count.strip()), *_read_ranking(body, columns), options)
    places, blanks, counts = orders.arrays(len(options))
    categories = tuple(named["CATEGORY"].values())
    accepts = None
    if tuple(name.casefold() for name in categories) in _YES_NO:
        accepts = places == 0
    elif categories and all(_OURS.fullmatch(name) for name in categories):
        accepted = sum(name.startswith("Accepted") for name in categories)
        accepts = ~blanks & (places < accepted)
    title = header.get("TITLE", "")[: limits.MAX_NAME]
    raw = RawBallots(options, places, blanks, counts, accepts, categories=categories, title=title)
    return noting_miscount(raw, header.get("NUMBER VOTERS", ""), int(counts.sum()))


def _read_ranking(body: str, known: dict[str, int]) -> tuple[list[int], list[int]]:
    columns: list[int] = []
    places: list[int] = []
    body = re.sub(r"\s*([,{}])\s*", r"\1", clean_name(body))
    for place, match in enumerate(_PLACE.finditer(body)):
        if match[0] in ("{", "}"):
            raise ConsentError(msg("read-preflib-braces"))
        limits.check_shape(0, place)
        for key in filter(None, (match[0] if match[1] is None else match[1]).split(",")):
            if key not in known:
                ends = {"first": next(iter(known)), "last": next(reversed(known))}
                raise ConsentError(msg("read-preflib-no-such-number", key=quoted(key), **ends))
            columns.append(known[key])
            places.append(place)
    return columns, places
