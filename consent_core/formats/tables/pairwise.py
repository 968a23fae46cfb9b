"""A row for each choice that a voter made between two options. The rankings are estimated."""

import math
import re
import unicodedata
from dataclasses import replace
from fractions import Fraction

import numpy as np

from consent_core.formats import bradley_terry
from consent_core.formats.bradley_terry import SCALE, Comparisons, Floats
from consent_core.formats.findings import Findings, Role, RoleName
from consent_core.formats.numbers import scored_sheet
from consent_core.formats.reading import FOR_COMPARISONS, Origin, Reading, Sheet
from consent_core.formats.tables.amounts import counted_rows, read_counts, read_weights
from consent_core.formats.tables.features import read_features
from consent_core.formats.tables.grid import Grid
from consent_core.formats.tables.layout import named_columns
from consent_core.formats.tables.long import distinct
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.roles import role_of
from consent_core.formats.tables.rows import voters_only
from consent_core.formats.tables.words import folded
from consent_core.model import limits
from consent_core.model.errors import Choice, ConsentError, Question, quoted
from consent_core.model.exact import read_number
from consent_core.model.message import Message, listed, msg, percents
from consent_core.model.profile import Bools, Ints, checked_options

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
_TIE = re.compile(r"(tie|draw|equal|both|neither)\b.*|=")
_Parts = dict[str, Column]


def _parts(raw: RawTable, reading: Reading) -> _Parts:
    """Each column that has a part to play. Flags come before headers."""
    flagged = {
        part: named_columns(raw.columns, [head])[0]
        for part in ("voter", "chosen", "rejected", "count", "group", "weight")
        if (head := getattr(reading, part))
    }
    taken = [*flagged.values(), *named_columns(raw.columns, reading.skip)]
    free = [column for column in reversed(raw.columns) if column not in taken]
    named = [column for column in free if column.head and role_of(column) == "voter"]
    parts = {"voter": named[-1]} if named else {}
    parts |= {
        part: column
        for part, head in _HEADS.items()
        for column in free
        if re.fullmatch(head, column.key[:200])
    }
    unused = ("first", "second") if "rejected" in parts | flagged else ()
    return {part: column for part, column in (parts | flagged).items() if part not in unused}


def _is_whole(parts: _Parts) -> bool:
    return "chosen" in parts and ("rejected" in parts or {"first", "second"} <= parts.keys())


def recognises(raw: RawTable, reading: Reading) -> bool:
    """Whether a flag or the headers say so. A form that has each person once is no such table."""
    if any(getattr(reading, flag) is not None for flag in FOR_COMPARISONS):
        return True
    parts = _parts(raw, Reading()) if raw.shape == "table" else {}
    if not _is_whole(parts) or reading.use or reading.values:
        return False
    voter = parts.get("voter")
    lists = any(";" in cell for cell in parts["chosen"].sample)
    return not lists and not (voter and voter.is_distinct and "first" not in parts)


def read(raw: RawTable, features: Grid | None, reading: Reading, findings: Findings) -> Sheet:
    """Ballots with the estimated utilities as their scores."""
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
    sheet = Sheet(
        checked_options(options),
        np.zeros(choices.shape, np.int16),
        blanks,
        np.ones(len(first), np.int64),
        names=() if all(map(str.isdecimal, ids)) else ids,
        notes=(*raw.notes, *_notes(choices, table, agreement, held_out), *_namesakes(ids)),
        abstain=bool(blanks.any()),
        origin=Origin(raw.rows[first], voter=parts["voter"].place),
        row_labels=ids,
        fits=fits,
    )
    if group := parts.get("group"):
        labels = _of_voters(group, choices, first).mapped(lambda text: text[: limits.MAX_NAME])
        sheet = replace(sheet, labels=labels.cells())
    if weight := parts.get("weight"):
        counts, unit = read_weights(_of_voters(weight, choices, first), reading, raw.semicolons)
        sheet = replace(sheet, counts=counts, weight_unit=unit)
    sheet = scored_sheet(sheet, utilities, SCALE, negated=False)
    return replace(sheet, places=_options_above(sheet.places))


def _show(raw: RawTable, parts: _Parts, findings: Findings) -> None:
    facts: dict[str, RoleName] = {"voter": "voter", "group": "group", "count": "count"}
    facts["weight"] = "weight"
    roles = dict.fromkeys(raw.columns, Role("other", msg("pairs-role-other")))
    for part, column in parts.items():
        roles[column] = Role(facts.get(part, "answers"), msg(f"pairs-role-{part}"))
    raw.show(roles, findings)


def _penalty(reading: Reading) -> float:
    penalty = read_number(PENALTY if reading.penalty is None else reading.penalty, "--penalty")
    if not Fraction(1, 10**4) <= penalty <= 1000:
        raise ConsentError(msg("pairs-bad-penalty", value=quoted(reading.penalty)))
    return float(penalty)


