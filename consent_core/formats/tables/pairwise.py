"""Read a table with one row per choice between two options, and estimate each voter's ranking."""

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.exact import read_number
from consent_core.engine.model.message import Message, listed, msg, percents
from consent_core.engine.model.profile import Bools, Ints, checked_options
from consent_core.formats import bradley_terry
from consent_core.formats.bradley_terry import SCALE, Comparisons, Floats
from consent_core.formats.parsing import NUMBER, with_scores
from consent_core.formats.reading import (
    PAIRWISE_FLAGS,
    Findings,
    Origin,
    RawBallots,
    ReadOptions,
    Role,
    errors_in,
    unknown_name,
)
from consent_core.formats.tables.answers import read_numbers
from consent_core.formats.tables.columns import Column, Grid, RawTable, Roles
from consent_core.formats.tables.layout import named_columns
from consent_core.formats.tables.roles import FACTS, FREE_TEXT, role_of
from consent_core.formats.tables.rows import plain_table, voters_only
from consent_core.formats.tables.structure import distinct
from consent_core.formats.tables.voters import counted_rows, read_counts, read_weights
from consent_core.formats.tables.words import BLANK, NO, YES, folded

PENALTY = "0.1"
_THING = r"(option|item|model|response|candidate|policy|alternative)"
_HEADS = {
    "voter": r"(voter|annotator|rater|judge|labell?er|worker|user|subject|respondent|participant)"
    r"( ?(id|name))?",
    "chosen": rf"(chosen|winner|preferred|choice)( {_THING}| id)?",
    "rejected": rf"(rejected|loser|dispreferred)( {_THING}| id)?",
    "first": rf"{_THING} ?[a1]|left( {_THING})?",
    "second": rf"{_THING} ?[b2]|right( {_THING})?",
    "count": r"count|times",
    "group": r"group",
}
_TIE = re.compile(r"(tie|draw|equal|same|both|neither)\b.*|=")
_PAIR = re.compile(r" ?[,;|] ?| vs?\.? ")
_Parts = dict[str, Column]
_NO_FEATURE = re.compile(r"(\w+ )?id|#|index|unnamed: \d+|")


def _parts(raw: RawTable, reading: ReadOptions) -> _Parts:
    """Find the columns of a comparison, by flags first and then by headers."""
    flagged = {
        part: named_columns(raw.columns, [head])[0]
        for part in ("voter", "chosen", "rejected", "count", "group", "weight")
        if (head := getattr(reading, part))
    }
    taken = [*flagged.values(), *named_columns(raw.columns, reading.skip)]
    free = [column for column in reversed(raw.columns) if column not in taken]
    named = [column for column in free if column.head and role_of(column) == "voter"]
    parts = {"voter": named[-1]} if named else {}
    parts |= {p: c for p, head in _HEADS.items() for c in free if re.fullmatch(head, c.key[:200])}
    unused = ("first", "second") if "rejected" in parts | flagged else ()
    return {part: column for part, column in (parts | flagged).items() if part not in unused}


def _is_whole(parts: _Parts) -> bool:
    return "chosen" in parts and ("rejected" in parts or {"first", "second"} <= parts.keys())


def with_pairs_split(raw: RawTable, reading: ReadOptions) -> tuple[RawTable, ReadOptions]:
    """Split a column whose cells hold both options of a comparison, like ``elm,oak``, into two."""
    if raw.shape != "table" or reading.rows or reading.legacy:
        return raw, reading
    texts = [column for column in raw.columns[:40] if column.kind == "text"]
    for column in (c for c in texts if all(len(_PAIR.split(cell)) == 2 for cell in c.sample)):
        pairs = [_PAIR.split(column.at(at)) for at in range(min(60, len(raw.rows)))]
        named = {c: sum(c.at(at) in pair for at, pair in enumerate(pairs)) for c in texts}
        winners = [c for c in texts if named[c] > 0.6 * len(pairs)]
        voter = _parts(raw, reading).get("voter")
        varied = len({frozenset(pair) for pair in pairs}) > 2
        if column in winners or not winners or not varied or (voter and voter.is_distinct):
            continue
        if re.search(r"rank|accept|order", " ".join(c.key for c in (column, *winners))):
            continue
        if voter is None:
            raise ConsentError(msg("pairs-no-voter"))
        if len(winners) > 1 and reading.chosen is None:
            choices = [Choice(quoted(c.head), {"chosen": c.head}) for c in winners]
            raise Question(msg("pairs-which-chosen"), choices)
        sides = []
        for k, head in enumerate(("left", "right")):
            halves = [[*_PAIR.split(text), ""][k] for text in column.texts]
            sides.append(Column(head, halves, column.codes, column.rows))
            sides[k].place = raw.columns[-1].place + 1 + k
        chosen = reading.chosen or winners[0].head
        return replace(raw, columns=(*raw.columns, *sides)), replace(reading, chosen=chosen)
    return raw, reading


