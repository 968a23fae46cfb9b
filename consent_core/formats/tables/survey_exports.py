"""Read the exports of Qualtrics, SurveyMonkey, Doodle, Framadate, Nextcloud Polls and Loomio.

They have several header rows. Each reader returns None for any other table.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, ConsentError, Question
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Bools, numbered_option
from consent_core.formats.parsing import NUMBER
from consent_core.formats.reading import Findings, ReadOptions
from consent_core.formats.tables.columns import Column, Grid, RawTable, trimmed, who_answered
from consent_core.formats.tables.roles import declare, declare_options, slug
from consent_core.formats.tables.words import ABSTAIN, BLANK, NO, RUNGS, YES, folded, is_hint

_QUALTRICS_OWN = re.compile(
    r"startdate|enddate|status|ipaddress|progress|duration \(in seconds\)|finished|recordeddate"
    r"|responseid|responseset|recipient\w+|external(data)?reference|location\w+|distributionchannel"
    r"|userlanguage|q_\w+|v\d+|sc\d+|.*_text|.*_do(_\d+)?|.*_(first click|last click|page submit|click count)"
)
_SIGNS = {"startdate", "responseid", "recordeddate"}
_TESTS = re.compile(r".*(preview|test|spam).*|1|2|8|9|12|17", re.IGNORECASE)
"""The statuses, as words or numbers, of responses that no real respondent gave."""
_SURVEYMONKEY_OWN = re.compile(
    r"respondent ?id|collector ?id|(start|end) ?date|date (created|modified)|ip address"
    r"|(first|last) ?name|custom( data)?( \d+)?"
)
_FREE_TEXT = re.compile(
    r"open-ended response|other\b.*specify.*|(comments?|remarks?|notes):?", re.IGNORECASE
)


def read_qualtrics(grid: Grid, _: ReadOptions, findings: Findings) -> RawTable | None:
    """Read a Qualtrics export, whose header rows hold codes, texts and perhaps import ids.

    Previews, spam and empty responses are left out.
    """
    k = grid.find(lambda row: _SIGNS.intersection(row))
    ids = grid.find(lambda row: sum("importid" in cell for cell in row) > 1)
    k = ids - 2 if k is None and ids is not None and ids > 1 else k
    if k is None or len(grid.top) < k + 2:
        return None
    (first, codes), (last, texts) = grid.top[k : k + 2]
    if ids == k + 2:
        last = grid.top[k + 2][0]
    elif not _SIGNS.intersection(text.casefold().replace(" ", "") for text in texts):
        return None
    table = grid.table(last + 1, codes, first, shape="qualtrics")
    status = table.column("status")
    questions: dict[str, list[Column]] = {}
    for column in table.columns:
        code = column.head
        column.head = "".join(texts[column.place : column.place + 1]).replace(" – ", " - ") or code
        vars(column).pop("key", None)
        if _QUALTRICS_OWN.fullmatch(code.casefold()):
            declare([column], "other")
        else:
            questions.setdefault(re.sub(r"[_ ]\d+$", "", code), []).append(column)
    for columns in questions.values():
        _split_headers(columns)
    table.show(findings)
    asked = [column for columns in questions.values() for column in columns]
    tests = status.matching(_TESTS.fullmatch) if status else table.rows < 0
    silent = _silent(table, asked) & ~tests
    findings.leave_out(table.rows[silent].tolist(), msg("found-did-not-vote"))
    findings.leave_out(table.rows[tests].tolist(), msg("found-preview"))
    return _ticks_as_marks(table.only(~silent & ~tests))


def _split_headers(columns: list[Column]) -> None:
    """Split the headers of one question's columns into the question and the options."""
    parts = zip(*(column.head.split(" - ")[:-1] for column in columns), strict=False)
    start = " - ".join(each[0] for each in takewhile(lambda each: len(set(each)) == 1, parts))
    question = start.removesuffix(" - Selected Choice")
    if len(columns) == 1:
        columns[0].head = columns[0].head.removesuffix(" - Selected Choice")
    elif start:
        for column in columns:
            _set_question(column, question, column.head[len(start) + 3 :])


