"""Find the option columns of a table that has one column per option.

A column is an option because its cells are answers on the scale that the others share, or because
its header names a question and an option, as in paired columns and Google Forms' grids. Where it
could as well be a fact about the voter or a sum, the user is asked.
"""

import re
from collections import Counter
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.message import Message, msg
from consent_core.formats.reading import ReadOptions, ask, unknown_name
from consent_core.formats.tables import rankings
from consent_core.formats.tables.columns import Column, Kind, Roles
from consent_core.formats.tables.rankings import place_of, which_question
from consent_core.formats.tables.roles import (
    FREE_TEXT,
    Layout,
    direction_in,
    having,
    sharing_words,
)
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
"""Headers that hint at weights. A hint is enough only for a column of numbers among columns of words."""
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


def ask_about_column(key: str, column: Column, *ways: str, **arguments: str) -> Question:
    """Build a question about a column's role. ``ways`` are the flags on offer, the likeliest first."""
    values = {way: (column.head,) if way in ("skip", "use") else column.head for way in ways}
    choices = [Choice(msg(f"read-column-{way}"), {way: value}) for way, value in values.items()]
    return Question(msg(key, column=quoted(column.head), **arguments), choices)


def check_for_weights(columns: list[Column], reading: ReadOptions) -> None:
    """Ask about a column of numbers that may say how much each row counts."""
    numbers = [column for column in columns if column.kind == "number"]
    among_words = len(numbers) <= sum(column.kind == "word" for column in columns)
    for column in numbers:
        lone_letter = column.key == "n" and sum(len(c.key) == 1 for c in columns) == 1
        may_weigh = among_words and not set(column.sample) <= MARKS and _may_weigh(column)
        if WEIGHT.fullmatch(column.key) or lone_letter or may_weigh:
            ways = ("skip", "use") if reading.weight else _weight_ways(column)
            ways = ways[:-1] if reading.options else ways
            raise ask_about_column("read-may-be-weight", column, *ways)


def _may_weigh(column: Column) -> bool:
    """Tell whether a header hints at weights, or the cells are parts of a whole."""
    whole = len(column.rows) > 2 and np.isclose(column.floats.sum(), [1, 100], rtol=1e-3).any()
    return bool(whole or _WEIGHTY.match(column.key[:200]))


def _weight_ways(column: Column) -> tuple[str, ...]:
    whole = all(cell.isdecimal() for cell in column.sample)
    return ("weight", "count", "skip", "use") if whole else ("weight", "skip", "use")


def plain_layout(free: list[Column], forced: list[Column], reading: ReadOptions) -> Layout | None:
    """Take the columns that share a scale as the options. Return None if there are none."""
    kinds = {column: column.kind for column in free}
    reasons = _numbers_apart([c for c in free if kinds[c] == "number" and c not in forced], free)
    kinds |= dict.fromkeys(reasons, "text")
    alike = _on_one_scale(kinds, reading)
    if not alike and not forced:
        return None
    if all(set(c.sample) <= MARKS for c in alike):
        marks = [c for c in free if c.sample and kinds[c] != "text" and set(c.sample) <= MARKS]
        alike = [column for column in free if column in alike or column in marks]
    for column in (c for c in free if c not in forced and c not in reasons):
        if reason := _why_not(column, kinds[column], alike):
            reasons[column] = reason
    chosen = [column for column in free if column not in reasons]
    if not (reading.order or reading.rows or forced or _share_a_scale(chosen)):
        return None
    if not reading.legacy:
        _check_own_ranges([c for c in chosen if kinds[c] == "number"], forced)
    if not chosen:
        return None
    reasons |= {c: msg(f"found-answers-{kinds[c]}") for c in chosen if c not in forced}
    return replace(one_option_each(chosen), reasons=reasons)


def one_option_each(columns: list[Column]) -> Layout:
    """Lay out columns as the options that their headers name."""
    return Layout([c.flag_name for c in columns], columns[0].rows, columns, used=list(columns))


