"""Read the text formats of other programs.

- PrefLib: ordinal and categorical files: ``.soc .soi .toc .toi .cat``.
- BLT: the ballots of STV counts, as plain text or as the CSV of Scottish elections.
- ABIF: the Aggregated Ballot Information Format: ``12: Ann/5 > [Bo Li]/3 = Cy/3``.
- Debian: tally sheets with ``Option 1--->: name``, then ``V: 21-3 login Name`` for each voter.
- Pabulib: participatory budgets with the sections META, PROJECTS and VOTES.
- JSON Lines: a ballot per record, such as ``{"rater": "Ida", "ranking": "A>B=C"}``.
"""

import csv
import io
import json
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.message import listed, msg
from consent_core.engine.model.profile import checked_options, clean_name
from consent_core.formats import tables
from consent_core.formats.parsing import (
    Orders,
    at_line,
    distinct_names,
    huge_cell,
    read_count,
    read_scaled,
    whole_weights,
    with_scores,
)
from consent_core.formats.reading import Findings, RawBallots, ReadOptions, unknown_name
from consent_core.formats.tables.columns import Grid, check_size

_NAMED = re.compile(r"(ALTERNATIVE|CATEGORY) NAME (\d{1,9})")
_PLACE = re.compile(r"\{([^{}]*+)\}|[^,{}]++|[{}]")
_OURS = re.compile(r"(Accepted|Rejected) \d+")
_YES_NO = (("yes", "no"), ("approved", "not approved"), ("approved", "disapproved"))


def is_preflib(text: str) -> bool:
    """Tell whether text without a file name is PrefLib's."""
    return bool(re.search(r"^#\s*ALTERNATIVE NAME \d", text[:100_000], re.MULTILINE))


def read_preflib(text: str) -> RawBallots:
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
            orders.add(read_count(count.strip()), *_preflib_ranking(body, columns), options)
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
    return _noting_miscount(raw, header.get("NUMBER VOTERS", ""), int(counts.sum()))


def _noting_miscount(ballots: RawBallots, stated: str, voters: int) -> RawBallots:
    """Add a note if the number of voters in a file's header is wrong."""
    if stated.isdecimal() and stated != str(voters):
        return ballots.noting(msg("note-header-miscounts", stated=stated[:20], voters=voters))
    return ballots


def _preflib_ranking(body: str, known: dict[str, int]) -> tuple[list[int], list[int]]:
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


_BLT_START = re.compile(
    r"(?:\s*+(?:#|sep=).*\n)*+\s*+\"?(\d{1,9})\"?([ \t,;]++)\"?\d{1,9}[ \t,;\"]*+(#.*)?\n"
)
_CANDIDATE = re.compile(r"\"?Candidate\s\d+\"? ?[,;\t]", re.IGNORECASE)
_QUOTED = re.compile(r'"((?:[^"]|"")*+)"')
_WEIGHT = re.compile(r"\d{1,10}(\.\d{1,9})?")


def is_blt(text: str) -> bool:
    """Tell whether a text is BLT, whatever its file is called."""
    ends = rf"(?mi)^(?:[ \t]*0[ \t,;]*(?:#.*)?\n\s*[^\d\s]|{_CANDIDATE.pattern})"
    return bool(_BLT_START.match(text) and re.search(ends, text))


