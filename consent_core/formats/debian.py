"""Debian's tally sheets: ``Option 1--->: name``, then ``V: 21-3 login Name`` for each voter."""

import re

from consent_core.formats.findings import Findings
from consent_core.formats.orders import Orders, at_line, distinct_names
from consent_core.formats.reading import Sheet
from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.message import msg
from consent_core.model.profile import clean_name

_OPTION = re.compile(r"(?m)^[ \t/|]*+Option +(\w{1,3}|\d{4,6}) ?-*+>? ?: ?(.*)")
_VOTE = re.compile(r"\s*+V:\s++(\S++)\s*+(\S*+)(.*)")


def recognises(text: str) -> bool:
    """Whether a text is a tally sheet."""
    has_options = "V:" in text and _OPTION.search(text[:100_000])
    return bool(has_options and re.search(r"(?m)^[ \t]*+V:\s", text))


def read(text: str, findings: Findings) -> Sheet:
    """A character is an option's rank, with letters from 10 on, and ``-`` leaves it unranked."""
    findings.shape, named = "debian", dict(_OPTION.findall(text))
    limits.check_shape(0, len(named))
    options = distinct_names(list(named.values()), list(named))
    lines = enumerate(text.split("\n"), 1)
    votes = [(number, found) for number, line in lines if (found := _VOTE.match(line))]
    orders = Orders(len(votes))
    for number, (ranks, _, _) in ((number, vote.groups()) for number, vote in votes):
        with at_line(number):
            if len(ranks) != len(options) or not re.fullmatch(r"[-1-9A-Za-z]+", ranks):
                raise ConsentError(
                    msg("read-debian-bad-vote", text=quoted(ranks), count=len(named))
                )
            given = {d: int(rank, 36) for d, rank in enumerate(ranks) if rank != "-"}
            levels = sorted(set(given.values()))
            orders.add(1, list(given), list(map(levels.index, given.values())), options)
    # A secret vote has a hash in place of the login, and no name.
    names = tuple(clean_name(vote[3])[: limits.MAX_NAME] for _, vote in votes)
    return Sheet(options, *orders.arrays(len(options)), names=names)
