"""Read Pabulib's participatory budgets, which have the sections META, PROJECTS and VOTES."""

import csv
import io
import re
from collections import Counter
from dataclasses import replace

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import clean_name
from consent_core.formats.parsing import (
    Orders,
    at_line,
    distinct_names,
    huge_cell,
    noting_miscount,
    read_scaled,
    with_scores,
)
from consent_core.formats.reading import Findings, RawBallots, ReadOptions, unknown_name

_SECTIONS = ("META", "PROJECTS", "VOTES")
_TICKED, _SCORED = ("approval", "choose-1"), ("cumulative", "scoring")
Section = list[tuple[int, dict[str, str]]]
"""Each line's number, and its cells by their headers."""
Vote = tuple[str, str, str]
"""The ``vote``, ``points`` and group cells of one voter."""


def recognises(text: str) -> bool:
    """Tell whether a text is Pabulib's, whatever its file is called."""
    return bool(re.match(r'\s*+"?META"?[; \t]*+\n\s*+"?key"? ?;', text, re.IGNORECASE))


def read(text: str, reading: ReadOptions, findings: Findings) -> RawBallots:
    """Read the votes. Costs and the budget play no part in consent."""
    sections = _read_sections(text, mend_names=not reading.legacy)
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
    ballots = _read_ballots(votes, list(projects), options, kind, findings)
    ballots = ballots.noting(msg("note-costs-ignored"))
    ballots = noting_miscount(ballots, meta.get("num_votes", ""), len(votes))
    if kind in _TICKED:
        ballots = replace(ballots, blanks=np.zeros_like(ballots.blanks)).ticked(~ballots.blanks)
    title = clean_name(meta.get("description", ""))[: limits.MAX_NAME]
    return replace(ballots, title=title, grouped_by=reading.group or "")


def _read_sections(text: str, mend_names: bool) -> dict[str, Section]:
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


def _read_ballots(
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
