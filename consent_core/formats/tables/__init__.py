"""Read tables as forms and spreadsheets save them.

``grid_of`` loads the cells, and ``table_in`` finds the table among them. ``rows`` drops the rows that
are not ballots, ``structure`` works out what a row is, ``layout`` gives each column a role, and
``answers`` reads the cells. ``--approvals`` and ``--statements`` name second files, which are joined
to the first one here.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.message import listed, msg
from consent_core.engine.model.profile import Bools, Statement, find_option
from consent_core.formats.build_profile import with_remarks
from consent_core.formats.parsing import distinct_names
from consent_core.formats.reading import (
    Findings,
    Origin,
    RawBallots,
    ReadOptions,
    ask,
    unknown_name,
)
from consent_core.formats.tables import (
    delimited,
    election_exports,
    pairwise,
    survey_exports,
    workbook,
)
from consent_core.formats.tables.answers import read_answers, read_approvals
from consent_core.formats.tables.columns import Grid, RawTable
from consent_core.formats.tables.layout import find_layout
from consent_core.formats.tables.roles import Layout, role_of
from consent_core.formats.tables.rows import REPEATS, plain_table
from consent_core.formats.tables.voters import without_silent
from consent_core.formats.tables.words import BLANK
from consent_core.formats.text import decode, is_unicode

_WITH_ONE_HEADER = (
    election_exports.read_paired,
    election_exports.read_polis,
    election_exports.read_bettervoting,
    election_exports.read_pref_voting,
    election_exports.read_clear_ballot,
)
_WITH_SEVERAL = (
    election_exports.read_votekit,
    survey_exports.read_loomio,
    survey_exports.read_qualtrics,
    survey_exports.read_surveymonkey,
    election_exports.read_dominion,
    survey_exports.read_nextcloud,
    survey_exports.read_doodle,
    survey_exports.read_framadate,
)


def table_in(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable:
    """Return the table as a reader for another program's export finds it, or else as a plain table."""
    readers = _WITH_ONE_HEADER if reading.header_row else (*_WITH_ONE_HEADER, *_WITH_SEVERAL)
    for read in readers:
        if table := read(grid, reading, findings):
            return table
    return plain_table(grid, reading)


def read(grid: Grid, reading: ReadOptions, findings: Findings) -> RawBallots:
    """Read the ballots in a grid of cells."""
    table = _table(grid, reading, findings)
    table, reading = pairwise.with_pairs_split(table, reading)
    if pairwise.recognises(table, reading):
        features = second_grid(reading.features_data, reading) if reading.features else None
        return pairwise.read(table, features, reading, findings)
    if reading.approvals is None:
        layout = without_silent(find_layout(table, reading, findings), reading, findings)
        accepts = read_approvals(layout)
    else:
        layout, accepts = with_approvals_file(table, reading, findings)
    ballots = read_answers(layout, accepts, reading, findings)
    if table.shown is None or np.array_equal(table.rows, table.shown.rows):
        voter = layout.identity.place if layout.identity else None
        ballots = replace(ballots, origin=Origin(layout.rows, layout.sideways, voter))
    elif layout.voter:
        ballots = replace(ballots, row_labels=layout.voter.cells())
    if layout.approvals or reading.approvals:
        marked = np.zeros_like(ballots.blanks) if ballots.unanswered is None else ballots.unanswered
        ballots = replace(ballots, unanswered=marked)
    return with_remarks(ballots, [row[0] for _, row in grid.top])


