"""Turn the cells of a table whose layout is known into ballots."""

import re
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.engine.model.exact import decimal_text, simplest
from consent_core.engine.model.message import Argument, Message, msg
from consent_core.engine.model.profile import Bools, Scores, Statement, Thresholds, checked_options
from consent_core.formats.parsing import distinct_names, read_scaled, spelling_notes, with_scores
from consent_core.formats.reading import Findings, RawBallots, ReadOptions
from consent_core.formats.tables import words
from consent_core.formats.tables.columns import Column, Decimals
from consent_core.formats.tables.roles import Layout
from consent_core.formats.tables.voters import read_counts, read_weights
from consent_core.formats.tables.words import ABSTAIN, BLANK, MARKS, NO, RUNGS, YES, folded

_MOST_WORDS = 30
_FEW_CELLS, _MANY_CELLS = 5, 30


def _spread(columns: list[Column], by_text: NDArray[Any]) -> NDArray[Any]:
    """Expand one value per distinct text into a matrix of voters by columns."""
    table, start = np.empty((len(columns), len(columns[0].codes)), by_text.dtype), 0
    for out, column in zip(table, columns, strict=True):
        by_text[start : start + len(column.texts)].take(column.codes, out=out, mode="clip")
        start += len(column.texts)
    return table.T


def _texts(columns: list[Column]) -> list[str]:
    joined = "\n".join("\n".join(column.texts) for column in columns)
    return folded(joined).split("\n")


def _refuse(columns: list[Column], bad: Bools, key: str, **arguments: Argument) -> None:
    """Raise the error ``key`` about the first cell whose text is flagged in ``bad``, if there is one."""
    if bad.any():
        row, place = np.argwhere(_spread(columns, bad))[0]
        raise columns[place].fault(columns[place].codes[row], key, **arguments)


def _among(texts: list[str], known: frozenset[str]) -> Bools:
    return np.fromiter(map(known.__contains__, texts), bool, len(texts))


def read_approvals(layout: Layout) -> Bools | None:
    """Return who accepts what, or None if the table has no question for that."""
    if not layout.approvals:
        return layout.listed
    texts = _texts(layout.approvals)
    _refuse(layout.approvals, ~_among(texts, MARKS), "read-cell-no-mark")
    return _spread(layout.approvals, _among(texts, YES) ^ layout.objections)


def _unanswered(columns: list[Column], has_blanks: bool) -> Bools | None:
    """Return a mask of the missing yes-or-no answers, or None for tick boxes, where an empty cell means no."""
    texts = _texts(columns)
    can_be_open = columns and (has_blanks or NO.intersection(texts))
    return _spread(columns, _among(texts, BLANK)) if can_be_open else None


def _abstentions(layout: Layout, reading: ReadOptions) -> Bools | None:
    """Return a mask of the explicit abstentions, or None. If cells are also empty, ask what those mean."""
    columns = layout.values or layout.approvals
    abstaining = ABSTAIN.difference(map(folded, words.split_order(reading.order or "")))
    marks = [column.holding(abstaining) for column in columns]
    if reading.legacy or not any(mark.any() for mark in marks):
        return None
    signs = {"-", "--"} if any("+" in column.texts for column in columns) else set()
    if reading.blanks is None and any(c.holding(BLANK - ABSTAIN - signs).any() for c in columns):
        ways = ("written", "abstain", "object")
        choices = [Choice(msg(f"read-blanks-{way}"), {"blanks": way}) for way in ways]
        raise Question(msg("read-which-blanks"), choices)
    return np.column_stack(marks)


def _named_options(
    layout: Layout, reading: ReadOptions
) -> tuple[tuple[str, ...], tuple[Statement, ...]]:
    """Return the options' names, and if some had to be shortened, the full texts as statements."""
    texts, ids = layout.options, [str(k + 1) for k in range(len(layout.options))]
    if max(map(len, texts), default=0) <= limits.MAX_NAME:
        return distinct_names(texts, ids) if reading.options else checked_options(texts), ()
    most = limits.MAX_NAME
    names = distinct_names([t if len(t) <= most else f"{t[: most - 1]}…" for t in texts], ids)
    return names, tuple(map(Statement, names, ids, texts))


