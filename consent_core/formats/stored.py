"""Saved ballots: our own JSON for a profile, which loses nothing. Links and rooms' exports hold it too.

Messages are stored as an id with arguments, so that each reader sees them in their own language.
"""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import pairwise
from typing import Annotated, Any, Literal, TypeAlias

import numpy as np
from msgspec import Meta, Struct, structs
from msgspec.json import encode

from consent_core import locales
from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.exact import exact_text, simplest
from consent_core.engine.model.message import Argument, Listed, Message, Percent, Text, msg
from consent_core.engine.model.profile import (
    Profile,
    ScoreKind,
    Scores,
    Source,
    Statement,
    borda_scores,
    clean_name,
    dense_ranks,
    make_profile,
)
from consent_core.engine.model.variants import edited_title
from consent_core.formats.reading import ReadOptions, errors_in, unknown_name
from consent_core.formats.schema import Fault, read_json, validated

_LONGEST, _DEEPEST = 2_000, 12
_Whole = Annotated[int, Meta(gt=-(10**18), lt=10**18)]


class StoredMessage(Struct, tag="message", omit_defaults=True):
    id: str
    arguments: "dict[str, _Argument]" = {}


class _List(Struct, tag="list", omit_defaults=True):
    items: "list[str | StoredMessage]"
    joint: Literal["and", "or"] = "and"


class _Percent(Struct, tag="percent"):
    digits: _Whole
    places: Annotated[int, Meta(ge=0, le=12)]


StoredText: TypeAlias = str | StoredMessage
_Argument: TypeAlias = str | _Whole | StoredMessage | _List | _Percent


def stored(text: Text) -> StoredText:
    """Convert a text or a message to its stored form."""
    if isinstance(text, str):
        return text
    return StoredMessage(text.id, {name: _stored_argument(value) for name, value in text.arguments})


def _stored_argument(value: Argument) -> _Argument:
    if isinstance(value, Listed):
        return _List(list(map(stored, value.items)), value.joint)
    if isinstance(value, Percent):
        return _Percent(value.rounded, value.places)
    return value if isinstance(value, int) else stored(value)


def restored(text: StoredText, depth: int = 0) -> Text:
    """Restore a stored text. An unknown or damaged message becomes a placeholder, never an error."""
    if isinstance(text, str):
        return _text(text)
    unknown = msg("note-unknown", id=quoted(text.id))
    needed = locales.needs(text.id)
    if needed is None or not needed <= text.arguments.keys() or depth > _DEEPEST:
        return unknown
    arguments = (
        (name, _restored_argument(value, depth + 1)) for name, value in text.arguments.items()
    )
    message = Message(text.id, tuple(arguments))
    try:
        words = str(message)
    except LookupError:
        return unknown
    # A message may repeat an argument, so nested ones could grow without bound.
    return message if len(words) <= 5 * _LONGEST else words[:_LONGEST]


def _restored_argument(value: _Argument, depth: int) -> Argument:
    if isinstance(value, _List):
        return Listed(tuple(restored(item, depth) for item in value.items), value.joint)
    if isinstance(value, _Percent):
        return Percent(Fraction(value.digits, 10 ** (value.places + 2)), value.places)
    return value if isinstance(value, int) else restored(value, depth)


_BATCH = 2_000
FORMAT = 2
"""Version 2 adds thresholds, kinds of score, names, abstention and weights, and holds messages by id."""
_MAX_SCORE = 10**400
_EDITED_IN_1 = ", edited"
_MESSAGES = ("notes", "hypothetical", "warnings")
_Count = Annotated[int, Meta(ge=1, le=limits.MAX_VOTERS)]
_Tally = Annotated[int, Meta(ge=0, le=limits.MAX_VOTERS)]
_Bits = list[Annotated[int, Meta(ge=0, le=1)] | bool]
_Exact = Annotated[str, Meta(pattern=r"^-?\d{1,400}(/[1-9]\d{0,400})?\Z")]
_Weight = Annotated[str, Meta(pattern=r"^[1-9]\d{0,60}(/[1-9]\d{0,60})?\Z")]


class _SavedBallot(Struct, kw_only=True, gc=False):
    count: _Count = 1
    ranks: list[Annotated[int, Meta(ge=0, le=limits.MAX_CELLS)]]
    accepts: _Bits
    label: str = ""
    name: str = ""
    threshold: _Exact | None = None
    number: _Count | None = None
    blanks: _Bits | None = None
    scores: list[int] | None = None


class _Source(Struct, omit_defaults=True):
    title: StoredText = ""
    settings: dict[str, Any] = {}
    notes: list[StoredText] = []
    inverted: _Tally = 0
    tied: _Tally = 0
    grouped_by: str = ""
    hypothetical: list[StoredText] = []
    approvals_apart: bool = False
    agreed: str = ""
    choosing: str = ""
    warnings: list[StoredText] = []
    wishes: tuple[tuple[str, str], ...] = ()
    edited: bool = False
    public_names: bool = False
    weight_unit: _Weight | None = None
    statements: tuple[tuple[str, str, str], ...] = ()


