"""Read cells that name options: one column per rank, whole rankings, and lists of accepted options."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.engine.model.message import msg
from consent_core.formats.reading import Findings, ReadOptions, ask
from consent_core.formats.tables.columns import Column
from consent_core.formats.tables.roles import FREE_TEXT, Layout
from consent_core.formats.tables.words import BLANK, MARKS, folded

_ORDINALS = "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth"
_WORD = r"(?:choice|rank(?:ing)?|pref(?:erence)?|place|pick|priority|wahl|choix|opción)"
_NTH = rf"(?:(\d{{1,3}})(?:st|nd|rd|th|\.|er|e|ª)|({_ORDINALS}))"
_PLACE = re.compile(
    rf"(?<!\w)(?:{_NTH}[ -]{_WORD}|{_WORD}[ #.-]{{0,2}}(\d{{1,3}})(?: of \d+)?)(?!\w)"
    r"|(?:^|\[)(\d{1,3})(?:st|nd|rd|th)(?:\]|$)"
)
_UNDERVOTE = re.compile(r"under ?votes?|skip(ped)?|no (selection|vote|ranking)|\(blank\)|unranked")
_OVERVOTE = re.compile(r"over ?votes?|invalid|spoil(ed|t)")
_NUMBERED = re.compile(r"(.+) \(\d+\)")
_NOTHING = re.compile(r"none( of (these|them|the above))?|nothing|neither")
_ACCEPTS = re.compile(r"accept|live with|approv|consent|\bok(ay)?\b|tolera")
_GOOD, _BAD = r"(most|best|highest|favou?rite)", r"(least|worst|lowest)"
_FIRST = r"\b{}\b(.{{0,20}}\bto (the )?{}|[\w ]{{0,20}}\b(first\b|at the top|on top))"
_WORST_FIRST = re.compile(_FIRST.format(_BAD, _GOOD))
_BEST_FIRST = re.compile("(?<!least )" + _FIRST.format(_GOOD, _BAD))
_RANKS = re.compile(r"\b(rank|order|sort|prefer)")
_REJECTS = re.compile(r"unacceptable|\bnot\b|n['’]t\b|cannot|object|reject|veto|disapprov|rule out")


def place_of(head: str) -> tuple[str, int]:
    """Return the contest and the rank in a header such as "Mayor 2nd choice". The rank is 0 if there is none."""
    found = _PLACE.search(head[:1000].casefold().replace("_", " "))
    if not found:
        return "", 0
    digits = found[1] or found[3] or found[4]
    number = int(digits) if digits else _ORDINALS.split("|").index(found[2]) + 1
    contest = re.sub(r"\(\d+\)|[][:]", " ", f"{head[: found.start()]} {head[found.end() :]}")
    return " ".join(contest.split()).strip(" -_"), number


def place_columns(free: list[Column], reading: ReadOptions) -> list[Column]:
    """Return one contest's columns such as "1st choice", whose cells name options. Ask if there are several."""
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
        raise which_question(found)
    return next(iter(found.values()), [])


def which_question(questions: Mapping[str, list[Column]]) -> Question:
    """Build the question of which contest to read. Each choice skips the others.

    A contest without a name is known by the headers of its columns.
    """
    names = {q: [c.head for c in questions[q]] if q in ("", "[]") else [q] for q in questions}
    skips = {q: tuple(n for other in names if other != q for n in names[other]) for q in names}
    choices = [Choice(quoted(names[q][0], 90), {"skip": skips[q]}) for q in names]
    return Question(msg("read-which-question"), choices)


def _name_options(columns: list[Column], reading: ReadOptions) -> bool:
    cells = {cell for column in columns for cell in column.sample}
    if reading.values == "options" or any(map(is_unused, cells - BLANK)):
        return True
    optionlike = all(re.match(r"choice|pick|priority|place", c.key) for c in columns)
    if not any(column.kind == "number" for column in columns):
        return bool(cells) and not (optionlike and cells <= MARKS)
    if optionlike or reading.values or not all(map(str.isdecimal, cells - BLANK)):
        return False
    if not all(1 <= int(cell[:9]) <= len(columns) for cell in cells - BLANK):
        return True
    question = msg("read-places-or-ranks", column=quoted(columns[0].head))
    raise ask(question, "values", options="read-cells-are-options", ranks="read-cells-are-ranks")


