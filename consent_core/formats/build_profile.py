"""Turn raw ballots into a profile: draw the approval line, resolve conflicts, and note what was done.

The line separates accepted from rejected options, and comes from the file, a flag or a question. Comments in a file
("remarks") can say that its ballots are hypothetical, or what its blanks mean.
"""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.exact import decimal_text, read_number, simplest
from consent_core.engine.model.message import Message, listed, msg
from consent_core.engine.model.profile import (
    Bools,
    Ints,
    Profile,
    Ranks,
    Source,
    borda_scores,
    clean_name,
    dense_ranks,
    find_option,
    lifted,
    make_profile,
)
from consent_core.engine.model.variants import blank_notes, relabelled, with_blanks
from consent_core.formats.reading import LINES, RawBallots, ReadOptions, unknown_name

_RESOLVED = {"lift": "note-lifted", "keep": "note-kept", "drop": "note-dropped"}
_FROM_FILE = ("title", "grouped_by", "hypothetical", "weight_unit", "statements")
"""The fields that pass unchanged between ``RawBallots`` and a profile's ``Source``."""


def build_profile(ballots: RawBallots, reading: ReadOptions) -> Profile:
    """Build the profile that raw ballots stand for under the given reading options."""
    if not ballots.options or not len(ballots.counts):
        raise ConsentError(msg("model-no-ballots"))
    ballots, accepts = draw_line(ballots, reading)
    under = ballots.blanks & (not ballots.blanks_tie)
    given = dense_ranks(ballots.places + under * (ballots.places.max() + 1 - ballots.places))
    abstain = ballots.abstain if reading.blanks is None else reading.blanks != "object"
    if reading.blanks == "written":  # Empty cells keep their last place, and count as answers.
        written = False if ballots.abstentions is None else ballots.abstentions
        ballots = replace(ballots, blanks=ballots.blanks & written)
    apart = ballots.approvals_apart and not reading.draws_line
    if apart and ballots.unanswered is not None:
        # If every blank score also has a blank approval, treat them as ordinary blanks.
        silent = ballots.blanks & ~accepts
        apart = bool(not silent.any() or (silent & ~ballots.unanswered).any())
    if abstain and apart:  # A no beside a blank score is an answer.
        open_too = True if ballots.unanswered is None else ballots.unanswered
        ballots, apart = replace(ballots, blanks=ballots.blanks & (accepts | open_too)), False
    inverted, tied = conflicts(given, accepts)
    clashing = inverted | tied
    ranks, scores, kind = given, ballots.scores, ballots.score_kind
    if reading.conflicts in (None, "lift") and clashing.any():
        ranks = lifted(given, accepts)
        if scores is None:  # Rules that use utilities must see the order as it was before lifting.
            scores, kind = borda_scores(given), "borda"
    rows = np.flatnonzero(~clashing if reading.conflicts == "drop" else np.ones_like(clashing))
    if not len(rows):
        raise ConsentError(msg("read-all-dropped"))
    weighted = ballots.weight_unit is not None
    notes = [*blank_notes(ballots.counts, ballots.blanks, accepts, abstain, weighted)]
    people = ballots.counts.clip(max=1) if weighted else ballots.counts
    for key, which in (("note-inverted", inverted), ("note-tied", tied)):
        if count := int(people[which].sum()):
            notes.append(msg(key, count=count))
    applies = {
        _RESOLVED[reading.conflicts or "lift"]: people[clashing].any(),
        "note-nobody-accepts": not accepts.any(),
        "note-abstain-no-effect": reading.blanks == "abstain" and (accepts | ~ballots.blanks).all(),
        "note-lone-option": len(ballots.options) == 1,
    }
    source = Source(
        notes=(*ballots.notes, *notes, *(msg(key) for key in applies if applies[key])),
        settings=reading.settings,
        inverted=int(ballots.counts[inverted].sum()),
        tied=int(ballots.counts[tied].sum()),
        approvals_apart=apart,
        **_fields(ballots, *_FROM_FILE, "row_labels", "fits"),
    )
    staying = rows if len(rows) < len(clashing) else slice(None)
    return make_profile(
        ballots.options,
        ranks[staying],
        accepts[staying],
        ballots.counts[staying],
        numbers=rows + 1,
        blanks=ballots.blanks[staying],
        scores=None if scores is None else scores[staying],
        score_scale=ballots.score_scale,
        score_kind=kind,
        thresholds=None if ballots.thresholds is None else ballots.thresholds[staying],
        labels=_some(ballots.labels, rows),
        names=_some(ballots.names, rows),
        source=source,
        abstain=abstain,
    )


