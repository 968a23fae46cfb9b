"""Cells that name options: rankings such as ``A;B;C;``, and what is acceptable."""

import re

import numpy as np

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.places import ranking_layout, which_question
from consent_core.formats.tables.raw import Column
from consent_core.formats.tables.roles import FREE_TEXT, Layout, kind_of
from consent_core.formats.tables.words import BLANK, folded
from consent_core.model import limits
from consent_core.model.errors import Choice, Question, quoted, suggestion
from consent_core.model.message import msg

_NOTHING = re.compile(r"none( of (these|them|the above))?|nothing|neither")
_ACCEPTS = re.compile(r"accept|live with|approv|consent|\bok(ay)?\b|tolera")
_GOOD, _BAD = r"(most|best|highest|favou?rite)", r"(least|worst|lowest)"
_FIRST = r"\b{}\b(.{{0,20}}\bto (the )?{}|[\w ]{{0,20}}\b(first\b|at the top|on top))"
_WORST_FIRST = re.compile(_FIRST.format(_BAD, _GOOD))
_BEST_FIRST = re.compile("(?<!least )" + _FIRST.format(_GOOD, _BAD))
_RANKS = re.compile(r"\b(rank|order|sort|prefer)")
_REJECTS = re.compile(r"unacceptable|\bnot\b|n['’]t\b|cannot|object|reject|veto|disapprov|rule out")


def asks_for_objections(question: str) -> bool:
    """Whether a question seems to ask what voters reject, and not what they accept."""
    question = re.sub(r"\bor not\b", "", question.casefold())
    return bool(_REJECTS.search(question))


def _items(text: str, separator: str = ";") -> list[str]:
    return [item for part in text.split(separator) if (item := part.strip())]


def _separator(column: Column) -> str:
    """What stands between the items of a column of lists; "" if its cells are none."""
    cells = column.sample
    if 2 * sum(";" in cell for cell in cells) > len(cells):
        return ";"
    if not _ranks_by_name(column) or kind_of(column) != "text":
        return ""
    for sign in (sign for sign in ";>," if any(sign in cell for cell in cells)):
        # Prose has commas too, but its pieces do not come again.
        items = [item for cell in cells for item in _items(cell.replace("=", sign), sign)]
        if 2 * len(set(items)) <= len(items) or (sign != "," and len(set(items)) < len(items)):
            return sign
    return ""


def _ranks_by_name(column: Column) -> bool:
    return bool(_RANKS.search(column.key)) and not FREE_TEXT.search(column.key)


def whole_rankings(free: list[Column]) -> Column | None:
    """A column whose header and cells both say that it holds rankings."""
    return next((c for c in free if _ranks_by_name(c) and _separator(c)), None)


def ranking(free: list[Column], reading: Reading, findings: Findings) -> Layout | None:
    """One column of whole rankings, or else the options of a lone question with tick boxes."""
    answers = sum(kind_of(c) in ("number", "word") for c in free)
    listing = [c for c in free if _separator(c) and not (answers and FREE_TEXT.search(c.key))]
    if not listing and not answers:
        return _ticked([c for c in free if _ACCEPTS.search(c.key) or asks_for_objections(c.key)])
    if not listing or (answers > 1 and not _ranks(listing[0])):
        return None
    named = {c.head: [c.head] for c in listing if _RANKS.search(c.key) and _ranks(c)}
    if len(named) > 1:
        raise which_question(named)
    column = max(listing, key=lambda c: (_ranks(c), sum(map(len, c.sample)) / len(c.sample)))
    if not _ranks(column) and (_ACCEPTS.search(column.key) or asks_for_objections(column.key)):
        return _ticked([column])
    return read_lists(column, reading, findings)


def _tied(tier: str, separator: str) -> list[str]:
    return _items(tier, "=") if separator == ">" else [tier]


