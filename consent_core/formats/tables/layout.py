"""Finds which columns are options, and how they are arranged."""

import re
from collections import Counter

from consent_core import limits
from consent_core.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.formats.reading import Findings, Reading
from consent_core.formats.tables import lists
from consent_core.formats.tables.grid import Column, Grid
from consent_core.formats.tables.long import long_layout
from consent_core.formats.tables.roles import (
    Layout,
    direction_in,
    kind_of,
    may_label_groups,
    role_of,
)
from consent_core.formats.tables.words import BLANK, NO, YES
from consent_core.profile import checked_options
from consent_core.wording import agree, listed

_TAG = (
    r"(approv(?:al|es?|ed)|accept(?:s|ed|able|ance)?|score|rating|utility|rank|ranking|resistance)"
)
_BEFORE = re.compile(rf"{_TAG}(?: (?:of|for|to) | ?[:_-] ?| )(.+)", re.IGNORECASE)
_AFTER = re.compile(rf"(.+?)(?: ?[:_(-] ?| ){_TAG}\)?", re.IGNORECASE)
_GRID = re.compile(r"(.*?) ?\[(.+)\]")
_MARKS = YES | NO | BLANK

Block = dict[str, Column]
"""The columns of one question, by option."""


def find_layout(grid: Grid, reading: Reading, findings: Findings) -> Layout:
    """Sort a grid's columns into options, facts about voters, and what is left out."""
    columns = grid.columns
    findings.columns = tuple(dict.fromkeys(column.head for column in columns if column.head))
    skipped, forced = _named(columns, reading.skip), _named(columns, reading.use)
    group = _named(columns, [reading.group] if reading.group else [])
    roles = {c: "" if c in forced else role_of(c) for c in columns if c not in skipped + group}
    free = [column for column, role in roles.items() if not role]
    facts = {role: column for column, role in reversed(roles.items()) if role not in ("", "other")}
    if "voter" not in facts and not columns[0].head and columns[0] in roles:
        facts["voter"] = columns[0]
    if reading.group is not None:
        facts.pop("group", None)
    if group:
        facts["group"] = group[0]

    layout = long_layout(free, facts, [c for c in roles if c.key.split()[-1:] == ["id"]])
    if layout is None:
        layout = _by_question(free) or lists.ranking(free) or _plain(free, forced, reading)
        lists.find_acceptance(layout, [c for c in free if c not in layout.used], reading)
        spare = [c for c in free if c not in layout.used and may_label_groups(c)]
        if spare and reading.group is None:
            facts.setdefault("group", spare[0])
        vars(layout).update(facts)
    limits.check_shape(len(layout.rows), len(layout.options))
    layout.options = list(checked_options(layout.options))
    layout.semicolons, layout.headless = grid.semicolons, grid.headless

    left = [c for c in columns if c not in layout.used and c not in facts.values()]
    findings.left_out = tuple(dict.fromkeys(column.head for column in left if column.head))
    findings.group = layout.group.head if layout.group else ""
    layout.notes += grid.notes
    if left:
        names = listed(
            [quoted(column.head) if column.head else "one without a header" for column in left], 12
        )
        layout.notes.append(
            f"{agree(len(left), 'This column is', 'These columns are')} left out: {names}."
        )
    if layout.group and layout.group.key != "group":
        layout.notes.append(f"The column {quoted(layout.group.head)} labels the groups.")
    return layout


def _named(columns: tuple[Column, ...], names: tuple[str, ...] | list[str]) -> list[Column]:
    """The columns with some headers. A question stands for all the columns of its grid."""
    found = []
    for name in names:
        matches = [
            c
            for c in columns
            if name.strip().casefold() in (c.head.casefold(), _split(c.head)[0].casefold())
        ]
        if not matches:
            raise ConsentError(
                f"There is no column {quoted(name)}. {suggestion(name, (c.head for c in columns))}"
            )
        found += matches
    return found


def _split(head: str) -> tuple[str, str]:
    """The question and the option in ``Score of X``, ``X (rank)`` or ``Question [X]``."""
    if len(head) > 1000:
        return "", head
    before, grid = _BEFORE.fullmatch(head), _GRID.fullmatch(head)
    if grid and not (before and head[len(before[1]) :].startswith(" of ")):
        return grid[1] or "[]", grid[2]
    if before:
        return before[1].capitalize(), before[2]
    return (after[2].capitalize(), after[1]) if (after := _AFTER.fullmatch(head)) else ("", head)