def read_blt(text: str, _: ReadOptions, findings: Findings) -> RawBallots:
    """Read a BLT file. Withdrawn candidates are taken off the list."""
    if not (start := _BLT_START.match(text)):
        raise ConsentError(msg("read-blt-no-start"))
    m = int(start[1])
    limits.check_shape(0, m)
    skipped = text.count("\n", 0, start.end())
    numbered = enumerate(map(str.strip, text[start.end() :].split("\n")), skipped + 1)
    lines = [(n, line) for n, line in numbered if line.strip(",;") and line[0] != "#"]
    fields = [_blt_fields(line) for _, line in lines]
    scottish = next((k for k, (_, line) in enumerate(lines) if _CANDIDATE.match(line)), None)
    end = fields.index(["0"]) if ["0"] in fields else scottish
    if end is None:
        raise ConsentError(msg("read-blt-no-end"))
    after = [line for _, line in lines[end + (fields[end] == ["0"]) :]]
    names, title = _blt_names(after, m, scottish is not None)
    ballots = [(n, each) for (n, _line), each in zip(lines[:end], fields, strict=False) if each]
    withdrawn: set[int] = set()
    if ballots and ballots[0][1][0].startswith("-"):
        with at_line(ballots[0][0]):
            withdrawn = {_candidate(field.lstrip("-"), m) for field in ballots.pop(0)[1]}
    staying = [d for d in range(m) if d not in withdrawn]
    options = distinct_names([names[d] for d in staying], [str(d + 1) for d in staying])
    columns = dict.fromkeys(withdrawn, -1) | {d: column for column, d in enumerate(staying)}
    raw_ballots = _blt_ballots(ballots, columns, options, scottish is None, findings)
    gone = listed(quoted(names[d]) for d in sorted(withdrawn))
    notes = (msg("note-withdrawn", names=gone),) if withdrawn else ()
    return replace(raw_ballots, title=title[: limits.MAX_NAME], notes=notes)


def _blt_fields(line: str) -> list[str]:
    """Split a line into its fields, without the id in brackets that may start it."""
    line = re.sub(r"^\([^)]*\)|(?<![,;])#.*", "", line)
    return re.sub(r'[,;"]', " ", re.sub(r" ?= ?", "=", line)).split()


def _blt_names(lines: list[str], m: int, scottish: bool) -> tuple[list[str], str]:
    if scottish and lines:
        sign = re.search(r"[,;\t]", lines[0])
        try:
            rows = list(csv.reader(lines, delimiter=sign[0] if sign else ","))
        except csv.Error:
            raise ConsentError(msg("read-open-quote")) from None
        names = [row[1] for row in rows[:m] if len(row) > 1] + [row[0] for row in rows[m : m + 1]]
    elif len(lines) >= m:  # One name per line. In Scottish files the party follows, in quotes.
        found = ((_QUOTED.match(line), line) for line in lines)
        names = [each[1] if each else re.split(r' ?["#]', line)[0] for each, line in found]
    else:
        names = _QUOTED.findall(" ".join(lines))
    if len(names) < m:
        raise ConsentError(msg("read-blt-few-names", names=len(names), candidates=m))
    names = [clean_name(name.replace('""', '"')) for name in names[: m + 1]]
    return names[:m], "".join(names[m:])


def _candidate(field: str, m: int) -> int:
    if not (field.isdecimal() and 1 <= int(field[:9]) <= m):
        raise ConsentError(msg("read-blt-no-such-number", key=quoted(field), last=m))
    return int(field[:9]) - 1


def _blt_ballots(
    ballots: list[tuple[int, list[str]]],
    columns: dict[int, int],
    options: tuple[str, ...],
    closed: bool,
    findings: Findings,
) -> RawBallots:
    orders, weights, twice, void = Orders(len(ballots)), [], [], []
    for number, (weight, *ranking) in ballots:
        with at_line(number):
            if not _WEIGHT.fullmatch(weight):
                raise ConsentError(msg("read-bad-count", text=quoted(weight)))
            if ranking[-1:] == ["0"]:
                ranking.pop()
            elif closed:
                raise ConsentError(msg("read-blt-open-ballot"))
            places: dict[int, int] = {}
            place = 0
            for field in (each for each in ranking if each != "-"):
                tied = [columns[_candidate(each, len(columns))] for each in field.split("=")]
                fresh = dict.fromkeys((d for d in tied if d >= 0 and d not in places), place)
                if len(fresh) < sum(d >= 0 for d in tied):
                    twice.append(number)
                places, place = places | fresh, place + bool(fresh)
            if Fraction(weight):
                orders.add(1, list(places), list(places.values()), options)
                weights.append(Fraction(weight))
            else:
                void.append(number)
    findings.repair(twice, msg("found-ranked-twice"))
    findings.leave_out(void, msg("found-no-voters"))
    ranks, blanks, _ = orders.arrays(len(options))
    if all(weight.denominator == 1 for weight in weights):
        return RawBallots(options, ranks, blanks, np.array(list(map(int, weights)), np.int64))
    counts, unit = whole_weights(weights, np.arange(len(weights)))
    return RawBallots(options, ranks, blanks, counts, weight_unit=unit)