def read_surveymonkey(grid: Grid, _: ReadOptions, findings: Findings) -> RawTable | None:
    """Read a SurveyMonkey export, with questions in one row and options in the next."""
    k = grid.find(lambda row: re.fullmatch(r"respondent[ _]?id", row[0]))
    if k is None or len(grid.top) < k + 3 or grid.top[k + 1][1][0]:
        return None
    (first, questions), (last, options) = grid.top[k : k + 2]
    width = max(len(questions), len(options))
    questions, options = _spread_right(questions, width), options + [""] * width
    table = grid.table(last + 1, questions, first, shape="surveymonkey")
    asked = []
    for column in (each for each in table.columns if each.head):
        option, key = options[column.place], column.head.casefold().replace("_", " ")
        if _SURVEYMONKEY_OWN.fullmatch(key):
            declare([column], "other")
        elif option:
            asked.append(column)
        if _FREE_TEXT.fullmatch(option) and questions.count(column.head) > 1:
            column.head = f"{column.head}: {option}"
            declare([column], "other")
        elif option and questions.count(column.head) > 1:
            _set_question(column, column.head, option)
    table.show(findings)
    if asked:
        table = table.without(_silent(table, asked), msg("found-did-not-vote"), findings)
    return _ticks_as_marks(_condensed(table))


def _condensed(table: RawTable) -> RawTable:
    """Merge the expanded export's columns, such as ``Park - Agree``, into one per option."""
    groups: dict[tuple[str, str], list[Column]] = {}
    for column in table.columns:
        option, _, answer = column.asks[1].rpartition(" - ") if column.asks else ("", "", "")
        if column.asks and option and set(column.texts) <= {answer, ""}:
            groups.setdefault((column.asks[0], option), []).append(column)
    columns = {column: column for column in table.columns}
    for (question, option), parts in groups.items():
        if len(parts) > 1 and np.sum([~part.where([""]) for part in parts], axis=0).max() < 2:
            cells = map("".join, zip(*(part.cells() for part in parts), strict=True))
            whole = columns[parts[0]] = Column.of("", cells, table.rows)
            whole.place = parts[0].place
            _set_question(whole, question, option)
            for part in parts[1:]:
                del columns[part]
    return replace(table, columns=tuple(columns.values()))


def _spread_right(row: list[str], width: int) -> list[str]:
    """Repeat each header of a row over the empty cells to its right, as if they were merged."""
    cells = row + [""] * (width - len(row))
    for place in range(1, width):
        cells[place] = cells[place] or cells[place - 1]
    return cells


def _set_question(column: Column, question: str, option: str) -> None:
    """Make a column one option of a question."""
    column.head, column.asks = f"{question} [{option}]", (question, option)


def _ticks_as_marks(table: RawTable) -> RawTable:
    """Convert ticked boxes to "x". Survey tools write them as the box's label or number."""
    questions: dict[str, list[Column]] = {}
    for column in table.columns:
        if column.asks:
            questions.setdefault(column.asks[0], []).append(column)
    changed: dict[Column, Column] = {}
    for boxes in questions.values():
        given = [{folded(text) for text in box.texts} - BLANK for box in boxes]
        own = [{folded(box.asks[1])} for box in boxes if box.asks]
        gaps = any("" in box.texts for box in boxes)
        named = all(cells <= name for cells, name in zip(given, own, strict=True))
        numbered = gaps and all(cells <= {str(k)} for k, cells in enumerate(given, 1))
        if any(given) and (named or (numbered and not set().union(*given) <= YES)):
            for box in boxes:
                changed[box] = box.mapped(lambda text: "" if folded(text) in BLANK else "x")
    return replace(table, columns=tuple(changed.get(column, column) for column in table.columns))