def _table(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable:
    table = table_in(grid, reading, findings)
    if not (missing := {text.casefold() for text in reading.missing}):
        return table
    table = table.mapped(
        lambda text: "" if text.casefold() in missing else text,
        lambda column: role_of(column) in ("", "option"),
    )
    note = msg("note-missing", cells=listed(map(quoted, reading.missing), joint="or"))
    return table if missing <= BLANK else replace(table, notes=(*table.notes, note))


def grid_of(content: bytes | str, reading: ReadOptions) -> Grid:
    """Return the cells of a text, or of the sheet that holds the ballots."""
    if isinstance(content, bytes) and not workbook.recognises(content):
        content = decode(content, reading.encoding)
    if isinstance(content, str):
        return delimited.read(content, reading)
    sheets = workbook.read(content)
    if reading.sheet is not None:
        if reading.sheet not in sheets:
            raise unknown_name("read-no-such-sheet", reading.sheet, sheets)
        return sheets[reading.sheet]
    likely = [name for name, grid in sheets.items() if len(sheets) == 1 or _holds_ballots(grid)]
    if len(likely) > 1:
        choices = [Choice(msg("read-sheet", name=quoted(name)), {"sheet": name}) for name in likely]
        raise Question(msg("read-which-sheet"), choices)
    return sheets[max(sheets, key=lambda name: (name in likely, sum(map(len, sheets[name].rows))))]


def _holds_ballots(grid: Grid) -> bool:
    plain, found = ReadOptions(), Findings()
    try:
        table = table_in(Grid.of(grid.rows[:500]), plain, found)
        return len(find_layout(table, plain, found).options) > 1
    except Question as question:
        return question.choices[0].settings.get("rows") not in ("rankings", "totals")
    except ConsentError:
        return False


_IDS = {"comment-id", "id", "tid", "statement-id", "statement id", "statement_id"}
_TEXTS = {"comment-body", "comment", "text", "txt", "statement", "name", "title"}
_LONGEST = 2_000
_MOST_DOUBTS = 20


def second_grid(data: bytes, reading: ReadOptions) -> Grid:
    """Return the cells of a second file. If several sheets could hold ballots, ``--sheet`` must name one."""
    plain = ReadOptions(encoding=None if is_unicode(data) else reading.encoding)
    try:
        return grid_of(data, plain)
    except Question as question:
        if not (sheets := [c.settings["sheet"] for c in question.choices if "sheet" in c.settings]):
            raise
        if reading.sheet not in sheets:
            cure = listed(map(quoted, sheets))
            raise ConsentError(msg("read-second-file-sheets", sheets=cure)) from None
        return grid_of(data, replace(plain, sheet=reading.sheet))


def with_approvals_file(
    table: RawTable, reading: ReadOptions, findings: Findings
) -> tuple[Layout, Bools]:
    """Read a table with ``--approvals``, joining the two files on the voter's id if both have one."""
    with in_file("read-in-approvals", reading.approvals):
        grid = second_grid(reading.approvals_data, reading)
    theirs = {cell.casefold() for _, row in grid.top for cell in row}
    only_theirs = theirs - {column.head.casefold() for column in table.columns}
    skipped = tuple(name for name in reading.skip if name.casefold() not in only_theirs)
    layout = find_layout(table, replace(reading, skip=skipped), findings)
    with in_file("read-in-approvals", reading.approvals):
        second = _approvals_layout(grid, layout, reading)
        layout, second = _joined(layout, second, reading)
        accepts = read_approvals(replace(second, approvals=second.approvals or second.values))
        assert accepts is not None
        if accepts.shape != (len(layout.rows), len(layout.options)):
            ours = {"first_rows": len(layout.rows), "first_options": len(layout.options)}
            rows, options = accepts.shape
            raise ConsentError(msg("read-approvals-other-size", rows=rows, options=options, **ours))
        return layout, accepts[:, [find_option(name, second.options) for name in layout.options]]


def _approvals_layout(grid: Grid, first: Layout, reading: ReadOptions) -> Layout:
    """Find the layout of the approvals file, using the first file's options to locate its header and columns."""
    header = "no" if first.table.headless else reading.header
    flags = ReadOptions(header=header, hidden=reading.hidden, repeats="all", legacy=reading.legacy)
    names = {name.casefold() for name in first.options}
    heads = [at for at, row in grid.top if names <= set(map(str.casefold, row))]
    if heads and not (first.table.headless or reading.legacy):
        flags = flags.changed({"header_row": heads[0] + 1, "options": tuple(first.options)})
    table = table_in(grid, flags, Findings())
    known = {column.head.casefold() for column in table.columns}
    flags = flags.changed({"skip": [name for name in reading.skip if name.casefold() in known]})
    if first.voter and first.voter.head and first.voter.head.casefold() in known:
        flags = flags.changed({"voter": first.voter.head})
    for _ in range(_MOST_DOUBTS):
        try:
            return find_layout(table, flags, Findings())
        except Question as question:
            # Skipping is safe, because voters and options are later matched against the first file.
            ways = [c for c in question.choices if c.settings.keys() & {"skip", "skip_row"}]
            if not ways:
                raise
            flags = flags.answered(ways[0].settings)
    raise ConsentError(msg("read-no-option-columns"))


def _ids(layout: Layout, reading: ReadOptions) -> tuple[str, ...]:
    """Return what identifies each voter: their name, or else a column of ids or addresses."""
    if layout.voter or reading.legacy or layout.sideways:
        return layout.voter.cells() if layout.voter else ()
    ids = (c for c in layout.table.columns if re.fullmatch(r"(.* )?(id|e-?mail.*)", c.key))
    return next((c.cells() for c in ids if len(c.rows) == len(layout.rows)), ())


def _joined(first: Layout, second: Layout, reading: ReadOptions) -> tuple[Layout, Layout]:
    """Keep the voters who are in both files, in the order of the first."""
    ours, theirs = _ids(first, reading), _ids(second, reading)
    if not ours or not theirs or ours == theirs:
        return first, second
    rows = list(enumerate(theirs))[:: -1 if reading.repeats == "first" else 1]
    places = {name: row for row, name in rows if name}
    twice = [row for row, name in rows if name and places[name] != row]
    if twice and reading.repeats not in REPEATS:
        one, other = (str(second.rows[row]) for row in (twice[0], places[theirs[twice[0]]]))
        raise ask(msg("read-approvals-twice", first=one, second=other), "repeats", **REPEATS)
    matches = np.array([places.get(name, -1) for name in ours])
    if not (both := matches >= 0).any():
        raise ConsentError(msg("read-approvals-other-voters"))
    only_first, only_second = int((~both).sum()), len(places.keys() - set(ours))
    if only_first or only_second:
        counts = {"both": int(both.sum()), "first": only_first, "second": only_second}
        first.notes.append(msg("note-joined", **counts))
    return first.only(both), second.only(matches[both])


@contextmanager
def in_file(key: str, name: str | None) -> Iterator[None]:
    """Add a second file's name to any error. A ``Question`` whose flags cannot apply to it becomes an error."""
    try:
        yield
    except Question as question:
        text = msg(key, file=quoted(name), fault=question.text)
        if question.choices[0].settings.keys() <= {"encoding", "hidden", "repeats", "header"}:
            raise Question(text, question.choices) from None
        raise ConsentError(msg("read-mend-second-file", question=text)) from None
    except ConsentError as error:
        raise ConsentError(msg(key, file=quoted(name), fault=error.message)) from None


def with_statements(ballots: RawBallots, reading: ReadOptions) -> RawBallots:
    """Name the options by their statements, and drop those that a moderator removed."""
    with in_file("read-in-statements", reading.statements):
        texts, removed = _statement_texts(reading)
        if not texts.keys() & set(ballots.options):
            raise ConsentError(msg("read-statements-other", name=quoted(ballots.options[0])))
    staying = [d for d, key in enumerate(ballots.options) if key not in removed]
    ids = [ballots.options[d] for d in staying]
    names = distinct_names([texts.get(key, "") for key in ids], ids)
    gone = [key for key in ballots.options if key in removed]
    unknown = [key for key in ids if not texts.get(key)]
    for note, some in (("note-moderated", gone), ("note-no-text", unknown)):
        if some:
            ballots = ballots.noting(msg(note, count=len(some), ids=listed(some, 8)))
    statements = tuple(map(Statement, names, ids, (texts.get(key, "") for key in ids)))
    return replace(ballots.with_columns(staying), options=names, statements=statements)


def _statement_texts(reading: ReadOptions) -> tuple[dict[str, str], set[str]]:
    grid = second_grid(reading.statements_data, reading)
    k = grid.find(lambda row: _IDS.intersection(row) and _TEXTS.intersection(row))
    if k is None:
        raise ConsentError(msg("read-statements-no-header"))
    table = grid.table(grid.top[k][0] + 1, grid.top[k][1])
    found = {c.head.casefold(): c.cells() for c in reversed(table.columns)}
    ids, texts = (found[min(keys & found.keys())] for keys in (_IDS, _TEXTS))
    states = zip(ids, found.get("moderated", ()), strict=False)
    removed = {key for key, state in states if state == "-1"}
    return {key: text[:_LONGEST] for key, text in zip(ids, texts, strict=True)}, removed