def _check(raw: RawTable, parts: _Parts, reading: Reading) -> None:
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
    """The options in the order in which they appear, and the two of each row."""
    one, other = _sides(parts)
    for column in (one, other):
        if "" in column.texts:
            raise column.fault(column.texts.index(""), "read-cell-no-name")
    codes = np.column_stack([one.codes, other.codes.astype(np.int64) + len(one.texts)]).ravel()
    both = Column("", [*one.texts, *other.texts], codes, one.rows.repeat(2))
    which, first = distinct(both, fold=True)
    return [both.at(at) for at in first.tolist()], which[::2], which[1::2]


def _without_mirrors(raw: RawTable, reading: Reading, findings: Findings) -> RawTable:
    _, one, other = _numbered(_parts(raw, reading))
    if (one == other).all():
        raise ConsentError(msg("pairs-only-mirrors"))
    return raw.without(one == other, msg("pairs-mirror"), findings)


def _comparisons(parts: _Parts) -> tuple[Comparisons, tuple[str, ...], Ints]:
    """The choices, the options' names, and each voter's first row."""
    (names, one, other), (voter, first) = _numbered(parts), distinct(parts["voter"], fold=False)
    limits.check_shape(len(first), len(names))
    tied = np.zeros(len(one), bool)
    if "rejected" not in parts:
        second, tied = _outcomes(parts, names, one, other)
        one, other = np.where(second, other, one), np.where(second, one, other)
    times = read_counts(parts["count"]).astype(float) if "count" in parts else np.ones(len(one))
    return (
        Comparisons((len(first), len(names)), voter, one, other, times, tied),
        tuple(names),
        first,
    )


def _outcomes(parts: _Parts, names: list[str], one: Ints, other: Ints) -> tuple[Bools, Bools]:
    """Where the second side won, and where neither did. A cell names an option, or else a side."""
    column, places = parts["chosen"], {folded(name): k for k, name in enumerate(names)}
    texts = [folded(text) for text in column.texts]
    named = np.array([places.get(text, -1) for text in texts])[column.codes]
    tied = np.array([bool(_TIE.fullmatch(text)) for text in texts])[column.codes]
    by_name = named == one, named == other
    by_side = tuple(
        np.array([text.replace("_", " ") in _words_for(side) for text in texts])[column.codes]
        for side in _sides(parts)
    )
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


def _words_for(side: Column) -> set[str]:
    """``model a`` and ``a``, or ``left option`` and ``left``."""
    return {side.key, *re.findall(r"^left|^right|[ab12]$", side.key)}


def _with_features(
    choices: Comparisons, compared: tuple[str, ...], grid: Grid, reading: Reading
) -> tuple[Comparisons, tuple[str, ...], Floats]:
    """The same choices among all the options that have features."""
    try:
        options, table = read_features(grid, compared, reading)
    except ConsentError as error:
        fault = msg("pairs-in-features", file=quoted(reading.features), fault=error.message)
        raise ConsentError(fault) from None
    shape = choices.shape[0], len(options)
    limits.check_shape(*shape)
    limits.check_shape(shape[0], table.shape[1])
    places = {folded(name): k for k, name in enumerate(options)}
    moved = np.array([places[folded(name)] for name in compared])
    ends = moved[choices.chosen], moved[choices.rejected]
    return replace(choices, shape=shape, chosen=ends[0], rejected=ends[1]), options, table


def _of_voters(column: Column, choices: Comparisons, first: Ints) -> Column:
    """A fact about the voter, which must be the same in all of their rows."""
    texts = np.unique([folded(text) for text in column.texts], return_inverse=True)[1][column.codes]
    if (differs := texts != texts[first][choices.voter]).any():
        row = differs.argmax()
        rows = {
            "first": str(column.rows[first[choices.voter[row]]]),
            "second": str(column.rows[row]),
        }
        raise ConsentError(msg("pairs-fact-differs", column=quoted(column.head), **rows))
    return column.only(first)


def _options_above(places: Ints) -> Ints:
    """Places that skip numbers after a tie, so that the top three are not the top three ties."""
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
    notes = [
        msg(
            "pairs-estimated",
            count=int(choices.times.sum()),
            features=0 if features is None else features.shape[1],
        )
    ]
    if not math.isnan(agreement + held_out):
        fitted, predicted = percents(Fraction(agreement))[0], percents(Fraction(held_out))[0]
        notes.append(msg("pairs-fit", agreement=fitted, predicted=predicted))
    return notes


def _namesakes(ids: tuple[str, ...]) -> list[Message]:
    """A note on voters who may be one person, spelt in two ways. It names nobody."""
    plain = {unicodedata.normalize("NFKC", each).casefold().rstrip(".") for each in ids}
    return [msg("pairs-namesakes", count=len(ids) - len(plain))] if len(plain) < len(ids) else []
