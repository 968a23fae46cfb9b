"""Read the tables of election software: Dominion, Clear Ballot, BetterVoting, pref_voting, VoteKit."""

import re
from dataclasses import replace

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import merge_rows
from consent_core.formats.findings import Findings
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import Column, RawTable
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.rankings import place_of, which_question
from consent_core.formats.tables.roles import kind_of
from consent_core.formats.tables.rows import who_answered
from consent_core.formats.tables.shapes.declare import declare, declare_options, headed, slug
from consent_core.formats.tables.voters import holding
from consent_core.formats.tables.words import YES, folded

_CLEAR_BALLOT = re.compile(
    r"choice_\d+_\d+:(.{1,300}?):(?:(\d{1,3}):)?(?:vote for|number of winners) \d+:(.{1,300}?)(?::[^:]*)?",
    re.IGNORECASE,
)
_RANKED = re.compile(r"(.+?) ?\((\d{1,3})\)")
_AFTER_RANKS = ("overvote-rank", "has-duplicate-rank")
"""These follow the candidates of a ranked race."""


def read_dominion(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable | None:
    """Read Dominion's cast vote records, whose header rows hold contests, ``Name(rank)`` and ``CvrNumber``."""
    k = grid.find(lambda row: row[0] == "cvrnumber")
    if k is None or k < 2:
        return None
    (first, contests), (_, names), (last, facts) = grid.top[k - 2 : k + 1]
    heads = ["".join(names[p : p + 1]) or "".join(facts[p : p + 1]) for p in range(len(names))]
    table = replace(grid.table(last + 1, heads, first), shape="cast-votes")
    table = replace(table, columns=tuple(column.mapped(_unwrapped) for column in table.columns))
    return _one_contest(table, [name.partition(" (")[0] for name in contests], reading, findings)


def read_clear_ballot(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable | None:
    """Read Clear Ballot's records, headed ``Choice_1_1:Contest:[rank:]Vote For 1:Name:Party``."""
    k = grid.find(lambda row: any(map(_CLEAR_BALLOT.fullmatch, row)))
    if k is None or reading.legacy:
        return None
    (at, row), heads, contests = grid.top[k], [], []
    for head in row:
        found = _CLEAR_BALLOT.fullmatch(head)
        contest, rank, name = found.groups() if found else ("", "", head)
        heads.append(f"{name}({rank})" if rank else name)
        contests.append(contest)
    table = replace(grid.table(at + 1, heads), shape="cast-votes")
    return _one_contest(table, contests, reading, findings)


def _one_contest(
    table: RawTable, contests: list[str], reading: ReadOptions, findings: Findings
) -> RawTable:
    """Keep one contest's marks, and the ballots that it was on. Each column has its contest."""
    declare(table.columns, "other")
    found: dict[str, list[Column]] = {}
    for column in table.columns:
        contest = "".join(contests[column.place : column.place + 1])
        if contest and contest.casefold() not in map(str.casefold, reading.skip):
            found.setdefault(contest, []).append(column)
        elif contest:
            column.asks = (contest, column.head)
    if len(found) != 1:
        raise which_question({key: [] for key in found}) if found else _no_ballots()
    ((title, marks),) = found.items()
    declare(marks, "answers")
    table.show({c: c.role for c in table.columns}, findings)
    for column in marks:  # Some offices add up the ballots of small precincts in one row.
        if stray := {text for text in column.texts if folded(text) not in ("", "0", "1")}:
            raise column.fault(column.texts.index(min(stray)), "read-cell-no-mark")
    on_ballot = who_answered(marks)
    findings.leave_out(table.rows[~on_ballot].tolist(), msg("found-other-contest"))
    others = [column for column in table.columns if column not in marks]
    columns = (*others, *_answers(marks))
    return replace(table, columns=columns, title=title, shown=table).only(on_ballot)


def _unwrapped(text: str) -> str:
    """Unwrap ``="1"``, which some exports write so that a spreadsheet leaves the cell alone."""
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def _no_ballots() -> ConsentError:
    return ConsentError(msg("read-no-option-columns"))


def _answers(marks: list[Column]) -> list[Column]:
    """Convert the marks to one column per place that names the candidates. Unranked marks stay."""
    places: dict[int, list[tuple[str, Column]]] = {}
    for column in marks:
        if not (found := _RANKED.fullmatch(column.head)):
            columns = [each.mapped(str) for each in marks]
            declare(columns, "option")
            return columns
        places.setdefault(int(found[2]), []).append((found[1], column))
    columns = []
    for place, candidates in places.items():
        marked = np.column_stack([holding(column, YES) for _, column in candidates])
        first, kinds, _ = merge_rows(marked, np.ones(len(marked), np.int64))
        texts = ["|".join(candidates[d][0] for d in np.flatnonzero(marked[at])) for at in first]
        columns.append(Column(f"rank{place}", texts, kinds, marks[0].rows))
    return columns


def _is_header(row: list[str], plain: bool) -> bool:
    marked = any("!!" in cell or cell in _AFTER_RANKS for cell in row)
    return "ballot-id" in row and (marked or plain)


def read_bettervoting(grid: Grid, reading: ReadOptions, _: Findings) -> RawTable | None:
    """Read one race of a BetterVoting export, headed ``Race!!Name``. In a ranked race, 0 is unranked."""
    plain = any(row[:2] == ["ballot_id", "precinct"] for _, row in grid.top[:3])
    table = headed(grid, reading, lambda row: _is_header(row, plain), "bettervoting")
    if table is None or sum(place_of(c.head)[1] > 0 for c in table.columns) > 1:
        return None
    races: dict[str, list[str]] = {}
    ranked, race = set(), ""
    declare(table.columns, "other")
    for column in table.columns:
        if slug(column.head) in _AFTER_RANKS:
            ranked.add(race)
        elif column.head and slug(column.head) not in ("ballot-id", "precinct"):
            race, _marker, name = column.head.rpartition("!!")
            declare_options([column])
            if column.role and column.role.name == "option":
                column.head, column.asks = name, (race, name)
                races.setdefault(race, []).append(name)
    skipped = {name.casefold() for name in reading.skip}
    races = {race: names for race, names in races.items() if race.casefold() not in skipped}
    if len(races) > 1:
        raise which_question(races)
    is_ranked = bool(ranked & races.keys())
    if is_ranked or reading.values == "ranks":
        columns = (c.mapped(lambda text: text.lstrip("0")) if c.asks else c for c in table.columns)
        table = replace(table, columns=tuple(columns))
    return replace(table, direction="ranks" if is_ranked else "")


def read_pref_voting(grid: Grid, reading: ReadOptions, _: Findings) -> RawTable | None:
    """Read pref_voting's table: a column of ranks per candidate, and last a column ``#`` of counts."""
    table = headed(grid, reading, lambda row: len(row) > 1 and row[-1] == "#", "pref-voting")
    if table is None:
        return None
    *candidates, count = table.columns
    if count.head != "#" or any(kind_of(c) not in ("number", "empty") for c in table.columns):
        return None
    if len(count.sample) > 4 and count.sample == [str(k + 1) for k in range(len(count.sample))]:
        return None
    declare([count], "count")
    ballots = ({c.at(at) for c in candidates} - {""} for at in range(min(50, len(table.rows))))
    if all(ranks == {str(k + 1) for k in range(len(ranks))} for ranks in ballots) and any(
        "2" in column.texts for column in candidates
    ):
        declare(candidates, "option")
        return replace(table, direction="ranks")
    return replace(table, shape="table")


def read_votekit(grid: Grid, _: ReadOptions, __: Findings) -> RawTable | None:
    """Read a profile that VoteKit saved: candidates with their short codes, then the ballots."""
    if not grid.top or not re.fullmatch(r"votekit \w*profile", grid.top[0][1][0].casefold()):
        return None
    k = grid.find(lambda row: "&" in row and "weight" in row)
    codes = (re.fullmatch(r"\((.+):(.+)\)", cell) for _, row in grid.top[2:3] for cell in row)
    names = {found[2]: found[1] for found in codes if found}
    if k is None or not names:
        raise ConsentError(msg("read-votekit-damaged"))
    table = replace(grid.table(grid.top[k][0] + 1, grid.top[k][1]), shape="votekit", titles=())
    limits.check_shape(len(table.rows), len(names))
    places = [column for column in table.columns if column.key.startswith("ranking ")]
    scores = {column.head: column for column in table.columns if column.head in names}
    options: list[Column] = []
    for code, name in names.items():
        ranks = np.zeros(len(table.rows), np.int32)
        for place, column in reversed(list(enumerate(places, 1))):
            ranks[column.where([text for text in column.texts if repr(code) in text])] = place
        texts = ["", *map(str, range(1, len(places) + 1))]
        option = Column(name, texts, ranks, table.rows)
        if given := scores.get(code):
            option = Column(name, given.texts, given.codes, table.rows)
        option.place = len(options)
        options.append(option)
    weights = [column for column in table.columns if column.key == "weight"]
    declare(options, "option")
    declare(weights, "weight" if any((c.floats % 1).any() for c in weights) else "count")
    for column in weights:
        column.place = len(options)
    return replace(table, columns=(*options, *weights), direction="ranks" if places else "scores")