def read_answers(
    layout: Layout, accepts: Bools | None, reading: ReadOptions, findings: Findings
) -> RawBallots:
    """Read the ballots of a table whose layout is known."""
    shape, group = (len(layout.rows), len(layout.options)), layout.group
    table, voter, counts, unit = layout.table, layout.voter, np.ones(shape[0], np.int64), None
    if layout.weight:
        counts, unit = read_weights(layout.weight, reading, table.semicolons)
        layout.notes.append(msg("note-column-weight", column=quoted(layout.weight.head)))
    elif layout.count:
        counts = read_counts(layout.count)
    names, statements = _named_options(layout, reading)
    abstentions = _abstentions(layout, reading)
    abstains = abstentions is not None
    ballots = replace(
        RawBallots.empty(names, np.zeros(shape, bool)),
        counts=counts,
        accepts=accepts,
        approvals_apart=accepts is not None,
        unanswered=_unanswered(layout.approvals, table.shape == "paired" or abstains),
        weight_unit=unit,
        accept_from=table.accept_from,
        abstain=table.abstain or abstains,
        abstentions=abstentions,
        statements=statements,
        title=table.title,
        labels=_labels(group) if group else (),
        names=voter.cells() if voter and voter.kind != "number" else (),
        grouped_by=group.head if group and group.key != "group" else "",
        notes=tuple(layout.notes),
    )
    told = layout.direction or layout.threshold or reading.order or reading.values == "ranks"
    may_be_ticks = layout.values and accepts is None and not (told or reading.draws_line)
    if may_be_ticks and all(len(column.texts) < 20 for column in layout.values):
        texts = _texts(layout.values)
        if MARKS.issuperset(texts):
            has_blanks = abstains or not NO.isdisjoint(texts)  # Otherwise an empty cell is a no.
            blanks = _spread(layout.values, _among(texts, BLANK)) & has_blanks
            accepts = _spread(layout.values, _among(texts, YES))
            ballots, layout = replace(ballots, blanks=blanks), replace(layout, values=[])
    if not layout.values:
        assert accepts is not None
        if ballots.unanswered is not None and ballots.unanswered.any():
            blanks = ballots.unanswered & ~accepts
            ballots = replace(ballots, blanks=blanks, blanks_tie=True, approvals_apart=False)
        return ballots.ticked(accepts)
    columns = list(layout.values)
    if layout.threshold and not reading.draws_line and accepts is None:
        columns.append(layout.threshold)
    kinds = [column.kind for column in layout.values[:50]]
    if reading.order or kinds.count("word") + kinds.count("text") > kinds.count("number"):
        return _by_words(ballots, columns, reading, findings)
    return _by_numbers(ballots, columns, layout, reading)


def _labels(column: Column) -> tuple[str, ...]:
    """Return each row's group, in the spelling in which it first occurs."""
    spelt: dict[str, str] = {}
    return column.mapped(lambda t: spelt.setdefault(t.casefold(), t[: limits.MAX_NAME])).cells()


def _line_column(columns: list[Column], ballots: RawBallots, blanks: Bools) -> bool:
    """Tell whether the last column holds each voter's threshold. Raise an error if one is missing."""
    if len(columns) == len(ballots.options):
        return False
    if blanks[:, -1].any():
        raise columns[-1].fault(columns[-1].codes[blanks[:, -1].argmax()], "read-cell-no-line")
    return True


