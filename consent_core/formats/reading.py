"""What a reader finds in a file, and the user's answers on how to read it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from numpy.typing import NDArray

from consent_core.model.errors import ConsentError, quoted
from consent_core.model.message import Text, listed, msg
from consent_core.model.profile import Bools, Ints, ScoreKind, Scores, Thresholds

CONFLICTS = ("lift", "keep", "drop")
LINES = ("line", "approve_top", "approve_from", "approve", "approvals")
_VALUES = {
    "approve": ("ranked", "listed", "unlisted"),
    "values": ("scores", "ranks"),
    "conflicts": CONFLICTS,
    "decimal": ("point", "comma"),
    "header": ("yes", "no"),
}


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
    approvals_data: bytes = field(default=b"", repr=False)

    def __post_init__(self) -> None:
        ways = [f"--{way.replace('_', '-')}" for way in LINES if getattr(self, way) is not None]
        if len(ways) > 1:
            raise ConsentError(msg("read-line-twice", flags=listed(ways, 5)))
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
        for key in ("line", "approve_from", "approvals", "order", "group", "sheet"):
            if (value := getattr(self, key)) is not None:
                object.__setattr__(self, key, str(value))
        for key in ("skip", "use"):
            value = getattr(self, key) or ()
            names = value if isinstance(value, list | tuple) else [value]
            object.__setattr__(self, key, tuple(map(str, names)))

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


@dataclass
class Findings:
    """What the table reader met on its way, so that the app can offer to change it."""

    columns: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()
    group: str = ""
    words: tuple[str, ...] = ()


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

    @property
    def negated(self) -> bool:
        """Whether the file's numbers were the other way round."""
        return self.score_kind == "resistance"
