"""Read BLT files, which hold the ballots of STV counts, as plain text or as the CSV of Scottish elections."""

import csv
import re
from dataclasses import replace
from fractions import Fraction

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import listed, msg
from consent_core.engine.model.profile import clean_name
from consent_core.formats.parsing import (
    Orders,
    at_line,
    distinct_names,
    whole_weights,
)
from consent_core.formats.reading import Findings, RawBallots, ReadOptions

_BLT_START = re.compile(
    r"(?:\s*+(?:#|sep=).*\n)*+\s*+\"?(\d{1,9})\"?([ \t,;]++)\"?\d{1,9}[ \t,;\"]*+(#.*)?\n"
)
_CANDIDATE = re.compile(r"\"?Candidate\s\d+\"? ?[,;\t]", re.IGNORECASE)
_QUOTED = re.compile(r'"((?:[^"]|"")*+)"')
_WEIGHT = re.compile(r"\d{1,10}(\.\d{1,9})?")


def recognises(text: str) -> bool:
    """Tell whether a text is BLT, whatever its file is called."""
    ends = rf"(?mi)^(?:[ \t]*0[ \t,;]*(?:#.*)?\n\s*[^\d\s]|{_CANDIDATE.pattern})"
    return bool(_BLT_START.match(text) and re.search(ends, text))


def read(text: str, _: ReadOptions, findings: Findings) -> RawBallots:
    """Read a BLT file. Withdrawn candidates are taken off the list."""
    if not (start := _BLT_START.match(text)):
        raise ConsentError(msg("read-blt-no-start"))
    m = int(start[1])
    limits.check_shape(0, m)
    skipped = text.count("\n", 0, start.end())
    numbered = enumerate(map(str.strip, text[start.end() :].split("\n")), skipped + 1)
    lines = [(n, line) for n, line in numbered if line.strip(",;") and line[0] != "#"]
    fields = [_read_fields(line) for _, line in lines]
    scottish = next((k for k, (_, line) in enumerate(lines) if _CANDIDATE.match(line)), None)
    end = fields.index(["0"]) if ["0"] in fields else scottish
    if end is None:
        raise ConsentError(msg("read-blt-no-end"))
    after = [line for _, line in lines[end + (fields[end] == ["0"]) :]]
    names, title = _read_names(after, m, scottish is not None)
    ballots = [(n, each) for (n, _line), each in zip(lines[:end], fields, strict=False) if each]
    withdrawn: set[int] = set()
    if ballots and ballots[0][1][0].startswith("-"):
        with at_line(ballots[0][0]):
            withdrawn = {_candidate(field.lstrip("-"), m) for field in ballots.pop(0)[1]}
    staying = [d for d in range(m) if d not in withdrawn]
    options = distinct_names([names[d] for d in staying], [str(d + 1) for d in staying])
    columns = dict.fromkeys(withdrawn, -1) | {d: column for column, d in enumerate(staying)}
    raw_ballots = _read_ballots(ballots, columns, options, scottish is None, findings)
    gone = listed(quoted(names[d]) for d in sorted(withdrawn))
    notes = (msg("note-withdrawn", names=gone),) if withdrawn else ()
    return replace(raw_ballots, title=title[: limits.MAX_NAME], notes=notes)


def _read_fields(line: str) -> list[str]:
    """Split a line into its fields, without the id in brackets that may start it."""
    line = re.sub(r"^\([^)]*\)|(?<![,;])#.*", "", line)
    return re.sub(r'[,;"]', " ", re.sub(r" ?= ?", "=", line)).split()


def _read_names(lines: list[str], m: int, scottish: bool) -> tuple[list[str], str]:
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


def _read_ballots(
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