def is_unused(cell: str) -> bool:
    """Tell whether a cell marks an undervote or an overvote."""
    return bool(_UNDERVOTE.fullmatch(cell) or _OVERVOTE.fullmatch(cell))


def place_layout(columns: list[Column], findings: Findings, by_position: bool = False) -> Layout:
    """Read one column per rank. A name that is ranked twice keeps its best rank.

    The ranks come from the headers, or with ``by_position`` from the order of the columns.
    """
    numbers = [k if by_position else place_of(c.head)[1] for k, c in enumerate(columns, 1)]
    given, columns = columns, [column.compact() for column in columns]
    alone = {text for column in columns for text in column.texts}
    ranked = [
        (column, [[(name, number) for name in _names(text, alone)] for text in column.texts])
        for column, number in zip(columns, numbers, strict=True)
    ]
    layout = _ranking_layout(ranked, findings)
    repairs: dict[str, Callable[[str], object]] = {
        "found-undervote": lambda text: _UNDERVOTE.fullmatch(folded(text)),
        "found-overvote": lambda text: _OVERVOTE.fullmatch(folded(text)),
        "found-tie": lambda text: len(_names(text, alone)) > 1,
    }
    for key, test in repairs.items():
        marked = np.any([column.matching(test) for column in columns], axis=0)
        findings.repair(layout.rows[marked].tolist(), msg(key))
    reasons = {c: msg("found-place", number=k) for c, k in zip(given, numbers, strict=True)}
    return replace(layout, used=list(given), naming=list(given), reasons=reasons)


def _names(text: str, alone: set[str]) -> list[str]:
    parts = [part.strip() for part in re.split(r"[|=;]", text)]
    if not any(part in alone for part in parts if part):
        parts = [part.strip() for part in text.split("|")]
    numbered = ((_NUMBERED.fullmatch(part), part) for part in parts)
    names = (found[1] if found and found[1] in alone else part for found, part in numbered)
    return [name for name in names if name.casefold() not in BLANK and not is_unused(folded(name))]


Ranked = tuple[Column, list[list[tuple[str, int]]]]
"""A column, and for each of its distinct texts the names in it with their ranks."""


def _ranking_layout(ranked: list[Ranked], findings: Findings) -> Layout:
    """Build one column of ranks per option, and record the rows that name an option twice."""
    rows, names = ranked[0][0].rows, dict[str, str]()
    for name in (name for _, texts in ranked for each in texts for name, _ in each):
        names.setdefault(name.casefold(), name)
    limits.check_shape(len(rows), len(names))
    index = {key: d for d, key in enumerate(names)}
    table, twice = np.zeros((len(rows), len(names)), np.int16), np.zeros(len(rows), bool)
    for column, texts in sorted(ranked, key=lambda each: place_of(each[0].head)[1]):
        own, repeats = np.zeros((len(texts), len(names)), np.int16), np.zeros(len(texts), bool)
        for code, each in enumerate(texts):
            for name, place in reversed(each):
                own[code, index[name.casefold()]] = place
            repeats[code] = np.count_nonzero(own[code]) < len(each)
        twice |= repeats[column.codes]
        if max(map(len, texts)) == 1:  # With one name per cell, each row sets one entry.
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
    findings.repair(rows[twice].tolist(), msg("found-ranked-twice"))
    return Layout(list(names.values()), rows, values, direction="ranks", named=True)


def asks_for_objections(question: str) -> bool:
    """Tell whether a question seems to ask what voters reject, and not what they accept."""
    question = re.sub(r"\bor not\b", "", question.casefold())
    return bool(_REJECTS.search(question))


def _asks_for_ticks(column: Column) -> bool:
    """Tell whether a header asks which options voters accept, or which they reject."""
    return bool(_ACCEPTS.search(column.key)) or asks_for_objections(column.key)


