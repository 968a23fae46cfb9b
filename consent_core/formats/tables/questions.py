"""Columns whose headers hold a question and an option: paired columns, and Google Forms' grids."""

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from consent_core.formats.reading import Reading
from consent_core.formats.tables import lists
from consent_core.formats.tables.places import place_of, which_question
from consent_core.formats.tables.raw import Column
from consent_core.formats.tables.roles import Layout, direction_in, kind_of
from consent_core.formats.tables.words import MARKS
from consent_core.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.model.message import msg

_TAG = (
    r"(approv(?:al|es?|ed)|accept(?:s|ed|able|ance)?"
    r"|score|rating|utility|rank|ranking|resistance|objection|veto)"
)
_BEFORE = re.compile(rf"{_TAG}(?: (?:of|for|to) | ?[:_-] ?| )(.+)", re.IGNORECASE)
_AFTER = re.compile(rf"(.+?)(?: ?[:_(-] ?| ){_TAG}\)?", re.IGNORECASE)
_GRID = re.compile(r"(.*?) ?\[(.+)\]")

Block = dict[str, Column]
"""The columns of one question, by option."""


def split_head(head: str) -> tuple[str, str]:
    """The question and the option in ``Score of X``, ``X (rank)`` or ``Question [X]``."""
    if len(head) > 1000:
        return "", head
    before, grid = _BEFORE.fullmatch(head), _GRID.fullmatch(head)
    if grid and not (before and head[len(before[1]) :].startswith(" of ")):
        return grid[1] or "[]", grid[2]
    if before:
        return before[1].capitalize(), before[2]
    return (after[2].capitalize(), after[1]) if (after := _AFTER.fullmatch(head)) else ("", head)


def question_of(column: Column) -> tuple[str, str]:
    """A column's question and option, as its shape or its header gives them."""
    return column.asks or split_head(column.head)


def _is_approval(question: str, block: Block) -> bool:
    if direction_in(question):
        return False
    return bool(re.fullmatch(_TAG, question.casefold())) or all(
        set(c.sample) <= MARKS for c in block.values()
    )


def by_question(free: list[Column], reading: Reading) -> Layout | None:
    """Paired columns, and the grids of Google Forms."""
    blocks: dict[str, Block] = {}
    for column in (c for c in free if c is not lists.whole_rankings([c])):
        question, option = question_of(column)
        if blocks.setdefault(question, {}).setdefault(option, column) is not column:
            raise ConsentError(msg("read-column-twice", column=quoted(column.head)))
    plain = {name: c for name, c in blocks.pop("", {}).items() if kind_of(c) != "text"}
    shared = Counter(option.casefold() for block in (*blocks.values(), plain) for option in block)
    blocks = {
        q: b
        for q, b in blocks.items()
        if len(b) > 1 or shared[next(iter(b)).casefold()] > 1 or (len(free) == 1 and free[0].sample)
    }
    if paired := {name: c for name, c in plain.items() if shared[name.casefold()] > 1}:
        blocks[""] = paired
    if not blocks:
        return None
    approving = [q for q, block in blocks.items() if _is_approval(q, block)]
    rating = [q for q in blocks if q not in approving]
    if len(rating) == len(approving) == 1 and not _names(blocks[rating[0]]) & _names(
        blocks[approving[0]]
    ):
        rating += approving
    for questions in (rating, approving):
        if len(questions) > 1:
            raise which_question({q: [c.head for c in blocks[q].values()] for q in questions})
    _check_the_rest(blocks, [c for name, c in plain.items() if name not in paired])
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
        if unpaired := folded.keys() ^ {option.casefold() for option in layout.options}:
            name = min(unpaired)
            lone = folded.get(name) or next(c for o, c in values.items() if o.casefold() == name)
            raise ConsentError(msg("read-column-unpaired", column=quoted(lone.head)))
        layout.approvals = [
            approvals.get(option) or folded[option.casefold()] for option in layout.options
        ]
        layout.objections = _marks_objections(approving[0], reading)
    return layout


def _names(block: Block) -> set[str]:
    return {name.casefold() for name in block}


def _check_the_rest(blocks: dict[str, Block], plain: list[Column]) -> None:
    """Two headers that happen to end in "rank" must not replace a table of options."""
    taken = [column for block in blocks.values() for column in block.values()]
    alike = [c for c in plain if kind_of(c) != "empty"]
    if len(alike) > len(taken) and not any(c.asks or "[" in c.head for c in taken):
        question = next(iter(blocks))
        raise which_question({"": [c.head for c in alike], question: [c.head for c in taken]})


def with_ranking(ranking: Layout, grid: Layout | None, rest: list[Column]) -> Layout:
    """A ranking, and beside it a yes or no for each option, which draws the line."""
    ranked = {name.casefold(): c for name, c in zip(ranking.options, ranking.values, strict=False)}
    beside = [c for c in rest if c.head.casefold() in ranked and kind_of(c) != "text"]
    if grid is None and len(beside) > 1:
        grid = Layout([c.head for c in beside], ranking.rows, used=beside)
        marks = all(set(column.sample) <= MARKS for column in beside)
        (grid.approvals if marks else grid.values).extend(beside)
    if grid is None:
        return ranking
    marked = dict(zip(map(str.casefold, grid.options), grid.approvals, strict=False))
    if grid.values or not marked.keys() & ranked.keys():
        first = ranking.used[0]
        raise which_question(
            {
                place_of(first.head)[0] or first.head * (len(ranking.used) == 1): _heads(ranking),
                question_of(grid.used[0])[0] or "[]": _heads(grid),
            }
        )
    if stray := [name for name in ranking.options if name.casefold() not in marked]:
        cure = suggestion(stray[0], grid.options)
        raise ConsentError(msg("read-ranked-unasked", name=quoted(stray[0]), cure=cure))
    unranked = Column("", [""], np.zeros(len(ranking.rows), np.int32), ranking.rows)
    return replace(
        ranking,
        options=grid.options,
        values=[ranked.get(key, unranked) for key in marked],
        approvals=grid.approvals,
        objections=grid.objections,
        used=ranking.used + grid.used,
    )


def _heads(layout: Layout) -> list[str]:
    return [column.head for column in layout.used]


def _marks_objections(question: str, reading: Reading) -> bool:
    if reading.approve in ("listed", "unlisted") or not lists.asks_for_objections(question):
        return reading.approve == "unlisted"
    if question.casefold() in ("objection", "veto"):
        return True
    raise Question(
        msg("read-what-is-yes", question=quoted(question, 90)),
        [
            Choice(msg("read-yes-rejects"), {"approve": "unlisted"}),
            Choice(msg("read-yes-accepts"), {"approve": "listed"}),
        ],
    )
