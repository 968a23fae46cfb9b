"""What every reader takes and returns: the reading flags, raw ballots and findings.

Each flag is declared once, as a field of :class:`ReadOptions`. The command line's options, the
library's keywords and the checks of their values all follow from its :class:`Flag` annotation.
"""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, fields, replace
from fractions import Fraction
from itertools import groupby, islice
from numbers import Integral
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, get_args

import numpy as np
from numpy.typing import NDArray

from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.engine.model.message import Argument, Listed, Message, Text, listed, msg
from consent_core.engine.model.profile import (
    Bools,
    Fit,
    Ints,
    ScoreKind,
    Scores,
    Statement,
    Thresholds,
)


@dataclass(frozen=True)
class Flag:
    """How one reading flag is typed and checked."""

    metavar: str
    """The placeholder in ``--help``. One with bars, like ``yes|no``, lists the allowed values."""
    kind: type = str
    """The type of one value. ``Path`` names a second file."""
    repeated: bool = False
    tables_only: bool = False

    @property
    def choices(self) -> tuple[str, ...]:
        """The allowed values, or nothing if any value is allowed."""
        return tuple(self.metavar.split("|")) if "|" in self.metavar else ()

    def checked(self, name: str, value: Any) -> Any:
        """Return one value in its proper type, or raise an error that names the flag."""
        flag = name.replace("_", "-")
        if self.choices and value not in self.choices:
            allowed, given = listed(self.choices, joint="or"), quoted(value)
            raise ConsentError(msg("read-bad-flag", flag=flag, value=given, allowed=allowed))
        if self.kind is not int:
            return str(value)
        low, high = (1, 2**31) if name.endswith("_row") else (0, math.inf)
        if not isinstance(value, Integral) or not low <= int(value) < high:
            key = "read-bad-row" if low else "read-bad-top"
            raise ConsentError(msg(key, flag=flag, value=quoted(value)))
        return int(value)


_Column = Annotated[str | None, Flag("COLUMN", tables_only=True)]
_SecondFile = Annotated[str | None, Flag("FILE", Path)]
_Name = Annotated[str | None, Flag("NAME")]


