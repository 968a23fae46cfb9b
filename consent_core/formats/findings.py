"""Record how a file was read: each column's role, and the rows that were left out or repaired."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from consent_core.engine.model.errors import quoted
from consent_core.engine.model.message import Listed, Message, listed, msg

RoleName = Literal[
    "option", "answers", "voter", "group", "count", "weight", "threshold", "other", "open"
]
"""``answers`` name options in their cells, ``other`` is left out, and ``open`` awaits an answer."""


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
    """Whether its cells say who a voter is."""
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
    """Whether the file is a text with lines, and no table."""

    def sentence(self, most: int = 5) -> Message:
        """Word the rows and the reason, listing at most ``most`` numbers or ranges."""
        return msg(
            "found-rows-repaired" if self.repaired else "found-rows-left-out",
            count=len(self.numbers),
            unit=msg("found-lines" if self.lines else "found-rows", count=len(self.numbers)),
            numbers=self._runs(most),
            reason=self.reason,
        )

    def _runs(self, most: int) -> Listed:
        runs: list[list[int]] = []
        for number in self.numbers:
            if runs and runs[-1][-1] == number - 1:
                runs[-1][1:] = [number]
            elif len(runs) < most:
                runs.append([number])
            else:
                break
        rest = len(self.numbers) - sum(run[-1] - run[0] + 1 for run in runs)
        more = [msg("common-more", count=rest)] if rest else []
        return listed([*("–".join(map(str, run)) for run in runs), *more], most + 1)


@dataclass
class Findings:
    """A record of how a file was read. It is filled in step by step, so it is also useful after an error."""

    shape: str = ""
    """Names the message ``found-shape-…``."""
    columns: dict[int, FoundColumn] = field(default_factory=dict)
    """By their places in the file."""
    first_rows: tuple[int, ...] = ()
    rows: list[FoundRows] = field(default_factory=list)
    words: tuple[str, ...] = ()
    """The answers from best to worst, if they are words."""
    encoding: str = ""
    accented: str = ""
    """If the file is not Unicode: the encoding that was used, and a word to check it by."""

    def leave_out(self, numbers: Iterable[int], reason: Message, plain: bool = False) -> None:
        """Note rows that are not ballots."""
        self._add(numbers, reason, False, plain)

    def repair(self, numbers: Iterable[int], reason: Message) -> None:
        """Note rows that are not read quite as they stand."""
        self._add(numbers, reason, True, False)

    def _add(self, numbers: Iterable[int], reason: Message, repaired: bool, plain: bool) -> None:
        if found := tuple(map(int, sorted(set(numbers)))):
            self.rows.append(FoundRows(found, reason, repaired, plain, lines=not self.columns))

    def notes(self) -> Iterator[Message]:
        """Yield the notes that are saved with the ballots."""
        return (rows.sentence() for rows in self.rows if not rows.plain)

    @property
    def encoding_note(self) -> Message:
        """Names the encoding with a sample word. It is never saved, as the word may be a name."""
        return msg("found-encoding", name=self.encoding, word=quoted(self.accented))