class _SavedBallots(Struct, omit_defaults=True, kw_only=True):
    format: int
    options: list[str]
    source: _Source | None = None
    score_scale: Annotated[int, Meta(ge=1)] = 1
    score_kind: ScoreKind = "points"
    blanks: Literal["object", "abstain"] = "object"
    ballots: list[_SavedBallot]


def write(profile: Profile, names: bool = False) -> str:
    """Write a profile as JSON, one ballot per line. Private names are left out unless ``names`` is set."""
    source = profile.source
    texts: dict[str, Any] = {
        "title": stored(source.title),
        "settings": dict(source.settings),
        "weight_unit": source.weight_unit and exact_text(source.weight_unit),
        "statements": tuple((n, key, "" if n == t else t) for n, key, t in source.statements),
        **{key: list(map(stored, getattr(source, key))) for key in _MESSAGES},
    }
    head = _SavedBallots(
        format=FORMAT,
        options=list(profile.options),
        source=_Source(**{key: getattr(source, key) for key in _Source.__struct_fields__} | texts),
        score_scale=profile.score_scale,
        score_kind=profile.score_kind,
        blanks="abstain" if profile.abstain else "object",
        ballots=[],
    )
    rows = b",\n".join(_rows(profile, names or source.public_names)).decode()
    return encode(head).decode().removesuffix("]}") + f"\n{rows}\n]}}\n"


def _rows(profile: Profile, named: bool) -> Iterator[bytes]:
    """Yield the ballots as :class:`_SavedBallot` describes them, in batches of lines.

    They are written a field at a time, which is several times faster than a ballot at a time.
    """
    threshold = cache(lambda t: b"" if t is None else b',"threshold":"%b"' % exact_text(t).encode())
    numbers = profile.numbers * (profile.numbers != np.arange(len(profile.counts)) + 1)
    for start in range(0, len(profile.counts), _BATCH):
        part = slice(start, start + _BATCH)
        fields = [
            [b'{"count":%d' % count for count in profile.counts[part].tolist()],
            _lists("ranks", profile.ranks[part] + 1),
            _lists("accepts", profile.accepts[part].astype(int)),
        ]
        fields += _if_any("label", profile.labels[part])
        fields += _if_any("name", profile.names[part] if named else ())
        if profile.thresholds is not None:
            fields.append(list(map(threshold, profile.thresholds[part].tolist())))
        fields += _if_any("number", numbers[part].tolist())
        if (blanks := profile.blanks[part]).any():
            fields += _if_any("blanks", [any(row) and row for row in blanks.astype(int).tolist()])
        if profile.scores is not None:
            fields.append(_lists("scores", profile.scores[part]))
        yield b"},\n".join(map(b"".join, zip(*fields, strict=True))) + b"}"


def _if_any(key: str, values: Sequence[object]) -> list[list[bytes]]:
    """Encode an optional field for each ballot, as a list of one column. The list is empty if none has a value."""
    start = f',"{key}":'.encode()
    return [[start + encode(value) if value else b"" for value in values]] if any(values) else []


def _lists(key: str, table: Scores) -> list[bytes]:
    """Encode each row of integers as a JSON field. A small range of values uses a vectorised lookup table."""
    low, high, start = int(table.min()), int(table.max()), f',"{key}":['.encode()
    if table.dtype == object or high - low > len(table):
        return [b"%b%b]" % (start, row) for row in encode(table.tolist())[2:-2].split(b"],[")]
    texts = [[b"%d%b" % (n, end) for n in range(low, high + 1)] for end in (b",", b"]\n")]
    inner, last = np.array(texts)  # NumPy pads these to one width with zero bytes.
    cells = np.column_stack([inner[table[:, :-1] - low], last[table[:, -1] - low]])
    return [start + row for row in cells.tobytes().replace(b"\0", b"").split()]


def recognises(text: str) -> bool:
    """Tell whether a text starts like a JSON object, perhaps after comments."""
    return bool(re.match(r'(\s*+(#|//).*+)*+\s*+\{\s*"', text))


