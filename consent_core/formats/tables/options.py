"""In a table with a column an option: which columns those are.

A column is an option because its cells are answers on the scale that the others share. Where it
could as well be a fact about the voter or a sum, the user is asked.
"""

import re
from collections import Counter

import numpy as np

from consent_core.formats.reading import Reading
from consent_core.formats.tables.raw import Column
from consent_core.formats.tables.roles import FREE_TEXT, Kind, Layout, kind_of
from consent_core.formats.tables.words import BLANK, MARKS, NO, YES, folded, is_answer, split_order
from consent_core.model.errors import Choice, ConsentError, Question, quoted
from consent_core.model.message import Message, msg

_WEIGHT = re.compile(
    r"((number|no\.?|#|%|percent(age)?) (of )?|(voting|vote|survey|total) )?(shares?( held| owned)?"
    r"|(share)?holdings?|stakes?|votes|ballots|voters|delegates|prox(y|ies)|seats|members|people"
    r"|respondents|responses|weight(s|ing)?|power|rights|entitlements?|quota|units|ownership|equity"
    r"|freq(uency)?|quantity|qty|tally|stimmen(zahl|anteile?)?|anteile?|gewicht(ung)?|voix|parts"
    r"|tantièmes|poids|acciones|votos|peso)( ?\(.*\)| ?%)?"
)
_WEIGHTY = re.compile(
    r"^(?!total|yes).*(share|holding|stake|weight|voting|votes|prox|delegat|entitle|stimm|anteil|gewicht)"
)
"""Enough for a lone column of numbers among words."""
_ABOUT_VOTER = re.compile(
    r"(ward|district|region|team|class|floor|flat|apartment|unit|year|grade|station|household( size)?"
    r"|resident|member(ship)?|attend(ed|ing|ance)|present|paid|verified|eligible|valid|voted"
    r"|income|tenure|years( .*)?)( (no\.?|number))?\??|(how (old|long|many)|(are|were|have) you"
    r"|do you (live|work|own|have|rent))\b.*"
)
_SUMMARY = re.compile(
    r"(row |overall )?(average|avg\.?|mean|median|sum|total|min(imum)?|max(imum)?|summe|gesamt"
    r"|durchschnitt|mittelwert|moyenne|somme|promedio|suma|ø|σ)( (score|rating|points|rank|votes))?"
)
_COUNTER = re.compile(
    r"no|nr|n°|num(ber)?|row|line|ballot|record|response|entry|serial|lfd\.? nr\.?"
)


def ask_about_column(question: Message, column: Column, *ways: str) -> Question:
    """What a column is. Each of the ``ways`` is a flag, the likeliest first."""
    head = column.head
    return Question(
        question,
        [
            Choice(msg(f"read-column-{way}"), {way: (head,) if way in ("skip", "use") else head})
            for way in ways
        ],
    )


def check_for_weights(columns: list[Column], reading: Reading) -> None:
    """Ask about a column of numbers that may say how much each row counts."""
    kinds = {column: kind_of(column) for column in columns}
    numbers = [column for column in columns if kinds[column] == "number"]
    among_words = len(numbers) <= sum(kind == "word" for kind in kinds.values())
    for column in numbers:
        lone_letter = column.key == "n" and sum(len(c.key) == 1 for c in columns) == 1
        may_weigh = among_words and not set(column.sample) <= MARKS and _may_weigh(column)
        if _WEIGHT.fullmatch(column.key) or lone_letter or may_weigh:
            ways = ("skip", "use") if reading.weight else _weight_ways(column)
            question = msg("read-may-be-weight", column=quoted(column.head))
            raise ask_about_column(question, column, *ways)


def _may_weigh(column: Column) -> bool:
    """Whether a header hints at weights, or the cells are parts of a whole."""
    whole = len(column.rows) > 2 and np.isclose(column.floats.sum(), [1, 100], rtol=1e-3).any()
    return bool(whole or _WEIGHTY.match(column.key[:200]))


def _weight_ways(column: Column) -> tuple[str, ...]:
    whole = all(cell.isdecimal() for cell in column.sample)
    return ("weight", "count", "skip", "use") if whole else ("weight", "skip", "use")


def plain_layout(free: list[Column], forced: list[Column], reading: Reading) -> Layout:
    """The columns that share a scale, and for each of the others why it is left out."""
    kinds = {column: kind_of(column) for column in free}
    reasons = _numbers_apart([c for c in free if kinds[c] == "number" and c not in forced], free)
    kinds |= dict.fromkeys(reasons, "text")
    alike = _on_one_scale(kinds, reading)
    if not alike and not forced:
        raise ConsentError(msg("read-no-option-columns"))
    marks = all(set(c.sample) <= MARKS for c in alike)
    alike = [
        c
        for c in free
        if c in alike or (marks and c.sample and kinds[c] != "text" and set(c.sample) <= MARKS)
    ]
    chosen = []
    for column in free:
        if column in forced:
            chosen.append(column)
        elif column not in reasons:
            if reason := _why_not(column, kinds[column], alike):
                reasons[column] = reason
            else:
                chosen.append(column)
    if not chosen:
        raise ConsentError(msg("read-no-option-columns"))
    for column in chosen:
        if column not in forced:
            reasons[column] = msg(f"found-answers-{kinds[column]}")
    layout = Layout([c.head for c in chosen], chosen[0].rows, chosen, used=list(chosen))
    layout.reasons = reasons
    return layout


