"""Cells that name options: rankings such as ``A;B;C;``, places, and what is acceptable."""

import re

import numpy as np

from consent_core.formats.reading import Reading
from consent_core.formats.tables.raw import Column
from consent_core.formats.tables.roles import Layout, kind_of
from consent_core.formats.tables.words import BLANK, folded
from consent_core.model import limits
from consent_core.model.errors import Choice, Question, quoted, suggestion
from consent_core.model.message import msg

_PLACE = re.compile(
    r"(?:(?:choice|rank|preference) #?(\d{1,3})|(\d{1,3})(?:st|nd|rd|th)(?: choice| place| preference)?)"
)
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")
_NOTHING = re.compile(r"none( of (these|them|the above))?|nothing|neither")
_ACCEPTS = re.compile(r"accept|live with|approv|consent|\bok(ay)?\b|tolera")
_WORST_FIRST = re.compile(
    r"(least|worst|lowest)\b.{0,20}\b(to (the )?(most|best|highest)|first\b|at the top)"
)
_REJECTS = re.compile(r"unacceptable|\bnot\b|n['’]t\b|cannot|object|reject|veto|disapprov|rule out")


def _place(head: str) -> int:
    """The place that a header such as ``2nd choice`` stands for, or 0."""
    head = head.casefold().rpartition("[")[2].rstrip("]")
    if head.endswith(" choice") and head.split()[0] in _ORDINALS:
        return _ORDINALS.index(head.split()[0]) + 1
    return int(found[1] or found[2]) if (found := _PLACE.fullmatch(head)) else 0


def is_place(head: str) -> bool:
    """Whether a header is a place in a ranking."""
    return _place(head) > 0


def asks_for_objections(question: str) -> bool:
    """Whether a question seems to ask what voters reject, and not what they accept."""
    question = re.sub(r"\bor not\b", "", question.casefold())
    return bool(_REJECTS.search(question))


def _items(text: str) -> list[str]:
    return [item for part in text.split(";") if (item := part.strip())]


def _one_item(text: str) -> list[str]:
    return [] if text.casefold() in BLANK else [text]


def ranking(free: list[Column]) -> Layout | None:
    """A column a place, or one column of whole rankings."""
    places = [c for c in free if is_place(c.head) and kind_of(c) != "number"]
    listing = [
        c for c in free if c.sample and 2 * sum(";" in cell for cell in c.sample) > len(c.sample)
    ]
    if not places and not listing and all(kind_of(c) in ("text", "empty") for c in free):
        return _ticked([c for c in free if _ACCEPTS.search(c.key) or asks_for_objections(c.key)])
    if not places and (
        not listing
        or (sum(kind_of(c) in ("number", "word") for c in free) > 1 and not _ranks(listing[0]))
    ):
        return None
    if not places:
        places = [max(listing, key=lambda c: (_ranks(c), sum(map(len, c.sample)) / len(c.sample)))]
    rows, names = places[0].rows, dict[str, str]()
    cells = [[_one_item(t) if is_place(c.head) else _items(t) for t in c.texts] for c in places]
    for item in (item for texts in cells for items in texts for item in items):
        names.setdefault(item.casefold(), item)
    limits.check_shape(len(rows), len(names))
    index, table = (
        {key: d for d, key in enumerate(names)},
        np.zeros((len(rows), len(names)), np.int16),
    )
    for column, texts in zip(places, cells, strict=True):
        ranks = np.zeros((len(texts), len(names)), np.int16)
        for code, items in enumerate(texts):
            ranks[code, [index[item.casefold()] for item in items]] = np.arange(len(items)) + (
                _place(column.head) or 1
            )
            if np.count_nonzero(ranks[code]) < len(items):
                raise column.fault(code, "read-cell-option-twice")
        if (again := ((table > 0) & (ranks[column.codes] > 0)).any(axis=1)).any():
            raise column.only(np.flatnonzero(again)[:1]).fault(0, "read-cell-placed-twice")
        table += ranks[column.codes]
    numbers = ["", *map(str, range(1, int(table.max(initial=0)) + 1))]
    values = [Column(name, numbers, table[:, d], rows) for d, name in enumerate(names.values())]
    layout = Layout(
        list(names.values()),
        rows,
        values,
        direction="scores" if _WORST_FIRST.search(places[0].key) else "ranks",
        named=True,
        used=places,
    )
    if not is_place(places[0].head) and not _ranks(places[0]) and _ACCEPTS.search(places[0].key):
        layout.values, layout.used = [], []  # No ranking, only a list of what is acceptable.
    return layout


def _ticked(questions: list[Column]) -> Layout | None:
    """The options of a lone question with tick boxes. ``find_acceptance`` reads its answers."""
    items = (
        item.strip()
        for column in questions[:1]
        for text in column.texts
        for item in text.split(",")
    )
    names = {
        folded(item): item
        for item in items
        if folded(item) not in BLANK and not _NOTHING.fullmatch(folded(item))
    }
    notes = [msg("note-unticked-missing")]
    return Layout(list(names.values()), questions[0].rows, notes=notes) if names else None


def _ranks(column: Column) -> bool:
    """Whether a column of lists is a ranking: its header says so, or all list the same options."""
    if re.search(r"\b(rank|order|sort|prefer)", column.key):
        return True
    return (
        not _ACCEPTS.search(column.key)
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
    layout.used = [*layout.used, column]
    layout.notes.append(
        msg(
            "note-reject-listed" if unlisted else "note-accept-listed",
            column=quoted(column.head, 90),
        )
    )