def read_lists(column: Column, reading: Reading, findings: Findings) -> Layout:
    """The rankings in a column."""
    separator = _separator(column) or ";"
    tiers = [[] if folded(text) in BLANK else _items(text, separator) for text in column.texts]
    placed = [
        [(name, k) for k, tier in enumerate(each, 1) for name in _tied(tier, separator)]
        for each in tiers
    ]
    names, places = (
        [[n for n, _ in each] for each in placed],
        [[k for _, k in each] for each in placed],
    )
    layout, twice = ranking_layout([(column, names, places)])
    findings.repair(layout.rows[twice], msg("found-ranked-twice"))
    worst, best = _WORST_FIRST.search(column.key), _BEST_FIRST.search(column.key)
    if worst and best and reading.values is None:
        raise Question(
            msg("read-which-end", column=quoted(column.head, 90)),
            [
                Choice(msg("note-best-first"), {"values": "ranks"}),
                Choice(msg("note-worst-first"), {"values": "scores"}),
            ],
        )
    layout.direction = "scores" if worst else "ranks"
    layout.reasons = {column: msg("found-rankings")}
    return layout


def _ticked(questions: list[Column]) -> Layout | None:
    """The options of a lone question with tick boxes. ``find_acceptance`` reads its answers."""
    texts = questions[0].texts if questions else []
    separator = ";" if any(";" in text for text in texts) else ","
    items = (item for text in texts for item in _items(text, separator))
    names = {
        folded(item): item
        for item in items
        if folded(item) not in BLANK and not _NOTHING.fullmatch(folded(item))
    }
    limits.check_shape(0, len(names))
    notes = [msg("note-unticked-missing")]
    return Layout(list(names.values()), questions[0].rows, notes=notes) if names else None


def _ranks(column: Column) -> bool:
    """Whether a column of lists is a ranking: its header says so, or all list the same options."""
    if _RANKS.search(column.key):
        return True
    return (
        not _ACCEPTS.search(column.key)
        and not asks_for_objections(column.key)
        and len({frozenset(_items(cell)) for cell in column.sample}) == 1
    )


def _mentioned(text: str, options: dict[str, int]) -> tuple[list[int], str]:
    """The options in a list, whose names may hold commas themselves; and a piece that is none."""
    pieces, found, at = re.split(r"( ?[;,] ?)", text), [], 0
    while at < len(pieces):
        ends = range(min(len(pieces), at + 21), at, -1)
        end = next((end for end in ends if folded("".join(pieces[at:end])) in options), 0)
        if end:
            found.append(options[folded("".join(pieces[at:end]))])
        elif (piece := folded(pieces[at])) not in BLANK and not _NOTHING.fullmatch(piece):
            return found, pieces[at]
        at = (end or at + 1) + 1
    return found, ""


def find_acceptance(layout: Layout, spare: list[Column], reading: Reading) -> None:
    """Take the line from a question whose answers list options."""
    options = {folded(name): d for d, name in enumerate(layout.options)}

    def lists_options(column: Column) -> bool:
        cells = column.sample[:30]
        return 2 * sum(not _mentioned(cell, options)[1] for cell in cells) > len(cells)

    found = [c for c in spare if len(c.head) < 1000 and lists_options(c)]
    if (
        not found
        or layout.approvals
        or (layout.values and (reading.draws_line or reading.approvals))
    ):
        return
    column = max(found, key=lambda c: bool(_ACCEPTS.search(c.key)))
    rejects = asks_for_objections(column.head)
    if not reading.approve and (rejects or not _ACCEPTS.search(column.key)):
        choices = [
            Choice(msg("read-listed-accepted"), {"approve": "listed"}),
            Choice(
                msg("read-listed-rejected"),
                {"approve": "unlisted"},
            ),
        ]
        raise Question(
            msg("read-what-is-listed", column=quoted(column.head, 90)),
            [
                *choices[:: -1 if rejects else 1],
                Choice(msg("read-listed-neither"), {"skip": (*reading.skip, column.head)}),
            ],
        )
    named = np.zeros((len(column.texts), len(options)), bool)
    for code, text in enumerate(column.texts):
        columns, stray = _mentioned(text, options)
        if stray:
            raise column.fault(
                code,
                "read-cell-stray-option",
                name=quoted(stray),
                cure=suggestion(stray, layout.options),
            )
        named[code, columns] = True
    unlisted = reading.approve == "unlisted"
    layout.listed = named[column.codes] ^ unlisted
    layout.used, layout.naming = [*layout.used, column], [*layout.naming, column]
    layout.reasons[column] = msg("found-lists")
    layout.notes.append(
        msg(
            "note-reject-listed" if unlisted else "note-accept-listed",
            column=quoted(column.head, 90),
        )
    )