_NAME = r'(\[[^\]]*+\]|"[^"]*+"|[^\s\[\]"/>=,#:]++)'
_DECLARATION = re.compile(rf'=\s*+{_NAME}\s*+:\s*+(\[[^\]]*+\]|"[^"]*+"|[^#]++)\s*+(#.*)?')
_BALLOT = re.compile(r"(\d++)\s*+[:*]")
_ENTRY = re.compile(rf"\s*+{_NAME}\s*+(?:/\s*+(-?\d{{1,15}})\s*+)?([>=,]|#.*|$)")
_TITLE = re.compile(r'\{\s*+"?title"?\s*+:\s*+"(.*)"\s*+\}')


def is_abif(text: str) -> bool:
    """Tell whether text without a file name is ABIF."""
    head = text[:5000]
    return "|" not in head and bool(
        re.search(r"(?m)^(=\w+ *: *\[|\d+ *[:*] *(\[.*?\]|\w+)/\d+ *[,>=])", head)
    )


def _bare(token: str) -> str:
    return clean_name(token[1:-1] if token[0] in '["' else token)


class _AbifOptions:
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


def read_abif(text: str) -> RawBallots:
    """Read an ABIF file. Use the ratings if every entry has one, and otherwise only the order."""
    lines = list(map(str.strip, text.split("\n")))
    names, orders, title = _AbifOptions(), Orders(sum(line[:1].isdigit() for line in lines)), ""
    ratings: list[tuple[list[int], list[str | None]]] = []
    for number, line in enumerate(lines, 1):
        if not line or line[0] in "#{":
            title = found[1] if (found := _TITLE.match(line)) else title
            continue
        with at_line(number):
            if declared := _DECLARATION.fullmatch(line):
                names.column(_bare(declared[1]), _bare(declared[2]))
            elif ballot := _BALLOT.match(line):
                columns, places, scores = _abif_entries(line, ballot.end(), names)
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


