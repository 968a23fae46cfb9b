"""A column a place, as in cast vote records: ``Rank 1``, ``2nd choice``, ``Mayor Choice 3 (12)``."""

import re

import numpy as np

from consent_core.formats.findings import Findings
from consent_core.formats.reading import Reading
from consent_core.formats.tables.raw import Column
from consent_core.formats.tables.roles import Layout, kind_of
from consent_core.formats.tables.words import BLANK, MARKS, folded
from consent_core.model import limits
from consent_core.model.errors import Choice, Question, quoted
from consent_core.model.message import msg

_ORDINALS = [
    "first",
    "second",
    "third",
    "fourth",
    "fifth",
    "sixth",
    "seventh",
    "eighth",
    "ninth",
    "tenth",
]  # not shown
_WORD = r"(?:choice|rank(?:ing)?|pref(?:erence)?|place|pick|priority|wahl|choix|opción)"
_NTH = rf"(?:(\d{{1,3}})(?:st|nd|rd|th|\.|er|e|ª)|({'|'.join(_ORDINALS)}))"
_PLACE = re.compile(
    rf"(?<!\w)(?:{_NTH}[ -]{_WORD}|{_WORD}[ #.-]{{0,2}}(\d{{1,3}})(?: of \d+)?)(?!\w)"
    r"|(?:^|\[)(\d{1,3})(?:st|nd|rd|th)(?:\]|$)"
)
_UNDERVOTE = re.compile(r"under ?votes?|skip(ped)?|no (selection|vote|ranking)|\(blank\)|unranked")
_OVERVOTE = re.compile(r"over ?votes?|invalid|spoil(ed|t)")
_NUMBERED = re.compile(r"(.+) \(\d+\)")


def place_of(head: str) -> tuple[str, int]:
    """The contest and the place that a header stands for. The place is 0 if it is none."""
    found = _PLACE.search(head[:1000].casefold().replace("_", " "))
    if not found:
        return "", 0
    number = _ORDINALS.index(found[2]) + 1 if found[2] else int(found[1] or found[3] or found[4])
    contest = re.sub(r"\(\d+\)|[][:]", " ", f"{head[: found.start()]} {head[found.end() :]}")
    return " ".join(contest.split()).strip(" -_"), number


def place_columns(free: list[Column], reading: Reading) -> list[Column]:
    """The places of one contest. Their cells name options."""
    contests: dict[str, list[Column]] = {}
    for column in free:
        contest, number = place_of(column.head)
        if number:
            contests.setdefault(contest, []).append(column)
    found = {
        contest: columns
        for contest, columns in contests.items()
        if (len(columns) > 1 or not contest or "[" in columns[0].head)
        and _name_options(columns, reading)
    }
    if len(found) > 1:
        raise which_question({key: [c.head for c in each] for key, each in found.items()})
    return next(iter(found.values()), [])


def which_question(questions: dict[str, list[str]]) -> Question:
    """Which of several questions is to be read. Each has the headers of its columns."""

    def names(question: str) -> list[str]:
        return [question] if question and question != "[]" else questions[question]

    return Question(
        msg("read-which-question"),
        [
            Choice(
                quoted(names(question)[0], 90),
                {
                    "skip": tuple(
                        n for other in questions if other != question for n in names(other)
                    )
                },
            )
            for question in questions
        ],
    )


def _name_options(columns: list[Column], reading: Reading) -> bool:
    cells = {cell for column in columns for cell in column.sample}
    if reading.values == "options" or any(map(_is_unused, cells - BLANK)):
        return True
    optionlike = all(re.match(r"choice|pick|priority|place", c.key) for c in columns)
    if not any(kind_of(column) == "number" for column in columns):
        return bool(cells) and not (optionlike and cells <= MARKS)
    if optionlike or reading.values or not all(map(str.isdecimal, cells - BLANK)):
        return False
    if not all(1 <= int(cell[:9]) <= len(columns) for cell in cells - BLANK):
        return True
    raise Question(
        msg("read-places-or-ranks", column=quoted(columns[0].head)),
        [
            Choice(msg("read-cells-are-options"), {"values": "options"}),
            Choice(msg("read-cells-are-ranks"), {"values": "ranks"}),
        ],
    )


