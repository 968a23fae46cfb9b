"""The reading flags: the user's answers on how to read a file.

Each flag is declared once, as a field of :class:`ReadOptions`. The command line's options, the
library's keywords and the checks of their values all follow from its :class:`Flag` annotation.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from numbers import Integral
from pathlib import Path
from typing import Annotated, Any, get_args

from consent_core.engine.model.errors import ConsentError, quoted, suggestion
from consent_core.engine.model.message import listed, msg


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
            allowed = listed(self.choices, joint="or")
            raise ConsentError(
                msg("read-bad-flag", flag=flag, value=quoted(value), allowed=allowed)
            )
        if self.kind is not int:
            return str(value)
        is_row = name.endswith("_row")
        if (
            not isinstance(value, Integral)
            or int(value) < is_row
            or (is_row and int(value) >= 2**31)
        ):
            key = "read-bad-row" if is_row else "read-bad-top"
            raise ConsentError(msg(key, flag=flag, value=quoted(value)))
        return int(value)


_Column = Annotated[str | None, Flag("COLUMN", tables_only=True)]
_File = Annotated[str | None, Flag("FILE", Path)]
_Name = Annotated[str | None, Flag("NAME")]


@dataclass(frozen=True)
class ReadOptions:
    """The reading flags, which ``docs/command-line.md`` describes. None means "not given"."""

    line: _Name = None
    approve_top: Annotated[int | None, Flag("K", int)] = None
    approve_from: Annotated[str | None, Flag("X")] = None
    approve: Annotated[str | None, Flag("ranked|listed|unlisted")] = None
    approvals: _File = None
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
    statements: _File = None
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
    """Trust headers over cells, as earlier releases did. Only ``earlier_readings`` sets this."""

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
        """Return the options that a certificate or saved ballots record. Other keys are ignored."""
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
        """Whether a flag says where the line is, overriding the file."""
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
"""The flags that draw the line. At most one may be given."""
PAIRWISE_FLAGS = ("chosen", "rejected", "features", "penalty")


def check_flag_names(names: Mapping[str, Any], message_id: str) -> None:
    """Raise the given message, with a suggestion, for a key that is not a reading flag."""
    if unknown := min(names.keys() - FLAGS.keys(), default=None):
        name, cure = quoted(unknown), suggestion(unknown, FLAGS)
        raise ConsentError(msg(message_id, name=name, key=name, cure=cure))