def conflicts(ranks: Ranks, accepts: Bools) -> tuple[Bools, Bools]:
    """Return two masks: ballots that rank a rejected option above an accepted one, and those that only tie them."""
    worst_accepted = ((ranks + 1) * accepts).max(axis=1) - 1
    best_rejected = (ranks + accepts * np.int16(ranks.shape[1])).min(axis=1)
    return best_rejected < worst_accepted, best_rejected == worst_accepted


def _some(texts: tuple[str, ...], rows: Ints) -> tuple[str, ...]:
    return texts if len(texts) <= len(rows) else tuple(texts[row] for row in rows.tolist())


def reread(profile: Profile, reading: ReadOptions) -> Profile:
    """Apply new flags for blanks, the line or conflicts to ballots that were already saved."""
    if reading.blanks not in (None, profile.source.settings.get("blanks")):
        profile = with_blanks(profile, reading.blanks != "object")
    saved, asked = profile.source.settings, reading.settings
    same_line = all(asked.get(way) in (None, saved.get(way)) for way in LINES)
    settled = saved.get("conflicts", "lift")
    # Ballots that were dropped before saving cannot be brought back.
    if same_line and (reading.conflicts in (None, settled) or settled == "drop"):
        return profile
    ballots = _as_raw_ballots(profile)
    if same_line:
        reading = ReadOptions(conflicts=reading.conflicts)
        asked = {**saved, **reading.settings}
        if profile.scores is not None:
            ballots = replace(ballots, places=dense_ranks(-profile.scores))
            if not profile.is_scored:
                ballots = replace(ballots, scores=None, score_kind="points")
    anew = build_profile(ballots, reading)
    wishes = tuple(wish for wish in profile.source.wishes if wish[0] in anew.options)
    kept = _fields(profile.source, "agreed", "choosing", "warnings", "public_names")
    return relabelled(anew, source=replace(anew.source, settings=asked, wishes=wishes, **kept))


def _as_raw_ballots(profile: Profile) -> RawBallots:
    return RawBallots(
        places=profile.ranks,
        unanswered=np.zeros_like(profile.blanks),
        blanks_tie=profile.scores is None,
        **_fields(profile, "options", "blanks", "counts", "accepts", "labels", "names", "abstain"),
        **_fields(profile, "scores", "score_scale", "score_kind", "thresholds"),
        **_fields(profile.source, *_FROM_FILE, "approvals_apart"),
    )


def _fields(owner: object, *names: str) -> dict[str, Any]:
    return {name: getattr(owner, name) for name in names}


_LINE_ENTRY = re.compile(
    r"none of (the above|these|them)|further discussion|re-?open nominations|status quo"
    r"|^(nota|ron|none|nobody|no one|no award|no change|do nothing)$",
    re.IGNORECASE,
)
_OFFERED_SCORES = 100


def draw_line(ballots: RawBallots, reading: ReadOptions) -> tuple[RawBallots, Bools]:
    """Return the ballots with a note on where the approval line is, and the matrix of who accepts what."""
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
        return ballots.noting(msg("note-accept-ranked")), ranked
    if ballots.accepts is None and ballots.accept_from is not None:
        drawn, accepts = _from_value(ballots, ballots.accept_from)
        return replace(drawn, notes=ballots.notes), accepts
    if ballots.accepts is None:
        raise _line_question(ballots)
    return ballots, ballots.accepts


def _first_places(ballots: RawBallots, top: int) -> tuple[RawBallots, Bools]:
    top = min(top, max(len(ballots.options), len(ballots.categories)))
    return ballots.noting(_accept_top(ballots, top)), ~ballots.blanks & (ballots.places < top)