def recognises(raw: RawTable, reading: ReadOptions) -> bool:
    """Tell whether a table holds comparisons. A form with one row per person does not."""
    if any(getattr(reading, flag) is not None for flag in PAIRWISE_FLAGS):
        return True
    parts = _parts(raw, ReadOptions()) if raw.shape == "table" else {}
    if not _is_whole(parts) or reading.use or reading.values or reading.rows or reading.options:
        return False
    voter = parts.get("voter")
    lists = any(";" in cell for cell in parts["chosen"].sample)
    return not lists and not (voter and voter.is_distinct and "first" not in parts)


def read(
    raw: RawTable, features: Grid | None, reading: ReadOptions, findings: Findings
) -> RawBallots:
    """Read the comparisons, and return ballots with the estimated utilities as their scores."""
    raw = replace(raw, shape="pairwise")
    _show(raw, _parts(raw, reading), findings)
    penalty = _penalty(reading)
    _check(raw, _parts(raw, reading), reading)
    raw = voters_only(raw, reading, findings)
    if count := _parts(raw, reading).get("count"):
        raw = counted_rows(raw, count, reading, findings)
    raw = _without_mirrors(raw, reading, findings)
    parts = _parts(raw, reading)
    choices, options, first = _comparisons(parts)
    table = None
    if features is not None:
        choices, options, table = _with_features(choices, options, features, reading)
    if not reading.draws_line:
        raise _line_question(len(options))
    utilities = bradley_terry.fit(choices, table, penalty)
    fits, agreement, held_out = bradley_terry.how_well(choices, utilities, table, penalty)
    blanks = ~choices.seen & (table is None)
    ids = parts["voter"].only(first).cells()
    ballots = replace(
        RawBallots.empty(checked_options(options), blanks),
        names=() if all(map(str.isdecimal, ids)) else ids,
        notes=(*raw.notes, *_notes(choices, table, agreement, held_out), *_namesakes(ids)),
        abstain=bool(blanks.any()),
        origin=Origin(raw.rows[first], voter=parts["voter"].place),
        row_labels=ids,
        fits=fits,
    )
    if group := parts.get("group"):
        labels = _of_voters(group, choices, first).mapped(lambda text: text[: limits.MAX_NAME])
        ballots = replace(ballots, labels=labels.cells())
    if weight := parts.get("weight"):
        counts, unit = read_weights(_of_voters(weight, choices, first), reading, raw.semicolons)
        ballots = replace(ballots, counts=counts, weight_unit=unit)
    ballots = with_scores(ballots, utilities, SCALE, negated=False)
    return replace(ballots, places=_options_above(ballots.places))


def _show(raw: RawTable, parts: _Parts, findings: Findings) -> None:
    roles: Roles = dict.fromkeys(raw.columns, Role("other", msg("pairs-role-other")))
    for part, column in parts.items():
        roles[column] = Role(part if part in FACTS else "answers", msg(f"pairs-role-{part}"))
    raw.show(findings, roles)


def _penalty(reading: ReadOptions) -> float:
    penalty = read_number(PENALTY if reading.penalty is None else reading.penalty, "--penalty")
    if not Fraction(1, 10**4) <= penalty <= 1000:
        raise ConsentError(msg("pairs-bad-penalty", value=quoted(reading.penalty)))
    return float(penalty)


def _check(raw: RawTable, parts: _Parts, reading: ReadOptions) -> None:
    if not _is_whole(parts) or len(set(parts.values())) < len(parts):
        heads = listed((quoted(column.head, 30) for column in raw.columns if column.head), 12)
        raise ConsentError(msg("pairs-which-columns", columns=heads))
    for flag in ("approvals", "values", "order", "repeats", "use"):
        if getattr(reading, flag):
            raise ConsentError(msg("pairs-stray-flag", flag=flag))
    if "voter" not in parts:
        heads_left = [c.head for c in raw.columns if c.head and c not in parts.values()]
        if not heads_left:
            raise ConsentError(msg("pairs-no-voter"))
        choices = [Choice(quoted(head), {"voter": head}) for head in heads_left[:20]]
        raise Question(msg("pairs-which-voter"), choices)