def _share_a_scale(columns: list[Column]) -> bool:
    """Tell whether the columns hold numbers, known answers, or the same few unknown words."""
    texts = [column for column in columns if column.kind == "text"]
    if 2 * len(texts) <= len(columns):
        return bool(columns)
    words = {word for column in texts for word in column.sample} - BLANK
    guessed = sum(guess_rung(word, words) is not None for word in words)
    shared = 2 * guessed > len(words) or len(sharing_words(texts)) == len(texts)
    return shared and len(words) <= 15


def _top_of_scale(highest: float) -> float:
    return next((top for top in (1, 5, 10, 100) if highest <= top), highest)


def _given(column: Column) -> NDArray[np.float64]:
    return np.asarray(column.first_floats[~np.isnan(column.first_floats)])


def check_headers(roles: Roles, reading: ReadOptions) -> None:
    """Ask about a column whose header suggests metadata, although its cells fit the options' scale.

    The headers that the manual documents are trusted without a question.
    """
    options = having(roles, None, "option")
    options = [c for c in options[:60] if c.kind in ("number", "word")]
    for column, role in roles.items() if options else ():
        if role is None or role.reason.id != f"found-head-{role.name}":
            continue
        if column.key == role.name or not _fits_scale(column, options):
            continue
        counts = role.name in ("count", "threshold")
        inside = options[0].place < column.place < options[-1].place
        is_remark, is_tick = FREE_TEXT.search(column.key), column.key.startswith("i ")
        in_words = column.kind == "word" and not is_tick
        if counts or (not reading.options and (is_remark or in_words or (inside and not is_tick))):
            ways = [role.name] * (role.name != "other") + ["use"] * (not reading.options)
            raise ask_about_column("read-header-or-cells", column, *ways, "skip")


def _fits_scale(column: Column, options: list[Column]) -> bool:
    alike = [c for c in options if c.kind == column.kind]
    if 2 * len(alike) < len(options) or any(c.asks or "[" in c.head for c in alike):
        return False
    if column.kind == "word":
        return all(map(is_answer, column.sample))
    own, others = _given(column), np.concatenate([_given(c) for c in alike])
    if not own.size or not others.size or ((own % 1).any() and not (others % 1).any()):
        return False
    return bool(min(others.min(), 1) <= own.min() and own.max() <= _top_of_scale(others.max()))


