"""Read tables from Dominion, Clear Ballot, BetterVoting, pref_voting, VoteKit, Polis and our own writer.

Each reader returns None for any other table.
"""

import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Ints, merge_rows
from consent_core.formats.build_profile import read_setting
from consent_core.formats.reading import Findings, ReadOptions, RoleName
from consent_core.formats.tables.columns import Column, Grid, RawTable, who_answered
from consent_core.formats.tables.rankings import place_of, which_question
from consent_core.formats.tables.roles import declare, declare_options, slug
from consent_core.formats.tables.rows import voters_only
from consent_core.formats.tables.words import BLANK, YES, folded

_CLEAR_BALLOT = re.compile(
    r"choice_\d+_\d+:(.{1,300}?):(?:(\d{1,3}):)?(?:vote for|number of winners) \d+:(.{1,300}?)(?::[^:]*)?",
    re.IGNORECASE,
)
_RANKED = re.compile(r"(.+?) ?\((\d{1,3})\)")
_AFTER_RANKS = ("overvote-rank", "has-duplicate-rank")
"""In a BetterVoting export, these columns follow the candidates of a ranked race."""


def read_dominion(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable | None:
    """Read Dominion's cast vote records, whose header rows hold contests, ``Name(rank)`` and ``CvrNumber``."""
    k = grid.find(lambda row: row[0] == "cvrnumber")
    if k is None or k < 2:
        return None
    (first, contests), (_, names), (last, facts) = grid.top[k - 2 : k + 1]
    heads = ["".join(names[p : p + 1]) or "".join(facts[p : p + 1]) for p in range(len(names))]
    table = grid.table(last + 1, heads, first, shape="cast-votes")
    table = table.mapped(_unwrapped, lambda _: True)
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
    table = grid.table(at + 1, heads, shape="cast-votes")
    return _one_contest(table, contests, reading, findings)


def _one_contest(
    table: RawTable, contests: list[str], reading: ReadOptions, findings: Findings
) -> RawTable:
    """Keep only one contest's columns, and the ballots that included it. ``contests`` has each column's contest."""
    declare(table.columns, "other")
    found: dict[str, list[Column]] = {}
    for column in table.columns:
        contest = "".join(contests[column.place : column.place + 1])
        if contest and contest.casefold() not in map(str.casefold, reading.skip):
            found.setdefault(contest, []).append(column)
        elif contest:
            column.asks = (contest, column.head)
    if len(found) != 1:
        raise which_question(found) if found else ConsentError(msg("read-no-option-columns"))
    ((title, marks),) = found.items()
    declare(marks, "answers")
    table.show(findings)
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


def _answers(marks: list[Column]) -> list[Column]:
    """Convert ``Name(rank)`` columns to one column of names per rank. Without ranks, each column is an option."""
    places: dict[int, list[tuple[str, Column]]] = {}
    for column in marks:
        if not (found := _RANKED.fullmatch(column.head)):
            columns = [each.mapped(str) for each in marks]
            declare(columns, "option")
            return columns
        places.setdefault(int(found[2]), []).append((found[1], column))
    columns = []
    for place, candidates in places.items():
        marked = np.column_stack([column.holding(YES) for _, column in candidates])
        first, kinds, _ = merge_rows(marked, np.ones(len(marked), np.int64))
        texts = ["|".join(candidates[d][0] for d in np.flatnonzero(marked[at])) for at in first]
        columns.append(Column(f"rank{place}", texts, kinds, marks[0].rows))
    return columns


def _is_bettervoting(row: list[str], plain: bool) -> bool:
    marked = any("!!" in cell or cell in _AFTER_RANKS for cell in row)
    return "ballot-id" in row and (marked or plain)


def read_bettervoting(grid: Grid, reading: ReadOptions, _: Findings) -> RawTable | None:
    """Read one race of a BetterVoting export, headed ``Race!!Name``. In a ranked race, 0 is unranked."""
    plain = any(row[:2] == ["ballot_id", "precinct"] for _, row in grid.top[:3])
    table = _under_header(grid, reading, lambda row: _is_bettervoting(row, plain), "bettervoting")
    if table is None or sum(place_of(c.head)[1] > 0 for c in table.columns) > 1:
        return None
    races: dict[str, list[Column]] = {}
    ranked, race = set(), ""
    declare(table.columns, "other")
    for column in table.columns:
        if slug(column.head) in _AFTER_RANKS:
            ranked.add(race)
        elif column.head and slug(column.head) not in ("ballot-id", "precinct"):
            race, _marker, name = column.head.rpartition("!!")
            declare_options([column])
            if column.is_option:
                column.head, column.asks = name, (race, name)
                races.setdefault(race, []).append(column)
    skipped = {name.casefold() for name in reading.skip}
    races = {race: columns for race, columns in races.items() if race.casefold() not in skipped}
    if len(races) > 1:
        raise which_question(races)
    is_ranked = bool(ranked & races.keys())
    if is_ranked or reading.values == "ranks":
        table = table.mapped(lambda text: text.lstrip("0"), lambda column: column.asks)
    return replace(table, direction="ranks" if is_ranked else "")


def read_pref_voting(grid: Grid, reading: ReadOptions, _: Findings) -> RawTable | None:
    """Read pref_voting's table: a column of ranks per candidate, and last a column ``#`` of counts."""
    table = _under_header(grid, reading, lambda row: len(row) > 1 and row[-1] == "#", "pref-voting")
    if table is None:
        return None
    *candidates, count = table.columns
    if count.head != "#" or any(c.kind not in ("number", "empty") for c in table.columns):
        return None
    if len(count.sample) > 4 and count.sample == [str(k + 1) for k in range(len(count.sample))]:
        return None
    declare([count], "count")
    ballots = ({c.at(at) for c in candidates} - {""} for at in range(min(50, len(table.rows))))
    are_ranks = all(ranks == {str(k + 1) for k in range(len(ranks))} for ranks in ballots)
    if are_ranks and any("2" in column.texts for column in candidates):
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
        given = scores.get(code) or Column(name, texts, ranks, table.rows)
        options.append(Column(name, given.texts, given.codes, table.rows))
    weights = [column for column in table.columns if column.key == "weight"]
    declare(options, "option")
    declare(weights, "weight" if any((c.floats % 1).any() for c in weights) else "count")
    for place, column in enumerate((*options, *weights)):
        column.place = min(place, len(options))
    return replace(table, columns=(*options, *weights), direction="ranks" if places else "scores")


def read_paired(grid: Grid, reading: ReadOptions, _: Findings) -> RawTable | None:
    """Read the tables that we write: a count, and a value and an approval for each option."""
    remarks = [row[0] for _, row in grid.top if row[0].startswith("#")]
    weight = read_setting(remarks, "weight")

    def is_header(row: list[str]) -> bool:
        approvals = sum(cell.startswith("approval-of-") for cell in row)
        return (weight or "count") in row[:3] and 0 < 2 * approvals < len(row)

    table = _under_header(grid, reading, is_header, "paired")
    if table and weight:
        declare(filter(None, [table.column(weight)]), "weight")
    return table


def _under_header(
    grid: Grid, reading: ReadOptions, is_header: Callable[[list[str]], object], shape: str
) -> RawTable | None:
    """Return the table under the first row whose cells, as slugs, pass ``is_header``. Return None if none does."""
    k = grid.find(lambda row: is_header(list(map(slug, row))))
    if k is None or reading.header_row not in (None, grid.top[k][0] + 1):
        return None
    at, heads = grid.top[k]
    return grid.table(at + 1, heads, shape=shape)


_VOTES = {"comment-id", "voter-id", "vote"}
_ROLES: dict[str, RoleName] = {"participant": "voter", "group-id": "group", "xid": "other"}
_NO_BALLOTS = (
    {"comment-id", "comment-body"},
    {"comment-id", "total-votes"},
    {"n-votes", "n-visitors"},
    {"participant", "n-important"},
)


def read_polis(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable | None:
    """Read either of Polis's tables of votes, and refuse the other files of an export.

    ``participants-votes.csv`` is a matrix, and ``votes.csv`` has one row per vote. 1 agrees and -1
    disagrees. A pass, 0, is a blank, as is a statement that was never shown.
    """
    summary = {"topic", "voters", "commenters"} <= {row[0] for _, row in grid.top}
    heads = [set(map(slug, row)) for _, row in grid.top[:3]]
    if summary or any(known <= row and "vote" not in row for known in _NO_BALLOTS for row in heads):
        raise ConsentError(msg("read-polis-no-ballots"))
    if votes := _under_header(grid, reading, _VOTES.issubset, "polis-votes"):
        table = _polis_pivoted(votes, reading, findings)
    elif found := _under_header(grid, reading, _is_matrix, "polis-matrix"):
        table = _polis_matrix(found, reading, findings)
    else:
        return None
    notes = (msg("note-polis"),)
    return replace(table, direction="scores", accept_from="1", abstain=True, notes=notes)


def _is_matrix(row: list[str]) -> bool:
    return {"participant", "group-id"} <= {*row} or {"n-agree", "n-disagree"} <= {*row}


def _whole(text: str) -> str:
    """Restore a whole number that a spreadsheet has turned into ``-1.0`` or ``1E+00``."""
    number = folded(text).replace("−", "-")
    if re.fullmatch(r"[-+]?\d{1,9}(\.\d{1,9})?(e\+0\d)?", number) and not float(number) % 1:
        return str(int(float(number)))
    return text


def _vote(column: Column) -> Column:
    key = "read-cell-no-polis-vote"
    column.check(lambda text: _whole(text) in ("1", "-1", "0") or folded(text) in BLANK, key)
    return column.mapped(lambda text: _whole(text) if _whole(text) in ("1", "-1") else "")


def _polis_matrix(table: RawTable, reading: ReadOptions, findings: Findings) -> RawTable:
    """Give the matrix's columns their roles. A statement is headed by its id or its text."""
    for column in table.columns:
        column.head, key = _whole(column.head), slug(column.head)
        votes = column.sample and {*map(_whole, column.sample[:9])} <= {"1", "-1", "0"}
        own = key in _ROLES or key.startswith("n-") or not column.place
        is_statement = column.head.isdecimal() or (column.head and votes and not own)
        declare([column], "option" if is_statement else _ROLES.get(key, "other"))
    if not any(column.is_option for column in table.columns):
        raise ConsentError(msg("read-polis-no-ballots"))
    table.show(findings)
    table = voters_only(table, reading, findings)
    return replace(table, columns=tuple(_vote(c) if c.is_option else c for c in table.columns))


def _ids(column: Column) -> tuple[list[str], Ints]:
    """Return the sorted distinct ids, and each row's index into them."""
    column = column.compact().mapped(_whole)
    column.check(bool, "read-cell-no-name")
    ids = sorted(set(column.texts), key=lambda text: (len(text), text))
    places = {text: place for place, text in enumerate(ids)}
    return ids, np.array([places[text] for text in column.texts], np.int64)[column.codes]


def _polis_pivoted(votes: RawTable, reading: ReadOptions, findings: Findings) -> RawTable:
    """Pivot the votes to one row per voter. Of several votes on one statement, the latest counts."""
    declare(votes.columns, "other")
    declare((c for c in votes.columns if slug(c.head) in _VOTES), "answers")
    declare((c for c in votes.columns if slug(c.head) == "voter-id"), "voter")
    votes.show(findings)
    filled = voters_only(votes, reading, findings)
    by_key = {slug(column.head): column for column in filled.columns}
    (statements, about), (voters, who) = _ids(by_key["comment-id"]), _ids(by_key["voter-id"])
    limits.check_shape(len(voters), len(statements))
    vote, time = _vote(by_key["vote"]), by_key.get("timestamp")
    order = np.argsort(np.nan_to_num(time.floats) if time else filled.rows, kind="stable")
    cells = about * len(voters) + who
    latest = order[::-1][np.unique(cells[order[::-1]], return_index=True)[1]]
    findings.leave_out(np.delete(filled.rows, latest).tolist(), msg("found-later-vote"))
    texts = ["", "1", "-1"]
    matrix = np.zeros((len(statements), len(voters)), np.int8)
    codes = np.array([texts.index(text) for text in vote.texts])[vote.codes]
    matrix[about[latest], who[latest]] = codes[latest]
    rows = filled.rows[np.unique(who, return_index=True)[1]]
    columns = [Column(name, texts, row, rows) for name, row in zip(statements, matrix, strict=True)]
    declare(columns, "option")
    return replace(votes, columns=tuple(columns), shown=votes)