def read(text: str) -> Profile:
    """Read what :func:`write` wrote, in this release or an earlier one."""
    data = read_json(text)
    if "ballots" not in data:
        raise ConsentError(msg("saved-is-scene" if "polygon" in data else "saved-no-ballots"))
    if type(data.get("format")) is int and data["format"] not in (1, FORMAT):
        raise ConsentError(msg("saved-newer", format=quoted(data.get("format")), most=FORMAT))
    file = validated(data, _SavedBallots, _worded)
    rows, m = file.ballots, len(file.options)
    limits.check_shape(len(rows), m)
    numbers = [row.number or place for place, row in enumerate(rows, 1)]
    for place, (before, number) in enumerate(pairwise(numbers), 1):
        if number <= before:
            raise _misfit("ballots", place, "number")
    if file.score_scale > _MAX_SCORE:
        raise _misfit("score_scale")
    scores, source = _scores(rows, m), _source(file.source or _Source())
    if file.format == 1:
        source, file.score_kind = _as_version_2(source, scores, file.score_kind)
    return make_profile(
        list(map(_text, file.options)),
        _table("ranks", [row.ranks for row in rows], m),
        _table("accepts", [row.accepts for row in rows], m),
        [row.count for row in rows],
        numbers=numbers,
        blanks=_table("blanks", [[0] * m if row.blanks is None else row.blanks for row in rows], m),
        scores=scores,
        score_scale=file.score_scale,
        score_kind=file.score_kind,
        thresholds=[simplest(Fraction(row.threshold)) if row.threshold else None for row in rows],
        names=[_text(row.name) for row in rows],
        labels=[_text(row.label) for row in rows],
        source=source,
        abstain=file.blanks == "abstain",
    )


def _table(field: str, rows: list[list[int]], options: int) -> list[list[int]]:
    for place, row in enumerate(rows):
        if len(row) != options:
            raise _misfit("ballots", place, field)
    return rows


def _scores(rows: list[_SavedBallot], options: int) -> Scores | None:
    if not options or all(row.scores is None for row in rows):
        return None
    scores = np.array(_table("scores", [row.scores or [] for row in rows], options), object)
    largest = abs(scores).max(axis=1)
    if largest.max() > _MAX_SCORE:
        raise _misfit("ballots", int(largest.argmax()), "scores")
    return scores.astype(np.int64) if largest.max() < 2**62 else scores


def _source(source: _Source) -> Source:
    with errors_in("saved-in-settings"):
        ReadOptions.from_record(source.settings)
    texts: dict[str, Any] = {
        "title": restored(source.title),
        **{key: tuple(map(restored, getattr(source, key))) for key in _MESSAGES},
        **{key: _text(getattr(source, key)) for key in ("grouped_by", "agreed", "choosing")},
        "wishes": tuple((_text(option), _text(note)) for option, note in source.wishes),
        "weight_unit": source.weight_unit and Fraction(source.weight_unit),
        "statements": tuple(
            Statement(_text(name), _text(key), _text(text or name))
            for name, key, text in source.statements
        ),
    }
    return Source(**structs.asdict(source) | texts)


def _as_version_2(
    source: Source, scores: Scores | None, kind: ScoreKind
) -> tuple[Source, ScoreKind]:
    """Migrate version 1, which marked edits in the title and stored lifted rankings as Borda scores."""
    title = str(source.title)
    if edited := title.endswith(_EDITED_IN_1):
        source = replace(source, title=edited_title(title.removesuffix(_EDITED_IN_1)))
    lifted = source.inverted or source.tied or edited
    if lifted and scores is not None and np.array_equal(scores, borda_scores(dense_ranks(-scores))):
        return source, "borda"
    return source, kind


def _text(text: str) -> str:
    return clean_name(text[:_LONGEST])


def _misfit(*path: str | int) -> ConsentError:
    return ConsentError(_worded(Fault(path)))


def _worded(fault: Fault) -> Message:
    field = fault.fields[:2][-1]
    cause = msg("saved-must-be", field=field, name=quoted(field), most=limits.MAX_VOTERS)
    match fault.path:
        case ("ballots", int(place), *_):
            return msg("saved-at-ballot", number=str(place + 1), fault=cause)
    return cause


_ROUND = re.compile(r"(?:[^/]+/)?(round-(\d{1,4}))\.json")


def chosen_round(data: bytes, name: str | None) -> bytes | None:
    """Return the saved ballots of one round in a room's export, or None for any other zip file."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            found = filter(None, map(_ROUND.fullmatch, archive.namelist()))
            rounds = {match[1]: match for match in sorted(found, key=lambda each: -int(each[2]))}
            if not rounds:
                return None
            if name is None and len(rounds) > 1:
                words = {key: msg("read-round", number=match[2]) for key, match in rounds.items()}
                choices = [Choice(text, {"sheet": key}) for key, text in words.items()]
                raise Question(msg("read-which-round"), choices)
            if name is not None and name not in rounds:
                raise unknown_name("read-no-such-round", name, rounds)
            with archive.open(rounds[name or next(iter(rounds))][0]) as member:
                content = member.read(limits.MAX_BYTES + 1)
    except ConsentError:
        raise
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OSError):
        return None
    limits.check_bytes(len(content))
    return content