_NO_VOTE = {"unkown", "unknown", "inconnu", "unbekannt", "desconocido", "sconosciuto", "onbekend"}
"""What Framadate writes for an option that was added after someone voted. "unkown" is Framadate's own typo."""
_FROM = {"from", "von", "de", "du", "desde", "da", "van", "od"}
_TO = {"to", "bis", "à", "a", "au", "hasta", "até", "tot", "do"}
_DOODLE = {"ok", "(ok)"}
_LAST_FACT = "reason-format"
_STANCES = {"agree", "abstain", "disagree", "block", "consent", "objection"}
"""The choices on a Loomio proposal. They are answers to one option, and not options themselves."""


def read_framadate(grid: Grid, _: ReadOptions, __: Findings) -> RawTable | None:
    """Read a Framadate poll. An option is named by its row of days and its row of times."""
    k = grid.find(lambda row: len(row) > 1)
    if k is None or len(grid.top) < k + 2 or grid.top[k][1][0]:
        return None
    (first, days), (last, times) = grid.top[k : k + 2]
    if times[0]:
        last, times = first, []
    said = {folded(cell) for at, row in grid.top if at > last for cell in row[1:]}
    # In any language there are three answers, and a fourth word for no answer.
    translated = times and len(said - BLANK) <= 4 and not any(map(NUMBER.fullmatch, said))
    if not said - BLANK or not (translated or said <= RUNGS.keys() | BLANK | _NO_VOTE):
        return None
    dated = all(any(map(str.isdigit, day[:100])) for day in days if day)
    hints = [time for time in times if is_hint(time) and not time[0].isdigit()]
    if times and (not dated or hints or any(folded(time) in RUNGS for time in times)):
        return None
    if not times and not said & _NO_VOTE:
        return None
    pairs = enumerate(_spread_right(days, max(len(days), len(times))))
    heads = [" ".join([day, *times[place : place + 1]]).strip() for place, day in pairs]
    table = grid.table(last + 1, heads, first, shape="framadate")
    declare_options(column for column in table.columns if column.head)
    return table.mapped(lambda text: "" if folded(text) in _NO_VOTE else text, lambda c: c.head)