@dataclass(frozen=True)
class ReadOptions:
    """The reading flags, which ``docs/command-line.md`` describes. None means "not given"."""

    line: _Name = None
    approve_top: Annotated[int | None, Flag("K", int)] = None
    approve_from: Annotated[str | None, Flag("X")] = None
    approve: Annotated[str | None, Flag("ranked|listed|unlisted")] = None
    approvals: _SecondFile = None
    values: Annotated[str | None, Flag("scores|ranks|options")] = None
    conflicts: Annotated[str | None, Flag("lift|keep|drop")] = None
    order: Annotated[str | None, Flag("WORDS")] = None
    rows: Annotated[
        str | None, Flag("voters|options|answers|rankings|totals", tables_only=True)
    ] = None
    options: Annotated[tuple[str, ...], Flag("COLUMN", repeated=True, tables_only=True)] = ()
    option: _Column = None
    value: _Column = None
    skip: Annotated[tuple[str, ...], Flag("COLUMN", repeated=True)] = ()
    use: Annotated[tuple[str, ...], Flag("COLUMN", repeated=True)] = ()
    group: Annotated[str | None, Flag("COLUMN")] = None
    sheet: _Name = None
    decimal: Annotated[str | None, Flag("point|comma")] = None
    header: Annotated[str | None, Flag("yes|no")] = None
    blanks: Annotated[str | None, Flag("object|abstain|written")] = None
    weight: _Column = None
    statements: _SecondFile = None
    encoding: _Name = None
    header_row: Annotated[int | None, Flag("N", int, tables_only=True)] = None
    count: _Column = None
    voter: _Column = None
    threshold: _Column = None
    skip_row: Annotated[tuple[int, ...], Flag("N", int, repeated=True, tables_only=True)] = ()
    use_row: Annotated[tuple[int, ...], Flag("N", int, repeated=True)] = ()
    missing: Annotated[tuple[str, ...], Flag("TEXT", repeated=True, tables_only=True)] = ()
    hidden: Annotated[str | None, Flag("skip|use")] = None
    repeats: Annotated[str | None, Flag("last|first|all")] = None
    chosen: _Column = None
    rejected: _Column = None
    features: Annotated[str | None, Flag("FILE", Path, tables_only=True)] = None
    penalty: Annotated[str | None, Flag("X", tables_only=True)] = None

    # The contents of the second files. The flags above hold only their names.
    approvals_data: bytes = field(default=b"", repr=False)
    statements_data: bytes = field(default=b"", repr=False)
    features_data: bytes = field(default=b"", repr=False)

    legacy: bool = field(default=False, repr=False)
    """Trust headers over cells, as earlier releases did. Only ``consent verify`` sets this."""

    def __post_init__(self) -> None:
        ways = [f"--{way.replace('_', '-')}" for way in LINES if getattr(self, way) is not None]
        if len(ways) > 1:
            raise ConsentError(msg("read-line-twice", flags=listed(ways, 5)))
        for name, flag in FLAGS.items():
            value = getattr(self, name)
            if flag.repeated:
                given = value if isinstance(value, list | tuple) else [value] * (value is not None)
                object.__setattr__(self, name, tuple(flag.checked(name, each) for each in given))
            elif value is not None:
                object.__setattr__(self, name, flag.checked(name, value))

    @classmethod
    def from_record(cls, record: Any) -> "ReadOptions":
        """Build the options from the flags that a certificate or saved ballots record. Ignore other keys."""
        if not isinstance(record, dict):
            return cls()
        return cls(**{key: value for key, value in record.items() if key in FLAGS})

    def changed(self, settings: Mapping[str, Any]) -> "ReadOptions":
        """Return a copy with some flags replaced. A new way to draw the line clears the old one."""
        cleared: dict[str, Any] = dict.fromkeys(LINES if settings.keys() & LINES else ())
        return replace(self, **(cleared | dict(settings)))

    def answered(self, settings: Mapping[str, Any]) -> "ReadOptions":
        """Return a copy with the answer to a question. A repeated flag keeps its earlier values."""
        lists = {
            name: tuple(dict.fromkeys((*getattr(self, name), *value)))
            for name, value in settings.items()
            if isinstance(value, tuple)
        }
        return self.changed({**settings, **lists})

    @property
    def draws_line(self) -> bool:
        """Whether a flag sets the approval line, overriding the file."""
        return self.approve == "ranked" or any(getattr(self, way) is not None for way in LINES[:3])

    @property
    def settings(self) -> dict[str, Any]:
        """The flags that are set, as certificates record them."""
        values = {key: getattr(self, key) for key in FLAGS}
        values["conflicts"] = self.conflicts or "lift"
        return {key: value for key, value in values.items() if value not in (None, ())}


FLAGS: dict[str, Flag] = {f.name: get_args(f.type)[1] for f in fields(ReadOptions) if f.repr}
FILES = tuple(name for name, flag in FLAGS.items() if flag.kind is Path)
"""The flags that name a second file."""
LINES = ("line", "approve_top", "approve_from", "approve", "approvals")
"""The flags that set the approval line. At most one may be given."""
PAIRWISE_FLAGS = ("chosen", "rejected", "features", "penalty")


def check_flag_names(names: Mapping[str, Any], message_id: str) -> None:
    """Raise the given message, with a suggestion, for a key that is not a reading flag."""
    if unknown := min(names.keys() - FLAGS.keys(), default=None):
        name, cure = quoted(unknown), suggestion(unknown, FLAGS)
        raise ConsentError(msg(message_id, name=name, key=name, cure=cure))