def _by_words(
    ballots: RawBallots, columns: list[Column], reading: ReadOptions, findings: Findings
) -> RawBallots:
    texts, m = _texts(columns), len(ballots.options)
    given = words.split_order(reading.order or "")
    rungs = RUNGS | (words.SIGN_RUNGS if "+" in texts or "++" in texts else {})
    spelt = {folded(text): text for column in columns[::-1] for text in column.texts[::-1]}
    if given:
        spelt |= {folded(word): word for word in given}
        order = list(dict.fromkeys(map(folded, given)))
    else:
        met = dict.fromkeys(text for text in texts if text not in BLANK or text in rungs)
        if (line := (reading.approve_from or "").casefold()) in RUNGS:  # Even if nobody chose it.
            met[line] = None
            spelt.setdefault(line, line)
        scale = list(met)[:_MOST_WORDS]
        guesses = {word: rungs.get(word, words.guess_rung(word, scale)) for word in scale}
        placed = {word: rung for word, rung in guesses.items() if rung is not None}
        order = sorted(met, key=lambda word: placed.get(word, 0.5))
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
        orders = [findings.words] if placed else [findings.words, findings.words[::-1]]
        ways = map(" > ".join, orders)
        raise Question(question, [Choice(way, {"order": way}) for way in ways])
    limits.check_shape(0, len(order))
    rung = {word: place for place, word in enumerate(order)}
    places = _spread(columns, np.array([rung.get(text, -1) for text in texts], np.int16))
    blanks = places < 0
    if _line_column(columns, ballots, blanks):
        ballots = replace(ballots, accepts=~blanks[:, :m] & (places[:, :m] <= places[:, m:]))
    ballots = ballots.noting(msg("note-order", order=" > ".join(findings.words)))
    categories = tuple(spelt[word] for word in order)
    return replace(ballots, places=places[:, :m], blanks=blanks[:, :m], categories=categories)


def read_numbers(
    columns: list[Column], semicolons: bool, reading: ReadOptions
) -> tuple[Scores, int, Bools]:
    """Parse every cell exactly. Return the scaled integers, the scale, and the blanks."""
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
    table = np.empty((len(columns), len(columns[0].codes)), kind)
    blanks, start = np.empty(table.shape, bool), 0
    for out, gaps, column in zip(table, blanks, columns, strict=True):
        if isinstance(column, Decimals):
            out[:], gaps[:], own = column.values, column.gaps, 10**column.places
        else:
            out[:], gaps[:] = by_text[start:][column.codes], ~valid[start:][column.codes]
            own, start = scale, start + len(column.texts)
        if own != common:
            out *= common // own
    return table.T, common, blanks.T


