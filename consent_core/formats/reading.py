"""What a reader finds in a file, and the user's answers on how to read it."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from numpy.typing import NDArray

from consent_core.errors import ConsentError, quoted
from consent_core.profile import Bools, Ints, Scores

CONFLICTS = ("lift", "keep", "drop")
_LINES = ("line", "approve_top", "approve")


@dataclass(frozen=True)
class Reading:
    """The reading flags. The command line, the library and the app all fill in this."""

    line: str | None = None
    approve_top: int | None = None
    approve: str | None = None
    conflicts: str = "lift"

    def __post_init__(self) -> None:
        if sum(getattr(self, way) is not None for way in _LINES) > 1:
            raise ConsentError(
                "The line is given in more than one way. "
                "Keep one of --line, --approve-top and --approve."
            )
        top = self.approve_top
        if top is not None and (not isinstance(top, int) or top < 0):
            raise ConsentError(f"--approve-top is {quoted(top)}. Give a whole number, 0 or more.")
        if self.approve not in (None, "ranked"):
            raise ConsentError(f"--approve is {quoted(self.approve)}. Its one value is “ranked”.")
        if self.conflicts not in CONFLICTS:
            raise ConsentError(f"--conflicts is {quoted(self.conflicts)}. Use lift, keep or drop.")

    @classmethod
    def from_record(cls, record: Any) -> "Reading":
        """The reading that a certificate records."""
        known = {each.name for each in fields(cls)}
        if not isinstance(record, dict):
            return cls()
        return cls(**{key: value for key, value in record.items() if key in known})

    def changed(self, settings: Mapping[str, Any]) -> "Reading":
        """This reading with other settings. A new way to draw the line replaces the old one."""
        cleared: dict[str, Any] = (
            dict.fromkeys(_LINES) if any(key in settings for key in _LINES) else {}
        )
        return replace(self, **(cleared | dict(settings)))

    @property
    def settings(self) -> dict[str, Any]:
        """The flags that are set, as certificates record them."""
        values = {each.name: getattr(self, each.name) for each in fields(self)}
        return {key: value for key, value in values.items() if value is not None}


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
    categories: tuple[str, ...] = ()
    """The places' names, if they have any."""
    scores: Scores | None = None
    score_scale: int = 1
    labels: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    grouped_by: str = ""
    title: str = ""
    notes: tuple[str, ...] = ()
