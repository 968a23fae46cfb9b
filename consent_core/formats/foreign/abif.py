"""Read the Aggregated Ballot Information Format (ABIF), as in ``12: Ann/5 > [Bo Li]/3 = Cy/3``."""

import re

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import checked_options, clean_name
from consent_core.formats.parsing import (
    Orders,
    at_line,
    read_count,
    with_scores,
)
from consent_core.formats.reading import RawBallots

_NAME = r'(\[[^\]]*+\]|"[^"]*+"|[^\s\[\]"/>=,#:]++)'
_DECLARATION = re.compile(rf'=\s*+{_NAME}\s*+:\s*+(\[[^\]]*+\]|"[^"]*+"|[^#]++)\s*+(#.*)?')
_BALLOT = re.compile(r"(\d++)\s*+[:*]")
_ENTRY = re.compile(rf"\s*+{_NAME}\s*+(?:/\s*+(-?\d{{1,15}})\s*+)?([>=,]|#.*|$)")
_TITLE = re.compile(r'\{\s*+"?title"?\s*+:\s*+"(.*)"\s*+\}')


def recognises(text: str) -> bool:
    """Tell whether text without a file name is ABIF."""
    head = text[:5000]
    return "|" not in head and bool(
        re.search(r"(?m)^(=\w+ *: *\[|\d+ *[:*] *(\[.*?\]|\w+)/\d+ *[,>=])", head)
    )


def _bare(token: str) -> str:
    return clean_name(token[1:-1] if token[0] in '["' else token)


class _Options:
    """The options seen so far. A line may declare a short token for an option's name."""

    def __init__(self) -> None:
        self.options: list[str] = []
        self._columns: dict[str, int] = {}

    def column(self, token: str, name: str = "") -> int:
        if token not in self._columns:
            column = self._columns.setdefault(name or token, len(self.options))
            if column == len(self.options):
                self.options.append(name or token)
                limits.check_shape(0, len(self.options))
            self._columns[token] = column
        elif name:
            self.options[self._columns[token]] = name
        return self._columns[token]


def read(text: str) -> RawBallots:
    """Read an ABIF file. Use the ratings if every entry has one, and otherwise only the order."""
    lines = list(map(str.strip, text.split("\n")))
    names, orders, title = _Options(), Orders(sum(line[:1].isdigit() for line in lines)), ""
    ratings: list[tuple[list[int], list[str | None]]] = []
    for number, line in enumerate(lines, 1):
        if not line or line[0] in "#{":
            title = found[1] if (found := _TITLE.match(line)) else title
            continue
        with at_line(number):
            if declared := _DECLARATION.fullmatch(line):
                names.column(_bare(declared[1]), _bare(declared[2]))
            elif ballot := _BALLOT.match(line):
                columns, places, scores = _read_entries(line, ballot.end(), names)
                if ballot[1].strip("0"):
                    orders.add(read_count(ballot[1]), columns, places, names.options)
                    ratings.append((columns, scores))
            else:
                raise ConsentError(msg("read-abif-bad-line"))
    options = checked_options(names.options)
    ranks, blanks, counts = orders.arrays(len(options))
    ballots = RawBallots(options, ranks, blanks, counts, title=clean_name(title)[: limits.MAX_NAME])
    if blanks.all() or any(None in scores for _, scores in ratings):
        return ballots
    table = np.zeros(ranks.shape, np.int64)
    for row, (columns, scores) in enumerate(ratings):
        table[row, columns] = [int(score or 0) for score in scores]
    return with_scores(ballots, table, 1, negated=False)


def _read_entries(
    line: str, at: int, names: _Options
) -> tuple[list[int], list[int], list[str | None]]:
    columns, scores, signs = [], [], []
    while at < len(line) and not re.match(r"\s*#", line[at : at + 200]):
        if not (entry := _ENTRY.match(line, at)):
            raise ConsentError(msg("read-abif-bad-entry", text=quoted(line[at:].strip())))
        columns.append(names.column(_bare(entry[1])))
        limits.check_shape(0, len(columns))
        scores.append(entry[2])
        signs.append(entry[3])
        at = entry.end()
    if "," not in signs:
        return columns, np.cumsum([0] + [sign == ">" for sign in signs])[:-1].tolist(), scores
    # Commas give no order, so a name without a rating is a blank.
    rated = [(column, score) for column, score in zip(columns, scores, strict=True) if score]
    if not rated:
        raise ConsentError(msg("read-abif-commas"))
    columns, ratings = [column for column, _ in rated], [int(score) for _, score in rated]
    levels = sorted(set(ratings), reverse=True)
    return columns, list(map(levels.index, ratings)), [score for _, score in rated]