def _is_unused(cell: str) -> bool:
    return bool(_UNDERVOTE.fullmatch(cell) or _OVERVOTE.fullmatch(cell))


def place_layout(columns: list[Column], findings: Findings) -> Layout:
    """The rankings in some place columns. A name that is ranked twice keeps its highest place."""
    given, columns = columns, [column.compact() for column in columns]
    alone = {text for column in columns for text in column.texts}
    cells = [[_names(text, alone) for text in column.texts] for column in columns]
    ranked = [
        (column, texts, [[place_of(column.head)[1]] * len(names) for names in texts])
        for column, texts in zip(columns, cells, strict=True)
    ]
    layout, twice = ranking_layout(ranked)
    rows = layout.rows
    findings.repair(rows[twice].tolist(), msg("found-ranked-twice"))
    for key, test in (("found-undervote", _UNDERVOTE), ("found-overvote", _OVERVOTE)):
        marked = [c.where([t for t in c.texts if test.fullmatch(folded(t))]) for c in columns]
        findings.repair(rows[np.any(marked, axis=0)].tolist(), msg(key))
    tied = [
        np.array([len(names) > 1 for names in texts])[column.codes]
        for column, texts in zip(columns, cells, strict=True)
    ]
    findings.repair(rows[np.any(tied, axis=0)].tolist(), msg("found-tie"))
    layout.used, layout.naming = list(given), list(given)
    layout.reasons = {c: msg("found-place", number=place_of(c.head)[1]) for c in given}
    return layout


def _names(text: str, alone: set[str]) -> list[str]:
    parts = [part.strip() for part in re.split(r"[|=;]", text)]
    if not any(part in alone for part in parts if part):
        parts = [part.strip() for part in text.split("|")]
    numbered = ((_NUMBERED.fullmatch(part), part) for part in parts)
    names = (found[1] if found and found[1] in alone else part for found, part in numbered)
    return [name for name in names if name.casefold() not in BLANK and not _is_unused(folded(name))]


Ranked = tuple[Column, list[list[str]], list[list[int]]]
"""A column, and for each of its texts some names and their places."""


def ranking_layout(ranked: list[Ranked]) -> tuple[Layout, np.ndarray]:
    """A column an option with its places, and the rows that name an option twice."""
    rows, names = ranked[0][0].rows, dict[str, str]()
    for name in (name for _, texts, _ in ranked for each in texts for name in each):
        names.setdefault(name.casefold(), name)
    limits.check_shape(len(rows), len(names))
    index = {key: d for d, key in enumerate(names)}
    table, twice = np.zeros((len(rows), len(names)), np.int16), np.zeros(len(rows), bool)
    for column, texts, places in sorted(ranked, key=lambda each: place_of(each[0].head)[1]):
        own, repeats = np.zeros((len(texts), len(names)), np.int16), np.zeros(len(texts), bool)
        for code, (each, numbers) in enumerate(zip(texts, places, strict=True)):
            own[code, [index[name.casefold()] for name in each[::-1]]] = numbers[::-1]
            repeats[code] = np.count_nonzero(own[code]) < len(each)
        twice |= repeats[column.codes]
        if max(map(len, texts)) == 1:  # One name a cell, so one cell a row.
            at = np.flatnonzero(np.count_nonzero(own, axis=1)[column.codes])
            named = own.argmax(axis=1)[column.codes[at]]
            earlier = table[at, named] > 0
            twice[at[earlier]] = True
            table[at[~earlier], named[~earlier]] = own.max(initial=0)
        else:
            new = own[column.codes]
            twice |= ((table > 0) & (new > 0)).any(axis=1)
            table = np.where(table > 0, table, new)
    digits = ["", *map(str, range(1, int(table.max(initial=0)) + 1))]
    values = [Column(name, digits, table[:, d], rows) for d, name in enumerate(names.values())]
    used = [column for column, _, _ in ranked]
    layout = Layout(list(names.values()), rows, values, direction="ranks", named=True, used=used)
    layout.naming = list(used)
    return layout, twice