def _on_one_scale(kinds: dict[Column, Kind], reading: Reading) -> list[Column]:
    """The columns of numbers or those of words, whichever are more."""
    given = set(map(folded, split_order(reading.order or "")))
    words = Counter(w for c, kind in kinds.items() if kind != "number" for w in {*c.sample} - BLANK)
    # Answers in words that we do not know still repeat from column to column.
    worded = [
        c
        for c, kind in kinds.items()
        if kind == "word"
        or (c.sample and given and set(c.sample) <= given | BLANK)
        or (kind == "text" and len(set(c.sample)) <= 12 and any(words[w] > 1 for w in c.sample))
    ]
    numbers = [c for c, kind in kinds.items() if kind == "number"]
    return numbers if len(numbers) > len(worded) and not reading.order else worded


def _why_not(column: Column, kind: Kind, alike: list[Column]) -> Message | None:
    """Why a column is no option; None if it is one."""
    name = quoted(column.head)
    if column in alike:
        about = [c for c in alike[:50] if _ABOUT_VOTER.fullmatch(c.key)]
        if column in about and 2 * len(about) < len(alike):
            question = msg("read-may-be-fact", column=name)
            raise ask_about_column(question, column, "skip", "group", "use")
        return None
    if kind == "empty":
        return _why_empty(column, alike)
    if kind == "word" and any(
        column.sample[0] in {*c.sample} - BLANK - {"0", "1"} for c in alike[:50]
    ):
        return None
    answers = sum(is_answer(cell) and cell not in BLANK for cell in column.sample[:24])
    among = alike and alike[0].place < column.place and not FREE_TEXT.search(column.key)
    if kind == "text" and among and 4 * answers >= len(column.sample[:24]):
        raise ask_about_column(msg("read-partly-answers", column=name), column, "use", "skip")
    return msg(f"found-other-{kind}")


def _why_empty(column: Column, alike: list[Column]) -> Message | None:
    """An option may have no answer only where blanks are common, or between other options."""
    if "?" in column.head or (FREE_TEXT.search(column.key) and not column.sample):
        return msg("found-other-empty")
    if column.sample or not alike or alike[0].place < column.place < alike[-1].place:
        return None
    ticks = all(set(c.sample) <= MARKS - NO for c in alike)
    if ticks or len(column.rows) < 3 or any(c.where([""]).any() for c in alike):
        return None
    question = msg("read-empty-column", column=quoted(column.head))
    raise ask_about_column(question, column, "skip", "use")


def _numbers_apart(numbers: list[Column], free: list[Column]) -> dict[Column, Message]:
    """Columns of numbers that are no answers: counters, postcodes, and sums of the others."""
    reasons = {}
    if len(free) > 2 and free[0] in numbers and _counts_rows(free[0]):
        reasons[free[0]] = msg("found-counter")
    lengths = {c: [len(cell) for cell in c.sample[:30]] for c in numbers if c not in reasons}
    if 2 * sum(max(each) <= 2 for each in lengths.values()) > len(lengths):
        for column, each in lengths.items():
            if min(each) > 3 and all(map(str.isdecimal, column.sample[:30])):
                reasons[column] = msg("found-long-numbers")
    rest = [c for c in numbers if c not in reasons]
    named = [c for c in rest if _SUMMARY.fullmatch(c.key)]
    answers = [c for c in rest if c not in named]
    for column in named if len(answers) > 1 else ():
        if not is_computed(column, answers):
            question = msg("read-may-be-summary", column=quoted(column.head))
            raise ask_about_column(question, column, "skip", "use")
        reasons[column] = msg("found-computed")
    if len(answers) > 2 and 2 * len(answers) > len(free):
        _check_the_scale(answers)
    return reasons


def _counts_rows(column: Column) -> bool:
    cells = column.sample
    named = bool(_COUNTER.fullmatch(column.key)) and cells[0].isdecimal()
    return len(cells) >= (2 if named else 12) and any(
        cells == [str(k + start) for k in range(len(cells))]
        for start in ([int(cells[0][:12])] if named else [0, 1])
    )


def counts_ticks(column: Column, others: list[Column]) -> bool:
    """Whether a column says, in the first rows, how many of the others are a yes."""
    own = column.first_floats
    yes = [sum(folded(c.at(at)) in YES for c in others[:200]) for at in range(len(own))]
    return bool(own.tolist() == yes)


def is_computed(column: Column, others: list[Column]) -> bool:
    """Whether, in the first rows, a column is the others' sum, mean, median, least or greatest."""
    own, table = column.first_floats, np.array([c.first_floats for c in others])
    rows = ~np.isnan(own) & ~np.isnan(table).all(axis=0)
    if not rows.any():
        return False
    places = max(len(re.split("[.,]", f"{cell}.")[1]) for cell in column.sample)
    ways = (np.nansum, np.nanmean, np.nanmedian, np.nanmin, np.nanmax)
    return any(
        np.allclose(own[rows], way(table[:, rows], axis=0), rtol=1e-9, atol=0.501 / 10**places)
        for way in ways
    )


def _check_the_scale(columns: list[Column]) -> None:
    """Ask about a first or last column whose numbers are unlike all the others'."""
    for column in (columns[-1], columns[0]):
        others = [c for c in columns[:200] if c is not column]
        own, rest = column.first_floats, np.concatenate([c.first_floats for c in others])
        own, rest = own[~np.isnan(own)], rest[~np.isnan(rest)]
        if len(own) < 3 or not len(rest):
            continue
        name, top = quoted(column.head), rest.max()
        unlike = own.max() > top or ((own % 1).any() and not (rest % 1).any())
        if unlike and len(set(own)) > 2 and is_computed(column, others):
            raise ask_about_column(msg("read-is-computed", column=name), column, "skip", "use")
        if top <= 10 and 2 * np.count_nonzero(own > (10 if top > 1 else 2)) > len(own):
            question = msg("read-off-the-scale", column=name, top=f"{top:g}")
            raise ask_about_column(question, column, *_weight_ways(column))
