"""What a reader finds in a file, and the user's answers on how to read it."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from consent_core.model.errors import ConsentError, quoted
from consent_core.model.message import Text, listed, msg
from consent_core.model.profile import Bools, Fit, Ints, ScoreKind, Scores, Statement, Thresholds

CONFLICTS = ("lift", "keep", "drop")
BLANKS = ("object", "abstain")
LINES = ("line", "approve_top", "approve_from", "approve", "approvals")
_VALUES = {
    "approve": ("ranked", "listed", "unlisted"),
    "values": ("scores", "ranks", "options"),
    "conflicts": CONFLICTS,
    "decimal": ("point", "comma"),
    "header": ("yes", "no"),
    "blanks": BLANKS,
    "hidden": ("skip", "use"),
    "repeats": ("last", "first", "all"),
}
_TEXTS = (
    "line",
    "approve_from",
    "approvals",
    "order",
    "group",
    "sheet",
    "weight",
    "statements",
    "encoding",
    "count",
    "voter",
    "chosen",
    "rejected",
    "features",
    "penalty",
)
FOR_COMPARISONS = ("chosen", "rejected", "features", "penalty")
"""The flags that only a table of pairwise choices takes."""
FILES = ("approvals", "statements", "features")
"""The flags that name a second file."""


@dataclass(frozen=True)
class Reading:
    """The reading flags. The command line, the library and the app all fill in this."""

    line: str | None = None
    approve_top: int | None = None
    approve_from: str | None = None
    approve: str | None = None
    approvals: str | None = None
    """The name of the second table. Its content is ``approvals_data``."""
    values: str | None = None
    conflicts: str | None = None
    """If not given, a file's are lifted, and saved ballots stay as they were saved."""
    order: str | None = None
    skip: tuple[str, ...] = ()
    use: tuple[str, ...] = ()
    group: str | None = None
    sheet: str | None = None
    decimal: str | None = None
    header: str | None = None
    blanks: str | None = None
    """If not given, a blank objects, unless the file's shape says that it means "not shown"."""
    weight: str | None = None
    statements: str | None = None
    """The name of the table of texts. Its content is ``statements_data``."""
    encoding: str | None = None
    header_row: int | None = None
    count: str | None = None
    voter: str | None = None
    skip_row: tuple[int, ...] = ()
    use_row: tuple[int, ...] = ()
    missing: tuple[str, ...] = ()
    hidden: str | None = None
    repeats: str | None = None
    chosen: str | None = None
    rejected: str | None = None
    features: str | None = None
    """The name of the table of the options' features. Its content is ``features_data``."""
    penalty: str | None = None
    features_data: bytes = field(default=b"", repr=False)
    approvals_data: bytes = field(default=b"", repr=False)
    statements_data: bytes = field(default=b"", repr=False)

    def __post_init__(self) -> None:
        ways = [f"--{way.replace('_', '-')}" for way in LINES if getattr(self, way) is not None]
        if len(ways) > 1:
            raise ConsentError(msg("read-line-twice", flags=listed(ways, 5)))
        if isinstance(self.approve_top, np.integer):
            object.__setattr__(self, "approve_top", int(self.approve_top))
        top = self.approve_top
        if top is not None and (not isinstance(top, int) or top < 0):
            raise ConsentError(msg("read-bad-top", value=quoted(top)))
        for key, allowed in _VALUES.items():
            if (value := getattr(self, key)) not in (None, *allowed):
                raise ConsentError(
                    msg(
                        "read-bad-flag",
                        flag=key,
                        value=quoted(value),
                        allowed=listed(allowed, joint="or"),
                    )
                )
        for key in _TEXTS:
            if (value := getattr(self, key)) is not None:
                object.__setattr__(self, key, str(value))
        for key in ("skip", "use", "missing"):
            object.__setattr__(self, key, tuple(map(str, _several(getattr(self, key)))))
        for key in ("skip_row", "use_row", "header_row"):
            rows = _several(getattr(self, key))
            if not all(type(row) is int and 0 < row < 2**31 for row in rows):
                flag = key.replace("_", "-")
                raise ConsentError(msg("read-bad-row", flag=flag, value=quoted(rows[0])))
            object.__setattr__(self, key, rows if key != "header_row" else next(iter(rows), None))

    @classmethod
    def flags(cls) -> list[str]:
        """The names of the flags."""
        return [each.name for each in fields(cls) if each.repr]

    @classmethod
    def from_record(cls, record: Any) -> "Reading":
        """The reading that a certificate or a configuration records."""
        if not isinstance(record, dict):
            return cls()
        return cls(**{key: value for key, value in record.items() if key in cls.flags()})

    def changed(self, settings: Mapping[str, Any]) -> "Reading":
        """This reading with other settings. A new way to draw the line replaces the old one."""
        cleared: dict[str, Any] = dict.fromkeys(LINES if settings.keys() & LINES else ())
        return replace(self, **(cleared | dict(settings)))

    @property
    def draws_line(self) -> bool:
        """Whether a flag says where the line is, whatever the file says."""
        return self.approve == "ranked" or any(getattr(self, way) is not None for way in LINES[:3])

    @property
    def settings(self) -> dict[str, Any]:
        """The flags that are set, as certificates record them."""
        values = {key: getattr(self, key) for key in self.flags()}
        values["conflicts"] = self.conflicts or "lift"
        return {key: value for key, value in values.items() if value not in (None, ())}


def _several(value: Any) -> tuple[Any, ...]:
    return () if value is None else tuple(value) if isinstance(value, list | tuple) else (value,)


class Origin(NamedTuple):
    """Where each ballot begins in its table, from 1."""

    numbers: Ints
    across: bool = False
    """Whether those count columns, and not rows."""
    voter: int | None = None
    """If a ballot takes several rows: the place of the column that tells the voters apart."""


@dataclass(frozen=True)
class Sheet:
    """Ballots as a file gives them, before the line is drawn and conflicts are settled."""

    options: tuple[str, ...]
    places: NDArray[Any]
    """From 0 for the best place or category. What stands under a blank does not matter."""
    blanks: Bools
    counts: Ints
    accepts: Bools | None = None
    """None if the file has no line."""
    approvals_apart: bool = False
    categories: tuple[str, ...] = ()
    """The places' names, if they have any."""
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
    """Where the file's shape has the line, if no flag says otherwise."""
    abstain: bool = False
    """Whether the file says that its blanks abstain."""
    unanswered: Bools | None = None
    """If accepting was asked on its own and could be left open: where it was."""
    blanks_tie: bool = False
    """Whether a blank stands level with a no, and not under it."""
    weight_unit: Fraction | None = None
    """If the counts are weights: the weight that a count of 1 stands for."""
    statements: tuple[Statement, ...] = ()
    origin: Origin | None = None
    row_labels: Sequence[Hashable] = ()
    fits: tuple[Fit, ...] = ()

    @property
    def negated(self) -> bool:
        """Whether the file's numbers were the other way round."""
        return self.score_kind == "resistance"

    def with_columns(self, staying: list[int]) -> "Sheet":
        """Only some of the options."""
        tables = ("places", "blanks", "accepts", "scores", "unanswered")
        kept = {key: t[:, staying] for key in tables if (t := getattr(self, key)) is not None}
        return replace(self, options=tuple(self.options[d] for d in staying), **kept)