def _names_nothing(item: str) -> bool:
    return item in BLANK or bool(_NOTHING.fullmatch(item))


def _items(text: str, separator: str = ";") -> list[str]:
    return [item for part in text.split(separator) if (item := part.strip())]


def _separator(column: Column) -> str:
    """Return the separator in a column of lists, or "" if its cells are not lists."""
    cells = column.sample
    if 2 * sum(";" in cell for cell in cells) > len(cells):
        return ";"
    if 2 * sum(">" in cell[1:] for cell in cells) > len(cells) and not FREE_TEXT.search(column.key):
        items = [item for cell in cells for item in _items(cell.replace("=", ">"), ">")]
        if 2 * len(set(items)) <= len(items):
            return ">"
    if not _ranks_by_name(column) or column.kind != "text":
        return ""
    for sign in (sign for sign in ";>," if any(sign in cell for cell in cells)):
        # Prose has commas too, but its pieces do not recur.
        items = [item for cell in cells for item in _items(cell.replace("=", sign), sign)]
        if 2 * len(set(items)) <= len(items) or (sign != "," and len(set(items)) < len(items)):
            return sign
    return ""


def _ranks_by_name(column: Column) -> bool:
    return bool(_RANKS.search(column.key)) and not FREE_TEXT.search(column.key)


def whole_rankings(free: list[Column]) -> Column | None:
    """Return a column whose header and cells both say that it holds rankings."""
    return next((c for c in free if _ranks_by_name(c) and _separator(c)), None)


def ranking(free: list[Column], reading: ReadOptions, findings: Findings) -> Layout | None:
    """Lay out a column of whole rankings, or else the options of a lone tick-box question."""
    answers = sum(c.kind in ("number", "word") for c in free)
    listing = [c for c in free if _separator(c) and not (answers and FREE_TEXT.search(c.key))]
    if not listing and not answers:
        return _ticked(list(filter(_asks_for_ticks, free)))
    if not listing or (answers > 1 and not _ranks(listing[0])):
        return None
    named = {c.head: [c] for c in listing if _RANKS.search(c.key) or _separator(c) == ">"}
    if len(named) > 1:
        raise which_question(named)
    column = max(listing, key=lambda c: (_ranks(c), sum(map(len, c.sample)) / len(c.sample)))
    if not _ranks(column) and _asks_for_ticks(column):
        return _ticked([column])
    return read_lists(column, reading, findings)


def read_rankings(columns: list[Column], reading: ReadOptions, findings: Findings) -> Layout:
    """Read ``--rows rankings``: one column of lists, or one column per rank, starting with the best.

    With ``--approve listed`` or ``unlisted``, the names are a selection and have no order.
    """
    if not columns:
        raise ConsentError(msg("read-no-option-columns"))
    if len(columns) == 1:
        layout = read_lists(columns[0], reading, findings)
    else:
        layout = place_layout(columns, findings, by_position=True)
    if not layout.options:
        raise ConsentError(msg("read-no-option-columns"))
    if reading.approve in ("listed", "unlisted"):
        listed = np.column_stack([~column.where([""]) for column in layout.values])
        layout.listed, layout.values = listed ^ (reading.approve == "unlisted"), []
        layout.notes.append(msg("note-unticked-missing"))
    return layout


def read_lists(column: Column, reading: ReadOptions, findings: Findings) -> Layout:
    """Read a column in which each cell holds a whole ranking."""
    signs = (sign for sign in ">;," if reading.rows and any(sign in cell for cell in column.sample))
    separator = _separator(column) or next(signs, ";")

    def placed(text: str) -> list[tuple[str, int]]:
        if folded(text) in BLANK or (is_unused(folded(text)) and not reading.legacy):
            return []
        tiers = (_items(t, "=") if separator == ">" else [t] for t in _items(text, separator))
        return [(name, place) for place, tier in enumerate(tiers, 1) for name in tier]

    layout = _ranking_layout([(column, list(map(placed, column.texts)))], findings)
    worst, best = _WORST_FIRST.search(column.key), _BEST_FIRST.search(column.key)
    if worst and best and reading.values is None:
        question = msg("read-which-end", column=quoted(column.head, 90))
        raise ask(question, "values", ranks="note-best-first", scores="note-worst-first")
    layout.direction = "scores" if worst else "ranks"
    return replace(layout, used=[column], naming=[column], reasons={column: msg("found-rankings")})