def read_doodle(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable | None:
    """Read Doodle's export: rows of months, days and times, then ``OK``, ``(OK)`` or nothing."""
    rows = enumerate(row for _, row in grid.top)
    first = next((k for k, row in rows if row[0] and {*map(folded, row)} & _DOODLE), 0)
    last = max((k for k in range(first) if not grid.top[k][1][0]), default=-1)
    heads = list(takewhile(lambda each: not each[1][0], grid.top[: last + 1][::-1][:3]))[::-1]
    said = [folded(cell) for _, row in grid.top[last + 1 :] for cell in row[1:] if cell]
    said = [cell for cell in said if not re.fullmatch(r"\d+(:\d+:\d+)?|\?", cell)]
    if reading.legacy or not heads or 2 * sum(cell in _DOODLE for cell in said) <= len(said):
        return None
    is_plain = len(heads) == 1 and "(ok)" not in said and ":" not in grid.top[-1][1][-1]
    if is_plain or NO.intersection(said):
        return None  # A plain table of ticks.
    width = max(len(row) for _, row in heads)
    filled = [_spread_right(row, width) for _, row in heads[:-1]]
    parts = list(zip(*filled, heads[-1][1] + [""] * width, strict=False))[:width]
    names = [" ".join(each[-2:]).strip() for each in parts]
    if len(set(names)) < len(names):  # The same day and time in two months.
        names = [" ".join(each).strip() for each in parts]
    table = grid.table(heads[-1][0] + 1, names, heads[0][0], shape="doodle")
    options = [column for column in table.columns if column.head]
    declare_options(options)
    table.show(findings)
    is_count = options[0].matching(lambda text: text[:1].isdigit())
    table = table.without(is_count, msg("found-total"), findings)
    table = table.only(who_answered(table.columns))
    return table.mapped(lambda text: text or "No", lambda column: column.head)


def read_nextcloud(grid: Grid, _: ReadOptions, __: Findings) -> RawTable | None:
    """Read a Nextcloud poll of dates, which has rows ``From`` and ``To``. An option is named by its start."""
    k = grid.find(lambda row: row[0] in _FROM and len(row) > 1)
    if k is None or len(grid.top) < k + 2 or grid.top[k + 1][1][0].casefold() not in _TO:
        return None
    (first, starts), (last, ends) = grid.top[k : k + 2]
    if not any(letter.isdigit() for letter in ends[-1][:100]) or ends[-1].isdecimal():
        return None
    pairs = zip(starts[1:], ends[1:] + [""] * len(starts), strict=False)
    heads = [f"{a} – {b}" if a and starts.count(a) > 1 else a for a, b in pairs]
    title = grid.top[0][1][0][: limits.MAX_NAME] if k else ""
    table = replace(grid.table(last + 1, ["", *heads], first), shape="nextcloud", title=title)
    declare_options(column for column in table.columns if column.head)
    return table


def read_loomio(grid: Grid, reading: ReadOptions, findings: Findings) -> RawTable | None:
    """Read the ``votes`` table of a Loomio export, without those who were invited and did not vote."""
    start = grid.find(lambda row: row == ["poll"])
    if start is None or not any(row == ["poll_options"] for _, row in grid.top):
        return None
    found = (at for at, row in enumerate(grid.rows) if _LAST_FACT in map(slug, trimmed(row[:30])))
    if (at := next(found, None)) is None:
        raise ConsentError(msg("read-loomio-no-votes"))
    heads = trimmed(grid.rows[at])
    poll = dict(zip(*(row for _, row in grid.top[start + 1 : start + 3]), strict=False))
    title = poll.get("title", "")[: limits.MAX_NAME]
    table = replace(grid.table(at + 1, heads), shape="loomio", title=title)
    last = list(map(slug, heads)).index(_LAST_FACT)
    options = [column for column in table.columns if column.place > last and column.head]
    if not options:
        raise ConsentError(msg("read-loomio-no-votes"))
    declare(table.columns, "other")
    declare((c for c in table.columns if slug(c.head) == "voter-name" and c.place < last), "voter")
    declare_options(options)
    options = [column for column in options if column.is_option]
    table.show(findings)
    silent = _silent(table, options or table.columns)
    table = table.without(silent, msg("found-did-not-vote"), findings)
    if not len(table.rows):
        raise ConsentError(msg("read-loomio-no-votes"))
    if _is_proposal(options, poll.get("poll_type", ""), reading):
        return _proposal(table, last, title or numbered_option(1))
    return table


def _is_proposal(options: list[Column], kind: str, reading: ReadOptions) -> bool:
    """Tell whether the columns are stances on one proposal, which its author may have renamed."""
    keys = [column.key for column in options]
    if set(keys) <= _STANCES or reading.legacy:
        return set(keys) <= _STANCES
    marks = sum((~column.where(["", "0"])).astype(int) for column in options)
    ticks = all(set(column.texts) <= {"", "0", "1"} for column in options)
    if not ticks or np.max(marks) > 1 or not 1 < len(options) <= 5 or reading.rows:
        return False
    if reading.order or kind or all(key in RUNGS or key in ABSTAIN for key in keys):
        return bool(reading.order) or kind in ("", "proposal")
    order = " > ".join(column.head for column in options if column.key not in ABSTAIN)
    stances = Choice(msg("read-loomio-stances"), {"order": order})
    poll = Choice(msg("read-loomio-options"), {"rows": "voters"})
    raise Question(msg("read-loomio-which"), [stances, poll])


def _proposal(table: RawTable, last: int, title: str) -> RawTable:
    stances = [column for column in table.columns if column.place > last]
    rows = range(len(table.rows))
    said = (next((c.key for c in stances if c.at(at) not in ("", "0")), "") for at in rows)
    answer = Column.of(title, said, table.rows)
    answer.place = last + 1
    declare([answer], "option")
    facts = (column for column in table.columns if column.place <= last)
    voted = table.only(who_answered(stances))
    return replace(table, columns=(*facts, answer), shown=voted).only(who_answered(stances))


def _silent(table: RawTable, questions: Sequence[Column]) -> Bools:
    """Return a mask of the rows that are not empty but answer none of the questions."""
    return who_answered(table.columns) & ~who_answered(questions)