def _by_numbers(
    ballots: RawBallots, columns: list[Column], layout: Layout, reading: ReadOptions
) -> RawBallots:
    table, scale, blanks = read_numbers(columns, layout.table.semicolons, reading)
    m = len(ballots.options)
    values, ballots = table[:, :m], replace(ballots, blanks=blanks[:, :m])
    ordinal = any(re.search(r"\d(st|nd|rd|th)\b|choice", text) for text in columns[0].sample[:9])
    if layout.table.shape != "paired":
        _check_outliers(layout, values, scale, ballots.blanks, reading)
    direction = layout.direction if reading.values in (None, "options") else reading.values
    lower = (direction or ("ranks" if ordinal else _direction(ballots, values))) == "ranks"
    if lower and not layout.named and "resistance" not in columns[0].key:
        _check_zero_ranks(values, scale, ballots.blanks, reading)
    if _line_column(columns, ballots, blanks):
        accepts = ~ballots.blanks & (values <= table[:, m:] if lower else values >= table[:, m:])
        lines = (-table[:, m] if lower else table[:, m]).astype(object)
        ballots = replace(ballots, accepts=accepts, thresholds=lines)
    note = msg("note-lower-better" if lower else "note-higher-better")
    if layout.named and any(c.head in ballots.options for c in columns):
        note = msg("note-best-first" if lower else "note-worst-first")
    spelling = spelling_notes(list(ballots.options), ballots.blanks) if layout.named else ()
    told = () if ballots.accept_from else (note,)  # A fixed threshold has its own note.
    ballots = ballots.noting(*told, *spelling, *_negatives(columns, values))
    in_range = lower and (ballots.blanks | ((values >= scale) & (values <= m * scale))).all()
    if in_range and not (values % scale).any():
        return replace(ballots, places=(values // scale - 1).astype(np.int16))
    ballots = with_scores(ballots, values, scale, lower)
    if layout.threshold and ballots.thresholds is None and not reading.draws_line:
        return replace(ballots, thresholds=_beside_approvals(ballots, layout, reading))
    return ballots


def _negatives(columns: list[Column], values: Scores) -> list[Message]:
    """Return a note on numbers like ``(2)``. If no number is positive, the brackets may mean nothing."""
    for column in columns if values.min() < 0 else ():
        for code, text in enumerate(() if isinstance(column, Decimals) else column.texts):
            if words.BRACKETED.fullmatch(text):
                if values.max() <= 0:
                    raise column.fault(code, "read-cell-no-number")
                return [msg("note-negatives", cell=quoted(text), number=folded(text))]
    return []


def _beside_approvals(
    ballots: RawBallots, layout: Layout, reading: ReadOptions
) -> Thresholds | None:
    """Read a threshold column in a table that also has approvals. Drop any that a rejected option reaches."""
    assert layout.threshold and ballots.scores is not None and ballots.accepts is not None
    try:
        given, scale, missing = read_numbers([layout.threshold], layout.table.semicolons, reading)
    except ConsentError:
        return None
    unit = Fraction(-ballots.score_scale if ballots.negated else ballots.score_scale, scale)
    thresholds = np.array([simplest(unit * each) for each in given[:, 0].tolist()], object)
    reached = ~ballots.accepts & ~ballots.blanks & (ballots.scores >= thresholds[:, None])
    thresholds[missing[:, 0] | reached.any(axis=1)] = None
    return thresholds


def _direction(ballots: RawBallots, values: NDArray[Any]) -> str:
    """Return "scores" if the approvals show that higher is better, or "ranks" if lower is. Ask if it is unclear."""
    if ballots.accepts is not None:
        sample = values[:5000].astype(float)
        given, yes = ~ballots.blanks[:5000], ballots.accepts[:5000]
        (yes_sum, yes_count), (no_sum, no_count) = (
            ((sample * side).sum(axis=1), side.sum(axis=1)) for side in (given & yes, given & ~yes)
        )
        leaning = np.sign(yes_sum * no_count - no_sum * yes_count)
        if abs(leaning.sum()) > 0.6 * np.count_nonzero(leaning):
            return "scores" if leaning.sum() > 0 else "ranks"
    higher = Choice(msg("read-higher-better"), {"values": "scores"})
    lower = Choice(msg("read-lower-better"), {"values": "ranks"})
    ranked = sorted(values[0].tolist()) == list(range(1, values.shape[1] + 1))
    raise Question(msg("read-which-direction"), [lower, higher] if ranked else [higher, lower])


def _check_outliers(
    layout: Layout, values: Scores, scale: int, blanks: Bools, reading: ReadOptions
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
        large = set(sizes[beyond].tolist())  # Many values near the top are the tail of one scale.
        if largest < far * scale or (top == 10 and len(large) > 3 and min(large) < 15 * scale):
            continue
        beyond &= ~np.isin(layout.rows, reading.use_row)[:, None]
        if beyond.any():
            raise _outlier_question(layout, values, scale, beyond, top)
        return


def _outlier_question(
    layout: Layout, values: Scores, scale: int, beyond: Bools, top: int
) -> Question:
    row, d = np.argwhere(beyond)[0]
    column, rows = layout.values[d], tuple(layout.rows[beyond.any(axis=1)].tolist())
    cell = column.at(row)
    choices = [Choice(msg("read-means-blank", cell=quoted(cell)), {"missing": (cell,)})]
    if not layout.sideways:
        choices.append(Choice(msg("read-leave-rows-out", count=len(rows)), {"skip_row": rows}))
    place: dict[str, Argument] = {"row": str(column.rows[row]), "column": quoted(column.head)}
    value = decimal_text(Fraction(int(values[row, d]), scale))
    question = msg("read-outlier", **place, value=value, top=top)
    return Question(question, [*choices, Choice(msg("read-as-it-stands"), {"use_row": rows})])


def _check_zero_ranks(values: Scores, scale: int, blanks: Bools, reading: ReadOptions) -> None:
    """Ask whether 0 means "not ranked" if the other numbers on each ballot are the ranks 1, 2, 3 and so on."""
    first = values[:200]
    zeros = ((first == 0) & ~blanks[:200]).sum(axis=1)
    if scale != 1 or reading.missing or blanks[:200].any() or len(set(zeros.tolist())) < 2:
        return
    for row in first.tolist():
        places = sorted(filter(None, row))
        if places != list(range(1, len(places) + 1)):
            return
    if len(first) > 2 and zeros.min() == 0:
        blank = Choice(msg("read-means-blank", cell=quoted("0")), {"missing": ("0",)})
        best = Choice(msg("read-zero-best"), {"missing": ("none",)})
        raise Question(msg("read-zero-rank"), [blank, best])
