"""Columns whose headers hold a question and an option: paired columns, and Google Forms' grids."""

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.engine.model.message import msg
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables import rankings
from consent_core.formats.tables.columns import Column
from consent_core.formats.tables.rankings import place_of, which_question
from consent_core.formats.tables.roles import (
    FREE_TEXT,
    Layout,
    direction_in,
    kind_of,
    sharing_words,
)
from consent_core.formats.tables.words import MARKS, is_answer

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
    """Return the question and the option in ``Score of X``, ``X (rank)`` or ``Question [X]``."""
    if len(head) > 1000:
        return "", head
    before, grid = _BEFORE.fullmatch(head), _GRID.fullmatch(head)
    if grid and not (before and head[len(before[1]) :].startswith(" of ")):
        return grid[1] or "[]", grid[2]
    if before:
        return before[1].capitalize(), before[2]
    return (after[2].capitalize(), after[1]) if (after := _AFTER.fullmatch(head)) else ("", head)


def question_of(column: Column) -> tuple[str, str]:
    """Return a column's question and option, as its shape or its header gives them."""
    return column.asks or split_head(column.head)


def _is_approval(question: str, block: Block) -> bool:
    if direction_in(question):
        return False
    return bool(re.fullmatch(_TAG, question.casefold())) or all(
        set(c.sample) <= MARKS for c in block.values()
    )


def by_question(free: list[Column], reading: ReadOptions) -> Layout | None:
    """Lay out columns whose headers name a question and an option. Return None if there are none."""
    blocks: dict[str, Block] = {}
    for column in (c for c in free if c is not rankings.whole_rankings([c])):
        question, option = question_of(column)
        if blocks.setdefault(question, {}).setdefault(option, column) is not column:
            raise ConsentError(msg("read-column-twice", column=quoted(column.head)))
    plain = {name: c for name, c in blocks.pop("", {}).items() if kind_of(c) != "text"}
    if not (reading.legacy or reading.options):
        blocks = {question: _without_free_text(block) for question, block in blocks.items()}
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
    # A yes-or-no question draws the line only for a question about the same options.
    rated = {name for question in rating for name in _names(blocks[question])}
    unrelated = [q for q in approving if rating and not rated & _names(blocks[q])]
    rating, approving = rating + unrelated, [q for q in approving if q not in unrelated]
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


def _without_free_text(block: Block) -> Block:
    """Drop a box such as ``[Other]``, in which people write, from a question with known answers."""
    written = [
        name
        for name, column in block.items()
        if (kind_of(column) == "text" and not any(map(is_answer, column.sample[:30])))
        or (kind_of(column) == "empty" and FREE_TEXT.fullmatch(name.casefold()))
    ]
    if 2 * len(written) >= len(block) or sharing_words([block[name] for name in written]):
        return block
    shared = sharing_words(list(block.values()))
    return {name: c for name, c in block.items() if name not in written or c in shared}


def _names(block: Block) -> set[str]:
    return {name.casefold() for name in block}


def _check_the_rest(blocks: dict[str, Block], plain: list[Column]) -> None:
    """Ask which columns are meant if only a few headers look like a question, such as "X rank"."""
    taken = [column for block in blocks.values() for column in block.values()]
    alike = [c for c in plain if kind_of(c) != "empty"]
    if len(alike) > len(taken) and not any(c.asks or "[" in c.head for c in taken):
        question = next(iter(blocks))
        raise which_question({"": [c.head for c in alike], question: [c.head for c in taken]})


def with_ranking(ranking: Layout, grid: Layout | None, rest: list[Column]) -> Layout:
    """Combine a ranking with the yes-or-no columns beside it, which draw the line."""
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


def _marks_objections(question: str, reading: ReadOptions) -> bool:
    if reading.approve in ("listed", "unlisted") or not rankings.asks_for_objections(question):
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
