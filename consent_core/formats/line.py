"""Where the line is: as the file says, as a flag says, or as the user is asked."""

import math
import re
from dataclasses import replace
from fractions import Fraction

import numpy as np

from consent_core.formats.reading import Reading, Sheet
from consent_core.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.model.exact import decimal_text, read_number, simplest
from consent_core.model.message import Message, listed, msg
from consent_core.model.profile import Bools, clean_name, find_option

_LINE_ENTRY = re.compile(
    r"none of (the above|these|them)|further discussion|re-?open nominations|status quo"
    r"|^(nota|ron|none|nobody|no one|no award|no change|do nothing)$",
    re.IGNORECASE,
)
_OFFERED_SCORES = 100


def draw_line(sheet: Sheet, reading: Reading) -> tuple[Sheet, Bools]:
    """Who accepts what, and the sheet with a note that says so."""
    ranked = ~sheet.blanks
    if reading.draws_line:
        sheet = replace(sheet, thresholds=None)
    if reading.line is not None:
        return _line_at_entry(sheet, find_option(reading.line, sheet.options))
    if reading.approve_top is not None:
        return _first_places(sheet, reading.approve_top)
    if reading.approve_from is not None:
        return _from_value(sheet, reading.approve_from)
    if reading.approve == "ranked":
        return _noted(sheet, msg("note-accept-ranked")), ranked
    if sheet.accepts is None and sheet.accept_from is not None:
        drawn, accepts = _from_value(sheet, sheet.accept_from)
        return replace(drawn, notes=sheet.notes), accepts
    if sheet.accepts is None:
        raise _line_question(sheet)
    return sheet, sheet.accepts


def _first_places(sheet: Sheet, top: int) -> tuple[Sheet, Bools]:
    top = min(top, max(len(sheet.options), len(sheet.categories)))
    return _noted(sheet, _accept_top(sheet, top)), ~sheet.blanks & (sheet.places < top)


def _from_value(sheet: Sheet, text: str) -> tuple[Sheet, Bools]:
    if sheet.categories:
        words = [word.casefold() for word in sheet.categories]
        if (word := clean_name(text).casefold()) not in words:
            raise ConsentError(
                msg(
                    "read-no-such-answer",
                    text=quoted(text),
                    cure=suggestion(text, sheet.categories),
                )
            )
        return _first_places(sheet, words.index(word) + 1)
    value = read_number(text.replace(",", ".").rstrip("% "), "--approve-from")
    if (scores := sheet.scores) is None:
        return _first_places(sheet, max(0, math.floor(value)))
    threshold = (-value if sheet.negated else value) * sheet.score_scale
    least = min(max(math.ceil(threshold), int(scores.min())), int(scores.max()) + 1)
    sheet = replace(sheet, thresholds=np.full(len(scores), simplest(threshold), object))
    return _noted(sheet, _accept_from(sheet, text)), ~sheet.blanks & (scores >= least)


def _line_at_entry(sheet: Sheet, entry: int) -> tuple[Sheet, Bools]:
    name = sheet.options[entry]
    if len(sheet.options) == 1:
        raise ConsentError(msg("read-only-the-line", name=quoted(name)))
    above = sheet.blanks[:, [entry]] | (sheet.places < sheet.places[:, [entry]])
    rest = np.arange(len(sheet.options)) != entry
    shorter = sheet.with_columns(np.flatnonzero(rest).tolist())
    return _noted(shorter, _accept_above(name)), (above & ~sheet.blanks)[:, rest]


def _noted(sheet: Sheet, note: Message) -> Sheet:
    return replace(sheet, notes=(*sheet.notes, note))


def _accept_above(name: str) -> Message:
    return msg("note-accept-above", name=quoted(name))


def _accept_from(sheet: Sheet, value: str) -> Message:
    if sheet.fits:
        return msg("pairs-accept-from", value=value)
    return msg("note-accept-up-to" if sheet.negated else "note-accept-from", value=value)


def _accept_top(sheet: Sheet, top: int) -> Message:
    if sheet.categories and top:
        answers = listed(map(quoted, sheet.categories[:top]), 6, "or")
        return msg("note-accept-answers", answers=answers)
    return msg("note-accept-top", count=top)


def _by_value(sheet: Sheet) -> list[Choice]:
    if sheet.scores is None:
        return [
            Choice(_accept_top(sheet, top), {"approve_from": word})
            for top, word in enumerate(sheet.categories[:-1], 1)
        ]
    levels = np.unique(sheet.scores[~sheet.blanks])[:0:-1].tolist()
    levels = levels[:: len(levels) // _OFFERED_SCORES + 1]
    sign = -1 if sheet.negated else 1
    values = [decimal_text(Fraction(sign * level, sheet.score_scale)) for level in levels]
    return [
        Choice(
            _accept_from(sheet, value),
            {"approve_from": value},
            place % (len(values) // 6 + 1) == 0,
        )
        for place, value in enumerate(values)
    ]


def _line_question(sheet: Sheet) -> Question:
    entries = [name for name in sheet.options if _LINE_ENTRY.search(name)][:3]
    choices = [Choice(_accept_above(name), {"line": name}) for name in entries]
    choices += _by_value(sheet)
    choices += [
        Choice(_accept_top(sheet, top), {"approve_top": top}, top <= 3)
        for top in range(1, 1 if sheet.categories else max(2, len(sheet.options)))
    ]
    choices.append(Choice(msg("note-accept-ranked"), {"approve": "ranked"}))
    choices += [
        Choice(_accept_above(name), {"line": name}, likely=False)
        for name in sheet.options
        if name not in entries
    ]
    if sheet.categories:
        order = " > ".join(sheet.categories)
        return Question(msg("read-which-line-of-answers", order=order), choices)
    return Question(msg("read-which-line"), choices)