def ask(question: Message, flag: str, **answers: str) -> Question:
    """Build a question about one flag. Each keyword is a possible value, mapped to the id of its message."""
    return Question(question, [Choice(msg(key), {flag: value}) for value, key in answers.items()])


def unknown_name(key: str, name: str, known: Iterable[str]) -> ConsentError:
    """Return an error about a name that does not exist, which suggests a known one."""
    return ConsentError(msg(key, name=quoted(name), cure=suggestion(name, known)))


@contextmanager
def errors_in(key: str, **place: Argument) -> Iterator[None]:
    """Wrap a ``ConsentError`` in the message ``key``, which gets the original as ``fault`` and says where it is."""
    try:
        yield
    except ConsentError as error:
        raise ConsentError(msg(key, fault=error.message, **place)) from None


@contextmanager
def file_errors(key: str, path: object) -> Iterator[None]:
    """Turn an error of the operating system into a message that names the path and the cause."""
    try:
        yield
    except OSError as error:
        raise ConsentError(msg(key, path=quoted(path, 200), cause=str(error.strerror))) from None


class Origin(NamedTuple):
    """The row at which each ballot begins in its table, from 1."""

    numbers: Ints
    across: bool = False
    """Whether the numbers count columns instead of rows."""
    voter: int | None = None
    """If a ballot spans several rows, the index of the column that identifies the voter."""


@dataclass(frozen=True)
class RawBallots:
    """Ballots as a file gives them, before the approval line is drawn and conflicts are resolved.

    The tables have a row for each ballot and a column for each option. ``counts`` holds the number
    of voters who cast each ballot.
    """

    options: tuple[str, ...]
    places: NDArray[Any]
    """Each option's rank or category, from 0 for the best. It is ignored where ``blanks`` is set."""
    blanks: Bools
    counts: Ints
    accepts: Bools | None = None
    """Who accepts what, or None if the file does not say."""
    approvals_apart: bool = False
    """Whether approval was a separate question, so that a blank score is not why a voter objects."""
    categories: tuple[str, ...] = ()
    """The name of each rank, such as "Agree", if the answers are words."""
    scores: Scores | None = None
    """Higher is better."""
    score_scale: int = 1
    score_kind: ScoreKind = "points"
    thresholds: Thresholds | None = None
    labels: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    grouped_by: str = ""
    title: Text = ""
    notes: tuple[Text, ...] = ()
    hypothetical: tuple[Text, ...] = ()
    accept_from: str | None = None
    """The lowest accepted score in every file of this kind, unless a flag says otherwise."""
    abstain: bool = False
    """Whether the file says that its blanks abstain."""
    abstentions: Bools | None = None
    """The blanks that voters wrote out, as "Abstain" or "No opinion"."""
    unanswered: Bools | None = None
    """Where a separate yes-or-no question was left unanswered, if it could be."""
    blanks_tie: bool = False
    """Whether a blank ties with a no, instead of ranking below it."""
    weight_unit: Fraction | None = None
    """If the counts are weights: the weight that a count of 1 stands for."""
    statements: tuple[Statement, ...] = ()
    origin: Origin | None = None
    row_labels: Sequence[Hashable] = ()
    fits: tuple[Fit, ...] = ()

    @classmethod
    def empty(cls, options: tuple[str, ...], blanks: Bools) -> "RawBallots":
        """Return ballots of one voter each, whose ranks are still to be filled in."""
        places, counts = np.zeros(blanks.shape, np.int16), np.ones(len(blanks), np.int64)
        return cls(options, places, blanks, counts)

    def noting(self, *notes: Text) -> "RawBallots":
        """Return the ballots with more notes on how they were read."""
        return replace(self, notes=(*self.notes, *notes))

    def ticked(self, accepts: Bools) -> "RawBallots":
        """Return a copy as approval ballots, which rank the accepted options first and all others second."""
        ballots = replace(self, places=(~accepts).astype(np.int16), accepts=accepts)
        return ballots.noting(msg("note-only-approvals"))

    @property
    def negated(self) -> bool:
        """Whether lower numbers were better in the file."""
        return self.score_kind == "resistance"

    def with_columns(self, staying: list[int]) -> "RawBallots":
        """Return the ballots restricted to some options."""
        tables = ("places", "blanks", "accepts", "scores", "unanswered", "abstentions")
        kept = {key: t[:, staying] for key in tables if (t := getattr(self, key)) is not None}
        return replace(self, options=tuple(self.options[d] for d in staying), **kept)


