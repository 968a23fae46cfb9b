"""Read Debian's tally sheets: ``Option 1--->: name``, then ``V: 21-3 login Name`` for each voter."""

import re

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import clean_name
from consent_core.formats.parsing import (
    Orders,
    at_line,
    distinct_names,
)
from consent_core.formats.reading import RawBallots

_OPTION = re.compile(r"(?m)^[ \t/|]*+Option +(\w{1,3}|\d{4,6}) ?-*+>? ?: ?(.*)")
_VOTE = re.compile(r"\s*+V:\s++(\S++)\s*+(\S*+)(.*)")


def recognises(text: str) -> bool:
    """Tell whether a text is a tally sheet."""
    has_options = "V:" in text and _OPTION.search(text[:100_000])
    return bool(has_options and re.search(r"(?m)^[ \t]*+V:\s", text))


def read(text: str) -> RawBallots:
    """Read a tally sheet. Each character is a rank: letters count from 10, and ``-`` is unranked."""
    named = dict(_OPTION.findall(text))
    limits.check_shape(0, len(named))
    options = distinct_names(list(named.values()), list(named))
    lines = enumerate(text.split("\n"), 1)
    votes = [(number, found) for number, line in lines if (found := _VOTE.match(line))]
    orders = Orders(len(votes))
    for number, vote in votes:
        with at_line(number):
            ranks = vote[1]
            if len(ranks) != len(options) or not re.fullmatch(r"[-1-9A-Za-z]+", ranks):
                fault = msg("read-debian-bad-vote", text=quoted(ranks), count=len(named))
                raise ConsentError(fault)
            given = {d: int(rank, 36) for d, rank in enumerate(ranks) if rank != "-"}
            levels = sorted(set(given.values()))
            orders.add(1, list(given), list(map(levels.index, given.values())), options)
    # A secret vote has a hash in place of the login, and no name.
    names = tuple(clean_name(vote[3])[: limits.MAX_NAME] for _, vote in votes)
    return RawBallots(options, *orders.arrays(len(options)), names=names)