def _abif_entries(
    line: str, at: int, names: _AbifOptions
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


_OPTION = re.compile(r"(?m)^[ \t/|]*+Option +(\w{1,3}|\d{4,6}) ?-*+>? ?: ?(.*)")
_VOTE = re.compile(r"\s*+V:\s++(\S++)\s*+(\S*+)(.*)")


def is_debian(text: str) -> bool:
    """Tell whether a text is a tally sheet."""
    has_options = "V:" in text and _OPTION.search(text[:100_000])
    return bool(has_options and re.search(r"(?m)^[ \t]*+V:\s", text))


def read_debian(text: str) -> RawBallots:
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


_SECTIONS = ("META", "PROJECTS", "VOTES")
_TICKED, _SCORED = ("approval", "choose-1"), ("cumulative", "scoring")
Section = list[tuple[int, dict[str, str]]]
"""Each line's number, and its cells by their headers."""
Vote = tuple[str, str, str]
"""The ``vote``, ``points`` and group cells of one voter."""


def is_pabulib(text: str) -> bool:
    """Tell whether a text is Pabulib's, whatever its file is called."""
    return bool(re.match(r'\s*+"?META"?[; \t]*+\n\s*+"?key"? ?;', text, re.IGNORECASE))


def read_pabulib(text: str, reading: ReadOptions, findings: Findings) -> RawBallots:
    """Read the votes. Costs and the budget play no part in consent."""
    sections = _pabulib_sections(text, mend_names=not reading.legacy)
    meta = {row.get("key", ""): row.get("value", "") for _, row in sections["META"]}
    kind = meta.get("vote_type", "").casefold()
    if kind not in (*_TICKED, *_SCORED, "ordinal"):
        raise ConsentError(msg("read-pabulib-vote-type", text=quoted(kind)))
    projects = {row.get("project_id", ""): row.get("name", "") for _, row in sections["PROJECTS"]}
    limits.check_shape(0, len(projects))
    options = distinct_names(list(projects.values()), list(projects))
    heads, group = sections["VOTES"][0][1], (reading.group or "").casefold()
    if missing := next((key for key in ("vote", group) if key and key not in heads), None):
        raise unknown_name("read-no-such-column", missing, heads)
    votes = [
        (number, (row.get("vote", ""), row.get("points", ""), row.get(group, "") if group else ""))
        for number, row in sections["VOTES"]
    ]
    ballots = _pabulib_ballots(votes, list(projects), options, kind, findings)
    ballots = ballots.noting(msg("note-costs-ignored"))
    ballots = _noting_miscount(ballots, meta.get("num_votes", ""), len(votes))
    if kind in _TICKED:
        ballots = replace(ballots, blanks=np.zeros_like(ballots.blanks)).ticked(~ballots.blanks)
    title = clean_name(meta.get("description", ""))[: limits.MAX_NAME]
    return replace(ballots, title=title, grouped_by=reading.group or "")


def _pabulib_sections(text: str, mend_names: bool) -> dict[str, Section]:
    sections: dict[str, Section] = {name: [] for name in _SECTIONS}
    reader, heads = csv.reader(io.StringIO(text), delimiter=";"), list[str]()
    rows: Section = []
    try:
        for row in reader:
            cells = [cell.strip() for cell in row[:200]]
            if cells and cells[0].upper() in sections and not any(cells[1:]):
                rows, heads = sections[cells[0].upper()], []
            elif any(cells) and not heads:
                heads = [cell.casefold() for cell in cells]
            elif any(cells):
                if mend_names and "name" in heads and any(cells[len(heads) :]):
                    # Decidim does not quote a name that holds a semicolon.
                    at = heads.index("name")
                    name = slice(at, at + len(cells) - len(heads) + 1)
                    cells[name] = [";".join(row[name]).strip()]
                cells += [""] * (len(heads) - len(cells))
                rows.append((reader.line_num, dict(zip(heads, cells, strict=False))))
    except csv.Error:
        raise huge_cell(text, reader.line_num, reader.line_num) from None
    if empty := next((name for name, found in sections.items() if not found), None):
        raise ConsentError(msg("read-pabulib-no-section", name=empty))
    return sections


def _items(text: str) -> list[str]:
    return [item for item in map(str.strip, text.split(",")) if item.casefold() not in ("", "none")]


def _pabulib_ballots(
    votes: list[tuple[int, Vote]],
    ids: list[str],
    options: tuple[str, ...],
    kind: str,
    findings: Findings,
) -> RawBallots:
    """Build one row per voter, or one per distinct vote if there are too many voters."""
    times = Counter(vote for _, vote in votes)
    merged = len(votes) * len(ids) > limits.MAX_CELLS
    if merged:
        first = {vote: number for number, vote in reversed(votes)}
        votes = [(first[vote], vote) for vote in times]
    limits.check_shape(len(votes), len(ids))
    index, orders = {key: d for d, key in enumerate(ids)}, Orders(len(votes))
    points, cells, twice = [], [], []
    for row, (number, vote) in enumerate(votes):
        with at_line(number):
            named, given = _items(vote[0]), _items(vote[1])
            if stray := next((key for key in named if key not in index), None):
                raise ConsentError(msg("read-pabulib-no-such-project", key=quoted(stray)))
            if kind in _SCORED and len(given) != len(named):
                raise ConsentError(msg("read-pabulib-points"))
            columns = [index[key] for key in dict.fromkeys(named)]
            orders.add(times[vote] if merged else 1, columns, range(len(columns)), options)
        if len(columns) < len(named):
            twice.append(number)
        if kind in _SCORED:
            points += given
            cells += [(row, index[key], number) for key in named]
    findings.repair(twice, msg("found-points-added" if kind in _SCORED else "found-ranked-twice"))
    labels = tuple(clean_name(vote[2])[: limits.MAX_NAME] for _, vote in votes)
    ballots = RawBallots(options, *orders.arrays(len(options)), labels=labels)
    return _scored(ballots, points, cells) if cells else ballots


def _scored(
    ballots: RawBallots, points: list[str], cells: list[tuple[int, int, int]]
) -> RawBallots:
    codes = {text: code for code, text in enumerate(dict.fromkeys(points))}
    values, scale, valid = read_scaled(list(codes), "point", False)
    which, (rows, columns, lines) = np.array([codes[text] for text in points]), np.array(cells).T
    if not valid.all():
        with at_line(int(lines[(~valid[which]).argmax()])):
            raise ConsentError(msg("read-pabulib-points"))
    table = np.zeros(ballots.blanks.shape, np.promote_types(values.dtype, np.int64))
    np.add.at(table, (rows, columns), values[which])
    return with_scores(ballots, table, scale, negated=False)


_ELECTION = re.compile(r"(prompt|question|election|poll|contest|task)(_?id)?", re.IGNORECASE)
_DEEPEST, _MOST_OFFERED = 8, 1_000
Row = dict[str, str]


def is_json_lines(text: str) -> bool:
    """Tell whether a text has several lines, and each starts a JSON object."""
    lines = [line.strip() for line in text[:1_000_000].split("\n", 200)[:200] if line.strip()]
    return len(lines) > 1 and lines[0][-1] == "}" and all(line[0] == "{" for line in lines)


def read_json_lines(text: str, reading: ReadOptions, findings: Findings) -> RawBallots:
    """Read the ballots of one election. If the file holds several, ``--sheet`` names it."""
    elections: dict[str, list[Row]] = {}
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            continue
        record = _record(line, number)
        nested = next((value for value in record.values() if _holds_ballots(value)), None)
        names = (str(v)[:60] for k, v in record.items() if _ELECTION.fullmatch(k))
        name = next(names, str(number) if nested else "")
        elections.setdefault(name, []).extend(dict(_cells(each)) for each in nested or [record])
    if reading.sheet is None and len(elections) > 1:
        offered = enumerate(list(elections)[:_MOST_OFFERED])
        choices = [Choice(quoted(name), {"sheet": name}, likely=k < 8) for k, name in offered]
        raise Question(msg("read-which-election", count=len(elections)), choices)
    if reading.sheet is not None and reading.sheet not in elections:
        raise unknown_name("read-no-such-sheet", reading.sheet, elections)
    rows = elections[reading.sheet] if reading.sheet else next(iter(elections.values()), [])
    heads = list(dict.fromkeys(key for row in rows for key in row))
    check_size(len(rows), len(heads))
    grid = Grid.of([heads, *([row.get(head, "") for head in heads] for row in rows)])
    ballots = tables.read(replace(grid, headed=True), reading, findings)
    findings.shape = "json-lines"
    return ballots


def _record(line: str, number: int) -> dict[str, Any]:
    with suppress(ValueError, RecursionError):
        if isinstance(record := json.loads(line), dict):
            return record
    raise ConsentError(msg("read-json-line", number=str(number)))


def _holds_ballots(value: Any) -> bool:
    """Tell whether a value is a list of records that hold rankings."""
    records = value if isinstance(value, list) else []
    cells = (cell for each in records[:20] if isinstance(each, dict) for _, cell in _cells(each))
    return any(re.fullmatch(r"[^<>=\n]{1,200}([>=][^<>=\n]{1,200})+", cell) for cell in cells)


def _cells(value: Any, key: str = "", depth: int = 0) -> Iterator[tuple[str, str]]:
    """Flatten a record. Nested keys are joined by dots, and a list of names becomes one cell."""
    if depth > _DEEPEST:
        return
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from _cells(inner, f"{key}.{name}".lstrip("."), depth + 1)
    elif isinstance(value, list) and any(isinstance(each, dict) for each in value):
        yield from _cells(value[0], key, depth + 1)
    elif isinstance(value, list):
        tiers = ("=".join(map(str, t)) if isinstance(t, list) else str(t) for t in value)
        yield key, (">" if re.search("rank|order|pref", key.casefold()) else ";").join(tiers)
    else:
        yield key, "" if value is None else str(value).encode("utf-8", "replace").decode()
