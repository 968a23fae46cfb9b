"""Find each voter's line between accepted and rejected options: from the file, a flag or a question."""

import math
import re
from dataclasses import replace
from fractions import Fraction

import numpy as np

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.engine.model.exact import decimal_text, read_number, simplest
from consent_core.engine.model.message import Message, listed, msg
from consent_core.engine.model.profile import Bools, clean_name, find_option
from consent_core.formats.raw_ballots import RawBallots
from consent_core.formats.reading import ReadOptions

_LINE_ENTRY = re.compile(
    r"none of (the above|these|them)|further discussion|re-?open nominations|status quo"
    r"|^(nota|ron|none|nobody|no one|no award|no change|do nothing)$",
    re.IGNORECASE,
)
_OFFERED_SCORES = 100


def draw_line(ballots: RawBallots, reading: ReadOptions) -> tuple[RawBallots, Bools]:
    """Return the ballots with a note on where the line is, and the matrix of who accepts what."""
    ranked = ~ballots.blanks
    if reading.draws_line:
        ballots = replace(ballots, thresholds=None)
    if reading.line is not None:
        return _line_at_entry(ballots, find_option(reading.line, ballots.options))
    if reading.approve_top is not None:
        return _first_places(ballots, reading.approve_top)
    if reading.approve_from is not None:
        return _from_value(ballots, reading.approve_from)
    if reading.approve == "ranked":
        return _noted(ballots, msg("note-accept-ranked")), ranked
    if ballots.accepts is None and ballots.accept_from is not None:
        drawn, accepts = _from_value(ballots, ballots.accept_from)
        return replace(drawn, notes=ballots.notes), accepts
    if ballots.accepts is None:
        raise _line_question(ballots)
    return ballots, ballots.accepts


def _first_places(ballots: RawBallots, top: int) -> tuple[RawBallots, Bools]:
    top = min(top, max(len(ballots.options), len(ballots.categories)))
    return _noted(ballots, _accept_top(ballots, top)), ~ballots.blanks & (ballots.places < top)


def _from_value(ballots: RawBallots, text: str) -> tuple[RawBallots, Bools]:
    if ballots.categories:
        words = [word.casefold() for word in ballots.categories]
        if (word := clean_name(text).casefold()) not in words:
            raise ConsentError(
                msg(
                    "read-no-such-answer",
                    text=quoted(text),
                    cure=suggestion(text, ballots.categories),
                )
            )
        return _first_places(ballots, words.index(word) + 1)
    value = read_number(text.replace(",", ".").rstrip("% "), "--approve-from")
    if (scores := ballots.scores) is None:
        return _first_places(ballots, max(0, math.floor(value)))
    threshold = (-value if ballots.negated else value) * ballots.score_scale
    least = min(max(math.ceil(threshold), int(scores.min())), int(scores.max()) + 1)
    ballots = replace(ballots, thresholds=np.full(len(scores), simplest(threshold), object))
    return _noted(ballots, _accept_from(ballots, text)), ~ballots.blanks & (scores >= least)


def _line_at_entry(ballots: RawBallots, entry: int) -> tuple[RawBallots, Bools]:
    name = ballots.options[entry]
    if len(ballots.options) == 1:
        raise ConsentError(msg("read-only-the-line", name=quoted(name)))
    above = ballots.blanks[:, [entry]] | (ballots.places < ballots.places[:, [entry]])
    rest = np.arange(len(ballots.options)) != entry
    shorter = ballots.with_columns(np.flatnonzero(rest).tolist())
    return _noted(shorter, _accept_above(name)), (above & ~ballots.blanks)[:, rest]


def _noted(ballots: RawBallots, note: Message) -> RawBallots:
    return replace(ballots, notes=(*ballots.notes, note))


def _accept_above(name: str) -> Message:
    return msg("note-accept-above", name=quoted(name))


def _accept_from(ballots: RawBallots, value: str) -> Message:
    if ballots.fits:
        return msg("pairs-accept-from", value=value)
    return msg("note-accept-up-to" if ballots.negated else "note-accept-from", value=value)


def _accept_top(ballots: RawBallots, top: int) -> Message:
    if ballots.categories and top:
        answers = listed(map(quoted, ballots.categories[:top]), 6, "or")
        return msg("note-accept-answers", answers=answers)
    return msg("note-accept-top", count=top)


def _by_value(ballots: RawBallots) -> list[Choice]:
    if ballots.scores is None:
        return [
            Choice(_accept_top(ballots, top), {"approve_from": word})
            for top, word in enumerate(ballots.categories[:-1], 1)
        ]
    levels = np.unique(ballots.scores[~ballots.blanks])[:0:-1].tolist()
    levels = levels[:: len(levels) // _OFFERED_SCORES + 1]
    sign = -1 if ballots.negated else 1
    values = [decimal_text(Fraction(sign * level, ballots.score_scale)) for level in levels]
    return [
        Choice(
            _accept_from(ballots, value),
            {"approve_from": value},
            place % (len(values) // 6 + 1) == 0,
        )
        for place, value in enumerate(values)
    ]


def _line_question(ballots: RawBallots) -> Question:
    entries = [name for name in ballots.options if _LINE_ENTRY.search(name)][:3]
    choices = [Choice(_accept_above(name), {"line": name}) for name in entries]
    choices += _by_value(ballots)
    choices += [
        Choice(_accept_top(ballots, top), {"approve_top": top}, top <= 3)
        for top in range(1, 1 if ballots.categories else max(2, len(ballots.options)))
    ]
    choices.append(Choice(msg("note-accept-ranked"), {"approve": "ranked"}))
    choices += [
        Choice(_accept_above(name), {"line": name}, likely=False)
        for name in ballots.options
        if name not in entries
    ]
    if ballots.categories:
        order = " > ".join(ballots.categories)
        return Question(msg("read-which-line-of-answers", order=order), choices)
    return Question(msg("read-which-line"), choices)