def _ticked(questions: list[Column]) -> Layout | None:
    """Return the options of a lone question with tick boxes. ``find_acceptance`` reads its answers."""
    texts = questions[0].texts if questions else []
    separator = ";" if any(";" in text for text in texts) else ","
    items = (item for text in texts for item in _items(text, separator))
    names = {folded(item): item for item in items if not _names_nothing(folded(item))}
    limits.check_shape(0, len(names))
    notes = [msg("note-unticked-missing")]
    return Layout(list(names.values()), questions[0].rows, notes=notes) if names else None


def _ranks(column: Column) -> bool:
    """Tell whether a column of lists is a ranking: its header says so, or all list the same options."""
    if _RANKS.search(column.key) or _separator(column) == ">":
        return True
    same_options = len({frozenset(_items(cell)) for cell in column.sample}) == 1
    return same_options and not _asks_for_ticks(column)


def _mentioned(text: str, options: dict[str, int]) -> tuple[list[int], str]:
    """Return the options in a list, and its first unknown item or "". Names may themselves contain commas."""
    pieces, found, at = re.split(r"( ?[;,] ?)", text), [], 0
    while at < len(pieces):
        ends = range(min(len(pieces), at + 21), at, -1)
        end = next((end for end in ends if folded("".join(pieces[at:end])) in options), 0)
        if end:
            found.append(options[folded("".join(pieces[at:end]))])
        elif not _names_nothing(folded(pieces[at])):
            return found, pieces[at]
        at = (end or at + 1) + 1
    return found, ""


def find_acceptance(layout: Layout, spare: list[Column], reading: ReadOptions) -> None:
    """Set the layout's approvals from a spare column whose cells list options, if it has none yet."""
    options = {folded(name): d for d, name in enumerate(layout.options)}

    def lists_options(column: Column) -> bool:
        cells = column.sample[:30]
        if not _asks_for_ticks(column):
            cells = [cell for cell in cells if cell not in BLANK]
        return 2 * sum(not _mentioned(cell, options)[1] for cell in cells) > len(cells)

    found = [c for c in spare if len(c.head) < 1000 and lists_options(c)]
    has_line = layout.approvals or (layout.values and (reading.draws_line or reading.approvals))
    if has_line or not found:
        return
    column = max(found, key=lambda c: bool(_ACCEPTS.search(c.key)))
    rejects = asks_for_objections(column.head)
    if not reading.approve and (rejects or not _ACCEPTS.search(column.key)):
        accepted = Choice(msg("read-listed-accepted"), {"approve": "listed"})
        rejected = Choice(msg("read-listed-rejected"), {"approve": "unlisted"})
        neither = Choice(msg("read-listed-neither"), {"skip": (*reading.skip, column.head)})
        choices = [rejected, accepted, neither] if rejects else [accepted, rejected, neither]
        raise Question(msg("read-what-is-listed", column=quoted(column.head, 90)), choices)
    named = np.zeros((len(column.texts), len(options)), bool)
    for code, text in enumerate(column.texts):
        columns, stray = _mentioned(text, options)
        if stray:
            cure = suggestion(stray, layout.options)
            raise column.fault(code, "read-cell-stray-option", name=quoted(stray), cure=cure)
        named[code, columns] = True
    unlisted = reading.approve == "unlisted"
    layout.listed = named[column.codes] ^ unlisted
    layout.used, layout.naming = [*layout.used, column], [*layout.naming, column]
    layout.reasons[column] = msg("found-lists")
    note = "note-reject-listed" if unlisted else "note-accept-listed"
    layout.notes.append(msg(note, column=quoted(column.head, 90)))
