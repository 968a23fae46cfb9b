"""Reads the cells of a table whose layout is known."""

import re
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from consent_core.formats.findings import Findings
from consent_core.formats.numbers import read_scaled, scored_sheet
from consent_core.formats.orders import spelling_notes
from consent_core.formats.reading import Reading, Sheet
from consent_core.formats.tables.amounts import read_counts, read_weights
from consent_core.formats.tables.outliers import check_the_scale, check_zero_ranks
from consent_core.formats.tables.raw import Column, Decimals
from consent_core.formats.tables.roles import Layout, kind_of
from consent_core.formats.tables.words import (
    BLANK,
    BRACKETED,
    MARKS,
    NO,
    RUNGS,
    SIGN_RUNGS,
    YES,
    folded,
    split_order,
)
from consent_core.model import limits
from consent_core.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.model.exact import simplest
from consent_core.model.message import Argument, Message, msg
from consent_core.model.profile import Bools, Scores, Thresholds

_MOST_WORDS = 30


def _spread(columns: list[Column], by_text: NDArray[Any]) -> NDArray[Any]:
    """From a value for each distinct text of each column, to a row a voter and a column each."""
    table, start = np.empty((len(columns), len(columns[0].codes)), by_text.dtype), 0
    for out, column in zip(table, columns, strict=True):
        by_text[start : start + len(column.texts)].take(column.codes, out=out, mode="clip")
        start += len(column.texts)
    return table.T


def _texts(columns: list[Column]) -> list[str]:
    joined = "\n".join("\n".join(column.texts) for column in columns)
    return folded(joined).split("\n")


def _refuse(columns: list[Column], bad: Bools, key: str, **arguments: Argument) -> None:
    """Name the first cell whose text is marked as bad."""
    if bad.any():
        row, place = np.argwhere(_spread(columns, bad))[0]
        raise columns[place].fault(columns[place].codes[row], key, **arguments)


def _among(texts: list[str], known: frozenset[str]) -> Bools:
    return np.fromiter(map(known.__contains__, texts), bool, len(texts))


def read_approvals(layout: Layout) -> Bools | None:
    """Who accepts what, if the table has a question for that."""
    if not layout.approvals:
        return layout.listed
    texts = _texts(layout.approvals)
    _refuse(layout.approvals, ~_among(texts, MARKS), "read-cell-no-mark")
    return _spread(layout.approvals, _among(texts, YES) ^ layout.objections)


def _unanswered(columns: list[Column], ours: bool) -> Bools | None:
    """Where a yes or no is missing. None for tick boxes, where no tick is the no."""
    texts = _texts(columns)
    return _spread(columns, _among(texts, BLANK)) if ours or NO.intersection(texts) else None


def read_answers(
    layout: Layout, accepts: Bools | None, reading: Reading, findings: Findings
) -> Sheet:
    """The ballots in a table."""
    shape, group = (len(layout.rows), len(layout.options)), layout.group
    table, counts, unit = layout.table, np.ones(shape[0], np.int64), None
    assert table is not None
    if layout.weight:
        counts, unit = read_weights(layout.weight, reading, table.semicolons)
        layout.notes.append(msg("note-column-weight", column=quoted(layout.weight.head)))
    elif layout.count:
        counts = read_counts(layout.count)
    sheet = Sheet(
        tuple(layout.options),
        np.zeros(shape, np.int16),
        np.zeros(shape, bool),
        counts,
        accepts,
        approvals_apart=accepts is not None,
        unanswered=_unanswered(layout.approvals, table.shape == "paired")
        if layout.approvals
        else None,
        weight_unit=unit,
        accept_from=table.accept_from,
        abstain=table.abstain,
        title=table.title,
        labels=_labels(group) if group else (),
        names=layout.voter.cells() if layout.voter and kind_of(layout.voter) != "number" else (),
        grouped_by=group.head if group and group.key != "group" else "",
        notes=tuple(layout.notes),
    )
    told = layout.direction or layout.threshold or reading.order or reading.values == "ranks"
    if (
        layout.values
        and not told
        and accepts is None
        and all(len(c.texts) < 20 for c in layout.values)
    ):
        texts = _texts(layout.values)
        if MARKS.issuperset(texts) and not reading.draws_line:
            blanks = _spread(layout.values, _among(texts, BLANK)) & bool(NO.intersection(texts))
            accepts = _spread(layout.values, _among(texts, YES))
            sheet, layout = replace(sheet, blanks=blanks), replace(layout, values=[])
    if not layout.values:
        assert accepts is not None
        if sheet.unanswered is not None and sheet.unanswered.any():
            blanks = sheet.unanswered & ~accepts
            sheet = replace(sheet, blanks=blanks, blanks_tie=True, approvals_apart=False)
        return replace(
            sheet,
            places=(~accepts).astype(np.int16),
            accepts=accepts,
            notes=(*sheet.notes, msg("note-only-approvals")),
        )
    columns = list(layout.values)
    if layout.threshold and not reading.draws_line and accepts is None:
        columns.append(layout.threshold)
    kinds = [kind_of(column) for column in layout.values[:50]]
    if reading.order or kinds.count("word") + kinds.count("text") > kinds.count("number"):
        return _by_words(sheet, columns, reading, findings)
    return _by_numbers(sheet, columns, layout, reading)