RoleName = Literal[
    "option", "answers", "voter", "group", "count", "weight", "threshold", "other", "open"
]
"""An ``answers`` column names options in its cells, ``other`` is ignored, and ``open`` is not yet decided."""


@dataclass(frozen=True)
class Role:
    """A column's role, and the reason for it."""

    name: RoleName
    reason: Message


@dataclass
class FoundColumn:
    """A column of the file, with its first cells."""

    head: str
    cells: tuple[str, ...]
    role: Role
    private: bool = False
    """Whether its cells identify a voter."""
    fixed: bool = False
    """Whether no flag can change its role."""


@dataclass(frozen=True)
class FoundRows:
    """Rows or lines of the file, from 1, that were left out or repaired for one reason."""

    numbers: tuple[int, ...]
    reason: Message
    repaired: bool = False
    plain: bool = False
    """Whether they hold no answers, as titles and empty rows do, and so need no note."""
    lines: bool = False
    """Whether the numbers are lines of a text instead of rows of a table."""

    def sentence(self, most: int = 5) -> Message:
        """Return a sentence with the row numbers and the reason. It lists at most ``most`` numbers or ranges."""
        return msg(
            "found-rows-repaired" if self.repaired else "found-rows-left-out",
            count=len(self.numbers),
            unit=msg("found-lines" if self.lines else "found-rows", count=len(self.numbers)),
            numbers=self._runs(most),
            reason=self.reason,
        )

    def _runs(self, most: int) -> Listed:
        """List the first ranges of consecutive numbers, and count the rest."""
        groups = groupby(enumerate(self.numbers), lambda pair: pair[1] - pair[0])
        runs = [[number for _, number in run] for _, run in islice(groups, most)]
        ranges = [f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs]
        rest = len(self.numbers) - sum(map(len, runs))
        return listed([*ranges, msg("common-more", count=rest)] if rest else ranges, most + 1)


@dataclass
class Findings:
    """A record of how a file was read. It is filled in step by step, so it is also useful after an error."""

    shape: str = ""
    """The format or exporting program that was recognised, as the ID of the message ``found-shape-ID``."""
    columns: dict[int, FoundColumn] = field(default_factory=dict)
    """The columns, by their index in the file."""
    first_rows: tuple[int, ...] = ()
    rows: list[FoundRows] = field(default_factory=list)
    words: tuple[str, ...] = ()
    """The answers from best to worst, if they are words."""
    encoding: str = ""
    accented: str = ""
    """If the file is not Unicode: the encoding that was used, and a word to check it by."""

    def leave_out(self, numbers: Iterable[int], reason: Message, **marks: bool) -> None:
        """Record rows that are not ballots. The keywords are passed to :class:`FoundRows`."""
        if found := tuple(map(int, sorted(set(numbers)))):
            self.rows.append(FoundRows(found, reason, lines=not self.columns, **marks))

    def repair(self, numbers: Iterable[int], reason: Message) -> None:
        """Record rows that were repaired while reading."""
        self.leave_out(numbers, reason, repaired=True)

    def notes(self) -> Iterator[Message]:
        """Yield the notes that are saved with the ballots."""
        return (rows.sentence() for rows in self.rows if not rows.plain)

    @property
    def encoding_note(self) -> Message:
        """A note that names the encoding, with a sample word. It is never saved, as the word may be a name."""
        return msg("found-encoding", name=self.encoding, word=quoted(self.accented))