def _check_own_ranges(columns: list[Column], forced: list[Column]) -> None:
    """Ask about a column that is the others' sum, or often lies outside the scale that they share."""
    given = {c: cells for c in columns[:60] if len(cells := _given(c)) > 3}
    first = np.array([column.first_floats for column in given]).T
    if len(given) < 3 or (np.sort(first) == np.arange(1, len(given) + 1)).all():  # Rankings pass.
        return
    for (column, cells), own in zip(given.items(), first.T, strict=True):
        if column in forced:
            continue
        others = [each for c, each in given.items() if c is not column]
        if np.array_equal(2 * own, np.nansum(first, axis=1)) and own.max() > 1:
            raise ask_about_column("read-is-computed", column, "skip", "use")
        lows, highs = np.array([(each.min(), each.max()) for each in others]).T
        low, high = lows.min(), np.sort(highs)[len(highs) // 2]
        # A bound counts only if several columns reach it, and enough cells never pass it.
        enough = sum(map(len, others)) >= (3 if high <= 5 else 6) * (high - low + 2)
        enough = enough or (cells.max() <= high / 2 and np.mean(cells < low) >= 0.5)
        has_floor = enough and low in (0, 1) and np.sum(lows == low) > 1 and cells.max() < high
        has_top = np.sum(highs == high) > 1 and not ((high < highs) & (highs <= 2 * high)).any()
        outside = (has_floor & (cells < low)) | (has_top & (cells > _top_of_scale(high)))
        if outside.sum() >= max(2, len(cells) / 4):
            ways = "skip", "use", "group", "weight"
            scale = {"low": f"{low:g}", "high": f"{high:g}"}
            raise ask_about_column("read-own-range", column, *ways, **scale)


def _on_one_scale(kinds: dict[Column, Kind], reading: ReadOptions) -> list[Column]:
    """Return the numeric columns or the columns of answers in words, whichever are more numerous."""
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
    if column in alike:
        about = [c for c in alike[:50] if _ABOUT_VOTER.fullmatch(c.key)]
        if column in about and 2 * len(about) < len(alike):
            raise ask_about_column("read-may-be-fact", column, "skip", "group", "use")
        return None
    if kind == "empty":
        return _why_empty(column, alike)
    known = ({*c.sample} - BLANK - {"0", "1"} for c in alike[:50])
    if kind == "word" and any(column.sample[0] in words for words in known):
        return None
    answers = sum(is_answer(cell) and cell not in BLANK for cell in column.sample[:24])
    among = alike and alike[0].place < column.place and not FREE_TEXT.search(column.key)
    if kind == "text" and among and 4 * answers >= len(column.sample[:24]):
        raise ask_about_column("read-partly-answers", column, "use", "skip")
    return msg(f"found-other-{kind}")


def _why_empty(column: Column, alike: list[Column]) -> Message | None:
    """Return why an empty column is not an option, or None if it is one, as between options or among blanks."""
    if "?" in column.head or (FREE_TEXT.search(column.key) and not column.sample):
        return msg("found-other-empty")
    if column.sample or not alike or alike[0].place < column.place < alike[-1].place:
        return None
    ticks = all(set(c.sample) <= MARKS - NO for c in alike)
    if ticks or len(column.rows) < 3 or any(c.where([""]).any() for c in alike):
        return None
    raise ask_about_column("read-empty-column", column, "skip", "use")


def _numbers_apart(numbers: list[Column], free: list[Column]) -> dict[Column, Message]:
    """Map the numeric columns that are not answers (counters, postcodes, sums of the others) to the reason."""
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
            raise ask_about_column("read-may-be-summary", column, "skip", "use")
        reasons[column] = msg("found-computed")
    if len(answers) > 2 and 2 * len(answers) > len(free):
        _check_the_scale(answers)
    return reasons


def _counts_rows(column: Column) -> bool:
    cells = column.sample
    named = bool(_COUNTER.fullmatch(column.key)) and cells[0].isdecimal()
    starts = [int(cells[0][:12])] if named else [0, 1]
    counting = any(cells == [str(k + start) for k in range(len(cells))] for start in starts)
    return counting and len(cells) >= (2 if named else 12)


def counts_ticks(column: Column, others: list[Column]) -> bool:
    """Tell whether, in the first rows, a column equals the number of yeses in the other columns."""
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
        own, rest = _given(column), np.concatenate(list(map(_given, others)))
        if len(own) < 3 or not len(rest):
            continue
        top = rest.max()
        unlike = own.max() > top or ((own % 1).any() and not (rest % 1).any())
        if unlike and len(set(own)) > 2 and is_computed(column, others):
            raise ask_about_column("read-is-computed", column, "skip", "use")
        if top <= 10 and 2 * np.count_nonzero(own > (10 if top > 1 else 2)) > len(own):
            ways = _weight_ways(column)
            raise ask_about_column("read-off-the-scale", column, *ways, top=f"{top:g}")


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
    """Return a column's question and option, as the reader of a known export set them or else from its header."""
    return column.asks or split_head(column.head)


def _is_approval(question: str, block: Block) -> bool:
    marks = all(set(column.sample) <= MARKS for column in block.values())
    return not direction_in(question) and bool(marks or re.fullmatch(_TAG, question.casefold()))


def by_question(free: list[Column], reading: ReadOptions) -> Layout | None:
    """Lay out columns whose headers name a question and an option. Return None if there are none."""
    blocks: dict[str, Block] = {}
    for column in (c for c in free if c is not rankings.whole_rankings([c])):
        question, option = question_of(column)
        if blocks.setdefault(question, {}).setdefault(option, column) is not column:
            raise ConsentError(msg("read-column-twice", column=quoted(column.head)))
    plain = {name: c for name, c in blocks.pop("", {}).items() if c.kind != "text"}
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
    # A yes-or-no question supplies the approvals only for a question about the same options.
    rated = {name for question in rating for name in map(str.casefold, blocks[question])}
    unrelated = [q for q in approving if rating and rated.isdisjoint(map(str.casefold, blocks[q]))]
    rating, approving = rating + unrelated, [q for q in approving if q not in unrelated]
    for questions in (rating, approving):
        if len(questions) > 1:
            raise which_question({q: list(blocks[q].values()) for q in questions})
    _check_the_rest(blocks, [c for name, c in plain.items() if name not in paired])
    values, approvals = (blocks[each[0]] if each else {} for each in (rating, approving))
    layout = Layout(list(values or approvals), free[0].rows, list(values.values()))
    layout.used = [*values.values(), *approvals.values()]
    layout.direction = direction_in(rating[0]) if rating else ""
    if approvals:
        by_key = {name.casefold(): column for name, column in approvals.items()}
        if unpaired := by_key.keys() ^ {option.casefold() for option in layout.options}:
            name = min(unpaired)
            lone = by_key.get(name) or next(c for o, c in values.items() if o.casefold() == name)
            raise ConsentError(msg("read-column-unpaired", column=quoted(lone.head)))
        layout.approvals = [approvals.get(o) or by_key[o.casefold()] for o in layout.options]
        layout.objections = _marks_objections(approving[0], reading)
    return layout


def _without_free_text(block: Block) -> Block:
    """Drop free-text columns, such as ``[Other]``, from a question whose other columns hold known answers."""
    written = [
        name
        for name, column in block.items()
        if (column.kind == "text" and not any(map(is_answer, column.sample[:30])))
        or (column.kind == "empty" and FREE_TEXT.fullmatch(name.casefold()))
    ]
    if 2 * len(written) >= len(block) or sharing_words([block[name] for name in written]):
        return block
    shared = sharing_words(list(block.values()))
    return {name: c for name, c in block.items() if name not in written or c in shared}


def _check_the_rest(blocks: dict[str, Block], plain: list[Column]) -> None:
    """Ask which columns are meant if only a few headers look like a question, such as "X rank"."""
    taken = [column for block in blocks.values() for column in block.values()]
    alike = [c for c in plain if c.kind != "empty"]
    if len(alike) > len(taken) and not any(c.asks or "[" in c.head for c in taken):
        raise which_question({"": alike, next(iter(blocks)): taken})


def with_ranking(ranking: Layout, grid: Layout | None, rest: list[Column]) -> Layout:
    """Combine a ranking with the yes-or-no columns beside it, which supply the approvals."""
    ranked = {name.casefold(): c for name, c in zip(ranking.options, ranking.values, strict=False)}
    beside = [c for c in rest if c.head.casefold() in ranked and c.kind != "text"]
    if grid is None and len(beside) > 1:
        grid = Layout([c.head for c in beside], ranking.rows, used=beside)
        marks = all(set(column.sample) <= MARKS for column in beside)
        (grid.approvals if marks else grid.values).extend(beside)
    if grid is None:
        return ranking
    marked = dict(zip(map(str.casefold, grid.options), grid.approvals, strict=False))
    if grid.values or not marked.keys() & ranked.keys():
        first = ranking.used[0]
        contest = place_of(first.head)[0] or (first.head if len(ranking.used) == 1 else "")
        question = question_of(grid.used[0])[0] or "[]"
        raise which_question({contest: ranking.used, question: grid.used})
    if stray := [name for name in ranking.options if name.casefold() not in marked]:
        raise unknown_name("read-ranked-unasked", stray[0], grid.options)
    unranked = Column("", [""], np.zeros(len(ranking.rows), np.int32), ranking.rows)
    return replace(
        ranking,
        options=grid.options,
        values=[ranked.get(key, unranked) for key in marked],
        approvals=grid.approvals,
        objections=grid.objections,
        used=ranking.used + grid.used,
    )


def _marks_objections(question: str, reading: ReadOptions) -> bool:
    if reading.approve in ("listed", "unlisted") or not rankings.asks_for_objections(question):
        return reading.approve == "unlisted"
    if question.casefold() in ("objection", "veto"):
        return True
    text = msg("read-what-is-yes", question=quoted(question, 90))
    raise ask(text, "approve", unlisted="read-yes-rejects", listed="read-yes-accepts")
