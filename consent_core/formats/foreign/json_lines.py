"""Read JSON Lines with a ballot in each record, such as ``{"rater": "Ida", "ranking": "A>B=C"}``."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.message import msg
from consent_core.formats import tables
from consent_core.formats.reading import Findings, RawBallots, ReadOptions, unknown_name
from consent_core.formats.tables.columns import Grid, check_size

_ELECTION = re.compile(r"(prompt|question|election|poll|contest|task)(_?id)?", re.IGNORECASE)
_DEEPEST, _MOST_OFFERED = 8, 1_000
Row = dict[str, str]


def recognises(text: str) -> bool:
    """Tell whether a text has several lines, and each starts a JSON object."""
    lines = [line.strip() for line in text[:1_000_000].split("\n", 200)[:200] if line.strip()]
    return len(lines) > 1 and lines[0][-1] == "}" and all(line[0] == "{" for line in lines)


def read(text: str, reading: ReadOptions, findings: Findings) -> RawBallots:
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