def _is_approval(question: str, block: Block) -> bool:
    if direction_in(question):
        return False
    return bool(re.fullmatch(_TAG, question.casefold())) or all(
        set(c.sample) <= _MARKS for c in block.values()
    )


def _by_question(free: list[Column]) -> Layout | None:
    """Paired columns, and the grids of Google Forms."""
    blocks: dict[str, Block] = {}
    for column in free:
        question, option = _split(column.head)
        if blocks.setdefault(question, {}).setdefault(option, column) is not column:
            raise ConsentError(
                f"Two columns are called {quoted(column.head)}. Rename or remove one of them."
            )
    plain = {name: c for name, c in blocks.pop("", {}).items() if kind_of(c) != "text"}
    shared = Counter(option.casefold() for block in (*blocks.values(), plain) for option in block)
    blocks = {
        q: b
        for q, b in blocks.items()
        if len(b) > 1 or shared[next(iter(b)).casefold()] > 1 or len(free) == 1
    }
    if paired := {name: c for name, c in plain.items() if shared[name.casefold()] > 1}:
        blocks[""] = paired
    if not blocks or any(lists.is_place(option) for block in blocks.values() for option in block):
        return None
    approving = [q for q, block in blocks.items() if _is_approval(q, block)]
    rating = [q for q in blocks if q not in approving]
    for questions in (rating, approving):
        if len(questions) > 1:
            choices = [
                Choice(quoted(q, 90), {"skip": tuple(o for o in questions if o != q)})
                for q in questions
            ]
            raise Question("Several questions rate options. Which one is to be read?", choices)
    values, approvals = (blocks[each[0]] if each else {} for each in (rating, approving))
    layout = Layout(
        list(values or approvals),
        free[0].rows,
        list(values.values()),
        used=[*values.values(), *approvals.values()],
    )
    layout.direction = direction_in(rating[0]) if rating else ""
    if approvals:
        folded = {name.casefold(): column for name, column in approvals.items()}
        for name in sorted(folded.keys() ^ {option.casefold() for option in layout.options}):
            lone = folded.get(name) or next(c for o, c in values.items() if o.casefold() == name)
            raise ConsentError(
                f"The column {quoted(lone.head)} has no partner. Give each option both columns, spelt alike."
            )
        layout.approvals = [
            approvals.get(option) or folded[option.casefold()] for option in layout.options
        ]
        if lists.asks_for_objections(approving[0]):
            raise ConsentError(
                f"The question {quoted(approving[0])} seems to ask what voters reject. "
                "Swap its yes and no and reword it, or leave it out with --skip."
            )
    return layout


def _plain(free: list[Column], forced: list[Column], reading: Reading) -> Layout:
    """A column an option: those of the commonest kind."""
    kinds = {column: kind_of(column) for column in free}
    if len(free) > 2 and _counts_rows(free[0]):
        kinds[free[0]] = "text"
    tally = Counter(kinds.values())
    words = Counter(word for c in free if kinds[c] != "number" for word in set(c.sample) - BLANK)
    # Answers in words that we do not know still repeat from column to column.
    worded = [
        c
        for c in free
        if kinds[c] == "word"
        or (kinds[c] == "text" and len(set(c.sample)) <= 12 and any(words[w] > 1 for w in c.sample))
    ]
    by_number = tally["number"] > len(worded) and not reading.order
    alike = [c for c in free if kinds[c] == "number"] if by_number else worded
    marks = all(set(c.sample) <= _MARKS for c in alike)
    chosen = [
        c
        for c in free
        if c in alike
        or c in forced
        or (marks and kinds[c] != "text" and set(c.sample) <= _MARKS)
        or (kinds[c] == "empty" and "?" not in c.head)
    ]
    if not alike and not forced:
        raise ConsentError(
            "No column holds scores, ranks or answers such as yes and no. "
            "Give each option a column, with its name at the top and a row a voter."
        )
    return Layout([c.head for c in chosen], chosen[0].rows, chosen, used=list(chosen))


def _counts_rows(column: Column) -> bool:
    cells = column.sample
    return len(cells) > 11 and any(
        cells == [str(k + start) for k in range(len(cells))] for start in (0, 1)
    )