def _sides(parts: _Parts) -> tuple[Column, Column]:
    if "rejected" in parts:
        return parts["chosen"], parts["rejected"]
    return parts["first"], parts["second"]


def _numbered(parts: _Parts) -> tuple[list[str], Ints, Ints]:
    """Return the options in order of appearance, and the index of each row's first and second option."""
    one, other = _sides(parts)
    for column in (one, other):
        column.check(bool, "read-cell-no-name")
    codes = np.column_stack([one.codes, other.codes.astype(np.int64) + len(one.texts)]).ravel()
    both = Column("", [*one.texts, *other.texts], codes, one.rows.repeat(2))
    which, first = distinct(both, fold=True)
    return [both.at(at) for at in first.tolist()], which[::2], which[1::2]


def _without_mirrors(raw: RawTable, reading: ReadOptions, findings: Findings) -> RawTable:
    _, one, other = _numbered(_parts(raw, reading))
    if (one == other).all():
        raise ConsentError(msg("pairs-only-mirrors"))
    return raw.without(one == other, msg("pairs-mirror"), findings)


def _comparisons(parts: _Parts) -> tuple[Comparisons, tuple[str, ...], Ints]:
    """Return the choices, the options' names, and each voter's first row."""
    (names, one, other), (voter, first) = _numbered(parts), distinct(parts["voter"], fold=False)
    limits.check_shape(len(first), len(names))
    tied = np.zeros(len(one), bool)
    if "rejected" not in parts:
        second, tied = _outcomes(parts, names, one, other)
        one, other = np.where(second, other, one), np.where(second, one, other)
    times = read_counts(parts["count"]).astype(float) if "count" in parts else np.ones(len(one))
    return Comparisons((len(first), len(names)), voter, one, other, times, tied), (*names,), first


def _outcomes(parts: _Parts, names: list[str], one: Ints, other: Ints) -> tuple[Bools, Bools]:
    """Find the rows that the second side won, and the ties. A cell names an option or a side."""
    column, places = parts["chosen"], {folded(name): k for k, name in enumerate(names)}
    named = np.array([places.get(folded(text), -1) for text in column.texts])[column.codes]
    tied = column.matching(lambda text: _TIE.fullmatch(folded(text)))
    by_name = named == one, named == other
    by_side = tuple(_names_side(column, side) for side in _sides(parts))
    readings = [each for each in (by_name, by_side) if (each[0] | each[1] | tied).all()]
    if not readings:
        nearer = max((by_name, by_side), key=lambda each: (each[0] | each[1]).sum())
        row = (~(nearer[0] | nearer[1] | tied)).argmax()
        fault = msg("pairs-no-side", cell=quoted(column.at(row)))
        number, head = str(column.rows[row]), quoted(column.head)
        raise ConsentError(msg("read-at-cell", row=number, column=head, fault=fault))
    if not np.array_equal(readings[0][1], readings[-1][1]):
        raise ConsentError(msg("pairs-side-or-name", column=quoted(column.head)))
    first, second = readings[0]
    return second, ~first & ~second


def _names_side(column: Column, side: Column) -> Bools:
    """Find the cells that name a side by its header, such as ``model a`` or just ``a``."""
    words = {side.key, *re.findall(r"^left|^right|[ab12]$", side.key)}
    return column.matching(lambda text: folded(text).replace("_", " ") in words)


def _with_features(
    choices: Comparisons, compared: tuple[str, ...], grid: Grid, reading: ReadOptions
) -> tuple[Comparisons, tuple[str, ...], Floats]:
    """Renumber the choices so that they range over all the options that have features."""
    with errors_in("pairs-in-features", file=quoted(reading.features)):
        options, table = read_features(grid, compared, reading)
    shape = choices.shape[0], len(options)
    limits.check_shape(*shape)
    limits.check_shape(shape[0], table.shape[1])
    places = {folded(name): k for k, name in enumerate(options)}
    moved = np.array([places[folded(name)] for name in compared])
    ends = moved[choices.chosen], moved[choices.rejected]
    return replace(choices, shape=shape, chosen=ends[0], rejected=ends[1]), options, table


