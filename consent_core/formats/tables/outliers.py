"""Numbers that may not mean what they say: a 100 among scores of 0–10, or a rank of 0."""

from fractions import Fraction

import numpy as np

from consent_core.formats.reading import Reading
from consent_core.formats.tables.roles import Layout
from consent_core.model.errors import Choice, Question, quoted
from consent_core.model.exact import decimal_text
from consent_core.model.message import msg
from consent_core.model.profile import Bools, Scores

_FEW_CELLS, _MANY_CELLS = 5, 30


def check_the_scale(
    layout: Layout, values: Scores, scale: int, blanks: Bools, reading: Reading
) -> None:
    """Ask about a few cells that lie far outside the scale of all the others."""
    largest = max(int(values.max()), -int(values.min()))
    if largest <= 10 * scale or layout.named:
        return
    sizes, cells = abs(values), int((~blanks).sum())
    if len(values) > 1 and len(set(values[:50].sum(axis=1).tolist())) == 1:
        return  # Each voter shares out the same number of points.
    for top, far in ((10, 11 if cells > _MANY_CELLS else 30), (100, 500)):
        beyond = sizes > top * scale
        count = int(beyond.sum())
        share = 20 if largest >= 3 * top * scale else 50
        if not count or cells - count < _FEW_CELLS or count > max(1, cells // share):
            continue
        if largest < far * scale or (top == 10 and _is_gradual(sizes[beyond], scale)):
            continue
        beyond &= ~np.isin(layout.rows, reading.use_row)[:, None]
        if beyond.any():
            raise _outlier_question(layout, values, scale, beyond, top)
        return


def _is_gradual(beyond: Scores, scale: int) -> bool:
    """Whether the large numbers are the thin end of one scale."""
    return len(set(beyond.tolist())) > 3 and int(beyond.min()) < 15 * scale


def _outlier_question(
    layout: Layout, values: Scores, scale: int, beyond: Bools, top: int
) -> Question:
    row, d = np.argwhere(beyond)[0]
    column, rows = layout.values[d], tuple(layout.rows[beyond.any(axis=1)].tolist())
    cell = column.at(row)
    choices = [Choice(msg("read-means-blank", cell=quoted(cell)), {"missing": (cell,)})]
    if not layout.sideways:
        choices.append(Choice(msg("read-leave-rows-out", count=len(rows)), {"skip_row": rows}))
    question = msg(
        "read-outlier",
        row=str(column.rows[row]),
        column=quoted(column.head),
        value=decimal_text(Fraction(int(values[row, d]), scale)),
        top=top,
    )
    return Question(question, [*choices, Choice(msg("read-as-it-stands"), {"use_row": rows})])


def check_zero_ranks(values: Scores, scale: int, blanks: Bools, reading: Reading) -> None:
    """Ask if 0 means "not ranked": each ballot's other numbers are the places from 1 on."""
    first = values[:200]
    zeros = ((first == 0) & ~blanks[:200]).sum(axis=1)
    if scale != 1 or reading.missing or blanks[:200].any() or len(set(zeros.tolist())) < 2:
        return
    for row in first.tolist():
        places = sorted(filter(None, row))
        if places != list(range(1, len(places) + 1)):
            return
    if len(first) > 2 and zeros.min() == 0:
        raise Question(
            msg("read-zero-rank"),
            [
                Choice(msg("read-means-blank", cell=quoted("0")), {"missing": ("0",)}),
                Choice(msg("read-zero-best"), {"missing": ("none",)}),
            ],
        )
