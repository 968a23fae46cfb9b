"""Find the option columns of a table that has one column per option.

A column is an option because its cells are answers on the scale that the others share. Where it
could as well be a fact about the voter or a sum, the user is asked.
"""

import re
from collections import Counter

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.errors import Choice, Question, quoted
from consent_core.engine.model.message import Message, msg
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables.columns import Column
from consent_core.formats.tables.roles import FREE_TEXT, Kind, Layout, Roles, kind_of, sharing_words
from consent_core.formats.tables.words import (
    BLANK,
    MARKS,
    NO,
    YES,
    folded,
    guess_rung,
    is_answer,
    split_order,
)

WEIGHT = re.compile(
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
    """Build a question about a column's role. ``ways`` are the flags on offer, the likeliest first."""
    head = column.head
    return Question(
        question,
        [
            Choice(msg(f"read-column-{way}"), {way: (head,) if way in ("skip", "use") else head})
            for way in ways
        ],
    )


def check_for_weights(columns: list[Column], reading: ReadOptions) -> None:
    """Ask about a column of numbers that may say how much each row counts."""
    kinds = {column: kind_of(column) for column in columns}
    numbers = [column for column in columns if kinds[column] == "number"]
    among_words = len(numbers) <= sum(kind == "word" for kind in kinds.values())
    for column in numbers:
        lone_letter = column.key == "n" and sum(len(c.key) == 1 for c in columns) == 1
        may_weigh = among_words and not set(column.sample) <= MARKS and _may_weigh(column)
        if WEIGHT.fullmatch(column.key) or lone_letter or may_weigh:
            ways = ("skip", "use") if reading.weight else _weight_ways(column)
            ways = ways[:-1] if reading.options else ways
            question = msg("read-may-be-weight", column=quoted(column.head))
            raise ask_about_column(question, column, *ways)


def _may_weigh(column: Column) -> bool:
    """Tell whether a header hints at weights, or the cells are parts of a whole."""
    whole = len(column.rows) > 2 and np.isclose(column.floats.sum(), [1, 100], rtol=1e-3).any()
    return bool(whole or _WEIGHTY.match(column.key[:200]))


def _weight_ways(column: Column) -> tuple[str, ...]:
    whole = all(cell.isdecimal() for cell in column.sample)
    return ("weight", "count", "skip", "use") if whole else ("weight", "skip", "use")


def plain_layout(free: list[Column], forced: list[Column], reading: ReadOptions) -> Layout | None:
    """Take the columns that share a scale as the options. Return None if there are none."""
    kinds = {column: kind_of(column) for column in free}
    reasons = _numbers_apart([c for c in free if kinds[c] == "number" and c not in forced], free)
    kinds |= dict.fromkeys(reasons, "text")
    alike = _on_one_scale(kinds, reading)
    if not alike and not forced:
        return None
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
    if not (reading.order or reading.rows or forced or _share_a_scale(chosen)):
        return None
    if not reading.legacy:
        _check_own_ranges([c for c in chosen if kinds[c] == "number"], forced)
    if not chosen:
        return None
    for column in chosen:
        if column not in forced:
            reasons[column] = msg(f"found-answers-{kinds[column]}")
    layout = Layout([c.head for c in chosen], chosen[0].rows, chosen, used=list(chosen))
    layout.reasons = reasons
    return layout


def _share_a_scale(columns: list[Column]) -> bool:
    """Tell whether columns hold numbers, known answers, or the same few unknown words."""
    texts = [column for column in columns if kind_of(column) == "text"]
    if 2 * len(texts) <= len(columns):
        return bool(columns)
    words = {word for column in texts for word in column.sample} - BLANK
    guessed = sum(guess_rung(word, words) is not None for word in words)
    return len(words) <= 15 and (
        2 * guessed > len(words) or len(sharing_words(texts)) == len(texts)
    )


def _top_of_scale(highest: float) -> float:
    return next((top for top in (1, 5, 10, 100) if highest <= top), highest)


def _given(column: Column) -> NDArray[np.float64]:
    return np.asarray(column.first_floats[~np.isnan(column.first_floats)])


def check_headers(roles: Roles, reading: ReadOptions) -> None:
    """Ask about a column that is headed like a fact, although its cells fit the options' scale.

    The headers that the manual documents are taken at their word.
    """
    options = [c for c, role in roles.items() if role is None or role.name == "option"]
    options = [c for c in options[:60] if kind_of(c) in ("number", "word")]
    for column, role in roles.items() if options else ():
        if role is None or role.reason.id != f"found-head-{role.name}":
            continue
        if column.key == role.name or not _fits_scale(column, options):
            continue
        counts = role.name in ("count", "threshold")
        inside = options[0].place < column.place < options[-1].place
        is_remark, is_tick = FREE_TEXT.search(column.key), column.key.startswith("i ")
        in_words = kind_of(column) == "word" and not is_tick
        if counts or (not reading.options and (is_remark or in_words or (inside and not is_tick))):
            ways = [role.name] * (role.name != "other") + ["use"] * (not reading.options)
            question = msg("read-header-or-cells", column=quoted(column.head))
            raise ask_about_column(question, column, *ways, "skip")


def _fits_scale(column: Column, options: list[Column]) -> bool:
    alike = [c for c in options if kind_of(c) == kind_of(column)]
    if 2 * len(alike) < len(options) or any(c.asks or "[" in c.head for c in alike):
        return False
    if kind_of(column) == "word":
        return all(map(is_answer, column.sample))
    own, others = _given(column), np.concatenate([_given(c) for c in alike])
    if not own.size or not others.size or ((own % 1).any() and not (others % 1).any()):
        return False
    return bool(min(others.min(), 1) <= own.min() and own.max() <= _top_of_scale(others.max()))


def _check_own_ranges(columns: list[Column], forced: list[Column]) -> None:
    """Ask about a column that is the others' sum, or often lies outside the scale that they share."""
    given = {c: cells for c in columns[:60] if len(cells := _given(c)) > 3}
    first = np.array([column.first_floats for column in given]).T
    if len(given) < 3 or (np.sort(first) == np.arange(1, len(given) + 1)).all():  # Or ranks.
        return
    for (column, cells), own in zip(given.items(), first.T, strict=True):
        if column in forced:
            continue
        others, name = [each for c, each in given.items() if c is not column], quoted(column.head)
        if np.array_equal(2 * own, np.nansum(first, axis=1)) and own.max() > 1:
            raise ask_about_column(msg("read-is-computed", column=name), column, "skip", "use")
        lows, highs = np.array([(each.min(), each.max()) for each in others]).T
        low, high = lows.min(), np.sort(highs)[len(highs) // 2]
        # A bound counts only if several columns reach it, and enough cells never pass it.
        enough = sum(map(len, others)) >= (3 if high <= 5 else 6) * (high - low + 2)
        enough = enough or (cells.max() <= high / 2 and np.mean(cells < low) >= 0.5)
        has_floor = enough and low in (0, 1) and np.sum(lows == low) > 1 and cells.max() < high
        has_top = np.sum(highs == high) > 1 and not ((high < highs) & (highs <= 2 * high)).any()
        outside = (has_floor & (cells < low)) | (has_top & (cells > _top_of_scale(high)))
        if outside.sum() >= max(2, len(cells) / 4):
            question = msg("read-own-range", column=name, low=f"{low:g}", high=f"{high:g}")
            raise ask_about_column(question, column, "skip", "use", "group", "weight")


def _on_one_scale(kinds: dict[Column, Kind], reading: ReadOptions) -> list[Column]:
    """Return the columns of numbers or those of words, whichever are more."""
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
    heads = {column.key for column in kinds}
    worded = [c for c in worded if kinds[c] == "word" or not heads.issuperset(c.sample)]
    numbers = [c for c, kind in kinds.items() if kind == "number"]
    return numbers if len(numbers) > len(worded) and not reading.order else worded


def _why_not(column: Column, kind: Kind, alike: list[Column]) -> Message | None:
    """Return the reason why a column is not an option, or None if it is one."""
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
    """Judge an empty column. It is an option only if blanks are common, or it lies between options."""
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
    """Find the numeric columns that are not answers: counters, postcodes, and sums of the others."""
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
    """Tell whether a column says, in the first rows, how many of the others are a yes."""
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