def _from_value(ballots: RawBallots, text: str) -> tuple[RawBallots, Bools]:
    if ballots.categories:
        words = [word.casefold() for word in ballots.categories]
        if (word := clean_name(text).casefold()) not in words:
            raise unknown_name("read-no-such-answer", text, ballots.categories)
        return _first_places(ballots, words.index(word) + 1)
    value = read_number(text.replace(",", ".").rstrip("% "), "--approve-from")
    if (scores := ballots.scores) is None:
        return _first_places(ballots, max(0, math.floor(value)))
    threshold = (-value if ballots.negated else value) * ballots.score_scale
    least = min(max(math.ceil(threshold), int(scores.min())), int(scores.max()) + 1)
    ballots = replace(ballots, thresholds=np.full(len(scores), simplest(threshold), object))
    return ballots.noting(_accept_from(ballots, text)), ~ballots.blanks & (scores >= least)


def _line_at_entry(ballots: RawBallots, entry: int) -> tuple[RawBallots, Bools]:
    name = ballots.options[entry]
    if len(ballots.options) == 1:
        raise ConsentError(msg("read-only-the-line", name=quoted(name)))
    above = ballots.blanks[:, [entry]] | (ballots.places < ballots.places[:, [entry]])
    rest = np.arange(len(ballots.options)) != entry
    shorter = ballots.with_columns(np.flatnonzero(rest).tolist())
    return shorter.noting(_accept_above(name)), (above & ~ballots.blanks)[:, rest]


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
    step = len(values) // 6 + 1
    return [
        Choice(_accept_from(ballots, value), {"approve_from": value}, likely=place % step == 0)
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
    others = (name for name in ballots.options if name not in entries)
    choices += [Choice(_accept_above(name), {"line": name}, likely=False) for name in others]
    if ballots.categories:
        order = " > ".join(ballots.categories)
        return Question(msg("read-which-line-of-answers", order=order), choices)
    return Question(msg("read-which-line"), choices)


_KEYWORD = "Hypothetical"
_MARK = re.compile(rf"#\s*(?:DESCRIPTION: )?{_KEYWORD}: (.+)")


def marks(profile: Profile) -> list[str]:
    """Return a comment for each hypothetical change to the ballots, without the leading ``#``."""
    return [f"{_KEYWORD}: {change}" for change in profile.source.hypothetical]


def setting_marks(profile: Profile, weight: str = "") -> list[str]:
    """Return the comments that tell a reader what the blanks mean, and which column holds the weights."""
    marks = ["Blanks: abstain"] if profile.abstain else []
    if tied_blanks(profile).any():
        marks.append("Ties: blanks")
    return [*marks, f"Weight: {weight}"] if weight else marks


def tied_blanks(profile: Profile) -> Bools:
    """Return a mask of the blanks that tie with an explicit "no". Other blanks rank below every answer."""
    lowest = np.where(profile.blanks, -1, profile.ranks).max(axis=1, keepdims=True)
    return np.asarray(profile.blanks & ~profile.accepts & (profile.ranks == lowest))


def with_remarks(ballots: RawBallots, lines: Sequence[str]) -> RawBallots:
    """Apply the ``#`` comments among ``lines``, which declare hypothetical changes and what blanks mean."""
    remarks = [line for line in lines if line[:1] == "#"]
    if read_setting(remarks, "ties") == "blanks" and ballots.accepts is not None:
        rejected = np.where(ballots.blanks | ballots.accepts, -1, ballots.places)
        lowest = rejected.max(axis=1, keepdims=True)
        place = np.where(lowest < 0, ballots.places.max() + 1, lowest)
        places = np.where(ballots.blanks, place, ballots.places)
        ballots = replace(ballots, places=places, blanks_tie=True)
    abstain = ballots.abstain or read_setting(remarks, "blanks") == "abstain"
    found = filter(None, (_MARK.match(line.strip()) for line in lines if _KEYWORD in line))
    changes = (each[:2000] for match in found for each in match[1].split(f"; {_KEYWORD}: "))
    return replace(ballots, hypothetical=tuple(map(clean_name, changes)), abstain=abstain)


def read_setting(lines: Iterable[str], flag: str) -> str:
    """Return the value in a comment of the form ``# flag: value``, or "" if there is none."""
    found = (re.fullmatch(rf"#\s*{flag}: (\w+)", line.strip().casefold()) for line in lines)
    return next((match[1] for match in found if match), "")