def _labels(column: Column) -> tuple[str, ...]:
    spelt: dict[str, str] = {}
    texts = [spelt.setdefault(text.casefold(), text[: limits.MAX_NAME]) for text in column.texts]
    return Column(column.head, texts, column.codes, column.rows).cells()


def _line_column(columns: list[Column], sheet: Sheet, blanks: Bools) -> bool:
    """Whether the last column is the voters' lines, which must all be given."""
    if len(columns) == len(sheet.options):
        return False
    if blanks[:, -1].any():
        raise columns[-1].fault(columns[-1].codes[blanks[:, -1].argmax()], "read-cell-no-line")
    return True


def _by_words(sheet: Sheet, columns: list[Column], reading: Reading, findings: Findings) -> Sheet:
    texts, m = _texts(columns), len(sheet.options)
    given, rungs = (
        split_order(reading.order or ""),
        RUNGS | (SIGN_RUNGS if "+" in texts or "++" in texts else {}),
    )
    spelt = {folded(text): text for column in columns[::-1] for text in column.texts[::-1]}
    if given:
        spelt |= {folded(word): word for word in given}
        order = list(dict.fromkeys(map(folded, given)))
    else:
        met = dict.fromkeys(text for text in texts if text not in BLANK or text in rungs)
        if (line := (reading.approve_from or "").casefold()) in RUNGS:  # Even if nobody chose it.
            met[line] = None
            spelt.setdefault(line, line)
        order = sorted(met, key=lambda word: rungs.get(word, 0.5))
    findings.words = tuple(spelt[word] for word in order[:_MOST_WORDS])
    known = [word for word in order[:_MOST_WORDS] if given or word in rungs]
    stray = ~_among(texts, BLANK.union(known))
    if given or len(order) > _MOST_WORDS:
        cure = suggestion(texts[int(stray.argmax())], known or order)
        _refuse(columns, stray, "read-cell-no-answer", cure=cure)
    elif stray.any() or len({rungs[word] for word in order}) < len(order):
        question = msg("read-which-order")
        if stray.any():
            odd = quoted(spelt[texts[int(stray.argmax())]])
            question = msg("read-which-order-unknown", answer=odd)
        ways = (" > ".join(words) for words in (findings.words, findings.words[::-1]))
        raise Question(question, [Choice(way, {"order": way}) for way in ways])
    limits.check_shape(0, len(order))
    rung = {word: place for place, word in enumerate(order)}
    places = _spread(columns, np.array([rung.get(text, -1) for text in texts], np.int16))
    blanks = places < 0
    accepts = (
        ~blanks[:, :m] & (places[:, :m] <= places[:, m:])
        if _line_column(columns, sheet, blanks)
        else sheet.accepts
    )
    note = msg("note-order", order=" > ".join(findings.words))
    categories = tuple(spelt[word] for word in order)
    return replace(
        sheet,
        places=places[:, :m],
        blanks=blanks[:, :m],
        accepts=accepts,
        categories=categories,
        notes=(*sheet.notes, note),
    )


def read_numbers(
    columns: list[Column], semicolons: bool, reading: Reading
) -> tuple[Scores, int, Bools]:
    """Every cell as a whole number on one scale, that scale, and the blanks."""
    plain = [column for column in columns if not isinstance(column, Decimals)]
    texts = _texts(plain) if plain else []
    by_text, scale, valid = read_scaled(texts, reading.decimal, semicolons)
    stray = ~valid
    stray[stray] = [texts[code] not in BLANK for code in np.flatnonzero(stray).tolist()]
    _refuse(plain, stray, "read-cell-no-number")
    if len(plain) == len(columns):
        return _spread(columns, by_text), scale, _spread(columns, ~valid)
    common = max(scale, *(10**c.places for c in columns if isinstance(c, Decimals)))
    kind = np.int64 if common * max(10**6, int(np.abs(by_text).max(initial=0))) < 2**60 else object
    read = iter(
        zip(_spread(plain, by_text).T, _spread(plain, ~valid).T, strict=True) if plain else ()
    )
    parts = [
        (c.values, c.where([""]), 10**c.places) if isinstance(c, Decimals) else (*next(read), scale)
        for c in columns
    ]
    table = np.empty((len(parts), len(columns[0].codes)), kind)
    for out, (values, _, own) in zip(table, parts, strict=True):
        out[:] = values
        if own != common:
            out *= common // own
    return table.T, common, np.array([blanks for _, blanks, _ in parts]).T