def _of_voters(column: Column, choices: Comparisons, first: Ints) -> Column:
    """Return a column with one cell per voter. Raise an error if a voter's rows disagree."""
    texts = np.unique([folded(text) for text in column.texts], return_inverse=True)[1][column.codes]
    if (differs := texts != texts[first][choices.voter]).any():
        row = differs.argmax()
        one, other = (str(column.rows[at]) for at in (first[choices.voter[row]], row))
        fault = msg("pairs-fact-differs", column=quoted(column.head), first=one, second=other)
        raise ConsentError(fault)
    return column.only(first)


def _options_above(places: Ints) -> Ints:
    """Convert dense ranks to competition ranks, which skip numbers after a tie."""
    rows, m = places.shape
    cells = places + np.arange(rows)[:, None] * m
    sizes = np.bincount(cells.ravel(), minlength=rows * m).reshape(rows, m)
    return np.asarray((sizes.cumsum(axis=1) - sizes).ravel()[cells])


def _line_question(options: int) -> Question:
    choices = [
        Choice(msg("note-accept-top", count=top), {"approve_top": top}, top <= 3)
        for top in range(1, options)
    ]
    average = Choice(msg("pairs-above-average"), {"approve_from": "0"})
    return Question(msg("pairs-which-line"), [*choices[:3], average, *choices[3:]])


def _notes(
    choices: Comparisons, features: Floats | None, agreement: float, held_out: float
) -> list[Message]:
    width = 0 if features is None else features.shape[1]
    notes = [msg("pairs-estimated", count=int(choices.times.sum()), features=width)]
    if not math.isnan(agreement + held_out):
        fitted, predicted = percents(Fraction(agreement))[0], percents(Fraction(held_out))[0]
        notes.append(msg("pairs-fit", agreement=fitted, predicted=predicted))
    return notes


def _namesakes(ids: tuple[str, ...]) -> list[Message]:
    """Return a note on voters who may be one person, spelt in two ways. It names nobody."""
    plain = {unicodedata.normalize("NFKC", each).casefold().rstrip(".") for each in ids}
    return [msg("pairs-namesakes", count=len(ids) - len(plain))] if len(plain) < len(ids) else []


def read_features(
    grid: Grid, compared: Sequence[str], reading: ReadOptions
) -> tuple[tuple[str, ...], Floats]:
    """Return a feature table's options, and their features standardised to mean 0 and standard deviation 1.

    The options' names come from the column that holds most of the options that were ``compared``.
    """
    plain = ReadOptions(header="yes", decimal=reading.decimal, hidden=reading.hidden)
    if len(grid.top) > 1 and len(grid.top[0][1]) == len(grid.top[1][1]) == 2:
        plain = plain.changed({"header_row": grid.top[0][0] + 1})  # This row is not a title.
    table = voters_only(plain_table(grid, plain), plain, Findings())
    wanted = set(map(folded, compared))
    naming = max(table.columns, key=lambda column: len(wanted & set(map(folded, column.texts))))
    names = naming.cells()
    known = set(map(folded, names))
    if stray := next((name for name in compared if folded(name) not in known), None):
        raise unknown_name("pairs-no-features-of", stray, names)
    which, first = distinct(naming, fold=True)
    if len(first) < len(names):
        again = (first[which] != np.arange(len(names))).argmax()
        raise ConsentError(msg("pairs-features-twice", name=quoted(names[again])))
    columns = [_as_numbers(c) for c in table.columns if c is not naming and _is_feature(c)]
    if not columns:
        raise ConsentError(msg("pairs-no-features"))
    for column in columns:
        column.check(_may_be_number, "pairs-feature-no-number")
    whole, scale, blanks = read_numbers(columns, table.semicolons, plain)
    if blanks.any():
        row, place = np.argwhere(blanks)[0]
        raise columns[place].fault(columns[place].codes[row], "pairs-feature-missing")
    values = np.array(whole / scale, float)
    values = values[:, np.ptp(values, axis=0) > 0]
    if not values.size:
        raise ConsentError(msg("pairs-no-features"))
    return names, (values - values.mean(axis=0)) / values.std(axis=0)


def _is_feature(column: Column) -> bool:
    """Tell whether a column is a feature, and not an id or a remark."""
    remarks = FREE_TEXT.search(column.key) and column.kind in ("text", "empty")
    return not remarks and not _NO_FEATURE.fullmatch(column.key)


def _may_be_number(text: str) -> bool:
    return folded(text) in BLANK or bool(NUMBER.fullmatch(folded(text)))


def _as_numbers(column: Column) -> Column:
    """Convert a column of yes and no to 1 and 0."""
    if set(map(folded, column.texts)) <= YES | NO:
        return column.mapped(lambda text: "1" if folded(text) in YES else "0")
    return column
