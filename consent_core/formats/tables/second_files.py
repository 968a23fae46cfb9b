"""Read the second files that ``--approvals`` and ``--statements`` name."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.message import listed, msg
from consent_core.engine.model.profile import Bools, Statement, find_option
from consent_core.formats.findings import Findings
from consent_core.formats.orders import distinct_names
from consent_core.formats.raw_ballots import RawBallots
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.answers import read_approvals
from consent_core.formats.tables.columns import RawTable
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.layout import find_layout
from consent_core.formats.tables.roles import Layout
from consent_core.formats.tables.shapes import table_in
from consent_core.formats.tables.sheets import grid_of
from consent_core.formats.text import is_unicode

_IDS = {"comment-id", "id", "tid", "statement-id", "statement id", "statement_id"}
_TEXTS = {"comment-body", "comment", "text", "txt", "statement", "name", "title"}
_LONGEST = 2_000
_MOST_DOUBTS = 20


def second_grid(data: bytes, reading: ReadOptions) -> Grid:
    """Return the cells of a second file. Of several sheets, the largest likely one is taken."""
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
            raise ConsentError(
                msg(
                    "read-approvals-other-size",
                    rows=len(accepts),
                    options=accepts.shape[1],
                    first_rows=len(layout.rows),
                    first_options=len(layout.options),
                )
            )
        return layout, accepts[:, [find_option(name, second.options) for name in layout.options]]


def _approvals_layout(grid: Grid, first: Layout, reading: ReadOptions) -> Layout:
    """Lay out the second file. The first file's options settle its header and its columns."""
    assert first.table is not None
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
            # Leaving out is safe, because the voters and options are then matched with the first's.
            ways = (
                c.settings for c in question.choices if c.settings.keys() & {"skip", "skip_row"}
            )
            if (way := next(ways, None)) is None:
                raise
            flags = flags.answered(way)
    raise ConsentError(msg("read-no-option-columns"))


def _ids(layout: Layout, reading: ReadOptions) -> tuple[str, ...]:
    """Return what identifies each voter: their name, or else a column of ids or addresses."""
    if layout.voter or reading.legacy or layout.sideways or layout.table is None:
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
    if twice := [row for row, name in rows if name and places[name] != row]:
        ways = ("last", "first")
        if reading.repeats not in ways:
            one, other = (str(second.rows[row]) for row in (twice[0], places[theirs[twice[0]]]))
            choices = [Choice(msg(f"read-repeats-{way}"), {"repeats": way}) for way in ways]
            raise Question(msg("read-approvals-twice", first=one, second=other), choices)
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
    """Name a second file in any error. A question stays one only if its flags reach that file."""
    try:
        yield
    except Question as question:
        text = msg(key, file=quoted(name), fault=question.text)
        if question.choices[0].settings.keys() <= {"encoding", "hidden", "repeats", "header"}:
            raise Question(text, question.choices) from None
        raise ConsentError(msg("read-mend-second-file", question=text)) from None
    except ConsentError as error:
        raise ConsentError(msg(key, file=quoted(name), fault=error.message)) from None


def with_statements(sheet: RawBallots, reading: ReadOptions) -> RawBallots:
    """Name the options by their statements, and drop those that a moderator removed."""
    with in_file("read-in-statements", reading.statements):
        texts, removed = _texts(reading)
        if not texts.keys() & set(sheet.options):
            raise ConsentError(msg("read-statements-other", name=quoted(sheet.options[0])))
    staying = [d for d, key in enumerate(sheet.options) if key not in removed]
    ids = [sheet.options[d] for d in staying]
    names = distinct_names([texts.get(key, "") for key in ids], ids)
    notes = list(sheet.notes)
    if gone := [key for key in sheet.options if key in removed]:
        notes.append(msg("note-moderated", count=len(gone), ids=listed(gone, 8)))
    if unknown := [key for key in ids if not texts.get(key)]:
        notes.append(msg("note-no-text", count=len(unknown), ids=listed(unknown, 8)))
    pairs = zip(names, ids, strict=True)
    statements = tuple(Statement(name, key, texts.get(key, "")) for name, key in pairs)
    return replace(
        sheet.with_columns(staying), options=names, statements=statements, notes=(*notes,)
    )


def _texts(reading: ReadOptions) -> tuple[dict[str, str], set[str]]:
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