def _by_numbers(sheet: Sheet, columns: list[Column], layout: Layout, reading: Reading) -> Sheet:
    assert layout.table is not None
    (table, scale, blanks), m = (
        read_numbers(columns, layout.table.semicolons, reading),
        len(sheet.options),
    )
    values, sheet = table[:, :m], replace(sheet, blanks=blanks[:, :m])
    ordinal = any(re.search(r"\d(st|nd|rd|th)\b|choice", text) for text in columns[0].sample[:9])
    if layout.table.shape != "paired":
        check_the_scale(layout, values, scale, sheet.blanks, reading)
    direction = layout.direction if reading.values in (None, "options") else reading.values
    lower = (direction or ("ranks" if ordinal else _direction(sheet, values))) == "ranks"
    if lower and not layout.named and "resistance" not in columns[0].key:
        check_zero_ranks(values, scale, sheet.blanks, reading)
    if _line_column(columns, sheet, blanks):
        sheet = replace(
            sheet,
            accepts=~sheet.blanks & (values <= table[:, m:] if lower else values >= table[:, m:]),
            thresholds=(-table[:, m] if lower else table[:, m]).astype(object),
        )
    note = msg("note-lower-better" if lower else "note-higher-better")
    if layout.named and any(c.head in sheet.options for c in columns):
        note = msg("note-best-first" if lower else "note-worst-first")
    spelling = spelling_notes(list(sheet.options), sheet.blanks) if layout.named else ()
    told = () if sheet.accept_from else (note,)  # A shape with a line of its own has said so.
    sheet = replace(sheet, notes=(*sheet.notes, *told, *spelling, *_negatives(columns, values)))
    if (
        lower
        and (sheet.blanks | ((values >= scale) & (values <= m * scale))).all()
        and not (values % scale).any()
    ):
        return replace(sheet, places=(values // scale - 1).astype(np.int16))
    sheet = scored_sheet(sheet, values, scale, lower)
    if layout.threshold and sheet.thresholds is None and not reading.draws_line:
        return replace(sheet, thresholds=_beside_approvals(sheet, layout, reading))
    return sheet


def _negatives(columns: list[Column], values: Scores) -> list[Message]:
    """A note on numbers like ``(2)``. If no number is positive, the brackets may mean nothing."""
    for column in columns if values.min() < 0 else ():
        for code, text in enumerate(() if isinstance(column, Decimals) else column.texts):
            if BRACKETED.fullmatch(text):
                if values.max() <= 0:
                    raise column.fault(code, "read-cell-no-number")
                return [msg("note-negatives", cell=quoted(text), number=folded(text))]
    return []


def _beside_approvals(sheet: Sheet, layout: Layout, reading: Reading) -> Thresholds | None:
    """Approvals draw the line. A threshold beside them counts if nothing rejected reaches it."""
    assert (
        layout.table and layout.threshold and sheet.scores is not None and sheet.accepts is not None
    )
    try:
        given, scale, missing = read_numbers([layout.threshold], layout.table.semicolons, reading)
    except ConsentError:
        return None
    unit = Fraction(-sheet.score_scale if sheet.negated else sheet.score_scale, scale)
    thresholds = np.array([simplest(unit * each) for each in given[:, 0].tolist()], object)
    reached = ~sheet.accepts & ~sheet.blanks & (sheet.scores >= thresholds[:, None])
    thresholds[missing[:, 0] | reached.any(axis=1)] = None
    return thresholds


def _direction(sheet: Sheet, values: NDArray[Any]) -> str:
    """The approvals say which way the numbers run, if nearly all ballots agree. Otherwise, ask."""
    if sheet.accepts is not None:
        sample, given, yes = values[:5000].astype(float), ~sheet.blanks[:5000], sheet.accepts[:5000]
        (yes_sum, yes_count), (no_sum, no_count) = (
            ((sample * side).sum(axis=1), side.sum(axis=1)) for side in (given & yes, given & ~yes)
        )
        leaning = np.sign(yes_sum * no_count - no_sum * yes_count)
        if abs(leaning.sum()) > 0.6 * np.count_nonzero(leaning):
            return "scores" if leaning.sum() > 0 else "ranks"
    choices = [
        Choice(msg("read-higher-better"), {"values": "scores"}),
        Choice(msg("read-lower-better"), {"values": "ranks"}),
    ]
    ranked = sorted(values[0].tolist()) == list(range(1, values.shape[1] + 1))
    raise Question(
        msg("read-which-direction"),
        choices[:: -1 if ranked else 1],
    )
